"""The beam of conftest.py: h0 = 440 мм, αm = 0,4276, As = 22,34 см²; with γb2 left out, 0,385 and 20,85 см²."""

import re
import socket
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from threading import Barrier

import pytest
from django.db import connection
from django.test import Client
from django.utils import timezone

from rcweb.classroom import arrival, jobs, submissions
from rcweb.classroom.gradebook import Gradebook
from rcweb.classroom.models import Assignment, Attempt, Work
from rcweb.classroom.recipes import Rule

RIGHT = {"answer_h0": "44 см", "answer_alpha_m": "0,428", "answer_As_req": "22,3 см²"}
NO_GAMMA = {"answer_h0": "440", "answer_alpha_m": "0,385", "answer_As_req": "20,85 см²"}
SECRETS = ("0,4276", "0.4276", "22,34", "2234", "440 мм", "440\u00a0мм")


def send(student, assignment, answers, attempt=1, issue=1):
    return student.post(assignment.url + "submit/", answers | {"issue": issue, "attempt": attempt})


def work_of(student):
    return Work.objects.get(member=student.member)


def set_terms(teacher, assignment, **changes):
    form = teacher.get(assignment.url + "terms/").context["form"]
    shown = {field.name: field.value() for field in form if field.value() is not None}
    shown["deadline"] = shown["deadline"].strftime("%Y-%m-%dT%H:%M")
    return teacher.post(assignment.url + "terms/", shown | changes)


def allow(teacher, work, **changes):
    return teacher.post(work.get_absolute_url(), {"extra_attempts": 0} | changes)


def ago(**span):
    return timezone.now() - timedelta(**span)


def test_a_mistake_is_named_costs_once_and_can_be_corrected(anna, assign):
    beam = assign()
    send(anna, beam, NO_GAMMA)
    marks = Attempt.objects.get().marks
    assert [marks[name]["verdict"] for name in ("h0", "alpha_m", "As_req")] == ["right", "wrong", "carried"]
    assert marks["alpha_m"]["cause"] == "gamma_b_omitted"
    assert (work_of(anna).score, work_of(anna).status) == (75, "trying")
    send(anna, beam, RIGHT, attempt=2)
    assert (work_of(anna).score, work_of(anna).status) == (100, "solved")


def test_the_best_attempt_counts_and_attempts_run_out(anna, assign, teacher):
    beam = assign(most_attempts=2)
    send(anna, beam, NO_GAMMA)
    send(anna, beam, {"answer_h0": "440"}, attempt=2)
    assert work_of(anna).score == 75
    assert "Попытки закончились" in send(anna, beam, RIGHT, attempt=3).text
    allow(teacher, work_of(anna), extra_attempts=1)
    send(anna, beam, RIGHT, attempt=3)
    assert work_of(anna).score == 100


@pytest.mark.parametrize("typed", ["сорок", "44 кН", "1e999", "4" * 500, "<b>\x00"])
def test_an_unreadable_answer_costs_no_attempt_and_is_kept(anna, assign, typed):
    response = send(anna, assign(), RIGHT | {"answer_h0": typed})
    assert response.status_code == 400
    assert 'value="0,428"' in response.text
    assert not Attempt.objects.exists()
    assert work_of(anna).draft["h0"] == typed.replace("\x00", " ")


def test_an_empty_sheet_and_a_repeated_one_cost_no_attempt(anna, assign):
    beam = assign()
    assert "хотя бы один" in send(anna, beam, {"answer_h0": "  "}).text
    send(anna, beam, NO_GAMMA)
    assert "те же" in send(anna, beam, NO_GAMMA, attempt=2).text
    assert Attempt.objects.count() == 1


def test_a_draft_comes_back_exactly_as_typed(anna, assign):
    beam = assign()
    assert anna.post(beam.url + "draft/", {"answer_h0": " 44,0см ", "issue": 1, "quietly": 1}).status_code == 204
    assert 'value=" 44,0см "' in anna.get(beam.url).text


def test_a_second_tab_makes_no_second_attempt_and_loses_nothing(anna, assign):
    beam = assign()
    assert [send(anna, beam, NO_GAMMA).status_code for _ in range(2)] == [302, 302]
    assert "другой вкладки" in send(anna, beam, RIGHT).text
    assert Attempt.objects.count() == 1
    assert work_of(anna).draft["alpha_m"] == "0,428"


def at_once(calls):
    barrier = Barrier(len(calls))

    def run(call):
        barrier.wait()
        try:
            return call()
        finally:
            connection.close()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(run, calls))


def another_tab(student):
    tab = Client()
    tab.cookies.update(student.cookies)
    return tab


@pytest.mark.django_db(transaction=True)
def test_simultaneous_clicks_make_one_attempt_each(enrol, assign):
    students = [enrol(f"Студент {letter}") for letter in "АБ"]
    beam = assign()
    tabs = [another_tab(student) for student in students for _ in range(2)]
    for attempt, answers in enumerate([NO_GAMMA, RIGHT], 1):
        calls = [lambda tab=tab, n=attempt, typed=answers: send(tab, beam, typed, n).status_code for tab in tabs]
        assert at_once(calls) == [302] * 4
    assert list(Work.objects.values_list("attempts_used", "score")) == [(2, 100)] * 2
    assert Attempt.objects.count() == 4


@pytest.mark.django_db(transaction=True)
def test_late_joiners_who_come_at_once_get_different_variants(enrol, assign):
    beam = assign({"M": Rule("list", "150; 160; 170; 180")})
    students = [enrol(f"Студент {letter}") for letter in "АБВГ"]
    assert at_once([lambda each=each: each.get(beam.url).status_code for each in students]) == [200] * 4
    assert sorted(work.variant.inputs["M"] for work in Work.objects.all()) == ["150", "160", "170", "180"]
    assert sorted(Work.objects.values_list("number", flat=True)) == [1, 2, 3, 4]


def test_late_work_keeps_its_share_until_an_extension_lifts_the_mark(anna, assign, teacher):
    send(anna, assign(deadline=ago(hours=1), late_percent=60), RIGHT)
    assert (work_of(anna).score, work_of(anna).late) == (60, True)
    allow(teacher, work_of(anna), extended_to="2099-01-01T10:00")
    assert (work_of(anna).score, work_of(anna).late) == (100, False)
    assert work_of(anna).extended_to == datetime(2099, 1, 1, 4, 0, 59, tzinfo=UTC)


def test_the_deadline_is_judged_by_arrival(anna, assign, monkeypatch):
    beam = assign(deadline=ago(seconds=5), late_percent=0)
    assert "Срок сдачи прошёл" in send(anna, beam, RIGHT).text
    assert work_of(anna).draft["h0"] == "44 см"
    monkeypatch.setattr(arrival, "waited", lambda connection: timedelta(minutes=5))
    send(anna, beam, RIGHT)
    assert (work_of(anna).score, work_of(anna).late) == (100, False)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux tells when a connection last received data")
def test_the_kernel_tells_how_long_a_request_has_waited():
    with socket.create_server(("127.0.0.1", 0)) as server, socket.create_connection(server.getsockname()) as client:
        started = time.monotonic()
        client.sendall(b"POST")
        time.sleep(0.15)
        with server.accept()[0] as accepted:
            accepted.recv(4)
            assert 0.1 < arrival.waited(accepted).total_seconds() < time.monotonic() - started + 0.05


def test_deadlines_are_typed_and_shown_in_the_courses_zone(anna, assign, teacher):
    set_terms(teacher, beam := assign(), deadline="2099-03-05T23:59")
    assert Assignment.objects.get().deadline == datetime(2099, 3, 5, 17, 59, 59, tzinfo=UTC)
    assert "5 марта 2099 в 23:59 (Бишкек, UTC+6)" in anna.get(beam.url).text
    assert 'value="2099-03-05T23:59"' in teacher.get(beam.url + "terms/").text


def test_no_answer_reaches_the_student_before_the_solution_opens(anna, assign, course):
    beam = assign()
    pages = [anna.get(beam.url), send(anna, beam, {"answer_h0": "500", "answer_As_req": "1"}), anna.get(beam.url)]
    pages += [anna.get(course.get_absolute_url()), send(anna, beam, {"answer_h0": "?"}, attempt=2)]
    closed = [anna.get(beam.url + "solution/"), anna.post(beam.url + "solution/"), anna.get(beam.url + "note/")]
    assert [page.status_code for page in closed] == [403, 403, 404]
    assert [secret for page in pages + closed for secret in SECRETS if secret in page.text] == []
    Assignment.objects.update(deadline=ago(hours=1))
    assert anna.get(beam.url + "solution/").status_code == 302
    assert "0,4276" in anna.post(beam.url + "solution/", follow=True).text
    assert "Решение открыто" in send(anna, beam, RIGHT, attempt=2).text


@pytest.mark.parametrize(("opens", "status"), [("finished", 302), ("deadline", 403), ("never", 403)])
def test_when_the_solution_opens_for_one_who_has_finished(anna, assign, opens, status):
    send(anna, beam := assign(solution_opens=opens), RIGHT)
    assert anna.post(beam.url + "solution/").status_code == status


def test_an_extension_keeps_the_solution_shut(anna, assign, teacher):
    beam = assign(deadline=ago(hours=1))
    allow(teacher, work_of(anna), extended_to="2099-01-01T10:00")
    assert anna.post(beam.url + "solution/").status_code == 403


def test_new_terms_mark_everything_again_and_an_override_stays(anna, assign, teacher):
    send(anna, beam := assign(), {"answer_h0": "460"})
    assert work_of(anna).score == 0
    allow(teacher, work_of(anna), override=40, comment="Зачтено устно")
    set_terms(teacher, beam, tolerance_percent="5,0", **{"weight-As_req": "", "weight-xi": "2", "weight-h0": "3"})
    assert (work_of(anna).score, work_of(anna).grade) == (50, 40)
    assert [step.name for step in work_of(anna).variant.asked] == ["h0", "alpha_m", "xi"]
    assert "Зачтено устно" in anna.get(beam.url).text


def test_an_attempt_marked_under_old_terms_waits_to_be_marked_again(anna, assign):
    beam = assign()
    stale = Work.objects.select_related("assignment").get()
    Assignment.objects.update(tolerance_percent=5, marking_round=1)
    beam.refresh_from_db()
    jobs.advance(beam)
    submissions.submit_answers(stale, submissions.Handed({"h0": "460"}, "1", "1", timezone.now()))
    assert (work_of(anna).score, jobs.progress(beam).done) == (0, 0)
    jobs.advance(beam)
    assert (work_of(anna).score, jobs.progress(beam)) == (25, None)


def test_a_reissued_variant_starts_afresh_and_old_answers_do_not_count(anna, assign, teacher):
    beam = assign({"M": Rule("list", "150; 190")})
    send(anna, beam, NO_GAMMA)
    before = work_of(anna)
    for _ in range(2):
        teacher.post(before.get_absolute_url() + "reissue/", {"issue": 1})
    after = work_of(anna)
    assert (after.issue, after.attempts_used, after.score, after.draft) == (2, 0, None, {})
    assert after.variant.inputs["M"] != before.variant.inputs["M"]
    assert "другой вариант" in send(anna, beam, RIGHT).text
    assert Attempt.objects.count() == 1
    assert "По прежним вариантам" in teacher.get(after.get_absolute_url()).text


def test_an_assignment_with_work_handed_in_cannot_be_withdrawn_nor_its_course_deleted(anna, assign, teacher, course):
    idle, used = assign(), assign()
    send(anna, used, RIGHT)
    for each in (idle, used):
        teacher.post(each.url + "withdraw/")
    teacher.post(course.get_absolute_url() + "delete/")
    assert (anna.get(idle.url).status_code, anna.get(used.url).status_code) == (404, 200)
    teacher.post(idle.url + "withdraw/", {"delete": ""})
    assert list(Assignment.objects.all()) == [used]


def test_the_live_view_counts_students_and_not_attempts(enrol, assign, teacher):
    first, second, _ = [enrol(name) for name in ("Аа", "Бб", "Вв")]
    beam = assign()
    for student, attempts in ((first, [NO_GAMMA, NO_GAMMA | {"answer_h0": "44 см"}, RIGHT]), (second, [NO_GAMMA])):
        for number, answers in enumerate(attempts, 1):
            send(student, beam, answers, number)
    response = teacher.get(beam.url + "live/")
    standing = response.context["standing"]
    assert [(s.answered, s.ever_wrong, s.still_wrong) for s in standing.steps] == [(2, 0, 0), (2, 2, 1), (2, 0, 0)]
    assert [count for _, count in standing.causes] == [2]
    assert "Выполнили 1 из 3" in response.text
    assert not any(secret in response.text for secret in SECRETS)


def test_a_fresh_attempt_lands_on_its_first_wrong_step(anna, assign):
    def focused():
        return re.findall(r'<p class="mark (\w+)"[^>]* autofocus', anna.get(beam.url).text)

    beam = assign()
    send(anna, beam, {"answer_h0": "440"})
    assert focused() == ["right"]
    assert send(anna, beam, NO_GAMMA | {"answer_As_req": "1"}, attempt=2).url == beam.url
    assert focused() == ["wrong"]
    Attempt.objects.update(arrived_at=ago(hours=1))
    assert focused() == []
    send(anna, beam, RIGHT, attempt=3)
    assert focused() == []


def test_the_average_counts_what_is_marked_or_overdue(anna, assign, course):
    def mean():
        return Gradebook.of(course).lines[0].mean

    first, second = assign(), assign()
    assert mean() is None
    send(anna, first, NO_GAMMA)
    assert mean() == 75
    Assignment.objects.update(deadline=ago(days=1))
    assert mean() == 37.5
    second.works.update(extended_to=ago(days=-1))
    assert mean() == 75
    second.works.update(override=0)
    assert mean() == 37.5
    second.works.update(override=None, extended_to=None, status="submitted")
    assert mean() == 75
    second.works.all().delete()
    assert mean() == 37.5
