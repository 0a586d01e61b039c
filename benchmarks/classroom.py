"""Issuing variants to 300 students, and their gradebook with 20 assignments.

python -m benchmarks.classroom
"""

import os
import random
import tempfile
import time
from collections.abc import Callable
from datetime import timedelta
from statistics import median

import django

STUDENTS = 300
ASSIGNMENTS = 20


def timed(action: Callable[[], object]) -> tuple[float, float]:
    """Seconds on the wall, and of the CPU."""
    wall, cpu = time.perf_counter(), time.process_time()
    action()
    return time.perf_counter() - wall, time.process_time() - cpu


def measure() -> None:
    from django.core.management import call_command
    from django.db import connection
    from django.test import Client
    from django.test.utils import CaptureQueriesContext
    from django.utils import timezone

    from rcweb.accounts.models import User
    from rcweb.classroom import roster
    from rcweb.classroom.models import Course, Work
    from rcweb.classroom.ready import all_ready
    from rcweb.classroom.sample import play, publish_ready

    call_command("migrate", verbosity=0)
    course = Course.objects.create(title="ЖБК", instructor=User.objects.create(username="teacher", is_instructor=True))
    client, deadline, rng = Client(), timezone.now() + timedelta(days=7), random.Random(1)
    client.force_login(course.instructor)

    def report(title: str, action: Callable[[], object], rounds: int = 1) -> None:
        times = [timed(action) for _ in range(rounds)]
        print(f"{title:<44}{median(t[0] for t in times):7.3f} s{median(t[1] for t in times):8.3f} s of CPU", flush=True)

    def report_page(title: str, address: str) -> None:
        connection.queries_log.clear()
        with CaptureQueriesContext(connection) as queries:
            assert client.get(address).status_code == 200
        report(f"{title}, {len(queries)} queries", lambda: client.get(address), rounds=5)

    people = [roster.Listed(n, f"Студент Пример {n}", f"ПГС-{n // 25}", f"{n:05}") for n in range(STUDENTS)]
    report(f"Enrolling {STUDENTS} students", lambda: roster.enrol(course, people))
    gradebook = course.get_absolute_url() + "gradebook"
    for count, name in enumerate(all_ready(), 1):
        report(f"Issuing {STUDENTS} of {name}", lambda name=name: publish_ready(course, name, deadline))
        if count in (1, ASSIGNMENTS):
            for score in range(10):
                Work.objects.filter(number__endswith=score).update(score=55 + 5 * score, late=score == 3)
            report_page(f"Gradebook, {STUDENTS} × {count}", f"{gradebook}/")
        if count == ASSIGNMENTS:
            report_page("Its XLSX", f"{gradebook}.xlsx")
    first = course.assignments.earliest("pk")
    for work in first.works.all():
        play(work, rng)
    report_page(f"Live view of {STUDENTS}", first.get_absolute_url() + "live/")
    for name in ("variants", "key"):
        report(f"{name}.pdf for {STUDENTS}", lambda name=name: client.get(f"{first.get_absolute_url()}{name}.pdf"))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as data:
        os.environ.pop("DATABASE_URL", None)
        os.environ.update(RCWEB_DATA=data, DJANGO_SETTINGS_MODULE="rcweb.settings")
        django.setup()
        measure()
