"""Clause 3.42. Stirrups of any class count as А-I."""

from ..sources import SNIP_84
from ..topics.punching import PyramidRules
from .tables import STEELS

RULES = PyramidRules(strength=SNIP_84.at("п. 3.42"), greatest_Rsw=STEELS["А-I"].row().Rsw or 0)
