"""A design contour around a column, closed or open to one or two free edges: its perimeter and its section moduli."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from calc.sheet import Expr, Ref, Sheet, Term, Value, least
from calc.sheet.units import AREA, LENGTH, SECTION_MODULUS

from .slab import U_M

SIDE_X = Term("L_x", "L_x", LENGTH, "размер контура вдоль оси x")
SIDE_Y = Term("L_y", "L_y", LENGTH, "размер контура вдоль оси y")
U = replace(U_M, symbol="u", meaning="периметр расчётного контура")
_WHY_E0 = "Центр тяжести незамкнутого контура не лежит на оси колонны, поэтому сама сила создаёт момент."
AXES = ("x", "y")


@dataclass(frozen=True)
class Opening:
    """Of a contour towards the free edge that lies across one axis."""

    centroid: Value
    """From the edge."""
    e0: Value
    """Positive where the centroid lies inwards of the column's axis."""


@dataclass(frozen=True)
class Contour:
    L_x: Value
    L_y: Value
    u: Value
    openings: Mapping[str, Opening]

    def modulus(self, sheet: Sheet, axis: str) -> Value:
        along, across = (self.L_x, self.L_y) if axis == "x" else (self.L_y, self.L_x)
        direction = f"контура в направлении оси\u00a0{axis}"
        W_b = Term(f"W_b{axis}", f"W_b{axis}", AREA, f"момент сопротивления {direction}")
        if axis not in self.openings:
            return sheet.step(W_b, along * (along / (6 if self.openings else 3) + across))
        if len(self.openings) == 2:
            formula = along**3 * (along + 4 * across) / (12 * self.u)
        else:
            formula = along**3 / 3 * (2 * (along + across) ** 2 + along * across) / self.u**2
        inertia = sheet.step(Term(f"I_b{axis}", f"I_b{axis}", SECTION_MODULUS, f"момент инерции {direction}"), formula)
        lead = "Из двух моментов сопротивления берём меньший — для точек контура у края плиты"
        return sheet.step(W_b, inertia / self.openings[axis].centroid, lead)


def ways_to_open(edges: Mapping[str, float], reach: float) -> list[tuple[str, ...]]:
    """The axes along which each possible contour runs out to an edge, the most open first."""
    ways = [way for count in range(len(edges), -1, -1) for way in combinations(edges, count)]
    return [way for way in ways if all(gap >= reach for axis, gap in edges.items() if axis not in way)]


@dataclass(frozen=True)
class Column:
    c1: Value
    c2: Value
    h0: Value
    edges: Mapping[str, Value]
    """From its faces to the slab's free edges, by the axis along which each is measured."""

    def reach(self, zone: Value | None) -> Expr:
        """From the column's face to a contour, which lies beyond the `zone` of transverse steel if one is given."""
        return zone + self.h0 / 2 if zone else self.h0 / 2

    def side(self, axis: str) -> Value:
        return self.c1 if axis == "x" else self.c2

    def base(self, axis: str) -> Expr:
        """A side of the pyramid's larger base."""
        edge = self.edges.get(axis)
        return self.side(axis) + (self.h0 + least(edge, self.h0) if edge else 2 * self.h0)

    def _size(self, axis: str, zone: Value | None, way: Sequence[str]) -> Expr:
        if axis in way:
            return self.edges[axis] + self.side(axis) + self.reach(zone)
        return self.side(axis) + (2 * zone if zone else None) + self.h0

    def contour(self, sheet: Sheet, zone: Value | None, way: Sequence[str], ref: Ref) -> Contour:
        """`way` is one of `ways_to_open`."""
        L_x = sheet.step(SIDE_X, self._size("x", zone, way), _lead("Незамкнутый" if way else "Замкнутый", zone), ref)
        L_y = sheet.step(SIDE_Y, self._size("y", zone, way), "")
        if not way:
            return Contour(L_x, L_y, sheet.step(U, 2 * (L_x + L_y)), {})
        corner = len(way) == 2
        u = sheet.step(U, L_x + L_y if corner else 2 * L_x + L_y if "x" in way else L_x + 2 * L_y)
        openings = {}
        for axis in way:
            along, across = (L_x, L_y) if axis == "x" else (L_y, L_x)
            where, mark = (f" вдоль оси\u00a0{axis}", axis) if corner or axis == "y" else ("", "")
            term = Term(f"{axis}_c", f"{axis}_c", LENGTH, f"расстояние от края плиты до центра тяжести контура{where}")
            centroid = sheet.step(term, along * ((along / 2 if corner else along) + across) / u)
            meaning = f"эксцентриситет силы относительно центра тяжести контура{where}"
            term = Term("e0" if axis == "x" else "e0_y", f"e_0{mark}", LENGTH, meaning, _WHY_E0)
            openings[axis] = Opening(centroid, sheet.step(term, centroid - self.edges[axis] - self.side(axis) / 2))
        return Contour(L_x, L_y, u, openings)


def _lead(kind: str, zone: Value | None) -> str:
    source = "последнего ряда поперечной арматуры" if zone else "граней колонны"
    return f"{kind} контур проходит на расстоянии $h_0$/2 от {source}; его размеры"
