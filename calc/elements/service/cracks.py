"""`cracks`: whether normal cracks form in a bent member, and how wide they open."""

from __future__ import annotations

from collections.abc import Sequence

from calc.mechanics import prestress_terms as p
from calc.mechanics import terms as t
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.norms.topics.cracks import CrackRules, Opening, Widths, sensitivity
from calc.sheet import Constant, Sheet, Term, Value, mpa, total
from calc.sheet.units import LENGTH, STRESS

from .. import common
from ..framework import (
    Calculator,
    Element,
    Field,
    Group,
    Inputs,
    Quantity,
    Select,
    better_concrete,
    enlarge,
    more_steel,
)
from ..prestress import onward
from ..prestress.figures import draw_member
from . import formation
from .formation import Formation

A_ROW = Term("a_row", "a_2", LENGTH, "расстояние от растянутой грани до оси крайнего ряда арматуры")
LIMIT_LONG = p.A_CRC_LONG.called("a_crc_long_ult", "[a_crc,l]", "допустимая ширина продолжительного раскрытия")
LIMIT_SHORT = p.A_CRC_SHORT.called("a_crc_short_ult", "[a_crc]", "допустимая ширина непродолжительного раскрытия")
SIGMA_TOTAL = p.SIGMA_S.called("sigma_s_tot", "σ_s,tot", "полное напряжение в напрягаемой арматуре")
SIGMA_CLOSING = Term("sigma_closing", "σ_b,l", STRESS, "обжатие нижней грани при постоянных и длительных нагрузках")
_NO_CRACKS = "no-cracks"
_ADVICE = "Увеличьте площадь арматуры, высоту сечения или обжатие либо примите больше стержней меньшего диаметра."


def form(norm: Norm) -> Sequence[Group]:
    rules = norm.rules(CrackRules)
    titles = {key: each.title for key, each in rules.exposures.items()} | {_NO_CRACKS: "трещины не допускаются"}
    exposure = Select("exposure", "Условия эксплуатации", titles)
    details: list[Field] = [Quantity(t.D, required=False, limits=(3, 40), hint="Нужен, если арматура задана площадью.")]
    if rules.refines:
        hint = "Если стержни лежат в несколько рядов."
        details.append(common.size_field(A_ROW, "Привязка крайнего ряда", usual=(10, 200), required=False, hint=hint))
    if rules.moistures:
        details.append(Select("moisture", "Бетон", rules.moistures, stated=False))
    details += [Quantity(term, required=False, limits=(0.01, 1)) for term in (LIMIT_SHORT, LIMIT_LONG)]
    return [
        Group("Усилия и условия", [*formation.moment_fields(), exposure]),
        *formation.member_groups(norm),
        Group("Раскрытие трещин", details, folded=True),
        formation.overrides_group(),
        onward.passing_group(p.SIGMA_SB, p.SIGMA_SB_C),
    ]


def _diameter(sheet: Sheet, inputs: Inputs, found: Formation) -> Value:
    bars = found.member.bottom.bars
    if inputs.has("d") or bars is None:
        inputs.need("d", "Трещины образуются, и нужен диаметр арматуры. Укажите его или задайте стержни: 4Ø20.")
        return inputs.value("d")
    if not bars.groups[1:]:
        return sheet.given(t.D, bars.thickest)
    groups = [(Constant(n), Value(t.D.called("d", f"d_{index}"), d)) for index, (n, d) in enumerate(bars.groups, 1)]
    mean = total(*(n * d**2 for n, d in groups)) / total(*(n * d for n, d in groups))
    return sheet.step(t.D, mean, "Стержни разного диаметра заменяем равноценными по сцеплению")


def _opening(sheet: Sheet, inputs: Inputs, found: Formation) -> Opening:
    a_row, a = inputs.optional("a_row"), found.member.bottom.a
    if a_row and a_row > a:
        raise inputs.refusal("a_row", "Крайний ряд не может быть дальше от грани, чем центр тяжести арматуры $a$.")
    layout = found.member.layout(found.member.bottom)
    if inputs.norm.rules(CrackRules).refines and not a_row and layout and layout.rows[1:]:
        sheet.warn("Стержни не размещаются в один ряд: укажите привязку крайнего ряда, иначе раскрытие занижено.")
    return Opening(found.M, found.M_long, _diameter(sheet, inputs, found), inputs.peek("moisture") or "", a_row)


def _check_widths(sheet: Sheet, inputs: Inputs, found: Formation, widths: Widths, d: Value) -> None:
    rules = inputs.norm.rules(CrackRules)
    exposure = rules.exposures[inputs.choice("exposure")]
    worst = max(
        sensitivity(bundle.steel.grade, diameter)
        for bundle in found.member.bottom.bundles
        for diameter in (bundle.bars.diameters if bundle.bars else [d.value])
    )
    short, long = exposure.limits[worst]

    def check(name: str, noun: str, width: Value, term: Term, limit: float) -> None:
        allowed = inputs.optional(term.name) or sheet.given(term, limit)
        lead = f"Сравниваем ширину {noun} раскрытия с допустимой для данной арматуры и условий эксплуатации"
        ref = None if inputs.has(term.name) else rules.limits
        sheet.check(name, f"ширина {noun} раскрытия трещин", width, allowed, lead=lead, ref=ref, advice=_ADVICE)

    check("crack_short", "непродолжительного", widths.short, LIMIT_SHORT, short)
    if long or inputs.has(LIMIT_LONG.name):
        check("crack_long", "продолжительного", widths.long, LIMIT_LONG, long or 0.0)
    else:
        _check_closing(sheet, inputs, found)


def _check_closing(sheet: Sheet, inputs: Inputs, found: Formation) -> None:
    state, P, gamma_sp = found.state, found.state.section.P, inputs.optional("gamma_sp")
    if P is None or state.e0p is None:
        sheet.fail("В этих условиях трещины должны закрываться. Нужно обжатие или арматура более низкого класса.")
        return
    force = gamma_sp * P if gamma_sp else P
    lead = "В этих условиях трещины должны закрываться. Находим обжатие нижней грани при длительных нагрузках"
    stress = sheet.step(SIGMA_CLOSING, force / state.reduced.A + (force * state.e0p - found.M_long) / found.W, lead)
    sheet.check("closing", "закрытие трещин", stress, mpa(0.5), at_least=True, advice="Увеличьте усилие обжатия.")


def _check_elastic(sheet: Sheet, found: Formation, sigma_s: Value) -> None:
    """The formulas of width hold only while the steel is elastic."""
    bottom, P = found.member.bottom, found.state.section.P
    tensioned = bottom.tendons or bottom.plain
    for bundle in bottom.bundles:
        stress = sigma_s
        if P and bundle is tensioned:
            top = found.member.top.tendons if found.member.top else None
            stress = sheet.step(SIGMA_TOTAL, P / (bundle.area + (top.area if top else None)) + sigma_s)
        sheet.check(
            "elastic_tendons" if bundle is bottom.tendons else "elastic",
            f"упругая работа арматуры {bundle.steel.grade.name}",
            stress,
            bundle.steel.Rs_ser,
            lead="Проверяем, что арматура в сечении с трещиной работает упруго",
            advice="Увеличьте площадь арматуры.",
            detailing=True,
        )


def run(sheet: Sheet, inputs: Inputs) -> None:
    found = formation.crack_formation(sheet, inputs)
    M_crc = found.state.M_crc
    draw_member(sheet, found.member, found.state.reduced.y0, found.state.e0p)
    passed = (*formation.INPUT_NAMES, *onward.SERVICE_NAMES)
    onward.link(sheet, inputs, "deflection", {}, *passed)
    if inputs.peek("exposure") == _NO_CRACKS:
        inputs.choice("exposure")
        lead = "Трещины не допускаются, поэтому момент $M$ должен быть задан от расчётных нагрузок. Проверяем условие"
        advice = "Увеличьте усилие обжатия, высоту сечения или класс бетона."
        if not sheet.check("no_cracks", "отсутствие трещин", found.M, M_crc, lead=lead, advice=advice):
            sheet.answer("трещины образуются", M_crc)
            sheet.conclude(f"При {sheet.show(found.M)} образуются недопустимые трещины: {sheet.show(M_crc)}.")
            return
    if not found.cracked:
        sheet.record(p.A_CRC_LONG, 0.0)
        sheet.record(p.A_CRC_SHORT, 0.0)
        sheet.answer("трещины не образуются", M_crc)
        sheet.conclude(f"При {sheet.show(found.M)} нормальные трещины не образуются: {sheet.show(M_crc)}.")
        return
    sheet.heading("Ширина раскрытия трещин")
    opening = _opening(sheet, inputs, found)
    if opening.moisture not in ("", "natural"):
        sheet.say(f"По условию бетон {inputs.norm.rules(CrackRules).moistures[opening.moisture]}.")
    widths = inputs.norm.rules(CrackRules).widths(sheet, found.state, opening)
    _check_widths(sheet, inputs, found, widths, opening.d)
    _check_elastic(sheet, found, widths.sigma_s)
    sheet.answer(widths.short, widths.long, M_crc)
    sheet.conclude(f"При {sheet.show(found.M)} образуются нормальные трещины: {sheet.show(M_crc)}.")
    sheet.conclude(
        f"Ширина их непродолжительного раскрытия {sheet.show(widths.short)}, "
        f"продолжительного — {sheet.show(widths.long)}."
    )


CRACKS = Calculator(
    name="cracks",
    title="Образование и раскрытие трещин",
    summary="Момент образования и ширина раскрытия нормальных трещин в обычной или преднапряжённой балке и плите.",
    task="проверить образование нормальных трещин и определить ширину их раскрытия",
    element=Element.SERVICE,
    order=1,
    icon="cracks",
    needs=[CrackRules, BendingRules],
    form=form,
    run=run,
    example=formation.EXAMPLE,
    remedies=[more_steel("As"), formation.more_tendons, enlarge("P", 20e3), enlarge("h", 50), better_concrete],
    asked=["A_red", "y0", "I_red", "W_red", "W_pl", "M_crc", "z", "x", "sigma_s", "l_s", "a_crc_long", "a_crc_short"],
)
