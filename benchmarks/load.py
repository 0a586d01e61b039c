"""A class at work, on loopback, against what `make run` starts.

python -m benchmarks.load [STUDENTS ...]     each edits every 2 s while a fifth of them ask for a PDF at once
python -m benchmarks.load --memory           memory over 1,000 documents
"""

import argparse
import asyncio
import random
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from statistics import median, quantiles
from urllib.parse import urlencode

from tests.running import Site, fetch, serving, site_environment

SECONDS = 30
EDIT_EVERY = 2.0
FLOOR_NOTES = 3
HOLDS_WITHIN = 10
Outcome = tuple[bool, float]


def beam(rng: random.Random, name: str = "") -> str:
    inputs = {"M": rng.randrange(60, 190), "b": 300, "h": rng.choice([500, 550, 600]), "a": 50}
    return f"/calc/bending-design/{name}?{urlencode(inputs | {'concrete': 'В20', 'steel': 'А-III'})}"


async def get(delay: float, port: int, address: str, header: str = "HX-Request: true") -> Outcome:
    """Sent on the clock, whether or not earlier requests have been answered. Gives success and milliseconds."""
    await asyncio.sleep(delay)
    start = time.perf_counter()
    try:
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        lines = [f"GET {address} HTTP/1.1", "Host: 127.0.0.1", "Accept-Encoding: gzip", "Connection: close", header]
        writer.write("\r\n".join([*lines, "", ""]).encode())
        reply = await asyncio.wait_for(reader.read(), 300)
        writer.close()
    except OSError:
        reply = b""
    return reply.startswith(b"HTTP/1.1 200"), 1000 * (time.perf_counter() - start)


async def idle_median(port: int) -> float:
    rng = random.Random(0)
    return median([(await get(0.05, port, beam(rng)))[1] for _ in range(100)])


async def lesson(port: int, students: int) -> tuple[list[Outcome], list[Outcome]]:
    rng = random.Random(students)
    starts = [1 + rng.uniform(0, EDIT_EVERY) for _ in range(students)]
    rounds = range(int(SECONDS / EDIT_EVERY))
    edits = [get(start + EDIT_EVERY * index, port, beam(rng)) for start in starts for index in rounds]
    notes = [beam(rng, "note.pdf") for _ in range(students // 5)] + ["/calc/ribbed-floor/note.pdf"] * FLOOR_NOTES
    documents = [get(3, port, address, f"Cookie: browser={index}") for index, address in enumerate(notes)]
    return await asyncio.gather(asyncio.gather(*edits), asyncio.gather(*documents))


def classes(site: Site, sizes: list[int]) -> None:
    time.sleep(6)  # the renderers warm up
    idle = asyncio.run(idle_median(site.port))
    print(f"idle median {idle:.1f} ms")
    for students in sizes:
        edits, documents = asyncio.run(lesson(site.port, students))
        times, failed = [taken for _, taken in edits], sum(not ok for ok, _ in edits + documents)
        p95 = quantiles(times, n=20)[-1]
        verdict = "holds" if not failed and p95 <= HOLDS_WITHIN * idle else "DOES NOT HOLD"
        print(
            f"{students} students: median {median(times):.1f} ms, "
            f"95th percentile {p95:.1f} ms ({p95 / idle:.1f} × idle), "
            f"{len(documents)} documents, the last after {max(taken for _, taken in documents) / 1000:.0f} s, "
            f"{failed} failed: {verdict}",
            flush=True,
        )


def memory(site: Site) -> None:
    rng = random.Random(1)
    with ThreadPoolExecutor(6) as pool:
        for done in range(100, 1001, 100):
            notes = [site.url + beam(rng, "note.docx" if index % 4 == 0 else "note.pdf") for index in range(100)]
            assert {status for status, _, _ in pool.map(fetch, notes)} == {200}
            workers, renderers = site.memory()
            print(
                f"{done} documents: workers {sum(workers.values()):.0f} MB, "
                f"renderers {sum(renderers.values()):.0f} MB (processes {sorted(renderers)})",
                flush=True,
            )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("students", nargs="*", type=int, default=[150, 200, 250, 300])
    parser.add_argument("--memory", action="store_true")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as data, serving(site_environment(data)) as running:
        if options.memory:
            memory(running)
        else:
            classes(running, options.students)
