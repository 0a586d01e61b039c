"""The page where an instructor sets the format that a course's students get."""

from __future__ import annotations

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from calc.elements.framework import registry
from calc.elements.framework.problem import Problem
from calc.web.downloads import document_file
from calc.web.title_form import Person, TitleForm
from calc.writers.document import Chapter, of_chapters
from rcweb.classroom.access import teaches_course
from rcweb.classroom.models import Course

from ..formats import OF_THE_STUDENT, with_initials


def _format(course: Course) -> TitleForm:
    first = {"instructor": with_initials(course.instructor.full_name)}
    return TitleForm.restored(course.note_format or first, Person())


@teaches_course
def edit(request: HttpRequest, course: Course) -> HttpResponse:
    title = _format(course).edited(request.POST)
    if request.method != "POST":
        return render(request, "notes/course_format.html", {"course": course, "title": title, "own": OF_THE_STUDENT})
    lines = {name: text for name, text in title.values.items() if name not in OF_THE_STUDENT}
    course.note_format = {} if "reset" in request.POST else lines | {"preset": title.preset}
    course.save(update_fields=["note_format"])
    if "sample" in request.POST:
        return redirect("notes:course-sample", course.pk)
    done = "Студенты курса получат это оформление." if course.note_format else "Оформление курса снято."
    messages.success(request, done)
    return redirect("notes:course-format", course.pk)


@teaches_course
@require_safe
def sample(request: HttpRequest, course: Course) -> HttpResponse:
    report = Problem.example(*registry.every_pair()[0]).solve().report
    form = _format(course).edited({"title_student": "Фамилия И. О."}).format
    document = of_chapters("Образец оформления", [Chapter(report.title, report)], form)
    return document_file(request, document, "pdf", reverse("notes:course-format", args=[course.pk]))
