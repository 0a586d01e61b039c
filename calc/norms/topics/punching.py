"""Punching. The norms have two methods, and each is a topic of its own."""

from __future__ import annotations

from dataclasses import dataclass

from calc.sheet import Ref

from ..norm import Topic


@dataclass(frozen=True)
class PyramidRules(Topic):
    """A force alone, carried by the faces of a pyramid."""

    topic = "punching"

    strength: Ref
    greatest_Rsw: float


@dataclass(frozen=True)
class ContourRules(Topic):
    """A force and moments, carried by a vertical section around the column."""

    topic = "punching_contour"

    contour: Ref
    concrete: Ref
    steel: Ref
    moments: Ref
    detailing: Ref
