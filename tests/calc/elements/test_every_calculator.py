"""Properties that every calculator has under every norm. A new calculator joins them by being declared."""

import random
import re

import pytest

from calc.elements.framework import Quantity, Refused
from calc.elements.framework.problem import Problem
from calc.elements.framework.registry import every_pair
from calc.resources import STATIC_DIR
from calc.sheet.numbers import typed
from calc.sheet.parsing import Unreadable
from calc.sheet.units import COUNT, SYSTEMS
from calc.web.addresses import PageAddresses
from calc.writers.breaking import break_row, width
from calc.writers.composition import Composer, Equation
from calc.writers.html import Results
from calc.writers.note_html import FORMULA_ROOM, note_html
from tests.support import assert_legible_figures, assert_sound, missing_glyphs, values_of

pytestmark = pytest.mark.parametrize(
    "example",
    [Problem.example(calculator, norm) for calculator, norm in every_pair()],
    ids=lambda problem: f"{problem.calculator.name}-{problem.norm.name}",
)


def disturbed(example, rng, spread):
    """The example with some inputs scaled by up to `spread`, other options taken, and empty fields filled."""
    changes, norm = {}, example.norm
    for key in dict.fromkeys([*example.typed, *example.calculator.fields(norm)]):
        field = example.calculator.field_of(key, norm)
        text = field and (example.typed.get(key) or field.default)
        if field is None or rng.random() > (0.4 if text else 0.06):
            continue
        if options := field.options(norm):
            changes[key] = rng.choice(options)[0]
        elif isinstance(field, Quantity):
            try:
                now = field.parse(text, norm)
            except Unreadable:
                now = rng.uniform(*(field.usual or field.limits or (0, 1000 * field.unit(norm).factor)))
            amount = (now.area() if hasattr(now, "area") else now) * spread ** rng.uniform(-1, 1)
            amount *= rng.choice([1] * 10 + [0] * field.zero + [-1] * field.signed)
            changes[key] = typed(round(amount) if field.term.kind is COUNT else amount / field.unit(norm).factor, 3)
    return example.changed(changes)


def solved(example, seed, spread, count):
    rng, calculations = random.Random(seed), []
    for attempt in range(20 * count):
        # A form with many linked fields refuses most wild inputs, so it gets more of them.
        if attempt >= count and len(calculations) >= 3:
            break
        try:
            calculations.append(disturbed(example, rng, spread).solve())
        except Refused as refusal:
            fields = example.calculator.fields(example.norm)
            assert all(key.partition(".")[0] in fields for key in refusal.errors), refusal.errors
            assert all(re.search("[а-я]", message) for message in refusal.errors.values())
    assert calculations, "every input was refused, so nothing was tested"
    return calculations


def runs(example, wanted):
    """Fewer for a whole project, which is many members long."""
    return max(8, wanted * 60 // max(60, len(example.solve().sheet.items)))


def test_the_example_works(example):
    calculation = example.solve()
    sheet = calculation.sheet
    assert_sound(calculation)
    assert_legible_figures(calculation)
    assert sheet.ok
    assert sheet.answers
    assert sheet.conclusions
    assert (STATIC_DIR / "icons" / f"{example.calculator.icon}.svg").exists()


@pytest.mark.parametrize("spread", [1.6, 8, 3000])
def test_any_input_gets_a_verdict_or_a_message_and_true_lines(example, spread):
    for index, calculation in enumerate(solved(example, spread, spread, runs(example, 60))):
        assert_sound(calculation)
        if index % 3 == 0:
            html = Results(calculation.report, PageAddresses(calculation.problem)).html()
            assert not re.search(r"\b(nan|inf|None)\b|\$", html), calculation.problem.typed


def test_units_do_not_change_a_result(example):
    for calculation in [example.solve(), *solved(example, 2, 1.6, runs(example, 8))]:
        for name in SYSTEMS:
            other = calculation.problem.changed({"units": name}).solve()
            assert_sound(other)
            assert values_of(other) == values_of(calculation)


def test_the_note_fits_its_page_and_its_font(example):
    for calculation in [example.solve(), *solved(example, 3, 2, runs(example, 10))]:
        composer = Composer()
        composer.add_report(calculation.report)
        assert missing_glyphs(note_html("", composer.blocks, None)) == set()
        rows = [block.row for block in composer.blocks if isinstance(block, Equation)]
        assert all(width(line) <= FORMULA_ROOM for row in rows for line in break_row(row, FORMULA_ROOM))
        assert_legible_figures(calculation)
