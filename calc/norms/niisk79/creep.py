"""Appendices 1 and 2: the shrinkage of concrete and its creep characteristic, final and at any time."""

from __future__ import annotations

from dataclasses import dataclass

from calc.mechanics.section import Shape
from calc.sheet import Sheet, Term, Value, exp, in_unit, number
from calc.sheet.units import DAYS, LENGTH, PERCENT, RATIO, STRAIN, UNITS, Kind

from ..materials import Concrete
from . import tables
from .tables import NIISK, mark_of, read

HUMIDITY = Term("air_humidity", "W", PERCENT, "относительная влажность среды")
DAYS_SINCE = Term("days", "t", DAYS, "время от обжатия до рассматриваемого момента")
LOADING_AGE = Term("loading_age", "τ", DAYS, "возраст бетона при приложении длительной нагрузки")
SURFACE = Term(
    "open_surface",
    "m_о",
    Kind("удельная поверхность", ("1/см",) * 3, 1e3),
    "открытая удельная поверхность",
    "Тонкий элемент высыхает быстрее и полнее, поэтому его усадка и ползучесть больше.",
)
PERIMETER = Term("outline", "u", LENGTH, "периметр сечения, открытый для высыхания")
MEASURE = Term("creep_measure", "C^н", RATIO, "нормативная мера ползучести")
PHI = Term(
    "phi_creep",
    "φ",
    RATIO,
    "характеристика ползучести",
    "Во столько раз деформация ползучести больше упругой деформации от того же напряжения.",
)
GAMMA = Term("gamma_creep", "γ", RATIO, "коэффициент ползучести при переменных напряжениях")
SHRINKAGE = Term("eps_shrinkage", "ε_у", STRAIN, "деформация усадки")
SHARE = Term("time_share", "k_t", RATIO, "доля конечной деформации")
RATES = {"slow": 0.01, "fast": 0.04}
_HEAT_CURED = 0.85
_APPENDIX = NIISK.at("прил. 1")


def _factor(index: int, value: float) -> Value:
    return Value(Term(f"xi_{index}", f"ξ_{index}"), value)


@dataclass(frozen=True)
class Exposure:
    """What shrinkage and creep both depend on."""

    sheet: Sheet
    concrete: Concrete
    mix: str
    surface: Value
    humidity: Value

    @staticmethod
    def of(sheet: Sheet, concrete: Concrete, shape: Shape, area: Value, mix: str, humidity: Value) -> Exposure:
        b, top, bottom = shape.b, shape.flange, shape.tension_flange
        across = top.width + bottom.width - b if top and bottom else each.width if (each := top or bottom) else b
        outline = sheet.step(PERIMETER, 2 * (shape.h + across), "Считаем всю поверхность открытой; периметр сечения")
        return Exposure(sheet, concrete, mix, sheet.step(SURFACE, outline / area), humidity)

    def _factors(self, by_surface: dict[float, float], by_humidity: dict[float, float]) -> tuple[Value, Value]:
        surface = self.surface.value / UNITS["1/см"].factor
        return _factor(3, read(by_surface, surface)), _factor(4, read(by_humidity, self.humidity.value))

    @property
    def _curing(self) -> tuple[float, str]:
        return (_HEAT_CURED, " (снижена на 15 % из-за тепловой обработки)") if self.concrete.heat_cured else (1, "")

    def shrinkage(self) -> Value:
        sheet, (_, weak, strong), (cut, remark) = self.sheet, tables.MIXES[self.mix], self._curing
        table = read({200: weak, 300: strong}, mark_of(self.concrete.grade))
        basic = Value(SHRINKAGE.called("eps_basic", "ε_у^н"), cut * table * 1e-5)
        xi_3, xi_4 = self._factors(tables.XI_SURFACE_SHRINKAGE, tables.XI_HUMIDITY_SHRINKAGE)
        lead = (
            f"Нормативная усадка {sheet.show(basic)}{remark}; по открытой поверхности {sheet.show(xi_3)}, "
            f"по влажности {sheet.show(xi_4)}. Конечная деформация усадки равна"
        )
        return sheet.step(SHRINKAGE.called("eps_shrinkage_final", "ε_у.к"), basic * xi_3 * xi_4, lead, _APPENDIX)

    def creep(self, term: Term, strength_share: float | None = None, age: Value | None = None) -> Value:
        """Under the prestress, which comes at a share of the mark, or under a load, which comes at an age."""
        sheet, (cut, remark) = self.sheet, self._curing
        measure = Value(MEASURE, cut * read(tables.MIXES[self.mix][0], mark_of(self.concrete.grade)) * 1e-6)
        if strength_share is not None:
            start = _factor(1, read(tables.XI_STRENGTH, strength_share))
            cause = f"по прочности при обжатии ({number(strength_share, 3)} марки)"
        else:
            assert age is not None
            start, cause = _factor(2, read(tables.XI_AGE, age.value)), f"по возрасту {sheet.amount(age)}"
        xi_3, xi_4 = self._factors(tables.XI_SURFACE_CREEP, tables.XI_HUMIDITY_CREEP)
        lead = (
            f"Нормативная мера ползучести {sheet.show(measure)} см²/кгс{remark}; {cause} {sheet.show(start)}, "
            f"по открытой поверхности {sheet.show(xi_3)}, по влажности {sheet.show(xi_4)}. "
            "Конечная характеристика ползучести равна"
        )
        return sheet.step(term, in_unit(self.concrete.Eb, "кгс/см²") * measure * start * xi_3 * xi_4, lead, _APPENDIX)


def time_share(sheet: Sheet, days: Value, growth: str) -> Value:
    lead = f"За {sheet.show(days)} проявляется доля конечной деформации, равная"
    if growth in RATES:
        return sheet.step(SHARE, 1 - exp(-RATES[growth] * days), lead, NIISK.at("прил. 1, п. 4"))
    return sheet.adopt(SHARE, read(tables.GROWTH, days.value), lead, NIISK.at("прил. 1, табл. 14"))


def ageing_factor(sheet: Sheet, term: Term, phi: Value) -> Value:
    lead = "Коэффициент $γ$ (прил. 2) принимаем приближённо, по характеристике ползучести"
    return sheet.step(term, 1 + phi, lead)
