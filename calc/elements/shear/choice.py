"""Diameters and spacings of stirrups that meet a required intensity, the most sensible first."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from calc.mechanics.bars import Bars
from calc.norms.topics.shear import Stirrups
from calc.sheet import Value

from . import terms as v
from .member import SPACINGS, THICKEST_STIRRUP, Member
from .span import carried_past_zone
from .web import strip_capacity

_HANDY_SPACING = 100
_TWO_LEGS_BELOW = 350
_WIDTH_PER_HOOP = 400
_LONGEST_ZONE = 1 / 3
"""Of the span. A longer support zone is not worth a second spacing."""


def usual_legs(b: float) -> int:
    if b < 100:
        return 1
    return 2 if b < _TWO_LEGS_BELOW else 2 * max(2, math.ceil(b / _WIDTH_PER_HOOP))


def spacings_up_to(limit: float) -> list[float]:
    """Round ones, the widest first. A very thin member gets a multiple of 10 mm."""
    usual = [float(s) for s in SPACINGS if s <= limit * (1 + 1e-9)]
    return usual or [s for s in (40.0, 30.0) if s <= limit][:1]


def span_spacings(member: Member, stirrups: Stirrups, limit: float) -> list[float]:
    """For the middle part, the best first: the widest that keeps the support zone short, or else the support's own."""
    web, Q, s, span = member.web, member.Q, stirrups.s.value, member.inputs.optional("span")
    allowed = spacings_up_to(limit)
    # Without the span or the load, the zone is taken to end where a uniform load has halved the shear.
    at_end_of_zone = Q.value - web.q1.value * span.value * _LONGEST_ZONE if web.q1 and span else Q.value / 2
    fitting = [
        each
        for each in allowed
        if each > s and carried_past_zone(web.trial(), Q, replace(stirrups, s=Value(v.S_SPAN, each))) >= at_end_of_zone
    ]
    return [*fitting, s if s <= limit * (1 + 1e-9) else next(iter(allowed), limit)]


@dataclass(frozen=True)
class Proposal:
    """`bars` is None where the student gave an area."""

    bars: Bars | None
    area: float
    s: float


@dataclass(frozen=True)
class Chooser:
    member: Member
    legs: int
    q_sw_req: float
    widest: float

    @cached_property
    def usual_bars(self) -> list[Bars]:
        diameters, thinnest = self.member.inputs.steel_grade("stirrup_steel").diameters, self.member.thinnest_stirrup
        sets = [Bars.of(self.legs, d) for d in diameters if thinnest <= d <= THICKEST_STIRRUP]
        return [bars for bars in sets if sum(bars.diameters) < self.member.web.b.value]

    def spacings(self, bars: Bars | None, area: float, own: float | None = None) -> Iterator[float]:
        """Those at which these legs are enough. The compressed strip counts if closer stirrups can save it."""
        web = self.member.web.trial()
        steel, Rsw = self.member.stirrup_steel(web.sheet, bars)
        strong = Rsw.value * area / self.q_sw_req if self.q_sw_req else math.inf
        candidates = [own] if own else spacings_up_to(self.widest)
        for s in (s for s in candidates if s <= strong * (1 + 1e-9)):
            stirrups = Stirrups(steel, Value(v.STIRRUPS, area), Value(v.S, s))
            if not self.strip_needs_stirrups or strip_capacity(web, stirrups) >= self.member.Q:
                yield s

    @cached_property
    def strip_needs_stirrups(self) -> bool:
        web, Q = self.member.web.trial(), self.member.Q
        if strip_capacity(web) >= Q:
            return False
        solid = Value(v.STIRRUPS, web.b.value * _HANDY_SPACING)
        steel, _ = self.member.stirrup_steel(web.sheet, None)
        return strip_capacity(web, Stirrups(steel, solid, Value(v.S, _HANDY_SPACING))) >= Q

    def proposals(self, own_s: float | None = None) -> list[Proposal]:
        """Each diameter at its widest spacing, by the steel that it takes. Crowded stirrups come last."""
        found = []
        for bars in self.usual_bars:
            if (s := next(self.spacings(bars, bars.area(), own_s), None)) is not None:
                found.append(Proposal(bars, bars.area(), s))
        return sorted(found, key=lambda each: (each.s < self.handy, round(each.area / each.s, 6), each.area))

    @cached_property
    def handy(self) -> float:
        """Stirrups closer than this are crowded."""
        return min([_HANDY_SPACING, *spacings_up_to(self.widest)[:1]])
