"""What the text of a note is made of. The PDF and the Word file are both written from these blocks."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from calc.sheet import items
from calc.sheet.formula import Fraction, Row
from calc.sheet.markup import Notation

CONTENTS_DEPTH = 2
_LINES_ON_A_PAGE, _LETTERS_IN_A_LINE, _NODES_IN_A_LINE = 33, 70, 22


@dataclass(frozen=True)
class Title:
    text: str
    level: int
    notation: Notation
    number: str = ""
    new_page: bool = False
    listed: bool = False
    """It has a line in the contents."""


@dataclass(frozen=True)
class Prose:
    text: str
    notation: Notation
    opening: str = ""
    """A bold word that starts the paragraph: «Дано»."""
    leads_on: bool = False
    """It must not be parted from what follows."""


@dataclass(frozen=True)
class Equation:
    row: Row
    ending: str
    number: str = ""
    leads_on: bool = False


@dataclass(frozen=True)
class Legend:
    """What follows «где»."""

    entries: Sequence[str]
    notation: Notation


@dataclass(frozen=True)
class Captioned:
    item: items.Figure | items.Table
    caption: str
    notation: Notation


@dataclass(frozen=True)
class Contents:
    """Stands for the list of the titles that are `listed`."""


Block = Title | Prose | Equation | Legend | Captioned | Contents


def is_wide(block: Block) -> bool:
    return isinstance(block, Captioned) and block.item.wide


def listed_titles(blocks: Sequence[Block]) -> list[tuple[int, Title]]:
    """Each with its index among the blocks, which names its anchor."""
    return [(index, block) for index, block in enumerate(blocks) if isinstance(block, Title) and block.listed]


def estimated_pages(blocks: Iterable[Block]) -> float:
    """A rough length that needs no layout."""
    return sum(map(_estimated_lines, blocks)) / _LINES_ON_A_PAGE


def _estimated_lines(block: Block) -> float:
    match block:
        case Title():
            return 1.6 + block.new_page * _LINES_ON_A_PAGE / 2
        case Prose(text):
            return math.ceil((len(text) + 6) / _LETTERS_IN_A_LINE)
        case Equation(row):
            return math.ceil(len(row) / _NODES_IN_A_LINE) * (1.2 + any(isinstance(node, Fraction) for node in row))
        case Legend(entries):
            return sum(math.ceil(len(entry) / _LETTERS_IN_A_LINE) for entry in entries)
        case Captioned(items.Table(wide=False) as table):
            return 4 + 1.3 * len(table.rows)
        case Captioned(item):
            return _LINES_ON_A_PAGE if item.wide else 14
    return 0
