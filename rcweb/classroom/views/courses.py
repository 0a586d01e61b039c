"""The list of one's courses, and a course's own page."""

from __future__ import annotations

from django.contrib.auth.decorators import login_required
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from rcweb.accounts.views import user_of

from ..models import Course


@login_required
def home(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    courses = Course.objects.filter(Q(instructor=user) | Q(memberships__student=user, memberships__active=True))
    return render(request, "classroom/home.html", {"courses": courses.distinct()})


@login_required
def course(request: HttpRequest, pk: int) -> HttpResponse:
    user = user_of(request)
    courses = Course.objects.filter(Q(instructor=user) | Q(memberships__student=user, memberships__active=True))
    return render(request, "classroom/home.html", {"courses": [get_object_or_404(courses.distinct(), pk=pk)]})
