"""Strength of prestressed normal sections: what prestress does to ξR and to the stresses of tendons."""

from __future__ import annotations

from calc.mechanics.prestressed_block import Overstrength
from calc.sheet import Ref, Sheet, Value

from ..grades import ConcreteGrade, SteelGrade
from ..materials import Concrete, Steel
from ..norm import Topic


class PrestressRules(Topic):
    topic = "prestress"

    strength: Ref
    top_tendons: Ref
    counts_overstrength: bool
    """Whether work beyond the proof stress is counted unless the student says otherwise."""
    hardens_bars: bool
    """Whether tensioning raises a bar's elastic limit by Δσsp."""

    def sigma_sR(self, sheet: Sheet, tendon: Steel, sigma_sp: Value, hardening: Value | None) -> Value:
        """By how much a tendon's stress must grow for it to yield."""
        raise NotImplementedError

    def sigma_sc_u(self, concrete: Concrete) -> Value:
        """By how much the stress of steel has fallen when the concrete around it is crushed."""
        raise NotImplementedError

    def overstrength(self, grade: SteelGrade) -> Overstrength:
        raise NotImplementedError

    def least_transfer_strength(self, grade: SteelGrade) -> float:
        raise NotImplementedError

    def full_strength(self, grade: ConcreteGrade) -> float:
        """Of mature concrete, in the measure of the transfer strength."""
        return grade.B
