"""The inclined section under moment at a free end support, where the bars are not yet fully anchored."""

from __future__ import annotations

from dataclasses import dataclass

from calc.mechanics import terms as t
from calc.norms.materials import Steel
from calc.norms.topics.bending import BendingRules
from calc.sheet import Expr, Term, Value, greatest, least, total
from calc.sheet.units import FORCE, LENGTH, MOMENT

from .terms import Q_SW
from .web import Web, not_negative

L_Y = Term("l_y", "l_y", LENGTH, "расстояние от опорной реакции до внутренней грани опоры")
NS = Term(
    "N_s",
    "N_s",
    FORCE,
    "усилие в продольной арматуре у грани опоры",
    "Усилие в стержне растёт от нуля на его конце до полного на длине анкеровки.",
)
ZS = Term("z_s", "z_s", LENGTH, "плечо внутренней пары сил")
C_MOMENT = Term(
    "c_moment",
    "c",
    LENGTH,
    "проекция наклонного сечения, опасного по моменту",
    "Внешний момент растёт быстрее момента хомутов, пока поперечная сила больше усилия в пересечённых хомутах.",
)
M_INCLINED = Term("M_incl", "M", MOMENT, "изгибающий момент в конце наклонного сечения")
M_INCLINED_ULT = t.M_ULT.called("M_incl_ult", meaning="несущая способность наклонного сечения по моменту")
_INTENSITIES = (1.0, 1e5)
"""In N/mm: weaker and stronger than any stirrups."""


@dataclass(frozen=True)
class EndBars:
    """The bars that reach the support. `l_an` is None if they are welded to anchors."""

    steel: Steel
    As: Value
    run_in: Value
    l_y: Value
    l_an: Value | None


def check_moment(web: Web, Q: Value, bars: EndBars, q_sw: Value | None, by_calculation: bool = True) -> bool:
    """`by_calculation` says that the shear needs the stirrups. Bent bars are left in reserve."""
    sheet, q1, l_y = web.sheet, web.q1, bars.l_y
    Ns, width = _bar_force(web, bars)
    zs = sheet.step(ZS, web.rules.lever_arm(web.h0, Ns, web.concrete.Rb, width))
    lead = "Наклонное сечение начинается у грани опоры; его опасная проекция"
    c = sheet.step(C_MOMENT, _projection(web, Q, l_y, q_sw, by_calculation), lead, web.rules.moment)
    M = sheet.step(M_INCLINED, Q * (l_y + c) - (q1 * (l_y + c) ** 2 / 2 if q1 else None))
    lead = "Продольная арматура и хомуты воспринимают момент" if q_sw else "Продольная арматура воспринимает момент"
    M_ult = sheet.step(M_INCLINED_ULT, Ns * zs + (0.5 * q_sw * c**2 if q_sw else None), lead)
    return sheet.check(
        "moment",
        "прочность наклонного сечения по изгибающему моменту",
        M,
        M_ult,
        lead="Проверяем условие прочности",
        advice="Заведите стержни дальше за грань опоры, приварите их к анкерам или уменьшите шаг хомутов.",
    )


def least_intensity(web: Web, Q: Value, bars: EndBars, by_calculation: bool) -> float | None:
    """The least q_sw with which `check_moment` holds. None if it needs no stirrups, or none can help."""

    def holds(q_sw: float) -> bool:
        return check_moment(web.trial(), Q, bars, Value(Q_SW, q_sw), by_calculation)

    low, high = _INTENSITIES
    if holds(low) or not holds(high):
        return None
    while high > low * (1 + 1e-5):
        middle = (low * high) ** 0.5
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high


def _bar_force(web: Web, bars: EndBars) -> tuple[Value, Value]:
    """With the width of the compressed zone that balances it."""
    sheet, full, Rb, flange = web.sheet, bars.steel.Rs * bars.As, web.concrete.Rb, web.section.flange
    if bars.l_an and bars.run_in < bars.l_an:
        lead = "Стержни заведены за грань опоры меньше чем на длину анкеровки, поэтому усилие в них снижаем"
        Ns = sheet.step(NS, full * (bars.run_in / bars.l_an), lead)
    else:
        Ns = sheet.step(NS, full, "Анкеровка стержней обеспечена, и они работают с полным сопротивлением")
    scratch = sheet.scratch()
    xi_R = bars.steel.norm.rules(BendingRules).xi_R(scratch, web.concrete, bars.steel.of_bars(None, scratch))
    if flange and Ns <= Rb * flange.width * least(flange.thickness, xi_R * web.h0):
        return Ns, flange.width
    if Ns > (limit := xi_R * Rb * web.b * web.h0):
        lead = f"Сжатая зона при {sheet.show(xi_R)} уравновешивает лишь часть этого усилия"
        Ns = sheet.step(NS.called("N_s_limit"), limit, lead)
    return Ns, web.b


def _projection(web: Web, Q: Value, l_y: Value, q_sw: Value | None, by_calculation: bool) -> Expr:
    q1, h0 = web.q1, web.h0
    if q_sw is None and q1 is None:
        return 2 * h0
    free = (Q - (q1 * l_y if q1 else None)) / total(q_sw, q1)
    if web.rules.bounds_moment_projection:
        return least(greatest(free, h0), 2 * h0)
    return not_negative(free if q_sw and by_calculation else least(free, 2 * h0))
