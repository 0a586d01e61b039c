import pytest

from rcweb.accounts.models import User
from rcweb.classroom import roster

OLEG = {"full_name": "Ким Олег", "group": "ПГС-2-25", "record_book": "250117"}
ACCOUNT = {"username": "oleg", "password": "ригель-и-плита", "repeated": "ригель-и-плита"}


@pytest.fixture
def address(course):
    roster.enrol(course, [roster.Listed(1, *OLEG.values())])
    return f"/join/{course.code}/"


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"full_name": "ким  олег", "record_book": ""},
        {"group": "", "record_book": ""},
        {"group": "ПГС 2", "record_book": "0250117"},
        {"full_name": "Олег Петрович Ким"},
    ],
)
def test_a_listed_student_is_sent_to_their_login(client, course, address, changes):
    page = client.post(address, OLEG | ACCOUNT | changes).text
    assert "уже есть в списке" in page
    assert 'value="oleg"' in page
    assert (course.memberships.count(), User.objects.filter(username="oleg").count()) == (1, 0)


@pytest.mark.parametrize(
    "changes", [{"record_book": "250118"}, {"group": "ПГС-1-25", "record_book": ""}, {"full_name": "Ли Ян"}]
)
def test_another_person_gets_in(client, course, address, changes):
    assert client.post(address, OLEG | ACCOUNT | changes).status_code == 302
    assert course.memberships.count() == 2


def test_a_second_account_does_not_make_a_second_row(client, course, address):
    client.force_login(User.objects.create(username="oleg", full_name="Ким Олег"))
    assert "уже есть в списке" in client.post(address, OLEG).text
    assert course.memberships.count() == 1


def test_a_student_taken_off_the_list_does_not_register_again(client, course, address):
    course.memberships.update(active=False)
    assert "исключил вас" in client.post(address, OLEG | ACCOUNT).text
    assert course.memberships.count() == 1
