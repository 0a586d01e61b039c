"""The steels of a ribbed floor."""

from ..topics.floor import FloorRules

RULES = FloorRules(
    mesh_wire="Вр-I",
    mesh_bars="А-III",
    stirrup_steels=("Вр-I", "А-I"),
    first_editions={"Вр-I": "Вр-I (1984)"},
    standards=dict.fromkeys(("А-I", "А-II", "А-III", "А-IIIв"), "ГОСТ 5781-82") | {"Вр-I": "ГОСТ 6727-80"},
)
