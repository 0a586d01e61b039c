"""The sheet: a calculation as plain data, filled in the order in which a person would write it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from typing import NoReturn, TypeVar

from . import items
from .expr import Constant, Expr, Term, Value, common_dim, lift
from .items import Check, Comparison, Item, Ref, Step
from .lines import figure
from .markup import Notation, capitalised
from .numbers import NBSP, typed, with_unit
from .units import N_MM, NO_DIM, UNITS, DimensionError, System

Substitute = Callable[[str, Value], float]
"""Given a name and the value that the sheet found for it, returns the number that later steps go on with."""

Side = Value | Constant | float
_Item = TypeVar("_Item", bound=Item)


class Stopped(Exception):
    """The calculation has ended in a verdict. The steps so far stay on the sheet."""


class Sheet:
    def __init__(self, system: System = N_MM, notation: Notation | None = None, substitute: Substitute | None = None):
        self.system = system
        self.notation: Notation = notation or {}
        self.items: list[Item] = []
        self.values: dict[str, Value] = {}
        self.answers: list[str] = []
        self.conclusions: list[str] = []
        self._substitute = substitute
        self._prefix = self._suffix = ""
        self.hasty = False
        """Only the verdict is wanted, so the first failed check ends the calculation."""
        self._step_system = system

    # Values

    def given(self, term: Term, value: float) -> Value:
        """An input or a table value. It has no line of its own: a sentence or «Дано» states it."""
        return self._pass_on(self._keep(term, Value(term, value, exact=True)))

    def step(self, term: Term, expr: Expr, lead: str | None = None, ref: Ref | None = None, unit: str = "") -> Value:
        """A line of working. `lead` defaults to the term's meaning; an empty one continues the line before.

        An empirical formula over bare numbers names the `unit` that its result comes out in.
        """
        stated = UNITS[unit] if unit else None
        if (stated.dim if stated and expr.dim == NO_DIM else expr.dim) != term.kind.dim:
            raise DimensionError(f"{term.name} is {term.kind.dim}, its formula gives {expr.dim}")
        name = self._keep(term, Value(term, expr.value * (stated.factor if stated else 1)))
        self.items.append(Step(name, self.values[name], expr, _lead(term, lead), ref, self._step_system, stated))
        return self._pass_on(name)

    def adopt(self, term: Term, value: float, lead: str | None = None, ref: Ref | None = None) -> Value:
        """A line with no formula: a value read from a table, rounded by choice, or found by iteration."""
        name = self._keep(term, Value(term, value))
        self.items.append(Step(name, self.values[name], None, _lead(term, lead), ref, self._step_system))
        return self._pass_on(name)

    def record(self, term: Term, value: float) -> Value:
        """A result with no line of its own: one that a sentence or a table states."""
        return self._pass_on(self._keep(term, Value(term, value)))

    def _keep(self, term: Term, value: Value) -> str:
        if not math.isfinite(value.value):
            raise ArithmeticError(f"{term.name} is not finite")
        name = stem = self._prefix + term.name + self._suffix
        repeat = 1
        while name in self.values:
            repeat += 1
            name = f"{stem}_{repeat}"
        self.values[name] = value
        return name

    def _pass_on(self, name: str) -> Value:
        value = self.values[name]
        return value if self._substitute is None else Value(value.term, self._substitute(name, value), value.exact)

    def scope(self, prefix: str = "", suffix: str = "") -> AbstractContextManager[None]:
        """Names made inside get these affixes too, so that one procedure can be written out twice."""
        return self.unscoped(self._prefix + prefix, suffix + self._suffix)

    @contextmanager
    def unscoped(self, prefix: str = "", suffix: str = "") -> Iterator[None]:
        """Names made inside get these affixes alone."""
        before = self._prefix, self._suffix
        self._prefix, self._suffix = prefix, suffix
        try:
            yield
        finally:
            self._prefix, self._suffix = before

    @contextmanager
    def in_metres(self) -> Iterator[None]:
        """Steps made inside are printed in the units of loads and statics: кН and м, or кгс and м."""
        before, self._step_system = self._step_system, self.system.for_loads
        try:
            yield
        finally:
            self._step_system = before

    def scratch(self) -> Sheet:
        """A sheet to try something on, with the same formulas, and throw away."""
        return Sheet(self.system, self.notation)

    # Verdicts

    def compare(
        self,
        left: Side,
        right: Side,
        lead: str,
        then: str,
        otherwise: str,
        ref: Ref | None = None,
        at_least: bool = False,
    ) -> bool:
        """Pick a branch by left ≤ right, and say in a sentence which one it is."""
        comparison = Comparison(*_sides(left, right), lead, ref, at_least)
        comparison.outcome = then if comparison.holds else otherwise
        self.items.append(comparison)
        return comparison.holds

    def check(
        self,
        name: str,
        title: str,
        left: Side,
        right: Side,
        *,
        lead: str = "",
        ref: Ref | None = None,
        advice: str = "",
        at_least: bool = False,
        detailing: bool = False,
    ) -> bool:
        """A condition of the verdict: left ≤ right, or left ≥ right if `at_least`. `advice` shows if it fails."""
        check = Check(*_sides(left, right), lead or f"Проверяем условие «{title}»", ref, at_least)
        check.name, check.title = self._prefix + name + self._suffix, title
        check.advice, check.detailing = advice, detailing
        check.outcome = "Условие выполняется." if check.holds else f"Условие не выполняется. {advice}".strip()
        self.items.append(check)
        if self.hasty and not check.holds:
            raise Stopped
        return check.holds

    def fail(self, text: str) -> None:
        self.items.append(items.Failure(text))

    def stop(self, text: str) -> NoReturn:
        """Fail, and give no number after it."""
        self.fail(text)
        raise Stopped

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.items.append(items.Caution(text))

    def answer(self, *parts: Value | str) -> None:
        """What the verdict shows first."""
        self.answers += [part if isinstance(part, str) else self.show(part) for part in parts]

    def conclude(self, text: str) -> None:
        """A sentence of «Вывод». The writers add which checks failed."""
        self.conclusions.append(text)

    # Everything else that a reader sees

    def heading(self, text: str, level: int = 1) -> None:
        self.items.append(items.Heading(text, level))

    def say(self, text: str, ref: Ref | None = None) -> None:
        self.items.append(items.Paragraph(text, ref))

    def choose(
        self,
        text: str,
        field: str,
        chosen: str,
        options: Sequence[items.Option] = (),
        accepts: Callable[[str], str] | None = None,
    ) -> None:
        self.items.append(items.Choice(text, field, chosen, options, accepts))

    def table(
        self,
        caption: str,
        head: Sequence[str],
        rows: Sequence[Sequence[str]],
        *,
        mention: str = "Результаты приведены",
        wide: bool = False,
        main: bool = False,
    ) -> None:
        self.items.append(items.Table(caption, head, rows, mention, wide, main))

    def figure(
        self,
        name: str,
        caption: str,
        draw: Callable[[Notation], items.Picture],
        *,
        mention: str = "Расчётная схема показана",
        main: bool = False,
        wide: bool = False,
    ) -> None:
        self.items.append(items.Figure(self._prefix + name + self._suffix, caption, draw, mention, main, wide))

    def link(self, text: str, calculator: str, inputs: Mapping[str, Value | str]) -> None:
        as_typed = {name: value if isinstance(value, str) else self.typed(value) for name, value in inputs.items()}
        self.items.append(items.Link(text, calculator, as_typed))

    # Values inside sentences

    def amount(self, value: Value) -> str:
        """«440 мм»"""
        unit = self.system.spoken(value.term.kind)
        return with_unit(figure(value, unit), unit)

    def show(self, value: Value) -> str:
        """«$h_0$ = 440 мм»"""
        return f"${value.term.symbol}${NBSP}={NBSP}{self.amount(value)}"

    def typed(self, value: Value) -> str:
        """A value as it would be typed into a field, with its unit."""
        unit = self.system.spoken(value.term.kind)
        return f"{typed(value.value / unit.factor)} {unit.label}".strip()

    # Reading a filled sheet

    def of_type(self, kind: type[_Item]) -> list[_Item]:
        return [item for item in self.items if isinstance(item, kind)]

    @property
    def checks(self) -> list[Check]:
        return self.of_type(Check)

    @property
    def warnings(self) -> list[str]:
        return [caution.text for caution in self.of_type(items.Caution)]

    @property
    def failures(self) -> list[str]:
        return [failure.text for failure in self.of_type(items.Failure)]

    @property
    def ok(self) -> bool:
        return not self.failures and all(check.holds for check in self.checks)

    @property
    def utilisation(self) -> float | None:
        known = [check.utilisation for check in self.checks if not check.detailing]
        return max((share for share in known if share is not None), default=None)


def _lead(term: Term, lead: str | None) -> str:
    return capitalised(term.meaning) if lead is None else lead


def _sides(left: Side, right: Side) -> tuple[Value | Constant, Value | Constant]:
    first, second = lift(left), lift(right)
    common_dim((first, second))
    assert isinstance(first, Value | Constant) and isinstance(second, Value | Constant)
    return first, second
