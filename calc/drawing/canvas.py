"""A drawing in millimetres of paper, y downwards. It grows to hold whatever is drawn on it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from html import escape
from itertools import combinations
from typing import Literal

from calc.sheet.markup import Notation, pieces
from calc.sheet.metrics import FONT_FAMILY

from .lettering import lettering

Point = tuple[float, float]
Box = tuple[float, float, float, float]
Anchor = Literal["start", "middle", "end"]

INK = "#1c2430"
ACCENT = "#17569b"
FAULT = "#b3261e"
TINT = "#cfe0f3"
GREY = "#f1f1ee"
TEXT_SIZE = 3.8
_MARGIN = 1.5
_ANCHOR_SHIFT = {"start": 0.0, "middle": 0.5, "end": 1.0}


@dataclass(frozen=True)
class Pen:
    width: float
    colour: str = INK
    dashes: str = ""

    @cached_property
    def attributes(self) -> str:
        dashes = f' stroke-dasharray="{self.dashes}"' if self.dashes else ""
        return f' stroke="{self.colour}" stroke-width="{self.width}"{dashes}'


OUTLINE = Pen(0.45)
BAR = Pen(0.75)
THIN = Pen(0.2)
DASHED = Pen(0.25, dashes="1.6 1")
AXIS = Pen(0.2, dashes="5 1 0.5 1")
FAINT = Pen(0.15, "#c3c8cf")


class Canvas:
    def __init__(self, notation: Notation | None = None, text_size: float = TEXT_SIZE) -> None:
        self.notation = notation or {}
        self.text_size = text_size
        self.labels: list[tuple[str, Box]] = []
        self._shapes: list[str] = []
        self._letters: list[str] = []
        self._extent: list[Point] = []

    def path(
        self, points: Sequence[Point], pen: Pen | None = OUTLINE, fill: str = "none", closed: bool = False
    ) -> None:
        self._extent += points
        steps = "L".join([f"{x:.2f} {y:.2f}" for x, y in points])
        self._shapes.append(f'<path d="M{steps}{"Z" * closed}" fill="{fill}"{pen.attributes if pen else ""}/>')

    def line(self, start: Point, end: Point, pen: Pen = THIN) -> None:
        self.path((start, end), pen)

    def lines(self, segments: Sequence[tuple[Point, Point]], pen: Pen = THIN) -> None:
        """Many strokes as one element, which renders far faster than one each."""
        self._extent += [point for segment in segments for point in segment]
        steps = "".join([f"M{x1:.2f} {y1:.2f}L{x2:.2f} {y2:.2f}" for (x1, y1), (x2, y2) in segments])
        if steps:
            self._shapes.append(f'<path d="{steps}" fill="none"{pen.attributes}/>')

    def polygon(self, points: Sequence[Point], pen: Pen | None = OUTLINE, fill: str = "none") -> None:
        self.path(points, pen, fill, closed=True)

    def rectangle(self, corner: Point, opposite: Point, pen: Pen | None = OUTLINE, fill: str = "none") -> None:
        self.polygon((corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])), pen, fill)

    def circle(self, centre: Point, radius: float, pen: Pen | None = None, fill: str = INK) -> None:
        x, y = centre
        self._extent += [(x - radius, y - radius), (x + radius, y + radius)]
        stroke = pen.attributes if pen else ""
        self._shapes.append(f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{radius:.2f}" fill="{fill}"{stroke}/>')

    def arrow(self, tail: Point, tip: Point, pen: Pen = OUTLINE, head: float = 2.6) -> None:
        angle = math.atan2(tip[1] - tail[1], tip[0] - tail[0])
        dx, dy = head * math.cos(angle), head * math.sin(angle)
        x, y = tip[0] - dx, tip[1] - dy
        self.line(tail, (x, y), pen)
        self.polygon((tip, (x - 0.28 * dy, y + 0.28 * dx), (x + 0.28 * dy, y - 0.28 * dx)), None, pen.colour)

    def arc_arrow(self, centre: Point, radius: float, start: float, end: float, pen: Pen = OUTLINE) -> None:
        """A moment. Angles are in degrees, clockwise from the right."""
        angles = [math.radians(start + (end - start) * index / 12) for index in range(13)]
        points = [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]
        self.path(points[:-1], pen)
        self.arrow(points[-3], points[-1], pen)

    def hatch(self, outline: Sequence[Point], spacing: float = 2.0, pen: Pen = THIN) -> None:
        """Lines at 45° inside any polygon."""
        levels = [x + y for x, y in outline]
        edges = list(zip(outline, [*outline[1:], outline[0]], strict=True))
        pitch = spacing * math.sqrt(2)
        segments: list[tuple[Point, Point]] = []
        for index in range(math.ceil(min(levels) / pitch), math.ceil(max(levels) / pitch)):
            level = index * pitch
            crossings = sorted(
                x1 + (x2 - x1) * (level - x1 - y1) / (x2 + y2 - x1 - y1)
                for (x1, y1), (x2, y2) in edges
                if (x1 + y1 <= level) != (x2 + y2 <= level)
            )
            segments += [
                ((a, level - a), (b, level - b)) for a, b in zip(crossings[::2], crossings[1::2], strict=False)
            ]
        self.lines(segments, pen)

    def text_width(self, text: str, size: float | None = None) -> float:
        return lettering(tuple(pieces(text, self.notation)), size or self.text_size)[1]

    def text(
        self,
        at: Point,
        text: str,
        anchor: Anchor = "middle",
        *,
        upwards: bool = False,
        size: float | None = None,
        colour: str = INK,
        dodge: Point | None = None,
    ) -> Point:
        """A label whose baseline passes through `at`. It moves by `dodge` until it is clear of other labels.

        Returns where it was put.
        """
        size = size or self.text_size
        elements, width = lettering(tuple(pieces(text, self.notation)), size)
        back, rise, drop = width * _ANCHOR_SHIFT[anchor], 0.72 * size, (0.3 if "_" in text else 0.12) * size
        x, y = at
        for _ in range(200):
            if upwards:
                box = (x - rise, y + back - width, x + drop, y + back)
            else:
                box = (x - back, y - rise, x - back + width, y + drop)
            if dodge is None or not any(_intersect(box, other, 0.4) for _, other in self.labels):
                break
            x, y = x + dodge[0], y + dodge[1]
        place = f"translate({x:.2f} {y + back:.2f}) rotate(-90)" if upwards else f"translate({x - back:.2f} {y:.2f})"
        self._letters.append(f'<g transform="{place}" fill="{colour}">{elements}</g>')
        self.labels.append((text, box))
        self._extent += [box[:2], box[2:]]
        return x, y

    def overlapping_labels(self) -> list[tuple[str, str]]:
        return [(a, b) for (a, box), (b, other) in combinations(self.labels, 2) if _intersect(box, other, -0.15)]

    @property
    def bounds(self) -> Box:
        """left, top, right, bottom of what has been drawn."""
        xs, ys = zip(*(self._extent or [(0.0, 0.0)]), strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    @property
    def size(self) -> tuple[float, float]:
        left, top, right, bottom = self.bounds
        return right - left + 2 * _MARGIN, bottom - top + 2 * _MARGIN

    def svg(self, title: str = "", pixels_per_mm: float = 96 / 25.4) -> str:
        """By default it prints at its true size."""
        left, top, _, _ = self.bounds
        width, height = self.size
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(title)}"'
            f' width="{width * pixels_per_mm:.1f}" height="{height * pixels_per_mm:.1f}"'
            f' viewBox="{left - _MARGIN:.1f} {top - _MARGIN:.1f} {width:.1f} {height:.1f}"'
            f' font-family="{FONT_FAMILY}, Times New Roman, serif" stroke-linejoin="round">'
            f"{''.join(self._shapes)}{''.join(self._letters)}</svg>"
        )


def _intersect(a: Box, b: Box, gap: float) -> bool:
    return a[0] < b[2] + gap and b[0] < a[2] + gap and a[1] < b[3] + gap and b[1] < a[3] + gap
