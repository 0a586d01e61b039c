"""From marks to a score, and from attempts to the state of a work."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from datetime import datetime
from typing import Any

from calc.elements import marking

from .models import Assignment, Attempt, Work
from .variants import Asked

Marks = dict[str, dict[str, Any]]
"""By the step's name: its verdict, cause and hint."""
RIGHT, CARRIED, WRONG = "right", "carried", "wrong"


def marked(work: Work, typed: Mapping[str, str]) -> Marks:
    """Slow enough to keep out of transactions. Raises `Refused` for an unreadable answer."""
    answers = {each.name: typed.get(each.name, "") for each in work.variant.asked}
    marks = marking.mark(work.problem, answers, work.assignment.tolerance_percent / 100)
    return {name: asdict(mark) for name, mark in marks.items()}


def score_of(marks: Marks, asked: Sequence[Asked], weights: Mapping[str, int]) -> int:
    """Per cent. A carried step earns in full, so that a mistake costs once; only faultless work earns 100."""
    verdicts = [(marks.get(each.name, {}).get("verdict"), weights.get(each.name, 0)) for each in asked]
    if verdicts and all(verdict == RIGHT for verdict, _ in verdicts):
        return 100
    earned = [weight for verdict, weight in verdicts if verdict in (RIGHT, CARRIED)]
    return min(99, _percent(sum(earned), sum(weight for _, weight in verdicts) or 1))


def _percent(part: int, whole: int) -> int:
    return (200 * part + whole) // (2 * whole)


def is_late(work: Work, attempt: Attempt, first: Attempt) -> bool:
    """A note that came on time stays on time through its corrections."""
    return (first if work.assignment.is_note else attempt).arrived_at > work.due


def refresh(work: Work) -> None:
    """Derives the work's state from its attempts, and saves it. The caller holds the work's lock."""
    assignment, attempts = work.assignment, list(work.current_attempts().defer("inputs", "typed", "marks"))
    counted = []
    for attempt in attempts:
        late = is_late(work, attempt, attempts[0])
        if attempt.score is not None:
            counted.append((_percent(attempt.score * (assignment.late_percent if late else 100), 100 * 100), not late))
    work.attempts_used = len(attempts)
    work.score, on_time = max(counted) if counted else (None, not attempts or attempts[0].arrived_at <= work.due)
    work.late, work.status = not on_time, _status(assignment, attempts)
    work.save()


def _status(assignment: Assignment, attempts: Sequence[Attempt]) -> str:
    if not attempts:
        return Work.Status.NEW
    if not assignment.is_note:
        return Work.Status.SOLVED if any(attempt.score == 100 for attempt in attempts) else Work.Status.TRYING
    if attempts[-1].returned:
        return Work.Status.RETURNED
    return Work.Status.SUBMITTED if attempts[-1].score is None else Work.Status.ACCEPTED


def why_closed(work: Work, moment: datetime) -> str:
    """Why nothing can be handed in at that moment, or an empty text."""
    reasons = {
        "Вариант ещё не выдан.": bool(work.fault),
        "Задача решена.": work.status == Work.Status.SOLVED,
        "Записка сдана и ждёт проверки.": work.status == Work.Status.SUBMITTED,
        "Записка принята.": work.status == Work.Status.ACCEPTED,
        "Решение открыто, поэтому ответы больше не принимаются.": work.saw_solution,
        "Попытки закончились.": not work.assignment.is_note and not work.attempts_left,
        "Срок сдачи прошёл.": moment > work.due
        and not work.assignment.late_percent
        and work.status != Work.Status.RETURNED,
    }
    return next((reason for reason, applies in reasons.items() if applies), "")


def solution_is_open(work: Work, moment: datetime) -> bool:
    opens = work.assignment.solution_opens
    if work.assignment.is_note or work.fault or opens == Assignment.Opens.NEVER:
        return False
    finished = work.status == Work.Status.SOLVED or not work.attempts_left
    return work.saw_solution or moment > work.due or (opens == Assignment.Opens.WHEN_FINISHED and finished)
