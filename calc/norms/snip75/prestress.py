"""As in the later norm, but the working factor of high-strength steel falls from the very start."""

from __future__ import annotations

from calc.mechanics.prestressed_block import GAMMA_S6, Overstrength
from calc.sheet import Value

from ..grades import SteelGrade
from ..snip84.prestress import ETA, greatest_factor
from ..snip84.prestress import Prestress as Prestress84
from ..sources import SNIP_75
from . import bending

M_A4_MAX = ETA.called("eta", "m_а4^макс")


class Prestress(Prestress84):
    strength = boundary = top_tendons = SNIP_75.at()
    hardens_bars = False
    plain = bending.RULES

    def overstrength(self, grade: SteelGrade) -> Overstrength:
        most = Value(M_A4_MAX, greatest_factor(grade), exact=True)
        return Overstrength(GAMMA_S6, lambda xi, xi_R: most - (most - 1) * xi / xi_R, SNIP_75.at(), most)


RULES = Prestress()
