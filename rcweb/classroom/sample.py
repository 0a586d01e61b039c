"""Made-up students and their answers, for the demonstration course and the benchmark."""

from __future__ import annotations

import random
from datetime import datetime, timedelta

from django.utils import timezone

from calc.elements import marking
from calc.elements.framework import Refused

from . import jobs
from .models import Assignment, Course, Work
from .ready import all_ready
from .submissions import Handed, submit_answers


def publish_ready(course: Course, name: str, deadline: datetime, norm: str = "snip84") -> Assignment:
    ready = all_ready()[name]
    assignment = Assignment(
        course=course, title=ready.title, calculator=ready.calculator, norm=norm, kind=ready.kind, deadline=deadline
    )
    ready.fill(assignment)
    assignment.published = True
    assignment.save()
    while jobs.progress(assignment):
        jobs.advance(assignment)
    return assignment


def answers_with(work: Work, slip: dict[str, str]) -> dict[str, str]:
    """What a student would get who took these inputs in place of the variant's."""
    names = [step.name for step in work.variant.asked]
    return {each.name: each.expected for each in marking.questions(work.problem.changed(slip), names)}


def play(work: Work, rng: random.Random) -> None:
    """Most get it right, some after a typical mistake; a few are stuck or have not begun."""
    slip = rng.choice([{"gamma_b": "1"}, {"gamma_b": "1"}, {"a": "1 мм"}])
    careers: list[list[dict[str, str]]] = [[{}], [slip, {}], [slip], []]
    attempts = rng.choices(careers, [5, 3, 2, 2])[0]
    moment = min(work.due, timezone.now()) - timedelta(minutes=rng.randrange(60, 3000))
    for number, changes in enumerate(attempts, 1):
        work.refresh_from_db()
        if work.status == Work.Status.SOLVED:
            return
        arrived_at = moment + timedelta(minutes=20 * number)
        try:
            submit_answers(work, Handed(answers_with(work, changes), str(work.issue), str(number), arrived_at))
        except Refused:
            return
