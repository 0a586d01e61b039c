"""Roots of many bracketed equations at once.

A NumPy call costs about the same for one point as for hundreds. So each round tries a whole comb of points around
the secant's estimate, and keeps the pair that holds the root: as safe as bisection, and done in a few rounds.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .diagram import Array

# The share of the way from the estimate to each end of its bracket.
_TEETH = np.array([0.6, 0.25, 0.03, 0.001])
_TO_LOW = np.concatenate(([1.0], _TEETH, np.zeros(len(_TEETH) + 2)))
_TO_HIGH = _TO_LOW[::-1]
# A round leaves at most 0.4 of a bracket, so these exhaust the digits of a float.
_MOST_ROUNDS = 45


def find_roots(
    residual: Callable[[Array], Array], low: Array, high: Array, at_low: Array, at_high: Array, tolerance: float
) -> Array:
    """`residual` maps a row of trial points for each equation to their residuals, which differ in sign at the ends."""
    rows = np.arange(len(low))
    rising = np.where(at_high >= at_low, 1.0, -1.0)[:, None]
    values = np.empty((len(low), len(_TO_LOW)))
    for _ in range(_MOST_ROUNDS):
        gap = at_low - at_high
        estimate = low + (high - low) * (at_low / np.where(gap == 0, np.inf, gap))
        if np.minimum(np.abs(at_low), np.abs(at_high)).max(initial=0.0) <= tolerance:
            break
        points = estimate[:, None] + (low - estimate)[:, None] * _TO_LOW + (high - estimate)[:, None] * _TO_HIGH
        values[:, 0], values[:, 1:-1], values[:, -1] = at_low, residual(points[:, 1:-1]), at_high
        after = (values[:, 1:] * rising >= 0).argmax(1) + 1
        low, high = points[rows, after - 1], points[rows, after]
        at_low, at_high = values[rows, after - 1], values[rows, after]
    return np.asarray(estimate)
