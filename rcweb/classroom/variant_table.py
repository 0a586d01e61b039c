"""An instructor's table of variants: a row for each variant, a column for each input."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from calc.elements.framework import Field, Quantity, Refused, Rows
from calc.elements.framework.inputs import parse_inputs
from calc.elements.framework.problem import Problem
from calc.sheet.markup import plain
from calc.sheet.parsing import Unreadable, parse_quantity, split_number

from .dealer import Dealer
from .recipes import FIXED, TABLE, Recipe, Rule, TableRow
from .tables import MOST_ROWS, BadFile, NoHeader, Row, is_numbering

_LOOKALIKES = str.maketrans("АВЕКМНОРСТХаеорсхё’′`", "ABEKMHOPCTXaeopcxe'''", " _")
_SYNONYMS = {"concrete": ("бетон", "класс бетона", "марка бетона"), "steel": ("арматура", "сталь", "класс стали")}
_IGNORED = re.compile("примечани[ея]|комментарий|фио|ф\\.и\\.о\\.|студент|группа", re.I)
_DASHES = ("-", "–", "—")


@dataclass(frozen=True)
class _Column:
    index: int
    heading: str
    field: Field
    unit: str


def heading_of(field: Field, blank: Problem) -> str:
    """The heading that the sample table gives it."""
    symbol = plain(f"${field.symbol}$", blank.norm.notation) if field.symbol else ""
    name = symbol if _named(symbol, blank) == [field] else plain(field.label, blank.norm.notation)
    name = name if _named(name, blank) == [field] else field.name
    return ", ".join(filter(None, (name, field.unit_label(blank.norm))))


def _named(text: str, blank: Problem) -> list[Field]:
    """Case tells b from B, and is ignored only if nothing matches with it."""

    def spellings(field: Field) -> list[str]:
        symbols = [plain(f"${field.symbol}$", each) for each in (blank.norm.notation, {})] if field.symbol else []
        label = plain(field.label, blank.norm.notation)
        return [field.name, label, *symbols, *(f"{label} {each}" for each in symbols), *_SYNONYMS.get(field.name, ())]

    fields = [each for each in blank.calculator.fields(blank.norm).values() if not isinstance(each, Rows)]
    for fold in (str, str.upper):
        wanted = fold(text).translate(_LOOKALIKES)
        if found := [f for f in fields if any(fold(each).translate(_LOOKALIKES) == wanted for each in spellings(f))]:
            return found
    return []


def _column(index: int, heading: str, blank: Problem) -> _Column | None:
    with_unit = re.fullmatch(r"(.+?) ?[(\[](.+)[)\]]", heading) or re.fullmatch(r"(.+), ?(.+)", heading)
    for name, unit in [(heading, ""), *([with_unit.groups()] if with_unit else [])]:
        if len(found := _named(name, blank)) == 1:
            return _Column(index, heading, found[0], unit)
    return None


def _columns(rows: Sequence[Row], blank: Problem) -> tuple[Row, list[_Column]]:
    def of(row: Row) -> list[_Column]:
        return [found for index, cell in enumerate(row.cells) if cell and (found := _column(index, cell, blank))]

    header = max(rows[:30], key=lambda row: len(of(row)))
    columns = of(header)
    fields = [each for each in blank.calculator.fields(blank.norm).values() if not isinstance(each, Rows)]
    advice = f"Возможные заголовки: {'; '.join(heading_of(each, blank) for each in fields)}."
    if not columns:
        raise NoHeader(f"Не найдена строка заголовков. Каждый вариант занимает строку, величина — столбец. {advice}")
    known = {column.index for column in columns}
    for index, cell in enumerate(header.cells):
        if cell and index not in known and not is_numbering(cell) and not _IGNORED.fullmatch(cell):
            raise header.refusal(
                f"в этом расчёте нет величины «{cell[:60]}». Уберите или переименуйте столбец. {advice}"
            )
    below = next((row for row in rows if row.line > header.line), header)
    if _holds_units(below, columns):
        columns = [replace(each, unit=each.unit or below.at(each.index).strip("()[]-–—")) for each in columns]
        header = replace(header, line=below.line)
    for column in columns:
        if next(each for each in columns if each.field is column.field) is not column:
            raise header.refusal(f"величина «{column.heading}» занимает два столбца.")
        if column.unit and isinstance(column.field, Quantity):
            try:
                parse_quantity(f"0 {column.unit}", column.field.term.kind, column.field.unit(blank.norm))
            except Unreadable as error:
                raise header.refusal(f"столбец «{column.heading}». {error}") from None
    return header, columns


def _holds_units(row: Row, columns: Sequence[_Column]) -> bool:
    """A second line of the header, in which no number stands."""
    cells = [row.at(each.index) for each in columns if isinstance(each.field, Quantity)]
    return any(cell.strip("-–—") for cell in cells) and not any(re.match("[0-9]", cell) for cell in row.cells)


def _cell(row: Row, column: _Column, blank: Problem) -> str:
    text, field = row.at(column.index), column.field
    if not text:
        raise row.refusal(f"столбец «{column.heading}» пуст. Если величины в этом варианте нет, поставьте прочерк.")
    text = "" if text in _DASHES else text
    with suppress(Unreadable):  # Bars, or no number at all: the field has the last word.
        text += f" {column.unit}" if column.unit and isinstance(field, Quantity) and not split_number(text)[1] else ""
    try:
        parsed = parse_inputs([field], {field.name: text}, blank.norm).values.get(field.name)
    except Refused as refusal:
        cause = plain(refusal.errors[field.name], blank.norm.notation)
        raise row.refusal(f"столбец «{column.heading}», значение «{text[:40]}». {cause}") from None
    return str(getattr(parsed, "name", parsed)) if text and field.widget == "select" else text


def with_table(recipe: Recipe, table: Sequence[TableRow]) -> Recipe:
    """An input that only the former table gave keeps the value of its first row."""
    rules = {key: rule for key, rule in recipe.rules.items() if rule.mode != TABLE}
    rules = {key: Rule(FIXED, recipe.table[0].inputs.get(key, "")) for key in recipe.keys_in(TABLE)} | rules
    rules |= dict.fromkeys(table[0].inputs, Rule(TABLE))
    return replace(recipe, table=table, rules={key: r for key, r in rules.items() if r != Rule(FIXED)})


def read_variants(rows: Sequence[Row], blank: Problem, recipe: Recipe) -> list[TableRow]:
    """Every row is solved with the recipe's other inputs, and has to be a sound problem."""
    header, columns = _columns(rows, blank)
    inputs = {column.index for column in columns}  # «N» is a force where the calculator has one.
    numbering = next((at for at, cell in enumerate(header.cells) if is_numbering(cell) and at not in inputs), None)
    table, errors = [], []
    lines: dict[int, int] = {}
    for order, row in enumerate((each for each in rows if each.line > header.line and each.cells != header.cells), 1):
        try:
            row.hold_within(header)
            number = order if numbering is None else _number(row, numbering)
            if lines.setdefault(number, row.line) != row.line:
                raise row.refusal(f"вариант {number} уже есть в строке {lines[number]}.")
            table.append(TableRow(number, {column.field.name: _cell(row, column, blank) for column in columns}))
        except BadFile as error:
            errors += error.messages
    if errors:
        raise BadFile(*errors)
    if not 0 < len(table) <= MOST_ROWS:
        raise BadFile(f"В таблице должно быть от 1 до {MOST_ROWS} вариантов, а найдено {len(table)}.")
    if faults := Dealer(blank, with_table(recipe, table)).faulty_rows():
        raise BadFile(*(f"Строка {lines[number]}, вариант {number}: {fault}" for number, fault in faults.items()))
    return table


def _number(row: Row, column: int) -> int:
    match = re.fullmatch(r"0*([1-9][0-9]{0,3})(?:[.,]0*)?", row.at(column))
    if match is None:
        raise row.refusal(f"номер варианта должен быть целым числом от 1 до 9999, а здесь «{row.at(column)[:40]}».")
    return int(match[1])
