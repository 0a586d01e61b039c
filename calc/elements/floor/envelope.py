"""The envelope of moments in a continuous secondary beam, with the forces redistributed: M = β·q·l²."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

Curve = Sequence[tuple[float, float]]

BETA_END_SPAN, BETA_INNER_SPAN, BETA_B, BETA_C = 0.091, 0.0625, 0.0715, 0.0625
# x/l and β
END_SAGGING = ((0, 0), (0.2, 0.065), (0.4, 0.090), (0.425, BETA_END_SPAN), (0.6, 0.075), (0.8, 0.020), (0.85, 0))
INNER_SAGGING = ((0.15, 0), (0.2, 0.018), (0.4, 0.058), (0.5, BETA_INNER_SPAN), (0.6, 0.058), (0.8, 0.018), (0.85, 0))

LEAST_RATIO, GREATEST_RATIO = 0.5, 5.0
# By v/g: β at points 6, 7, 8, 9, 11 and 12, then how far hogging reaches into the end span, as x0/l.
_HOGGING = {
    0.5: (-0.010, +0.022, +0.024, -0.004, -0.003, +0.028, 0.167),
    1.0: (-0.020, +0.016, +0.009, -0.014, -0.013, +0.013, 0.200),
    1.5: (-0.026, -0.003, +0.000, -0.020, -0.019, +0.004, 0.228),
    2.0: (-0.030, -0.009, -0.006, -0.024, -0.023, -0.003, 0.250),
    2.5: (-0.033, -0.012, -0.009, -0.027, -0.025, -0.006, 0.270),
    3.0: (-0.035, -0.016, -0.014, -0.029, -0.028, -0.010, 0.285),
    3.5: (-0.037, -0.019, -0.017, -0.031, -0.029, -0.013, 0.304),
    4.0: (-0.038, -0.021, -0.018, -0.032, -0.030, -0.015, 0.314),
    4.5: (-0.039, -0.022, -0.020, -0.033, -0.032, -0.016, 0.324),
    5.0: (-0.040, -0.024, -0.021, -0.034, -0.033, -0.018, 0.333),
}


def along(curve: Curve, x: float) -> float:
    """A broken line, level beyond its ends."""
    index = bisect_right(curve, x, key=lambda point: point[0])
    if index in (0, len(curve)):
        return curve[-1 if index else 0][1]
    (x1, y1), (x2, y2) = curve[index - 1], curve[index]
    return y1 + (y2 - y1) * (x - x1) / (x2 - x1)


@dataclass(frozen=True)
class Hogging:
    """β by the number of the point, and x0/l."""

    beta: dict[int, float]
    reach: float

    @staticmethod
    def at(ratio: float) -> Hogging:
        *betas, reach = (along([(v, row[column]) for v, row in _HOGGING.items()], ratio) for column in range(7))
        return Hogging(dict(zip((6, 7, 8, 9, 11, 12), betas, strict=True)), reach)


@dataclass(frozen=True)
class Envelope:
    """One span, x from its left end. Both branches are magnitudes; `hogging` goes below zero where it sags."""

    length: float
    q: float
    ordinates: Curve
    """The table of the sagging branch."""
    hogging: Curve

    @property
    def peak(self) -> tuple[float, float]:
        share, beta = max(self.ordinates, key=lambda point: point[1])
        return share * self.length, beta * self.q * self.length**2

    def sagging(self, x: float) -> float:
        """The parabola through the table's points. Chords alone would cut the true curve."""
        peak_x, peak = self.peak
        half = self.ordinates[-1][0] * self.length - peak_x
        chord = along(self.ordinates, x / self.length) * self.q * self.length**2
        return max(chord, peak * (1 - ((x - peak_x) / half) ** 2))

    def sagging_reaches(self, M: float) -> float:
        """How far from the left end the sagging branch first comes to M; the peak if it never does."""
        peak_x, peak = self.peak
        half = self.ordinates[-1][0] * self.length - peak_x
        return float(peak_x - half * max(0.0, 1 - M / peak) ** 0.5)

    def hogging_from(self, right: bool) -> Curve:
        return [(self.length - x, M) for x, M in reversed(self.hogging)] if right else self.hogging

    def hogging_falls(self, M: float, right: bool) -> float:
        """How far from one end the hogging branch has fallen to M; the middle of the span if it has not by then."""
        curve = self.hogging_from(right)
        if curve[0][1] <= M:
            return 0.0
        crossings = (x1 + (x2 - x1) * (M1 - M) / (M1 - M2) for (x1, M1), (x2, M2) in pairwise(curve) if M2 <= M)
        return min(next(crossings, self.length), self.length / 2)


def envelopes(count: int, l1: float, l2: float, q: float, MB: float, MC: float, table: Hogging) -> list[Envelope]:
    """The spans that differ, of a beam that has `count`: the first, the second, and the third if there are five."""

    def inner(left: float, points: tuple[int, int, int, int], right: float) -> Envelope:
        moments = [left, *(-table.beta[point] * q * l2**2 for point in points), right]
        return Envelope(l2, q, INNER_SAGGING, [(index * l2 / 5, M) for index, M in enumerate(moments)])

    first = Envelope(l1, q, END_SAGGING, [(0, 0), (l1 * (1 - table.reach), 0), (l1, MB)])
    if count == 3:
        return [first, inner(MB, (6, 7, 7, 6), MB)]
    return [first, inner(MB, (6, 7, 8, 9), MC), inner(MC, (11, 12, 12, 11), MC)][: 2 if count == 4 else 3]
