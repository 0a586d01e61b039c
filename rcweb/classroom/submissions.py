"""Drafts and attempts. However many requests carry one attempt, it is stored once."""

from __future__ import annotations

import zlib
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.db import transaction

from calc.elements.framework.inputs import UNPRINTABLE

from .models import Attempt, Work
from .scoring import marked, refresh, score_of, why_closed

# Far more than any field takes, so that what is refused as too long is still there to be corrected.
_LONGEST_KEPT = 2000
REISSUED = "Преподаватель выдал вам другой вариант. Ответы к прежнему не отправлены."


class NotTaken(Exception):
    """Why no attempt was made. The message is Russian."""


@dataclass(frozen=True)
class Handed:
    """What a form brought. It names the attempt that it was shown for, and that makes a repeat harmless."""

    typed: Mapping[str, str]
    issue: str
    number: str
    arrived_at: datetime


def as_typed(sent: Mapping[str, Any], names: Collection[str], prefix: str = "") -> dict[str, str]:
    texts = {name: str(sent.get(prefix + name, ""))[:_LONGEST_KEPT] for name in names}
    return {name: UNPRINTABLE.sub(" ", text) for name, text in texts.items() if text}


def save_draft(work: Work, handed: Handed) -> bool:
    if handed.issue != str(work.issue):
        return False
    work.draft = dict(handed.typed)
    return bool(Work.objects.filter(pk=work.pk, issue=work.issue).update(draft=work.draft))


@contextmanager
def locked(work: Work) -> Iterator[Work]:
    """The work as it is now, in a transaction in which no one else can change it."""
    with transaction.atomic():
        fresh = Work.objects.select_for_update().get(pk=work.pk)
        fresh.assignment = work.assignment
        yield fresh


def _is_new(work: Work, handed: Handed) -> bool:
    """False for a repeat of an attempt that is stored. Raises `NotTaken` if it cannot become one."""
    if handed.issue != str(work.issue):
        raise NotTaken(REISSUED)
    is_next = handed.number == str(work.attempts_used + 1)
    last = work.current_attempts().values_list("typed", flat=True).last() if work.attempts_used else None
    if last == handed.typed and not is_next:
        return False
    if reason := why_closed(work, handed.arrived_at):
        raise NotTaken(reason)
    if not is_next:
        raise NotTaken("Эта попытка уже отправлена из другой вкладки. Введённое здесь сохранено как черновик.")
    if last == handed.typed and not work.assignment.is_note:
        raise NotTaken("Ответы те же, что в прошлой попытке, поэтому новая попытка не потрачена.")
    return True


def _store(work: Work, handed: Handed, **outcome: Any) -> None:
    with locked(work) as fresh:
        if _is_new(fresh, handed):
            fresh.attempts.create(
                issue=fresh.issue,
                number=fresh.attempts_used + 1,
                arrived_at=handed.arrived_at,
                typed=handed.typed,
                **outcome,
            )
            fresh.draft = dict(handed.typed)
            # If the terms changed while this was being marked, it waits to be marked again.
            fresh.marking_round = min(fresh.marking_round, work.assignment.marking_round)
            refresh(fresh)


def _passes_for_new(work: Work, handed: Handed) -> bool:
    """A first look, without the lock. Only a refusal is worth the lock: the work may have been read mid-change."""
    try:
        return _is_new(work, handed)
    except NotTaken:
        with locked(work) as fresh:
            return _is_new(fresh, handed)


def submit_answers(work: Work, handed: Handed) -> None:
    """Raises `NotTaken`, or `Refused` for an unreadable answer. Neither costs an attempt."""
    if not _passes_for_new(work, handed):
        return
    marks = marked(work, handed.typed)
    if not marks:
        raise NotTaken("Введите хотя бы один ответ.")
    score = score_of(marks, work.variant.asked, work.assignment.weights)
    _store(work, handed, inputs=work.variant.inputs, marks=marks, score=score)


def submit_note(work: Work, handed: Handed, inputs: Mapping[str, str], page: str, note: str) -> None:
    _store(
        work, handed, inputs=inputs, frozen_page=zlib.compress(page.encode()), frozen_note=zlib.compress(note.encode())
    )


def review(attempt: Attempt, text: str, *, returned: bool, score: int | None) -> None:
    """Raises `NotTaken` if the student has handed in another note since."""
    with locked(attempt.work) as work:
        if (attempt.issue, attempt.number) != (work.issue, work.attempts_used):
            raise NotTaken("Это не последняя записка студента: оценить можно только последнюю.")
        work.attempts.filter(pk=attempt.pk).update(review=text, returned=returned, score=score)
        refresh(work)
