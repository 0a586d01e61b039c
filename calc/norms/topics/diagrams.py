"""The stress–strain diagrams of the deformation model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calc.mechanics.deformation import Diagram
from calc.sheet import Ref, Sheet, Term, Value
from calc.sheet.units import STRAIN

from ..materials import Concrete, Steel
from ..norm import Topic
from .bending import BendingRules

EPS_S0 = Term("eps_s0", "ε_s0", STRAIN, "деформация арматуры при напряжении, равном расчётному сопротивлению")
EPS_S1 = Term("eps_s1", "ε_s1", STRAIN, "деформация арматуры на пределе упругости")

Knots = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class ConcreteLaw:
    """Each branch is its (strain, stress) magnitudes away from the origin; it is level from the last to its limit."""

    compression: Knots
    tension: Knots
    crush_limit: float
    crack_limit: float
    uniform_limit: float | None = None

    def cracked(self) -> Diagram:
        return Diagram.of(self.compression, crush_limit=self.crush_limit, uniform_limit=self.uniform_limit)

    def whole(self) -> Diagram:
        return Diagram.of(self.compression, self.tension, self.crack_limit, self.crush_limit, self.uniform_limit)


@dataclass(frozen=True)
class SteelLaw:
    diagram: Diagram
    Es: Value
    yield_strain: float
    """The elongation at which it reaches its design strength."""


class DiagramRules(Topic):
    topic = "diagrams"

    premises: Ref
    shapes: Mapping[str, str]
    """The diagrams of concrete on offer, the default first."""
    preface: str
    """Whose diagrams these are."""
    stress_block: BendingRules
    """The rules of the rectangular block, whose answer is set beside the model's."""

    prestressed_method = "по прямоугольной эпюре"
    """How the norm's own check of a prestressed section finds its answer."""

    def concrete(self, sheet: Sheet, concrete: Concrete, shape: str) -> ConcreteLaw:
        raise NotImplementedError

    def steel(self, sheet: Sheet, steel: Steel) -> SteelLaw:
        raise NotImplementedError
