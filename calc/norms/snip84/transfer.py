"""Transfer: table 15, and clause 3.12 with the limiting stress of a short load."""

from __future__ import annotations

from calc.sheet import Sheet, Value

from ..grades import SteelGrade
from ..materials import GAMMA_B, Concrete, Steel
from ..sources import SNIP_84
from ..topics.transfer import TransferRules
from .bending import Bending

GAMMA_B8 = GAMMA_B.called("gamma_b8", "γ_b8")


class _BendingAtTransfer(Bending):
    def sigma_sc_u(self, concrete: Concrete) -> float:
        return TransferRules.drop.value


class Transfer(TransferRules):
    strength = SNIP_84.at()

    def working_factor(self, tendon: SteelGrade) -> Value | None:
        return Value(GAMMA_B8, 1.2 if tendon.form == "bar" else 1.1, exact=True)

    def xi_R(self, sheet: Sheet, concrete: Concrete, steel: Steel) -> Value:
        return _BendingAtTransfer().xi_R(sheet, concrete, steel)


RULES = Transfer()
