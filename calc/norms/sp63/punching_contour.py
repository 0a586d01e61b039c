"""Clauses 8.1.46–8.1.52."""

from ..sources import SP_63
from ..topics.punching import ContourRules

RULES = ContourRules(
    contour=SP_63.at("п. 8.1.46"),
    concrete=SP_63.at("п. 8.1.47"),
    steel=SP_63.at("п. 8.1.48"),
    moments=SP_63.at("пп. 8.1.49–8.1.52"),
    detailing=SP_63.at("разд. 10.3"),
)
