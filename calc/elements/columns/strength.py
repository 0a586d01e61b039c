"""The strength of a column whose steel is known: in the plane of the moment, at its far face, and out of plane."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from calc.mechanics import terms as t
from calc.mechanics.column_bars import Spread
from calc.mechanics.eccentric import AS_TOT, E0, E_C, M_ULT_C, NE_C
from calc.mechanics.section import Shape
from calc.mechanics.stress_block import Capacity
from calc.sheet import Expr, Sheet, Value

from .member import Column
from .plane import I_STEEL, RADIUS, Demand, Plane, describe_plane

A_Y = t.A.called("a", "a_y", "расстояние от боковой грани до центра тяжести учитываемых у неё стержней")
AS_Y = t.AS.called("As", "A_s,y", "площадь арматуры, учитываемой у каждой боковой грани")
RADIUS_OF_STEEL = RADIUS.called("i_s", "i_s", "радиус инерции всех стержней относительно оси сечения")
_B0 = t.H0.called("h0", "b_0", "рабочая высота сечения из плоскости момента")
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
    outcome = _check_plane(
        sheet, plane, As, As_c, plane.steel_inertia(sheet, As, As_c), "прочность в плоскости момента"
    )
    section = plane.column.section
    if outcome and (As < As_c or section.a > section.a_c):
        trial = sheet.scratch()
        _check_far_face(trial, outcome)
        if not trial.ok or (trial.utilisation or 0) * outcome.capacity.M_ult.value > outcome.demand.Ne.value:
            with sheet.scope(suffix="_far"):
                _check_far_face(sheet, outcome)
    return outcome


def _check_plane(sheet: Sheet, plane: Plane, As: Value, As_c: Value, I_s: Value | None, title: str) -> Outcome | None:
    demand = plane.demand(sheet, I_s)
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


def turned_sideways(sheet: Sheet, column: Column) -> Plane:
    """The plane across that of the moment. `check_sideways` places the steel in it."""
    turned = replace(column.section, b=column.section.h, h=column.section.b)
    outline = Shape(column.outline.h, column.outline.b)
    length = column.l0_y if column.length is column.l0 else column.length
    column = replace(column, outline=outline, section=turned, l0=column.l0_y, length=length, M=None, M_long=None)
    return describe_plane(sheet, column)


def _check_group(sheet: Sheet, plane: Plane, total: Expr, spread: Spread, group: tuple[float, float]) -> None:
    (offset, share), section, I_s = group, plane.column.section, None
    As_tot = sheet.step(AS_TOT, total)
    if plane.critical:
        i_s = sheet.adopt(
            RADIUS_OF_STEEL, spread.gyration, "По расположению стержней находим радиус и момент инерции арматуры"
        )
        I_s = sheet.step(I_STEEL, As_tot * i_s**2, "")
    if share > 1 - 1e-9:
        half = sheet.step(AS_Y, 0.5 * As_tot, "К каждой боковой грани относим половину арматуры")
    else:
        lead = "Ближние к оси стержни в запас прочности не учитываем; тогда у каждой боковой грани остаётся"
        half = sheet.adopt(AS_Y, 0.5 * share * As_tot.value, lead)
    lead = "Центр тяжести этих стержней отстоит от боковой грани на"
    a_y = sheet.adopt(A_Y, max(section.h.value / 2 - offset, 0), lead)
    section = section.at_levels(sheet, a_y, a_y, "Рабочая высота в этом направлении", _B0)
    plane = replace(plane, column=plane.column.with_section(section))
    _check_plane(sheet, plane, half, half, I_s, "прочность из плоскости момента")


def sideways_use(sheet: Sheet, plane: Plane, total: Expr, spread: Spread) -> Iterator[float]:
    """The utilisation with each group of bars in turn. Writes nothing."""
    for group in spread.groups():
        trial = sheet.scratch()
        _check_group(trial, plane, total, spread, group)
        yield math.inf if trial.failures else trial.utilisation or math.inf


def holds_sideways(sheet: Sheet, column: Column, total: Expr, spread: Spread) -> bool:
    return any(use <= 1 for use in sideways_use(sheet, turned_sideways(sheet.scratch(), column), total, spread))


def check_sideways(sheet: Sheet, plane: Plane, total: Expr, spread: Spread) -> None:
    """Bars near the axis shorten the lever of their group, so they count only where they add strength."""
    groups = spread.groups()
    if len(groups) > 1:
        groups = [min(zip(sideways_use(sheet, plane, total, spread), groups, strict=True))[1]]
    _check_group(sheet, plane, total, spread, groups[0])


def check_out_of_plane(sheet: Sheet, column: Column, As: Value, As_c: Value, spread: Spread) -> None:
    """Written out if the column is more slender that way, or fails that way because its bars lie near the axis."""
    section = column.section
    more_slender = column.l0_y / section.b > column.l0 / section.h * (1 + 1e-9)
    if not more_slender and (not sheet.ok or holds_sideways(sheet, column, As + As_c, spread)):
        sheet.say("Гибкость из плоскости момента не больше, чем в его плоскости, поэтому отдельная проверка не нужна.")
        return
    sheet.heading("Проверка из плоскости момента")
    why = "элемент гибче" if more_slender else "арматура расположена менее выгодно"
    sheet.say(f"Из плоскости момента {why}, поэтому проверяем сечение на силу $N$ со случайным эксцентриситетом.")
    with sheet.scope(suffix="_y"):
        check_sideways(sheet, turned_sideways(sheet, column), As + As_c, spread)
