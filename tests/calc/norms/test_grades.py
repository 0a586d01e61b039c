from itertools import pairwise

import pytest

from calc.norms import all_norms

NORMS = all_norms()


@pytest.mark.parametrize(
    ("typed", "name"),
    [("b25", "В25"), ("В 25", "В25"), ("B7.5", "В7,5"), ("в-12,5", "В12,5")],
)
def test_concrete_in_any_spelling(typed, name):
    assert NORMS["snip84"].concretes[typed].name == name


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("AIII", "А-III"),
        ("А–II", "А-II"),
        ("a400", "А-III"),
        ("А240", "А-I"),
        ("Bp-I", "Вр-I"),
        ("вр-1", "Вр-I"),
        ("k7", "К-7"),
    ],
)
@pytest.mark.parametrize("norm", ["snip84", "snip75"])
def test_steel_in_any_spelling(norm, typed, name):
    assert NORMS[norm].steels[typed].name == name


@pytest.mark.parametrize("norm", NORMS.values(), ids=NORMS)
def test_tables_have_no_slip_of_order(norm):
    for weaker, stronger in pairwise(norm.concretes):
        assert all(getattr(weaker, name) < getattr(stronger, name) for name in ("Rb", "Rbt", "Rb_ser", "Rbt_ser", "Eb"))
    for grade in norm.concretes:
        assert 1.2 < grade.Rb_ser / grade.Rb < 1.5
    for row in (row for grade in norm.steels for row in grade.rows):
        assert (row.Rsw or 0) < row.Rs < row.Rs_ser
        assert row.Rsc <= row.Rs
