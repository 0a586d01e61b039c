"""Which longitudinal bars to take. The bars of the spans and of the supports are chosen together."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, product
from operator import itemgetter

from calc.mechanics.bars import Bars, bar_area
from calc.sheet import Value

from .beam import Beam, Cage, SpanBars, crossing, joined
from .envelope import along

MOST_DIAMETERS = 3
_THINNEST = 10
_THICKEST = 28
_MOST_BARS = 8
_TRIED = 7
_DUCTILE_XI = 0.4


@dataclass(frozen=True)
class Need:
    M: Value
    As: Value


def thinnest_working(h: float) -> int:
    return 12 if h >= 400 else _THINNEST


def working_diameters(spans: Iterable[SpanBars], over: Iterable[Bars]) -> set[int]:
    return {d for bars in (*(each.whole for each in spans), *over) for _, d in bars.groups}


@dataclass(frozen=True)
class BarChoice:
    beam: Beam
    needs: Mapping[str, Need]
    """By section: 1, 2, B, C and top."""
    own: bool
    """Whether the student's bars are taken."""

    @cached_property
    def diameters(self) -> list[int]:
        return [d for d in self.beam.brief.beam.steel.grade.diameters if _THINNEST <= d <= _THICKEST]

    @cached_property
    def working(self) -> list[int]:
        return [d for d in self.diameters if d >= thinnest_working(self.beam.sizes.h.value)]

    def _typed(self, name: str) -> Bars | None:
        inputs, grade = self.beam.brief.inputs, self.beam.brief.beam.steel.grade
        bars = inputs.bars(name) if self.own else None
        if bars and any(d < _THINNEST or d not in grade.diameters for _, d in bars.groups):
            sizes = ", ".join(str(d) for d in grade.diameters if d >= _THINNEST)
            raise inputs.refusal(name, f"Для балки подходят стержни класса {grade.name} диаметром {sizes} мм.")
        if bars and bars.count > _MOST_BARS:
            raise inputs.refusal(name, f"В такой балке ставят не более {_MOST_BARS} стержней.")
        return bars

    def _typed_straight(self, name: str) -> Bars | None:
        bars = self._typed(name)
        if bars and (bars.groups[1:] or bars.count < 2):
            raise self.beam.brief.inputs.refusal(name, "Нужны хотя бы два стержня одного диаметра, например 2Ø16.")
        return bars

    def _typed_span(self, key: str) -> SpanBars | None:
        bars = self._typed(f"bars_{key}")
        divided = SpanBars.of(bars, self.beam.sizes.b.value) if bars else None
        if bars and divided is None:
            raise self.beam.brief.inputs.refusal(
                f"bars_{key}",
                "Нужны два одинаковых угловых стержня и хотя бы один отгибаемый, например 3Ø16 или 2Ø20 + 2Ø18.",
            )
        return divided

    def carries(self, bars: Bars, key: str) -> bool:
        need, top = self.needs[key], key not in ("1", "2")
        return bars.area() >= need.As.value and self.beam.M_u(bars, top) >= need.M.value

    @cached_property
    def span_options(self) -> dict[str, list[SpanBars]]:
        """Sets that lie in one row and carry a span's moment, the lightest first."""
        beam, b = self.beam, self.beam.sizes.b.value
        sets = sorted(
            (
                joined(Bars.of(2, corner), Bars.of(count, bent))
                for index, corner in enumerate(self.working)
                for bent in self.working[max(index - 2, 0) : index + 1]
                for count in ((2, 4) if b >= 300 else (1, 2))
            ),
            key=Bars.area,
        )

        def sound(key: str) -> Iterator[SpanBars]:
            for bars in sets:
                if self.carries(bars, key) and len(beam.layout(bars, False).rows) == 1:
                    yield from filter(None, [SpanBars.of(bars, b)])

        return {key: list(islice(sound(key), _TRIED)) for key in "12"}

    def support_options(self, spans: Sequence[SpanBars], key: str) -> Iterator[Bars]:
        bent = crossing(spans, key)
        missing = self.needs[key].As.value - sum(map(Bars.area, bent))
        for bars in islice((Bars.of(2, d) for d in self.working if 2 * bar_area(d) >= missing), 4):
            whole = joined(bars, *bent)
            if self.beam.layout(whole, True).fits and self.carries(whole, key) and self._outlasts(bars, bent, key):
                yield bars

    def _outlasts(self, straight: Bars, bent: tuple[Bars, Bars], key: str) -> bool:
        """Whether enough is left on each side where that span's own bars have bent down, two slopes from the face."""
        beam, whole = self.beam, joined(straight, *bent)
        reach = 2 * (beam.sizes.h.value - 2 * beam.a.value)
        sides = [(0, True, bent[1]), (1, False, bent[0])] if key == "B" else [(1, True, bent[1])]
        return all(
            beam.M_u(joined(straight, visitors), True, whole) >= along(beam.spans[span].hogging_from(right), reach)
            for span, right, visitors in sides
        )

    def top_options(self, key: str) -> list[Bars]:
        pairs = [Bars.of(2, d) for d in self.diameters]
        enough = (bars for bars in pairs if key not in self.needs or self.carries(bars, key))
        return list(islice(enough, 3)) or pairs[-1:]

    def hat_options(self) -> list[Bars]:
        return [Bars.of(2, d) for d in self.working[:3]]

    def _over(self, spans: Sequence[SpanBars], key: str, taken: Iterable[Bars]) -> Bars:
        """The thinnest straight bars that suffice, if possible of a diameter that the beam has room for."""
        first = self._typed_straight(f"bars_{key}")
        for bars in () if first else self.support_options(spans, key):
            first = first or bars
            if len(working_diameters(spans, [*taken, bars])) <= MOST_DIAMETERS:
                return bars
        return first or Bars.of(2, self.working[-1])

    def _completed(self, spans: Sequence[SpanBars]) -> tuple[float, dict[str, Bars]]:
        """The cost of the whole, in mm² of steel with fines for its faults, and the straight bars over the supports."""
        beam, over, fine = self.beam, dict[str, Bars](), 0.0
        for key in filter(self.needs.__contains__, "BC"):
            over[key] = self._over(spans, key, over.values())
            whole = joined(over[key], *crossing(spans, key))
            xi = beam.capacity(whole, True).x / (beam.sizes.h.value - beam.level(whole, True))
            fine += 1e5 * (not self.carries(whole, key)) + 5e3 * max(xi - _DUCTILE_XI, 0)
            fine += 1e4 * (not self._outlasts(over[key], crossing(spans, key), key))
            fine += 150 * (len(beam.layout(whole, True).rows) - 1)
        fine += 1e4 * (len(working_diameters(spans, over.values())) > MOST_DIAMETERS)
        return fine + self._span_cost(spans) + 0.5 * sum(map(Bars.area, over.values())), over

    def _span_cost(self, spans: Sequence[SpanBars]) -> float:
        """Two planes of bends follow the envelope better than one; a thick corner bar needs anchors on the wall."""
        steel = sum(each.whole.area() * (1 if each.far else 1.05) for each in spans)
        return steel + 300 * (10 * spans[0].straight.thickest > self.beam.run_in)

    def _least_cost(self, spans: Sequence[SpanBars]) -> float:
        """A bound from below, which spares trying most pairs."""
        supports = filter(self.needs.__contains__, "BC")
        missing = (self.needs[key].As.value - sum(map(Bars.area, crossing(spans, key))) for key in supports)
        return self._span_cost(spans) + 0.5 * sum(missing)

    def cage(self) -> Cage | None:
        """None if no bars carry a span's moment in one row."""
        first, second = ([typed] if (typed := self._typed_span(key)) else self.span_options[key] for key in "12")
        lowest, best = math.inf, None
        for bound, pair in sorted(((self._least_cost(p), p) for p in product(first, second)), key=itemgetter(0)):
            if bound >= lowest:
                break
            cost, straight = self._completed(pair)
            if cost < lowest:
                lowest, best = cost, (pair, straight)
        if best is None:
            return None
        spans, over = best
        tops = (
            self._typed_straight("top_1") or self.top_options("")[0],
            self._typed_straight("top_2") or self.top_options("top")[0],
        )
        hats = (
            (self._typed_straight("hats") or self.hat_options()[0]) if self.beam.brief.shear.counts_bent_bars else None
        )
        return Cage(spans, tops, over, hats)
