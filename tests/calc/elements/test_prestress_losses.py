"""`prestress-losses`, `transfer-check`, and the links between the calculators of a prestressed member."""

import math
import random

import pytest

from calc.elements.framework import Refused
from calc.elements.framework.problem import Problem
from calc.elements.framework.registry import find
from calc.sheet.items import Link, Table
from tests.support import assert_sound, solve, values, values_of

approx = pytest.approx
BEAM = {"b": 200, "h": 500, "a": 50, "concrete": "В30", "tendon": "А-V", "Asp": 800}
TENSIONED = BEAM | {"sigma_sp": 700, "length": 6, "Rbp": 21}


def section(alpha, layers=((800, 50),)):
    """Area, centroid and inertia of the 200 × 500 beam, from moments about its bottom face."""
    A = 1e5 + sum(alpha * area for area, _ in layers)
    y0 = (1e5 * 250 + sum(alpha * area * level for area, level in layers)) / A
    return A, y0, 200 * 500**3 / 3 + sum(alpha * area * level**2 for area, level in layers) - A * y0**2


def test_the_reduced_section_of_an_i_beam_agrees_with_thin_slices():
    flanges = {"bf": 400, "hf": 80, "bf_t": 300, "hf_t": 120, "As_c": 300, "a_c": 40}
    found = values("prestress-losses", **TENSIONED | flanges)
    parts = [(300 if y < 120 else 400 if y >= 420 else 200, y + 0.5) for y in range(500)]
    parts += [(800 * 190 / 29, 50), (300 * 200 / 29, 460)]
    A = sum(area for area, _ in parts)
    y0 = sum(area * y for area, y in parts) / A
    I = sum(area * (y - y0) ** 2 for area, y in parts)
    assert (found["A_red"], found["y0"], found["I_red"]) == approx((A, y0, I), rel=1e-5)


def test_mechanical_tensioning_on_a_bench():
    found = values("prestress-losses", **TENSIONED, stops="bench", M_g=10)
    A, y0, I = section(190 / 29)
    e, early = y0 - 50, 50 + 81.25 + 2 / 6000 * 190000

    def stress(sigma):
        return 800 * sigma / A + (800 * sigma * e - 10e6) * e / I

    rapid = 0.85 * 40 * stress(700 - early) / 21
    creep = 0.85 * 150 * stress(700 - early - rapid) / 21
    assert [found[f"loss_{n}"] for n in (1, 2, 3, 4, 5, 6, 8, 9)] == approx(
        [50, 81.25, 190 / 3, 0, 0, rapid, 35, creep]
    )
    assert found["P"] == approx(800 * (700 - early - rapid - 35 - creep))
    assert found["sigma_con"] == approx(700 - 190 / 3)
    assert found["sigma_sb"] == approx(rapid + 35 + creep)
    P1 = 800 * (700 - early - rapid)
    assert found["compression"] == approx((P1 / A + P1 * e * y0 / I) / 21)


def test_electrothermal_tensioning_and_the_floor_of_100_mpa():
    found = values("prestress-losses", **TENSIONED | {"Asp": "2Ø12", "sigma_sp": 500}, method="electrothermal")
    assert (found["p"], found["loss_1"], found["loss_3"], found["loss_5"]) == approx((90, 15, 0, 0))
    assert found["gamma_sp"] == approx(1 - 0.5 * 90 / 500 * (1 + 2**-0.5))
    assert found["sigma_los1"] + found["sigma_los2"] < 100
    assert (found["sigma_los"], found["sigma_sp2"]) == (100, 400)


def test_wire_in_grips_on_a_yielding_form_with_nonlinear_creep():
    given = {"tendon": "К-7", "Asp": "6Ø15", "sigma_sp": 1200, "anchors": "grips", "theta": 10, "curing": "natural"}
    found = values("prestress-losses", **TENSIONED | given | {"Rbp": 17}, form_shortening=1.2, form_groups=3)
    assert found["loss_1"] == approx((0.22 * 1200 / 1400 - 0.1) * 1200)
    assert found["loss_3"] == approx(3.5 / 6000 * 180000)
    assert found["loss_4"] == approx(1200 * (1 - math.exp(-0.25 * math.radians(10))))
    assert found["loss_5"] == approx(2 / 6 * 1.2 / 6000 * 180000)
    k, late = found["sigma_bp0"] / 17, found["sigma_bp"] / 17
    assert min(k, late) > 0.75
    assert found["loss_6"] == approx(40 * 0.675 + 85 * (5.25 - 0.185 * 17) * (k - 0.675))
    assert (found["loss_8"], found["loss_9"]) == approx((40, 300 * (late - 0.375)))


def test_tensioning_on_concrete():
    given = {"tensioning": "concrete", "length": 12, "theta": 8, "chi": 6, "joints": 2, "d_ext": 2000}
    calculation = solve("prestress-losses", **TENSIONED | given)
    found, (A, y0, I) = values_of(calculation), section(190 / 29)
    friction = 700 * (1 - math.exp(-(0.003 * 6 + 0.4 * math.radians(8))))
    expected = {3: 2 / 12000 * 190000, 4: friction, 7: 50, 8: 30, 10: 26, 11: 0.6 / 12000 * 190000}
    assert {n: found[f"loss_{n}"] for n in expected} == approx(expected)
    assert not {"loss_1", "loss_2", "loss_5", "loss_6"} & found.keys()
    P1 = 800 * (700 - expected[3] - friction)
    assert found["sigma_con"] == approx(700 - 190 / 29 * P1 * (1 / A + (y0 - 50) ** 2 / I))
    assert len(calculation.sheet.of_type(Table)[0].rows) == 7 + 2


def test_sp63_losses():
    found = values("prestress-losses", "sp63", **TENSIONED | {"tendon": "А800"})
    alpha, (A, y0, I) = 200 / 32.5, section(200 / 32.5)
    e, first = y0 - 50, 50 + 30 + 2 / 6000 * 200000
    stress = 800 * (700 - first) * (1 / A + e * e / I)
    creep = 0.85 * 0.8 * alpha * 2.3 * stress / (1 + alpha * 0.008 * (1 + e * e * A / I) * (1 + 0.8 * 2.3))
    assert (found["sigma_los1"], found["loss_5"], found["loss_6"]) == approx((first, 0.85 * 40, creep))
    assert found["P"] == approx(800 * (700 - first - 34 - creep))


@pytest.mark.parametrize(("norm", "concrete_losses"), [("snip84", (6, 8, 9)), ("sp63", (5, 6))])
def test_the_force_is_the_resultant_of_all_the_steel(norm, concrete_losses):
    rng = random.Random(3)
    for _ in range(10):
        As, As_c, Asp_c = (rng.randrange(50, 400) for _ in range(3))
        found = values("prestress-losses", norm, **TENSIONED, As=As, As_c=As_c, Asp_c=Asp_c, sigma_sp_c=600, a_c=40)
        bottom = found["sigma_sp2"] * 800 - As * sum(found[f"loss_{n}"] for n in concrete_losses)
        top = found["sigma_sp2_c"] * Asp_c - As_c * sum(found[f"loss_{n}_c"] for n in concrete_losses)
        assert found["P"] == approx(bottom + top)
        assert found["y0"] - found["e0p"] == approx((bottom * 50 + top * 460) / (bottom + top))


@pytest.mark.parametrize(
    ("changes", "check", "field", "mended"),
    [
        ({"sigma_sp": 780}, "sigma_sp_max", "sigma_sp", "725 МПа"),
        ({"sigma_sp": 240}, "sigma_sp_min", "sigma_sp", "250 МПа"),
        ({"Rbp": 14.5, "Asp": 500}, "transfer_strength", "Rbp", "15 МПа"),
        ({"Asp": 1700}, "compression", "Rbp", "25 МПа"),
    ],
)
def test_a_failed_limit_says_what_to_change(changes, check, field, mended):
    calculation = solve("prestress-losses", **TENSIONED | changes)
    assert [each.name for each in calculation.sheet.checks if not each.holds] == [check]
    assert {remedy.field: remedy.typed for remedy in calculation.report.remedies}[field] == mended


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"Rbp": 35}, "Rbp"),
        ({"method": "electrothermal"}, "tendon_count"),
        ({"method": "electrothermal", "tensioning": "concrete"}, "method"),
        ({"anchors": "grips"}, "slip"),
        ({"form_groups": 3}, "form_shortening"),
    ],
)
def test_impossible_input_is_refused_at_its_field(changes, field):
    with pytest.raises(Refused) as refusal:
        solve("prestress-losses", **TENSIONED | changes)
    assert list(refusal.value.errors) == [field]


RELEASED = BEAM | {"sigma_sp1": 600, "Rbp": 22.5, "As_c": 400, "a_c": 40, "M_lift": 5}


def test_strength_and_top_cracks_at_transfer():
    found = values("transfer-check", **RELEASED, Es=190000)
    Rb, N = 1.2 * 13, (1.1 * 600 - 330) * 800
    x = (N + 365 * 400) / (Rb * 200)
    assert (found["Rb"], found["Ne"], found["M_ult"]) == approx((Rb, N * 410 + 5e6, Rb * 200 * x * (460 - x / 2)))
    A, y0, I = section(190 / 29, ((800, 50), (400, 460)))
    P, W = 1.1 * 600 * 800, I / (500 - y0)
    phi = max(1.6 - (P / A + (P * (y0 - 50) + 5e6) * y0 / I) / 16.75, 0.7)
    assert (found["M_top"], found["M_crc_top"]) == approx((P * (y0 - 50 - phi * W / A) + 5e6, 1.5 * 1.75 * W))


def test_top_cracks_fail_unless_allowed_and_then_lower_the_cracking_moment():
    assert not solve("transfer-check", **RELEASED).sheet.ok
    allowed = solve("transfer-check", **RELEASED, top_cracks="yes")
    found = values_of(allowed)
    delta = found["y0"] / (500 - found["y0"]) * 800 / 1200
    assert allowed.sheet.ok
    assert found["lambda_top"] == approx((1.5 - 0.9 / delta) * (1 - 0.45))
    service = BEAM | {"M": 50, "P": 350}
    assert values("cracks", **service, lambda_top=0.1)["M_crc"] == approx(0.9 * values("cracks", **service)["M_crc"])


def test_with_no_top_steel_the_force_must_lie_within_its_own_block():
    """Plain concrete balances a force at `a` from the face only while the block is at most 2a deep."""
    greatest_force = 1.2 * 13 * 200 * 2 * 50
    for share, holds in ((0.99, True), (1.01, False)):
        given = BEAM | {"Rbp": 22.5, "sigma_sp1": (share * greatest_force / 800 + 330) / 1.1}
        assert solve("transfer-check", **given).sheet.checks[0].holds is holds


def follow(calculation, target, **typed):
    """As the page does it: the target's example, then what the link carries, then what the student adds."""
    link = next(each for each in calculation.sheet.of_type(Link) if each.calculator == target)
    problem = Problem.example(*find(target, calculation.problem.norm.name))
    reached = problem.changed(link.inputs).changed({name: str(text) for name, text in typed.items()}).solve()
    assert_sound(reached)
    return reached


@pytest.mark.parametrize("norm", ["snip84", "sp63"])
@pytest.mark.parametrize(
    "shape",
    [
        {"b": 200, "h": 500, "a": 50},
        {"profile": "hollow", "h": 220, "a": 30, "bf": 1460, "voids": 7, "void_d": 159},
        {"profile": "ribbed", "h": 350, "a": 40, "bf": 1160, "hf": 50, "rib_top": 90},
    ],
)
def test_a_member_passes_along_the_whole_chain_unchanged(norm, shape):
    given = shape | {"M": 80, "concrete": "В30", "tendon": "А-V", "sigma_sp": 450, "As_c": "2Ø10"}
    design = solve("prestressed-design", norm, **given)
    losses = follow(design, "prestress-losses", sigma_sp=650, length=6)
    check = follow(losses, "prestressed-check")
    cracks = follow(check, "cracks", M=68, M_long=55)
    deflection = follow(cracks, "deflection", span=5.8)
    transfer = follow(losses, "transfer-check")
    lost = values_of(losses)
    assert lost["Asp"] == approx(values_of(design)["Asp_adopted"])
    assert (values_of(check)["M"], values_of(check)["sigma_sp"]) == approx((80e6, lost["sigma_sp2"]), rel=1e-5)
    assert values_of(transfer)["sigma_sp1"] == approx(lost["sigma_sp1"], rel=1e-5)
    for later in (cracks, deflection, transfer, follow(transfer, "cracks", M=68)):
        assert values_of(later)["I_red"] == approx(lost["I_red"])
    for later in (cracks, deflection):
        assert (values_of(later)["P"], values_of(later)["e0p"]) == approx((lost["P"], lost["e0p"]), rel=1e-5)
    assert values_of(deflection)["f"] == approx(values_of(follow(losses, "deflection", M=68, M_long=55, span=5.8))["f"])
    shear = follow(losses, "shear-check", Q=40)
    assert (values_of(shear)["P"], values_of(shear)["b"]) == approx((0.9 * lost["P"], lost["b"]), rel=1e-5)
    # The page names what a link leaves to the example.
    link = next(each for each in losses.sheet.of_type(Link) if each.calculator == "deflection")
    assert find("deflection", norm)[0].example.keys() - link.inputs.keys() - shape.keys() <= {"M", "span"}
    assert (link.inputs["M"], "span" in link.inputs) == ("", False)
