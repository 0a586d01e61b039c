from __future__ import annotations

from django.db import models
from django.urls import reverse

from calc.elements.framework import Refused, registry
from calc.elements.framework.problem import Problem
from rcweb.accounts.models import User

LONGEST_NAME = 200
LONGEST_TEXT = 30_000
MOST_CHAPTERS = 100


class Owned(models.Model):
    """`version` counts the saves, so that a tab can tell that another has saved since it was opened."""

    owner = models.ForeignKey(User, models.CASCADE, related_name="+")
    name = models.CharField(max_length=LONGEST_NAME)
    version = models.PositiveIntegerField(default=1)
    deleted = models.BooleanField(default=False)
    updated = models.DateTimeField(auto_now=True)

    class Meta:
        abstract = True
        ordering = ("-updated", "-pk")

    def __str__(self) -> str:
        return self.name


class SavedCalculation(Owned):
    """What was typed. `outcome` is never shown as a result: it only tells that the result has since changed."""

    calculator = models.CharField(max_length=60)
    norm = models.CharField(max_length=60)
    inputs = models.JSONField()
    outcome = models.JSONField(default=dict)

    def get_absolute_url(self) -> str:
        return reverse("notes:calculation", args=[self.pk])

    @property
    def problem(self) -> Problem:
        """Raises `Refused` if the site no longer has this calculator."""
        return Problem.named(self.calculator, self.norm, self.inputs)

    @property
    def subject(self) -> str:
        try:
            calculator, norm = registry.find(self.calculator, self.norm)
        except Refused:
            return "Такого расчёта на сайте нет"
        return norm.title if calculator.title == self.name else f"{calculator.title}, {norm.title}"


class Note(Owned):
    format = models.JSONField(default=dict)
    assignment = models.TextField(blank=True)
    introduction = models.TextField(blank=True)
    conclusion = models.TextField(blank=True)
    saved_from = models.CharField(max_length=32, blank=True)
    """The page that saved last. It stays open after a download, and may save again."""

    def get_absolute_url(self) -> str:
        return reverse("notes:note", args=[self.pk])


class Chapter(models.Model):
    """A calculation between the student's own words, or those words alone. A `removed` one can be put back."""

    note = models.ForeignKey(Note, models.CASCADE, related_name="chapters")
    position = models.PositiveIntegerField()
    calculation = models.ForeignKey(SavedCalculation, models.RESTRICT, null=True, related_name="chapters")
    title = models.CharField(max_length=LONGEST_NAME, blank=True)
    before = models.TextField(blank=True)
    after = models.TextField(blank=True)
    removed = models.BooleanField(default=False)

    class Meta:
        ordering = ("position",)

    def __str__(self) -> str:
        return self.title or (self.calculation.name if self.calculation else "Новый раздел")


class WaitingCalculation(models.Model):
    """Saved before signing in. It is not kept in the session, which a one-time password empties."""

    browser = models.CharField(max_length=32, db_index=True)
    request = models.JSONField()
    created = models.DateTimeField(auto_now_add=True, db_index=True)

    def __str__(self) -> str:
        return str(self.request["name"])
