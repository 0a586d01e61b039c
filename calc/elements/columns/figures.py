"""The section of a member under an axial force, its forces, and the N–M curve."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc.drawing import ACCENT, DASHED, FAULT, INK, THIN, TINT, Canvas, Pen, Plot, dimension_down, leader
from calc.mechanics.column_bars import Ring
from calc.mechanics.section import Shape
from calc.sheet import Notation, Sheet, Value, number
from calc.sheet.units import FORCE, MOMENT

from ..figures.section import Reinforcement, SectionView, whole
from ..figures.stress_block import Force, draw_forces
from .strength import Outcome

SECTION_CAPTION = "Поперечное сечение и схема усилий (размеры в миллиметрах)"
_LOAD = Pen(0.6)
_TIE = Pen(0.3)
_MESH = Pen(0.25, ACCENT)
_LOWEST = 36.0
_FARTHEST = 0.3
_CURVE_POINTS = 20


@dataclass(frozen=True)
class Mesh:
    """`across` bars run along the width, and `down` along the depth."""

    width: float
    depth: float
    across: int
    down: int


@dataclass(frozen=True)
class Sketch:
    """`force_depth` is how far below the top face the force acts; with none, only the section is drawn."""

    shape: Shape
    bottom: Reinforcement
    top: Reinforcement | None
    x: float = 0.0
    forces: Sequence[Force] = ()
    force_depth: float | None = None
    pulls: bool = False
    side_bars: int = 0
    mesh: Mesh | None = None
    core_works: bool = False

    def draw(self, notation: Notation) -> Canvas:
        canvas = Canvas(notation)
        view, h = SectionView(canvas, self.shape, (42, 50)), self.shape.h.value
        inset = (h - self.mesh.depth) / 2 if self.mesh and self.core_works else 0.0
        view.concrete(self.x + inset if self.x else 0.0)
        view.dimensions(self.bottom.level, self.top.level if self.top else None)
        if self.mesh:
            _draw_mesh(view, self.mesh)
        self._draw_cage(view)
        view.steel(self.bottom)
        if self.top:
            view.steel(self.top, top=True)
        if self.force_depth is not None:
            self._draw_forces(canvas, view, self.force_depth, inset)
        return canvas

    def _draw_cage(self, view: SectionView) -> None:
        bottom, top = self.bottom, self.top
        if not (bottom.layout and top and top.layout):
            return
        reach, _, d = max(bottom.layout.positions(self.shape.b.value))
        upper = top.level - top.layout.centroid + top.layout.levels[0]
        lower = view.h - (bottom.level - bottom.layout.centroid + bottom.layout.levels[0])
        if self.mesh is None:
            _draw_tie(view, reach, upper, lower, d)
        for index in range(1, min(self.side_bars, 20) + 1):
            y = (upper + (lower - upper) * index / (min(self.side_bars, 20) + 1)) * view.scale
            for side in (-1, 1):
                view.canvas.circle((side * reach * view.scale, y), max(6 * view.scale, 0.45))

    def _draw_forces(self, canvas: Canvas, view: SectionView, force_depth: float, inset: float) -> None:
        """Of the core alone where meshes confine it."""
        height, h = max(view.bottom, _LOWEST), view.h - 2 * inset
        tail = canvas.bounds[2] + 2
        left, scale = tail + 16, height / h
        forces = [replace(force, depth=force.depth - inset) for force in self.forces]
        strength = "$R_b,red$" if self.core_works else "$R_b$"
        face = draw_forces(canvas, left, height, h, self.x, forces, moment="", strength=strength)
        # A force far outside the section is drawn nearer than it is; its dimension says how far.
        y = min(max((force_depth - inset) * scale, -_FARTHEST * height), (1 + _FARTHEST) * height)
        far, near = (tail + 4, y), (left, y)
        canvas.arrow(near if self.pulls else far, far if self.pulls else near, _LOAD)
        canvas.text((tail + 3.2, y + 1.2), "$N$", "end")
        if not 0 <= y <= height:
            canvas.lines([(near, (face, y)), ((face, y), (face, 0 if y < 0 else height))], DASHED)
        steel = view.h - self.bottom.level
        level, arm = (steel - inset) * scale, abs(steel - force_depth)
        dimension_down(canvas, y, level, left - 5.5, f"$e$ = {whole(arm)}", left)


def _draw_tie(view: SectionView, reach: float, upper: float, lower: float, d: float) -> None:
    scale, margin = view.scale, max(d * view.scale / 2, 0.5) + 0.2
    corner = (-reach * scale - margin, upper * scale - margin)
    view.canvas.rectangle(corner, (-corner[0], lower * scale + margin), _TIE)


def _draw_mesh(view: SectionView, mesh: Mesh) -> None:
    half, top = mesh.width * view.scale / 2, (view.h - mesh.depth) * view.scale / 2
    depth = mesh.depth * view.scale
    ys = [top + depth * index / (mesh.across - 1) for index in range(mesh.across)]
    xs = [half * (2 * index / (mesh.down - 1) - 1) for index in range(mesh.down)]
    view.canvas.lines([((-half, y), (half, y)) for y in ys] + [((x, top), (x, top + depth)) for x in xs], _MESH)


def with_outcome(sketch: Sketch, outcome: Outcome | None) -> Sketch:
    """Adds the compressed zone and the forces of a column that does not buckle."""
    if outcome is None:
        return sketch
    section, result, h = outcome.plane.column.section, outcome.capacity, sketch.shape.h.value
    inset, x = (h - section.h.value) / 2, result.x
    layers = section.layers(outcome.As_c) if result.counts_compression_steel else []
    compression = section.block().with_layers(*layers).force(Value(section.h.term, x))
    in_compression = result.over_reinforced and compression < outcome.plane.column.N
    stress = "σ_s" if result.over_reinforced else "R_s"
    forces = [Force(f"${stress}$·$A_s$", h - sketch.bottom.level, pushes=in_compression)]
    forces += [Force(f"${layer.stress.term.symbol}$·$A'_s$", inset + layer.a_c.value, True) for layer in layers]
    if x > 0:
        forces.append(Force(f"${section.strengths.Rb.term.symbol}$·$A_b$", inset + x / 2, True, in_steel=False))
    return replace(sketch, x=x, forces=forces, force_depth=h - sketch.bottom.level - outcome.demand.e.value)


def add_curve(sheet: Sheet, outcome: Outcome) -> None:
    sheet.figure(
        "interaction",
        "Кривая несущей способности сечения и точка, отвечающая нагрузке с учётом прогиба",
        lambda notation: _draw_curve(notation, sheet, outcome),
        mention="Сечение прочно, если точка нагрузки лежит внутри области, показанной",
        main=True,
    )


def capacity_curve(sheet: Sheet, outcome: Outcome) -> list[tuple[float, float]]:
    """(M about the centroid, N) from pure bending to uniform compression, by the check's own formulas."""
    loaded, As, As_c = outcome.plane.column.loaded, outcome.As, outcome.As_c
    section, strengths = loaded.section, loaded.section.strengths
    block, arm = section.block(As_c), section.h.value / 2 - section.a.value
    squash = (block.force(section.h) + section.Rsc * As).value
    boundary = (block.force(strengths.xi_R * section.h0) - strengths.Rs * As).value
    forces = {squash * index / _CURVE_POINTS for index in range(_CURVE_POINTS + 1)} | {boundary, loaded.N.value}
    points = []
    for N in sorted(N for N in forces if 0 <= N <= max(squash, 0)):
        M_ult = replace(loaded, N=Value(loaded.N.term, N)).capacity(sheet.scratch(), As, As_c).M_ult.value
        points.append((M_ult - N * arm, N))
    if points[-1][0] > 1e-9 * squash * arm:
        # With more steel at the compressed face, the other face crushes first near the axis of N.
        about_top = section.moment_of_concrete_about_top() + section.Rsc * As * section.lever
        points.append((0.0, about_top.value / (section.h.value / 2 - section.a_c.value)))
    return points


def _draw_curve(notation: Notation, sheet: Sheet, outcome: Outcome) -> Canvas:
    canvas, moment, force = Canvas(notation), sheet.system.spoken(MOMENT), sheet.system.spoken(FORCE)
    N = outcome.plane.column.N.value
    load = N * outcome.plane.e0.value * outcome.demand.eta.value / moment.factor, N / force.factor
    curve = [(M / moment.factor, N / force.factor) for M, N in capacity_curve(sheet, outcome)]
    region = [(0.0, 0.0), *curve, (0.0, curve[-1][1])] if curve[-1][0] >= 0 else [(0.0, 0.0), *curve]
    xs, ys = zip(*region, load, strict=True)
    titles = f"$M$ = $N$·$e_0$·$η$, {moment.label}", f"$N$, {force.label}"
    plot = Plot(canvas, xs, ys, titles, (88, 52))
    plot.curve(region, None, TINT + "80")
    plot.curve(curve)
    plot.curve([(0.0, load[1]), load, (load[0], 0.0)], DASHED)
    colour = INK if outcome.demand.Ne <= outcome.capacity.M_ult else FAULT
    plot.mark(*load, colour=colour)
    # A label at the point would cross the curve whenever the section is well used.
    canvas.circle((16, -4.7), 1.0, fill=colour)
    legend = f"нагрузка: $N$ = {number(load[1])} {force.label}, $M$ = {number(load[0])} {moment.label}"
    canvas.text((18.5, -3.5), legend, "start", colour=colour)
    return canvas


def draw_ring(
    notation: Notation, shape: Shape, a: float, ring: Ring | None, label: str, tension: bool = False
) -> Canvas:
    """A section with its bars around the perimeter, beside a length of the member under its force."""
    canvas = Canvas(notation)
    view = SectionView(canvas, shape, (46, 46))
    view.concrete(0.0 if tension else shape.h.value)
    view.dimensions(a)
    scale, reach = view.scale, shape.b.value / 2 - a
    corners = [(side * reach, depth, 0) for side in (1, -1) for depth in (view.h - a, a)]
    placed = ring.positions() if ring else corners
    _draw_tie(view, reach, a, view.h - a, placed[0][2])
    for offset, depth, d in placed:
        canvas.circle((offset * scale, depth * scale), max(d * scale / 2, 0.7))
    leader(canvas, (reach * scale, (view.h - a) * scale), (view.right + 3.5, view.bottom + 7.5), label)
    _draw_elevation(canvas, canvas.bounds[2] + 14, max(view.bottom, _LOWEST), tension)
    return canvas


def _draw_elevation(canvas: Canvas, axis: float, height: float, tension: bool) -> None:
    top, bottom = 4.0, height - 2
    canvas.rectangle((axis - 5, top), (axis + 5, bottom))
    canvas.lines([((axis + side, top), (axis + side, bottom)) for side in (-3.5, 3.5)], _LOAD)
    levels = [top + (bottom - top) * (index + 0.5) / 7 for index in range(7)]
    canvas.lines([((axis - 3.5, y), (axis + 3.5, y)) for y in levels], THIN)
    for end, outwards in ((top, -9), (bottom, 9)):
        near, far = (axis, end), (axis, end + outwards)
        canvas.arrow(near if tension else far, far if tension else near, _LOAD)
        canvas.text((axis + 2, end + 0.7 * outwards + 1), "$N$", "start")
    if not tension:
        dimension_down(canvas, top, bottom, axis + 12, "$l_0$", axis + 5)
