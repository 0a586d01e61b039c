"""Clauses 2.24–2.30: two blocks of a beam, above and below an inclined crack, under M and Q together."""

from __future__ import annotations

from dataclasses import dataclass

from calc.mechanics import terms as t
from calc.mechanics.section import Flange
from calc.sheet import Expr, Sheet, Term, Value, greatest, least, sin, sqrt, tan, total
from calc.sheet.units import FORCE, LENGTH, MOMENT, STRESS

from .tables import NIISK

M_CAPPED = Term("M_capped", "M_расч", MOMENT, "момент, вводимый в формулы для высот сжатой зоны")
X_UPPER = Term("x_upper", "x_в", LENGTH, "высота сжатой зоны верхнего блока, над вершиной трещины")
SIGMA_Y = Term("sigma_y", "σ_y", STRESS, "вертикальное сжатие бетона от нагрузки")
R_SHEAR = Term(
    "R_shear",
    "R_ср",
    STRESS,
    "сопротивление бетона срезу",
    "Вертикальное сжатие под нагрузкой сдерживает срез, и бетон выдерживает большие касательные напряжения.",
)
Q_LOWER = Term("Q_lower", "Q_а.з", FORCE, "поперечная сила в продольной арматуре вместе с силами зацепления")
N_LOWER = Term("N_lower", "N_б.н", FORCE, "продольная сила в бетоне нижнего блока")
BEND_RUN = Term("bend_run", "s_о", LENGTH, "проекция отгиба на ось элемента")
C_FREE = Term("c_free", "c^расч", LENGTH, "проекция наклонной трещины по равновесию нижнего блока")
C = Term("c", "c", LENGTH, "проекция наклонной трещины")
Q_B = Term("Q_b", "Q_b", FORCE, "поперечная сила, воспринимаемая сжатой зоной обоих блоков")
Q_SW = Term("Q_sw", "Q_х", FORCE, "поперечная сила, воспринимаемая поперечной арматурой")
_CLAUSE = NIISK.at("п. 2.25")


@dataclass(frozen=True)
class Beam:
    """`flange` is the part that counts, and `tension` the force of prestress in the steel `As`."""

    b: Value
    h0: Value
    flange: Flange | None
    Rb: Value
    Rbt: Value
    n: Value
    As: Value
    tension: Value | None

    def overhangs(self, depth: Value | None = None) -> Expr | None:
        """Their area, down to a depth."""
        if self.flange is None:
            return None
        thickness = self.flange.thickness
        return (self.flange.width - self.b) * (depth if depth and depth < thickness else thickness)


@dataclass(frozen=True)
class Transverse:
    """Forces on a unit of length: in the stirrups, and in the bent bars along themselves."""

    stirrups: Value | None
    bent: Value | None
    angle: Value | None


def _depths(sheet: Sheet, beam: Beam, M: Value, b: Value, overhangs: Expr | None) -> tuple[Value, Value]:
    R, h0, F, N = beam.Rb, beam.h0, beam.As, beam.tension
    most = 0.8 * R * h0 * (0.4 * b * h0 + overhangs)
    if most < M:
        M = sheet.step(M_CAPPED, most, "Момент больше предельного для этих формул, поэтому вводим в них", _CLAUSE)
    in_steel, in_web = M - (0.8 * N * h0 if N else None), M - (0.8 * R * overhangs * h0 if overhangs else None)
    if in_steel <= 0:
        x = sheet.step(t.X, h0, "Момент не гасит обжатия, поэтому сжата вся рабочая высота")
    else:
        above = 0.64 * beam.n * R**2 * F * b * h0**3 + (M**2 if in_steel is in_web else in_steel * in_web)
        depth = above / (0.64 * R * b * h0 * ((beam.n * R * F - N) * h0 + 1.25 * M))
        x = sheet.step(t.X, depth, "Находим высоту сжатой зоны сечения I–I", NIISK.at("формула (2.85)"))
    return x, sheet.step(X_UPPER, greatest(in_web / (0.4 * R * b * h0) - x, 0), ref=NIISK.at("формула (2.84)"))


def compressed_depths(sheet: Sheet, beam: Beam, M: Value) -> tuple[Value, Value]:
    """Of the whole section, and of the upper block."""
    b, overhangs, flange = beam.b, None, beam.flange
    if flange and _depths(sheet.scratch(), beam, M, flange.width, None)[1] <= flange.thickness:
        sheet.say("Вершина трещины лежит в полке, поэтому высоты сжатой зоны находим для ширины $b'_f$.")
        b = flange.width
    elif flange:
        overhangs = beam.overhangs()
    x, x_upper = _depths(sheet, beam, M, b, overhangs)
    if not x_upper.value:
        sheet.say(
            "При отрицательном $x_в$ рекомендации разрешают не проверять наклонное сечение. В запас прочности "
            "принимаем $x_в$ = 0 и выполняем проверку."
        )
    return x, x_upper


def shear_strength(sheet: Sheet, beam: Beam, x_upper: Value, pressure: Expr) -> Value:
    """`pressure` is the load's own on the web: P/(b·h0) or q/b."""
    sigma_y = sheet.step(SIGMA_Y, pressure * (1 - x_upper / beam.h0), ref=_CLAUSE)
    strength = least(2.5 * beam.Rbt * (1 + 5 * sigma_y / beam.Rb), 0.5 * beam.Rb)
    return sheet.step(R_SHEAR, strength, ref=NIISK.at("формула (2.79)"))


def concrete_shear(sheet: Sheet, beam: Beam, x: Value, x_upper: Value, R_shear: Value) -> Value:
    area = 2 * beam.b * (x - 0.5 * x_upper) + beam.overhangs(x)
    return sheet.step(Q_B, 0.35 * R_shear * area, ref=NIISK.at("формула (2.76)"))


def steel_shear(
    sheet: Sheet, beam: Beam, steel: Transverse, x: Value, x_upper: Value, R_shear: Value, span: Value
) -> tuple[Value, Value]:
    """The force in the steel across the crack, and the crack's projection, which stays within the shear `span`."""
    b, h0, flange = beam.b, beam.h0, beam.flange
    below = None
    if flange and x_upper < flange.thickness:
        below = (flange.width - b) * ((x if x < flange.thickness else flange.thickness) - x_upper)
    Q = sheet.step(Q_LOWER, 0.35 * R_shear * (2 * b * (x - x_upper) + below), ref=NIISK.at("формула (2.82)"))
    N = sheet.step(N_LOWER, beam.Rb * (0.5 * b * (x - x_upper) + below), ref=NIISK.at("формула (2.83)"))
    lift, run = None, None
    if steel.bent and steel.angle:
        lift = steel.bent * sin(steel.angle)
        run = sheet.step(BEND_RUN, (h0 - 0.5 * x_upper) / tan(steel.angle), ref=NIISK.at("формула (2.80)"))
    q = total(steel.stirrups, lift)
    root = sqrt((Q / q) ** 2 + (1.4 * N * h0 + (lift * run**2 if lift and run else None)) / q)
    free = sheet.step(C_FREE, root - Q / q, ref=NIISK.at("формула (2.81)"))
    lead = "Принимаем её в пределах от $h_0$ до 2$h_0$, но не дальше опоры"
    c = sheet.step(C, least(greatest(free, h0), 2 * h0, span), lead, _CLAUSE)
    bent = lift * least(c + run, span) if lift and run else None
    return sheet.step(Q_SW, total(steel.stirrups * c if steel.stirrups else None, bent)), c
