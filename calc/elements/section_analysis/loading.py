"""A section loaded from zero to failure under a constant axial force: its stages, and its state at any moment."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from calc.mechanics import deformation as model
from calc.mechanics.deformation import Diagram, Layer, LayeredSection, States, Strip
from calc.mechanics.section import Shape
from calc.norms.topics.diagrams import ConcreteLaw

_AT_LIMIT = 1 - 1e-6


@dataclass(frozen=True)
class Bar:
    """A layer of steel, with the symbol of its area."""

    symbol: str
    layer: Layer
    yield_strain: float


@dataclass(frozen=True)
class State:
    section: LayeredSection
    top: float
    curvature: float
    M: float

    def strain(self, depth: float) -> float:
        return self.top - self.curvature * depth

    def steel_strain(self, layer: Layer) -> float:
        return self.strain(layer.depth) - layer.prestrain

    def steel_stress(self, layer: Layer) -> float:
        return float(layer.diagram.stress(self.steel_strain(layer)))

    def concrete_stress(self, depth: float) -> float:
        return float(self.section.concrete.stress(self.strain(depth)))

    def cuts(self, top: float, bottom: float) -> list[float]:
        """The depths between which the concrete's stress is linear."""
        knots = [(self.top - knot) / self.curvature for knot in self.section.concrete.strains if self.curvature]
        margin = 1e-6 * self.section.height
        return [top, *sorted(depth for depth in knots if top + margin < depth < bottom - margin), bottom]

    @property
    def x(self) -> float | None:
        """The depth of the neutral axis, if it crosses the section below a compressed top."""
        return self.top / self.curvature if self.strain(self.section.height) < 0 < self.top else None

    @property
    def steel_at_limit(self) -> bool:
        return bool(self.section.usage(np.array([self.top]), np.array([self.curvature]))[2:].max() > _AT_LIMIT)


def _first(section: LayeredSection, states: States) -> State | None:
    if not states.found[0]:
        return None
    return State(section, float(states.top[0]), float(states.curvature[0]), float(states.M[0]))


class Loading:
    """Concrete carries tension until its first crack. After that the section is taken through the crack, with none."""

    def __init__(self, shape: Shape, concrete: ConcreteLaw, bars: Sequence[Bar], N: float) -> None:
        self.shape, self.law, self.bars, self.N = shape, concrete, bars, N
        self._strips = [Strip(top, bottom, width, width) for width, top, bottom in shape.strips()]
        self.cracked, self.whole = self._section(concrete.cracked()), self._section(concrete.whole())

    def _section(self, concrete: Diagram, layers: Sequence[Layer] = ()) -> LayeredSection:
        return LayeredSection(self._strips, concrete, layers or [bar.layer for bar in self.bars])

    def _limit(self, section: LayeredSection) -> State | None:
        return _first(section, model.ultimate(section, self.N))

    @cached_property
    def failure(self) -> State | None:
        return self._limit(self.cracked)

    @cached_property
    def _end_of_whole(self) -> State | None:
        state = self._limit(self.whole)
        return state if state and state.M > 0 else None

    @property
    def cracked_from_the_start(self) -> bool:
        return self._end_of_whole is None

    @property
    def cracking(self) -> State | None:
        """None if the bottom face is cracked with no moment, or if the concrete crushes first."""
        state = self._end_of_whole
        return state if state and -state.strain(self.whole.height) > _AT_LIMIT * self.law.crack_limit else None

    @property
    def ductile(self) -> bool:
        """Steel has reached its design strength in tension by the time the section fails."""
        state = self.failure
        return state is not None and any(-state.steel_strain(bar.layer) >= bar.yield_strain for bar in self.bars)

    @cached_property
    def onset_of_failure(self) -> State | None:
        """Stage III starts when steel yields or, if it never does, when the concrete reaches its strength."""
        if not self.ductile:
            plateau = self.law.compression[-1][0]
            state = self._limit(self._section(replace(self.law.cracked(), crush_limit=plateau, uniform_limit=None)))
        else:
            layers = [
                replace(bar.layer, diagram=replace(bar.layer.diagram, stretch_limit=bar.yield_strain))
                for bar in self.bars
            ]
            state = self._limit(self._section(self.law.cracked(), layers))
        return replace(state, section=self.cracked) if state and state.M > 0 else None

    def at(self, M: float) -> State | None:
        if self.failure is None or M >= self.failure.M:
            return self.failure if self.failure and M == self.failure.M else None
        if self._end_of_whole and M <= self._end_of_whole.M:
            state = _first(self.whole, model.under_load(self.whole, M, self.N))
            if state:
                return state
        return _first(self.cracked, model.under_load(self.cracked, M, self.N))

    def stage(self, state: State) -> str:
        onset = self.onset_of_failure
        if state.section is self.whole and self.cracking:
            return "I"
        if (onset.M if onset else 0) <= state.M and (onset or state.section is self.cracked):
            return "III"
        return "I" if state.section is self.whole else "II"

    def curve(self) -> list[tuple[float, float]]:
        """(curvature, M) from zero moment to failure. Cracking is a jump at a constant moment."""
        assert self.failure is not None
        turn = min(self._end_of_whole.M, self.failure.M) if self._end_of_whole else 0.0
        parts = [model.under_load(self.whole, np.linspace(0, turn, 9), self.N)]
        start = model.under_load(self.cracked, turn, self.N)
        start = start if start.found[0] else model.ultimate(self.cracked, self.N, -1)
        parts.append(model.moment_curvature(self.cracked, self.N, 40, start.curvature[0]))
        points = [pair for part in parts for pair in zip(part.curvature[part.found], part.M[part.found], strict=True)]
        return [*points, (self.failure.curvature, self.failure.M)]
