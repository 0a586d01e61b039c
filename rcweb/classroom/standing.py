"""How a group stands with an assignment: who has finished, and which steps and mistakes trouble it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from django.db.models import F

from calc.elements.marking import CAUSES

from .models import Assignment, Attempt, Work
from .scoring import WRONG, Marks
from .variants import Asked


@dataclass
class StepStanding:
    step: Asked
    answered: int = 0
    ever_wrong: int = 0
    still_wrong: int = 0


@dataclass
class Standing:
    works: Sequence[Work]
    steps: list[StepStanding] = field(default_factory=list)
    causes: list[tuple[str, int]] = field(default_factory=list)
    """(title, students who made it), commonest first."""
    rows: list[tuple[Work, list[str]]] = field(default_factory=list)
    """Each work with its latest verdict for every step."""

    @property
    def finished(self) -> int:
        return sum(work.status in (Work.Status.SOLVED, Work.Status.ACCEPTED) for work in self.works)

    @property
    def counts(self) -> list[tuple[str, int]]:
        return Counter(work.progress for work in self.works).most_common()

    @property
    def repeated(self) -> int:
        """Students whose variant someone in their group also has."""
        counted = Counter((work.member.group, work.fingerprint) for work in self.works if not work.fault)
        return sum(count for count in counted.values() if count > 1)


def works_of(assignment: Assignment) -> list[Work]:
    works = assignment.works.filter(member__active=True).select_related("member__student")
    return sorted(works, key=lambda work: work.member.alphabetically())


def asked_in(assignment: Assignment, works: Sequence[Work]) -> list[Asked]:
    stored = {each["name"]: each for work in works for each in work.stored_variant.get("asked", ())}
    return [Asked(**stored[name]) for name in assignment.weights if name in stored]


def standing_of(assignment: Assignment) -> Standing:
    standing = Standing(works_of(assignment))
    standing.steps = [StepStanding(each) for each in asked_in(assignment, standing.works)]
    history: dict[int, list[Marks]] = {}
    attempts = Attempt.objects.filter(work__assignment=assignment, issue=F("work__issue"))
    for work_id, marks in attempts.values_list("work", "marks"):
        history.setdefault(work_id, []).append(marks)
    causes: Counter[str] = Counter()
    for work in standing.works:
        tries, latest = history.get(work.pk, [{}]), []
        causes.update({mark["cause"] for marks in tries for mark in marks.values() if mark["cause"]})
        for each in standing.steps:
            verdicts = [marks[each.step.name]["verdict"] for marks in tries if each.step.name in marks] or [""]
            each.answered += bool(verdicts[-1])
            each.ever_wrong += WRONG in verdicts
            each.still_wrong += verdicts[-1] == WRONG
            latest.append(verdicts[-1])
        standing.rows.append((work, latest))
    standing.causes = [(CAUSES.get(cause, cause), count) for cause, count in causes.most_common()]
    return standing
