"""Clauses 3.39–3.41."""

from __future__ import annotations

from calc.sheet import Expr, Sheet, Term, Value, cbrt, greatest, least
from calc.sheet.units import RATIO, STRESS

from ..sources import SNIP_84
from ..topics.local_compression import PHI_B, RB_LOC, Bearing, Confinement, LocalCompressionRules

ALPHA = Term(
    "alpha",
    "α",
    RATIO,
    "коэффициент, зависящий от класса бетона",
    "Обойма работает на растяжение, а прочность на растяжение растёт с классом медленнее, чем на сжатие.",
)
PHI_S = Term("phi_s", "φ_s", RATIO, "коэффициент, учитывающий работу сеток за пределами площади смятия")
RB_RED = Term("Rb_red", "R_b,red", STRESS, "приведённая призменная прочность бетона с сетками")


class LocalCompression(LocalCompressionRules):
    plain = SNIP_84.at("п. 3.39")
    design_area = SNIP_84.at("п. 3.40")
    meshes = SNIP_84.at("п. 3.41")
    mesh_detailing = SNIP_84.at("п. 5.24")
    gamma_plain = 0.9
    spreads_along_an_edge = False

    def Rb_loc(self, sheet: Sheet, bearing: Bearing, Rb: Value) -> Value:
        concrete = bearing.concrete
        most = 2.5 if concrete.grade.B > 7.5 else 1.5
        phi_b = sheet.step(PHI_B, least(cbrt(bearing.A_loc2 / bearing.A_loc1), most), ref=self.plain)
        if concrete.grade.B < 25:
            alpha = sheet.adopt(ALPHA, 1, "Для бетона класса ниже В25")
        else:
            alpha = sheet.step(ALPHA, 13.5 * concrete.Rbt / concrete.Rb, "Для бетона класса В25 и выше")
        return sheet.step(RB_LOC, greatest(alpha * phi_b, 1) * Rb)

    def capacity_with_meshes(
        self, sheet: Sheet, bearing: Bearing, confinement: Confinement, Rb_loc: Value, N_plain: Value
    ) -> Expr:
        A_loc1, phi = bearing.A_loc1, confinement.efficiency()
        lead = "При сетках коэффициент $φ_b$ ограничен значением 3,5"
        phi_b = sheet.step(PHI_B.called("phi_b_mesh"), least(cbrt(bearing.A_loc2 / A_loc1), 3.5), lead, self.meshes)
        phi_s = sheet.step(PHI_S, 4.5 - 3.5 * A_loc1 / confinement.A_ef)
        Rb_red = sheet.step(RB_RED, bearing.concrete.Rb * phi_b + phi * confinement.mu_xy * confinement.Rs_xy * phi_s)
        if bearing.psi < 1:
            sheet.say(
                f"В условие прочности элемента с сетками коэффициент {sheet.show(bearing.psi)} не входит: "
                "нормы вводят его только для бетона без косвенного армирования.",
                self.meshes,
            )
        return Rb_red * A_loc1


RULES = LocalCompression()
