from __future__ import annotations

import secrets
from datetime import datetime
from zoneinfo import ZoneInfo

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import get_random_string

from calc.elements.framework.problem import Problem
from rcweb.accounts.credentials import LEGIBLE
from rcweb.accounts.models import User

from .recipes import Recipe
from .variants import Variant

CODE_LENGTH = 8


def new_code() -> str:
    return get_random_string(CODE_LENGTH, LEGIBLE.upper())


def name_key(name: str) -> str:
    return name.casefold().replace("ё", "е")


def new_seed() -> str:
    return secrets.token_hex(8)


class Course(models.Model):
    title = models.CharField(max_length=200)
    instructor = models.ForeignKey(User, models.PROTECT, related_name="courses_taught")
    time_zone = models.CharField(max_length=60, default="Asia/Bishkek")
    code = models.CharField(max_length=CODE_LENGTH, unique=True, default=new_code)
    open_to_join = models.BooleanField(default=True)
    calculators_closed_until = models.DateTimeField(null=True, blank=True)
    note_format = models.JSONField(default=dict, blank=True)

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("classroom:course", args=[self.pk])

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def spaced_code(self) -> str:
        return f"{self.code[:4]}-{self.code[4:]}"

    @property
    def calculators_closed(self) -> bool:
        return self.calculators_closed_until is not None and self.calculators_closed_until > timezone.now()


class Membership(models.Model):
    """A student in a course. One who is taken off the list keeps their work, and can be put back."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="memberships")
    student = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    group = models.CharField(max_length=40, blank=True)
    record_book = models.CharField(max_length=30, blank=True)
    active = models.BooleanField(default=True)

    class Meta:
        constraints = (models.UniqueConstraint(fields=("course", "student"), name="one_membership"),)

    def __str__(self) -> str:
        return str(self.student)

    def alphabetically(self) -> tuple[str, str, int]:
        return self.group.casefold(), name_key(str(self.student)), self.pk


class Assignment(models.Model):
    class Kind(models.TextChoices):
        ANSWERS = "answers", "Ответы по шагам: проверяет сайт"
        NOTE = "note", "Пояснительная записка: проверяет преподаватель"

    class Opens(models.TextChoices):
        AT_DEADLINE = "deadline", "после срока сдачи"
        WHEN_FINISHED = "finished", "когда задача решена или попытки кончились"
        NEVER = "never", "не открывать"

    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    title = models.CharField(max_length=200)
    text = models.TextField(blank=True)
    kind = models.CharField(max_length=10, choices=Kind, default=Kind.ANSWERS)
    calculator = models.CharField(max_length=60)
    norm = models.CharField(max_length=20)
    stored_recipe = models.JSONField(default=dict)
    seed = models.CharField(max_length=16, default=new_seed)
    # [name, weight] pairs: PostgreSQL does not keep the order of an object's keys.
    steps = models.JSONField(default=list)
    tolerance_percent = models.FloatField(default=3)
    most_attempts = models.PositiveSmallIntegerField(default=3)
    solution_opens = models.CharField(max_length=10, choices=Opens, default=Opens.AT_DEADLINE)
    deadline = models.DateTimeField()
    # The share of its score that late work keeps. With none, it is not taken.
    late_percent = models.PositiveSmallIntegerField(default=50)
    published = models.BooleanField(default=False)
    # Raising it makes every work wait to be marked again.
    marking_round = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ("deadline", "pk")

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("classroom:assignment", args=[self.pk])

    @property
    def recipe(self) -> Recipe:
        return Recipe.from_json(self.stored_recipe)

    @property
    def weights(self) -> dict[str, int]:
        return {name: weight for name, weight in self.steps if weight}

    @property
    def is_note(self) -> bool:
        return self.kind == self.Kind.NOTE

    @property
    def blank(self) -> Problem:
        return Problem.named(self.calculator, self.norm, {})


class Work(models.Model):
    """One student's variant of an assignment, and how far they have come with it."""

    class Status(models.TextChoices):
        NEW = "new", "не сдано"
        TRYING = "trying", "есть ошибки"
        SOLVED = "solved", "решено"
        SUBMITTED = "submitted", "ждёт проверки"
        RETURNED = "returned", "возвращено на доработку"
        ACCEPTED = "accepted", "принято"

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="works")
    member = models.ForeignKey(Membership, models.CASCADE, related_name="works")
    number = models.PositiveIntegerField(default=0)
    # How many variants the student has been given. Attempts at earlier ones are kept, and do not count.
    issue = models.PositiveSmallIntegerField(default=1)
    stored_variant = models.JSONField(default=dict)
    fingerprint = models.CharField(max_length=16, blank=True)
    table_row = models.PositiveSmallIntegerField(null=True, blank=True)
    # Why there is no variant.
    fault = models.TextField(blank=True)
    draft = models.JSONField(default=dict)
    extended_to = models.DateTimeField(null=True, blank=True)
    extra_attempts = models.PositiveSmallIntegerField(default=0)
    saw_solution = models.BooleanField(default=False)
    override = models.PositiveSmallIntegerField(null=True, blank=True)
    comment = models.TextField(blank=True)
    # The rest follows from the attempts, and is kept here so that a gradebook is one query.
    status = models.CharField(max_length=10, choices=Status, default=Status.NEW)
    attempts_used = models.PositiveSmallIntegerField(default=0)
    score = models.PositiveSmallIntegerField(null=True, blank=True)
    late = models.BooleanField(default=False)
    marking_round = models.PositiveIntegerField(default=0)

    class Meta:
        constraints = (models.UniqueConstraint(fields=("assignment", "member"), name="one_work"),)

    def __str__(self) -> str:
        return f"{self.member}: {self.assignment}"

    def get_absolute_url(self) -> str:
        return reverse("classroom:work", args=[self.pk])

    @property
    def variant(self) -> Variant:
        return Variant.from_json(self.stored_variant)

    @property
    def problem(self) -> Problem:
        return self.assignment.blank.changed(self.variant.inputs)

    @property
    def due(self) -> datetime:
        return max(self.assignment.deadline, self.extended_to or self.assignment.deadline)

    @property
    def attempts_left(self) -> int:
        return max(0, self.assignment.most_attempts + self.extra_attempts - self.attempts_used)

    @property
    def grade(self) -> int | None:
        return self.score if self.override is None else self.override

    @property
    def progress(self) -> str:
        if self.fault:
            return "нет варианта"
        return "в работе" if self.status == self.Status.NEW and self.draft else self.Status(self.status).label

    def current_attempts(self) -> models.QuerySet[Attempt]:
        return self.attempts.filter(issue=self.issue).defer("frozen_page", "frozen_note")


class Attempt(models.Model):
    """What was handed in: answers, or the student's own inputs of a note. Only its marks ever change."""

    work = models.ForeignKey(Work, models.CASCADE, related_name="attempts")
    issue = models.PositiveSmallIntegerField()
    number = models.PositiveSmallIntegerField()
    arrived_at = models.DateTimeField()
    inputs = models.JSONField()
    typed = models.JSONField()
    marks = models.JSONField(default=dict)
    # Per cent, before any deduction for lateness. A note has none until it is accepted.
    score = models.PositiveSmallIntegerField(null=True, blank=True)
    review = models.TextField(blank=True)
    returned = models.BooleanField(default=False)
    # Compressed HTML: the results as the page showed them, and the note that the PDF is printed from.
    frozen_page = models.BinaryField(default=b"")
    frozen_note = models.BinaryField(default=b"")

    class Meta:
        ordering = ("issue", "number")
        constraints = (models.UniqueConstraint(fields=("work", "issue", "number"), name="one_attempt"),)

    def __str__(self) -> str:
        return f"Попытка {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("classroom:attempt", args=[self.pk])
