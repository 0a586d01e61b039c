"""Reads an uploaded XLSX or CSV file into rows of text, the way Russian Excel saves them."""

from __future__ import annotations

import codecs
import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, time, timedelta
from typing import Any, TypeVar

from rcweb.accounts.forms import one_line

_Read = TypeVar("_Read")

LARGEST_FILE = 1024 * 1024
MOST_ROWS = 500
_LARGEST_UNPACKED = 10 * LARGEST_FILE
_MOST_COLUMNS = 100
_MOST_SHEETS = 10
_ROWS_AROUND = 30
_MOST_MESSAGES = 10
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u00ad\x1a"))
_NUMBERING = re.compile(r"(№|#|n|no|nn|№№|номер)? ?(п/?п|п\.п|вар|вариант|варианта)?\.?", re.I)
_SAVE_AS = "Сохраните таблицу в Excel как XLSX или CSV."


class BadFile(Exception):
    """Russian messages, each naming its row."""

    def __init__(self, *messages: str) -> None:
        super().__init__(*messages)
        rest = len(messages) - _MOST_MESSAGES
        self.messages = [*messages[:_MOST_MESSAGES], *([f"Других ошибок: {rest}."] if rest > 0 else [])]


class NoHeader(BadFile):
    """This is not the table that was sought, and another sheet may be."""


class Spoiled(str):
    """A cell that Excel has turned into a date or an error. It is refused only if it is used."""


@dataclass(frozen=True)
class Row:
    line: int
    cells: Sequence[str]

    def at(self, column: int | None) -> str:
        text = self.cells[column] if column is not None and column < len(self.cells) else ""
        if isinstance(text, Spoiled):
            raise self.refusal(f"вместо значения стоит {text}. Задайте ячейке текстовый формат и введите его заново.")
        return text

    def refusal(self, cause: str) -> BadFile:
        return BadFile(f"Строка {self.line}: {cause}")

    def hold_within(self, header: Row) -> None:
        """A cell under no heading means that a separator has split a value, and shifted the rest."""
        if extra := next(filter(None, self.cells[len(header.cells) :]), ""):
            raise self.refusal(f"значение «{extra[:40]}» стоит в столбце без заголовка.")


def is_numbering(heading: str) -> bool:
    return bool(heading) and _NUMBERING.fullmatch(heading) is not None


def read_table(raw: bytes, reader: Callable[[list[Row]], _Read]) -> tuple[_Read, str]:
    """What the reader makes of the first sheet that has its table, and a sentence if there were other sheets."""
    sheets, refusals = _sheets(raw), []
    for name, rows in sheets:
        try:
            return reader(rows), f"Прочитан только лист «{name}»; в книге есть и другие." * (len(sheets) > 1)
        except NoHeader as refusal:
            refusals.append(refusal)
    raise refusals[0] if refusals else BadFile("В файле нет ни одной заполненной строки.")


def _sheets(raw: bytes) -> list[tuple[str, list[Row]]]:
    """The rows that hold something, with their numbers as the spreadsheet shows them."""
    if len(raw) > LARGEST_FILE:
        raise BadFile("Файл больше 1 МБ. Оставьте в нём только нужную таблицу.")
    if raw.startswith(b"\xd0\xcf\x11\xe0"):
        raise BadFile(f"Это файл старого формата (XLS, DOC) или файл с паролем. {_SAVE_AS}")
    sheets = _workbook(raw) if raw.startswith(b"PK\x03\x04") else [("", _kept(_text_rows(_decoded(raw))))]
    return [(name, rows) for name, rows in sheets if rows]


def _kept(lines: Iterable[Sequence[str]]) -> list[Row]:
    rows = []
    for line, texts in enumerate(lines, 1):
        cells = [text if isinstance(text, Spoiled) else _tidy(text) for text in texts[:_MOST_COLUMNS]]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows.append(Row(line, cells))
        if len(rows) > MOST_ROWS + _ROWS_AROUND:
            raise BadFile(f"В таблице больше {MOST_ROWS} строк. Разделите её на части.")
    return rows


def _tidy(text: str) -> str:
    text = one_line(unicodedata.normalize("NFC", text).translate(_INVISIBLE))
    # Two ways to make Excel keep leading zeros.
    return re.sub(r"""^="(.*)"$|^'([0-9].*)$""", r"\1\2", text)


def _decoded(raw: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), "")
    if not encoding and (b"\x00" in raw.rstrip(b"\x00") or b"\x04" in raw):
        high_bytes = [sum(byte in (0, 4) for byte in raw[start::2]) for start in (0, 1)]
        encoding = "utf-16-be" if high_bytes[0] > high_bytes[1] else "utf-16-le"
    try:
        text = raw.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        # Mostly valid UTF-8 is a damaged or mixed file, and no code page.
        if encoding or re.search("[а-я]{4}", raw.decode("utf-8", "replace")):
            line = raw.count(b"\n", 0, error.start) + 1
            raise BadFile(f"Строка {line}: текст повреждён или записан в другой кодировке. {_SAVE_AS}") from None
        text = max((raw.decode(name, "replace") for name in ("cp1251", "cp866", "koi8-r")), key=_russianness)
    if re.search("[\x00-\x08]", text.rstrip("\x00")) or text.lstrip().startswith(("%PDF", "<", "{\\rtf")):
        raise BadFile(f"Это не таблица. {_SAVE_AS}")
    return text


def _russianness(text: str) -> int:
    return sum(map(text.lower().count, "оеаинтсрвл")) - 3 * len(re.findall("[а-я][А-Я]{2}|[─-▓]", text))


def _text_rows(text: str) -> Iterator[list[str]]:
    if declared := re.match(r'"?sep=(.)"?\r?\n', text, re.I):
        text, separator = text[declared.end() :], declared[1]
    else:
        separator = _separator(text)
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
    try:
        for cells in reader:
            if any(cell.count("\n") and cell.count(separator) > 1 for cell in cells):
                raise csv.Error
            yield cells
    except (csv.Error, ValueError):
        raise BadFile(f"Строка {reader.line_num} или выше: не закрыта кавычка. {_SAVE_AS}") from None


def _separator(text: str) -> str:
    """A comma is also the decimal sign, so it separates only where nothing else does."""
    lines = [line for line in re.sub('"[^"]*"', "x", text).splitlines()[:200] if line.strip()]
    spread = Counter({sign: sum(sign in line for line in lines) for sign in ";\t|,"})
    return next((sign for sign in ";\t|," if 2 * spread[sign] >= len(lines)), ";")


def _workbook(raw: bytes) -> list[tuple[str, list[Row]]]:
    import openpyxl  # It takes a tenth of a second, which no other page needs.

    try:
        if sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(raw)).infolist()) > _LARGEST_UNPACKED:
            raise BadFile("Книга слишком велика. Скопируйте нужную таблицу в новую книгу.")
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(raw), read_only=True, data_only=True)
            visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            return [(sheet.title, _kept(_sheet_rows(sheet))) for sheet in visible[:_MOST_SHEETS]]
    except BadFile:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise.
        raise BadFile(f"Файл повреждён или это не книга Excel. {_SAVE_AS}") from error


def _sheet_rows(sheet: Any) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # Some programs write wrong ones.
    for line, row in enumerate(sheet.iter_rows(), 1):
        if line > 20 * MOST_ROWS:
            return
        yield [_cell_text(cell) for cell in row[:_MOST_COLUMNS]]


def _cell_text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, date | time | timedelta):
        return Spoiled("дата")
    if cell.data_type == "e":
        return Spoiled(f"ошибка {value}")
    if not isinstance(value, int | float) or isinstance(value, bool):
        return str(value)
    if "%" in cell.number_format:
        return f"{100 * value:.12g} %".replace(".", ",")
    if re.fullmatch("0+", cell.number_format) and value == int(value):
        return str(int(value)).zfill(len(cell.number_format))
    return f"{value:.15g}".replace(".", ",")
