"""Members in tension. The mechanics and the least steel are those of bending; a norm adds its references."""

from __future__ import annotations

from dataclasses import dataclass

from calc.sheet import Ref

from ..norm import Topic


@dataclass(frozen=True)
class TensionRules(Topic):
    topic = "tension"

    central: Ref
    eccentric: Ref
