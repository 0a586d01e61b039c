"""`bending-check`: the capacity of a section whose steel is known."""

from __future__ import annotations

from collections.abc import Sequence

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars
from calc.mechanics.stress_block import Layer, capacity
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.sheet import Sheet, Value, number

from .. import common
from ..figures.stress_block import section_with_forces
from ..framework import Calculator, Element, Group, Inputs, SteelArea, better_concrete, enlarge, more_steel
from .adoption import reinforcement, warn_of_bars
from .design import FIGURE_CAPTION
from .member import (
    Member,
    check_percentage,
    check_pitch,
    check_strength,
    flange_group,
    moment_field,
    read_member,
    section_group,
    state_ties,
)

# An `a` this much below what the bars need is more than rounding.
_SLACK = 5


def form(norm: Norm) -> Sequence[Group]:
    hint = "Стержни (4Ø20, 2ф20 + 2ф18, для плиты Ø8 шаг 150) или площадь."
    top = SteelArea(t.AS_C, "Сжатая арматура", required=False, spaced=True)
    return [
        Group("Усилие", [moment_field(required=False, hint="Без момента будет найдена только несущая способность.")]),
        section_group(SteelArea(t.AS, "Растянутая арматура", hint=hint, spaced=True)),
        common.materials_group(norm),
        flange_group(),
        Group("Сжатая арматура", [top, common.a_c_field()], folded=True),
        common.overrides_group("Rb", "Rs", "Rsc", "Es"),
    ]


def _warn_of_layout(sheet: Sheet, member: Member, bars: Bars, a: Value) -> None:
    warn_of_bars(sheet, member, bars)
    layout = member.layout(bars)
    if not layout.fits:
        sheet.warn(f"Стержни {bars} не размещаются по ширине сечения даже в два ряда.")
    elif len(layout.rows) > 1:
        level = sheet.amount(Value(t.A, layout.centroid))
        sheet.warn(f"Стержни {bars} не размещаются в один ряд. При двух рядах $a$ составляет не менее {level}.")
    elif a.value < layout.centroid - _SLACK:
        sheet.warn(f"При таком $a$ защитный слой меньше требуемых {number(layout.cover)} мм.")


def run(sheet: Sheet, inputs: Inputs) -> None:
    M, bars, top_bars = inputs.optional("M"), inputs.bars("As"), inputs.bars("As_c")
    member = read_member(sheet, inputs, bars)
    shape, a = member.section.shape, inputs.value("a")
    As, As_c = inputs.area("As", strip=shape.b.value), inputs.area("As_c", strip=shape.b.value)
    assert As is not None
    if As + As_c >= sum(width * (bottom - top) for width, top, bottom in shape.strips()):
        raise inputs.refusal("As", "Площадь арматуры должна быть меньше площади сечения.")
    if bars and a.value <= bars.thickest / 2:
        raise inputs.refusal("a", "Расстояние $a$ должно быть больше половины диаметра стержня.")
    if bars:
        _warn_of_layout(sheet, member, bars, a)
    layer = Layer(member.steel.of_bars(top_bars).Rsc, As_c, common.read_a_c(inputs, shape.h, a)) if As_c else None

    sheet.heading("Несущая способность")
    result = capacity(sheet, member.section, member.strengths, As, layer)
    sheet.answer(result.M_ult)
    sheet.conclude(f"Несущая способность {shape.adjective} сечения составляет {sheet.show(result.M_ult)}.")
    if M is not None:
        holds = check_strength(sheet, M, result.M_ult)
        sheet.conclude(f"При {sheet.show(M)} прочность нормального сечения {'' if holds else 'не '}обеспечена.")
    check_percentage(sheet, member, As, member.section.h0, greatest_fails=False)
    if bars:
        check_pitch(sheet, member, bars)
    if result.counts_compression_steel:
        state_ties(sheet, member, top_bars)

    bottom = reinforcement(member, bars, a.value)
    top = reinforcement(member, top_bars, layer.a_c.value, top=True) if layer else None
    sheet.figure(
        "section",
        FIGURE_CAPTION,
        lambda notation: section_with_forces(notation, shape, result.x, bottom, top, result.counts_compression_steel),
        main=True,
    )


BENDING_CHECK = Calculator(
    name="bending-check",
    title="Проверка прочности изгибаемого элемента",
    summary="Высота сжатой зоны и несущая способность сечения с заданной арматурой.",
    task="определить несущую способность нормального сечения и оценить его прочность",
    element=Element.BENDING,
    order=2,
    icon="tee",
    needs=[BendingRules],
    form=form,
    run=run,
    example={
        "M": "240 кН·м",
        "b": "250 мм",
        "h": "600 мм",
        "a": "40 мм",
        "bf": "500 мм",
        "hf": "80 мм",
        "As": "3Ø25",
        "concrete": "В20",
        "steel": "А-III",
    },
    remedies=[more_steel("As"), enlarge("h", 50), better_concrete],
    asked=["h0", "xi_R", "x", "xi", "M_ult"],
)
