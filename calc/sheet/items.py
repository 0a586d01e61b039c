"""What a sheet is made of. Every text here is Russian, and may hold symbols between dollar signs."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from .expr import Constant, Expr, Value
from .markup import Notation
from .units import System, Unit

_ROUNDING = 1e-9


@dataclass(frozen=True)
class Source:
    title: str
    entry: str

    def at(self, place: str = "") -> Ref:
        return Ref(self, place)


@dataclass(frozen=True)
class Ref:
    """A place in a source: «п. 3.15», «табл. 13». It is empty where no number is known."""

    source: Source
    place: str


@dataclass(slots=True)
class Heading:
    text: str
    level: int = 1


@dataclass(slots=True)
class Paragraph:
    text: str
    ref: Ref | None = None


@dataclass(slots=True)
class Step:
    """A named result. With no `expr` it was adopted: read from a table, chosen, or found by iteration."""

    name: str
    value: Value
    expr: Expr | None
    lead: str
    ref: Ref | None
    system: System
    unit: Unit | None = None


@dataclass(slots=True)
class Comparison:
    """left ≤ right, or left ≥ right if `at_least`. It picks a branch, and `outcome` says which."""

    left: Value | Constant
    right: Value | Constant
    lead: str
    ref: Ref | None
    at_least: bool
    outcome: str = ""

    @property
    def demand_and_capacity(self) -> tuple[float, float]:
        return (self.right.value, self.left.value) if self.at_least else (self.left.value, self.right.value)

    @property
    def holds(self) -> bool:
        demand, capacity = self.demand_and_capacity
        return demand <= capacity + _ROUNDING * abs(capacity)

    @property
    def sign(self) -> str:
        return ("<≥" if self.at_least else ">≤")[self.holds]


@dataclass(slots=True)
class Check(Comparison):
    """A comparison that the verdict depends on. A detailing rule does not count towards the utilisation."""

    name: str = ""
    title: str = ""
    advice: str = ""
    detailing: bool = False

    @property
    def utilisation(self) -> float | None:
        demand, capacity = self.demand_and_capacity
        return demand / capacity if capacity > 0 and demand >= 0 else None


@dataclass(frozen=True)
class Option:
    typed: str
    label: str
    detail: str = ""


@dataclass(slots=True)
class Choice:
    """A decision that is the student's to change: typing an option into `field` takes it.

    `accepts` is there for marking: the reason to reject a student's own choice, or an empty text.
    """

    text: str
    field: str
    chosen: str
    options: Sequence[Option] = ()
    accepts: Callable[[str], str] | None = None


@dataclass(slots=True)
class Table:
    """A row of one cell spans the table, as a subheading. A `main` table stands under the verdict on the page."""

    caption: str
    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    mention: str
    """The note ends it with «в таблице 2»."""
    wide: bool = False
    main: bool = False


class Picture(Protocol):
    """A finished drawing, sized in millimetres of paper."""

    @property
    def size(self) -> tuple[float, float]: ...

    def svg(self, title: str = "", pixels_per_mm: float = ...) -> str: ...


@dataclass(slots=True)
class Figure:
    """Drawn only when a writer asks. The `main` figure stands under the verdict on the page."""

    name: str
    caption: str
    draw: Callable[[Notation], Picture]
    mention: str
    """The note ends it with «на рисунке 2»."""
    main: bool = False
    wide: bool = False


@dataclass(slots=True)
class Caution:
    text: str


@dataclass(slots=True)
class Failure:
    """A failed verdict that is no comparison of two numbers. It says what to change."""

    text: str


@dataclass(slots=True)
class Link:
    """Leads to another calculator with these inputs typed in. Shown on the page, not in the note."""

    text: str
    calculator: str
    inputs: Mapping[str, str]


Item = Heading | Paragraph | Step | Comparison | Choice | Table | Figure | Caution | Failure | Link
