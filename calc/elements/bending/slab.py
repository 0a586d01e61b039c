"""Detailing that only slabs have."""

from __future__ import annotations

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars, rolled
from calc.sheet import Sheet, Value

_SHARE_OF_MAIN_STEEL = 0.1
_PITCHES = (300, 250)


def distribution_bars(main: Bars) -> Bars:
    """A tenth of the main steel at 250–300 mm, and thick enough to be welded to it."""
    options = (Bars.spaced(d, pitch) for d in rolled(3, 40) if d >= main.thickest / 4 for pitch in _PITCHES)
    return next((bars for bars in options if bars.area() >= _SHARE_OF_MAIN_STEEL * main.area()), Bars.spaced(40, 250))


def distribution_steel(sheet: Sheet, main: Bars) -> None:
    if main.pitch:
        bars = distribution_bars(main)
        area = sheet.amount(Value(t.AS, bars.area()))
        sheet.say(
            "Распределительная арматура должна составлять не менее 10 % рабочей и стоять не реже чем через 350 мм. "
            f"Принимаем Ø{bars.thickest} с шагом {bars.pitch} мм ({area} на 1 м)."
        )
