"""The checks of a member whose stirrups are known, whether given or chosen."""

from __future__ import annotations

from dataclasses import dataclass

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars
from calc.norms.materials import Steel
from calc.norms.topics.anchorage import AnchorageRules
from calc.norms.topics.shear import Stirrups
from calc.sheet import Term, Value
from calc.sheet.units import FINE_LENGTH

from ..anchorage.lengths import anchorage_length, check_run_in
from ..framework import Inputs
from . import terms as v
from .capacity import Capacity, bent_bars_area, capacity, check_shear, intensity, warn_if_norm_fails
from .detailing import check_least_intensity, check_spacing, greatest_spacing, support_spacing
from .figures import Crack, add_crack_figure, add_sections_plot
from .member import Member
from .moment import C_MOMENT, L_Y, EndBars, check_moment, least_intensity
from .span import L_SUPPORT, support_zone
from .web import Web, check_strip, check_without_stirrups

D_SW = Term("d_sw", "d_sw", FINE_LENGTH, "диаметр хомутов")
D_SW_MIN = Term("d_sw_min", "d_sw,min", FINE_LENGTH, "наименьший диаметр хомутов")


@dataclass(frozen=True)
class Verified:
    Q_ult: Value
    q_sw: Value | None
    needs_stirrups: bool


def verify_without_stirrups(member: Member) -> Verified:
    web, Q, sheet = member.web, member.Q, member.web.sheet
    if member.inputs.peek("As_inc"):
        raise member.inputs.refusal("As_inc", "Отгибы учитываются только вместе с хомутами: задайте хомуты и их шаг.")
    sheet.heading("Прочность элемента без поперечной арматуры")
    check_strip(web, Q)
    holds = check_without_stirrups(web, Q)
    if web.rules.needs_nominal_stirrups(web.h.value, member.slab):
        sheet.warn("При такой высоте сечения нормы требуют ставить хомуты, даже если по расчёту они не нужны.")
    c = sheet.values["c_plain"].value if "c_plain" in sheet.values else web.flattest_without_stirrups.value
    add_crack_figure(web, Crack(c, c))
    return Verified(sheet.record(v.Q_ULT, web.without_stirrups.value), None, not holds)


def verify_strength(
    member: Member, stirrups: Stirrups, bars: Bars | None, needed: bool, Q_inc: Value | None
) -> Verified:
    web, Q, sheet = member.web, member.Q, member.web.sheet
    q_sw = intensity(sheet, stirrups)
    if needed:
        check_least_intensity(web, q_sw)
    result = capacity(web, q_sw, Q_inc)
    if check_shear(sheet, Q, result.Q_ult):
        warn_if_norm_fails(web, Q, q_sw, Q_inc)
    elif web.rules.counts_bent_bars and not member.slab:
        _offer_bent_bars(member, result, Q_inc)
    if bars and any(d not in stirrups.steel.grade.diameters for d in bars.diameters):
        sheet.warn(f"Арматуру класса {stirrups.steel.grade.name} такого диаметра ({bars}) не выпускают.")
    label = bars.named(stirrups.steel.grade.name) if bars else "$A_sw$"
    theta = member.inputs.value("theta").value if Q_inc else None
    add_crack_figure(web, Crack(result.c.value, result.c0.value, stirrups.s.value, bars, label, theta))
    if result.family and needed:
        add_sections_plot(sheet, result.family, Q.value, Q_inc.value if Q_inc else 0)
    return Verified(result.Q_ult, q_sw, needed)


def _offer_bent_bars(member: Member, result: Capacity, Q_inc: Value | None) -> None:
    lead = "Недостающую силу можно передать и на отгибы; в каждой их плоскости потребуется площадь"
    shortfall = member.Q - result.Q_ult + Q_inc
    bent_bars_area(member.web.sheet, shortfall, member.bent_steel.Rsw, member.inputs.value("theta"), lead)


def spacing_limits(member: Member, needed: bool) -> list[Value]:
    by_calculation = [greatest_spacing(member.web, member.Q)] if needed else []
    return [*by_calculation, support_spacing(member.web, needed)]


def verify_detailing(member: Member, s: Value, bars: Bars | None, limits: list[Value], bent: bool) -> None:
    sheet = member.web.sheet
    for limit in limits:
        check_spacing(sheet, s, limit)
    if bars and member.thinnest_stirrup:
        welded = member.welded
        sheet.check(
            "d_sw_min",
            D_SW_MIN.meaning,
            Value(D_SW, bars.thinnest),
            Value(D_SW_MIN, member.thinnest_stirrup),
            lead="По условию сварки хомуты должны быть не тоньше четверти диаметра продольных стержней"
            if welded
            else "Сравниваем диаметр хомутов с наименьшим допустимым в вязаном каркасе",
            ref=None if welded else member.web.rules.diameter,
            advice="Примите хомуты большего диаметра" + ("." if welded else " или сварной каркас."),
            at_least=True,
            detailing=True,
        )
    if bent:
        sheet.say(
            "Каждое наклонное сечение должно пересекать хотя бы одну плоскость отгибов. Поэтому расстояния от опоры до "
            "первого отгиба и между соседними отгибами назначаем не более $s_max$, а сами отгибы ставим на всём "
            "участке, где $Q$ > $Q_sw,b$."
        )


def verify_span(member: Member, stirrups: Stirrups, s_span: Value, limit: Value) -> Value | None:
    check_spacing(member.web.sheet, s_span, limit)
    return support_zone(member.web, member.Q, stirrups, s_span, member.inputs.optional("span"))


def _bars_at_support(inputs: Inputs) -> tuple[Value, Value | None]:
    """Their area, and their diameter unless they are welded to anchors."""
    As, bars, anchored = inputs.area("As"), inputs.bars("As"), inputs.choice("anchors") == "welded"
    if As is None or not (bars or anchored):
        raise inputs.refusal("As", "Для проверки по моменту укажите стержни, доведённые до опоры, например 2Ø20.")
    return As, Value(t.D, bars.thickest, exact=True) if bars and not anchored else None


def _end_bars(inputs: Inputs, web: Web, As: Value, d: Value | None) -> EndBars:
    sheet, norm, run_in = web.sheet, inputs.norm, inputs.value("run_in")
    steel = Steel(sheet, norm, inputs.steel_grade(), inputs.overrides(), inputs.bars("As"), noun="продольной арматуры")
    steel.state("Rs")
    l_an = anchorage_length(sheet, norm.rules(AnchorageRules), web.concrete, steel, d) if d else None
    lead = "Опорную реакцию прикладываем посередине длины запуска, то есть на расстоянии от грани опоры"
    return EndBars(steel, As, run_in, inputs.optional("l_y") or sheet.step(L_Y, run_in / 2, lead), l_an)


def intensity_for_moment(member: Member, needed: bool) -> float | None:
    """None if the moment is not checked, or the bars must run further onto the support whatever the stirrups."""
    inputs, web = member.inputs, member.web.trial()
    if not inputs.has("run_in") or web.N:
        return None
    As, d = _bars_at_support(inputs)
    if d and not check_run_in(web.sheet, inputs.norm.rules(AnchorageRules), d, inputs.value("run_in"), needed):
        return None
    return least_intensity(web, member.Q, _end_bars(inputs, web, As, d), needed)


def verify_free_support(member: Member, verified: Verified) -> None:
    """Only if the run of the bars onto the support is given."""
    inputs, web, sheet = member.inputs, member.web, member.web.sheet
    if not inputs.has("run_in"):
        if inputs.has("l_y"):
            raise inputs.refusal("run_in", "Укажите длину запуска стержней или сотрите расстояние $l_y$.")
        return
    As, d = _bars_at_support(inputs)
    run_in = inputs.value("run_in")
    sheet.heading("Анкеровка у свободной опоры и прочность по моменту")
    if d:
        d = sheet.given(t.D, d.value)
        check_run_in(sheet, inputs.norm.rules(AnchorageRules), d, run_in, verified.needs_stirrups)
    if web.N:
        sheet.say("Прочность наклонного сечения по моменту нужно проверить отдельно, с учётом продольной силы.")
        sheet.warn("При продольной силе или обжатии наклонное сечение по моменту здесь не проверяется.")
        return
    if check_moment(web, member.Q, _end_bars(inputs, web, As, d), verified.q_sw, verified.needs_stirrups):
        sheet.conclude("Прочность наклонного сечения по моменту у свободной опоры обеспечена.")
    zone, c = sheet.values.get(L_SUPPORT.name), sheet.values[C_MOMENT.name]
    if zone and inputs.has("span") and zone < c:
        sheet.warn(f"Шаг $s$ сохраните на всей проекции сечения, опасного по моменту: {sheet.show(c)}.")


def conclude_strength(member: Member, verified: Verified) -> None:
    sheet = member.web.sheet
    holds = {check.name: check.holds for check in sheet.checks}
    strong, Q_strip = holds["strip"] and holds["shear"], sheet.values["Q_strip"]
    sheet.answer(verified.Q_ult, *[Q_strip] * (Q_strip < verified.Q_ult))
    sheet.conclude(
        f"При {sheet.show(member.Q)} наклонное сечение выдерживает {sheet.show(verified.Q_ult)}, "
        f"сжатая полоса — {sheet.show(Q_strip)}."
    )
    if strong:
        sheet.conclude("Прочность по поперечной силе обеспечена.")
