"""`column-confined`: a short column whose core is confined by welded meshes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from calc.mechanics import terms as t
from calc.norms.norm import Norm
from calc.norms.topics.compression import CompressionRules
from calc.norms.topics.confinement import ConfinementRules
from calc.sheet import Sheet, Term, Value, number, sqrt
from calc.sheet.units import STRESS

from .. import common, meshes
from ..framework import Calculator, Element, Group, Inputs, better_concrete, enlarge, reduce
from ..meshes import Meshes
from . import member
from .check import (
    Reinforced,
    add_figures,
    answer_strength,
    conclude_strength,
    read_reinforced,
    steel_group,
    thinnest_bars,
    verify,
)
from .detailing import check_faces, check_percentages, check_slenderness
from .faces import more_steel_at
from .figures import Mesh
from .member import Column, read_column
from .plane import SLENDERNESS

RB_RED = Term(
    "Rb_red",
    "R_b,red",
    STRESS,
    "приведённая призменная прочность бетона",
    "Сетки работают как обойма: не дают бетону расширяться, и он выдерживает большее сжатие.",
)
CORE_SLENDERNESS = SLENDERNESS.called("slenderness_ef", "λ_ef", "наибольшая гибкость ядра сечения")
A_CORE = t.A.called("a_ef", "a_ef", "расстояние от грани ядра до арматуры $A_s$")
A_C_CORE = t.A_C.called("a_c_ef", "a'_ef", "расстояние от грани ядра до арматуры $A'_s$")
H0_CORE = t.H0.called("h0_ef", "h_0,ef", "рабочая высота ядра")
_LEAST_LOAD_FACTOR = 1.1


def form(norm: Norm) -> Sequence[Group]:
    hint = "Ось x направлена вдоль ширины сечения, ось y — вдоль высоты."
    return [
        member.forces_group(),
        Group("Сечение и длина", [*member.section_fields(), member.l0_field()]),
        steel_group(),
        member.materials_group(norm),
        Group("Сетки", meshes.mesh_fields(), hint=hint),
        replace(scheme := member.scheme_group(), fields=[each for each in scheme.fields if each.name != "cage"]),
        common.overrides_group("Rb", "Eb", "Rs", "Rsc", "Es", meshes.RS_XY),
    ]


def _read_meshes(inputs: Inputs, column: Column) -> Meshes:
    found, section = meshes.read_meshes(inputs), column.section
    for size, side in ((found.l_x, section.b), (found.l_y, section.h)):
        if size >= side:
            raise inputs.refusal(size.term.name, f"Сетка должна быть меньше стороны сечения ${side.term.symbol}$.")
    for size, side in ((found.l_x, section.b), (found.l_y, section.h)):
        if side - size > 2 * min(section.a, section.a_c, key=lambda level: level.value):
            message = f"Сетка должна охватывать продольные стержни: нужно не менее ${side.term.symbol}$ − 2$a$."
            raise inputs.refusal(size.term.name, message)
    return found


def _reduced_strength(sheet: Sheet, rules: ConfinementRules, found: Meshes, Rb: Value) -> Value:
    found.steel.state("Rs")
    mu_xy = meshes.mesh_ratio(sheet, found, meshes.core_area(sheet, found), rules.ratio)
    _, phi = meshes.mesh_efficiency(sheet, found, mu_xy, Rb, rules.efficiency)
    return sheet.step(RB_RED, Rb + phi * mu_xy * found.Rs_xy, "Вычисляем приведённую прочность бетона", rules.strength)


def _core(sheet: Sheet, column: Column, found: Meshes, Rb_red: Value) -> Column:
    section = column.section
    lead = "В расчёт вводим только ядро размерами $l_x$ и $l_y$. Привязки арматуры отсчитываем от его граней"
    a = sheet.step(A_CORE, section.a - 0.5 * (section.h - found.l_y), lead)
    a_c = sheet.step(A_C_CORE, section.a_c - 0.5 * (section.h - found.l_y), "")
    core = replace(section, b=found.l_x, h=found.l_y, strengths=replace(section.strengths, Rb=Rb_red))
    return replace(column, section=core.at_levels(sheet, a, a_c, "", H0_CORE), confined=True)


def _utilisation(sheet: Sheet, column: Column, steel: Reinforced) -> float:
    trial = sheet.scratch()
    verify(trial, column, steel)
    return float("inf") if trial.failures else trial.utilisation or 0.0


def _working_column(
    sheet: Sheet, rules: ConfinementRules, column: Column, found: Meshes, Rb_red: Value, steel: Reinforced
) -> Column:
    """The core, or the whole section without meshes where the core is too slender or carries less."""
    pairs = (column.l0, found.l_y), (column.l0_y, found.l_x)
    l0, side = max(pairs, key=lambda pair: pair[0].value / pair[1].value)
    slenderness = sheet.step(CORE_SLENDERNESS, l0 * sqrt(12) / side)
    counted, ignored = "Сетки можно учитывать.", "Элемент слишком гибок, и сетки в расчёте не учитываем."
    if not sheet.compare(slenderness, rules.greatest_slenderness, "", counted, ignored):
        sheet.warn("Сетки не учтены: при такой гибкости элемент разрушится раньше, чем они включатся в работу.")
        return column
    if _utilisation(sheet, column, steel) < _utilisation(sheet, _core(sheet.scratch(), column, found, Rb_red), steel):
        sheet.say("Полное сечение без сеток несёт больше, чем ядро с сетками, поэтому рассчитываем полное сечение.")
        sheet.warn("Сетки не учтены: при таком эксцентриситете и такой гибкости они не повышают несущую способность.")
        return column
    return _core(sheet, column, found, Rb_red)


def _mind_the_cover(sheet: Sheet, column: Column, steel: Reinforced) -> None:
    """An estimate, not the norm's check: the whole section, without meshes, at Rb,ser under the service load."""

    def in_service(load: Value) -> Value:
        return Value(load.term, load.value / _LEAST_LOAD_FACTOR)

    section, Rb = column.section, column.concrete.Rb
    Rb_ser = Value(Rb.term, max(column.concrete.grade.Rb_ser, Rb.value))
    served = replace(
        column.with_section(replace(section, strengths=replace(section.strengths, Rb=Rb_ser))),
        N=in_service(column.N),
        N_long=in_service(column.N_long),
        M=column.M and in_service(column.M),
        M_long=column.M_long and in_service(column.M_long),
    )
    if _utilisation(sheet, served, steel) <= 1:
        sheet.conclude("Трещиностойкость защитного слоя под эксплуатационной нагрузкой проверяют отдельно.")
        return
    sheet.warn(
        "Защитный слой может отколоться уже при эксплуатации: по оценке, полное сечение без сеток не выдерживает "
        f"нагрузку, уменьшенную в {number(_LEAST_LOAD_FACTOR)} раза, даже при сопротивлении бетона $R_b,ser$. "
        "Сетки от этого не защищают: увеличьте сечение или класс бетона."
    )
    sheet.conclude(
        "Определяющей, вероятно, будет трещиностойкость защитного слоя: без её проверки сечение принимать нельзя."
    )


def run(sheet: Sheet, inputs: Inputs) -> None:
    rules, column = inputs.norm.rules(ConfinementRules), read_column(sheet, inputs, thinnest_bars(inputs))
    section, steel, found = column.section, read_reinforced(sheet, inputs, column), _read_meshes(inputs, column)
    sheet.heading("Косвенное армирование")
    Rb_red = _reduced_strength(sheet, rules, found, column.concrete.Rb)
    working = _working_column(sheet, rules, column, found, Rb_red, steel)
    outcome = verify(sheet, working, steel)
    sheet.answer(Rb_red)
    idle = "" if working.confined else ", но в несущей способности не учтены"
    sheet.conclude(f"Сетки {found} повышают прочность бетона ядра до {sheet.show(Rb_red)}{idle}.")
    if outcome is not None and not sheet.failures:
        answer_strength(sheet)
        sheet.heading("Конструктивные требования")
        check_slenderness(sheet, inputs, column)
        check_percentages(sheet, column, (steel.As, steel.As_c), in_design=False)
        check_faces(sheet, column, (steel.face, steel.face_c))
        smaller = min(section.b, section.h, key=lambda side: side.value)
        meshes.check_mesh_detailing(sheet, found, smaller, rules.detailing)
    conclude_strength(sheet, outcome)
    if working.confined:
        _mind_the_cover(sheet, column, steel)
    mesh = Mesh(found.l_x.value, found.l_y.value, round(found.n_x.value), round(found.n_y.value))
    add_figures(sheet, replace(steel.sketch(column), mesh=mesh, core_works=working.confined), outcome)


COLUMN_CONFINED = Calculator(
    name="column-confined",
    title="Сжатый элемент с косвенным армированием",
    summary="Приведённая прочность бетона внутри сварных сеток и проверка короткой колонны.",
    task="определить приведённую прочность бетона и проверить прочность сжатого элемента, усиленного сварными сетками",
    element=Element.COMPRESSION,
    order=4,
    icon="column-confined",
    needs=[ConfinementRules, CompressionRules],
    form=form,
    run=run,
    example={
        "N": "3200 кН",
        "N_long": "2500 кН",
        "b": "400 мм",
        "h": "400 мм",
        "a": "45 мм",
        "l0": "3,3 м",
        "As": "2Ø25",
        "concrete": "В25",
        "steel": "А-III",
        "mesh_steel": "А-III",
        "mesh_d": "8 мм",
        "l_x": "350 мм",
        "l_y": "350 мм",
        "n_x": "7",
        "n_y": "7",
        "mesh_s": "100 мм",
    },
    remedies=[reduce("mesh_s", 10), enlarge("mesh_d", 2), more_steel_at(t.AS), better_concrete],
    asked=["A_ef", "mu_xy", "psi_xy", "phi_xy", "Rb_red", "N_cr", "eta", "x", "Ne", "M_ult"],
)
