from playwright.sync_api import expect


def test_the_keyboard_takes_a_section_from_no_load_to_failure(page):
    page.goto("/calc/section-analysis/")
    slider = page.get_by_role("slider")
    slider.press("End")
    expect(page.locator(".verdict")).to_contain_text("разрушение")
    slider.press("Home")
    slider.press("ArrowRight")
    expect(page.locator("output")).to_have_text("0,5")
    expect(page.locator(".answers li").last).to_have_text("при 0,5 % — стадия I")
    expect(slider).to_be_focused()


def test_the_slider_works_with_scripts_off(open_page):
    page = open_page(java_script_enabled=False)
    page.goto("/calc/section-analysis/")
    page.get_by_role("slider").press("End")
    page.press("#field-h", "Enter")
    expect(page.locator(".verdict")).to_contain_text("разрушение")
    expect(page.locator("output")).to_have_text("100")
