"""Clauses 8.2.4–8.2.18."""

from __future__ import annotations

from types import MappingProxyType

from calc.mechanics import prestress_terms as p
from calc.mechanics.cracked_section import cracked_section
from calc.mechanics.section import Shape
from calc.sheet import Expr, Sheet, Term, Value, greatest, least, mm
from calc.sheet.units import AREA, LENGTH, STRAIN, STRESS

from ..materials import Concrete
from ..sources import SP_63
from ..topics.cracks import CrackRules, Exposure, InService, Opening, Widths

EPS_B1_RED = Term("eps_b1_red", "ε_b1,red", STRAIN, "приведённая деформация сжатого бетона")
EB_RED = Term("Eb_red", "E_b,red", STRESS, "приведённый модуль деформации сжатого бетона")
ALPHA_S1 = Term("alpha_s1", "α_s1", meaning="коэффициент приведения арматуры к сжатому бетону")
SIGMA_S_LONG = p.SIGMA_S.called("sigma_s", "σ_s,l", "напряжение в арматуре от постоянных и длительных нагрузок")
SIGMA_S_CRC = p.SIGMA_S.called("sigma_s", "σ_s,crc", "напряжение в арматуре сразу после образования трещины")
PSI_S_LONG = p.PSI_S.called("psi_s_long", "ψ_s,l", "то же при постоянных и длительных нагрузках")
Y_T = Term("y_t", "y_t", LENGTH, "высота растянутой зоны перед образованием трещин, не менее 2$a$ и не более 0,5$h$")
A_BT = Term("A_bt", "A_bt", AREA, "площадь растянутого бетона")
L_S = Term(
    "l_s",
    "l_s",
    LENGTH,
    "базовое расстояние между трещинами",
    "На такой длине сцепление передаёт бетону усилие, достаточное для следующей трещины.",
)
PHI_1 = Value(Term("phi_1", "φ_1"), 1.4, exact=True)
PHI_2 = Term("phi_2", "φ_2", meaning="коэффициент, учитывающий профиль арматуры")
A_FULL = p.A_CRC_SHORT.called("a_crc_full", "a_crc,2", "раскрытие от непродолжительного действия всей нагрузки")
A_FIRST = p.A_CRC_LONG.called("a_crc_first", "a_crc,3", "то же от постоянных и длительных нагрузок")
SHORT_STRAIN = 0.0015
_WIDTH = SP_63.at("пп. 8.2.4–8.2.18")


def reduced_modulus(sheet: Sheet, member: InService, strain: float) -> tuple[Value, Value]:
    """Eb,red and αs1."""
    eps = sheet.given(EPS_B1_RED, strain)
    modulus = sheet.step(EB_RED, member.concrete.Rb_ser / eps, f"При {sheet.show(eps)} {EB_RED.meaning}")
    return modulus, sheet.step(ALPHA_S1, member.section.Es / modulus)


def steel_stress(sheet: Sheet, member: InService, term: Term, M: Value, alpha: Value) -> Value:
    state = cracked_section(sheet, member.section, M, alpha, alpha)
    return sheet.step(term, alpha * state.M * (member.section.h0 - state.x) / state.I, ref=_WIDTH)


def psi_s(sheet: Sheet, term: Term, at_cracking: Value, now: Value) -> Value:
    """From two moments or two stresses. It stays at 0,2 below the load that cracked the section."""
    if now <= at_cracking:
        return sheet.adopt(term, 0.2, "Одна эта нагрузка трещин не вызывает, поэтому принимаем наименьшее значение")
    return sheet.step(term, 1 - 0.8 * at_cracking / now, ref=_WIDTH)


class Cracks(CrackRules):
    formation = SP_63.at("пп. 8.2.4–8.2.18")
    limits = SP_63.at("п. 8.2.6")
    exposures = MappingProxyType(
        {
            "indoors": Exposure("обычные: важна сохранность арматуры", ((0.4, 0.3), (0.3, 0.2), (0.2, 0.1))),
            "tight": Exposure("ограничена проницаемость конструкции", ((0.3, 0.2), (0.3, 0.2), (0.2, 0.1))),
        }
    )
    moistures = MappingProxyType({})
    refines = False

    def gamma_pl(self, shape: Shape) -> float:
        """The norm gives 1,3 only for sections with no tension flange; for the rest 1,15 is on the safe side."""
        return 1.15 if shape.tension_flange else 1.3

    def kern(self, sheet: Sheet, concrete: Concrete, W: Value, A: Value, sigma_b: Expr) -> Value:
        return sheet.step(p.KERN, W / A)

    def widths(self, sheet: Sheet, member: InService, opening: Opening) -> Widths:
        section, M, M_long = member.section, opening.M, opening.M_long
        sheet.heading("Напряжения в арматуре", 2)
        _, alpha = reduced_modulus(sheet, member, SHORT_STRAIN)
        sigma_s = sigma_long = steel_stress(sheet, member, p.SIGMA_S, M, alpha)
        measures = member.M_crc, M, M_long
        if section.P:
            if M_long < M:
                sheet.say("Повторяем расчёт для момента от постоянных и длительных нагрузок $M_l$.")
                with sheet.scope(suffix="_long"):
                    sigma_long = steel_stress(sheet, member, SIGMA_S_LONG, M_long, alpha)
            sheet.say("Повторяем расчёт для момента образования трещин $M_crc$.")
            with sheet.scope(suffix="_crc"):
                measures = steel_stress(sheet, member, SIGMA_S_CRC, member.M_crc, alpha), sigma_s, sigma_long
        elif M_long < M:
            sigma_long = sheet.step(SIGMA_S_LONG.called("sigma_s_long"), sigma_s * M_long / M)

        sheet.heading("Раскрытие трещин", 2)
        psi = psi_long = psi_s(sheet, p.PSI_S, measures[0], measures[1])
        if M_long < M:
            psi_long = psi_s(sheet, PSI_S_LONG, measures[0], measures[2])
        l_s = _spacing(sheet, member, opening.d)
        phi_2 = sheet.adopt(PHI_2, 0.5 if all(grade.ribbed for grade in member.grades) else 0.8)
        full = first = sheet.step(A_FULL, phi_2 * psi * (sigma_s / section.Es) * l_s, ref=_WIDTH)
        if M_long < M:
            first = sheet.step(A_FIRST, phi_2 * psi_long * (sigma_long / section.Es) * l_s)
        long = sheet.step(p.A_CRC_LONG, PHI_1 * first, f"При {sheet.show(PHI_1)} {p.A_CRC_LONG.meaning}")
        return Widths(long, sheet.step(p.A_CRC_SHORT, long + full - first if M_long < M else long), sigma_s)


def _spacing(sheet: Sheet, member: InService, d: Value) -> Value:
    section, reduced = member.section, member.reduced
    shape, bottom = section.shape, section.shape.tension_flange
    elastic = reduced.S / (reduced.A + section.P / member.concrete.Rbt_ser) if section.P else reduced.y0
    y_t = sheet.step(Y_T, least(greatest(elastic, 2 * section.a), 0.5 * shape.h))
    area = shape.b * y_t
    if bottom:
        area = area + (bottom.width - shape.b) * bottom.thickness if y_t > bottom.thickness else bottom.width * y_t
    A_bt = sheet.step(A_BT, area)
    spacing = least(greatest(0.5 * A_bt / section.As * d, 10 * d, mm(100)), 40 * d, mm(400))
    return sheet.step(L_S, spacing, ref=_WIDTH)


RULES = Cracks()
