"""Which inclined section carries the least shear. Plain numbers, in N and mm; the steps are written elsewhere."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

LONGEST_CRACK = 2.0
"""In h0. Stirrups are counted over no greater length."""


@dataclass(frozen=True)
class Law:
    """The range of the projection c in h0, and how a norm counts the stirrups within it."""

    shortest: float
    longest: float
    stirrup_share: float = 1.0
    balanced_crack: bool = False
    """The crack is as long as makes concrete and stirrups carry equal shares, and not as long as the section."""


class Cut(NamedTuple):
    """An inclined section, its crack, and the shear at the support that exhausts it."""

    c: float
    c0: float
    Q: float

    @property
    def follows_crack(self) -> bool:
        return self.c0 >= self.c


@dataclass(frozen=True)
class Family:
    """Every inclined section that starts at one support."""

    law: Law
    h0: float
    Mb: float
    q_sw: float
    q1: float = 0.0

    def __post_init__(self) -> None:
        if self.Mb <= 0 or self.q_sw <= 0:
            raise ArithmeticError("concrete and stirrups must both resist")

    def cut(self, c: float) -> Cut:
        c0 = min(c, LONGEST_CRACK * self.h0)
        if self.law.balanced_crack:
            c0 = min(c0, max(math.sqrt(self.Mb / self.q_sw), self.h0 if c > self.h0 else 0))
        return Cut(c, c0, self.Mb / c + self.law.stirrup_share * self.q_sw * c0 + self.q1 * c)

    def worst(self) -> Cut:
        """Q(c) is convex between its kinks, and jumps up past h0, so the least is at one of three points."""
        shortest, longest = self.law.shortest * self.h0, self.law.longest * self.h0
        along_crack = math.sqrt(self.Mb / (self.law.stirrup_share * self.q_sw + self.q1))
        past_crack = math.sqrt(self.Mb / self.q1) if self.q1 else longest
        cuts = [self.cut(min(max(c, shortest), longest)) for c in (along_crack, past_crack, self.h0)]
        return min(cuts, key=lambda cut: cut.Q)


def family_carrying(Q: float, law: Law, h0: float, Mb: float, q1: float, weakest: float) -> Family:
    """The family with the least q_sw, from `weakest` up, whose every section carries Q."""

    def carries(q_sw: float) -> bool:
        return Family(law, h0, Mb, q_sw, q1).worst().Q >= Q

    low = high = weakest
    while not carries(high):
        low, high = high, 2 * high
    while high - low > 1e-11 * high:
        middle = (low + high) / 2
        low, high = (low, middle) if carries(middle) else (middle, high)
    return Family(law, h0, Mb, high, q1)
