"""Figures 1 and 9, with clause 2.11."""

from __future__ import annotations

from calc.mechanics.deformation import Diagram
from calc.sheet import Sheet, Term, Value, in_unit, number
from calc.sheet.units import RATIO, STRAIN, STRESS

from ..grades import SteelGrade
from ..materials import Concrete, Steel
from ..snip75 import bending
from ..snip75.tables import KGF_CM2
from ..topics.diagrams import EPS_S0, EPS_S1, ConcreteLaw, DiagramRules, SteelLaw
from .tables import DESIGN_MODULI, NIISK

E_DESIGN = Term("E_design", "E", STRESS, "расчётный модуль упругости бетона")
LAMBDA_LIMIT = Term(
    "lambda_limit",
    "λ_пр",
    RATIO,
    "предельный коэффициент пластичности бетона",
    "Такую долю высоты сжатой зоны занимает в момент разрушения бетона участок постоянных напряжений.",
)
EPS_ELASTIC = Term("eps_b1", "ε_у", STRAIN, "деформация бетона в конце упругого участка")
EPS_CRUSH = Term("eps_b2", "ε_пр", STRAIN, "предельная сжимаемость бетона")
EPS_RUPTURE = Term("eps_s2", "ε_р", STRAIN, "предельная растяжимость арматуры")


def design_modulus(sheet: Sheet, concrete: Concrete) -> Value:
    E = sheet.given(E_DESIGN, DESIGN_MODULI[concrete.grade.name][concrete.heat_cured] * KGF_CM2)
    curing = "подвергнутого тепловой обработке" if concrete.heat_cured else "естественного твердения"
    sheet.say(f"Расчётный модуль упругости бетона {curing} {sheet.show(E)}.", NIISK.at("прил. 3"))
    return E


def plasticity(sheet: Sheet, Rb: Value) -> Value:
    lead = "Находим предельный коэффициент пластичности бетона"
    return sheet.step(LAMBDA_LIMIT, 0.82 - 0.00075 * in_unit(Rb, "кгс/см²"), lead, NIISK.at("формула (2.54)"))


def rupture_strain(grade: SteelGrade) -> float:
    return 0.02 if grade.form == "bar" else 0.01


class Diagrams(DiagramRules):
    premises = NIISK.at("п. 2.2")
    preface = (
        "Принимаем диаграммы рекомендаций НИИСК. Коэффициент $γ_s6$, который повышает сопротивление высокопрочной "
        "стали, в них не входит: он учитывается в проверке прочности по замкнутым формулам."
    )
    stress_block = bending.RULES
    prestressed_method = "по замкнутым формулам"

    def __init__(self) -> None:
        self.shapes = {"two-line": "двухлинейная"}

    def concrete(self, sheet: Sheet, concrete: Concrete, shape: str) -> ConcreteLaw:
        Rb, Rbt = concrete.Rb, concrete.Rbt.value
        E, plastic = design_modulus(sheet, concrete), plasticity(sheet, Rb)
        lead = "Сжатый бетон упруг до $R_b$, а затем деформируется при постоянном напряжении до предельной сжимаемости"
        elastic = sheet.step(EPS_ELASTIC, Rb / E, lead, self.premises)
        crush = sheet.step(EPS_CRUSH, elastic / (1 - plastic), "")
        stretch = Rbt / E.value
        sheet.say(
            f"Растянутый бетон упруг до $R_bt$; он трескается при вдвое большей деформации: {number(2 * stretch)}.",
            NIISK.at("п. 3.3"),
        )
        return ConcreteLaw([(elastic.value, Rb.value)], [(stretch, Rbt)], crush.value, 2 * stretch)

    def steel(self, sheet: Sheet, steel: Steel) -> SteelLaw:
        steel.state("Rs", "Es")
        Rs, Es, limit = steel.Rs, steel.Es, rupture_strain(steel.grade)
        symbol = f"${Rs.term.symbol}$"
        end = f"площадка заканчивается при $ε_р$ = {number(limit)}"
        if steel.grade.high_strength:
            lead = f"Эта сталь упруга до 0,8·{symbol}, затем напряжение растёт по прямой до {symbol}; {end}"
            first = sheet.step(EPS_S1, 0.8 * Rs / Es, lead, self.premises).value
            tension = [(first, 0.8 * Rs.value), (sheet.step(EPS_S0, Rs / Es + 0.002, "").value, Rs.value)]
        else:
            lead = f"Эта сталь упруга до {symbol}, её {end}"
            tension = [(sheet.step(EPS_S0, Rs / Es, lead, self.premises).value, Rs.value)]
        if tension[-1][0] >= limit:
            sheet.stop("Арматура разрывается раньше, чем достигает своего сопротивления. Проверьте $E_s$ и $R_s$.")
        return SteelLaw(Diagram.of([(Rs.value / Es.value, Rs.value)], tension, limit), Es, tension[-1][0])


RULES = Diagrams()
