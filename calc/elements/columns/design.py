"""`column-design`: symmetric or asymmetric steel for an eccentrically compressed member."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from calc.mechanics import terms as t
from calc.mechanics.column_bars import Face, Spread
from calc.mechanics.eccentric import AS_TOT_REQ
from calc.mechanics.eccentric_design import asymmetric_steel, symmetric_steel
from calc.mechanics.roots import just_enough
from calc.mechanics.stress_block import Required
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.norms.topics.compression import CompressionRules
from calc.sheet import Expr, Sheet, Value, greatest

from ..framework import Calculator, Element, Group, Inputs, Quantity, Select, better_concrete, enlarge
from . import member
from .check import Reinforced, add_figures, conclude_strength, detail_cage
from .detailing import check_percentages, check_slenderness, conclude_no_need
from .faces import FaceChoice, at_real_levels, own_bars_group
from .member import read_column
from .plane import I_STEEL, Plane, describe_plane
from .strength import (
    Outcome,
    check_in_plane,
    check_out_of_plane,
    holds_sideways,
    moment_about_top,
    sideways_use,
    turned_sideways,
)

MU_ASSUMED = t.MU.called("mu_assumed", "μ", "предварительный процент армирования обеих граней")
MU_FOUND = t.MU.called("mu_found", "μ", "полученный процент армирования обеих граней")
_MOST_STEEL = 0.12


def form(norm: Norm) -> Sequence[Group]:
    hint = "Нужен для критической силы. Если пусто, находится приближениями."
    assumed = Quantity(
        MU_ASSUMED, "Предварительный процент", required=False, usual=(0.1, 3), limits=(0.01, 12), hint=hint
    )
    layout = Select("layout", "Армирование", {"symmetric": "симметричное", "asymmetric": "несимметричное"})
    return [
        member.forces_group(),
        Group("Сечение и длина", [*member.section_fields(), member.l0_field()]),
        Group("Арматура", [layout, assumed]),
        member.materials_group(norm),
        member.scheme_group(),
        member.prestress_group(norm, with_tendons=False),
        own_bars_group(),
        member.overrides_group(),
    ]


def _inertia_per_area(plane: Plane) -> Expr:
    """Of steel shared equally by the faces."""
    section = plane.column.section
    arm, arm_c = 0.5 * section.h - section.a, 0.5 * section.h - section.a_c
    return arm**2 if section.a.value == section.a_c.value else 0.5 * (arm**2 + arm_c**2)


def _required(sheet: Sheet, plane: Plane, mu: Value | None, As_min: Value, symmetric: bool) -> Required | None:
    """The steel for the deflection that a percentage `mu` allows. None if the column then buckles."""
    section, loaded = plane.column.section, plane.column.loaded
    I_s = sheet.step(I_STEEL, mu * section.b * section.h0 * _inertia_per_area(plane)) if mu else None
    demand = plane.demand(sheet, I_s)
    if demand is None:
        return None
    if symmetric:
        return symmetric_steel(sheet, loaded, demand.Ne)
    far_face_matters = (trial := moment_about_top(sheet.scratch(), plane)) and (
        trial > section.moment_of_concrete_about_top()
    )
    return asymmetric_steel(
        sheet, loaded, demand.Ne, moment_about_top(sheet, plane) if far_face_matters else None, As_min
    )


def _converged_percentage(sheet: Sheet, plane: Plane, As_min: Value, symmetric: bool) -> float:
    """That at which the steel found is as stiff as the steel assumed, and never less stiff."""
    section = plane.column.section
    per_percent = (section.b * section.h0 * _inertia_per_area(plane)).value

    def spare(mu: float) -> float:
        trial = sheet.scratch()
        required = _required(trial, plane, Value(MU_ASSUMED, mu), As_min, symmetric)
        if required is None:
            return math.inf
        As, As_c = (Value(t.AS, max(area.value, As_min.value)) for area in (required.As, required.As_c))
        I_s = plane.steel_inertia(trial, As, As_c)
        assert I_s is not None
        return I_s.value / per_percent - mu

    least_mu = 2 * As_min.value / (section.b.value * section.h0.value)
    return just_enough(spare, _MOST_STEEL, least_mu, 1e-5)


def _find_steel(sheet: Sheet, inputs: Inputs, plane: Plane, As_min: Value, symmetric: bool) -> Required | None:
    if plane.critical is None:
        return _required(sheet, plane, None, As_min, symmetric)
    section, lead = plane.column.section, "Критическая сила зависит от искомой арматуры. "
    mu = inputs.optional("mu_assumed")
    if mu is not None:
        sheet.say(f"{lead}Предварительно принимаем {sheet.show(mu)}; принятые стержни затем проверим точно.")
    else:
        converged = _converged_percentage(sheet, plane, As_min, symmetric)
        lead += "Задаёмся процентом армирования обеих граней" + (
            "; последовательные приближения приводят к значению" if converged < _MOST_STEEL else ", заведомо большим"
        )
        mu = sheet.adopt(MU_ASSUMED, converged, lead)
    required = _required(sheet, plane, mu, As_min, symmetric)
    if required is None and inputs.has("mu_assumed"):
        sheet.warn("Критическая сила растёт с армированием: увеличьте предварительный процент или сотрите его.")
    if required is not None:
        areas = [area if area >= As_min else greatest(area, As_min) for area in (required.As, required.As_c)]
        both = 2 * areas[0] if symmetric else areas[0] + areas[1]
        sheet.step(MU_FOUND, both / (section.b * section.h0), "Для сравнения с принятым находим полученный процент")
    return required


def _steel_sideways(sheet: Sheet, plane: Plane, area: float) -> float:
    """All the steel that the check out of plane needs, if that is more than `area`."""
    column, section = plane.column, plane.column.section
    sideways, spread = turned_sideways(sheet.scratch(), column), Spread.of_fewest(section.b.value, section.a.value)

    def spare(total: float) -> float:
        return 1 - min(sideways_use(sheet, sideways, Value(AS_TOT_REQ, total), spread))

    needed = just_enough(spare, area, max(_MOST_STEEL * section.b.value * section.h.value, area), 1e-4)
    if needed <= area or spare(needed) < 0:
        return area
    lead = "Для прочности из плоскости момента этой арматуры мало. Подбором по приведённой ниже проверке находим"
    return sheet.adopt(AS_TOT_REQ.called("As_tot_req_y"), needed, lead).value


def _check_adopted(
    sheet: Sheet, plane: Plane, face: Face, face_c: Face | None
) -> tuple[Reinforced, Plane, Outcome | None]:
    """In the plane of the moment, with the bars at their real levels."""
    assert face_c is not None
    As, As_c = sheet.record(t.AS, face.bars.area()), sheet.record(t.AS_C, face_c.bars.area())
    section = at_real_levels(sheet, plane.column.section, face, face_c)
    real = plane if section is plane.column.section else plane.with_section(sheet, section)
    return Reinforced(As, As_c, face, face_c), real, check_in_plane(sheet, real, As, As_c)


def _try_bars(plane: Plane, trial: Sheet, face: Face, face_c: Face | None) -> None:
    """The verdict of `_recheck`, which stops as soon as it is known."""
    steel, real, _ = _check_adopted(trial, plane, face, face_c)
    if trial.ok and not holds_sideways(trial, real.column, steel.As + steel.As_c, steel.spread(real.column)):
        trial.fail("Прочность из плоскости момента не обеспечена.")
    if trial.ok:
        check_percentages(trial, real.column, (steel.As, steel.As_c), in_design=False)


def _recheck(sheet: Sheet, plane: Plane, face: Face, face_c: Face | None) -> tuple[Reinforced, Plane, Outcome | None]:
    steel, real, outcome = _check_adopted(sheet, plane, face, face_c)
    if outcome is not None:
        check_out_of_plane(sheet, real.column, steel.As, steel.As_c, steel.spread(real.column))
    if not sheet.failures:
        sheet.heading("Конструирование")
        check_percentages(sheet, real.column, (steel.As, steel.As_c), in_design=True)
    return steel, real, outcome


def _choose_layout(sheet: Sheet, inputs: Inputs, plane: Plane) -> tuple[Plane, bool]:
    """The plane to design in, and whether the steel is symmetric."""
    section, symmetric = plane.column.section, inputs.choice("layout") == "symmetric"
    if not symmetric and plane.is_accidental:
        sheet.warn("Эксцентриситет не больше случайного и может иметь любой знак: армирование принято симметричным.")
        symmetric = True
    if symmetric and section.a.value != section.a_c.value:
        level = max(section.a.value, section.a_c.value)
        with sheet.scope(suffix="_even"):
            a = sheet.adopt(t.A, level, "При симметричном армировании у обеих граней принимаем большую из привязок")
            plane = plane.with_section(sheet, section.at_levels(sheet, a, Value(t.A_C, a.value), "Рабочая высота"))
    return plane, symmetric


def _conclude_need(sheet: Sheet, required: Required, symmetric: bool, sideways: float | None) -> None:
    """`sideways` is all the steel, where the check out of plane governs."""
    areas = " и ".join(sheet.show(area) for area in (required.As, required.As_c) if area.value)
    needed = f"требуется {f'$A_s$ = {sheet.show(required.As_c)}' if symmetric else areas}"
    if sideways:
        total = sheet.show(Value(AS_TOT_REQ, sideways))
        sheet.answer(f"требуется {total}")
        in_plane = needed if areas else "арматура по расчёту не требуется"
        sheet.conclude(f"Армирование определяет прочность из плоскости момента: для неё нужно {total}.")
        sheet.conclude(f"В плоскости момента {in_plane}.")
    elif areas:
        sheet.answer(needed)
        sheet.conclude(f"По расчёту {needed}.")
    else:
        conclude_no_need(sheet)


def run(sheet: Sheet, inputs: Inputs) -> None:
    column = read_column(sheet, inputs)
    sheet.heading("Эксцентриситет и гибкость")
    plane = describe_plane(sheet, column)
    slenderness = check_slenderness(sheet, inputs, plane.column)
    sheet.heading("Подбор арматуры")
    plane, symmetric = _choose_layout(sheet, inputs, plane)
    column, section, rules = plane.column, plane.column.section, plane.column.rules
    mu_min = Value(t.MU_MIN, rules.mu_min(slenderness.value))
    lead = f"При гибкости {sheet.show(slenderness)} у каждой грани нужно не менее {sheet.show(mu_min)} арматуры"
    As_min = sheet.step(t.AS_MIN, mu_min * section.b * section.h0, lead, rules.least_steel)
    unknown = Reinforced(As_min, As_min, None, None).sketch(column)
    required = _find_steel(sheet, inputs, plane, As_min, symmetric)
    if required is None:
        conclude_strength(sheet, None)
        add_figures(sheet, unknown, None)
        return
    need, need_c = (max(area.value, As_min.value) for area in (required.As, required.As_c))
    total = _steel_sideways(sheet, plane, need + need_c)
    _conclude_need(sheet, required, symmetric, total if total > need + need_c else None)
    # What the other plane lacks goes first to the face that has less.
    need = max(need, min(total - need_c, total / 2))
    need_c = max(need_c, total - need)
    choice = FaceChoice(
        sheet, section, column.steel.grade, rules.spacing, rules.thinnest_bar, partial(_try_bars, plane)
    )
    faces = choice.adopt(inputs, need, need_c, symmetric)
    if faces is None:
        add_figures(sheet, unknown, None)
        return
    sheet.heading("Проверка принятого армирования")
    with sheet.scope(suffix="_adopted"):
        steel, real, outcome = _recheck(sheet, plane, *faces)
    sketch = steel.sketch(real.column)
    adopted = choice.described(*faces)
    sheet.answers.insert(0, adopted)
    ties, count = (None, 0) if sheet.failures else detail_cage(sheet, inputs, real.column, steel)
    adopted += f" и конструктивно по {count}Ø{rules.thinnest_bar} у боковых граней" if count else ""
    sheet.conclude(f"Принято {adopted}" + (f", поперечные стержни — {ties}." if ties else "."))
    conclude_strength(sheet, outcome)
    add_figures(sheet, replace(sketch, side_bars=count), outcome)


COLUMN_DESIGN = Calculator(
    name="column-design",
    title="Подбор арматуры внецентренно сжатого элемента",
    summary="Симметричное или несимметричное армирование колонны с учётом прогиба, стержни и хомуты.",
    task="подобрать продольную и поперечную арматуру внецентренно сжатого элемента и проверить его прочность",
    element=Element.COMPRESSION,
    order=2,
    icon="column-eccentric",
    needs=[CompressionRules, BendingRules],
    form=form,
    run=run,
    example={
        "N": "900 кН",
        "M": "260 кН·м",
        "N_long": "650 кН",
        "M_long": "140 кН·м",
        "b": "400 мм",
        "h": "500 мм",
        "a": "40 мм",
        "l0": "6 м",
        "concrete": "В25",
        "steel": "А-III",
    },
    remedies=[enlarge("h", 50), enlarge("b", 50), better_concrete],
    asked=["h0", "xi_R", "e0", "phi_l", "delta_e", "N_cr", "eta", "e", "x", "As_c_req", "As_req", "bars"],
)
