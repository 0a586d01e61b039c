"""Bars of a member loaded along its axis: at two opposite faces, or around the perimeter."""

from __future__ import annotations

import math
from collections import defaultdict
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
        awkward = 0.04 * bars.count + 0.09 * len(bars.groups) + 0.15 * len(lay_out(bars, width, spacing).rows)
        extreme = 0.12 * (bars.thinnest < 16) + 0.06 * (bars.thickest > 28) + 0.04 * (bars.thickest > 32)
        return bars.area() * (1 + awkward + extreme)

    spread = filter(is_spread, beam_options(area, diameters, width, spacing))
    return sorted(islice(spread, _CONSIDERED), key=cost)


@dataclass(frozen=True)
class Spread:
    """Steel across the width: (distance from the plane of the moment, share of the area), the farthest first."""

    levels: tuple[tuple[float, float], ...]

    @staticmethod
    def of(bars: Sequence[tuple[float, float]]) -> Spread:
        """From the offset and the area of each bar."""
        whole, shares = sum(area for _, area in bars), defaultdict[float, float](float)
        for offset, area in bars:
            shares[round(abs(offset), 6)] += area / whole
        return Spread(tuple(sorted(shares.items(), reverse=True)))

    @staticmethod
    def of_faces(faces: Sequence[Face], width: float) -> Spread:
        return Spread.of([(offset, bar_area(d)) for face in faces for offset, _, d in face.layout.positions(width)])

    @staticmethod
    def of_fewest(width: float, a: float) -> Spread:
        """For steel known only by its area: the fewest equal bars that a face may have."""
        reach = max(width / 2 - a, width / 4)
        gaps = min(math.ceil(2 * reach / WIDEST_PITCH), _MOST_AROUND)
        return Spread.of([(reach * (2 * index / gaps - 1), 1.0) for index in range(gaps + 1)])

    @property
    def gyration(self) -> float:
        return math.sqrt(sum(share * offset**2 for offset, share in self.levels))

    def groups(self) -> list[tuple[float, float]]:
        """(mean distance, share) of all the steel, then without its innermost bars, and so on to the corner ones."""
        groups, moment, counted = [], 0.0, 0.0
        for offset, share in self.levels:
            moment, counted = moment + offset * share, counted + share
            groups.append((moment / counted, counted))
        return groups[::-1]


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


def ring_options(
    area: float, diameters: Sequence[int], sides: tuple[float, float], a: float, most: float
) -> Iterator[Bars]:
    """Bars with at least this area and no gap too wide; the least steel and the fewest bars come first.

    Sets within the area `most` lead. Near it, thicker corner bars with thinner ones between them are offered too.
    """
    fewest = 2 * sum(max(math.ceil((side - 2 * a) / WIDEST_PITCH), 1) for side in sides)
    counts = range(fewest, min(fewest + 18, _MOST_AROUND + 1), 2)
    sets = [Bars.of(count, d) for count in counts for d in diameters]
    if 0.85 * most < area <= most:
        pairs = [(d, thin) for index, d in enumerate(diameters) for thin in diameters[max(index - 3, 0) : index]]
        mixed = (Bars(((4, d), (count - 4, thin))) for count in counts if count > 4 for d, thin in pairs)
        sets += [bars for bars in mixed if bars.area() <= most]

    def cost(bars: Bars) -> float:
        awkward = 0.015 * bars.count + 0.06 * (bars.count % 4 > 0) + 0.06 * len(bars.groups)
        return bars.area() * (1 + awkward + 0.05 * (bars.thickest > 32))

    enough = sorted((bars for bars in sets if bars.area() >= area * (1 - 1e-9)), key=cost)
    yield from islice((bars for bars in enough if bars.area() <= most), _CONSIDERED)
    yield from islice((bars for bars in enough if bars.area() > most), _CONSIDERED)
