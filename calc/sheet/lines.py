"""The printed line of a step or a comparison. It is true: keyed into a calculator, it gives what it says."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

from .expr import FUNCTIONS, Call, Constant, Expr, InUnit, Power, Product, Quotient, Sum, Value, real_power, signed_sum
from .formula import Row, Sign, Upright, display
from .items import Comparison, Step
from .markup import Notation, Symbol, spell
from .numbers import DIGITS, NBSP, Printed, printed, with_unit
from .units import NO_DIM, PERCENT, System, Unit

_MOST_DIGITS = 16
_AGREEMENT = 5e-4


def figure(value: Value, unit: Unit, digits: int = DIGITS) -> Printed:
    return printed(value.value / unit.factor, digits, 7 if value.exact else 5)


def _operand(leaf: Value | Constant | InUnit, system: System, digits: int) -> Printed:
    if isinstance(leaf, InUnit):
        return figure(leaf.operand, leaf.unit, digits)
    unit = system.coherent(leaf.dim)
    return figure(leaf, unit, digits) if isinstance(leaf, Value) else printed(leaf.value / unit.factor, digits, 7)


def _keyed_in(expr: Expr, system: System, digits: int) -> float:
    if isinstance(expr, Value | Constant | InUnit):
        return _operand(expr, system, digits).value
    if isinstance(expr, Product):
        return _keyed_in(expr.left, system, digits) * _keyed_in(expr.right, system, digits)
    if isinstance(expr, Quotient):
        return _keyed_in(expr.above, system, digits) / _keyed_in(expr.below, system, digits)
    if isinstance(expr, Sum):
        return signed_sum([sign * _keyed_in(term, system, digits) for sign, term in expr.terms])
    if isinstance(expr, Power):
        return real_power(_keyed_in(expr.base, system, digits), expr.exponent)
    assert isinstance(expr, Call)
    return FUNCTIONS[expr.name](*[_keyed_in(argument, system, digits) for argument in expr.arguments])


def _digits_that_give(result: Printed, expr: Expr, system: System) -> int:
    """A difference of near values needs more figures than the usual four."""
    size = abs(result.value)
    slack = max(_AGREEMENT * size, 0.99 * 10 ** (math.floor(math.log10(size)) - DIGITS + 1)) if size else 0.0
    for digits in range(DIGITS, _MOST_DIGITS):
        try:
            if abs(_keyed_in(expr, system, digits) - result.value) <= slack:
                return digits
        except ArithmeticError:
            continue
    return _MOST_DIGITS


def leaves(expr: Expr) -> Iterator[Value | InUnit]:
    """The named operands of an expression, from left to right."""
    children: tuple[Expr, ...] = ()
    if isinstance(expr, Value | InUnit):
        yield expr
    elif isinstance(expr, Product):
        children = (expr.left, expr.right)
    elif isinstance(expr, Quotient):
        children = (expr.above, expr.below)
    elif isinstance(expr, Sum):
        children = tuple(term for _, term in expr.terms)
    elif isinstance(expr, Power):
        children = (expr.base,)
    elif isinstance(expr, Call):
        children = expr.arguments
    for child in children:
        yield from leaves(child)


def stated_units(step: Step) -> str:
    """The remark that an empirical formula needs: «$R_b$ — в МПа»."""
    if step.expr is None:
        return ""
    named = {leaf.operand.term.symbol: leaf.unit.label for leaf in leaves(step.expr) if isinstance(leaf, InUnit)}
    return ", ".join(f"${symbol}$ — в {label}" for symbol, label in named.items())


@dataclass(slots=True)
class Line:
    """symbol = formula = substituted = result = the result in its spoken unit. Parts that add nothing are empty."""

    symbol: Symbol
    formula: Row
    substituted: Row
    result: Printed
    unit: Unit
    spoken: Row

    def row(self, brief: bool = False) -> Row:
        row: Row = [self.symbol]
        working = () if brief and self.formula else self.substituted
        for part in (self.formula, working, _measured(self.result, self.unit), self.spoken):
            if part:
                row += [Sign("="), *part]
        return row


def _measured(amount: Printed, unit: Unit) -> Row:
    return [amount, Upright(with_unit("", unit))] if unit.label else [amount]


def step_line(step: Step, notation: Notation) -> Line:
    value, system, expr = step.value, step.system, step.expr
    symbol = spell(value.term.symbol, notation)
    spoken_unit = system.spoken(value.term.kind)
    keeps_its_unit = value.dim == NO_DIM and spoken_unit.factor == 1
    unit = step.unit or (spoken_unit if keeps_its_unit or expr is None else system.coherent(value.dim))
    result = figure(value, unit)
    spoken = _measured(figure(value, spoken_unit), spoken_unit) if spoken_unit.label != unit.label else []
    if step.unit and value.dim != NO_DIM:
        # An empirical result is also given as later lines will substitute it.
        coherent = system.coherent(value.dim)
        spoken = _measured(figure(value, coherent), coherent) if coherent.factor != unit.factor else []
    if expr is None:
        return Line(symbol, [], [], result, unit, spoken)

    def named(leaf: Value | Constant | InUnit) -> Symbol | Printed:
        if isinstance(leaf, Constant):
            return _operand(leaf, system, DIGITS)
        return spell((leaf if isinstance(leaf, Value) else leaf.operand).term.symbol, notation)

    digits = _digits_that_give(result, expr, system)
    formula = display(expr, named) if next(leaves(expr), None) is not None else []
    substituted = display(expr, lambda leaf: _operand(leaf, system, digits))
    return Line(symbol, formula, [] if isinstance(expr, Value | Constant) else substituted, result, unit, spoken)


def _compared(comparison: Comparison, system: System) -> tuple[Unit, list[tuple[str, Printed]]]:
    """Both sides in one unit, with enough figures for the printed sign to be the true one."""
    sides = (comparison.left, comparison.right)
    term = next(side.term for side in sides if isinstance(side, Value))
    in_percent = any(isinstance(side, Value) and side.term.kind is PERCENT for side in sides)
    unit = system.spoken(PERCENT if in_percent else term.kind)
    values = [side if isinstance(side, Value) else Value(term, side.value, exact=True) for side in sides]
    for digits in range(DIGITS, _MOST_DIGITS):
        left, right = (figure(value, unit, digits) for value in values)
        if (left.value >= right.value if comparison.at_least else left.value <= right.value) == comparison.holds:
            break
    symbols = [side.term.symbol if isinstance(side, Value) else "" for side in sides]
    return unit, list(zip(symbols, (left, right), strict=True))


def comparison_row(comparison: Comparison, system: System, notation: Notation) -> Row:
    unit, sides = _compared(comparison, system)
    rows: list[Row] = [
        [spell(symbol, notation), Sign("="), *_measured(amount, unit)] if symbol else _measured(amount, unit)
        for symbol, amount in sides
    ]
    return [*rows[0], Sign(comparison.sign), *rows[1]]


def comparison_text(comparison: Comparison, system: System) -> str:
    """The same inside a sentence."""
    unit, sides = _compared(comparison, system)
    left, right = ((f"${symbol}${NBSP}={NBSP}" if symbol else "") + with_unit(amount, unit) for symbol, amount in sides)
    return f"{left}{NBSP}{comparison.sign} {right}"
