"""A formula as it is displayed, with its brackets decided. Every writer starts from these nodes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from .expr import Call, Constant, Expr, InUnit, Power, Product, Quotient, Sum, Value
from .markup import Symbol
from .numbers import Printed, printed


@dataclass(slots=True)
class Sign:
    """An operator or a relation: + − · / = ≤ and the like."""

    text: str


@dataclass(slots=True)
class Upright:
    """A unit, punctuation or the name of a function."""

    text: str


@dataclass(slots=True)
class Fraction:
    above: Row
    below: Row


@dataclass(slots=True)
class Root:
    body: Row
    degree: int


@dataclass(slots=True)
class Raised:
    base: Node
    exponent: Printed


@dataclass(slots=True)
class Fenced:
    body: Row
    fences: str = "()"


Node = Symbol | Printed | Sign | Upright | Fraction | Root | Raised | Fenced
Row = list[Node]
Leaf = Callable[[Value | Constant | InUnit], Symbol | Printed]

_ROOTS = {0.5: 2, 1 / 3: 3}
_TRIGONOMETRY = ("sin", "cos", "tan")
_RUSSIAN_NAMES = {"tan": "tg", "log": "ln", "pi": "π"}
_PYTHON = {"tg": "tan", "ln": "log", "π": "pi", "°": "", "−": "-", "·": "*", ";": ","}


def display(expr: Expr, leaf: Leaf) -> Row:
    """Lay an expression out, with `leaf` giving either the symbol or the number of each operand."""
    if isinstance(expr, Value | Constant | InUnit):
        return [leaf(expr)]
    if isinstance(expr, Product):
        return [*_factor(expr.left, leaf, first=True), Sign("·"), *_factor(expr.right, leaf, first=False)]
    if isinstance(expr, Quotient):
        return [Fraction(display(expr.above, leaf), display(expr.below, leaf))]
    if isinstance(expr, Sum):
        return _sum(expr, leaf)
    if isinstance(expr, Power):
        return _power(expr, leaf)
    assert isinstance(expr, Call)
    return _call(expr, leaf)


def _starts_negative(row: Row) -> bool:
    return isinstance(row[0], Sign) or (isinstance(row[0], Printed) and row[0].value < 0)


def _factor(expr: Expr, leaf: Leaf, first: bool) -> Row:
    row = display(expr, leaf)
    return [Fenced(row)] if isinstance(expr, Sum) or (not first and _starts_negative(row)) else row


def _sum(expr: Sum, leaf: Leaf) -> Row:
    row: Row = []
    for sign, term in expr.terms:
        if row or sign < 0:
            row.append(Sign("+" if sign > 0 else "−"))
        row += _factor(term, leaf, first=not row)
    return row


def _power(expr: Power, leaf: Leaf) -> Row:
    row = display(expr.base, leaf)
    if expr.exponent in _ROOTS:
        return [Root(row, _ROOTS[expr.exponent])]
    base = row[0]
    bare_symbol = isinstance(base, Symbol) and not base.above and "/" not in base.base
    bare_number = isinstance(base, Printed) and base.value >= 0 and not base.exponent
    return [
        Raised(
            base if len(row) == 1 and (bare_symbol or bare_number or isinstance(base, Upright)) else Fenced(row),
            printed(expr.exponent, 8),
        )
    ]


def _call(expr: Call, leaf: Leaf) -> Row:
    name = Upright(_RUSSIAN_NAMES.get(expr.name, expr.name))
    if not expr.arguments:
        return [name]
    body: Row = []
    for argument in expr.arguments:
        body += ([Sign(";")] if body else []) + display(argument, leaf)
    if expr.name == "abs":
        return [Fenced(body, "||")]
    if expr.name in _TRIGONOMETRY and isinstance(body[-1], Printed) and len(body) == 1:
        body.append(Upright("°"))
    return [name, Fenced(body)]


def to_python(row: Row) -> str:
    """A substituted row in Python syntax, with exactly the digits that are printed."""
    text = ""
    for node in row:
        part = _python(node)
        text += f"(radians{part})" if text.endswith(_TRIGONOMETRY) else part
    return text.strip()


def _python(node: Node) -> str:
    match node:
        case Printed():
            return node.python
        case Sign(text):
            return ", " if text == ";" else f" {_PYTHON.get(text, text)} "
        case Upright(text):
            return _PYTHON.get(text, text)
        case Fraction(above, below):
            additive = any(isinstance(part, Sign) and part.text != "·" for part in above)
            compound = len(below) > 1 or isinstance(below[0], Fraction)
            return f"{_enclosed(above, additive)} / {_enclosed(below, compound)}"
        case Root(body, degree):
            return f"sqrt({to_python(body)})" if degree == 2 else f"({to_python(body)})**(1/{degree})"
        case Raised(base, exponent):
            return f"{_python(base)}**{exponent.python}"
        case Fenced(body, fences):
            return f"{'abs' if fences == '||' else ''}({to_python(body)})"
    raise ValueError(f"{node} has no number")


def _enclosed(row: Row, needed: bool) -> str:
    return f"({to_python(row)})" if needed else to_python(row)
