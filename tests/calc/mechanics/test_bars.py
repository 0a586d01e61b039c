import math
import random
from itertools import combinations, islice

import pytest

from calc.mechanics.bar_choice import beam_options
from calc.mechanics.bars import Spacing, bar_mass, lay_out, parse_bars, rolled
from calc.sheet.parsing import Unreadable

BOTTOM = Spacing(cover=20, gap=25)


# Areas from the range of bars in the DonNTU lectures, appendix 2.
@pytest.mark.parametrize(
    ("text", "area"),
    [
        ("4Ø20", 1256),
        ("2ф20 + 2ф18", 1137),
        ("4d20", 1256),
        ("4⌀20", 1256),
        ("4 Ф 20", 1256),
        ("Ø8 шаг 200", 251),
        ("ф5/100", 196),
    ],
)
def test_bars_as_typed(text, area):
    assert parse_bars(text).area() == pytest.approx(area, rel=0.003)


@pytest.mark.parametrize(
    "text", ["4Ø21", "0Ø20", "Ø20", "4Ø", "4Ø20 +", "999Ø20", "2Ø8 шаг 100", "Ø8 шаг 0", "4Ø20 А-III"]
)
def test_bars_that_cannot_be(text):
    with pytest.raises(Unreadable):
        parse_bars(text)


def test_mass():
    assert bar_mass(20) == pytest.approx(2.466, abs=0.001)


def test_two_rows():
    """Three Ø25 need 175 mm of 200; four need 225."""
    layout = lay_out(parse_bars("2Ø25 + 2Ø22"), 200, BOTTOM)
    assert layout.rows == ((25, 25), (22, 22))
    assert layout.centroid == pytest.approx((625 * 37.5 + 484 * 86) / (625 + 484))
    assert not lay_out(parse_bars("8Ø25"), 200, BOTTOM).fits


def test_offered_bars_suffice_and_keep_their_cover_and_gaps():
    rng, offered = random.Random(2), 0
    for _ in range(200):
        width, area = rng.choice([100, 150, 200, 250, 300, 400, 600]), rng.uniform(100, 5000)
        for bars in islice(beam_options(area, rolled(12, 40), width, BOTTOM), 4):
            placed = lay_out(bars, width, BOTTOM).positions(width)
            offered += 1
            assert sum(math.pi * d * d / 4 for _, _, d in placed) >= area
            for offset, level, d in placed:
                assert min(width / 2 - abs(offset), level) - d / 2 >= max(20, d) - 1e-9
            for (x1, y1, d1), (x2, y2, d2) in combinations(placed, 2):
                assert math.hypot(x1 - x2, y1 - y2) - (d1 + d2) / 2 >= max(25, d1, d2) - 1e-9, (bars, width)
    assert offered > 500
