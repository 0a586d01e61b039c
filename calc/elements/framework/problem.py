"""A problem is a calculator, a norm and typed inputs. Solving it gives a calculation."""

from __future__ import annotations

import logging
from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property

from calc.norms import all_norms
from calc.norms.materials import TABLE_VALUES
from calc.norms.norm import Norm
from calc.sheet import Sheet, Stopped, literal
from calc.sheet.markup import plain
from calc.sheet.report import Remedy, Report
from calc.sheet.sheet import Substitute
from calc.sheet.units import SYSTEMS

from .calculator import Calculator
from .comparison import Rival, add_comparison
from .fields import Select
from .inputs import Inputs, Refused, parse_inputs
from .norm_change import carry_inputs
from .registry import find, norms_of

logger = logging.getLogger(__name__)

UNITS = "units"
COMPARE = "compare"
SETTINGS = (UNITS, COMPARE)
"""Inputs that every calculator takes, and that change no result."""
NO_RESULT = "При этих данных расчёт не имеет решения. Проверьте числа и их единицы."


@cache
def settings_fields(norm: Norm) -> dict[str, Select]:
    systems = {name: system.title for name, system in SYSTEMS.items()}
    return {
        UNITS: Select(UNITS, "Единицы в формулах", systems, default=norm.system.name, stated=False),
        COMPARE: Select(COMPARE, "Сравнить нормы", {"no": "нет", "yes": "да"}, stated=False),
    }


@dataclass(frozen=True)
class Problem:
    calculator: Calculator
    norm: Norm
    typed: Mapping[str, str]

    @staticmethod
    def named(calculator: str, norm: str, typed: Mapping[str, str]) -> Problem:
        return Problem(*find(calculator, norm), typed)

    @staticmethod
    def example(calculator: Calculator, norm: Norm) -> Problem:
        source = all_norms()[calculator.example_norm]
        typed = {}
        for key, text in calculator.example.items():
            if each := calculator.field_of(key, norm):
                typed[key] = each.carry(text, source, norm)
        typed |= calculator.examples.get(norm.name, {})
        shown = {key: each.shown(text, norm) for key, text in typed.items() if (each := calculator.field_of(key, norm))}
        return Problem(calculator, norm, shown)

    def knows(self, key: str) -> bool:
        return key in SETTINGS or self.calculator.field_of(key, self.norm) is not None

    def changed(self, changes: Mapping[str, str]) -> Problem:
        return replace(self, typed={**self.typed, **changes})

    def under(self, norm_name: str) -> tuple[Problem, list[str]]:
        """The same problem under another norm, and sentences on what had to change."""
        after = find(self.calculator.name, norm_name)
        typed, remarks = carry_inputs(self.typed, (self.calculator, self.norm), after, Problem.example(*after).typed)
        settings = settings_fields(self.norm)
        typed |= {key: text for key, text in self.typed.items() if key in settings and text != settings[key].default}
        return Problem(*after, typed), remarks

    def _rival(self, norm: Norm) -> Rival:
        problem, remarks = self.changed({COMPARE: ""}).under(norm.name)
        try:
            return Rival(norm, problem.solve().sheet, remarks)
        except Refused as refusal:
            return Rival(norm, None, [literal(message) for message in refusal.errors.values()])

    def solve(self, substitute: Substitute | None = None, hasty: bool = False) -> Calculation:
        """Raises `Refused` for impossible input. A failed check is a verdict, not an error."""
        try:
            return self._solve(substitute, hasty)
        except Refused as refusal:
            raise Refused({key: plain(text, self.norm.notation) for key, text in refusal.errors.items()}) from None

    def _solve(self, substitute: Substitute | None, hasty: bool) -> Calculation:
        calculator, norm = self.calculator, self.norm
        unknown = [key for key, text in self.typed.items() if text.strip() and not self.knows(key)]
        # One set of materials may be sent to many calculators, each of which needs only some of its values.
        idle = [key for key in unknown if key in TABLE_VALUES or key == "gamma_b"]
        errors = {key: "В этом расчёте нет такой величины." for key in unknown if key not in idle}
        try:
            parsed = parse_inputs(
                [*calculator.fields(norm).values(), *settings_fields(norm).values()], self.typed, norm
            )
        except Refused as refusal:
            raise Refused(errors | refusal.errors) from None
        if errors:
            raise Refused(errors)

        sheet = Sheet(SYSTEMS[parsed.values[UNITS]], norm.notation, substitute)
        sheet.hasty = hasty
        for caution in parsed.cautions + [f"Величина {key} в этом расчёте не используется." for key in idle]:
            sheet.warn(caution)
        inputs = Inputs(parsed, norm, sheet)
        try:
            calculator.run(sheet, inputs)
        except Stopped:
            pass
        except ArithmeticError:
            # A calculator should foresee this and say what to change; the tests hold it to that.
            if substitute is None:
                logger.exception("%s has no verdict for %r", calculator.name, self.typed)
            sheet.fail(NO_RESULT)
        others = [other for other in norms_of(calculator.name) if other is not norm]
        if parsed.values[COMPARE] == "yes" and others:
            add_comparison(sheet, calculator, norm, [self._rival(other) for other in others])
        return Calculation(self, sheet, inputs)


@dataclass(frozen=True)
class Calculation:
    problem: Problem
    sheet: Sheet
    inputs: Inputs

    @cached_property
    def report(self) -> Report:
        calculator = self.problem.calculator
        remedies = () if self.sheet.ok else self._remedies()
        source = self.problem.norm.source
        return Report(calculator.title, calculator.task, source, self.inputs.givens(), self.sheet, remedies)

    def _remedies(self) -> list[Remedy]:
        """Advice is tried before it is given: the least change of each kind that makes every check hold."""
        changes = self.problem.calculator.remedies
        found = (self._least_that_mends(list(change(self.inputs))) for change in changes)
        return [remedy for remedy in found if remedy is not None]

    def _least_that_mends(self, candidates: list[Remedy]) -> Remedy | None:
        """Each try is a whole calculation, so it strides ahead and then bisects."""
        failed = -1
        for index in sorted({0, 2, 5, len(candidates) - 1}):
            if 0 <= index < len(candidates) and self._mends(candidates[index]):
                return candidates[bisect_left(candidates, True, failed + 1, index, key=self._mends)]
            failed = index
        return None

    def _mends(self, remedy: Remedy) -> bool:
        try:
            return self.problem.changed({remedy.field: remedy.typed, COMPARE: ""}).solve(hasty=True).sheet.ok
        except Refused:
            return False
