"""СП 63.13330.2018."""

from calc.sheet.units import N_MM

from ..norm import Norm
from ..sources import SP_63
from .tables import CONCRETES, STEELS

_TABLES = {
    "Rb": "6.8",
    "Rbt": "6.8",
    "Rb_ser": "6.7",
    "Rbt_ser": "6.7",
    "Eb": "6.11",
    "Rs_ser": "6.13",
    "Rs": "6.14",
    "Rsc": "6.14",
    "Rsw": "6.15",
}

NORM = Norm(
    name="sp63",
    order=2,
    source=SP_63,
    system=N_MM,
    notation={"γ_b2": "γ_b1", "M_u": "M_ult", "N_u": "N_ult", "Q_u": "Q_ult", "F_u": "F_ult"}
    | {
        "A_loc1": "A_b,loc",
        "A_loc2": "A_b,max",
        "A_loc,ef": "A_b,loc,ef",
        "ψ_loc": "ψ",
        "γ_b9": "γ_b2",
        "μ_xy": "μ_s,xy",
    },
    concretes=CONCRETES,
    steels=STEELS,
    concrete_noun=("класс", "класса"),
    gamma_b=0.9,
    gamma_b_hint="0,9 — при продолжительном действии нагрузки; 1,0 — при непродолжительном.",
    tables={name: SP_63.at(f"табл. {table}") for name, table in _TABLES.items()}
    | {"gamma_b": SP_63.at("п. 6.1.12"), "Es": SP_63.at("п. 6.2.12")},
)
