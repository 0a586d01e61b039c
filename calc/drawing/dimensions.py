"""Dimension lines with ticks, and leaders, as on a construction drawing."""

from __future__ import annotations

import math

from .canvas import Canvas, Point

_TICK = 0.9
_OVERRUN = 1.3
_LIFT = 1.2


def _strokes(start: float, end: float, at: float, source: float | None) -> list[tuple[Point, Point]]:
    """The line, its ticks and its extension lines, as (along, across) pairs."""
    strokes = [((start - _OVERRUN, at), (end + _OVERRUN, at))]
    for position in (start, end):
        strokes.append(((position - _TICK, at + _TICK), (position + _TICK, at - _TICK)))
        root = at - _OVERRUN if source is None else source
        strokes.append(((position, root), (position, at + math.copysign(_OVERRUN, at - root))))
    return strokes


def dimension_across(
    canvas: Canvas, x1: float, x2: float, y: float, text: str, source: float | None = None, spill: int = 1
) -> None:
    """A horizontal dimension at `y`, with extension lines from the level `source`.

    A text too long for its gap stands beyond the right end, or the left one if `spill` is −1.
    """
    left, right = sorted((x1, x2))
    canvas.lines(_strokes(left, right, y, source))
    if canvas.text_width(text) + 0.6 <= right - left:
        canvas.text(((left + right) / 2, y - _LIFT), text, dodge=(0, -1))
    elif spill > 0:
        canvas.text((right + _OVERRUN, y - _LIFT), text, "start", dodge=(1, 0))
    else:
        canvas.text((left - _OVERRUN, y - _LIFT), text, "end", dodge=(-1, 0))


def dimension_down(
    canvas: Canvas, y1: float, y2: float, x: float, text: str, source: float | None = None, spill: int = 1
) -> None:
    """A vertical dimension at `x`. A text too long for its gap stands below it, or above if `spill` is −1."""
    top, bottom = sorted((y1, y2))
    canvas.lines([((a[1], a[0]), (b[1], b[0])) for a, b in _strokes(top, bottom, x, source)])
    if canvas.text_width(text) + 0.6 <= bottom - top:
        canvas.text((x - _LIFT, (top + bottom) / 2), text, upwards=True, dodge=(-1, 0))
    elif spill > 0:
        canvas.text((x - _LIFT, bottom + _OVERRUN), text, "end", upwards=True, dodge=(0, 1))
    else:
        canvas.text((x - _LIFT, top - _OVERRUN), text, "start", upwards=True, dodge=(0, -1))


def leader(canvas: Canvas, target: Point, shelf: Point, text: str, dodge: Point | None = None) -> None:
    """A line from `target` to a shelf that starts at `shelf`, runs away from the target, and carries the text."""
    side = 1 if shelf[0] >= target[0] else -1
    dodge = dodge or (0, math.copysign(1, shelf[1] - target[1]))
    x, y = canvas.text((shelf[0] + side * 0.6, shelf[1] - _LIFT), text, "start" if side > 0 else "end", dodge=dodge)
    knee = (x - side * 0.6, y + _LIFT)
    canvas.lines([(target, knee), (knee, (x + side * (canvas.text_width(text) + 0.6), knee[1]))])
