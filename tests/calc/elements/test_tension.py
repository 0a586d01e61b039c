"""Central and eccentric tension."""

import random

import pytest

from calc.elements.framework import Refused
from calc.sheet.items import Choice
from tests.support import solve, values, values_of

TIE = {"b": 300, "h": 500, "a": 50, "concrete": "В25", "steel": "А-III"}


@pytest.mark.parametrize(
    ("norm", "given", "areas"),
    [
        ("snip84", {"N": 550, "M": 14, "gamma_b": 1}, [849.32, 657.53]),
        ("sp63", {"N": 700, "M": 45, "b": 200, "Rs": 350}, [1321.4, 678.57]),
        ("snip84", {"N": 730}, [1000, 1000]),
        # e = 300 mm; αm = 90e6/(13,05·300·450²) = 0,1135; ξ = 0,1208; As = (ξ·13,05·300·450 + 300e3)/365.
        ("snip84", {"N": 300, "M": 150}, [1405.1, 0]),
        # Ne = 400 кН·м; A′s = (400e6 − 0,4214·13,05·300·450²)/(365·400); As = (0,6036·13,05·300·450 + N)/365 + A′s.
        ("snip84", {"N": 200, "M": 440}, [3912.5, 451.3]),
    ],
)
def test_required_steel(norm, given, areas):
    found = values("tension-design", norm, **TIE | given)
    assert [found["As_req"], found["As_c_req"]] == pytest.approx(areas, rel=1e-3)


def test_central_tension_counts_all_the_steel_however_it_is_typed():
    for steel in ({"As_tot": "4Ø20"}, {"As": "2Ø20", "As_c": "2Ø20"}):
        assert values("tension-check", **TIE, **steel, N=400)["N_ult"] == pytest.approx(365 * 1256.64, rel=1e-5)


def test_unequal_faces_do_not_share_an_axial_force_by_area():
    sheet = solve("tension-check", **TIE, N=400, As="4Ø20", As_c="2Ø12").sheet
    assert [check.name for check in sheet.checks if not check.holds] == ["strength_c"]


def test_steel_that_cannot_carry_the_force_alone_is_a_verdict_with_a_remedy():
    calculation = solve("tension-check", **TIE, N=300, M=150, As="3Ø16")
    assert not calculation.sheet.ok
    assert calculation.sheet.utilisation > 300e3 / (365 * 603.2)
    assert "3Ø25 у растянутой грани" in calculation.report.advice


@pytest.mark.parametrize("N", [100, 300, 385, 500])
def test_the_utilisation_grows_in_step_with_the_load(N):
    """With x = 0 the moments about A′s give Nu = 435·942,5·320/(183,3 + 160) = 382 кН; without A′s, a little more."""
    given = TIE | {"h": 400, "a": 40, "steel": "А500", "As": "3Ø20", "As_c": "3Ø20"}
    sheet = solve("tension-check", "sp63", **given, N=N, M=N * 55 / 300).sheet
    N_ult = sheet.values["N_ult"].value
    x = (435 * 942.48 - N_ult) / (13.05 * 300)
    assert N_ult * (550 / 3 - 160) == pytest.approx(13.05 * 300 * x * (360 - x / 2), rel=1e-3)
    assert sheet.utilisation == pytest.approx(N / 384.8, rel=1e-3)


def test_too_much_steel_fails_a_design_with_a_compressed_zone_and_is_a_warning_without_one():
    bent = solve("tension-design", "sp63", **TIE | {"b": 250, "h": 400, "a": 40}, N=100, M=260).sheet
    assert [check.name for check in bent.checks if not check.holds] == ["mu_max_adopted"]
    assert not bent.warnings
    pulled = solve("tension-design", **TIE | {"b": 200, "h": 200, "a": 35}, N=900).sheet
    assert "больше 3 %" in pulled.warnings[0]


def test_bars_too_far_apart_are_warned_of():
    assert "не реже" in solve("tension-check", **TIE | {"b": 900}, N=100, As="2Ø25", As_c="2Ø25").sheet.warnings[0]


def test_all_the_steel_cannot_be_given_with_a_moment():
    with pytest.raises(Refused) as refusal:
        solve("tension-check", **TIE, N=300, M=10, As_tot="4Ø20")
    assert list(refusal.value.errors) == ["As_tot"]


@pytest.mark.parametrize("norm", ["snip84", "sp63"])
def test_every_design_is_in_equilibrium_and_passes_its_own_check(norm, count=50):
    rng, adopted = random.Random(norm), 0
    for _ in range(count):
        b, h, a, a_c = rng.randrange(200, 1050, 50), rng.randrange(200, 800, 50), *rng.choices([30, 40, 50], k=2)
        N = b * h * rng.uniform(0.0002, 0.004)
        M = N * h / 1000 * rng.choice([0, rng.uniform(0, 0.6), rng.uniform(0.3, 2)])
        given = TIE | {"b": b, "h": h, "a": a, "a_c": a_c, "N": N, "M": M, "steel": rng.choice(["А-I", "А-III"])}
        design = solve("tension-design", norm, **given)
        found = values_of(design)
        As, As_c, Rs = found["As_req"], found["As_c_req"], found["Rs"]
        x = found.get("xi", 0) * (h - a)
        pulls = [(Rs * As, h / 2 - a), ((-found["Rsc"] if x else Rs) * As_c, a_c - h / 2)]
        pulls.append((-found.get("Rb", 0) * b * x, (x - h) / 2))
        assert sum(force for force, _ in pulls) == pytest.approx(N * 1e3)
        assert sum(force * arm for force, arm in pulls) == pytest.approx(M * 1e6, abs=1)
        for factor, strong in ((1 + 1e-6, True), (0.97, False)):
            checks = solve("tension-check", norm, **given, As=As * factor, As_c=As_c * factor).sheet
            assert (not checks.failures and all(each.holds for each in checks.checks if not each.detailing)) == strong
        if choices := design.sheet.of_type(Choice):
            adopted += 1
            assert not design.sheet.failures, given
            assert {each.name for each in design.sheet.checks if not each.holds} <= {"mu_max_adopted"}, given
            top = choices[-1].chosen if found["As_c_adopted"] else ""
            levels = {name: found.get(f"{name}_adopted", given[name]) for name in ("a", "a_c")}
            assert solve("tension-check", norm, **given | levels, As=choices[0].chosen, As_c=top).sheet.ok, given
    assert adopted > 0.9 * count
