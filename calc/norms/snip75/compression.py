"""The same critical force and stresses as in the later norm, with its constants in кгс/см²."""

from __future__ import annotations

from calc.sheet import Expr, Value, in_unit

from ..snip84.compression import Compression as Compression84
from ..sources import SNIP_75
from .bending import RULES as BENDING
from .tables import CONCRETES


class Compression(Compression84):
    accidental = strength = deflection = least_steel = bars = ties = SNIP_75.at()
    takes_prestress = False
    bending = BENDING
    strongest_with_linear_stress = CONCRETES["М400"].B

    def strength_share(self, Rb: Value) -> Expr:
        return 0.001 * in_unit(Rb, "кгс/см²")


RULES = Compression()
