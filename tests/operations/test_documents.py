import os
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from rcweb.documents.turns import TooManyWaiting, Turns
from tests.running import fetch, serving, site_environment


def served_in_order(turns, clients):
    """Queues the clients one by one behind a held turn, then lets them go."""
    served, refused = [], []

    def ask(client):
        try:
            with turns.take(*client.split("/")):
                served.append(client)
        except TooManyWaiting:
            refused.append(client)

    threads = [threading.Thread(target=ask, args=[client]) for client in clients]
    with turns.take("holder", ""):
        for queued, thread in enumerate(threads, 1):
            thread.start()
            while turns.waiting + len(refused) < queued:
                time.sleep(0.001)
    for thread in threads:
        thread.join()
    return served, refused


def test_addresses_take_turns_and_so_do_browsers_behind_one():
    served, _ = served_in_order(Turns(50), ["class/greedy"] * 4 + ["class/anna", "home/boris"])
    assert served == ["class/greedy", "home/boris", "class/anna", "class/greedy", "class/greedy", "class/greedy"]


def test_a_full_queue_turns_away_whoever_has_queued_the_most():
    served, refused = served_in_order(Turns(5), ["class/greedy"] * 6 + ["class/anna", "home/boris"])
    assert refused == ["class/greedy"] * 3
    assert {"class/anna", "home/boris"} <= set(served)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with serving(site_environment(tmp_path_factory.mktemp("site")), "--workers", "1") as running:
        yield running


def test_a_class_behind_one_address_gets_its_documents_from_one_renderer(site):
    with ThreadPoolExecutor(6) as pool:
        replies = list(pool.map(fetch, [f"{site.url}/calc/bending-limit/note.pdf"] * 6))
    assert [(status, body[:4]) for status, _, body in replies] == [(200, b"%PDF")] * 6
    assert any(cookie.startswith("document_done=") for cookie in replies[0][1].get_all("Set-Cookie"))
    assert len(site.memory()[1]) == 1


def test_a_renderer_that_dies_is_replaced(site):
    (renderer,) = site.memory()[1]
    os.kill(renderer, signal.SIGKILL)
    statuses = [fetch(f"{site.url}/calc/bending-limit/note.pdf")[0] for _ in range(2)]
    assert statuses[-1] == 200


def test_a_long_title_page_fits_the_address(site):
    line = "%D0%96" * 200
    query = "&".join(
        f"title_{name}={line}" for name in ("ministry", "university", "faculty", "department", "topic") * 2
    )
    assert fetch(f"{site.url}/calc/bending-limit/note.pdf?{query}")[0] == 200
