"""`steel-replacement`: bars of another class that carry the same force."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from calc.mechanics import terms as t
from calc.mechanics.stress_block import Required, capacity
from calc.norms.materials import RS, Steel
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.sheet import Sheet, Value

from .. import common
from ..framework import Calculator, Element, Group, Inputs, SteelArea, SteelClass, better_concrete, enlarge
from .adoption import Adoption
from .design import own_bars_group, present
from .member import flange_group, moment_field, read_member, section_group

RS_BEFORE = RS.called("Rs_before", "R_s1", "расчётное сопротивление заменяемой арматуры")
AS_BEFORE = t.AS.called("As", "A_s1", "площадь заменяемой арматуры")
M_BEFORE = t.M.called("M", meaning="момент, который воспринимало сечение до замены")


def form(norm: Norm) -> Sequence[Group]:
    before = [
        SteelArea(AS_BEFORE, "Стержни или площадь", hint="", spaced=True),
        SteelClass("steel_before", "прежний класс арматуры"),
    ]
    materials = [common.concrete_field(norm), common.gamma_b_field(norm), SteelClass("steel", "новый класс арматуры")]
    return [
        Group("Заменяемая арматура", before),
        Group("Материалы", materials),
        section_group(),
        Group(
            "Усилие",
            [moment_field(required=False, hint="Без момента сечение проверяется на прежнюю несущую способность.")],
        ),
        flange_group(),
        own_bars_group(),
        common.overrides_group("Rb", RS_BEFORE, "Rs", "Rsc", "Es"),
    ]


def run(sheet: Sheet, inputs: Inputs) -> None:
    member = read_member(sheet, inputs)
    section, a = member.section, inputs.value("a")
    As_before = inputs.area("As", strip=section.b.value)
    assert As_before is not None

    sheet.heading("Замена арматуры")
    grade, overrides = inputs.steel_grade("steel_before"), inputs.overrides(RS_BEFORE.name)
    before = Steel(
        sheet, inputs.norm, grade, overrides, inputs.bars("As"), terms={"Rs": RS_BEFORE}, noun="заменяемой арматуры"
    )
    lead = "Новые стержни должны воспринимать то же усилие, поэтому их площадь"
    As_req = sheet.step(t.AS_REQ, before.Rs * As_before / member.steel.Rs, lead)
    scratch = sheet.scratch()
    xi_R = member.rules.xi_R(scratch, member.concrete, before.of_bars(inputs.bars("As"), scratch))
    carried = capacity(scratch, section, replace(member.strengths, Rs=before.Rs, xi_R=xi_R), As_before)
    if (M := inputs.optional("M")) is None:
        M = sheet.record(M_BEFORE, carried.M_ult.value)
        sheet.say(f"До замены сечение воспринимало момент {sheet.show(M)}; на него и проверяем новое армирование.")
    sheet.answer(f"требуется {sheet.show(As_req)}")
    sheet.conclude(
        f"Взамен арматуры класса {grade.name} требуется {sheet.show(As_req)} класса {member.steel.grade.name}."
    )
    adoption = Adoption(sheet, member, M, Required(As_req, Value(t.AS_C_REQ, 0.0), carried.x))
    present(adoption, inputs, a)


STEEL_REPLACEMENT = Calculator(
    name="steel-replacement",
    title="Замена арматуры другим классом",
    summary="Равнопрочные стержни другого класса и проверка сечения с ними.",
    task="заменить растянутую арматуру стержнями другого класса без потери прочности нормального сечения",
    element=Element.BENDING,
    order=5,
    icon="replacement",
    needs=[BendingRules],
    form=form,
    run=run,
    example={
        "As": "3Ø22",
        "steel_before": "А-III",
        "steel": "А-II",
        "concrete": "В20",
        "b": "250 мм",
        "h": "500 мм",
        "a": "40 мм",
    },
    examples={"sp63": {"steel_before": "А500", "steel": "А400", "concrete": "В25"}},
    remedies=[enlarge("b", 50), better_concrete],
    asked=["As_req", "bars"],
)
