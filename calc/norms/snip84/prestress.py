"""Clauses 3.12–3.14."""

from __future__ import annotations

from calc.mechanics.prestressed_block import GAMMA_S6, Overstrength
from calc.sheet import Expr, Sheet, Term, Value, greatest, least

from ..grades import SteelGrade
from ..materials import Concrete, Steel
from ..sources import SNIP_84
from ..topics.prestress import PrestressRules
from . import bending
from .bending import SIGMA_SCU, SIGMA_SR

ETA = Term("eta", "η", meaning="наибольшее значение коэффициента условий работы арматуры")


def greatest_factor(grade: SteelGrade) -> float:
    """1,2 for А-IV; 1,15 for А-V, wire and strand; 1,1 for stronger bars."""
    if grade.form != "bar":
        return 1.15
    return 1.2 if grade.strength <= 600 else 1.15 if grade.strength <= 800 else 1.1


class Prestress(PrestressRules):
    strength = SNIP_84.at("пп. 3.15, 3.16")
    boundary = SNIP_84.at("п. 3.12")
    top_tendons = SNIP_84.at("пп. 3.12–3.16")
    counts_overstrength = hardens_bars = True
    plain = bending.RULES

    def sigma_sR(self, sheet: Sheet, tendon: Steel, sigma_sp: Value, hardening: Value | None) -> Value:
        if tendon.grade.high_strength:
            kind, growth = "без площадки текучести", tendon.Rs + self.plain.stress(4) - sigma_sp - hardening
        else:
            kind, growth = "с площадкой текучести", tendon.Rs - sigma_sp
        lead = f"Для арматуры {kind} находим приращение напряжения, при котором она достигает расчётного сопротивления"
        return sheet.step(SIGMA_SR, growth if growth >= 0 else greatest(growth, 0), lead, self.boundary)

    def sigma_sc_u(self, concrete: Concrete) -> Value:
        return Value(SIGMA_SCU, self.plain.sigma_sc_u(concrete), exact=True)

    def least_transfer_strength(self, grade: SteelGrade) -> float:
        return 15.5 if grade.form != "bar" or grade.strength > 800 else 11.0

    def overstrength(self, grade: SteelGrade) -> Overstrength:
        eta = Value(ETA, greatest_factor(grade), exact=True)

        def factor(xi: Value, xi_R: Value) -> Expr:
            return least(eta - (eta - 1) * (2 * xi / xi_R - 1), eta)

        return Overstrength(GAMMA_S6, factor, SNIP_84.at("пп. 3.12–3.16"), eta)


RULES = Prestress()
