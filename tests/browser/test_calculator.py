import pypdfium2
from playwright.sync_api import expect


def step(page, name):
    return page.locator(f'[data-step="{name}"]')


def test_a_student_types_sees_the_steps_change_and_downloads_the_note(page):
    page.goto("/")
    page.get_by_role("link", name="Подбор арматуры изгибаемого").click()
    expect(step(page, "alpha_m")).to_contain_text("0,4276")
    step(page, "alpha_m").locator("summary").click()

    moment = page.get_by_label("Изгибающий момент")
    moment.clear()
    moment.press_sequentially("150,5", delay=90)
    expect(step(page, "alpha_m")).to_contain_text("0,3387")  # 150,5e6 / (7,65 · 300 · 440²)
    expect(moment).to_be_focused()
    expect(moment).to_have_value("150,5")
    expect(page.locator(".step.changed").first).to_be_attached()
    expect(step(page, "h0")).not_to_have_class("step changed")
    expect(step(page, "alpha_m").locator(".why")).to_be_visible()
    assert "M=150%2C5" in page.url

    page.get_by_text("Титульный лист", exact=True).click()
    page.get_by_label("Образец").select_option("donntu")
    page.get_by_label("Фамилия и инициалы студента").fill("Өмүрбеков Ң.")
    with page.expect_download() as download:
        page.get_by_role("button", name="PDF").click()
    text = " ".join(sheet.get_textpage().get_text_range() for sheet in pypdfium2.PdfDocument(download.value.path()))
    for words in ("Өмүрбеков Ң.", "Донецк", "Дано", "Требуется", "Решение", "Вывод", "0,3387"):
        assert words in text

    page.reload()
    expect(page.get_by_label("Фамилия и инициалы студента")).to_have_value("Өмүрбеков Ң.")
    expect(moment).to_have_value("150,5")


def test_a_bad_field_shows_its_message_and_the_last_result_stays_as_stale(page):
    page.goto("/calc/bending-design/")
    page.fill("#field-a", "600")
    expect(page.locator("#error-a")).to_contain_text("меньше высоты сечения")
    expect(page.locator("#output")).to_have_class("stale")
    expect(step(page, "h0")).to_contain_text("440")
    page.fill("#field-a", "5 см")
    expect(step(page, "h0")).to_contain_text("450")
    expect(page.locator("#error-a")).to_be_empty()
    expect(page.locator("#output")).not_to_have_class("stale")


def test_another_option_of_bars_is_one_click(page):
    page.goto("/calc/bending-design/")
    page.get_by_role("link", name="4Ø28").click()
    expect(page.locator(".verdict")).to_contain_text("4Ø28")
    expect(page.locator("#field-bars")).to_have_value("4Ø28")


def test_it_calculates_with_scripts_off(open_page):
    page = open_page(java_script_enabled=False)
    page.goto("/calc/bending-design/")
    page.fill("#field-h", "600")
    page.press("#field-h", "Enter")
    expect(step(page, "h0")).to_contain_text("540")


def test_on_a_phone_the_verdict_stays_in_view_and_nothing_scrolls_sideways(open_page):
    page = open_page(viewport={"width": 360, "height": 700})
    page.goto("/calc/bending-check/")
    page.fill("#field-M", "400")
    expect(page.locator(".verdict.fails")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_when_the_network_drops_the_page_says_so_keeps_the_input_and_recovers(page):
    page.goto("/calc/bending-design/")
    page.context.set_offline(True)
    page.fill("#field-h", "600")
    expect(page.locator("#status")).to_contain_text("Нет связи")
    page.context.set_offline(False)
    expect(step(page, "h0")).to_contain_text("540", timeout=10_000)
    expect(page.locator("#status")).to_be_empty()


def test_changing_the_norm_keeps_the_input_and_says_what_it_mapped(page):
    page.goto("/calc/bending-design/?M=120&b=300&h=500&a=50&concrete=B25&steel=A-III")
    page.select_option("#field-norm", "sp63")
    expect(page.locator("main > .notice")).to_contain_text("А-III → А400")
    expect(page.locator("#field-M")).to_have_value("120")
