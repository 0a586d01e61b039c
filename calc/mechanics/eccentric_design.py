"""The steel that a rectangle needs under an eccentric force whose moment about As is known."""

from __future__ import annotations

from collections.abc import Callable

from calc.sheet import Constant, Expr, Sheet, Term, Value, greatest
from calc.sheet.units import FORCE

from . import terms as t
from .eccentric import LARGE, SIGMA_S, SMALL, Compressed, Rectangle
from .roots import just_enough
from .stress_block import Required, alpha_of, xi_of

AS_REQ = Term(
    "As_req",
    "A_s",
    t.AS.kind,
    "требуемая площадь арматуры у растянутой или менее сжатой грани",
    "При такой площади внутренние усилия уравновешивают и продольную силу, и её момент.",
)
N_INTERNAL = Term("N_internal", "N_вн", FORCE, "равнодействующая внутренних усилий")


def yielding_steel(
    sheet: Sheet, section: Rectangle, Ne: Value, tension: Callable[[Expr], Expr], As_c_min: Value | None = None
) -> Required:
    """As works at Rs. `tension` turns the force of the compressed zone into that of As, which may be negative."""
    strengths, h0, plain = section.strengths, section.h0, section.block()
    Rs, xi_R, ref = strengths.Rs, strengths.xi_R, strengths.ref
    alpha_R = sheet.step(t.ALPHA_R, alpha_of(xi_R), "Вычисляем коэффициент $α_m$ и его граничное значение")
    alpha_m = sheet.step(t.ALPHA_M, plain.relative_moment(Ne), "")
    if sheet.compare(alpha_m, alpha_R, "", "Сжатая арматура по расчёту не требуется.", "Нужна сжатая арматура."):
        As_c = sheet.record(t.AS_C_REQ, 0.0)
    else:
        lead = "Принимаем $ξ$ = $ξ_R$, чтобы полностью использовать бетон, и находим площадь сжатой арматуры"
        As_c = sheet.step(t.AS_C_REQ, (Ne - plain.moments_at(alpha_R)[0]) / (section.Rsc * section.lever), lead, ref)
        if As_c_min is None or As_c >= As_c_min:
            sheet.record(t.XI, xi_R.value)
            As = sheet.step(AS_REQ, tension(section.block(As_c).force(xi_R * h0)) / Rs, "Из условия равновесия")
            return Required(As, As_c, xi_R.value * h0.value)
    block = section.block(As_c_min)
    if As_c_min is not None:
        lead = "У сжатой грани ставим наименьшую допустимую арматуру и с её учётом уточняем коэффициент"
        alpha_m = sheet.step(t.ALPHA_M.called("alpha_m_net"), block.relative_moment(Ne), lead)
    if alpha_m <= 0:
        sheet.record(t.XI, 0.0)
        lead = "Сжатый бетон для равновесия не нужен, поэтому момент берём относительно арматуры $A'_s$"
        return Required(sheet.step(AS_REQ, tension(Ne / section.lever) / Rs, lead), As_c, 0.0)
    xi = sheet.step(t.XI, xi_of(alpha_m), "Находим относительную высоту сжатой зоны")
    As = sheet.step(AS_REQ, tension(block.force(xi * h0)) / Rs, "Из условия равновесия", ref)
    return Required(As, As_c, xi.value * h0.value)


def symmetric_steel(sheet: Sheet, loaded: Compressed, Ne: Value) -> Required:
    """As = A′s, at equal distances from the faces."""
    section, N, strengths = loaded.section, loaded.N, loaded.section.strengths
    depth = section.block().depth(N)
    balanced = strengths.Rs.value == section.Rsc.value
    lead = "При симметричном армировании усилия в арматуре взаимно уравновешены, и высота сжатой зоны равна"

    concrete_suffices = depth <= section.h and section.block().moment(Value(t.X, depth.value)) >= Ne
    if concrete_suffices or (balanced and depth <= strengths.xi_R * section.h0):
        x = sheet.step(t.X, depth, lead if balanced else "Без арматуры высота сжатой зоны равна", strengths.ref)
        sheet.compare(sheet.step(t.XI, x / section.h0, ""), strengths.xi_R, "", LARGE, SMALL)
        As = _steel_for_moment(sheet, section, Ne, x, AS_REQ, "Требуемая площадь арматуры у каждой грани")
        return Required(As, sheet.record(t.AS_C_REQ, As.value), x.value)
    if balanced:
        lead = "Полагая, что арматура у обеих граней достигает расчётного сопротивления, находим"
        xi_trial = sheet.step(t.XI.called("xi_trial"), N / (strengths.Rb * section.b * section.h0), lead)
        sheet.compare(xi_trial, strengths.xi_R, "", LARGE, SMALL)
    found = _balancing_depth(loaded, Ne, None, 0.0)
    if not found:
        sheet.record(t.X, 0.0)
        lead = "Сжатая арматура одна уравновешивает сечение ($x$ = 0), поэтому момент берём относительно неё"
        As = sheet.step(AS_REQ, (Ne / section.lever - N) / strengths.Rs, lead)
    else:
        x = _found_depth(sheet, section, found)
        As = _steel_for_moment(sheet, section, Ne, x, AS_REQ, "Требуемая площадь арматуры у каждой грани")
        _verify_equilibrium(sheet, loaded, x, As, Value(t.AS_C, As.value))
    return Required(As, sheet.record(t.AS_C_REQ, As.value), found)


def asymmetric_steel(sheet: Sheet, loaded: Compressed, Ne: Value, Ne_c: Value | None, As_min: Value) -> Required:
    """The least steel at each face. `Ne_c` is the force's moment about A′s, where it could crush the far face."""
    section, N = loaded.section, loaded.N
    far = None
    if Ne_c is not None:
        far = (Ne_c - section.moment_of_concrete_about_top()) / (section.Rsc * section.lever)

    def with_yielding(on: Sheet) -> Required:
        return yielding_steel(on, section, Ne, lambda compression: compression - N, As_min)

    if with_yielding(sheet.scratch()).As > max(far.value if far else 0.0, 0.0):
        return with_yielding(sheet)
    with sheet.scope(suffix="_trial"):
        trial = with_yielding(sheet)
    if far is not None and far > 0:
        lead = "Этого мало: сила близка к оси, и арматура $A_s$ должна предохранить от разрушения менее сжатую грань"
        As_req = sheet.step(AS_REQ, far, lead)
    else:
        sheet.say("Площадь получилась отрицательной, то есть арматура $A_s$ по расчёту не требуется.")
        As_req = sheet.record(AS_REQ, 0.0)
    As = As_req if As_req >= As_min else As_min
    sheet.say(f"Принимаем у менее сжатой грани {sheet.show(As)} и при этой площади уточняем арматуру $A'_s$.")
    x = _found_depth(sheet, section, _balancing_depth(loaded, Ne, As, trial.x))
    As_c = _steel_for_moment(sheet, section, Ne, x, t.AS_C_REQ, "Требуемая площадь сжатой арматуры")
    _verify_equilibrium(sheet, loaded, x, As, As_c)
    return Required(As_req, As_c, x.value)


def _balancing_depth(loaded: Compressed, Ne: Value, As: Value | None, shallowest: float) -> float:
    """x at which the A′s that the moment needs also balances the force. With no `As`, the steel is symmetric."""
    section, strengths, plain = loaded.section, loaded.section.strengths, loaded.section.block()
    h, h0, Rsc, lever = section.h.value, section.h0.value, section.Rsc.value, section.lever.value
    x_R = strengths.xi_R.value * h0

    def surplus(depth: float) -> float:
        x = Value(t.X, depth)
        top = max(Ne.value - plain.moment(x).value, 0.0) / lever
        stress = loaded.stress(Constant(depth / h0)) if depth > x_R else strengths.Rs
        return plain.force(x).value + top - stress.value * (As.value if As else top / Rsc) - loaded.N.value

    if surplus(h) <= 0:
        return h
    return just_enough(surplus, x_R if shallowest < x_R and surplus(x_R) < 0 else shallowest, h)


def _found_depth(sheet: Sheet, section: Rectangle, x: float) -> Value:
    if x >= section.h.value:
        return sheet.step(t.X, section.h, "Сечение сжато целиком")
    return sheet.adopt(t.X, x, "Решая условия равновесия и прочности последовательными приближениями, находим")


def _steel_for_moment(sheet: Sheet, section: Rectangle, Ne: Value, x: Value, term: Term, lead: str) -> Value:
    area = (Ne - section.block().moment(x)) / (section.Rsc * section.lever)
    if area > 0:
        return sheet.step(term, area, lead, section.strengths.ref)
    return sheet.step(term, greatest(area, 0), "Прочности бетона достаточно, поэтому арматура по расчёту не требуется")


def _verify_equilibrium(sheet: Sheet, loaded: Compressed, x: Value, As: Value, As_c: Value) -> None:
    section, strengths = loaded.section, loaded.section.strengths
    if x >= section.h or not x.value:
        sheet.record(t.XI, x.value / section.h0.value)
        return
    xi = sheet.step(t.XI, x / section.h0, "Проверяем равновесие при найденной высоте сжатой зоны")
    stress = sheet.step(SIGMA_S, loaded.stress(xi), "") if xi > strengths.xi_R else strengths.Rs
    internal = section.block(As_c).force(x) - stress * As
    sheet.step(N_INTERNAL, internal, "Равнодействующая внутренних усилий при этом равна силе $N$")
