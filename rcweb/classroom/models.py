from __future__ import annotations

import secrets
from zoneinfo import ZoneInfo

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import get_random_string

from rcweb.accounts.credentials import LEGIBLE
from rcweb.accounts.models import User

CODE_LENGTH = 8


def new_code() -> str:
    return get_random_string(CODE_LENGTH, LEGIBLE.upper())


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
