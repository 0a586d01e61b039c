"""Q against what stirrups and concrete carry, and the envelope of moments inside the diagram of materials."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from calc.drawing import ACCENT, DASHED, FAINT, FAULT, GREY, OUTLINE, THIN, TINT, Canvas, Pen, Point, dimension_across
from calc.mechanics.bars import Bars
from calc.sheet import Notation, Sheet
from calc.sheet.units import FORCE, MOMENT, Kind, System

from ..arrangement import Arrangement, worst_section
from ..beam import joined
from ..envelope import along
from ..pieces import Piece
from ..statics import cell
from .paper import SMALL, axis, millimetres, scale_note, sheet_of_paper
from .view import SideView

_CURVE = Pen(0.4, ACCENT)
_SHEAR_HEIGHT = 10.0
_MOMENTS_END = 95.0
"""Where the moments end, so that the whole fits a framed landscape page."""
_SAMPLES = 24


class _Ordinates:
    """Positive values go down from `level`, as moments are drawn."""

    def __init__(self, view: SideView, system: System, kind: Kind, level: float, per_unit: float) -> None:
        self.view, self.canvas, self.plan = view, view.canvas, view.plan
        self._sheet, self.kind = Sheet(system), kind
        self.unit, self.level, self.per_unit = system.spoken(kind), level, per_unit

    def at(self, x: float, amount: float) -> Point:
        return self.view.x(x), self.level + amount * self.per_unit

    def text(self, amount: float) -> str:
        return cell(self._sheet, self.kind, amount)

    def base_line(self) -> None:
        self.canvas.line(self.at(self.view.left, 0), self.at(self.view.right, 0), THIN)


def _shears(plot: _Ordinates, span: int) -> None:
    canvas, plan = plot.canvas, plot.plan
    q = plan.beam.forces.loaded.q.value
    for key, face, side in zip(plan.beam.ends_of(span), plot.view.faces(span), (1, -1), strict=True):
        end, shear = plan.beam.ends[key], plan.shear.ends[key]
        Q, zero = end.Q.value, end.Q.value / q

        def at(distance: float, force: float, face: float = face, side: int = side) -> Point:
            return plot.at(face + side * distance, -side * force)

        canvas.polygon([at(0, 0), at(0, Q), at(zero, 0)], _CURVE, TINT)
        if shear.Q_swb < Q:
            excess = [at(0, shear.Q_swb), at(0, Q), at((Q - shear.Q_swb) / q, shear.Q_swb)]
            canvas.hatch(excess, 0.6, THIN if shear.Q_inc else Pen(0.2, FAULT))
        dense, sparse = min(shear.dense, zero), min(plan.shear.Q_span, shear.Q_swb)
        steps = [at(0, 0), at(0, shear.Q_swb), at(dense, shear.Q_swb)]
        canvas.path(steps + [at(dense, sparse), at(zero, sparse)] * (dense < zero), Pen(0.3, dashes="1.6 1"))
        x, y = at(0, 0)
        canvas.text((x + side, y + (3.4 if side > 0 else -1.2)), plot.text(Q), "start" if side > 0 else "end")
        x, y = at(max((Q - shear.Q_swb) / q, 0), shear.Q_swb)
        label = f"$Q_sw,b$ = {plot.text(shear.Q_swb)}"
        canvas.text((x + side, y + (-1.5 if side > 0 else 3.4)), label, "start" if side > 0 else "end")


def _moments(plot: _Ordinates, span: int) -> None:
    canvas, plan, envelope = plot.canvas, plot.plan, plot.plan.beam.spans[span]
    start, end = plot.view.faces(span)
    low, high = envelope.ordinates[0][0], envelope.ordinates[-1][0]
    xs = [envelope.length * (low + (high - low) * index / _SAMPLES) for index in range(_SAMPLES + 1)]
    sagging = [(x, envelope.sagging(x)) for x in xs]
    hogging = [(0.0, envelope.hogging[0][1])]
    for (x1, M1), (x2, M2) in pairwise(envelope.hogging):
        if M1 * M2 < 0:
            hogging.append((x1 + (x2 - x1) * M1 / (M1 - M2), 0.0))
        hogging.append((x2, max(M2, 0)))
    for top, sign, moments in ((False, 1, sagging), (True, -1, hogging)):
        diagram = plan.diagram(span, top)
        outline = [plot.at(start, 0), *(plot.at(start + x, sign * M) for x, M in diagram), plot.at(end, 0)]
        canvas.polygon(outline, None, GREY)
        curve = [plot.at(start + x, sign * M) for x, M in moments]
        canvas.polygon([(curve[0][0], plot.level), *curve, (curve[-1][0], plot.level)], None, TINT)
        canvas.path(curve, _CURVE)
        canvas.path(outline, OUTLINE)
        if (worst := worst_section(diagram, envelope, top)).share > 1 + 1e-9:
            canvas.circle(plot.at(start + worst.x, sign * worst.M), 1.6, Pen(0.4, FAULT), "none")


def _capacities(plot: _Ordinates, span: int) -> None:
    canvas, plan, beam = plot.canvas, plot.plan, plot.plan.beam
    bars, (start, end) = plan.cage.span(span), plot.view.faces(span)

    def label(group: Bars, M_u: float) -> str:
        return f"{group}: {plot.text(M_u)}"

    middle, peak = (start + end) / 2, beam.spans[span].peak[1]
    canvas.text((plot.view.x(middle), plot.level + 3.4), f"$M_max$ = {plot.text(peak)}", size=SMALL, colour=ACCENT)
    nodes = [plan.nodes[key] for key in beam.ends_of(span)]
    for count in range(len(bars.bent) + 1):
        group = joined(bars.straight, *bars.bent[:count])
        M_u = beam.M_u(group, False, bars.whole)
        x, y = plot.at(middle, M_u)
        if count < len(bars.bent):
            first, last = (node.bends[count].top for node in nodes)
            canvas.line(plot.at(start + first, M_u), plot.at(end - last, M_u), DASHED)
        canvas.text((x, y - 0.9 if count < len(bars.bent) else y + 3.1), label(group, M_u), size=SMALL, dodge=(0, 1))
    for node, face, side in zip(nodes, (start, end), (1, -1), strict=True):
        if not node.end.at_wall:
            straight, whole = plan.cage.over[node.end.support], plan.cage.at_support(node.end.support)
            near = node.bends[0]
            levels = [(whole, 0.0)] * (side < 0) + [(joined(straight, plan.visitors(node.end)), near.bottom)]
            for group, distance in [*levels, (straight, node.visitor_point)]:
                M_u = beam.M_u(group, True, whole)
                x, y = plot.at(face + side * distance, -M_u)
                place = (x + 0.8 * side, y - 0.9)
                canvas.text(place, label(group, M_u), "start" if side > 0 else "end", size=SMALL, dodge=(0, -1))
            for distance in (node.visitor_point, node.straight_point):
                below = min(M for x, M in node.above if x == distance)
                canvas.circle(plot.at(face + side * distance, -below), 0.6)
    top = plan.cage.top(span)
    x, y = plot.at((start + nodes[0].straight_point + end - nodes[1].straight_point) / 2, -beam.M_u(top, True))
    canvas.text((x, y - 0.9), label(top, beam.M_u(top, True)), size=SMALL, dodge=(0, -1))


def _projections(plot: _Ordinates, span: int, beam_top: float) -> None:
    """From the bends and cut-offs on the beam down to the diagram, with the lengths by which bars run on."""
    plan, view = plot.plan, plot.view
    lines = []
    for key, face, side in zip(plan.beam.ends_of(span), view.faces(span), (1, -1), strict=True):
        node = plan.nodes[key]
        for distance in (each for plane in node.bends for each in (plane.top, plane.bottom)):
            foot = plot.at(face + side * distance, along(node.below, distance))
            lines.append(((foot[0], beam_top), foot))
        soffit = beam_top + plan.beam.sizes.h.value / view.scale
        cuts = () if node.end.at_wall else plan.cut_offs(key)
        for cut, (edge, y) in zip(cuts, ((soffit, soffit + 5), (beam_top, beam_top - 2)), strict=False):
            point, stop = (view.x(face + side * distance) for distance in (cut.point, cut.stop))
            step = max(M for x, M in node.above if x == cut.point)
            lines.append(((point, beam_top), (point, plot.at(0, -step)[1])))
            if view.x(view.left) < stop < view.x(view.right):
                dimension_across(plot.canvas, point, stop, y, millimetres(cut.run_on), edge, side)
    plot.canvas.lines(lines, FAINT)


def _table(plot: _Ordinates, y: float) -> None:
    """The envelope's ordinates, each under its point."""
    canvas, view = plot.canvas, plot.view
    rows = [y + 3.1 + 4 * row for row in range(3)]
    for title, level in zip(("Точка", "$M_max$", "$M_min$"), rows, strict=True):
        canvas.text((view.x(view.left), level - 0.2), title, "start", size=SMALL)
    marks = [((view.x(view.left), y + 4 * row), (view.x(view.right), y + 4 * row)) for row in range(4)]
    for span in view.spans:
        envelope, start = plot.plan.beam.spans[span], view.faces(span)[0]
        for point in range(1, 6):
            x = point * envelope.length / 5
            sagging = along(envelope.ordinates, point / 5) * envelope.q * envelope.length**2
            hogging = -along(envelope.hogging, x)
            texts = [str(5 * span + point), plot.text(sagging) * bool(sagging), plot.text(hogging) * bool(hogging)]
            for text, level in zip(texts, rows, strict=True):
                if text:
                    canvas.text((view.x(start + x), level), text, size=SMALL, dodge=(1, 0))
            marks.append((plot.at(start + x, min(hogging, 0)), plot.at(start + x, envelope.sagging(x))))
    canvas.lines(marks, Pen(0.1, "#7fa3cc"))


def diagram_of_materials(
    notation: Notation, system: System, plan: Arrangement, pieces: Sequence[Piece], spans: Sequence[int]
) -> Canvas:
    canvas = sheet_of_paper(notation)
    view, beam = SideView(canvas, plan, spans), plan.beam
    keys = {key for span in spans for key in beam.ends_of(span)}
    greatest = max(max(beam.ends[key].Q.value, plan.shear.ends[key].Q_swb) for key in keys)
    shears = _Ordinates(view, system, FORCE, 0, _SHEAR_HEIGHT / greatest)
    scale_note(canvas, (0, -_SHEAR_HEIGHT - 6), f"Эпюры $Q$ и $Q_sw,b$, {shears.unit.label}")
    shears.base_line()
    for span in spans:
        _shears(shears, span)

    beam_top = _SHEAR_HEIGHT + 12
    lowest = view.concrete(beam_top)
    for x, letter in view.supports:
        axis(canvas, (view.x(x), lowest), (view.x(x), lowest + 3.6), letter)
    # An inner span is free of other lines only in its middle.
    title_x = 0 if view.at_wall else view.x(view.right) / 2 - 16
    if view.at_wall:
        scale_note(canvas, (0, beam_top - 3), "Балка", view.scale)
    above = max(M for span in spans for _, M in (*plan.diagram(span, True), *beam.spans[span].hogging))
    below = max(M for span in spans for _, M in (*plan.diagram(span, False), beam.spans[span].peak))
    per_unit = (_MOMENTS_END - lowest - 11) / (above + below)
    moments = _Ordinates(view, system, MOMENT, lowest + 11 + above * per_unit, per_unit)
    for span in spans:
        _moments(moments, span)
    for span in spans:
        _projections(moments, span, beam_top)
    view.steel(pieces, beam_top)
    moments.base_line()
    for span in spans:
        _capacities(moments, span)
    _table(moments, _MOMENTS_END + 4.5)
    scale_note(canvas, (title_x, lowest + (12 if view.at_wall else 7.5)), f"Эпюры $M$ и $M_u$, {moments.unit.label}")
    return canvas
