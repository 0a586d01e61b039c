import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

_QUIET = ["--no-sandbox", "--disable-background-networking", "--disable-component-update", "--no-pings"]


@pytest.fixture(scope="session")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    assert chromium, "install Chromium: apt-get install chromium"
    # Playwright's event loop would otherwise make Django refuse database calls in this thread.
    os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "true"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=_QUIET)


@pytest.fixture
def open_page(browser, live_server):
    """Opens a page with its own cookies. A script error on any of them fails the test."""
    contexts, errors = [], []

    def opened(**options):
        contexts.append(browser.new_context(base_url=live_server.url, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", errors.append)
        page.on(
            "console", lambda line: "Content Security Policy" in line.text and errors.append((line.location, line.text))
        )
        return page

    yield opened
    for context in contexts:
        context.close()
    assert not errors, errors[:3]


@pytest.fixture
def page(open_page):
    return open_page()
