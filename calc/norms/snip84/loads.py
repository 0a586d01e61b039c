"""СНиП 2.01.07-85*."""

from ..sources import SNIP_LOADS
from ..topics.loads import Factors, LoadRules

RULES = LoadRules(
    weights=SNIP_LOADS.at("табл. 1"),
    live=SNIP_LOADS.at("п. 3.7"),
    combinations=SNIP_LOADS.at("п. 1.12"),
    basic=Factors(long=(0.95,), short=(0.9,)),
    special=Factors(long=(0.95,), short=(0.8,)),
    gamma_n_hint="0,95 — для зданий нормального уровня ответственности; 1,0 — в запас.",
)
