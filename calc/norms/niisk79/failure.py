"""A normal section at failure, and which of the text's sets of formulas fits it.

The text has the reader assume a case and verify it. Here the solver makes the assumption, so it always holds.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from calc.mechanics.deformation import Diagram, Layer, LayeredSection, Strip, ultimate
from calc.mechanics.section import Shape
from calc.sheet import Term, Value

Zone = Literal["rectangle", "sloping", "level"]
"""The compressed zone is a rectangle, or enters the web with the stress in the overhangs sloping, or level."""


@dataclass(frozen=True)
class MainSteel:
    """The stretched steel by which the case of failure is told. With no `rupture` strain there is no first case."""

    area: Value
    Rs: Value
    Es: Value
    n: Value
    prestress: Value | None
    high_strength: bool
    rupture: Value | None = None

    @property
    def elastic_strain(self) -> float:
        return (0.8 if self.high_strength else 1) * self.Rs.value / self.Es.value

    @property
    def yield_strain(self) -> float:
        return self.Rs.value / self.Es.value + 0.002 * self.high_strength


@dataclass(frozen=True)
class OtherSteel:
    """Elastic up to its `strength` either way, or without end. `stress` names its stress, positive in compression."""

    area: Value
    depth: Value
    n: Value
    strength: Value | None
    prestress: Value | None
    stress: Term


@dataclass(frozen=True)
class FailingSection:
    """`N` is an outer compression; `overhangs` is the area of those of the compressed flange."""

    shape: Shape
    overhangs: Value | None
    h0: Value
    Rb: Value
    E: Value
    plasticity: Value
    main: MainSteel | None
    others: Sequence[OtherSteel]
    N: Value | None = None


@dataclass(frozen=True)
class Regime:
    case: int
    zone: Zone
    elastic_concrete: bool
    yielded: Sequence[int]
    """For each of the other steels: 1 at its strength in compression, −1 in tension, 0 if elastic."""


def _layers(section: FailingSection) -> list[Layer]:
    layers = []
    for steel in section.others:
        Es = steel.n.value * section.E.value
        knot = (steel.strength.value / Es, steel.strength.value) if steel.strength else (1.0, Es)
        prestrain = steel.prestress.value / Es if steel.prestress else 0.0
        layers.append(Layer(steel.depth.value, steel.area.value, Diagram.of([knot], [knot]), prestrain))
    if main := section.main:
        Es = main.Es.value
        knots = {main.elastic_strain: main.elastic_strain * Es, main.yield_strain: main.Rs.value}
        diagram = Diagram.of([(1.0, Es)], knots.items(), main.rupture.value if main.rupture else math.inf)
        layers.append(
            Layer(section.h0.value, main.area.value, diagram, main.prestress.value / Es if main.prestress else 0)
        )
    return layers


def find_regime(section: FailingSection) -> Regime | None:
    """None if the neutral axis does not lie between the compressed face and the far flange, as the formulas need."""
    shape, main, elastic = section.shape, section.main, section.Rb.value / section.E.value
    crush = elastic / (1 - section.plasticity.value)
    strips = [Strip(top, bottom, width, width) for width, top, bottom in shape.strips()]
    layers = _layers(section)
    model = LayeredSection(strips, Diagram.of([(elastic, section.Rb.value)], crush_limit=crush), layers)
    state = ultimate(model, section.N.value if section.N else 0.0)
    top, curvature = float(state.top[0]), float(state.curvature[0])
    deepest = strips[-1].top if shape.tension_flange else shape.h.value
    if not 0 < top < curvature * deepest:
        return None
    strains = [top - curvature * layer.depth - layer.prestrain for layer in layers]
    case = 2
    if main and main.rupture and top < crush * (1 - 1e-9):
        case = 1
    elif main and -strains[-1] < main.yield_strain:
        case = 3 if -strains[-1] > main.elastic_strain else 4
    zone: Zone = "rectangle"
    if shape.flange and (at_flange := top - curvature * shape.flange.thickness.value) > 0:
        zone = "level" if at_flange > elastic else "sloping"
    yielded = [
        int(math.copysign(1, strain)) if abs(strain) > layer.diagram.strains[-1] and steel.strength else 0
        for steel, layer, strain in zip(section.others, layers, strains, strict=False)
    ]
    return Regime(case, zone, case == 1 and top < elastic, yielded)
