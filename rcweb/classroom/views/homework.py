"""An assignment as a student sees it: the variant, the answers and their marks, and in the end the solution."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_POST

from calc.elements.framework import Refused
from calc.elements.marking import CAUSES
from calc.web.addresses import PageAddresses
from calc.web.form import prose
from calc.web.self_check import ANSWER_PREFIX, VERDICTS
from calc.writers.html import Results
from rcweb.accounts.views import user_of

from ..access import does_assignment, own_work
from ..arrival import arrival
from ..forms import MembershipForm
from ..issuing import retry_unissued
from ..models import Assignment, Attempt, Work
from ..scoring import WRONG, solution_is_open, why_closed
from ..submissions import Handed, NotTaken, as_typed, save_draft, submit_answers
from ..variants import Unsound, solved

# An attempt this fresh is the reason that the page is being opened. The redirect carries no sign of it.
_JUST_SENT = timedelta(minutes=1)


def own_page(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    return work_page(request, own_work(user_of(request), assignment.pk))


def work_context(work: Work) -> dict[str, Any]:
    now = timezone.now()
    return {
        "course": work.assignment.course,
        "assignment": work.assignment,
        "work": work,
        "closed": why_closed(work, now),
        "overdue": now > work.due,
        "solution_is_open": solution_is_open(work, now),
    }


def work_page(
    request: HttpRequest, work: Work, refusal: str = "", errors: Mapping[str, str] | None = None, status: int = 200
) -> HttpResponse:
    attempts = list(work.current_attempts())
    context = work_context(work) | {"attempts": attempts, "refusal": refusal}
    if not work.fault:
        context["rows"] = _answer_rows(work, attempts[-1] if attempts else None, errors or {})
        if attempts and not refusal:
            context["landing"] = _landing(work, attempts[-1])
    return render(request, "classroom/homework.html", context, status=status)


def _landing(work: Work, last: Attempt) -> str:
    """The field whose mark takes the focus. Solved work stays at the top of the page, by its score."""
    if work.status == Work.Status.SOLVED or work.draft != last.typed or timezone.now() - last.arrived_at > _JUST_SENT:
        return ""
    marked = [step.name for step in work.variant.asked if step.name in last.marks]
    wrong = [name for name in marked if last.marks[name]["verdict"] == WRONG]
    return next((ANSWER_PREFIX + name for name in wrong or marked), "")


def _answer_rows(work: Work, last: Attempt | None, errors: Mapping[str, str]) -> list[dict[str, Any]]:
    notation, rows = work.assignment.blank.norm.notation, []
    for step in work.variant.asked:
        row: dict[str, Any] = {
            "key": ANSWER_PREFIX + step.name,
            "label": prose(step.label, notation),
            "symbol": prose(f"${step.symbol}$", notation) if step.symbol else "",
            "unit": step.unit,
            "layout": "broad" if step.is_choice and not step.unit else "",
            "text": work.draft.get(step.name, ""),
            "error": errors.get(step.name, ""),
            "hint": "Стержни записываются так: 3Ø14, 2ф14 + 2ф12." if step.name.startswith("bars") else "",
        }
        if last and (mark := last.marks.get(step.name)):
            sent = last.typed.get(step.name, "")
            row |= {"mark": mark, "verdict": VERDICTS[mark["verdict"]], "cause": CAUSES.get(mark["cause"], "")}
            row["sent"] = sent if sent != row["text"] else ""
        rows.append(row)
    return rows


def handed_in(request: HttpRequest, work: Work) -> Handed:
    if work.fault:
        typed = {}
    elif work.assignment.is_note:
        typed = as_typed(request.POST, work.variant.free)
    else:
        typed = as_typed(request.POST, [step.name for step in work.variant.asked], ANSWER_PREFIX)
    return Handed(typed, request.POST.get("issue", ""), request.POST.get("attempt", ""), arrival(request))


@does_assignment
def submit(request: HttpRequest, work: Work) -> HttpResponse:
    # A GET comes from the sign-in page, after a session that ended with the form open.
    if work.assignment.is_note or request.method != "POST":
        return redirect(work.assignment)
    handed = handed_in(request, work)
    try:
        submit_answers(work, handed)
    except NotTaken as reason:
        return _not_taken(request, work, handed, str(reason), {}, 409)
    except Refused as refusal:
        text = "Не все ответы удалось прочитать. Исправьте отмеченные: попытка не потрачена."
        return _not_taken(request, work, handed, text, refusal.errors, 400)
    return redirect(work.assignment)


def _not_taken(
    request: HttpRequest, work: Work, handed: Handed, reason: str, errors: Mapping[str, str], status: int
) -> HttpResponse:
    save_draft(work, handed)
    return work_page(request, own_work(user_of(request), work.assignment_id), reason, errors, status)


@does_assignment
def draft(request: HttpRequest, work: Work) -> HttpResponse:
    saved = request.method == "POST" and save_draft(work, handed_in(request, work))
    if "quietly" in request.POST:
        return HttpResponse(status=204 if saved else 409)
    if saved:
        messages.success(request, "Черновик сохранён. На проверку он не отправлен.")
    return redirect(work.assignment)


@does_assignment
@require_POST
def give_record_book(request: HttpRequest, work: Work) -> HttpResponse:
    """Only while it keeps the student from a variant: afterwards it is the instructor's to change."""
    form, member = MembershipForm(request.POST), work.member
    if work.fault and not member.record_book and form.is_valid():
        member.record_book = form.cleaned_data["record_book"]
        member.save(update_fields=["record_book"])
        retry_unissued(member)
    return redirect(work.assignment)


@does_assignment
def solution(request: HttpRequest, work: Work) -> HttpResponse:
    """Opening it ends the work, so it takes a button and not a link."""
    if not solution_is_open(work, timezone.now()):
        raise PermissionDenied
    if request.method == "POST":
        Work.objects.filter(pk=work.pk, issue=work.issue).update(saw_solution=True)
        return redirect(request.path)
    return solution_page(request, work) if work.saw_solution else redirect(work.assignment)


def solution_page(request: HttpRequest, work: Work) -> HttpResponse:
    try:
        report = solved(work.problem).report
    except Unsound as objection:
        return render(request, "problem.html", {"heading": "Решение недоступно", "explanation": str(objection)})
    results = mark_safe(Results(report, PageAddresses(work.problem)).html())  # noqa: S308 (the writer escapes)
    return render(request, "classroom/solution.html", work_context(work) | {"results": results})
