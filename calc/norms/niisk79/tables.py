"""The tables that can be read in the scan, for three-component concrete on dense aggregate, in кгс and см."""

from calc.sheet import Source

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
