from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone

from rcweb.accounts.models import User
from rcweb.classroom.models import Assignment, Course
from rcweb.classroom.recipes import Recipe, Rule

# By hand, with Rb = 0,9 · 8,5: αm = 190e6 / (7,65 · 300 · 440²), ξ = 1 − √(1 − 2αm), As = ξ · 7,65 · 300 · 440 / 280.
BEAM = {"M": "190", "b": "300", "h": "500", "a": "60", "concrete": "В15", "steel": "А-II"}


def _signed_in(user):
    client = Client()
    client.force_login(user)
    client.user = user
    return client


@pytest.fixture
def teacher(db):
    return _signed_in(User.objects.create(username="teacher", full_name="Петрова А. И.", is_instructor=True))


@pytest.fixture
def rival(db):
    """The instructor of another course."""
    client = _signed_in(User.objects.create(username="rival", is_instructor=True))
    client.course = Course.objects.create(title="Другой курс", instructor=client.user)
    return client


@pytest.fixture
def course(teacher):
    return Course.objects.create(title="ЖБК", instructor=teacher.user)


@pytest.fixture
def enrol(course):
    def enrolled(name, record_book="", group=""):
        user = User.objects.create(username=f"student{User.objects.count()}", full_name=name)
        client = _signed_in(user)
        client.member = course.memberships.create(student=user, record_book=record_book, group=group)
        return client

    return enrolled


@pytest.fixture
def anna(enrol):
    return enrol("Ким Анна", "0042")


@pytest.fixture
def assign(course, teacher):
    """The beam above, with other rules for some inputs and other terms."""

    def assigned(rules=None, publish=True, recipe=None, **terms):
        all_rules = {key: Rule("fixed", text) for key, text in BEAM.items()} | (rules or {})
        terms = {"deadline": timezone.now() + timedelta(days=1), "title": "Балка"} | terms
        assignment = Assignment.objects.create(
            course=course,
            calculator="bending-design",
            norm="snip84",
            stored_recipe=Recipe(all_rules, **recipe or {}).to_json(),
            steps=[["h0", 1], ["alpha_m", 1], ["As_req", 2]],
            **terms,
        )
        assignment.url = assignment.get_absolute_url()
        if publish:
            teacher.post(assignment.url + "publish/")
            assignment.refresh_from_db()
        return assignment

    return assigned
