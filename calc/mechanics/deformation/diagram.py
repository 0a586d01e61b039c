"""A stress–strain diagram of straight lines."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
Knot = tuple[float, float]


@dataclass(frozen=True)
class Diagram:
    """The stress is level beyond the end knots. It never falls as the strain grows, so equilibrium is unique."""

    strains: tuple[float, ...]
    stresses: tuple[float, ...]
    stretch_limit: float = math.inf
    """The elongation, as a magnitude, at which the material fails."""
    crush_limit: float = math.inf
    uniform_limit: float | None = None
    """Concrete's limit under uniform compression. Between the two it follows the ratio of the faces' strains."""

    def __post_init__(self) -> None:
        if len(self.strains) != len(self.stresses) or len(self.strains) < 2:
            raise ValueError("a diagram needs two knots or more")
        if not all(a < b for a, b in pairwise(self.strains)) or not all(a <= b for a, b in pairwise(self.stresses)):
            raise ValueError("strains must rise, and stresses must not fall")
        if not min(self.stretch_limit, self.crush_limit) > 0:
            raise ValueError("limits are positive magnitudes")

    @staticmethod
    def of(
        compression: Iterable[Knot],
        tension: Iterable[Knot] = (),
        stretch_limit: float = math.inf,
        crush_limit: float = math.inf,
        uniform_limit: float | None = None,
    ) -> Diagram:
        """From the (strain, stress) magnitudes of each branch, listed away from the origin."""
        knots = [*[(-strain, -stress) for strain, stress in tension][::-1], (0.0, 0.0), *compression]
        strains, stresses = zip(*knots, strict=True)
        return Diagram(strains, stresses, stretch_limit, crush_limit, uniform_limit)

    def stress(self, strain: ArrayLike) -> Array:
        return np.asarray(np.interp(np.asarray(strain, float), self.strains, self.stresses))

    def lines(self) -> tuple[Array, Array]:
        """Intercept and slope of each stretch, the two level ends included."""
        strains, stresses = np.array(self.strains), np.array(self.stresses)
        slopes = np.concatenate(([0.0], np.diff(stresses) / np.diff(strains), [0.0]))
        return np.concatenate((stresses[:1], stresses - slopes[1:] * strains)), slopes
