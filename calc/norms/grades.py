"""Classes of concrete and steel as a norm tabulates them, in MPa, and how their names are typed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Generic, Literal, TypeVar

from calc.mechanics.bars import Bars, bar_area
from calc.sheet.parsing import DASHES

# Letters that look or sound alike in the two alphabets.
_FOLD = str.maketrans("АВБМКТРСІ,", "ABBMKTPCI.", " -\u00a0")


def spelling_key(name: str) -> str:
    return name.translate(DASHES).upper().translate(_FOLD).replace("BR", "BP").replace("VR", "BP")


@dataclass(frozen=True)
class ConcreteGrade:
    name: str
    B: float
    """The class in MPa; for a mark, the class that it amounts to."""
    Rb: float
    Rbt: float
    Rb_ser: float
    Rbt_ser: float
    Eb: float
    Eb_heat_cured: float

    @property
    def strength(self) -> float:
        return self.Rb


@dataclass(frozen=True)
class SteelRow:
    diameters: tuple[int, ...]
    Rs: float
    Rsw: float | None
    Rsc: float
    Rs_ser: float
    Rsc_short: float | None = None
    """Under loads of short duration, where it is lower."""


@dataclass(frozen=True)
class SteelGrade:
    name: str
    Es: float
    rows: tuple[SteelRow, ...]
    """By diameter. The last row is the one assumed until bars are chosen."""
    form: Literal["bar", "wire", "strand"] = "bar"
    ribbed: bool = True
    high_strength: bool = False
    """It has no yield plateau."""
    areas: Mapping[int, float] = field(default_factory=dict, hash=False)
    """Of one strand, which is not πd²/4."""

    @property
    def strength(self) -> float:
        return self.rows[-1].Rs_ser

    @property
    def diameters(self) -> list[int]:
        return sorted(d for row in self.rows for d in row.diameters)

    def row(self, bars: Bars | None = None) -> SteelRow:
        """The weakest row that these bars fall in."""
        if bars is None:
            return self.rows[-1]
        rows = [min(self.rows, key=lambda row: min(abs(d - own) for own in row.diameters)) for _, d in bars.groups]
        return min(rows, key=lambda row: row.Rs)

    def area(self, bars: Bars, strip: float = 1000.0) -> float:
        nominal = sum(count * bar_area(d) for count, d in bars.groups)
        return bars.area(strip) * sum(count * self.areas.get(d, bar_area(d)) for count, d in bars.groups) / nominal


Grade = TypeVar("Grade", ConcreteGrade, SteelGrade)


class Grades(Generic[Grade]):
    def __init__(self, grades: Iterable[Grade], aliases: Mapping[str, str] | None = None) -> None:
        self._grades: list[Grade] = list(grades)
        self._by_key: dict[str, Grade] = {spelling_key(grade.name): grade for grade in self._grades}
        self._by_key |= {spelling_key(alias): self[name] for alias, name in (aliases or {}).items()}

    def __iter__(self) -> Iterator[Grade]:
        return iter(self._grades)

    def __getitem__(self, name: str) -> Grade:
        return self._by_key[spelling_key(name)]

    def find(self, name: str) -> Grade | None:
        return self._by_key.get(spelling_key(name))
