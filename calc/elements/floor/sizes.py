"""The sizes of the floor's members, and the rules of thumb that give them."""

from __future__ import annotations

from dataclasses import dataclass

from calc.mechanics import terms as t
from calc.sheet import Term, Value
from calc.sheet.units import COUNT, LENGTH

from ..bending.size import modular_height
from .brief import Brief

HF = t.HF.called("hf", meaning="толщина плиты")
BAYS = Term("bays", "n", COUNT, "число пролётов плиты в пролёте главной балки")
B = t.B.called("b", meaning="ширина ребра второстепенной балки")
H = t.H.called("h", meaning="высота второстепенной балки")
B_MAIN = Term("b_main", "b_гб", LENGTH, "ширина главной балки")
H_MAIN = Term("h_main", "h_гб", LENGTH, "высота главной балки")
COLUMN = Term("column", "b_к", LENGTH, "сторона сечения колонны")
LF = Term("lf", "l_f", LENGTH, "шаг второстепенных балок")

WIDTHS = (150.0, 180.0, 200.0, 220.0, 250.0, 300.0)
HEIGHTS = (*range(250, 600, 50), *range(600, 1300, 100))
LEAST_RIB = 120.0
"""How far a beam stands below the slab, at the least."""


@dataclass(frozen=True)
class Sizes:
    hf: Value
    lf: Value
    bays: int
    b: Value
    h: Value
    b_main: Value
    h_main: Value


def usual_width(h: float) -> float:
    """Half the height; a deep beam is narrower."""
    return min(WIDTHS, key=lambda b: abs(b - h / 2)) if h <= 500 else 250 if h <= 700 else 300


def first_section(brief: Brief, hf: float) -> tuple[float, float]:
    """b and h before any force is known, or as given."""
    h = brief.inputs.peek("h") or modular_height(max(brief.lengthwise.span.value / 15, hf + LEAST_RIB))
    return brief.inputs.peek("b") or usual_width(h), h


def sections(brief: Brief, hf: float) -> list[tuple[float, float]]:
    """b and h that are worth trying, the lightest first. The first is as shallow as stiffness allows."""
    b, h = brief.inputs.peek("b"), brief.inputs.peek("h")
    if h:
        return [(b, h)] if b else [(width, h) for width in WIDTHS if width >= usual_width(h)]
    least = max(brief.lengthwise.span.value / 18, hf + LEAST_RIB)
    return [(b or usual_width(height), height) for height in HEIGHTS if height >= least]


def sized(brief: Brief, hf: float, bays: int, b: float, h: float) -> Sizes:
    """With the main beam that goes with them."""
    l1 = brief.across.span.value
    h_main = brief.inputs.peek("h_main") or modular_height(max(l1 / 10, h + 100))
    b_main = brief.inputs.peek("b_main") or next((w for w in WIDTHS if w >= h_main / 3), 50 * -(-h_main // 150))
    lf = Value(LF, l1 / bays)
    return Sizes(Value(HF, hf), lf, bays, Value(B, b), Value(H, h), Value(B_MAIN, b_main), Value(H_MAIN, h_main))
