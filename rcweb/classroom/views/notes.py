"""An assignment marked by a person: the calculator with the variant locked, and the note that is handed in."""

from __future__ import annotations

import zlib
from collections.abc import Mapping, Sequence
from dataclasses import replace

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.safestring import mark_safe
from django.views.decorators.vary import vary_on_headers

from calc.elements.framework import Refused
from calc.elements.framework.problem import Problem
from calc.web.addresses import PageAddresses
from calc.web.pages import calculator_page
from calc.web.title_form import TitleForm
from calc.writers.document import NoteFormat, of_reports
from calc.writers.html import Results
from calc.writers.note_html import document_html
from rcweb.accounts.views import posted

from ..access import does_assignment, sees_note
from ..assignment_forms import ReviewForm
from ..models import Attempt, Work
from ..submissions import NotTaken, as_typed, review, save_draft, submit_note
from ..variants import label_of
from .files import pdf_file
from .homework import handed_in, work_context


class _AllBut:
    """Every input is locked that is not named, the norm and the table values included."""

    def __init__(self, free: Sequence[str]) -> None:
        self.free = free

    def __contains__(self, key: object) -> bool:
        return key not in self.free


def _problem(work: Work, typed: Mapping[str, str]) -> Problem:
    return work.problem.changed(dict.fromkeys(work.variant.free, "") | as_typed(typed, work.variant.free))


def _workbench(request: HttpRequest, work: Work, problem: Problem, refusal: str = "") -> HttpResponse:
    path = reverse("classroom:workbench", args=[work.assignment_id])
    context = work_context(work) | {"refusal": refusal}
    locked = _AllBut(work.variant.free)
    return calculator_page(request, problem, context, template="classroom/workbench.html", path=path, locked=locked)


def _format(request: HttpRequest, work: Work) -> NoteFormat:
    """The course's if it has one, or else the student's own; the title page names this work."""
    title, course = TitleForm.of(request), work.assignment.course
    if (preset := f"course-{course.pk}") in title.person.courses:
        title = TitleForm(preset, {}, title.person)
    lines = replace(
        title.filled,
        topic=work.assignment.title,
        variant=str(work.number),
        group=work.member.group or title.filled.group,
        student=title.person.name or str(work.member),
        instructor=title.filled.instructor or str(course.instructor),
    )
    return replace(title.format, lines=lines, has_title_page=True)


def _hold_to_notes(work: Work) -> None:
    """The calculator would solve a variant whose answers the site marks."""
    if not work.assignment.is_note or work.fault:
        raise Http404


@does_assignment
@vary_on_headers("HX-Request")
def workbench(request: HttpRequest, work: Work) -> HttpResponse:
    _hold_to_notes(work)
    typed = request.GET.dict() or work.draft
    return _workbench(request, work, _problem(work, typed) if typed else work.problem)


@does_assignment
def hand_in(request: HttpRequest, work: Work) -> HttpResponse:
    _hold_to_notes(work)
    if request.method != "POST":
        return redirect("classroom:workbench", work.assignment_id)
    handed = handed_in(request, work)
    problem = _problem(work, handed.typed)
    try:
        report = problem.solve().report
        note = document_html(of_reports([report], _format(request, work)))
        submit_note(work, handed, problem.typed, Results(report, PageAddresses(problem)).html(), note)
    except (Refused, NotTaken) as reason:
        save_draft(work, handed)
        text = str(reason) if isinstance(reason, NotTaken) else "Записка не сдана: исправьте отмеченные поля."
        response = _workbench(request, work, problem, text)
        response.status_code = 409 if isinstance(reason, NotTaken) else 400
        return response
    return redirect(work.assignment)


def _is_decision(blank: Problem, key: str, text: str) -> bool:
    field = blank.calculator.field_of(key, blank.norm)
    return field is not None and text != field.default


@sees_note
def attempt(request: HttpRequest, attempt: Attempt) -> HttpResponse:
    work = attempt.work
    teaches = work.assignment.course.instructor_id == request.user.pk
    form = ReviewForm(posted(request), initial={"review": attempt.review, "score": attempt.score})
    if form.is_bound and not teaches:
        raise PermissionDenied
    if form.is_valid():
        verdict = request.POST.get("verdict")
        score = {"accept": form.cleaned_data["score"], "return": None}.get(verdict or "", attempt.score)
        returned = verdict == "return" or (verdict != "accept" and attempt.returned)
        try:
            review(attempt, form.cleaned_data["review"], returned=returned, score=score)
        except NotTaken as reason:
            form.add_error(None, str(reason))
        else:
            messages.success(request, f"Сохранено: {work.member}.")
            return redirect(work.assignment)
    page = mark_safe(zlib.decompress(attempt.frozen_page).decode())  # noqa: S308 (the writer's own output)
    blank = work.assignment.blank
    decisions = [(label_of(blank, key), text) for key, text in attempt.typed.items() if _is_decision(blank, key, text)]
    own = {"attempt": attempt, "results": page, "decisions": sorted(decisions), "form": form if teaches else None}
    return render(request, "classroom/attempt.html", work_context(work) | own)


@sees_note
def attempt_pdf(request: HttpRequest, attempt: Attempt) -> HttpResponse:
    name = f"{attempt.work.member} — {attempt.work.assignment.title}"
    return pdf_file(request, zlib.decompress(attempt.frozen_note).decode(), name)
