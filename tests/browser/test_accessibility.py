"""axe-core on every kind of page that links lead to, as a stranger, a student and an instructor."""

import io
from urllib.parse import urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.core.management import call_command
from django.urls import resolve

from rcweb.accounts.models import User

FILES = (".pdf", ".docx", ".svg", ".xlsx", ".csv", ".json", "/export/")
STANDARDS = {
    "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "best-practice"],
    "resultTypes": ["violations"],
    "preload": False,
}
NOT_BY_A_LINK = {
    None: [
        "/calc/bending-design/?M=x&b=300",
        "/calc/bending-check/?M=900&b=200&h=400&a=40&As=2d12&concrete=B15&steel=AII",
        "/calc/bending-design/check/?answer_h0=500&answer_alpha_m=0,331",
        "/join/",
    ],
    "demo.student2": ["/courses/"],
    "demo.teacher": ["/courses/"],
}


def kind_of(address):
    """A calculator is a kind of its own, and so is each assignment: they differ in kind and state."""
    match = resolve(urlsplit(address).path)
    return match.view_name, match.kwargs.get("name"), match.kwargs["pk"] if match.url_name == "assignment" else None


@pytest.mark.parametrize("login", NOT_BY_A_LINK)
def test_every_kind_of_page_is_accessible_and_fits_a_phone(open_page, live_server, client, login):
    page, faults = open_page(viewport={"width": 360, "height": 740}), []
    if login:
        call_command("demo", stdout=io.StringIO())
        client.force_login(User.objects.get(username=login))
        page.context.add_cookies(
            [{"name": "sessionid", "value": client.cookies["sessionid"].value, "url": live_server.url}]
        )
    queue = [*NOT_BY_A_LINK[login], *([] if login else ["/"])]
    seen = set()
    for address in queue:
        assert page.goto(address).status == 200, address
        page.evaluate("document.querySelectorAll('form details').forEach(fold => fold.open = true)")
        for violation in Axe().run(page, options=STANDARDS).response["violations"]:
            faults.append((address[:60], violation["id"], violation["nodes"][0]["html"][:120]))
        if page.evaluate("document.documentElement.scrollWidth") > 360:
            faults.append((address[:60], "scrolls sideways"))
        for link in page.eval_on_selector_all("a[href^='/']", "links => links.map(link => link.getAttribute('href'))"):
            is_open_to_all = link == "/" or link.startswith(("/calc/", "/examples/", "/reference/"))
            if not urlsplit(link).path.endswith(FILES) and not (login and is_open_to_all) and kind_of(link) not in seen:
                seen.add(kind_of(link))
                queue.append(link)
    assert len(queue) > 8
    assert not faults, "\n".join(map(str, faults))
