"""A course's students: the list, its import, and their logins."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from django.contrib import messages
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from rcweb.accounts.credentials import reset_password
from rcweb.accounts.views import posted

from .. import roster
from ..access import teaches_course, teaches_member
from ..forms import RosterForm, StudentForm, sealed, unsealed
from ..gradebook import students_of
from ..issuing import retry_unissued
from ..models import Course, Membership
from ..tables import BadFile, read_table


@teaches_course
def students(request: HttpRequest, course: Course) -> HttpResponse:
    members = students_of(course)
    context = {
        "course": course,
        "members": members,
        "removed": course.memberships.filter(active=False).select_related("student"),
        "newcomers": sum(member.student.password_is_one_time for member in members),
    }
    return render(request, "classroom/students.html", context)


@teaches_course
def import_roster(request: HttpRequest, course: Course) -> HttpResponse:
    confirmed = request.POST.get("sealed")
    form = RosterForm(None if confirmed else posted(request), request.FILES or None)
    context: dict[str, Any] = {"course": course, "form": form}
    try:
        if confirmed:
            return _enrol(request, course, [roster.Listed(*row) for row in unsealed(confirmed, request.path)])
        if form.is_valid():
            reader = partial(roster.read_roster, group=form.cleaned_data["group"])
            (people, passed), context["sheet"] = read_table(form.content(), reader)
            context |= {
                "placed": roster.place(course, people),
                "passed": passed,
                "sealed": sealed(people, request.path),
            }
    except BadFile as refusal:
        context["refusals"] = refusal.messages
    return render(request, "classroom/import_roster.html", context, status=400 if "refusals" in context else 200)


def _enrol(request: HttpRequest, course: Course, people: Sequence[roster.Listed]) -> HttpResponse:
    try:
        slips = roster.enrol(course, people)
    except IntegrityError:
        raise BadFile("Один из логинов только что заняли. Загрузите файл ещё раз.") from None
    messages.success(request, f"Список загружен. Студентов в нём: {len(people)}; новых логинов: {len(slips)}.")
    return _slips(request, course, slips)


def _slips(request: HttpRequest, course: Course, slips: Sequence[roster.Slip]) -> HttpResponse:
    """The passwords are in this reply and nowhere else."""
    if not slips:
        return redirect("classroom:students", course.pk)
    entrance = request.build_absolute_uri(reverse("login"))
    return render(request, "classroom/slips.html", {"course": course, "slips": slips, "entrance": entrance})


@teaches_course
@require_POST
def reprint_logins(request: HttpRequest, course: Course) -> HttpResponse:
    with transaction.atomic():
        waiting = [member for member in students_of(course) if member.student.password_is_one_time]
        slips = [roster.Slip(member, reset_password(member.student)) for member in waiting]
    return _slips(request, course, slips)


@teaches_member
def student(request: HttpRequest, member: Membership) -> HttpResponse:
    initial = {"full_name": member.student.full_name, "group": member.group, "record_book": member.record_book}
    form = StudentForm(posted(request), initial=initial)
    if not form.is_valid():
        return render(request, "classroom/student.html", {"course": member.course, "member": member, "form": form})
    member.student.full_name = form.cleaned_data["full_name"]
    member.group, member.record_book = form.cleaned_data["group"], form.cleaned_data["record_book"]
    member.student.save(update_fields=["full_name"])
    member.save()
    retry_unissued(member)
    return redirect("classroom:students", member.course_id)


@teaches_member
@require_POST
def reset(request: HttpRequest, member: Membership) -> HttpResponse:
    if not member.active or member.student.is_instructor:
        messages.error(request, "Сбросить пароль можно только студенту из списка курса.")
        return redirect("classroom:students", member.course_id)
    return _slips(request, member.course, [roster.Slip(member, reset_password(member.student))])


@teaches_member
@require_POST
def set_active(request: HttpRequest, member: Membership) -> HttpResponse:
    member.active = request.POST.get("active") == "yes"
    member.save(update_fields=["active"])
    return redirect("classroom:students", member.course_id)
