"""Clauses 8.1.43–8.1.45."""

from __future__ import annotations

from calc.sheet import Expr, Sheet, Term, Value, greatest, least, sqrt
from calc.sheet.units import RATIO, STRESS

from ..sources import SP_63
from ..topics.local_compression import PHI_B, RB_LOC, Bearing, Confinement, LocalCompressionRules

PHI_S = Term("phi_s", "φ_s,xy", RATIO, "коэффициент, учитывающий работу сеток за пределами площади смятия")
RBS_LOC = Term("Rb_red", "R_bs,loc", STRESS, "приведённое сопротивление бетона смятию с учётом сеток")


class LocalCompression(LocalCompressionRules):
    plain = design_area = SP_63.at("п. 8.1.44")
    meshes = SP_63.at("п. 8.1.45")
    mesh_detailing = SP_63.at()
    gamma_plain = 1.0
    spreads_along_an_edge = True

    def Rb_loc(self, sheet: Sheet, bearing: Bearing, Rb: Value) -> Value:
        spread = 0.8 * sqrt(bearing.A_loc2 / bearing.A_loc1)
        lead = "Коэффициент повышения прочности принимаем в пределах от 1 до 2,5"
        phi_b = sheet.step(PHI_B, greatest(spread, 1) if spread < 1 else least(spread, 2.5), lead, self.plain)
        return sheet.step(RB_LOC, phi_b * Rb)

    def capacity_with_meshes(
        self, sheet: Sheet, bearing: Bearing, confinement: Confinement, Rb_loc: Value, N_plain: Value
    ) -> Expr:
        phi_s = sheet.step(PHI_S, sqrt(confinement.A_ef / bearing.A_loc1), ref=self.meshes)
        Rbs_loc = sheet.step(RBS_LOC, Rb_loc + 2 * phi_s * confinement.Rs_xy * confinement.mu_xy)
        sheet.say("Сетки могут повысить несущую способность не более чем вдвое.")
        return least(bearing.psi * Rbs_loc * bearing.A_loc1, 2 * N_plain)


RULES = LocalCompression()
