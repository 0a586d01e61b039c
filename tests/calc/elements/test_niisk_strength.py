"""The closed formulas of chapter 2 against example 2, and against equilibrium solved with the text's diagrams."""

import math
import random

import pytest
from pytest import approx

from calc.elements.framework import Refused
from calc.elements.framework.problem import Problem
from calc.mechanics.deformation import Diagram, Layer, LayeredSection, Strip, ultimate
from tests.support import KGF, assert_sound, solve, values, values_of

BEAM = {"b": 16, "h": 100, "bf": 120, "hf": 10, "bf_t": 30, "hf_t": 16, "a": 6, "a_c": 5, "concrete": "М400"}
# In кгс and см, like everything in this file. Mark: Rпр, E. Class: Rа, Eа, εр, the greatest mа4.
CONCRETE = {"М200": (90, 150e3), "М300": (135, 182e3), "М400": (175, 205e3), "М600": (245, 242e3)}
STEEL = {
    "А-III": (3400, 2e6, 0.02, 1),
    "А-IV": (5000, 2e6, 0.02, 1.4),
    "А-V": (6400, 1.9e6, 0.02, 1.3),
    "К-7": (10600, 1.8e6, 0.01, 1.3),
}


def concrete(mark):
    R, E = CONCRETE[mark]
    return Diagram.of([(R / E, R)], crush_limit=R / E / (0.18 + 0.00075 * R))


def steel(name, factor=1, ruptures=True):
    Ra, Ea, rupture, most = STEEL[name]
    Ra *= factor
    knots = [(0.8 * Ra / Ea, 0.8 * Ra), (Ra / Ea + 0.002, Ra)] if most > 1 else [(Ra / Ea, Ra)]
    return Diagram.of([(1, Ea)], knots, rupture if ruptures else math.inf)


def elastic_plastic(name):
    Ra, Ea, *_ = STEEL[name]
    return Diagram.of([(Ra / Ea, Ra)], [(Ra / Ea, Ra)])


def drawn(rng):
    b, h, tendon = rng.randint(10, 40), rng.randint(30, 120), rng.choice(list(STEEL))
    typed = {
        "b": b,
        "h": h,
        "a": 4,
        "a_c": rng.choice([2, 4]),
        "concrete": rng.choice(list(CONCRETE)),
        "tendon": tendon,
    }
    if rng.random() < 0.7:
        typed |= {"bf": b + rng.randint(5, 100), "hf": rng.choice([rng.randint(3, h // 5), h // 2])}
    if rng.random() < 0.4:
        typed |= {"bf_t": b + rng.randint(5, 30), "hf_t": rng.randint(6, h // 4)}
    typed["Asp"] = round(b * h * 30 / STEEL[tendon][0] * 10 ** rng.uniform(-1.1, 0.9), 2)
    for name in ("Asp_c", "As", "As_c"):
        if rng.random() < 0.35:
            typed[name] = round(typed["Asp"] * rng.uniform(0.05, 0.4), 2)
    return typed, rng.choice([0, round(STEEL[tendon][0] * rng.uniform(0.3, 0.95))])


def strips(typed, flipped=False):
    b, h = typed["b"], typed["h"]
    flanges = [(typed.get("bf", b), typed.get("hf", 1)), (typed.get("bf_t", b), typed.get("hf_t", 1))]
    (b1, t1), (b2, t2) = flanges[:: -1 if flipped else 1]
    return [Strip(0, t1, b1, b1), Strip(t1, h - t2, b, b), Strip(h - t2, h, b2, b2)]


def failure(typed, prestress, factor=1):
    tendon, h0, a_c = typed["tendon"], typed["h"] - typed["a"], typed["a_c"]
    prestrain = prestress / STEEL[tendon][1]
    layers = [
        Layer(h0, typed["Asp"], steel(tendon, factor), prestrain),
        Layer(a_c, typed.get("Asp_c", 0), elastic_plastic(tendon), prestrain),
        Layer(h0, typed.get("As", 0), elastic_plastic("А-III")),
        Layer(a_c, typed.get("As_c", 0), elastic_plastic("А-III")),
    ]
    state = ultimate(LayeredSection(strips(typed), concrete(typed["concrete"]), layers))
    return state.top[0] / state.curvature[0], state.M[0]


def sampled(rng, calculator, **typed):
    """Its results. Checking the printed lines is slow, so only some calculations have it done."""
    calculation = Problem.named(calculator, "niisk79", {name: str(text) for name, text in typed.items()}).solve()
    if rng.random() < 0.1:
        assert_sound(calculation)
    return values_of(calculation)


def test_example_2():
    tendons = {"tendon": "А-V", "Asp": 52, "Asp_c": 13, "sigma_sp": 6800, "sigma_sp_c": 6800, "Es": 2e6}
    found = values("prestressed-check", "niisk79", gamma_b=1, **BEAM, **tendons)
    assert found["failure_case"] == 3
    assert (found["x"], found["M_ult"]) == approx((663, 245.2e6 * KGF), rel=1e-3)
    assert [found[name] for name in ("x_12", "x_23", "x_34")] == approx([134, 568, 1353], rel=6e-3)
    assert (found["n_02"], found["sigma_sc"]) == approx((2.37, -1708 * KGF / 100), rel=2e-2)


def test_the_closed_formulas_solve_equilibrium_in_every_case():
    rng, met = random.Random(2), set()
    for _ in range(500):
        typed, prestress = drawn(rng)
        found = sampled(rng, "prestressed-check", gamma_b=1, sigma_sp=prestress, sigma_sp_c=prestress, **typed)
        x, M = failure(typed, prestress)
        Ra, Ea, _, most = STEEL[typed["tendon"]]
        crush = concrete(typed["concrete"]).crush_limit
        x_23 = (typed["h"] - 4) * crush / (crush + (Ra - prestress) / Ea + 0.002)
        if most > 1 and x < x_23:
            x, M = failure(typed, prestress, most - (most - 1) * x / x_23)
        if "M_ult" not in found:
            assert not 0 < x < typed["h"] - typed.get("hf_t", 0)
            continue
        assert (found["x"], found["M_ult"]) == approx((10 * x, 10 * KGF * M), rel=1e-6), typed
        plastic = 0 if "sigma_b" in found else found.get("lambda", found["lambda_limit"])
        zone = sum(depth > typed.get("hf", math.inf) for depth in (x, plastic * x))
        met |= {(found["failure_case"], zone), *({"sigma_b", "sigma_s_c_elastic", "gamma_s6"} & set(found))}
    variants = {(case, zone) for case in (1, 2, 3, 4) for zone in (0, 1, 2)}
    assert met >= variants | {"sigma_b", "sigma_s_c_elastic", "gamma_s6"}


def test_a_plain_beam_in_the_second_case():
    """(2.33) and (2.20) for a rectangle."""
    plastic = 0.82 - 0.00075 * 135
    x = 3400 * 20 / (0.5 * (1 + plastic) * 135 * 30)
    M = 0.5 * 135 * 30 * x * ((1 + plastic) * 55 - x * (1 + plastic + plastic**2) / 3)
    found = values("bending-check", "niisk79", b=30, h=60, a=5, As=20, concrete="М300", gamma_b=1, steel="А-III")
    assert (found["failure_case"], found["M_ult"]) == approx((2, 10 * KGF * M))


def test_welds_limit_the_factor_of_high_strength_steel():
    typed = {**BEAM, "tendon": "А-V", "Asp": 10, "sigma_sp": 4000}
    assert values("prestressed-check", "niisk79", **typed)["gamma_s6"] > 1.2
    assert values("prestressed-check", "niisk79", welds="yes", **typed)["gamma_s6"] == 1.1


def test_strength_at_transfer_solves_equilibrium():
    rng, met = random.Random(3), set()
    for _ in range(200):
        (typed, _), tensioning = drawn(rng), rng.choice(["stops", "concrete"])
        typed.pop("As_c", None)
        typed |= {
            "Asp": round(typed["Asp"] * 0.8, 2),
            "Asp_c": round(typed["Asp"] * rng.choice([0, 0.2, 1]), 2),
            "concrete": "М600",
            "curing": "natural",
            "perimeter_top": 10,
        }
        tendon, mark = typed["tendon"], rng.choice(list(CONCRETE))
        Ra, Ea, *_ = STEEL[tendon]
        stress, top_stress = round(0.8 * Ra), round(Ra * rng.choice([0.05, 0.7]))
        stresses = {"sigma_sp1": stress, "sigma_sp1_c": top_stress}
        found = sampled(rng, "transfer-check", Rbp=mark[1:], tensioning=tensioning, **stresses, **typed)
        if "M_ult" not in found:
            continue
        h0, N = typed["h"] - typed["a_c"] * bool(typed["Asp_c"]), stress * typed["Asp"]
        layers = [
            Layer(4, typed["Asp"] * (tensioning == "stops"), Diagram.of([(1, Ea)], [(1, Ea)])),
            Layer(4, typed.get("As", 0), elastic_plastic("А-III")),
            Layer(h0, typed["Asp_c"], steel(tendon, ruptures=False), top_stress / Ea),
        ]
        section = LayeredSection(strips(typed, flipped=True), concrete(mark), layers)
        M = ultimate(section, N).M[0] + N * (h0 - section.centroid)
        assert (found["M_ult"], found["Ne"]) == approx((10 * KGF * M, 10 * KGF * N * (h0 - 4)), rel=1e-6), typed
        met.add(found["failure_case"])
    assert met == {2, 3, 4}


def test_a_tendon_that_has_yielded_is_refused():
    with pytest.raises(Refused) as refusal:
        solve("prestressed-check", "niisk79", **BEAM, tendon="А-III", Asp=10, sigma_sp=3400)
    assert list(refusal.value.errors) == ["sigma_sp"]


WEB = {"b": 25, "h": 50, "a": 5, "concrete": "М300", "gamma_b": 1, "As": 15, "stirrups": "1 см²", "s": 15}


def test_the_two_blocks_are_in_equilibrium():
    """The moment of the whole section, the strains of the lower block, and that block's own moments."""
    found = values("shear-check", "niisk79", Q=10, shear_span=1.9, **WEB)
    x, upper, c = found["x"] / 10, found["x_upper"] / 10, found["c_free"] / 10
    assert upper > 0
    assert 0.8 * 45 * 135 * 25 * (x + upper) / 2 == approx(19e5)
    assert approx(2 * 2e6 / 182e3 * 135 * (45 - x) / (x - upper)) == 19e5 / (0.8 * 45 * 15)
    R_shear, q = 2.5 * 10 * (1 + 5 * 10e3 / (25 * 45) * (1 - upper / 45) / 135), 1700 / 15
    lower = 0.7 * R_shear * 25 * (x - upper)
    assert q * c**2 / 2 + lower * c == approx(0.7 * 45 * 135 * 25 * (x - upper) / 2)
    assert found["Q_ult"] == approx(KGF * (q * max(c, 45) + lower + 0.35 * R_shear * 25 * upper))


def test_a_uniform_load_is_checked_at_the_quarter_of_the_span():
    found = values("shear-check", "niisk79", Q=12, q1=4, **WEB)
    assert (found["shear_span"], found["M_section"]) == approx((1500, 0.75 * 4 * 36 / 8 * 1e6 * KGF))
    assert found["Q_ult"] == approx(found["Q_b"] + found["Q_sw"] + 6e3 * KGF)


def test_a_beam_that_the_text_would_exempt_is_still_checked():
    calculation = solve(
        "shear-check", "niisk79", Q=35, shear_span=0.45, **WEB | {"stirrups": "", "s": "", "As": 5 * 15}
    )
    assert values_of(calculation)["x_upper"] == 0
    assert [check.name for check in calculation.sheet.checks] == ["strip", "shear", "shear_by_norm"]


def test_a_beam_that_the_norm_fails_does_not_pass():
    sheet = solve("shear-check", "niisk79", Q=10, q1=4, **WEB | {"stirrups": "", "s": ""}).sheet
    assert [check.holds for check in sheet.checks] == [True, True, False]


def test_bent_bars_lift_what_the_crack_crosses():
    found = values("shear-check", "niisk79", Q=10, shear_span=1.9, As_inc=2, s_inc=40, **WEB)
    crossed = (found["c"] + 450 - found["x_upper"] / 2) / 400
    assert found["Q_sw"] == approx(KGF * (1700 * found["c"] / 150 + crossed * 2700 * 2 * 0.5**0.5))


def test_the_strut_gains_nothing_above_mark_400():
    found = values("shear-check", "niisk79", Q=10, shear_span=1, **WEB | {"concrete": "М600"})
    assert found["Q_strip"] == approx(0.35 * 175 * 25 * 45 * KGF)
