"""An uncracked section with its steel replaced by concrete: area, centroid, moment of inertia and moduli."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calc.sheet import Expr, Ref, Sheet, Term, Value, total
from calc.sheet.units import AREA, INERTIA, LENGTH, RATIO, SECTION_MODULUS

from .section import Shape

ALPHA = Term(
    "alpha",
    "α",
    RATIO,
    "коэффициент приведения арматуры к бетону",
    "При равных деформациях напряжение в стали во столько раз больше, чем в бетоне.",
)
A_CONCRETE = Term("A", "A", AREA, "площадь сечения бетона")
A_RED = Term(
    "A_red",
    "A_red",
    AREA,
    "площадь приведённого сечения",
    "До появления трещин сталь и бетон деформируются вместе, поэтому сталь заменяют равноценной площадью бетона.",
)
S_RED = Term("S_red", "S_red", SECTION_MODULUS, "статический момент приведённого сечения относительно нижней грани")
Y0 = Term("y0", "y_0", LENGTH, "расстояние от нижней грани до центра тяжести приведённого сечения")
I_RED = Term("I_red", "I_red", INERTIA, "момент инерции приведённого сечения относительно его центра тяжести")
W_RED = Term("W_red", "W_red", SECTION_MODULUS, "момент сопротивления приведённого сечения для нижней грани")
W_RED_TOP = Term("W_red_top", "W'_red", SECTION_MODULUS, "момент сопротивления приведённого сечения для верхней грани")


@dataclass(frozen=True)
class SteelLayer:
    """Steel at a distance `a` from the bottom face, or from the top one. `alpha` is Es/Eb."""

    alpha: Value
    area: Value
    a: Value
    top: bool = False

    def level(self, h: Value) -> Expr:
        return h - self.a if self.top else self.a


@dataclass(frozen=True)
class Reduced:
    """`y0` is measured from the bottom face; `concrete` is the area without steel."""

    shape: Shape
    concrete: Value
    A: Value
    S: Value
    y0: Value
    I: Value

    def bottom_modulus(self, sheet: Sheet) -> Value:
        return sheet.step(W_RED, self.I / self.y0)

    def top_modulus(self, sheet: Sheet) -> Value:
        return sheet.step(W_RED_TOP, self.I / (self.shape.h - self.y0))


def _rectangles(shape: Shape) -> list[tuple[Expr, Value, Expr]]:
    """(width, height, level of the centre) of the web over the whole depth, and of each flange's overhangs."""
    b, h, top, bottom = shape.b, shape.h, shape.flange, shape.tension_flange
    parts: list[tuple[Expr, Value, Expr]] = [(b, h, 0.5 * h)]
    if top:
        parts.append((top.width - b, top.thickness, h - 0.5 * top.thickness))
    if bottom:
        parts.append((bottom.width - b, bottom.thickness, 0.5 * bottom.thickness))
    return parts


def reduced_section(sheet: Sheet, shape: Shape, layers: Sequence[SteelLayer], ref: Ref | None = None) -> Reduced:
    """The concrete that the steel displaces is not deducted."""
    h, parts = shape.h, _rectangles(shape)
    concrete = sheet.step(A_CONCRETE, total(*(width * height for width, height, _ in parts)))
    A = sheet.step(A_RED, total(concrete, *(layer.alpha * layer.area for layer in layers)), ref=ref)
    moments = [width * height * level for width, height, level in parts]
    S = sheet.step(S_RED, total(*moments, *(layer.alpha * layer.area * layer.level(h) for layer in layers)))
    y0 = sheet.step(Y0, S / A)
    inertias = []
    for width, height, level in parts:
        inertias += [width * height**3 / 12, width * height * (level - y0) ** 2]
    for layer in layers:
        inertias.append(layer.alpha * layer.area * (layer.level(h) - y0 if layer.top else y0 - layer.a) ** 2)
    return Reduced(shape, concrete, A, S, y0, sheet.step(I_RED, total(*inertias)))
