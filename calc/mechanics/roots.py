"""The iteration that a note shows only by its converged value."""

from __future__ import annotations

import math
from collections.abc import Callable

_MOST_STEPS = 80


def boundary(holds: Callable[[float], bool], inside: float, outside: float, halvings: int = 40) -> float:
    """The last point on the way from `inside` to `outside` at which a condition still holds."""
    for _ in range(halvings):
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside


def just_enough(margin: Callable[[float], float], short: float, enough: float, tolerance: float = 1e-10) -> float:
    """Between a point whose margin is negative and one whose margin is not. The answer's margin is never negative.

    False position with the Illinois rule; it halves the bracket where the margin is infinite.
    """
    below = margin(short)
    if below >= 0:
        return short
    above, last_moved = margin(enough), 0
    for _ in range(_MOST_STEPS):
        width = enough - short
        if above <= 0 or abs(width) <= tolerance * abs(enough):
            break
        share = below / (below - above) if math.isfinite(below - above) else 0.5
        # A step that lands on the root is followed by one just past it, which closes the bracket.
        least_share = min(0.5 * tolerance * abs(enough / width), 0.5)
        point = short + width * min(max(share, least_share), 1 - least_share)
        found = margin(point)
        if found >= 0:
            enough, above, below = point, found, below / 2 if last_moved > 0 else below
        else:
            short, below, above = point, found, above / 2 if last_moved < 0 else above
        last_moved = 1 if found >= 0 else -1
    return enough
