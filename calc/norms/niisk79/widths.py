"""Chapter 4: a crack's width as the slip between the steel and the concrete on both sides of it."""

from __future__ import annotations

from dataclasses import dataclass

from calc.sheet import Expr, Sheet, Term, Value, number, quantity
from calc.sheet.units import FINE_LENGTH, LENGTH, RATIO, STRESS

from ..grades import ConcreteGrade, SteelGrade
from . import tables
from .cracked import Face
from .tables import NIISK, mark_of, read

PERIMETER = Term("perimeter", "p_а", LENGTH, "суммарный периметр растянутых стержней")
OUTER_ROW = Term("outer_row", "y", LENGTH, "расстояние от центра тяжести растянутой арматуры до её крайнего ряда")
K1 = Term("k1", "K_1", RATIO, "коэффициент перехода к крайнему ряду стержней")
K2 = Term("k2", "K_2", RATIO, "коэффициент, учитывающий работу растянутого бетона")
K3 = Term("k3", "K_3", RATIO, "отношение модуля взаимного смещения к модулю упругости бетона")
LEVER = Term("z", "z", LENGTH, "плечо внутренней пары сил")
SLIP_MODULUS = Term(
    "slip_modulus",
    "G_а",
    STRESS,
    "модуль взаимного смещения арматуры и бетона",
    "Жёсткость сцепления: чем она выше, тем меньше стержень выдёргивается из бетона у трещины.",
)
ETA = Term("eta", "η", RATIO, "коэффициент, учитывающий профиль арматуры")
DURATION = Term("C_long", "C_дл", RATIO, "коэффициент длительности нагрузки")
SHORT, LONG = Value(DURATION, 1.0, exact=True), Value(DURATION, 1.5, exact=True)
WIDTHS = [
    Term("a_crc_1", "a_т1", FINE_LENGTH, "ширина раскрытия от кратковременного действия всех нагрузок"),
    Term("a_crc_2", "a_т2", FINE_LENGTH, "ширина раскрытия от кратковременного действия длительных нагрузок"),
]
REFERENCE = NIISK.at("п. 4.7")


def profile_factor(grade: SteelGrade) -> float:
    if grade.form == "bar":
        return 1.0 if grade.ribbed else 1.3
    return 1.2 if grade.ribbed or grade.form == "strand" else 1.4


def slip_modulus(sheet: Sheet, grade: ConcreteGrade, Eb: Value, level: float) -> Value:
    """`level` is the concrete's stress at transfer as a share of its strength then."""
    mark = mark_of(grade)
    if level > tables.HIGHEST_LEVEL or (level > 0 and mark < min(tables.K3[0.2])):
        sheet.stop(
            "Модуль сцепления дан для бетона от М200 при обжатии не выше 0,8 передаточной прочности. "
            "Уменьшите обжатие или примите более прочный бетон."
        )
    k3 = sheet.record(K3, read({at: read(row, mark) for at, row in tables.K3.items()}, level))
    squeeze = f"при уровне обжатия {number(level, 3)}" if level else "без обжатия"
    lead = f"Для бетона {grade.name} {squeeze} {sheet.show(k3)}, и модуль взаимного смещения арматуры и бетона равен"
    return sheet.step(SLIP_MODULUS, k3 * Eb, lead, NIISK.at("п. 4.7, табл. 2"))


@dataclass(frozen=True)
class Bond:
    perimeter: Value
    outer_row: Value | None
    eta: Value
    G: Value


@dataclass(frozen=True)
class Opening:
    """A crack under one moment. `slip` is the force on a unit of the bars' perimeter that opens it."""

    bond: Bond
    k1: Value | None
    slip: Expr

    def width(self, duration: Value, more_slip: Expr | None = None) -> Expr:
        """(4.4), (4.9) and (4.14)."""
        factor = 3.4 * duration * self.bond.eta
        return (factor * self.k1 if self.k1 else factor) * (self.slip + more_slip) / self.bond.G


def opening(sheet: Sheet, face: Face, bond: Bond, moment: Value, x: Value) -> Opening:
    """`moment` is about the kern point."""
    assert face.As is not None
    flange, h0 = face.shape.flange, face.h0
    k1 = sheet.step(K1, 1 + bond.outer_row / (h0 - x), ref=REFERENCE) if bond.outer_row else None
    if flange and x > flange.thickness:
        cut, below = flange.width - face.shape.b, x - flange.thickness
        resultant = (flange.width * x**3 - cut * below**3) / (flange.width * x**2 - cut * below**2)
        z = sheet.step(LEVER, h0 - x + 2 * resultant / 3, ref=NIISK.at("формула (4.7)"))
    else:
        z = sheet.step(LEVER, h0 - x / 3)
    area = face.reduced.concrete - face.overhangs
    share = (0.3 * moment + quantity(1100, "кгс/см²") * face.As * z) / moment
    k2 = sheet.step(K2, share * (area / (area + 2.3 * face.n * face.As)) ** 2, ref=NIISK.at("формула (4.6)"))
    return Opening(bond, k1, k2 * moment / (bond.perimeter * z))
