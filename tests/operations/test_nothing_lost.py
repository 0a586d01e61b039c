import sqlite3
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import UTC, datetime

from tests.operations.classwork import attempted_works, seeded, stored, submit, to
from tests.running import fetch, manage, serving, site_environment


def test_150_students_submit_in_the_last_second_and_each_is_stored_once(tmp_path):
    environment = site_environment(tmp_path)
    lesson = seeded(environment, 150)
    students = lesson["students"]
    with serving(environment, "--workers", "2") as site, ThreadPoolExecutor(200) as pool:
        deadline = time.time() + 3
        with closing(sqlite3.connect(tmp_path / "rcweb.sqlite3")) as database, database:
            moment = datetime.fromtimestamp(deadline, UTC).replace(tzinfo=None).isoformat(" ")
            database.execute("UPDATE classroom_assignment SET deadline = ?", [moment])

        def at_the_last_moment(student):
            time.sleep(max(0, deadline - 1 - time.time()))
            return submit(to(site), lesson, student)

        # Every fifth student clicks twice.
        assert all(pool.map(at_the_last_moment, students + students[::5]))
    assert attempted_works(environment) == sorted(student["work"] for student in students)


def test_what_was_acknowledged_is_there_after_the_server_is_killed(tmp_path):
    environment = site_environment(tmp_path)
    lesson, acknowledged, enough = seeded(environment, 150), [], threading.Event()

    def hand_in(student):
        if submit(to(site), lesson, student):
            acknowledged.append(student["work"])
            if len(acknowledged) >= 30:
                enough.set()

    with serving(environment, "--workers", "2") as site, ThreadPoolExecutor(20) as pool:
        pool.map(hand_in, lesson["students"])
        assert enough.wait(120)
        site.kill()
    assert 30 <= len(acknowledged) < 150
    with serving(environment, "--workers", "2") as site, ThreadPoolExecutor(20) as pool:
        assert set(acknowledged) <= set(attempted_works(environment))
        # Those who saw no answer send it again, whether or not it had been stored.
        unanswered = [student for student in lesson["students"] if student["work"] not in acknowledged]
        assert all(pool.map(lambda student: submit(to(site), lesson, student), unanswered))
    assert attempted_works(environment) == sorted(student["work"] for student in lesson["students"])


def test_backup_and_restore_on_a_running_site(tmp_path):
    environment = site_environment(tmp_path / "site")
    lesson = seeded(environment, 4)
    first, second, third, _ = lesson["students"]
    with serving(environment, "--workers", "2") as site:
        assert submit(to(site), lesson, first)
        before = stored(environment)
        manage(environment, "backup", tmp_path / "copy.sqlite3")
        assert submit(to(site), lesson, second)

        former = manage(environment, "restore", tmp_path / "copy.sqlite3").stdout.split()[-1]
        assert stored(environment) == before
        assert submit(to(site), lesson, third)
        assert attempted_works(environment) == sorted([first["work"], third["work"]])
        assert fetch(f"{site.url}/health")[0] == 200
    manage(environment, "restore", former)
    assert attempted_works(environment) == sorted([first["work"], second["work"]])


def test_a_file_that_is_no_backup_of_this_or_an_earlier_release_changes_nothing(tmp_path):
    environment = site_environment(tmp_path / "site")
    seeded(environment, 1)
    before = stored(environment)
    manage(environment, "backup", later := tmp_path / "later.sqlite3")
    (tmp_path / "cut.sqlite3").write_bytes(later.read_bytes()[:50_000])
    (tmp_path / "empty").write_bytes(b"")
    with closing(sqlite3.connect(later)) as database, database:
        database.execute("INSERT INTO django_migrations VALUES (9999, 'classroom', '9999_future', '2100-01-01')")
    for name in ("later.sqlite3", "cut.sqlite3", "empty", "missing"):
        done = manage(environment, "restore", tmp_path / name, check=False)
        assert (done.returncode, done.stderr.startswith("CommandError")) == (1, True), name
    assert stored(environment) == before
