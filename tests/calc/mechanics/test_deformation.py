import json
import math

import numpy as np
import pytest
from pytest import approx

from calc.mechanics.deformation import (
    Diagram,
    Layer,
    LayeredSection,
    Strip,
    interaction_curve,
    moment_curvature,
    ultimate,
    under_curvature,
    under_load,
)
from tests.calc.mechanics.drawn_sections import FIXTURE, build, differences

SPECS = json.loads(FIXTURE.read_text())
B, H, H0, RB, RS, ES = 300, 600, 550, 14.5, 435, 2e5
CONCRETE = Diagram.of([(0.0015, RB)], crush_limit=0.0035, uniform_limit=0.002)
STEEL = Diagram.of([(RS / ES, RS)], [(RS / ES, RS)], 0.025)
# The two-line diagram at crushing: its fullness, and the depth of its resultant, both as shares of x.
FULLNESS = 1 - 3 / 14
DEPTH = (1 / 2 - (3 / 14) * (1 - 1 / 7)) / FULLNESS


def beam(As, prestrain=0.0):
    return LayeredSection([Strip(0, H, B, B)], CONCRETE, [Layer(H0, As, STEEL, prestrain)])


def test_agrees_with_both_peers_on_fifty_sections():
    assert len(SPECS) == 50
    for spec in SPECS:
        assert all(difference < 1e-3 for difference in differences(spec).values()), spec


def test_forces_are_the_limit_of_thin_slices():
    rng = np.random.default_rng(1)
    for spec in SPECS[:15]:
        section = build(spec)
        top, bottom = rng.uniform(-0.006, 0.004, (2, 6))
        bottom[0] = top[0]
        curvature = (top - bottom) / section.height
        cells = []
        for upper, lower, b1, b2 in spec["strips"]:
            share = (np.arange(4000) + 0.5) / 4000
            cells.append((upper + (lower - upper) * share, (b1 + (b2 - b1) * share) * (lower - upper) / 4000))
        y, area = map(np.concatenate, zip(*cells, strict=True))
        centroid = y @ area / area.sum()
        force = section.concrete.stress(top[:, None] - curvature[:, None] * y) * area
        N, M = force.sum(1), force @ (centroid - y)
        for layer in section.layers:
            steel = layer.area * layer.diagram.stress(top - curvature * layer.depth - layer.prestrain)
            N, M = N + steel, M + steel * (centroid - layer.depth)
        found = section.forces(top, curvature)
        assert found[0] == approx(N, abs=1e-6 * section.force_scale)
        assert found[1] == approx(M, abs=1e-6 * section.force_scale * section.height)


def test_steel_yields_and_concrete_crushes():
    x = RS * 1256.6 / (FULLNESS * RB * B)
    failure = ultimate(beam(1256.6))
    assert failure.M[0] == approx(RS * 1256.6 * (H0 - DEPTH * x), rel=1e-9)
    assert failure.top[0] / failure.curvature[0] == approx(x, rel=1e-9)


@pytest.mark.parametrize("prestrain", [0, 0.0005])
def test_steel_stays_elastic(prestrain):
    As = 9000
    x = max(np.roots([FULLNESS * RB * B, ES * As * (0.0035 - prestrain), -ES * As * 0.0035 * H0]))
    assert ultimate(beam(As, prestrain)).M[0] == approx(FULLNESS * RB * B * x * (H0 - DEPTH * x), rel=1e-9)


def test_steel_ruptures_while_concrete_is_elastic():
    As, stiffness = 100, RB / 0.0015 * 0.025 * B / 2
    x = max(np.roots([stiffness, RS * As, -RS * As * H0]))
    failure = ultimate(beam(As))
    assert failure.M[0] == approx(RS * As * (H0 - x / 3), rel=1e-8)
    assert failure.curvature[0] * H0 - failure.top[0] == approx(0.025)


def test_a_light_load_gives_the_elastic_cracked_section():
    As, n = 1500, ES / (RB / 0.0015)
    x = max(np.roots([B / 2, n * As, -n * As * H0]))
    state = under_load(beam(As), 60e6)
    assert state.curvature[0] == approx(60e6 / (ES / n * (B * x**3 / 3 + n * As * (H0 - x) ** 2)), rel=1e-7)


def test_a_triangle_bends_about_its_centroid():
    elastic = Diagram.of([(0.01, 300)], [(0.01, 300)], 0.01, 0.01)
    state = under_load(LayeredSection([Strip(0, H, 0, B)], elastic), 50e6)
    assert state.curvature[0] == approx(50e6 / (30000 * B * H**3 / 36), rel=1e-7)
    assert state.top[0] / state.curvature[0] == approx(2 * H / 3, rel=1e-7)


def test_the_curve_is_closed_and_reaches_both_axial_capacities():
    curve = interaction_curve(beam(2000), 50)
    assert len(curve.N) == 50
    assert (curve.N[0], curve.M[0]) == approx((curve.N[-1], curve.M[-1]))
    assert curve.N[0] == approx(-RS * 2000)
    assert curve.N[25] == approx(RB * B * H + 0.002 * ES * 2000)


def test_no_equilibrium_is_said():
    section = beam(1256.6)
    assert ultimate(section, [-6e5, 0, 4e6]).found.tolist() == [False, True, False]
    assert under_load(section, [265e6, 266e6, -50e6, 0], [0, 0, 0, 4e6]).found.tolist() == [True, False, False, False]
    assert under_curvature(section, [1e-5, 1e-3]).found.tolist() == [True, False]
    assert not moment_curvature(section, 4e6).found.any()


def test_every_load_between_the_two_failures_is_balanced():
    shares = np.array([0, 0.02, 0.3, 0.7, 0.999, 1])
    for spec in SPECS[::2]:
        section, N = build(spec), spec["N"]
        least, most = ultimate(section, N, -1).M[0], ultimate(section, N).M[0]
        moments = least + (most - least) * shares
        states = under_load(section, moments, N)
        assert states.found.all(), spec
        assert section.forces(states.top, states.curvature)[1] == approx(moments, abs=1e-6 * most)
        curve = moment_curvature(section, N, 12)
        assert (np.diff(curve.M) > -1e-8 * most).all()
        assert curve.M[-1] == approx(most)


@pytest.mark.parametrize(
    "make",
    [
        lambda: Diagram((0, 0.001, 0.002), (0, 10, 5)),
        lambda: Diagram((0, 0), (0, 1)),
        lambda: Diagram((0, math.nan), (0, 1)),
        lambda: beam(1000, prestrain=0.03),
        lambda: LayeredSection([Strip(0, 0, B, B)], CONCRETE),
    ],
)
def test_what_cannot_be_solved_is_refused(make):
    with pytest.raises(ValueError):
        make()
