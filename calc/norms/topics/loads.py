"""Loads. They have a norm of their own, which goes with the norm for concrete."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calc.sheet import Ref

from ..norm import Topic


@dataclass(frozen=True)
class Factors:
    """Combination factors by rank, the weightiest load first. The last one serves all the rest."""

    long: Sequence[float]
    short: Sequence[float]


@dataclass(frozen=True)
class LoadRules(Topic):
    topic = "loads"

    weights: Ref
    """Where γf of structures and layers stands."""
    live: Ref
    combinations: Ref
    basic: Factors
    """For two temporary loads or more; a single one is never reduced."""
    special: Factors
    gamma_n_hint: str
