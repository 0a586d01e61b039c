"""What is asked of a section: its state under a load, its ultimate moment, and its two curves."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .diagram import Array
from .roots import find_roots
from .section import LayeredSection

_TOLERANCE = 1e-11
_SLACK = 1e-7
# Directions in the plane of (top strain, bottom strain): from uniform tension, by way of a compressed top, to uniform
# compression, and back by way of a compressed bottom.
_HALF = 64
_DIRECTIONS = np.pi * (np.arange(2 * _HALF + 1) / _HALF - 0.75)


@dataclass(frozen=True)
class States:
    """Planes of strain with their forces. Where there is no equilibrium, `found` is false and the rest is NaN."""

    top: Array
    curvature: Array
    N: Array
    M: Array

    @property
    def found(self) -> np.typing.NDArray[np.bool_]:
        return ~np.isnan(self.M)


def _row(values: ArrayLike) -> Array:
    return np.atleast_1d(np.asarray(values, float))


def _states(section: LayeredSection, top: Array, curvature: Array) -> States:
    curvature = np.where(np.isnan(top), np.nan, curvature)
    return States(top, curvature, *section.forces(top, curvature))


def _limit_planes(section: LayeredSection, directions: Array) -> tuple[Array, Array]:
    """Each plane is scaled up until its first fibre reaches a limit."""
    top = np.cos(directions)
    curvature = (top - np.sin(directions)) / section.height
    used = section.usage(top, curvature).max(0)
    return top / used, curvature / used


def _failures(section: LayeredSection, N: Array, senses: tuple[int, ...]) -> list[tuple[Array, Array]]:
    """For each sense of bending, the limit planes that balance N with the most extreme moment."""
    tolerance = _TOLERANCE * section.force_scale
    scan, moments = section.forces(*_limit_planes(section, _DIRECTIONS))
    excess = scan - N[:, None]
    excess[np.abs(excess) <= tolerance] = 0
    before, after = excess[:, :-1], excess[:, 1:]
    crosses = before * after <= 0
    gap = before - after
    rough = moments[:-1] + (moments[1:] - moments[:-1]) * before / np.where(gap == 0, np.inf, gap)
    rows = np.flatnonzero(crosses.any(1))

    def residual(directions: Array) -> Array:
        force = section.forces(*_limit_planes(section, directions.ravel()))[0]
        return force.reshape(directions.shape) - N[rows, None]

    planes = []
    for sense in senses:
        index = np.where(crosses, sense * rough, -np.inf).argmax(1)[rows]
        ends = _DIRECTIONS[index], _DIRECTIONS[index + 1], before[rows, index], after[rows, index]
        directions = np.full(len(N), np.nan)
        directions[rows] = find_roots(residual, *ends, tolerance)
        planes.append(_limit_planes(section, directions))
    return planes


def ultimate(section: LayeredSection, N: ArrayLike = 0.0, sense: int = 1) -> States:
    """The failure under each axial force: the greatest moment, or the least if `sense` is −1."""
    return _states(section, *_failures(section, _row(N), (sense,))[0])


def _balancing_top(section: LayeredSection, N: Array, curvature: Array) -> Array:
    """The top strain at which each curvature balances its N, or the nearest that the limits allow."""
    low, high = section.top_strain_range(curvature)

    def residual(top: Array) -> Array:
        force = section.forces(top.ravel(), curvature.repeat(top.shape[1]))[0]
        return force.reshape(top.shape) - N[:, None]

    at_low, at_high = residual(np.stack((low, high), 1)).T
    return find_roots(residual, low, high, np.fmin(at_low, 0), np.fmax(at_high, 0), _TOLERANCE * section.force_scale)


def _borne(section: LayeredSection, top: Array, curvature: Array, N: Array, M: Array | None = None) -> States:
    """The planes that do balance their load within the limits."""
    force, moment = section.forces(top, curvature)
    slack = _SLACK * section.force_scale
    good = (np.abs(force - N) <= slack) & (section.usage(top, curvature).max(0) <= 1 + 100 * _SLACK)
    if M is not None:
        good &= np.abs(moment - M) <= slack * section.height
    return States(*np.where(good, (top, curvature, force, moment), np.nan))


def under_curvature(section: LayeredSection, curvature: ArrayLike, N: ArrayLike = 0.0) -> States:
    curvatures, forces = np.broadcast_arrays(_row(curvature), _row(N))
    return _borne(section, _balancing_top(section, forces, curvatures), curvatures, forces)


def under_load(section: LayeredSection, M: ArrayLike, N: ArrayLike = 0.0) -> States:
    """At a constant N the moment grows with the curvature, so the state lies between the two failures."""
    moments, forces = np.broadcast_arrays(_row(M), _row(N))
    least, most = (_states(section, *plane) for plane in _failures(section, forces, (-1, 1)))

    def residual(curvature: Array) -> Array:
        flat = curvature.ravel()
        top = _balancing_top(section, forces.repeat(curvature.shape[1]), flat)
        return np.asarray(section.forces(top, flat)[1].reshape(curvature.shape) - moments[:, None])

    low, high = np.nan_to_num(least.curvature), np.nan_to_num(most.curvature)
    ends = np.fmin(least.M - moments, 0), np.fmax(most.M - moments, 0)
    curvature = find_roots(residual, low, high, *ends, 10 * _TOLERANCE * section.force_scale * section.height)
    return _borne(section, _balancing_top(section, forces, curvature), curvature, forces, moments)


def moment_curvature(section: LayeredSection, N: float = 0.0, points: int = 50, start: float = 0.0) -> States:
    """From the curvature `start` to failure. The points crowd towards the start, where the curve bends."""
    last = ultimate(section, N).curvature[0]
    return under_curvature(section, start + (last - start) * np.linspace(0, 1, points) ** 2, N)


def interaction_curve(section: LayeredSection, points: int = 50) -> States:
    """The closed N–M curve, from uniform tension through uniform compression and back, evenly along its length."""
    N, M = section.forces(*_limit_planes(section, _DIRECTIONS))
    lengths = np.hypot(np.diff(N) / np.ptp(N), np.diff(M) / np.ptp(M))
    along = np.concatenate(([0.0], lengths.cumsum()))
    outward = np.linspace(0, along[_HALF], points // 2, endpoint=False)
    back = np.linspace(along[_HALF], along[-1], points - points // 2)
    return _states(section, *_limit_planes(section, np.interp(np.concatenate((outward, back)), along, _DIRECTIONS)))
