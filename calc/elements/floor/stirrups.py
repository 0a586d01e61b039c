"""The secondary beam in shear: stirrups and bent bars at each support, and the bars' anchorage on the wall."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars
from calc.norms.materials import Steel
from calc.norms.topics.shear import Stirrups
from calc.sheet import Option, Sheet, Term, Value, greatest
from calc.sheet.units import SPAN

from ..anchorage.lengths import RUN_IN, anchorage_length, check_run_in
from ..shear import terms as v
from ..shear.capacity import bent_bars_force, capacity, check_shear, intensity, required_bent_bars, warn_if_norm_fails
from ..shear.detailing import check_least_intensity, check_spacing, greatest_spacing, span_spacing, support_spacing
from ..shear.moment import L_Y, EndBars, check_moment
from ..shear.span import carried_in_span
from ..shear.web import Web, check_strip, needs_stirrups
from .bar_choice import BarChoice
from .beam import Beam, Cage, End
from .layout import length_options
from .sections import place_last_check
from .stirrup_choice import S1, S2, Hoops, StirrupChoice

THETA = Value(v.THETA, 45)
DW = t.D.called("dw", "d_w", "диаметр хомутов")
FIRST_STIRRUP = 50.0
"""From the face of a main beam."""


@dataclass(frozen=True)
class EndShear:
    Q_swb: float
    """What concrete and stirrups carry."""
    Q_inc: float
    """What the weakest plane of bent bars adds; nothing where the norm does not count them."""
    dense: float
    """The length with the closer spacing."""


@dataclass(frozen=True)
class Shear:
    hoops: Hoops
    q_sw: tuple[float, float]
    """At a support, and in mid-span."""
    Q_span: float
    ends: Mapping[str, EndShear]
    anchored: bool
    """The corner bars are welded to anchors on the wall."""


def planes_at(cage: Cage, end: End) -> list[Bars]:
    """From the support outwards."""
    return [*([cage.hats] if cage.hats and not end.at_wall else []), *cage.span(end.span).bent]


def _webs(sheet: Sheet, beam: Beam, cage: Cage) -> tuple[Web, Web]:
    """At the wall, and at the inner supports and in mid-span, where the least depth is taken."""
    brief, h, loaded = beam.brief, beam.sizes.h.value, beam.forces.loaded
    bottom = [beam.level(each.whole, False) for each in cage.spans]
    top = [beam.level(cage.at_support(key), True) for key in cage.over]
    wall, inner = (Value(t.H0, h - level) for level in (bottom[0], max(bottom + top)))
    method, permanent = brief.inputs.choice("method"), loaded.g + 0.5 * loaded.v
    q1 = Value(v.Q1, permanent.value)
    if method == "norm":
        with sheet.in_metres():
            q1 = sheet.step(v.Q1, permanent, "В пределах наклонного сечения учитываем половину временной нагрузки")
    return (
        Web(sheet, brief.shear, brief.concrete, beam.section(wall, False), method, q1),
        Web(sheet, brief.shear, brief.concrete, beam.section(inner, True), method, q1),
    )


def _state(sheet: Sheet, choice: StirrupChoice, hoops: Hoops) -> Stirrups:
    s1 = sheet.given(S1, hoops.s1)
    stirrups = choice.stirrups(sheet, hoops.d, hoops.grade, s1)
    text = (
        f"Каркас вязаный. При ширине ребра менее 350\u00a0мм принимаем двухсрезные хомуты Ø{hoops.d}\u00a0"
        f"{hoops.grade.name} ({sheet.show(stirrups.area)})."
    )
    options = [Option(f"{d} мм", f"Ø{d}", grade.name) for d, grade in choice.grades.items()]
    sheet.choose(text, "dw", sheet.typed(sheet.given(DW, hoops.d)), options)
    spacings = length_options(sheet, S1, choice.support_spacings[:4])
    sheet.choose(f"У опор ставим их с шагом {sheet.show(s1)}.", "s1", sheet.typed(s1), spacings)
    return stirrups


def _check_end(web: Web, cage: Cage, end: End, q_sw: Value, Q_swb: Value, Rsw: Value | None) -> float:
    """Returns what one plane of bends carries."""
    sheet, Q_inc, Q_u, lead = web.sheet, None, Q_swb, f"Проверяем условие прочности {end.place}"
    with sheet.scope(suffix=f"_{end.key}"):
        if Rsw:
            weakest = min(planes_at(cage, end), key=Bars.area)
            area = Value(v.AS_INC, weakest.area())
            if Q_swb < end.Q:
                sheet.say(f"Рассчитываем отгибы {end.place}.")
                required_bent_bars(sheet, end.Q, Q_swb, Rsw, THETA)
                sheet.say(f"В самой слабой плоскости отгибов стоят {weakest} ({sheet.show(area)}).")
                Q_inc = bent_bars_force(sheet, Rsw, area, THETA)
                Q_u = sheet.step(v.Q_ULT, Q_swb + Q_inc, "Вместе с отгибами сечение выдерживает")
            else:
                lead = f"У{end.place[1:]} отгибы нужны лишь конструктивно, поэтому проверяем сечение без них"
                Q_inc = bent_bars_force(sheet.scratch(), Rsw, area, THETA)
        if check_shear(sheet, end.Q, Q_u):
            warn_if_norm_fails(web, end.Q, q_sw, Q_inc)
        sheet.checks[-1].lead = lead
        place_last_check(sheet, end.place)
    return Q_inc.value if Q_inc else 0.0


def _carried(web: Web, Q: Value, q_sw: Value, key: str, place: str) -> Value:
    with web.sheet.scope(suffix=f"_{key}"):
        if web.trial().without_stirrups < Q:
            check_least_intensity(web, q_sw)
            if web.rules.least_intensity_is == "required":
                place_last_check(web.sheet, place)
        return capacity(web, q_sw, term=v.Q_SWB).Q_ult


def _dense_lengths(
    sheet: Sheet, beam: Beam, choice: StirrupChoice, web: Web, hoops: Hoops, stirrups: Stirrups
) -> tuple[Value, dict[str, float]]:
    limit, s2, loaded = span_spacing(web), sheet.given(S2, hoops.s2), beam.forces.loaded
    options = length_options(sheet, S2, choice.span_spacings(hoops.s1)[:4])
    sheet.choose(f"Принимаем {sheet.show(s2)}.", "s2", sheet.typed(s2), options)
    check_spacing(sheet, s2, limit)
    if hoops.s2 < hoops.s1:
        sheet.warn("Шаг хомутов в пролёте меньше, чем у опор, хотя поперечная сила там меньше.")
    with sheet.scope(suffix="_span"):
        carried = carried_in_span(web.unloaded(), loaded.QB_left, replace(stirrups, s=s2))
    lengths: dict[str, float] = {}
    lead = (
        "Приопорный участок с шагом $s_1$ занимает не менее четверти пролёта и доходит до сечения, в котором "
        f"поперечная сила падает до {sheet.show(carried)}. Находим его длину у каждой опоры"
    )
    for end in beam.ends.values():
        span = loaded.l2 if end.span else loaded.l1
        term = Term(f"dense_{end.key}", end.Q.term.symbol.replace("Q", "l"), SPAN, f"длина участка {end.place}")
        with sheet.in_metres():
            length = sheet.step(term, greatest(span / 4, (end.Q - carried) / loaded.q), "" if lengths else lead).value
        first = beam.brief.bearing.value / 2 + FIRST_STIRRUP if end.at_wall else FIRST_STIRRUP
        lengths[end.key] = first + hoops.s1 * math.ceil(round((min(length, span.value) - first) / hoops.s1, 9))
    return carried, lengths


def _anchor(sheet: Sheet, beam: Beam, cage: Cage, web: Web, q_sw: Value) -> bool:
    """Whether the corner bars need welded anchors. Where bends count for nothing, the section's moment is checked."""
    brief, bars, Q = beam.brief, cage.spans[0].straight, beam.forces.QA
    d, run_in = Value(t.D, bars.thickest), sheet.record(RUN_IN, beam.run_in)
    cracks = web.trial().without_stirrups < Q

    def verify(own: Web, anchored: bool) -> bool:
        holds = anchored or check_run_in(own.sheet, brief.anchorage, d, run_in, cracks)
        if brief.shear.counts_bent_bars and not anchored:
            return holds
        l_an = None if anchored else anchorage_length(own.sheet, brief.anchorage, brief.concrete, brief.beam.steel, d)
        l_y = own.sheet.step(L_Y, brief.bearing / 2, "Опорная реакция приложена от грани стены на расстоянии")
        ends = EndBars(brief.beam.steel, Value(t.AS, bars.area()), run_in, l_y, l_an)
        return check_moment(own, Q, ends, q_sw, cracks) and holds

    wish = brief.inputs.choice("anchors")
    anchored = wish == "welded" or (wish == "auto" and not verify(web.trial(), False))
    text = f"До стены доходят понизу {bars}; они заведены за её грань на {sheet.show(run_in)}."
    if anchored:
        text += " Одного сцепления на такой длине мало, поэтому" if wish == "auto" else " Кроме того,"
        text += " концы стержней привариваем к анкерной закладной детали."
    options = [Option("none", "без анкеров"), Option("welded", "с приваркой к анкерам")]
    sheet.choose(text, "anchors", "welded" if anchored else "none", options)
    with sheet.scope(suffix="_wall"):
        verify(web, anchored)
    return anchored


def design_shear(sheet: Sheet, beam: Beam, cage: Cage, own: bool) -> Shear:
    sheet.heading("Подбор поперечной арматуры", 2)
    brief, ends, (wall, inner) = beam.brief, beam.ends, _webs(sheet, beam, cage)
    Q_max = max((end.Q for end in ends.values()), key=lambda Q: Q.value)
    bends = Steel(sheet, brief.norm, brief.beam.steel.grade, terms={"Rsw": v.RSW_INC}, noun="отгибов из арматуры")
    bent = {
        key: bent_bars_force(Sheet(), bends.unstated("Rsw"), Value(v.AS_INC, area), THETA).value
        for key, end in ends.items()
        if cage.hats and (area := min(map(Bars.area, planes_at(cage, end))))
    }
    top, bottom = beam.bar_lines(cage)
    choice = StirrupChoice(beam, wall.trial(), inner.trial(), bent, bottom - top + 100, own)
    hoops = choice.hoops()

    sheet.say(
        f"У промежуточных опор полка растянута, и сечение прямоугольное: {sheet.show(inner.b)}, {sheet.show(inner.h0)}."
    )
    check_strip(inner, Q_max)
    needed = needs_stirrups(inner, Q_max)
    limits = [support_spacing(inner, needed), *([greatest_spacing(inner, Q_max)] if needed else [])]
    stirrups = _state(sheet, choice, hoops)
    for limit in limits:
        check_spacing(sheet, stirrups.s, limit)
    thinnest = Value(DW.called("dw_min", "d_w,min"), brief.shear.thinnest_stirrup(beam.sizes.h.value))
    if hoops.d < thinnest.value:
        sheet.fail(f"Диаметр хомутов вязаного каркаса должен быть не менее {sheet.amount(thinnest)}.")
    q_sw = intensity(sheet, stirrups)
    at_inner = _carried(inner, Q_max, q_sw, "inner", "у промежуточных опор")
    if brief.shear.counts_flange or wall.h0.value != inner.h0.value:
        sheet.say(f"У опоры А полка сжата, а рабочая высота {sheet.show(wall.h0)}.")
        at_wall = _carried(wall, beam.forces.QA, q_sw, "wall", "у опоры А")
    else:
        sheet.say("У опоры А сечение выдерживает столько же, так как свесы полки в этом расчёте не учитываем.")
        at_wall = at_inner

    if cage.hats:
        text = (
            f"Отгибы располагаем под углом {sheet.show(THETA)}. Первую плоскость у каждой промежуточной опоры "
            f"образуют шляповидные стержни {cage.hats.named(bends.grade.name)}, следующие — стержни из пролётов."
        )
        options = [Option(str(each), str(each)) for each in BarChoice(beam, {}, own).hat_options()]
        sheet.choose(text, "hats", str(cage.hats), options)
    else:
        sheet.say("Отгибы в расчёте на поперечную силу не учитываем: всю её воспринимают бетон и хомуты.")
    Rsw, found = bends.Rsw if cage.hats else None, {}
    for key, end in ends.items():
        web, Q_swb = (wall, at_wall) if end.at_wall else (inner, at_inner)
        found[key] = (Q_swb.value, _check_end(web, cage, end, q_sw, Q_swb, Rsw))

    sheet.heading("Хомуты в средней части пролётов", 2)
    in_span, dense = _dense_lengths(sheet, beam, choice, inner, hoops, stirrups)
    sheet.heading("Анкеровка на стене", 2)
    anchored = _anchor(sheet, beam, cage, wall, q_sw)
    shears = {key: EndShear(*found[key], dense[key]) for key in ends}
    return Shear(hoops, (q_sw.value, q_sw.value * hoops.s1 / hoops.s2), in_span.value, shears, anchored)
