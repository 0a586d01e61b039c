"""Ordinary variants of the course project."""

import random

from calc.sheet.items import Figure
from calc.sheet.numbers import typed

STEELS = {"snip84": ["А-III", "А-III", "А-II"], "sp63": ["А400", "А500"]}
GUIDE = {
    "length": "24 м",
    "width": "22,4 м",
    "l1": "5,6 м",
    "l2": "6 м",
    "v_n": "25 кН/м²",
    "concrete": "В30",
    "Rb": "15,5 МПа",
    "Rbt": "1,1 МПа",
    "steel": "А-III",
    "Rs_mesh": "360 МПа",
}


def variant(norm, seed):
    """No size is given. One value in three is at an end of its range, where a method breaks first."""
    rng = random.Random(seed)

    def within(low, high):
        return rng.choice([low, high]) if rng.random() < 1 / 3 else rng.randint(low, high)

    l1, l2 = within(48, 75) / 10, within(48, 75) / 10
    return {
        "l1": typed(l1),
        "l2": typed(l2),
        "width": typed(l1 * rng.randint(3, 6)),
        "length": typed(l2 * rng.randint(3, 8)),
        "v_n": typed(within(6, 60) / 2),
        "gamma_n": rng.choice(["1", "0,95"]),
        "concrete": rng.choice(["В15", "В20", "В25", "В30", "В35"]),
        "steel": rng.choice(STEELS[norm]),
    }


def drawn_beam(calculation):
    """The arrangement and the cut bars that the elevation is drawn from."""
    drawing = next(figure for figure in calculation.sheet.of_type(Figure) if figure.name == "elevation").draw
    return drawing.keywords["plan"], drawing.keywords["pieces"]
