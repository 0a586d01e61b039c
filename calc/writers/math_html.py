"""Formulas as plain HTML and CSS, the same on the page and in the PDF.

Heights are computed here, in twentieths of an em, and reach the styles as classes (static/css/formula.css).
"""

from __future__ import annotations

from functools import lru_cache
from html import escape

from calc.sheet.formula import Fenced, Fraction, Node, Raised, Root, Row, Sign, Upright
from calc.sheet.markup import Notation, Symbol, pieces, slanted_runs
from calc.sheet.metrics import math_width
from calc.sheet.numbers import Printed

Box = tuple[str, int, int]
"""HTML, height above the baseline, depth below it."""

_ASCENT, _DESCENT, _AXIS = 19, 5, 6
_DEEPEST_DROP = 70
_BREAKS_BEFORE = frozenset("=+−≤≥<>")


def _slanted(text: str) -> str:
    return "".join(f"<i>{run}</i>" if slanted else escape(run) for run, slanted in slanted_runs(text))


@lru_cache(maxsize=2048)
def symbol_html(symbol: Symbol) -> str:
    html = _slanted(symbol.base)
    below, above = _slanted(symbol.below), _slanted(symbol.above)
    if symbol.above == "′":
        return html + (f'′<sub class="tucked">{below}</sub>' if below else "′")
    if below and above:
        # The narrower script takes no room, so the two stand one over the other.
        if math_width(symbol.below) < math_width(symbol.above):
            return f'<span class="unbroken">{html}<sub class="stacked">{below}</sub><sup>{above}</sup></span>'
        return f'<span class="unbroken">{html}<sup class="stacked">{above}</sup><sub>{below}</sub></span>'
    return html + (f"<sub>{below}</sub>" if below else f"<sup>{above}</sup>" if above else "")


def prose_html(text: str, notation: Notation) -> str:
    if "$" not in text and "·10" not in text:
        return escape(text.replace("\ue000", "$"))
    return "".join([escape(part) if isinstance(part, str) else symbol_html(part) for part in pieces(text, notation)])


def number_html(number: Printed) -> str:
    return (
        f"{number.digits}·10<sup>{str(number.exponent).replace('-', '−')}</sup>" if number.exponent else number.digits
    )


def _sign_html(text: str, leading: bool) -> str:
    if text in "·×":
        return f"\u200a{text}\u200a"
    if text == ";":
        return ";\u00a0"
    return text if leading and text == "−" else f"\u00a0{escape(text)}\u00a0"


def row_box(row: Row, continues: bool = False) -> Box:
    """`continues` says that a sign at its start is an operator, not a minus of its own."""
    parts, height, depth = [], _ASCENT, _DESCENT
    for node in row:
        if isinstance(node, Symbol):
            parts.append(symbol_html(node))
        elif isinstance(node, Printed):
            parts.append(number_html(node))
        elif isinstance(node, Sign):
            parts.append(_sign_html(node.text, leading=not parts and not continues))
        elif isinstance(node, Upright):
            parts.append(escape(node.text))
        else:
            html, above, below = _compound_box(node)
            parts.append(html)
            height, depth = max(height, above), max(depth, below)
    return "".join(parts), height, depth


def _compound_box(node: Fraction | Root | Raised | Fenced) -> Box:
    if isinstance(node, Fraction):
        above, above_height, above_depth = row_box(node.above)
        below, below_height, below_depth = row_box(node.below)
        drop = min(below_height - _AXIS, _DEEPEST_DROP)
        html = f'<span class="frac d{drop}"><span>{above}</span>{below}</span>'
        return html, _AXIS + 1 + above_height + above_depth, drop + below_depth
    if isinstance(node, Raised):
        return _raised_box(node)
    body, height, depth = row_box(node.body)
    if isinstance(node, Root):
        return _root_box(body, height, depth, node.degree)
    opening, closing = (fence_html(fence, height, depth) for fence in node.fences)
    return opening + body + closing, height, depth


def fence_html(fence: str, height: int, depth: int) -> str:
    return fence if height == _ASCENT else f'<span class="tall k{min(round((height + depth) / 10), 9)}">{fence}</span>'


def _raised_box(node: Raised) -> Box:
    exponent = node.exponent.digits
    if isinstance(node.base, Symbol):
        return symbol_html(node.base._replace(above=exponent)), _ASCENT, _DESCENT
    html, height, depth = row_box([node.base])
    return (
        f'{html}<sup class="high">{exponent}</sup>' if height > _ASCENT + 2 else f"{html}<sup>{exponent}</sup>",
        height,
        depth,
    )


def _root_box(body: str, height: int, depth: int, degree: int) -> Box:
    tall = height + depth + 1
    hook = tall - min(tall * 0.45, 15)
    sign = (
        f'<svg class="radical d{min(depth, _DEEPEST_DROP)}" width=".6em" height="{tall / 20}em" viewBox="0 0 12 {tall}"'
        f' aria-hidden="true"><path d="M.5 {hook + 1.5:.1f}L3 {hook:.1f}L6.5 {tall - 2}L11.7 .5H12" fill="none"'
        ' stroke="currentColor" stroke-width="1"/></svg>'
    )
    index = f'<sup class="degree">{degree}</sup>' if degree != 2 else ""
    return f'{index}{sign}<span class="radicand">{body}</span>', height + 1, depth


def chunks(row: Row, before: frozenset[str] = _BREAKS_BEFORE) -> list[Row]:
    """The row cut before each of these signs. A minus that follows a sign belongs to its number."""
    cut: list[Row] = [[]]
    previous: Node | None = None
    for node in row:
        if isinstance(node, Sign) and node.text in before and previous is not None and not isinstance(previous, Sign):
            cut.append([])
        cut[-1].append(node)
        previous = node
    return cut
