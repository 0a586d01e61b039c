"""The two-line and three-line diagrams for short-term load."""

from __future__ import annotations

from calc.mechanics.deformation import Diagram
from calc.sheet import Sheet, Term, fixed, number
from calc.sheet.units import STRAIN

from ..materials import Concrete, Steel
from ..sources import SP_63
from ..topics.bending import BendingRules
from ..topics.diagrams import EPS_S0, EPS_S1, ConcreteLaw, DiagramRules, SteelLaw
from . import bending

EPS_B1 = Term("eps_b1", "ε_b1", STRAIN, "деформация сжатого бетона в конце упругого участка")
EPS_BT1 = Term("eps_bt1", "ε_bt1", STRAIN, "деформация растянутого бетона в конце упругого участка")
_B1_RED, _B0, _B2 = 0.0015, 0.002, 0.0035
_BT1_RED, _BT0, _BT2 = 0.00008, 0.0001, 0.00015
_ELASTIC_SHARE = 0.6


class Diagrams(DiagramRules):
    premises = SP_63.at()

    def __init__(self, stress_block: BendingRules, preface: str) -> None:
        self.stress_block, self.preface = stress_block, preface
        self.shapes = {"two-line": "двухлинейная", "three-line": "трёхлинейная"}

    def concrete(self, sheet: Sheet, concrete: Concrete, shape: str) -> ConcreteLaw:
        Rb, Rbt = concrete.Rb, concrete.Rbt
        if shape == "two-line":
            compression, tension = [(_B1_RED, Rb.value)], [(_BT1_RED, Rbt.value)]
            rise = (
                f"Напряжения в бетоне растут линейно до $R_b$ при $ε_b1,red$ = {number(_B1_RED)} "
                f"и до $R_bt$ при $ε_bt1,red$ = {fixed(_BT1_RED, 5)}"
            )
        else:
            Eb = concrete.Eb
            lead = "До 60 % своего сопротивления бетон работает упруго; этому отвечают деформации"
            eps_b1 = sheet.step(EPS_B1, _ELASTIC_SHARE * Rb / Eb, lead, self.premises)
            eps_bt1 = sheet.step(EPS_BT1, _ELASTIC_SHARE * Rbt / Eb, "")
            if eps_b1 >= _B0 or eps_bt1 >= _BT0:
                sheet.stop(
                    "При таком $E_b$ трёхлинейную диаграмму построить нельзя. Проверьте модуль упругости бетона."
                )
            compression = [(eps_b1.value, _ELASTIC_SHARE * Rb.value), (_B0, Rb.value)]
            tension = [(eps_bt1.value, _ELASTIC_SHARE * Rbt.value), (_BT0, Rbt.value)]
            rise = (
                f"Затем напряжения растут линейно до $R_b$ при $ε_b0$ = {number(_B0)} "
                f"и до $R_bt$ при $ε_bt0$ = {number(_BT0)}"
            )
        sheet.say(
            f"{rise} и далее постоянны. Сжатый бетон разрушается при $ε_b2$ = {number(_B2)} (при равномерном "
            f"сжатии — при {number(_B0)}), в растянутом при $ε_bt2$ = {number(_BT2)} образуется трещина.",
            self.premises,
        )
        return ConcreteLaw(compression, tension, _B2, _BT2, _B0)

    def steel(self, sheet: Sheet, steel: Steel) -> SteelLaw:
        steel.state("Rs", "Rsc", "Es")
        Rs, Rsc, Es = steel.Rs, steel.Rsc.value, steel.Es
        symbol = f"${Rs.term.symbol}$"
        if steel.grade.high_strength:
            limit = 0.015
            lead = (
                f"Диаграмма этой стали трёхлинейная: она упруга до 0,9·{symbol}, затем по прямой проходит "
                f"через {symbol} до 1,1·{symbol} и заканчивается при $ε_s2$ = {number(limit)}. "
                "Деформации в её узлах равны"
            )
            eps_s1 = sheet.step(EPS_S1, 0.9 * Rs / Es, lead, self.premises).value
            eps_s0 = sheet.step(EPS_S0, Rs / Es + 0.002, "").value
            tension = [(eps_s1, 0.9 * Rs.value), (2 * eps_s0 - eps_s1, 1.1 * Rs.value)]
        else:
            limit = 0.025
            lead = (
                f"Диаграмма этой стали двухлинейная и заканчивается при $ε_s2$ = {number(limit)}; "
                "текучесть наступает при"
            )
            eps_s0 = sheet.step(EPS_S0, Rs / Es, lead, self.premises).value
            tension = [(eps_s0, Rs.value)]
        if not 0 < tension[0][0] <= eps_s0 < limit:
            sheet.stop("Арматура разрывается раньше, чем достигает своего сопротивления. Проверьте $E_s$ и $R_s$.")
        return SteelLaw(Diagram.of([(Rsc / Es.value, Rsc)], tension, limit), Es, eps_s0)


BORROWED = (
    "В выбранных нормах диаграмм деформирования нет, поэтому принимаем диаграммы СП 63.13330.2018 "
    "для непродолжительного действия нагрузки, а расчётные сопротивления берём по выбранным нормам."
)
RULES = Diagrams(bending.RULES, "Принимаем диаграммы деформирования для непродолжительного действия нагрузки.")
