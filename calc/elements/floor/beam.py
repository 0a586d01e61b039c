"""The secondary beam with its bars: what each group of them is, where it lies, and what it carries."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars, Layout, lay_out
from calc.mechanics.section import Flange, Section, Shape
from calc.mechanics.stress_block import Capacity, capacity
from calc.sheet import Sheet, Value

from .brief import Brief
from .envelope import Envelope
from .sections import strengths
from .sizes import Sizes
from .statics import Forces

END_GAP = 10.0
"""From the beam's end to the bars' ends."""
_BENT_IN_PAIRS = 300


def joined(*parts: Bars | None) -> Bars:
    counts: dict[int, int] = {}
    for count, d in (group for part in parts if part for group in part.groups):
        counts[d] = counts.get(d, 0) + count
    return Bars(tuple((counts[d], d) for d in sorted(counts, reverse=True)))


@dataclass(frozen=True)
class SpanBars:
    """Two corner bars run to the supports. The rest bend up in one or two planes; the `near` ones cross a support."""

    straight: Bars
    near: Bars
    far: Bars | None

    @cached_property
    def whole(self) -> Bars:
        return joined(self.straight, self.near, self.far)

    @property
    def bent(self) -> list[Bars]:
        return [self.near, self.far] if self.far else [self.near]

    @staticmethod
    def of(bars: Bars, b: float) -> SpanBars | None:
        """None if they cannot be divided so."""
        corner = next((d for count, d in bars.groups if count >= 2), None)
        rest = [(left, d) for count, d in bars.groups if (left := count - 2 * (d == corner))]
        if corner is None or len(rest) not in (1, 2):
            return None
        (count, d), *other = rest
        if not other and count >= (4 if b >= _BENT_IN_PAIRS else 2):
            count, other = count - count // 2, [(count // 2, d)]
        return SpanBars(Bars.of(2, corner), Bars.of(count, d), Bars.of(*other[0]) if other else None)


@dataclass(frozen=True)
class Cage:
    spans: tuple[SpanBars, SpanBars]
    """Of the end span, and of every inner one."""
    tops: tuple[Bars, Bars]
    over: dict[str, Bars]
    """The straight bars over supports B and C."""
    hats: Bars | None

    def span(self, index: int) -> SpanBars:
        return self.spans[min(index, 1)]

    def top(self, index: int) -> Bars:
        return self.tops[min(index, 1)]

    def at_support(self, support: str) -> Bars:
        return joined(self.over[support], *crossing(self.spans, support))


def crossing(spans: Sequence[SpanBars], support: str) -> tuple[Bars, Bars]:
    """The bent bars that come over a support from the left and from the right."""
    return spans[support != "B"].near, spans[1].near


@dataclass(frozen=True)
class End:
    """One side of a support. Distances there are measured from its face; at the wall, from the bearing's middle."""

    key: str
    place: str
    support: str
    span: int
    is_right: bool
    """It is the right end of its span."""
    Q: Value

    @property
    def at_wall(self) -> bool:
        return self.support == "A"


@dataclass(frozen=True)
class Beam:
    brief: Brief
    sizes: Sizes
    forces: Forces
    a: Value
    bf: Value
    _capacities: dict[tuple[Bars, float, bool], Capacity] = field(default_factory=dict)

    @property
    def spans(self) -> Sequence[Envelope]:
        return self.forces.spans

    @property
    def run_in(self) -> float:
        return self.brief.bearing.value - END_GAP

    @cached_property
    def ends(self) -> dict[str, End]:
        """Those that differ. Support C is reinforced on both sides as its left side needs, which is the worse."""
        forces = self.forces
        ends = [
            End("A", "у опоры А", "A", 0, False, forces.QA),
            End("B_left", "у опоры В слева", "B", 0, True, forces.loaded.QB_left),
            End("B_right", "у опоры В справа", "B", 1, False, forces.QB_right),
            *([End("C", "у опоры С", "C", 1, True, forces.QC)] if forces.QC else []),
        ]
        return {end.key: end for end in ends}

    def ends_of(self, span: int) -> tuple[str, str]:
        return (("A", "B_left"), ("B_right", "C" if self.forces.MC else "B_right"), ("C", "C"))[span]

    def start_of(self, span: int) -> float:
        """From the middle of the bearing on the wall."""
        return sum(each.length + self.sizes.b_main.value for each in self.spans[:span])

    def layout(self, bars: Bars, top: bool) -> Layout:
        """Top bars lie within the slab, and so need no cover at the sides."""
        spacing = self.brief.bending.spacing(self.sizes.h.value, top=top)
        return lay_out(bars, self.sizes.b.value + 2 * spacing.cover_for(bars.thickest) * top, spacing)

    def level(self, bars: Bars, top: bool) -> float:
        """a: as assumed, unless these bars need more."""
        return max(self.a.value, self.layout(bars, top).centroid)

    def section(self, h0: Value, top: bool) -> Section:
        sizes = self.sizes
        return Section(Shape(sizes.b, sizes.h, None if top else Flange(self.bf, sizes.hf)), h0)

    def write_capacity(self, sheet: Sheet, As: Value, h0: Value, top: bool) -> Capacity:
        section = self.section(h0, top)
        return capacity(sheet, section, strengths(self.brief, self.brief.beam, section), As)

    def capacity(self, bars: Bars, top: bool, among: Bars | None = None) -> Capacity:
        """Of these bars, at the level of the whole set that they are `among`."""
        key = (bars, self.level(among or bars, top), top)
        if key not in self._capacities:
            h0 = Value(t.H0, max(self.sizes.h.value - key[1], 1.0))
            self._capacities[key] = self.write_capacity(Sheet(), Value(t.AS, bars.area()), h0, top)
        return self._capacities[key]

    def M_u(self, bars: Bars, top: bool, among: Bars | None = None) -> float:
        return self.capacity(bars, top, among).M_ult.value

    def bar_lines(self, cage: Cage) -> tuple[float, float]:
        """The depths of the top and the bottom row below the top face. A bend rises a round distance between them."""
        top = max(self.a.value, *(self.layout(cage.at_support(key), True).levels[0] for key in cage.over))
        bottom = max(self.a.value, *(self.layout(each.whole, False).levels[0] for each in cage.spans))
        return top, top + max(10 * ((self.sizes.h.value - top - bottom) // 10), 10)
