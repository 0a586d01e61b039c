"""The section solver beside concreteproperties and structuralcodes: speed on one section, agreement on fifty.

    pip install -e '.[benchmarks]'
    python -m benchmarks.solver [--only speed|agreement] [--write-fixture]

Times are CPU times, the least of several runs. Sections are built, and meshed, outside the timing.
It exits with 1 if the solver is under 3 times as fast as the fastest peer, or is over 0.1 % from an exact integrator.
"""

import argparse
import json
import random
import sys
import time
import warnings
from functools import partial
from importlib.metadata import version
from pathlib import Path

import numpy as np
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from sectionproperties.pre.geometry import CompoundGeometry, Geometry
from shapely import Polygon, box
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import BilinearCompression, ElasticPlastic, UserDefined
from structuralcodes.sections import BeamSection

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from calc.mechanics.deformation import interaction_curve, moment_curvature, ultimate  # noqa: E402
from tests.calc.mechanics.drawn_sections import CRUSH, FIXTURE, STRETCH, build, differences  # noqa: E402

LEAST_RATIO, TOLERANCE = 3, 1e-3
POINTS, CURVATURES = 50, 20
# 300 × 600 mm, В25, 4Ø20 А500.
BEAM = {
    "strips": [[0, 600, 300, 300]],
    "concrete": [[0.0015, 14.5]],
    "layers": [{"depth": 550, "area": 1256.6, "steel": [[0.002175, 435]], "prestrain": 0}],
}


def drawn(rng):
    """A rectangle, a trapezoid, a T or an I with a tapered web, with one to four layers, one in three prestressed."""
    h, b, Rb = rng.randrange(250, 1200, 10), rng.randrange(120, 400, 10), rng.choice([8.5, 11.5, 14.5, 17, 22, 27.5])
    top, wide, narrow = round(h * rng.uniform(0.1, 0.2)), b + rng.randrange(100, 900, 10), b + rng.randrange(0, 200, 10)
    strips = rng.choice(
        [
            [[0, h, b, b]],
            [[0, h, wide, b]],
            [[0, top, wide, wide], [top, h, b, b]],
            [[0, top, wide, wide], [top, h - top, b + 40, b], [h - top, h, narrow, narrow]],
        ]
    )
    concrete = rng.choice([[[0.0015, Rb]], [[round(0.6 * Rb / 30000, 6), round(0.6 * Rb, 2)], [0.002, Rb]]])
    Rs = rng.choice([210, 340, 435])
    mild, strong = [[Rs / 2e5, Rs]], [[0.0031275, 625.5], [0.0078225, 764.5]]
    layers = [
        {"depth": round(share * h), "area": round(b * h * rng.uniform(0.001, most)), "steel": mild, "prestrain": 0}
        for share, most in [(0.93, 0.02), (0.07, 0.008), (0.82, 0.006), (0.5, 0.004)][: rng.randint(1, 4)]
    ]
    if rng.random() < 1 / 3:
        layers[0] |= {"area": layers[0]["area"] // 2, "steel": strong, "prestrain": round(rng.uniform(1, 3), 2) / 1000}
    N = rng.choice([0, round(rng.uniform(0, 0.35) * Rb * b * h)])
    return {"strips": strips, "concrete": concrete, "layers": layers, "N": N}


def outline(spec):
    """With its centroid at the origin, about which the peers take moments. Also gives the level of the top face."""
    right = [point for top, bottom, b1, b2 in spec["strips"] for point in ((b1 / 2, -top), (b2 / 2, -bottom))]
    points = list(dict.fromkeys(right + [(-x, y) for x, y in reversed(right)]))
    level = -Polygon(points).centroid.y
    return Polygon([(x, y + level) for x, y in points]), level


def both_ways(knots, limit):
    knots = [*knots, [limit, knots[-1][1]]]
    return np.array([[-strain, -stress] for strain, stress in reversed(knots)] + [[0, 0]] + knots).T


def in_structuralcodes(spec, integrator):
    """Its own two-line laws are used where they fit, since they are its fastest."""
    polygon, level = outline(spec)
    (strain, Rb), *more = spec["concrete"]
    strains, stresses = both_ways(spec["concrete"], CRUSH)
    law = BilinearCompression(Rb, strain, CRUSH)
    if more:
        law = UserDefined([*strains[strains <= 0], 1], [*stresses[strains <= 0], 0], eps_u=(-CRUSH, 1), flag=1)
    geometry = SurfaceGeometry(polygon, GenericMaterial(2400, law), concrete=True)
    for layer in spec["layers"]:
        (strain, Rs), *more = layer["steel"]
        law = ElasticPlastic(Rs / strain, Rs, eps_su=STRETCH)
        if more:
            law = UserDefined(*both_ways(layer["steel"], STRETCH), flag=1)
        steel = GenericMaterial(7850, law, initial_strain=layer["prestrain"] or None)
        geometry = add_reinforcement(geometry, (0, level - layer["depth"]), (4 * layer["area"] / np.pi) ** 0.5, steel)
    return BeamSection(geometry, integrator=integrator).section_calculator


def in_concreteproperties(spec):
    """Bars are laid over the concrete, not cut out of it. A prestrain shifts the steel's diagram."""
    polygon, level = outline(spec)
    Rb = spec["concrete"][-1][1]
    strains, stresses = map(list, zip([-0.001, 0], [0, 0], *spec["concrete"], [CRUSH, Rb], strict=True))
    service = profiles.ConcreteServiceProfile(strains, stresses, CRUSH)
    service.elastic_modulus = stresses[2] / strains[2]
    concrete = Concrete("concrete", 0, service, "grey", profiles.ConcreteUltimateProfile(strains, stresses, Rb), 0)
    parts = [Geometry(polygon, concrete)]
    for layer in spec["layers"]:
        strains, stresses = both_ways(layer["steel"], STRETCH)
        strain, Rs = layer["steel"][0]
        profile = profiles.SteelProfile(list(strains + layer["prestrain"]), list(stresses), Rs, Rs / strain, STRETCH)
        half, y = layer["area"] ** 0.5 / 2, level - layer["depth"]
        parts.append(Geometry(box(-half, y - half, half, y + half), SteelBar("steel", 0, profile, "black")))
    return ConcreteSection(CompoundGeometry(parts), moment_centroid=(0, 0))


def with_peers_results(spec):
    marin = in_structuralcodes(spec, "marin")
    failure = marin.calculate_bending_strength(n=-spec["N"])
    # Each point starts from the one before. After a long step it may settle on a state with crushed concrete.
    curvatures, kept = failure.chi_y * np.arange(1, 19) / 20, [1, 7, 17]
    curve = marin.calculate_moment_curvature(n=-spec["N"], chi=curvatures)
    crushing = in_concreteproperties(spec).ultimate_bending_capacity(n=spec["N"])
    return spec | {
        "structuralcodes": {
            "M_ult": float(f"{-failure.m_y:.8g}"),
            "curvatures": [float(f"{-each:.8g}") for each in curvatures[kept]],
            "moments": [float(f"{-each:.8g}") for each in curve.m_y[kept]],
        },
        "concreteproperties": {"M_crush": float(f"{crushing.m_x:.8g}")},
    }


def agreement(write_fixture):
    rng = random.Random(1979)
    specs = [with_peers_results(drawn(rng)) for _ in range(50)]
    if write_fixture:
        FIXTURE.write_text("[\n" + ",\n".join(json.dumps(spec, separators=(",", ":")) for spec in specs) + "\n]\n")
    found = [differences(spec) for spec in specs]
    worst = {name: np.max([each[name] for each in found]) for name in found[0]}
    print(f"\nLargest difference over {len(specs)} drawn sections")
    for name, difference in worst.items():
        print(f"  {name:46}{100 * difference:9.5f} %")
    return all(difference <= TOLERANCE for difference in worst.values())


def milliseconds(task):
    task()
    best, end = np.inf, time.process_time() + 1
    while time.process_time() < end:
        start = time.process_time()
        task()
        best = min(best, time.process_time() - start)
    return 1000 * best


def speed():
    ours, meshed = build(BEAM), in_concreteproperties(BEAM)
    tasks = {
        "rcweb": [
            partial(ultimate, ours),
            partial(interaction_curve, ours, POINTS),
            partial(moment_curvature, ours, points=CURVATURES),
        ],
        "concreteproperties": [
            meshed.ultimate_bending_capacity,
            partial(meshed.moment_interaction_diagram, n_points=POINTS, progress_bar=False),
            partial(meshed.moment_curvature_analysis, kappa_inc=1e-6, progress_bar=False),
        ],
    }
    for integrator in ("marin", "fiber"):
        peer = in_structuralcodes(BEAM, integrator)
        tasks[f"structuralcodes, {integrator}"] = [
            peer.calculate_bending_strength,
            partial(peer.calculate_nm_interaction_domain, num=POINTS),
            partial(peer.calculate_moment_curvature, num_pre_yield=CURVATURES // 2, num_post_yield=CURVATURES // 2),
        ]
    times = {name: np.array([milliseconds(task) for task in row]) for name, row in tasks.items()}
    ratios = np.min([row for name, row in times.items() if name != "rcweb"], axis=0) / times["rcweb"]
    print(f"\n{'ms':26}{'ultimate M':>12}{f'N–M, {POINTS}':>12}{f'M–κ, {CURVATURES}':>12}")
    for name, row in (times | {"fastest peer / rcweb": ratios}).items():
        print(f"{name:26}" + "".join(f"{each:12.2f}" for each in row))
    return ratios.min() >= LEAST_RATIO


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--only", choices=["speed", "agreement"])
    parser.add_argument("--write-fixture", action="store_true", help="keep the peers' results for the tests")
    args = parser.parse_args()
    warnings.filterwarnings("ignore", "The provided geometry contains overlapping")
    print(", ".join(f"{name} {version(name)}" for name in ("numpy", "concreteproperties", "structuralcodes")))
    held = [args.only == "agreement" or speed(), args.only == "speed" or agreement(args.write_fixture)]
    return not all(held)


if __name__ == "__main__":
    sys.exit(main())
