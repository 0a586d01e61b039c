"""The tables of φb and φsb, as the КРСУ guide gives them, with its two misprints mended."""

from __future__ import annotations

from collections.abc import Sequence

from numpy import interp

from calc.sheet import Expr, Sheet, Term, Value, least
from calc.sheet.units import RATIO

from ..grades import SteelGrade
from ..sources import MANUAL_84
from ..topics.axial import PHI, AxialCase, AxialRules, Buckling

Table = Sequence[Sequence[float]]
"""A row for each of `LONG_SHARES`, a column for each of `SLENDERNESSES`."""

SLENDERNESSES = (6, 8, 10, 12, 14, 16, 18, 20)
LONG_SHARES = (0.0, 0.5, 1.0)
CONCRETE_KINDS = {"heavy": "тяжёлый", "light": "лёгкий"}
LAYOUTS = {
    "corners": "$a$ = $a'$ < 0,15$h$, а промежуточных стержней нет или их площадь менее $A_s,tot$/3",
    "spread": "0,15$h$ ≤ $a$ = $a'$ < 0,25$h$ или площадь промежуточных стержней не менее $A_s,tot$/3",
}

PHI_B_TABLES: dict[str, Table] = {
    "heavy": (
        (0.93, 0.92, 0.91, 0.90, 0.89, 0.88, 0.86, 0.84),
        (0.92, 0.91, 0.90, 0.89, 0.86, 0.82, 0.78, 0.72),
        (0.92, 0.91, 0.89, 0.86, 0.82, 0.76, 0.69, 0.61),
    ),
    "light": (
        (0.92, 0.91, 0.90, 0.88, 0.86, 0.82, 0.77, 0.72),
        (0.92, 0.90, 0.88, 0.84, 0.79, 0.72, 0.64, 0.55),
        (0.91, 0.90, 0.86, 0.80, 0.71, 0.62, 0.54, 0.45),
    ),
}
PHI_SB_TABLES: dict[tuple[str, str], Table] = {
    ("corners", "heavy"): (
        (0.93, 0.92, 0.91, 0.90, 0.89, 0.88, 0.86, 0.84),
        (0.92, 0.92, 0.91, 0.89, 0.88, 0.86, 0.83, 0.79),
        (0.92, 0.91, 0.90, 0.89, 0.87, 0.84, 0.79, 0.74),
    ),
    ("corners", "light"): (
        (0.92, 0.92, 0.91, 0.89, 0.88, 0.85, 0.82, 0.77),
        (0.92, 0.91, 0.90, 0.89, 0.86, 0.83, 0.77, 0.71),
        (0.92, 0.91, 0.90, 0.88, 0.85, 0.80, 0.74, 0.67),
    ),
    ("spread", "heavy"): (
        (0.92, 0.92, 0.91, 0.89, 0.87, 0.85, 0.82, 0.79),
        (0.92, 0.91, 0.90, 0.88, 0.85, 0.81, 0.76, 0.71),
        (0.92, 0.91, 0.89, 0.86, 0.81, 0.77, 0.70, 0.63),
    ),
    ("spread", "light"): (
        (0.92, 0.91, 0.90, 0.88, 0.85, 0.81, 0.76, 0.69),
        (0.92, 0.91, 0.89, 0.86, 0.81, 0.73, 0.65, 0.57),
        (0.91, 0.90, 0.88, 0.84, 0.76, 0.68, 0.60, 0.52),
    ),
}

LONG_SHARE = Term("long_share", "k_l", RATIO, "доля постоянных и длительных нагрузок в продольной силе")
PHI_B = Term("phi_b", "φ_b", RATIO, "коэффициент продольного изгиба элемента без арматуры")
PHI_SB = Term("phi_sb", "φ_sb", RATIO, "коэффициент продольного изгиба сильно армированного элемента")
ALPHA_S = Term("alpha_s", "α_s", RATIO, "отношение предельных усилий в арматуре и в бетоне")
_STRONGEST_CLASS = {False: 40, True: 30}
_MILD_STEELS = ("А-I", "А-II", "А-III")


def read_table(table: Table, slenderness: float, long_share: float) -> float:
    """Linear both ways. A column stockier than the table's first takes that column's value."""
    return float(interp(long_share, LONG_SHARES, [interp(slenderness, SLENDERNESSES, row) for row in table]))


class Axial(AxialRules):
    condition = MANUAL_84.at()
    knows_light_concrete = depends_on_steel = True

    def objection(self, case: AxialCase, steel: SteelGrade) -> str:
        if steel.name not in _MILD_STEELS:
            return f"таблицы составлены для арматуры классов {', '.join(_MILD_STEELS)}"
        if _STRONGEST_CLASS[case.light] < case.concrete.B:
            return f"таблицы не распространяются на такой бетон класса выше В{_STRONGEST_CLASS[case.light]}"
        return "таблицы составлены для $a$ менее четверти меньшей стороны сечения" if case.a_over_h >= 0.25 else ""

    def buckling(self, sheet: Sheet, case: AxialCase) -> Buckling:
        kind = "light" if case.light else "heavy"
        layout = "spread" if case.many_intermediate_bars or case.a_over_h >= 0.15 else "corners"
        share = sheet.step(LONG_SHARE, case.N_long / case.N)
        at = case.slenderness.value, share.value
        lead = f"По таблице для {'лёгкого' if case.light else 'тяжёлого'} бетона, интерполируя, находим"
        phi_b = sheet.adopt(PHI_B, read_table(PHI_B_TABLES[kind], *at), lead, self.condition)
        lead = f"По таблице для сечений, у которых {LAYOUTS[layout]}"
        phi_sb = sheet.adopt(PHI_SB, read_table(PHI_SB_TABLES[layout, kind], *at), lead)

        def phi(sheet: Sheet, steel_share: Expr) -> Value:
            alpha_s = sheet.step(ALPHA_S, steel_share, "Находим отношение предельных усилий в арматуре и в бетоне")
            if alpha_s >= 0.5:
                return sheet.step(PHI, phi_sb, "При $α_s$ ≥ 0,5")
            return sheet.step(PHI, least(phi_b + 2 * (phi_sb - phi_b) * alpha_s, phi_sb), ref=self.condition)

        return phi


RULES = Axial()
