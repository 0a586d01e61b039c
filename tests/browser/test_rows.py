import re

from playwright.sync_api import expect

# One layer of 2 кН/м² and one long load of 1 кН/м², with no factors.
FLOOR = (
    "/calc/loads/?layers.1.name=Плита&layers.1.g_n=2&layers.1.gamma_f=1"
    "&live.1.name=Стеллажи&live.1.duration=long&live.1.v_n=1&live.1.gamma_f=1&width=2&span=4"
)


def expect_load(page, q):
    expect(page.locator('[data-step="q"]')).to_have_attribute("data-value", q)


def test_rows_are_added_and_removed_and_the_forces_go_on_to_a_beam(page):
    page.goto(FLOOR)
    layers = page.get_by_role("group", name="Слои перекрытия", exact=True)
    for name, thickness in (("<b>$Стяжка", "50"), ("Засыпка", "100")):
        layers.get_by_role("button", name="Добавить строку").press("Enter")
        page.keyboard.type(name)
        row = layers.locator(".row").last
        row.get_by_label("Толщина").fill(thickness)
        expect(row.locator(".error", has_text="удельный вес")).to_be_visible()
        row.get_by_label("Удельный вес").fill("20")
    expect_load(page, "6.9")
    expect(page.locator("#results table")).to_contain_text("<b>$Стяжка")

    layers.get_by_role("button", name="Убрать строку").nth(1).click()
    expect_load(page, "5.6")
    page.reload()
    expect(layers.locator(".row")).to_have_count(2)
    layers.get_by_role("button", name="Добавить строку").click()
    page.select_option("#field-norm", "sp63")
    expect(page.locator("#results")).to_contain_text("СП 20")
    expect_load(page, "5.6")

    page.get_by_role("link", name="Подобрать арматуру балки").click()
    expect(page.locator("#field-M")).to_have_value(re.compile("^22,4"))


def test_removing_the_last_layer_is_explained(page):
    page.goto(FLOOR)
    page.get_by_role("group", name="Плита").get_by_role("button", name="Убрать строку").click()
    expect(page.locator('[data-error="layers"]')).to_contain_text("хотя бы одну строку")


def test_rows_work_with_scripts_off_on_a_phone(open_page):
    page = open_page(java_script_enabled=False, viewport={"width": 360, "height": 700})
    page.goto(FLOOR)
    expect(page.get_by_role("button", name="Убрать строку")).to_have_count(0)
    page.fill('[name="layers.2.g_n"]', "1")
    page.press('[name="layers.2.g_n"]', "Enter")
    expect_load(page, "4.3")
    expect(page.locator('[name="layers.3.g_n"]')).to_be_visible()
    for column in ("name", "v_n", "gamma_f"):
        page.fill(f'[name="live.1.{column}"]', "")
    page.press('[name="live.1.v_n"]', "Enter")
    expect_load(page, "3.3")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
