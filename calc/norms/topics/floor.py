"""The ribbed floor: which steels a norm's projects use for meshes and stirrups, and their standards."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..norm import Topic


@dataclass(frozen=True)
class FloorRules(Topic):
    topic = "floor"

    mesh_wire: str
    mesh_bars: str
    """For meshes thicker than the wire is made."""
    stirrup_steels: tuple[str, ...]
    """The first one that is made in a diameter is taken for it."""
    first_editions: Mapping[str, str]
    """Classes that the norm's first edition gave other strengths, and the name of that row."""
    standards: Mapping[str, str]
    """The standard that a class is made to, for a bar schedule."""
