"""Fits text into cells and tables into the page by the font's own widths, so that the PDF and Word agree."""

from __future__ import annotations

import re
from collections.abc import Sequence

from calc.sheet.items import Table
from calc.sheet.markup import Notation, pieces
from calc.sheet.metrics import advances, symbol_width, text_width

POINT = 25.4 / 72
"""In mm."""
CELL_LEADING = 1.1
ROWS_KEPT_TOGETHER = 12
CELL_PADDING = 1.2
"""At each side of a table's cell, in mm."""
# A double-barrelled surname may be parted at its hyphen.
_WORDS = re.compile(r"( ?)([^ ]*?(?:\w{4}-(?=[^\W\d]{4})|[^ ](?= |$)))")
_TABLE_SIZES = (12, 11, 10, 9, 8)
_LONGEST_WHOLE_WORD = 12
"""In ems. A longer one is cut rather than let it shrink the whole table."""


def wrapped(text: str, room: float, face: str = "Regular") -> list[str]:
    """Lines of at most `room` ems. A word is cut only if it is longer than a line."""
    lines, widths = [""], advances(face)
    for space, word in _WORDS.findall(text):
        if lines[-1] and text_width(lines[-1] + space + word, face) <= room:
            lines[-1] += space + word
            continue
        lines += [""] * bool(lines[-1])
        used = 0.0
        for letter in word:
            if used and used + widths.get(letter, 0.8) > room:
                lines.append("")
                used = 0.0
            lines[-1] += letter
            used += widths.get(letter, 0.8)
    return lines


def fitted(text: str, width: float, height: float, size: float) -> tuple[list[str], float]:
    """The lines of a text in a cell (mm), and the largest type up to `size` (pt) at which they fit."""
    while True:
        lines = wrapped(text, width / (size * POINT))
        # Small type is better than a surname cut in two, down to what can still be read.
        whole = size <= 5 or len(_WORDS.findall(" ".join(lines))) == len(_WORDS.findall(text))
        if size <= 1 or (whole and len(lines) * size * POINT * CELL_LEADING <= height):
            return lines, size
        size -= 0.5


def _prose_width(text: str, notation: Notation) -> float:
    return sum(text_width(part) if isinstance(part, str) else symbol_width(part) for part in pieces(text, notation))


def _longest_word(cells: Sequence[str], notation: Notation) -> float:
    longest = max(_prose_width(word, notation) for cell in cells for word in cell.split(" "))
    return min(longest, _LONGEST_WHOLE_WORD)


def column_widths(table: Table, notation: Notation, room: float) -> tuple[list[float], float]:
    """Widths that add up to `room` (mm), and the largest type (pt) at which no word is cut."""
    rows = [row for row in table.rows if len(row) == len(table.head)]
    columns = list(zip(table.head, *rows, strict=True))
    narrowest = [_longest_word(column, notation) for column in columns]
    # A head may take three lines before it asks for more room than the cells under it.
    widest = [
        max(least, _prose_width(head, notation) / 2.5, *(_prose_width(cell, notation) for cell in cells))
        for least, (head, *cells) in zip(narrowest, columns, strict=True)
    ]

    def in_mm(ems: Sequence[float], size: float) -> list[float]:
        return [1.02 * each * size * POINT + 2 * CELL_PADDING + 0.4 for each in ems]

    size = next((size for size in _TABLE_SIZES if sum(in_mm(narrowest, size)) <= 0.95 * room), _TABLE_SIZES[-1])
    least, most = in_mm(narrowest, size), in_mm(widest, size)
    if sum(least) < room < sum(most):
        share = (room - sum(least)) / (sum(most) - sum(least))
        return [low + share * (high - low) for low, high in zip(least, most, strict=True)], size
    widths = most if sum(most) <= room else least
    return [each * room / sum(widths) for each in widths], size
