"""Gives variants to students. They are solved outside any transaction, and stored in a short one."""

from __future__ import annotations

import contextlib
import math
import time
from collections.abc import Sequence

from django.db import transaction
from django.db.models import QuerySet

from .dealer import Dealer
from .models import Assignment, Membership, Work
from .scoring import refresh
from .variants import Unsound


def dealer_for(assignment: Assignment) -> Dealer:
    return Dealer(assignment.blank, assignment.recipe, [] if assignment.is_note else list(assignment.weights))


def _dealer_knowing_the_issued(assignment: Assignment) -> tuple[Dealer, set[str]]:
    dealer = dealer_for(assignment)
    issued = list(assignment.works.filter(fault="").values_list("member__group", "fingerprint", "table_row"))
    for each in issued:
        dealer.note(*each)
    return dealer, {fingerprint for _, fingerprint, _ in issued}


def _deal(dealer: Dealer, work: Work) -> None:
    member = work.member
    try:
        drawn = dealer.deal(f"{work.assignment.seed}/{member.pk}/{work.issue}", member.group, member.record_book)
    except Unsound as objection:
        work.stored_variant, work.fingerprint, work.table_row, work.fault = {}, "", None, str(objection)
    else:
        work.stored_variant, work.fault = drawn.variant.to_json(), ""
        work.fingerprint, work.table_row = drawn.fingerprint, drawn.table_row


def _lock(assignment: Assignment) -> bool:
    """Whether it is still published as it was read. One issuer at a time gets past this."""
    return (
        Assignment.objects.select_for_update().filter(pk=assignment.pk, published=True, seed=assignment.seed).exists()
    )


def waiting(assignment: Assignment) -> QuerySet[Membership]:
    return assignment.course.memberships.filter(active=True).exclude(works__assignment=assignment)


def issue(assignment: Assignment, members: Sequence[Membership], until: float = math.inf) -> None:
    """Some may be left waiting: when the monotonic clock passes `until`, or a rival takes the same variant."""
    dealer, known = _dealer_knowing_the_issued(assignment)
    works = []
    for member in members:
        works.append(Work(assignment=assignment, member=member, marking_round=assignment.marking_round))
        _deal(dealer, works[-1])
        if time.monotonic() > until:
            break
    with transaction.atomic():
        if not _lock(assignment):
            return
        stored = list(assignment.works.values_list("member_id", "fingerprint", "number"))
        served, snatched = {row[0] for row in stored}, {row[1] for row in stored} - known - {""}
        works = [work for work in works if work.member_id not in served and work.fingerprint not in snatched]
        for number, work in enumerate(works, max((row[2] for row in stored), default=0) + 1):
            work.number = work.table_row or number
        Work.objects.bulk_create(works, batch_size=50)


def work_of(assignment: Assignment, member: Membership) -> Work:
    """A late joiner's variant is made when it is first wanted. Raises `DoesNotExist` for a withdrawn assignment."""
    while (work := assignment.works.filter(member=member).first()) is None:
        assignment = Assignment.objects.get(pk=assignment.pk, published=True)
        issue(assignment, [member])
    work.member = member
    return work


def reissue(work: Work) -> None:
    """Another variant, with a clean slate. Raises `Unsound`, and changes nothing, if there is no other."""
    assignment = work.assignment
    fresh = Work(assignment=assignment, member=work.member, issue=work.issue + 1)
    while True:
        dealer, known = _dealer_knowing_the_issued(assignment)
        _deal(dealer, fresh)
        if fresh.fault or fresh.fingerprint == work.fingerprint:
            raise Unsound(fresh.fault or "По условиям задания другого варианта для этого студента нет.")
        with transaction.atomic():
            if not _lock(assignment):
                return
            if fresh.fingerprint not in known and assignment.works.filter(fingerprint=fresh.fingerprint).exists():
                continue
            # A double click finds the work already reissued.
            if locked := assignment.works.select_for_update().filter(pk=work.pk, issue=work.issue).first():
                locked.issue, locked.stored_variant, locked.fault = fresh.issue, fresh.stored_variant, ""
                locked.fingerprint, locked.table_row = fresh.fingerprint, fresh.table_row
                locked.number = fresh.table_row or locked.number
                locked.draft, locked.saw_solution, locked.override, locked.extra_attempts = {}, False, None, 0
                refresh(locked)
            return


def retry_unissued(member: Membership) -> None:
    """After a record book is corrected, the works that had no variant get one."""
    for work in member.works.exclude(fault=""):
        with contextlib.suppress(Unsound):
            reissue(work)
