"""Every bar of one secondary beam as it is cut and bent, with its position number."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from calc.drawing import Point
from calc.mechanics.bars import Bars, bar_mass
from calc.norms.grades import SteelGrade

from .arrangement import Arrangement, Plane, round_up
from .beam import END_GAP
from .stirrups import FIRST_STIRRUP

_OPPOSITE = {"B_left": "B_right", "B_right": "B_left", "C": "C"}
_STIRRUP_HOOK = 75
_OPEN_UP_TO = 0.030
"""The live load, in N/mm², above which every stirrup is closed."""


@dataclass(frozen=True)
class Piece:
    """`points` run along the beam from the middle of the wall bearing, and down from the top face."""

    role: str
    """straight, near, far or top, in the span `place`; over or hats, at the support `place`; closed or open."""
    place: int | str
    bars: Bars
    grade: SteelGrade
    points: Sequence[Point]
    repeats: int
    """How many such groups the whole beam has."""
    number: int = 0

    @property
    def d(self) -> int:
        return self.bars.thickest

    @property
    def is_stirrup(self) -> bool:
        return self.role in ("closed", "open")

    @property
    def segments(self) -> list[float]:
        return [5 * round(math.dist(start, end) / 5) for start, end in pairwise(self.points)]

    @property
    def length(self) -> float:
        return sum(self.segments) + 2 * _STIRRUP_HOOK * self.is_stirrup

    @property
    def count(self) -> int:
        return self.bars.count * self.repeats

    @property
    def mass(self) -> float:
        """Of one bar, in kg, rounded as the schedule prints it so that its columns add up."""
        return round(bar_mass(self.d) * self.length / 1000, 2)


@dataclass(frozen=True)
class Run:
    """Stirrups from one position to another, along the beam."""

    start: float
    end: float
    s: float

    @property
    def positions(self) -> list[float]:
        """Without the last one, which begins the next run."""
        return [self.start + index * self.s for index in range(math.ceil(round((self.end - self.start) / self.s, 6)))]


def span_repeats(count: int, span: int) -> int:
    return (2, min(count - 2, 2), count - 4)[span]


def stirrup_runs(plan: Arrangement, span: int) -> list[Run]:
    """On the wall the first run starts within a spacing of the beam's end."""
    beam, hoops = plan.beam, plan.shear.hoops
    left, right = (plan.shear.ends[key].dense for key in beam.ends_of(span))
    origin, length, first = beam.start_of(span), beam.spans[span].length, FIRST_STIRRUP
    if span == 0:
        bearing = beam.brief.bearing.value
        first += bearing / 2 - hoops.s1 * ((bearing + FIRST_STIRRUP - 2 * END_GAP) // hoops.s1)
    if hoops.s2 == hoops.s1 or left + right + hoops.s2 >= length:
        stations, spacings = [first, length - FIRST_STIRRUP], [min(hoops.s1, hoops.s2)]
    else:
        stations, spacings = [first, left, length - right, length - FIRST_STIRRUP], [hoops.s1, hoops.s2, hoops.s1]
    return [Run(origin + a, origin + b, s) for (a, b), s in zip(pairwise(stations), spacings, strict=True)]


def stirrup_positions(plan: Arrangement, span: int) -> list[float]:
    """With one more at the beam's tip."""
    runs = stirrup_runs(plan, span)
    at_tip = 2.5 * END_GAP - plan.beam.brief.bearing.value / 2
    first = [at_tip] if span == 0 and runs[0].start - at_tip >= FIRST_STIRRUP else []
    return [*first, *(x for run in runs for x in run.positions), runs[-1].end]


def closed_from(plan: Arrangement) -> float:
    """Stirrups are open near the wall, where no working bars lie on top."""
    if plan.beam.brief.inputs.value("v_n") > _OPEN_UP_TO * (1 + 1e-9):
        return -math.inf
    return plan.beam.spans[0].length - max(cut.stop for cut in plan.cut_offs("B_left"))


def _half(plan: Arrangement, key: str, role: str) -> list[Point]:
    """One end of a span's bar, from its tip inwards, by distance from that support."""
    beam, node, (top, bottom) = plan.beam, plan.nodes[key], plan.lines
    bars, b_main = plan.cage.span(node.end.span), beam.sizes.b_main.value
    at_end = beam.brief.bearing.value / 2 - beam.run_in
    if role == "straight":
        return [(at_end if node.end.at_wall else -round_up(plan.l_an(bars.straight.thickest)), bottom)]
    if role == "top":
        l_an = round_up(plan.l_an(plan.cage.top(node.end.span).thickest))
        return [(at_end if node.end.at_wall else node.straight_point - l_an, top)]
    plane = node.bends[role == "far"]
    slope, d = [(plane.top, top), (plane.bottom, bottom)], plane.bars.thickest
    if node.end.at_wall:
        leg = plan.wall_leg(d)
        return [*([(at_end, top + leg)] if leg else []), (at_end, top), *slope]
    if role == "far":
        return [(plane.top - plan.tail(d), top), *slope]
    return [(-b_main - plan.cut_offs(_OPPOSITE[key])[0].stop, top), *slope]


def _span_pieces(plan: Arrangement, span: int) -> Iterator[Piece]:
    beam, bars = plan.beam, plan.cage.span(span)
    (left, right), start = beam.ends_of(span), beam.start_of(span)
    end, repeats = start + beam.spans[span].length, span_repeats(beam.brief.lengthwise.count, span)
    groups = {"straight": bars.straight, "near": bars.near, "far": bars.far, "top": plan.cage.top(span)}
    for role, group in groups.items():
        if group:
            points = [(start + x, y) for x, y in _half(plan, left, role)]
            points += [(end - x, y) for x, y in reversed(_half(plan, right, role))]
            yield Piece(role, span, group, beam.brief.beam.steel.grade, points, repeats)


def _support_pieces(plan: Arrangement, support: str) -> Iterator[Piece]:
    beam, (top, bottom), grade = plan.beam, plan.lines, plan.beam.brief.beam.steel.grade
    span, keys = (0, ("B_left", "B_right")) if support == "B" else (1, ("C", "C"))
    left, right = beam.start_of(span) + beam.spans[span].length, beam.start_of(span + 1)
    repeats = 2 if support == "B" else beam.brief.lengthwise.count - 3
    hats: Plane | None = plan.nodes[keys[0]].hats
    if hats:
        foot, level = hats.bottom + plan.tail(hats.bars.thickest), bottom - hats.bottom
        half = [(foot, bottom), (hats.bottom, bottom), (0.0, level)]
        points = [(left - x, y) for x, y in half] + [(right + x, y) for x, y in reversed(half)]
        yield Piece("hats", support, hats.bars, grade, points, repeats)
    before, after = (plan.cut_offs(key)[1].stop for key in keys)
    yield Piece("over", support, plan.cage.over[support], grade, [(left - before, top), (right + after, top)], repeats)


def stirrup_size(plan: Arrangement) -> tuple[float, float]:
    """Inside it: the width and the height."""
    beam, cage = plan.beam, plan.cage
    below = min(beam.layout(each.whole, False).cover for each in cage.spans)
    above = min(beam.layout(cage.at_support(key), True).cover for key in cage.over)
    return beam.sizes.b.value - 2 * below, beam.sizes.h.value - below - above


def _stirrup_pieces(plan: Arrangement) -> Iterator[Piece]:
    hoops, (width, height), count = plan.shear.hoops, stirrup_size(plan), plan.beam.brief.lengthwise.count
    boundary, counts = closed_from(plan), {"closed": 0, "open": 0}
    for span in range(len(plan.beam.spans)):
        for x in stirrup_positions(plan, span):
            counts["closed" if span or x >= boundary else "open"] += span_repeats(count, span)
    cup = [(0.0, 0.0), (0.0, height), (width, height), (width, 0.0)]
    for role, points in (("closed", [*cup, cup[0]]), ("open", cup)):
        if counts[role]:
            yield Piece(role, "", Bars.of(1, hoops.d), hoops.grade, points, counts[role])


def cut_pieces(plan: Arrangement) -> list[Piece]:
    """Along the beam. Bars of one shape share a number."""
    pieces: list[Piece] = []
    for span, support in zip(range(len(plan.beam.spans)), "BC ", strict=False):
        pieces += _span_pieces(plan, span)
        pieces += _support_pieces(plan, support) if support in plan.cage.over else ()
    numbers: dict[tuple[object, ...], int] = {}
    return [
        replace(piece, number=numbers.setdefault((piece.role, piece.d, *piece.segments), len(numbers) + 1))
        for piece in [*pieces, *_stirrup_pieces(plan)]
    ]


def number_of(pieces: Sequence[Piece], role: str, place: int | str) -> int:
    return next(piece.number for piece in pieces if (piece.role, piece.place) == (role, place))
