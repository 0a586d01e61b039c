"""Joining a course by its code, which is also how a student gets an account."""

from __future__ import annotations

from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from rcweb.accounts.forms import LOGIN_TAKEN
from rcweb.accounts.models import User
from rcweb.accounts.views import enter, posted

from ..forms import CodeForm, MembershipForm, RegistrationForm, course_by_code
from ..models import Course, Membership
from ..roster import Listed, already_listed

_TAKEN_OFF = "Преподаватель исключил вас из списка курса. Вернуть вас может только он."
_LISTED = (
    "Вы уже есть в списке этого курса. Войдите с логином и паролем, которые выдал преподаватель или которые вы "
    "придумали раньше; если их нет, обратитесь к преподавателю. Если в списке ваш тёзка, укажите свою группу и "
    "номер зачётной книжки."
)


def enter_code(request: HttpRequest) -> HttpResponse:
    form = CodeForm(request.GET if "code" in request.GET else None)
    if form.is_valid():
        return redirect("classroom:join", form.cleaned_data["code"])
    return render(request, "classroom/enter_code.html", {"form": form})


@never_cache
@sensitive_post_parameters()
def join(request: HttpRequest, code: str) -> HttpResponse:
    course = course_by_code(code)
    if course is None:
        return render(request, "classroom/enter_code.html", {"form": CodeForm({"code": code})}, status=404)
    user = request.user if isinstance(request.user, User) else None
    known = course.memberships.filter(student=user).first() if user else None
    if user == course.instructor or (known and known.active):
        return redirect(course)
    if obstacle := _obstacle(course, user, known):
        return render(request, "classroom/join.html", {"course": course, "obstacle": obstacle}, status=403)
    form = (MembershipForm if user else RegistrationForm)(posted(request))
    if form.is_valid():
        _refuse_a_double(form, course, user)
    if form.is_valid():
        details = {name: form.cleaned_data[name] for name in MembershipForm.base_fields}
        if not isinstance(form, RegistrationForm):
            Membership.objects.get_or_create(course=course, student=user, defaults=details)
            return redirect(course)
        if student := _register(form, course, details):
            return enter(request, student, course.get_absolute_url())
    return render(request, "classroom/join.html", {"course": course, "form": form})


def _obstacle(course: Course, user: User | None, known: Membership | None) -> str:
    if user and user.is_instructor:
        # A course's instructor can reset its students' passwords.
        return "Учётную запись преподавателя нельзя записать на чужой курс."
    if known:
        return _TAKEN_OFF
    return "" if course.open_to_join else "Запись на курс закрыта. Обратитесь к преподавателю."


def _refuse_a_double(form: MembershipForm, course: Course, user: User | None) -> None:
    data = form.cleaned_data
    person = Listed(0, user.full_name if user else data["full_name"], data["group"], data["record_book"])
    if member := already_listed(course, person):
        form.add_error(None, _LISTED if member.active else _TAKEN_OFF)


def _register(form: RegistrationForm, course: Course, details: dict[str, str]) -> User | None:
    student = form.unsaved_user()  # Hashing is slow, and stays outside the transaction.
    try:
        with transaction.atomic():
            student.save()
            Membership.objects.create(course=course, student=student, **details)
    except IntegrityError:
        form.add_error("username", LOGIN_TAKEN)
        return None
    return student
