"""The slab: its design scheme, its moments, its section, and the meshes of both strips drawn out."""

from __future__ import annotations

from itertools import pairwise

from calc.drawing import ACCENT, DASHED, GREY, OUTLINE, THIN, TINT, Canvas, Pen, Point
from calc.sheet import Notation, number
from calc.sheet.units import LINE_LOAD, MOMENT, System

from ..brief import SLAB_BEARING
from ..meshes import Mesh
from ..sizes import Sizes
from ..slab import END_GAP, Slab
from .paper import NARROW, box, chain, hinge, millimetres, scale_for, scale_note, sheet_of_paper
from .view import STEEL

_MOMENT_HEIGHT = 10.0
_MESH_RISE = 3.5
_SAMPLES = 12


class _Strip:
    """Distances run from the inner face of the wall, to the middle of the third span."""

    def __init__(self, canvas: Canvas, sizes: Sizes, slab: Slab) -> None:
        self.canvas, self.slab, self.forces = canvas, slab, slab.forces
        self.hf, self.b, self.h = sizes.hf.value, sizes.b.value, sizes.h.value
        self.l1, self.l2 = self.forces.l1.value, self.forces.l2.value
        first = self.l1 - self.hf / 2
        self.ribs = [first, first + self.b + self.l2]
        self.end = self.ribs[1] + self.b + self.l2 / 2
        self.scale = scale_for((self.end + 2 * SLAB_BEARING, NARROW))

    def x(self, along: float) -> float:
        return (along + 2 * SLAB_BEARING) / self.scale

    def scheme(self, system: System, y: float) -> None:
        canvas, unit = self.canvas, system.spoken(LINE_LOAD)
        left, right = self.x(-self.hf / 2), self.x(self.end)
        canvas.rectangle((left, y - 4.5), (right, y), THIN)
        for index in range(15):
            x = left + (right - left) * index / 14
            canvas.arrow((x, y - 4.5), (x, y), THIN, 1.6)
        canvas.line((left, y), (right, y), OUTLINE)
        canvas.text((right, y - 6), f"$q'$ = {number(self.forces.q.value / unit.factor)} {unit.label}", "end")
        for letter, x in zip("АВС", (-self.hf / 2, *(rib + self.b / 2 for rib in self.ribs)), strict=True):
            hinge(canvas, (self.x(x), y))
            canvas.text((self.x(x) + 2.2, y + 3.6), letter, "start")
        self._dimensions(
            [-self.hf / 2, self.ribs[0], self.ribs[0] + self.b, self.ribs[1], self.ribs[1] + self.b], y + 10
        )

    def _dimensions(self, stations: list[float], y: float) -> None:
        chain(self.canvas, [*map(self.x, stations)], y, [millimetres(b - a) for a, b in pairwise(stations)])

    def moments(self, system: System, y: float) -> None:
        canvas, forces, unit = self.canvas, self.forces, system.spoken(MOMENT)
        M1, MB, M2 = forces.M1.value, forces.MB.value, forces.M2.value
        per_unit, curve = _MOMENT_HEIGHT / MB, list[Point]()

        def label(x: float, M: float) -> None:
            canvas.text((self.x(x), y + M * per_unit + (3.6 if M > 0 else -1.2)), number(abs(M) / unit.factor, 3))

        spans = [(-self.hf / 2, self.l1, 0, M1, MB), (self.ribs[0] + self.b, self.l2, MB, M2, M2)]
        for start, length, left, peak, right in [*spans, (self.ribs[1] + self.b, self.l2, M2, M2, M2)]:
            # Two half-parabolas that meet at the peak with one curvature.
            share = 1 / (1 + ((peak + right) / (peak + left)) ** 0.5)
            for index in range(2 * _SAMPLES + 1):
                t = index / (2 * _SAMPLES)
                if start + t * length <= self.end + 1:
                    M = peak - (peak + left) * (1 - t / share) ** 2
                    curve.append((self.x(start + t * length), y + M * per_unit))
            label(min(start + share * length, self.end - 4 * self.scale), peak)
        canvas.polygon([*curve, (curve[-1][0], y)], None, TINT)
        canvas.path(curve, Pen(0.4, ACCENT))
        canvas.line((curve[0][0], y), (curve[-1][0], y), THIN)
        for rib, M in zip(self.ribs, (MB, M2), strict=True):
            label(rib + self.b / 2, -M)
        scale_note(canvas, (0, y - _MOMENT_HEIGHT - 2), f"Эпюра $M$, {unit.label}")

    def mesh(self, extra: bool) -> list[Point]:
        """Along it, and 0 at the top or 1 at the bottom. It rises to lie on top within a quarter span of each rib."""
        quarter, slope = self.slab.top_run, min(2 * self.hf, self.l2 / 10)
        points: list[Point] = [(END_GAP - SLAB_BEARING, 1)]
        for rib in self.ribs:
            before, after = rib - quarter, rib + self.b + quarter
            points += [(before - slope, 1), (before, 0), (after, 0), (after + slope, 1)]
        return points[:4] if extra else [*points, (max(self.end, points[-1][0]), 1)]

    def section(self, y: float) -> float:
        """Returns the level below it."""
        canvas, hf = self.canvas, self.hf

        def at(x: float, depth: float) -> Point:
            return self.x(x), y + depth / self.scale

        soffit: list[Point] = [(-SLAB_BEARING, 0), (-SLAB_BEARING, hf)]
        for rib in self.ribs:
            soffit += [(rib, hf), (rib, self.h), (rib + self.b, self.h), (rib + self.b, hf)]
        outline = [at(*point) for point in (*soffit, (self.end, hf), (self.end, 0))]
        canvas.polygon(outline, None, GREY)
        canvas.path([outline[-1], *outline[:-1]], Pen(0.3))
        canvas.line(at(self.end, -hf), at(self.end, 2 * hf), DASHED)
        wall = [at(*point) for point in box((-2 * SLAB_BEARING, hf), (0, self.h))]
        canvas.hatch(wall, 1.2)
        canvas.path(wall[:3], THIN)
        a = min(self.slab.a, hf / 3)
        canvas.path([at(x, a + level * (hf - 2 * a)) for x, level in self.mesh(False)], Pen(0.35))
        below = y + self.h / self.scale + 6
        self._dimensions([-SLAB_BEARING, 0, self.ribs[0], self.ribs[0] + self.b, self.ribs[1]], below)
        for rib in self.ribs:
            self._dimensions([rib - self.slab.top_run, rib], y - 2.5)
            self._dimensions([rib + self.b, rib + self.b + self.slab.top_run], y - 2.5)
        scale_note(canvas, (0, y - 9), f"Плита Пм1 толщиной {millimetres(hf)}", self.scale)
        return below

    def drawn_out(self, mark: str, mesh: Mesh, extra: bool, y: float) -> None:
        self.canvas.path([(self.x(x), y + level * _MESH_RISE) for x, level in self.mesh(extra)], STEEL)
        text = f"{mark}: {mesh.designation}, {mesh.grade.name}"
        self.canvas.text((self.x(END_GAP - SLAB_BEARING), y - 1.2), text, "start")


def slab_drawing(notation: Notation, system: System, sizes: Sizes, slab: Slab) -> Canvas:
    canvas = sheet_of_paper(notation)
    view = _Strip(canvas, sizes, slab)
    scale_note(canvas, (0, -7), "Расчётная схема")
    view.scheme(system, 0)
    view.moments(system, 29)
    y = view.section(59)
    for strip in slab.strips:
        scale_note(canvas, (0, y + 8), f"Сетки полосы {strip.title}")
        y += 15
        for index, (mark, mesh) in enumerate(strip.marked):
            view.drawn_out(mark, mesh, index > 0, y)
            y += _MESH_RISE + 6.5
        y -= 7
    return canvas
