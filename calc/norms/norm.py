"""What a norm is: its tables of materials, its notation, and rules by topic."""

from __future__ import annotations

import importlib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from typing import ClassVar, TypeVar

from calc.sheet import Notation, Ref, Source
from calc.sheet.units import System

from .grades import ConcreteGrade, Grades, SteelGrade


class Topic:
    """Rules on one subject. A norm covers it by having a module of that name, with a `RULES` object."""

    topic: ClassVar[str]


_Rules = TypeVar("_Rules", bound=Topic)


@dataclass(frozen=True, eq=False)
class Norm:
    name: str
    order: int
    source: Source
    system: System
    notation: Notation
    concretes: Grades[ConcreteGrade]
    steels: Grades[SteelGrade]
    concrete_noun: tuple[str, str]
    """«класс», «класса» or «марка», «марки»."""
    gamma_b: float
    gamma_b_hint: str
    tables: Mapping[str, Ref]
    """Where each table value stands, by the value's name."""

    @property
    def title(self) -> str:
        return self.source.title

    def covers(self, topic: type[Topic]) -> bool:
        return _rules(self.name, topic.topic) is not None

    def rules(self, topic: type[_Rules]) -> _Rules:
        rules = _rules(self.name, topic.topic)
        if not isinstance(rules, topic):
            raise LookupError(f"{self.name} has no rules on {topic.topic}")
        return rules


@cache
def _rules(norm: str, topic: str) -> Topic | None:
    module = f"{__package__}.{norm}.{topic}"
    return importlib.import_module(module).RULES if find_spec(module) else None
