"""Prestress that the steel cannot hold, and concrete too weak or too compressed at transfer."""

import math

import pytest

from calc.elements.framework import Refused
from tests.calc.elements.test_prestress_losses import TENSIONED, follow
from tests.support import KGF, solve, values_of

approx = pytest.approx
BEAM = {"b": "200 мм", "h": "500 мм", "a": "50 мм", "tendon": "А-V", "Asp": "2Ø16"}
AREA = 2 * math.pi * 64
# The concrete, and Rs,ser of А-V.
NORMS = {"snip84": ("В30", 785), "sp63": ("В30", 800), "snip75": ("М400", 80 * KGF), "niisk79": ("М400", 80 * KGF)}


def assert_bound(calculator, norm, field, most, unit, **given):
    given = {"concrete": NORMS[norm][0]} | given
    solve(calculator, norm, **given | {field: f"{0.99 * most:.1f} {unit}"})
    with pytest.raises(Refused) as refusal:
        solve(calculator, norm, **given | {field: f"{1.01 * most:.1f} {unit}"})
    assert list(refusal.value.errors) == [field]
    assert "не выдержит" in refusal.value.errors[field]


def failed(calculation):
    return {each.name for each in calculation.sheet.checks if not each.holds}


@pytest.mark.parametrize("norm", ["snip84", "sp63", "niisk79"])
@pytest.mark.parametrize(("calculator", "own"), [("cracks", {}), ("deflection", {"span": 6})])
@pytest.mark.parametrize(
    ("steel", "share"),
    [({}, 1), ({"As": "2Ø12"}, 1), ({"Asp_c": "1Ø16"}, 1.5), ({"Asp": "", "As": "2Ø16", "steel": "А-V"}, 1)],
)
def test_a_force_that_the_tendons_cannot_hold_is_refused(norm, calculator, own, steel, share):
    assert_bound(calculator, norm, "P", share * AREA * NORMS[norm][1] / 1e3, "кН", **BEAM | steel, M="90 кН·м", **own)


def test_so_are_the_other_forces_of_niisk():
    most = AREA * 80 * KGF / 1e3
    assert_bound("cracks", "niisk79", "P1", most, "кН", **BEAM, M=5, P=15)
    assert_bound("shear-check", "niisk79", "P", most, "кН", b=20, h=50, a=5, steel="А-V", As="2Ø16", Q=5, shear_span=1)


@pytest.mark.parametrize("norm", NORMS)
def test_so_is_a_stress_after_losses_above_the_strength(norm):
    assert_bound("prestressed-check", norm, "sigma_sp", NORMS[norm][1], "МПа", **BEAM)
    if norm != "snip75":
        assert_bound("transfer-check", norm, "sigma_sp1", NORMS[norm][1], "МПа", **BEAM, Rbp="25 МПа")


@pytest.mark.parametrize(
    ("norm", "given", "least", "Eb", "tendons", "bars"),
    [
        (
            "snip84",
            {
                "a": 110,
                "tendon": "К-7",
                "Asp": "5Ø15",
                "sigma_sp1": 1000,
                "Rbp": 14,
                "As_c": "3Ø25",
                "top_cracks": "yes",
            },
            15.5,
            29,
            180 * 5 * 141.6,
            200 * 1472.6,
        ),
        (
            "sp63",
            {"a": 130, "tendon": "К1400", "Asp": "4Ø15", "sigma_sp1": 900, "Rbp": 12, "As_c": "3Ø16"},
            15,
            32.5,
            195 * 4 * 141.6,
            200 * 603.2,
        ),
    ],
)
def test_transfer_checks_the_strength_and_the_compression_of_young_concrete(norm, given, least, Eb, tendons, bars):
    given = given | {"b": 300, "h": 300, "a_c": 40, "concrete": "В30"}
    calculation = solve("transfer-check", norm, **given)
    parts = [(9e4, 150), (tendons / Eb, given["a"]), (bars / Eb, 260)]
    A = sum(area for area, _ in parts)
    y0 = sum(area * y for area, y in parts) / A
    I = 300**4 / 12 + sum(area * (y - y0) ** 2 for area, y in parts)
    P = given["sigma_sp1"] * int(given["Asp"][0]) * 141.6
    level = P * (1 / A + (y0 - given["a"]) * y0 / I) / given["Rbp"]
    assert values_of(calculation)["compression"] == approx(level, rel=2e-3)
    assert "transfer_strength" in failed(calculation)
    assert ("compression" in failed(calculation)) is (level > {"snip84": 0.95, "sp63": 0.9}[norm])
    assert "compression" in failed(solve("transfer-check", norm, **given | {"Rbp": 10.5}, load_effect="adds"))
    assert not failed(solve("transfer-check", norm, **given | {"Rbp": least}))


@pytest.mark.parametrize(
    ("norm", "conditions", "holds"),
    [
        ("snip84", {}, True),
        ("snip84", {"load_effect": "adds"}, False),
        ("snip84", {"winter": "cold"}, False),
        ("sp63", {}, True),
        ("sp63", {"load_effect": "adds"}, False),
    ],
)
def test_losses_and_transfer_agree_on_the_compression(norm, conditions, holds):
    losses = solve("prestress-losses", norm, **TENSIONED | {"Asp": 1400 if norm == "snip84" else 1100}, **conditions)
    transfer = follow(losses, "transfer-check")
    assert values_of(transfer)["compression"] == approx(values_of(losses)["compression"], rel=1e-4)
    assert ["compression" not in failed(each) for each in (losses, transfer)] == [holds, holds]


def test_niisk_checks_the_same_limits_in_losses_and_at_transfer():
    given = {"b": 30, "h": 30, "a": 14, "concrete": "М300", "tendon": "К-7", "Asp": "4Ø15", "As_c": "3Ø16"}
    for Rbp, expected in ((190, {"transfer_strength"}), (200, set())):
        losses = solve("prestress-losses", "niisk79", **given, sigma_sp=11000, length=12, Rbp=Rbp)
        transfer = follow(losses, "transfer-check")
        assert failed(losses) == failed(transfer) == expected
        assert values_of(transfer)["compression"] == approx(values_of(losses)["compression"], rel=1e-4)
    assert "compression" in failed(
        solve("transfer-check", "niisk79", **given | {"Asp": "10Ø15"}, sigma_sp1=10000, Rbp=150)
    )


@pytest.mark.parametrize(
    ("calculator", "norm", "weak", "enough"),
    [
        *(
            (calculator, *case)
            for calculator in ("prestressed-design", "prestressed-check")
            for case in (("snip84", "В15", "В20"), ("sp63", "В10", "В15"), ("snip75", "М150", "М200"))
        ),
        ("prestressed-check", "niisk79", "М150", "М200"),
    ],
)
def test_concrete_that_cannot_reach_the_transfer_strength_gets_a_warning(calculator, norm, weak, enough):
    given = BEAM | {
        "tendon": "К1400" if norm == "sp63" else "К-7",
        "Asp": "2Ø15",
        "sigma_sp": "800 МПа",
        "M": "60 кН·м",
    }
    if calculator == "prestressed-design":
        del given["Asp"]
    for concrete, warned in ((weak, True), (enough, False)):
        warnings = solve(calculator, norm, **given, concrete=concrete).sheet.warnings
        assert any("передаточная прочность" in text for text in warnings) is warned
