"""The ribbed floor against its guide's example, statics, and the student's own decisions."""

import math

import pytest

from calc.elements.floor.envelope import Hogging
from calc.elements.framework import Refused
from calc.sheet.items import Choice, Figure, Table
from calc.writers.frames import page_of
from tests.calc.elements.floor.variants import GUIDE, drawn_beam, variant
from tests.support import assert_legible_figures, solve, values_of

GUIDE_SIZES = {"hf": 60, "bays": 4, "b": 200, "h": 400, "b_main": 200, "a": 30}
GUIDE_BARS = {"bars_1": "2Ø20 + 2Ø18", "bars_2": "4Ø16", "bars_B": "2Ø20", "top_1": "2Ø10", "hats": "2Ø12"}
GUIDE_STIRRUPS = {"dw": 5, "s1": 150, "s2": 300}


def floor(norm="snip84", **changes):
    return solve("ribbed-floor", norm, **GUIDE | changes)


def failed(calculation):
    return {check.name for check in calculation.sheet.checks if not check.holds}


def chosen(calculation):
    return {choice.field: choice.chosen for choice in calculation.sheet.of_type(Choice)}


def table(calculation, caption):
    return next(each for each in calculation.sheet.of_type(Table) if each.caption.startswith(caption))


def assert_close(calculation, unit, expected, rel=1e-3):
    found = values_of(calculation)
    assert {name: found[name] / unit for name in expected} == pytest.approx(expected, rel=rel)


def test_the_guides_forces_and_steel():
    guide = floor(**GUIDE_SIZES)
    assert_close(guide, 1e6, {"slab_M1": 3.4517, "slab_MB": 4.2614, "slab_M2": 2.9297})
    assert_close(guide, 1e6, {"beam_M1": 143.98, "beam_MB": 114.11, "beam_M2": 99.748})
    assert_close(guide, 1e3, {"slab_QA": 14.06, "slab_QB": 21.094, "slab_Q_b_min": 29.7})
    assert_close(guide, 1e3, {"beam_QA": 109.59, "beam_QB_left": 164.39})
    assert_close(guide, 1, {"beam_q": 47.443, "beam_l1": 5775, "beam_l2": 5800, "beam_bf_eff": 1400})
    assert_close(guide, 1, {"slab_As1": 226.28, "slab_AsB": 283.84, "slab_As2": 190.18, "slab_As2_framed": 152.1})
    assert_close(guide, 1, {"beam_As1": 1093.3, "beam_As2": 751.44, "beam_AsB": 1006, "beam_AsC": 854.89})
    assert_close(guide, 1, {"lf_opt": 1411, "lf_max": 1664, "beam_h0_req": 357, "beam_h0_strip": 209}, 2e-3)


def test_the_guides_decisions_are_the_defaults():
    guide = floor()
    assert guide.sheet.ok
    assert_close(guide, 1, {"hf": 60, "bays": 4, "b": 200, "h": 400, "b_main": 200, "h_main": 600})
    assert chosen(guide)["bars_1"] == "2Ø20 + 2Ø18"
    assert "С1 (100/350/5/3), С2 (200/350/5/3)" in guide.sheet.conclusions[0]


def test_the_guides_ordinates_of_the_diagram():
    guide = floor(**GUIDE_SIZES, **GUIDE_BARS)
    span = {"beam_Mu_1_straight": 83.6, "beam_Mu_1_near": 116.7, "beam_Mu_1_all": 149.6, "beam_Mu_1_top": 20.7}
    support = {"beam_Mu_B_straight": 76.3, "beam_Mu_B_left": 97.2, "beam_Mu_B_right": 102.4, "beam_Mu_B_all": 121.1}
    assert_close(guide, 1e6, span | support, 1.5e-3)
    assert guide.sheet.ok


def test_the_guides_stirrups_need_bends_at_B_and_are_too_weak_at_A():
    guide = floor(**GUIDE_SIZES, **GUIDE_BARS, **GUIDE_STIRRUPS)
    # The guide takes 0,198 см² for a Ø5 wire, and so prints half a per cent more.
    assert_close(guide, 1e3, {"beam_Q_swb_wall": 135.49, "beam_Q_swb_inner": 128.6}, 6e-3)
    assert_close(guide, 1, {"beam_q_sw_min_wall": 73.2, "beam_l_an_cut": 26.03 * 16})
    assert_close(guide, 1, {"beam_As_inc_req_B_left": (164390 - 128060) / (290 * math.sqrt(0.5))}, 2e-3)
    assert failed(guide) == {"beam_q_sw_min_wall"}


def test_a_bar_runs_past_its_cut_off_by_W():
    found = values_of(floor(**GUIDE_SIZES, **GUIDE_BARS, **GUIDE_STIRRUPS))
    # The hogging moment falls in a straight line over 0,333·l, and 2Ø10 carry 20,68 кН·м.
    point = 0.333 * 5775 * (1 - 20.68 / 114.11)
    assert point <= found["beam_cut_B_left_straight"] <= point + 10
    Q, q_sw = 164390 - 47.443 * found["beam_cut_B_left_straight"], 260 * 39.27 / 150
    assert found["beam_W_B_left_straight"] == pytest.approx(Q / (2 * q_sw) + 5 * 20, rel=1e-3)


@pytest.mark.parametrize("ratio", [0.5, 1.5, 2, 2.25, 3, 3.7, 5])
def test_hogging_follows_from_a_span_with_a_quarter_of_the_live_load(ratio):
    load, betas = (1 + ratio / 4) / (1 + ratio), Hogging.at(ratio).beta
    for point, t in ((6, 0.2), (7, 0.4), (8, 0.6), (9, 0.8)):
        assert betas[point] == pytest.approx(load * t * (1 - t) / 2 - 0.0715 * (1 - t) - 0.0625 * t, abs=0.0025)
    for point, t in ((11, 0.2), (12, 0.4)):
        assert betas[point] == pytest.approx(load * t * (1 - t) / 2 - 0.0625, abs=0.0025)


def test_the_table_is_interpolated_and_held_at_its_ends():
    assert Hogging.at(2.25).beta[6] == pytest.approx(-0.0315)
    assert Hogging.at(2.25).reach == pytest.approx(0.26)
    assert (Hogging.at(9), Hogging.at(0.1)) == (Hogging.at(5), Hogging.at(0.5))


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"mesh_1": "Ø4 шаг 150"}, "slab_mesh_1"),
        ({"mesh_2_extra": "Ø3 шаг 200"}, "slab_mesh_2_end"),
        ({"hf": 60, "bays": 4, "Rbt": 0.7}, "slab_shear"),
        ({"v_n": 3, "hf": 60, "bays": 2, "l2": 9, "length": 36}, "slab_stiffness"),
        ({"bars_1": "4Ø16"}, "beam_strength_1"),
        ({"bars_1": "4Ø16"}, "beam_diagram_1_bottom"),
        ({"bars_B": "2Ø12", **{key: GUIDE_BARS[key] for key in ("bars_1", "bars_2")}}, "beam_diagram_2_top"),
        ({**GUIDE_BARS, "bars_C": "2Ø22"}, "beam_diameters"),
        ({"bars_2": "2Ø20 + 2Ø10"}, "beam_thinnest"),
        ({"bars_1": "2Ø25 + 1Ø18", "anchors": "none"}, "beam_run_in_wall"),
        ({"s1": 400, "dw": 5}, "beam_shear_B_left"),
        ({"s1": 400, "dw": 5}, "beam_bend_reach_B_left"),
        ({"s2": 400}, "beam_s_span_max"),
        ({"b": 120, "h": 350, "Rb": 22}, None),
    ],
)
def test_a_decision_that_fails_is_shown_to_fail(changes, check):
    calculation = floor(**changes)
    assert not calculation.sheet.ok
    assert check is None or check in failed(calculation)
    assert_legible_figures(calculation)


@pytest.mark.parametrize("sizes", [{"h": 350}, {"b": 300}, {"b": 300, "h": 500}])
def test_bars_bent_in_pairs_leave_enough_over_the_supports(sizes):
    calculation = floor(**sizes, Rb="")
    assert values_of(calculation)["b"] == 300
    assert calculation.sheet.ok


def test_the_students_bars_do_not_move_the_sizes():
    assert_close(floor(bars_1="3Ø12", mesh_1="Ø3 шаг 200", s1=400), 1, {"hf": 60, "bays": 4, "b": 200, "h": 400})


@pytest.mark.parametrize("norm", ["snip84", "sp63"])
def test_typing_in_every_default_changes_nothing(norm):
    for seed in range(4):
        automatic = solve("ribbed-floor", norm, **variant(norm, seed))
        typed = solve("ribbed-floor", norm, **variant(norm, seed) | chosen(automatic))
        assert typed.sheet.ok
        assert typed.sheet.conclusions == automatic.sheet.conclusions


def test_loads_are_found_again_when_the_section_changes():
    found = values_of(floor(concrete="В15", Rb="", Rbt=""))
    assert found["h"] > 400
    added = (found["b"] * (found["h"] - found["hf"]) - 200 * (400 - found["hf"])) * 25e-6 * 1.1
    assert found["beam_q"] == pytest.approx(found["beam_trial_q"] + added)


def test_meshes_go_on_to_bars_when_wire_does_not_suffice():
    calculation = floor(bays=3, hf=70, Rs_mesh="")
    found = values_of(calculation)
    assert found["slab_As2"] > 196.4
    assert chosen(calculation)["mesh_1"] == "Ø8 шаг 150"
    assert found["slab_As_mesh_1"] == pytest.approx(50.265 * 1000 / 150 * 355 / 360, rel=1e-4)


def test_a_slender_slab_gets_no_reduction():
    found = values_of(floor(v_n=3, l1=7.2, width=28.8, l2=7.5, length=30, hf=60, bays=3))
    assert found["slab_l2"] / 60 > 30
    assert found["slab_As2_framed"] == found["slab_As2"]


@pytest.mark.parametrize(("edition", "Rs", "Rsw"), [("", 360, 260), ("amended", 410, 290)])
def test_the_wires_edition(edition, Rs, Rsw):
    assert_close(floor(Rs_mesh="", wire_edition=edition, dw=5), 1, {"Rs_mesh": Rs, "beam_Rsw": Rsw})


def test_under_sp63_the_statics_stay_and_the_checks_change():
    old, new = floor(**GUIDE_SIZES | {"hf": 80}), floor("sp63", **GUIDE_SIZES | {"hf": 80}, steel="А400")
    before, after = values_of(old), values_of(new)
    statics = ["slab_M1", "slab_MB", "slab_QB", "beam_M1", "beam_MB", "beam_MC", "beam_M_min_7", "beam_QA"]
    assert [after[name] for name in statics] == [before[name] for name in statics]
    assert after["slab_Q_b_min"] == pytest.approx(0.5 * 1.1 * 1000 * (80 - 20 - 5))
    assert after["beam_As1"] == pytest.approx(before["beam_As1"] * 365 / 340)
    assert not any(name.startswith("beam_Q_inc") for name in after)
    assert "hats" not in chosen(new)
    assert chosen(new)["anchors"] == "welded"
    assert "beam_moment_wall" in failed(floor("sp63", steel="А400", anchors="none"))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"length": 12}, "не менее чем о трёх пролётах"),
        ({"width": 5.6}, "двух пролётов"),
        ({"length": 26.8}, "второстепенной балки различаются более чем на 20"),
        ({"width": 24}, "плиты различаются более чем на 20"),
        ({"bays": 2, "hf": 120, "l2": 4.8, "length": 19.2}, "не балочная"),
        ({"h": 250, "b": 150}, "слишком мало"),
    ],
)
def test_outside_the_method_it_says_so(changes, words):
    sheet = floor(**changes).sheet
    assert words in sheet.failures[-1]
    assert not sheet.conclusions


def test_both_supports_of_three_spans_have_the_moment_of_B():
    calculation = floor(length=18.6)
    supports = [row for row in table(calculation, "Ординаты огибающей").rows if row[0] in ("5", "10")]
    assert [row[3] for row in supports] == ["−0,0715", "−0,0715"]
    assert supports[0][5] == supports[1][5]
    assert "beam_MC" not in values_of(calculation)


def test_what_is_left_over_goes_into_the_end_spans():
    calculation = floor(length=24.6)
    assert_close(calculation, 1, {"beam_l1": 6075, "beam_MB": 0.0715 * values_of(calculation)["beam_q"] * 6075**2})
    assert "не кратен" in calculation.sheet.warnings[0]


@pytest.mark.parametrize(
    "changes",
    [
        {"bars_1": "2Ø25"},
        {"bars_2": "4Ø8"},
        {"bars_B": "1Ø20 + 1Ø18"},
        {"mesh_1": "5Ø5"},
        {"mesh_1": "Ø7 шаг 100"},
        {"dw": 7},
        {"h": 200, "hf": 120},
        {"bays": 12},
        {"bearing": 510},
        {"length": 200},
    ],
)
def test_impossible_input_is_refused_at_its_field(changes):
    with pytest.raises(Refused) as refusal:
        floor(**changes)
    assert list(refusal.value.errors) == list(changes)[:1]


@pytest.mark.parametrize("count", [3, 4, 5, 8])
def test_the_schedule_covers_the_whole_beam(count):
    calculation = floor(length=6 * count)
    plan, pieces = drawn_beam(calculation)

    def bars(role):
        return sum(piece.count for piece in pieces if piece.role == role)

    assert (bars("straight"), bars("top")) == (2 * count, 2 * count)
    assert (bars("over"), bars("hats")) == (2 * (count - 1), 2 * (count - 1))
    assert 5700 / plan.shear.hoops.s2 < (bars("closed") + bars("open")) / count < 5900 / plan.shear.hoops.s1
    mass = sum(piece.count * piece.length * 0.006165e-3 * piece.d**2 for piece in pieces)
    assert values_of(calculation)["beam_steel"] == pytest.approx(mass, rel=5e-3)
    listed = [row[-1] for row in table(calculation, "Спецификация").rows if row[0].isdigit()]
    assert sum(float(each.replace(",", ".")) for each in listed) == pytest.approx(mass, rel=5e-3)


@pytest.mark.parametrize("norm", ["snip84", "sp63"])
def test_drawings_print_at_the_scale_that_they_state(norm):
    for seed in range(12):
        sheet = solve("ribbed-floor", norm, **variant(norm, seed)).sheet
        for figure in sheet.of_type(Figure):
            size = figure.draw(sheet.notation).size
            assert [page_of(framed, figure.wide).figure_scale(size) for framed in (False, True)] == [1, 1], figure.name


def test_longer_end_spans_of_the_grid_get_wider_bays():
    """Three bays of 1,6 m would leave an end span of the slab more than 20 % off the rest."""
    floor = solve("ribbed-floor", l1="4,8", l2="6,4", length="38,4", width=20, v_n=16, concrete="B20", steel="A-III")
    assert (floor.sheet.ok, floor.sheet.values["bays"].value) == (True, 2)
