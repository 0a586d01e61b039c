# ruff: noqa: E501 (a published example reads best on one line)
import random

import pytest

from calc.elements.framework import Refused
from calc.mechanics.bars import parse_bars
from calc.sheet.items import Choice, Paragraph
from tests.support import KGF, solve, values, values_of

TF_M, CM2 = 1e6 * KGF, 100


def beam(text):
    return dict(pair.split("=") for pair in text.split("; "))


# The Пособия to СНиП 2.03.01-84 and СП 63, the floor guide and the KubGAU problems, recomputed without their slips.
PUBLISHED = [
    ("check", "snip84", "M=550; b=300; h=800; a=70; As=6Ø25; concrete=В25; Rb=13; steel=А-III", {"xi_R": 0.604, "M_ult": 636.4e6}),
    ("check", "sp63", "b=300; h=600; a=40; As=1236; concrete=B15; steel=A400; Rs=350", {"x": 188.5, "M_ult": 201.9e6}),
    ("size", "snip84", "M=114,1; b=200; a=30; xi=0,35; concrete=В30; Rb=15,5; steel=А-III", {"h0_req": 356, "h": 400}),
    ("size", "snip75", "M=12; b=20; a=3; mu=1,2; concrete=М200; gamma_b=1; steel=А-III", {"h0_req": 437}),
    ("design", "snip75", "M=12; b=20; h=45; a=3; concrete=М200; gamma_b=1; steel=А-III", {"As_req": 11.3 * CM2}),
    ("design", "snip75", "M=49; b=30; h=60; a=6,5; concrete=М300; gamma_b=1; steel=А-III; As_c=2Ø12", {"alpha_m": 0.39, "As_req": 36.06 * CM2}),
    ("design", "snip75", "M=68; b=30; h=60; a=6,5; concrete=М300; gamma_b=1; steel=А-III", {"As_c_req": 11.77 * CM2, "As_req": 48.81 * CM2}),
    ("check", "snip75", "b=20; h=60; a=4; bf=50; hf=8; As=3Ø25; concrete=М200; gamma_b=1; steel=А-II", {"M_ult": 20.45 * TF_M}),
    ("limit", "snip75", "b=25; h=50; a=5; concrete=М200; gamma_b=1; steel=А-III", {"xi_R": 0.623, "M_ult": 19.54 * TF_M}),
    ("limit", "snip84", "b=200; h=300; a=40; concrete=B15; steel=A-II", {"xi_R": 0.6809, "M_ult": 46.45e6, "As_req": 967.4}),
    ("limit", "sp63", "b=200; h=300; a=40; concrete=B15; steel=A500", {"xi_R": 0.493, "alpha_R": 0.372}),
    ("design", "snip84", "M=394; b=200; h=700; a=50; bf=450; hf=100; concrete=B20; steel=A-III", {"alpha_m": 0.273, "As_req": 1911.3}),
    ("design", "snip84", "M=184; b=250; h=700; a=50; bf=650; hf=80; concrete=B15; gamma_b=1; steel=A-II", {"xi_R": 0.6504, "As_req": 1054.3}),
    ("design", "snip84", "member=slab; M=3,452; h=60; a=15; concrete=В30; Rb=15,5; steel=Вр-I (1984)", {"xi": 0.117, "As_req": 226.3}),
    ("design", "snip84", "M=144; b=200; h=400; a=30; hf=60; span=5,78; rib_spacing=1400; concrete=В30; Rb=15,5; steel=А-III", {"bf_eff": 1400, "As_req": 1093.3}),
]  # fmt: skip
BASE = beam("b=300; h=500; a=60; concrete=В15; steel=А-II")


@pytest.mark.parametrize(("kind", "norm", "inputs", "expected"), PUBLISHED)
def test_published_examples(kind, norm, inputs, expected):
    found = values(f"bending-{kind}", norm, **beam(inputs))
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize(
    ("flange", "width"),
    [
        ("hf=50; bf=2000; overhangs=cantilever", 300 + 12 * 50),
        ("hf=30; bf=2000; overhangs=cantilever", 300 + 6 * 30),
        ("hf=60; bf=500; overhangs=cantilever", 500),
        ("hf=20; bf=2000; overhangs=cantilever", None),
        ("hf=60; span=3; rib_spacing=2500", 300 + 1000),
        ("hf=40; span=6; rib_spacing=2000", 300 + 12 * 40),
        ("hf=40; span=6; rib_spacing=2000; overhangs=cross-ribs", 2000),
    ],
)
def test_effective_flange_width(flange, width):
    found = values("bending-check", As="2Ø12", **BASE, **beam(flange))
    assert found.get("bf_eff") == width
    assert found["x"] == pytest.approx(280 * 226.19 / (7.65 * (width or 300)), rel=1e-4)


def test_an_over_reinforced_section_is_capped_and_warned_of():
    calculation = solve("bending-check", As="4000", **BASE)
    assert values_of(calculation)["M_ult"] == pytest.approx(0.6809 * (1 - 0.6809 / 2) * 7.65 * 300 * 440**2, rel=1e-4)
    assert any("переармировано" in warning for warning in calculation.sheet.warnings)


def test_thin_bars_of_a_iii_have_their_own_strength():
    inputs = beam("member=slab; h=100; a=20; concrete=В20; steel=А-III")
    assert values("bending-check", As="Ø8 шаг 200", **inputs)["Rs"] == 355
    assert values("bending-design", M=6, bars="Ø8 шаг 200", **inputs)["x_adopted"] == pytest.approx(
        355 * 251.33 / 10350, rel=1e-4
    )


@pytest.mark.parametrize(("calculator", "field"), [("bending-check", "As"), ("bending-design", "bars")])
def test_the_pitch_in_a_thin_slab_is_at_most_200(calculator, field):
    slab = beam("member=slab; M=4; h=100; a=20; concrete=В20; steel=А-III")
    for pitch, failed in ((200, []), (250, ["pitch"])):
        checks = solve(calculator, **slab | {field: f"Ø8 шаг {pitch}"}).sheet.checks
        assert [check.name.removesuffix("_adopted") for check in checks if not check.holds] == failed


def test_own_bars_are_checked_with_their_real_depth():
    """5Ø25 in one row: a = 25 + 12,5."""
    found = values("bending-design", M=190, bars="5Ø25", **BASE)
    x = 280 * 2454.4 / (7.65 * 300)
    assert found["M_ult_adopted"] == pytest.approx(280 * 2454.4 * (462.5 - x / 2), rel=1e-4)
    assert not solve("bending-design", M=190, bars="4Ø20", **BASE).sheet.ok
    assert not solve("bending-design", M=190, bars="16Ø14", **BASE).sheet.ok


def test_least_steel_governs_a_small_moment():
    calculation = solve("bending-design", M=1, **BASE | {"b": 1000, "h": 1500})
    assert values_of(calculation)["As_adopted"] >= 0.0005 * 1000 * 1440 > values_of(calculation)["As_req"]
    assert calculation.sheet.ok


def test_a_failed_check_says_what_to_change_and_by_how_much():
    """3Ø20 carry 280 · 942,5 · (h0 − 57,5): 114 кН·м at h = 550 and 127 at h = 600; 3Ø22 carry 118 and 3Ø25, 144."""
    remedies = solve("bending-check", M=120, As="3Ø20", **BASE).report.remedies
    assert {remedy.field: remedy.typed for remedy in remedies} == {"As": "3Ø25", "h": "600 мм"}


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"a": 500}, "a"),
        ({"M": "100 кН"}, "M"),
        ({"M": -5}, "M"),
        ({"b": 0}, "b"),
        ({"b": ""}, "b"),
        ({"concrete": "В27"}, "concrete"),
        ({"steel": "К-7"}, "steel"),
        ({"bf": 600}, "hf"),
        ({"bf": 200, "hf": 50}, "bf"),
        ({"bf": 600, "hf": 450}, "hf"),
        ({"As_c": "2Ø12", "a_c": 440}, "a_c"),
        ({"As_c": "2Ø12", "h": 65}, "h"),
        ({"moment": 5}, "moment"),
        ({"h": "5" * 300}, "h"),
    ],
)
def test_impossible_input_is_refused_at_its_field(change, field):
    with pytest.raises(Refused) as refusal:
        solve("bending-design", **BASE | {"M": 100} | change)
    assert list(refusal.value.errors) == [field]


def test_unusual_input_is_calculated_with_a_warning():
    assert "Необычное" in solve("bending-limit", **BASE | {"b": 25}).sheet.warnings[0]
    assert "в один ряд" in solve("bending-check", As="8Ø20", **BASE).sheet.warnings[0]


def test_detailing_that_a_lecturer_would_ask_about():
    assert "Свесы полки" in solve("bending-check", As="3Ø25", bf=3000, hf=30, **BASE).sheet.warnings[0]
    assert "не менее двух стержней" in solve("bending-check", As="1Ø32", **BASE).sheet.warnings[0]
    doubly = solve("bending-check", As="4Ø28", As_c="2Ø16", **BASE).sheet
    assert "то есть 240\u00a0мм" in doubly.of_type(Paragraph)[-1].text
    wide = solve("bending-design", M=60, **BASE | {"b": 600})
    assert parse_bars(wide.sheet.of_type(Choice)[0].chosen).count >= 3
    hopeless = solve("bending-design", M=900, **BASE).sheet
    assert (hopeless.ok, hopeless.of_type(Choice)) == (False, [])


def random_member(rng, norm):
    h, b = rng.randrange(300, 1001, 50), rng.randrange(150, 451, 50)
    member = {
        "b": f"{b} мм",
        "h": f"{h} мм",
        "a": f"{rng.choice([35, 50, 65])} мм",
        "gamma_b": rng.choice(["0,9", "1"]),
    }
    member["concrete"] = rng.choice(["М200", "М300", "М500"] if norm == "snip75" else ["В15", "В25", "В40", "В60"])
    member["steel"] = rng.choice(["А240", "А400", "А600"])
    if rng.random() < 0.5:
        member |= {"bf": f"{b + rng.randrange(50, 900)} мм", "hf": f"{rng.uniform(0.08, 0.7) * h:.0f} мм"}
    return member


def compressed_concrete(found, x):
    """Its force and its moment about the tension steel, by thin slices."""
    depths = [(index + 0.5) * x / 2000 for index in range(2000)]
    forces = [found["Rb"] * (found["bf"] if y < found.get("hf", 0) else found["b"]) * x / 2000 for y in depths]
    return sum(forces), sum(force * (found["h0"] - y) for force, y in zip(forces, depths, strict=True))


@pytest.mark.parametrize("norm", ["snip84", "snip75", "sp63"])
def test_a_design_is_in_equilibrium_and_passes_its_own_check(norm):
    rng, doubly, adopted = random.Random(norm), 0, 0
    for _ in range(120):
        member = random_member(rng, norm)
        M = rng.uniform(0.05, 1.3) * values("bending-limit", norm, **member)["M_ult"]
        calculation = solve("bending-design", norm, M=f"{M} Н·мм", **member)
        found = values_of(calculation)
        force, moment = compressed_concrete(found, found["xi"] * found["h0"])
        top = found["As_c_req"] * found.get("Rsc", 0)
        assert force + top == pytest.approx(found["Rs"] * found["As_req"], rel=2e-3)
        assert moment + top * (found["h0"] - 30) == pytest.approx(M, rel=2e-3)
        assert found["xi"] <= found["xi_R"]
        steel = {"As": f"{found['As_req']} мм²", "As_c": f"{found['As_c_req']} мм²"}
        assert values("bending-check", norm, **member, **steel)["M_ult"] == pytest.approx(M, rel=1e-6)
        doubly += found["As_c_req"] > 0
        if bars := {choice.field: choice.chosen for choice in calculation.sheet.of_type(Choice)}:
            levels = {"a": f"{found['a_adopted']} мм", "a_c": f"{found.get('a_c_adopted', 30)} мм"}
            if found["a_adopted"] + found.get("hf", 0) < found["h"]:
                again = values("bending-check", norm, **member | levels, As=bars["bars"], As_c=bars.get("bars_c", ""))
                assert again["M_ult"] >= M * (1 - 1e-9)
                adopted += 1
    assert doubly > 10
    assert adopted > 60


def test_compression_steel_never_lowers_a_capacity_or_raises_the_steel_needed():
    rng = random.Random(5)
    for _ in range(100):
        member = random_member(rng, "snip84")
        top = {"As_c": rng.uniform(50, 2000), "a_c": rng.choice([25, 40, 70])}
        As, M = rng.uniform(100, 4000), rng.uniform(5, 60)
        with_top, without = (values("bending-check", As=As, **member, **extra)["M_ult"] for extra in (top, {}))
        assert with_top >= without
        with_top, without = (values("bending-design", M=M, **member, **extra) for extra in (top, {}))
        assert with_top["As_req"] <= without["As_req"] or without["As_c_req"]
