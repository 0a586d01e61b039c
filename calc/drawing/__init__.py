"""SVG primitives for sketches and plots, in millimetres of paper."""

from .canvas import ACCENT, AXIS, BAR, DASHED, FAINT, FAULT, GREY, INK, OUTLINE, THIN, TINT, Canvas, Pen, Point
from .dimensions import dimension_across, dimension_down, leader
from .plot import Plot

__all__ = [
    "ACCENT",
    "AXIS",
    "BAR",
    "DASHED",
    "FAINT",
    "FAULT",
    "GREY",
    "INK",
    "OUTLINE",
    "THIN",
    "TINT",
    "Canvas",
    "Pen",
    "Plot",
    "Point",
    "dimension_across",
    "dimension_down",
    "leader",
]
