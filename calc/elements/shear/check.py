"""`shear-check`: the inclined sections of a member whose stirrups are known, or which has none."""

from __future__ import annotations

from collections.abc import Sequence

from calc.norms.norm import Norm
from calc.norms.topics.shear import ShearRules, Stirrups
from calc.sheet import Sheet

from ..framework import Calculator, Element, Group, Inputs
from . import verification
from .detailing import span_spacing
from .member import (
    REMEDIES,
    Member,
    groups,
    read_member,
    spacing_field,
    stirrup_steel_field,
    stirrups_field,
)
from .web import check_strip, needs_stirrups


def form(norm: Norm) -> Sequence[Group]:
    fields = [stirrups_field("Двухсрезный хомут Ø8 — это 2Ø8. Можно ввести площадь."), spacing_field()]
    hint = "Для элемента без поперечной арматуры оставьте ветви и шаг пустыми."
    return groups(norm, Group("Хомуты", [*fields, stirrup_steel_field(norm)], hint=hint))


def _verify_stirrups(sheet: Sheet, inputs: Inputs, member: Member) -> verification.Verified:
    inputs.need("s", "Укажите шаг хомутов.")
    web, bars, area = member.web, inputs.bars("stirrups"), inputs.area("stirrups")
    assert area is not None
    steel, Rsw = member.stirrup_steel(sheet, bars)
    stirrups = Stirrups(steel, area, inputs.value("s"), Rsw)
    member.refuse_impossible(stirrups)

    sheet.heading("Прочность сжатой полосы")
    check_strip(web, member.Q, stirrups)
    sheet.heading("Прочность наклонного сечения по поперечной силе")
    needed, Q_inc = needs_stirrups(web, member.Q), member.bent_bars()
    verified = verification.verify_strength(member, stirrups, bars, needed, Q_inc)
    sheet.heading("Шаг и диаметр хомутов")
    limits = verification.spacing_limits(member, needed)
    verification.verify_detailing(member, stirrups.s, bars, limits, bent=needed and Q_inc is not None)
    if s_span := inputs.optional("s_span"):
        sheet.heading("Средняя часть пролёта")
        verification.verify_span(member, stirrups, s_span, span_spacing(web))
    return verified


def run(sheet: Sheet, inputs: Inputs) -> None:
    has_stirrups = bool(inputs.peek("stirrups"))
    if not inputs.has("stirrups") and (inputs.has("s") or inputs.has("s_span")):
        raise inputs.refusal("stirrups", "Укажите хомуты, например 2Ø8, или сотрите их шаг.")
    member = read_member(sheet, inputs, has_stirrups)
    verified = _verify_stirrups(sheet, inputs, member) if has_stirrups else verification.verify_without_stirrups(member)
    verification.conclude_strength(member, verified)
    verification.verify_free_support(member, verified)


SHEAR_CHECK = Calculator(
    name="shear-check",
    title="Проверка прочности наклонных сечений",
    summary="Сжатая полоса, поперечная сила и момент в наклонном сечении с хомутами, с отгибами или без них.",
    task="проверить прочность элемента по наклонным сечениям",
    element=Element.SHEAR,
    order=2,
    icon="crack",
    needs=[ShearRules],
    form=form,
    run=run,
    example={
        "Q": "150 кН",
        "q1": "20 кН/м",
        "b": "250 мм",
        "h": "500 мм",
        "a": "50 мм",
        "concrete": "В15",
        "stirrups": "2Ø8",
        "s": "150 мм",
        "stirrup_steel": "А-I",
    },
    examples={
        "sp63": {"concrete": "В20", "s": "125 мм"},
        "snip75": {"Q": "15 тс", "q1": "0"},
    },
    remedies=REMEDIES,
    asked=["h0", "Q_strip", "phi_f", "phi_n", "q_sw", "M_b", "c", "c0", "Q_b", "Q_sw", "Q_ult", "s_max"],
)
