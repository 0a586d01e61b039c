"""Expressions over named quantities. Each node knows its value and its dimension when it is built."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from .units import NO_DIM, RATIO, UNITS, Dim, DimensionError, Kind, Unit


@dataclass(frozen=True)
class Term:
    """A named quantity. `symbol` is markup (`A'_s`, `R_b,ser`, `A_s^треб`) that a norm may respell."""

    name: str
    symbol: str
    kind: Kind = RATIO
    meaning: str = ""
    why: str = ""

    def called(self, name: str, symbol: str = "", meaning: str = "") -> Term:
        return replace(self, name=name, symbol=symbol or self.symbol, meaning=meaning or self.meaning)


class Expr:
    """Adding or subtracting None leaves an expression as it is, so that one formula serves with and without a term."""

    __slots__ = ("dim", "value")
    value: float
    dim: Dim

    def __add__(self, other: Operand | None) -> Expr:
        return self if other is None else Sum.of(self, 1, lift(other))

    def __radd__(self, other: float | None) -> Expr:
        return self if other is None else Sum.of(lift(other), 1, self)

    def __sub__(self, other: Operand | None) -> Expr:
        return self if other is None else Sum.of(self, -1, lift(other))

    def __rsub__(self, other: float) -> Expr:
        return Sum.of(lift(other), -1, self)

    def __neg__(self) -> Expr:
        return Sum(((-1, self),))

    def __mul__(self, other: Operand) -> Expr:
        return Product(self, lift(other))

    def __rmul__(self, other: float) -> Expr:
        return Product(lift(other), self)

    def __truediv__(self, other: Operand) -> Expr:
        return Quotient(self, lift(other))

    def __rtruediv__(self, other: float) -> Expr:
        return Quotient(lift(other), self)

    def __pow__(self, exponent: float) -> Expr:
        return Power(self, exponent)

    def __abs__(self) -> Expr:
        return Call("abs", (self,), self.dim)

    def __lt__(self, other: Operand) -> bool:
        return self.value < self._comparable(other)

    def __le__(self, other: Operand) -> bool:
        return self.value <= self._comparable(other)

    def __gt__(self, other: Operand) -> bool:
        return self.value > self._comparable(other)

    def __ge__(self, other: Operand) -> bool:
        return self.value >= self._comparable(other)

    def _comparable(self, other: Operand) -> float:
        if not isinstance(other, Expr):
            return other
        common_dim((self, other))
        return other.value


Operand = Expr | float


class Constant(Expr):
    """A number of the formula itself. One with a dimension is printed in the note's units."""

    __slots__ = ()

    def __init__(self, value: float, dim: Dim = NO_DIM) -> None:
        self.value, self.dim = value, dim


class Value(Expr):
    """A term with its number. An `exact` one was given, and is printed with all its digits."""

    __slots__ = ("exact", "term")

    def __init__(self, term: Term, value: float, exact: bool = False) -> None:
        self.term, self.value, self.dim, self.exact = term, value, term.kind.dim, exact

    def __repr__(self) -> str:
        return f"Value({self.term.name}={self.value!r})"


class InUnit(Expr):
    """The bare number of a value in a stated unit, for an empirical formula."""

    __slots__ = ("operand", "unit")

    def __init__(self, operand: Value, unit: Unit) -> None:
        if operand.dim != unit.dim:
            raise DimensionError(f"{operand.term.name} is not measured in {unit.label}")
        self.operand, self.unit, self.value, self.dim = operand, unit, operand.value / unit.factor, NO_DIM


class Sum(Expr):
    __slots__ = ("terms",)

    def __init__(self, terms: tuple[tuple[int, Expr], ...]) -> None:
        self.terms = terms
        self.dim = common_dim(tuple([term for _, term in terms]))
        self.value = signed_sum([sign * term.value for sign, term in terms])

    @staticmethod
    def of(left: Expr, sign: int, right: Expr) -> Sum:
        head = left.terms if isinstance(left, Sum) else ((1, left),)
        tail = right.terms if isinstance(right, Sum) and sign > 0 else ((sign, right),)
        return Sum(head + tail)


class Product(Expr):
    __slots__ = ("left", "right")

    def __init__(self, left: Expr, right: Expr) -> None:
        self.left, self.right, self.value = left, right, left.value * right.value
        self.dim = Dim(left.dim[0] + right.dim[0], left.dim[1] + right.dim[1])


class Quotient(Expr):
    __slots__ = ("above", "below")

    def __init__(self, above: Expr, below: Expr) -> None:
        self.above, self.below, self.value = above, below, above.value / below.value
        self.dim = Dim(above.dim[0] - below.dim[0], above.dim[1] - below.dim[1])


class Power(Expr):
    __slots__ = ("base", "exponent")

    def __init__(self, base: Expr, exponent: float) -> None:
        self.base, self.exponent, self.value = base, exponent, real_power(base.value, exponent)
        self.dim = Dim(round(base.dim[0] * exponent, 9), round(base.dim[1] * exponent, 9))


class Call(Expr):
    __slots__ = ("arguments", "name")

    def __init__(self, name: str, arguments: tuple[Expr, ...], dim: Dim) -> None:
        self.name, self.arguments, self.dim = name, arguments, dim
        self.value = FUNCTIONS[name](*[argument.value for argument in arguments])


def signed_sum(parts: list[float]) -> float:
    """A sum in which what cancels is exactly zero, not the dust of rounding."""
    total = math.fsum(parts)
    return 0.0 if abs(total) <= 1e-13 * max(map(abs, parts)) else total


def real_power(base: float, exponent: float) -> float:
    if base < 0 and exponent != int(exponent):
        raise ArithmeticError("a root of a negative number")
    return math.pow(base, exponent) if base or exponent > 0 else 1 / base


def _logarithm(value: float) -> float:
    if value <= 0:
        raise ArithmeticError("a logarithm of a number that is not positive")
    return math.log(value)


FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "exp": math.exp,
    "log": _logarithm,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "pi": lambda: math.pi,
}
PI = Call("pi", (), NO_DIM)


def lift(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Constant(operand)


def common_dim(operands: tuple[Expr, ...]) -> Dim:
    """The dimension that the operands share. A literal zero goes with any."""
    dim: Dim | None = None
    for operand in operands:
        if operand.dim != dim and (operand.value or type(operand) is not Constant):
            if dim is not None:
                raise DimensionError(f"{dim} against {operand.dim}")
            dim = operand.dim
    return dim or NO_DIM


def quantity(amount: float, unit: str) -> Constant:
    """A constant with a dimension: `quantity(400, "МПа")`."""
    return Constant(amount * UNITS[unit].factor, UNITS[unit].dim)


def mm(amount: float) -> Constant:
    return quantity(amount, "мм")


def mpa(amount: float) -> Constant:
    return quantity(amount, "МПа")


def in_unit(value: Value, unit: str) -> Expr:
    return InUnit(value, UNITS[unit])


def total(*terms: Expr | None) -> Expr:
    """The sum of the terms that are present."""
    first, *rest = [term for term in terms if term is not None]
    return sum(rest, first)


def sqrt(operand: Operand) -> Expr:
    return Power(lift(operand), 0.5)


def cbrt(operand: Operand) -> Expr:
    return Power(lift(operand), 1 / 3)


def least(*operands: Operand) -> Expr:
    return _extreme("min", operands)


def greatest(*operands: Operand) -> Expr:
    return _extreme("max", operands)


def _extreme(name: str, operands: tuple[Operand, ...]) -> Expr:
    arguments = tuple(map(lift, operands))
    return arguments[0] if len(arguments) == 1 else Call(name, arguments, common_dim(arguments))


def _of_pure_number(name: str) -> Callable[[Operand], Expr]:
    def function(operand: Operand) -> Expr:
        argument = lift(operand)
        if argument.dim != NO_DIM:
            raise DimensionError(f"{name} of {argument.dim}")
        return Call(name, (argument,), NO_DIM)

    return function


exp = _of_pure_number("exp")
ln = _of_pure_number("log")
# Angles are in degrees, as on a drawing.
sin = _of_pure_number("sin")
cos = _of_pure_number("cos")
tan = _of_pure_number("tan")
