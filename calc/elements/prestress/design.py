"""`prestressed-design`: the tendons for a given section and moment."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from calc.mechanics import prestress_terms as p
from calc.mechanics import terms as t
from calc.mechanics.bar_choice import beam_options
from calc.mechanics.bars import MOST_BARS, Bars, parse_bars
from calc.mechanics.prestressed_block import RequiredTendons, required_tendons
from calc.mechanics.stress_block import Capacity
from calc.norms.materials import Steel
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.norms.topics.prestress import PrestressRules
from calc.sheet import Option, Sheet, Stopped, Value

from .. import common
from ..bending.member import moment_field
from ..framework import BarsField, Calculator, Element, Group, Inputs, better_concrete, enlarge
from . import onward, strength
from .examples import RIBBED_SLAB
from .member import Bundle, Member, Zone, plain_steel, read_member, tendon_steel
from .profile import read_profile

_OFFERED = 4
_WASTEFUL = 1.25


def form(norm: Norm) -> Sequence[Group]:
    own = [BarsField("bars", "Напрягаемые стержни, проволоки или канаты", hint="Например, 4Ø14.")]
    return [
        *strength.strength_groups(norm, moment_field()),
        Group("Своя арматура", own, folded=True, hint="Пока поле пусто, она подбирается сама."),
        strength.overrides_group(),
    ]


@dataclass(frozen=True)
class _Selection:
    """Real tendons for a required area. The distance `a` stays as it was given."""

    known: strength.Strength
    member: Member
    tendon: Steel
    xi_R: Value
    M: Value
    required: Value

    def with_tendons(self, sheet: Sheet, bars: Bars) -> Member:
        area = Value(p.ASP, self.tendon.grade.area(bars))
        tendons = Bundle(self.tendon.of_bars(bars, sheet), area, bars)
        return replace(self.member, bottom=replace(self.member.bottom, tendons=tendons))

    def recheck(self, sheet: Sheet, bars: Bars) -> Capacity:
        member = self.with_tendons(sheet, bars)
        tendons = member.bottom.tendons
        assert tendons is not None
        sheet.record(p.ASP, tendons.area.value)
        same = tendons.steel.Rs.value == self.tendon.Rs.value
        xi_R = self.xi_R if same else self.known.xi_R(sheet, member, tendons.steel)
        return strength.check_section(sheet, self.known, member, xi_R, self.M)

    def holds(self, bars: Bars) -> bool:
        scratch = self.known.inputs.sheet.scratch()
        try:
            self.recheck(scratch, bars)
        except Stopped:
            return False
        return scratch.ok

    def _least_sets(self) -> Iterator[Bars]:
        """Of each diameter, the fewest that give the force. Every rib of a slab gets the same number."""
        inputs, member, grade = self.known.inputs, self.member, self.tendon.grade
        ribs = member.ribs[0] if member.ribs else 1
        plain = member.bottom.plain.area.value if member.bottom.plain else 0.0
        least = member.norm.rules(BendingRules).mu_min * member.shape.b.value * member.h0.value - plain
        for d in grade.diameters:
            one = Bars.of(1, d)
            Rs = self.tendon.of_bars(one, inputs.sheet.scratch()).unstated("Rs")
            area = max(self.required.value * self.tendon.Rs.value / Rs.value, least)
            count = max(area / grade.area(one) * (1 - 1e-9), 2 if member.shape.b > 150 and ribs == 1 else 1)
            yield Bars.of(ribs * math.ceil(count / ribs), d)

    def _awkwardness(self, bars: Bars) -> tuple[bool, float]:
        inputs, scratch = self.known.inputs, self.known.inputs.sheet.scratch()
        member = self.with_tendons(scratch, bars)
        # A hollow-core slab has its tendons in the webs, at least in every second one.
        webs = inputs.peek("voids") + 1 if inputs.peek("profile") == "hollow" else 0
        off_webs = bool(webs) and not webs / 2 <= bars.count <= webs
        force = self.tendon.grade.area(bars) * self.tendon.of_bars(bars, scratch).unstated("Rs").value
        return bool(strength.misfit(member)), force * (1 + 0.004 * bars.count + 0.2 * off_webs)

    @cached_property
    def options(self) -> list[Bars]:
        sets = sorted((bars for bars in self._least_sets() if bars.count <= MOST_BARS), key=self._awkwardness)
        return list(islice(filter(self.holds, sets[: _OFFERED + 2]), _OFFERED))

    def objection(self, typed: str) -> str:
        bars, grade = parse_bars(typed), self.tendon.grade
        if bars.pitch or set(bars.diameters) - set(grade.diameters):
            return f"Укажите число и диаметр по сортаменту класса {grade.name}."
        if not self.holds(bars):
            return "Площади этой арматуры недостаточно."
        ours = max((grade.area(each) for each in self.options[:1]), default=math.inf)
        return "Слишком большой перерасход арматуры." if grade.area(bars) > _WASTEFUL * ours else ""


def _with_top_bars(sheet: Sheet, inputs: Inputs, member: Member, steel: Steel, As_c: Value) -> Member:
    """The member with plain compression steel of at least this area in place of any that was given."""
    shape, spacing = member.shape, member.norm.rules(BendingRules).spacing(member.shape.h.value, top=True)
    a_c = inputs.value("a_c")
    bars = next(beam_options(As_c.value, steel.row.diameters, shape.width_at(a_c.value), spacing), None)
    if bars is None:
        sheet.stop("Нужная сжатая арматура не размещается в сечении. Увеличьте его размеры или класс бетона.")
    area = Value(t.AS_C, bars.area())
    sheet.say(f"В сжатой зоне принимаем {bars.named(steel.grade.name)} ({sheet.show(area)}).")
    sheet.conclude(f"В сжатой зоне нужна ненапрягаемая арматура; принято {bars.named(steel.grade.name)}.")
    return replace(member, top=Zone(a_c, member.top.tendons if member.top else None, Bundle(steel, area, bars), True))


def _adopt(sheet: Sheet, inputs: Inputs, selection: _Selection, required: RequiredTendons) -> None:
    grade, options = selection.tendon.grade, selection.options
    bars = inputs.bars("bars") or next(iter(options), None)
    if bars is None:
        strength.draw_section(sheet, selection.member, required.x)
        sheet.stop(f"Подобрать арматуру класса {grade.name} не удалось. Увеличьте сечение или класс арматуры.")

    def area(of: Bars) -> Value:
        return Value(p.ASP, grade.area(of))

    sheet.choose(
        f"По сортаменту принимаем напрягаемую арматуру {bars.named(grade.name)} ({sheet.show(area(bars))}).",
        "bars",
        str(bars),
        [Option(str(each), str(each), sheet.amount(area(each))) for each in options],
        selection.objection,
    )
    member = selection.with_tendons(sheet.scratch(), bars)
    if set(bars.diameters) - set(grade.diameters):
        sheet.warn(f"Арматуру класса {grade.name} такого диаметра не выпускают.")
    if problem := strength.misfit(member):
        sheet.warn(problem)
    sheet.heading("Проверка принятого армирования")
    with sheet.scope(suffix="_adopted"):
        result = selection.recheck(sheet, bars)
    strength.draw_section(sheet, member, result.x, result.counts_compression_steel)
    sheet.answers.insert(0, bars.named(grade.name))
    verdict = "обеспечена" if result.M_ult * (1 + 1e-9) >= selection.M else "не обеспечена"
    sheet.conclude(f"Принята напрягаемая арматура {bars.named(grade.name)}.")
    sheet.conclude(
        f"Несущая способность {sheet.show(result.M_ult)} при {sheet.show(selection.M)}: прочность {verdict}."
    )
    found = {"Asp": str(bars)}
    if required.As_c and member.top and member.top.plain:
        found["As_c"] = str(member.top.plain.bars)
    onward.link(sheet, inputs, "prestress-losses", found, "M")
    onward.link(sheet, inputs, "prestressed-check", found, *strength.INPUT_NAMES)


def run(sheet: Sheet, inputs: Inputs) -> None:
    M, shape = inputs.value("M"), read_profile(sheet, inputs)
    sheet.heading("Характеристики материалов и сечения")
    concrete = common.read_concrete(inputs, "Rb")
    member, tendon = read_member(inputs, shape), tendon_steel(inputs, None)
    known = strength.read_strength(sheet, inputs, member, concrete, tendon)
    xi_R = known.xi_R(sheet, member, tendon)
    top_steels: list[Steel] = []

    def top() -> tuple[Value, Value]:
        if not top_steels:
            given = member.top and member.top.plain
            top_steels.append(given.steel if given else plain_steel(inputs, None))
        return top_steels[0].Rsc, common.read_a_c(inputs, shape.h, member.bottom.a)

    sheet.heading("Подбор напрягаемой арматуры")
    required = required_tendons(sheet, M, known.block(member, tendon, xi_R), known.top_tendons, top)
    sheet.answer(f"требуется {sheet.show(required.Asp)}")
    sheet.conclude(f"По расчёту требуется {sheet.show(required.Asp)}.")
    if required.Asp <= 0:
        sheet.warn("Для прочности хватает ненапрягаемой арматуры; напрягаемая принята наименьшей по сортаменту.")
    if required.As_c:
        sheet.answer(f"требуется {sheet.show(required.As_c)}")
        member = _with_top_bars(sheet, inputs, member, top_steels[0], required.As_c)
    _adopt(sheet, inputs, _Selection(known, member, tendon, xi_R, M, required.Asp), required)


PRESTRESSED_DESIGN = Calculator(
    name="prestressed-design",
    title="Подбор напрягаемой арматуры",
    summary="Стержни, проволока или канаты для балки, ребристой или многопустотной плиты.",
    task="определить площадь напрягаемой арматуры, подобрать её по сортаменту и проверить прочность сечения",
    element=Element.PRESTRESS,
    order=1,
    icon="prestressed-beam",
    needs=[PrestressRules, BendingRules],
    form=form,
    run=run,
    example={**RIBBED_SLAB, "M": "85 кН·м", "sigma_sp": "450 МПа"},
    remedies=[enlarge("h", 50), enlarge("b", 50), better_concrete],
    asked=["b", "h0", "sigma_sR", "xi_R", "sigma_sc", "M_f", "alpha_m", "xi", "gamma_s6", "Asp_req", "bars"],
)
