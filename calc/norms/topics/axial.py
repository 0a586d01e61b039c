"""Short-cut for a column with accidental eccentricity alone: N ≤ φ·(Rb·A + Rsc·As,tot)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from calc.sheet import Expr, Ref, Sheet, Term, Value
from calc.sheet.units import RATIO

from ..grades import ConcreteGrade, SteelGrade
from ..norm import Topic

PHI = Term(
    "phi",
    "φ",
    RATIO,
    "коэффициент продольного изгиба",
    "Заменяет расчёт на внецентренное сжатие: учитывает случайный эксцентриситет, гибкость и ползучесть бетона.",
)


@dataclass(frozen=True)
class AxialCase:
    slenderness: Value
    """l0/h, with the smaller side for h."""
    N: Value
    N_long: Value
    concrete: ConcreteGrade
    light: bool
    a_over_h: float
    many_intermediate_bars: bool


Buckling = Callable[[Sheet, Expr], Value]
"""Writes φ for a given Rsc·As,tot/(Rb·A)."""


class AxialRules(Topic):
    topic = "axial"

    condition: Ref
    greatest_slenderness = 20
    knows_light_concrete = False
    depends_on_steel = False

    def objection(self, case: AxialCase, steel: SteelGrade) -> str:
        """What puts the column outside the tables, besides its slenderness; or an empty text."""
        return ""

    def buckling(self, sheet: Sheet, case: AxialCase) -> Buckling:
        """Reads the tables."""
        raise NotImplementedError
