"""Clauses 8.1.18 and 8.1.19."""

from ..sources import SP_63
from ..topics.tension import TensionRules

RULES = TensionRules(central=SP_63.at("п. 8.1.18"), eccentric=SP_63.at("п. 8.1.19"))
