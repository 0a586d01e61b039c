from __future__ import annotations

from django.contrib.auth.models import AbstractUser
from django.db import models


class User(AbstractUser):
    """A student or an instructor. Neither needs an e-mail address."""

    full_name = models.CharField("фамилия, имя, отчество", max_length=200, blank=True)
    is_instructor = models.BooleanField("преподаватель", default=False)

    REQUIRED_FIELDS = []  # noqa: RUF012

    def __str__(self) -> str:
        return self.full_name or self.username
