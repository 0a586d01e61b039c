"""The member of the other prestress calculators, as this method takes it."""

from __future__ import annotations

from dataclasses import dataclass, replace

from calc.mechanics.bars import Spacing
from calc.mechanics.section import Flange, Shape
from calc.norms.materials import ES, RSP, Steel
from calc.norms.topics.niisk import NiiskMethod
from calc.sheet import Sheet, Term, Value
from calc.sheet.units import AREA

from ..framework import Inputs, SteelClass
from ..prestress import member as shared
from ..prestress.member import Bundle, Zone

OVERHANGS = Term("A_overhangs", "F'_св", AREA, "площадь свесов верхней полки")
OVERHANGS_T = Term("A_overhangs_t", "F_св", AREA, "площадь свесов нижней полки")


@dataclass(frozen=True)
class Member(shared.Member):
    def spacing(self, top: bool = False) -> Spacing:
        return self.norm.rules(NiiskMethod).detailing.spacing(self.shape.h.value, top=top)

    @property
    def upside_down(self) -> Shape:
        shape = self.shape
        return Shape(shape.b, shape.h, shape.tension_flange, shape.flange)


def tendon_field(required: bool = True) -> SteelClass:
    """The method also covers tendons of steel with a yield plateau."""
    return SteelClass(
        "tendon",
        "класс напрягаемой арматуры",
        allow=lambda grade: grade.high_strength or (grade.form == "bar" and grade.ribbed),
        required=required,
    )


def read_member(inputs: Inputs, shape: Shape) -> Member:
    """The method knows one modulus of steel, so a given `Es` is that of the tendons too."""
    member = shared.read_member(inputs, shape)
    first = next((zone.tendons for zone in member.zones if zone.tendons), None)
    if first is None:
        return Member(member.norm, shape, member.h0, member.bottom, member.top, member.ribs)
    modulus = shared.ESP if any(zone.plain for zone in member.zones) else ES
    overrides = inputs.overrides() | ({modulus.name: inputs.peek("Es")} if inputs.has("Es") else {})
    terms, noun = {"Rs": RSP, "Es": modulus}, "напрягаемой арматуры"
    steel = Steel(inputs.sheet, inputs.norm, first.steel.grade, overrides, first.bars, terms=terms, noun=noun)

    def with_steel(zone: Zone) -> Zone:
        return replace(zone, tendons=Bundle(steel, zone.tendons.area, zone.tendons.bars)) if zone.tendons else zone

    top = member.top and with_steel(member.top)
    return Member(member.norm, shape, member.h0, with_steel(member.bottom), top, member.ribs)


def overhangs(sheet: Sheet, b: Value, flange: Flange | None, term: Term = OVERHANGS) -> Value | None:
    return sheet.step(term, (flange.width - b) * flange.thickness) if flange else None


def zone_area(sheet: Sheet, zone: Zone | None, term: Term) -> Value | None:
    """All the steel at one face."""
    if zone is None or not zone.bundles:
        return None
    return zone.bundles[0].area if len(zone.bundles) == 1 else sheet.step(term, zone.area)
