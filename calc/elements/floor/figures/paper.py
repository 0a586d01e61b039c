"""What the floor's drawings share: standard scales, lettering and small symbols."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from calc.drawing import AXIS, THIN, Canvas, Point, dimension_across
from calc.sheet import Notation

TEXT = 3.2
TITLE = 4.0
WIDE = 232.0
NARROW = 140.0
"""The room for a drawing itself on a landscape and on an upright page, without its margins of labels."""
_SCALES = (10, 15, 20, 25, 40, 50, 75, 100, 200, 250, 400, 500, 800, 1000, 2000)


def sheet_of_paper(notation: Notation) -> Canvas:
    return Canvas(notation, TEXT)


def scale_for(*fits: tuple[float, float]) -> int:
    """The largest standard scale at which each length fits its room."""
    return next((scale for scale in _SCALES if all(length / scale <= room for length, room in fits)), _SCALES[-1])


def millimetres(length: float) -> str:
    return f"{length:.0f}"


def chain(canvas: Canvas, stations: Sequence[float], y: float, texts: Sequence[str], source: float | None) -> None:
    for (start, end), text in zip(pairwise(stations), texts, strict=True):
        dimension_across(canvas, start, end, y, text, source)


def axis(canvas: Canvas, start: Point, centre: Point, label: str) -> None:
    """A grid line that ends in a circle."""
    canvas.line(start, centre, AXIS)
    canvas.circle(centre, 3.0, THIN, "#fff")
    canvas.text((centre[0], centre[1] + 1.1), label)


def hinge(canvas: Canvas, at: Point) -> None:
    x, y = at
    canvas.polygon(((x, y), (x - 1.5, y + 2.6), (x + 1.5, y + 2.6)), THIN, "#fff")
