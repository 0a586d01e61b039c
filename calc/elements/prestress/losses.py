"""`prestress-losses`: the level of prestress, its first and second losses, and the force that remains."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calc.mechanics import prestress_terms as p
from calc.mechanics.reduced_section import Reduced
from calc.norms.materials import Concrete
from calc.norms.topics.bending import BendingRules
from calc.norms.topics.deflection import DeflectionRules
from calc.norms.topics.losses import Level, LossRules, Tendons, Tensioning
from calc.norms.topics.prestress import PrestressRules
from calc.sheet import Sheet, Term, Value, fixed, greatest, mpa, total
from calc.sheet.markup import capitalised
from calc.sheet.units import STRESS

from ..framework import Calculator, Element, Inputs, better_concrete, enlarge, reduce
from . import limits, onward, stages
from . import member as m
from .examples import HOLLOW_CORE_SLAB
from .figures import draw_member, losses_chart
from .losses_form import form
from .member import Member
from .profile import read_profile
from .stages import BOTTOM, TOP, TOP_FACE, Y_SP, Elastic, Force, Stratum

FIRST = Term("sigma_los1", "σ_los1", STRESS, "первые потери")
SECOND = Term("sigma_los2", "σ_los2", STRESS, "вторые потери")
TOTAL = Term(
    "sigma_los",
    "σ_los",
    STRESS,
    "полные потери",
    "Потери оценивают приближённо, поэтому нормы не разрешают принимать их меньше 100 МПа.",
)
SIGMA_SP0 = p.SIGMA_SP.called("sigma_sp0", "σ_sp0", "напряжение в арматуре перед обжатием")
SIGMA_SP2 = p.SIGMA_SP.called("sigma_sp2", "σ_sp2", "напряжение в арматуре после всех потерь")
P0 = p.P.called("P0", "P_0", "усилие в арматуре перед обжатием")
E0P0 = p.E0P.called("e0p0", "e_0p0", "его эксцентриситет")


def _read_tensioning(sheet: Sheet, inputs: Inputs, concrete: Concrete) -> Tensioning:
    rules, B = inputs.norm.rules(LossRules), concrete.grade.B
    on_stops = not inputs.has("tensioning") or inputs.choice("tensioning") == "stops"
    electrothermal = inputs.choice("method") == "electrothermal"
    if electrothermal and not on_stops:
        raise inputs.refusal("method", "На бетон арматуру натягивают только механическим способом.")
    if inputs.peek("length") < (inputs.peek("chi") or 0):
        raise inputs.refusal("chi", "Сечение должно лежать в пределах длины арматуры.")
    least, _ = limits.transfer_range(inputs)
    Rbp = inputs.optional("Rbp")
    if Rbp is None:
        lead = "Передаточную прочность бетона назначаем не ниже 70 % его класса"
        Rbp = sheet.adopt(p.RBP, min(max(0.7 * B, least), B), lead)
    elif Rbp > B:
        raise inputs.refusal("Rbp", "Передаточная прочность не может быть выше класса бетона.")
    limits.check_transfer_strength(sheet, Rbp, least, rules.transfer_strength)
    return Tensioning(inputs, concrete, Rbp, on_stops, electrothermal)


def _strata(sheet: Sheet, inputs: Inputs, member: Member, reduced: Reduced) -> Iterator[Stratum]:
    h, y0 = member.shape.h, reduced.y0
    for zone, level, term in zip(member.zones, (BOTTOM, TOP), (p.SIGMA_SP, p.SIGMA_SP_C), strict=False):
        tendons, side = None, "верхней" if zone.top else "нижней"
        if zone.tendons:
            steel = zone.tendons.steel
            tendons = Tendons(level, steel, zone.tendons.bars, m.read_prestress(inputs, term, steel, initial=True))
        lead = f"Расстояние от центра тяжести сечения до {side} арматуры"
        y = sheet.step(level.of(Y_SP), h - y0 - zone.a if zone.top else y0 - zone.a, lead)
        yield Stratum(level, f"на уровне {side} арматуры", y, zone, tendons)
    if inputs.norm.rules(LossRules).finds_camber:
        y = sheet.step(TOP_FACE.of(Y_SP.called("y", "y")), h - y0, "То же до верхней грани")
        yield Stratum(TOP_FACE, "у верхней грани (оно нужно для расчёта выгиба)", y, None, None)


@dataclass(frozen=True)
class _Losses:
    """The calculation, stage by stage."""

    sheet: Sheet
    inputs: Inputs
    rules: LossRules
    how: Tensioning
    elastic: Elastic
    strata: Sequence[Stratum]

    def tensioned(self, announce: bool = False) -> Iterator[tuple[Stratum, Tendons]]:
        pairs = [(each, each.tendons) for each in self.strata if each.tendons]
        for each, tendons in pairs:
            if announce and pairs[1:]:
                self.sheet.say(f"Рассматриваем {'нижнюю' if each.level is BOTTOM else 'верхнюю'} напрягаемую арматуру.")
            yield each, tendons

    def first(self) -> tuple[Force, dict[Level, Value], dict[Level, Value]]:
        """P1, the first losses, and the stresses after them."""
        sheet, rules, how = self.sheet, self.rules, self.how
        sheet.heading("Первые потери")
        for each, tendons in self.tensioned(announce=True):
            each.losses |= rules.before_transfer(sheet, how, tendons)
        if rules.creeps_at_transfer(how):
            before = {
                each.level: stages.left_after(sheet, SIGMA_SP0, each, total(*each.losses.values()))
                for each, _ in self.tensioned()
            }
            force = stages.force_after(sheet, P0, E0P0, self.strata, before)
            for each in self.strata:
                each.add_of_concrete(rules.at_transfer(sheet, how, self.elastic.fibre(sheet, "sigma_bp0", force, each)))
        lost, left = {}, {}
        for each, _ in self.tensioned(announce=True):
            lost[each.level] = sheet.step(each.level.of(FIRST), total(*each.losses.values()))
            left[each.level] = stages.left_after(sheet, p.SIGMA_SP1, each, lost[each.level])
        force = stages.force_after(sheet, p.P1, p.E0P1, self.strata, left)
        for each, tendons in self.tensioned():
            assert self.elastic.ratios.tendons is not None
            unloaded = Elastic(self.elastic.reduced, self.elastic.ratios, None).stress(force, each)
            rules.controlled(sheet, how, tendons, each.losses, self.elastic.ratios.tendons * unloaded)
        return force, lost, left

    def second(self, force: Force, first: dict[Level, Value]) -> tuple[Force, dict[Level, Value], dict[Level, Value]]:
        """P, the total losses, and the stresses after them."""
        sheet, rules, how = self.sheet, self.rules, self.how
        sheet.heading("Вторые потери")
        early = {each.level: set(each.losses) for each in self.strata}
        for each in self.strata:
            fibre = self.elastic.fibre(sheet, "sigma_bp", force, each)
            each.add_of_concrete(rules.of_concrete_in_service(sheet, how, fibre))
            if each.tendons:
                each.losses |= rules.of_steel_in_service(sheet, how, each.tendons)
        sheet.heading("Усилие обжатия после всех потерь")
        lost, left = {}, {}
        for each, _ in self.tensioned(announce=True):
            late = [loss for number, loss in sorted(each.losses.items()) if number not in early[each.level]]
            both = first[each.level] + sheet.step(each.level.of(SECOND), total(*late))
            lost[each.level] = sheet.step(each.level.of(TOTAL), greatest(both, mpa(100)))
            left[each.level] = stages.left_after(sheet, SIGMA_SP2, each, lost[each.level])
        return stages.force_after(sheet, p.P, p.E0P, self.strata, left), lost, left

    def summarise(self, count: int, first: dict[Level, Value], lost: dict[Level, Value]) -> None:
        """The table and the chart. The first `count` losses are the first ones."""
        sheet, columns = self.sheet, [each for each, _ in self.tensioned()]
        unit, bottom = sheet.system.spoken(STRESS), self.strata[0]

        def row(values: Sequence[Value]) -> list[str]:
            term = values[0].term
            return [capitalised(term.meaning), f"${term.symbol}$", *(fixed(v.value / unit.factor, 1) for v in values)]

        numbers = sorted(bottom.losses)
        rows = [row([each.losses[number] for each in columns]) for number in numbers]
        rows.insert(count, row([first[each.level] for each in columns]))
        rows.append(row([lost[each.level] for each in columns]))
        heads = [f"{side} арматура, {unit.label}" for side in ("Нижняя", "Верхняя")]
        head = ["Вид потерь", "Обозначение", *(heads if columns[1:] else [f"Значение, {unit.label}"])]
        sheet.table("Потери предварительного напряжения", head, rows, mention="Потери сведены")

        steps = [(index, bottom.losses[number]) for index, number in enumerate(numbers) if bottom.losses[number] > 0]
        falls = [(f"${loss.term.symbol}$", loss.value / unit.factor) for _, loss in steps]
        if (short := lost[BOTTOM].value - sum(loss.value for _, loss in steps)) > 1e-6:
            falls.append(("запас", short / unit.factor))
        assert bottom.tendons is not None
        start, early = bottom.tendons.sigma_sp.value / unit.factor, sum(index < count for index, _ in steps)
        sheet.figure(
            "losses",
            "Напряжение в нижней напрягаемой арматуре после каждой из потерь",
            lambda notation: losses_chart(notation, start, falls, early, unit.label),
            mention="Падение напряжения показано",
            main=True,
        )


def run(sheet: Sheet, inputs: Inputs) -> None:
    rules, shape = inputs.norm.rules(LossRules), read_profile(sheet, inputs)
    sheet.heading("Характеристики приведённого сечения")
    heated = inputs.choice("curing") == "heat"
    concrete = Concrete(sheet, inputs.norm, inputs.concrete_grade(), None, inputs.overrides(), heated)
    member = m.read_member(inputs, shape)
    ratios = m.modular_ratios(sheet, member, concrete.Eb)
    reduced = m.reduce(sheet, member, ratios)
    strata = list(_strata(sheet, inputs, member, reduced))

    sheet.heading("Предварительное напряжение и передаточная прочность")
    how = _read_tensioning(sheet, inputs, concrete)
    losses = _Losses(sheet, inputs, rules, how, Elastic(reduced, ratios, inputs.optional("M_g")), strata)
    spreads = [rules.check_level(sheet, how, tendons) for _, tendons in losses.tensioned(announce=True)]
    if max(spreads) >= 0.5:
        sheet.stop("Возможное отклонение натяжения сравнимо с ним самим. Увеличьте $σ_sp$ или длину арматуры.")
    gamma_sp = sheet.step(
        p.GAMMA_SP, 1 - spreads[0], "Коэффициент точности натяжения при благоприятном влиянии обжатия"
    )
    gamma_sp_c = sheet.step(p.GAMMA_SP_C, 1 + max(spreads), "То же при неблагоприятном")
    sheet.say("Потери находим для проектного натяжения, то есть при $γ_sp$ = 1.")

    at_transfer, first, after_first = losses.first()
    count = len(strata[0].losses)
    sheet.heading("Обжатие бетона")
    limits.check_compression(sheet, rules, how, reduced, at_transfer)
    force, lost, left = losses.second(at_transfer, first)
    found: dict[str, Value | str] = {"P": force.P, "e0p": force.e0p, "gamma_sp": gamma_sp}
    if rules.finds_camber:
        for term, each in ((p.SIGMA_SB, strata[0]), (p.SIGMA_SB_C, strata[-1])):
            found[term.name] = sheet.step(term, total(*each.of_concrete.values()))
    assert strata[0].tendons is not None
    hardening = rules.hardening(sheet, how, strata[0].tendons, strata[0].losses, gamma_sp)
    losses.summarise(count, first, lost)
    draw_member(sheet, member, reduced.y0, force.e0p, main=False)

    sheet.answer(lost[BOTTOM], left[BOTTOM], force.P)
    sheet.conclude(f"Полные потери составляют {sheet.show(lost[BOTTOM])}, в том числе {sheet.show(first[BOTTOM])}.")
    sheet.conclude(f"После всех потерь {sheet.show(left[BOTTOM])}, {sheet.show(force.P)} и {sheet.show(force.e0p)}.")
    curing: dict[str, Value | str] = {"curing": inputs.peek("curing"), "gamma_sp_c": gamma_sp_c}
    released = {f"sigma_sp1{level.suffix}": stress for level, stress in after_first.items()}
    conditions = ("tensioning", "load_effect", "winter")
    onward.link(sheet, inputs, "transfer-check", {**found, **curing, **released, "Rbp": how.Rbp}, *conditions)
    settled = {f"sigma_sp{level.suffix}": stress for level, stress in left.items()}
    onward.link(
        sheet, inputs, "prestressed-check", {**found, **curing, **settled, "delta_sigma_sp": hardening or ""}, "M"
    )
    onward.link_to_shear(sheet, inputs, shape, force.P, gamma_sp.value)
    for target in ("cracks", "deflection"):
        onward.link(sheet, inputs, target, found, "humidity")


PRESTRESS_LOSSES = Calculator(
    name="prestress-losses",
    title="Потери предварительного напряжения",
    summary="Первые и вторые потери, приведённое сечение, усилие обжатия и его эксцентриситет.",
    task="определить потери предварительного напряжения и усилие обжатия",
    element=Element.PRESTRESS,
    order=2,
    icon="losses",
    needs=[LossRules, PrestressRules, DeflectionRules, BendingRules],
    form=form,
    run=run,
    example={**HOLLOW_CORE_SLAB, "sigma_sp": "600 МПа", "length": "6,2 м", "Rbp": "17,5 МПа", "M_g": "19 кН·м"},
    remedies=[reduce("sigma_sp", 25), enlarge("sigma_sp", 25), enlarge("Rbp", 2.5), enlarge("h", 50), better_concrete],
    asked=["A_red", "y0", "I_red", "loss_1", "loss_6", "sigma_los1", "P1", "loss_9", "sigma_los", "P"],
)
