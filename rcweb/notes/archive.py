"""All of a person's work as one JSON file, and back. An import adds what is missing, whole or not at all."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

from calc.web.title_form import Person, TitleForm, one_line
from rcweb.accounts.models import User

from . import formats, store
from .forms import TEXTS, paragraphs
from .models import LONGEST_NAME, LONGEST_TEXT, Chapter, Note, SavedCalculation

FORMAT, VERSION = "rcweb-work", 1
LARGEST_FILE = 40 * 1024 * 1024
_OF_A_CALCULATION = ("name", "calculator", "norm", "inputs", "deleted")
_OF_A_CHAPTER = ("title", "before", "after", "removed")
_Kind = TypeVar("_Kind")


class Unreadable(Exception):
    """The message is Russian, and names the place in the file."""


class Imported(NamedTuple):
    calculations: int
    notes: int
    already_there: int


def export(owner: User) -> bytes:
    person = formats.person(owner)
    calculations = SavedCalculation.objects.filter(owner=owner).order_by("pk")
    numbers = {saved.pk: number for number, saved in enumerate(calculations, 1)}
    notes = Note.objects.filter(owner=owner).order_by("pk").prefetch_related("chapters")
    archive = {
        "format": FORMAT,
        "version": VERSION,
        "calculations": [{"id": numbers[s.pk], **_calculation(s), "outcome": s.outcome} for s in calculations],
        "notes": [_note(note, list(note.chapters.all()), person, numbers.get) for note in notes],
    }
    return json.dumps(archive, ensure_ascii=False, indent=1).encode()


def _calculation(saved: SavedCalculation) -> dict[str, Any]:
    return {name: getattr(saved, name) for name in _OF_A_CALCULATION}


def _note(note: Note, chapters: list[Chapter], person: Person, key_of: Callable[[Any], Any]) -> dict[str, Any]:
    """Its format is written out in full: another site does not have this one's courses."""
    form = formats.format_of(note, person)
    return {name: getattr(note, name) for name in ("name", *TEXTS, "deleted")} | {
        "format": form.values | {"preset": "other" if form.preset in person.courses else form.preset},
        "chapters": [
            {"calculation": key_of(chapter.calculation_id)} | {name: getattr(chapter, name) for name in _OF_A_CHAPTER}
            for chapter in chapters
        ],
    }


class _Entry:
    """An object of the file, whose fields are checked as they are read."""

    def __init__(self, fields: Any, place: str) -> None:
        self.fields, self.place = fields, place
        if not isinstance(fields, dict):
            raise Unreadable(f"{place}: ожидается объект с полями.")

    def wrong(self, name: str, fault: str = "отсутствует или заполнено неверно") -> Unreadable:
        return Unreadable(f"{self.place}: поле «{one_line(name)[:60]}» {fault}.")

    def get(self, name: str, kind: type[_Kind], default: _Kind | None = None) -> _Kind:
        value = self.fields.get(name, default)
        if kind is int and type(value) is float and value.is_integer():
            value = int(value)
        if type(value) is not kind:
            raise self.wrong(name)
        return value

    def text(self, name: str, longest: int, clean: Callable[[str], str] = one_line, required: bool = False) -> str:
        text = clean(self.get(name, str, None if required else ""))
        if len(text) > longest:
            raise self.wrong(name, f"длиннее {longest} знаков")
        if required and not text:
            raise self.wrong(name)
        return text

    def texts(self, name: str, default: dict[str, str] | None = None) -> dict[str, str]:
        inner = _Entry(self.get(name, dict, default), f"{self.place}, {name}")
        texts = {one_line(key): inner.text(key, store.LARGEST_INPUTS) for key in inner.fields}
        if sum(len(key) + len(text) for key, text in texts.items()) > store.LARGEST_INPUTS:
            raise self.wrong(name, f"длиннее {store.LARGEST_INPUTS} знаков")
        return texts

    def entries(self, name: str, noun: str, most: int) -> list[_Entry]:
        if len(listed := self.get(name, list)) > most:
            raise self.wrong(name, f"содержит более {most} записей")
        return [_Entry(fields, f"{noun} {number}") for number, fields in enumerate(listed, 1)]


def _opened(raw: bytes) -> _Entry:
    if len(raw) > LARGEST_FILE:
        raise Unreadable(f"Файл больше {LARGEST_FILE // 1024**2} МБ.")
    if not raw.strip():
        raise Unreadable("Файл пуст.")
    try:
        archive = json.loads(raw)
    except json.JSONDecodeError as error:
        raise Unreadable(f"Файл повреждён или это не JSON: строка {error.lineno}, позиция {error.colno}.") from None
    except (ValueError, RecursionError):
        raise Unreadable("Файл не читается как JSON. Если вы его правили, сохраните его в кодировке UTF-8.") from None
    if not isinstance(archive, dict) or archive.get("format") != FORMAT:
        raise Unreadable("Это не файл с работами rcweb. Нужен тот, что скачивается кнопкой «Скачать все работы».")
    whole = _Entry(archive, "Файл")
    if (version := whole.get("version", int)) != VERSION:
        raise Unreadable(f"У файла формат версии {version}, а этот сайт читает версию {VERSION}. Обновите сайт.")
    return whole


def _read_outcome(entry: _Entry) -> dict[str, Any]:
    outcome = _Entry(entry.get("outcome", dict, {}), f"{entry.place}, outcome")
    if not outcome.fields:
        return {}
    values = outcome.get("values", dict)
    if not all(type(value) in (int, float) and abs(value) <= sys.float_info.max / 1e9 for value in values.values()):
        raise outcome.wrong("values")
    numbers = {one_line(name): float(value) for name, value in values.items()}
    return {"ok": outcome.get("ok", bool), "values": numbers, "choices": outcome.texts("choices", {})}


def _read_calculation(entry: _Entry, owner: User) -> SavedCalculation:
    return SavedCalculation(
        owner=owner,
        name=entry.text("name", LONGEST_NAME, required=True),
        calculator=entry.text("calculator", 60, required=True),
        norm=entry.text("norm", 60, required=True),
        inputs=entry.texts("inputs"),
        outcome=_read_outcome(entry),
        deleted=entry.get("deleted", bool, False),
    )


def _read_note(entry: _Entry, owner: User, person: Person) -> Note:
    return Note(
        owner=owner,
        name=entry.text("name", LONGEST_NAME, required=True),
        format=TitleForm.restored(entry.texts("format", {}), person).kept,
        deleted=entry.get("deleted", bool, False),
        **{name: entry.text(name, LONGEST_TEXT, paragraphs) for name in TEXTS},
    )


def _read_chapter(entry: _Entry, calculations: dict[int, SavedCalculation]) -> Chapter:
    number = None if entry.fields.get("calculation") is None else entry.get("calculation", int)
    if number is not None and number not in calculations:
        raise entry.wrong("calculation", "указывает на расчёт, которого нет в файле")
    return Chapter(
        calculation=None if number is None else calculations[number],
        title=entry.text("title", LONGEST_NAME),
        before=entry.text("before", LONGEST_TEXT, paragraphs),
        after=entry.text("after", LONGEST_TEXT, paragraphs),
        removed=entry.get("removed", bool, False),
    )


def restore(owner: User, raw: bytes) -> Imported:
    """Raises `Unreadable` or `NoRoom`. Nothing that is already there is changed."""
    whole, person = _opened(raw), formats.person(owner)
    calculations = whole.entries("calculations", "Расчёт", store.MOST_CALCULATIONS)
    notes = whole.entries("notes", "Записка", store.MOST_NOTES)
    added_calculations = added_notes = 0
    with store.turn_of(owner):
        by_number: dict[int, SavedCalculation] = {}
        # Each one that is there answers for one in the file, so that twins stay twins.
        unmatched = [(_calculation(s), s) for s in SavedCalculation.objects.filter(owner=owner).order_by("pk")]
        for entry in calculations:
            saved, number = _read_calculation(entry, owner), entry.get("id", int)
            if number in by_number:
                raise entry.wrong("id", "повторяется")
            wanted = _calculation(saved)
            if twin := next((pair for pair in unmatched if pair[0] == wanted), None):
                unmatched.remove(twin)
            else:
                saved.save()
                added_calculations += 1
            by_number[number] = twin[1] if twin else saved
        own_notes = Note.objects.filter(owner=owner).prefetch_related("chapters")
        there = [_note(note, list(note.chapters.all()), person, lambda pk: pk) for note in own_notes]
        for entry in notes:
            note, listed = _read_note(entry, owner, person), entry.entries("chapters", f"{entry.place}, раздел", 200)
            chapters = [_read_chapter(each, by_number) for each in listed]
            if (wanted := _note(note, chapters, person, lambda pk: pk)) in there:
                there.remove(wanted)
            else:
                store.add_note(note, chapters)
                added_notes += 1
        store.hold_to_limits(owner)
    return Imported(added_calculations, added_notes, len(calculations) + len(notes) - added_calculations - added_notes)
