"""The tables that can be read in the scan, for three-component concrete on dense aggregate, in кгс and см."""

from collections.abc import Mapping

import numpy as np

from calc.sheet import Source

from ..grades import ConcreteGrade

NIISK = Source(
    "Рекомендации НИИСК (1979)",
    "Методические рекомендации по расчету железобетонных изгибаемых элементов / НИИСК Госстроя СССР. — Киев, 1979.",
)

# Appendix 3: the design modulus E, naturally cured and heat-cured. М100 has none, and that of М800 is cut off.
DESIGN_MODULI = {
    "М150": (130e3, 115e3),
    "М200": (150e3, 135e3),
    "М250": (167e3, 150e3),
    "М300": (182e3, 165e3),
    "М350": (194e3, 176e3),
    "М400": (205e3, 186e3),
    "М450": (215e3, 196e3),
    "М500": (225e3, 205e3),
    "М600": (242e3, 218e3),
    "М700": (260e3, 235e3),
}

# Appendix 1, table 1: the creep measure Cн·10⁶ by mark, then the shrinkage εун·10⁵ for М150–200 and for М300–800.
# The scan has lost three cells, which are left to interpolation.
MIXES = {
    "stiff": ({150: 14, 200: 10.8, 300: 7.7, 400: 6.2, 500: 5.2, 600: 4.5, 800: 3.6}, 23, 27),
    "1-2": ({150: 16.2, 200: 12.4, 300: 9, 400: 7.2, 600: 5.3, 800: 4.2}, 29, 33),
    "5-6": ({150: 18.2, 200: 14, 300: 10, 500: 6.8, 800: 4.6}, 35, 40),
    "9-10": ({150: 19.2, 200: 14.8, 300: 10.7, 400: 8.5, 500: 7.2, 600: 6.3, 800: 5}, 38, 43),
}
# Tables 4–7: by the share of the mark reached, the age in days, the open surface in 1/см, and the humidity.
XI_STRENGTH = {0.6: 1.5, 0.7: 1.4, 0.8: 1.25, 0.9: 1.15, 1: 1}
XI_AGE = {30: 1, 45: 0.9, 60: 0.85, 90: 0.75, 180: 0.6, 360: 0.5}
XI_SURFACE_SHRINKAGE = {0.05: 0.4, 0.07: 0.55, 0.1: 0.75, 0.2: 0.85, 0.4: 1, 0.6: 1.15}
XI_SURFACE_CREEP = {0.05: 0.65, 0.07: 0.7, 0.1: 0.75, 0.2: 0.85, 0.4: 1, 0.6: 1.15}
XI_HUMIDITY_SHRINKAGE = {0.4: 1.4, 0.5: 1.3, 0.6: 1.15, 0.7: 1, 0.8: 0.75, 0.9: 0.4, 1: 0}
XI_HUMIDITY_CREEP = {0.4: 1.4, 0.5: 1.3, 0.6: 1.15, 0.7: 1, 0.8: 0.85, 0.9: 0.7, 1: 0.55}
# Table 14: the share of the final value by days, in the open air.
GROWTH = {0: 0, 10: 0.2, 30: 0.3, 60: 0.4, 90: 0.5, 180: 0.6, 360: 0.8, 1080: 1}

# Appendix 2, table 2: β in см²/кгс by σ/R0, for the marks up to each key.
_LEVELS = (0.4, 0.5, 0.6, 0.7, 0.8)
BETA = {
    mark: dict(zip(_LEVELS, column, strict=True))
    for mark, column in {
        200: (0, 0.002, 0.0035, 0.005, 0.007),
        400: (0, 0.0015, 0.0025, 0.0035, 0.005),
        600: (0, 0.001, 0.0015, 0.0025, 0.0035),
        800: (0, 0.0005, 0.001, 0.0015, 0.002),
    }.items()
}

# Clause 4.7, table 2: K3 by σ/R0, then by mark. М150 is given only without prestress.
K3 = {
    0.0: {150: 0.56, 200: 0.51, 300: 0.45, 400: 0.42, 600: 0.39, 800: 0.37},
    0.2: {200: 0.5, 300: 0.44, 400: 0.41, 600: 0.38, 800: 0.36},
    0.4: {200: 0.44, 300: 0.38, 400: 0.35, 600: 0.32, 800: 0.3},
    0.6: {200: 0.35, 300: 0.29, 400: 0.27, 600: 0.24, 800: 0.22},
    0.8: {200: 0.2, 300: 0.18, 400: 0.16, 600: 0.13, 800: 0.11},
}
HIGHEST_LEVEL = 0.8


def read(table: Mapping[float, float] | Mapping[int, float], at: float) -> float:
    """Linear between the entries, and level beyond them."""
    return float(np.interp(at, list(table), list(table.values())))


def mark_of(grade: ConcreteGrade) -> int:
    return int(grade.name[1:])


def restored(what: str) -> str:
    """The remark that goes with a formula which no worked example confirms."""
    return f"Формулы {what} восстановлены по повреждённому тексту рекомендаций; пример расчёта их не подтверждает."
