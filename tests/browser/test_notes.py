from pathlib import Path

from playwright.sync_api import expect

from rcweb.accounts.models import User
from tests.documents import pdf_text, squeezed, word_text


def download(page, button):
    with page.expect_download() as file:
        page.get_by_role("button", name=button).click()
    return Path(file.value.path()).read_bytes()


def test_a_student_saves_three_calculations_assembles_them_and_downloads_both_files(page):
    User.objects.create_user("anna", password="ригель-и-плита", full_name="Өмүрбекова Анна")
    page.goto("/calc/bending-design/")
    page.get_by_label("Изгибающий момент").fill("150,5")
    page.get_by_label("Название расчёта").fill("Ригель")
    page.get_by_role("button", name="Сохранить", exact=True).click()
    page.fill("[name=username]", "anna")
    page.fill("[name=password]", "ригель-и-плита")
    page.get_by_role("button", name="Войти").click()
    expect(page.get_by_role("link", name="Ригель")).to_be_visible()

    for calculator, name in (("bending-check", "Прогон"), ("bending-limit", "Перемычка")):
        page.goto(f"/calc/{calculator}/")
        page.get_by_label("Название расчёта").fill(name)
        page.get_by_role("button", name="Сохранить", exact=True).click()
        expect(page.get_by_text(f"Расчёт «{name}» сохранён")).to_be_visible()
    page.fill("#field-h", "600")
    expect(page.locator('[data-step="h0"]')).to_contain_text("550")
    assert "csrf" not in page.url
    page.get_by_role("button", name="Сохранить", exact=True).click()
    expect(page.get_by_text("Расчёт «Перемычка» сохранён")).to_be_visible()

    page.get_by_role("link", name="Мои работы").click()
    for box in page.get_by_role("checkbox").all():
        box.check()
    page.get_by_role("button", name="Собрать записку").click()
    page.get_by_label("Введение").fill("Своими словами.")
    page.get_by_role("button", name="Выше").last.click()
    expect(page.locator("#chapter-2")).to_contain_text("Перемычка")
    page.get_by_text("Титульный лист", exact=True).click()
    page.get_by_label("Образец").select_option("donntu")
    expect(page.get_by_label("Город")).to_have_value("Донецк")
    page.get_by_text("Рамка и подробность").click()
    page.get_by_label("Оформление страниц").select_option("eskd")

    for text in (pdf_text(download(page, "Скачать PDF")), word_text(download(page, "Скачать в Word"))):
        for words in ("Своими словами.", "1 Ригель", "2 Перемычка", "3 Прогон", "150,5", "h = 600", "Өмүрбекова А."):
            assert squeezed(words) in text
        assert all(words in text for words in ("Донецк", "Разраб."))
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
