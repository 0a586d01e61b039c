"""The NIISK recommendations of 1979, for heavy concrete. Strengths are those of СНиП II-21-75, to which they refer."""

from dataclasses import replace

from .. import snip75
from ..grades import Grades
from .tables import DESIGN_MODULI, NIISK

NOTATION = snip75.NOTATION | {
    "R_bt,ser": "R_р^н",
    "E_b": "E^н",
    "α": "n_а^н",
    "A_red": "F_0",
    "S_red": "S_0",
    "I_red": "J_0",
    "W_red": "W_0",
    "W'_red": "W'_0",
    "y_0": "y_к",
    "r": "r_я",
    "R_bp": "R_0",
    "P": "N_02",
    "e_0p": "e_02",
    "M_crc": "M_т",
    "ψ_s": "ψ_а",
    "a_crc": "a_т",
    "a_crc,l": "a_т3",
    "f_u": "f_пред",
    "A_sw": "F_а.х",
}

NORM = replace(
    snip75.NORM,
    name="niisk79",
    order=4,
    source=NIISK,
    notation=NOTATION,
    concretes=Grades(grade for grade in snip75.NORM.concretes if grade.name in DESIGN_MODULI),
)
