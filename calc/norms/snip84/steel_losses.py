"""Losses that arise in the steel and the rig before transfer. The later norm keeps these formulas."""

from __future__ import annotations

from calc.mechanics.terms import D
from calc.sheet import Expr, Ref, Sheet, Term, Value, greatest, mm, mpa

from ..topics.losses import SLIP, Tendons, Tensioning

WHY_RELAXATION = "В стали, растянутой на постоянную длину, напряжение со временем падает."
WHY_TEMPERATURE = "При прогреве арматура удлиняется, а холодные упоры остаются на месте; бетон закрепляет её такой."
_IN_ELONGATION = "при электротермическом натяжении уже учтены в удлинении арматуры"


def none(sheet: Sheet, term: Term, reason: str) -> Value:
    return sheet.adopt(term, 0.0, f"{term.meaning.capitalize()} {reason}")


def relaxation(sheet: Sheet, term: Term, tendons: Tendons, electrothermal: bool, ref: Ref) -> Value:
    sigma_sp, bars = tendons.sigma_sp, tendons.steel.grade.form == "bar"
    if electrothermal:
        loss = (0.03 if bars else 0.05) * sigma_sp
    else:
        loss = 0.1 * sigma_sp - mpa(20) if bars else (0.22 * sigma_sp / tendons.steel.Rs_ser - 0.1) * sigma_sp
    return sheet.step(term, loss if loss >= 0 else greatest(loss, 0), ref=ref)


def temperature(sheet: Sheet, term: Term, how: Tensioning, per_degree: float) -> Value:
    if not how.concrete.heat_cured:
        return none(sheet, term, "при естественном твердении отсутствуют")
    if how.given.choice("stops") == "form":
        return none(sheet, term, "отсутствуют, так как форма с упорами нагревается вместе с изделием")
    return sheet.step(term, mpa(per_degree) * how.given.value("delta_t"))


def anchor_slip(sheet: Sheet, term: Term, how: Tensioning, tendons: Tendons) -> Value:
    if how.electrothermal:
        return none(sheet, term, _IN_ELONGATION)
    slip, given = how.given.optional("slip"), how.given
    if slip is None and how.on_stops and given.choice("anchors") == "grips":
        if tendons.bars is None:
            given.need("slip", "Смещение в зажимах зависит от диаметра: укажите его или задайте арматуру стержнями.")
        assert tendons.bars is not None
        formula: Expr = mm(1.25) + 0.15 * Value(D, tendons.bars.thickest)
        slip = sheet.step(tendons.level.of(SLIP), formula, "Смещение арматуры в инвентарных зажимах")
    slip = slip or Value(SLIP, 2.0, exact=True)
    return sheet.step(term, slip / given.value("length") * tendons.steel.Es, f"При {sheet.show(slip)} {term.meaning}")


def form_deformation(sheet: Sheet, term: Term, how: Tensioning, tendons: Tendons) -> Value:
    given = how.given
    if how.electrothermal:
        return none(sheet, term, _IN_ELONGATION)
    if given.choice("stops") == "bench":
        return none(sheet, term, "отсутствуют, так как натяжение воспринимают упоры стенда")
    if not given.has("form_shortening") and not given.has("form_groups"):
        return sheet.adopt(term, 30.0, f"Данных о форме нет, поэтому {term.meaning} принимаем равными")
    n, shortening = given.value("form_groups"), given.value("form_shortening")
    return sheet.step(term, (n - 1) / (2 * n) * (shortening / given.value("length")) * tendons.steel.Es)
