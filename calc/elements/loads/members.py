"""From a load on an area to the forces in a beam or a column, and on to their calculators."""

from __future__ import annotations

from dataclasses import dataclass, replace

from calc.mechanics import terms as t
from calc.sheet import Expr, Sheet, Term, Value
from calc.sheet.units import COUNT, FLOOR_AREA, FORCE, LENGTH, LINE_LOAD, MOMENT, SPAN

from ..common import size_field
from ..framework import Group, Inputs, Quantity, Select
from .build_up import CONCRETE_GAMMA_F, CONCRETE_WEIGHT, GAMMA_F, WEIGHT
from .combinations import Combined
from .figures import beam_diagrams

WIDTH = Term("width", "B", SPAN, "ширина грузовой полосы балки")
BEAM_B, BEAM_H = t.B.called("b", meaning="ширина сечения балки"), t.H.called("h", meaning="высота сечения балки")
BEAM_G_N = Term("beam_g_n", "g_bn", LINE_LOAD, "нормативный вес 1 м балки")
BEAM_G = Term("beam_g", "g_b", LINE_LOAD, "расчётный вес 1 м балки")
P = Term(
    "p",
    "p",
    LINE_LOAD,
    "расчётная погонная нагрузка",
    "Балка собирает нагрузку с полосы, которая доходит до середины расстояний до соседних балок.",
)
P_N = Term("p_n", "p_n", LINE_LOAD, "нормативная погонная нагрузка")
P_N_LONG = Term("p_n_long", "p_ln", LINE_LOAD, "постоянная и длительная часть нормативной погонной нагрузки")
Q1 = Term(
    "q1",
    "q_1",
    LINE_LOAD,
    "нагрузка, разгружающая наклонное сечение",
    "Временной нагрузки над наклонной трещиной может не оказаться, поэтому учитывают только её половину.",
)
M_N = Term("M_n", "M_n", MOMENT, "момент от нормативной нагрузки")
M_N_LONG = Term("M_n_long", "M_ln", MOMENT, "момент от постоянной и длительной нормативной нагрузки")

AREA = Term("area", "A", FLOOR_AREA, "грузовая площадь колонны")
FLOORS = Term("floors", "n", COUNT, "число перекрытий над сечением колонны")
STOREY = Term("storey", "H", SPAN, "высота этажа")
COLUMN_B = Term("b_column", "b_c", LENGTH, "ширина сечения колонны")
COLUMN_H = Term("h_column", "h_c", LENGTH, "высота сечения колонны")
N_EXTRA = Term("N_extra", "N_0", FORCE, "расчётная сила от покрытия, стен и прочих балок")
BEAMS_G = Term("beams_G", "G_b", FORCE, "расчётный вес балок одного перекрытия на грузовой площади колонны")
COLUMN_G = Term("column_G", "G_c", FORCE, "расчётный вес колонны одного этажа")


@dataclass(frozen=True)
class Scheme:
    """Under a uniform load, M = p·l²/`moment` and Q = p·l/`shear`."""

    title: str
    moment: int
    shear: int
    where: str
    in_deflection: str = ""
    """Its name in the `deflection` calculator, if that has it."""


SCHEMES = {
    "simple": Scheme("шарнирно опёртая", 8, 2, "в середине пролёта", "uniform"),
    "fixed": Scheme("защемлённая по концам", 12, 2, "на опоре (растянута верхняя грань)"),
    "cantilever": Scheme("консоль", 2, 1, "в заделке (растянута верхняя грань)", "cantilever-uniform"),
}


def beam_group() -> Group:
    own_weight = "Если сечение задано, к нагрузке добавляется собственный вес."
    return Group(
        "Усилия в балке",
        [
            Quantity(WIDTH, "Ширина грузовой полосы", required=False, usual=(0.3, 12), limits=(0.01, 100)),
            Quantity(t.SPAN_L, required=False, usual=(0.5, 24), limits=(0.01, 200)),
            Select("scheme", "Схема балки", {name: scheme.title for name, scheme in SCHEMES.items()}),
            size_field(BEAM_B, "Ширина сечения", usual=(50, 3000), required=False),
            size_field(BEAM_H, "Высота сечения", usual=(40, 3000), required=False, hint=own_weight),
        ],
        hint="Грузовая полоса равна шагу балок, для плиты — 1 м. Сотрите её и пролёт, если балка не нужна.",
    )


def column_group() -> Group:
    return Group(
        "Усилие в колонне",
        [
            Quantity(AREA, "Грузовая площадь", required=False, usual=(2, 200), limits=(0.01, 10000)),
            Quantity(FLOORS, "Число перекрытий", default="1", limits=(1, 200)),
            size_field(COLUMN_B, "Ширина сечения", usual=(150, 2000), required=False),
            size_field(COLUMN_H, "Высота сечения", usual=(150, 2000), required=False),
            Quantity(STOREY, required=False, usual=(2, 15), limits=(0.1, 100)),
            Quantity(
                N_EXTRA,
                "Сила от покрытия, стен и прочих балок",
                required=False,
                zero=True,
                hint="Расчётная, со всех этажей; считается длительной. Вес балки, заданной выше, учтён и без неё.",
            ),
        ],
        hint="Сотрите грузовую площадь, если колонна не нужна.",
    )


def _all_or_none(inputs: Inputs, message: str, *terms: Term) -> list[Value]:
    if not any(inputs.has(term.name) for term in terms):
        return []
    for term in terms:
        inputs.need(term.name, message)
    return [inputs.value(term.name) for term in terms]


_WEIGHT = Value(WEIGHT, CONCRETE_WEIGHT, exact=True)
_GAMMA_F = Value(GAMMA_F, CONCRETE_GAMMA_F, exact=True)


def _own_weight_lead(sheet: Sheet, subject: str) -> str:
    return f"{subject} при {sheet.show(_WEIGHT)} и {sheet.show(_GAMMA_F)}"


def beam_forces(sheet: Sheet, inputs: Inputs, loads: Combined, gamma_n: Value) -> Value | None:
    """Returns the design weight of a metre of the beam, if its section is given."""
    if not (sizes := _all_or_none(inputs, "Для балки нужны и грузовая полоса, и пролёт.", WIDTH, t.SPAN_L)):
        return None
    (B, span), scheme_name = sizes, inputs.choice("scheme")
    scheme = SCHEMES[scheme_name]
    section = _all_or_none(inputs, "Укажите оба размера сечения или сотрите их.", BEAM_B, BEAM_H)

    def moment(load: Value) -> Expr:
        return load * span**2 / scheme.moment

    sheet.heading("Усилия в балке")
    g_bn = g_b = None
    if section:
        lead = _own_weight_lead(sheet, "Нормативный и расчётный вес 1 м балки")
        g_bn = sheet.step(BEAM_G_N, section[0] * section[1] * _WEIGHT, lead)
        g_b = sheet.step(BEAM_G, g_bn * _GAMMA_F * gamma_n, "")
    p = sheet.step(P, loads.design * B + g_b, "Собираем расчётную нагрузку с грузовой полосы")
    M = sheet.step(t.M, moment(p), f"Наибольший изгибающий момент {scheme.where}")
    Q = sheet.step(t.Q, p * span / scheme.shear if scheme.shear > 1 else p * span, "Поперечная сила на опоре")
    lead = "Для расчёта наклонных сечений — постоянная нагрузка с половиной временной"
    q1 = sheet.step(Q1, (loads.permanent + loads.design) / 2 * B + g_b, lead)
    lead = "Для расчёта трещин и прогиба — нормативная нагрузка и её постоянная и длительная часть"
    p_n = sheet.step(P_N, loads.normative * B + g_bn, lead)
    p_n_long = sheet.step(P_N_LONG, loads.normative_long * B + g_bn, "")
    M_n = sheet.step(M_N, moment(p_n), "Моменты от этих нагрузок")
    M_n_long = sheet.step(M_N_LONG, moment(p_n_long), "")

    labels = [sheet.show(value) for value in (p, span, M, Q)]
    sheet.figure(
        "beam",
        "Схема балки и эпюры усилий",
        lambda notation: beam_diagrams(notation, scheme_name, *labels),
        mention="Схема балки и эпюры показаны",
    )
    sheet.answer(M, Q)
    sheet.conclude(f"Расчётные усилия в балке: {sheet.show(M)}, {sheet.show(Q)}.")
    size = dict(zip(("b", "h"), section, strict=False))
    sheet.link("Подобрать арматуру балки", "bending-design", {"M": M, **size})
    sheet.link("Подобрать хомуты", "shear-design", {"Q": Q, "q1": q1, **size})
    service = {"M": M_n, "M_long": M_n_long, **size}
    sheet.link("Проверить трещины", "cracks", service)
    if scheme.in_deflection:
        sheet.link("Проверить прогиб", "deflection", {**service, "span": span, "scheme": scheme.in_deflection})
    return g_b


def column_force(sheet: Sheet, inputs: Inputs, loads: Combined, gamma_n: Value, g_b: Value | None) -> None:
    if not inputs.has(AREA.name):
        return
    A, n = inputs.value(AREA.name), inputs.value(FLOORS.name)
    message = "Для собственного веса колонны нужны оба размера сечения и высота этажа."
    sizes = _all_or_none(inputs, message, COLUMN_B, COLUMN_H, STOREY)
    N_0 = inputs.value(N_EXTRA.name) if inputs.peek(N_EXTRA.name) else None

    sheet.heading("Усилие в колонне")
    G_b = G_c = None
    if g_b:
        lead = "На грузовую площадь колонны приходятся балки общей длиной $A$/$B$; их вес на одном перекрытии"
        G_b = sheet.step(BEAMS_G, g_b * A / inputs.value(WIDTH.name), lead)
    if sizes:
        weight = sizes[0] * sizes[1] * sizes[2] * _WEIGHT * _GAMMA_F * gamma_n
        G_c = sheet.step(COLUMN_G, weight, _own_weight_lead(sheet, "Вес колонны одного этажа"))
    if omitted := [name for name, counted in (("балок", G_b or N_0), ("колонны", G_c)) if not counted]:
        sheet.say(f"Собственный вес {' и '.join(omitted)} в продольную силу не входит: размеры сечения не заданы.")
    why = "Временная нагрузка взята на всех этажах полностью, без снижения за их число и грузовую площадь: это в запас."
    lead = "Продольная сила от всех перекрытий"
    N = sheet.step(replace(t.N, why=why), (loads.design * A + G_b + G_c) * n + N_0, lead)
    N_long = sheet.step(t.N_LONG, (loads.design_long * A + G_b + G_c) * n + N_0, "Её постоянная и длительная часть")
    sheet.answer(N)
    sheet.conclude(f"Продольная сила в колонне {sheet.show(N)}, в том числе длительная {sheet.show(N_long)}.")
    size = dict(zip(("b", "h", "l0"), sizes, strict=False))
    text = "Рассчитать колонну" + (" при $l_0$ = $H$" if sizes else "")
    sheet.link(text, "column-axial", {"N": N, "N_long": N_long, **size})
