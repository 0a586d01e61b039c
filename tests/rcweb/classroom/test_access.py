"""Every route, as the instructor, the student who owns the work, a classmate, another instructor, a stranger."""

import json
from datetime import timedelta

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, reverse
from django.utils import timezone

from rcweb.accounts.models import User
from rcweb.classroom import urls
from rcweb.classroom.models import Assignment, Attempt, Course, Membership, Work
from rcweb.classroom.views import files

PUBLIC = {"enter-code", "join", "student-guide", "guide", "home"}
TEACHER, STUDENTS = {"teacher"}, {"owner", "classmate"}
# name: (what its number stands for, who is let in)
ROUTES = {
    "course": ("course", TEACHER | STUDENTS),
    **dict.fromkeys(("settings", "delete-course", "invitation", "close-calculators", "gradebook"), ("course", TEACHER)),
    **dict.fromkeys(("gradebook-file", "students", "import-roster", "reprint-logins"), ("course", TEACHER)),
    **dict.fromkeys(("choose", "create"), ("course", TEACHER)),
    **dict.fromkeys(("student", "reset-password", "set-active"), ("member", TEACHER)),
    "assignment": ("beam", TEACHER | STUDENTS),
    **dict.fromkeys(("recipe", "table", "sample-table", "terms", "publish", "withdraw", "copy"), ("beam", TEACHER)),
    **dict.fromkeys(("live", "advance", "handout"), ("beam", TEACHER)),
    **dict.fromkeys(("submit", "draft", "record-book", "solution"), ("beam", STUDENTS)),
    **dict.fromkeys(("workbench", "hand-in"), ("note", STUDENTS)),
    **dict.fromkeys(("work", "work-solution", "reissue"), ("work", TEACHER)),
    **dict.fromkeys(("attempt", "attempt-pdf"), ("attempt", TEACHER | {"owner"})),
}
MORE = {"gradebook-file": ["csv"], "handout": ["key"]}
FORM = {"issue": 1, "attempt": 1, "answer_h0": "1", "minutes": 5, "verdict": "accept", "score": 1, "override": 1}


def names_in(patterns):
    return {
        n for each in patterns for n in (names_in(each.url_patterns) if isinstance(each, URLResolver) else [each.name])
    }


def test_the_table_names_every_route():
    assert names_in(urls.urlpatterns) == PUBLIC | ROUTES.keys()


def everything():
    return [
        list(model.objects.order_by("pk").values()) for model in (User, Course, Membership, Assignment, Work, Attempt)
    ]


@pytest.mark.parametrize("role", ["teacher", "owner", "classmate", "removed", "rival", "outsider", "stranger"])
def test_every_route(role, teacher, anna, enrol, rival, course, assign, monkeypatch):
    monkeypatch.setattr(files, "print_html", lambda html: html.encode())
    clients = {"teacher": teacher, "owner": anna, "rival": rival, "stranger": Client()}
    clients |= {name: enrol("Другой Студент") for name in ("classmate", "removed", "outsider")}
    Membership.objects.filter(pk=clients["outsider"].member.pk).update(course=rival.course)
    beam, note = assign(deadline=timezone.now() - timedelta(days=1)), assign(kind="note")
    Membership.objects.filter(pk=clients["removed"].member.pk).update(active=False)
    anna.post(beam.url + "draft/", {"issue": 1, "answer_h0": "черновик Анны"})
    anna.post(note.url + "note/submit/", {"issue": 1, "attempt": 1})
    work, attempt = beam.works.get(member=anna.member), Attempt.objects.get()
    things = {"course": course, "member": anna.member, "beam": beam, "note": note, "work": work, "attempt": attempt}
    before = everything()

    for name, (thing, admitted) in ROUTES.items():
        address = reverse(f"classroom:{name}", args=[things[thing].pk, *MORE.get(name, [])]) + "?ready=slab"
        with transaction.atomic():
            responses = [clients[role].get(address), clients[role].post(address, FORM)]
            statuses = {response.status_code for response in responses}
            if role == "stranger":
                assert {response.url.partition("?")[0] for response in responses} == {"/login/"}, name
            elif role not in admitted:
                assert statuses == {404}, name
            elif (role, name) == ("owner", "attempt"):
                assert [response.status_code for response in responses] == [200, 403]
            else:
                assert statuses <= {200, 302, 405, 409} and statuses != {405}, name
                assert all("no-store" in response["Cache-Control"] for response in responses), name
            if role not in admitted:
                assert everything() == before, name
            if role == "classmate":
                assert not any("Анн".encode() in response.content for response in responses), name
                assert Work.objects.filter(pk=work.pk).values().get() in before[4], name
            transaction.set_rollback(True)


def test_a_draft_does_not_exist_for_students(anna, assign):
    draft = assign(publish=False)
    assert [anna.post(draft.url + end).status_code for end in ("", "submit/", "solution/")] == [404] * 3


def test_a_number_too_large_for_the_database_is_not_found(anna):
    ends = ("courses/{}/", "assignments/{}/", "assignments/{}/submit/", "works/{}/", "attempts/{}/")
    assert [anna.post("/" + end.format(10**30)).status_code for end in ends] == [404] * 5


def test_only_an_instructor_makes_a_course_and_none_can_be_enrolled(anna, rival, course):
    assert anna.post("/courses/", {"title": "Мой", "time_zone": "Europe/Moscow"}).status_code == 403
    assert rival.post(f"/join/{course.code}/").status_code == 403
    assert list(rival.get("/courses/").context["courses"]) == [rival.course]


def test_an_assignment_is_copied_only_into_ones_own_course(teacher, rival, assign):
    teacher.post(assign().url + "copy/", {"course": rival.course.pk})
    assert list(Assignment.objects.values_list("course__title", "published")) == [("ЖБК", True), ("ЖБК", False)]


def calculator_statuses(client):
    request = {
        "calculator": "bending-limit",
        "inputs": {"b": 250, "h": 500, "a": 50, "concrete": "B20", "steel": "A-II"},
    }
    return [
        client.get("/calc/bending-design/").status_code,
        client.get("/calc/bending-design/check/").status_code,
        client.get("/calc/bending-design/section.svg").status_code,
        client.get("/calc/bending-design/", headers={"HX-Request": "true"}).status_code,
        client.post("/api/v1/calc", json.dumps(request), content_type="application/json").status_code,
    ]


def test_a_class_test_closes_the_calculators_to_the_course_alone(anna, teacher, rival, course, assign):
    beam, closing = assign(), course.get_absolute_url() + "calculators/"
    teacher.post(closing, {"minutes": 45})
    assert calculator_statuses(anna) == [403] * 5
    assert anna.get("/calc/bending-design/note.pdf").status_code == anna.get("/saved/").status_code == 403
    assert anna.get(beam.url).status_code == anna.get("/reference/").status_code == 200
    assert calculator_statuses(teacher) == calculator_statuses(rival) == [200] * 5
    teacher.post(closing, {"minutes": 0})
    assert calculator_statuses(anna) == [200] * 5


def test_the_operator_can_require_signing_in(client, anna, settings):
    settings.REQUIRE_SIGN_IN = True
    assert calculator_statuses(client) == [302, 302, 302, 403, 403]
    assert client.get("/calc/bending-design/note.pdf").url.startswith("/login/")
    assert [client.get(address).status_code for address in ("/login/", "/join/", "/help/students/")] == [200] * 3
    assert calculator_statuses(anna) == [200] * 5


def test_an_anonymous_live_update_costs_no_query(client, db, django_assert_num_queries):
    with django_assert_num_queries(0):
        assert calculator_statuses(client) == [200] * 5
