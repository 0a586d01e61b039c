"""Clauses 3.12–3.16, 5.5, 5.12, 5.16 and 5.20."""

from __future__ import annotations

from calc.mechanics.bars import Spacing
from calc.mechanics.terms import XI_R
from calc.sheet import Constant, Expr, Sheet, Term, Value, in_unit, mpa
from calc.sheet.units import RATIO, STRESS

from ..materials import Concrete, Steel
from ..sources import SNIP_84
from ..topics.bending import BendingRules

OMEGA = Term(
    "omega",
    "ω",
    RATIO,
    "характеристика сжатой зоны бетона",
    "Отношение высоты условной прямоугольной эпюры напряжений к высоте действительной, криволинейной.",
)
SIGMA_SR = Term("sigma_sR", "σ_sR", STRESS, "напряжение в арматуре при граничной высоте сжатой зоны")
SIGMA_SCU = Term("sigma_sc_u", "σ_sc,u", STRESS, "предельное напряжение в арматуре сжатой зоны")


class Bending(BendingRules):
    rectangle = SNIP_84.at("п. 3.15")
    tee = flange_width = SNIP_84.at("п. 3.16")
    least_steel = SNIP_84.at("п. 5.16")
    cover = SNIP_84.at("пп. 5.5, 5.12")
    slab_pitch = SNIP_84.at("п. 5.20")
    ties = SNIP_84.at("п. 5.22")
    boundary = SNIP_84.at("п. 3.12")
    mu_min = 0.0005

    def stress(self, hundreds: float) -> Constant:
        """The norm's round stresses: 400 and 500 MPa."""
        return mpa(100 * hundreds)

    def omega(self, Rb: Value) -> Expr:
        return 0.85 - 0.008 * in_unit(Rb, "МПа")

    def sigma_sc_u(self, concrete: Concrete) -> float:
        return self.stress(5 if concrete.under_long_load else 4).value

    def xi_R(self, sheet: Sheet, concrete: Concrete, steel: Steel) -> Value:
        if not steel.grade.high_strength:
            return self.xi_R_at(sheet, concrete, steel.Rs, steel)
        lead = "Для арматуры без площадки текучести и без предварительного напряжения"
        sigma_sR = sheet.step(SIGMA_SR, steel.Rs + self.stress(4), lead, self.boundary)
        return self.xi_R_at(sheet, concrete, sigma_sR, steel)

    def xi_R_at(self, sheet: Sheet, concrete: Concrete, sigma_sR: Value, steel: Steel) -> Value:
        omega = sheet.step(OMEGA, self.omega(concrete.Rb), "Вычисляем характеристику сжатой зоны", self.boundary)
        if omega < 0.1:
            sheet.stop("При таком $R_b$ формула для $ω$ неприменима. Проверьте сопротивление бетона и его единицу.")
        sigma_scu = sheet.given(SIGMA_SCU, self.sigma_sc_u(concrete))
        lead = (
            f"При {sheet.show(concrete.gamma_b)} предельное напряжение в сжатой арматуре "
            f"{sheet.show(sigma_scu)}, и граничная относительная высота сжатой зоны равна"
        )
        return sheet.step(XI_R, omega / (1 + sigma_sR / sigma_scu * (1 - omega / 1.1)), lead)

    def spacing(self, h: float, slab: bool = False, top: bool = False) -> Spacing:
        cover = (10 if h <= 100 else 15) if slab else (15 if h < 250 else 20)
        return Spacing(cover, 30 if top else 25)

    def widest_slab_pitch(self, h: float) -> float:
        return 200 if h <= 150 else 1.5 * h


RULES = Bending()
