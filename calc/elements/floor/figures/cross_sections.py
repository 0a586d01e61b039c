"""Cross-sections of the secondary beam, cut from the same bars as its elevation, and its stirrups."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from calc.drawing import DASHED, GREY, OUTLINE, Canvas, Pen, Point, dimension_across, dimension_down, leader
from calc.sheet import Notation

from ..arrangement import Arrangement
from ..beam import joined
from ..envelope import along
from ..pieces import Piece, closed_from, stirrup_size
from .paper import TITLE, millimetres, scale_for, sheet_of_paper, titled
from .view import both_halves

_HOOP = Pen(0.4)
_OVERHANG = 80.0
_HOOK = 45.0
_PITCH = 60.0
_FROM_FACE = 20.0
_CORNERS_FIRST = ("straight", "over", "top", "near", "far", "hats")


def section_places(plan: Arrangement) -> list[float]:
    """Along the beam: each of the first two spans at its greatest moment, and the faces of supports B and C."""
    beam, places = plan.beam, list[float]()
    for index, span in enumerate(beam.spans[:2]):
        places += [beam.start_of(index) + span.peak[0], beam.start_of(index) + span.length - _FROM_FACE]
    return places[: 2 + len(plan.cage.over)]


class _Cut:
    """One section, with the top of its axis at `origin`."""

    def __init__(self, canvas: Canvas, plan: Arrangement, origin: Point, scale: int) -> None:
        self.canvas, self.plan, self.origin, self.scale = canvas, plan, origin, scale
        sizes = plan.beam.sizes
        self.half, self.h, self.hf = sizes.b.value / 2, sizes.h.value, sizes.hf.value

    def at(self, offset: float, depth: float) -> Point:
        return self.origin[0] + offset / self.scale, self.origin[1] + depth / self.scale

    def concrete(self) -> None:
        canvas, half, edge = self.canvas, self.half, self.half + _OVERHANG
        side = [(edge, self.hf), (half, self.hf), (half, self.h)]
        soffit = [self.at(x, y) for x, y in (*side, *((-x, y) for x, y in reversed(side)))]
        canvas.polygon([*soffit, self.at(-edge, 0), self.at(edge, 0)], None, GREY)
        canvas.path(soffit, OUTLINE)
        canvas.line(self.at(-edge, 0), self.at(edge, 0), OUTLINE)
        canvas.lines([(self.at(x, -15), self.at(x, self.hf + 15)) for x in (-edge, edge)], DASHED)
        (left, top), (right, bottom) = self.at(-half, 0), self.at(half, self.h)
        dimension_across(canvas, left, right, bottom + 13, millimetres(2 * half))
        dimension_down(canvas, top, bottom, self.at(-edge, 0)[0] - 4, millimetres(self.h))
        dimension_down(canvas, top, self.at(0, self.hf)[1], self.at(edge, 0)[0] + 6, millimetres(self.hf))

    def stirrup(self, kind: Literal["closed", "open"]) -> Point:
        """Returns a point on it."""
        width, height = stirrup_size(self.plan)
        half, top = width / 2, (self.h - height) / 2
        points = [(-half, top), (-half, top + height), (half, top + height), (half, top)]
        if kind == "closed":
            points = [(-half + _HOOK, top + _HOOK / 2), *points, (-half, top), (-half + _HOOK / 2, top + _HOOK)]
        else:
            hook = [(half - 0.6 * _HOOK, top), (half - 0.6 * _HOOK, top + _HOOK)]
            points = [*((-x, y) for x, y in reversed(hook)), *points, *hook]
        self.canvas.path([self.at(x, y) for x, y in points], _HOOP)
        return self.at(half, 0.6 * self.h)

    def row(self, pieces: Sequence[Piece], depth: float) -> None:
        """The bars at one depth, from the corners inwards; those that do not fit go into a second row."""
        top, (width, _) = depth < self.h / 2, stirrup_size(self.plan)
        bars = [piece for piece in pieces for _ in range(piece.bars.count)]
        layout = self.plan.beam.layout(joined(*(piece.bars for piece in pieces)), top)
        count, reach, inwards = len(layout.rows[0]), (width - bars[0].d) / 2, 1 if top else -1
        if pieces[0].role == "hats":
            reach *= 0.4
        slots = [reach * (2 * index / (count - 1) - 1) for index in range(count)] if count > 1 else [0.0]
        slots.sort(key=lambda offset: -round(abs(offset), 3))
        targets = {}
        for index, piece in enumerate(bars):
            level = depth + inwards * (index >= count) * (layout.levels[-1] - layout.levels[0])
            targets[piece.number] = self.at(slots[index % count], level)
            self.canvas.circle(targets[piece.number], max(piece.d / 2 / self.scale, 0.55))
        for number, target in sorted(targets.items(), key=lambda entry: entry[1][0]):
            if pieces[0].role == "hats":
                shelf = (self.at(self.half, 0)[0] + 3, max(target[1] + 6, self.at(0, self.hf)[1] + 8))
            else:
                shelf = (target[0] + 1.5, self.at(0, 0)[1] - 3 if top else self.at(0, self.h)[1] + 6.5)
            leader(self.canvas, target, shelf, str(number), (1, 0))


def _section(cut: _Cut, pieces: Sequence[Piece], x: float) -> None:
    plan, rows = cut.plan, dict[float, list[Piece]]()
    for piece in sorted(both_halves(plan, pieces), key=lambda each: _CORNERS_FIRST.index(each.role)):
        if piece.points[0][0] < x < piece.points[-1][0]:
            rows.setdefault(round(along(piece.points, x)), []).append(piece)
    cut.concrete()
    kind: Literal["closed", "open"] = "closed" if x >= closed_from(plan) else "open"
    target = cut.stirrup(kind)
    for depth, row in rows.items():
        cut.row(row, depth)
    number = next((piece.number for piece in pieces if piece.role == kind), pieces[-1].number)
    leader(cut.canvas, target, (cut.at(cut.half, 0)[0] + 3, target[1] + 4), str(number), (0, 1))


def cross_sections(notation: Notation, plan: Arrangement, pieces: Sequence[Piece]) -> Canvas:
    canvas, h = sheet_of_paper(notation), plan.beam.sizes.h.value
    scale = scale_for((h, 50), (plan.beam.sizes.b.value + 2 * _OVERHANG, 42))
    down = h / scale + 30
    for index, x in enumerate(section_places(plan)):
        origin = (_PITCH * (index % 2), down * (index // 2))
        _section(_Cut(canvas, plan, origin, scale), pieces, x)
        canvas.text((origin[0], origin[1] - 10), f"{index + 1}–{index + 1} (М 1:{scale})", size=TITLE, dodge=(0, -1))
    width, height = stirrup_size(plan)
    for index, piece in enumerate(piece for piece in pieces if piece.is_stirrup):
        cut = _Cut(canvas, plan, (2 * _PITCH - 6, down * index), scale)
        x, y = cut.stirrup("closed" if piece.role == "closed" else "open")
        canvas.text((x + 3.5, y - 3), millimetres(height), upwards=True)
        canvas.text((cut.origin[0], cut.at(0, h)[1] + 2.5), millimetres(width))
        title = f"Ø{piece.d} {piece.grade.name}, L={millimetres(piece.length)}"
        titled(canvas, (cut.origin[0], cut.origin[1] - 1.5), piece.number, title)
    return canvas
