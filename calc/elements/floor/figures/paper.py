"""What the floor's drawings share: standard scales, lettering and small symbols."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from calc.drawing import AXIS, THIN, Canvas, Point, dimension_across
from calc.drawing.canvas import Anchor
from calc.sheet import Notation
from calc.sheet.numbers import NBSP

TEXT = 3.2
SMALL = 2.8
TITLE = 3.8
WIDE = 250.0
NARROW = 155.0
"""The room for a drawing on a landscape and on an upright page."""
_SCALES = (10, 15, 20, 25, 40, 50, 75, 100, 200, 250, 400, 500, 800, 1000, 2000)


def sheet_of_paper(notation: Notation) -> Canvas:
    return Canvas(notation, TEXT)


def scale_for(*fits: tuple[float, float]) -> int:
    """The largest standard scale at which each length fits its room."""
    return next((scale for scale in _SCALES if all(length / scale <= room for length, room in fits)), _SCALES[-1])


def millimetres(length: float) -> str:
    return f"{length:.0f}"


def box(corner: Point, opposite: Point) -> list[Point]:
    return [corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])]


def chain(canvas: Canvas, stations: Sequence[float], y: float, texts: Sequence[str], spill: int = 1) -> None:
    for (start, end), text in zip(pairwise(stations), texts, strict=True):
        dimension_across(canvas, start, end, y, text, spill=spill)


def scale_note(canvas: Canvas, at: Point, title: str, scale: int = 0) -> None:
    canvas.text(at, f"{title} (М 1:{scale})" if scale else title, "start", size=TITLE, dodge=(0, -1))


def titled(canvas: Canvas, at: Point, position: int, title: str, anchor: Anchor = "middle") -> None:
    """A bar's description after its position number in a circle."""
    text = f"{position}{NBSP * 3}{title}"
    x, y = canvas.text(
        (at[0] - canvas.text_width(text) / 2 * (anchor == "middle"), at[1]), text, "start", dodge=(0, -1)
    )
    canvas.circle((x + canvas.text_width(str(position)) / 2, y - 1.1), 2.2, THIN, "#fff")


def axis(canvas: Canvas, start: Point, centre: Point, label: str) -> None:
    """A grid line that ends in a circle."""
    canvas.line(start, centre, AXIS)
    canvas.circle(centre, 3.0, THIN, "#fff")
    canvas.text((centre[0], centre[1] + 1.1), label)


def hinge(canvas: Canvas, at: Point) -> None:
    x, y = at
    canvas.polygon(((x, y), (x - 1.5, y + 2.6), (x + 1.5, y + 2.6)), THIN, "#fff")
