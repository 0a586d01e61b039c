"""СНиП 2.03.01-84*. Its notation is the default one."""

from calc.sheet.units import N_MM

from ..norm import Norm
from ..sources import SNIP_84
from .tables import CONCRETES, STEELS

_TABLES = {"Rb": 13, "Rbt": 13, "Rb_ser": 12, "Rbt_ser": 12, "Eb": 18, "gamma_b": 15, "Es": 29}

NORM = Norm(
    name="snip84",
    order=1,
    source=SNIP_84,
    system=N_MM,
    notation={},
    concretes=CONCRETES,
    steels=STEELS,
    concrete_noun=("класс", "класса"),
    gamma_b=0.9,
    gamma_b_hint="0,9 — обычные условия; 1,0 — влажность выше 75 %; 1,1 — с ветровой или крановой нагрузкой.",
    tables={name: SNIP_84.at(f"табл. {table}") for name, table in _TABLES.items()}
    | dict.fromkeys(("Rs", "Rsc", "Rsw"), SNIP_84.at("табл. 22, 23"))
    | {"Rs_ser": SNIP_84.at("табл. 19, 20")},
)
