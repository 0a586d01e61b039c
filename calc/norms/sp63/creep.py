"""Table 6.12."""

from __future__ import annotations

from calc.sheet import Sheet, Term, Value

from ..sources import SP_63

PHI_B_CR = Term("phi_b_cr", "φ_b,cr", meaning="коэффициент ползучести бетона")
HUMIDITIES = {"normal": "40–75 %", "humid": "выше 75 %", "dry": "ниже 40 %"}
_CLASSES = (10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60)
_CREEP = {
    "humid": (2.8, 2.4, 2.0, 1.8, 1.6, 1.5, 1.4, 1.3, 1.2, 1.1, 1.0),
    "normal": (3.9, 3.4, 2.8, 2.5, 2.3, 2.1, 1.9, 1.8, 1.6, 1.5, 1.4),
    "dry": (5.6, 4.8, 4.0, 3.6, 3.2, 3.0, 2.8, 2.6, 2.4, 2.2, 2.0),
}


def creep_coefficient(sheet: Sheet, B: float, humidity: str) -> Value:
    """A class between two columns takes the weaker one's."""
    column = max(sum(tabulated <= B for tabulated in _CLASSES) - 1, 0)
    lead = f"При влажности воздуха {HUMIDITIES[humidity]} {PHI_B_CR.meaning}"
    return sheet.adopt(PHI_B_CR, _CREEP[humidity][column], lead, SP_63.at("табл. 6.12"))
