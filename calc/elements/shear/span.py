"""Where the stirrups may thin out: the spacing in mid-span, and the length of the zone at the support."""

from __future__ import annotations

from dataclasses import replace

from calc.norms.topics.shear import Stirrups
from calc.sheet import Expr, Term, Value, greatest
from calc.sheet.units import LENGTH

from . import terms as v
from .capacity import capacity, intensity
from .web import Web

Q_SPAN = v.Q_ULT.called("Q_ult", "Q_u,2", "поперечная сила, воспринимаемая в средней части пролёта")
L_SUPPORT = Term(
    "l_1",
    "l_1",
    LENGTH,
    "длина приопорного участка",
    "Частые хомуты нужны до сечения, в котором поперечная сила падает до несущей способности средней части.",
)
HALF_SPAN = Term("half_span", "l_1,max", LENGTH, "половина пролёта")


def carried_past_zone(web: Web, Q: Value, stirrups: Stirrups) -> Value:
    """The middle part gets no relief from the load, which is safe for sections that straddle both parts."""
    sheet = web.sheet
    if web.trial().without_stirrups >= Q:
        sheet.say("Бетон воспринимает поперечную силу без хомутов даже у опоры, а в пролёте она меньше.")
        return web.without_stirrups
    if web.q1 and web.seeks_section:
        sheet.say("Разгружающее действие нагрузки в средней части пролёта в запас прочности не учитываем.")
    with sheet.scope(suffix="_span"):
        return carried_in_span(web.unloaded(), Q, stirrups)


def support_zone(web: Web, Q: Value, stirrups: Stirrups, s_span: Value, span: Value | None) -> Value | None:
    """How far the support's spacing must run; None if that cannot be told from the inputs, or it never ends."""
    sheet, q1 = web.sheet, web.q1
    if s_span <= stirrups.s:
        sheet.say("Шаг в пролёте не больше шага у опоры, поэтому отдельный приопорный участок не нужен.")
        return None
    carried = carried_past_zone(web, Q, replace(stirrups, s=s_span))
    lengths: list[Expr] = [span / 4] if span else []
    if carried < Q and q1:
        lengths.append((Q - carried) / q1)
    if not lengths or (carried < Q and not q1):
        until = f" и не ближе сечения, в котором $Q$ ≤ {sheet.amount(carried)}" if carried < Q else ""
        sheet.say(
            "Переходить к шагу $s_2$ можно не ближе 1/4 пролёта от опоры (при сосредоточенных грузах — также не ближе "
            f"первого груза){until}."
        )
        return None
    lead = "Хомуты с шагом $s$ ставим от опоры на длине" + ("" if span else " не менее 1/4 пролёта и не менее")
    zone = sheet.step(L_SUPPORT, greatest(*lengths), lead)
    if span and zone > span / 2:
        sheet.check(
            "l_1",
            "приопорный участок не длиннее половины пролёта",
            zone,
            sheet.step(HALF_SPAN, span / 2, "Приопорный участок должен закончиться до середины пролёта"),
            lead="Сравниваем длины",
            advice="Шаг $s_2$ слишком велик даже для середины пролёта: уменьшите его.",
            detailing=True,
        )
    return zone


def carried_in_span(web: Web, Q: Value, stirrups: Stirrups) -> Value:
    sheet, trial = web.sheet, web.trial()
    if trial.without_stirrups >= Q:
        return web.without_stirrups
    q_sw = intensity(trial.sheet, stirrups)
    if q_sw < trial.q_sw_min or not web.rules.counts_span_stirrups(stirrups.s.value, web.h0.value):
        sheet.say("Столь редкие хомуты в расчёте не учитываем: в средней части поперечную силу воспринимает бетон.")
        return web.without_stirrups
    carried = capacity(web, intensity(sheet, stirrups), term=Q_SPAN).Q_ult
    between = web.between_stirrups / stirrups.s
    if carried <= between:
        return carried
    lead = "Чтобы трещина не прошла между хомутами, поперечную силу в средней части ограничиваем"
    return sheet.step(Q_SPAN.called("Q_gap"), between, lead)
