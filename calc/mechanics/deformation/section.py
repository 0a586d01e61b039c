"""A stack of trapezoids with layers of steel: its forces under a plane of strain, and the planes that it can bear."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .diagram import Array, Diagram

# No material gets this far. It closes the set of planes where a diagram has no limit.
_FAR = 1.0
# Stands in for a zero divisor, and sends the quotient beyond any section.
_TINY = 1e-100


@dataclass(frozen=True)
class Strip:
    top: float
    bottom: float
    top_width: float
    bottom_width: float


@dataclass(frozen=True)
class Layer:
    depth: float
    area: float
    diagram: Diagram
    prestrain: float = 0.0
    """Its elongation when the concrete beside it has no strain."""


class LayeredSection:
    """A plane of strain is `top − curvature·depth`. Steel displaces no concrete."""

    def __init__(self, strips: Sequence[Strip], concrete: Diagram, layers: Sequence[Layer] = ()) -> None:
        if not strips or min(strip.top for strip in strips) != 0:
            raise ValueError("the first strip starts at depth 0")
        if any(s.bottom <= s.top or min(s.top_width, s.bottom_width) < 0 for s in strips):
            raise ValueError("a strip needs a depth, and widths that are not negative")
        if any(not -each.diagram.crush_limit < each.prestrain < each.diagram.stretch_limit for each in layers):
            raise ValueError("a prestrain must lie within its diagram's limits")
        self.strips, self.concrete, self.layers = tuple(strips), concrete, tuple(layers)
        self.height = max(strip.bottom for strip in strips)

        top, bottom, upper, lower = np.array([(s.top, s.bottom, s.top_width, s.bottom_width) for s in strips], float).T
        areas = (upper + lower) / 2 * (bottom - top)
        self.area = float(areas.sum())
        self.centroid = float((areas * top + (upper + 2 * lower) * (bottom - top) ** 2 / 6).sum()) / self.area

        # States run along the last axis, which is NumPy's fast one: (knots, strips, states).
        self._tops, self._bottoms = top[:, None], bottom[:, None]
        self._taper = ((lower - upper) / (bottom - top))[:, None]
        self._width = upper[:, None] - self._taper * self._tops
        self._tapered = bool(self._taper.any())
        self._knots = np.array([-1 / _TINY, *concrete.strains, 1 / _TINY])[:, None, None]
        self._intercepts, self._slopes = (line[:, None, None] for line in concrete.lines())

        self._steel = []
        for diagram in dict.fromkeys(each.diagram for each in layers):
            rows = [(each.depth, each.prestrain, each.area) for each in layers if each.diagram == diagram]
            depth, prestrain, area = np.array(rows, float).T
            weights = np.array([area, area * (self.centroid - depth)])
            knots = np.array(diagram.strains), np.array(diagram.stresses)
            self._steel.append((depth[:, None], prestrain[:, None], weights, knots))

        fibres = [(0.0, concrete, 0.0), (self.height, concrete, 0.0)]
        fibres += [(each.depth, each.diagram, each.prestrain) for each in layers]
        bounds = [(y, -min(d.stretch_limit - pre, _FAR), min(d.crush_limit + pre, _FAR)) for y, d, pre in fibres]
        self._fibres, self._least, self._most = np.array(bounds, float).T[:, :, None]

        self.force_scale = self.area * max(map(abs, concrete.stresses))
        self.force_scale += sum(each.area * max(map(abs, each.diagram.stresses)) for each in layers)

    def forces(self, top: Array, curvature: Array) -> tuple[Array, Array]:
        """N and M of many planes at once.

        The knots of the diagram cut each strip into pieces over which stress and width are both linear, so a piece
        integrates exactly from its middle values and slopes.
        """
        cuts = (top - self._knots) / np.where(curvature == 0, _TINY, curvature)
        cuts = np.minimum(np.maximum(cuts, self._tops), self._bottoms)
        length, middle = np.abs(cuts[:-1] - cuts[1:]), 0.5 * (cuts[:-1] + cuts[1:])
        fall = self._slopes * curvature
        stress = self._intercepts + self._slopes * top - fall * middle
        inertia = length * length * length / 12
        if self._tapered:
            width = self._width + self._taper * middle
            force = stress * width * length - fall * self._taper * inertia
            couple = (fall * width - stress * self._taper) * inertia
        else:
            force, couple = stress * self._width * length, fall * self._width * inertia
        N, M = force.sum((0, 1)), (force * (self.centroid - middle) + couple).sum((0, 1))
        for depth, prestrain, weights, knots in self._steel:
            steel = weights @ np.interp(top - curvature * depth - prestrain, *knots)
            N += steel[0]
            M += steel[1]
        return N, M

    def usage(self, top: Array, curvature: Array) -> Array:
        """The share of its limit that each fibre has used: the top face, the bottom face, then the layers."""
        strain = top - curvature * self._fibres
        used: Array = np.maximum(strain / self._most, strain / self._least)
        crush, uniform = self.concrete.crush_limit, self.concrete.uniform_limit
        if uniform is not None and math.isfinite(crush):
            evenness = np.maximum(strain[:2].min(0), 0) / np.maximum(strain[:2].max(0), _TINY)
            used[:2] *= crush / (crush - (crush - uniform) * evenness)
        return used

    def top_strain_range(self, curvature: Array) -> tuple[Array, Array]:
        """The top strains between which no fibre passes the limit of its diagram."""
        shift = curvature * self._fibres
        return (self._least + shift).max(0), (self._most + shift).min(0)
