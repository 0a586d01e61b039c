"""Formulas (49)–(51) and clause 5.24."""

from ..sources import SNIP_84
from ..topics.confinement import ConfinementRules

RULES = ConfinementRules(
    strength=SNIP_84.at(),
    ratio=SNIP_84.at("формула (49)"),
    efficiency=SNIP_84.at("формулы (50), (51)"),
    detailing=SNIP_84.at("п. 5.24"),
    greatest_slenderness=55,
)
