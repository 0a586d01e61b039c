"""A normal section beside the side view of its stress block and forces."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calc.drawing import ACCENT, BAR, GREY, THIN, TINT, Canvas, Pen, dimension_down
from calc.mechanics.section import Shape
from calc.sheet import Notation

from .section import Reinforcement, SectionView, whole

_BODY = 13.0
_BLOCK = 8.0
_ARROW = 17.0
_FORCE = Pen(0.45, ACCENT)
_LOWEST = 36.0


@dataclass(frozen=True)
class Force:
    """A resultant at `depth` from the top. One that `pushes` points at the section."""

    label: str
    depth: float
    pushes: bool
    in_steel: bool = True


def draw_forces(
    canvas: Canvas,
    left: float,
    height: float,
    h: float,
    x: float,
    forces: Sequence[Force],
    moment: str = "$M$",
    strength: str = "$R_b$",
) -> float:
    """The side view, `height` tall on paper, from `left` on. Returns the abscissa of the section's plane."""
    scale, start = height / h, left + (8 if moment else 0)
    face, middle = start + _BODY, height / 2
    broken_edge = [(start, middle + 2), (start + 1.5, middle + 1), (start - 1.5, middle - 1), (start, middle - 2)]
    body = [(start, 0), (face, 0), (face, height), (start, height)]
    canvas.polygon(body + broken_edge, None, GREY)
    canvas.path(body)
    canvas.path([(start, height), *broken_edge, (start, 0)], THIN)
    if moment:
        canvas.arc_arrow((start + 3, middle), 9, 130, 232)
        canvas.text((start - 5, middle - 9), moment)
    if x > 0:
        depth = min(x, h) * scale
        canvas.rectangle((face, 0), (face + _BLOCK, depth), THIN, TINT)
        canvas.text((face + _BLOCK / 2, -1.8), strength)
        dimension_down(canvas, 0, depth, face - 3, f"$x$ = {whole(x)}")
    for force in sorted(forces, key=lambda force: force.depth):
        y = force.depth * scale
        if force.in_steel:
            canvas.line((start if not force.pushes else face - 2, y), (face, y), BAR)
        near, far = (face if force.in_steel else face + _BLOCK, y), (face + _ARROW, y)
        canvas.arrow(far if force.pushes else near, near if force.pushes else far, _FORCE)
        canvas.text((far[0] + 1.2, y + 1), force.label, "start", dodge=(0, 0.5))
    return face


def section_with_forces(
    notation: Notation,
    shape: Shape,
    x: float,
    bottom: Reinforcement,
    top: Reinforcement | None,
    top_counts: bool = True,
    labels: tuple[str, str] = ("$R_s$·$A_s$", "$R_sc$·$A'_s$"),
) -> Canvas:
    """`labels` name the forces in the bottom and the top steel."""
    canvas = Canvas(notation)
    view = SectionView(canvas, shape, (62 if shape.b > 2 * shape.h or shape.flange else 46, 52))
    view.concrete(x)
    view.dimensions(bottom.level, top.level if top else None)
    view.steel(bottom)
    h = shape.h.value
    forces = [Force(labels[0], h - bottom.level, pushes=False)]
    if top:
        view.steel(top, top=True)
        if top_counts:
            forces.append(Force(labels[1], top.level, pushes=True))
    if x > 0:
        parts = [
            (width * (min(end, x) - start), (start + min(end, x)) / 2) for width, start, end in view.strips if start < x
        ]
        centroid = sum(area * depth for area, depth in parts) / sum(area for area, _ in parts)
        forces.append(Force("$R_b$·$A_b$", centroid, pushes=True, in_steel=False))
    # The labels of a tall section pass above and below the side view; those of a low one would run into it.
    left = canvas.bounds[2] + 2 if view.bottom < _LOWEST else max(view.right + 12, canvas.bounds[2] - 10)
    draw_forces(canvas, left, max(view.bottom, _LOWEST), h, x, forces)
    return canvas
