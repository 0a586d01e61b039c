"""Which longitudinal bars to take. The bars of the spans and of the supports are chosen together."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from calc.mechanics.bars import Bars
from calc.sheet import Value

from .beam import Beam, Cage, SpanBars, crossing, joined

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

    def span_options(self, key: str) -> list[SpanBars]:
        """Sets that lie in one row and carry the moment, the lightest first."""
        beam, b = self.beam, self.beam.sizes.b.value
        sets = [
            joined(Bars.of(2, corner), Bars.of(count, bent))
            for index, corner in enumerate(self.working)
            for bent in self.working[max(index - 2, 0) : index + 1]
            for count in ((2, 4) if b >= 300 else (1, 2))
        ]
        options: list[SpanBars] = []
        for bars in sorted(sets, key=Bars.area):
            if len(options) < _TRIED and len(beam.layout(bars, False).rows) == 1 and self.carries(bars, key):
                options += filter(None, [SpanBars.of(bars, b)])
        return options

    def support_options(self, spans: Sequence[SpanBars], key: str) -> list[Bars]:
        bent, options = crossing(spans, key), list[Bars]()
        for bars in (Bars.of(2, d) for d in self.working):
            whole = joined(bars, *bent)
            if len(options) < 3 and self.beam.layout(whole, True).fits and self.carries(whole, key):
                options.append(bars)
        return options

    def top_options(self, key: str) -> list[Bars]:
        pairs = [Bars.of(2, d) for d in self.diameters]
        return [bars for bars in pairs if key not in self.needs or self.carries(bars, key)][:3] or pairs[-1:]

    def hat_options(self) -> list[Bars]:
        return [Bars.of(2, d) for d in self.working[:3]]

    def _completed(self, spans: tuple[SpanBars, SpanBars]) -> tuple[float, dict[str, Bars]]:
        """The straight bars over the supports, and the cost of the whole in mm² of steel with fines for its faults."""
        beam, over, fine = self.beam, dict[str, Bars](), 0.0
        for key in filter(self.needs.__contains__, "BC"):
            typed = self._typed_straight(f"bars_{key}")
            options = [typed] if typed else self.support_options(spans, key) or [Bars.of(2, self.working[-1])]
            few = (bars for bars in options if len(working_diameters(spans, [*over.values(), bars])) <= MOST_DIAMETERS)
            over[key] = next(few, options[0])
            whole = joined(over[key], *crossing(spans, key))
            xi = beam.capacity(whole, True).x / (beam.sizes.h.value - beam.level(whole, True))
            fine += 1e5 * (not self.carries(whole, key)) + 5e3 * max(xi - _DUCTILE_XI, 0)
            fine += 150 * (len(beam.layout(whole, True).rows) - 1)
        fine += 1e4 * (len(working_diameters(spans, over.values())) > MOST_DIAMETERS)
        # A thick corner bar cannot be anchored on the wall by its length alone.
        fine += 300 * (10 * spans[0].straight.thickest > beam.run_in)
        return fine + sum(each.whole.area() for each in spans) + 0.5 * sum(map(Bars.area, over.values())), over

    def cage(self) -> Cage | None:
        """None if no bars carry a span's moment in one row."""
        first, second = ([typed] if (typed := self._typed_span(key)) else self.span_options(key) for key in "12")
        rated = [(self._completed(spans), spans) for spans in product(first, second)]
        if not rated:
            return None
        (_, over), spans = min(rated, key=lambda entry: entry[0][0])
        tops = (
            self._typed_straight("top_1") or self.top_options("")[0],
            self._typed_straight("top_2") or self.top_options("top")[0],
        )
        hats = (
            (self._typed_straight("hats") or self.hat_options()[0]) if self.beam.brief.shear.counts_bent_bars else None
        )
        return Cage(spans, tops, over, hats)
