"""The ribbed floor over HTTP: a live update (target 150 ms), and its PDF (8 s, 350 MB).

python -m benchmarks.floor
"""

import os
import tempfile
import time
from statistics import median
from urllib.parse import urlencode

from tests.calc.elements.floor.variants import variant
from tests.running import Site, fetch, serving, site_environment

UPDATES = 40
NOTES = 3


def seconds(site: Site, path: str, norm: str, seed: int) -> float:
    """Each variant is new to the server, and has no size given, so the whole search runs."""
    address = f"{site.url}/calc/ribbed-floor/{path}?{urlencode(variant(norm, seed) | {'norm': norm})}"
    start = time.perf_counter()
    status, _, body = fetch(address, headers={"HX-Request": "true", "Accept-Encoding": "gzip"})
    assert status == 200 and body
    return time.perf_counter() - start


def main() -> None:
    with tempfile.TemporaryDirectory() as data, serving(site_environment(data)) as site:
        time.sleep(6)  # the renderers warm up
        for norm in ("snip84", "sp63"):
            updates = sorted(1000 * seconds(site, "", norm, seed) for seed in range(UPDATES))
            notes = [seconds(site, "note.pdf", norm, seed) for seed in range(NOTES)]
            print(
                f"{norm} update: median {median(updates):.0f} ms, 9 in 10 within {updates[UPDATES * 9 // 10]:.0f} ms;"
                f" PDF: median {median(notes):.1f} s, slowest {max(notes):.1f} s"
            )
        _, renderers = site.memory()
        print(f"largest renderer {max(renderers.values()):.0f} MB; load average {os.getloadavg()[0]:.1f}")


if __name__ == "__main__":
    main()
