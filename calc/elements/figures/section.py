"""A cross-section to scale, with its dimensions, bars and compressed zone."""

from __future__ import annotations

from dataclasses import dataclass

from calc.drawing import DASHED, GREY, INK, TINT, Canvas, Point, dimension_across, dimension_down, leader
from calc.mechanics.bars import Bars, Layout
from calc.mechanics.section import Shape
from calc.sheet import fixed

_GAP = 7.0
_MOST_DRAWN = 60


def whole(millimetres: float) -> str:
    """A dimension as a drawing gives it."""
    return fixed(millimetres, 0)


@dataclass(frozen=True)
class Reinforcement:
    """Steel at one face, `level` from it. With no bars, it is an area and is drawn as a band."""

    label: str
    level: float
    bars: Bars | None = None
    layout: Layout | None = None


class SectionView:
    """The section's axis is at x = 0 and its top at y = 0. Dimensions are in mm, as on a drawing."""

    def __init__(self, canvas: Canvas, shape: Shape, room: Point = (50, 52)) -> None:
        self.canvas, self.shape, self.strips = canvas, shape, shape.strips()
        self.h, widest = shape.h.value, max(width for width, _, _ in self.strips)
        self.scale = min(room[0] / widest, room[1] / self.h)
        self.right, self.bottom = widest * self.scale / 2, self.h * self.scale

    def _outline(self, depth: float) -> list[Point]:
        side: list[Point] = []
        for width, top, bottom in self.strips:
            if top < depth:
                side += [(width * self.scale / 2, level * self.scale) for level in (top, min(bottom, depth))]
        return side + [(-x, y) for x, y in reversed(side)]

    def half_width(self, depth: float) -> float:
        return self.shape.width_at(depth) * self.scale / 2

    def concrete(self, x: float = 0.0) -> None:
        """The outline, with the zone above depth `x` tinted."""
        self.canvas.polygon(self._outline(self.h), None, GREY)
        if x > 0:
            self.canvas.polygon(self._outline(x), None, TINT)
        if 0 < x < self.h:
            half, y = self.half_width(x), x * self.scale
            self.canvas.line((-half, y), (half, y), DASHED)
        self.canvas.polygon(self._outline(self.h))

    def steel(self, steel: Reinforcement, top: bool = False) -> None:
        def y_of(level: float) -> float:
            return (level if top else self.h - level) * self.scale

        half = self.half_width(steel.level if top else self.h - steel.level)
        # Top bars stand in the corners of the stirrups, not out in the flange.
        placed = self._positions(steel, self.shape.b.value if top else 2 * half / self.scale)
        for offset, level, d in placed:
            self.canvas.circle((offset * self.scale, y_of(level)), max(d * self.scale / 2, 0.5))
        if placed:
            offset, level, _ = max(placed, key=lambda bar: (bar[0], -bar[1]))
            target = (offset * self.scale, y_of(level))
        else:
            y = y_of(steel.level)
            self.canvas.rectangle((-0.75 * half, y - 0.45), (0.75 * half, y + 0.45), None, INK)
            target = (0.7 * half, y)
        edge = self.half_width(0 if top else self.h)
        leader(self.canvas, target, (edge + 3.5, -3.0 if top else self.bottom + _GAP + 0.5), steel.label)

    def _positions(self, steel: Reinforcement, width: float) -> list[tuple[float, float, int]]:
        bars = steel.bars
        if bars and bars.pitch:
            count = min(max(1, round(width / bars.pitch)), _MOST_DRAWN)
            return [((index - (count - 1) / 2) * bars.pitch, steel.level, bars.thickest) for index in range(count)]
        if steel.layout is None:
            return []
        # Bars are drawn about the level that the calculation used.
        shift = steel.level - steel.layout.centroid
        return [(offset, level + shift, d) for offset, level, d in steel.layout.positions(width)]

    def dimensions(self, a: float | None = None, a_c: float | None = None) -> None:
        canvas, shape, scale = self.canvas, self.shape, self.scale
        y = self.bottom + _GAP
        if shape.tension_flange:
            self._width(shape.b.value, y, None)
            self._width(shape.tension_flange.width.value, y + _GAP, self.bottom)
        else:
            self._width(shape.b.value, y, self.bottom)
        if shape.flange:
            self._width(shape.flange.width.value, -_GAP + 2, 0)
        x = -self.right - _GAP + 1
        if a is not None:
            level = (self.h - a) * scale
            dimension_down(canvas, level, self.bottom, x, whole(a), -self.half_width(self.h - a))
            dimension_down(canvas, 0, level, x, whole(round(self.h) - round(a)), spill=-1)
            x -= _GAP
        dimension_down(canvas, 0, self.bottom, x, whole(self.h), -self.right, spill=-1)
        x = self.right + _GAP - 0.5
        if a_c is not None and not shape.flange:
            dimension_down(canvas, 0, a_c * scale, x, whole(a_c), self.right)
        if shape.flange:
            thickness = shape.flange.thickness.value
            dimension_down(
                canvas,
                0,
                thickness * scale,
                x,
                whole(thickness),
                self.half_width(0),
                spill=-1 if shape.tension_flange else 1,
            )
        if shape.tension_flange:
            thickness = shape.tension_flange.thickness.value
            top = self.bottom - thickness * scale
            dimension_down(canvas, top, self.bottom, x, whole(thickness), self.half_width(self.h), spill=-1)

    def _width(self, width: float, y: float, source: float | None) -> None:
        half = width * self.scale / 2
        dimension_across(self.canvas, -half, half, y, whole(width), source, spill=-1)
