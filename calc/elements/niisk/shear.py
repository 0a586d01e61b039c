"""`shear-check` by the NIISK recommendations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from calc.mechanics import prestress_terms as p
from calc.mechanics import terms as t
from calc.mechanics.section import Flange
from calc.norms import snip75
from calc.norms.materials import Concrete, Steel
from calc.norms.niisk79 import inclined
from calc.norms.niisk79.diagrams import design_modulus
from calc.norms.niisk79.tables import NIISK, mark_of, restored
from calc.norms.norm import Norm
from calc.norms.topics.niisk import NiiskMethod
from calc.sheet import Expr, Sheet, Term, Value, least, total
from calc.sheet.units import FORCE, LENGTH, LINE_FORCE, SPAN

from .. import common
from ..framework import Field, Group, Inputs, Quantity, SteelArea, SteelClass
from ..framework.problem import Problem
from ..prestress.member import Bundle, curing_field, refuse_excess_force
from ..prestress.onward import as_typed
from ..shear import terms as v
from ..shear.check import SHEAR_CHECK
from ..shear.member import spacing_field, stirrup_steel_field, stirrups_field
from .figures import add_blocks_figure
from .strength import N_MAIN

SHEAR_SPAN = Term("shear_span", "a_ср", SPAN, "пролёт среза")
BENT_PITCH = Term("s_inc", "u_а.о", LENGTH, "шаг плоскостей отгибов")
TENSION = p.P.called("P", "N_01", "усилие натяжения нижней арматуры с учётом первых потерь")
Q_SECTION = Term("Q_section", "Q_I", FORCE, "поперечная сила в сечении I–I")
M_SECTION = t.M.called("M_section", "M_I", "момент в сечении I–I")
Q_BENT = Term("q_inc", "q_о", LINE_FORCE, "усилие в отгибах на единицу длины")
Q_ULT = replace(v.Q_ULT, why="Поперечная сила на опоре, которую выдерживает наклонное сечение при найденном моменте.")
Q_BY_NORM = Term("Q_ult_norm", "Q_u^СНиП", FORCE, "несущая способность по СНиП II-21-75")
_STRONGEST_STRUT = "М400"
_SHARED_WITH_THE_NORM = (
    *("Q", "q1", "b", "h", "a", "concrete", "gamma_b", "Rb", "Rbt"),
    *("stirrups", "s", "stirrup_steel", "Rsw", "As_inc", "theta"),
)


def stirrup_fields(norm: Norm) -> list[Field]:
    return [stirrups_field("Двухсрезный хомут Ø8 — это 2Ø8."), spacing_field(), stirrup_steel_field(norm)]


def form(norm: Norm) -> Sequence[Group]:
    span_hint = "От опоры до сосредоточенной силы. При равномерной нагрузке оставьте пустым."
    loads = [
        Quantity(t.Q, "Поперечная сила на опоре", usual=(1, 5000)),
        Quantity(v.Q1, "Равномерная нагрузка", default="0", zero=True, usual=(0.5, 1000)),
        Quantity(SHEAR_SPAN, required=False, usual=(0.2, 9), hint=span_hint),
    ]
    main = [
        SteelClass("steel", "класс продольной арматуры", allow=lambda _: True, default=norm.steels["А-III"].name),
        SteelArea(t.AS, "Вся растянутая арматура"),
        Quantity(TENSION, required=False, zero=True, usual=(1, 20000), hint="Для преднапряжённого элемента."),
    ]
    bent = [
        SteelArea(v.AS_INC, "Отгибы в одной плоскости", required=False, hint="Стержни (1Ø16) или площадь."),
        common.size_field(BENT_PITCH, usual=(100, 2000), required=False),
        Quantity(v.THETA, default="45", limits=(30, 60)),
    ]
    return [
        Group("Усилия", loads),
        Group("Сечение", [common.width_field(), common.height_field(), common.a_field()]),
        Group("Бетон", [common.concrete_field(norm), common.gamma_b_field(norm), curing_field()]),
        Group("Продольная арматура", main),
        Group("Хомуты", stirrup_fields(norm), hint="Для элемента без хомутов оставьте ветви и шаг пустыми."),
        Group("Отгибы", bent, folded=True),
        Group("Полки таврового или двутаврового сечения", common.flange_fields(), folded=True),
        common.overrides_group("Rb", "Rbt", "Rsw", "Es"),
    ]


def read_stirrups(inputs: Inputs, b: Value) -> tuple[Value, Value, Steel] | None:
    """Their area in one plane, their spacing and their steel."""
    area = inputs.area("stirrups")
    if area is None:
        if inputs.has("s") and not inputs.has("stirrups"):
            raise inputs.refusal("stirrups", "Укажите хомуты, например 2Ø8, или сотрите их шаг.")
        return None
    inputs.need("s", "Укажите шаг хомутов.")
    if area >= b * inputs.value("s"):
        raise inputs.refusal("s", "Хомуты не размещаются с таким шагом. Проверьте шаг и его единицу.")
    grade, overrides = inputs.steel_grade("stirrup_steel"), inputs.overrides()
    steel = Steel(inputs.sheet, inputs.norm, grade, overrides, inputs.bars("stirrups"), noun="хомутов из арматуры")
    return area, inputs.value("s"), steel


def _check_strut(sheet: Sheet, inputs: Inputs, concrete: Concrete, beam: inclined.Beam, Q: Value) -> None:
    Rb, limit = beam.Rb, inputs.norm.concretes[_STRONGEST_STRUT]
    if mark_of(concrete.grade) > mark_of(limit) and not concrete.is_given("Rb"):
        lead = f"В этой проверке сопротивление бетона берём как для марки {limit.name}"
        Rb = sheet.adopt(Rb.term.called("Rb_strip"), concrete.gamma_b.value * limit.Rb, lead)
    strip = sheet.step(v.Q_STRIP, 0.35 * Rb * beam.b * beam.h0, ref=NIISK.at("формула (2.88)"))
    sheet.check("strip", "прочность сжатой полосы", Q, strip, advice="Увеличьте сечение или марку бетона.")


def _design_section(
    sheet: Sheet, inputs: Inputs, beam: inclined.Beam, Q: Value
) -> tuple[Value, Value, Value | None, Expr]:
    """Its distance from the support, its moment, the distributed load, and the load's pressure on the web."""
    q, ref = inputs.value("q1") if inputs.peek("q1") else None, NIISK.at("п. 2.28")
    with sheet.in_metres():
        if inputs.has("shear_span"):
            span = inputs.value("shear_span")
            if q and q * span >= Q:
                raise inputs.refusal(
                    "shear_span", "На таком расстоянии поперечная сила уже меняет знак. Уменьшите его."
                )
            sheet.say("Расчётное сечение I–I проходит через вершину трещины, под сосредоточенной силой.", ref)
        elif q:
            lead = "При равномерной нагрузке вершина трещины, сечение I–I, лежит на четверти пролёта от опоры"
            span = sheet.step(SHEAR_SPAN, Q / (2 * q), lead, ref)
        else:
            raise inputs.refusal("shear_span", "Укажите расстояние до сосредоточенной силы или равномерную нагрузку.")
        M = sheet.step(M_SECTION, Q * span - (q * span**2 / 2 if q else None))
        force = sheet.step(Q_SECTION, Q - q * span) if q else Q
    return span, M, q, q / beam.b if q and not inputs.has("shear_span") else force / (beam.b * beam.h0)


def _transverse(sheet: Sheet, inputs: Inputs, b: Value, main: Steel) -> inclined.Transverse:
    q_sw = q_inc = None
    if stirrups := read_stirrups(inputs, b):
        area, s, steel = stirrups
        q_sw = sheet.step(v.Q_SW, steel.Rsw * area / s, ref=NIISK.at("формула (2.77)"))
    if bent := inputs.area("As_inc", main.grade):
        inputs.need("s_inc", "Укажите расстояние между плоскостями отгибов.")
        steel = Steel(sheet, inputs.norm, main.grade, terms={"Rsw": v.RSW_INC}, noun="отгибов из арматуры")
        q_inc = sheet.step(Q_BENT, steel.Rsw * bent / inputs.value("s_inc"), ref=NIISK.at("формула (2.78)"))
    return inclined.Transverse(q_sw, q_inc, inputs.value("theta") if q_inc else None)


def _check_by_the_norm(sheet: Sheet, inputs: Inputs, Q: Value) -> None:
    """No example confirms the restored method, and it can give several times the norm's capacity."""
    fields = SHEAR_CHECK.fields(snip75.NORM)
    names = [*_SHARED_WITH_THE_NORM, *["steel"] * (not inputs.peek("steel").high_strength)]
    typed = {name: as_typed(inputs, name, fields[name]) for name in names if name in fields}
    found = Problem(SHEAR_CHECK, snip75.NORM, typed).solve().sheet.values.get(v.Q_ULT.name)
    sheet.heading("Контрольная проверка по СНиП II-21-75")
    if found is None:
        sheet.stop("По СНиП II-21-75 прочность не обеспечена. Увеличьте сечение или усильте хомуты.")
    lead = (
        "Без хомутов и при равномерной нагрузке восстановленные формулы дают в несколько раз больше, чем нормы, "
        "поэтому в запас проверяем сечение и по ним. Расчёт по нормам даёт"
    )
    by_norm = sheet.adopt(Q_BY_NORM, found.value, lead, snip75.NORM.source.at())
    sheet.check(
        "shear_by_norm", "прочность по СНиП II-21-75", Q, by_norm, advice="Усильте хомуты или увеличьте сечение."
    )
    sheet.answer(f"по СНиП II-21-75 — {sheet.amount(by_norm)}")


def run(sheet: Sheet, inputs: Inputs) -> None:
    Q, shape = inputs.value("Q"), common.read_shape(inputs)
    sheet.heading("Характеристики материалов и сечения")
    sheet.say(restored("наклонных сечений"))
    concrete = common.read_concrete(inputs, "Rb", "Rbt", heat_cured=inputs.peek("curing") == "heat")
    E, main = design_modulus(sheet, concrete), common.read_steel(inputs, "Es", bars=inputs.bars("As"))
    n, h0, flange = sheet.step(N_MAIN, main.Es / E), common.working_depth(inputs, shape.h), shape.flange
    if flange:
        if flange.thickness >= h0:
            raise inputs.refusal("hf", "Сжатая полка должна быть тоньше рабочей высоты сечения $h$ − $a$.")
        width = sheet.step(v.BF_SHEAR, least(flange.width, shape.b + 3 * flange.thickness), ref=NIISK.at("п. 2.25"))
        flange = Flange(width, flange.thickness)
    As = inputs.area("As", main.grade)
    assert As is not None
    refuse_excess_force(inputs, "P", [Bundle(main, As, None)])
    tension = inputs.value("P") if inputs.peek("P") else None
    beam = inclined.Beam(shape.b, h0, flange, concrete.Rb, concrete.Rbt, n, As, tension)

    sheet.heading("Прочность сжатой полосы")
    _check_strut(sheet, inputs, concrete, beam, Q)
    sheet.heading("Прочность наклонного сечения")
    span, M, q, pressure = _design_section(sheet, inputs, beam, Q)
    x, x_upper = inclined.compressed_depths(sheet, beam, M)
    R_shear = inclined.shear_strength(sheet, beam, x_upper, pressure)
    Q_b, Q_sw, c = inclined.concrete_shear(sheet, beam, x, x_upper, R_shear), None, least(h0, span)
    steel = _transverse(sheet, inputs, shape.b, main)
    if steel.stirrups or steel.bent:
        Q_sw, c = inclined.steel_shear(sheet, beam, steel, x, x_upper, R_shear, span)
    lead = "Несущую способность приводим к опоре, добавляя нагрузку на участке до сечения I–I" if q else None
    Q_ult = sheet.step(Q_ULT, total(Q_sw, Q_b, q * span if q else None), lead)
    advice = "Усильте хомуты, увеличьте сечение или марку бетона."
    sheet.check("shear", "прочность наклонного сечения", Q, Q_ult, advice=advice)
    sheet.say("Анкеровку продольной арматуры, шаг и диаметр хомутов проверяют по СНиП II-21-75.", NIISK.at("п. 2.29"))
    sheet.answer(Q_ult)
    _check_by_the_norm(sheet, inputs, Q)
    verdict = "обеспечена" if sheet.ok else "не обеспечена"
    sheet.conclude(f"При {sheet.show(Q)} и {sheet.show(Q_ult)} прочность по наклонным сечениям {verdict}.")
    add_blocks_figure(sheet, shape.h.value, h0.value, span.value, c.value, x.value, x_upper.value)


NIISK_SHEAR_CHECK = replace(
    SHEAR_CHECK,
    summary="Равновесие двух блоков балки, над наклонной трещиной и под ней, при совместном действии M и Q.",
    needs=[NiiskMethod],
    form=form,
    run=run,
    example={
        "Q": "14 тс",
        "shear_span": "1,2 м",
        "b": "25 см",
        "h": "50 см",
        "a": "5 см",
        "concrete": "М300",
        "As": "4Ø22",
        "stirrups": "2Ø8",
        "s": "15 см",
    },
    example_norm="niisk79",
    examples={},
    asked=["h0", "Q_strip", "x", "x_upper", "R_shear", "Q_b", "q_sw", "c", "Q_ult"],
)
