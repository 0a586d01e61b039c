"""An elastic section whose concrete carries no tension, in bending with or without a prestressing force."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from calc.sheet import Expr, Sheet, Term, Value, sqrt, total
from calc.sheet.units import AREA, FORCE, INERTIA, LENGTH, MOMENT, SECTION_MODULUS

from .roots import boundary
from .section import Shape

M_S = Term("M_s", "M_s", MOMENT, "момент всех сил относительно центра тяжести растянутой арматуры")
X_CRACKED = Term("x", "x", LENGTH, "высота сжатой зоны в сечении с трещиной")
I_CRACKED = Term("I_crc", "I_crc", INERTIA, "момент инерции сечения с трещиной относительно нейтральной оси")
S_CRACKED = Term("S_crc", "S_crc", SECTION_MODULUS, "статический момент сечения с трещиной относительно той же оси")
M_X = Term("M_x", "M_x", MOMENT, "момент всех сил относительно нейтральной оси")
_A_1 = Term("A_1", "A_1", AREA, "приведённая площадь арматуры и свесов")
_S_1 = Term("S_1", "S_1", SECTION_MODULUS, "её статический момент относительно сжатой грани")
_P_INNER = Term("P_inner", "N", FORCE, "равнодействующая внутренних усилий")
_Amount = TypeVar("_Amount", Expr, float)


def _number(value: Value) -> float:
    return value.value


@dataclass(frozen=True)
class Reinforced:
    """All the tension steel as one area, and likewise the top steel. `P` acts `e_sp` above the tension steel."""

    shape: Shape
    a: Value
    h0: Value
    As: Value
    Es: Value
    top: tuple[Value, Value] | None
    """Its area and its distance from the compressed face."""
    P: Value | None
    e_sp: Value | None

    def moment_about_steel(self, sheet: Sheet, M: Value) -> Value:
        return sheet.step(M_S, M + self.P * self.e_sp) if self.P and self.e_sp else M


@dataclass(frozen=True)
class Cracked:
    """`M` is about the neutral axis, so that stresses are M·y/I."""

    x: Value
    I: Value
    M: Value


@dataclass(frozen=True)
class _Elastic:
    section: Reinforced
    alpha_top: Value
    alpha: Value

    def moment_of_area(self, x: _Amount, power: int, of: Callable[[Value], _Amount]) -> _Amount:
        """About the neutral axis: the static moment for power 1, with compression positive, or the inertia for 2.

        `of` keeps values as they are for the sheet, or strips them to numbers, which is far quicker to iterate on.
        """
        section, shape = self.section, self.section.shape
        flange, bottom, b = shape.flange, shape.tension_flange, of(shape.b)

        def block(width: _Amount, depth: _Amount) -> _Amount:
            return width * depth ** (power + 1) / (power + 1)

        def lumped(alpha: Value, area: Value, arm: _Amount) -> _Amount:
            return of(alpha) * of(area) * (arm if power == 1 else arm**2)

        moment = block(of(flange.width) if flange else b, x)
        if flange and x > of(flange.thickness):
            moment = moment - block(of(flange.width) - b, x - of(flange.thickness))
        if bottom and x > of(shape.h) - of(bottom.thickness):
            moment = moment + block(of(bottom.width) - b, x - of(shape.h) + of(bottom.thickness))
        if section.top:
            moment = moment + lumped(self.alpha_top, section.top[0], x - of(section.top[1]))
        steel = lumped(self.alpha, section.As, of(section.h0) - x)
        return moment - steel if power == 1 else moment + steel

    def formula(self, x: Expr, power: int) -> Expr:
        return self.moment_of_area(x, power, lambda value: value)

    def depth(self, M_s: float) -> float:
        """It is never below the tension steel: a crack that has closed is taken to end there."""
        h0, P = self.section.h0.value, self.section.P.value if self.section.P else 0.0

        def too_shallow(x: float) -> bool:
            S = self.moment_of_area(x, 1, _number)
            if S <= 0 or not P:
                return S <= 0
            return P * self.moment_of_area(x, 2, _number) > (M_s - P * (h0 - x)) * S

        return h0 if too_shallow(h0) else boundary(too_shallow, 0.0, h0)

    def depth_in_pure_bending(self, sheet: Sheet, in_web: bool) -> Value:
        section, b, flange = self.section, self.section.shape.b, self.section.shape.flange
        parts: list[tuple[Expr, Expr]] = [(self.alpha * section.As, section.h0)]
        if section.top:
            parts.append((self.alpha_top * section.top[0], section.top[1]))
        if flange and in_web:
            parts.append(((flange.width - b) * flange.thickness, 0.5 * flange.thickness))
        elif flange:
            b = flange.width
        lead = "Приведённая площадь арматуры" + " и свесов полки" * in_web
        A = sheet.step(_A_1, total(*(area for area, _ in parts)), lead)
        S = sheet.step(_S_1, total(*(area * depth for area, depth in parts)))
        lead = "Из равенства статических моментов сжатой и растянутой частей находим высоту сжатой зоны"
        lead += (" (её граница проходит в ребре)" if in_web else " (она лежит в пределах полки)") if flange else ""
        return sheet.step(X_CRACKED, (sqrt(A**2 + 2 * b * S) - A) / b, lead)


def cracked_section(sheet: Sheet, section: Reinforced, M: Value, alpha_top: Value, alpha: Value) -> Cracked:
    """`alpha` turns the tension steel into concrete, and `alpha_top` the top steel."""
    elastic, shape, P = _Elastic(section, alpha_top, alpha), section.shape, section.P
    M_s = section.moment_about_steel(sheet, M)
    depth = elastic.depth(M_s.value)
    in_bottom_flange = shape.tension_flange is not None and shape.h - shape.tension_flange.thickness < depth
    closed = depth == section.h0.value
    if closed:
        x = sheet.adopt(X_CRACKED, depth, "Сечение сжато до уровня арматуры, и трещина закрыта; в запас принимаем")
    elif P or in_bottom_flange:
        x = sheet.adopt(X_CRACKED, depth, "Из условий равновесия последовательными приближениями находим")
    else:
        x = elastic.depth_in_pure_bending(sheet, shape.flange is not None and shape.flange.thickness < depth)
    I = sheet.step(I_CRACKED, elastic.formula(x, 2))
    if P is None:
        return Cracked(x, I, M)
    M_x = sheet.step(M_X, M_s - P * (section.h0 - x))
    if not closed:
        S = sheet.step(S_CRACKED, elastic.formula(x, 1))
        sheet.step(
            _P_INNER, M_x * S / I, "Проверяем высоту $x$: равнодействующая внутренних усилий должна равняться $P$"
        )
    return Cracked(x, I, M_x)
