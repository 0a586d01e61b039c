import re
from datetime import timedelta
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.db.models import F
from django.test import Client

from rcweb.accounts.credentials import free_login, give_one_time_password, reset_password
from rcweb.accounts.management.commands.instructor import first_start_advice
from rcweb.accounts.models import SignInTry, User
from rcweb.classroom.models import Course

pytestmark = pytest.mark.django_db
PASSWORD = "ригель-и-плита"


@pytest.fixture
def anna():
    return User.objects.create_user("anna", password=PASSWORD)


def sign_in(client, login="anna", password=PASSWORD, address="10.0.0.1", path="/login/"):
    return client.post(path, {"username": login, "password": password}, REMOTE_ADDR=address)


def is_in(client):
    return client.get("/courses/").status_code == 200


def test_a_login_has_no_case_and_signing_out_ends_the_session(client, anna):
    sign_in(client, " Anna ")
    assert is_in(client)
    client.post("/logout/")
    assert not is_in(client)


@pytest.mark.parametrize(
    ("wanted", "reached"),
    [("/calc/bending-check/", "/calc/bending-check/"), ("//elsewhere.invalid/", "/courses/"), ("logout", "/courses/")],
)
def test_sign_in_leads_on_only_within_the_site(client, anna, wanted, reached):
    assert sign_in(client, path=f"/login/?next={wanted}").url == reached


def test_five_wrong_passwords_pause_one_account_and_not_the_class(client, anna):
    User.objects.create_user("boris", password=PASSWORD)
    assert [sign_in(client, password="wrong").status_code for _ in range(6)] == [200] * 5 + [429]
    assert sign_in(client).status_code == 429
    assert sign_in(Client(), "boris").status_code == 302
    SignInTry.objects.update(at=F("at") - timedelta(minutes=11))
    assert sign_in(client).status_code == 302


def test_guesses_from_many_addresses_are_stopped_but_the_owners_browser_gets_in(client, anna):
    sign_in(client)
    client.post("/logout/")
    statuses = [sign_in(Client(), password="wrong", address=f"10.0.0.{n % 9}").status_code for n in range(32)]
    assert statuses == [200] * 30 + [429] * 2
    assert sign_in(client).status_code == 302


def test_a_one_time_password_opens_only_the_page_that_replaces_it(client, anna):
    sign_in(other := Client())
    password = reset_password(anna)
    assert not is_in(other)
    assert sign_in(client, password=password).url == "/password/first/"
    assert not is_in(client)
    assert "не совпадают" in client.post("/password/first/", {"password": PASSWORD, "repeated": "x"}).text
    assert client.post("/password/first/", {"password": "12345678", "repeated": "12345678"}).status_code == 200
    client.post("/password/first/", {"password": PASSWORD, "repeated": PASSWORD})
    assert is_in(client)
    assert sign_in(Client(), password=password).status_code == 200


def test_a_second_reset_shuts_out_whoever_used_the_first(client, anna):
    sign_in(client, password=reset_password(anna))
    reset_password(anna)
    assert client.post("/password/first/", {"password": PASSWORD, "repeated": PASSWORD}).url == "/login/"


def test_one_time_passwords_work_with_the_real_hasher(settings, anna):
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.PBKDF2PasswordHasher"]
    password = give_one_time_password(anna)
    assert password not in anna.password
    assert anna.check_password(password)


def test_changing_a_password_needs_the_old_one(client, anna):
    sign_in(client)
    new = {"password": "новый-пароль-7", "repeated": "новый-пароль-7"}
    assert "не подходит" in client.post("/password/", new | {"old": "wrong"}).text
    client.post("/password/", new | {"old": PASSWORD})
    assert is_in(client)
    assert sign_in(Client(), password="новый-пароль-7").status_code == 302


@pytest.mark.parametrize(
    ("name", "login"),
    [
        ("Иванов Пётр Ильич", "ivanov.pi2"),
        ("Өмүрбек кызы Айжан", "omurbek.ka"),
        ("Ли Я.В.", "li.yv"),
        ("王", "student"),
    ],
)
def test_logins_are_made_from_names(name, login):
    assert free_login(name, {"ivanov.pi"}) == login


@pytest.mark.django_db(transaction=True)
def test_the_operator_makes_the_first_instructor(client):
    assert "instructor LOGIN" in first_start_advice()
    call_command("instructor", "Petrova", "Петрова А. И.", stdout=(out := StringIO()))
    assert first_start_advice() == ""
    assert sign_in(client, "petrova", re.search(r"password: (\S+)", out.getvalue())[1]).url == "/password/first/"
    with pytest.raises(CommandError, match="taken"):
        call_command("instructor", "petrova")


def test_registration_needs_an_open_course_and_never_makes_an_instructor(client, anna):
    course = Course.objects.create(title="ЖБК", instructor=anna, code="ABCE2345")
    form = {"full_name": "Ким Олег", "username": "Kim", "password": PASSWORD, "repeated": PASSWORD}
    assert client.get("/join/", {"code": "авсе-2345"}).url == "/join/ABCE2345/"
    assert client.post("/join/ABCE2346/", form).status_code == 404
    assert "занят" in client.post("/join/ABCE2345/", form | {"username": "anna"}).text
    client.post("/join/ABCE2345/", form | {"is_instructor": "on", "record_book": "0042"})
    member = course.memberships.get()
    assert (member.student.username, member.student.is_instructor, member.record_book) == ("kim", False, "0042")
    assert is_in(client)
    Course.objects.update(open_to_join=False)
    assert Client().post("/join/ABCE2345/", form | {"username": "kim2"}).status_code == 403


@pytest.mark.parametrize(("name", "greeting"), [("", ">Ваш логин"), ("Петров", ">Петров, ваш логин")])
def test_only_a_name_is_used_as_a_greeting(client, name, greeting):
    password = reset_password(User(username="petrov", full_name=name))
    assert f"{greeting} — <b>petrov</b>" in client.get(sign_in(client, "petrov", password).url).text
