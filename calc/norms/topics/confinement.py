"""Columns whose concrete is confined by welded meshes."""

from __future__ import annotations

from dataclasses import dataclass

from calc.sheet import Ref

from ..norm import Topic


@dataclass(frozen=True)
class ConfinementRules(Topic):
    topic = "confinement"

    strength: Ref
    ratio: Ref
    efficiency: Ref
    detailing: Ref
    greatest_slenderness: float
    """l0/i of the core, beyond which meshes are not counted."""
