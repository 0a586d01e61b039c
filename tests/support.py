"""What the calculators' tests share."""

import math
import re
from decimal import Decimal

from calc.elements.framework.problem import NO_RESULT, Problem
from calc.sheet.items import Comparison, Figure
from calc.sheet.lines import comparison_row
from calc.sheet.metrics import advances
from calc.sheet.numbers import Printed
from calc.writers.json import reply

KGF = 9.80665
POCKET_CALCULATOR = {name: getattr(math, name) for name in ("sqrt", "exp", "log", "sin", "cos", "tan", "radians", "pi")}
POCKET_CALCULATOR |= {"min": min, "max": max, "abs": abs, "__builtins__": {}}


def solve(calculator, norm="snip84", **inputs):
    """A calculation whose printed lines have been checked. Bare numbers are in the units of their fields."""
    calculation = Problem.named(calculator, norm, {name: str(text) for name, text in inputs.items()}).solve()
    assert_sound(calculation)
    return calculation


def values(calculator, norm="snip84", **inputs):
    """Its results by name, in N and mm."""
    return values_of(solve(calculator, norm, **inputs))


def values_of(calculation):
    return {name: value.value for name, value in calculation.sheet.values.items()}


def assert_sound(calculation):
    """It reached a verdict of its own, and every printed line is true."""
    sheet, typed = calculation.sheet, calculation.problem.typed
    assert NO_RESULT not in sheet.failures, typed
    for step in reply(calculation.report)["steps"]:
        if "arithmetic" in step:
            keyed_in, printed = eval(step["arithmetic"], dict(POCKET_CALCULATOR)), Decimal(step["printed"])
            last_digit = 10.0 ** (printed.adjusted() - 3) if printed else 1e-9
            assert abs(keyed_in - float(printed)) <= max(last_digit, 6e-4 * abs(keyed_in)), (step, typed)
    for comparison in sheet.of_type(Comparison):
        row = comparison_row(comparison, sheet.system, sheet.notation)
        left, right = (node.value for node in row if isinstance(node, Printed))
        true = {"≤": left <= right, ">": left > right, "≥": left >= right, "<": left < right}[comparison.sign]
        assert true, (comparison, typed)


def assert_legible_figures(calculation):
    for figure in calculation.sheet.of_type(Figure):
        canvas = figure.draw(calculation.sheet.notation)
        assert canvas.overlapping_labels() == [], (figure.name, calculation.problem.typed)


def missing_glyphs(html):
    """Characters that would silently come from a system font."""
    return set(re.sub(r"<[^>]*>|\n", "", html)) - advances().keys()
