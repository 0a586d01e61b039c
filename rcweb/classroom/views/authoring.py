"""Making an assignment: from a ready one or from a calculator, up to its publication."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import timedelta
from functools import partial
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from calc.elements.framework import Element, registry
from calc.web.downloads import attachment
from rcweb.accounts.views import posted

from .. import jobs
from ..access import teaches_assignment, teaches_course
from ..assignment_forms import NewAssignmentForm, TermsForm
from ..forms import UploadForm, sealed, unsealed
from ..gradebook import XLSX, Cells, as_xlsx
from ..issuing import dealer_for
from ..models import Assignment, Attempt, Course, new_seed
from ..ready import all_ready
from ..recipe_form import RecipeForm, example_recipe
from ..recipes import FREE, Recipe, TableRow
from ..tables import BadFile, read_table
from ..variant_table import heading_of, read_variants, with_table
from ..variants import Unsound, Variant

SAMPLES = 4
_FROZEN = "Задание опубликовано, и варианты уже выданы. Чтобы изменить данные, снимите его с публикации или скопируйте."


@teaches_course
def choose(request: HttpRequest, course: Course) -> HttpResponse:
    ready = [(each, registry.find(each.calculator)[0]) for each in all_ready().values()]
    sections = [(element.value, [pair for pair in ready if pair[1].element is element]) for element in Element]
    context = {
        "course": course,
        "sections": [each for each in sections if each[1]],
        "calculators": registry.catalogue(),
    }
    return render(request, "classroom/choose.html", context)


@teaches_course
def create(request: HttpRequest, course: Course) -> HttpResponse:
    ready = all_ready().get(request.GET.get("ready", ""))
    name = ready.calculator if ready else request.GET.get("calculator", "")
    if not registry.norms_of(name):
        raise Http404
    calculator, norm = registry.find(name)
    next_week = (timezone.now().astimezone(course.zone) + timedelta(days=7)).replace(hour=23, minute=59)
    initial = {
        "title": ready.title if ready else calculator.title,
        "norm": course.assignments.order_by("pk").values_list("norm", flat=True).last() or norm.name,
        "kind": ready.kind if ready else None,
        "deadline": next_week,
    }
    form = NewAssignmentForm(posted(request), course, name, initial)
    if not form.is_valid():
        return render(request, "classroom/create.html", {"course": course, "form": form, "ready": ready})
    assignment = Assignment(course=course, calculator=name, **form.cleaned_data)
    if ready:
        ready.fill(assignment)
    else:
        assignment.stored_recipe = example_recipe(assignment.blank).to_json()
        assignment.steps = [[step, 1] for step in assignment.blank.calculator.asked]
    assignment.save()
    return redirect(assignment) if ready else redirect("classroom:recipe", assignment.pk)


def _trial(assignment: Assignment) -> tuple[list[Variant], list[str]]:
    """Sample variants, and what stands in the way of publishing."""
    if not assignment.is_note and not assignment.weights:
        return [], ["Не выбран ни один шаг для проверки: задайте веса на странице «Срок и оценка»."]
    if faults := dealer_for(assignment).faulty_rows():
        return [], [f"Вариант {number} из таблицы: {fault}" for number, fault in faults.items()]
    try:
        samples = dealer_for(assignment).samples(assignment.seed, SAMPLES)
    except Unsound as objection:
        return [], [f"По этим данным не получается годный вариант. Самая частая причина: {objection}"]
    return list({each.fingerprint: each.variant for each in samples}.values()), []


def draft_page(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    samples, obstacles = _trial(assignment)
    students = assignment.course.memberships.filter(active=True).count()
    context = {
        "course": assignment.course,
        "assignment": assignment,
        "samples": samples,
        "obstacles": obstacles,
        "students": students,
        "combinations": assignment.recipe.combinations,
        "overdue": assignment.deadline < timezone.now(),
    }
    return render(request, "classroom/draft.html", context)


def _store_recipe(request: HttpRequest, assignment: Assignment, recipe: Recipe) -> None:
    if not Assignment.objects.filter(pk=assignment.pk, published=False).update(stored_recipe=recipe.to_json()):
        messages.error(request, _FROZEN)


@teaches_assignment
def edit_recipe(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    if assignment.published:
        messages.error(request, _FROZEN)
        return redirect(assignment)
    form = RecipeForm(posted(request), assignment)
    if not form.is_valid():
        context = {"course": assignment.course, "assignment": assignment, "form": form}
        return render(request, "classroom/recipe.html", context)
    _store_recipe(request, assignment, form.recipe())
    return redirect("classroom:table", assignment.pk) if "to_table" in request.POST else redirect(assignment)


@teaches_assignment
def upload_table(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    confirmed, recipe = request.POST.get("sealed"), assignment.recipe
    form = UploadForm(None if confirmed else posted(request), request.FILES or None)
    context: dict[str, Any] = {"course": assignment.course, "assignment": assignment, "form": form}
    table = recipe.rows_in_use
    try:
        if confirmed:
            table = [TableRow(*row) for row in unsealed(confirmed, request.path)]
            _store_recipe(request, assignment, with_table(recipe, table))
            return redirect(assignment)
        if form.is_valid():
            reader = partial(read_variants, blank=assignment.blank, recipe=recipe)
            table, context["sheet"] = read_table(form.content(), reader)
            context["sealed"] = sealed(table, request.path)
    except BadFile as refusal:
        context["refusals"], table = refusal.messages, []
    if table:
        context["head"], *context["rows"] = _table_cells(assignment, table)
    return render(request, "classroom/upload_table.html", context, status=400 if "refusals" in context else 200)


def _table_cells(assignment: Assignment, table: Sequence[TableRow]) -> Iterator[Cells]:
    blank = assignment.blank
    fields = [each for name, each in blank.calculator.fields(blank.norm).items() if name in table[0].inputs]
    yield ["Вариант", *(heading_of(each, blank) for each in fields)]
    for row in table:
        yield [row.number, *(row.inputs.get(each.name) or "—" for each in fields)]


@teaches_assignment
def sample_table(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    """A table to start from, which loads as it is."""
    blank, recipe = assignment.blank, assignment.recipe
    inputs = [each.inputs for each in _trial(assignment)[0]]
    inputs = inputs or [{key: rule.text for key, rule in example_recipe(blank).rules.items()}]
    keys = set(recipe.rules or inputs[0]) & blank.calculator.fields(blank.norm).keys() - set(recipe.keys_in(FREE))
    table = [TableRow(number, {key: each.get(key, "") for key in keys}) for number, each in enumerate(inputs, 1)]
    return attachment(as_xlsx(_table_cells(assignment, table), "Варианты", 10), XLSX, "Таблица вариантов.xlsx")


@teaches_assignment
def edit_terms(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    def of_marking() -> tuple[Any, ...]:
        return assignment.steps, assignment.tolerance_percent, assignment.deadline, assignment.late_percent

    form, before = TermsForm(posted(request), assignment), of_marking()
    if not form.is_valid():
        context = {"course": assignment.course, "assignment": assignment, "form": form}
        return render(request, "classroom/terms.html", context)
    with transaction.atomic():
        form.save()
        if of_marking() != before:
            jobs.demand_marking(assignment)
    jobs.advance(assignment)
    return redirect(assignment)


@teaches_assignment
@require_POST
def publish(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    if not assignment.published and not _trial(assignment)[1]:
        assignment.published = True
        assignment.save(update_fields=["published"])
        jobs.advance(assignment)
    return redirect(assignment)


@teaches_assignment
@require_POST
def withdraw(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    """Back to a draft, or for a draft, away. Work that was handed in is never deleted."""
    with transaction.atomic():
        get_object_or_404(Assignment.objects.select_for_update(), pk=assignment.pk)
        list(assignment.works.select_for_update().values_list("pk"))
        if Attempt.objects.filter(work__assignment=assignment).exists():
            messages.error(request, "Студенты уже сдали работы, поэтому снять задание нельзя.")
        elif "delete" in request.POST and not assignment.published:
            assignment.delete()
            return redirect(assignment.course)
        else:
            assignment.works.all().delete()
            Assignment.objects.filter(pk=assignment.pk).update(published=False, seed=new_seed())
    return redirect(assignment)


@teaches_assignment
@require_POST
def copy(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    courses = {str(each.pk): each for each in assignment.course.instructor.courses_taught.all()}
    assignment.course = courses.get(request.POST.get("course", ""), assignment.course)
    assignment.pk, assignment._state.adding = None, True
    assignment.published, assignment.seed = False, new_seed()
    assignment.save()
    messages.success(request, "Это копия задания. Проверьте срок и опубликуйте её.")
    return redirect(assignment)
