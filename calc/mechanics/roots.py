"""The iteration that a note shows only by its converged value."""

from __future__ import annotations

from collections.abc import Callable


def boundary(holds: Callable[[float], bool], inside: float, outside: float, halvings: int = 40) -> float:
    """The last point on the way from `inside` to `outside` at which a condition still holds."""
    for _ in range(halvings):
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside
