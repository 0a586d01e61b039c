from __future__ import annotations

from django.contrib.auth.models import AbstractUser
from django.db import models


class User(AbstractUser):
    """A student or an instructor. Neither needs an e-mail address."""

    full_name = models.CharField("фамилия, имя, отчество", max_length=200, blank=True)
    is_instructor = models.BooleanField("преподаватель", default=False)
    password_is_one_time = models.BooleanField(default=False)

    REQUIRED_FIELDS = []  # noqa: RUF012

    def __str__(self) -> str:
        return self.full_name or self.username


class SignInTry(models.Model):
    """A recent sign-in that did not succeed. It is kept here so that every server process sees it."""

    username = models.CharField(max_length=150, db_index=True)
    origin = models.CharField(max_length=80)
    at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"{self.username} from {self.origin}"
