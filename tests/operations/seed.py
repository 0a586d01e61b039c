"""Fills a site with a signed-in class and its homework, and prints them: python -m tests.operations.seed STUDENTS"""

import json
import os
import sys
from datetime import timedelta

import django


def main(size):
    from django.core.management import call_command
    from django.test import Client
    from django.utils import timezone

    from rcweb.accounts.models import User
    from rcweb.classroom.models import Course
    from rcweb.classroom.sample import answers_with, publish_ready

    call_command("migrate", verbosity=0)
    course = Course.objects.create(title="ЖБК", instructor=User.objects.create(username="teacher", is_instructor=True))
    for number in range(size):
        course.memberships.create(student=User.objects.create(username=f"s{number}", full_name=f"Өмүров {number}"))
    assignment = publish_ready(course, "beam-single", timezone.now() + timedelta(days=1))
    students = []
    for work in assignment.works.select_related("member__student"):
        client = Client()
        client.force_login(work.member.student)
        answers = answers_with(work, {"gamma_b": "1"} if work.pk % 2 else {})
        students.append({"work": work.pk, "session": client.cookies["sessionid"].value, "answers": answers})
    print(json.dumps({"address": assignment.get_absolute_url(), "students": students}))


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "rcweb.settings"
    django.setup()
    main(int(sys.argv[1]))
