"""Ready assignments: an instructor picks one and sets a date."""

from __future__ import annotations

from calc.elements.framework import registry

from . import bending, members
from .declaration import Ready


def all_ready() -> dict[str, Ready]:
    declared = [*bending.READY, *members.READY]
    return {each.name: each for each in declared if registry.norms_of(each.calculator)}
