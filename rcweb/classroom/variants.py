"""A variant: solved, found to be a sensible problem, and kept whole with its statement and its key."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import cache
from typing import Any

from calc.elements import marking
from calc.elements.framework import BarsField, Calculator, Field, Refused, Rows
from calc.elements.framework.problem import UNITS, Calculation, Problem
from calc.norms.norm import Norm
from calc.sheet import Sheet, literal
from calc.sheet.items import Choice, Heading, Step
from calc.sheet.markup import lowered, plain
from calc.sheet.parsing import Unreadable, parse_quantity

from .kinds import KINDS, is_of_kind
from .recipes import FREE, Recipe

# A member that may fail is still loaded near its capacity, but not so near that rounding decides the verdict.
_TELLING_UTILISATIONS = ((0.6, 0.96), (1.04, 1.35))


class Unsound(Exception):
    """Why these inputs are not set as a problem. The message is Russian."""


@dataclass(frozen=True)
class Asked:
    name: str
    label: str
    symbol: str
    unit: str
    is_choice: bool


@dataclass(frozen=True)
class Variant:
    """Texts are sheet markup. `key` and `outcome` must not reach a student before the solution opens."""

    inputs: Mapping[str, str]
    givens: Sequence[str]
    asked: Sequence[Asked]
    key: Mapping[str, str]
    outcome: Sequence[str]
    free: Sequence[str]
    """The inputs that are the student's to choose in a note."""

    @staticmethod
    def from_json(stored: Mapping[str, Any]) -> Variant:
        return Variant(**{**stored, "asked": [Asked(**each) for each in stored["asked"]]})

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    def answered(self) -> list[tuple[Asked, str]]:
        return [(step, self.key[step.name]) for step in self.asked]


def sections_of(sheet: Sheet) -> dict[str, str]:
    """The heading over each step and choice, in their order."""
    sections, heading = {}, ""
    for item in sheet.items:
        if isinstance(item, Heading):
            heading = item.text
        elif isinstance(item, Step | Choice):
            sections[item.name if isinstance(item, Step) else item.field] = heading
    return sections


def _asked(questions: Sequence[marking.Question], sheet: Sheet) -> list[Asked]:
    """Two steps of one name, as h0 before and after the bars are chosen, are told apart by their headings."""
    namesakes, sections = Counter((each.label, each.symbol) for each in questions), sections_of(sheet)

    def label(each: marking.Question) -> str:
        section = sections.get(each.name) if namesakes[each.label, each.symbol] > 1 else ""
        return f"{section}: {lowered(each.label)}" if section else each.label

    return [Asked(each.name, label(each), each.symbol, each.unit, each.is_choice) for each in questions]


@cache
def _defaults(calculator: Calculator, norm: Norm) -> dict[str, str]:
    """Stored with a variant, so that a later version with other defaults sets the same problem."""

    def spelled(each: Field) -> str:
        shown = each.shown(each.default, norm)
        return shown if each.parse(shown, norm) == each.parse(each.default, norm) else each.default

    return {name: spelled(each) for name, each in calculator.fields(norm).items() if each.default}


def solved(problem: Problem) -> Calculation:
    try:
        return problem.solve()
    except Refused as refusal:
        key, message = next(iter(refusal.errors.items()))
        raise Unsound(f"{label_of(problem, key)}: {message}") from None


def label_of(problem: Problem, key: str) -> str:
    found = problem.calculator.field_of(key, problem.norm) or problem.calculator.fields(problem.norm).get(key)
    if found is None:
        return key
    row = f", строка {key.split('.')[1]}" if "." in key else ""
    return plain(found.label + (f" ${found.symbol}$" if found.symbol else "") + row, problem.norm.notation)


def vet(sheet: Sheet, recipe: Recipe) -> None:
    """Raises `Unsound`."""
    failed = [check for check in sheet.checks if not check.holds and (check.detailing or not recipe.may_fail)]
    objections = sheet.failures + [f"Не выполняется условие «{check.title}»." for check in failed]
    if objections := objections + ([] if recipe.may_warn else sheet.warnings):
        raise Unsound(plain(objections[0], sheet.notation))
    share = sheet.utilisation
    if recipe.may_fail and share is not None and not any(low <= share <= high for low, high in _TELLING_UTILISATIONS):
        raise Unsound("Нагрузка должна составлять 60–96 или 104–135 % несущей способности.")
    values = {name: value.value for name, value in sheet.values.items()}
    for name in recipe.kinds:
        if not is_of_kind(name, values):
            raise Unsound(f"Задача не того вида, который выбран: {KINDS[name].title}.")
    for name, least, greatest in recipe.bounds:
        _hold_within(sheet, name, least, greatest)


def _hold_within(sheet: Sheet, name: str, least: str, greatest: str) -> None:
    value = sheet.values.get(name)
    if value is None:
        raise Unsound("В расчёте нет величины, для которой заданы границы.")
    kind, symbol = value.term.kind, plain(f"${value.term.symbol}$", sheet.notation)
    try:
        low, high = (
            parse_quantity(t, kind, sheet.system.spoken(kind)) if t else value.value for t in (least, greatest)
        )
    except Unreadable as error:
        raise Unsound(f"Границы {symbol}: {error}") from None
    if not low <= value.value <= high:
        raise Unsound(f"Величина {symbol} выходит за заданные границы.")


def variant_of(calculation: Calculation, recipe: Recipe, steps: Sequence[str]) -> Variant:
    problem, sheet = calculation.problem, calculation.sheet
    fields = problem.calculator.fields(problem.norm)
    questions = marking.questions_on(calculation, steps)
    decisions = {choice.field for choice in sheet.of_type(Choice)}
    decisions |= {name for name, each in fields.items() if isinstance(each, BarsField)}
    return Variant(
        inputs=_defaults(problem.calculator, problem.norm) | {key: text for key, text in problem.typed.items() if text},
        givens=_givens(calculation, recipe.keys_in(FREE)),
        asked=_asked(questions, sheet),
        key={each.name: each.expected for each in questions},
        outcome=[*sheet.answers, *([] if sheet.ok else ["условия не выполняются"])],
        free=sorted({UNITS, *recipe.keys_in(FREE), *(decisions - recipe.rules.keys())}),
    )


def _givens(calculation: Calculation, free: Sequence[str]) -> list[str]:
    """«Дано», and also what was set but a note would state later or not at all: a student has only this."""
    problem, inputs = calculation.problem, calculation.inputs
    stated, lines = inputs.givens(), []
    for name, each in problem.calculator.fields(problem.norm).items():
        if not inputs.has(name) or name in free:
            continue
        if isinstance(each, Rows):
            for row in inputs.peek(name):
                typed = [key for key in row.values if problem.typed.get(row.prefix + key)]
                lines.append(", ".join(row.fields[key].describe(row.values[key], calculation.sheet) for key in typed))
            continue
        own = each.describe(inputs.peek(name), calculation.sheet)
        if own and any(line.startswith(own) for line in stated):
            lines.append(own)
        elif text := problem.typed.get(name):
            lines.append(own or _as_typed(each, text, problem))
    return lines


def _as_typed(each: Field, text: str, problem: Problem) -> str:
    unit = each.unit_label(problem.norm) if text[-1].isdigit() else ""
    return f"{each.noun} — {dict(each.options(problem.norm)).get(text) or literal(text)} {unit}".strip()
