"""Anchorage and laps of bars without prestress."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from calc.sheet import Ref, Sheet, Term, Value
from calc.sheet.units import LENGTH

from ..materials import Concrete, Steel
from ..norm import Topic

L_AN = Term(
    "l_an",
    "l_an",
    LENGTH,
    "длина анкеровки",
    "На этой длине сцепление передаёт бетону всё усилие стержня; более короткий стержень выдернется.",
)
L_LAP = Term(
    "l_lap",
    "l_l",
    LENGTH,
    "длина нахлёстки",
    "В стыке усилие переходит со стержня на стержень через бетон, поэтому нахлёстка длиннее анкеровки.",
)

Stress = Literal["tension", "compression", "tension-in-compressed"]


@dataclass(frozen=True)
class Bond:
    """How a bar is held."""

    stress: Stress = "tension"
    lap: bool = False
    As_req: Value | None = None
    As: Value | None = None
    """With `As_req`: surplus steel is not fully stressed, and needs a shorter length."""
    staggered: bool = True
    """Laps are not all in one section."""

    @property
    def term(self) -> Term:
        return L_LAP if self.lap else L_AN


class AnchorageRules(Topic):
    topic = "anchorage"

    free_support: Ref
    cut_off: Ref
    concrete_strength: Literal["Rb", "Rbt"]
    takes_gamma_b: bool
    allows_laps_in_one_section: bool
    thickest_lapped: int

    def lengths(self, sheet: Sheet, concrete: Concrete, steel: Steel, d: Value, *bonds: Bond) -> list[Value]:
        """One for each way of holding the bar. What they share is written once."""
        raise NotImplementedError
