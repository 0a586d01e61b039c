"""The support zone with its crack and the stirrups that it crosses, and the plot of all inclined sections."""

from __future__ import annotations

import math
from dataclasses import dataclass

from calc.drawing import (
    ACCENT,
    BAR,
    FAULT,
    GREY,
    INK,
    THIN,
    Canvas,
    Pen,
    Plot,
    Point,
    dimension_across,
    dimension_down,
    leader,
)
from calc.mechanics.bars import Bars
from calc.mechanics.inclined import Family
from calc.sheet import Notation, Sheet
from calc.sheet.units import FORCE, LENGTH, System

from ..figures.section import SectionView, whole
from .web import Web

_ROOM = (100.0, 36.0)
_LOWEST = 14.0
_BEARING = 8.0
_CLOSEST = 0.9
_CRACK = Pen(0.6, FAULT)
_CROSSED = Pen(0.6, ACCENT)
_IDLE = Pen(0.25)
_FORCE = Pen(0.45, ACCENT)


@dataclass(frozen=True)
class Crack:
    """The section runs `c` from the support's face, and the crack takes its last `c0`."""

    c: float
    c0: float
    s: float | None = None
    bars: Bars | None = None
    label: str = ""
    theta: float | None = None


class _SideView:
    """The support's inner face is at x = 0, and the top of the member at y = 0."""

    def __init__(self, canvas: Canvas, web: Web, crack: Crack) -> None:
        self.canvas, self.web, self.crack = canvas, web, crack
        h = web.h.value
        length = crack.c + 0.45 * h
        self.scale = min(_ROOM[0] / length, _ROOM[1] / h)
        self.height, self.end = max(h * self.scale, _LOWEST), max(length * self.scale, 30)
        self.bars_y = self.height * web.h0.value / h
        self.top_y = min(self.height - self.bars_y, 0.12 * self.height)
        self.label_level = -9.0 if web.q1 else -4.0
        self.root = ((crack.c - crack.c0) * self.scale, self.height)
        self.tip = (crack.c * self.scale, 0.2 * self.height)

    def crack_at(self, share: float) -> Point:
        """Steep at the bars, flatter under the compressed zone."""
        rise = share + 0.35 * share * (1 - share)
        return self.root[0] + (self.tip[0] - self.root[0]) * share, self.root[1] + (self.tip[1] - self.root[1]) * rise

    def body(self) -> None:
        canvas, end, height, middle = self.canvas, self.end, self.height, self.height / 2
        outline = [(end, 0), (-_BEARING, 0), (-_BEARING, height), (end, height)]
        broken = [(end, middle + 2), (end + 1.5, middle + 1), (end - 1.5, middle - 1), (end, middle - 2)]
        canvas.polygon(outline + broken, None, GREY)
        canvas.path(outline)
        canvas.path([(end, height), *broken, (end, 0)], THIN)
        canvas.line((1 - _BEARING, self.bars_y), (end, self.bars_y), BAR)
        canvas.rectangle((-_BEARING, height), (0, height + 1.4), None, INK)
        canvas.arrow((-_BEARING / 2, height + 12), (-_BEARING / 2, height + 1.6))
        canvas.text((-_BEARING / 2 - 1.5, height + 10), "$Q$", "end")

    def load(self) -> None:
        count = max(2, round(self.end / 9))
        for index in range(count + 1):
            self.canvas.arrow((self.end * index / count, -5), (self.end * index / count, -0.3), THIN, 1.8)
        self.canvas.line((0, -5), (self.end, -5))
        self.canvas.text((-1.5, -3), "$q_1$", "end")

    def stirrups(self, s: float) -> None:
        canvas, (left, _), (right, _) = self.canvas, self.root, self.tip
        pitch = max(s * self.scale, _CLOSEST)
        places = [(index + 0.5) * pitch for index in range(math.ceil((self.end - 2) / pitch - 0.5))]
        crossed = [x for x in places if left <= x <= right]
        canvas.line((1 - _BEARING, self.top_y), (self.end, self.top_y), _IDLE)
        canvas.lines([((x, self.top_y), (x, self.bars_y)) for x in places if x not in crossed], _IDLE)
        canvas.lines([((x, self.top_y), (x, self.bars_y)) for x in crossed], _CROSSED)
        for x in crossed if pitch > 2.5 else ():
            canvas.circle(self.crack_at((x - left) / (right - left)), 0.8, fill=ACCENT)
        above = self.label_level
        if len(places) > 1:
            dimension_across(canvas, places[0], places[1], above, f"$s$ = {whole(s)}", 0, spill=-1)
        if crossed:
            x = crossed[len(crossed) // 2]
            label = "$R_sw$·$A_sw$"
            clear_of_force = x + 6 + canvas.text_width(label) < right
            leader(canvas, (x, self.top_y + 1.5), (x + 4, above - (0 if clear_of_force else 6)), label)

    def bent_bar(self, theta: float) -> None:
        run = (self.bars_y - self.top_y) / math.tan(math.radians(theta))
        start = max(min(self.crack_at(0.4)[0] - run / 2, self.end - run - 1), 2 - _BEARING)
        top, bottom = (start, self.top_y), (min(start + run, self.end), self.bars_y)
        self.canvas.path([(max(start - 6, 1 - _BEARING), self.top_y), top, bottom], BAR)
        low = (top[0] + 0.85 * (bottom[0] - top[0]), top[1] + 0.85 * (bottom[1] - top[1]))
        leader(self.canvas, low, (low[0] + 4, self.height + 5.5), "$A_s,inc$", dodge=(1, 0))

    def section(self) -> None:
        canvas, crack, (x, y) = self.canvas, self.crack, self.tip
        canvas.path([self.crack_at(index / 12) for index in range(13)], _CRACK)
        above = self.label_level
        canvas.arrow((x, above - 3), (x, y), _FORCE)
        canvas.text((x + 1.5, above - 1), "$Q_b$", "start", dodge=(1, 0))
        level = self.height + (12 if crack.theta else 7)
        if crack.c0 < crack.c:
            dimension_across(canvas, self.root[0], x, level, f"$c_0$ = {whole(crack.c0)}", self.height)
            level += 7
        name = "$c$ = $c_0$" if crack.s and crack.c0 >= crack.c else "$c$"
        dimension_across(canvas, 0, x, level, f"{name} = {whole(crack.c)}", self.height)
        canvas.line((x, y), (x, self.height), Pen(0.15, dashes="1.6 1"))
        dimension_down(canvas, 0, self.bars_y, self.end + 8, f"$h_0$ = {whole(self.web.h0.value)}", self.end)


def _cross_section(canvas: Canvas, web: Web, crack: Crack, left: float, height: float) -> None:
    shape = web.section.shape
    view = SectionView(canvas, shape, (26, height))
    axis = left + view.right

    def at(x: float, y: float) -> Point:
        return axis + x * view.scale, y * view.scale

    side = [(width / 2, level) for width, top, bottom in view.strips for level in (top, bottom)]
    canvas.polygon([at(x, y) for x, y in side] + [at(-x, y) for x, y in reversed(side)], fill=GREY)
    b, h = shape.b.value, shape.h.value
    dimension_across(canvas, at(-b / 2, 0)[0], at(b / 2, 0)[0], view.bottom + 7, whole(b), view.bottom)
    dimension_down(canvas, 0, view.bottom, axis + view.right + 7, whole(h), axis + view.right)
    if crack.s is None:
        return
    cover, legs = min(25, 0.15 * b, 0.15 * h), min(crack.bars.count if crack.bars else 2, 12)
    reach = b / 2 - cover
    offsets = [reach * (2 * index / (legs - 1) - 1) for index in range(legs)] if legs > 1 else [0.0]
    ends = [(at(offsets[0], y), at(offsets[-1], y)) for y in (cover, h - cover)]
    canvas.lines([(at(x, cover), at(x, h - cover)) for x in offsets] + ends, Pen(0.45, ACCENT))
    canvas.text((axis, -3), crack.label, dodge=(0, -1))


def _support_zone(notation: Notation, web: Web, crack: Crack) -> Canvas:
    canvas = Canvas(notation)
    view = _SideView(canvas, web, crack)
    view.body()
    if web.q1:
        view.load()
    view.section()
    if crack.s:
        view.stirrups(crack.s)
    if crack.theta:
        view.bent_bar(crack.theta)
    _cross_section(canvas, web, crack, view.end + 15, view.height)
    return canvas


def add_crack_figure(web: Web, crack: Crack) -> None:
    caption = "Наклонная трещина и пересечённые ею хомуты" if crack.s else "Опасное наклонное сечение"
    web.sheet.figure("crack", f"{caption} (размеры в миллиметрах)", lambda n: _support_zone(n, web, crack), main=True)


def _sections(notation: Notation, system: System, family: Family, Q: float, Q_inc: float) -> Canvas:
    length, force, worst, h0 = system.spoken(LENGTH), system.spoken(FORCE), family.worst(), family.h0
    first, last = max(family.law.shortest * h0, min(0.6 * h0, 0.7 * worst.c)), family.law.longest * h0
    # The capacity has a kink or a jump at h0 and at the longest crack.
    corners = [c for c in (h0, h0 * (1 + 1e-9), 2 * h0, worst.c) if first <= c <= last]
    projections = sorted([first + (last - first) * index / 32 for index in range(33)] + corners)
    curve = [(c / length.factor, (family.cut(c).Q + Q_inc) / force.factor) for c in projections]
    demand = Q / force.factor
    canvas = Canvas(notation)
    titles = (f"$c$, {length.label}", f"$Q$, {force.label}")
    plot = Plot(canvas, [0, curve[-1][0]], [0, 1.1 * demand, *(y for _, y in curve)], titles, (110, 50))
    plot.curve(curve)
    plot.curve([(0, demand), (curve[-1][0], demand)], Pen(0.4, dashes="2 1.2"))
    x, y = plot.at(0, demand)
    canvas.text((x + 2, y - 1.5), "$Q$", "start", dodge=(1, 0))
    c, capacity = worst.c / length.factor, (worst.Q + Q_inc) / force.factor
    plot.mark(c, capacity)
    (x, y), below = plot.at(c, capacity), plot.at(c, min(capacity, demand))[1] + 9
    leader(canvas, (x, y), (x + (-4 if x > 55 else 4), below), "опасное сечение")
    return canvas


def add_sections_plot(sheet: Sheet, family: Family, Q: float, Q_inc: float) -> None:
    sheet.figure(
        "sections",
        "Допустимая поперечная сила на опоре в зависимости от проекции сечения",
        lambda notation: _sections(notation, sheet.system, family, Q, Q_inc),
        mention="Сравнение всех наклонных сечений приведено",
    )
