"""Section 9.2. Concrete is taken at its transfer strength, with no factor for the short load."""

from __future__ import annotations

from calc.sheet import Sheet, Value

from ..grades import SteelGrade
from ..materials import Concrete, Steel
from ..sources import SP_63
from ..topics.transfer import TransferRules
from . import bending


class Transfer(TransferRules):
    strength = SP_63.at("разд. 9")

    def working_factor(self, tendon: SteelGrade) -> Value | None:
        return None

    def xi_R(self, sheet: Sheet, concrete: Concrete, steel: Steel) -> Value:
        return bending.RULES.xi_R(sheet, concrete, steel)


RULES = Transfer()
