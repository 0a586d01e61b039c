"""How much of a compressed flange works with the rib."""

from __future__ import annotations

from calc.mechanics import terms as t
from calc.sheet import Expr, Ref, Sheet, Term, Value, least
from calc.sheet.units import LENGTH

RIB_SPACING = Term("rib_spacing", "l_f", LENGTH, "расстояние между осями рёбер")
OVERHANG = Term(
    "overhang",
    "b_св",
    LENGTH,
    "расчётная ширина свеса полки",
    "Далёкие от ребра участки полки сжаты слабее, поэтому в расчёт вводят только часть свеса.",
)
BF_EFFECTIVE = t.BF.called("bf_eff", meaning="расчётная ширина сжатой полки")


def floor_flange_width(
    sheet: Sheet,
    b: Value,
    h: Value,
    hf: Value,
    span: Value,
    rib_spacing: Value,
    ref: Ref,
    cross_ribs: bool = False,
    real_width: Value | None = None,
) -> Value:
    limits: list[Expr] = [span / 6, (rib_spacing - b) / 2]
    if cross_ribs or hf.value >= 0.1 * h.value * (1 - 1e-9):
        reason = "При наличии поперечных рёбер" if cross_ribs else "Так как $h'_f$ ≥ 0,1$h$,"
        lead = f"{reason} свес полки принимаем не более 1/6 пролёта и половины расстояния в свету между рёбрами"
    else:
        lead = "Так как $h'_f$ < 0,1$h$ и поперечных рёбер нет, свес полки ограничиваем также величиной 6$h'_f$"
        limits.append(6 * hf)
    if real_width is not None:
        limits.append((real_width - b) / 2)
    return _width(sheet, b, limits, lead, ref)


def cantilever_flange_width(
    sheet: Sheet, b: Value, h: Value, bf: Value, hf: Value, span: Value | None, ref: Ref
) -> Value | None:
    """None if the flange is too thin to count."""
    if hf.value < 0.05 * h.value * (1 - 1e-9):
        sheet.say("Так как $h'_f$ < 0,05$h$, консольные свесы полки в расчёте не учитываем.", ref)
        return None
    thick = hf.value >= 0.1 * h.value * (1 - 1e-9)
    condition, times = ("$h'_f$ ≥ 0,1$h$", 6) if thick else ("0,05$h$ ≤ $h'_f$ < 0,1$h$", 3)
    limits = [(bf - b) / 2, times * hf, *([span / 6] if span else [])]
    return _width(sheet, b, limits, f"Так как {condition}, консольный свес полки принимаем не более {times}$h'_f$", ref)


def _width(sheet: Sheet, b: Value, limits: list[Expr], lead: str, ref: Ref) -> Value:
    overhang = sheet.step(OVERHANG, least(*limits), lead, ref)
    return sheet.step(BF_EFFECTIVE, b + 2 * overhang, "Вводимая в расчёт ширина полки")
