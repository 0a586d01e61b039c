import random
from decimal import Decimal

import pytest

from calc.sheet import (
    PI,
    Sheet,
    Stopped,
    Term,
    cbrt,
    exp,
    greatest,
    in_unit,
    least,
    literal,
    mm,
    mpa,
    number,
    sin,
    sqrt,
)
from calc.sheet.formula import to_python
from calc.sheet.items import Step
from calc.sheet.lines import comparison_text, step_line
from calc.sheet.markup import plain
from calc.sheet.units import ANGLE, FORCE, KGF_CM, KN_CM, LENGTH, MOMENT, N_MM, RATIO, STRESS, DimensionError
from calc.writers.linear import linear
from tests.support import POCKET_CALCULATOR

RESULT = Term("y", "y")


def last_line(sheet):
    return step_line(sheet.of_type(Step)[-1], sheet.notation)


def text_of(sheet):
    return linear(last_line(sheet).row()).replace("\u00a0", " ")


def ratios(sheet, **amounts):
    return [sheet.given(Term(name, name), amount) for name, amount in amounts.items()]


@pytest.mark.parametrize(
    ("amount", "text"),
    [
        (0.42763, "0,4276"),
        (2234.3, "2234"),
        (128602, "128\u00a0600"),
        (190e6, "190·10⁶"),
        (999.97, "1000"),
        (999_970, "1·10⁶"),
        (-0.0000123456, "−12,35·10⁻⁶"),
        (-0.0, "0"),
    ],
)
def test_numbers(amount, text):
    assert number(amount) == text


def test_mixing_dimensions_is_an_error():
    sheet = Sheet()
    force, length = sheet.given(Term("N", "N", FORCE), 5), sheet.given(Term("l", "l", LENGTH), 2)
    for mistake in (
        lambda: force + length,
        lambda: length - 1,
        lambda: force < length,
        lambda: least(force, length),
        lambda: exp(length),
        lambda: in_unit(length, "МПа"),
        lambda: sheet.step(Term("M", "M", MOMENT), force / length),
        lambda: sheet.check("c", "c", force, length),
    ):
        with pytest.raises(DimensionError):
            mistake()


@pytest.mark.parametrize(
    ("system", "text"),
    [
        (N_MM, "M = N·(e + 10) = 200 000·(90 + 10) = 20·10⁶ Н·мм = 20 кН·м"),
        (KN_CM, "M = N·(e + 1) = 200·(9 + 1) = 2000 кН·см = 20 кН·м"),
        (KGF_CM, "M = N·(e + 1) = 20 390·(9 + 1) = 203 900 кгс·см = 2,039 тс·м"),
    ],
)
def test_a_line_in_each_system(system, text):
    sheet = Sheet(system)
    N, e = sheet.given(Term("N", "N", FORCE), 200e3), sheet.given(Term("e", "e", LENGTH), 90)
    sheet.step(Term("M", "M", MOMENT), N * (e + mm(10)))
    assert text_of(sheet) == text


def test_an_empirical_formula_keeps_its_own_units_and_the_norm_its_notation():
    sheet = Sheet(KN_CM, {"R_b": "R_пр"})
    Rb = sheet.given(Term("Rb", "R_b", STRESS), 10)
    sheet.step(Term("p", "p", STRESS), 30 + 2 * in_unit(Rb, "МПа"), unit="МПа")
    assert text_of(sheet) == "p = 30 + 2·Rпр = 30 + 2·10 = 50 МПа = 5 кН/см²"
    assert (Rb + mpa(5)).value == 15


def test_brackets_come_from_precedence():
    sheet = Sheet()
    a, b, c = ratios(sheet, a=2e6, b=-3, c=4)
    sheet.step(RESULT, c - (b - c) * b + a**2 / a - b**2)
    assert linear(last_line(sheet).formula) == "c − (b − c)·b + a^2/a − b^2"
    assert to_python(last_line(sheet).substituted) == "4 - (-3 - 4) * (-3) + (2e6)**2 / 2e6 - (-3)**2"


def test_a_difference_of_near_values_gets_more_figures():
    sheet = Sheet()
    a, b = (sheet.record(Term(name, name), amount) for name, amount in (("a", 1.23456789), ("b", 1.23444129)))
    sheet.step(RESULT, a - b)
    assert text_of(sheet) == "y = a − b = 1,2345679 − 1,2344413 = 0,0001266"


def test_a_narrow_failure_is_printed_as_one():
    sheet = Sheet()
    sheet.check("c", "c", sheet.record(Term("a", "a"), 1.0000234), sheet.record(Term("b", "b"), 1.0))
    assert plain(comparison_text(sheet.checks[0], N_MM)).split() == ["a", "=", "1,00002", ">", "b", "=", "1"]
    assert not sheet.ok


def random_expression(rng, sheet, depth):
    if depth == 0:
        return sheet.record(Term("v", "v", RATIO), rng.choice([-1, 1, 1]) * 10 ** rng.uniform(-6, 8))
    a, b = (random_expression(rng, sheet, rng.randrange(depth)) for _ in range(2))
    angle = sheet.record(Term("t", "θ", ANGLE), rng.uniform(1, 80))
    forms = [lambda: a + b, lambda: a - b, lambda: a * b, lambda: a / b, lambda: -a, lambda: a**2, lambda: a * PI]
    forms += [
        lambda: sqrt(abs(a)),
        lambda: cbrt(abs(a)),
        lambda: greatest(a, b),
        lambda: a / sin(angle),
        lambda: a / PI,
    ]
    return rng.choice(forms)()


def test_any_printed_line_is_true():
    rng = random.Random(1)
    for _ in range(1500):
        sheet = Sheet()
        sheet.step(RESULT, random_expression(rng, sheet, rng.randint(1, 4)))
        line = last_line(sheet)
        keyed_in, printed = eval(to_python(line.substituted), dict(POCKET_CALCULATOR)), Decimal(line.result.python)
        assert keyed_in == pytest.approx(float(printed), rel=1e-3), to_python(line.substituted)


def test_a_stop_keeps_the_steps_before_it():
    sheet = Sheet()
    sheet.adopt(RESULT, 1)
    with pytest.raises(Stopped):
        sheet.stop("Увеличьте сечение.")
    assert (sheet.ok, sheet.failures, len(sheet.of_type(Step))) == (False, ["Увеличьте сечение."], 1)


def test_later_steps_go_on_with_a_substituted_value():
    sheet = Sheet(substitute=lambda name, value: 10 if name == "a" else value.value)
    (a,) = ratios(sheet, a=1)
    assert sheet.step(RESULT, 2 * a).value == 20


def test_guarded_text_is_not_markup():
    assert plain(f"$R_b$ {literal('$5 и $R_b$')}") == "Rb $5 и $R_b$"
