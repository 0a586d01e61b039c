"""A member at the moment when its tendons are released."""

from __future__ import annotations

from calc.sheet import Ref, Sheet, Term, Value
from calc.sheet.units import STRESS

from ..grades import SteelGrade
from ..materials import Concrete, Steel
from ..norm import Topic

DROP = Term("sigma_sc_p", "σ_sc,p", STRESS, "падение напряжения в арматуре к моменту разрушения обжатого бетона")


class TransferRules(Topic):
    topic = "transfer"

    strength: Ref
    drop = Value(DROP, 330.0, exact=True)

    def working_factor(self, tendon: SteelGrade) -> Value | None:
        """Of concrete under a load as short as this."""
        raise NotImplementedError

    def xi_R(self, sheet: Sheet, concrete: Concrete, steel: Steel) -> Value:
        raise NotImplementedError
