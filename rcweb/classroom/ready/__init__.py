"""Ready assignments: an instructor picks one and sets a date."""

from __future__ import annotations

from . import advanced, bending, members
from .declaration import Ready


def all_ready() -> dict[str, Ready]:
    return {each.name: each for each in (*bending.READY, *members.READY, *advanced.READY)}
