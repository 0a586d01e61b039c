import random
import statistics

import pytest

from calc.elements.framework import Refused
from calc.web.requests import answer
from tests.support import assert_legible_figures, solve, values, values_of


def test_mean_deviation_and_class_against_the_standard_library():
    rng, classes = random.Random(3), (7.5, 10, 12.5, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60)
    for _ in range(40):
        mean, variation = rng.uniform(18, 80), rng.uniform(0.01, 0.16)
        cubes = [round(rng.gauss(mean, variation * mean), 1) for _ in range(rng.randint(5, 60))]
        calculation = solve("concrete-class", strengths="; ".join(map(str, cubes)))
        found, B = values_of(calculation), statistics.mean(cubes) - 1.64 * statistics.stdev(cubes)
        assert (found["R_m"], found["S_m"], found["B"]) == pytest.approx(
            (statistics.mean(cubes), statistics.stdev(cubes), B)
        )
        assert found["B_class"] == max(grade for grade in classes if grade <= B)
        assert_legible_figures(calculation)


@pytest.mark.parametrize(
    "typed", ["24,5; 24,5; 30;", "24,5 24,5 30", "24.5, 24.5, 30", "2×24,5; 30", "2 х 24,5 30", "2*24,5 МПа; 30000 кПа"]
)
def test_ways_to_type_the_results(typed):
    found = values("concrete-class", strengths=typed)
    assert (found["n"], found["R_m"]) == pytest.approx((3, 79 / 3))


def test_a_json_list_and_small_cubes():
    reply = answer({"calculator": "concrete-class", "inputs": {"strengths": ["30", "32", "34"], "scale": "0,91"}}).reply
    assert reply["values"]["B"] == pytest.approx(0.91 * (32 - 1.64 * 2))


@pytest.mark.parametrize(
    "typed", ["25; 26", "25,26,27", "25; -26; 27", "25; абв; 27", "9999×25", "0×20; 25", "25; 26 кН; 27"]
)
def test_unreadable_results_are_refused(typed):
    with pytest.raises(Refused) as refusal:
        solve("concrete-class", strengths=typed)
    assert list(refusal.value.errors) == ["strengths"]


def test_a_batch_below_its_design_class_is_told_the_mean_that_it_needs():
    calculation = solve("concrete-class", strengths="27; 30; 33", concrete="В30")
    assert not calculation.sheet.ok
    assert values_of(calculation)["R_m_req"] == pytest.approx(30 / (1 - 0.164))


@pytest.mark.parametrize(("typed", "ok"), [("3×25", True), ("3×25,1", True), ("5; 6; 7", False), ("1; 2; 90", False)])
def test_degenerate_batches_get_a_verdict_and_a_warning(typed, ok):
    sheet = solve("concrete-class", strengths=typed).sheet
    assert sheet.ok == ok
    assert sheet.warnings
