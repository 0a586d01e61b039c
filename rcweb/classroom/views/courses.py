"""The list of one's courses, a course's own page, and its gradebook."""

from __future__ import annotations

from datetime import timedelta
from urllib.parse import urlsplit

import segno
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db.models import Count, Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.safestring import SafeString, mark_safe
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from calc.web.downloads import attachment
from rcweb.accounts.views import posted, user_of

from ..access import courses_of, in_course, teaches_course
from ..forms import ClosingForm, CourseForm
from ..gradebook import XLSX, Gradebook, Line, as_csv, as_xlsx
from ..models import Attempt, Course, Work, new_code

_SIGNS = {Work.Status.SUBMITTED.value: "ждёт", Work.Status.RETURNED.value: "возвр."}


@never_cache
@login_required
def home(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    form = CourseForm(posted(request))
    if form.is_bound and not user.is_instructor:
        raise PermissionDenied
    if form.is_valid():
        return redirect(Course.objects.create(instructor=user, **form.cleaned_data))
    return render(request, "classroom/home.html", {"courses": courses_of(user), "form": form})


@in_course
def course(request: HttpRequest, course: Course) -> HttpResponse:
    user, assignments = user_of(request), course.assignments.defer("stored_recipe")
    if course.instructor_id != user.pk:
        works = Work.objects.filter(member__course=course, member__student=user).select_related("assignment")
        by_assignment = {work.assignment_id: work for work in works}
        rows = [by_assignment.get(each.pk) or Work(assignment=each) for each in assignments.filter(published=True)]
        return render(request, "classroom/course_student.html", {"course": course, "works": rows})

    def works_in(*statuses: str) -> Count:
        return Count("works", filter=Q(works__status__in=statuses, works__member__active=True))

    counted = assignments.annotate(
        finished=works_in(Work.Status.SOLVED, Work.Status.ACCEPTED), to_review=works_in(Work.Status.SUBMITTED)
    )
    context = {
        "course": course,
        "assignments": counted.order_by("deadline", "pk"),
        "students": course.memberships.filter(active=True).count(),
        "closing": ClosingForm(),
        "sign_in_required": settings.REQUIRE_SIGN_IN,
    }
    return render(request, "classroom/course.html", context)


@teaches_course
def edit(request: HttpRequest, course: Course) -> HttpResponse:
    form = CourseForm(posted(request), initial={"title": course.title, "time_zone": course.time_zone})
    if form.is_valid():
        Course.objects.filter(pk=course.pk).update(**form.cleaned_data)
        return redirect(course)
    has_work = Attempt.objects.filter(work__assignment__course=course).exists()
    return render(request, "classroom/course_settings.html", {"course": course, "form": form, "has_work": has_work})


@teaches_course
@require_POST
def delete(request: HttpRequest, course: Course) -> HttpResponse:
    if Attempt.objects.filter(work__assignment__course=course).exists():
        messages.error(request, "На курсе есть сданные работы, поэтому удалить его нельзя.")
        return redirect(course)
    course.delete()
    messages.success(request, f"Курс «{course}» удалён.")
    return redirect("classroom:home")


@teaches_course
def invitation(request: HttpRequest, course: Course) -> HttpResponse:
    """For the projector."""
    if request.method == "POST":
        course.open_to_join = request.POST.get("action") != "close"
        course.code = new_code() if request.POST.get("action") == "renew" else course.code
        course.save(update_fields=["open_to_join", "code"])
        return redirect("classroom:invitation", course.pk)
    link = request.build_absolute_uri(reverse("classroom:join", args=[course.code]))
    qr = segno.make(link, error="m").svg_inline(omitsize=True, border=2, light="#fff", title="QR-код ссылки")
    context = {
        "course": course,
        "link": link,
        "entrance": request.build_absolute_uri(reverse("classroom:enter-code")),
        "qr": mark_safe(qr),  # noqa: S308 (paths alone)
        "is_local": urlsplit(link).hostname in ("localhost", "127.0.0.1", "::1"),
    }
    return render(request, "classroom/invitation.html", context)


@teaches_course
@require_POST
def close_calculators(request: HttpRequest, course: Course) -> HttpResponse:
    form = ClosingForm(request.POST)
    if form.is_valid():
        course.calculators_closed_until = timezone.now() + timedelta(minutes=form.cleaned_data["minutes"])
        course.save(update_fields=["calculators_closed_until"])
    else:
        messages.error(request, "Укажите целое число минут, не более 600.")
    return redirect(course)


def _cells(line: Line, works_path: str) -> SafeString:
    """Six thousand cells are too many for a template. They hold numbers and our own words alone."""
    cells = []
    for entry in line.entries:
        if entry is None:
            cells.append("<td></td>")
            continue
        text = _SIGNS.get(entry.status, "—") if entry.grade is None else str(entry.grade)
        signs = "*" * entry.overridden + "<small> оп.</small>" * entry.late
        full = ' class="full"' * (entry.grade == 100)
        cells.append(f'<td{full}><a href="{works_path}{entry.work}/">{text}{signs}</a></td>')
    return mark_safe("".join(cells))  # noqa: S308


@teaches_course
def gradebook(request: HttpRequest, course: Course) -> HttpResponse:
    book, works_path = Gradebook.of(course), reverse("classroom:work", args=[0]).removesuffix("0/")
    lines = [(line, _cells(line, works_path)) for line in book.lines]
    return render(request, "classroom/gradebook.html", {"course": course, "book": book, "lines": lines})


@teaches_course
def gradebook_file(request: HttpRequest, course: Course, extension: str) -> HttpResponse:
    if extension not in ("csv", "xlsx"):
        raise Http404
    rows, name = Gradebook.of(course).rows(), f"Журнал — {course.title[:80]}.{extension}"
    if extension == "csv":
        return attachment(as_csv(rows), "text/csv; charset=utf-8", name)
    return attachment(as_xlsx(rows, "Журнал"), XLSX, name)
