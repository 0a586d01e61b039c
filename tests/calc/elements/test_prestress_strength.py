"""`prestressed-design`, `prestressed-check`, and the reduction of precast slabs."""

import random

import pytest

from calc.elements.framework import Refused
from calc.sheet.items import Choice, Link
from tests.support import KGF, assert_legible_figures, solve, values, values_of

approx = pytest.approx
NORMS = ["snip84", "sp63", "snip75"]
CONCRETES = {"snip84": ["В25", "В30", "В40"], "sp63": ["В25", "В30", "В40"], "snip75": ["М300", "М400", "М500"]}
TENDONS = {
    "snip84": ["А-IIIв", "А-IV", "А-V", "А-VI", "Вр-II", "К-7"],
    "sp63": ["А600", "А800", "А1000", "Вр1400", "К1500"],
    "snip75": ["А-IV", "А-V", "Ат-VI", "К-7"],
}
PROBLEM_1 = {"M": 15, "b": 25, "h": 50, "a": 3, "concrete": "М300", "Rb": 115, "tendon": "Ат-VI", "sigma_sp": 5800}
PROBLEM_11 = {"M": 15, "b": 20, "h": 40, "a_c": 2.6, "concrete": "М400", "gamma_b": 1, "As": 2.26, "As_c": 2.26}
PROBLEM_11 |= {"tendon": "К-7", "Asp_c": 2.83, "gamma_sp_c": 0.9}
BEAM = {"b": 200, "h": 500, "a": 40, "concrete": "В30", "tendon": "А-V", "sigma_sp": 500}


def test_kubgau_problem_1():
    found = values("prestressed-design", "snip75", **PROBLEM_1)
    assert (found["xi"], found["xi_R"], found["Asp_req"]) == approx((0.2736, 0.5471, 440.2), rel=1e-3)
    assert values("prestressed-design", "snip75", **PROBLEM_1, As=1.57)["Asp_req"] == approx(376.6, rel=1e-3)


def test_kubgau_problem_11():
    found = values("prestressed-design", "snip75", **PROBLEM_11, a=3, sigma_sp=9000, sigma_sp_c=9000)
    assert (found["xi_R"], found["alpha_m"], found["Asp_req"]) == approx((0.4745, 0.3412, 418.7), rel=1e-3)
    assert found["sigma_sc"] == approx(-4100 * KGF / 100)


def test_kubgau_problem_12():
    found = values("prestressed-check", "snip75", **PROBLEM_11, a=2.6, Asp=4.25, sigma_sp=8500, sigma_sp_c=8800)
    assert (found["xi_R"], found["xi"], found["M_ult"]) == approx((0.4608, 0.4321, 15.40e6 * KGF), rel=1e-3)


def test_the_working_factor_agrees_with_its_closed_form():
    """With ξ = γ·ξ1, γ = η − (η − 1)(2ξ/ξR − 1) is linear in γ."""
    found = values("prestressed-check", **BEAM, Asp=760, gamma_sp=0.9, delta_sigma_sp=50)
    omega, xi_1 = 0.85 - 0.008 * 15.3, 680 * 760 / (15.3 * 200 * 460)
    xi_R = omega / (1 + (680 + 400 - 450 - 50) / 500 * (1 - omega / 1.1))
    gamma = 1.3 / (1 + 0.3 * xi_1 / xi_R)
    assert 1 < gamma < 1.15
    assert (found["xi_R"], found["gamma_s6"], found["gamma_s6_verified"]) == approx((xi_R, gamma, gamma))
    assert found["M_ult"] == approx(gamma * 680 * 760 * 460 * (1 - gamma * xi_1 / 2))


def test_sp63_counts_its_working_factor_only_on_request():
    given = BEAM | {"tendon": "А800", "Asp": 400}
    plain, raised = (values("prestressed-check", "sp63", **given, **more) for more in ({}, {"overstrength": "yes"}))
    assert plain["xi_R"] == approx(0.8 / (1 + (695 + 400 - 500) / 200000 / 0.0035))
    assert plain["x"] == approx(695 * 400 / (15.3 * 200))
    assert raised["x"] == approx(1.1 * plain["x"])


def test_plain_steel_that_yields_later_sets_the_boundary():
    found = values("prestressed-check", **BEAM | {"tendon": "А-IIIв", "sigma_sp": 400}, Asp=500, As="2Ø12")
    assert found["xi_R"] == approx(0.7276 / (1 + 365 / 500 * (1 - 0.7276 / 1.1)))


def random_section(rng, norm):
    b, h = rng.choice([160, 200, 250, 300]), rng.randrange(350, 901, 50)
    given = {"b": f"{b} мм", "h": f"{h} мм", "a": "60 мм", "concrete": rng.choice(CONCRETES[norm])}
    if rng.random() < 0.5:
        given |= {"bf": f"{b + rng.choice([150, 400])} мм", "hf": f"{rng.choice([50, 80, 120])} мм"}
    return given | {"gamma_b": rng.choice([0.9, 1])}, b * h, b * h * h


@pytest.mark.parametrize("norm", NORMS)
def test_with_no_prestress_the_member_is_a_plain_one(norm):
    """Plain bending counts no work beyond the proof stress, so it is switched off here."""
    rng = random.Random(1)
    for _ in range(25):
        given, area, cube = random_section(rng, norm)
        steel, As = rng.choice(TENDONS[norm][:3]), f"{area * rng.uniform(0.002, 0.03):.0f} мм²"
        top = {"As_c": f"{area * rng.uniform(0.001, 0.01):.0f} мм²"} if rng.random() < 0.5 else {}
        given |= {"steel": steel, **top}
        idle = {"tendon": steel, "sigma_sp": 0, "overstrength": "no"}
        ours, plain = (
            values("prestressed-check", norm, **given, **idle, Asp=As),
            values("bending-check", norm, **given, As=As),
        )
        assert (ours["xi_R"], ours["M_ult"]) == approx((plain["xi_R"], plain["M_ult"]))
        given["M"] = f"{cube * rng.uniform(0.3, 5):.0f} Н·мм"
        ours, plain = values("prestressed-design", norm, **given, **idle), values("bending-design", norm, **given)
        assert ours["Asp_req"] == approx(plain["As_req"])


@pytest.mark.parametrize("norm", NORMS)
def test_a_design_passes_its_own_check(norm):
    rng, designed = random.Random(2), 0
    for _ in range(24):
        given, _, cube = random_section(rng, norm)
        given |= {"tendon": rng.choice(TENDONS[norm]), "sigma_sp": "400 МПа", "overstrength": rng.choice(["yes", "no"])}
        given |= rng.choice([{}, {"As": "2Ø10"}, {"As_c": "2Ø12"}, {"Asp_c": "150 мм²", "sigma_sp_c": "450 МПа"}])
        moment = cube * rng.uniform(0.6, 6)
        design = solve("prestressed-design", norm, **given, M=f"{moment} Н·мм")
        if not design.sheet.ok:
            assert design.sheet.failures
            continue
        designed += 1
        found = values_of(design)
        onward = next(link for link in design.sheet.of_type(Link) if link.calculator == "prestressed-check")
        check = solve("prestressed-check", norm, **onward.inputs)
        assert check.sheet.ok
        assert values_of(check)["M_ult"] == approx(found["M_ult_adopted"], rel=1e-5)
        if found["Asp_req"] and found["xi"]:
            exact = {"Asp": f"{found['Asp_req']} мм²"} | (
                {"As_c": f"{found['As_c_req']} мм²"} if "As_c_req" in found else {}
            )
            assert values("prestressed-check", norm, **given | exact)["M_ult"] == approx(moment, rel=1e-6)
    assert designed > 18


def test_a_students_own_tendons_are_judged():
    design = solve("prestressed-design", **BEAM, M=150)
    accepts = design.sheet.of_type(Choice)[0].accepts
    assert accepts("2Ø18") == ""
    assert "недостаточно" in accepts("2Ø14")
    assert "перерасход" in accepts("4Ø18")
    assert "сортаменту" in accepts("12Ø8")
    assert not solve("prestressed-design", **BEAM, M=150, bars="2Ø14").sheet.ok


def test_a_failed_check_names_tendons_that_would_do():
    report = solve("prestressed-check", **BEAM, M=150, Asp="2Ø14").report
    assert {remedy.field: remedy.typed for remedy in report.remedies}["Asp"] == "2Ø18"


def test_slabs_are_reduced_to_the_sections_that_stand_for_them():
    steel = {"a": 30, "concrete": "В25", "tendon": "А-V", "Asp": "4Ø14", "sigma_sp": 450}
    hollow = solve("prestressed-check", **steel, profile="hollow", h=220, bf=1160, voids=6, void_d=159)
    typed = values("prestressed-check", **steel, h=220, bf=1160, b=1160 - 6 * 143.1, hf=38.45)
    assert values_of(hollow)["M_ult"] == approx(typed["M_ult"])
    assert values_of(hollow)["b"] == approx(301.4)
    ribbed = solve("prestressed-check", **steel, profile="ribbed", h=300, bf=1460, hf=50, rib_top=100, rib_bottom=70)
    assert values_of(ribbed)["b"] == 170
    for slab in (hollow, ribbed):
        assert_legible_figures(slab)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"profile": "hollow", "bf": 1160, "voids": 8, "void_d": 159}, "voids"),
        ({"profile": "hollow", "bf": 1160, "voids": 1, "void_d": 500}, "void_d"),
        ({"profile": "hollow"}, "bf"),
        ({"profile": "ribbed", "bf": 300, "hf": 50, "rib_top": 150}, "rib_top"),
        ({"sigma_sp": 5000}, "sigma_sp"),
        ({"Asp_c": "2Ø10"}, "sigma_sp_c"),
        ({"a": 260}, "a"),
        ({"tendon": "А-I"}, "tendon"),
    ],
)
def test_impossible_input_is_refused_at_its_field(changes, field):
    with pytest.raises(Refused) as refusal:
        solve("prestressed-check", **BEAM | {"Asp": "2Ø18"} | changes)
    assert list(refusal.value.errors) == [field]


def test_tendons_must_fit_each_rib_and_not_just_their_sum():
    slab = {"profile": "ribbed", "h": 300, "a": 30, "bf": 1460, "hf": 50, "rib_top": 100, "rib_bottom": 70}
    slab |= {"concrete": "В30", "tendon": "А-V", "sigma_sp": 450, "M": 85}
    design = solve("prestressed-design", **slab)
    assert (design.sheet.of_type(Choice)[0].chosen, design.sheet.warnings) == ("2Ø18", [])
    assert "защитным слоем" in solve("prestressed-check", **slab, Asp="4Ø12").sheet.warnings[0]
