import html
import re

import pytest

from calc.elements.library import BOOKS
from calc.sheet.parsing import parse_quantity
from calc.sheet.units import UNITS
from tests.support import assert_sound

EXAMPLES = [(book, example) for book in BOOKS for example in book.examples]


@pytest.mark.parametrize(("book", "example"), EXAMPLES, ids=[example.title for _, example in EXAMPLES])
def test_we_agree_with_the_book_or_say_why_not(book, example):
    calculation = example.problem(book.norm).solve()
    assert_sound(calculation)
    for name, text in example.printed.items():
        ours = calculation.sheet.values[name]
        theirs = parse_quantity(text, ours.term.kind, UNITS[""])
        assert ours.value == pytest.approx(theirs, rel=0.25 if example.difference else 0.006), name


def test_each_example_opens_in_its_calculator(client):
    addresses = re.findall(r'<h3><a href="([^"]+)"', client.get("/examples/").text)
    assert len(addresses) == len(EXAMPLES)
    assert all('class="verdict' in client.get(html.unescape(address)).text for address in addresses)
