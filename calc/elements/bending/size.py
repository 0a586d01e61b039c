"""`bending-size`: the depth of a rectangular section for a moment, and then its steel."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calc.mechanics import terms as t
from calc.mechanics.section import Section, Shape
from calc.mechanics.stress_block import alpha_of
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.sheet import Sheet, Term, Value, sqrt
from calc.sheet.units import LENGTH

from .. import common
from ..framework import Calculator, Element, Group, Inputs, Quantity, enlarge
from .design import own_bars_group, reinforce
from .member import Member, member_field, moment_field, read_width

H0_REQ = Term(
    "h0_req",
    "h_0^треб",
    LENGTH,
    "требуемая рабочая высота сечения",
    "Получается из условия прочности, если задаться экономичной высотой сжатой зоны.",
)
H_REQ = Term("h_req", "h^треб", LENGTH, "требуемая высота сечения")
XI_CHOSEN = t.XI.called("xi_opt")
ALPHA_CHOSEN = t.ALPHA_M.called("alpha_m_opt")
_ECONOMIC_XI = {False: 0.35, True: 0.12}
_THINNEST_SLAB = 60


def form(norm: Norm) -> Sequence[Group]:
    width = common.width_field(required=False, hint="Для плиты оставьте пустым: рассчитывается полоса шириной 1 м.")
    a = common.size_field(
        t.A,
        "Привязка растянутой арматуры",
        usual=(10, 200),
        required=False,
        hint="По умолчанию 40 мм для балки и 20 мм для плиты.",
    )
    aims = [
        Quantity(
            t.MU, required=False, usual=(0.2, 3), limits=(0.01, 10), hint="Для балок обычно 1–2 %, для плит 0,3–0,6 %."
        ),
        Quantity(t.XI, required=False, limits=(0.01, 1), hint="Для балок обычно 0,3–0,4, для плит 0,1–0,15."),
    ]
    return [
        Group("Усилие", [moment_field()]),
        Group("Сечение", [member_field(), width, a]),
        Group("Чем задаёмся", aims, hint="Заполните одно из двух полей."),
        common.materials_group(norm),
        own_bars_group(),
        common.overrides_group("Rb", "Rs", "Rsc", "Es"),
    ]


def required_depth(sheet: Sheet, M: Value, b: Value, Rb: Value, xi: Value) -> Value:
    alpha_m = sheet.step(ALPHA_CHOSEN, alpha_of(xi), "Этой высоте сжатой зоны соответствует коэффициент")
    return sheet.step(H0_REQ, sqrt(M / (alpha_m * Rb * b)), "Из условия прочности находим рабочую высоту сечения")


def modular_height(h: float, slab: bool = False) -> float:
    """The next size of formwork: by 10 mm for a slab; by 50 mm up to 600 for a beam, then by 100."""
    module = 10 if slab else 50 if h <= 600 else 100
    return max(module * math.ceil(round(h / module, 9)), _THINNEST_SLAB if slab else 150)


def run(sheet: Sheet, inputs: Inputs) -> None:
    if inputs.has("mu") and inputs.has("xi"):
        raise inputs.refusal("xi", "Задайте что-то одно: процент армирования или относительную высоту сжатой зоны.")
    rules, M = inputs.norm.rules(BendingRules), inputs.value("M")
    b, slab = read_width(inputs)
    a = inputs.optional("a") or sheet.given(t.A, 20 if slab else 40)
    sheet.heading("Характеристики материалов")
    concrete, steel = common.read_concrete(inputs, "Rb"), common.read_steel(inputs, "Rs")
    xi_R = rules.xi_R(sheet, concrete, steel)

    sheet.heading("Размеры сечения")
    if slab:
        sheet.say(f"Рассчитываем полосу плиты шириной {sheet.show(b)}.")
    if inputs.has("mu"):
        lead = "По заданному проценту армирования находим относительную высоту сжатой зоны"
        xi = sheet.step(XI_CHOSEN, inputs.value("mu") * steel.Rs / concrete.Rb, lead)
    else:
        lead = "Задаёмся относительной высотой сжатой зоны"
        xi = sheet.adopt(XI_CHOSEN, inputs.get("xi") or _ECONOMIC_XI[slab], lead)
    if not sheet.compare(xi, xi_R, "", "Сечение не будет переармировано.", "Сечение получилось бы переармированным."):
        greatest = Value(t.MU, math.floor(1e4 * xi_R.value * concrete.Rb.value / steel.Rs.value) / 1e4)
        sheet.stop(f"Задайте $ξ$ не более $ξ_R$, то есть $μ$ не более {sheet.amount(greatest)}.")
    h0_req = required_depth(sheet, M, b, concrete.Rb, xi)
    h_req = sheet.step(H_REQ, h0_req + a, f"При {sheet.show(a)} полная высота сечения")
    h = sheet.adopt(t.H, modular_height(h_req.value, slab), "Округляя до унифицированного размера, принимаем")
    if not slab and not 0.25 <= b.value / h.value <= 0.6:
        sheet.warn("Ширина балки обычно составляет 0,3–0,5 её высоты. Измените $b$ и повторите подбор.")
    h0 = sheet.step(t.H0, h - a)
    sheet.conclude(f"Требуемая рабочая высота {sheet.show(h0_req)}; принято сечение {sheet.show(b)}, {sheet.show(h)}.")
    sheet.answer(h0_req)
    try:
        reinforce(sheet, inputs, Member(rules, concrete, steel, Section(Shape(b, h), h0), xi_R, slab), M, a)
    finally:
        sheet.answers.insert(0, sheet.show(h))


BENDING_SIZE = Calculator(
    name="bending-size",
    title="Подбор размеров сечения изгибаемого элемента",
    summary="Высота прямоугольного сечения по моменту и экономичному проценту армирования.",
    task="определить высоту сечения и подобрать продольную арматуру",
    element=Element.BENDING,
    order=3,
    icon="size",
    needs=[BendingRules],
    form=form,
    run=run,
    example={"M": "150 кН·м", "b": "250 мм", "a": "40 мм", "mu": "1,2 %", "concrete": "В20", "steel": "А-III"},
    remedies=[enlarge("b", 50)],
    asked=["xi_opt", "alpha_m_opt", "h0_req", "h", "alpha_m", "As_req", "bars"],
)
