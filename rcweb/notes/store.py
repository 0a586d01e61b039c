"""Every change to a person's saved work. Each holds their row locked, so that two tabs take turns."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from django.db import transaction

from calc.elements.framework.problem import Problem
from rcweb.accounts.models import User

from .models import LONGEST_NAME, MOST_CHAPTERS, Chapter, Note, SavedCalculation
from .outcomes import outcome_of

MOST_CALCULATIONS, MOST_NOTES = 500, 100
LARGEST_INPUTS = 30_000
NEW_NOTE = "Расчёт железобетонных конструкций"
_MOST_REMOVED = 10


class NoRoom(Exception):
    """A limit is reached. The message is Russian."""


class Outdated(Exception):
    """Another tab has saved since this one was opened."""


@contextmanager
def turn_of(owner: User) -> Iterator[None]:
    with transaction.atomic():
        User.objects.select_for_update(no_key=True).filter(pk=owner.pk).first()
        yield


def hold_to_limits(owner: User) -> None:
    """Inside `turn_of`, after adding: the refusal rolls the addition back."""
    advice = "Удалите ненужное и очистите корзину."
    if SavedCalculation.objects.filter(owner=owner).count() > MOST_CALCULATIONS:
        raise NoRoom(f"Можно хранить не более {MOST_CALCULATIONS} расчётов. {advice}")
    if Note.objects.filter(owner=owner).count() > MOST_NOTES:
        raise NoRoom(f"Можно хранить не более {MOST_NOTES} записок. {advice}")


def copy_name(name: str) -> str:
    mark = " (копия)"
    return name[: LONGEST_NAME - len(mark)] + mark


def _described(name: str, problem: Problem) -> dict[str, Any]:
    return {"name": name, "calculator": problem.calculator.name, "norm": problem.norm.name, "inputs": problem.typed}


def _is(saved: SavedCalculation, described: dict[str, Any]) -> bool:
    return all(getattr(saved, field) == value for field, value in described.items())


def add_calculation(owner: User, name: str, problem: Problem) -> SavedCalculation:
    """A second click on the same button finds the first one's work."""
    described, outcome = _described(name, problem), outcome_of(problem)
    with turn_of(owner):
        for namesake in SavedCalculation.objects.filter(owner=owner, name=name, deleted=False):
            if _is(namesake, described):
                return namesake
        saved = SavedCalculation.objects.create(owner=owner, outcome=outcome, **described)
        hold_to_limits(owner)
    return saved


def change_calculation(saved: SavedCalculation, version: int, name: str, problem: Problem) -> None:
    described, outcome = _described(name, problem), outcome_of(problem)
    with turn_of(saved.owner):
        saved.refresh_from_db()
        if not _is(saved, described):
            if saved.version != version:
                raise Outdated
            saved.version += 1
        for field, value in (described | {"outcome": outcome, "deleted": False}).items():
            setattr(saved, field, value)
        saved.save()


def copy_calculation(saved: SavedCalculation) -> SavedCalculation:
    with turn_of(saved.owner):
        saved.pk, saved.name, saved.version, saved.deleted = None, copy_name(saved.name), 1, False
        saved.save()
        hold_to_limits(saved.owner)
    return saved


def add_note(note: Note, chapters: Sequence[Chapter]) -> Note:
    """Stores it as a new note, whether or not it was one before."""
    with turn_of(note.owner):
        note.pk, note.version, note.saved_from = None, 1, ""
        note.save()
        _set_chapters(note, chapters)
        hold_to_limits(note.owner)
    return note


def change_note(note: Note, chapters: Sequence[Chapter], version: int, page: str) -> None:
    """`version` is the one that `page` was showing."""
    with turn_of(note.owner):
        current = Note.objects.filter(pk=note.pk).values("version", "saved_from").first()
        if current is None or (current["version"] != version and current["saved_from"] != page):
            raise Outdated
        note.version, note.saved_from, note.deleted = current["version"] + 1, page, False
        note.save()
        _set_chapters(note, chapters)


def append_to_note(note: Note, saved: SavedCalculation) -> None:
    with turn_of(note.owner):
        note.refresh_from_db()
        if not note.chapters.filter(calculation=saved, removed=False).exists():
            change_note(note, [*note.chapters.all(), Chapter(calculation=saved)], note.version, "")


def _set_chapters(note: Note, chapters: Sequence[Chapter]) -> None:
    present = [chapter for chapter in chapters if not chapter.removed]
    if len(present) > MOST_CHAPTERS:
        raise NoRoom(f"В записке может быть не более {MOST_CHAPTERS} разделов.")
    kept = present + [chapter for chapter in chapters if chapter.removed][-_MOST_REMOVED:]
    Chapter.objects.filter(note=note).delete()
    for position, chapter in enumerate(kept):
        chapter.pk, chapter.note, chapter.position = None, note, position
    Chapter.objects.bulk_create(kept)


def empty_bin(owner: User) -> int:
    """Returns how many calculations stay, because notes are made from them."""
    with turn_of(owner):
        Note.objects.filter(owner=owner, deleted=True).delete()
        binned = SavedCalculation.objects.filter(owner=owner, deleted=True)
        Chapter.objects.filter(calculation__in=binned, removed=True).delete()
        binned.filter(chapters=None).delete()
        return binned.count()
