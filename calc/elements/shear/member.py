"""A member in shear: the inputs and the opening steps that the two calculators share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars
from calc.mechanics.section import Section
from calc.norms.grades import SteelGrade
from calc.norms.materials import RSW, Steel
from calc.norms.norm import Norm
from calc.norms.topics.anchorage import AnchorageRules
from calc.norms.topics.shear import ShearRules, Stirrups, concrete_area, mean_stress
from calc.sheet import Sheet, Term, Value
from calc.sheet.report import Remedy

from .. import common
from ..anchorage.lengths import RUN_IN
from ..bending.member import read_width, section_group
from ..framework import (
    Change,
    Field,
    Group,
    Inputs,
    Quantity,
    Select,
    SteelArea,
    SteelClass,
    better_concrete,
    enlarge,
    more_steel,
)
from . import terms as v
from .capacity import bent_bars_force
from .moment import L_Y
from .web import Web

THICKEST_STIRRUP = 16
SPACINGS = (*range(500, 199, -50), 150, 125, 100, 75, 50)


class MethodField(Select):
    """A norm with one method of its own answers to `norm` as well, and takes it over from another norm."""

    def parse(self, text: str, norm: Norm) -> str:
        return self.default if text.lower() == "norm" else str(super().parse(text, norm))

    def carry(self, text: str, source: Norm, target: Norm) -> str:
        return text if text in self.choices else self.default


def _suits_stirrups(grade: SteelGrade) -> bool:
    return not grade.high_strength and grade.row().Rsw is not None


def stirrup_steel_field(norm: Norm) -> SteelClass:
    return SteelClass("stirrup_steel", "класс хомутов", allow=_suits_stirrups, default=norm.steels["А-I"].name)


def stirrups_field(hint: str) -> SteelArea:
    return SteelArea(v.STIRRUPS, "Ветви хомутов в одной плоскости", required=False, hint=hint)


def spacing_field() -> Quantity:
    return common.size_field(v.S, usual=(50, 500), required=False)


def groups(norm: Norm, stirrups: Group, *more_materials: Field) -> Sequence[Group]:
    rules = norm.rules(ShearRules)
    load_hint = "Постоянная нагрузка и половина временной. Ноль идёт в запас прочности."
    loads = [
        Quantity(t.Q, "Поперечная сила на опоре", usual=(1, 5000)),
        Quantity(v.Q1, "Равномерная нагрузка", default="0", zero=True, usual=(0.5, 1000), hint=load_hint),
    ]
    method = MethodField("method", "Способ расчёта", rules.methods, stated=len(rules.methods) > 1)
    cage = Select("cage", "Каркас", {"tied": "вязаный", "welded": "сварной"})
    axial = [
        Quantity(t.N, required=False, signed=True, usual=(1, 20000), hint="Сжатие — с плюсом, растяжение — с минусом."),
        Quantity(v.P, required=False, zero=True, usual=(1, 20000), hint="С учётом всех потерь."),
    ]
    span = [
        common.size_field(v.S_SPAN, usual=(50, 500), required=False),
        Quantity(t.SPAN_L, required=False, usual=(1, 36), hint="По нему находят длину приопорного участка."),
    ]
    materials = [common.concrete_field(norm), common.gamma_b_field(norm), *more_materials, method]
    flange_hint = "Над промежуточной опорой полка растянута: укажите её как растянутую или не указывайте."
    moduli = ("Eb", "Es") if rules.stirrups_help_strip else ()
    main_steel = ("Rs",) if norm.covers(AnchorageRules) else ()
    bent_steel = (v.RSW_INC,) if rules.counts_bent_bars else ()
    return [
        Group("Усилия", loads),
        section_group(),
        Group("Материалы и способ расчёта", materials),
        Group(stirrups.title, [*stirrups.fields, cage], stirrups.folded, stirrups.hint),
        Group("Полки таврового или двутаврового сечения", common.flange_fields(), folded=True, hint=flange_hint),
        Group("Продольная сила и обжатие", axial, folded=True),
        Group("Средняя часть пролёта", span, folded=True),
        _main_bars_group(norm),
        _free_support_group(norm),
        common.overrides_group("Rb", "Rbt", "Rsw", *moduli, *main_steel, *bent_steel),
    ]


def _main_bars_group(norm: Norm) -> Group:
    fields = [
        SteelClass("steel", "класс продольной арматуры", default=norm.steels["А-III"].name),
        SteelArea(t.AS, "Стержни, доведённые до опоры", required=False, hint="Например, 2Ø20."),
        SteelArea(v.AS_INC, "Отгибы в одной плоскости", required=False, hint="Стержни (1Ø16) или площадь."),
        Quantity(v.THETA, default="45", limits=(30, 60)),
    ]
    return Group("Продольная арматура и отгибы", fields, folded=True)


def _free_support_group(norm: Norm) -> Group:
    fields = [
        common.size_field(RUN_IN, usual=(30, 1000), required=False),
        Quantity(L_Y, required=False, zero=True, usual=(10, 500), hint="Если не задано — половина длины запуска."),
        Select("anchors", "Концы стержней", {"none": "без анкеров", "welded": "приварены к анкерам"}),
    ]
    hint = "Чтобы выполнить эту проверку, укажите длину запуска и стержни, доведённые до опоры."
    offered = fields if norm.covers(AnchorageRules) else []
    return Group("Изгиб по наклонному сечению у свободной опоры", offered, folded=True, hint=hint)


@dataclass(frozen=True)
class Member:
    inputs: Inputs
    web: Web
    Q: Value
    slab: bool

    @property
    def welded(self) -> bool:
        return bool(self.inputs.choice("cage") == "welded")

    @property
    def main_diameter(self) -> int | None:
        bars = self.inputs.bars("As")
        return bars.thickest if bars else None

    @property
    def thinnest_stirrup(self) -> float:
        """A welded one is limited only by the bar that it is welded to."""
        if self.welded:
            return (self.main_diameter or 0) / 4
        return self.web.rules.thinnest_stirrup(self.web.h.value)

    def stirrup_steel(self, sheet: Sheet, bars: Bars | None) -> tuple[Steel, Value]:
        """With the strength that stirrups of this diameter have in this cage."""
        inputs, rules, grade = self.inputs, self.web.rules, self.inputs.steel_grade("stirrup_steel")
        steel = Steel(sheet, inputs.norm, grade, inputs.overrides(), bars, noun="хомутов из арматуры")
        steel.state("Rsw", *["Es"] * rules.stirrups_help_strip)
        lowered, main = rules.welded_Rsw(grade), self.main_diameter
        thick_enough = bars and main and 3 * bars.thinnest >= main
        if lowered is None or not self.welded or thick_enough or steel.is_given("Rsw"):
            return steel, steel.Rsw
        reason = "хомуты тоньше" if bars and main else "хомуты могут оказаться тоньше"
        lead = f"В сварном каркасе {reason} трети диаметра продольных стержней, поэтому их сопротивление снижаем"
        return steel, sheet.adopt(RSW.called("Rsw_welded"), lowered, lead)

    @cached_property
    def bent_steel(self) -> Steel:
        inputs = self.inputs
        overrides, bars, terms = inputs.overrides(v.RSW_INC.name), inputs.bars("As_inc"), {"Rsw": v.RSW_INC}
        noun = "отгибов из арматуры"
        return Steel(self.web.sheet, inputs.norm, inputs.steel_grade(), overrides, bars, terms=terms, noun=noun)

    def bent_bars(self) -> Value | None:
        """What one plane of them carries, if there are any and the norm counts them."""
        sheet, As_inc = self.web.sheet, self.inputs.area("As_inc")
        if As_inc is None:
            return None
        if not self.web.rules.counts_bent_bars:
            sheet.say("Отгибы по этим нормам в расчёте не учитываем: поперечную силу воспринимают бетон и хомуты.")
            return None
        return bent_bars_force(sheet, self.bent_steel.Rsw, As_inc, self.inputs.value("theta"))

    def refuse_impossible(self, stirrups: Stirrups) -> None:
        bars = self.inputs.bars("stirrups")
        if bars and self.inputs.has("stirrups") and sum(bars.diameters) >= self.web.b.value:
            raise self.inputs.refusal("stirrups", "Столько ветвей не размещается по ширине сечения $b$.")
        if stirrups.area >= self.web.b * stirrups.s or (bars and stirrups.s <= bars.thickest):
            raise self.inputs.refusal("s", "Хомуты не размещаются с таким шагом. Проверьте шаг и его единицу.")


def read_member(sheet: Sheet, inputs: Inputs, may_have_stirrups: bool) -> Member:
    rules, Q, method = inputs.norm.rules(ShearRules), inputs.value("Q"), inputs.choice("method")
    b, slab = read_width(inputs)
    shape = common.read_shape(inputs, b)
    sheet.heading("Характеристики материалов и сечения")
    concrete = common.read_concrete(inputs, "Rb", "Rbt", *["Eb"] * (may_have_stirrups and rules.stirrups_help_strip))
    if slab:
        sheet.say(f"Рассчитываем полосу плиты шириной {sheet.show(b)}.")
    h0 = common.working_depth(inputs, shape.h)
    if shape.flange and shape.flange.thickness >= h0:
        raise inputs.refusal("hf", "Сжатая полка должна быть тоньше рабочей высоты сечения $h$ − $a$.")
    q1, N, P = (inputs.value(name) if inputs.peek(name) else None for name in ("q1", "N", "P"))
    force = sheet.step(v.N_TOTAL, N + P) if N and P else N or P
    for compression in filter(None, (force, P)):
        # A norm may credit compression without limit, but concrete that it crushes carries no shear.
        if compression >= concrete.Rb * concrete_area(shape):
            mean_stress(sheet, concrete, shape, compression)
    web = Web(sheet, rules, concrete, Section(shape, h0), method, q1, force)
    if q1 and not web.seeks_section:
        sheet.say("Поперечную силу берём на опоре, не уменьшая её на нагрузку в пределах наклонного сечения.")
    return Member(inputs, web, Q, slab)


def _closer(term: Term) -> Change:
    """The usual spacings below the present one, whether it was typed or chosen."""

    def change(inputs: Inputs) -> Iterator[Remedy]:
        sheet = inputs.sheet
        now = sheet.values.get(term.name)
        for s in (Value(term, each) for each in SPACINGS if now and each < now.value):
            yield Remedy(f"уменьшите шаг ${term.symbol}$ до {sheet.amount(s)}", term.name, sheet.typed(s))

    return change


REMEDIES = (
    _closer(v.S),
    more_steel("stirrups", "stirrup_steel"),
    _closer(v.S_SPAN),
    enlarge("run_in", 50),
    more_steel("As"),
    enlarge("h", 50),
    enlarge("b", 50),
    better_concrete,
)
