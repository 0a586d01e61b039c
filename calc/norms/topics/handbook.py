"""Tables that only one norm has, set out for the reference section from the data that its rules read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calc.sheet.items import Table

from ..norm import Topic


@dataclass(frozen=True)
class Handbook(Topic):
    topic = "handbook"

    buckling_title: str
    buckling_remark: str
    buckling: Sequence[Table]
