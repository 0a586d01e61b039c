"""A member with tendons and plain steel in both zones: the inputs that prestress, cracks and deflection share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from calc.mechanics import prestress_terms as p
from calc.mechanics import terms as t
from calc.mechanics.bars import Bars, Layout, Spacing, lay_out
from calc.mechanics.reduced_section import ALPHA, Reduced, SteelLayer, reduced_section
from calc.mechanics.section import Section, Shape
from calc.norms.grades import SteelGrade
from calc.norms.materials import ES, RS_SER, RSC, RSP, Steel
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.sheet import Expr, Sheet, Term, Value, total

from .. import common
from ..figures.section import Reinforcement
from ..framework import Field, Group, Inputs, Select, SteelArea, SteelClass

ESP = ES.called("Esp", "E_sp", "модуль упругости напрягаемой арматуры")
RSP_SER = RS_SER.called("Rsp_ser", "R_sp,ser", "нормативное сопротивление напрягаемой арматуры")
ALPHA_P = ALPHA.called("alpha_p", "α_p", "коэффициент приведения напрягаемой арматуры к бетону")
_TENDON_TERMS = {"Rs": RSP, "Es": ESP, "Rs_ser": RSP_SER, "Rsc": RSC.called("Rspc", "R_sc,p")}
STEEL_NAMES = ("concrete", "gamma_b", "curing", "tendon", "steel", "Asp", "Asp_c", "As", "As_c")


def _can_be_tensioned(grade: SteelGrade) -> bool:
    return grade.high_strength or (grade.form == "bar" and grade.strength > 500)


def tendon_field(required: bool = True) -> SteelClass:
    return SteelClass("tendon", "класс напрягаемой арматуры", allow=_can_be_tensioned, required=required)


def plain_steel_field(norm: Norm) -> SteelClass:
    return SteelClass("steel", "класс ненапрягаемой арматуры", default=norm.steels["А-III"].name)


def tendons_field(required: bool = True) -> SteelArea:
    hint = "Стержни, проволоки или канаты (4Ø14) либо площадь."
    return SteelArea(p.ASP, "Напрягаемая арматура растянутой зоны", required=required, hint=hint)


def plain_bars_field() -> SteelArea:
    return SteelArea(t.AS, "Ненапрягаемая арматура растянутой зоны", required=False)


def curing_field(default: str = "natural") -> Select:
    return Select(
        "curing", "Твердение бетона", {"natural": "естественное", "heat": "тепловая обработка"}, default=default
    )


def top_steel_group(*of_tendons: Field) -> Group:
    return Group(
        "Арматура сжатой зоны",
        [
            SteelArea(t.AS_C, "Ненапрягаемая арматура сжатой зоны", required=False),
            SteelArea(p.ASP_C, "Напрягаемая арматура сжатой зоны", required=False),
            *of_tendons,
            common.a_c_field(),
        ],
        folded=True,
    )


@dataclass(frozen=True)
class Bundle:
    """Steel of one class in one zone. `bars` is None where an area was typed."""

    steel: Steel
    area: Value
    bars: Bars | None

    @property
    def label(self) -> str:
        return self.bars.named(self.steel.grade.name) if self.bars else f"${self.area.term.symbol}$"


@dataclass(frozen=True)
class Zone:
    """The steel at one face, all taken at one distance `a` from it."""

    a: Value
    tendons: Bundle | None
    plain: Bundle | None
    top: bool = False

    @property
    def bundles(self) -> list[Bundle]:
        return [bundle for bundle in (self.tendons, self.plain) if bundle]

    @property
    def area(self) -> Expr:
        return total(*(bundle.area for bundle in self.bundles))

    @property
    def bars(self) -> Bars | None:
        """All of them, unless some were typed as an area."""
        counts: Counter[int] = Counter()
        for bundle in self.bundles:
            if bundle.bars is None:
                return None
            counts.update(bundle.bars.diameters)
        return Bars(tuple((counts[d], d) for d in sorted(counts, reverse=True))) if counts else None


@dataclass(frozen=True)
class Member:
    norm: Norm
    shape: Shape
    h0: Value
    bottom: Zone
    top: Zone | None
    ribs: tuple[int, float] | None = None
    """Of a ribbed slab: how many, and the width of one at its steel."""

    @property
    def section(self) -> Section:
        return Section(self.shape, self.h0)

    @property
    def zones(self) -> list[Zone]:
        return [self.bottom, self.top] if self.top else [self.bottom]

    def spacing(self, top: bool = False) -> Spacing:
        return self.norm.rules(BendingRules).spacing(self.shape.h.value, top=top)

    def layout(self, zone: Zone) -> Layout | None:
        if zone.bars is None:
            return None
        h = self.shape.h.value
        spacing = self.spacing(zone.top)
        return lay_out(zone.bars, self.shape.width_at(zone.a.value if zone.top else h - zone.a.value), spacing)

    def drawn(self, zone: Zone) -> Reinforcement:
        label = " + ".join(bundle.label for bundle in zone.bundles) or "$A_sp$"
        return Reinforcement(label, zone.a.value, zone.bars, self.layout(zone))


def tendon_steel(inputs: Inputs, bars: Bars | None, sheet: Sheet | None = None) -> Steel:
    short_load = inputs.has("gamma_b") and inputs.peek("gamma_b") >= 1
    grade, overrides = inputs.steel_grade("tendon"), inputs.overrides(ESP.name, RSP_SER.name)
    noun = "напрягаемой арматуры"
    return Steel(sheet or inputs.sheet, inputs.norm, grade, overrides, bars, short_load, _TENDON_TERMS, noun)


def plain_steel(inputs: Inputs, bars: Bars | None) -> Steel:
    return common.read_steel(inputs, bars=bars, noun="ненапрягаемой арматуры" if inputs.has("tendon") else "арматуры")


def _bundles(inputs: Inputs, names: Sequence[str], tensioned: bool) -> list[Bundle | None]:
    """One class in both zones, so that its table values are stated once."""
    steel: Steel | None = None
    bundles: list[Bundle | None] = []
    for name in names:
        if not inputs.peek(name):
            bundles.append(None)
            continue
        bars = inputs.bars(name)
        steel = steel.of_bars(bars) if steel else (tendon_steel if tensioned else plain_steel)(inputs, bars)
        area = inputs.area(name, steel.grade)
        assert area is not None
        for d in sorted(set(bars.diameters if bars else ()) - set(steel.grade.diameters)):
            inputs.sheet.warn(f"Арматуру класса {steel.grade.name} диаметром {d} мм не выпускают.")
        bundles.append(Bundle(steel, area, bars))
    return bundles


def read_member(inputs: Inputs, shape: Shape) -> Member:
    """Writes h0. Table values are stated when they are first used."""
    tendons, top_tendons = _bundles(inputs, ("Asp", "Asp_c"), tensioned=True)
    plain, top_plain = _bundles(inputs, ("As", "As_c"), tensioned=False)
    h0, a = common.working_depth(inputs, shape.h), inputs.value("a")
    if 2 * a >= shape.h:
        raise inputs.refusal("a", "Растянутая арматура должна лежать в нижней половине сечения.")
    if shape.flange and shape.flange.thickness >= h0:
        raise inputs.refusal("hf" if inputs.has("hf") else "a", "Сжатая полка должна быть тоньше $h$ − $a$.")
    top = Zone(common.read_a_c(inputs, shape.h, a), top_tendons, top_plain, True) if top_tendons or top_plain else None
    if top and 2 * top.a >= shape.h:
        raise inputs.refusal("a_c", "Арматура сжатой зоны должна лежать в верхней половине сечения.")
    ribs = None
    if inputs.peek("profile") == "ribbed":
        ribs = round(inputs.peek("ribs")), inputs.peek("rib_bottom") or inputs.peek("rib_top")
    member = Member(inputs.norm, shape, h0, Zone(a, tendons, plain), top, ribs)
    bundles = [bundle for zone in member.zones for bundle in zone.bundles]
    if sum(bundle.area.value for bundle in bundles) >= sum(w * (end - start) for w, start, end in shape.strips()):
        largest = max(bundles, key=lambda bundle: bundle.area.value)
        raise inputs.refusal(largest.area.term.name, "Площадь арматуры должна быть меньше площади сечения.")
    return member


def read_prestress(inputs: Inputs, term: Term, tendon: Steel, initial: bool = False) -> Value:
    """An `initial` stress a little too high is let through, for the losses check it and say what to take."""
    inputs.need(term.name, "Укажите предварительное напряжение этой арматуры.")
    stress = inputs.value(term.name)
    refuse_overstress(inputs, term.name, stress.value / (1.2 if initial else 1), tendon)
    return stress


def refuse_overstress(inputs: Inputs, name: str, stress: float, tendon: Steel) -> None:
    strength = tendon.unstated("Rs_ser")
    if stress > strength.value * (1 + 1e-9):
        limit = inputs.sheet.amount(strength)
        raise inputs.refusal(name, f"Арматура не выдержит такого натяжения: её нормативное сопротивление {limit}.")


def holding_prestress(member: Member) -> list[Bundle]:
    """The tendons. With none below, the bars there count as tensioned."""
    return [member.bottom.bundles[0], *([member.top.tendons] if member.top and member.top.tendons else [])]


def refuse_excess_force(inputs: Inputs, name: str, bundles: Sequence[Bundle]) -> None:
    most = sum(bundle.steel.unstated("Rs_ser").value * bundle.area.value for bundle in bundles)
    if (inputs.peek(name) or 0) > most * (1 + 1e-9):
        raise inputs.refusal(
            name,
            "Арматура не выдержит такого усилия обжатия: при нормативном сопротивлении она даёт "
            f"{inputs.sheet.amount(Value(p.P, most))}. Проверьте усилие, класс и площадь напрягаемой арматуры.",
        )


@dataclass(frozen=True)
class Ratios:
    """Es/Eb of tendons and of plain steel, where the member has them."""

    tendons: Value | None
    plain: Value | None


def modular_ratios(sheet: Sheet, member: Member, Eb: Value) -> Ratios:
    def ratio(term: Term, bundles: Sequence[Bundle | None]) -> Value | None:
        first = next(filter(None, bundles), None)
        return sheet.step(term, first.steel.Es / Eb) if first else None

    zones = member.zones
    return Ratios(ratio(ALPHA_P, [zone.tendons for zone in zones]), ratio(ALPHA, [zone.plain for zone in zones]))


def reduce(sheet: Sheet, member: Member, ratios: Ratios) -> Reduced:
    layers = [
        SteelLayer(alpha, bundle.area, zone.a, zone.top)
        for zone in member.zones
        for alpha, bundle in ((ratios.tendons, zone.tendons), (ratios.plain, zone.plain))
        if alpha and bundle
    ]
    return reduced_section(sheet, member.shape, layers)
