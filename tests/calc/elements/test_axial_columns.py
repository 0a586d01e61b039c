"""Columns by the coefficient φ."""

import random
from itertools import pairwise

import pytest

from calc.elements.framework.problem import Problem
from calc.norms.snip84.axial import PHI_B_TABLES, PHI_SB_TABLES
from calc.sheet.items import Choice, Link
from tests.support import solve, values, values_of

COLUMN = {"b": 400, "h": 400, "a": 40, "concrete": "В25", "steel": "А-III"}


def test_a_column_that_falls_just_short():
    calculation = solve("column-axial", **COLUMN, N=2200, N_long=2200, l0=5.6, As_tot="4Ø20")
    found = values_of(calculation)
    assert [found["phi"], found["N_ult"]] == pytest.approx([0.842, 2144e3], rel=1e-3)
    assert not calculation.sheet.ok
    assert "4Ø22" in calculation.report.advice


def test_the_example_of_the_manual_to_sp63():
    found = values("column-axial", "sp63", **COLUMN, N=1980, N_long=1980, l0=6)
    assert [found["phi"], found["As_tot_req"]] == pytest.approx([0.83, 875], rel=1e-3)


@pytest.mark.parametrize(("N_long", "phi"), [(0, 0.85), (1000, 0.85), (1800, 0.7 / 0.9), (2000, 0.7)])
def test_sp63_holds_the_whole_force_and_its_long_part_to_their_own_coefficients(N_long, phi):
    assert values("column-axial", "sp63", **COLUMN, N=2000, N_long=N_long, l0=8)["phi"] == pytest.approx(phi)


@pytest.mark.parametrize(
    ("change", "phi_b", "phi_sb"),
    [
        ({"As_tot": "4Ø25"}, 0.815, 0.8625),
        ({"As_tot": "8Ø18"}, 0.815, 0.8625),
        ({"As_tot": "12Ø16"}, 0.815, 0.81),
        ({"As_tot": 2000, "intermediate": "many"}, 0.815, 0.81),
        ({"As_tot": "4Ø25", "a": 60}, 0.815, 0.81),
        ({"As_tot": "4Ø25", "concrete_kind": "light"}, 0.71, 0.835),
        ({"As_tot": "4Ø25", "h": 900}, 0.815, 0.8625),
    ],
)
def test_the_tables_are_read_between_rows_and_columns(change, phi_b, phi_sb):
    """At l0/h = 15 and Nl/N = 0,75 each value is the mean of four cells."""
    found = values("column-axial", **COLUMN | change, N=1000, N_long=750, l0=6)
    assert [found["phi_b"], found["phi_sb"]] == pytest.approx([phi_b, phi_sb])


def test_two_diameters_keep_a_column_within_the_greatest_percentage():
    sheet = solve("column-axial", **COLUMN, N=2900, l0=7.6).sheet
    assert sheet.ok
    assert sheet.of_type(Choice)[0].chosen == "4Ø32 + 4Ø22"


@pytest.mark.parametrize("change", [{"b": 900, "As_tot": "4Ø25"}, {"As_tot": "2Ø32"}])
def test_too_few_bars_fail(change):
    assert solve("column-axial", **COLUMN | {"As_tot": "4Ø25"}, N=500, l0=4).sheet.ok
    assert not solve("column-axial", **COLUMN | change, N=500, l0=4).sheet.ok


def test_no_coefficient_grows_with_slenderness_or_with_the_long_load():
    for table in [*PHI_B_TABLES.values(), *PHI_SB_TABLES.values()]:
        assert all(first >= second for line in (*table, *zip(*table, strict=True)) for first, second in pairwise(line))


@pytest.mark.parametrize("change", [{"l0": 7}, {"steel": "А-V"}, {"a": 80}, {"concrete": "В50"}])
@pytest.mark.parametrize(("As_tot", "target"), [("", "column-design"), ("4Ø20", "column-check")])
def test_outside_its_range_it_leads_to_the_eccentric_calculator(change, As_tot, target):
    given = COLUMN | {"b": 300, "N": 900, "N_long": 700, "l0": 4, "As_tot": As_tot} | change
    sheet = solve("column-axial", **given).sheet
    (link,) = sheet.of_type(Link)
    assert "неприменим" in sheet.failures[0]
    assert link.calculator == target
    found = values_of(Problem.named(target, "snip84", link.inputs).solve())
    assert [found[name] for name in ("N", "N_long", "b", "h", "l0")] == [900e3, 700e3, 400, 300, given["l0"] * 1000]


@pytest.mark.parametrize(
    ("sides", "bars", "face"), [((400, 400), "8Ø20", "3Ø20"), ((300, 600), "4Ø25 + 2Ø16", "2Ø25 + 1Ø16")]
)
def test_only_the_bars_of_the_wider_faces_are_carried_over(sides, bars, face):
    sheet = solve("column-axial", **COLUMN | dict(zip("bh", sides, strict=True)), N=900, l0=9, As_tot=bars).sheet
    assert sheet.of_type(Link)[0].inputs["As"] == face


@pytest.mark.parametrize(("norm", "steel"), [("snip84", "А-II"), ("snip84", "А-III"), ("sp63", "А500")])
def test_every_design_passes_its_own_check(norm, steel):
    rng = random.Random(steel)
    for _ in range(40):
        b, h = rng.randrange(250, 900, 50), rng.randrange(250, 900, 50)
        N = b * h * rng.uniform(0.003, 0.018)
        given = COLUMN | {"b": b, "h": h, "N": N, "N_long": rng.random() * N, "steel": steel}
        given["l0"] = rng.uniform(3, 20) * min(b, h) / 1000
        design = solve("column-axial", norm, **given)
        found = values_of(design)
        if found["As_tot_req"]:
            assert values("column-axial", norm, **given, As_tot=found["As_tot_req"])["N_ult"] == pytest.approx(N * 1e3)
        (choice,) = design.sheet.of_type(Choice)
        assert {check.name for check in design.sheet.checks if not check.holds} <= {"mu_max_adopted"}
        assert solve("column-axial", norm, **given, As_tot=choice.chosen).sheet.ok
        assert choice.accepts(choice.chosen) == ""
        assert choice.accepts("3Ø40")
