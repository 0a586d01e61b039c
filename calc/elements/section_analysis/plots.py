"""Strain and stress over the depth, and the two curves."""

from __future__ import annotations

from collections.abc import Sequence

from calc.drawing import ACCENT, DASHED, FAULT, GREY, INK, OUTLINE, THIN, TINT, Canvas, Pen, Plot
from calc.mechanics import deformation as model
from calc.sheet import Notation, number
from calc.sheet.units import FORCE, MOMENT, STRESS, System

from ..figures.section import Reinforcement, SectionView, whole
from .equilibrium import per_mille
from .loading import Loading, State

_LOWEST = 40.0
_STRAIN_ROOM, _STRESS_ROOM = 26.0, 15.0
_SMALL = 3.3
_FORCE = Pen(0.45, ACCENT)


def state_figure(
    notation: Notation, system: System, loading: Loading, state: State, bottom: Reinforcement, top: Reinforcement | None
) -> Canvas:
    canvas, h = Canvas(notation), loading.cracked.height
    view = SectionView(canvas, loading.shape, (36, 52))
    view.concrete(state.x or (h if min(state.top, state.strain(h)) > 0 else 0))
    view.dimensions()
    view.steel(bottom)
    if top:
        view.steel(top, top=True)
    scale = max(view.bottom, _LOWEST) / h
    left = canvas.bounds[2] + 2
    _strains(canvas, left, scale, state)
    _stresses(canvas, left + _STRAIN_ROOM + 13, scale, state, loading, system)
    return canvas


def _strains(canvas: Canvas, left: float, scale: float, state: State) -> None:
    """Compression is drawn to the right of the axis."""
    h = state.section.height
    upper, lower = state.top, state.strain(h)
    least, most = min(upper, lower, 0), max(upper, lower, 0)
    stretch = _STRAIN_ROOM / max(most - least, 1e-6)
    axis, foot = left - least * stretch, h * scale
    outline = [(axis, 0), (axis + upper * stretch, 0), (axis + lower * stretch, foot), (axis, foot)]
    canvas.polygon(outline, THIN, TINT)
    canvas.line((axis, 0), (axis, foot), OUTLINE)
    canvas.text((left + _STRAIN_ROOM / 2, -8), "$ε$·1000", dodge=(0, -1))
    canvas.text((outline[1][0], -1.5), per_mille(upper), size=_SMALL, dodge=(1, 0))
    canvas.text((outline[2][0], foot + 4), per_mille(lower), size=_SMALL, dodge=(1, 0))
    if state.x is not None:
        y = state.x * scale
        canvas.line((left, y), (left + _STRAIN_ROOM, y), DASHED)
        canvas.text((axis + 1.5, y + 4), f"$x$ = {whole(state.x)}", "start", size=_SMALL, dodge=(1, 0))


def _stresses(canvas: Canvas, left: float, scale: float, state: State, loading: Loading, system: System) -> None:
    """Concrete is to one scale at every load, so that its block is seen to fill."""
    unit, h = system.spoken(STRESS), state.section.height
    strengths = loading.law.compression[-1][1], loading.law.tension[-1][1]
    stretch = _STRESS_ROOM / max(strengths)
    axis, foot = left + max(4, strengths[1] * stretch), h * scale
    edge = [(axis + state.concrete_stress(depth) * stretch, depth * scale) for depth in state.cuts(0, h)]
    canvas.polygon([(axis, 0), *edge, (axis, foot)], THIN, TINT if state.top > 0 else GREY)
    canvas.line((axis, 0), (axis, foot), OUTLINE)
    canvas.text((axis + _STRESS_ROOM / 2, -8), f"$σ$, {unit.label}", dodge=(0, -1))

    def label(stress: float) -> str:
        return number(round(stress / unit.factor, 3) + 0.0, 3 if abs(stress / unit.factor) < 1000 else 4)

    canvas.text((edge[0][0], -1.5), label(state.concrete_stress(0)), size=_SMALL, dodge=(1, 0))
    if state.concrete_stress(h):
        canvas.text((edge[-1][0], foot + 4), label(state.concrete_stress(h)), size=_SMALL, dodge=(1, 0))
    for bar in sorted(loading.bars, key=lambda each: each.layer.depth):
        stress, y = state.steel_stress(bar.layer), bar.layer.depth * scale
        near, far = (axis, y), (axis + _STRESS_ROOM + 4, y)
        canvas.circle(near, 0.8)
        if label(stress) != "0":
            canvas.arrow(*((far, near) if stress > 0 else (near, far)), _FORCE)
        text = f"${bar.symbol}$: {label(stress)}"
        canvas.text((far[0] + 1, y + 1), text, "start", size=_SMALL, colour=ACCENT, dodge=(0, 1))


def curvature_figure(
    notation: Notation, system: System, loading: Loading, marks: Sequence[tuple[str, State]], now: State | None
) -> Canvas:
    canvas, unit = Canvas(notation), system.spoken(MOMENT)

    def point(curvature: float, M: float) -> tuple[float, float]:
        return 1e6 * curvature, M / unit.factor

    points = [point(*pair) for pair in loading.curve()]
    marked = [(name, point(state.curvature, state.M)) for name, state in marks]
    xs, ys = zip((0, 0), *points, *[at for _, at in marked], strict=True)
    plot = Plot(canvas, xs, [*ys, 1.08 * max(ys)], ("1000/$r$, 1/м", f"$M$, {unit.label}"), (120, 52))
    plot.curve(points)
    for name, at in marked:
        x, y = plot.at(*at)
        canvas.circle((x, y), 0.8)
        canvas.text(
            (x + 1.5, y + 4) if at[0] < max(xs) else (x, y - 2.5),
            name,
            "start" if at[0] < max(xs) else "end",
            size=_SMALL,
            colour=INK,
            dodge=(0, -1),
        )
    if now:
        canvas.circle(plot.at(*point(now.curvature, now.M)), 1.7, Pen(0.6, FAULT), "none")
    return canvas


def interaction_figure(notation: Notation, system: System, loading: Loading, M: float | None) -> Canvas:
    canvas, force, moment = Canvas(notation), system.spoken(FORCE), system.spoken(MOMENT)
    curve = model.interaction_curve(loading.cracked, 160)
    xs, ys = curve.M / moment.factor, curve.N / force.factor
    N, load = loading.N / force.factor, (M or 0) / moment.factor
    plot = Plot(canvas, [*xs, load], [*ys, N], (f"$M$, {moment.label}", f"$N$, {force.label}"), (110, 70))
    plot.curve(zip(xs, ys, strict=True))
    if loading.failure:
        plot.curve([(0, N), (loading.failure.M / moment.factor, N)], DASHED)
        plot.mark(loading.failure.M / moment.factor, N, "$M_u$")
    if M is not None or not loading.failure:
        plot.mark(load, N, "нагрузка", FAULT)
    return canvas
