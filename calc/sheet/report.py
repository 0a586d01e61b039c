"""A finished calculation as the writers take it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from .items import Source
from .sheet import Sheet


@dataclass(frozen=True)
class Remedy:
    """A change of one input after which every check holds: «увеличьте $h$ до 550 мм»."""

    text: str
    field: str
    typed: str


@dataclass(frozen=True)
class Report:
    title: str
    task: str
    """What follows «Требуется»."""
    norm: Source
    givens: Sequence[str]
    sheet: Sheet
    remedies: Sequence[Remedy] = ()

    @property
    def faults(self) -> list[str]:
        """Why the verdict is negative, in sentences."""
        sheet = self.sheet
        failed = [check for check in sheet.checks if not check.holds]
        # A computed remedy is more use than general advice.
        lines = [f"Не выполняется условие «{c.title}». {'' if self.remedies else c.advice}".strip() for c in failed]
        return lines + sheet.failures

    @property
    def advice(self) -> str:
        if not self.remedies:
            return ""
        return f"Чтобы все условия выполнялись, {' или '.join(remedy.text for remedy in self.remedies)}."
