"""The student's numbers here are worked out by the textbook formulas, apart from the code under test."""

import random
from math import sqrt

import pytest

from calc.elements.framework import Refused
from calc.elements.framework.problem import Problem
from calc.elements.framework.registry import every_pair
from calc.elements.marking import CAUSES, mark, questions

BEAM = {"M": "190", "b": "300", "h": "500", "a": "60", "concrete": "В15", "steel": "А-II"}
TEE = {"M": "184", "b": "250", "h": "700", "a": "50", "bf": "650", "hf": "80", "concrete": "В15", "steel": "А-II"}


def marked(answers, inputs=BEAM, calculator="bending-design"):
    marks = mark(Problem.named(calculator, "snip84", inputs), {name: str(text) for name, text in answers.items()})
    return {name: (each.verdict, each.cause) if each.cause else each.verdict for name, each in marks.items()}


def by_hand(M=190e6, Rb=7.65, b=300, h0=440, Rs=280):
    alpha_m = M / (Rb * b * h0**2)
    xi = 1 - sqrt(1 - 2 * alpha_m)
    return {"h0": h0, "alpha_m": round(alpha_m, 3), "xi": round(xi, 3), "As_req": round(xi * Rb * b * h0 / Rs)}


def test_right_work_in_any_units():
    assert set(marked({"h0": "44 см", "alpha_m": "0,428", "As_req": "22,3 см²", "As_c_req": 0}).values()) == {"right"}


def test_a_mistake_is_named_and_costs_once():
    assert marked({"h0": "44 см", "alpha_m": "0,385", "As_req": "21,3 см²"}) == {
        "h0": "right",
        "alpha_m": ("wrong", "gamma_b_omitted"),
        "As_req": "carried",
    }


@pytest.mark.parametrize(
    ("slip", "first_wrong", "cause"),
    [
        ({"Rb": 8.5}, "alpha_m", "gamma_b_omitted"),
        ({"h0": 500}, "h0", "h_for_h0"),
        ({"M": 19e6}, "alpha_m", "unit_slip"),
        ({"Rb": 0.9 * 11.5}, "alpha_m", "neighbouring_class"),
        ({"Rs": 365}, "As_req", "neighbouring_class"),
        ({"Rb": 11}, "alpha_m", "normative_strength"),
        ({"Rs": 295}, "As_req", "normative_strength"),
    ],
)
def test_known_mistakes(slip, first_wrong, cause):
    marks = marked(by_hand(**slip))
    assert marks.pop(first_wrong) == ("wrong", cause)
    assert set(marks.values()) <= {"right", "carried"}
    assert cause in CAUSES


def test_a_mistake_is_found_and_carried_when_its_own_step_was_not_asked():
    work = by_hand(h0=500)
    assert marked({"xi": work["xi"], "As_req": work["As_req"]}) == {"xi": ("wrong", "h_for_h0"), "As_req": "carried"}


def test_the_rib_taken_for_the_flange():
    marks = marked(by_hand(M=184e6, b=250, h0=650), TEE)
    assert (marks["alpha_m"], marks["As_req"]) == (("wrong", "b_for_bf"), "carried")


def test_an_unknown_slip_has_no_cause_and_is_carried():
    xi = 1 - sqrt(1 - 2 * 0.403)
    answers = {"alpha_m": 0.403, "xi": round(xi, 3), "As_req": round(190e6 / (280 * (1 - xi / 2) * 440))}
    assert marked(answers) == {"alpha_m": "wrong", "xi": "carried", "As_req": "carried"}


def test_later_steps_follow_the_branch_of_the_students_own_values():
    """With h0 = 400 the section needs compression steel, which ours does not."""
    xi_R, h0 = 0.6809, 400
    As_c = (190e6 - xi_R * (1 - xi_R / 2) * 7.65 * 300 * h0**2) / (280 * (h0 - 30))
    answers = {
        "h0": h0,
        "alpha_m": 0.517,
        "As_c_req": round(As_c),
        "As_req": round(xi_R * 7.65 * 300 * h0 / 280 + As_c),
    }
    assert marked(answers) == {"h0": "wrong", "alpha_m": "carried", "As_c_req": "carried", "As_req": "carried"}


def test_a_slightly_wrong_factor_does_not_make_a_far_wrong_area_right():
    """φ = 0,832 gives (1750e3 / φ − 13,05 · 350²) / 340 = 1485 мм²; φ = 0,856 gives 1311."""
    column = {"N": "1750", "N_long": "1750", "b": "350", "h": "350", "a": "40", "l0": "5,2"}
    problem = Problem.named("column-axial", "sp63", column | {"concrete": "B25", "steel": "A400"})
    assert mark(problem, {"phi": "0,856", "As_tot_req": "1311"})["As_tot_req"].verdict == "carried"
    marks = mark(problem, {"phi": "0,876", "As_tot_req": "1174"})
    assert [(each.verdict, each.cause) for each in marks.values()] == [("wrong", ""), ("carried", "")]


def test_mistakes_in_shear():
    """Mb = 2 · 0,81 · 220 · 505²; qsw = 285 · 100,5 / 150; the teaching formula is 2·√(Mb·qsw)."""
    beam = {"Q": "210", "q1": "32", "b": "220", "h": "550", "a": "45", "concrete": "B20", "s": "150"}
    beam |= {"stirrups": "2Ø8", "stirrup_steel": "A-III"}
    assert marked({"q_sw": 95.5}, beam, "shear-check") == {"q_sw": ("wrong", "one_stirrup_leg")}
    assert marked({"Q_ult": 263.5}, beam, "shear-check") == {"Q_ult": ("wrong", "guide_formula")}
    assert marked({"M_b": 1161}, beam, "shear-check") == {"M_b": ("wrong", "Rb_for_Rbt")}


def test_over_reinforcement_overlooked():
    """x = 280 · 2800 / (7,65 · 300) = 342 is past ξR·h0 = 300; uncapped, M = 784e3 · (440 − 171)."""
    beam = BEAM | {"As": "2800"}
    assert marked({"M_ult": 211}, beam, "bending-check") == {"M_ult": ("wrong", "boundary_ignored")}


def test_zeros_and_wild_numbers_earn_nothing():
    assert set(marked(dict.fromkeys(("h0", "alpha_m", "xi", "As_req"), 0)).values()) == {"wrong"}
    assert marked({"alpha_m": 0.00017, "xi": 0.00017}) == {"alpha_m": "wrong", "xi": "wrong"}


def test_work_by_the_guides_tables_is_right():
    rng = random.Random(4)
    for _ in range(40):
        grade, Rb = rng.choice([("В15", 7.7), ("В20", 10.5), ("В25", 13.0), ("В30", 15.5)])
        M = round(rng.uniform(0.03, 0.39) * Rb * 250 * 460**2 / 1e6)
        alpha_m = round(M * 1e6 / (Rb * 250 * 460**2), 3)
        xi = min((row / 100 for row in range(1, 70)), key=lambda xi: abs(xi * (1 - xi / 2) - alpha_m))
        answers = {"alpha_m": alpha_m, "xi": xi, "As_req": round(M * 1e6 / (365 * (1 - xi / 2) * 460))}
        inputs = {"M": str(M), "b": "250", "h": "500", "a": "40", "concrete": grade, "steel": "А-III"}
        assert set(marked(answers, inputs).values()) == {"right"}, (inputs, answers)


@pytest.mark.parametrize(
    ("bars", "verdict"),
    [
        ("4Ø28", "right"),
        ("3ф32 А-II", "right"),
        ("2Ø28 + 2Ø25", "right"),
        ("4Ø22", "wrong"),
        ("4Ø36", "wrong"),
        ("20Ø12", "wrong"),
    ],
)
def test_bars_are_judged_by_whether_they_suffice_fit_and_are_not_wasteful(bars, verdict):
    assert marked({"bars": bars}) == {"bars": verdict}


def test_bars_for_a_wrong_area_are_carried():
    assert marked(by_hand(M=190e6, Rs=365) | {"bars": "3Ø28"})["bars"] == "carried"


@pytest.mark.parametrize("answers", [{"h0": "сорок"}, {"h0": "44 кН"}, {"bars": "много"}, {"nothing": "1"}])
def test_an_unreadable_answer_is_refused_at_its_field(answers):
    with pytest.raises(Refused) as refusal:
        marked({"alpha_m": "0,43"} | answers)
    assert refusal.value.errors.keys() == answers.keys()


@pytest.mark.parametrize(("calculator", "norm"), every_pair(), ids=lambda part: part.name)
def test_every_calculator_takes_its_own_key_and_rejects_a_spoiled_one(calculator, norm):
    problem = Problem.example(calculator, norm)
    asked = questions(problem)
    assert asked
    assert all(question.label for question in asked)
    marks = mark(problem, {question.name: question.expected for question in asked})
    assert {name: each.verdict for name, each in marks.items() if each.verdict != "right"} == {}

    values = problem.solve().sheet.values
    last = [question for question in asked if not question.is_choice and values[question.name].value][-1]
    value = values[last.name]
    spoiled = 0.61 * value.value / norm.system.spoken(value.term.kind).factor
    assert mark(problem, {last.name: str(spoiled)})[last.name].verdict == "wrong"
