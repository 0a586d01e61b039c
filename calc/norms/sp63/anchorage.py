"""Clauses 10.3.24–10.3.30."""

from __future__ import annotations

from calc.sheet import Expr, Sheet, Term, Value, greatest, mm
from calc.sheet.units import LENGTH, STRESS

from ..materials import Concrete, Steel
from ..sources import SP_63
from ..topics.anchorage import AnchorageRules, Bond

ETA_1 = Term("eta_1", "η_1")
ETA_2 = Term("eta_2", "η_2")
ALPHA = Term("alpha_an", "α")
R_BOND = Term(
    "R_bond",
    "R_bond",
    STRESS,
    "расчётное сопротивление сцепления арматуры с бетоном",
    "Сцепление считают равномерным по длине заделки. Оно зависит от профиля стержня и прочности бетона на растяжение.",
)
L0_AN = Term(
    "l0_an",
    "l_0,an",
    LENGTH,
    "базовая длина анкеровки",
    "Усилие в стержне делят на сцепление по его периметру. Отношение площади круга к периметру равно d/4.",
)

# (lap, compressed bar, staggered)
_ALPHA = {
    (False, False, True): 1.0,
    (False, True, True): 0.75,
    (True, False, True): 1.2,
    (True, True, True): 0.9,
    (True, False, False): 2.0,
    (True, True, False): 1.2,
}


class Anchorage(AnchorageRules):
    free_support = cut_off = SP_63.at()
    concrete_strength = "Rbt"
    takes_gamma_b = allows_laps_in_one_section = True
    thickest_lapped = 40

    def lengths(self, sheet: Sheet, concrete: Concrete, steel: Steel, d: Value, *bonds: Bond) -> list[Value]:
        l0 = self._basic_length(sheet, concrete, steel, d)
        return [self._length(sheet, l0, d, bond) for bond in bonds]

    def _length(self, sheet: Sheet, l0: Value, d: Value, bond: Bond) -> Value:
        compressed = bond.stress == "compression"
        term = ALPHA.called("alpha_lap") if bond.lap else ALPHA
        alpha = sheet.given(term, _ALPHA[bond.lap, compressed, bond.staggered or not bond.lap])
        needed: Expr = alpha * l0 * (bond.As_req / bond.As) if bond.As_req and bond.As else alpha * l0
        floors = (0.4 * alpha * l0, 20 * d, mm(250)) if bond.lap else (0.3 * l0, 15 * d, mm(200))
        lead = (
            f"Для {'сжатых' if compressed else 'растянутых'} стержней {sheet.show(alpha)}, "
            f"и {bond.term.meaning} с учётом наименьших допустимых значений равна"
        )
        return sheet.step(bond.term, greatest(needed, *floors), lead, SP_63.at(f"п. 10.3.{30 if bond.lap else 25}"))

    def _basic_length(self, sheet: Sheet, concrete: Concrete, steel: Steel, d: Value) -> Value:
        if not steel.grade.ribbed:
            surface, eta = "гладкой арматуры", 1.5
        elif steel.grade.form == "wire":
            surface, eta = "холоднодеформированной арматуры периодического профиля", 2.0
        else:
            surface, eta = "горячекатаной арматуры периодического профиля", 2.5
        Rbt, Rs, thick = concrete.Rbt, steel.Rs, d > 32
        eta_1, eta_2 = sheet.given(ETA_1, eta), sheet.given(ETA_2, 0.9 if thick else 1)
        lead = (
            f"Для {surface} {sheet.show(eta_1)}, при диаметре {'более' if thick else 'до'} 32\u00a0мм "
            f"{sheet.show(eta_2)}. Сопротивление сцепления с бетоном равно"
        )
        R_bond = sheet.step(R_BOND, eta_1 * eta_2 * Rbt, lead, SP_63.at("п. 10.3.24"))
        return sheet.step(L0_AN, Rs * d / (4 * R_bond), "Находим базовую длину анкеровки")


RULES = Anchorage()
