"""`cracks` and `deflection`."""

import math
import random
from itertools import pairwise

import pytest

from calc.elements.framework import Refused
from calc.elements.framework.problem import Problem
from calc.elements.service.spans import SCHEMES
from calc.mechanics import terms as t
from calc.mechanics.section import Flange, Shape
from calc.norms.snip84.cracks import RULES as CRACKS_84
from calc.sheet import Value
from tests.support import solve, values, values_of

approx = pytest.approx
NORMS = ["snip84", "sp63"]
BEAM = {"b": 250, "h": 550, "a": 40, "As": "3Ø22", "concrete": "В25"}
TEE = {"b": 170, "h": 350, "a": 40, "bf": 700, "hf": 40, "concrete": "В30", "tendon": "А-V", "Asp": "2Ø20", "P": 250}


def root(function, low, high, halvings=40):
    for _ in range(halvings):
        middle = (low + high) / 2
        low, high = (middle, high) if (function(middle) > 0) == (function(low) > 0) else (low, middle)
    return low


def test_the_footing_slab_of_the_manual_to_sp_52_101():
    """It prints 0,20 mm, with the steel left out of Mcrc."""
    found = values("cracks", "sp63", M=60, M_long=50, b=1150, h=300, a=42, As="6Ø14", concrete="В15", steel="А400")
    assert found["a_crc_long"] == approx(0.195, rel=0.05)


def test_the_slab_of_the_manual_to_snip_84():
    """The verification of ЛИРА quotes the slab, M = 8,4 кН·м at 7 кН/м, and 13,5 mm.

    It does not give the long share of the load. 6 кН/м is the manual's as a model recalls it.
    """
    slab = {"b": 1000, "h": 120, "a": 15, "As": 393, "steel": "А-II", "concrete": "В25", "curing": "heat"}
    assert values("deflection", **slab, M=8.4, M_long=7.2, loads="long", span=3.1)["f"] == approx(13.5, rel=0.06)


def test_snip84_width_of_a_plain_beam():
    found, As = values("cracks", **BEAM, M=130, M_long=100), 3 * math.pi * 121
    mu = As / (250 * 510)

    def width(M):
        xi = 1 / (1.8 + (1 + 5 * M / (250 * 510**2 * 18.5)) / (10 * mu * 20 / 3))
        return M / (As * 510 * (1 - xi / 2)) / 2e5 * 20 * (3.5 - 100 * mu) * 22 ** (1 / 3)

    long = (1.6 - 15 * mu) * width(100e6)
    assert (found["a_crc_long"], found["a_crc_short"]) == approx((long, long + width(130e6) - width(100e6)))


def test_snip84_width_and_curvature_of_a_prestressed_tee():
    given = TEE | {"M": 105, "M_long": 90, "e0p": 150, "gamma_sp": 0.9}
    cracks, bent = values("cracks", **given), values("deflection", **given, span=6, sigma_sb=110, sigma_sb_c=40)
    A, y0, I, As, P, h0 = cracks["A_red"], cracks["y0"], cracks["I_red"], 200 * math.pi, 250e3, 310
    phi = min(1.6 - (P / A + (105e6 - P * 150) * (350 - y0) / I) / 22, 1)
    M_rp, tensile, e_sp = P * (150 + phi * I / y0 / A), 1.8 * 1.75 * I / y0, y0 - 190
    assert cracks["M_crc"] == approx(tensile + 0.9 * M_rp)
    mu, phi_f = As / (170 * h0), 530 * 40 / (170 * h0)

    def zone(M):
        e = (M / P + e_sp) / h0
        spread = 1 + 5 * (e * P / (170 * h0 * 22) + phi_f * (1 - 20 / h0))
        xi = 1 / (1.8 + spread / (10 * mu * 190 / 32.5)) + (1.5 + phi_f) / (11.5 * e - 5)
        return e, xi, h0 * (1 - (phi_f * 40 / h0 + xi**2) / (2 * (phi_f + xi)))

    def curvature(M, nu, phi_ls):
        (e, xi, z), m = zone(M), min(tensile / (M - M_rp), 1)
        psi = min(1.25 - phi_ls * m - (1 - m * m) / ((3.5 - 1.8 * m) * max(e, 1.2 / phi_ls)), 1)
        force = e * h0 * P / z
        return (psi * (force - P) / (190e3 * As) + 0.9 * force / ((phi_f + xi) * 170 * h0 * 32500 * nu)) / h0

    e, _, z = zone(90e6)
    stress = P * (e * h0 / z - 1) / As
    assert cracks["a_crc_long"] == approx((1.6 - 15 * mu) * stress / 190e3 * 20 * (3.5 - 100 * mu) * 20 ** (1 / 3))
    total = curvature(105e6, 0.45, 1.1) - curvature(90e6, 0.45, 1.1) + curvature(90e6, 0.15, 0.8) - 70 / (190e3 * h0)
    assert bent["f"] == approx(5 / 48 * 6000**2 * total)


def test_snip84_camber_of_an_uncracked_member():
    found = values("deflection", **TEE, M=50, M_long=40, span=6, sigma_sb=200, sigma_sb_c=40)
    B = 0.85 * 32500 * found["I_red"]
    elastic = 250e3 * (found["y0"] - 40) / B
    camber = max(elastic + 160 / (190e3 * 310), 2 * elastic)
    assert found["f"] == approx(6000**2 * (5 / 48 * (10e6 + 2 * 40e6) / B - camber / 8))


def cracked_tee(M, P, modulus, tension_modulus):
    """Curvature and steel strain of TEE with 2Ø12 on top, by equilibrium of thin slices. P is at the steel's level."""

    def forces(x):
        parts = [(modulus * (700 if y < 40 else 170) * max(x - y - 0.5, 0), y + 0.5) for y in range(310)]
        parts += [(2e5 * 72 * math.pi * (x - 30), 30), (tension_modulus * 200 * math.pi * (x - 310), 310)]
        return sum(force for force, _ in parts), sum(force * (310 - y) for force, y in parts)

    x = root(lambda x: forces(x)[0] * M - forces(x)[1] * P, 1, 310)
    return M / forces(x)[1], M / forces(x)[1] * (310 - x)


@pytest.mark.parametrize("P", [0, 250])
def test_sp63_agrees_with_equilibrium_of_slices(P):
    given = TEE | {"P": P, "As_c": "2Ø12", "M": 105, "M_long": 90}
    cracks, bent = values("cracks", "sp63", **given), values("deflection", "sp63", **given, span=6)
    A, y0, W = cracks["A_red"], cracks["y0"], cracks["W_red"]
    assert cracks["M_crc"] == approx(1.75 * 1.3 * W + P * 1e3 * (y0 - 40 + W / A))
    strain = {M: cracked_tee(M, P * 1e3, 22 / 0.0015, 2e5)[1] for M in (105e6, 90e6, cracks["M_crc"])}
    psi = {M: 1 - 0.8 * strain[cracks["M_crc"]] / strain[M] for M in strain}
    depth = min(max(A * y0 / (A + P * 1e3 / 1.75), 80), 175)
    spacing = min(max(0.5 * 170 * depth / (200 * math.pi) * 20, 200), 400)
    full, long = (0.5 * psi[M] * strain[M] * spacing for M in (105e6, 90e6))
    assert (cracks["a_crc_long"], cracks["a_crc_short"]) == approx((1.4 * long, full + 0.4 * long), rel=1e-3)

    def curvature(M, limit_strain):
        return cracked_tee(M, P * 1e3, 22 / limit_strain, 2e5 / psi[M])[0]

    total = curvature(105e6, 0.0015) - curvature(90e6, 0.0015) + curvature(90e6, 0.0028)
    assert bent["curvature"] == approx(total, rel=1e-3)


def test_sp63_uncracked_curvature():
    def rigidity(modulus):
        steel = 2e5 / modulus * 3 * math.pi * 121
        return modulus * (250 * 550**3 / 12 + steel * 137500 / (steel + 137500) * 235**2)

    found = values("deflection", "sp63", **BEAM, M=25, M_long=15, span=6)
    assert found["curvature"] == approx(10e6 / rigidity(0.85 * 30000) + 15e6 / rigidity(30000 / 3.5))


@pytest.mark.parametrize(
    ("top", "bottom"),
    [
        (None, None),
        ((1400, 50), None),
        ((400, 60), (400, 60)),
        ((800, 70), (800, 70)),
        ((2000, 40), (2000, 40)),
        (None, (2000, 40)),
    ],
)
def test_the_plastic_factor_is_close_to_the_norms_own_stress_diagram(top, bottom):
    """Uniform Rbt in tension, and a triangle in compression whose line would reach 2·Rbt at the bottom face."""
    slices = [
        (top[0] if top and y < top[1] else bottom[0] if bottom and y >= 400 - bottom[1] else 200, y + 0.5)
        for y in range(400)
    ]

    def stress(x, y):
        return 2 * (x - y) / (400 - x) if y < x else -1

    x = root(lambda x: sum(width * stress(x, y) for width, y in slices), 1, 399)
    plastic = -sum(width * stress(x, y) * y for width, y in slices)
    centroid = sum(width * y for width, y in slices) / sum(width for width, _ in slices)
    elastic = sum(width * (y - centroid) ** 2 for width, y in slices) / (400 - centroid)
    flanges = [flange and Flange(Value(t.BF, flange[0]), Value(t.HF, flange[1])) for flange in (top, bottom)]
    assert CRACKS_84.gamma_pl(Shape(Value(t.B, 200), Value(t.H, 400), *flanges)) == approx(plastic / elastic, rel=0.13)


@pytest.mark.parametrize("name", SCHEMES)
def test_the_factor_of_each_scheme_follows_from_its_moments(name):
    moments = {
        "uniform": lambda s: 4 * s * (1 - s),
        "point": lambda s: 2 * min(s, 1 - s),
        "thirds": lambda s: min(3 * s, 3 - 3 * s, 1),
        "moment": lambda s: 1,
        "cantilever-uniform": lambda s: (1 - s) ** 2,
        "cantilever-point": lambda s: 1 - s,
    }
    points = [(index + 0.5) / 600 for index in range(600)]
    unit = (lambda s: 1 - s) if "cantilever" in name else (lambda s: min(s, 1 - s) / 2)
    found = values("deflection", **BEAM, M=100, span=6, scheme=name)
    assert found["f"] == approx(
        found["curvature"] * 6000**2 * sum(moments[name](s) * unit(s) for s in points) / 600, rel=1e-4
    )


@pytest.mark.parametrize(
    ("given", "limit"),
    [
        ({"span": 0.6}, 5),
        ({"span": 4.5}, 25),
        ({"span": 6}, 30),
        ({"span": 9}, 39),
        ({"span": 30}, 100),
        ({"span": 15, "limit": "high-room"}, 63),
        ({"span": 3, "scheme": "cantilever-point"}, 30),
        ({"span": 6, "limit": "screed"}, 40),
        ({"span": 7, "limit": "flat"}, 30),
        ({"span": 4, "limit": "ribbed"}, 20),
        ({"span": 12, "limit": "ribbed"}, 30),
        ({"span": 6, "f_ult": 12}, 12),
    ],
)
def test_limits_of_deflection(given, limit):
    assert values("deflection", **BEAM, M=100, **given)["f_ult"] == approx(limit)


@pytest.mark.parametrize(
    ("given", "limits"),
    [
        ({"tendon": "А-IV"}, (0.4, 0.3)),
        ({}, (0.3, 0.2)),
        ({"exposure": "outdoors"}, (0.2, 0.1)),
        ({"tendon": "К-7", "Asp": "8Ø9"}, (0.2, 0.1)),
        ({"a_crc_long_ult": 0.25}, (0.3, 0.25)),
    ],
)
def test_limits_of_width(given, limits):
    found = values("cracks", **TEE | given, M=105)
    assert (found["a_crc_short_ult"], found["a_crc_long_ult"]) == limits


def test_cracks_must_close_where_the_exposure_asks_for_it():
    def closing(M_long):
        sheet = solve("cracks", **TEE, M=90, M_long=M_long, exposure="water").sheet
        return next(check.holds for check in sheet.checks if check.name == "closing")

    found = values("cracks", **TEE, M=90)
    greatest = (250e3 * (found["e0p"] + found["W_red"] / found["A_red"]) - 0.5 * found["W_red"]) / 1e6
    assert closing(0.99 * greatest)
    assert not closing(1.01 * greatest)


def test_mixed_bars_and_a_second_row():
    assert values("cracks", **BEAM | {"As": "2Ø25 + 2Ø16"}, M=130)["d"] == approx((625 + 256) / 41)
    one, two = (values("cracks", **BEAM | {"a": 70}, M=130, **row)["a_crc_long"] for row in ({}, {"a_row": 40}))
    assert two / one == approx((550 - 240 - 40) / 240)


def random_member(rng):
    """Its inputs, and a moment near its strength in кН·м."""
    b, h = rng.choice([120, 200, 300]), rng.randrange(250, 801, 50)
    area = b * h * rng.uniform(0.004, 0.02)
    given = {"b": b, "h": h, "a": 40, "concrete": rng.choice(["В20", "В30", "В40"])}
    if rng.random() < 0.7:
        given |= {"bf": b * rng.choice([2, 4, 8]), "hf": round(h * rng.uniform(0.08, 0.3))}
    if rng.random() < 0.3:
        given |= {"bf_t": 3 * b, "hf_t": round(h * rng.uniform(0.1, 0.25))}
    if rng.random() < 0.3:
        given["As_c"] = round(0.3 * area)
    if rng.random() < 0.4:
        return given | {"As": round(area)}, 350 * area * h / 1e6
    force = area * 0.6 * rng.uniform(100, 550) / 1e3
    return given | {"tendon": "А-V", "Asp": round(0.6 * area), "P": round(force)}, 700 * 0.6 * area * h / 1e6


def results(norm, given, M, M_long):
    typed = {name: str(value) for name, value in (given | {"M": M, "M_long": M_long}).items()}
    cracks = values_of(Problem.named("cracks", norm, typed | {"d": "16"}).solve())
    return (
        cracks["a_crc_short"],
        cracks["a_crc_long"],
        values_of(Problem.named("deflection", norm, typed | {"span": "6"}).solve())["f"],
    )


def assert_never_falls(norm, given, loads):
    found = [results(norm, given, *load) for load in loads]
    for load, (before, after) in zip(loads[1:], pairwise(found), strict=True):
        assert all(new >= old - 1e-6 * abs(old) for old, new in zip(before, after, strict=True)), (
            given,
            load,
            before,
            after,
        )
    return found


@pytest.mark.parametrize("norm", NORMS)
def test_width_and_deflection_never_fall_as_the_load_grows(norm):
    rng = random.Random(4)
    for _ in range(9):
        (given, strength), share = random_member(rng), rng.choice([0.3, 0.7, 1])
        moments = [strength * step / 16 for step in range(1, 17)]
        found = assert_never_falls(norm, given, [(M, share * M) for M in moments])
        assert found[-1][0] > 0
        assert_never_falls(norm, given, [(M, moments[7]) for M in moments[7::2]])


def test_nothing_falls_where_the_zone_enters_the_flange():
    given = {"b": 200, "h": 500, "a": 40, "bf": 800, "hf": 76, "As": 1500, "concrete": "В30"}

    def in_flange(M):
        return "xi_flange" in values("cracks", **given, M=M, d=16)

    switch = root(lambda M: in_flange(round(M, 6)) - 0.5, 60, 300, 14)
    assert 61 < switch < 299
    assert "sigma_s_kept" in values("cracks", **given, M=1.001 * switch, d=16)
    assert_never_falls("snip84", given, [(switch * (1 + step / 200),) * 2 for step in range(-2, 12)])


@pytest.mark.parametrize("norm", NORMS)
def test_with_no_prestress_the_member_is_a_plain_one(norm):
    for M in (20, 130):
        plain = results(norm, BEAM | {"steel": "А-V"}, M, 0.7 * M)
        idle = BEAM | {"As": "", "tendon": "А-V", "Asp": BEAM["As"]}
        assert results(norm, idle | {"P": 0}, M, 0.7 * M) == approx(plain)
        assert results(norm, idle | {"P": 0.001}, M, 0.7 * M) == approx(plain, rel=1e-3)


def test_a_cracked_curvature_is_never_below_the_uncracked_one():
    """Under a light long load the formulas for a crack would give more camber than the whole section has."""
    found = values("deflection", **TEE, M=105, M_long=10, loads="long", span=6, sigma_sb=300, sigma_sb_c=30)
    whole = (2 * 10e6 - 250e3 * found["e0p"]) / (0.85 * 32500 * found["I_red"]) - 270 / (190e3 * 310)
    assert found["curvature_cracked"] < whole
    assert found["curvature"] == approx(whole)


def test_a_failed_check_names_a_change_that_mends_it():
    wide = solve("cracks", **BEAM | {"As": "2Ø22"}, M=130)
    assert not wide.sheet.ok
    assert {remedy.field: remedy.typed for remedy in wide.report.remedies}["As"] == "2Ø28"
    assert not solve("cracks", **BEAM | {"As": "2Ø25"}, M=130).sheet.ok
    sagging = solve("deflection", **BEAM, M=130, span=9)
    assert not sagging.sheet.ok
    assert "h" in {remedy.field for remedy in sagging.report.remedies}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"M_long": 200}, "M_long"),
        ({"As": ""}, "As"),
        ({"As": 1140}, "d"),
        ({"Asp": "2Ø14", "tendon": "А-V"}, "P"),
        ({"Asp": "2Ø14", "P": 100}, "tendon"),
        ({"P": 100, "e0p": 300}, "e0p"),
        ({"P": 9000}, "P"),
        ({"a_row": 60}, "a_row"),
    ],
)
def test_impossible_input_is_refused_at_its_field(changes, field):
    with pytest.raises(Refused) as refusal:
        solve("cracks", **BEAM | {"M": 130} | changes)
    assert list(refusal.value.errors) == [field]


@pytest.mark.parametrize("norm", NORMS)
def test_where_cracks_are_not_allowed_their_forming_fails(norm):
    M_crc = values("cracks", norm, **BEAM, M=10)["M_crc"] / 1e6
    assert solve("cracks", norm, **BEAM, M=0.99 * M_crc, exposure="no-cracks").sheet.ok
    assert not solve("cracks", norm, **BEAM, M=1.01 * M_crc, exposure="no-cracks").sheet.ok
