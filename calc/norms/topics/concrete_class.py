"""Concrete graded by class, a strength with a stated probability. The older norms graded it by its mean strength."""

from __future__ import annotations

from dataclasses import dataclass

from ..norm import Topic


@dataclass(frozen=True)
class ClassRules(Topic):
    topic = "concrete_class"

    probability: float = 0.95
    chi: float = 1.64
    """Standard deviations between the mean and the class."""
