"""The kinds of problem that an instructor may ask for. A margin keeps a variant off the border between two kinds."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass

_MARGIN = 1.05


@dataclass(frozen=True)
class Kind:
    title: str
    calculators: Collection[str]
    holds: Callable[[Mapping[str, float]], bool]
    """Takes the results by name. One that is missing means that the kind is another."""


def _below(smaller: str, greater: str) -> Callable[[Mapping[str, float]], bool]:
    return lambda values: _MARGIN * values[smaller] < values[greater]


_BEAMS = ("bending-design", "bending-size", "bending-check")
_COLUMNS = ("column-design", "column-check")
_IN_SERVICE = ("cracks", "deflection")
KINDS = {
    "single": Kind("сжатая зона меньше граничной: ξ < ξR", _BEAMS, _below("xi", "xi_R")),
    "double": Kind("нужна сжатая арматура", ["bending-design"], _below("alpha_R", "alpha_m")),
    "over": Kind("сечение переармировано: ξ > ξR", ["bending-check"], _below("xi_R", "xi")),
    "design-in-flange": Kind("граница сжатой зоны в полке", ["bending-design"], _below("M", "M_f")),
    "design-in-web": Kind("граница сжатой зоны в ребре", ["bending-design"], _below("M_f", "M")),
    "in-flange": Kind("граница сжатой зоны в полке", ["bending-check"], _below("x", "hf")),
    "in-web": Kind("граница сжатой зоны в ребре", ["bending-check"], _below("hf", "x")),
    "large-eccentricity": Kind("случай больших эксцентриситетов", _COLUMNS, _below("xi", "xi_R")),
    "small-eccentricity": Kind("случай малых эксцентриситетов", _COLUMNS, _below("xi_R", "xi")),
    "cracked": Kind("трещины образуются", _IN_SERVICE, _below("M_crc", "M")),
    "uncracked": Kind("трещины не образуются", _IN_SERVICE, _below("M", "M_crc")),
}


def kinds_of(calculator: str) -> dict[str, str]:
    return {name: kind.title for name, kind in KINDS.items() if calculator in kind.calculators}


def is_of_kind(name: str, values: Mapping[str, float]) -> bool:
    try:
        return KINDS[name].holds(values)
    except KeyError:
        return False
