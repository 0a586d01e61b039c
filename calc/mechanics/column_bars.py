"""Bars of a member loaded along its axis: at two opposite faces, or around the perimeter."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from .bar_choice import beam_options
from .bars import Bars, Layout, Spacing, bar_area, lay_out

WIDEST_PITCH = 400
_CONSIDERED = 24
_MOST_AROUND = 60


@dataclass(frozen=True)
class Face:
    """Bars along one face, with their centroid `level` from it."""

    bars: Bars
    layout: Layout
    level: float

    @staticmethod
    def of(bars: Bars, width: float, spacing: Spacing, level: float) -> Face:
        """Bars set deeper than the cover needs keep the same distance from the sides, if there is room."""
        layout = lay_out(bars, width, spacing)
        row = layout.rows[0]
        room = (width - sum(row) - spacing.gap_for(bars.thickest) * (len(row) - 1)) / 2 - layout.cover
        return Face(bars, replace(layout, cover=layout.cover + max(min(level - layout.centroid, room), 0)), level)

    def pitch(self, width: float) -> float:
        row = self.layout.rows[0]
        return (width - 2 * self.layout.cover - row[0]) / max(len(row) - 1, 1)


def face_options(area: float, diameters: Sequence[int], width: float, spacing: Spacing) -> list[Bars]:
    """Sets for one face with a bar in each corner. A column prefers few thick bars in one row."""

    def is_spread(bars: Bars) -> bool:
        layout = lay_out(bars, width, spacing)
        return bars.count > 1 and Face(bars, layout, layout.centroid).pitch(width) <= WIDEST_PITCH

    def cost(bars: Bars) -> float:
        awkward = 0.02 * bars.count + 0.05 * len(bars.groups) + 0.15 * len(lay_out(bars, width, spacing).rows)
        return bars.area() * (1 + awkward + 0.04 * (bars.thickest > 28) + 0.04 * (bars.thickest > 32))

    return sorted(islice(filter(is_spread, beam_options(area, diameters, width, spacing)), _CONSIDERED), key=cost)


def mean_offset(faces: Sequence[Face], width: float) -> float:
    """How far the steel lies on average from the plane of the moment."""
    placed = [bar for face in faces for bar in face.layout.positions(width)]
    return sum(abs(offset) * bar_area(d) for offset, _, d in placed) / sum(bar_area(d) for _, _, d in placed)


def mean_offset_of_fewest(width: float, a: float) -> float:
    """The same for steel known only by its area: the fewest equal bars that the face may have."""
    reach = max(width / 2 - a, width / 4)
    gaps = min(math.ceil(2 * reach / WIDEST_PITCH), _MOST_AROUND)
    return reach * sum(abs(2 * index / gaps - 1) for index in range(gaps + 1)) / (gaps + 1)


@dataclass(frozen=True)
class Ring:
    """Bars around the perimeter, `level` from each face. The sides b and h have so many gaps between bars."""

    bars: Bars
    b: float
    h: float
    level: float
    gaps_b: int
    gaps_h: int

    @staticmethod
    def of(bars: Bars, b: float, h: float, level: float) -> Ring | None:
        """As evenly as they go. None unless there are four corners and the rest pair off."""
        if bars.count < 4 or any(count % 2 for count, _ in bars.groups):
            return None
        half = bars.count // 2
        rings = (Ring(bars, b, h, level, gaps, half - gaps) for gaps in range(1, half))
        return min(rings, key=lambda ring: max(ring.pitches))

    @property
    def pitches(self) -> tuple[float, float]:
        return (self.b - 2 * self.level) / self.gaps_b, (self.h - 2 * self.level) / self.gaps_h

    def fits(self, spacing: Spacing) -> bool:
        d = self.bars.thickest
        return min(self.pitches) - d >= spacing.gap_for(d)

    def positions(self) -> list[tuple[float, float, int]]:
        """(offset from the axis, depth, diameter): the corners first, which take the thickest bars."""
        (along_b, along_h), reach = self.pitches, self.b / 2 - self.level
        top, bottom = self.level, self.h - self.level
        places = [(reach, bottom), (-reach, top), (-reach, bottom), (reach, top)]
        places += [(index * along_b - reach, y) for index in range(1, self.gaps_b) for y in (top, bottom)]
        places += [(x, top + index * along_h) for index in range(1, self.gaps_h) for x in (-reach, reach)]
        return [(x, y, d) for (x, y), d in zip(places, self.bars.diameters, strict=True)]

    @property
    def intermediate_share(self) -> float:
        """Of the steel on the sides that lie in the plane of buckling. A near square may buckle either way."""
        between = [bar_area(d) for d in self.bars.diameters[4:]]
        on_b, on_h = sum(between[: 2 * (self.gaps_b - 1)]), sum(between[2 * (self.gaps_b - 1) :])
        return max(on_b if self.b < 1.25 * self.h else 0, on_h if self.h < 1.25 * self.b else 0) / self.bars.area()


def ring_options(area: float, diameters: Sequence[int], sides: tuple[float, float], a: float) -> Iterator[Bars]:
    """Equal bars with at least this area and no gap too wide; the least steel and the fewest bars come first."""
    fewest = 2 * sum(max(math.ceil((side - 2 * a) / WIDEST_PITCH), 1) for side in sides)
    sets = [Bars.of(count, d) for count in range(fewest, min(fewest + 18, _MOST_AROUND + 1), 2) for d in diameters]

    def cost(bars: Bars) -> float:
        return bars.area() * (1 + 0.015 * bars.count + 0.06 * (bars.count % 4 > 0) + 0.05 * (bars.thickest > 32))

    return iter(sorted((bars for bars in sets if bars.area() >= area * (1 - 1e-9)), key=cost))
