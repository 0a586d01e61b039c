"""`shear-design`: the diameter and spacing of stirrups for a given section and shear."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from calc.mechanics.bars import Bars, parse_bars
from calc.norms.norm import Norm
from calc.norms.topics.shear import ShearRules, Stirrups
from calc.sheet import Option, Sheet, Value
from calc.sheet.parsing import parse_quantity
from calc.sheet.units import LENGTH

from ..framework import Calculator, Element, Group, Inputs, Quantity
from . import terms as v
from . import verification
from .capacity import required_intensity
from .choice import Chooser, Proposal, spacings_up_to, span_spacings, usual_legs
from .detailing import check_spacing, span_spacing
from .member import (
    REMEDIES,
    Member,
    groups,
    read_member,
    spacing_field,
    stirrup_steel_field,
    stirrups_field,
)
from .span import carried_past_zone
from .web import check_strip, needs_stirrups

S_REQ = v.S.called("s_req", "s^треб", "шаг хомутов, требуемый по прочности")
STIRRUPS_REQ = v.STIRRUPS.called("stirrups_req", "A_sw^треб", "требуемая площадь ветвей хомутов")
Q_SW_MOMENT = v.Q_SW_REQ.called("q_sw_moment", "q_sw^M", "усилие в хомутах, требуемое по изгибающему моменту")
_OFFERED = 4


def form(norm: Norm) -> Sequence[Group]:
    legs = Quantity(v.LEGS, required=False, limits=(1, 40), hint="Если не задано: две при ширине до 350 мм.")
    fields = [stirrups_field("Например, 2Ø8."), spacing_field(), legs]
    hint = "Задайте ветви или шаг, и расчёт подберёт остальное. Пока поля пусты, хомуты подбираются сами."
    return groups(norm, Group("Свои хомуты", fields, folded=True, hint=hint), stirrup_steel_field(norm))


def _proposal(member: Member, chooser: Chooser) -> Proposal:
    """What the student fixed, with the best for the rest. If nothing suits their choice, it is shown to fail."""
    inputs, sheet = member.inputs, member.web.sheet
    own, own_s = inputs.peek("stirrups"), inputs.peek("s")
    closest = spacings_up_to(chooser.widest)[-1:]
    if own and (own_s or closest):
        bars = own if isinstance(own, Bars) else None
        area = bars.area() if bars else own
        return Proposal(bars, area, own_s or next(chooser.spacings(bars, area), closest[0]))
    if found := chooser.proposals(own_s):
        return found[0]
    if own_s and chooser.usual_bars:
        return Proposal(chooser.usual_bars[-1], chooser.usual_bars[-1].area(), own_s)
    grade = inputs.steel_grade("stirrup_steel").name
    if not closest:
        sheet.stop("Шаг хомутов получается слишком малым, чтобы их разместить. Увеличьте размеры сечения.")
    if not chooser.usual_bars:
        sheet.stop(f"Среди стержней класса {grade} нет подходящих для этих хомутов. Выберите другой класс или каркас.")
    sheet.stop(
        f"Хомутов класса {grade} недостаточно даже при наибольшем диаметре и наименьшем шаге. "
        "Увеличьте сечение, число ветвей либо класс бетона или хомутов."
    )


def _objection_to_bars(chooser: Chooser, typed: str) -> str:
    bars, member = parse_bars(typed), chooser.member
    if any(d not in member.inputs.steel_grade("stirrup_steel").diameters for d in bars.diameters):
        return "Стержней такого диаметра в этом классе нет."
    if bars.thinnest < member.thinnest_stirrup:
        return "Диаметр хомутов меньше наименьшего допустимого."
    enough = next(chooser.spacings(bars, bars.area(), member.inputs.peek("s")), None)
    return "" if enough else "Таких хомутов недостаточно для прочности."


def _objection_to_spacing(chooser: Chooser, chosen: Proposal, typed: str) -> str:
    s = parse_quantity(typed, LENGTH, chooser.member.inputs.norm.system.spoken(LENGTH))
    if not 0 < s <= chooser.widest * (1 + 1e-9):
        return "Шаг должен быть больше нуля и не больше допустимого."
    return (
        "" if next(chooser.spacings(chosen.bars, chosen.area, s), None) else "При таком шаге прочность не обеспечена."
    )


def _spacing_options(sheet: Sheet, spacings: Sequence[float]) -> list[Option]:
    values = [Value(v.S, s) for s in spacings[:_OFFERED]]
    return [Option(sheet.typed(s), sheet.amount(s)) for s in values]


def _adopt(member: Member, chooser: Chooser, q_sw_req: Value | None) -> tuple[Stirrups, Bars | None]:
    inputs, sheet = member.inputs, member.web.sheet
    chosen, own_s = _proposal(member, chooser), inputs.optional("s")
    bars, grade = chosen.bars, inputs.steel_grade("stirrup_steel").name
    steel, Rsw = member.stirrup_steel(sheet, bars)
    if own_s and q_sw_req:
        sheet.step(STIRRUPS_REQ, q_sw_req * own_s / Rsw, "При заданном шаге требуется площадь ветвей")
    area = inputs.area("stirrups") or sheet.record(v.STIRRUPS, chosen.area)
    if bars:
        options = [
            Option(str(each.bars), str(each.bars), f"шаг {sheet.amount(Value(v.S, each.s))}")
            for each in chooser.proposals(inputs.peek("s"))[:_OFFERED]
        ]
        text = f"Принимаем в каждой плоскости хомутов {bars.named(grade)} ({sheet.show(area)})."
        sheet.choose(text, "stirrups", str(bars), options, partial(_objection_to_bars, chooser))
    if q_sw_req and not own_s:
        sheet.step(S_REQ, Rsw * area / q_sw_req, "По прочности их шаг должен быть не более")
    s = own_s or sheet.record(v.S, chosen.s)
    spacings = list(chooser.spacings(bars, chosen.area))
    for_strip = not own_s and chooser.strip_needs_stirrups
    sheet.choose(
        f"{'С учётом прочности сжатой полосы н' if for_strip else 'Н'}азначаем у опоры шаг {sheet.show(s)}.",
        "s",
        sheet.typed(s),
        _spacing_options(sheet, spacings),
        partial(_objection_to_spacing, chooser, chosen),
    )
    stirrups = Stirrups(steel, area, s, Rsw)
    member.refuse_impossible(stirrups)
    return stirrups, bars


def _design_span(member: Member, stirrups: Stirrups) -> str:
    """Returns the words on it for the conclusion."""
    inputs, sheet = member.inputs, member.web.sheet
    sheet.heading("Средняя часть пролёта")
    limit = span_spacing(member.web)
    spacings, own = span_spacings(member, stirrups, limit.value), inputs.optional("s_span")
    s_span = own or sheet.record(v.S_SPAN, spacings[0])
    uniform = s_span.value == stirrups.s.value
    if own:
        text = f"В пролёте задан шаг {sheet.show(s_span)}."
    elif uniform:
        wider = any(each > s_span.value for each in spacings_up_to(limit.value))
        text = "Более редкие хомуты потребовали бы слишком длинного приопорного участка. " * wider
        text += f"Сохраняем по всей длине шаг {sheet.show(s_span)}."
    else:
        text = f"Назначаем в пролёте шаг {sheet.show(s_span)}"
        closed_up = s_span < spacings_up_to(limit.value)[0] if s_span > stirrups.s else False
        text += ": при большем шаге приопорный участок получается слишком длинным." if closed_up else "."
    sheet.choose(text, "s_span", sheet.typed(s_span), _spacing_options(sheet, spacings))
    if uniform:
        check_spacing(sheet, s_span, limit)
        return "по всему пролёту"
    zone, span = verification.verify_span(member, stirrups, s_span, limit), inputs.optional("span")
    if zone and span and zone > span / 2:
        return "у опоры"
    length = f" на длине не менее {sheet.amount(zone)}{'' if span else ' и не менее 1/4 пролёта'}" if zone else ""
    if zone is None and s_span > stirrups.s:
        carried = carried_past_zone(member.web.trial(), member.Q, replace(stirrups, s=s_span))
        length = " на длине не менее 1/4 пролёта"
        length += f" и до сечения, в котором $Q$ ≤ {sheet.amount(carried)}" if carried < member.Q else ""
    return f"у опоры{length}, а в средней части пролёта — с шагом {sheet.amount(s_span)}"


def _sized_for_moment(chooser: Chooser, needed: bool) -> Value | None:
    """The intensity that the section under moment asks for, if it governs and stirrups can supply it."""
    member, inputs = chooser.member, chooser.member.inputs
    q_sw = verification.intensity_for_moment(member, needed)
    if q_sw is None or q_sw <= chooser.q_sw_req:
        return None
    stronger, own, own_s = replace(chooser, q_sw_req=q_sw), inputs.peek("stirrups"), inputs.peek("s")
    if own:
        bars = own if isinstance(own, Bars) else None
        spacings = [own_s] if own_s else list(stronger.spacings(bars, bars.area() if bars else own))
    else:
        spacings = [each.s for each in stronger.proposals(own_s)]
    if not any(own_s or s >= chooser.handy for s in spacings):
        member.web.sheet.say(
            "Хомуты, достаточные для прочности наклонного сечения по моменту, стояли бы слишком часто. "
            "Подбираем их по поперечной силе."
        )
        return None
    lead = (
        "Прочность наклонного сечения по моменту у свободной опоры (она проверена ниже) требует более сильных хомутов; "
        "усилие в них находим подбором"
    )
    return member.web.sheet.adopt(Q_SW_MOMENT, q_sw, lead, member.web.rules.moment)


def _design_stirrups(member: Member, needed: bool) -> verification.Verified:
    inputs, web, sheet = member.inputs, member.web, member.web.sheet
    sheet.heading("Подбор хомутов")
    Q_inc = member.bent_bars()
    q_sw_req = required_intensity(web, member.Q, Q_inc) if needed else None
    if not needed:
        sheet.say("Хомуты назначаем по конструктивным требованиям.", web.rules.compulsory)
    elif member.slab:
        sheet.warn("В плитах хомутов обычно избегают: проще увеличить толщину плиты или прочность бетона.")
    limits = verification.spacing_limits(member, needed)
    own = inputs.peek("stirrups")
    legs = own.count if isinstance(own, Bars) else int(inputs.get("legs") or usual_legs(web.b.value))
    chooser = Chooser(member, legs, q_sw_req.value if q_sw_req else 0, min(limit.value for limit in limits))
    if for_moment := _sized_for_moment(chooser, needed):
        chooser, q_sw_req = replace(chooser, q_sw_req=for_moment.value), for_moment
    stirrups, bars = _adopt(member, chooser, q_sw_req)

    sheet.heading("Проверка принятых хомутов")
    verification.verify_detailing(member, stirrups.s, bars, limits, bent=needed and Q_inc is not None)
    check_strip(web, member.Q, stirrups)
    verified = verification.verify_strength(member, stirrups, bars, needed, Q_inc)
    named = bars.named(stirrups.steel.grade.name) if bars else sheet.show(stirrups.area)
    adopted = f"{named} с шагом {sheet.amount(stirrups.s)}"
    sheet.answer(adopted)
    sheet.conclude(f"Приняты хомуты {adopted} {_design_span(member, stirrups)}.")
    return verified


def run(sheet: Sheet, inputs: Inputs) -> None:
    member = read_member(sheet, inputs, may_have_stirrups=True)
    web = member.web
    sheet.heading("Необходимость поперечной арматуры")
    needed = needs_stirrups(web, member.Q)
    wanted = any(inputs.peek(name) for name in ("stirrups", "s", "s_span", "As_inc"))
    if needed or wanted or web.rules.needs_nominal_stirrups(web.h.value, member.slab):
        verified = _design_stirrups(member, needed)
    else:
        sheet.say("В таком элементе хомуты можно не ставить и по конструктивным требованиям.", web.rules.compulsory)
        verified = verification.verify_without_stirrups(member)
        sheet.answer("хомуты не требуются")
        sheet.conclude("Поперечная арматура не требуется.")
    verification.conclude_strength(member, verified)
    verification.verify_free_support(member, verified)


SHEAR_DESIGN = Calculator(
    name="shear-design",
    title="Подбор хомутов",
    summary="Диаметр и шаг хомутов у опоры и в пролёте по расчёту и по конструктивным требованиям.",
    task="подобрать поперечную арматуру и проверить прочность наклонных сечений",
    element=Element.SHEAR,
    order=1,
    icon="stirrups",
    needs=[ShearRules],
    form=form,
    run=run,
    example={
        "Q": "220 кН",
        "q1": "45 кН/м",
        "b": "250 мм",
        "h": "500 мм",
        "a": "40 мм",
        "concrete": "В20",
        "stirrup_steel": "А-I",
        "span": "7,2 м",
    },
    examples={"snip75": {"Q": "22 тс", "q1": "4,5 тс/м"}},
    remedies=REMEDIES,
    asked=["h0", "M_b", "q_sw_req", "s_max", "stirrups", "s", "Q_strip", "q_sw", "Q_ult"],
)
