"""The same boundary depth as in the later norm, with its constants in кгс/см²."""

from __future__ import annotations

from calc.sheet import Constant, Expr, Value, in_unit, quantity

from ..snip84.bending import Bending as Bending84
from ..sources import SNIP_75


class Bending(Bending84):
    rectangle = tee = flange_width = least_steel = cover = slab_pitch = ties = boundary = SNIP_75.at()

    def stress(self, hundreds: float) -> Constant:
        return quantity(1000 * hundreds, "кгс/см²")

    def omega(self, Rb: Value) -> Expr:
        return 0.85 - 0.0008 * in_unit(Rb, "кгс/см²")


RULES = Bending()
