"""A section as it is typed: a rectangle, T or I, or a precast slab that is reduced to one in a drawn step."""

from __future__ import annotations

from calc.mechanics import terms as t
from calc.mechanics.section import Flange, Shape
from calc.sheet import Sheet, Term
from calc.sheet.units import COUNT, LENGTH

from .. import common
from ..framework import Field, Group, Inputs, Quantity, Select
from .slab_figures import hollow_core_figure, ribbed_figure

VOIDS = Term("voids", "n", COUNT, "число пустот")
VOID_D = Term("void_d", "D", LENGTH, "диаметр пустот")
RIBS = Term("ribs", "n", COUNT, "число продольных рёбер")
RIB_TOP = Term("rib_top", "b_в", LENGTH, "ширина ребра поверху")
RIB_BOTTOM = Term("rib_bottom", "b_н", LENGTH, "ширина ребра понизу")
VOID_SIDE = Term(
    "void_side",
    "h_1",
    LENGTH,
    "сторона квадрата, заменяющего пустоту",
    "У такого квадрата почти те же площадь и момент инерции, что у круга.",
)
WEB = t.B.called("b", meaning="суммарная ширина рёбер")
_PROFILES = {"solid": "прямоугольное, тавр или двутавр", "hollow": "многопустотная плита", "ribbed": "ребристая плита"}
_USED = {
    "solid": ("b", "bf", "hf", "bf_t", "hf_t"),
    "hollow": ("bf", "bf_t", "voids", "void_d"),
    "ribbed": ("bf", "hf", "ribs", "rib_top", "rib_bottom"),
}
NAMES = ("profile", "h", "a", "a_c", *dict.fromkeys(name for names in _USED.values() for name in names))


def section_groups() -> list[Group]:
    size = common.size_field
    main: list[Field] = [
        Select("profile", "Вид сечения", _PROFILES),
        common.width_field("Ширина сечения или ребра", False, "Для пустотной и ребристой плиты её найдёт расчёт."),
        common.height_field(),
        common.a_field(),
    ]
    slab: list[Field] = [
        Quantity(VOIDS, required=False, usual=(2, 12), limits=(1, 40)),
        size(VOID_D, usual=(80, 350), required=False),
        Quantity(RIBS, default="2", usual=(1, 4), limits=(1, 20)),
        size(RIB_TOP, usual=(50, 300), required=False),
        size(RIB_BOTTOM, usual=(40, 300), required=False),
    ]
    flanges = "У плиты ширина сжатой полки — это её ширина поверху, а растянутой — понизу."
    return [
        Group("Сечение", main),
        Group("Полки", common.flange_fields(), folded=True, hint=flanges),
        Group(
            "Пустоты или рёбра плиты", slab, folded=True, hint="Учитываются, если плита выбрана в поле «Вид сечения»."
        ),
    ]


def read_profile(sheet: Sheet, inputs: Inputs) -> Shape:
    profile = inputs.peek("profile")
    if profile == "solid":
        if any(inputs.has(name) for name in ("voids", "void_d", "rib_top", "rib_bottom")):
            sheet.warn("Размеры пустот и рёбер не учтены: чтобы учесть их, выберите плиту в поле «Вид сечения».")
        return common.read_shape(inputs)
    inputs.choice("profile")
    idle = [name for name in _USED["solid"] if inputs.has(name) and name not in _USED[profile]]
    if idle:
        fields = {term.name: term for term in (t.B, t.HF, t.BF_T, t.HF_T)}
        symbols = ", ".join(f"${fields[name].symbol}$" for name in idle)
        sheet.warn(f"Расчётное сечение найдено по размерам плиты; заданное отдельно ({symbols}) не учтено.")
    inputs.need("bf", "Укажите ширину плиты поверху.")
    sheet.heading("Расчётное сечение плиты")
    return _hollow_core(sheet, inputs) if profile == "hollow" else _ribbed(sheet, inputs)


def _hollow_core(sheet: Sheet, inputs: Inputs) -> Shape:
    h, bf, count, D = (inputs.value(name) for name in ("h", "bf", "voids", "void_d"))
    bf_t = inputs.optional("bf_t") or sheet.given(t.BF_T, bf.value)
    if h <= D:
        raise inputs.refusal("void_d", "Диаметр пустот должен быть меньше высоты плиты $h$.")
    if count * D >= min(bf, bf_t):
        raise inputs.refusal("voids", "Столько пустот не размещается по ширине плиты.")
    side = sheet.step(VOID_SIDE, 0.9 * D, "Приводим сечение к двутавровому. Круглые пустоты заменяем квадратными")
    hf = sheet.step(t.HF, (h - side) / 2, "Пустоты расположены посередине высоты, поэтому толщина каждой полки")
    b = sheet.step(WEB, bf - count * side)
    shape = Shape(b, h, Flange(bf, hf), Flange(bf_t, sheet.record(t.HF_T, hf.value)) if bf_t > b else None)
    sheet.figure(
        "profile",
        "Действительное и расчётное сечения плиты (размеры в миллиметрах)",
        lambda notation: hollow_core_figure(notation, shape, bf_t.value, round(count.value), D.value),
        mention="Приведение сечения показано",
    )
    return shape


def _ribbed(sheet: Sheet, inputs: Inputs) -> Shape:
    h, bf, hf, count, top = (inputs.value(name) for name in ("h", "bf", "hf", "ribs", "rib_top"))
    bottom = inputs.optional("rib_bottom")
    if hf >= h:
        raise inputs.refusal("hf", "Толщина полки должна быть меньше высоты сечения $h$.")
    widths = (top.value, (bottom or top).value)
    if count.value * max(widths) >= bf.value:
        raise inputs.refusal("rib_top", "Рёбра вместе должны быть уже плиты.")
    lead = "Приводим сечение к тавровому. Продольные рёбра объединяем в одно" + (" по их средней ширине" * bool(bottom))
    shape = Shape(sheet.step(WEB, count * (top + bottom) / 2 if bottom else count * top, lead), h, Flange(bf, hf))
    if hf < 0.1 * h and bf - shape.b > 12 * count * hf:
        sheet.warn("Полка тоньше 0,1$h$: всю её ширину можно учитывать, только если у плиты есть поперечные рёбра.")
    sheet.figure(
        "profile",
        "Действительное и расчётное сечения плиты (размеры в миллиметрах)",
        lambda notation: ribbed_figure(notation, shape, round(count.value), *widths),
        mention="Приведение сечения показано",
    )
    return shape
