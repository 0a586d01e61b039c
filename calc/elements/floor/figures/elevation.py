"""The beam's elevation with its numbered bars and stirrups, and the bars drawn out below it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from calc.drawing import THIN, Canvas, Pen, Point, leader
from calc.sheet import Notation

from ..arrangement import Arrangement
from ..pieces import Piece, Run, closed_from, stirrup_positions, stirrup_runs
from .cross_sections import section_places
from .paper import SMALL, TITLE, axis, chain, millimetres, scale_note, sheet_of_paper, titled
from .view import STEEL, SideView

_STIRRUP = Pen(0.15)
_LEADER = 5.5
_LABEL = 4.0


def _run_text(run: Run) -> str:
    length, count = run.end - run.start, len(run.positions)
    if abs(count * run.s - length) < 1:
        return f"{millimetres(run.s)}×{count}={millimetres(length)}"
    return f"{millimetres(length)} (шаг {millimetres(run.s)})"


def _stirrups(view: SideView, y: float) -> None:
    canvas, (top, bottom) = view.canvas, view.plan.lines
    for span in view.spans:
        xs = map(view.x, stirrup_positions(view.plan, span))
        canvas.lines([((x, top / view.scale), (x, bottom / view.scale)) for x in xs], _STIRRUP)
        runs = stirrup_runs(view.plan, span)
        texts = [_run_text(run) for run in runs]
        for index, run in enumerate(runs):
            if canvas.text_width(texts[index]) + 1 > (run.end - run.start) / view.scale:
                texts[index] = f"ш. {millimetres(run.s)}"
        chain(canvas, [view.x(runs[0].start), *(view.x(run.end) for run in runs)], y, texts)


def _in_view(view: SideView, pieces: Sequence[Piece]) -> list[Piece]:
    return [piece for piece in pieces if piece.place in view.spans or (view.at_wall and piece.place in ("B", "C"))]


def _pointed_at(view: SideView, piece: Piece) -> tuple[Point, bool]:
    """A place where the bar is alone, and whether its number stands above the beam."""
    (x1, y1), (x2, _) = piece.points[0], piece.points[-1]
    if piece.role in ("straight", "top"):
        start, end = view.faces(int(piece.place))
        if piece.role == "top":
            return (start + 0.56 * (end - start), y1), True
        node = view.plan.nodes[view.beam.ends_of(int(piece.place))[0]]
        return (start + node.bends[0].top + 0.3 * view.plan.rise, y1), False
    if piece.role == "over":
        return ((x1 + x2) / 2 - view.b_main / 2 - 0.45 * view.plan.rise - 150, y1), True
    slopes = [(a, b) for a, b in pairwise(piece.points) if a[0] != b[0] and a[1] != b[1]]
    (xa, ya), (xb, yb) = slopes[0 if piece.role == "hats" else -1]
    return ((xa + xb) / 2, (ya + yb) / 2), False


def _numbers(view: SideView, pieces: Sequence[Piece], below: float) -> None:
    canvas, plan = view.canvas, view.plan
    marks = [(piece.number, *_pointed_at(view, piece)) for piece in _in_view(view, pieces)]
    numbers = {piece.role: piece.number for piece in pieces if piece.is_stirrup}
    for span in view.spans:
        positions = stirrup_positions(plan, span)
        for x in [positions[len(positions) // 6], positions[-len(positions) // 3]][: 1 + (span == 0)]:
            number = numbers["closed" if span or x >= closed_from(plan) else "open"]
            marks.append((number, (x, plan.lines[0] + 0.3 * plan.rise), True))
    for number, point, above in marks:
        ((x, y),) = view.on_paper([point], 0)
        leader(canvas, (x, y), (x - 2.5, -3.0 if above else below), str(number), (-1, 0))


def _section_marks(view: SideView, below: float) -> None:
    for number, along in enumerate(section_places(view.plan), 1):
        if view.at_wall:
            x = view.x(along)
            view.canvas.lines([((x, -11), (x, -6.5)), ((x, below - 4.5), (x, below))], Pen(0.6))
            view.canvas.text((x + 1, -8), str(number), "start", size=TITLE)


def _draw_out(view: SideView, piece: Piece, y: float) -> None:
    """`y` is the level of the bar's highest point."""
    canvas, highest = view.canvas, min(level for _, level in piece.points)
    top = y - highest / view.scale
    shown = view.on_paper(view.visible(piece.points), top)
    canvas.path(shown, STEEL)
    for x, end in ((piece.points[0][0], shown[0]), (piece.points[-1][0], shown[-1])):
        if not view.left <= x <= view.right:
            canvas.line((end[0] - 0.6, end[1] + 1.3), (end[0] + 0.6, end[1] - 1.3), THIN)
    lengths = piece.segments
    longest = lengths.index(max(lengths))
    title = f"{piece.bars} {piece.grade.name}, L={millimetres(piece.length)}"
    for index, (ends, length) in enumerate(zip(pairwise(piece.points), lengths, strict=True)):
        part = view.on_paper(view.visible(ends), top)
        if len(part) < 2:
            continue
        (x1, y1), (x2, y2), text = part[0], part[-1], millimetres(length)
        x, level = (x1 + x2) / 2, (y1 + y2) / 2
        if piece.role == "hats":
            # It is symmetric, so one half carries the dimensions.
            if index == 0:
                titled(canvas, (x1 - canvas.text_width(title) - 7, level - 3), piece.number, title, "start")
            if index <= 2:
                place = [(x, level + 2.9), (x - 1.2, level - 0.2), (x, level - 0.9)][index]
                canvas.text(place, text, "end" if index == 1 else "middle", size=SMALL, dodge=(0, -1))
        elif index == longest:
            titled(canvas, (x, level - 1.3), piece.number, title)
            if lengths[1:]:
                canvas.text((x, level + 3), text, size=SMALL, dodge=(0, 1))
        elif x1 == x2:
            canvas.text((x + 0.8, max(y1, y2) + 2.4), text, "start", size=SMALL, dodge=(0, 1))
        elif y1 == y2:
            canvas.text((x, level - 0.9), text, size=SMALL, dodge=(0, -1))
        else:
            side = 1 if y2 > y1 else -1
            canvas.text((x + 1.5 * side, level), text, "start" if side > 0 else "end", size=SMALL, dodge=(side, 0))


def _drawn_out(view: SideView, pieces: Sequence[Piece], y: float) -> None:
    bent, shown = view.plan.rise / view.scale + 6.7, _in_view(view, pieces)
    rows = [("over", 6.5), ("top", 6.5), ("near", bent), ("far", bent), ("hats", bent - 3.5), ("straight", 0)]
    for role, height in rows:
        own = [piece for piece in shown if piece.role == role]
        for index, piece in enumerate(own):
            # Neighbours overlap along the beam.
            _draw_out(view, piece, y + index * {"near": height, "straight": 1.2}.get(role, 0))
        y += height * (len(own) if role == "near" else bool(own))
        y += _LABEL * (role == "hats" and not own)


def elevation(notation: Notation, plan: Arrangement, pieces: Sequence[Piece], spans: Sequence[int]) -> Canvas:
    canvas = sheet_of_paper(notation)
    view = SideView(canvas, plan, spans)
    lowest = view.concrete(0)
    below = max(plan.beam.sizes.h.value / view.scale + _LEADER + 1, lowest + 3.8)
    _stirrups(view, below + 6)
    view.steel(pieces, 0)
    _section_marks(view, below)
    _numbers(view, pieces, below)
    faces = [x for span in spans for x in view.faces(span)]
    faces[0] = view.bearing / 2 if view.at_wall else faces[0]
    stations = [view.left if view.at_wall else faces[0] - view.b_main, *faces, faces[-1] + view.b_main]
    for index, (start, end) in enumerate(pairwise(stations)):
        spill = -1 if index == len(stations) - 2 else 1
        chain(canvas, [view.x(start), view.x(end)], below + 11.5, [millimetres(end - start)], spill)
    for x, letter in view.supports:
        axis(canvas, (view.x(x), lowest), (view.x(x), below + 16.5), letter)
    scale_note(canvas, (view.x(view.left), -13), "Балка Бм1", view.scale)
    _drawn_out(view, pieces, below + 25)
    return canvas
