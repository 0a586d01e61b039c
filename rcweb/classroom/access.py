"""Fetches what an address names, if it is the user's to see. Anything else does not exist for them."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from django.contrib.auth.decorators import login_required
from django.db.models import BigIntegerField, Model, Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.cache import never_cache

from rcweb.accounts.models import User
from rcweb.accounts.views import user_of

from .issuing import work_of
from .models import Assignment, Attempt, Course, Membership, Work

_Found = TypeVar("_Found", bound=Model)
View = Callable[..., HttpResponse]


def _guard(find: Callable[[User, int], _Found]) -> Callable[[View], View]:
    def decorate(view: View) -> View:
        @never_cache
        @login_required
        @wraps(view)
        def guarded(request: HttpRequest, pk: int, **kwargs: Any) -> HttpResponse:
            if pk > BigIntegerField.MAX_BIGINT:
                raise Http404
            try:
                return view(request, find(user_of(request), pk), **kwargs)
            except (Assignment.DoesNotExist, Work.DoesNotExist):
                raise Http404 from None  # It was withdrawn while the request ran.

        return guarded

    return decorate


def _among(visible: Callable[[User], QuerySet[_Found]]) -> Callable[[View], View]:
    return _guard(lambda user, pk: get_object_or_404(visible(user), pk=pk))


def courses_of(user: User) -> QuerySet[Course]:
    studied = Membership.objects.filter(student=user, active=True).values("course")
    return Course.objects.filter(Q(instructor=user) | Q(pk__in=studied)).select_related("instructor")


def own_work(user: User, assignment_pk: int) -> Work:
    works = Work.objects.select_related("assignment__course", "member")
    mine = works.filter(assignment=assignment_pk, member__student=user, member__active=True).first()
    if mine is not None:
        return mine
    assignment = get_object_or_404(Assignment, pk=assignment_pk, published=True)
    return work_of(assignment, get_object_or_404(assignment.course.memberships, student=user, active=True))


def _attempts(user: User) -> QuerySet[Attempt]:
    theirs = Q(work__assignment__course__instructor=user) | Q(work__member__student=user, work__member__active=True)
    notes = Attempt.objects.filter(theirs, work__assignment__kind=Assignment.Kind.NOTE)
    return notes.select_related("work__assignment__course", "work__member__student")


def _assignments(user: User) -> QuerySet[Assignment]:
    visible = Q(course__instructor=user) | Q(published=True, course__in=courses_of(user))
    return Assignment.objects.filter(visible).select_related("course")


in_course = _among(courses_of)
sees_assignment = _among(_assignments)
sees_note = _among(_attempts)
does_assignment = _guard(own_work)
teaches_course = _among(lambda user: Course.objects.filter(instructor=user))
teaches_member = _among(lambda user: Membership.objects.filter(course__instructor=user))
teaches_assignment = _among(lambda user: Assignment.objects.filter(course__instructor=user).select_related("course"))
teaches_work = _among(lambda user: Work.objects.filter(assignment__course__instructor=user))
