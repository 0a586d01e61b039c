"""Issuing and marking again, a slice at a time. What is left to do is read from the database, so nothing is lost."""

from __future__ import annotations

import time
from dataclasses import dataclass, replace

from django.db.models import F, QuerySet

from calc.elements.framework import Refused

from . import issuing
from .models import Assignment, Attempt, Membership, Work
from .scoring import WRONG, Marks, marked, refresh, score_of
from .submissions import locked
from .variants import Unsound, solved, variant_of

SLICE_SECONDS = 1.5


@dataclass(frozen=True)
class Progress:
    title: str
    done: int
    total: int


def _outdated(assignment: Assignment) -> QuerySet[Work]:
    return assignment.works.filter(marking_round__lt=assignment.marking_round)


def progress(assignment: Assignment) -> Progress | None:
    """None when there is nothing to do."""
    if not assignment.published:
        return None
    works = assignment.works.count()
    if left := issuing.waiting(assignment).count():
        return Progress("Выдано вариантов", works, works + left)
    if left := _outdated(assignment).count():
        return Progress("Перепроверено работ", works - left, works)
    return None


def advance(assignment: Assignment, seconds: float | None = None) -> None:
    if not assignment.published:
        return
    until = time.monotonic() + (SLICE_SECONDS if seconds is None else seconds)
    if members := sorted(issuing.waiting(assignment).select_related("student"), key=Membership.alphabetically):
        issuing.issue(assignment, members, until)
        return
    for work in _outdated(assignment):
        _mark_again(work)
        if time.monotonic() > until:
            return


def demand_marking(assignment: Assignment) -> None:
    Assignment.objects.filter(pk=assignment.pk).update(marking_round=F("marking_round") + 1)
    assignment.refresh_from_db(fields=["marking_round"])


def _mark_again(work: Work) -> None:
    """The inputs and the statement stay. The key and the marks follow today's terms and today's calculator."""
    assignment = work.assignment
    attempts: list[Attempt] = []
    if not work.fault and not assignment.is_note:
        try:
            fresh = variant_of(solved(work.problem), assignment.recipe, list(assignment.weights))
        except Unsound:
            pass  # A variant that is no longer solved keeps the marks that it has.
        else:
            work.stored_variant = replace(fresh, givens=work.variant.givens).to_json()
            attempts = list(work.current_attempts())
    for attempt in attempts:
        attempt.marks = _marks_of(work, attempt.typed)
        attempt.score = score_of(attempt.marks, work.variant.asked, assignment.weights)
    with locked(work) as now:
        if (now.issue, now.attempts_used) == (work.issue, work.attempts_used):
            Attempt.objects.bulk_update(attempts, ["marks", "score"])
            now.stored_variant, now.marking_round = work.stored_variant, assignment.marking_round
            refresh(now)


def _marks_of(work: Work, typed: dict[str, str]) -> Marks:
    try:
        return marked(work, typed)
    except Refused as refusal:
        unread = {name: {"verdict": WRONG, "cause": "", "hint": text} for name, text in refusal.errors.items()}
        return marked(work, {name: text for name, text in typed.items() if name not in unread}) | unread
