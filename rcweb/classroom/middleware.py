"""Closes the calculators: to strangers if the operator says so, and to a course during its test."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.deprecation import MiddlewareMixin

from .models import Course
from .zones import in_zone

# Every view of these packages can solve a variant, so a new one is closed without being listed.
_SOLVERS = ("calc.", "rcweb.notes.")
# The norms' tables are what a student needs in a test.
_ALWAYS_OPEN = "calc.web.reference"


class CalculatorGate(MiddlewareMixin):
    """A request with no session cookie costs no query."""

    def process_view(self, request: HttpRequest, view: Callable[..., Any], *_: Any) -> HttpResponse | None:
        if not view.__module__.startswith(_SOLVERS) or view.__module__ == _ALWAYS_OPEN:
            return None
        if not request.user.is_authenticated:
            if not settings.REQUIRE_SIGN_IN:
                return None
            return _for_programs(request, "Расчёты открыты только после входа на сайт.") or redirect_to_login(
                request.get_full_path()
            )
        course = Course.objects.filter(
            calculators_closed_until__gt=timezone.now(), memberships__student=request.user, memberships__active=True
        ).first()
        if course is None or course.calculators_closed_until is None:
            return None
        until = in_zone(course.calculators_closed_until, course.time_zone)
        text = f"На курсе «{course}» идёт контрольная работа. Расчёты откроются {until}."
        context = {"explanation": text, "course": course}
        return _for_programs(request, text) or render(request, "classroom/closed.html", context, status=403)


def _for_programs(request: HttpRequest, text: str) -> HttpResponse | None:
    if request.path_info.startswith("/api/"):
        return JsonResponse({"errors": {"request": text}}, status=403, json_dumps_params={"ensure_ascii": False})
    if request.headers.get("HX-Request"):
        return HttpResponse(status=403, headers={"HX-Refresh": "true"})
    return None
