"""A section beside the stresses that the method takes in it."""

from __future__ import annotations

from calc.drawing import ACCENT, BAR, FAULT, GREY, OUTLINE, THIN, TINT, Canvas, Pen, dimension_across, dimension_down
from calc.norms.niisk79.strength import Outcome
from calc.sheet import Notation, Sheet

from ..figures.section import SectionView, whole
from .member import Member

_LOWEST = 40.0
_BLOCK = 10.0
_FORCE = Pen(0.45, ACCENT)
_CRACK = Pen(0.5, FAULT)


def section_canvas(notation: Notation, member: Member, x: float = 0.0) -> tuple[Canvas, SectionView]:
    canvas = Canvas(notation)
    view = SectionView(canvas, member.shape, (56, 52))
    view.concrete(x)
    view.dimensions(member.bottom.a.value, member.top.a.value if member.top else None)
    for zone in member.zones:
        view.steel(member.drawn(zone), zone.top)
    return canvas, view


def _with_stresses(notation: Notation, member: Member, x: float, plastic: float, from_bottom: bool) -> Canvas:
    """The compressed zone is `x` deep, and its stress is level over the share `plastic` of that."""
    canvas, view = section_canvas(notation, member, 0.0 if from_bottom else x)
    h = member.shape.h.value
    height, axis = max(view.bottom, _LOWEST), canvas.bounds[2] + 9

    def level(depth: float) -> float:
        return height * (1 - depth / h if from_bottom else depth / h)

    block = [(axis, level(0)), (axis + _BLOCK, level(0)), (axis + _BLOCK, level(plastic * x)), (axis, level(x))]
    canvas.polygon(block, THIN, TINT)
    canvas.line((axis, 0), (axis, height), OUTLINE)
    canvas.text((axis + _BLOCK / 2, height + 4.5 if from_bottom else -1.8), "$R_b$" if plastic else "$σ_б$")
    dimension_down(canvas, level(0), level(x), axis - 3, f"$x$ = {whole(x)}", spill=-1 if from_bottom else 1)
    for zone in member.zones:
        y = height * (zone.a.value if zone.top else h - zone.a.value) / h
        near, far = (axis, y), (axis + _BLOCK + 9, y)
        pushes = zone.top != from_bottom
        canvas.circle(near, 0.8)
        canvas.arrow(*((far, near) if pushes else (near, far)), _FORCE)
        label = "$N'_а$" if zone.top else "$N_н$ + $N_а$" if from_bottom else "$N_а$"
        canvas.text((far[0] + 1.2, y + 1), label, "start", dodge=(0, 0.5))
    return canvas


def add_stress_figure(
    sheet: Sheet, member: Member, caption: str, x: float, plastic: float = 0.0, from_bottom: bool = False
) -> None:
    sheet.figure(
        "section",
        f"{caption} (размеры в миллиметрах)",
        lambda notation: _with_stresses(notation, member, x, plastic, from_bottom),
        main=True,
    )


def add_failure_figure(sheet: Sheet, member: Member, outcome: Outcome, from_bottom: bool = False) -> None:
    caption = "Сечение и эпюра напряжений в бетоне при разрушении"
    add_stress_figure(sheet, member, caption, outcome.x.value, outcome.plasticity, from_bottom)


def add_section_figure(sheet: Sheet, member: Member) -> None:
    caption = "Поперечное сечение (размеры в миллиметрах)"
    sheet.figure("section", caption, lambda notation: section_canvas(notation, member)[0], main=True)


def _blocks(notation: Notation, h: float, h0: float, span: float, c: float, x: float, x_upper: float) -> Canvas:
    canvas, height = Canvas(notation), 34.0
    length = min(max(span * height / h, 25.0), 110.0)
    start, steel, axis, tip = length * (1 - c / span), height * h0 / h, height * x / h, height * x_upper / h
    canvas.rectangle((-6, 0), (length, height), OUTLINE, GREY)
    canvas.rectangle((length, 0), (length + 3, axis), THIN, TINT)
    canvas.line((-4, steel), (length, steel), BAR)
    canvas.path([(start, height), (start + 0.45 * (length - start), 0.4 * height + 0.6 * tip), (length, tip)], _CRACK)
    canvas.arrow((0, height + 10), (0, height), _FORCE)
    canvas.text((-1.5, height + 8), "$Q$", "end")
    canvas.text((length, -2), "I–I")
    dimension_across(canvas, start, length, height + 8, f"$c$ = {whole(c)}", height)
    dimension_across(canvas, 0, length, height + 16, f"$a_ср$ = {whole(span)}", height)
    dimension_down(canvas, 0, axis, length + 11, f"$x$ = {whole(x)}", length + 3)
    dimension_down(canvas, 0, steel, length + 20, f"$h_0$ = {whole(h0)}", length)
    return canvas


def add_blocks_figure(sheet: Sheet, h: float, h0: float, span: float, c: float, x: float, x_upper: float) -> None:
    caption = "Наклонная трещина и расчётное сечение (размеры в миллиметрах)"
    sheet.figure("crack", caption, lambda notation: _blocks(notation, h, h0, span, c, x, x_upper), main=True)
