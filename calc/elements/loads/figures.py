"""The layers of a floor, and a beam with its diagrams."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from textwrap import shorten

from calc.drawing import ACCENT, BAR, GREY, THIN, TINT, Canvas, Pen, Point, dimension_across
from calc.sheet import Notation, number

from .build_up import Load

_DIAGRAM = Pen(0.4, ACCENT)
_LENGTH = 80.0
# Along the beam, as shares of the largest value. Sagging is positive.
_SHAPES: dict[str, tuple[Callable[[float], float], Callable[[float], float]]] = {
    "simple": (lambda x: 4 * x * (1 - x), lambda x: 1 - 2 * x),
    "fixed": (lambda x: 6 * x * (1 - x) - 1, lambda x: 1 - 2 * x),
    "cantilever": (lambda x: -((1 - x) ** 2), lambda x: 1 - x),
}


def floor_layers(notation: Notation, layers: Sequence[Load]) -> Canvas:
    """Thicknesses are to scale, except that a layer too thin to see is drawn as a line's width."""
    canvas, pitch, stem = Canvas(notation), 5.2, 8.0
    scale = 24 / max(sum(layer.thickness for layer in layers), 100)
    top = 0.0
    for index, layer in enumerate(layers):
        bottom = top + max(layer.thickness * scale, 0.9)
        canvas.rectangle((0, top), (_LENGTH, bottom), THIN, (TINT, GREY)[index % 2])
        if layer is max(layers, key=lambda each: each.normative):
            canvas.hatch([(0, top), (_LENGTH, top), (_LENGTH, bottom), (0, bottom)], 3)
        name = shorten(layer.name, 36, placeholder="…")
        label = f"{name} — {number(layer.thickness)} мм" if layer.thickness else name
        shelf = -3 - pitch * (len(layers) - 1 - index)
        canvas.text((stem + 1.5, shelf - 1.2), label, "start", size=3.5)
        canvas.line((stem, shelf), (_LENGTH, shelf))
        top, middle = bottom, (top + bottom) / 2
    canvas.line((stem, -3 - pitch * (len(layers) - 1)), (stem, middle))
    canvas.circle((stem, middle), 0.5)
    return canvas


def _support(canvas: Canvas, x: float, clamped: bool) -> None:
    if clamped:
        back = x + (2.5 if x else -2.5)
        canvas.line((x, -4), (x, 4), BAR)
        canvas.hatch([(x, -4), (back, -4), (back, 4), (x, 4)], 1)
    else:
        canvas.polygon([(x, 0.4), (x - 2, 4), (x + 2, 4)], THIN)
        canvas.line((x - 3.5, 4 + bool(x)), (x + 3.5, 4 + bool(x)))


def _diagram(canvas: Canvas, axis: float, ordinate: Callable[[float], float], label: str) -> None:
    """The label stands at the largest ordinate. Ordinates are drawn downwards."""
    points: list[Point] = [(_LENGTH * index / 32, axis + ordinate(index / 32)) for index in range(33)]
    canvas.polygon([(0, axis), *points, (_LENGTH, axis)], _DIAGRAM, TINT)
    canvas.lines([((0, axis), (_LENGTH, axis)), *(((x, axis), (x, y)) for x, y in points[::2])])
    x, y = max(points, key=lambda point: round(abs(point[1] - axis), 6))
    canvas.text((x, y + (4.5 if y > axis else -1.8)), label, "middle" if x else "start")


def beam_diagrams(notation: Notation, scheme: str, load: str, span: str, M: str, Q: str) -> Canvas:
    """Moments are drawn on the side in tension."""
    canvas, (moment, shear) = Canvas(notation), _SHAPES[scheme]
    canvas.line((0, -7), (_LENGTH, -7))
    for index in range(11):
        canvas.arrow((_LENGTH * index / 10, -7), (_LENGTH * index / 10, -0.5), THIN, 2)
    canvas.text((_LENGTH / 2, -9), load)
    canvas.line((0, 0), (_LENGTH, 0), BAR)
    for x in (0.0,) if scheme == "cantilever" else (0.0, _LENGTH):
        _support(canvas, x, clamped=scheme != "simple")
    dimension_across(canvas, 0, _LENGTH, 11, span, 6)
    _diagram(canvas, 17 if scheme == "simple" else 32, lambda x: 12 * moment(x), M)
    _diagram(canvas, 50 if scheme == "simple" else 55, lambda x: -9 * shear(x), Q)
    return canvas
