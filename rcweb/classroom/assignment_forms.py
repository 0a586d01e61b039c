"""The forms about an assignment's terms, and about one student's work."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import datetime
from typing import Any

from django import forms
from django.utils import timezone

from calc.elements import marking
from calc.elements.framework import Refused, registry
from calc.elements.framework.inputs import UNPRINTABLE
from calc.elements.framework.problem import Problem
from calc.web.form import prose
from rcweb.accounts.forms import LineField

from .dealer import Dealer
from .models import Assignment, Course, Work
from .variants import Unsound, sections_of
from .zones import zone_name

_SAMPLES = 6
_UNWRITTEN = "Величины без отдельной формулы"


class MomentField(forms.DateTimeField):
    """A deadline on the course's clock. It lasts to the end of the minute that it names."""

    def __init__(self, course: Course, label: str, required: bool = True) -> None:
        widget = forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M")
        super().__init__(label=f"{label} ({zone_name(course.time_zone)})", required=required, widget=widget)
        self.zone = course.zone

    def prepare_value(self, value: Any) -> Any:
        with timezone.override(self.zone):
            return super().prepare_value(value)

    def to_python(self, value: Any) -> datetime | None:
        with timezone.override(self.zone):
            moment: datetime | None = super().to_python(value)
        if moment is not None and not 2000 <= moment.year <= 2100:
            raise forms.ValidationError("Проверьте год.")
        return moment and moment.replace(second=59)


class TextField(forms.CharField):
    def __init__(self, label: str, help_text: str = "") -> None:
        super().__init__(
            label=label, help_text=help_text, required=False, max_length=4000, widget=forms.Textarea({"rows": 3})
        )

    def to_python(self, value: Any) -> str:
        return UNPRINTABLE.sub(" ", (super().to_python(value) or "").replace("\r\n", "\n"))


def _percent(label: str, help_text: str = "", required: bool = True) -> forms.IntegerField:
    return forms.IntegerField(label=label, help_text=help_text, min_value=0, max_value=100, required=required)


class NewAssignmentForm(forms.Form):
    title = LineField(label="Название", max_length=200)
    norm = forms.ChoiceField(label="Нормы")
    kind = forms.ChoiceField(label="Что сдаёт студент", choices=Assignment.Kind.choices)

    def __init__(self, data: Any, course: Course, calculator: str, initial: dict[str, Any]) -> None:
        super().__init__(data, initial=initial)
        norms = [(norm.name, norm.title) for norm in registry.norms_of(calculator)]
        self.fields["norm"] = forms.ChoiceField(label="Нормы", choices=norms)
        self.fields["deadline"] = MomentField(course, "Срок сдачи")


@dataclass(frozen=True)
class Offered(marking.Question):
    section: str = ""


def offered_steps(assignment: Assignment) -> list[Offered]:
    """The steps of a few variants, or else of the example, in the order of the calculation."""
    blank = assignment.blank
    problems = [Problem.example(blank.calculator, blank.norm)]
    with contextlib.suppress(Unsound):
        samples = Dealer(blank, assignment.recipe).samples(assignment.seed, _SAMPLES)
        problems = [blank.changed(each.variant.inputs) for each in samples]
    found: dict[str, Offered] = {}
    order: list[str] = []
    for problem in problems:
        with contextlib.suppress(Refused):
            calculation = problem.solve()
            sections = sections_of(calculation.sheet)
            unwritten = dict.fromkeys((*assignment.weights, *blank.calculator.asked), _UNWRITTEN)
            sections |= {name: section for name, section in unwritten.items() if name not in sections}
            questions = marking.questions_on(calculation, sections)
            found |= {each.name: Offered(**asdict(each), section=sections[each.name]) for each in questions}
            _merge(order, [each.name for each in questions])
    return [found[name] for name in order]


def _merge(order: list[str], names: Sequence[str]) -> None:
    """A name that is new goes after the one that it followed."""
    place = 0
    for name in names:
        if name not in order:
            order.insert(place, name)
        place = order.index(name) + 1


class TermsForm(forms.Form):
    title = LineField(label="Название", max_length=200)
    text = TextField("Пояснение для студентов")
    late_percent = _percent(
        "Доля балла за опоздавшую работу, %", "100 — без снижения, с пометкой; 0 — после срока работы не принимаются."
    )
    most_attempts = forms.IntegerField(label="Число попыток", min_value=1, max_value=100)
    tolerance_percent = forms.FloatField(
        label="Допуск, %",
        min_value=0.1,
        max_value=20,
        localize=True,
        help_text="При 3 % засчитывается честный счёт по таблицам пособия.",
        widget=forms.TextInput({"inputmode": "decimal"}),
    )
    solution_opens = forms.ChoiceField(
        label="Когда открыть решение",
        choices=Assignment.Opens.choices,
        help_text="Студент, открывший решение, больше не может отправлять ответы.",
    )
    _OF_ANSWERS = ("most_attempts", "tolerance_percent", "solution_opens")

    def __init__(self, data: Any, assignment: Assignment) -> None:
        super().__init__(data)
        self.assignment = assignment
        self.fields["deadline"] = MomentField(assignment.course, "Срок сдачи")
        self.order_fields(["title", "text", "deadline"])
        for name in self._OF_ANSWERS if assignment.is_note else ():
            del self.fields[name]
        self.terms = list(self.fields)
        self.initial = {name: getattr(assignment, name) for name in self.terms}
        self.offered = [] if assignment.is_note else offered_steps(assignment)
        for step in self.offered:
            label = prose(
                f"{step.label} ${step.symbol}$" if step.symbol else step.label, assignment.blank.norm.notation
            )
            weight = assignment.weights.get(step.name)
            self.fields[f"weight-{step.name}"] = _percent(label, required=False)
            self.initial[f"weight-{step.name}"] = weight

    def term_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in self.terms]

    def weight_fields(self) -> list[tuple[str, forms.BoundField]]:
        return [(step.section, self[f"weight-{step.name}"]) for step in self.offered]

    def clean(self) -> None:
        if self.offered and not any(self.cleaned_data.get(each.name) for _, each in self.weight_fields()):
            raise forms.ValidationError("Задайте вес хотя бы одному шагу.")

    def save(self) -> None:
        """A step that these samples happen not to have keeps its weight and its place."""
        assignment = self.assignment
        for name in self.terms:
            setattr(assignment, name, self.cleaned_data[name])
        weights = assignment.weights | {step.name: self.cleaned_data[f"weight-{step.name}"] for step in self.offered}
        order = [step.name for step in self.offered]
        _merge(order, list(assignment.weights))
        assignment.steps = [[name, weights[name]] for name in order if weights[name]]
        assignment.save(update_fields=[*self.terms, "steps"])


class AllowanceForm(forms.Form):
    """What the instructor decides for one student."""

    extra_attempts = forms.IntegerField(label="Дополнительные попытки", min_value=0, max_value=100)
    override = _percent("Балл преподавателя", "Заменяет вычисленный. Чтобы отменить, сотрите.", required=False)
    comment = TextField("Комментарий", "Его видит студент.")

    def __init__(self, data: Any, work: Work) -> None:
        super().__init__(data)
        self.fields["extended_to"] = MomentField(work.assignment.course, "Продлить срок до", required=False)
        self.order_fields(["extended_to"])
        if work.assignment.is_note:
            del self.fields["extra_attempts"]
        self.initial = {name: getattr(work, name) for name in self.fields}


class ReviewForm(forms.Form):
    review = TextField("Замечания", "Их видит студент.")
    score = _percent("Балл, если записка принята", required=False)

    def clean(self) -> None:
        if self.data.get("verdict") == "return" and not self.cleaned_data.get("review"):
            self.add_error("review", "Напишите, что нужно исправить.")
        if self.data.get("verdict") == "accept" and self.cleaned_data.get("score", 0) is None:
            self.add_error("score", "Поставьте балл от 0 до 100.")
