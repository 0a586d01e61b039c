"""A week of a course, played in Chromium."""

import math
import re
from datetime import timedelta

import openpyxl
import pytest
from django.utils import timezone
from playwright.sync_api import expect

from rcweb.accounts.credentials import reset_password
from rcweb.accounts.models import User
from rcweb.classroom import jobs
from rcweb.classroom.models import Attempt, Course
from rcweb.classroom.sample import publish_ready

pytestmark = pytest.mark.django_db(transaction=True)
GROUP = "Список группы;;\r\n№;ФИО;Зачётная книжка\r\n1;Ёлкин Пётр Ильич;00417\r\n2;Ким Анна;00420\r\n"
PHONE = {"viewport": {"width": 390, "height": 800}}
# СНиП 2.03.01-84*, tables 13 and 22.
RB, RS = {"В15": 8.5, "В20": 11.5, "В25": 14.5, "В30": 17.0}, {"А-II": 280, "А-III": 365}


def press(page, name):
    page.get_by_role("button", name=name, exact=True).or_(page.get_by_role("link", name=name, exact=True)).first.click()


def choose_password(page, button):
    page.locator("#id_password").fill("ригель-и-плита")
    page.get_by_label("Пароль ещё раз").fill("ригель-и-плита")
    press(page, button)


def first_sign_in(page, login, password):
    page.goto("/login/")
    page.get_by_label("Логин").fill(login)
    page.get_by_label("Пароль").fill(password)
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("Придумайте свой пароль")
    choose_password(page, "Сохранить пароль")


def solve_on_paper(page, gamma_b):
    """From the statement on the page alone."""
    text = " ".join(page.locator(".statement").inner_text().split())
    M, b, h, a = (float(re.search(rf" {symbol} = (\d+)", text)[1]) for symbol in "Mbha")
    Rb, Rs = gamma_b * RB[re.search(r"В\d\d", text)[0]], RS[re.search(r"А-I+", text)[0]]
    h0, omega = h - a, 0.85 - 0.008 * Rb
    alpha_m = M * 1e6 / (Rb * b * h0**2)
    xi = 1 - math.sqrt(1 - 2 * alpha_m)
    xi_R = omega / (1 + Rs / 500 * (1 - omega / 1.1))
    results = {"h0": h0, "xi_R": xi_R, "alpha_m": alpha_m, "xi": xi, "As_req": xi * Rb * b * h0 / Rs}
    for name, value in results.items():
        page.locator(f"[name=answer_{name}]").fill(f"{value:.4g}".replace(".", ","))


def test_a_week(open_page, monkeypatch, tmp_path):
    monkeypatch.setattr(jobs, "SLICE_SECONDS", 0)
    teacher, anna, latecomer = open_page(), open_page(**PHONE), open_page(java_script_enabled=False, **PHONE)
    first_sign_in(teacher, "petrova", reset_password(User(username="petrova", full_name="Петрова", is_instructor=True)))
    teacher.get_by_label("Название курса").fill("ЖБК")
    press(teacher, "Создать курс")

    press(teacher, "Студенты")
    press(teacher, "Загрузить список группы")
    upload = {"name": "группа.csv", "mimeType": "text/csv", "buffer": GROUP.encode("cp1251")}
    teacher.get_by_label("Файл XLSX или CSV").set_input_files(upload)
    press(teacher, "Показать, что прочитано")
    expect(teacher.get_by_role("row", name="Ким Анна")).to_contain_text("00420")
    press(teacher, "Всё верно, загрузить")
    slip = teacher.locator(".slips li", has_text="Ким Анна")
    first_sign_in(anna, slip.locator(".login").inner_text(), slip.locator(".password").inner_text())
    press(teacher, "ЖБК")
    press(teacher, "Код и QR для записи")
    code = teacher.locator(".code").inner_text()

    press(teacher, "ЖБК")
    press(teacher, "Новое задание")
    teacher.get_by_role("link", name="Балка с одиночной арматурой").click()
    teacher.get_by_label("Название").fill("Балка")
    press(teacher, "Посмотреть примеры вариантов")
    expect(teacher.locator(".samples .panel")).to_have_count(4)
    press(teacher, "Срок и оценка")
    teacher.get_by_label("Растянутые стержни").fill("")
    press(teacher, "Сохранить")
    press(teacher, "Опубликовать и выдать варианты")
    expect(teacher.get_by_role("heading", name="Выполнили 0 из 2")).to_be_visible()

    anna.get_by_role("link", name="ЖБК").click()
    press(anna, "Балка")
    solve_on_paper(anna, gamma_b=1)
    expect(anna.locator("[data-draft]")).to_have_text("Черновик сохранён.")
    typed = anna.locator("[name=answer_alpha_m]").input_value()
    anna.goto(anna.url)
    expect(anna.locator("[name=answer_alpha_m]")).to_have_value(typed)
    anna.get_by_role("button", name="Отправить на проверку").dblclick()
    expect(anna.locator(".mark.wrong")).to_have_count(1)
    expect(anna.locator(".mark.wrong")).to_contain_text("условий работы")
    expect(anna.locator(".mark.wrong")).to_be_in_viewport(ratio=1)
    expect(anna.locator(".field:has(+ .mark.wrong)")).to_be_in_viewport(ratio=1)
    assert Attempt.objects.count() == 1
    assert anna.evaluate("document.documentElement.scrollWidth") <= 390
    expect(teacher.get_by_role("table", name="Типичные ошибки")).to_contain_text("условий работы", timeout=15000)
    solve_on_paper(anna, gamma_b=0.9)
    press(anna, "Отправить на проверку")
    expect(anna.locator(".mark.right")).to_have_count(5)

    latecomer.goto("/join/")
    latecomer.get_by_label("Код курса").fill(code.lower())
    press(latecomer, "Продолжить")
    latecomer.get_by_label("Фамилия, имя, отчество").fill("Ли Ян")
    latecomer.get_by_label("Логин").fill("li.yan")
    choose_password(latecomer, "Записаться на курс")
    press(latecomer, "Балка")
    solve_on_paper(latecomer, gamma_b=0.9)
    latecomer.locator("[name=answer_As_req]").fill("0")
    press(latecomer, "Отправить на проверку")
    expect(latecomer.locator(".tally")).to_contain_text("80 из 100")
    expect(latecomer.locator(".mark.wrong")).to_be_focused()

    press(teacher, "ЖБК")
    press(teacher, "Журнал")
    expect(teacher.get_by_role("row", name="Ким Анна")).to_contain_text("100")
    with teacher.expect_download() as download:
        press(teacher, "Скачать XLSX")
    download.value.save_as(path := tmp_path / "journal.xlsx")
    rows = list(openpyxl.load_workbook(path).active.iter_rows(min_row=2, values_only=True))
    assert [(row[0], row[3]) for row in rows] == [("Ёлкин Пётр Ильич", None), ("Ким Анна", 100), ("Ли Ян", 80)]


def test_a_note_is_worked_out_live_and_handed_in(open_page):
    instructor, student = User.objects.create(username="petrova", is_instructor=True), User(username="kim")
    page = open_page()
    first_sign_in(page, "kim", reset_password(student))
    course = Course.objects.create(title="ЖБК", instructor=instructor)
    course.memberships.create(student=student)
    page.goto(publish_ready(course, "beam-note", timezone.now() + timedelta(days=1)).get_absolute_url())
    press(page, "Открыть расчёт")
    expect(page.locator("[name=M]")).not_to_be_editable()
    page.locator("[name=bars]").fill("2Ø10")
    expect(page.locator(".verdict")).to_contain_text("Условия не выполняются")
    assert "csrf" not in page.url
    press(page, "Сдать записку")
    press(page, "Записка 1")
    expect(page.locator(".verdict")).to_contain_text("2Ø10")
