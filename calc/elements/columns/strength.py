"""The strength of a column whose steel is known: in the plane of the moment, at its far face, and out of plane."""

from __future__ import annotations

from dataclasses import dataclass, replace

from calc.mechanics import terms as t
from calc.mechanics.eccentric import E0, E_C, M_ULT_C, NE_C
from calc.mechanics.section import Shape
from calc.mechanics.stress_block import Capacity
from calc.sheet import Sheet, Value

from .member import Column
from .plane import Demand, Plane, describe_plane

A_Y = t.A.called("a", "a_y", "расстояние от боковой грани до центра тяжести ближней к ней половины арматуры")
AS_Y = t.AS.called("As", "A_s,y", "площадь арматуры по одну сторону от плоскости момента")
_ADVICE = "Увеличьте площадь арматуры, размеры сечения или класс бетона."


@dataclass(frozen=True)
class Outcome:
    plane: Plane
    As: Value
    As_c: Value
    demand: Demand
    capacity: Capacity


def check_in_plane(sheet: Sheet, plane: Plane, As: Value, As_c: Value) -> Outcome | None:
    """None if the column buckles."""
    outcome = _check_plane(sheet, plane, As, As_c, "прочность в плоскости момента")
    section = plane.column.section
    if outcome and (As < As_c or section.a > section.a_c):
        trial = sheet.scratch()
        _check_far_face(trial, outcome)
        if not trial.ok or (trial.utilisation or 0) * outcome.capacity.M_ult.value > outcome.demand.Ne.value:
            with sheet.scope(suffix="_far"):
                _check_far_face(sheet, outcome)
    return outcome


def _check_plane(sheet: Sheet, plane: Plane, As: Value, As_c: Value, title: str) -> Outcome | None:
    demand = plane.demand(sheet, plane.steel_inertia(sheet, As, As_c))
    if demand is None:
        return None
    capacity = plane.column.loaded.capacity(sheet, As, As_c)
    sheet.check("strength", title, demand.Ne, capacity.M_ult, lead="Проверяем условие прочности", advice=_ADVICE)
    return Outcome(plane, As, As_c, demand, capacity)


def moment_about_top(sheet: Sheet, plane: Plane) -> Value | None:
    """N·e′ with the force as near the axis as it may be. None if it lies beyond A′s even so."""
    column, section = plane.column, plane.column.section
    assert column.M is not None
    distance = 0.5 * section.h - section.a_c - column.M / column.N + (plane.e_a if column.determinate else None)
    if distance <= 0:
        return None
    lead = "Без учёта прогиба сила ближе всего к менее сжатой грани. Её плечо и момент относительно арматуры $A'_s$"
    return sheet.step(NE_C, column.N * sheet.step(E_C, distance, lead), "")


def _check_far_face(sheet: Sheet, outcome: Outcome) -> None:
    """With more steel at the compressed face, a force near the axis crushes the other face first."""
    plane, column, section = outcome.plane, outcome.plane.column, outcome.plane.column.section
    title, advice = "прочность менее армированной грани", "Увеличьте площадь арматуры $A_s$."
    if plane.is_accidental:
        sheet.say("Случайный эксцентриситет может быть направлен и к арматуре $A_s$; тогда грани меняются ролями.")
        turned = section.at_levels(sheet, section.a_c, section.a, "Рабочая высота", t.H0.called("h0", "h'_0"))
        e0 = plane.e_a
        if column.determinate and column.M is not None:
            e0 = sheet.step(E0, e0 - column.M / column.N, "Эксцентриситет в эту сторону")
        lead = "Плечо и момент силы относительно арматуры $A'_s$"
        e_c = sheet.step(E_C, e0 * outcome.demand.eta + 0.5 * section.h - section.a_c, lead)
        Ne_c: Value | None = sheet.step(NE_C, column.N * e_c, "")
        M_ult = column.with_section(turned).loaded.capacity(sheet, outcome.As_c, outcome.As).M_ult
    else:
        Ne_c = moment_about_top(sheet, plane)
        M_ult = sheet.step(M_ULT_C, section.moment_of_concrete_about_top() + section.Rsc * outcome.As * section.lever)
    if Ne_c is not None:
        sheet.check("strength", title, Ne_c, M_ult, lead="Проверяем прочность этой грани", advice=advice)


def turned_sideways(sheet: Sheet, column: Column, offset: float) -> Plane:
    """The plane across that of the moment. The steel lies on average `offset` from the axis."""
    section = column.section
    lead = "Стержни по каждую сторону от оси заменяем одним, в их центре тяжести. Он отстоит от боковой грани на"
    a_y = sheet.adopt(A_Y, max(section.b.value / 2 - offset, 0), lead)
    turned = replace(section, b=section.h, h=section.b)
    turned = turned.at_levels(sheet, a_y, a_y, "Рабочая высота в этом направлении", t.H0.called("h0", "b_0"))
    outline = Shape(column.outline.h, column.outline.b)
    length = column.l0_y if column.length is column.l0 else column.length
    column = replace(column, outline=outline, section=turned, l0=column.l0_y, length=length, M=None, M_long=None)
    return describe_plane(sheet, column)


def check_sideways(sheet: Sheet, plane: Plane, half: Value) -> Outcome | None:
    """`half` of the steel lies at each side."""
    return _check_plane(sheet, plane, half, half, "прочность из плоскости момента")


def check_out_of_plane(sheet: Sheet, column: Column, As: Value, As_c: Value, offset: float) -> None:
    """Written out if the column is more slender that way, or fails that way because its bars lie near the axis."""

    def write(on: Sheet) -> Sheet:
        with on.scope(suffix="_y"):
            plane = turned_sideways(on, column, offset)
            check_sideways(on, plane, on.step(AS_Y, 0.5 * (As + As_c), "У каждой боковой грани учитываем"))
        return on

    section = column.section
    more_slender = column.l0_y / section.b > column.l0 / section.h * (1 + 1e-9)
    if not more_slender and (not sheet.ok or write(sheet.scratch()).ok):
        sheet.say("Гибкость из плоскости момента не больше, чем в его плоскости, поэтому отдельная проверка не нужна.")
        return
    sheet.heading("Проверка из плоскости момента")
    why = "элемент гибче" if more_slender else "арматура расположена менее выгодно"
    sheet.say(f"В этом направлении {why}, поэтому проверяем сечение на силу $N$ со случайным эксцентриситетом.")
    write(sheet)
