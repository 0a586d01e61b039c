"""How an assignment's variants are made: a rule for each input, and what a variant has to be like."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from decimal import Decimal
from typing import Any

from calc.sheet.parsing import Unreadable, tidy

FIXED, LIST, RANGE, TABLE, FREE = "fixed", "list", "range", "table", "free"
DIGITS = {"digit1": 1, "digit2": 2, "digit3": 3}
"""The place of the record book's digit, from the end."""
MODES = {
    FIXED: "одно значение",
    LIST: "из списка",
    RANGE: "из диапазона",
    "digit1": "по последней цифре зачётки",
    "digit2": "по предпоследней цифре",
    "digit3": "по третьей цифре с конца",
    TABLE: "из таблицы вариантов",
    FREE: "выбирает студент",
}
MOST_VALUES = 1000
_NUMBER = r"(-?[0-9]{1,9}(?:[.,][0-9]{1,6})?)"
_RANGE = re.compile(rf"(?:от )?{_NUMBER} ?(?:до|…|\.\.\.?|-) ?{_NUMBER}[,;]? (?:с шагом|шаг|через) {_NUMBER}(.*)", re.I)
_RANGE_START = re.compile(rf"(?:от )?{_NUMBER} ?(?:до|…|\.\.\.?) ?{_NUMBER}", re.I)


def decimal(text: str) -> Decimal:
    return Decimal(text.replace(",", "."))


def spelled(number: Decimal) -> str:
    return f"{number.normalize():f}".replace(".", ",")


def _span(text: str) -> list[str]:
    match = _RANGE.fullmatch(tidy(text))
    if match is None:
        raise Unreadable("Запишите диапазон так: 100 … 300 шаг 20.")
    low, high, step = map(decimal, match.groups()[:3])
    if step <= 0 or high < low:
        raise Unreadable("Диапазон идёт от меньшего числа к большему, а шаг больше нуля.")
    if (high - low) / step >= MOST_VALUES:
        raise Unreadable(f"В диапазоне более {MOST_VALUES} значений: увеличьте шаг.")
    return [
        f"{spelled(low + index * step)} {match[4].strip()}".strip() for index in range(int((high - low) / step) + 1)
    ]


@dataclass(frozen=True)
class Rule:
    mode: str
    text: str = ""

    @property
    def mode_advice(self) -> str:
        """For a text that is plainly written for another mode. The digits take both a list and a range."""
        text = tidy(self.text)
        if _RANGE.fullmatch(text) or _RANGE_START.match(text):
            meant, what = RANGE, "диапазон"
        elif len([value for value in text.split(";") if value.strip()]) > 1:
            meant, what = LIST, "список значений"
        else:
            return ""
        return "" if self.mode in (meant, *DIGITS) else f"Здесь записан {what}: выберите способ «{MODES[meant]}»."

    def values(self) -> list[str]:
        """As they would be typed. Raises `Unreadable`."""
        if self.mode in (FIXED, FREE, TABLE):
            return [self.text]
        if self.mode == RANGE or (self.mode in DIGITS and _RANGE.fullmatch(tidy(self.text))):
            values = _span(self.text)
        else:
            values = [value.strip() for value in self.text.split(";") if value.strip()]
        if self.mode in DIGITS and len(values) != 10:
            raise Unreadable(
                f"Нужно десять значений через точку с запятой, для цифр от 0 до 9; здесь их {len(values)}."
            )
        if len(values) < 2 and self.mode == LIST:
            raise Unreadable("Перечислите значения через точку с запятой: 200; 250; 300.")
        return values


@dataclass(frozen=True)
class TableRow:
    number: int
    inputs: Mapping[str, str]


@dataclass(frozen=True)
class Recipe:
    rules: Mapping[str, Rule] = field(default_factory=dict)
    table: Sequence[TableRow] = ()
    kinds: Sequence[str] = ()
    """Names in `kinds.KINDS`."""
    bounds: Sequence[Sequence[str]] = ()
    """(the name of a result, its least value, its greatest), as typed."""
    may_fail: bool = False
    """In a problem that asks whether a member holds, «it does not» is a fair answer."""
    may_warn: bool = False

    @staticmethod
    def from_json(stored: Mapping[str, Any]) -> Recipe:
        rules = {key: Rule(**rule) for key, rule in stored.get("rules", {}).items()}
        return Recipe(**{**stored, "rules": rules, "table": [TableRow(**row) for row in stored.get("table", ())]})

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    def keys_in(self, *modes: str) -> list[str]:
        return sorted(key for key, rule in self.rules.items() if rule.mode in modes)

    @property
    def rows_in_use(self) -> Sequence[TableRow]:
        return self.table if self.keys_in(TABLE) else ()

    @property
    def digits_needed(self) -> int:
        return max((DIGITS.get(rule.mode, 0) for rule in self.rules.values()), default=0)

    @property
    def combinations(self) -> int:
        """No more variants than this can differ. Inputs that follow one digit change together."""
        modes = {rule.mode for rule in self.rules.values()}
        drawn = math.prod(len(set(self.rules[key].values())) for key in self.keys_in(LIST, RANGE))
        return drawn * math.prod(10 for mode in DIGITS if mode in modes) * max(1, len(self.rows_in_use))
