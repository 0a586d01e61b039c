"""Clauses 4.5, 4.14 and 4.15, and table 2."""

from __future__ import annotations

from types import MappingProxyType

from calc.mechanics import prestress_terms as p
from calc.mechanics.section import Shape
from calc.sheet import Expr, Sheet, Term, Value, cbrt, greatest, in_unit, least
from calc.sheet.units import STRESS

from ..grades import SteelGrade
from ..materials import Concrete
from ..sources import SNIP_84
from ..topics.cracks import CrackRules, Exposure, InService, Opening, Widths
from .cracked_zone import NU_SHORT, compressed_zone, never_falling

SIGMA_B = Term("sigma_b", "σ_b", STRESS, "наибольшее напряжение в сжатом бетоне как в упругом теле")
PHI = Term("phi", "φ", meaning="коэффициент, учитывающий неупругие деформации сжатого бетона")
MU = Term("mu", "μ", meaning="коэффициент армирования (не более 0,02)")
ETA = Term("eta", "η", meaning="коэффициент, зависящий от профиля арматуры")
PHI_L = Term(
    "phi_l",
    "φ_l",
    meaning="коэффициент, учитывающий длительность действия нагрузки",
    why="Со временем сцепление арматуры с бетоном ослабевает, и трещины раскрываются шире.",
)
DELTA_N = Term("delta_n", "δ_n", meaning="отношение напряжения в крайнем ряду к среднему")
SIGMA_S_LONG = p.SIGMA_S.called("sigma_s", "σ_s,l", "напряжение в арматуре от постоянных и длительных нагрузок")
A_FULL = p.A_CRC_SHORT.called("a_crc_full", "a'_crc", "ширина раскрытия от непродолжительного действия всей нагрузки")
A_FIRST = p.A_CRC_LONG.called("a_crc_first", "a'_crc,l", "то же от постоянных и длительных нагрузок")
_WIDTH = SNIP_84.at("пп. 4.14, 4.15")
_WET_FACTORS = {"saturated": 1.2, "alternating": 1.75}


def _profile_factor(grade: SteelGrade) -> float:
    if grade.form == "bar":
        return 1.0 if grade.ribbed else 1.3
    return 1.2 if grade.ribbed else 1.4


class Cracks(CrackRules):
    formation = SNIP_84.at("пп. 4.5–4.7")
    limits = SNIP_84.at("табл. 2")
    exposures = MappingProxyType(
        {
            "indoors": Exposure("в закрытом помещении", ((0.4, 0.3), (0.3, 0.2), (0.2, 0.1))),
            "outdoors": Exposure("на открытом воздухе или в грунте", ((0.4, 0.3), (0.2, 0.1), (0.2, None))),
            "water": Exposure("в грунте при переменном уровне вод", ((0.3, 0.2), (0.2, None), (0.1, None))),
        }
    )
    moistures = MappingProxyType(
        {
            "natural": "естественной влажности",
            "saturated": "водонасыщенный",
            "alternating": "попеременно увлажняется и высыхает",
        }
    )
    refines = True

    def gamma_pl(self, shape: Shape) -> float:
        """A wide, thin tension flange has little to gain from yielding."""
        bottom = shape.tension_flange
        if bottom is None or bottom.width <= 2 * shape.b:
            return 1.75
        if bottom.width <= 6 * shape.b or bottom.thickness >= 0.2 * shape.h:
            return 1.5
        if bottom.width <= 15 * shape.b:
            return 1.25 if shape.flange else 1.5
        return 1.1 if shape.flange else 1.25

    def kern(self, sheet: Sheet, concrete: Concrete, W: Value, A: Value, sigma_b: Expr) -> Value:
        stress = sheet.step(SIGMA_B, sigma_b)
        phi = sheet.step(PHI, least(greatest(1.6 - stress / concrete.Rb_ser, 0.7), 1), ref=self.formation)
        return sheet.step(p.KERN, phi * W / A)

    def widths(self, sheet: Sheet, member: InService, opening: Opening) -> Widths:
        section, M, M_long = member.section, opening.M, opening.M_long
        shape, h0, rows = section.shape, section.h0, None
        if opening.a_row:
            lead = "Арматура лежит в несколько рядов. При $x$ = 0,5$h_0$ напряжение в крайнем ряду больше среднего в"
            rows = sheet.step(DELTA_N, (shape.h - 0.5 * h0 - opening.a_row) / (0.5 * h0), f"{lead} $δ_n$ раз", _WIDTH)
        sheet.heading("Напряжение в арматуре от полной нагрузки", 2)
        sigma_s = sigma_long = _stress(sheet, member, p.SIGMA_S, M, rows)
        if M_long < M:
            sheet.heading("Напряжение в арматуре от постоянных и длительных нагрузок", 2)
            with sheet.scope(suffix="_long"):
                sigma_long = _stress(sheet, member, SIGMA_S_LONG, M_long, rows)

        sheet.heading("Раскрытие трещин", 2)
        area, bottom = shape.b * h0, shape.tension_flange
        if bottom and bottom.thickness > section.a:
            area = area + (bottom.width - shape.b) * (bottom.thickness - section.a)
        mu = sheet.step(MU, least(section.As / area, 0.02), ref=_WIDTH)
        eta = sheet.adopt(ETA, max(map(_profile_factor, member.grades)))
        if opening.moisture in _WET_FACTORS:
            phi_l = sheet.adopt(PHI_L, _WET_FACTORS[opening.moisture])
        else:
            phi_l = sheet.step(PHI_L, 1.6 - 15 * mu)

        def width(term: Term, stress: Value, lead: str | None = None) -> Value:
            formula = eta * (stress / section.Es) * 20 * (3.5 - 100 * mu) * cbrt(in_unit(opening.d, "мм"))
            return sheet.step(term, formula, lead, _WIDTH, unit="мм")

        full = first = width(A_FULL, sigma_s, "Находим раскрытие трещин от непродолжительного действия всей нагрузки")
        if M_long < M:
            first = width(A_FIRST, sigma_long)
        long = sheet.step(p.A_CRC_LONG, phi_l * first)
        return Widths(long, sheet.step(p.A_CRC_SHORT, long + full - first if M_long < M else long), sigma_s)


def _stress(sheet: Sheet, member: InService, term: Term, M: Value, rows: Value | None) -> Value:
    section = member.section

    def stress(on: Sheet, moment: Value) -> Value:
        z = compressed_zone(on, member, moment, NU_SHORT).z
        unbalanced = moment - section.P * (z - section.e_sp) if section.P and section.e_sp else moment
        formula = unbalanced / (section.As * z)
        if formula < 0:
            return on.step(term, greatest(formula, 0), "Обжатие не погашено, и трещина остаётся закрытой", _WIDTH)
        lead = "Приращение напряжения в растянутой арматуре" if section.P else None
        return on.step(term, rows * formula if rows else formula, lead, _WIDTH)

    return never_falling(sheet, member, M, NU_SHORT, stress)


RULES = Cracks()
