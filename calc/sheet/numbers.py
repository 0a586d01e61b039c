"""Numbers as a note prints them: significant figures, a decimal comma, powers of ten in threes."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from .units import Unit

DIGITS = 4
NBSP = "\u00a0"
_SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class Printed(NamedTuple):
    mantissa: str
    exponent: int
    value: float

    @property
    def python(self) -> str:
        return f"{self.mantissa}e{self.exponent}" if self.exponent else self.mantissa

    @property
    def digits(self) -> str:
        """The mantissa in Russian typography."""
        whole, _, fraction = self.mantissa.lstrip("-").partition(".")
        if len(whole) > 4:
            whole = f"{int(whole):,}".replace(",", NBSP)
        return ("−" if self.value < 0 else "") + whole + ("," + fraction if fraction else "")

    def __str__(self) -> str:
        return f"{self.digits}·10{str(self.exponent).translate(_SUPERSCRIPT)}" if self.exponent else self.digits


@lru_cache(maxsize=4096)
def printed(value: float, digits: int = DIGITS, exact_to: int = 0) -> Printed:
    """Round to `digits`; a number that is exact within `exact_to` digits is kept whole."""
    if value == 0:
        return Printed("0", 0, 0.0)
    if exact_to > digits and abs(float(f"{value:.{exact_to - 1}e}") - value) <= 1e-12 * abs(value):
        digits = exact_to
    scientific = f"{value:.{digits - 1}e}"
    head, _, tail = scientific.partition("e")
    power = int(tail)
    exponent = 0 if -4 <= power < 6 else power - power % 3
    figures = head.lstrip("-").replace(".", "").rstrip("0")
    point = power - exponent + 1
    if point <= 0:
        mantissa = "0." + "0" * -point + figures
    elif point >= len(figures):
        mantissa = figures.ljust(point, "0")
    else:
        mantissa = f"{figures[:point]}.{figures[point:]}"
    return Printed(("-" if value < 0 else "") + mantissa, exponent, float(scientific))


def number(value: float, digits: int = DIGITS) -> str:
    """A number for a sentence, a table or a label."""
    return str(printed(value, digits))


def fixed(value: float, decimals: int) -> str:
    """A number for a table column, which keeps one count of decimals."""
    text = f"{value:.{decimals}f}"
    return Printed(text, 0, float(text)).digits


def typed(value: float, digits: int = 6) -> str:
    """A number as a person would type it into a field."""
    return printed(value, digits).python.replace(".", ",")


def with_unit(figure: Printed | str, unit: Unit) -> str:
    return f"{figure}{'' if unit.label in ('', '°') else NBSP}{unit.label}"
