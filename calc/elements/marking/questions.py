"""What can be asked about a problem, and how an answer is read."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from calc.mechanics.bars import looks_like_bars, parse_bars
from calc.norms.norm import Norm
from calc.sheet import Term
from calc.sheet.items import Choice
from calc.sheet.markup import capitalised
from calc.sheet.parsing import parse_quantity
from calc.sheet.units import AREA

from ..framework.problem import Calculation, Problem


@dataclass(frozen=True)
class Question:
    """`label` and `symbol` are markup. A bare answer is in `unit`. `expected` is for the key, not the student."""

    name: str
    label: str
    symbol: str
    unit: str
    expected: str
    is_choice: bool = False


def questions(problem: Problem, names: Iterable[str] | None = None) -> list[Question]:
    """Those of `names`, or of the calculator's usual ones, that this problem has."""
    return questions_on(problem.changed({"units": problem.norm.system.name, "compare": ""}).solve(), names)


def questions_on(calculation: Calculation, names: Iterable[str] | None = None) -> list[Question]:
    """The same, for a problem that is already solved in its norm's own units."""
    problem, norm, sheet = calculation.problem, calculation.problem.norm, calculation.sheet
    choices = {choice.field: choice for choice in sheet.of_type(Choice)}
    found = []
    for name in problem.calculator.asked if names is None else names:
        if name in choices and (field := problem.calculator.field_of(name, norm)):
            found.append(Question(name, field.label, field.symbol, field.unit_label(norm), choices[name].chosen, True))
        elif name in sheet.values:
            value = sheet.values[name]
            unit = norm.system.spoken(value.term.kind).label
            found.append(Question(name, capitalised(value.term.meaning), value.term.symbol, unit, sheet.amount(value)))
    return found


def read_amount(text: str, term: Term, norm: Norm) -> float:
    if term.kind is AREA and looks_like_bars(text):
        return parse_bars(text).area()
    return parse_quantity(text, term.kind, norm.system.spoken(term.kind))
