"""Formula (8.17) and table 8.1."""

from __future__ import annotations

from numpy import interp

from calc.sheet import Sheet, least

from ..sources import SP_63
from ..topics.axial import PHI, AxialCase, AxialRules, Buckling

SLENDERNESSES = (6, 10, 15, 20)
PHI_LONG_TABLE = {"В20–В55": (0.92, 0.90, 0.83, 0.70), "В60": (0.91, 0.89, 0.80, 0.65)}
PHI_SHORT_TABLE = (0.92, 0.90, 0.875, 0.85)

PHI_LONG = PHI.called("phi_long", "φ_дл", "коэффициент продольного изгиба при длительном действии нагрузки")
PHI_SHORT = PHI.called("phi_short", "φ_кр", "коэффициент продольного изгиба при кратковременном действии нагрузки")


class Axial(AxialRules):
    condition = SP_63.at("формула (8.17)")
    table = SP_63.at("табл. 8.1")

    def buckling(self, sheet: Sheet, case: AxialCase) -> Buckling:
        slenderness, grade = case.slenderness.value, case.concrete
        if grade.B < 20:
            sheet.warn("Таблица коэффициентов $φ$ начинается с бетона В20; для более слабого взята её первая строка.")
        long = float(interp(slenderness, SLENDERNESSES, PHI_LONG_TABLE["В60" if grade.B > 55 else "В20–В55"]))
        short = float(interp(slenderness, SLENDERNESSES, PHI_SHORT_TABLE))
        long_lead = "При длительном действии нагрузки, интерполируя по таблице, находим"
        short_lead = "При кратковременном действии коэффициент линейно убывает от 0,9 при $λ_h$ = 10 до 0,85 при 20"
        if case.N_long >= case.N:
            phi = sheet.adopt(PHI, long, long_lead, self.table)
        elif not case.N_long.value:
            phi = sheet.adopt(PHI, short, short_lead)
        else:
            phi_long = sheet.adopt(PHI_LONG, long, long_lead, self.table)
            phi_short = sheet.adopt(PHI_SHORT, short, short_lead)
            lead = (
                "Колонна должна выдерживать полную силу $N$ при $φ_кр$ и её длительную часть $N_l$ при $φ_дл$. "
                "Оба условия выполняются, если полную силу проверить с коэффициентом"
            )
            phi = sheet.step(PHI, least(phi_short, phi_long * case.N / case.N_long), lead)
        return lambda sheet, steel_share: phi


RULES = Axial()
