"""Some spans of the secondary beam seen from the side, to scale."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from calc.drawing import DASHED, FAINT, GREY, OUTLINE, THIN, Canvas, Pen, Point

from ..arrangement import Arrangement
from ..pieces import Piece
from .paper import NARROW, WIDE, box, scale_for

STEEL = Pen(0.5)
_STUB = 200.0
_WALL = 60.0
_DOWN = 72.0
"""The height that a landscape page has for the beam and the rows of its bent bars."""


def both_halves(plan: Arrangement, pieces: Sequence[Piece]) -> list[Piece]:
    """The longitudinal bars, with those that mirror them beyond the spans that differ."""
    beam, last = plan.beam, len(plan.beam.spans) - 1
    middle = beam.start_of(last) + beam.spans[last].length / 2
    axis = beam.start_of(2) - beam.sizes.b_main.value / 2 if beam.brief.lengthwise.count == 4 else middle
    bars = [piece for piece in pieces if not piece.is_stirrup]
    off_axis = [piece for piece in bars if abs(piece.points[0][0] + piece.points[-1][0] - 2 * axis) > 1]
    return bars + [replace(each, points=[(2 * axis - x, y) for x, y in reversed(each.points)]) for each in off_axis]


class SideView:
    def __init__(self, canvas: Canvas, plan: Arrangement, spans: Sequence[int]) -> None:
        self.canvas, self.plan, self.spans, self.beam = canvas, plan, spans, plan.beam
        self.b_main, self.bearing = self.beam.sizes.b_main.value, self.beam.brief.bearing.value
        self.at_wall = spans[0] == 0
        self.left = -self.bearing / 2 if self.at_wall else self.beam.start_of(spans[0]) - self.b_main - _STUB
        self.right = self.beam.start_of(spans[-1] + 1) + _STUB
        across = (self.right - self.left + _WALL, WIDE if spans[1:] else NARROW)
        bent_rows = len(spans) + any(plan.cage.span(span).far for span in spans) + bool(plan.cage.hats)
        self.scale = scale_for(
            across,
            (self.beam.sizes.h_main.value + bent_rows * plan.rise, _DOWN - 6.7 * bent_rows - 7 * (not plan.cage.hats)),
        )

    def x(self, along: float) -> float:
        return (along - self.left) / self.scale

    def faces(self, span: int) -> tuple[float, float]:
        start = self.beam.start_of(span)
        return start, start + self.beam.spans[span].length

    @property
    def supports(self) -> list[tuple[float, str]]:
        """The axis and the letter of each."""
        letters = "АВВ" if self.beam.brief.lengthwise.count == 3 else "АВСС"
        indices = [*self.spans, self.spans[-1] + 1]
        return [(self.beam.start_of(i) - self.b_main / 2 if i else 0.0, letters[i]) for i in indices]

    def visible(self, points: Sequence[Point]) -> list[Point]:
        """The part of a bar that is in view."""
        kept = [point for point in points[:1] if self.left <= point[0] <= self.right]
        for (x1, y1), (x2, y2) in pairwise(points):
            kept += [(x, y1 + (y2 - y1) * (x - x1) / (x2 - x1)) for x in (self.left, self.right) if x1 < x < x2]
            kept += [(x2, y2)] * (self.left <= x2 <= self.right)
        return kept

    def on_paper(self, points: Sequence[Point], top: float) -> list[Point]:
        return [(self.x(x), top + y / self.scale) for x, y in points]

    def concrete(self, top: float) -> float:
        """Returns the level of its lowest point."""
        canvas, sizes = self.canvas, self.beam.sizes
        h, deep, half = sizes.h.value, max(sizes.h_main.value, sizes.h.value), self.b_main / 2
        soffit: list[Point] = [(self.left, h)]
        for x, _ in self.supports[self.at_wall :]:
            soffit += [(x - half, h), (x - half, deep), (x + half, deep), (x + half, h)]
        soffit.append((self.right, h))
        canvas.polygon(self.on_paper([*soffit, (self.right, 0), (self.left, 0)], top), None, GREY)
        closed: list[Point] = [(self.left, 0.0)] * self.at_wall
        canvas.path(self.on_paper([*closed, *soffit], top), Pen(0.3))
        canvas.path(self.on_paper([(self.left, 0), (self.right, 0)], top), Pen(0.3))
        canvas.path(self.on_paper([(self.left, sizes.hf.value), (self.right, sizes.hf.value)], top), FAINT)
        for x in (self.right,) if self.at_wall else (self.left, self.right):
            canvas.line((self.x(x), top - 1.5), (self.x(x), top + h / self.scale + 1.5), DASHED)
        if self.at_wall:
            wall = self.on_paper(box((self.left - _WALL, h), (self.bearing / 2, deep)), top)
            canvas.hatch(wall, 1.0)
            canvas.path(wall[:3], THIN)
        return top + deep / self.scale

    def steel(self, pieces: Sequence[Piece], top: float) -> None:
        """Bars that lie on one line are told apart by a tick at each end."""
        ticks: list[tuple[Point, Point]] = []
        for piece in both_halves(self.plan, pieces):
            if len(points := self.visible(piece.points)) > 1:
                self.canvas.path(self.on_paper(points, top), STEEL)
                for (x, y), inwards in ((piece.points[0], 1), (piece.points[-1], -1)):
                    if 0 < x < self.right and x > self.left:
                        (end,) = self.on_paper([(x, y)], top)
                        ticks.append((end, (end[0] + inwards, end[1] + (1 if y < self.plan.lines[1] else -1))))
        self.canvas.lines(ticks, Pen(0.35))
        if self.at_wall and self.plan.shear.anchored:
            x, level = self.bearing / 2 - self.beam.run_in, self.plan.lines[1]
            self.canvas.path(self.on_paper([(x, level - 70), (x, level + 25), (x + 90, level + 25)], top), OUTLINE)
