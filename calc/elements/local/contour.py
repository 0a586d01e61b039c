"""A design contour around a column, closed or open to a free edge: its perimeter and its section moduli."""

from __future__ import annotations

from dataclasses import dataclass, replace

from calc.sheet import Expr, Ref, Sheet, Term, Value
from calc.sheet.units import AREA, LENGTH, SECTION_MODULUS

from .slab import U_M

SIDE_X = Term("L_x", "L_x", LENGTH, "размер контура вдоль оси x")
SIDE_Y = Term("L_y", "L_y", LENGTH, "размер контура вдоль оси y")
U = replace(U_M, symbol="u", meaning="периметр расчётного контура")
X_C = Term("x_c", "x_c", LENGTH, "расстояние от края плиты до центра тяжести контура")
E0 = Term(
    "e0",
    "e_0",
    LENGTH,
    "эксцентриситет силы относительно центра тяжести контура",
    "Центр тяжести незамкнутого контура не лежит на оси колонны, поэтому сама сила создаёт момент.",
)
I_X = Term("I_bx", "I_bx", SECTION_MODULUS, "момент инерции контура в направлении оси x")
W_X = Term("W_bx", "W_bx", AREA, "момент сопротивления контура в направлении оси x")
W_Y = Term("W_by", "W_by", AREA, "момент сопротивления контура в направлении оси y")


@dataclass(frozen=True)
class Contour:
    L_x: Value
    L_y: Value
    u: Value
    x_c: Value | None = None
    e0: Value | None = None
    """An open contour has these two. `e0` is positive where its centroid lies inwards of the column's axis."""

    def modulus_x(self, sheet: Sheet) -> Value:
        L_x, L_y = self.L_x, self.L_y
        if self.x_c is None:
            return sheet.step(W_X, L_x * (L_x / 3 + L_y))
        inertia = sheet.step(I_X, L_x**3 / 3 * (2 * (L_x + L_y) ** 2 + L_x * L_y) / self.u**2)
        lead = "Из двух моментов сопротивления берём меньший — для концов контура у края плиты"
        return sheet.step(W_X, inertia / self.x_c, lead)

    def modulus_y(self, sheet: Sheet) -> Value:
        return sheet.step(W_Y, self.L_y * (self.L_y / (3 if self.x_c is None else 6) + self.L_x))


@dataclass(frozen=True)
class Column:
    c1: Value
    c2: Value
    h0: Value
    edge: Value | None
    """From its face to the slab's free edge, which runs along y."""

    def reach(self, zone: Value | None) -> Expr:
        """From the column's face to a contour, which lies beyond the `zone` of transverse steel if one is given."""
        return zone + self.h0 / 2 if zone else self.h0 / 2

    def _around(self, side: Value, zone: Value | None) -> Expr:
        return side + (2 * zone if zone else None) + self.h0

    def closed_contour(self, sheet: Sheet, zone: Value | None, ref: Ref) -> Contour:
        L_x = sheet.step(SIDE_X, self._around(self.c1, zone), _lead("Замкнутый", zone), ref)
        L_y = sheet.step(SIDE_Y, self._around(self.c2, zone), "")
        return Contour(L_x, L_y, sheet.step(U, 2 * (L_x + L_y)))

    def open_contour(self, sheet: Sheet, zone: Value | None, ref: Ref) -> Contour:
        assert self.edge is not None
        L_x = sheet.step(SIDE_X, self.edge + self.c1 + self.reach(zone), _lead("Незамкнутый", zone), ref)
        L_y = sheet.step(SIDE_Y, self._around(self.c2, zone), "")
        u = sheet.step(U, 2 * L_x + L_y)
        x_c = sheet.step(X_C, L_x * (L_x + L_y) / u)
        return Contour(L_x, L_y, u, x_c, sheet.step(E0, x_c - self.edge - self.c1 / 2))


def _lead(kind: str, zone: Value | None) -> str:
    source = "последнего ряда поперечной арматуры" if zone else "граней колонны"
    return f"{kind} контур проходит на расстоянии $h_0$/2 от {source}; его размеры"
