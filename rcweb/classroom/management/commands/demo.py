"""`rcweb demo`: a course to look around in."""

from __future__ import annotations

import random
from datetime import timedelta
from typing import Any

from django.core.management import call_command
from django.core.management.base import BaseCommand
from django.db import transaction
from django.utils import timezone

from rcweb.accounts.credentials import give_one_time_password
from rcweb.accounts.models import User

from ...models import Course
from ...sample import play, publish_ready

STUDENTS = 12
_DAYS_TO_DEADLINE = {"beam-single": -7, "beam-check": 2, "tee-web": 7, "beam-note": 14}


def _account(login: str, name: str, is_instructor: bool = False) -> tuple[User, str]:
    user = User(username=login, full_name=name, is_instructor=is_instructor)
    password = give_one_time_password(user)
    user.password_is_one_time = False
    user.save()
    return user, password


class Command(BaseCommand):
    help = "Add a sample course with made-up students and marks, and print its random passwords."

    def handle(self, *args: Any, **options: Any) -> None:
        call_command("migrate", verbosity=0, interactive=False)
        taken = User.objects.filter(username__startswith="demo").values_list("username", flat=True)
        used = {login.partition(".")[0] for login in taken}
        stem = next(each for n in range(len(used) + 1) if (each := f"demo{n + 1 if n else ''}") not in used)
        with transaction.atomic():
            instructor, password = _account(f"{stem}.teacher", "Преподаватель (пример)", is_instructor=True)
            lines = [f"Instructor: {instructor.username}  {password}"]
            course = Course.objects.create(title="Пример курса: вымышленные студенты и баллы", instructor=instructor)
            for number in range(1, STUDENTS + 1):
                student, password = _account(f"{stem}.student{number}", f"Студент-пример {number:02}")
                course.memberships.create(student=student, group="ПРИМЕР-1", record_book=f"00{100 + 7 * number}")
                lines.append(f"Student:    {student.username}  {password}")
        tonight, rng = timezone.now().astimezone(course.zone).replace(hour=23, minute=59, second=59), random.Random(1)
        for name, days in _DAYS_TO_DEADLINE.items():
            assignment = publish_ready(course, name, tonight + timedelta(days=days))
            # The first student is left with everything to do.
            for work in [] if assignment.is_note else assignment.works.order_by("number")[1:]:
                play(work, rng)
        self.stdout.write("\n".join(["A sample course is ready. Sign in at /login/:", *lines]))
