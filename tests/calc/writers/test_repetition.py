"""A note explains every symbol, and says a thing once."""

from calc.writers.blocks import Legend, Prose
from calc.writers.composition import Composer
from tests.support import solve


def blocks_of(calculation, kind):
    composer = Composer()
    composer.add_report(calculation.report)
    return [block for block in composer.blocks if isinstance(block, kind)]


def test_both_symbols_under_one_lead_are_explained():
    calculation = solve("punching", "sp63", F=350, c1=400, c2=400, h0=190, concrete="В25")
    explained = {entry.split("$")[1] for legend in blocks_of(calculation, Legend) for entry in legend.entries}
    assert {"L_x", "L_y"} <= explained


def test_a_failure_that_ends_the_working_is_left_to_the_conclusion():
    calculation = solve("concrete-class", strengths="5; 6; 90")
    (failure,) = calculation.sheet.failures
    assert sum(failure in prose.text for prose in blocks_of(calculation, Prose)) == 1
