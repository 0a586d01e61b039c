"""Where bars bend and stop, and the diagram of materials that follows. Plain numbers; `diagram` writes them out."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise, product

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars
from calc.norms.topics.anchorage import Bond
from calc.sheet import Sheet, Value

from ..anchorage.lengths import anchorage_length, extension
from ..shear import terms as v
from .beam import Beam, Cage, End, crossing, joined
from .envelope import Curve, Envelope, along
from .stirrups import Shear

HAT_DROP = 50.0
"""Hat bars lie under the top row."""
FIRST_BEND = 50.0
"""From the face of the wall."""
_STEP = 50
_SAMPLES = 8


def round_up(length: float, module: int = 10) -> float:
    return module * math.ceil(round(length / module, 6))


@dataclass(frozen=True)
class Plane:
    """Distances from the support: to the upper end of the slope, and to its lower end."""

    bars: Bars
    top: float
    bottom: float


@dataclass(frozen=True)
class CutOff:
    bars: Bars
    point: float
    """Where the bars are no longer needed."""
    Q: float
    q_sw: float
    Q_inc: float
    W: float
    l_an: float

    @property
    def run_on(self) -> float:
        return round_up(max(self.W, self.l_an))

    @property
    def stop(self) -> float:
        return self.point + self.run_on


@dataclass(frozen=True)
class Section:
    """A point of the diagram with the moment there and the capacity there."""

    x: float
    M: float
    M_u: float

    @property
    def share(self) -> float:
        return self.M / self.M_u


@dataclass(frozen=True)
class Node:
    """The bars on one side of a support."""

    end: End
    hats: Plane | None
    bends: Sequence[Plane]
    """Of the span's bars, from the support outwards."""
    below: Curve
    above: Curve
    """The diagram of materials on each face, by distance from the support, as far as it changes."""
    visitor_point: float
    straight_point: float
    """The theoretical cut-offs of the bars bent up from the next span, and of the straight ones."""
    margin: float
    """The least distance from a bend's start to the section that uses its bar fully."""

    @property
    def planes(self) -> list[Plane]:
        return [self.hats, *self.bends] if self.hats else list(self.bends)

    @property
    def widest_gap(self) -> float:
        return max((after.top - before.bottom for before, after in pairwise(self.planes)), default=0.0)


def worst_section(diagram: Curve, span: Envelope, top: bool, from_right: bool = False) -> Section:
    """Where the envelope comes nearest to the diagram, on either side of each of its steps."""
    hogging = span.hogging_from(from_right)
    kinks = [x for x, _ in hogging] if top else [span.length - span.peak[0] if from_right else span.peak[0]]
    worst = Section(0.0, 0.0, 1.0)
    for (x1, M1), (x2, M2) in pairwise(diagram):
        if x2 > x1:
            count = 1 if top or M1 == M2 else _SAMPLES
            for x in [x1 + (x2 - x1) * i / count for i in range(count + 1)] + [x for x in kinks if x1 < x < x2]:
                M = along(hogging, x) if top else span.sagging(span.length - x if from_right else x)
                M_u = M1 + (M2 - M1) * (x - x1) / (x2 - x1)
                if worst.share * M_u < M:
                    worst = Section(x, M, M_u)
    return worst


@dataclass(frozen=True)
class Arrangement:
    beam: Beam
    cage: Cage
    shear: Shear
    _anchorages: dict[tuple[int, bool], float] = field(default_factory=dict)

    @cached_property
    def lines(self) -> tuple[float, float]:
        return self.beam.bar_lines(self.cage)

    @property
    def rise(self) -> float:
        return self.lines[1] - self.lines[0]

    @cached_property
    def half_h0(self) -> float:
        return (self.beam.sizes.h.value - self.beam.a.value) / 2

    def l_an(self, d: int, compressed: bool = False) -> float:
        """`compressed` is said of the concrete."""
        if (d, compressed) not in self._anchorages:
            brief, bond = self.beam.brief, Bond("tension-in-compressed" if compressed else "tension")
            length = anchorage_length(Sheet(), brief.anchorage, brief.concrete, brief.beam.steel, Value(t.D, d), bond)
            self._anchorages[d, compressed] = length.value
        return self._anchorages[d, compressed]

    def bend_zone(self, end: End) -> float:
        """The length over which concrete and stirrups are not enough."""
        shear = self.shear.ends[end.key]
        return max(end.Q.value - shear.Q_swb, 0.0) / self.beam.forces.loaded.q.value if shear.Q_inc else 0.0

    def visitors(self, end: End) -> Bars:
        left, right = crossing(self.cage.spans, end.support)
        return right if end.key == "B_left" else left

    @cached_property
    def nodes(self) -> dict[str, Node]:
        return {key: self._best_node(end) for key, end in self.beam.ends.items()}

    def _best_node(self, end: End) -> Node:
        """The first spacing of the planes that breaks no rule, or else the one that breaks fewest."""
        tried = []
        # With no hat bars to leave room for, the first bend may start as near the support as the rule allows.
        for close, gap in product((False,) if self.cage.hats else (True, False), self._gaps()):
            node = self._node(end, gap, close)
            if not (faults := self._faults(node)):
                return node
            tried.append((faults, node))
        return min(tried, key=lambda entry: entry[0])[1]

    def _gaps(self) -> Iterator[float]:
        """Between one plane and the next. Below zero, their slopes overlap along the beam."""
        yield from range(_STEP, int(self.shear.hoops.s1) + 1, _STEP)
        yield from range(0, -int(self.rise) - _STEP, -_STEP)

    def _faults(self, node: Node) -> int:
        span, right = self.beam.spans[node.end.span], node.end.is_right
        return sum(
            (
                worst_section(node.below, span, False, right).share > 1,
                worst_section(node.above, span, True, right).share > 1,
                node.margin < self.half_h0,
                node.bends[-1].bottom < self.bend_zone(node.end),
            )
        )

    def _node(self, end: End, gap: float, close: bool) -> Node:
        beam, bars, rise = self.beam, self.cage.span(end.span), self.rise
        span, hats = beam.spans[end.span], None
        if end.at_wall:
            start = beam.brief.bearing.value / 2 + FIRST_BEND
        else:
            hat_rise = max(rise - HAT_DROP, rise / 2)
            hats = Plane(self.cage.hats, 0.0, hat_rise) if self.cage.hats else None
            start = max(round_up(self.half_h0), 0 if close else hat_rise + gap)
        bends = [Plane(bars.near, start, start + rise)]
        if bars.far:
            start += max(rise + gap, 2 * _STEP)
            bends.append(Plane(bars.far, start, start + rise))

        # The slopes may overlap, so each plane's share of the capacity is added on its own ramp.
        levels = [beam.M_u(joined(bars.straight, *bars.bent[:n]), False, bars.whole) for n in range(len(bends) + 1)]
        ramps = [[(p.top, 0.0), (p.bottom, high - low)] for p, (low, high) in zip(bends, pairwise(levels), strict=True)]
        stations = sorted({0.0, *(x for ramp in ramps for x, _ in ramp)})
        below = [(x, levels[0] + sum(along(ramp, x) for ramp in ramps)) for x in stations]
        used = [span.sagging_reaches(M) for M in (*levels[1:-1], math.inf)]
        if end.is_right:
            used = [span.length - (2 * span.peak[0] - x) for x in used]
        margins = [x - plane.bottom for x, plane in zip(used, bends, strict=True)]

        top = beam.M_u(self.cage.top(end.span), True)
        if end.at_wall:
            return Node(end, None, bends, below, [(0.0, top)], 0.0, 0.0, min(margins))
        straight, whole, near = self.cage.over[end.support], self.cage.at_support(end.support), bends[0]
        full, with_visitors, alone = (
            beam.M_u(each, True, whole) for each in (whole, joined(straight, self.visitors(end)), straight)
        )
        first = max(near.bottom, round_up(span.hogging_falls(max(alone, top), end.is_right)))
        last = max(first, round_up(span.hogging_falls(top, end.is_right)))
        first, last = (min(x, max(span.length / 2, near.bottom)) for x in (first, last))
        above = [(0.0, full), (near.top, full), (near.bottom, with_visitors), (first, with_visitors), (first, alone)]
        return Node(end, hats, bends, below, [*above, (last, alone), (last, top)], first, last, min(*margins, near.top))

    def diagram(self, span: int, top: bool) -> Curve:
        """Along a whole span, from its left end."""
        nodes = (self.nodes[key] for key in self.beam.ends_of(span))
        left, right = (node.above if top else node.below for node in nodes)
        length = self.beam.spans[span].length
        return [*left, *((length - x, M) for x, M in reversed(right))]

    def cut_offs(self, key: str) -> tuple[CutOff, CutOff]:
        """Of the bars from the next span, and of the straight ones."""
        return self._cut_offs[key]

    @cached_property
    def _cut_offs(self) -> dict[str, tuple[CutOff, CutOff]]:
        return {
            key: (
                self._cut_off(node, self.visitors(node.end), node.visitor_point),
                self._cut_off(node, self.cage.over[node.end.support], node.straight_point),
            )
            for key, node in self.nodes.items()
            if not node.end.at_wall
        }

    def _cut_off(self, node: Node, bars: Bars, point: float) -> CutOff:
        """Bends help if a plane lies beyond the point. A bar that outruns the close stirrups takes the sparse."""
        shear, (dense, sparse) = self.shear.ends[node.end.key], self.shear.q_sw
        Q = max(node.end.Q.value - self.beam.forces.loaded.q.value * point, 0.0)
        Q_inc = shear.Q_inc if any(plane.top + plane.bottom >= 2 * point for plane in node.planes) else 0.0
        q_sw, W = dense, self.extension(Sheet(), Q, dense, bars.thickest, Q_inc).value
        if point + W > shear.dense and sparse < dense:
            q_sw, W = sparse, self.extension(Sheet(), Q, sparse, bars.thickest, Q_inc).value
        return CutOff(bars, point, Q, q_sw, Q_inc, W, self.l_an(bars.thickest))

    def extension(self, sheet: Sheet, Q: float, q_sw: float, d: int, Q_inc: float) -> Value:
        bends = Value(v.Q_INC, Q_inc) if Q_inc else None
        return extension(sheet, self.beam.brief.anchorage, Value(t.Q, Q), Value(v.Q_SW, q_sw), Value(t.D, d), bends)

    def tail(self, d: int) -> float:
        """The straight end of a bent bar that stops inside the beam."""
        return round_up(max(0.8 * self.l_an(d), 20 * d))

    def wall_leg(self, d: int) -> float:
        """How far a bent bar turns down at the beam's end, to make up its anchorage."""
        missing = self.l_an(d, compressed=True) - self.beam.run_in
        # A bend that carries no shear is anchored by its slope, and gets only the shortest leg.
        leg = max(missing, 10 * d) if self.cage.hats else 10 * d
        return min(round_up(leg), self.rise) if missing > 0 else 0.0
