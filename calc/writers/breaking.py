"""Breaks a formula into lines of a page, by the font's own widths. The sign at a break is repeated."""

from __future__ import annotations

from calc.sheet.formula import Fenced, Fraction, Node, Raised, Root, Row, Sign, Upright
from calc.sheet.markup import Symbol
from calc.sheet.metrics import SCRIPT_SIZE, symbol_width, text_width
from calc.sheet.numbers import Printed, printed

from .blocks import Equation
from .fitting import POINT
from .math_html import chunks

FORMULA_ROOM = (165 - 12) / (13 * POINT)
"""The narrowest text block of static/css/note.css, less the formula's number, in ems of its 13 pt formulas."""
_INSIDE_A_TERM = frozenset("·/;")
_REPEATED_SIGN = 1.1


def width(row: Row) -> float:
    """In ems."""
    return sum(map(_width, row))


def _width(node: Node) -> float:
    match node:
        case Symbol():
            return symbol_width(node) + 0.06
        case Printed():
            power = text_width("·10") + SCRIPT_SIZE * text_width(str(node.exponent)) if node.exponent else 0
            return text_width(node.digits) + power
        case Sign(text):
            return text_width(text) + (0.17 if text in "·×" else 0.5)
        case Upright(text):
            return text_width(text)
        case Fraction(above, below):
            return max(width(above), width(below)) + 0.4
        case Root(body, _):
            return width(body) + 0.8
        case Raised(base, exponent):
            return _width(base) + SCRIPT_SIZE * text_width(exponent.digits)
        case Fenced(body, _):
            return width(body) + 0.75


def _opened(node: Node, room: float) -> Row:
    """A node too wide for any line, rewritten so that it can be broken inside."""
    if _width(node) <= room:
        return [node]
    match node:
        case Fenced(body, fences):
            return [Upright(fences[0]), *_all_opened(body, room), Upright(fences[1])]
        case Fraction(above, below):
            return [*_opened(_bracketed(above), room), Sign("/"), *_opened(_bracketed(below), room)]
        case Root(body, degree):
            return _opened(Raised(Fenced(body), printed(1 / degree)), room)
        case Raised(Fenced() as base, exponent):
            *start, closing = _opened(base, min(room, _width(base) - 0.01))
            return [*start, Raised(closing, exponent)]
    return [node]


def _bracketed(row: Row) -> Node:
    return row[0] if len(row) == 1 and isinstance(row[0], Symbol | Fenced | Root) else Fenced(row)


def _all_opened(row: Row, room: float) -> Row:
    return [part for node in row for part in _opened(node, room)]


def break_row(row: Row, room: float) -> list[Row]:
    """Lines of at most `room` ems. It breaks at = by preference, then at + and −, then inside a term."""
    if width(row) <= room:
        return [row]
    # Brackets, a function's name and the unit cannot be parted from a node, and may leave it much less room.
    for share in (0.93, 0.75, 0.5, 0.25):
        lines = _filled(_all_opened(row, share * (room - 2 * _REPEATED_SIGN)), room)
        if all(width(line) <= room for line in lines):
            break
    return lines


def _filled(row: Row, room: float) -> list[Row]:
    lines: list[Row] = [[]]

    def fits(line: Row) -> bool:
        return width(line) <= room - _REPEATED_SIGN

    def place(part: Row, finer: list[frozenset[str]]) -> None:
        if fits(lines[-1] + part):
            lines[-1] += part
        elif finer and (not fits(part) or len(lines[-1]) <= 1):
            for piece in chunks(part, finer[0]):
                place(piece, finer[1:])
        elif lines[-1] and isinstance(part[0], Sign):
            sign = Sign("×") if part[0].text == "·" else part[0]
            lines[-1].append(sign)
            lines.append(part[1:] if sign.text == ";" else [sign, *part[1:]])
        else:
            lines[-1] += part

    for side in chunks(row, frozenset("=≤≥<>")):
        place(side, [frozenset("+−"), _INSIDE_A_TERM])
    return lines


def equation_lines(equation: Equation, room: float) -> list[Row]:
    extra_digits = max(0, len(equation.number) - len("(999)"))
    return break_row([*equation.row, Upright(equation.ending)], room - 0.6 * extra_digits)
