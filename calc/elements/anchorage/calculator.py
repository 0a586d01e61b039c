"""`anchorage`: the anchorage and lap lengths of a bar, and its run past a theoretical cut-off."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import cast

from calc.mechanics import terms as t
from calc.mechanics.bars import DIAMETERS, Bars
from calc.norms.materials import Steel
from calc.norms.norm import Norm
from calc.norms.topics.anchorage import AnchorageRules, Bond, Stress
from calc.sheet import Sheet, Term, Value, greatest, number
from calc.sheet.report import Remedy
from calc.sheet.units import LENGTH

from .. import common
from ..framework import (
    Calculator,
    Element,
    Field,
    Group,
    Inputs,
    Quantity,
    Select,
    SteelArea,
    SteelClass,
    better_concrete,
)
from ..shear.terms import Q_SW
from .figure import anchorage_figure
from .lengths import extension

EMBEDMENT = Term("embedment", "l_an^факт", LENGTH, "фактическая длина заделки")
OVERLAP = Term("overlap", "l_l^факт", LENGTH, "фактическая длина нахлёстки")
L_CUT = Term("l_cut", "l_обр", LENGTH, "расстояние от точки теоретического обрыва до конца стержня")
AS_NEEDED = Term("As_req", "A_s,cal", t.AS.kind, "площадь арматуры, требуемая по расчёту")
AS_PLACED = Term("As", "A_s,ef", t.AS.kind, "площадь установленной арматуры")
_STRESSES = {
    "tension": "растянут, в растянутом бетоне",
    "tension-in-compressed": "растянут, в сжатом бетоне",
    "compression": "сжат",
}


def form(norm: Norm) -> Sequence[Group]:
    rules = norm.rules(AnchorageRules)
    bar: list[Field] = [
        Quantity(t.D, limits=(3, 40)),
        SteelClass("steel", "класс арматуры"),
        Select("stress", "Работа стержня", _STRESSES),
    ]
    if rules.allows_laps_in_one_section:
        bar.append(Select("laps", "Стыки", {"staggered": "вразбежку", "one-section": "все в одном сечении"}))
    surplus = [Quantity(AS_NEEDED, required=False), SteelArea(AS_PLACED, "Установленная арматура", required=False)]
    provided = [common.size_field(term, usual=(100, 5000), required=False) for term in (EMBEDMENT, OVERLAP)]
    cut_off = [
        Quantity(t.Q, "Поперечная сила в точке обрыва", required=False, usual=(1, 5000)),
        Quantity(Q_SW, required=False, usual=(10, 2000)),
    ]
    return [
        Group("Стержень", bar),
        Group("Бетон", [common.concrete_field(norm), *[common.gamma_b_field(norm)] * rules.takes_gamma_b]),
        Group("Запас по площади", surplus, folded=True, hint="Недогруженным стержням нужна меньшая длина."),
        Group("Проверка принятых длин", provided, folded=True),
        Group("Обрыв стержня в пролёте", cut_off, folded=True),
        common.overrides_group(rules.concrete_strength, "Rs"),
    ]


def _rounded_up(length: Value) -> Value:
    return Value(length.term, 10 * math.ceil(round(length.value / 10, 6)))


def _read_bond(inputs: Inputs) -> Bond:
    stress = cast(Stress, inputs.choice("stress"))
    bond = Bond(stress, staggered=inputs.get("laps") != "one-section")
    if not inputs.has("As_req") and not inputs.peek("As"):
        return bond
    inputs.need("As_req", "Укажите площадь, требуемую по расчёту, или сотрите установленную.")
    As_req, As = inputs.value("As_req"), inputs.area("As")
    if As is None:
        raise inputs.refusal("As", "Укажите установленную арматуру или сотрите требуемую площадь.")
    if As < As_req:
        raise inputs.refusal("As", "Установленной арматуры должно быть не меньше, чем требуется по расчёту.")
    return replace(bond, As_req=As_req, As=As)


def _read_steel(sheet: Sheet, inputs: Inputs, d: Value) -> Steel:
    size = round(d.value)
    if abs(size - d.value) > 1e-6 or size not in DIAMETERS:
        raise inputs.refusal("d", f"Такого диаметра нет в сортаменте. Возможны: {', '.join(map(str, DIAMETERS))} мм.")
    steel = common.read_steel(inputs, "Rs", bars=Bars.of(1, size))
    if size not in steel.grade.diameters:
        sheet.warn(f"Арматуру класса {steel.grade.name} диаметром {size} мм не выпускают.")
    return steel


def _check_provided(sheet: Sheet, inputs: Inputs, name: str, needed: Value) -> None:
    if provided := inputs.optional(name):
        sheet.check(
            name,
            needed.term.meaning,
            provided,
            needed,
            lead=f"Сравниваем с требуемой фактическую длину {'заделки' if name == EMBEDMENT.name else 'нахлёстки'}",
            advice=f"Увеличьте её до {sheet.amount(_rounded_up(needed))}.",
            at_least=True,
        )


def _state_detailing(sheet: Sheet, steel: Steel, bond: Bond, lapped: bool) -> None:
    ribbed, in_tension = steel.grade.ribbed, bond.stress != "compression"
    if not ribbed and in_tension:
        sheet.say("Гладкие растянутые стержни должны заканчиваться крюками, петлями или приваренными анкерами.")
    if lapped and in_tension and bond.staggered:
        sheet.say(
            f"Стыки располагаем вразбежку: в одном сечении стыкуется не более {50 if ribbed else 25}\u00a0% растянутой "
            "арматуры. Расстояние в свету между стыкуемыми стержнями — не более 4$d$."
        )


def _cut_off(sheet: Sheet, inputs: Inputs, rules: AnchorageRules, d: Value, l_an: Value) -> None:
    inputs.need("Q", "Укажите поперечную силу в точке обрыва или сотрите усилие в хомутах.")
    inputs.need("q_sw", "Укажите усилие в хомутах или сотрите поперечную силу.")
    sheet.heading("Обрыв стержня в пролёте")
    W = extension(sheet, rules, inputs.value("Q"), inputs.value("q_sw"), d)
    length = _rounded_up(sheet.step(L_CUT, greatest(W, l_an), "Из двух длин принимаем большую"))
    sheet.answer(length)
    sheet.conclude(f"За точку теоретического обрыва стержень заводим на {sheet.amount(length)}.")


def run(sheet: Sheet, inputs: Inputs) -> None:
    rules, d, bond = inputs.norm.rules(AnchorageRules), inputs.value("d"), _read_bond(inputs)
    sheet.heading("Характеристики материалов")
    concrete = common.read_concrete(inputs, rules.concrete_strength)
    steel = _read_steel(sheet, inputs, d)

    sheet.heading("Длины анкеровки и нахлёстки")
    lapped = d <= rules.thickest_lapped
    needed = rules.lengths(sheet, concrete, steel, d, bond, *[replace(bond, lap=True)] * lapped)
    if not lapped:
        report = sheet.fail if inputs.has(OVERLAP.name) else sheet.warn
        report(f"Стержни толще {rules.thickest_lapped} мм внахлёстку не стыкуют: соедините их сваркой или муфтами.")
    for name, length in zip((EMBEDMENT.name, OVERLAP.name), needed, strict=False):
        _check_provided(sheet, inputs, name, length)
    _state_detailing(sheet, steel, bond, lapped)

    adopted = [_rounded_up(length) for length in needed]
    sheet.answer(*adopted)
    words = [
        f"{what} {sheet.amount(each)} ({number(each.value / d.value, 3)}$d$)"
        for what, each in zip(("длину анкеровки", "длину нахлёстки"), adopted, strict=False)
    ]
    bar = f"Ø{number(d.value)}\u00a0{steel.grade.name}"
    sheet.conclude(f"Для стержня {bar} с округлением вверх принимаем {' и '.join(words)}.")
    sheet.figure(
        "anchorage",
        "Заделка стержня" + " и стык внахлёстку" * lapped + " (размеры в миллиметрах)",
        lambda notation: anchorage_figure(notation, bar, d.value, adopted, bond.stress, steel.grade.ribbed),
        main=True,
    )
    if inputs.has("Q") or inputs.has("q_sw"):
        _cut_off(sheet, inputs, rules, d, needed[0])


def _lengthen(inputs: Inputs) -> Iterator[Remedy]:
    sheet = inputs.sheet
    for term, needed in ((EMBEDMENT, "l_an"), (OVERLAP, "l_lap")):
        if inputs.has(term.name) and needed in sheet.values:
            length = _rounded_up(sheet.values[needed])
            yield Remedy(f"увеличьте ${term.symbol}$ до {sheet.amount(length)}", term.name, sheet.typed(length))


ANCHORAGE = Calculator(
    name="anchorage",
    title="Анкеровка и нахлёстка арматуры",
    summary="Длина заделки стержня, длина стыка внахлёстку и заведение за точку теоретического обрыва.",
    task="определить длины анкеровки и нахлёстки стержня",
    element=Element.BASICS,
    order=5,
    icon="anchorage",
    needs=[AnchorageRules],
    form=form,
    run=run,
    example={"d": "20 мм", "steel": "А-III", "concrete": "В25"},
    remedies=[_lengthen, better_concrete],
    asked=["R_bond", "l0_an", "l_an", "l_lap", "W"],
)
