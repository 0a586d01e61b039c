"""Section 9. A tendon's stress grows by the same amount as in the earlier norm; ξR then follows from its strain."""

from __future__ import annotations

from calc.mechanics.prestressed_block import GAMMA_S6, Overstrength
from calc.sheet import least

from ..grades import SteelGrade
from ..snip84.prestress import Prestress as Prestress84
from ..sources import SP_63

GAMMA_S3 = GAMMA_S6.called(GAMMA_S6.name, "γ_s3")


class Prestress(Prestress84):
    strength = boundary = top_tendons = SP_63.at("разд. 9")
    # The formula of γs3 is unconfirmed, so it is counted only on request.
    counts_overstrength = hardens_bars = False

    def least_transfer_strength(self, grade: SteelGrade) -> float:
        return 15.0

    def overstrength(self, grade: SteelGrade) -> Overstrength:
        return Overstrength(GAMMA_S3, lambda xi, xi_R: least(1.25 - 0.25 * xi / xi_R, 1.1), SP_63.at())


RULES = Prestress()
