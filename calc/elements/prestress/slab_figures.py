"""A precast slab as it is, above the I or T that stands for it."""

from __future__ import annotations

from calc.drawing import GREY, OUTLINE, Canvas, Point, dimension_across, dimension_down, leader
from calc.mechanics.section import Shape
from calc.sheet import Notation

from ..figures.section import SectionView, whole

_ROOM = (105, 34)
_APART = 24.0


def _equivalent(notation: Notation, shape: Shape) -> tuple[Canvas, SectionView, float]:
    """The canvas with the equivalent section on it, and the level of the real slab's top."""
    canvas = Canvas(notation)
    view = SectionView(canvas, shape, _ROOM)
    view.concrete()
    view.dimensions()
    top = -_APART - view.bottom
    dimension_down(canvas, top, -_APART, -view.right - 6, whole(shape.h.value), -view.right, spill=-1)
    half = view.half_width(0)
    dimension_across(canvas, -half, half, top - 5, whole(2 * half / view.scale), top, spill=-1)
    return canvas, view, top


def hollow_core_figure(notation: Notation, shape: Shape, bottom_width: float, voids: int, diameter: float) -> Canvas:
    canvas, view, top = _equivalent(notation, shape)
    upper, lower = view.half_width(0), bottom_width * view.scale / 2
    canvas.polygon([(-upper, top), (upper, top), (lower, -_APART), (-lower, -_APART)], OUTLINE, GREY)
    radius, middle, half = diameter * view.scale / 2, (top - _APART) / 2, min(upper, lower)
    web = (2 * half - voids * 2 * radius) / (voids + 1)
    centres = [-half + (web + radius) + index * (web + 2 * radius) for index in range(voids)]
    for centre in centres:
        canvas.circle((centre, middle), radius, OUTLINE, "#fff")
    edge = (centres[-1] + 0.7 * radius, middle - 0.7 * radius)
    leader(canvas, edge, (view.right + 4, top - 1), f"{voids}Ø{whole(diameter)}")
    return canvas


def ribbed_figure(notation: Notation, shape: Shape, ribs: int, rib_top: float, rib_bottom: float) -> Canvas:
    assert shape.flange is not None
    canvas, view, top = _equivalent(notation, shape)
    soffit = top + shape.flange.thickness.value * view.scale
    upper, lower = rib_top * view.scale / 2, rib_bottom * view.scale / 2
    reach = view.right - max(upper, lower)
    centres = [reach * (1 - 2 * index / (ribs - 1)) for index in range(ribs)] if ribs > 1 else [0.0]
    outline: list[Point] = [(-view.right, soffit), (-view.right, top), (view.right, top), (view.right, soffit)]
    for x in centres:
        outline += [(x + upper, soffit), (x + lower, -_APART), (x - lower, -_APART), (x - upper, soffit)]
    canvas.polygon(outline, OUTLINE, GREY)
    dimension_down(canvas, top, soffit, view.right + 6.5, whole(shape.flange.thickness.value), view.right)
    x = centres[-1]
    dimension_across(canvas, x - lower, x + lower, -_APART + 6, whole(rib_bottom), -_APART)
    if rib_top != rib_bottom:
        dimension_across(canvas, x - upper, x + upper, soffit + 5, whole(rib_top), soffit)
    return canvas
