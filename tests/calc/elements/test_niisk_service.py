"""Chapters 1 and 3–5 against examples 3–5, and against the solver given the text's premises."""

import math

import numpy as np
import pytest
from pytest import approx

from calc.elements.framework import Refused
from calc.elements.framework.problem import Problem
from calc.elements.framework.registry import every_pair, find
from calc.mechanics.deformation import Diagram, Layer, LayeredSection, Strip, ultimate, under_load
from calc.sheet.items import Link
from tests.support import KGF, assert_legible_figures, assert_sound, solve, values, values_of

SHAPE = {"b": 16, "h": 100, "bf": 120, "hf": 10, "bf_t": 30, "hf_t": 16, "a": 6, "a_c": 5, "concrete": "М400"}
GIVEN = SHAPE | {"Es": 2e6, "Eb": 3.5e5, "Rbt_ser": 25, "gamma_pl": 1.75}
PLAIN = GIVEN | {"As": 52, "As_c": 13}
TENSIONED = GIVEN | {"tendon": "А-V", "Asp": 52, "Asp_c": 13}
STRIPS = [Strip(0, 100, 1200, 1200), Strip(100, 840, 160, 160), Strip(840, 1000, 300, 300)]
FLIPPED = [Strip(0, 160, 300, 300), Strip(160, 900, 160, 160), Strip(900, 1000, 1200, 1200)]
KGF_CM2, TF, TF_M = KGF / 100, 1e3 * KGF, 1e6 * KGF
ES, EB = 2e6 * KGF_CM2, 3.5e5 * KGF_CM2


def elastic(modulus):
    return Diagram.of([(1, modulus)], [(1, modulus)])


def cracked_state(strips, layers, modulus, N, depth, M):
    """Under a force at this depth and a moment. Concrete is elastic, with no tension."""
    section = LayeredSection(strips, Diagram.of([(0.1, 0.1 * modulus)], crush_limit=0.1), layers)
    state = under_load(section, M + N * (section.centroid - depth), N)
    return state.top[0] / state.curvature[0], state.curvature[0]


def test_example_3():
    found = values("cracks", "niisk79", P=256, e0p=25.2, M=100, **TENSIONED)
    assert [found[name] for name in ("A", "A_red", "y0", "W_red")] == approx([2864e2, 3235e2, 585, 74.1e6], rel=2e-3)
    assert found["M_crc"] == approx(155.7 * TF_M, rel=3e-3)
    assert found["a_crc_short"] == 0


def test_where_cracks_are_banned_their_formation_is_the_check():
    typed = TENSIONED | {"P": 256, "e0p": 25.2, "exposure": "no-cracks"}
    assert [solve("cracks", "niisk79", M=M, **typed).sheet.ok for M in (155, 157)] == [True, False]


def test_example_4():
    found = values("cracks", "niisk79", M=60, psi_b=1, perimeter=70.4, outer_row=2, **PLAIN)
    assert [found[name] for name in ("x0", "k1", "z", "k2", "k3")] == approx([269, 1.03, 886, 0.61, 0.42], rel=1e-2)
    assert found["a_crc_long"] == found["a_crc_short"] == approx(0.2085, rel=0.01)


def test_example_5():
    found = values("deflection", "niisk79", M=60, psi_b=1, span=20, gamma_creep=3.5, **PLAIN)
    names = ("x0", "I_cracked", "x_long_creep", "I_cracked_long", "curvature_short", "curvature_creep", "f")
    assert [found[name] for name in names] == approx([269, 2.68e10, 431, 5.61e10, 7.5e-7, 4.3e-7, 49.1], rel=0.012)


def test_the_short_term_width_adds_the_step_to_the_whole_load():
    def widths(M, M_long):
        return values("cracks", "niisk79", M=M, M_long=M_long, perimeter=70.4, **PLAIN)

    whole, lasting = widths(80, 80)["a_crc_long"] / 1.5, widths(60, 60)["a_crc_long"] / 1.5
    assert widths(80, 60)["a_crc_short"] == approx(whole + 0.5 * lasting)


@pytest.mark.parametrize(("P", "in_web"), [(395, False), (470, True)])
def test_the_plastic_zone_at_cracking_solves_equilibrium(P, in_web):
    """With no tension flange, as the text's formulas take one width for the whole plastic tension zone."""
    found = values("cracks", "niisk79", P=P, e0p=20, M=10, **TENSIONED | {"bf_t": "", "hf_t": ""})
    R, Rt = 225 * KGF_CM2, 25 * KGF_CM2
    concrete = Diagram.of([(R / EB, R)], [(Rt / EB, Rt)], 2 * Rt / EB)
    strips = [STRIPS[0], Strip(100, 1000, 160, 160)]
    state = ultimate(
        LayeredSection(strips, concrete, [Layer(940, 5200, elastic(ES)), Layer(50, 1300, elastic(ES))]), P * TF
    )
    plastic = 1 - R / EB / state.top[0]
    assert (plastic * state.top[0] / state.curvature[0] > 100) == in_web
    assert found["lambda"] == approx(plastic, rel=0.02)


@pytest.mark.parametrize(("M", "hf"), [(170, 10), (230, 10), (260, 40)])
def test_a_prestressed_cracked_section_solves_equilibrium(M, hf):
    typed = TENSIONED | {"hf": hf, "P": 200, "e0p": 25, "M": M, "span": 18, "gamma_creep": 3}
    found = values("deflection", "niisk79", **typed)
    strips = [Strip(0, 10 * hf, 1200, 1200), Strip(10 * hf, 1000, 160, 160)]

    def state(psi, modulus):
        layers = [Layer(940, 5200 * 0.9 / psi, elastic(ES)), Layer(50, 1300, elastic(ES))]
        return cracked_state(strips, layers, modulus, 200 * TF, 1000 - found["y0"] + 250, M * TF_M)

    (x0, short), (x, long) = state(found["psi_s"], EB), state(found["psi_s_creep"], EB / 3)
    assert (found["x0"], found["x_long_creep"]) == approx((x0, x), rel=1e-5)
    assert (found["curvature_short"], found["curvature_creep"]) == approx((short / 0.85, long - short), rel=1e-5)


def test_uncracked_creep_is_that_of_concrete_restrained_by_steel():
    """Free creep loads the section whose concrete has the modulus E/γ. The text keeps the centroid where it was."""
    found = values("deflection", "niisk79", P=256, P1=256, e0p=25, M=50, span=18, phi_creep=2, **TENSIONED)
    y = np.arange(0.5, 1000) - (1000 - found["y0"])
    widths = np.select([np.arange(1000) < 100, np.arange(1000) < 840], [1200, 160], 300)
    steel = ES * (5200 * (found["y0"] - 60) ** 2 + 1300 * (950 - found["y0"]) ** 2)
    stiffness = EB / 3 * widths @ y**2 + steel
    from_load = 50 * TF_M * y / found["I_red"]
    from_prestress = 256 * TF * (1 / found["A_red"] + 250 * y / found["I_red"])
    creep = [2 / 3 * (stress * widths) @ y / stiffness for stress in (from_load, from_prestress)]
    assert [found["curvature_creep"], found["curvature_camber_creep"]] == approx(creep, rel=1e-4)
    elastic_part = (5 / 48 * 50 * TF_M - 256 * TF * 250 / 8) / (0.85 * EB * found["I_red"])
    assert found["f"] == approx(18e3**2 * (elastic_part + 5 / 48 * creep[0] - creep[1] / 8), rel=1e-4)


TOP_CRACKED = GIVEN | {"tendon": "А-V", "Asp": 30, "As_c": "4Ø16", "P": 130, "P1": 170, "Rbp": 400}


def test_initial_cracks_close_under_the_moment_that_undoes_the_top_strain():
    found = values("cracks", "niisk79", M=50, **TOP_CRACKED)
    layers = [Layer(950, 256 * math.pi * 0.9 / found["psi_s_top"], elastic(ES)), Layer(60, 3000, elastic(ES))]
    x, curvature = cracked_state(FLIPPED, layers, EB, 170 * TF, 60, 0)
    x_bent, bent = cracked_state(FLIPPED, layers, EB, 0, 0, found["M_closing"])
    assert (found["x0_top"], found["x0_closing"]) == approx((x, x_bent), rel=1e-5)
    assert bent * (1000 - x_bent) == approx(curvature * (1000 - x), rel=1e-5)
    lost = found["W_red"] * EB * bent * x_bent - found["M_closing"]
    assert values("cracks", "niisk79", M=50, **TOP_CRACKED | {"P1": ""})["M_crc"] - found["M_crc"] == approx(lost)


def test_initial_cracks_widen_later_ones_and_add_curvature():
    for name, result, more in (("cracks", "a_crc_long", {"d": 20}), ("deflection", "f", {"span": 18})):
        with_them = values(name, "niisk79", M=170, **more, **TOP_CRACKED)
        without = values(name, "niisk79", M=170, **more, **TOP_CRACKED | {"M_lift": -60})
        assert "M_closing" not in without
        assert with_them[result] > without[result] > 0


def test_the_width_of_top_cracks():
    typed = SHAPE | {"tendon": "А-V", "Asp": 30, "As_c": "4Ø16", "sigma_sp1": 5600, "Rbp": 400, "curing": "natural"}
    calculation = solve("transfer-check", "niisk79", **typed)
    found = values_of(calculation)
    area, steel, moment, z = 286400 - 140 * 160, 256 * math.pi, found["M_top"], found["z"]
    k2 = (0.3 + 1100 * KGF_CM2 * steel * z / moment) / (1 + 2.3 * 1.9e6 / 3.3e5 * steel / area) ** 2
    assert found["a_crc_top"] == approx(3.4 * k2 * moment / (64 * math.pi * z * found["k3"] * 3.3e5 * KGF_CM2))
    assert_legible_figures(calculation)


BAR = {"b": 20, "h": 40, "a": 6, "concrete": "М300", "curing": "natural", "tendon": "А-V", "length": 10, "Rbp": 240}
FIRST = {"sigma_sp": 6000, "mix": "1-2", "air_humidity": 60}


def test_losses_with_the_tables_of_appendix_1():
    """The surface is 0,15 1/см, half-way between two rows."""
    found = values("prestress-losses", "niisk79", Asp=3, **BAR, **FIRST)
    phi, shrinkage = 2.9e5 * 9e-6 * 1.25 * 0.8 * 1.15, 33e-5 * 0.8 * 1.15
    assert (found["phi"], found["eps_shrinkage_final"]) == approx((phi, shrinkage))
    n = 1.9e6 / 2.9e5
    restraint = n * 3 * (1 + 14**2 / (40**2 / 12))
    eased = (800 + restraint) / (800 + restraint * (1 + phi))
    # The stress in the concrete at the tendon, from the plain section alone.
    stress = found["P1"] / 100 * (restraint / n / 3) / (800 + restraint)
    assert found["loss_shrinkage"] == approx(shrinkage * 1.9e6 * KGF_CM2 * eased)
    assert found["loss_creep"] == approx(n * stress * phi * eased)
    assert found["P"] == approx(300 * (found["sigma_sp1"] - found["loss_shrinkage"] - found["loss_creep"]))


def test_creep_is_nonlinear_above_two_fifths_of_the_strength():
    found = values("prestress-losses", "niisk79", Asp=10, gamma_creep=3, **BAR, **FIRST)
    stress = found["sigma_bp"] / KGF_CM2
    excess = np.interp(stress / 240, [0.5, 0.6, 0.7], [0.0015, 0.0025, 0.0035]) * stress
    assert 0.5 < stress / 240 < 0.7
    eased = (8e4 + found["restraint"]) / (8e4 + found["restraint"] * (3 + 4 * excess))
    assert found["loss_creep"] == approx(found["alpha"] * found["sigma_bp"] * (1 + excess) * found["phi"] * eased)
    assert not solve("prestress-losses", "niisk79", Asp=20, **BAR, **FIRST).sheet.ok


@pytest.mark.parametrize(
    ("growth", "share"), [("table", 0.5), ("slow", 1 - math.exp(-0.9)), ("fast", 1 - math.exp(-3.6))]
)
def test_growth_in_time(growth, share):
    found = values("prestress-losses", "niisk79", Asp=3, days=90, growth=growth, M_long=2, **BAR, **FIRST)
    assert found["phi"] == approx(share * found["phi_final"])
    assert found["loaded_days_load"] == 60
    assert found["loss_load_creep"] < 0


def test_the_links_from_the_losses_open_calculations():
    sheet = solve("prestress-losses", "niisk79", Asp="2Ø14", As_c="2Ø10", M_long=2, **BAR, **FIRST).sheet
    links = {link.calculator: link.inputs for link in sheet.of_type(Link)}
    assert set(links) == {"transfer-check", "prestressed-check", "cracks", "deflection"}
    for name, typed in links.items():
        more = {"cracks": {"M": "3"}, "deflection": {"M": "3", "span": "6"}}.get(name, {})
        assert Problem.named(name, "niisk79", {**typed, **more}).solve().sheet.answers


WEB = {"b": 20, "h": 60, "a": 4, "concrete": "М300", "As": "3Ø28", "stirrups": "2Ø8", "s": 10}


@pytest.mark.parametrize("span", [0.6, 1.5])
def test_inclined_cracks_form_when_the_principal_stress_reaches_the_strength(span):
    """τ² = R·(R + σy), with τ = Q/(1,5·b·x0), and σy from the load near the support and from the bent tendons."""
    found = values("inclined-cracks", "niisk79", Q=13, shear_span=span, P_bent=10, theta=30, **WEB)
    Q, R = found["Q_crc"], 15 * KGF_CM2
    sigma_y = 5 * TF / (200 * 300) + Q * max(560 - 500 * span, 0) / (200 * 560**2)
    assert (Q / (1.5 * 200 * found["x0"])) ** 2 == approx(R * (R + sigma_y))


def test_an_inclined_crack_is_wider_than_a_normal_one_by_the_slip_from_shear():
    calculation = solve("inclined-cracks", "niisk79", Q=13, shear_span=1.5, **WEB)
    found = values_of(calculation)
    normal = values("cracks", "niisk79", M=19.5, **{k: v for k, v in WEB.items() if k not in ("stirrups", "s")})
    static = 2e6 / 2.9e5 * 588 * math.pi * (found["y0"] - 40) + 200 * 40 * (found["y0"] - 20)
    slip = 13 * TF * static * 100 / (2 * found["I_red"] * 200) / (0.45 * 2.9e5 * KGF_CM2)
    assert found["a_crc_long"] == approx(normal["a_crc_long"] + 3.4 * 1.5 * slip)
    assert any("не предлагается" in warning for warning in calculation.sheet.warnings)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"M": 200}, "perimeter"),
        ({"P": ""}, "P"),
        ({"P1": 100}, "P1"),
        ({"P1": 300, "Rbp": 500}, "Rbp"),
        ({"e0p": 70}, "e0p"),
        ({"M": 200, "d": 20, "outer_row": 6}, "outer_row"),
    ],
)
def test_refusals(changes, field):
    with pytest.raises(Refused) as refusal:
        solve("cracks", "niisk79", **TENSIONED | {"M": 100, "P": 256, "e0p": 25} | changes)
    assert list(refusal.value.errors) == [field]


@pytest.mark.parametrize("name", sorted({each.name for each, norm in every_pair() if norm.name == "niisk79"}))
def test_a_problem_comes_over_from_the_default_norm(name):
    """The examples include a ribbed slab and a hollow-core one, with their steel typed as bars."""
    problem = Problem.example(*find(name)).under("niisk79")[0]
    # Unlike the norms, this method needs the main steel for shear.
    calculation = problem.changed({"As": "3Ø20"} if name == "shear-check" else {}).solve()
    assert_sound(calculation)
    assert_legible_figures(calculation)
    assert calculation.sheet.answers
