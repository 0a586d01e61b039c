"""Ways to mend a failed check. Each proposes changes of one input, the smallest first; the runner tries them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

from calc.mechanics.bars import Bars
from calc.sheet import Value
from calc.sheet.report import Remedy

from .inputs import Inputs

Change = Callable[[Inputs], Iterator[Remedy]]
_TRIES = 12


def _stepping(name: str, step: float, verb: str, direction: int) -> Change:
    def change(inputs: Inputs) -> Iterator[Remedy]:
        sheet = inputs.sheet
        if not inputs.has(name) or name not in sheet.values:
            return
        now = sheet.values[name]
        start = (math.floor if direction > 0 else math.ceil)(round(now.value / step, 9))
        for index in range(1, _TRIES + 1):
            value = Value(now.term, (start + direction * index) * step)
            if value > 0:
                yield Remedy(f"{verb} ${now.term.symbol}$ до {sheet.amount(value)}", name, sheet.typed(value))

    return change


def enlarge(name: str, step: float) -> Change:
    """Up to the next multiples of `step`, which is in N and mm."""
    return _stepping(name, step, "увеличьте", 1)


def reduce(name: str, step: float) -> Change:
    return _stepping(name, step, "уменьшите", -1)


def better_concrete(inputs: Inputs) -> Iterator[Remedy]:
    now = inputs.peek("concrete")
    if not inputs.has("Rb") and not inputs.has("Rbt"):
        for grade in inputs.norm.concretes:
            if grade.B > now.B:
                yield Remedy(f"примите бетон {grade.name}", "concrete", grade.name)


def more_steel(name: str, steel: str = "steel") -> Change:
    """Thicker bars in the same number, or a larger area if an area was typed."""

    def change(inputs: Inputs) -> Iterator[Remedy]:
        now, grade, sheet = inputs.peek(name), inputs.peek(steel), inputs.sheet
        if isinstance(now, Bars) and grade is not None:
            for d in grade.diameters:
                bars = Bars(((now.count, d),), now.pitch)
                if bars.area() > now.area():
                    yield Remedy(f"примите {bars}", name, str(bars))
        elif now and name in sheet.values:
            term = sheet.values[name].term
            for index in range(1, 2 * _TRIES):
                area = Value(term, float(f"{now * 1.05**index:.3g}"))
                yield Remedy(f"увеличьте ${term.symbol}$ до {sheet.amount(area)}", name, sheet.typed(area))

    return change
