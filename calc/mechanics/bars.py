"""Sets of bars: how they are typed, their area, and how they lie in a section."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from calc.sheet.numbers import NBSP, number
from calc.sheet.parsing import Unreadable, tidy

DIAMETERS = (3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 15, 16, 18, 20, 22, 25, 28, 32, 36, 40)
STRAND_AREAS = {6: 22.7, 9: 51.0, 12: 90.6, 14: 128.7, 15: 141.6}
MOST_BARS = 200
_MARK = "[øØ⌀∅фdдφϕ]"
_GROUP = re.compile(rf"([0-9]{{1,4}})? ?[x×х*]? ?{_MARK} ?([0-9]{{1,3}})(?: ?мм)?", re.IGNORECASE)
_PITCH = re.compile(r"(.*?),? ?(?:с шагом|шаг|через|s ?=?|/|@) ?([0-9]{1,4})(?: ?мм)?", re.IGNORECASE)
_LOOKS_LIKE_BARS = re.compile(rf"{_MARK} ?[0-9]|[øØ⌀∅]", re.IGNORECASE)


def rolled(thinnest: int, thickest: int) -> tuple[int, ...]:
    """The diameters of hot-rolled bars in a range."""
    return tuple(d for d in DIAMETERS if thinnest <= d <= thickest and d not in (7, 9, 15))


def bar_area(d: float) -> float:
    return math.pi * d * d / 4


def bar_mass(d: float) -> float:
    """kg per metre, at 7850 kg/m³."""
    return bar_area(d) * 7850e-6


@dataclass(frozen=True)
class Bars:
    """Groups of (count, diameter), the thickest first. With a `pitch`, the group repeats along a slab."""

    groups: tuple[tuple[int, int], ...]
    pitch: int | None = None

    @staticmethod
    def of(count: int, d: int) -> Bars:
        return Bars(((count, d),))

    @staticmethod
    def spaced(d: int, pitch: int) -> Bars:
        return Bars(((1, d),), pitch)

    @property
    def diameters(self) -> list[int]:
        """One entry for each bar."""
        return [d for count, d in self.groups for _ in range(count)]

    @property
    def count(self) -> int:
        return sum(count for count, _ in self.groups)

    @property
    def thickest(self) -> int:
        return self.groups[0][1]

    @property
    def thinnest(self) -> int:
        return self.groups[-1][1]

    def area(self, strip: float = 1000.0) -> float:
        """Bars at a pitch are counted over the width `strip`."""
        area = sum(count * bar_area(d) for count, d in self.groups)
        return area * strip / self.pitch if self.pitch else area

    def __str__(self) -> str:
        if self.pitch:
            return f"Ø{self.thickest} шаг {self.pitch}"
        return " + ".join(f"{count}Ø{d}" for count, d in self.groups)

    def named(self, steel: str) -> str:
        """«4Ø20 А-III», «Ø8 А-III с шагом 150 мм»"""
        if self.pitch:
            return f"Ø{self.thickest}{NBSP}{steel} с шагом {number(self.pitch)}{NBSP}мм"
        return f"{self}{NBSP}{steel}"


def looks_like_bars(text: str) -> bool:
    return _LOOKS_LIKE_BARS.search(text) is not None


def parse_bars(text: str) -> Bars:
    text, pitch = tidy(text), None
    if spaced := _PITCH.fullmatch(text):
        text, pitch = spaced[1], int(spaced[2])
    counts: dict[int, int] = {}
    for part in text.split("+"):
        match = _GROUP.fullmatch(part.strip())
        if match is None:
            raise Unreadable("Запишите стержни так: 4Ø20, 2ф20 + 2ф18 или Ø8 шаг 150.")
        count, d = int(match[1] or 1), int(match[2])
        if d not in DIAMETERS:
            raise Unreadable(f"Диаметра {d} мм нет в сортаменте.")
        if not match[1] and pitch is None:
            raise Unreadable(f"Укажите число стержней, например 2Ø{d}.")
        if not count:
            raise Unreadable("Число стержней должно быть больше нуля.")
        counts[d] = counts.get(d, 0) + count
    bars = Bars(tuple((counts[d], d) for d in sorted(counts, reverse=True)), pitch)
    if bars.count > MOST_BARS:
        raise Unreadable(f"Слишком много стержней: не более {MOST_BARS}.")
    if pitch is not None and bars.count > 1:
        raise Unreadable("С шагом задают один диаметр, без числа стержней: Ø8 шаг 150.")
    if pitch is not None and pitch <= bars.thickest:
        raise Unreadable("Шаг должен быть больше диаметра стержня.")
    return bars


@dataclass(frozen=True)
class Spacing:
    """The least cover and clear gap at one face. Neither is ever less than the bar's diameter."""

    cover: float
    gap: float

    def cover_for(self, d: float) -> float:
        return max(self.cover, 5 * math.ceil(d / 5))

    def gap_for(self, d: float) -> float:
        return max(self.gap, d)


@dataclass(frozen=True)
class Layout:
    """Bars in rows, the row at the face first, each from left to right."""

    rows: tuple[tuple[int, ...], ...]
    levels: tuple[float, ...]
    cover: float
    fits: bool

    @property
    def centroid(self) -> float:
        """Its distance from the face."""
        areas = [sum(map(bar_area, row)) for row in self.rows]
        return sum(area * level for area, level in zip(areas, self.levels, strict=True)) / sum(areas)

    @property
    def depth(self) -> float:
        return self.levels[-1] + max(self.rows[-1]) / 2

    def positions(self, width: float) -> list[tuple[float, float, int]]:
        """(offset from the axis, level, diameter) of each bar. An inner row stands over bars of the outer one."""
        outer = self.rows[0]
        reach = width / 2 - self.cover if self.fits else 0.45 * width
        gap = (2 * reach - sum(outer)) / max(len(outer) - 1, 1)
        slots = (
            [sum(outer[:index]) + index * gap + d / 2 - reach for index, d in enumerate(outer)] if outer[1:] else [0.0]
        )
        placed = []
        for row, level in zip(self.rows, self.levels, strict=True):
            half = len(row) // 2
            own = slots[:half] + [0.0] * (len(row) % 2) + slots[len(slots) - half :]
            placed += [(offset, level, d) for offset, d in zip(own, row, strict=True)]
        return placed


def _is_symmetric(row: list[int]) -> bool:
    return sum(row.count(d) % 2 for d in set(row)) <= 1


def _mirrored(row: list[int]) -> tuple[int, ...]:
    """The thickest bars at the corners, an odd one on the axis."""
    kinds = sorted(set(row), reverse=True)
    half = [d for d in kinds for _ in range(row.count(d) // 2)]
    return (*half, *(d for d in kinds if row.count(d) % 2), *reversed(half))


@lru_cache(maxsize=8192)
def lay_out(bars: Bars, width: float, spacing: Spacing) -> Layout:
    """One row if the bars fit, else two symmetric rows with the thicker bars at the face."""
    every, d = bars.diameters, bars.thickest
    cover, gap = spacing.cover_for(d), spacing.gap_for(d)

    def fits(row: list[int]) -> bool:
        return sum(row) + gap * (len(row) - 1) + 2 * cover <= width

    def layout(outer: int, fitting: bool) -> Layout:
        rows = [row for row in (every[:outer], every[outer:]) if row]
        levels = [cover + d / 2] + [cover + d + gap + row[0] / 2 for row in rows[1:]]
        return Layout(tuple(map(_mirrored, rows)), tuple(levels), cover, fitting)

    if fits(every):
        return layout(len(every), True)
    half = math.ceil(len(every) / 2)
    possible = [outer for outer in range(len(every) - 1, half - 1, -1) if fits(every[:outer])]
    for outer in possible:
        inner = len(every) - outer
        stands_over_bars = outer % 2 == 1 or inner % 2 == 0
        if inner > 1 and stands_over_bars and _is_symmetric(every[:outer]) and _is_symmetric(every[outer:]):
            return layout(outer, True)
    return layout(possible[0], True) if possible else layout(half, False)


def is_tidy(layout: Layout) -> bool:
    """Whether a designer would draw it: it fits, and is symmetric with a bar in each corner."""
    outer, *inner = layout.rows
    aligned = all(len(row) > 1 and (len(outer) % 2 == 1 or len(row) % 2 == 0) for row in inner)
    return layout.fits and aligned and all(row == row[::-1] for row in layout.rows)
