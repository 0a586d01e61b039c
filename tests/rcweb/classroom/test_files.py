import csv
import io
import re
from datetime import date, timedelta

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from calc.elements.framework.problem import Problem
from rcweb.accounts.models import User
from rcweb.classroom.models import Assignment, Course, Work
from rcweb.classroom.recipe_form import example_recipe
from rcweb.classroom.roster import read_roster
from rcweb.classroom.tables import BadFile, read_table
from rcweb.classroom.variant_table import read_variants

LIST = "Список группы ПГС-1-24;;\r\n;;\r\n№ п/п;Ф.И.О.;№ зачётной книжки\r\n"
LIST += "1;Ёлкин Пётр Ильич;00417\r\n;;\r\n2;Ким  Анна;00420\r\n"
PEOPLE = [("Ёлкин Пётр Ильич", "00417"), ("Ким Анна", "00420")]
TABLE = "Варианты к задаче 1\n\nВариант;М, кН·м;b (см);Бетон\n7;150,5;30;b20\n9;16 тс·м;25;В25\n"


def workbook(rows, formats=None, cover=""):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell, number_format in (formats or {}).items():
        book.active[cell].number_format = number_format
    if cover:
        book.create_sheet("Титул", 0)["A1"] = cover
    book.save(out := io.BytesIO())
    return out.getvalue()


def people_in(raw):
    return [(person.name, person.record_book) for person in read_table(raw, read_roster)[0][0]]


def upload(client, address, raw):
    return client.post(address, {"file": SimpleUploadedFile("файл.csv", raw)})


def load(client, address, raw):
    return client.post(address, {"sealed": upload(client, address, raw).context["sealed"]})


SAVED_AS = {
    **{
        name: LIST.encode(name, "ignore")
        for name in ("cp1251", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp866", "koi8-r")
    },
    "unicode text": LIST.replace(";", "\t").encode("utf-16"),
    "commas": LIST.replace(";", ",").encode(),
    "sep line": ("sep=;\r\n" + LIST.replace("00417", '="00417"')).encode(),
    "footer": (LIST + "3;;\r\nИтого: 2;;\r\n").encode(),
    "three columns": "Фамилия;Имя;Отчество;Шифр\nЁлкин;Пётр;Ильич;00417\nКим;Анна;-;00420".encode(),
    "no header": "Список группы\n1.;Ёлкин Пётр Ильич;00417\n2.;Ким Анна;00420".encode(),
    "second sheet": workbook([["ФИО", "Шифр"], *PEOPLE], cover="Списки групп"),
    "xlsx": workbook(
        [["Список"], [], ["№", "ФИО", "Зачетка"], [1, "Ёлкин Пётр Ильич", 417], [2, "Ким Анна", "00420"]],
        {"C4": "00000"},
    ),
}
REFUSED = {
    "ни одной": b"\r\n;;\r\n",
    "больше 1 МБ": b"x" * (1024 * 1024 + 1),
    "больше 500 строк": ("ФИО\n" + "Ким Анна\n" * 600).encode(),
    "старого формата": b"\xd0\xcf\x11\xe0 and so on",
    "повреждён": SAVED_AS["xlsx"][:900],
    "не таблица": b"%PDF-1.7\n",
    "столбец с именами": b"1;2\n3;4",
    "Строка 7: номер зачётной книжки 00420 уже есть в строке 6": (LIST + "3;Ли Ян;00420").encode(),
    "Строка 7: не указана фамилия": (LIST + "3;;00421").encode(),
    "Строка 7: в имени «?м?рбек Ян» потеряны буквы": (LIST + "3;Өмүрбек Ян;1").encode("cp1251", "replace"),
    "Строка 7: Excel округлил": (LIST + "3;Ли Ян;2,02E+11").encode(),
    "Строка 7: значение «1» стоит в столбце без заголовка": (LIST + "3;Ли;Ян;1").encode(),
    "Строка 7: текст повреждён": LIST.encode() + "3;Ли Ян;1".encode("cp1251"),
    "не закрыта кавычка": LIST.replace("Ёлкин", '"Ёлкин').encode(),
    "Строка 2: вместо значения стоит дата": workbook([["ФИО", "Шифр"], ["Ли Ян", date(2024, 1, 12)]]),
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_list_is_read_however_it_was_saved(form):
    assert people_in(SAVED_AS[form]) == PEOPLE


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_names_the_row_and_the_cause(cause):
    with pytest.raises(BadFile, match=re.escape(cause)):
        people_in(REFUSED[cause])


def test_a_list_is_previewed_then_imported_once_with_working_logins(teacher, course):
    address = course.get_absolute_url() + "students/import/"
    assert "00417" in upload(teacher, address, LIST.encode("cp1251")).text
    assert teacher.post(address, {"sealed": "forged"}).status_code == 400
    assert not course.memberships.exists()
    slip = load(teacher, address, LIST.encode()).context["slips"][0]
    assert Client().post("/login/", {"username": "elkin.pi", "password": slip.password}).url == "/password/first/"
    load(teacher, address, LIST.encode())
    assert [(str(each), each.record_book) for each in course.memberships.order_by("pk")] == PEOPLE
    assert len(teacher.post(course.get_absolute_url() + "students/logins/").context["slips"]) == 2


def test_a_conflict_that_arises_after_the_preview_imports_nothing(teacher, course, enrol):
    address = course.get_absolute_url() + "students/import/"
    sealed = upload(teacher, address, LIST.encode()).context["sealed"]
    enrol("Ли Ян", "00420")
    assert "Строка 6" in teacher.post(address, {"sealed": sealed}).text
    assert course.memberships.count() == 1


def test_a_list_reuses_the_instructors_own_students_and_no_one_elses(teacher, rival, course):
    second = Course.objects.create(title="Весна", instructor=teacher.user)
    for client, each in ((teacher, course), (teacher, second), (rival, rival.course)):
        load(client, each.get_absolute_url() + "students/import/", LIST.encode())
    annas = User.objects.filter(full_name="Ким Анна").order_by("pk")
    assert [(user.username, user.memberships.count()) for user in annas] == [("kim.a", 2), ("kim.a2", 1)]


@pytest.mark.parametrize(
    "raw",
    [
        TABLE.encode("cp1251"),
        TABLE.replace("М, кН·м;b (см);Бетон", "М;b;Бетон\n;кН·м;см;").encode(),
        workbook([["№", "M", "b, см", "Класс бетона"], [7, 150.5, 30, "В20"], [9, "16 тс·м", 25, "B25"]]),
    ],
    ids=["csv", "units in a row", "xlsx"],
)
def test_a_table_of_variants_is_dealt_in_the_order_of_the_list(enrol, assign, teacher, raw):
    enrol("Яковлев"), enrol("Ёлкин")
    beam = assign(publish=False)
    load(teacher, beam.url + "table/", raw)
    teacher.post(beam.url + "publish/")
    works = {str(work.member): (work.number, work.problem.solve().sheet.values) for work in Work.objects.all()}
    assert {name: (number, v["M"].value, v["b"].value) for name, (number, v) in works.items()} == {
        "Ёлкин": (7, 150.5e6, 300),
        "Яковлев": (9, pytest.approx(156.9e6, rel=1e-3), 250),
    }


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("В25", "В26", "Строка 5: столбец «Бетон», значение «В26»"),
        (";25;", ";;", "Строка 5: столбец «b (см)» пуст"),
        ("b (см)", "b (кН)", "Строка 3: столбец «b (кН)»"),
        ("b (см)", "Q", "Строка 3: в этом расчёте нет величины «Q»"),
        ("9;", "7;", "Строка 5: вариант 7 уже есть в строке 4"),
        ("150,5", "1500", "Строка 4, вариант 7"),
    ],
)
def test_a_bad_table_changes_nothing_and_names_the_row(assign, teacher, old, new, cause):
    response = upload(teacher, assign(publish=False).url + "table/", TABLE.replace(old, new).encode())
    assert cause in " ".join(response.context["refusals"])
    assert not Assignment.objects.get().recipe.table


def test_a_column_named_n_is_the_force_and_not_the_numbering():
    blank = Problem.named("tension-design", "snip84", {})
    table, _ = read_table(b"N\n500\n600", lambda rows: read_variants(rows, blank, example_recipe(blank)))
    assert [(row.number, row.inputs) for row in table] == [(1, {"N": "500"}), (2, {"N": "600"})]


def test_the_sample_table_loads_as_it_is(assign, teacher):
    beam = assign(publish=False)
    load(teacher, beam.url + "table/", teacher.get(beam.url + "table.xlsx").content)
    assert Assignment.objects.get().recipe.table[0].inputs["M"] == "190 кН·м"


def test_exports_keep_names_as_text_and_zeros_in_place(enrol, assign, teacher, course):
    enrol("=СУММ(A1)", "0042")
    past = timezone.now() - timedelta(days=1)
    assign(title="+Балка", deadline=past), assign(deadline=past), assign()
    Work.objects.filter(assignment__title="+Балка").update(score=50, override=75, late=True)
    text = teacher.get(course.get_absolute_url() + "gradebook.csv").content.decode("utf-8-sig")
    head, row = csv.reader(io.StringIO(text), delimiter=";")
    assert (head[3], row) == ("'+Балка", ["'=СУММ(A1)", "", "0042", "75", "", "", "37,5", "1"])
    sheet = openpyxl.load_workbook(io.BytesIO(teacher.get(course.get_absolute_url() + "gradebook.xlsx").content)).active
    assert [cell.value for cell in sheet[2]] == ["=СУММ(A1)", None, "0042", 75, None, None, 37.5, 1]
    assert sheet["A2"].data_type == "s"


def test_the_number_of_queries_does_not_grow_with_the_course(enrol, assign, teacher, course):
    def queries():
        student, beam, home = enrol("Ещё Один"), assign(), course.get_absolute_url()
        pages = [(teacher, home + end) for end in ("", "gradebook/", "gradebook.xlsx", "students/")]
        counts = []
        for client, address in [*pages, (teacher, beam.url), (student, home)]:
            with CaptureQueriesContext(connection) as captured:
                assert client.get(address).status_code == 200
            counts.append(len(captured))
        return counts

    assert queries() == queries() == queries()


@pytest.mark.django_db(transaction=True)
def test_the_demo_is_marked_as_a_sample_and_its_passwords_work(client):
    call_command("demo", stdout=(out := io.StringIO()))
    accounts = re.findall(r"(demo\.\w+)  (\S+)", out.getvalue())
    assert len({password for _, password in accounts}) == 13
    client.post("/login/", dict(zip(("username", "password"), accounts[0], strict=True)))
    assert "100" in client.get(Course.objects.get().get_absolute_url() + "gradebook/").text
    assert all("пример" in user.full_name for user in User.objects.all())
