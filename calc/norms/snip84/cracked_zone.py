"""The empirical compressed zone over a crack, which both crack width and curvature rest on."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from calc.mechanics import terms as t
from calc.mechanics.roots import boundary
from calc.sheet import Expr, Sheet, Term, Value, greatest, least, total
from calc.sheet.units import LENGTH

from ..sources import SNIP_84
from ..topics.cracks import InService

DELTA = Term("delta", "δ", meaning="относительный момент")
MU_ALPHA = Term("mu_alpha", "μα", meaning="приведённый коэффициент армирования")
PHI_F = Term("phi_f", "φ_f", meaning="коэффициент, учитывающий сжатые свесы и арматуру")
LAMBDA = Term("lambda", "λ_f")
E_RELATIVE = Term("e_rel", "e_отн", meaning="эксцентриситет усилия обжатия относительно арматуры в долях $h_0$")
XI = t.XI.called("xi", meaning="относительная высота сжатой зоны над трещиной")
XI_F = Term("xi_f", "ξ_f", meaning="относительная толщина полки")
Z = Term("z", "z", LENGTH, "плечо внутренней пары сил")
NU = Term("nu", "ν", meaning="коэффициент упругости сжатого бетона")
NU_SHORT = Value(NU, 0.45, exact=True)
CURVATURE_CLAUSES = SNIP_84.at("пп. 4.24–4.31")
# Nearer than this the crack is all but closed, and the formula for ξ runs into its pole.
_LEAST_ECCENTRICITY = 0.75
# The step between the formulas of a T and a rectangle is made up well within this growth of the moment.
_RECOVERED = 0.6


@dataclass(frozen=True)
class Zone:
    """`b` is the flange's width if the zone lies within the flange."""

    M_s: Value
    b: Value
    xi: Value
    phi_f: Value | None
    e_relative: Value | None
    z: Value


@dataclass(frozen=True)
class _Trial:
    b: Value
    xi: Value
    phi_f: Value | None
    thickness: Expr | None


def _depth(sheet: Sheet, member: InService, M_s: Value, e: Value | None, nu: Value, in_flange: bool) -> _Trial:
    section, concrete = member.section, member.concrete
    shape, h0 = section.shape, section.h0
    b, flange = (shape.flange.width, None) if shape.flange and in_flange else (shape.b, shape.flange)
    delta = sheet.step(
        DELTA, M_s / (b * h0**2 * concrete.Rb_ser), "Вычисляем вспомогательные коэффициенты", CURVATURE_CLAUSES
    )
    mu_alpha = sheet.step(MU_ALPHA, section.As * section.Es / (b * h0 * concrete.Eb), "")
    areas = [(flange.width - b) * flange.thickness] if flange else []
    thickness: Expr | None = flange.thickness if flange else None
    if section.top:
        areas.append(section.top[0] * section.Es / (2 * nu * concrete.Eb))
        thickness = thickness or 2 * section.top[1]
    phi_f = lam = None
    if thickness is not None:
        phi_f = sheet.step(PHI_F, total(*areas) / (b * h0), "")
        lam = sheet.step(LAMBDA, phi_f * (1 - thickness / (2 * h0)), "")
    spread = 1 + 5 * (delta + lam if delta >= 0 else greatest(delta, 0) + lam)
    xi = 1 / (1.8 + spread / (10 * mu_alpha))
    if e:
        xi = xi + (1.5 + phi_f if phi_f else 1.5) / (11.5 * e - 5)
    return _Trial(b, sheet.step(XI, xi if xi <= 1 else least(xi, 1)), phi_f, thickness)


def _eccentricity(sheet: Sheet, member: InService, M_s: Value) -> Value | None:
    if member.section.P is None:
        return None
    ratio = M_s / (member.section.P * member.section.h0)
    return sheet.step(E_RELATIVE, ratio if ratio >= _LEAST_ECCENTRICITY else greatest(ratio, _LEAST_ECCENTRICITY))


def _in_flange(sheet: Sheet, member: InService, M: Value, nu: Value) -> bool:
    section, scratch = member.section, sheet.scratch()
    if section.shape.flange is None:
        return False
    M_s = section.moment_about_steel(scratch, M)
    xi = _depth(scratch, member, M_s, _eccentricity(scratch, member, M_s), nu, False).xi
    return xi < section.shape.flange.thickness / section.h0


def compressed_zone(sheet: Sheet, member: InService, M: Value, nu: Value) -> Zone:
    section, h0 = member.section, member.section.h0
    M_s = section.moment_about_steel(sheet, M)
    e = _eccentricity(sheet, member, M_s)
    trial = _depth(sheet, member, M_s, e, nu, False)
    if flange := section.shape.flange:
        in_web = sheet.compare(
            trial.xi,
            sheet.step(XI_F, flange.thickness / h0),
            "",
            "Сжатая зона заходит в ребро.",
            "Сжатая зона лежит в полке: повторяем расчёт для прямоугольного сечения шириной $b'_f$.",
            at_least=True,
        )
        if not in_web:
            with sheet.scope(suffix="_flange"):
                trial = _depth(sheet, member, M_s, e, nu, True)
    xi, phi_f = trial.xi, trial.phi_f
    if phi_f and trial.thickness:
        arm = h0 * (1 - (phi_f * trial.thickness / h0 + xi**2) / (2 * (phi_f + xi)))
    else:
        arm = h0 * (1 - 0.5 * xi)
    return Zone(M_s, trial.b, xi, phi_f, e, sheet.step(Z, arm))


def never_falling(
    sheet: Sheet, member: InService, M: Value, nu: Value, result: Callable[[Sheet, Value], Value]
) -> Value:
    """A result at M, but no less than it was before the growing moment drew the zone into the flange.

    The formulas of a T and of a rectangle do not meet at that point, and the result would step down there.
    """
    found = result(sheet, M)

    def in_web(moment: float) -> bool:
        return not _in_flange(sheet, member, Value(M.term, moment), nu)

    if in_web(M.value) or not in_web(_RECOVERED * M.value):
        return found
    switch = Value(M.term, boundary(in_web, _RECOVERED * M.value, M.value, 24) * (1 - 1e-8))
    before = result(sheet.scratch(), switch)
    if before <= found:
        return found
    lead = (
        f"При меньшем моменте {sheet.show(switch)} сжатая зона ещё заходила в ребро, и формулы давали большее "
        "значение. С ростом нагрузки оно убывать не может, поэтому принимаем"
    )
    return sheet.adopt(found.term.called(f"{found.term.name}_kept"), before.value, lead)
