"""The page, its frame and the title blocks: forms 2 and 2а of ГОСТ 2.104, and 5 and 6 of ГОСТ Р 21.101.

Lengths are in mm. In a block, x runs from its left edge and y from its top.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Literal, NamedTuple

from .fitting import fitted
from .title_page import TitlePage

PLAIN = "plain"
FORMATS = {
    PLAIN: "Без рамки (ГОСТ 7.32)",
    "eskd": "Рамка ЕСКД (ГОСТ 2.104, формы 2 и 2а)",
    "spds": "Рамка СПДС (ГОСТ Р 21.101, формы 5 и 6)",
}
BLOCK_WIDTH, FIRST_HEIGHT, LATER_HEIGHT = 185, 40, 15
BINDING, EDGE = 20, 5
THICK, THIN = 0.5, 0.2
TEXT_INSET = 0.6
_ROW, _LEFT_PART = 5, 65


class Page(NamedTuple):
    """The sheet and its margins. static/css/note.css has the same figures."""

    width: float
    height: float
    top: float
    right: float
    bottom: float
    left: float

    @property
    def text_width(self) -> float:
        return self.width - self.left - self.right

    def figure_scale(self, size: tuple[float, float]) -> float:
        """A drawing keeps its true size if it fits with two lines of caption."""
        return min(1, self.text_width / size[0], (self.height - self.top - self.bottom - 16) / size[1])


def page_of(framed: bool, wide: bool) -> Page:
    """A landscape page is bound by its top edge."""
    if framed:
        return Page(297, 210, 30, 10, 30, 10) if wide else Page(210, 297, 15, 10, 30, 25)
    return Page(297, 210, 30, 20, 15, 20) if wide else Page(210, 297, 20, 15, 20, 30)


@dataclass(frozen=True)
class Cell:
    x: float
    y: float
    width: float
    height: float
    text: str = ""
    largest: float = 8
    centred: bool = True
    counter: Literal["", "page", "pages"] = ""
    thin: str = ""
    """The sides drawn thin, of `t`, `b`, `l` and `r`."""

    @property
    def lettering(self) -> tuple[list[str], float]:
        """Its lines, and their size in points."""
        return fitted(self.text, self.width - 2 * TEXT_INSET, self.height - 0.8, self.largest)


@dataclass(frozen=True)
class Frame:
    first: Sequence[Cell]
    later: Sequence[Cell]


class _Family(NamedTuple):
    changes: dict[str, int]
    signatures: tuple[int, int, int, int]
    stage: str
    stage_cells: int


_FAMILIES = {
    "eskd": _Family({"Изм.": 7, "Лист": 10, "№ докум.": 23, "Подп.": 15, "Дата": 10}, (17, 23, 15, 10), "Лит.", 3),
    "spds": _Family(
        {"Изм.": 10, "Кол.уч.": 10, "Лист": 10, "№\u00a0док.": 10, "Подп.": 15, "Дата": 10},
        (20, 20, 15, 10),
        "Стадия",
        1,
    ),
}


def frame_of(name: str, lines: TitlePage, title: str) -> Frame | None:
    family = _FAMILIES.get(name)
    if family is None:
        return None
    changes = list(_changes(family))
    group = f"гр.\u00a0{lines.group}" if lines.group else ""
    first = [
        *changes,
        *_signatures(family, lines),
        Cell(_LEFT_PART, 0, 120, 15, lines.code, 16),
        Cell(_LEFT_PART, 15, 70, 25, lines.topic or title, 12),
        Cell(135, 15, 15, _ROW, family.stage),
        Cell(150, 15, 15, _ROW, "Лист"),
        Cell(165, 15, 20, _ROW, "Листов"),
        *_stage(family, lines.stage),
        Cell(150, 20, 15, _ROW, largest=10, counter="page"),
        Cell(165, 20, 20, _ROW, largest=10, counter="pages"),
        Cell(135, 25, 50, 15, ", ".join(filter(None, (lines.organisation, group))), 11),
    ]
    later = [
        *changes,
        Cell(_LEFT_PART, 0, 110, 15, lines.code, 16),
        Cell(175, 0, 10, 7, "Лист"),
        Cell(175, 7, 10, 8, largest=10, counter="page"),
    ]
    return Frame(first, later)


def _row(y: float, widths: Sequence[int], texts: Sequence[str], thin: str, centred: bool = True) -> Iterator[Cell]:
    for x, width, text in zip(accumulate(widths, initial=0), widths, texts, strict=False):
        yield Cell(x, y, width, _ROW, text, 8 if centred else 9, centred, thin=thin)


def _changes(family: _Family) -> Iterator[Cell]:
    widths, blank = list(family.changes.values()), [""] * len(family.changes)
    yield from _row(0, widths, blank, "b")
    yield from _row(_ROW, widths, blank, "t")
    yield from _row(2 * _ROW, widths, list(family.changes), "")


def _signatures(family: _Family, lines: TitlePage) -> Iterator[Cell]:
    people = (
        ("Разраб.", lines.student, "b"),
        ("Пров.", lines.instructor, "tb"),
        ("", "", "tb"),
        ("Н. контр.", lines.controller, "tb"),
        ("Утв.", lines.approver, "t"),
    )
    for index, (role, name, thin) in enumerate(people):
        yield from _row(15 + index * _ROW, family.signatures, (role, name, "", ""), thin, centred=False)


def _stage(family: _Family, stage: str) -> list[Cell]:
    """«Лит.» has three cells of a letter each, and a single letter takes the middle one."""
    if family.stage_cells == 1 or len(stage) > 3:
        return [Cell(135, 20, 15, _ROW, stage, 10)]
    letters = zip(stage.center(3), ("r", "lr", "l"), strict=True)
    return [Cell(135 + 5 * i, 20, 5, _ROW, letter.strip(), 10, thin=thin) for i, (letter, thin) in enumerate(letters)]
