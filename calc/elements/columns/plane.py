"""A column in one plane: its eccentricity, its slenderness, and the moment that its deflection leads to."""

from __future__ import annotations

from dataclasses import dataclass, replace

from calc.mechanics.eccentric import E0, NE, E, Rectangle
from calc.norms.topics.compression import CriticalForce, Strut
from calc.sheet import Sheet, Term, Value, greatest, least, mm, sqrt
from calc.sheet.units import INERTIA, LENGTH, MOMENT, RATIO

from .member import Column

E_A = Term(
    "e_a",
    "e_a",
    LENGTH,
    "случайный эксцентриситет",
    "Учитывает неточность изготовления и монтажа и неоднородность бетона: строго центрального сжатия не бывает.",
)
RADIUS = Term("i", "i", LENGTH, "радиус инерции сечения")
SLENDERNESS = Term("slenderness", "λ", RATIO, "гибкость элемента")
I_CONCRETE = Term("I", "I", INERTIA, "момент инерции бетонного сечения")
I_STEEL = Term("I_s", "I_s", INERTIA, "момент инерции арматуры относительно центра тяжести сечения")
M_1_TOTAL = Term("M1", "M_1", MOMENT, "момент всех нагрузок относительно арматуры $A_s$")
M_1_LONG = Term("M1_long", "M_1l", MOMENT, "момент постоянных и длительных нагрузок относительно арматуры $A_s$")
PHI_L = Term(
    "phi_l",
    "φ_l",
    RATIO,
    "коэффициент, учитывающий влияние длительной нагрузки на прогиб",
    "Под длительной нагрузкой бетон ползёт, и прогиб может вырасти вдвое.",
)
ETA = Term(
    "eta",
    "η",
    RATIO,
    "коэффициент, учитывающий прогиб",
    "Гибкий элемент прогибается, и сила отходит от оси сечения дальше, чем в недеформированной схеме.",
)
BUCKLES = "элемент теряет устойчивость"
_STOCKY = 14
_ETA_OF_A_SOUND_COLUMN = 2.5


@dataclass(frozen=True)
class Demand:
    eta: Value
    e: Value
    Ne: Value


@dataclass(frozen=True)
class Plane:
    """`critical` is None where the column is too stocky for its deflection to count."""

    column: Column
    e_a: Value
    e0: Value
    slenderness: Value
    critical: CriticalForce | None

    @property
    def is_accidental(self) -> bool:
        """The force may then lie on either side of the axis."""
        return self.column.M is None or self.e_a >= self.column.M / self.column.N

    def with_section(self, sheet: Sheet, section: Rectangle) -> Plane:
        """The same plane once the steel has moved."""
        column = self.column.with_section(section)
        return replace(self, column=column, critical=self.critical and _stiffness(sheet, column, self.e0))

    def steel_inertia(self, sheet: Sheet, As: Value, As_c: Value) -> Value | None:
        section = self.column.section
        if self.critical is None:
            return None
        arm, arm_c = 0.5 * section.h - section.a, 0.5 * section.h - section.a_c
        level = section.a.value == section.a_c.value
        return sheet.step(I_STEEL, (As + As_c) * arm**2 if level else As * arm**2 + As_c * arm_c**2)

    def demand(self, sheet: Sheet, I_s: Value | None) -> Demand | None:
        """None, after a failed verdict, if the force reaches the critical one."""
        column, section, N = self.column, self.column.section, self.column.N
        if self.critical is None or I_s is None:
            eta = sheet.adopt(ETA, 1.0, "Прогиб не учитываем, то есть принимаем")
        else:
            N_cr = self.critical(sheet, I_s)
            if N_cr <= N:
                sheet.fail(
                    f"Продольная сила {sheet.show(N)} не меньше критической {sheet.show(N_cr)}: {BUCKLES}. "
                    f"Увеличьте размер ${column.outline.h.term.symbol}$ или уменьшите расчётную длину."
                )
                return None
            eta = sheet.step(ETA, 1 / (1 - N / N_cr), "Находим коэффициент, учитывающий прогиб")
            if eta > _ETA_OF_A_SOUND_COLUMN:
                side = f"${column.outline.h.term.symbol}$"
                sheet.warn(
                    f"Прогиб вдоль стороны {side} увеличивает эксцентриситет более чем в 2,5 раза: её лучше увеличить."
                )
        lead = "Расстояние от силы до арматуры $A_s$ и момент силы относительно этой арматуры"
        e = sheet.step(E, self.e0 * eta + 0.5 * section.h - section.a, lead, column.rules.strength)
        return Demand(eta, e, sheet.step(NE, N * e, ""))


def slenderness_of(sheet: Sheet, l0: Value, h: Value) -> Value:
    i = sheet.step(RADIUS, h / sqrt(12), "Радиус инерции сечения и гибкость элемента")
    return sheet.step(SLENDERNESS, l0 / i, "")


def describe_plane(sheet: Sheet, column: Column) -> Plane:
    rules, M, N = column.rules, column.M, column.N
    e_a = sheet.step(E_A, greatest(column.length / 600, column.outline.h / 30, mm(10)), ref=rules.accidental)
    if M is None:
        e0 = sheet.step(E0, e_a, "Момента нет, поэтому эксцентриситет равен случайному")
    elif column.determinate:
        e0 = sheet.step(E0, M / N + e_a, "В статически определимой конструкции он складывается с расчётным")
    else:
        lead = "В статически неопределимой конструкции принимаем расчётный эксцентриситет, но не менее случайного"
        e0 = sheet.step(E0, greatest(M / N, e_a), lead)
    slenderness = slenderness_of(sheet, column.l0, column.section.h)
    stocky = sheet.compare(
        slenderness, _STOCKY, "", "Влияние прогиба на прочность мало.", "Нужно учесть влияние прогиба на прочность."
    )
    return Plane(column, e_a, e0, slenderness, None if stocky else _stiffness(sheet, column, e0))


def _stiffness(sheet: Sheet, column: Column, e0: Value) -> CriticalForce:
    section, N, N_long = column.section, column.N, column.N_long
    if column.M is None and column.M_long is None:
        share = N_long / N
    else:
        arm = 0.5 * section.h - section.a
        lead = "Моменты относительно арматуры $A_s$ от всех нагрузок и от постоянных и длительных"
        M_1 = sheet.step(M_1_TOTAL, column.M + N * arm, lead)
        share = sheet.step(M_1_LONG, column.M_long + N_long * arm, "") / M_1
    phi_l = sheet.step(PHI_L, 1 + share if share <= 1 else least(1 + share, 2), ref=column.rules.deflection)
    I = sheet.step(I_CONCRETE, section.b * section.h**3 / 12)
    strut = Strut(column.concrete, column.steel, column.l0, section.h, I, e0, phi_l, column.sigma_bp, column.confined)
    return column.rules.critical_force(sheet, strut)
