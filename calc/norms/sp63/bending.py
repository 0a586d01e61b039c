"""Clauses 8.1.6–8.1.13 and 10.3."""

from __future__ import annotations

from calc.mechanics.bars import Spacing
from calc.mechanics.terms import XI_R
from calc.sheet import Sheet, Term, Value, mpa
from calc.sheet.units import STRAIN

from ..materials import Concrete, Steel
from ..snip84.bending import SIGMA_SR
from ..sources import SP_63
from ..topics.bending import BendingRules

EPS_S_EL = Term(
    "eps_s_el",
    "ε_s,el",
    STRAIN,
    "деформация арматуры при напряжении, равном расчётному сопротивлению",
    "Арматура используется полностью, если успевает так удлиниться до разрушения сжатого бетона.",
)
EPS_B2 = Term("eps_b2", "ε_b2", STRAIN, "предельная деформация сжатого бетона")


class Bending(BendingRules):
    rectangle = tee = SP_63.at("пп. 8.1.8–8.1.13")
    flange_width = SP_63.at("п. 8.1.11")
    least_steel = SP_63.at("п. 10.3.6")
    cover = SP_63.at("пп. 10.3.2, 10.3.5")
    slab_pitch = SP_63.at("п. 10.3.8")
    ties = SP_63.at("п. 10.3.14")
    boundary = SP_63.at("п. 8.1.6")
    mu_min = 0.001

    def xi_R(self, sheet: Sheet, concrete: Concrete, steel: Steel) -> Value:
        if not steel.grade.high_strength:
            return self.xi_R_at(sheet, concrete, steel.Rs, steel)
        lead = "Для арматуры с условным пределом текучести и без предварительного напряжения"
        return self.xi_R_at(sheet, concrete, sheet.step(SIGMA_SR, steel.Rs + mpa(400), lead), steel)

    def xi_R_at(self, sheet: Sheet, concrete: Concrete, sigma_sR: Value, steel: Steel) -> Value:
        lead = "Находим деформацию, при которой арматура достигает расчётного сопротивления"
        eps_s_el = sheet.step(EPS_S_EL, sigma_sR / steel.Es, lead, self.boundary)
        eps_b2 = sheet.given(EPS_B2, 0.0035)
        lead = f"При предельной деформации бетона {sheet.show(eps_b2)} граничная относительная высота сжатой зоны равна"
        return sheet.step(XI_R, 0.8 / (1 + eps_s_el / eps_b2), lead)

    def spacing(self, h: float, slab: bool = False, top: bool = False) -> Spacing:
        """Indoors, at normal humidity."""
        return Spacing(20, 30 if top else 25)

    def widest_slab_pitch(self, h: float) -> float:
        return 200 if h <= 150 else min(1.5 * h, 400)


RULES = Bending()
