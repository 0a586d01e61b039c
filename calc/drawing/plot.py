"""Axes with round ticks and a faint grid, on a canvas."""

from __future__ import annotations

import math
from collections.abc import Iterable

from calc.sheet.numbers import number

from .canvas import ACCENT, FAINT, THIN, Canvas, Pen, Point

CURVE = Pen(0.55, ACCENT)
_TICK_TEXT = 3.2


def ticks(low: float, high: float, most: int = 6) -> list[float]:
    """Round values that cover a range."""
    if high <= low:
        high = low + (abs(low) or 1.0)
    rough = (high - low) / most
    power = 10 ** math.floor(math.log10(rough))
    pitch = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough * (1 - 1e-9))
    return [index * pitch for index in range(math.floor(low / pitch + 1e-9), math.ceil(high / pitch - 1e-9) + 1)]


class Plot:
    """Data are in the units that the axis titles name."""

    def __init__(
        self,
        canvas: Canvas,
        xs: Iterable[float],
        ys: Iterable[float],
        titles: tuple[str, str],
        size: Point = (100, 65),
        corner: Point = (0, 0),
    ) -> None:
        """`xs` and `ys` are values that must fit; `corner` is the top left of the grid on the canvas."""
        self.canvas, self._size, self._corner = canvas, size, corner
        across, up = list(xs), list(ys)
        self._xs = ticks(min(across), max(across), max(2, round(size[0] / 17)))
        self._ys = ticks(min(up), max(up), max(2, round(size[1] / 10)))
        self._draw_axes(*titles)

    def at(self, x: float, y: float) -> Point:
        share_x = (x - self._xs[0]) / (self._xs[-1] - self._xs[0])
        share_y = (y - self._ys[0]) / (self._ys[-1] - self._ys[0])
        return self._corner[0] + self._size[0] * share_x, self._corner[1] + self._size[1] * (1 - share_y)

    def curve(self, points: Iterable[Point], pen: Pen | None = CURVE, fill: str = "none") -> None:
        self.canvas.path([self.at(x, y) for x, y in points], pen, fill)

    def mark(self, x: float, y: float, label: str = "", colour: str = ACCENT) -> None:
        left, top = self.at(x, y)
        self.canvas.circle((left, top), 1.0, fill=colour)
        if label:
            leftwards = left > self._corner[0] + 0.6 * self._size[0]
            place = (left + (-2 if leftwards else 2), top - 1.8)
            self.canvas.text(place, label, "end" if leftwards else "start", colour=colour, dodge=(0, -1))

    def _draw_axes(self, x_title: str, y_title: str) -> None:
        canvas, (x0, *_, x1), (y0, *_, y1) = self.canvas, self._xs, self._ys
        grid = [(self.at(x, y0), self.at(x, y1)) for x in self._xs]
        canvas.lines(grid + [(self.at(x0, y), self.at(x1, y)) for y in self._ys], FAINT)
        zero_x, zero_y = min(max(0.0, x0), x1), min(max(0.0, y0), y1)
        canvas.lines([(self.at(x0, zero_y), self.at(x1, zero_y)), (self.at(zero_x, y0), self.at(zero_x, y1))], THIN)
        left, bottom = self.at(x0, y0)
        for x in self._xs:
            canvas.text((self.at(x, y0)[0], bottom + 4.5), number(x, 6), size=_TICK_TEXT)
        for y in self._ys:
            canvas.text((left - 1.5, self.at(x0, y)[1] + 1), number(y, 6), "end", size=_TICK_TEXT)
        canvas.text((left + self._size[0], bottom + 10), x_title, "end")
        canvas.text((left, self._corner[1] - 3.5), y_title, "middle")
