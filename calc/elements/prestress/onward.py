"""Links that take a member, and what was found about it, to the next calculator."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from calc.mechanics import prestress_terms as p
from calc.mechanics.bars import Bars
from calc.mechanics.section import Shape
from calc.norms.grades import ConcreteGrade, SteelGrade
from calc.sheet import Sheet, Term, Value
from calc.sheet.numbers import typed

from ..framework import Field, Group, Inputs, Quantity, Refused, registry
from . import profile
from .member import ESP, RSP_SER, STEEL_NAMES

_TITLES = {
    "prestress-losses": "Найти потери",
    "transfer-check": "Проверить при обжатии",
    "prestressed-check": "Проверить прочность",
    "shear-check": "Проверить наклонные сечения",
    "cracks": "Рассчитать трещины",
    "deflection": "Найти прогиб",
}
_OVERRIDES = ("Rb_ser", "Rbt_ser", "Eb", "Rs", "Rsc", "Es", "Rsp", ESP.name, RSP_SER.name)
_MEMBER = (*profile.NAMES, *STEEL_NAMES, *_OVERRIDES)
_FORCES = ("M", "Q")
SERVICE_TERMS = (p.P, p.E0P, p.SIGMA_SB, p.SIGMA_SB_C, p.LAMBDA_TOP)
SERVICE_NAMES = tuple(term.name for term in SERVICE_TERMS)


def service_field(term: Term, label: str = "", hint: str = "") -> Field:
    limits = (0, 0.9) if term is p.LAMBDA_TOP else (0, 1000) if term in (p.SIGMA_SB, p.SIGMA_SB_C) else None
    return Quantity(term, label, required=False, zero=True, limits=limits, hint=hint)


def passing_group(*terms: Term, also: Sequence[Field] = ()) -> Group:
    hint = "Здесь не используются: их заполняет предыдущий расчёт, а ссылки под ответом передают дальше."
    fields = [service_field(term) for term in terms] + [*also]
    return Group("Для следующих расчётов", fields, folded=True, hint=hint)


def as_typed(inputs: Inputs, name: str, field: Field) -> str:
    parsed = inputs.peek(name)
    if isinstance(parsed, ConcreteGrade | SteelGrade):
        return parsed.name
    if isinstance(parsed, float | int) and isinstance(field, Quantity):
        return typed(parsed / field.unit(inputs.norm).factor)
    return str(parsed) if isinstance(parsed, Bars | str) else ""


def link(sheet: Sheet, inputs: Inputs, target: str, found: Mapping[str, Value | str], *passed: str) -> None:
    """Takes the member, the inputs named in `passed`, and `found`.

    Of the target's example only required inputs stay, and no force: another member's would give a false verdict.
    No link is made if the norm has no such calculator.
    """
    try:
        calculator, norm = registry.find(target, inputs.norm.name)
    except Refused:
        return
    fields = calculator.fields(norm)
    sampled = [*calculator.example, *calculator.examples.get(norm.name, ())]
    blank = {name: "" for name in sampled if name in fields and (name in _FORCES or not fields[name].required)}
    own = {name: as_typed(inputs, name, fields[name]) for name in (*_MEMBER, *passed) if name in fields}
    carried: dict[str, Value | str] = {**blank, **{name: text for name, text in own.items() if text}, **found}
    sheet.link(_TITLES[target], target, {name: text for name, text in carried.items() if name in fields})


def link_to_shear(sheet: Sheet, inputs: Inputs, shape: Shape, P: Value, gamma_sp: float) -> None:
    """Shear takes the equivalent section. P helps it, so it goes with its lower factor."""
    found: dict[str, Value | str] = {"b": shape.b, "P": Value(P.term, gamma_sp * P.value)}
    for flange, width, thickness in ((shape.flange, "bf", "hf"), (shape.tension_flange, "bf_t", "hf_t")):
        found |= {width: flange.width, thickness: flange.thickness} if flange else {width: "", thickness: ""}
    link(sheet, inputs, "shear-check", found)
