"""The steels of a ribbed floor."""

from ..topics.floor import FloorRules

RULES = FloorRules(
    mesh_wire="В500",
    mesh_bars="А400",
    stirrup_steels=("А240",),
    first_editions={},
    standards=dict.fromkeys(("А240", "А400", "А500"), "ГОСТ 34028-2016")
    | {"В500": "ГОСТ Р 52544-2006", "Вр500": "ГОСТ 6727-80"},
)
