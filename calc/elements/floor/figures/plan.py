"""The plan of the floor: walls, columns, beams, and the slab's two design strips."""

from __future__ import annotations

from itertools import pairwise

from calc.drawing import AXIS, GREY, INK, OUTLINE, TINT, Canvas, Pen, Point, dimension_down, leader
from calc.sheet import Notation

from ..brief import MAIN_BEARING, Brief
from ..sizes import Sizes
from .paper import TITLE, axis, box, chain, millimetres, scale_for, sheet_of_paper

_LETTERS = "АБВГДЕЖИКЛМНПРСТУ"
_ROOM = (129, 160)
_HATCH = Pen(0.12, "#9aa2ad")
_SHORTEST_LABELLED = 8.5


def _ribs(brief: Brief, sizes: Sizes) -> list[float]:
    """The end bays take up what is left over."""
    first = brief.across.end_span.value - (sizes.bays - 1) * sizes.lf.value
    return [first + index * sizes.lf.value for index in range(brief.across.count * sizes.bays - 1)]


def _dimensions(canvas: Canvas, xs: list[float], ys: list[float], ribs: list[float], scale: int, edge: float) -> None:
    right, bottom = xs[-1] / scale, ys[-1] / scale
    stations = [x / scale for x in xs]
    if xs[1] / scale > _SHORTEST_LABELLED:
        chain(canvas, stations, bottom + edge + 12, [millimetres(b - a) for a, b in pairwise(xs)])
    chain(canvas, [0, right], bottom + edge + 18, [millimetres(xs[-1])])
    # An axis breaks off where the overall size is lettered.
    for index, x in enumerate(stations):
        canvas.line((x, -edge - 1), (x, bottom + edge + 13), AXIS)
        axis(canvas, (x, bottom + edge + 18), (x, bottom + edge + 24), str(index + 1))
    if ys[1] / scale > _SHORTEST_LABELLED:
        for start, end in pairwise(ys):
            dimension_down(canvas, start / scale, end / scale, -edge - 4, millimetres(end - start))
    dimension_down(canvas, 0, bottom, -edge - 10, millimetres(ys[-1]))
    for letter, y in zip(_LETTERS, reversed(ys), strict=False):
        canvas.line((right + edge + 1, y / scale), (-edge - 10, y / scale), AXIS)
        axis(canvas, (-edge - 14.5, y / scale), (-edge - 18.5, y / scale), letter)
    inner = [y for y in ribs if ys[1] - 1 <= y <= ys[2] + 1]
    text = f"{millimetres(inner[1] - inner[0])} × {len(inner) - 1}"
    dimension_down(canvas, inner[0] / scale, inner[-1] / scale, right + edge + 6, text)


def floor_plan(notation: Notation, brief: Brief, sizes: Sizes, column: float) -> Canvas:
    canvas, xs, ys, ribs = sheet_of_paper(notation), brief.lengthwise.axes, brief.across.axes, _ribs(brief, sizes)
    scale = scale_for((xs[-1], _ROOM[0]), (ys[-1], _ROOM[1]))
    inset, edge = brief.axis_offset.value, brief.wall.value - brief.axis_offset.value

    def at(x: float, y: float) -> Point:
        return x / scale, y / scale

    canvas.rectangle(at(-edge, -edge), at(xs[-1] + edge, ys[-1] + edge), OUTLINE, GREY)
    canvas.rectangle(at(inset, inset), at(xs[-1] - inset, ys[-1] - inset), OUTLINE, "#fff")
    canvas.hatch(box(at(xs[1], ribs[0]), at(xs[-2], ribs[-1])), 1.5, _HATCH)
    for number, x in enumerate((xs[1] / 2, (xs[1] + xs[2]) / 2), 1):
        canvas.rectangle(at(x - 500, inset), at(x + 500, ys[-1] - inset), None, TINT)
        for y, side in ((-edge / scale - 2, -1), ((ys[-1] + edge) / scale + 2, 1)):
            canvas.line((x / scale, y), (x / scale, y + 4 * side), Pen(0.7))
            canvas.text((x / scale + 1.5, y + 2 * side + 1.1), str(number), "start")
    half, reach = sizes.b.value / 2, inset - brief.bearing.value
    for y in ribs:
        canvas.rectangle(at(reach, y - half), at(xs[-1] - reach, y + half), Pen(0.13), "#fff")
    half, reach = sizes.b_main.value / 2, inset - MAIN_BEARING
    for x in xs[1:-1]:
        canvas.rectangle(at(x - half, reach), at(x + half, ys[-1] - reach), Pen(0.3), GREY)
        for y in ys[1:-1]:
            canvas.rectangle(at(x - column / 2, y - column / 2), at(x + column / 2, y + column / 2), None, INK)
    _dimensions(canvas, xs, ys, ribs, scale, edge / scale)

    last, top = xs[-1] - xs[-2], -edge / scale - 4
    targets = (
        (xs[-2] + 0.7 * last, (inset + ribs[0]) / 2),
        (xs[-2] + 0.35 * last, ribs[0]),
        (xs[-2], (inset + ribs[0]) / 2),
    )
    for number, target in enumerate(targets, 1):
        canvas.circle(at(*target), 0.4)
        leader(canvas, at(*target), (target[0] / scale + 2.5, top), str(number))
    leader(canvas, at(xs[-2], ys[1]), ((xs[-1] + edge) / scale + 2, ys[1] / scale - 6), "4")
    canvas.text((xs[-1] / scale / 2, top - 7), f"План перекрытия (М 1:{scale})", size=TITLE, dodge=(0, -1))
    return canvas
