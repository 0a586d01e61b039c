"""СП 20.13330.2016."""

from ..sources import SP_LOADS
from ..topics.loads import Factors, LoadRules

RULES = LoadRules(
    weights=SP_LOADS.at("табл. 7.1"),
    live=SP_LOADS.at("разд. 8"),
    combinations=SP_LOADS.at("пп. 6.3–6.5"),
    basic=Factors(long=(1.0, 0.95), short=(1.0, 0.9, 0.7)),
    special=Factors(long=(1.0, 0.95), short=(0.8,)),
    gamma_n_hint="1,0 — для зданий нормального уровня ответственности; 1,1 — повышенного.",
)
