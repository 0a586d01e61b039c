"""Reads a number with its unit as people type it. Forms, addresses, JSON and homework all come here."""

from __future__ import annotations

import math
import re

from .numbers import number, with_unit
from .units import FORCES, LENGTHS, NO_DIM, RATIO, UNITS, Dim, Kind, Unit


class Unreadable(ValueError):
    """What was typed cannot be used. The message is Russian, for the field."""


_NUMBER = re.compile(
    r"(?P<sign>[+-]?) ?(?P<whole>[0-9]{1,3}(?: [0-9]{3})+(?![0-9])|[0-9]*)(?:[.,](?P<fraction>[0-9]*))?"
    r"(?:[eе](?P<exponent>[+-]?[0-9]+)| ?[·*xх×] ?10 ?\^ ?(?P<power>[+-]?[0-9]+))?(?P<unit>.*)",
    re.IGNORECASE,
)
_SUPERSCRIPT_POWER = re.compile(r"(?<=10)[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_FROM_SUPERSCRIPT = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
DASHES = str.maketrans(dict.fromkeys("−–—‐‑‒", "-"))
_UNIT_NOISE = str.maketrans("", "", " ·⋅∙•*×.^-")
_ALIASES = {
    "Н": ("n",),
    "кН": ("kn", "кh", "kн"),
    "МН": ("mn",),
    "кгс": ("kgf", "кг", "kg"),
    "тс": ("tf", "т", "t", "тc"),
    "мм": ("mm",),
    "см": ("cm", "cм"),
    "дм": ("dm",),
    "м": ("m",),
}
_OTHER_ALIASES = {
    "Па": ("pa",),
    "кПа": ("kpa",),
    "МПа": ("mpa",),
    "ГПа": ("gpa",),
    "°": ("град",),
    "°C": ("°с",),
    "сут": ("суток", "дней"),
}


def _unit_key(text: str) -> str:
    return text.lower().translate(_FROM_SUPERSCRIPT).translate(_UNIT_NOISE)


def _spellings() -> dict[str, Unit]:
    table = {_unit_key(label): unit for label, unit in UNITS.items()}
    table |= {alias: UNITS[label] for label, aliases in _OTHER_ALIASES.items() for alias in aliases}
    forces = [("", 1.0, 0)] + [(name, FORCES[f], 1) for f in FORCES for name in (f.lower(), *_ALIASES[f])]
    lengths = [(name, LENGTHS[label]) for label in LENGTHS for name in (label, *_ALIASES[label])]
    for force, force_factor, has_force in forces:
        if has_force:
            table[force] = Unit(force, force_factor, Dim(1, 0))
        for length, length_factor in lengths:
            for power in (-3, -2, -1, 1, 2, 3, 4):
                key = f"{force}{'/' * (power < 0)}{length}{abs(power) if abs(power) > 1 else ''}"
                table.setdefault(key, Unit(key, force_factor * length_factor**power, Dim(has_force, power)))
    return table


_SPELLINGS = _spellings()


def tidy(text: str) -> str:
    """One kind of space and one kind of dash."""
    return " ".join(text.translate(DASHES).split())


def split_number(text: str) -> tuple[float, str]:
    """The number that a text starts with, and the rest."""
    text = _SUPERSCRIPT_POWER.sub(lambda power: "^" + power[0].translate(_FROM_SUPERSCRIPT), tidy(text))
    match = _NUMBER.fullmatch(text)
    if match is None or not (match["whole"] or match["fraction"]):
        raise Unreadable("Нужно число, например 12,5.")
    exponent = match["exponent"] or match["power"] or 0
    value = float(f"{match['sign']}{match['whole'].replace(' ', '') or 0}.{match['fraction'] or 0}e{exponent}")
    if not math.isfinite(value):
        raise Unreadable("Число слишком велико.")
    return value, match["unit"].strip()


def parse_quantity(text: str, kind: Kind, bare: Unit) -> float:
    """A value in N and mm. A number with no unit is in `bare`, the unit that its field shows."""
    value, rest = split_number(text)
    unit = _typed_unit(rest, kind, bare) if rest else bare
    value *= unit.factor
    if abs(value) > kind.largest:
        raise Unreadable(f"Слишком большое значение: не более {with_unit(number(kind.largest / bare.factor), bare)}.")
    return value + 0.0


def _typed_unit(text: str, kind: Kind, bare: Unit) -> Unit:
    key = _unit_key(text)
    if not key or (key[0] in "0123456789,+" and not key.startswith("1/")):
        raise Unreadable("Не удалось прочитать число. Введите одно число, например 12,5.")
    if key == _unit_key(bare.label):
        return bare
    unit = _SPELLINGS.get(key)
    expected = f"Эта величина — {kind.noun}" + (f", например в {bare.label}" if bare.label else "")
    if unit is None:
        raise Unreadable(f"Не удалось прочитать «{text}» после числа. {expected}.")
    is_share = unit.label in ("%", "‰") and bare.label in (*RATIO.spoken, "%")
    is_count = unit.label == "шт." and not bare.label
    if unit.dim != kind.dim or (unit.dim == NO_DIM and not (is_share or is_count)):
        raise Unreadable(f"Единица «{text}» не подходит. {expected}.")
    return unit
