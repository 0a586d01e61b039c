"""Typed text turned into values, and handed to a calculation."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from calc.mechanics.bars import Bars
from calc.norms.grades import ConcreteGrade, SteelGrade
from calc.norms.materials import TABLE_VALUES
from calc.norms.norm import Norm
from calc.sheet import Sheet, Value
from calc.sheet.parsing import Unreadable

from .fields import Field, Quantity, Rows

# Control characters and lone surrogates cannot be written into a page or a document.
UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Refused(Exception):
    """Impossible input: Russian messages by the name of the field. They may hold symbols between dollar signs."""

    def __init__(self, errors: Mapping[str, str]) -> None:
        super().__init__(errors)
        self.errors = dict(errors)


@dataclass
class Parsed:
    """What the fields made of the typed text. It belongs to no sheet, and can be calculated many times."""

    fields: Mapping[str, Field]
    values: dict[str, Any] = field(default_factory=dict)
    cautions: list[str] = field(default_factory=list)
    prefix: str = ""


def parse_inputs(fields: Iterable[Field], typed: Mapping[str, str], norm: Norm, prefix: str = "") -> Parsed:
    parsed = Parsed({each.name: each for each in fields}, prefix=prefix)
    errors: dict[str, str] = {}
    for name, each in parsed.fields.items():
        try:
            value = (
                _parse_rows(each, typed, norm) if isinstance(each, Rows) else _parse(each, typed.get(name, ""), norm)
            )
        except Unreadable as error:
            errors[prefix + name] = str(error).replace("$", "\ue000")
        except Refused as refusal:
            errors |= refusal.errors
        else:
            if value is not None:
                parsed.values[name] = value
                parsed.cautions += _cautions(each, value, norm)
    if errors:
        raise Refused(errors)
    return parsed


def _cautions(each: Field, value: Any, norm: Norm) -> list[str]:
    if isinstance(each, Rows):
        return [caution for row in value for caution in row.cautions]
    return [caution] if (caution := each.caution(value, norm)) else []


def _parse(each: Field, text: str, norm: Norm) -> Any:
    if len(text) > each.max_length:
        raise Unreadable(f"Слишком длинная запись: не более {each.max_length} знаков.")
    text = UNPRINTABLE.sub(" ", text).strip() or each.default
    if not text and each.required:
        raise Unreadable("Заполните это поле.")
    return each.parse(text, norm) if text else None


def _parse_rows(table: Rows, typed: Mapping[str, str], norm: Norm) -> list[Parsed] | None:
    cells = table.cells(typed)
    if len(cells) > table.most:
        raise Unreadable(f"Слишком много строк: не более {table.most}.")
    if not cells and table.required:
        raise Unreadable("Заполните хотя бы одну строку.")
    rows = []
    errors: dict[str, str] = {}
    for row, texts in cells.items():
        try:
            rows.append(parse_inputs(table.columns.values(), texts, norm, f"{table.name}.{row}."))
        except Refused as refusal:
            errors |= refusal.errors
    if errors:
        raise Refused(errors)
    return rows or None


class Inputs:
    """The inputs of one run. «Дано» lists those that the calculation asked for."""

    def __init__(self, parsed: Parsed, norm: Norm, sheet: Sheet) -> None:
        self.norm, self.sheet, self._parsed = norm, sheet, parsed
        self._asked: set[str] = set()
        self._values: dict[str, Value] = {}

    def has(self, name: str) -> bool:
        return name in self._parsed.values

    def peek(self, name: str) -> Any:
        """What a field made of its text, or None, without putting it into «Дано»."""
        return self._parsed.values.get(name)

    def get(self, name: str) -> Any:
        self._asked.add(name)
        return self._parsed.values.get(name)

    def need(self, name: str, message: str = "Заполните это поле.") -> Any:
        if not self.has(name):
            raise self.refusal(name, message)
        return self.get(name)

    def refusal(self, name: str, message: str) -> Refused:
        """To raise when inputs contradict each other."""
        return Refused({self._parsed.prefix + name: message})

    def value(self, name: str) -> Value:
        return self._stated(name, self.need(name))

    def optional(self, name: str) -> Value | None:
        return self.value(name) if self.has(name) else None

    def area(self, name: str, grade: SteelGrade | None = None, strip: float = 1000.0) -> Value | None:
        """A steel area however it was typed, or None if it is empty or zero."""
        typed = self.get(name)
        if isinstance(typed, Bars):
            typed = grade.area(typed, strip) if grade else typed.area(strip)
            return self._stated(name, typed, exact=False)
        return self._stated(name, typed) if typed else None

    def bars(self, name: str) -> Bars | None:
        typed = self.get(name)
        return typed if isinstance(typed, Bars) else None

    def choice(self, name: str) -> str:
        return str(self.need(name))

    def concrete_grade(self, name: str = "concrete") -> ConcreteGrade:
        grade: ConcreteGrade = self.need(name)
        return grade

    def steel_grade(self, name: str = "steel") -> SteelGrade:
        grade: SteelGrade = self.need(name, "Выберите класс арматуры.")
        return grade

    def rows(self, name: str) -> list[Inputs]:
        return [Inputs(row, self.norm, self.sheet) for row in self.get(name) or ()]

    def overrides(self, *more: str) -> dict[str, float]:
        """The table values that were typed."""
        return {name: self.peek(name) for name in (*TABLE_VALUES, *more) if self.has(name)}

    def _stated(self, name: str, amount: float, exact: bool = True) -> Value:
        if name not in self._values:
            each = self._parsed.fields[name]
            assert isinstance(each, Quantity)
            with self.sheet.unscoped(self._parsed.prefix.replace(".", "_")):
                self._values[name] = (self.sheet.given if exact else self.sheet.record)(each.term, amount)
        return self._values[name]

    def givens(self) -> list[str]:
        lines = []
        for name, each in self._parsed.fields.items():
            if name in self._asked and self.has(name) and (line := each.describe(self.peek(name), self.sheet)):
                made_of_bars = isinstance(self.peek(name), Bars) and name in self._values
                lines.append(f"{line} ({self.sheet.show(self._values[name])})" if made_of_bars else line)
        return lines
