"""A published assignment as its instructor sees it: the live view, the handouts, and each student's work."""

from __future__ import annotations

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.utils.html import format_html
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from calc.resources import STATIC_DIR
from rcweb.accounts.views import posted

from .. import issuing, jobs
from ..access import sees_assignment, teaches_assignment, teaches_work
from ..assignment_forms import AllowanceForm
from ..models import Assignment, Work
from ..scoring import refresh
from ..standing import asked_in, standing_of, works_of
from ..submissions import locked
from ..variants import Unsound
from . import authoring, homework
from .files import pdf_file

_HANDOUTS = {"variants": "Варианты", "key": "Ответы"}


@sees_assignment
def assignment(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    """One address for everyone, so that the instructor can send the link."""
    if assignment.course.instructor_id != request.user.pk:
        return homework.own_page(request, assignment)
    if not assignment.published:
        return authoring.draft_page(request, assignment)
    context = {"course": assignment.course, "assignment": assignment, "progress": jobs.progress(assignment)}
    return render(request, "classroom/overview.html", context | {"standing": standing_of(assignment)})


@teaches_assignment
def live(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    return render(request, "classroom/standing.html", {"assignment": assignment, "standing": standing_of(assignment)})


@teaches_assignment
@require_POST
def advance(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    if "mark_again" in request.POST:
        jobs.demand_marking(assignment)
        messages.success(request, "Все работы проверяются заново. Баллы, которые выставили вы, сохраняются.")
    jobs.advance(assignment)
    if not request.headers.get("HX-Request"):
        return redirect(assignment)
    if (progress := jobs.progress(assignment)) is None:
        return HttpResponseClientRefresh()
    return render(request, "classroom/progress.html", {"assignment": assignment, "progress": progress})


@teaches_assignment
def handout(request: HttpRequest, assignment: Assignment, name: str) -> HttpResponse:
    if name not in _HANDOUTS:
        raise Http404
    if not assignment.published or jobs.progress(assignment):
        messages.warning(request, "Дождитесь, пока варианты будут выданы всем, и скачайте файл ещё раз.")
        return redirect(assignment)
    works = [work for work in works_of(assignment) if not work.fault]
    steps = asked_in(assignment, works)
    context = {
        "assignment": assignment,
        "works": works,
        "steps": steps,
        "keys": [(work, [work.stored_variant["key"].get(step.name, "—") for step in steps]) for work in works],
        "has_choices": any(step.is_choice for step in steps),
        "styles": format_html("<style>{}</style>", (STATIC_DIR / "css" / "handouts.css").read_text(encoding="utf-8")),
    }
    html = render_to_string(f"classroom/{name}_pdf.html", context)
    return pdf_file(request, html, f"{_HANDOUTS[name]} — {assignment.title}")


@teaches_work
def work(request: HttpRequest, work: Work) -> HttpResponse:
    form = AllowanceForm(posted(request), work)
    if form.is_valid():
        with locked(work) as fresh:
            for name, value in form.cleaned_data.items():
                setattr(fresh, name, value)
            refresh(fresh)
        messages.success(request, "Сохранено.")
        return redirect(work)
    context: dict[str, Any] = {"course": work.assignment.course, "assignment": work.assignment, "work": work}
    if not work.fault:
        attempts = list(work.current_attempts())
        context["attempts"] = attempts
        context["rows"] = [
            (step, answer, [(each.typed.get(step.name), each.marks.get(step.name)) for each in attempts])
            for step, answer in work.variant.answered()
        ]
    context["earlier"] = work.attempts.filter(issue__lt=work.issue).defer("frozen_page", "frozen_note")
    return render(request, "classroom/work.html", context | {"form": form})


@teaches_work
def solution(request: HttpRequest, work: Work) -> HttpResponse:
    return redirect(work) if work.fault else homework.solution_page(request, work)


@teaches_work
@require_POST
def reissue(request: HttpRequest, work: Work) -> HttpResponse:
    try:
        if request.POST.get("issue") == str(work.issue):
            issuing.reissue(work)
            messages.success(request, "Выдан другой вариант.")
    except Unsound as objection:
        messages.error(request, f"Другой вариант не выдан. {objection}")
    return redirect(work)
