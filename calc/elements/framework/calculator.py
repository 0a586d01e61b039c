"""A calculator is declared once; its form, page, JSON, note and homework all follow from the declaration."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import cache

from calc.norms import DEFAULT_NORM
from calc.norms.norm import Norm, Topic
from calc.sheet import Sheet

from .fields import Field, Group, Rows
from .inputs import Inputs
from .remedies import Change


class Element(Enum):
    """The sections of the catalogue, in order."""

    BENDING = "Балки и плиты: нормальные сечения"
    SHEAR = "Балки: наклонные сечения"
    COMPRESSION = "Сжатые элементы"
    TENSION = "Растянутые элементы"
    LOCAL = "Местное действие нагрузки"
    PRESTRESS = "Предварительное напряжение"
    SERVICE = "Трещины, прогибы и деформационная модель"
    BASICS = "Нагрузки, материалы и конструирование"
    PROJECT = "Курсовой проект"


@dataclass(frozen=True, eq=False)
class Calculator:
    """Two may share a name if no norm meets the `needs` of both: a norm with a method of its own."""

    name: str
    title: str
    summary: str
    """One sentence for the catalogue."""
    task: str
    """What follows «Требуется»."""
    element: Element
    needs: Sequence[type[Topic]]
    form: Callable[[Norm], Sequence[Group]]
    run: Callable[[Sheet, Inputs], None]
    example: Mapping[str, str]
    """Typed inputs with their units, under `example_norm`; other norms get the nearest materials."""
    icon: str
    """The name of a sketch in static/icons."""
    order: int = 0
    example_norm: str = DEFAULT_NORM
    remedies: Sequence[Change] = ()
    asked: Sequence[str] = ()
    """The steps of a hand calculation that are worth checking, by name."""
    examples: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """Changes to the example for a norm under which the nearest materials do not suit."""

    def covers(self, norm: Norm) -> bool:
        return all(norm.covers(topic) for topic in self.needs)

    def groups(self, norm: Norm) -> Sequence[Group]:
        return _groups(self, norm)

    def fields(self, norm: Norm) -> Mapping[str, Field]:
        return _fields(self, norm)

    def field_of(self, key: str, norm: Norm) -> Field | None:
        """The field that reads a typed key, a cell of a table included."""
        found = self.fields(norm).get(key.partition(".")[0])
        if isinstance(found, Rows):
            return found.column_of(key)
        return found if "." not in key else None


@cache
def _groups(calculator: Calculator, norm: Norm) -> Sequence[Group]:
    return tuple(group for group in calculator.form(norm) if group.fields)


@cache
def _fields(calculator: Calculator, norm: Norm) -> Mapping[str, Field]:
    return {each.name: each for group in calculator.groups(norm) for each in group.fields}
