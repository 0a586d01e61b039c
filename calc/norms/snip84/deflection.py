"""Clauses 4.24–4.31."""

from __future__ import annotations

from types import MappingProxyType

from calc.mechanics import prestress_terms as p
from calc.sheet import Expr, Sheet, Term, Value, greatest, least
from calc.sheet.units import STIFFNESS

from ..sources import SNIP_84, SNIP_LOADS
from ..topics.cracks import InService
from ..topics.deflection import CAMBER, LONG, SHORT, DeflectionRules, Loading, Uncracked
from .cracked_zone import CURVATURE_CLAUSES, NU, NU_SHORT, Zone, compressed_zone, never_falling

PHI_B1 = Term("phi_b1", "φ_b1", meaning="коэффициент кратковременной ползучести")
PHI_B2 = Term("phi_b2", "φ_b2", meaning="коэффициент длительной ползучести")
RIGIDITY = Term("B", "B", STIFFNESS, "жёсткость сечения без трещин")
ELASTIC_CAMBER = CAMBER.called("curvature_P", "(1/r)_3", "кривизна выгиба от кратковременного действия обжатия")
PHI_LS = Term("phi_ls", "φ_ls", meaning="коэффициент, учитывающий длительность нагрузки и профиль арматуры")
PHI_M = Term("phi_m", "φ_m", meaning="доля момента, которую воспринимал бетон перед образованием трещин")
PSI_B = Value(Term("psi_b", "ψ_b", meaning="коэффициент неравномерности деформаций сжатого бетона"), 0.9, exact=True)
# Humidity: φb2, ν
_CREEP = {"normal": (2.0, 0.15), "dry": (3.0, 0.10)}


class Deflection(DeflectionRules):
    humidities = MappingProxyType({"normal": "40–75 % и выше", "dry": "ниже 40 %"})
    sum_of_cracked = CURVATURE_CLAUSES
    limits = SNIP_LOADS.at("табл. 19")
    soffit_limits = SNIP_84.at("табл. 4")
    creep_camber = CURVATURE_CLAUSES

    def uncracked(self, sheet: Sheet, member: InService, loading: Loading) -> Uncracked:
        phi_b1, phi_b2 = sheet.given(PHI_B1, 0.85), sheet.given(PHI_B2, _CREEP[loading.humidity][0])
        sheet.say(
            f"Ползучесть бетона учитываем коэффициентами {sheet.show(phi_b1)} и {sheet.show(phi_b2)}.",
            CURVATURE_CLAUSES,
        )
        rigidity, lead = phi_b1 * member.concrete.Eb * member.reduced.I, None
        if loading.top_cracks:
            rigidity, lead = (
                rigidity / 1.15,
                "Начальные верхние трещины увеличивают кривизны на 15 %, поэтому жёсткость",
            )
        B = sheet.step(RIGIDITY, rigidity, lead)
        short = sheet.step(SHORT, loading.M_short / B) if loading.M_short else None
        long = sheet.step(LONG, phi_b2 * loading.M_long / B)
        P, camber = member.section.P, None
        if P and member.e0p:
            elastic = sheet.step(ELASTIC_CAMBER, P * member.e0p / B)
            grown = phi_b2 * elastic
            camber = sheet.step(CAMBER, greatest(elastic + loading.creep, grown) if loading.creep else grown)
        return Uncracked(short, long, camber)

    def cracked(self, sheet: Sheet, member: InService, term: Term, M: Value, humidity: str | None) -> Value:
        section, Eb = member.section, member.concrete.Eb
        ribbed_bars = all(grade.form == "bar" and grade.ribbed for grade in member.grades)
        nu = Value(NU, _CREEP[humidity][1], exact=True) if humidity else NU_SHORT
        phi_ls = Value(PHI_LS, 0.8 if humidity else 1.1 if ribbed_bars else 1.0, exact=True)
        sheet.say(
            f"Принимаем {sheet.show(nu)}, {sheet.show(phi_ls)} и {sheet.show(PSI_B)}.", SNIP_84.at("табл. 35, 36")
        )

        def curvature(on: Sheet, moment: Value) -> Value:
            zone, h0 = compressed_zone(on, member, moment, nu), section.h0
            psi_s = _psi_s(on, member, moment, zone, phi_ls)
            compressed = (zone.phi_f + zone.xi if zone.phi_f else zone.xi) * zone.b * h0
            steel = section.Es * section.As
            formula = zone.M_s / (h0 * zone.z) * (psi_s / steel + PSI_B / (compressed * Eb * nu))
            if section.P:
                formula = formula - section.P * psi_s / (h0 * steel)
            return on.step(term, formula, "Вычисляем кривизну", CURVATURE_CLAUSES)

        return never_falling(sheet, member, M, nu, curvature)


def _psi_s(sheet: Sheet, member: InService, M: Value, zone: Zone, phi_ls: Value) -> Value:
    ref, cracking, excess = CURVATURE_CLAUSES, member.concrete.Rbt_ser * member.W_pl, M - member.M_rp
    if excess > cracking:
        phi_m = sheet.step(PHI_M, cracking / excess, ref=ref)
    else:
        phi_m = sheet.adopt(PHI_M, 1.0, "Один этот момент трещин не вызывает, поэтому принимаем", ref)
    psi_s: Expr = 1.25 - phi_ls * phi_m
    if zone.e_relative:
        psi_s = psi_s - (1 - phi_m**2) / ((3.5 - 1.8 * phi_m) * greatest(zone.e_relative, 1.2 / phi_ls))
    return sheet.step(p.PSI_S, psi_s if psi_s <= 1 else least(psi_s, 1))


RULES = Deflection()
