"""Anchorage and laps, against the floor guide and the norms' formulas worked separately."""

import pytest
from pytest import approx

from calc.elements.framework import Refused
from tests.support import assert_legible_figures, solve, values

BAR = {"d": 20, "steel": "А400", "concrete": "В30"}


def test_floor_guide_anchorage_is_26_diameters():
    assert values("anchorage", **BAR)["l_an"] == approx(26 * 20, rel=2e-3)


@pytest.mark.parametrize("given", [{}, {"Rb": 15.5}])
def test_a_member_anchors_its_bars_without_the_working_factor(given):
    beam = {"Q": 109.688, "b": 200, "h": 400, "a": 30, "concrete": "В30", "stirrups": "2Ø8", "s": 150}
    found = values("shear-check", As="2Ø20", run_in=240, **beam, **given)
    assert (found["l_an"], found["run_in_min"]) == approx((26 * 20, 200), rel=2e-3)


def test_five_diameters_suffice_where_concrete_carries_the_shear():
    slab = {"Q": 14.06, "member": "slab", "h": 60, "a": 15, "concrete": "В30", "steel": "Вр-I"}
    assert values("shear-check", As="10Ø5", run_in=100, **slab)["run_in_min"] == 25


@pytest.mark.parametrize(
    ("inputs", "l_an", "l_lap"),
    [
        ({}, (0.7 * 365 / 17 + 11) * 20, (0.9 * 365 / 17 + 11) * 20),
        ({"stress": "compression"}, (0.5 * 365 / 17 + 8) * 20, (0.65 * 365 / 17 + 8) * 20),
        ({"steel": "А-I"}, (1.2 * 225 / 17 + 11) * 20, (1.55 * 225 / 17 + 11) * 20),
        ({"steel": "А-I", "stress": "tension-in-compressed"}, (0.8 * 225 / 17 + 8) * 20, (225 / 17 + 8) * 20),
        ({"As_req": 300, "As": 1000}, 400, 400),
        ({"d": 6}, 250, 250),
        ({"Rb": 10}, (0.7 * 36.5 + 11) * 20, (0.9 * 36.5 + 11) * 20),
    ],
)
def test_snip84(inputs, l_an, l_lap):
    calculation = solve("anchorage", **BAR | inputs)
    assert [calculation.sheet.values[name].value for name in ("l_an", "l_lap")] == approx([l_an, l_lap])
    assert_legible_figures(calculation)


BASIC = 340 * 314.159265 / (2.5 * 1.15 * 62.831853)


@pytest.mark.parametrize(
    ("inputs", "l_an", "l_lap"),
    [
        ({}, BASIC, 1.2 * BASIC),
        ({"stress": "compression"}, 0.75 * BASIC, 0.9 * BASIC),
        ({"stress": "tension-in-compressed", "laps": "one-section"}, BASIC, 2 * BASIC),
        ({"d": 36}, BASIC * 1.8 / 0.9, 1.2 * BASIC * 1.8 / 0.9),
        ({"steel": "А240"}, 210 * 5 / (1.5 * 1.15), 1.2 * 210 * 5 / (1.5 * 1.15)),
        ({"steel": "В500", "d": 8}, 415 * 2 / 2.3, 1.2 * 415 * 2 / 2.3),
        ({"As_req": 800, "As": 1000}, 0.8 * BASIC, 0.96 * BASIC),
        ({"As_req": 100, "As": 1000}, 300, 400),
    ],
)
def test_sp63(inputs, l_an, l_lap):
    found = values("anchorage", "sp63", gamma_b=1, **BAR | inputs)
    assert (found["l_an"], found["l_lap"]) == approx((l_an, l_lap))


def test_a_cut_bar_runs_the_longer_of_two_lengths():
    assert values("anchorage", Q=100, q_sw=68.64, **BAR)["l_cut"] == approx(100e3 / (2 * 68.64) + 100)
    assert values("anchorage", Q=20, q_sw=68.64, **BAR)["l_cut"] == approx(520.6, abs=0.1)


def test_a_short_embedment_fails_and_says_how_long_it_must_be():
    report = solve("anchorage", embedment=400, **BAR).report
    assert not report.sheet.ok
    assert report.remedies[0].typed == "530 мм"


def test_the_thickest_bars_are_not_lapped():
    sheet = solve("anchorage", overlap=3000, **BAR | {"d": 40}).sheet
    assert "l_lap" not in sheet.values
    assert "не стыкуют" in sheet.failures[0]


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"d": 21}, "d"),
        ({"As_req": 500}, "As"),
        ({"As": 500}, "As_req"),
        ({"As_req": 500, "As": 400}, "As"),
        ({"Q": 50}, "q_sw"),
    ],
)
def test_contradictory_input_is_refused_at_its_field(inputs, field):
    with pytest.raises(Refused) as refusal:
        solve("anchorage", **BAR | inputs)
    assert list(refusal.value.errors) == [field]
