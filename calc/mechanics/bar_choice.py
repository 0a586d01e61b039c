"""Sensible sets of bars for a required area, the best first."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from .bars import Bars, Spacing, is_tidy, lay_out

SLAB_PITCHES = (100, 125, 150, 175, 200, 250, 300)
_PAIRS = ((2, 1), (2, 2), (3, 2), (2, 3), (4, 2), (2, 4), (3, 3), (4, 4), (5, 5), (6, 6))
WIDEST_PITCH = 400


@lru_cache(maxsize=256)
def _tidy_sets(diameters: tuple[int, ...], width: float, spacing: Spacing) -> list[tuple[float, float, Bars]]:
    """(area, how awkward, bars) of every set that suits the width, by area."""
    fewest = 1 if width <= 150 else max(2, 1 + math.ceil((width - 2 * spacing.cover) / WIDEST_PITCH))
    most = max(12, min(math.ceil(width / 40), 60))
    sets = [Bars.of(count, d) for d in diameters for count in range(fewest, most + 1)]
    sets += [
        Bars(((thick_count, thick), (thin_count, thin)))
        for thin, thick in pairwise(diameters)
        for thick_count, thin_count in _PAIRS
        if thick_count + thin_count >= fewest
    ]
    usual_count = max(2.0, width / 80)
    rated = []
    for bars in sets:
        layout = lay_out(bars, width, spacing)
        if is_tidy(layout):
            # Each is worth so much surplus steel: a second diameter, a second row, an odd count, very thick bars.
            awkward = 0.03 * (len(bars.groups) - 1) + 0.04 * (len(layout.rows) - 1)
            awkward += 0.012 * abs(bars.count - usual_count) + 0.03 * (bars.thickest > 28) + 0.03 * (bars.thickest > 32)
            rated.append((bars.area(), awkward + 0.1 * (bars.count == 1), bars))
    return sorted(rated, key=lambda entry: entry[:2])


def beam_options(area: float, diameters: Sequence[int], width: float, spacing: Spacing) -> Iterator[Bars]:
    """Every tidy set with at least this area; the least surplus and the simplest layout come first."""
    sets = _tidy_sets(tuple(diameters), width, spacing)
    enough = sets[bisect_left(sets, area * (1 - 1e-9), key=lambda entry: entry[0]) :]
    return (bars for _, _, bars in sorted(enough, key=lambda entry: entry[0] / enough[0][0] + entry[1]))


def slab_options(area: float, diameters: Sequence[int], strip: float, widest_pitch: float) -> Iterator[Bars]:
    """Diameters and pitches with at least this area over the strip, by surplus."""
    sets = [Bars.spaced(d, pitch) for d in diameters for pitch in SLAB_PITCHES if pitch <= widest_pitch]
    enough = [bars for bars in sets if bars.area(strip) >= area * (1 - 1e-9)]
    return iter(sorted(enough, key=lambda bars: bars.area(strip) * (1.03 if (bars.pitch or 0) % 50 else 1)))
