"""The critical force, formula (67), and clauses 5.16–5.18, 5.22 and 5.25."""

from __future__ import annotations

from calc.mechanics.eccentric import LinearStress, StrainStress
from calc.mechanics.prestress_terms import GAMMA_SP, GAMMA_SP_C
from calc.mechanics.reduced_section import ALPHA
from calc.sheet import Expr, Sheet, Term, Value, greatest, in_unit, least
from calc.sheet.units import RATIO, STRESS

from ..materials import RB, Concrete, Steel
from ..sources import SNIP_84
from ..topics.compression import DELTA_E, N_CR, CompressionRules, CriticalForce, Strut, Working
from .bending import OMEGA, SIGMA_SCU, Bending
from .bending import RULES as BENDING
from .prestress import RULES as PRESTRESS

DELTA_E_MIN = Term("delta_e_min", "δ_e,min", RATIO, "наименьшее значение относительного эксцентриситета")
PHI_P = Term(
    "phi_p",
    "φ_p",
    RATIO,
    "коэффициент, учитывающий влияние предварительного напряжения на жёсткость",
    "Обжатие отдаляет появление трещин, и элемент прогибается меньше.",
)
PHI_1 = Term("phi_1", "φ_1", RATIO, "коэффициент, учитывающий повышенную деформативность бетона в сетках")
PHI_2 = Term("phi_2", "φ_2", RATIO, "поправка к гибкости элемента с сетками")
XI_EL = Term("xi_el", "ξ_el", RATIO, "высота сжатой зоны, начиная с которой арматура работает упруго")
SIGMA_SC = Term("sigma_sc", "σ_sc", STRESS, "напряжение в напрягаемой арматуре при разрушении сжатого бетона")
SIGMA_SP_LOW = Term("sigma_sp_low", "σ_sp^min", STRESS, "предварительное напряжение с учётом точности натяжения")


class Compression(CompressionRules):
    accidental = strength = deflection = SNIP_84.at()
    least_steel = SNIP_84.at("п. 5.16")
    bars = SNIP_84.at("пп. 5.17, 5.18")
    ties = SNIP_84.at("пп. 5.22, 5.25")
    takes_prestress = True
    # The norm allows 500 mm in the plane of bending; the courses teach 400.
    widest_pitch_in_plane = 400
    bending: Bending = BENDING
    strongest_with_linear_stress: float = 30

    def working(self, sheet: Sheet, concrete: Concrete, steel: Steel, sigma_sp: Value | None = None) -> Working:
        bending, Rs, Rsc, low = self.bending, steel.Rs, steel.Rsc, None
        sigma_scu = Value(SIGMA_SCU, bending.sigma_sc_u(concrete), exact=True)
        if sigma_sp is None:
            xi_R = bending.xi_R(sheet, concrete, steel)
            if self.strongest_with_linear_stress >= concrete.grade.B and not steel.grade.high_strength:
                return Working(xi_R, Rsc, LinearStress(Rs, xi_R))
        else:
            lead = "Точность натяжения учитываем в невыгодную сторону: для растянутой арматуры коэффициентом 0,9"
            low = sheet.step(SIGMA_SP_LOW, sheet.given(GAMMA_SP, 0.9) * sigma_sp, lead)
            xi_R = bending.xi_R_at(sheet, concrete, PRESTRESS.sigma_sR(sheet, steel, low, None), steel)
            lead = "Сжатие сначала гасит натяжение арматуры, поэтому вместо $R_sc$ в расчёт вводим напряжение"
            Rsc = sheet.step(SIGMA_SC, least(sigma_scu - sheet.given(GAMMA_SP_C, 1.1) * sigma_sp, Rsc), lead)
        omega, xi_el = Value(OMEGA, bending.omega(concrete.Rb).value), None
        if steel.grade.high_strength:
            lead = "Арматура без площадки текучести упруга до напряжения 0,8$R_s$, которому отвечает высота"
            xi_el = sheet.step(XI_EL, omega / (1 + (0.8 * Rs - low) / sigma_scu * (1 - omega / 1.1)), lead)
        return Working(xi_R, Rsc, StrainStress(Rs, xi_R, omega, sigma_scu, low, xi_el))

    def strength_share(self, Rb: Value) -> Expr:
        return 0.01 * in_unit(Rb, "МПа")

    def critical_force(self, sheet: Sheet, strut: Strut) -> CriticalForce:
        concrete, l0, h, e0 = strut.concrete, strut.l0, strut.h, strut.e0
        slender_share, phi_1 = 0.01 * l0 / h, None
        if strut.confined:
            lead = "Бетон внутри сеток деформируется сильнее обычного, что учитываем коэффициентами"
            phi_1 = sheet.step(PHI_1, least(0.25 + 0.05 * l0 / h, 1), lead)
            slender_share = slender_share * sheet.step(PHI_2, least(0.1 * l0 / h - 1, 1), "")
        lead = "Относительный эксцентриситет принимаем не менее наименьшего значения"
        delta_min = sheet.step(DELTA_E_MIN, 0.5 - slender_share - self.strength_share(concrete.Rb), lead)
        delta: Expr = sheet.step(DELTA_E, greatest(e0 / h, delta_min), "")
        if strut.sigma_bp is not None:
            Rb = concrete.Rb if concrete.is_given("Rb") else Value(RB.called("Rb", "R_b^табл"), concrete.grade.Rb)
            delta = delta / sheet.step(PHI_P, 1 + 12 * strut.sigma_bp / Rb * least(e0 / h, 1.5))
        alpha = sheet.step(ALPHA, strut.steel.Es / concrete.Eb)

        def N_cr(sheet: Sheet, I_s: Value) -> Value:
            factor = 6.4 * concrete.Eb if phi_1 is None else 6.4 * phi_1 * concrete.Eb
            inertia = strut.I / strut.phi_l * (0.11 / (0.1 + delta) + 0.1) + alpha * I_s
            return sheet.step(N_CR, factor / l0**2 * inertia, "Вычисляем условную критическую силу", self.deflection)

        return N_cr

    def mu_min(self, slenderness: float) -> float:
        return 0.0005 if slenderness < 17 else 0.001 if slenderness <= 35 else 0.002 if slenderness <= 83 else 0.0025

    def tie_pitch(self, welded: bool, Rsc: float, mu_face: float) -> tuple[float, float]:
        if mu_face > 0.015:
            return 10, 300
        if Rsc > 400:
            return 15 if welded else 12, 400
        return 20 if welded else 15, 500


RULES = Compression()
