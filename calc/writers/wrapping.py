"""A formula for a screen: pieces between which the browser may break the line."""

from __future__ import annotations

from html import escape

from calc.sheet.formula import Fenced, Row

from .breaking import width
from .linear import linear
from .math_html import chunks, fence_html, row_box

# What the narrowest phone holds, in ems.
_PHONE = 16
_RELATIONS = frozenset("=≤≥<>")
_INSIDE_A_TERM = frozenset("·;")


def formula_html(row: Row) -> str:
    wide: list[Row] = []
    # Each side of an equation moves to a new line whole before it is broken, so that no line ends in a false result.
    sides = ["</span><wbr><span>".join(_pieces(side, wide)) for side in chunks(row, _RELATIONS)]
    pieces = "<wbr>".join([f"<span><span>{side}</span></span>" for side in sides])
    # A long fraction cannot be broken, so it scrolls, and the keyboard must be able to reach it.
    focus = ' tabindex="0"' if wide else ""
    return f'<div class="formula" role="math" aria-label="{escape(linear(row))}"{focus}>{pieces}</div>'


def _fits(row: Row) -> bool:
    return width(row) <= _PHONE


def _pieces(row: Row, wide: list[Row]) -> list[str]:
    pieces: list[str] = []
    for chunk in chunks(row):
        for part in [chunk] if _fits(chunk) else chunks(chunk, _INSIDE_A_TERM):
            *before, last = part
            if part is chunk or _fits(part):
                pieces.append(row_box(part, bool(pieces))[0])
            elif isinstance(last, Fenced):
                _, height, depth = row_box(last.body)
                inner = _pieces(last.body, wide)
                inner[0] = row_box(before, bool(pieces))[0] + fence_html(last.fences[0], height, depth) + inner[0]
                inner[-1] += fence_html(last.fences[1], height, depth)
                pieces += inner
            else:
                wide.append(part)
                pieces.append(row_box(part, bool(pieces))[0])
    return pieces
