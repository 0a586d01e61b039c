"""Normal cracks in bending: when they form, how wide they open, and how wide they may."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from calc.mechanics.cracked_section import Reinforced
from calc.mechanics.reduced_section import Reduced
from calc.mechanics.section import Shape
from calc.sheet import Expr, Ref, Sheet, Value

from ..grades import SteelGrade
from ..materials import Concrete
from ..norm import Topic


@dataclass(frozen=True)
class InService:
    """A section up to its first crack. `M_rp` is the moment that cancels the prestress of its bottom face."""

    section: Reinforced
    concrete: Concrete
    grades: tuple[SteelGrade, ...]
    """Of the tension steel."""
    reduced: Reduced
    e0p: Value | None
    W_pl: Value
    M_rp: Value | None
    M_crc: Value


@dataclass(frozen=True)
class Opening:
    """What the width depends on besides the section. `a_row` is the level of the outermost of several rows."""

    M: Value
    M_long: Value
    d: Value
    moisture: str
    a_row: Value | None


@dataclass(frozen=True)
class Widths:
    long: Value
    short: Value
    sigma_s: Value


@dataclass(frozen=True)
class Exposure:
    """Limits (short, long) in mm for each `sensitivity`. Where long is None, cracks must close under long loads."""

    title: str
    limits: tuple[tuple[float, float | None], ...]


def sensitivity(grade: SteelGrade, d: float) -> int:
    """To corrosion: 0 for ordinary steel, 1 for high-strength steel, 2 for the thinnest wire and the strongest bars."""
    if not grade.high_strength or grade.strength <= 600:
        return 0
    if grade.form == "bar":
        return 1 if grade.strength <= 1000 else 2
    # Only seven-wire strand of 12 and 15 mm has wires of 3,5 mm or more.
    thick = d in (12, 15) if grade.form == "strand" else d >= 3.5 and grade.strength < 1500
    return 1 if thick else 2


class CrackRules(Topic):
    topic = "cracks"

    formation: Ref
    limits: Ref
    exposures: Mapping[str, Exposure]
    moistures: Mapping[str, str]
    """Empty where the width does not depend on it."""
    refines: bool
    """Whether the accuracy of tensioning, initial top cracks and a second row of bars enter the calculation."""

    def gamma_pl(self, shape: Shape) -> float:
        """Wpl/Wred for the bottom face."""
        raise NotImplementedError

    def kern(self, sheet: Sheet, concrete: Concrete, W: Value, A: Value, sigma_b: Expr) -> Value:
        """r for the face whose modulus is W. `sigma_b` is the compression of the opposite face."""
        raise NotImplementedError

    def widths(self, sheet: Sheet, member: InService, opening: Opening) -> Widths:
        raise NotImplementedError
