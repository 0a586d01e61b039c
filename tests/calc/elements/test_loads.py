import random
from itertools import combinations, permutations

import pytest
from django.http import QueryDict

from calc.elements.framework import Refused, registry
from calc.elements.framework.problem import Problem
from calc.sheet.items import Link
from calc.web.addresses import PageAddresses, problem_from
from tests.support import assert_legible_figures, solve, values, values_of

KPA = 1e-3
DEAD = {"layers.1.g_n": 3, "layers.1.gamma_f": 1}


def live(*rows):
    """Rows of (duration, value, long part), with γf = 1."""
    cells = [
        {
            f"live.{index}.{name}": text
            for name, text in zip(("gamma_f", "duration", "v_n", "v_long"), (1, *row), strict=False)
        }
        for index, row in enumerate(rows, 1)
    ]
    return {key: text for row in cells for key, text in row.items()}


def test_the_secondary_beam_of_the_ribbed_floor_guide():
    layers = {"layers.1.g_n": "0,3", "layers.1.gamma_f": "1,1", "layers.2.t": 20, "layers.2.weight": 22}
    layers |= {"layers.3.t": 60, "layers.3.weight": 25, "layers.3.gamma_f": "1,1", "live.1.v_n": 25}
    found = values("loads", **layers, width="1,4", span=6, b=200, h=340)
    assert found["q"] == pytest.approx(32.552 * KPA)
    assert found["p"] == pytest.approx(47.443, abs=1e-3)
    assert found["q1"] == pytest.approx(47.443 - 30 * 1.4 / 2, abs=1e-3)


@pytest.mark.parametrize(("v_n", "gamma_f"), [("1,99", 1.3), ("2", 1.2), ("2000 Па", 1.2)])
def test_the_factor_of_a_live_load_changes_at_two_kilopascals(v_n, gamma_f):
    found = values("loads", **DEAD, **{"live.1.v_n": v_n})
    assert found["v_1"] / found["v_n_1"] == pytest.approx(gamma_f)


@pytest.mark.parametrize(
    ("norm", "rows", "q", "q_long"),
    [
        ("snip84", [], 3, 3),
        ("snip84", [("short", 4, 1)], 7, 4),
        ("snip84", [("long", 2), ("short", 4)], 3 + 0.95 * 2 + 0.9 * 4, 5),
        ("snip84", [("short", 10), ("short", 0.5)], 13, 3),
        ("snip84", [("short", 4, 4), ("short", 4, 4)], 3 + 0.95 * 8, 3 + 0.95 * 8),
        ("sp63", [("long", 1), ("long", 2), ("short", 1), ("short", 4), ("short", 2)], 3 + 2.95 + 4 + 1.8 + 0.7, 5.95),
    ],
)
def test_basic_combinations(norm, rows, q, q_long):
    found = values("loads", norm, **DEAD, **live(*rows))
    assert (found["q"], found["q_long"]) == pytest.approx((q * KPA, q_long * KPA))


def test_a_special_combination_takes_one_special_load_and_can_govern():
    found = values("loads", **DEAD, **live(("special", 2), ("long", 2), ("special", 5), ("short", 4)), width=1, span=4)
    assert found["q"] == pytest.approx(8.5 * KPA)
    assert found["q_special"] == pytest.approx((3 + 1.9 + 3.2 + 5) * KPA)
    assert found["M"] == pytest.approx(13.1 * 2e6)


@pytest.mark.parametrize(
    ("norm", "factors"),
    [
        ("snip84", {"long": [0.95] * 4, "short": [0.9] * 4}),
        ("sp63", {"long": [1] + [0.95] * 3, "short": [1, 0.9, 0.7, 0.7]}),
    ],
)
def test_no_choice_or_order_of_loads_is_worse_than_the_one_found(norm, factors):
    rng = random.Random(1)
    for _ in range(25):
        rows = [(rng.choice(["long", "short"]), round(10 ** rng.uniform(-1, 1), 2)) for _ in range(rng.randint(1, 4))]
        worst = max(value for _, value in rows)
        for chosen in (subset for size in range(2, len(rows) + 1) for subset in combinations(rows, size)):
            for order in permutations(chosen):
                ranks = {duration: iter(psi) for duration, psi in factors.items()}
                worst = max(worst, sum(next(ranks[duration]) * value for duration, value in order))
        assert values("loads", norm, **DEAD, **live(*rows))["q"] == pytest.approx((3 + worst) * KPA)


@pytest.mark.parametrize(("scheme", "M", "Q"), [("simple", 27, 18), ("fixed", 18, 18), ("cantilever", 108, 36)])
def test_forces_in_a_beam(scheme, M, Q):
    calculation = solve("loads", **DEAD, width=2, span=6, scheme=scheme)
    found = values_of(calculation)
    assert (found["M"], found["Q"]) == pytest.approx((M * 1e6, Q * 1e3))
    assert_legible_figures(calculation)


def test_a_column_carries_the_beams_on_its_area():
    beam = {"width": 3, "span": 6, "b": 250, "h": 500}
    column = {"area": 18, "floors": 3, "b_column": 300, "h_column": 300, "storey": 3}
    found = values("loads", **DEAD, **live(("short", 4, 1)), **beam, **column)
    own = 27.5 * (0.25 * 0.5 * 6 + 0.3 * 0.3 * 3)
    assert (found["N"], found["N_long"]) == pytest.approx((3e3 * (7 * 18 + own), 3e3 * (4 * 18 + own)))


def test_no_two_loads_are_explained_in_the_same_words():
    sheet = solve("loads", **DEAD, **live(("long", 1), ("short", 4, 1))).sheet
    meanings = [value.term.meaning for name, value in sheet.values.items() if name.startswith("v_")]
    assert len(set(meanings)) == len(meanings) == 6


def test_a_column_carries_its_floors_itself_and_the_roof():
    column = {"area": 30, "floors": 4, "b_column": 400, "h_column": 500, "storey": 3, "N_extra": 100}
    found = values("loads", **DEAD, **live(("short", 4, 1)), **column, gamma_n="0,95")
    assert found["N"] == pytest.approx((4 * 0.95 * (7 * 30 + 16.5) + 100) * 1e3)
    assert found["N_long"] == pytest.approx((4 * 0.95 * (4 * 30 + 16.5) + 100) * 1e3)
    assert found["q_n"] == pytest.approx(7 * KPA)


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        ({}, "layers"),
        ({"layers.2.t": 20}, "layers.2.weight"),
        ({"layers.1.name": "Пол"}, "layers.1.t"),
        ({"layers.1.weight": 20, "layers.1.g_n": 1}, "layers.1.g_n"),
        (DEAD | live(("short", 2, 3)), "live.1.v_long"),
        (DEAD | live(("long", 2, 1)), "live.1.v_long"),
        (DEAD | {"span": 6}, "width"),
        (DEAD | {"area": 20, "storey": 3}, "b_column"),
    ],
)
def test_incomplete_or_contradictory_input_is_refused_at_its_field(typed, field):
    with pytest.raises(Refused) as refusal:
        solve("loads", **typed)
    assert list(refusal.value.errors) == [field]


@pytest.mark.parametrize("norm", ["snip84", "sp63"])
@pytest.mark.parametrize("scheme", ["simple", "cantilever"])
def test_every_link_opens_its_calculator_with_the_right_forces(norm, scheme):
    problem = Problem.example(*registry.find("loads", norm)).changed({"scheme": scheme})
    loads = problem.solve()
    own = values_of(loads)
    service = {"M": own["M_n"], "M_long": own["M_n_long"], "h": 500}
    expected = {
        "bending-design": {"M": own["M"], "b": 250},
        "shear-design": {"Q": own["Q"], "q1": own["q1"]},
        "cracks": service,
        "deflection": service | {"span": 6000},
        "column-axial": {"N": own["N"], "N_long": own["N_long"], "l0": 3600},
    }
    for link in loads.sheet.of_type(Link):
        address = PageAddresses(problem).of_calculator(link.calculator, link.inputs)
        opened = problem_from(link.calculator, QueryDict(address.partition("?")[2])).solve()
        wanted = expected.pop(link.calculator)
        assert {name: opened.inputs.peek(name) for name in wanted} == pytest.approx(wanted, rel=1e-5)
    assert expected == {}
