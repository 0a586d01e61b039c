"""The kinds of input. A field reads its text, describes itself for «Дано», and moves between norms."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from calc.norms.norm import Norm
from calc.sheet import Sheet, Term, Value, literal, number
from calc.sheet.markup import capitalised, lowered
from calc.sheet.numbers import typed, with_unit
from calc.sheet.parsing import Unreadable, parse_quantity, split_number
from calc.sheet.units import COUNT, UNITS, Unit

LONGEST_FIELD = 200
# Below this share of its field's unit a value is a slip, and its powers would vanish.
_SMALLEST = 1e-6


class Field:
    widget: Literal["text", "select", "rows", "slider"] = "text"
    max_length = LONGEST_FIELD
    symbol = ""
    numeric = False

    def __init__(self, name: str, label: str, *, default: str = "", required: bool = True, hint: str = "") -> None:
        """A field with a default is never missing."""
        self.name, self.label, self.default, self.hint = name, capitalised(label), default, hint
        self.required = required and not default

    def parse(self, text: str, norm: Norm) -> Any:
        """Raises `Unreadable`, with a message for the field."""
        raise NotImplementedError

    def describe(self, parsed: Any, sheet: Sheet) -> str:
        """Its line in «Дано», or an empty text."""
        raise NotImplementedError

    def caution(self, parsed: Any, norm: Norm) -> str:
        """A warning if the input is possible but unusual."""
        return ""

    def unit_label(self, norm: Norm) -> str:
        return ""

    def options(self, norm: Norm) -> Sequence[tuple[str, str]]:
        """(typed text, label) for a list."""
        return ()

    def shown(self, text: str, norm: Norm) -> str:
        """How an example or a default stands in the form."""
        return text

    def carry(self, text: str, source: Norm, target: Norm) -> str:
        """The same input under another norm."""
        return text

    @property
    def noun(self) -> str:
        return lowered(self.label)


class Quantity(Field):
    """A number with a unit. `usual` and `limits` are in the kind's spoken SI unit: мм, кН, кН·м, МПа."""

    numeric = True

    def __init__(
        self,
        term: Term,
        label: str = "",
        *,
        default: str = "",
        required: bool = True,
        hint: str = "",
        usual: tuple[float, float] | None = None,
        limits: tuple[float, float] | None = None,
        zero: bool = False,
        signed: bool = False,
    ) -> None:
        super().__init__(term.name, label or term.meaning, default=default, required=required, hint=hint)
        self.term, self.symbol, self.zero, self.signed = term, term.symbol, zero or signed, signed
        factor = UNITS[term.kind.spoken[0]].factor
        self.usual = (usual[0] * factor, usual[1] * factor) if usual else None
        self.limits = (limits[0] * factor, limits[1] * factor) if limits else None

    def unit(self, norm: Norm) -> Unit:
        """It follows the norm and not the note's units, so that a bare number keeps its meaning."""
        return norm.system.spoken(self.term.kind)

    def unit_label(self, norm: Norm) -> str:
        return self.unit(norm).label

    def parse(self, text: str, norm: Norm) -> Any:
        unit = self.unit(norm)
        value = parse_quantity(text, self.term.kind, unit)
        if value < 0 and not self.signed:
            raise Unreadable("Значение не может быть отрицательным: введите его без знака.")
        if value == 0 and not self.zero:
            raise Unreadable("Значение должно быть больше нуля.")
        if 0 < abs(value) < _SMALLEST * unit.factor:
            raise Unreadable("Слишком малое значение. Проверьте число и единицу.")
        if self.term.kind is COUNT and value != int(value):
            raise Unreadable("Нужно целое число.")
        if self.limits and not self.limits[0] * (1 - 1e-9) <= value <= self.limits[1] * (1 + 1e-9):
            raise Unreadable(f"Допустимы значения {_span(self.limits, unit)}.")
        return value

    def caution(self, parsed: Any, norm: Norm) -> str:
        if not self.usual or not parsed or self.usual[0] * (1 - 1e-9) <= abs(parsed) <= self.usual[1] * (1 + 1e-9):
            return ""
        unit = self.unit(norm)
        amount = with_unit(number(parsed / unit.factor), unit)
        usual = _span(self.usual, unit)
        return f"Необычное значение: ${self.symbol}$ = {amount} (обычно {usual}). Проверьте число и единицу."

    def describe(self, parsed: Any, sheet: Sheet) -> str:
        return f"{self.term.meaning} {sheet.show(Value(self.term, parsed, exact=True))}"

    def shown(self, text: str, norm: Norm) -> str:
        """A bare number in the field's unit, rounded if it had to be converted."""
        try:
            amount = parse_quantity(text, self.term.kind, self.unit(norm)) / self.unit(norm).factor
        except Unreadable:
            return text
        return typed(amount) if abs(float(f"{amount:.5g}") - amount) <= 1e-9 * abs(amount) else typed(amount, 3)

    def carry(self, text: str, source: Norm, target: Norm) -> str:
        try:
            is_bare = not split_number(text)[1]
        except Unreadable:
            return text
        return f"{text} {self.unit_label(source)}" if is_bare and self.unit(source) != self.unit(target) else text


class Slider(Quantity):
    """A quantity that is dragged between its limits, by `step`. Its kind has one unit under every norm."""

    widget = "slider"

    def __init__(
        self, term: Term, label: str, *, limits: tuple[float, float], step: float, default: str, hint: str = ""
    ):
        super().__init__(term, label, default=default, hint=hint, limits=limits, zero=limits[0] == 0)
        self.track = (*limits, step)

    def position(self, text: str, norm: Norm) -> float | None:
        """Where a text stands on the track, or None if the track has no such stop."""
        try:
            amount: float = self.parse(text, norm) / self.unit(norm).factor
        except Unreadable:
            return None
        steps = (amount - self.track[0]) / self.track[2]
        return amount if abs(steps - round(steps)) < 1e-9 else None


def _span(pair: tuple[float, float], unit: Unit) -> str:
    return f"от {number(pair[0] / unit.factor, 3)} до {with_unit(number(pair[1] / unit.factor, 3), unit)}"


class Select(Field):
    """One of a few named cases. The first is the default. `stated=False` keeps it out of «Дано»."""

    widget = "select"

    def __init__(
        self,
        name: str,
        label: str,
        choices: Mapping[str, str],
        *,
        default: str = "",
        hint: str = "",
        stated: bool = True,
    ) -> None:
        super().__init__(name, label, default=default or next(iter(choices)), hint=hint)
        self.choices, self.stated = choices, stated

    def parse(self, text: str, norm: Norm) -> Any:
        for key, label in self.choices.items():
            if text.lower() in (key.lower(), label.lower()):
                return key
        raise Unreadable(f"Неизвестное значение. Возможны: {', '.join(self.choices)}.")

    def options(self, norm: Norm) -> Sequence[tuple[str, str]]:
        return list(self.choices.items())

    def describe(self, parsed: Any, sheet: Sheet) -> str:
        return f"{self.noun} — {self.choices[parsed]}" if self.stated else ""


class Text(Field):
    """Free text. It comes back guarded, and stays text in sentences and tables."""

    def parse(self, text: str, norm: Norm) -> Any:
        return literal(" ".join(text.split()))

    def describe(self, parsed: Any, sheet: Sheet) -> str:
        return f"{self.noun} — {parsed}"


class Rows(Field):
    """A table whose rows are added and removed. Its cells are typed as `name.1.column`; in JSON it is a list."""

    widget = "rows"

    def __init__(
        self, name: str, label: str, columns: Sequence[Field], *, required: bool = True, most: int = 30, hint: str = ""
    ) -> None:
        super().__init__(name, label, required=required, hint=hint)
        self.columns, self.most = {column.name: column for column in columns}, most

    def cells(self, typed: Mapping[str, str]) -> dict[int, dict[str, str]]:
        """The rows in which something was typed, by number. A list cannot be erased, so it is not typing."""
        rows: dict[int, dict[str, str]] = {}
        for key, text in typed.items():
            if self.column_of(key) is not None:
                _, row, column = key.split(".")
                rows.setdefault(int(row), {})[column] = text
        return {
            row: cells
            for row, cells in sorted(rows.items())
            if any(self._is_typing(self.columns[column], text) for column, text in cells.items())
        }

    @staticmethod
    def _is_typing(column: Field, text: str) -> bool:
        return column.widget != "select" and text.strip() not in ("", column.default)

    def column_of(self, key: str) -> Field | None:
        name, row, column = (*key.split(".", 2), "", "")[:3]
        is_row = row.isascii() and row.isdigit() and len(row) < 5 and str(int(row)) == row
        return self.columns.get(column) if name == self.name and is_row else None

    def describe(self, parsed: Any, sheet: Sheet) -> str:
        return ""


@dataclass(frozen=True)
class Group:
    title: str
    fields: Sequence[Field]
    folded: bool = False
    hint: str = ""
