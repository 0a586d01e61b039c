"""A stored note as a document, with every calculation solved afresh."""

from __future__ import annotations

from calc.elements.framework import Refused
from calc.writers import document

from . import formats
from .models import Chapter, Note


class Unprintable(Exception):
    """The message is Russian, and says what to mend."""


def document_of(note: Note) -> document.Document:
    chapters = list(note.chapters.filter(removed=False).select_related("calculation"))
    if not chapters:
        raise Unprintable("В записке нет ни одного раздела. Добавьте расчёт или свой текст.")
    try:
        return document.of_chapters(
            note.name,
            map(_solved, chapters),
            formats.format_of(note, formats.person(note.owner)).format,
            assignment=note.assignment,
            introduction=note.introduction,
            conclusion=note.conclusion,
        )
    except document.TooLong as error:
        raise Unprintable(str(error)) from None


def _solved(chapter: Chapter) -> document.Chapter:
    try:
        report = chapter.calculation.problem.solve().report if chapter.calculation else None
    except Refused:
        advice = "Откройте расчёт, исправьте их и сохраните."
        raise Unprintable(f"В исходных данных раздела «{chapter}» есть ошибки. {advice}") from None
    return document.Chapter(str(chapter), report, chapter.before, chapter.after)
