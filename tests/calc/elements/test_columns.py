"""Eccentric compression: reference problems, and properties checked against statics written out here."""

import math
import random

import pytest

from calc.elements.columns import figures
from calc.elements.framework import Refused
from calc.elements.framework.problem import Problem
from calc.elements.marking import mark
from calc.mechanics.bars import Spacing, rolled
from calc.mechanics.column_bars import face_options
from calc.sheet.items import Choice, Figure, Step
from tests.support import KGF, assert_legible_figures, solve, values, values_of

NORMS = {
    "snip84": (["В15", "В25", "В30", "В40", "В60"], ["А-I", "А-II", "А-III", "А-III", "А-IIIв", "А-IV", "А-VI"]),
    "sp63": (["В15", "В25", "В40", "В60"], ["А240", "А400", "А500", "А800"]),
    "snip75": (["М200", "М300", "М400", "М600"], ["А-II", "А-III", "А-IV"]),
}
COLUMN = {"b": 400, "h": 500, "a": 40, "l0": 6, "concrete": "В25", "steel": "А-III"}
STOCKY = COLUMN | {"l0": 1.5}


def approx(expected):
    return pytest.approx(expected, rel=1e-3)


def failed(calculation):
    return {check.name for check in calculation.sheet.checks if not check.holds}


def test_kubgau_problem_4():
    """The book prints Nкр = 1900 тс after two slips; these are its figures recomputed."""
    forces = {"N": 98, "M": 37.24, "N_long": 50, "M_long": 5}
    section = {"b": 40, "h": 60, "a": 4, "l0": 5.4, "As": "4Ø25", "As_c": "2Ø25"}
    calculation = solve("column-check", "snip75", **forces, **section, concrete="М300", gamma_b=1, steel="А-III")
    found = values_of(calculation)
    assert calculation.sheet.ok
    assert [found["phi_l"], found["eta"], found["x"]] == approx([1.287, 1.059, 243.3])
    assert [found["N_cr"], found["Ne"], found["M_ult"]] == approx([1764e3 * KGF, 64.91e6 * KGF, 74.95e6 * KGF])


@pytest.mark.parametrize(
    ("norm", "given", "expected"),
    [
        (
            "snip84",
            {"N": 1450, "M": 320, "N_long": 1015, "M_long": 160, "b": 400, "l0": 4.8, "concrete": "В15"},
            [30183e3, 1.0505, 444.05, 771.15e6, 904.03e6],
        ),
        (
            "sp63",
            {"N": 2320, "M": 340, "N_long": 1624, "M_long": 170, "b": 350, "l0": 6, "concrete": "В25"}
            | {"Rs": 350, "Rsc": 350},
            [25000e3, 1.1023, 439.14, 1070.8e6, 1172.6e6],
        ),
    ],
)
def test_small_eccentricity(norm, given, expected):
    found = values("column-check", norm, **given, h=700, a=50, As="3Ø25", steel="А-III")
    assert [found[name] for name in ("N_cr", "eta", "x", "Ne", "M_ult")] == approx(expected)


def test_symmetric_steel_with_large_eccentricity():
    # x = 800e3/(13,05·400) = 153,3; e = 400 + 210; As = 800e3·(610 − 460 + 76,6)/(365·420).
    found = values("column-design", **STOCKY, N=800, M=320)
    assert [found["eta"], found["x"], found["As_req"], found["As_c_req"]] == approx([1, 153.26, 1182.7, 1182.7])


def test_asymmetric_steel_uses_the_whole_compressed_zone():
    # ξR = 0,6036, αR = 0,4214; A′s = (1000e3·710 − 0,4214·13,05·400·460²)/(365·420); As from equilibrium.
    found = values("column-design", **STOCKY, N=1000, M=500, layout="asymmetric")
    assert [found["As_c_req"], found["As_req"]] == approx([1595.0, 2826.0])


@pytest.mark.parametrize("concrete", ["В25", "В50"])
def test_a_wholly_compressed_section(concrete):
    """Both faces are at or near Rsc, so the steel is a little more than uniform compression needs."""
    given = STOCKY | {"concrete": concrete, "N": 4500 if concrete == "В25" else 6300}
    found = values("column-design", **given)
    uniform = (found["N"] - found["Rb"] * 400 * 500) / 365 / 2
    assert found["x"] > found["h0"] * 0.97
    assert uniform < found["As_req"] < uniform + found["N"] * (500 / 30) / (365 * 420) * 1.1
    assert_equilibrium(values("column-check", **given, As=found["As_req"] + 1e-3))


def test_strong_concrete_takes_the_stress_of_the_far_steel_from_its_strain():
    found = values("column-check", **STOCKY | {"concrete": "В40"}, N=3000, M=150, As="3Ø20")
    omega = 0.85 - 0.008 * 19.8
    assert found["sigma_s"] == approx(500 / (1 - omega / 1.1) * (omega * 460 / found["x"] - 1))
    assert_equilibrium(found)


def test_marking_recognises_a_deflection_left_out():
    problem = Problem.named("column-check", "snip84", {name: str(text) for name, text in COLUMN.items()})
    marks = mark(problem.changed({"N": "1200", "M": "240", "As": "3Ø25"}), {"e": "410 мм", "Ne": "492 кН·м"})
    assert (marks["e"].cause, marks["Ne"].verdict) == ("eta_omitted", "carried")


def test_accidental_eccentricity_is_added_only_in_a_determinate_structure():
    given = COLUMN | {"N": 1000, "M": 100, "As": "3Ø22"}
    assert values("column-check", **given)["e0"] == approx(100)
    assert values("column-check", **given, structure="determinate")["e0"] == approx(100 + 500 / 30)
    assert values("column-check", **given | {"M": 1}, length=12)["e0"] == approx(20)


def test_reaching_the_critical_force_is_a_verdict_with_no_number_after_it():
    calculation = solve("column-check", **COLUMN | {"h": 300, "l0": 10}, N=1500, M=30, As="2Ø20")
    assert "теряет устойчивость" in calculation.sheet.failures[0]
    assert calculation.sheet.of_type(Step)[-1].name == "N_cr"
    assert "h" in [remedy.field for remedy in calculation.report.remedies]
    assert_legible_figures(calculation)


def test_a_force_beyond_uniform_compression_fails():
    calculation = solve("column-check", **STOCKY, N=3600, As="2Ø20")
    assert values_of(calculation)["N_squash"] == approx(13.05 * 400 * 500 + 365 * 1256.6)
    assert {"squash", "strength"} <= failed(calculation)


@pytest.mark.parametrize("M", [0, 70])
def test_the_face_with_less_steel_can_crush_first(M):
    """About A′s the section resists 13,05·400·500·210 + 365·226·420 = 583 кН·м, and 3900 кН acts 192 mm or more off."""
    calculation = solve("column-check", **STOCKY, N=3900, M=M, As="2Ø12", As_c="4Ø36", l0_y=1)
    assert failed(calculation) == {"strength_far"}


def test_a_narrow_column_fails_out_of_plane_and_its_design_allows_for_that():
    given = COLUMN | {"b": 250, "h": 600, "l0": 5.5, "N": 1550, "M": 60}
    assert failed(solve("column-check", **given, As="2Ø16")) == {"strength_y"}
    design = solve("column-design", **given)
    found = values_of(design)
    assert design.sheet.ok
    assert found["As_req"] == 0
    assert found["As_adopted"] + found["As_c_adopted"] >= found["As_tot_req_y"] > 804


def test_prestress_stiffens_the_column_and_weakens_its_compressed_steel():
    given = COLUMN | {"N": 600, "M": 150, "As": "3Ø20", "steel": "А-V"}
    plain, tensioned = values("column-check", **given), values("column-check", **given, sigma_sp=500)
    area = 6 * math.pi * 100
    sigma_bp = 0.9 * 500 * area / (400 * 500 + 190 / 30 * area)
    assert tensioned["phi_p"] == approx(1 + 12 * sigma_bp / 14.5 * 250 / 500)
    assert tensioned["sigma_sc"] == approx(500 - 1.1 * 500)
    assert tensioned["N_cr"] > plain["N_cr"]
    assert tensioned["M_ult"] < plain["M_ult"]
    assert values("column-check", **given, sigma_bp=4)["phi_p"] == approx(1 + 12 * 4 / 14.5 * 0.5)


@pytest.mark.parametrize(
    ("norm", "l0", "mu_min"),
    [
        ("snip84", 2, 0.0005),
        ("snip84", 4, 0.001),
        ("snip84", 9, 0.002),
        ("snip84", 13, 0.0025),
        ("sp63", 7.506, 0.00175),
    ],
)
def test_the_least_steel_grows_with_slenderness(norm, l0, mu_min):
    found = values("column-design", norm, **COLUMN | {"l0": l0, "l0_y": 1}, N=100, M=5)
    assert found["As_min"] == approx(mu_min * 400 * 460)


def test_the_thickest_and_the_thinnest_bar_are_explained_apart():
    steps = {step.name: step for step in solve("column-check", **COLUMN, N=500, As="2Ø25 + 1Ø16").sheet.of_type(Step)}
    d_max, d_min = (steps[name].expr.arguments[0].right for name in ("d_sw_min", "s_max"))
    assert [(d.value, d.term.meaning.split()[0]) for d in (d_max, d_min)] == [(25, "наибольший"), (16, "наименьший")]


@pytest.mark.parametrize(
    ("norm", "bars", "cage", "pitch"),
    [
        ("snip84", "3Ø20", "welded", 400),
        ("snip84", "3Ø20", "tied", 300),
        ("snip84", "4Ø32", "welded", 300),
        ("sp63", "3Ø20", "welded", 300),
    ],
)
def test_the_pitch_of_ties(norm, bars, cage, pitch):
    assert values("column-check", norm, **COLUMN, N=500, As=bars, cage=cage)["s"] == pitch


def test_own_bars_that_are_too_weak_fail():
    calculation = solve("column-design", **COLUMN, N=900, M=260, bars="2Ø16")
    assert failed(calculation) == {"strength_adopted"}


HEAVY = {"N": 6600, "N_long": 4620, "b": 500, "h": 600, "l0": 8, "concrete": "В40", "steel": "А240", "gamma_b": 1}


def test_a_bar_on_the_axis_takes_no_stiffness_from_the_corner_bars():
    two, three = (solve("column-check", "sp63", **HEAVY, a=60, As=bars) for bars in ("2Ø40", "3Ø40"))
    assert [values_of(each)["I_s_y"] for each in (two, three)] == approx([4 * 1256.6 * 190**2] * 2)
    assert three.sheet.utilisation < two.sheet.utilisation
    assert two.sheet.answers[-1] == "из плоскости момента"


@pytest.mark.parametrize("norm", NORMS)
def test_more_bars_never_weaken_a_column_out_of_plane(norm):
    rng = random.Random(norm)
    for _ in range(4):
        given = random_column(rng, norm) | {"b": "450 мм", "h": "600 мм", "a": "50 мм", "M": "", "M_long": ""}
        given |= {"N": f"{rng.uniform(1500, 4000):.0f} кН", "N_long": "", "l0": f"{rng.uniform(2, 7):.1f} м"}
        uses = []
        for count in range(2, 6):
            sheet = Problem.named("column-check", norm, given | {"As": f"{count}Ø25"}).solve().sheet
            shares = [check.utilisation for check in sheet.checks if check.name.endswith("_y")]
            uses.append(max(shares, default=math.inf))
        assert uses == sorted(uses, reverse=True) or uses == pytest.approx(sorted(uses, reverse=True)), given


def test_a_design_says_when_the_other_plane_governs():
    sheet = solve("column-design", "sp63", **HEAVY, a=50).sheet
    assert sheet.ok
    assert "из плоскости" in sheet.conclusions[0]
    assert "A_s,tot" in sheet.answers[1]


def test_the_least_steel_follows_the_more_slender_plane():
    """λ is 47 in the plane of the moment and 90 across it."""
    calculation = solve("column-design", "sp63", **COLUMN | {"b": 250, "h": 480, "l0": 6.5}, N=300, M=20)
    assert values_of(calculation)["As_min"] == approx(0.0025 * 250 * 440)
    assert "конструктивным" in calculation.sheet.conclusions[0]


def test_given_bars_must_stand_in_the_corners_and_near_enough():
    wide = solve("column-check", **COLUMN | {"b": 900}, N=500, M=20, As="2Ø25")
    assert (failed(wide), values_of(wide)["bar_pitch"]) == ({"bar_pitch"}, approx(820))
    assert "в каждом углу" in solve("column-check", **COLUMN, N=500, M=20, As="1Ø25").sheet.failures[0]


@pytest.mark.parametrize(
    ("calculator", "given", "field"),
    [
        ("column-check", {"l0": 4, "a": 15, "As": "2Ø32"}, "a"),
        ("column-check", {"l0": 4, "a": 15, "As": "2Ø12", "As_c": "2Ø32"}, "a"),
        ("column-check", {"l0": 4, "a_c": 15, "As": "2Ø32"}, "a_c"),
        ("column-axial", {"l0": 4, "a": 15, "As_tot": "4Ø32"}, "a"),
        ("tension-check", {"a": 15, "As": "2Ø32", "M": 200}, "a"),
        ("tension-check", {"a": 15, "As_tot": "4Ø32"}, "a"),
    ],
)
def test_bars_that_stick_out_of_the_concrete_are_refused(calculator, given, field):
    with pytest.raises(Refused) as refusal:
        solve(calculator, **{name: COLUMN[name] for name in COLUMN.keys() - {"l0"}} | given, N=500)
    assert list(refusal.value.errors) == [field]


@pytest.mark.parametrize(("area", "bars"), [(440, "2Ø18"), (670, "2Ø22"), (200, "2Ø12")])
def test_a_column_takes_few_thick_bars(area, bars):
    assert str(face_options(area, rolled(12, 40), 400, Spacing(20, 50))[0]) == bars


def test_a_long_moment_of_the_opposite_sign_is_left_out_with_advice():
    opposite = solve("column-check", **COLUMN, N=500, M=60, M_long=-90, As="2Ø25")
    assert values_of(opposite)["phi_l"] == approx(1 + 500 * 0.21 / (60 + 500 * 0.21))
    assert "другую грань" in opposite.sheet.warnings[0]


def random_column(rng, norm, nearly_axial=False):
    """From a trace of load to more than the concrete carries, and from no moment to nearly pure bending."""
    concretes, steels = NORMS[norm]
    b, h = rng.randrange(200, 700, 50), rng.randrange(250, 1000, 50)
    concrete = rng.choice(concretes)
    Rb = 0.5 * float(concrete[1:]) * (0.08 if norm == "snip75" else 1)
    N = Rb * b * h * rng.choice([rng.uniform(0.02, 0.6), rng.uniform(0.5, 1.6)])
    M = N * h * rng.choice([0, rng.uniform(0, 0.08), rng.uniform(0, 0.3), rng.uniform(0, 0.3) * Rb * b * h / N])
    if nearly_axial:
        N = Rb * b * h * rng.uniform(1.1, 1.7)
        M = N * h * rng.uniform(0.02, 0.05)
    share = rng.random()
    return {
        "N": f"{N:.0f} Н",
        "M": f"{M:.0f} Н·мм",
        "N_long": f"{share * N:.0f} Н",
        "M_long": f"{share * M:.0f} Н·мм",
        "b": f"{b} мм",
        "h": f"{h} мм",
        "a": f"{rng.choice([30, 40, 50, 60])} мм",
        "l0": f"{rng.uniform(2, 8 if nearly_axial else 24) * min(b, h):.0f} мм",
        "structure": rng.choice(["determinate", "indeterminate"]),
        "gamma_b": rng.choice(["0,9", "1,1"]),
        "concrete": concrete,
        "steel": rng.choice(steels),
    }


def assert_equilibrium(found):
    """Some admissible stresses carry N, and resist at least M_ult about As."""
    N, x, h, h0, Rs, Rsc, As = (found[name] for name in ("N", "x", "h", "h0", "Rs", "Rsc", "As"))
    assert 0 <= x <= h
    concrete = found["Rb"] * found["b"] * x
    top = (found["M_ult"] - concrete * (h0 - x / 2)) / (h0 - found["a_c"])
    assert -1e-6 * N <= top <= Rsc * found["As_c"] + 1e-6 * N
    stress = (concrete + top - N) / As
    assert -Rsc * (1 + 1e-6) <= stress <= Rs * (1 + 1e-6)
    if x <= found["xi_R"] * h0:
        assert stress == pytest.approx(Rs)
    elif x < h:
        assert stress == pytest.approx(found["sigma_s"], abs=1e-3)


@pytest.mark.parametrize("layout", ["symmetric", "asymmetric"])
@pytest.mark.parametrize("norm", NORMS)
def test_every_design_passes_its_own_check(norm, layout, count=16):
    rng, depths = random.Random(f"{norm} {layout}"), []
    for index in range(count):
        given = random_column(rng, norm, nearly_axial=index % 4 == 0)
        if layout == "asymmetric":
            given["a_c"] = f"{rng.choice([30, 40, 60])} мм"
        design = solve("column-design", norm, **given, layout=layout)
        found = values_of(design)
        if "As_req" not in found:
            assert "устойчивость" in design.sheet.failures[0], given
            continue
        levels = {name: f"{found['a_even']} мм" for name in ("a", "a_c") if "a_even" in found}
        areas = {name: max(found[f"{name}_req"], found["As_min"]) for name in ("As", "As_c")}
        if sum(areas.values()) > 0.1 * found["b"] * found["h"]:
            assert not design.sheet.ok
            continue

        def checked(factor, given=given | levels, areas=areas):
            steel = {name: f"{factor * area} мм²" for name, area in areas.items()}
            return Problem.named("column-check", norm, given | steel).solve()

        exact = checked(1 + 1e-6)
        assert failed(exact) <= {"strength_y", "squash_y"}, given
        assert_equilibrium(values_of(exact))
        depths.append(values_of(exact)["x"] / found["h0"])
        if max(areas.values()) > 1.05 * found["As_min"] and depths[-1] * found["h0"] > 2 * found["a_c"]:
            assert not checked(0.96).sheet.ok, given
        if "As_adopted" in found:
            assert failed(design) <= {"mu_max_adopted"}, given
            bars = [choice.chosen for choice in design.sheet.of_type(Choice)]
            levels |= {name: f"{found[name + '_adopted']} мм" for name in ("a", "a_c") if "a_adopted" in found}
            assert solve("column-check", norm, **given | levels, As=bars[0], As_c=bars[-1]).sheet.ok, given
    assert min(depths) < 0.4
    assert max(depths) > 0.9


@pytest.mark.parametrize("norm", NORMS)
def test_the_load_lies_inside_the_curve_exactly_when_the_check_holds(norm, monkeypatch, count=15):
    curves, original = [], figures.capacity_curve
    monkeypatch.setattr(figures, "capacity_curve", lambda *given: curves.append(original(*given)) or curves[-1])
    rng, verdicts = random.Random(norm), set()
    for _ in range(count):
        calculation = solve("column-check", norm, **random_column(rng, norm), As="3Ø25", As_c="2Ø20")
        found = values_of(calculation)
        for figure in calculation.sheet.of_type(Figure)[1:]:
            figure.draw({})
            reach = max((M for M, N in curves[-1] if found["N"] == N), default=-math.inf)
            verdicts.add(inside := found["N"] * found["e0"] * found["eta"] <= reach)
            assert inside == failed(calculation).isdisjoint({"strength", "squash"})
    assert verdicts == {True, False}


MESHES = {"mesh_steel": "А-III", "mesh_d": 8, "l_x": 350, "l_y": 350, "n_x": 7, "n_y": 7, "mesh_s": 100}
CONFINED = COLUMN | MESHES | {"h": 400, "a": 45, "l0": 3.3, "As": "2Ø25", "N": 3200}


def test_meshes_raise_the_strength_of_the_core():
    # μxy = 14·50,27·350/(350²·100) = 0,02011; ψ = 0,02011·355/23,05 = 0,3097; φ = 1,853.
    calculation = solve("column-confined", **CONFINED)
    found = values_of(calculation)
    assert [found["mu_xy"], found["phi_xy"], found["Rb_red"]] == approx([0.020106, 1.8530, 13.05 + 13.226])
    x = found["x"]
    assert found["M_ult"] == approx(26.276 * 350 * x * (330 - x / 2) + 365 * 981.7 * 310)
    assert calculation.sheet.ok
    assert not solve("column-check", **{name: CONFINED[name] for name in CONFINED.keys() - MESHES.keys()}).sheet.ok


@pytest.mark.parametrize(("N", "warned"), [(3200, False), (4300, True)])
def test_a_cover_that_is_likely_to_spall_is_warned_of(N, warned):
    """In service the whole section carries at most 18,5·400² + 365·1963 = 3677 кН, and 4300/1,1 = 3909."""
    meshes = {"mesh_d": 14, "l_x": 360, "l_y": 360, "n_x": 8, "n_y": 8, "mesh_s": 60}
    sheet = solve("column-confined", **CONFINED | meshes | {"N": N, "l0": 2}).sheet
    assert any("отколоться" in warning for warning in sheet.warnings) == warned


@pytest.mark.parametrize("change", [{"l0": 6, "N": 1500}, {"N": 200, "M": 100}])
def test_meshes_are_left_out_of_a_slender_or_mostly_bent_column(change):
    given = CONFINED | change
    calculation = solve("column-confined", **given)
    plain = values("column-check", **{name: given[name] for name in given.keys() - MESHES.keys()})
    assert any("Сетки не учтены" in warning for warning in calculation.sheet.warnings)
    assert values_of(calculation)["M_ult"] == plain["M_ult"]
