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
    "[a_crc]": "[a_т]",
    "[a_crc,l]": "[a_т3]",
    "σ_los": "σ_п",
    "σ_los1": "σ_п1",
    "σ_los2": "σ_п2",
    "σ'_los": "σ'_п",
    "σ'_los1": "σ'_п1",
    "σ'_los2": "σ'_п2",
    "σ_sp,max": "σ_0.макс",
    "σ_sp,min": "σ_0.мин",
    "σ'_sp,max": "σ'_0.макс",
    "σ'_sp,min": "σ'_0.мин",
    "Δγ_sp": "Δm_т",
    "Δγ'_sp": "Δm'_т",
    "γ'_sp": "m'_т",
    "E_sp": "E_а.н",
    "A_s,tot": "F_а.общ",
    "A'_s,tot": "F'_а.общ",
    "M_p": "M_н",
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
