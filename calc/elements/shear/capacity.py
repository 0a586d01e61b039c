"""What stirrups and bent bars carry together with the concrete, and how much of them a shear needs."""

from __future__ import annotations

from dataclasses import dataclass, replace

from calc.mechanics.inclined import LONGEST_CRACK, Cut, Family, family_carrying
from calc.norms.topics.shear import Stirrups
from calc.sheet import Expr, Sheet, Term, Value, greatest, least, sin, sqrt

from . import terms as v
from .web import Web, not_negative, product


@dataclass(frozen=True)
class Capacity:
    Q_ult: Value
    c: Value
    c0: Value
    family: Family | None = None
    """The sections that were searched, if the method searches."""


def intensity(sheet: Sheet, stirrups: Stirrups) -> Value:
    formula = (stirrups.Rsw or stirrups.steel.Rsw) * stirrups.area / stirrups.s
    return sheet.step(v.Q_SW, formula, "Определяем усилие в хомутах на единицу длины элемента")


def capacity(web: Web, q_sw: Value, Q_inc: Value | None = None, term: Term = v.Q_ULT) -> Capacity:
    """Of concrete and stirrups, and of one plane of bent bars if `Q_inc` is given. `term` names the result."""
    own = v.Q_SWB if Q_inc else term
    result = _of_worst_section(web, q_sw, own) if web.seeks_section else _of_balanced_section(web, q_sw, own)
    if Q_inc is None:
        return result
    return replace(result, Q_ult=web.sheet.step(term, result.Q_ult + Q_inc, "Вместе с отгибами сечение выдерживает"))


def _of_balanced_section(web: Web, q_sw: Value, term: Term) -> Capacity:
    sheet, Mb = web.sheet, web.Mb
    lead = "Сумма усилий в бетоне и хомутах наименьшая при проекции трещины"
    c0 = sheet.step(v.C0, sqrt(Mb / q_sw), lead)
    lead = "В этом сечении хомуты и бетон воспринимают"
    return Capacity(_conclude(web, term, 2 * sqrt(Mb * q_sw), lead), c0, c0)


def _of_worst_section(web: Web, q_sw: Value, term: Term) -> Capacity:
    sheet, q1, Mb = web.sheet, web.q1, web.Mb
    if q_sw < web.q_sw_min * (1 - 1e-9):
        lead = "Так как $q_sw$ < $q_sw,min$, бетон учитываем лишь в той мере, в какой его могут заменить хомуты"
        Mb = sheet.step(v.MB_WEAK, 2 * web.h0**2 * q_sw * web.phi_b2 / web.phi_b3, lead, web.rules.weak_stirrups)
    family = Family(web.rules.law, web.h0.value, Mb.value, q_sw.value, q1.value if q1 else 0)
    cut, share = family.worst(), _share(web)
    if cut.follows_crack:
        free = sqrt(Mb / (product(share, q_sw) + q1))
        lead = "Наиболее опасно сечение, целиком проходящее по трещине; его проекция"
        c = sheet.step(v.C, greatest(free, web.h0) if family.law.shortest else free, lead, web.rules.with_stirrups)
        c0 = sheet.step(v.C0, c, "")
    else:
        c = _projection_past_crack(web, v.C, Mb, cut)
        c0 = _crack(web, Mb, q_sw, c)
    Qb = sheet.step(v.QB, Mb / c, f"Бетон и хомуты в этом сечении{_at_share(web)} воспринимают")
    Qsw = sheet.step(v.QSW, product(share, q_sw, c0), "")
    lead = "Нагрузка на длине $c$ уменьшает поперечную силу в конце сечения, поэтому на опоре допустима сила"
    Q_ult = _conclude(web, term, Qb + Qsw + (q1 * c if q1 else None), lead if q1 else "Вместе они выдерживают")
    return Capacity(Q_ult, c, c0, family)


def _at_share(web: Web) -> str:
    share = _share(web)
    return f" при {web.sheet.show(share)}" if share else ""


def _share(web: Web) -> Value | None:
    share = web.rules.law.stirrup_share
    return None if share == 1 else Value(v.PHI_SW, share, exact=True)


def _projection_past_crack(web: Web, term: Term, Mb: Value, cut: Cut) -> Value:
    h0, q1 = web.h0, web.q1
    if h0 >= cut.c:
        bound: Expr = h0
        lead = "При столь сильных хомутах наиболее опасно сечение не длиннее $h_0$; его проекция"
    else:
        bound = web.phi_b2 / web.phi_b3 * h0
        lead = (
            "Проекция наиболее опасного наклонного сечения при равномерной нагрузке"
            if q1
            else "Без учёта распределённой нагрузки наиболее опасно самое пологое сечение; его проекция"
        )
    return web.sheet.step(term, least(sqrt(Mb / q1), bound) if q1 else bound, lead, web.rules.with_stirrups)


def _crack(web: Web, Mb: Value, q_sw: Value, c: Value) -> Value:
    h0, longest = web.h0, LONGEST_CRACK * web.h0
    if not web.rules.law.balanced_crack:
        return web.sheet.step(v.C0, least(c, longest), "Хомуты учитываем на длине не более 2$h_0$")
    if c <= h0 * (1 + 1e-9):
        return web.sheet.step(v.C0, least(sqrt(Mb / q_sw), c))
    lead = "Проекцию наклонной трещины принимаем в пределах от $h_0$ до 2$h_0$"
    return web.sheet.step(v.C0, least(greatest(sqrt(Mb / q_sw), h0), longest), lead)


def _conclude(web: Web, term: Term, formula: Expr, lead: str) -> Value:
    """Weak stirrups never make a member weaker than it is without them."""
    if formula >= web.trial().without_stirrups:
        return web.sheet.step(term, formula, lead)
    alone = web.without_stirrups
    return web.sheet.step(term, greatest(formula, alone), "Несущую способность принимаем не ниже, чем без хомутов")


def check_shear(sheet: Sheet, Q: Value, Q_ult: Value) -> bool:
    return sheet.check(
        "shear",
        "прочность наклонного сечения по поперечной силе",
        Q,
        Q_ult,
        lead="Проверяем условие прочности",
        advice="Уменьшите шаг хомутов, увеличьте их диаметр или размеры сечения.",
    )


def warn_if_norm_fails(web: Web, Q: Value, q_sw: Value, Q_inc: Value | None = None) -> None:
    """For a member that has passed by the teaching formula."""
    if web.seeks_section or "norm" not in web.rules.methods:
        return
    by_norm = capacity(web.trial("norm"), q_sw, Q_inc).Q_ult
    if by_norm * (1 + 1e-9) < Q:
        web.sheet.warn(
            "По учебной формуле прочность обеспечена, но по нормам — нет: с учётом ограничений на $c$ и $c_0$ "
            f"сечение выдерживает лишь {web.sheet.amount(by_norm)} при {web.sheet.show(Q)}."
        )


def required_intensity(web: Web, Q: Expr, Q_inc: Value | None = None) -> Value:
    """The least q_sw with which every section carries Q, and never below the norm's least."""
    if Q_inc:
        term = v.Q_SWB.called("Q_swb_req", "Q_sw,b^треб")
        Q = web.sheet.step(term, not_negative(Q - Q_inc), "На хомуты и бетон остаётся")
    sheet, Mb, q1, h0, q_min = web.sheet, web.Mb, web.q1, web.h0, web.q_sw_min
    lead = "Из условия прочности находим требуемое усилие в хомутах"
    if not web.seeks_section:
        return sheet.step(v.Q_SW_REQ, greatest(Q**2 / (4 * Mb), q_min), lead)
    family = family_carrying(Q.value, web.rules.law, h0.value, Mb.value, q1.value if q1 else 0, q_min.value)
    cut, share = family.worst(), _share(web)
    if cut.follows_crack and cut.c > family.law.shortest * h0.value:
        lead = "Опасное сечение целиком проходит по трещине. " + lead
        formula = Q**2 / (4 * Mb) - q1
        return sheet.step(v.Q_SW_REQ, greatest(formula / share if share else formula, q_min), lead)
    term = v.C.called("c_req", meaning="наиболее опасно самое крутое наклонное сечение; его проекция")
    c = sheet.step(term, h0) if cut.follows_crack else _projection_past_crack(web, term, Mb, cut)
    left_over = not_negative(Q - Mb / c - (q1 * c if q1 else None))
    rest = sheet.step(v.QSW.called("Q_sw_req", "Q_sw^треб"), left_over, "На долю хомутов в этом сечении остаётся")
    if cut.c0 in (h0.value, LONGEST_CRACK * h0.value):
        c0, words = (h0, "$h_0$") if cut.c0 == h0.value else (LONGEST_CRACK * h0, "2$h_0$")
        lead = f"При проекции трещины $c_0$ = {words} требуемое усилие в хомутах равно"
        return sheet.step(v.Q_SW_REQ, greatest(rest / product(share, c0), q_min), lead)
    lead = "Проекция трещины сама зависит от усилия в хомутах; исключив её, получаем"
    return sheet.step(v.Q_SW_REQ, greatest(rest**2 / Mb, q_min), lead)


def bent_bars_force(sheet: Sheet, Rsw: Value, As_inc: Value, theta: Value) -> Value:
    """Of one plane. Only for a norm that `counts_bent_bars`."""
    return sheet.step(v.Q_INC, Rsw * As_inc * sin(theta), "Одна плоскость отгибов воспринимает")


def required_bent_bars(sheet: Sheet, Q: Value, Q_swb: Value, Rsw: Value, theta: Value) -> Value | None:
    """The area of one plane, or None if stirrups and concrete suffice. Only for a norm that `counts_bent_bars`."""
    if sheet.compare(Q, Q_swb, "", "Отгибы по расчёту не требуются.", "Остаток поперечной силы передаём на отгибы."):
        return None
    return bent_bars_area(sheet, Q - Q_swb, Rsw, theta)


def bent_bars_area(sheet: Sheet, shear: Expr, Rsw: Value, theta: Value, lead: str | None = None) -> Value:
    return sheet.step(v.AS_INC_REQ, shear / (Rsw * sin(theta)), lead)
