"""A live update over HTTP beside efficalc and handcalcs; every calculator's cost per step; a member's PDF.

python -m benchmarks.live     (needs the `benchmarks` extra)
"""

import http.client
import os
import tempfile
import time
from collections.abc import Callable
from functools import partial
from math import sqrt
from statistics import median
from urllib.parse import urlencode

import django

from tests.running import serving, site_environment

ROUNDS = 15
BEAM = {"b": 300, "h": 500, "a": 60, "concrete": "В15", "steel": "А-II"}


def with_efficalc(moment: float) -> str:
    from efficalc import Calculation, Input, brackets, sqrt
    from efficalc.report_builder import ReportBuilder

    def calculation() -> None:
        M, b, h, a = Input("M", moment), Input("b", 300), Input("h", 500), Input("a", 60)
        R, gamma, Rs, As = Input("R", 8.5), Input("g", 0.9), Input("R_s", 280), Input("A_s", 2281)
        Rb, h0 = Calculation("R_b", gamma * R), Calculation("h_0", h - a)
        omega = Calculation("w", 0.85 - 0.008 * Rb)
        xi_R = Calculation("xi_R", omega / (1 + Rs / 500 * brackets(1 - omega / 1.1)))
        Calculation("a_R", xi_R * brackets(1 - 0.5 * xi_R))
        alpha = Calculation("a_m", M / (Rb * b * h0**2))
        xi = Calculation("xi", 1 - sqrt(1 - 2 * alpha))
        zeta = Calculation("z", 1 - 0.5 * xi)
        Calculation("A_r", M / (Rs * zeta * h0))
        level = Calculation("a_1", (As * 24 + As * 28) / As)
        depth = Calculation("h_1", h - level)
        x = Calculation("x", Rs * As / (Rb * b))
        Calculation("xi_1", x / depth)
        Calculation("M_u", Rb * b * x * brackets(depth - 0.5 * x))
        Calculation("m", As / (b * depth))

    return ReportBuilder(calculation).get_html_as_str()


# handcalcs prints a function's own source, so each line is an assignment with no further use.
# ruff: noqa: F841
def the_same_formulas(M, b, h, a, R, gamma, R_s, A_s):
    R_b = gamma * R
    h_0 = h - a
    omega = 0.85 - 0.008 * R_b
    xi_R = omega / (1 + R_s / 500 * (1 - omega / 1.1))
    alpha_R = xi_R * (1 - 0.5 * xi_R)
    alpha_m = M / (R_b * b * h_0**2)
    xi = 1 - sqrt(1 - 2 * alpha_m)
    zeta = 1 - 0.5 * xi
    A_r = M / (R_s * zeta * h_0)
    a_1 = (A_s * 24 + A_s * 28) / A_s
    h_1 = h - a_1
    x = R_s * A_s / (R_b * b)
    xi_1 = x / h_1
    M_u = R_b * b * x * (h_1 - 0.5 * x)
    mu = A_s / (b * h_1)


def with_handcalcs(moment: float) -> object:
    from handcalcs.decorator import handcalc

    return handcalc()(the_same_formulas)(moment, 300, 500, 60, 8.5, 0.9, 280, 2281)


def milliseconds(job: Callable[[], object], clock: Callable[[], float] = time.perf_counter) -> float:
    start = clock()
    job()
    return 1000 * (clock() - start)


def beside_the_peers() -> None:
    with tempfile.TemporaryDirectory() as data, serving(site_environment(data)) as site:

        def get(path: str, moment: float) -> None:
            connection = http.client.HTTPConnection("127.0.0.1", site.port)
            address = f"/calc/bending-design/{path}?{urlencode(BEAM | {'M': moment / 1e6})}"
            connection.request("GET", address, headers={"HX-Request": "true", "Accept-Encoding": "gzip"})
            response = connection.getresponse()
            assert response.read() and response.status == 200
            connection.close()

        jobs = {"rcweb over HTTP": partial(get, ""), "efficalc": with_efficalc, "handcalcs": with_handcalcs}
        time.sleep(6)  # the renderers warm up
        times: dict[str, list[float]] = {name: [] for name in jobs}
        for index in range(ROUNDS):
            for name, job in jobs.items():
                # A new moment each time, as when typing.
                times[name] += [milliseconds(partial(job, 115e6 + 1e6 * (5 * index + each))) for each in range(5)]
        ours = median(times["rcweb over HTTP"])
        for name, taken in times.items():
            print(f"{name:18} {median(taken):7.1f} ms   {median(taken) / ours:5.1f} × ours")
        pdfs = [milliseconds(partial(get, "note.pdf", 150e6 + 1e6 * index)) for index in range(ROUNDS)]
        workers, renderers = site.memory()
        print(f"a member's PDF     {median(pdfs):7.0f} ms")
        print(f"largest worker {max(workers.values()):.0f} MB, largest renderer {max(renderers.values()):.0f} MB")


def per_step() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "rcweb.settings")
    django.setup()
    from calc.elements.framework.problem import Problem
    from calc.elements.framework.registry import every_pair
    from calc.sheet.items import Comparison, Step
    from calc.web.addresses import PageAddresses
    from calc.writers.html import Results

    def update(example: Problem) -> str:
        return Results(example.solve().report, PageAddresses(example)).html()

    examples = [Problem.example(*pair) for pair in every_pair()]
    times: list[list[float]] = [[] for _ in examples]
    for _ in range(ROUNDS):
        for example, taken in zip(examples, times, strict=True):
            taken.append(milliseconds(partial(update, example), time.thread_time))
    print("\nsheet and HTML, CPU time            ms  steps  per step, against bending-design")
    unit = 0.0
    for example, taken in zip(examples, times, strict=True):
        steps = sum(isinstance(item, Step | Comparison) for item in example.solve().sheet.items)
        unit = unit or median(taken) / steps
        name = f"{example.calculator.name} {example.norm.name}"
        print(f"{name:32} {median(taken):5.1f} {steps:5} {median(taken) / steps / unit:6.2f}")


if __name__ == "__main__":
    beside_the_peers()
    per_step()
