"""Clauses 8.1.7, 8.1.14–8.1.17 and 10.3."""

from __future__ import annotations

from numpy import interp

from calc.mechanics.eccentric import LinearStress
from calc.sheet import PI, Sheet, Term, Value, greatest, least
from calc.sheet.units import RATIO, STIFFNESS

from ..materials import Concrete, Steel
from ..sources import SP_63
from ..topics.compression import DELTA_E, N_CR, CompressionRules, CriticalForce, Strut, Working
from .bending import RULES as BENDING

K_B = Term("k_b", "k_b", RATIO, "коэффициент снижения жёсткости бетона из-за трещин и ползучести")
D = Term("D", "D", STIFFNESS, "жёсткость элемента в предельной по прочности стадии")


class Compression(CompressionRules):
    accidental = SP_63.at("п. 8.1.7")
    strength = deflection = SP_63.at("пп. 8.1.14–8.1.17")
    least_steel = SP_63.at("п. 10.3.6")
    bars = SP_63.at("п. 10.3.8")
    ties = SP_63.at("пп. 10.3.12, 10.3.14")
    widest_pitch_in_plane = 500

    def working(self, sheet: Sheet, concrete: Concrete, steel: Steel, sigma_sp: Value | None = None) -> Working:
        xi_R = BENDING.xi_R(sheet, concrete, steel)
        return Working(xi_R, steel.Rsc, LinearStress(steel.Rs, xi_R))

    def critical_force(self, sheet: Sheet, strut: Strut) -> CriticalForce:
        lead = "Относительный эксцентриситет принимаем в пределах от 0,15 до 1,5"
        delta_e = sheet.step(DELTA_E, least(greatest(strut.e0 / strut.h, 0.15), 1.5), lead)
        k_b = sheet.step(K_B, 0.15 / (strut.phi_l * (0.3 + delta_e)))

        def N_cr(sheet: Sheet, I_s: Value) -> Value:
            stiffness = sheet.step(D, k_b * strut.concrete.Eb * strut.I + 0.7 * strut.steel.Es * I_s)
            return sheet.step(N_CR, PI**2 * stiffness / strut.l0**2, ref=self.deflection)

        return N_cr

    def mu_min(self, slenderness: float) -> float:
        return float(interp(slenderness, (17, 87), (0.001, 0.0025)))

    def tie_pitch(self, welded: bool, Rsc: float, mu_face: float) -> tuple[float, float]:
        return (10, 300) if mu_face > 0.015 else (15, 500)


RULES = Compression()
