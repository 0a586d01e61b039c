"""The least intensity of stirrups, and the limits on their spacing."""

from __future__ import annotations

from calc.sheet import Sheet, Value

from . import terms as v
from .web import Web


def check_least_intensity(web: Web, q_sw: Value) -> bool:
    """For stirrups that the calculation needs. Only a norm that requires it fails the verdict."""
    sheet, status = web.sheet, web.rules.least_intensity_is
    if status == "required":
        return sheet.check(
            "q_sw_min",
            "наименьшее усилие в хомутах",
            q_sw,
            web.q_sw_min,
            lead="Сравниваем усилие в хомутах с наименьшим допустимым",
            advice="Уменьшите шаг хомутов или увеличьте их диаметр.",
            at_least=True,
            detailing=True,
        )
    weak = "Хомуты слабее рекомендуемых." if status == "advised" else "Расчёт ведём как для слабых хомутов."
    holds = sheet.compare(q_sw, web.q_sw_min, "", "Хомуты учитываем полностью.", weak, at_least=True)
    if not holds and status == "advised":
        sheet.warn(
            f"Усилие в хомутах меньше рекомендуемого {sheet.show(web.q_sw_min)}: расчётная трещина получается "
            "длиннее 2$h_0$, и формула может завышать несущую способность."
        )
    return holds


def greatest_spacing(web: Web, Q: Value) -> Value:
    lead = "Чтобы трещина не прошла между соседними хомутами, их шаг не должен превышать"
    return web.sheet.step(v.S_MAX, web.between_stirrups / Q, lead, web.rules.without_stirrups)


def support_spacing(web: Web, by_calculation: bool = True) -> Value:
    """The detailing limit near a support: over a quarter of the span under uniform load."""
    formula, reason = web.rules.support_spacing(web.h, web.h0, by_calculation)
    lead = f"{reason} шаг на приопорном участке по конструктивным требованиям должен быть не более"
    return web.sheet.step(v.S_SUPPORT_MAX, formula, lead, web.rules.spacing)


def span_spacing(web: Web) -> Value:
    lead = "В средней части пролёта шаг хомутов должен быть не более"
    return web.sheet.step(v.S_SPAN_MAX, web.rules.span_spacing(web.h, web.h0), lead, web.rules.spacing)


def check_spacing(sheet: Sheet, s: Value, limit: Value) -> bool:
    """`limit` comes from one of the three functions above."""
    advice = f"Уменьшите шаг до {sheet.amount(limit)} или менее."
    name, title = limit.term.name, limit.term.meaning
    lead = f"Сравниваем шаг с наибольшим допустимым {'по расчёту' if limit.term is v.S_MAX else 'конструктивно'}"
    return sheet.check(name, title, s, limit, lead=lead, advice=advice, detailing=True)
