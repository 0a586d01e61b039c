"""As in the later norm, but the working factor of high-strength steel falls from the very start."""

from __future__ import annotations

from calc.mechanics.prestressed_block import GAMMA_S6, Overstrength
from calc.sheet import Value

from ..grades import ConcreteGrade, SteelGrade
from ..snip84.prestress import ETA, greatest_factor
from ..snip84.prestress import Prestress as Prestress84
from ..sources import SNIP_75
from . import bending
from .tables import KGF_CM2

M_A4_MAX = ETA.called("eta", "m_а4^макс")
# A class of concrete is its mean strength less 1,64 deviations of 13,5 %.
_CLASS_TO_MEAN = 1 - 1.64 * 0.135


class Prestress(Prestress84):
    strength = boundary = top_tendons = SNIP_75.at()
    hardens_bars = False
    plain = bending.RULES

    def least_transfer_strength(self, grade: SteelGrade) -> float:
        """The later norm's, as a mark: 140 or 200."""
        return round(super().least_transfer_strength(grade) / _CLASS_TO_MEAN / KGF_CM2, -1) * KGF_CM2

    def full_strength(self, grade: ConcreteGrade) -> float:
        return int(grade.name[1:]) * KGF_CM2

    def overstrength(self, grade: SteelGrade) -> Overstrength:
        most = Value(M_A4_MAX, greatest_factor(grade), exact=True)
        return Overstrength(GAMMA_S6, lambda xi, xi_R: most - (most - 1) * xi / xi_R, SNIP_75.at(), most)


RULES = Prestress()
