"""Inclined sections, against published examples and a brute-force search written from the norms' formulas."""

import math
import random

import numpy as np
import pytest
from pytest import approx

from calc.elements.framework import Refused
from calc.elements.marking import mark
from calc.sheet.items import Choice
from tests.support import KGF, assert_legible_figures, solve, values, values_of

BEAM = {"b": 250, "h": 500, "a": 50, "concrete": "В15"}
STIRRUPS = {"stirrups": "2Ø8", "s": 150, "stirrup_steel": "А-I"}
RBT_B_H0 = 0.675 * 250 * 450
FLOOR_GUIDE = {"b": 200, "h": 400, "a": 30, "concrete": "В30", "Rb": 15.5, "Rbt": 1.1, "method": "guide"}
FLOOR_GUIDE |= {"stirrups": 39.6, "s": 150, "stirrup_steel": "Вр-I", "Rsw": 260}


def failed(calculation):
    return {check.name for check in calculation.sheet.checks if not check.holds}


def brute_force(norm, Rbt_b, h0, q_sw, q1, k=1.0):
    """The least shear at the support that exhausts a section, over a fine grid of projections."""
    if norm == "sp63":
        c = np.linspace(h0, 3 * h0, 4001)
        alone = np.clip(1.5 * Rbt_b * h0**2 / c, 0.5 * Rbt_b * h0, 2.5 * Rbt_b * h0)
        concrete = alone if q_sw >= 0.25 * Rbt_b else 6 * h0**2 * q_sw / c
        stirrups = 0.75 * q_sw * np.minimum(c, 2 * h0)
    else:
        c = np.append(np.linspace(0.001 * h0, h0 * 2 / 0.6, 8001), [h0, 2.5 * h0])
        alone = np.clip(1.5 * Rbt_b * h0**2 / c, 0.6 * Rbt_b * h0, 2.5 * Rbt_b * h0)
        Mb = 2 * k * Rbt_b * h0**2 if q_sw >= 0.3 * k * Rbt_b else 2 * h0**2 * q_sw * 2 / 0.6
        c0 = np.minimum(np.minimum(math.sqrt(Mb / q_sw) if q_sw else 0, 2 * h0), c)
        concrete, stirrups = Mb / c, q_sw * np.where(c > h0, np.maximum(c0, h0), c0)
    without = min((alone + q1 * c).min(), 2.5 * Rbt_b * h0)
    return max((concrete + stirrups + q1 * c).min(), without) if q_sw else without


def test_reference_beam_by_the_norm():
    found = values("shear-check", Q=150, q1=20, **BEAM, **STIRRUPS)
    assert [found[name] for name in ("q_sw", "Q_strip", "Q_ult")] == approx([117.29, 267620, 165090], rel=2e-4)


def test_reference_beam_by_sp63():
    found = values("shear-check", "sp63", Q=150, b=300, h=700, a=50, concrete="В20", stirrups="2Ø8", s=100)
    assert [found[name] for name in ("q_sw", "Q_strip", "Q_ult")] == approx([170.9, 605480, 245610], rel=2e-4)


@pytest.mark.parametrize("method", ["guide", "norm"])
def test_kubgau_problem_3(method):
    beam = {"Q": 13, "b": 20, "h": 45, "a": 3, "concrete": "М300", "gamma_b": 1}
    calculation = solve("shear-check", "snip75", **beam, stirrups="2Ø6", s=15, method=method)
    found = values_of(calculation)
    assert found["q_sw"] == approx(64.1 * KGF / 10, rel=1e-3)
    assert found["Q_ult"] == approx(13450 * KGF, rel=1e-3)
    assert found["Q_strip"] == approx(0.35 * 135 * 20 * 42 * KGF)
    assert calculation.sheet.ok
    assert "меньше рекомендуемого" in calculation.sheet.warnings[0]


def test_floor_guide_support_b_needs_bent_bars():
    calculation = solve("shear-check", Q=164.532, Rsw_inc=260, **FLOOR_GUIDE)
    found = values_of(calculation)
    assert (found["Q_b_min"], found["Q_ult"]) == approx((48840, 128602), rel=1e-4)
    assert found["As_inc_req"] == approx(195, rel=5e-3)
    assert failed(calculation) == {"shear"}
    assert solve("shear-check", Q=164.532, As_inc="1Ø16", **FLOOR_GUIDE).sheet.ok


def test_floor_guide_support_a_counts_the_flange_and_misses_the_least_intensity():
    calculation = solve("shear-check", Q=109.688, bf=1400, hf=60, **FLOOR_GUIDE)
    found = values_of(calculation)
    assert found["phi_f"] == approx(0.11, abs=1e-3)
    assert (found["Q_ult"], found["q_sw_min"]) == approx((135490, 73.2), rel=1e-3)
    assert failed(calculation) == {"q_sw_min"}


def test_floor_guide_slab_needs_no_stirrups():
    slab = {"member": "slab", "h": 60, "a": 15, "concrete": "В30", "Rbt": 1.1}
    for calculator in ("shear-check", "shear-design"):
        calculation = solve(calculator, Q=21.09, **slab)
        assert values_of(calculation)["Q_ult"] == approx(29700)
        assert calculation.sheet.ok
        assert "q_sw" not in calculation.sheet.values


@pytest.mark.parametrize("norm", ["snip84", "sp63"])
def test_capacity_is_the_least_over_every_projection(norm):
    rng, shapes = random.Random(3), set()
    for _ in range(250):
        b, h0, Rbt = rng.randrange(100, 500, 10), rng.randrange(160, 1200, 10), rng.randrange(50, 160) / 100
        area = round(Rbt * b * 10 ** rng.uniform(-1.5, 0.9) / 2, 2) * (rng.random() > 0.1)
        q1 = round(Rbt * b * 10 ** rng.uniform(-1.7, 0.7), 2) * (rng.random() > 0.2)
        beam = {"b": b, "h": h0 + 40, "a": 40, "concrete": "В25", "Rbt": Rbt, "Rsw": 200}
        found = values("shear-check", norm, Q=1, q1=q1, **beam, stirrups=area, s=100)
        assert found["Q_ult"] == approx(brute_force(norm, Rbt * b, h0, 2 * area, q1), rel=1e-5), (beam, area, q1)
        if area:
            shapes.add((found["c0"] == found["c"], found["c"] <= h0, "M_b_weak" in found))
    assert len(shapes) >= 5, "the sample must reach every kind of worst section"


@pytest.mark.parametrize("norm", ["snip84", "sp63"])
def test_required_intensity_is_the_least_that_carries_the_shear(norm):
    rng, by_strength = random.Random(5), 0
    for _ in range(120):
        Q, q1 = round(RBT_B_H0 * rng.uniform(0.7, 6)), rng.choice([0, 10, 40, 120, 300])
        # A strong strip keeps every design passing, so that no time goes on remedies.
        found = values("shear-design", norm, Q=f"{Q} Н", q1=q1, **BEAM, Rb=30, stirrup_steel="А400")
        if found.get("q_sw_req", 0) > found.get("q_sw_min", 0):
            by_strength += 1
            assert brute_force(norm, 0.675 * 250, 450, found["q_sw_req"], q1) == approx(Q, rel=1e-5), (Q, q1)
    assert by_strength > 50


@pytest.mark.parametrize("norm", ["snip84", "sp63", "snip75"])
def test_every_design_passes_the_check(norm):
    rng, passed = random.Random(7), 0
    for _ in range(70):
        b, h = rng.randrange(100, 600, 50), rng.randrange(200, 1300, 50)
        beam = {"b": f"{b} мм", "h": f"{h} мм", "a": "40 мм", "concrete": "М300" if norm == "snip75" else "В25"}
        beam |= {"Q": f"{round(b * h * rng.uniform(0.2, 3.9))} Н", "q1": f"{rng.choice([0, 15, 80])} кН/м"}
        beam |= {"stirrup_steel": rng.choice(["А240", "А400"]), "cage": rng.choice(["tied", "welded"])}
        beam |= rng.choice([{}, {"bf": f"{b + 400} мм", "hf": "60 мм"}, {"N": "-15 кН"}, {"P": "200 кН"}])
        beam |= rng.choice([{}, {}, {"As_inc": "1Ø14"}, {"method": "norm" if norm == "sp63" else "guide"}])
        design = solve("shear-design", norm, **beam)
        chosen = {choice.field: choice.chosen for choice in design.sheet.of_type(Choice)}
        assert failed(design) <= {"strip"}, beam
        if design.sheet.ok:
            passed += 1
            check = solve("shear-check", norm, **beam, **chosen)
            assert check.sheet.ok, beam
            assert values_of(check)["Q_ult"] == approx(values_of(design)["Q_ult"])
            assert_legible_figures(design)
    assert passed > 45


def test_every_offered_option_passes():
    beam = {"Q": 230, **BEAM}
    choices = solve("shear-design", **beam).sheet.of_type(Choice)
    assert [choice.field for choice in choices] == ["stirrups", "s", "s_span"]
    for choice in choices:
        assert choice.options
        for option in choice.options:
            assert solve("shear-design", **beam, **{choice.field: option.typed}).sheet.ok


def test_own_stirrups_that_are_too_weak_are_shown_to_fail():
    assert "shear" in failed(solve("shear-design", Q=230, **BEAM, stirrups="2Ø6", s=150))


def test_closer_stirrups_are_chosen_where_they_save_the_strip():
    bare = 0.3 * (1 - 0.0765) * 7.65 * 250 * 450
    calculation = solve("shear-design", Q=f"{1.25 * bare} Н", q1=300, **BEAM)
    assert calculation.sheet.ok
    assert values_of(calculation)["phi_w1"] >= 1.25


@pytest.mark.parametrize(
    ("force", "phi_n"),
    [
        ({"N": 200}, 0.1 * 200e3 / RBT_B_H0),
        ({"P": 200}, 0.1 * 200e3 / RBT_B_H0),
        ({"N": -100, "P": 300}, 0.1 * 200e3 / RBT_B_H0),
        ({"N": 900}, 0.5),
        ({"N": -100}, -0.2 * 100e3 / RBT_B_H0),
        ({"N": -1000}, -0.8),
    ],
)
def test_longitudinal_force(force, phi_n):
    found = values("shear-check", Q=150, **BEAM, **STIRRUPS, **force)
    assert found["phi_n"] == approx(phi_n)
    assert found["Q_b_min"] == approx(0.6 * (1 + phi_n) * RBT_B_H0)
    assert found["Q_ult"] == approx(brute_force("snip84", 0.675 * 250, 450, found["q_sw"], 0, 1 + phi_n), rel=1e-5)


def test_flange_and_compression_together_are_capped():
    found = values("shear-check", Q=150, N=350, bf=900, hf=120, **BEAM, **STIRRUPS)
    assert found["M_b"] == approx(2 * 1.5 * RBT_B_H0 * 450)


@pytest.mark.parametrize(("share", "phi_n"), [(0.1, 1.1), (0.5, 1.25), (0.9, 0.5), (-0.4 * 0.675 / 7.65, 0.6)])
def test_longitudinal_force_by_sp63(share, phi_n):
    found = values("shear-check", "sp63", Q=50, N=f"{share * 7.65 * 250 * 500} Н", **BEAM, **STIRRUPS)
    assert found["phi_n"] == approx(phi_n)
    assert found["Q_strip"] == approx(0.3 * min(phi_n, 1) * 7.65 * 250 * 450)


def test_sp63_counts_neither_flanges_nor_bent_bars():
    plain = values("shear-check", "sp63", Q=150, **BEAM, **STIRRUPS)
    helped = values("shear-check", "sp63", Q=150, bf=900, hf=100, As_inc="2Ø20", **BEAM, **STIRRUPS)
    assert helped["Q_ult"] == plain["Q_ult"]


def test_the_note_says_when_only_the_teaching_formula_passes():
    def warned(Q):
        sheet = solve("shear-check", Q=Q, method="guide", **BEAM, **STIRRUPS).sheet
        assert sheet.ok
        return any("по нормам — нет" in warning for warning in sheet.warnings)

    assert (warned(130), warned(170)) == (False, True)


@pytest.mark.parametrize(
    ("norm", "h", "support", "span"),
    [("snip84", 250, 125, 187.5), ("snip84", 450, 150, 337.5), ("snip84", 900, 300, 500), ("sp63", 450, 200, 300)],
)
def test_detailing_spacings(norm, h, support, span):
    found = values("shear-design", norm, Q=h / 4, **BEAM | {"h": h})
    assert (found["s_support_max"], found["s_span_max"]) == approx((support, span))


def test_a_crack_must_not_pass_between_stirrups():
    calculation = solve("shear-check", "sp63", Q=200, **BEAM, stirrups="2Ø14", s=200)
    assert values_of(calculation)["s_max"] == approx(RBT_B_H0 * 450 / 200e3)
    assert failed(calculation) == {"s_max"}


def test_the_support_zone_runs_until_the_middle_part_carries_the_shear():
    beam = {"q1": 50, "span": 6, "s_span": 350, **BEAM, **STIRRUPS | {"stirrups": "2Ø6"}}
    assert values("shear-check", Q=140, **beam)["l_1"] == approx((140e3 - 0.6 * RBT_B_H0) / 50)
    assert values("shear-check", Q=100, **beam)["l_1"] == approx(1500)


@pytest.mark.parametrize("norm", ["snip84", "sp63", "snip75"])
@pytest.mark.parametrize("force", [{"N": "6000 кН"}, {"P": "6000 кН"}, {"N": "-5900 кН", "P": "6000 кН"}])
def test_a_force_that_crushes_the_section_is_not_credited(norm, force):
    beam = {"b": "300 мм", "h": "400 мм", "a": "40 мм", "concrete": "М300" if norm == "snip75" else "В25"}
    for calculator in ("shear-check", "shear-design"):
        calculation = solve(calculator, norm, Q="200 кН", **beam, **force, stirrups="2Ø10", s="150 мм")
        assert values_of(calculation)["sigma_cp"] == approx(50)
        assert calculation.sheet.failures
        assert "Q_ult" not in calculation.sheet.values


@pytest.mark.parametrize(("s", "long_crack"), [(15, False), (24, False), (25, True)])
def test_snip75_warns_of_a_long_crack_only_when_it_is_long(s, long_crack):
    calculation = solve("shear-check", "snip75", Q=6, N=-60, b=40, h=50, a=4, concrete="М300", stirrups="2Ø6", s=s)
    assert (values_of(calculation)["c0"] > 920) == long_crack
    assert any("длиннее" in warning for warning in calculation.sheet.warnings) == long_crack


GIRDER = {"Q": 260, "q1": 60, "b": 200, "h": 600, "a": 50, "concrete": "В20", "span": 6}


def test_the_spacing_in_the_span_keeps_the_support_zone_short():
    found = values("shear-design", **GIRDER)
    carried = brute_force("snip84", 0.81 * 200, 550, 175 * 2 * math.pi * 16 / 200, 0)
    assert (found["s"], found["s_span"]) == (150, 200)
    assert found["l_1"] == approx((260e3 - carried) / 60, rel=1e-4)


def test_own_spacing_that_suits_no_part_of_the_span_fails():
    assert failed(solve("shear-design", **GIRDER, s_span=450)) == {"l_1"}


@pytest.mark.parametrize("norm", ["snip84", "sp63"])
def test_a_design_states_one_layout_of_stirrups(norm):
    rng, layouts = random.Random(13), set()
    for _ in range(40):
        q1, span = rng.randrange(10, 60), rng.randrange(3, 9)
        design = solve("shear-design", norm, **GIRDER | {"Q": round(0.62 * q1 * span), "q1": q1, "span": span})
        found = values_of(design)
        layouts.add(uniform := found["s_span"] == found["s"])
        assert design.sheet.ok
        assert ("по всему пролёту" in design.sheet.conclusions[0]) == uniform
        assert uniform or 250 * span <= found["l_1"] <= 1000 * span / 3
    assert layouts == {True, False}


@pytest.mark.parametrize("norm", ["snip84", "sp63"])
def test_stirrups_are_sized_for_the_moment(norm):
    beam = {"Q": 130, "q1": 40, "As": "2Ø22", "run_in": 250, "l_y": 100, **BEAM}
    design = solve("shear-design", norm, **beam)
    found = values_of(design)
    c = np.linspace(1, 3000, 30000) if norm == "snip84" else np.linspace(450, 900, 4501)
    unbalanced = 130e3 * (100 + c) - 40 * (100 + c) ** 2 / 2 - found["N_s"] * found["z_s"]
    assert found["q_sw_moment"] == approx((2 * unbalanced / c**2).max(), rel=1e-4)
    assert found["q_sw"] >= found["q_sw_moment"] > found["q_sw_req"]
    assert design.sheet.ok


def test_where_stirrups_cannot_carry_the_moment_the_run_in_is_advised():
    design = solve("shear-design", Q=200, q1=45, As="2Ø20", run_in=200, **BEAM | {"concrete": "В25"})
    assert failed(design) == {"moment"}
    assert "run_in" in [remedy.field for remedy in design.report.remedies]


def test_thin_welded_stirrups_of_a_iii_are_weaker():
    beam = {"Q": 150, **BEAM, **STIRRUPS, "stirrup_steel": "А-III", "cage": "welded"}
    per_MPa = 2 * math.pi * 16 / 150
    assert values("shear-check", As="2Ø25", **beam)["q_sw"] == approx(255 * per_MPa)
    assert values("shear-check", As="2Ø22", **beam)["q_sw"] == approx(285 * per_MPa)


@pytest.mark.parametrize("norm", ["snip84", "sp63"])
def test_the_moment_is_checked_in_the_worst_section(norm):
    found = values("shear-check", norm, Q=130, q1=40, As="3Ø22", run_in=240, l_y=100, **BEAM, **STIRRUPS)
    l_an = (0.7 * 365 / 8.5 + 11) * 22 if norm == "snip84" else 340 * 22 / (4 * 2.5 * 0.675)
    Ns = (365 if norm == "snip84" else 340) * 3 * math.pi * 121 * 240 / l_an
    zs = 450 - Ns / (2 * 7.65 * 250) if norm == "snip84" else 0.9 * 450
    c = np.linspace(0, 3000, 30001) if norm == "snip84" else np.linspace(450, 900, 4501)
    reserve = Ns * zs + found["q_sw"] * c**2 / 2 - (130e3 * (100 + c) - 40 * (100 + c) ** 2 / 2)
    assert found["M_incl_ult"] - found["M_incl"] == approx(reserve.min(), rel=1e-5)


def test_anchors_mend_the_moment():
    beam = {"Q": 130, "q1": 40, "As": "2Ø22", "run_in": 150, **BEAM, **STIRRUPS}
    assert failed(solve("shear-check", **beam)) == {"run_in", "moment"}
    assert solve("shear-check", anchors="welded", **beam).sheet.ok


@pytest.mark.parametrize("norm", ["snip84", "sp63"])
def test_the_folded_inputs_together_give_true_lines_and_legible_figures(norm):
    rng = random.Random(11)
    for index in range(24):
        inputs = BEAM | {"Q": rng.choice([5, 60, 150, 400]), "q1": rng.choice([0, 5, 60, 900])}
        inputs |= {"As": rng.choice(["2Ø12", "3Ø25", "8Ø40"]), "run_in": rng.choice([40, 250, 2000])}
        inputs |= rng.choice([{}, {"anchors": "welded"}, {"l_y": 400}, {"bf": 900, "hf": 40}, {"N": 50}])
        if rng.random() < 0.8:
            inputs |= {"stirrups": rng.choice(["2Ø6", "4Ø12", 5]), "s": rng.choice([50, 150, 400])}
            inputs |= rng.choice([{}, {"s_span": 200}, {"s_span": 300, "span": 6}, {"As_inc": "2Ø16", "theta": 30}])
        assert_legible_figures(solve("shear-design" if index % 2 else "shear-check", norm, **inputs))


def test_a_failed_check_says_what_to_change():
    calculation = solve("shear-check", Q=150, **BEAM, **STIRRUPS)
    remedies = {remedy.field: remedy.typed for remedy in calculation.report.remedies}
    assert (remedies["s"], remedies["stirrups"]) == ("100 мм", "2Ø10")


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"stirrups": "2Ø8"}, "s"),
        ({"s": 150}, "stirrups"),
        ({"stirrups": "2Ø8", "s": 5}, "s"),
        ({"stirrups": "40Ø8", "s": 150}, "stirrups"),
        ({"As_inc": "1Ø16"}, "As_inc"),
        ({"run_in": 200}, "As"),
        ({"run_in": 200, "As": 600}, "As"),
        ({"l_y": 100}, "run_in"),
        ({"stirrup_steel": "К-7"}, "stirrup_steel"),
    ],
)
def test_contradictory_input_is_refused_at_its_field(inputs, field):
    with pytest.raises(Refused) as refusal:
        solve("shear-check", Q=100, **BEAM, **inputs)
    assert list(refusal.value.errors) == [field]


def test_the_method_follows_a_change_of_norm():
    problem = solve("shear-check", Q=100, method="guide", **BEAM, **STIRRUPS).problem
    assert "Q_sw" in problem.under("sp63")[0].solve().sheet.values


def test_marking_carries_one_leg_through():
    problem = solve("shear-check", Q=150, method="guide", **BEAM, **STIRRUPS).problem
    Q_ult = 2 * math.sqrt(2 * RBT_B_H0 * 450 * 58.64)
    marks = mark(problem, {"q_sw": "58,64", "Q_ult": f"{Q_ult:.0f} Н"})
    assert (marks["q_sw"].cause, marks["Q_ult"].verdict) == ("one_stirrup_leg", "carried")


def test_marking_accepts_any_sound_stirrups():
    problem = solve("shear-design", Q=180, **BEAM).problem

    def verdicts(**answers):
        return [each.verdict for each in mark(problem, answers).values()]

    assert verdicts(stirrups="2Ø12", s="100", q_sw="395,8") == ["right"] * 3
    assert verdicts(stirrups="2Ø8", s="150") == ["right", "wrong"]
    assert verdicts(stirrups="2Ø4") == ["wrong"]


def test_marking_survives_a_factor_that_leaves_the_concrete_nothing():
    problem = solve("shear-check", Q=50, N=-200, **BEAM, **STIRRUPS).problem
    assert mark(problem, {"phi_n": "-1,5", "Q_ult": "1"})["Q_ult"].verdict == "wrong"
