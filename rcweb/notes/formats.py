"""The formats that a person's courses have set, and a note's own format over them."""

from __future__ import annotations

from typing import Any

from django.http import HttpRequest

from calc.web.title_form import Person, Preset, TitleForm, cleaned
from rcweb.accounts.models import User
from rcweb.classroom.models import Course, Membership

from .models import Note

OF_THE_STUDENT = ("topic", "variant", "student", "group", "year")
"""The lines that a course does not set."""


def person_of(request: HttpRequest) -> Person:
    user = getattr(request, "user", None)
    return person(user) if isinstance(user, User) else Person()


def person(user: User) -> Person:
    memberships = Membership.objects.filter(student=user, active=True).select_related("course").order_by("-pk")
    courses = [(each.course, {"group": each.group} if each.group else {}) for each in memberships]
    courses += [(course, {}) for course in Course.objects.filter(instructor=user)] if user.is_instructor else []
    presets = {
        f"course-{course.pk}": Preset(f"Курс «{course}»", cleaned(course.note_format) | own)
        for course, own in sorted(courses, key=lambda pair: -pair[0].pk)
        if course.note_format
    }
    group = next((each.group for each in memberships if each.group), "")
    return Person(str(user.pk), with_initials(user.full_name), presets, group)


def with_initials(full_name: str) -> str:
    surname, *names = full_name.split() or [""]
    # «Асан уулу Бакыт» and names that are initials already stay as they are.
    if len(names) > 2 or not all(name.istitle() and "." not in name for name in names):
        return full_name
    return " ".join([surname, *(f"{name[0]}." for name in names)])


def format_of(note: Note, owner: Person) -> TitleForm:
    """A format that a course sets later is taken up, unless the note already belongs to another course."""
    form = TitleForm.restored(note.format, owner)
    return form if form.preset in owner.courses else form.under_new_course(note.format)


def stored(form: TitleForm) -> dict[str, Any]:
    """A note keeps the year in which it was written."""
    return form.kept | {"year": form.values["year"]}
