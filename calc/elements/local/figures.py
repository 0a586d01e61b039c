"""A loaded area in plan, and a slab with its punching pyramid, to scale."""

from __future__ import annotations

from dataclasses import dataclass

from calc.drawing import (
    ACCENT,
    DASHED,
    GREY,
    OUTLINE,
    THIN,
    TINT,
    Canvas,
    Pen,
    Point,
    dimension_across,
    dimension_down,
    leader,
)
from calc.sheet import Notation

from ..figures.section import whole
from ..meshes import Meshes
from .bearing_area import Areas
from .contour import AXES, ways_to_open

_CONTOUR = Pen(0.45, ACCENT, "2.2 1.1")
_MESH = Pen(0.3, ACCENT)
_GAP = 7.0


def _axes(canvas: Canvas, at: Point) -> None:
    x, y = at
    canvas.arrow(at, (x + 7, y), THIN, 1.8)
    canvas.arrow(at, (x, y - 7), THIN, 1.8)
    canvas.text((x + 8, y + 1), "$x$", "start", dodge=(0, 1))
    canvas.text((x, y - 8.5), "$y$", dodge=(-1, 0))


def _mesh(canvas: Canvas, mesh: Meshes, scale: float, left: float, bottom: float) -> Point:
    """Returns its top right corner."""
    width, height = mesh.l_x.value * scale, mesh.l_y.value * scale
    n_x, n_y = round(mesh.n_x.value), round(mesh.n_y.value)
    ys = [bottom - height * index / (n_x - 1) for index in range(n_x)]
    xs = [left + width * index / (n_y - 1) for index in range(n_y)]
    along = [((left - 0.8, y), (left + width + 0.8, y)) for y in ys]
    canvas.lines(along + [((x, bottom + 0.8), (x, bottom - height - 0.8)) for x in xs], _MESH)
    return xs[-1], ys[-1]


def bearing_plan(notation: Notation, areas: Areas, mesh: Meshes | None) -> Canvas:
    """The load is at the origin. Near edges of the member are on the left and at the bottom."""
    canvas, (loaded, spread) = Canvas(notation), areas.outlines()
    net = (mesh.l_x.value, mesh.l_y.value) if mesh else (0.0, 0.0)
    scale = min(58 / max(spread[0], net[0]), 52 / max(spread[1], net[1]))
    (x1, y1), (x2, y2), half_net = ([side * scale / 2 for side in sides] for sides in (loaded, spread, net))
    # From the load's centre, along each axis: the view ends at the member's near edge, unless that is far off.
    edges, near, far, net_start = [], [], [], []
    for gap, own, reach, half in zip(areas.edges, (x1, y1), (x2, y2), half_net, strict=True):
        view = max(reach, half) + 4
        edges.append(gap is not None and own + gap * scale <= view)
        near.append(own + (gap or 0) * scale if edges[-1] else view)
        net_start.append(min(half, near[-1]))
        far.append(max(view, 2 * half - net_start[-1] + 4))
    left, bottom, right, top = -near[0], near[1], far[0], -far[1]
    canvas.rectangle((left, top), (right, bottom), None, GREY)
    canvas.rectangle((-x2, -y2), (x2, y2), DASHED, TINT)
    for shown, end in zip(edges, ((left, top), (right, bottom)), strict=True):
        if shown:
            canvas.line((left, bottom), end, OUTLINE)
    if mesh:
        corner = _mesh(canvas, mesh, scale, -net_start[0], net_start[1])
        leader(canvas, corner, (right + 2, top - 2), "сетка")
    canvas.rectangle((-x1, -y1), (x1, y1), OUTLINE, "#fff")
    canvas.hatch([(-x1, -y1), (x1, -y1), (x1, y1), (-x1, y1)], 1.5)
    leader(canvas, (x1 / 2, 0), (right + 2, -5), "$A_loc1$")
    leader(canvas, (x2, y2 * 0.6), (right + 2, y2 * 0.6 + 5), "$A_loc2$")
    for level, (known, sides, x, y) in enumerate(((areas.loaded, loaded, x1, y1), (areas.spread, spread, x2, y2)), 1):
        if known:
            dimension_across(canvas, -x, x, bottom + level * _GAP, whole(sides[0]), y)
            dimension_down(canvas, -y, y, left - level * _GAP + 2, whole(sides[1]), -x)
    _axes(canvas, (left - 2 * _GAP, bottom + 2 * _GAP))
    return canvas


@dataclass(frozen=True)
class Joint:
    """A column on a slab, in mm. `c` is the pyramid's reach; `zone`, that of transverse steel."""

    c1: float
    c2: float
    h0: float
    c: float
    edge: float | None = None
    zone: float | None = None
    by_contours: bool = False
    edge_y: float | None = None

    @property
    def contours(self) -> list[float]:
        """Their distances from the column's faces."""
        outer = [self.zone + self.h0 / 2] if self.zone and self.by_contours else []
        return [self.c / 2, *outer]


class _JointViews:
    """The section stands over the plan. The column's axis is at x = 0, and free edges are on the left and below."""

    def __init__(self, canvas: Canvas, joint: Joint) -> None:
        self.canvas, self.joint = canvas, joint
        reach = 1.15 * max(joint.c, *joint.contours)
        self.scale = scale = min(
            78 / (joint.c1 + reach + max(reach, joint.edge or 0)),
            (72 if joint.contours[1:] else 56) / (joint.c2 + reach + max(reach, joint.edge_y or 0)),
            26 / joint.h0,
        )
        self.x, self.y, self.depth = joint.c1 * scale / 2, joint.c2 * scale / 2, joint.h0 * scale
        self.right, self.half_height = self.x + reach * scale + 1.5, self.y + reach * scale + 1.5
        self.left = -self.right if joint.edge is None else -self.x - joint.edge * scale
        self.below = self.half_height if joint.edge_y is None else self.y + joint.edge_y * scale

    def _span(self, distance: float) -> tuple[float, float]:
        """Along x, of what lies `distance` from the column and is cut off by the edge."""
        return max(-self.x - distance * self.scale, self.left), self.x + distance * self.scale

    def section(self) -> float:
        """Returns the level of the slab's underside."""
        canvas, joint, x, depth = self.canvas, self.joint, self.x, self.depth
        bottom, (start, end) = depth + max(0.14 * depth, 1.0), self._span(joint.c)
        canvas.rectangle((self.left, 0), (self.right, bottom), None, GREY)
        cut = depth * (-x - start) / (end - x)
        canvas.polygon([(-x, 0), (x, 0), (end, depth), (start, depth), (start, cut)], THIN, TINT)
        canvas.lines([((self.left, level), (self.right, level)) for level in (0, bottom)], OUTLINE)
        if joint.edge is not None:
            canvas.line((self.left, 0), (self.left, bottom), OUTLINE)
        canvas.line((self.left + 0.6, depth), (self.right, depth), Pen(0.6))
        canvas.path([(-x, -7), (-x, 0), (x, 0), (x, -7)], OUTLINE, GREY)
        canvas.arrow((0, -14), (0, -4))
        canvas.text((1.5, -11), "$F$", "start")
        if joint.zone:
            rows = [side * (x + joint.zone * self.scale * share) for side in (-1, 1) for share in (0.25, 0.5, 0.75, 1)]
            canvas.lines([((at, 0.1 * depth), (at, depth)) for at in rows if at > self.left], Pen(0.35))
        for distance in joint.contours if joint.by_contours else ():
            canvas.lines([((at, 0), (at, depth)) for at in self._span(distance) if at > self.left], _CONTOUR)
        dimension_down(canvas, 0, depth, self.right + _GAP, whole(joint.h0), self.right, spill=-1)
        return bottom

    def _contours(self, distance: float, centre: float) -> Point:
        """Every one that fits at this distance from the column. Returns their top right corner."""
        joint, bottom, half = self.joint, centre + self.below, self.y + distance * self.scale
        gaps = {axis: gap for axis, gap in zip(AXES, (joint.edge, joint.edge_y), strict=True) if gap is not None}
        (first, last), top = self._span(distance), centre - half
        ways = ways_to_open(gaps, distance)
        # Contours share their sides: each line is drawn once, at its longest, or the dashes would merge.
        left, low = self.left if "x" in gaps else first, bottom if "y" in gaps else centre + half
        sides = [((left, top), (last, top)), ((last, top), (last, low))]
        if any("x" not in way for way in ways):
            sides.append(((first, top), (first, low)))
        if any("y" not in way for way in ways):
            sides.append(((left, centre + half), (last, centre + half)))
        self.canvas.lines(sides, _CONTOUR)
        return last, top

    def plan(self, top: float) -> None:
        canvas, joint, x, y = self.canvas, self.joint, self.x, self.y
        centre = top + self.half_height
        (start, end), reach, bottom = self._span(joint.c), joint.c * self.scale, centre + self.below
        down = min(reach, self.below - y)
        canvas.rectangle((self.left, top), (self.right, bottom), None, GREY)
        canvas.rectangle((start, centre - y - reach), (end, centre + y + down), THIN, TINT)
        ribs = [
            ((across * x, centre + side * y), (across * (x + min(wide, deep)), centre + side * (y + min(wide, deep))))
            for across, wide in ((-1, -x - start), (1, reach))
            for side, deep in ((-1, reach), (1, down))
        ]
        canvas.lines(ribs)
        canvas.rectangle((-x, centre - y), (x, centre + y), OUTLINE, "#fff")
        canvas.hatch([(-x, centre - y), (x, centre - y), (x, centre + y), (-x, centre + y)], 1.5)
        for index, distance in enumerate(joint.contours):
            last, upper = self._contours(distance, centre)
            level = centre - 0.6 * (centre - upper)
            label = ("$u$", "$u$ за арматурой")[index] if joint.by_contours else "$u_m$"
            leader(canvas, (last, level), (self.right + 2, level - 3), label)
        if joint.edge is not None:
            canvas.line((self.left, top), (self.left, bottom), OUTLINE)
        if joint.edge_y is not None:
            canvas.line((self.left, bottom), (self.right, bottom), OUTLINE)
        if joint.edge_y:
            dimension_down(canvas, centre + y, bottom, self.left - 2 * _GAP + 2, whole(joint.edge_y), -x)
        dimension_across(canvas, -x, x, bottom + _GAP, whole(joint.c1), centre + y, spill=-1)
        dimension_across(canvas, x, end, bottom + _GAP, whole(joint.c), centre + y + down)
        if joint.edge:
            dimension_across(canvas, self.left, -x, bottom + _GAP, whole(joint.edge), bottom, spill=-1)
        dimension_down(canvas, centre - y, centre + y, self.left - _GAP + 2, whole(joint.c2), -x)
        _axes(canvas, (self.right + _GAP + 2, bottom))


def punching_views(notation: Notation, joint: Joint) -> Canvas:
    views = _JointViews(Canvas(notation), joint)
    views.plan(views.section() + 6)
    return views.canvas
