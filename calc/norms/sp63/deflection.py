"""Clauses 8.2.21–8.2.30, and tables 6.10 and 6.12."""

from __future__ import annotations

from types import MappingProxyType

from calc.mechanics import prestress_terms as p
from calc.mechanics.cracked_section import cracked_section
from calc.mechanics.reduced_section import ALPHA, Reduced, SteelLayer, reduced_section
from calc.sheet import Expr, Sheet, Term, Value
from calc.sheet.units import STRESS

from ..sources import SP_63, SP_LOADS
from ..topics.cracks import InService
from ..topics.deflection import CAMBER, LONG, SHORT, DeflectionRules, Loading, Uncracked
from .cracks import SHORT_STRAIN, SIGMA_S_CRC, psi_s, reduced_modulus, steel_stress
from .creep import HUMIDITIES, creep_coefficient

EB1 = Term("Eb1", "E_b1", STRESS, "модуль деформации сжатого бетона")
ALPHA_S2 = Term("alpha_s2", "α_s2", meaning="коэффициент приведения растянутой арматуры")
_LONG_STRAINS = {"humid": 0.0024, "normal": 0.0028, "dry": 0.0034}
_CURVATURE = SP_63.at("пп. 8.2.21–8.2.30")


class Deflection(DeflectionRules):
    humidities = MappingProxyType(HUMIDITIES)
    sum_of_cracked = _CURVATURE
    limits = SP_LOADS.at("табл. Д.1")
    soffit_limits = creep_camber = None

    def uncracked(self, sheet: Sheet, member: InService, loading: Loading) -> Uncracked:
        section, Eb, short = member.section, member.concrete.Eb, None
        if loading.M_short:
            sheet.heading("Непродолжительное действие нагрузки", 2)
            modulus, reduced = _softened(sheet, member, 0.85 * Eb, "_short")
            short = sheet.step(SHORT, loading.M_short / (modulus * reduced.I), ref=_CURVATURE)
        sheet.heading("Продолжительное действие нагрузки", 2)
        phi = creep_coefficient(sheet, member.concrete.grade.B, loading.humidity)
        modulus, reduced = _softened(sheet, member, Eb / (1 + phi), "_long")
        long, camber = sheet.step(LONG, loading.M_long / (modulus * reduced.I), ref=_CURVATURE), None
        if section.P and section.e_sp:
            camber = sheet.step(CAMBER, section.P * (reduced.y0 - section.a - section.e_sp) / (modulus * reduced.I))
        return Uncracked(short, long, camber)

    def cracked(self, sheet: Sheet, member: InService, term: Term, M: Value, humidity: str | None) -> Value:
        at_cracking, now = member.M_crc, M
        if member.section.P:
            scratch = sheet.scratch()
            _, alpha = reduced_modulus(scratch, member, SHORT_STRAIN)
            at_cracking = sheet.record(
                SIGMA_S_CRC.called("sigma_s_crc"), steel_stress(scratch, member, SIGMA_S_CRC, at_cracking, alpha).value
            )
            now = sheet.record(p.SIGMA_S, steel_stress(scratch, member, p.SIGMA_S, M, alpha).value)
            sheet.say(
                "Приращения напряжения в арматуре находим так же, как в расчёте раскрытия трещин: "
                f"{sheet.show(at_cracking)} при их образовании и {sheet.show(now)} при данной нагрузке."
            )
        psi = psi_s(sheet, p.PSI_S, at_cracking, now)
        modulus, alpha_s1 = reduced_modulus(sheet, member, _LONG_STRAINS[humidity] if humidity else SHORT_STRAIN)
        state = cracked_section(sheet, member.section, M, alpha_s1, sheet.step(ALPHA_S2, alpha_s1 / psi))
        return sheet.step(term, state.M / (modulus * state.I), "Вычисляем кривизну", _CURVATURE)


def _softened(sheet: Sheet, member: InService, formula: Expr, suffix: str) -> tuple[Value, Reduced]:
    """The modulus of deformation, and the uncracked section reduced with it."""
    section = member.section
    with sheet.scope(suffix=suffix):
        modulus = sheet.step(EB1, formula, ref=_CURVATURE)
        alpha = sheet.step(ALPHA, section.Es / modulus)
        layers = [SteelLayer(alpha, section.As, section.a)]
        if section.top:
            layers.append(SteelLayer(alpha, *section.top, top=True))
        return modulus, reduced_section(sheet, section.shape, layers)


RULES = Deflection()
