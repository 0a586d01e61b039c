import re

import numpy as np
import pytest
from pytest import approx

from calc.elements.framework import Refused
from tests.support import KGF, assert_legible_figures, solve, values, values_of

BEAM = {"b": 300, "h": 600, "a": 50, "As": "4Ø20", "concrete": "B25", "gamma_b": 1, "steel": "A500"}
AS = 400 * np.pi


def beam(**changes):
    return solve("section-analysis", "sp63", **BEAM | changes)


def test_the_beam_that_both_peer_libraries_solve():
    found = values_of(beam())
    assert found["M_ult"] == approx(265.45e6, rel=2e-4)
    x = 435 * AS / (14.5 * 300)
    assert found["M_block"] == approx(435 * AS * (550 - x / 2))


def test_the_three_line_diagram():
    """The block's area and its first moment over the strain, as a triangle, a trapezoid and a rectangle."""
    e1, e0, e2 = 0.6 * 14.5 / 30000, 0.002, 0.0035
    area = 0.3 * e1 + 0.8 * (e0 - e1) + (e2 - e0)
    moment = 0.2 * e1**2 + (e0 - e1) * (2.2 * e1 + 2.6 * e0) / 6 + (e2**2 - e0**2) / 2
    x = 435 * AS / (14.5 * 300 * area / e2)
    assert values_of(beam(diagram="three-line"))["M_ult"] == approx(435 * AS * (550 - x * (1 - moment / area / e2)))


def test_the_second_example_of_the_niisk_recommendations():
    section = {"b": 16, "h": 100, "bf": 120, "hf": 10, "bf_t": 30, "hf_t": 16, "a": 6, "a_c": 5}
    tendons = {"tendon": "А-V", "Asp": 52, "Asp_c": 13, "sigma_sp": 6800, "sigma_sp_c": 6800, "Es": 2e6}
    found = values("section-analysis", "niisk79", concrete="М400", gamma_b=1, **section, **tendons)
    assert (found["x"], found["M_ult"]) == approx((663, 245.2e6 * KGF), rel=2e-3)
    assert found["M_block"] == approx(found["M_ult"])


def test_a_prestressed_section_is_set_beside_the_norms_own_check():
    tendons = {"tendon": "А800", "Asp": "4Ø16", "sigma_sp": 500}
    assert values_of(beam(**tendons))["M_block"] == values("prestressed-check", "sp63", **BEAM | tendons)["M_ult"]


def test_the_slider_passes_through_the_three_stages():
    found = values_of(beam(As=900))
    n = 2e5 / (14.5 / 0.0015)
    x = max(np.roots([150, n * 900, -n * 900 * 550]))
    assert 435 / 2e5 * x / (550 - x) < 0.0015
    assert found["M_yield"] == approx(435 * 900 * (550 - x / 3))
    stages = [beam(load=load).sheet.answers[-1].split("— ")[1] for load in (0, 10, 50, 99, 100)]
    assert stages == ["стадия I", "стадия I", "стадия II", "стадия III", "разрушение"]


def test_the_cracking_moment_of_nearly_plain_concrete():
    """Tension is a triangle to 8/15 of its depth and then level; compression is a triangle."""
    stiffness, share = 14.5 / 0.0015 * 0.00015, 8 / 15
    ratio = (2 * 1.05 * (1 - share / 2) / stiffness) ** 0.5
    stretched = 600 / (1 + ratio)
    expected = 300 * stretched**2 * (stiffness * ratio**3 / 3 + 1.05 * (1 / 2 - share**2 / 6))
    calculation = beam(As="0,1")
    assert values_of(calculation)["M_crc"] == approx(expected, rel=1e-4)
    assert any("Арматуры слишком мало" in warning for warning in calculation.sheet.warnings)


@pytest.mark.parametrize("N", [-300, 0, 400, 2500])
@pytest.mark.parametrize("load", [0, 5, 50, 100])
def test_the_printed_sums_balance_the_load(N, load):
    layers = {"layers.1.y": 300, "layers.1.As": "2Ø12"}
    calculation = beam(N=N, load=load, M=100, As_c="4Ø20", bf=600, hf=80, **layers)
    found = values_of(calculation)
    for suffix in ("", "_given", "_now"):
        assert found.get(f"N_compression{suffix}", 0) + found.get(f"N_tension{suffix}", 0) == approx(
            1e3 * N if f"curvature{suffix}" in found else 0, abs=1
        )
    assert found["M_inner_given"] == approx(100e6)
    if 0 < load < 100:
        assert found["M_inner_now"] == approx(load / 100 * found["M_ult"])
    assert_legible_figures(calculation)


def test_the_block_counts_the_axial_force():
    x = (400e3 + 435 * AS) / (14.5 * 300)
    assert values_of(beam(N=400))["M_block"] == approx(14.5 * 300 * x * (300 - x / 2) + 435 * AS * 250)


def test_no_equilibrium_is_a_verdict():
    for changes in ({"N": 5000}, {"N": -600}, {"N": -400, "M": 10}):
        assert "невозможно" in beam(**changes).sheet.failures[0]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"As": ""}, "As"),
        ({"steel": ""}, "steel"),
        ({"load": 101}, "load"),
        ({"Asp": 200}, "tendon"),
        ({"Asp": 200, "tendon": "А800"}, "sigma_sp"),
        ({"Asp": 200, "tendon": "А800", "sigma_sp": 1400}, "sigma_sp"),
        ({"layers.1.y": 600, "layers.1.As": 100}, "layers.1.y"),
    ],
)
def test_refusals(changes, field):
    with pytest.raises(Refused) as refusal:
        beam(**changes)
    assert list(refusal.value.errors) == [field]


@pytest.mark.parametrize(("typed", "kind", "shown"), [("62,5", "range", "62.5"), ("62,3", "", "62,3"), ("x", "", "x")])
def test_the_slider_gives_way_to_a_text_that_it_cannot_show(client, typed, kind, shown):
    page = client.get("/calc/section-analysis/", {"norm": "sp63", **BEAM, "load": typed}).text
    tag = re.search(r'<input[^>]*name="load"[^>]*>', page)[0]
    assert ('type="range"' in tag) == bool(kind)
    assert f'value="{shown}"' in tag
