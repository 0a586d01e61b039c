"""Supports and loads, and the deflection that a span is allowed."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

from calc.drawing import ACCENT, DASHED, OUTLINE, THIN, Canvas, Pen, dimension_across
from calc.mechanics.prestress_terms import F_ULT
from calc.norms.topics.deflection import DeflectionRules
from calc.sheet import Expr, Notation, Sheet, Term, Value, mm, number
from calc.sheet.units import SPAN


@dataclass(frozen=True)
class Scheme:
    """f = (S[0]/S[1])·l²·(1/r), with the curvature under the greatest moment. `forces` stand at these shares of l."""

    title: str
    S: tuple[int, int]
    cantilever: bool = False
    forces: tuple[float, ...] = ()
    uniform: bool = False


SCHEMES = {
    "uniform": Scheme("две опоры, равномерная нагрузка", (5, 48), uniform=True),
    "point": Scheme("две опоры, сила посередине", (1, 12), forces=(0.5,)),
    "thirds": Scheme("две опоры, силы в третях пролёта", (23, 216), forces=(1 / 3, 2 / 3)),
    "moment": Scheme("две опоры, постоянный момент", (1, 8)),
    "cantilever-uniform": Scheme("консоль, равномерная нагрузка", (1, 4), True, uniform=True),
    "cantilever-point": Scheme("консоль, сила на конце", (1, 3), True, (1.0,)),
}
L_DOUBLED = Term("span_doubled", "l_u", SPAN, "для консоли вместо пролёта принимаем удвоенный вылет")
# Span in mm, and the share of it that is allowed.
_BY_APPEARANCE = {
    "low-room": ((1e3, 120), (3e3, 150), (6e3, 200), (12e3, 250), (24e3, 300)),
    "high-room": ((1e3, 120), (3e3, 150), (6e3, 200), (24e3, 250), (36e3, 300)),
}
# l/200, then a constant deflection, then this share of the span.
_BY_SOFFIT = {"flat": (30, 250), "ribbed": (25, 400)}


def limit_choices(rules: DeflectionRules) -> dict[str, str]:
    choices = {
        "low-room": "по внешнему виду, помещение до 6\u00a0м",
        "high-room": "по внешнему виду, помещение выше 6\u00a0м",
        "screed": "по сохранности стяжек и перегородок",
    }
    soffits = {"flat": "как в учебниках, плоский потолок", "ribbed": "как в учебниках, ребристый потолок"}
    return choices | soffits if rules.soffit_limits else choices


def allowed_deflection(sheet: Sheet, rules: DeflectionRules, kind: str, span: Value, scheme: Scheme) -> Value:
    l = sheet.step(L_DOUBLED, 2 * span) if scheme.cantilever else span
    if kind == "screed":
        return sheet.step(F_ULT, l / 150, ref=rules.limits)
    if kind in _BY_SOFFIT:
        constant, share = _BY_SOFFIT[kind]
        if 200 * constant <= l.value <= share * constant:
            return sheet.adopt(F_ULT, constant, ref=rules.soffit_limits)
        return sheet.step(F_ULT, l / (200 if l < 200 * constant else share), ref=rules.soffit_limits)
    points = _BY_APPEARANCE[kind]
    for (l1, n1), (l2, n2) in pairwise(points):
        if l1 < l.value < l2:
            lead = (
                f"Предельный прогиб находим интерполяцией между $l$/{n1} при пролёте {number(l1 / 1e3)} м "
                f"и $l$/{n2} при пролёте {number(l2 / 1e3)} м"
            )
            f1, f2 = mm(l1 / n1), mm(l2 / n2)
            between: Expr = f1 + (f2 - f1) * (l - mm(l1)) / mm(l2 - l1)
            return sheet.step(F_ULT, between, lead, rules.limits)
    share = next((n for length, n in points if l.value <= length), points[-1][1])
    return sheet.step(F_ULT, l / share, ref=rules.limits)


_LENGTH = 100.0
_SAG = 8.0
_BENT = Pen(0.6, ACCENT)


def scheme_figure(notation: Notation, scheme: Scheme, span: float, f: float, label: str) -> Canvas:
    """The loads and the bent axis, whose sag is not to scale."""
    canvas, sag = Canvas(notation), _SAG if f >= 0 else -_SAG / 2
    canvas.line((0, 0), (_LENGTH, 0), DASHED)
    shares = [index / 24 for index in range(25)]
    bent = [s * s * (3 - s) / 2 if scheme.cantilever else 4 * s * (1 - s) for s in shares]
    canvas.path([(_LENGTH * s, sag * y) for s, y in zip(shares, bent, strict=True)], _BENT)
    if scheme.cantilever:
        canvas.line((0, -8), (0, 8), OUTLINE)
        canvas.hatch([(-3, -8), (0, -8), (0, 8), (-3, 8)])
    else:
        for x in (0, _LENGTH):
            canvas.polygon([(x, 0), (x + 2.5, 4.5), (x - 2.5, 4.5)], OUTLINE, "#fff")
    base = min(sag, 0) - 0.6
    if scheme.uniform:
        canvas.line((0, base - 6), (_LENGTH, base - 6), THIN)
        for index in range(11):
            canvas.arrow((_LENGTH * index / 10, base - 6), (_LENGTH * index / 10, base), THIN, 2)
    for share in scheme.forces:
        canvas.arrow((_LENGTH * share, base - 11), (_LENGTH * share, base))
    if not scheme.uniform and not scheme.forces:
        canvas.arc_arrow((2, 0), 7, 130, 250)
        canvas.arc_arrow((_LENGTH - 2, 0), 7, 50, -70)
    x = _LENGTH if scheme.cantilever else _LENGTH / 2
    canvas.line((x, 0), (x, sag), THIN)
    canvas.text((x, max(sag, 0) + 5), label, "end" if scheme.cantilever else "middle", colour=ACCENT)
    dimension_across(canvas, 0, _LENGTH, _SAG + 14, f"$l$ = {number(span / 1e3)} м", _SAG + 8)
    return canvas
