"""Goes through a student's answers in the order of the calculation. A mistake costs once."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import Literal

from calc.mechanics.stress_block import xi_of
from calc.sheet import Sheet, Stopped, Value
from calc.sheet.items import Choice
from calc.sheet.markup import plain
from calc.sheet.parsing import Unreadable, tidy
from calc.sheet.units import AREA

from ..framework import Refused
from ..framework.fields import LONGEST_FIELD
from ..framework.inputs import UNPRINTABLE
from ..framework.problem import Problem
from .mistakes import HINTS, Habit, honest_roundings, known_mistakes
from .questions import read_amount

DEFAULT_TOLERANCE = 0.03
# A mistake is named only on a closer match than a pass needs, or chance would name one for any number.
_NAMING_TOLERANCE = 0.006
_COMMONEST = dict.fromkeys(("gamma_b_omitted", "h_for_h0", "b_for_bf", "eta_omitted", "one_stirrup_leg"), 0.015)
# These change a result beyond recognition, so a near miss is none of them.
_GROSS = ("unit_slip", "one_bar_area")
_LIKELIER_WINS_WITHIN = 0.004
_PLAUSIBLE_RATIO = 4
_MOST_MISTAKES = 3
_CARRIED = "Шаг выполнен верно, но с неточным или ошибочным значением из предыдущих шагов."
_UNEXPLAINED = "Проверьте формулу, подставленные числа и арифметику этого шага."


@dataclass(frozen=True)
class Mark:
    verdict: Literal["right", "carried", "wrong"]
    cause: str = ""
    hint: str = ""


def mark(problem: Problem, answers: Mapping[str, str], tolerance: float = DEFAULT_TOLERANCE) -> dict[str, Mark]:
    """A mark for each answer that is not empty. Raises `Refused` if any cannot be read."""
    given = {name: tidy(UNPRINTABLE.sub(" ", text)) for name, text in answers.items()}
    given = {name: text for name, text in given.items() if text}
    marks = _Marker(problem.changed({"compare": ""}), given, tolerance).run()
    notation = problem.norm.notation
    return {name: Mark(marks[name].verdict, marks[name].cause, plain(marks[name].hint, notation)) for name in given}


class _Marker:
    def __init__(self, problem: Problem, answers: Mapping[str, str], tolerance: float) -> None:
        self.problem, self.answers, self.tolerance = problem, answers, tolerance
        self.reference = problem.solve()
        self.own_values: dict[str, float] = {}
        self.own_choices: dict[str, str] = {}
        self.mistakes: list[Habit] = []
        self.marks: dict[str, Mark] = {}
        self.errors: dict[str, str] = {}
        self.went_wrong = False

    def run(self) -> dict[str, Mark]:
        pending = set(self.answers)
        while pending:
            name = self._next(pending)
            pending.remove(name)
            try:
                if len(self.answers[name]) > LONGEST_FIELD:
                    raise Unreadable(f"Слишком длинная запись: не более {LONGEST_FIELD} знаков.")
                self.marks[name] = self._mark_choice(name) if name in self._choices else self._mark_value(name)
                self.went_wrong |= self.marks[name].verdict != "right"
            except Unreadable as error:
                self.errors[name] = str(error)
        if self.errors:
            raise Refused(self.errors)
        return self.marks

    @cached_property
    def _choices(self) -> dict[str, Choice]:
        return {choice.field: choice for choice in self.reference.sheet.of_type(Choice)}

    def _rerun(self, habits: Sequence[Habit], until: Collection[str] = (), own: bool = True) -> Sheet:
        """The calculation as the student would have it, up to the first of these names."""

        def substitute(name: str, value: Value) -> float:
            amount = self.own_values.get(name, value.value) if own else value.value
            for habit in habits:
                alter = habit.values.get(value.term.name)
                # The student's own number for a step already holds the mistake that was made in it.
                if alter is not None and not (own and name in self.own_values and self.marks[name].verdict != "right"):
                    amount = alter(amount)
            seen[name] = Value(value.term, amount)
            if name in until:
                raise Stopped
            return amount

        seen: dict[str, Value] = {}
        typed = {key: text for habit in habits for key, text in habit.typed.items()}
        try:
            sheet = self.problem.changed(typed | (self.own_choices if own else {})).solve(substitute).sheet
        except Refused:
            sheet = Sheet()
        sheet.values = seen
        return sheet

    def _next(self, pending: set[str]) -> str:
        """The first unmarked answer along the student's own branch, or else along ours."""
        own = self._rerun(self.mistakes, until=pending - self._choices.keys())
        # The rerun stopped at a value, so any choice that it met comes before that value.
        chosen = [choice.field for choice in own.of_type(Choice)]
        order = (*chosen, *own.values, *self._ours, *self._choices)
        return next((name for name in order if name in pending), min(pending))

    def _own_ways(self) -> list[tuple[Habit, ...]]:
        """A mistake made once may or may not be repeated further on."""
        return [way for size in range(len(self.mistakes), -1, -1) for way in combinations(self.mistakes, size)]

    @cached_property
    def _honest_sheets(self) -> list[Sheet]:
        return [self._rerun([habit], until=(), own=False) for habit in honest_roundings(self.reference)]

    def _matches(self, answer: float, name: str, sheet: Sheet, tolerance: float) -> bool:
        value = sheet.values.get(name)
        if value is None:
            return False
        if value.term.kind is AREA and value.value <= 0:
            return answer <= 0
        # With double reinforcement the guides write down the ξ that αm gives, before they take ξ = ξR.
        alpha_m = sheet.values.get("alpha_m") if name == "xi" else None
        if alpha_m and 0 < alpha_m.value <= 0.5 and _gap(answer, xi_of(alpha_m).value) <= tolerance:
            return True
        return _gap(answer, value.value) <= tolerance + 1e-12

    @property
    def _ours(self) -> Mapping[str, Value]:
        return self.reference.sheet.values

    def _mark_value(self, name: str) -> Mark:
        own_sheets = [self._rerun(way, until=[name]) for way in self._own_ways()]
        known = [sheet.values[name] for sheet in (*own_sheets, self.reference.sheet) if name in sheet.values]
        if not known:
            raise Unreadable("В этом расчёте нет такого шага.")
        answer = read_amount(self.answers[name], known[0].term, self.problem.norm)

        def matches(sheets: Sequence[Sheet], slack: float = 1) -> bool:
            return any(self._matches(answer, name, sheet, slack * self.tolerance) for sheet in sheets)

        def rounded_own() -> list[Sheet]:
            return [self._rerun([*self.mistakes, habit], [name]) for habit in honest_roundings(self.reference)]

        # A run with the tables' roundings has used up half the tolerance.
        if matches([self.reference.sheet]) or matches(self._honest_sheets, 0.5):
            result = Mark("right")
        elif matches(own_sheets) or (self.own_values and matches(rounded_own())):
            # A sound choice of one's own changes what follows, and roundings may add up a little beyond the tolerance.
            is_right = not self.went_wrong and (self.own_choices or matches([self.reference.sheet], 2))
            result = Mark("right") if is_right else Mark("carried", hint=_CARRIED)
        else:
            cause = self._explain(name, answer, known)
            result = Mark("wrong", cause, HINTS.get(cause, _UNEXPLAINED))
        ratios = [answer / value.value for value in known if value.value]
        plausible = any(1 / _PLAUSIBLE_RATIO <= ratio <= _PLAUSIBLE_RATIO for ratio in ratios)
        # A power of ten may be only a slip in typing the answer, so it is carried as a habit, not for certain.
        if answer and result.cause != "unit_slip" and (plausible or result.cause or result.verdict != "wrong"):
            self.own_values[name] = answer
        return result

    def _explain(self, name: str, answer: float, expected: Sequence[Value]) -> str:
        """The known mistake that gives this answer, which later steps may then repeat."""
        if not answer:
            return ""
        is_near = any(_gap(answer, value.value) < 0.15 for value in expected)
        slipped = any(_is_power_of_ten_from(answer, value.value) for value in expected)
        gaps: list[tuple[float, Habit]] = []
        for habit in self._known_mistakes:
            if (
                habit in self.mistakes
                or (slipped and habit.cause != "unit_slip")
                or (is_near and habit.cause in _GROSS)
            ):
                continue
            close = max(_COMMONEST.get(habit.cause, _NAMING_TOLERANCE), _rounding(answer))
            reached = (self._rerun([*way, habit], [name]).values.get(name) for way in {tuple(self.mistakes), ()})
            gaps += [(gap, habit) for value in reached if value and (gap := _gap(answer, value.value)) <= close]
        if gaps:
            best = min(gap for gap, _ in gaps)
            found = next(habit for gap, habit in gaps if gap <= best + _LIKELIER_WINS_WITHIN)
        elif slipped:
            found = Habit("unit_slip", {expected[0].term.name: lambda _: answer})
        else:
            return ""
        if len(self.mistakes) < _MOST_MISTAKES:
            self.mistakes.append(found)
        return found.cause

    @cached_property
    def _known_mistakes(self) -> list[Habit]:
        return known_mistakes(self.reference)

    def _mark_choice(self, name: str) -> Mark:
        text = self._without_class(self.answers[name])
        judge = self._judge(self._choices[name])
        objection = judge(text)
        result = Mark("wrong", hint=objection) if objection else Mark("right")
        if objection:
            sheets = (self._rerun(way) for way in self._own_ways())
            own = (choice for sheet in sheets for choice in sheet.of_type(Choice) if choice.field == name)
            if any(not self._judge(choice)(text) for choice in own):
                result = Mark("carried", hint=_CARRIED) if self.went_wrong else Mark("right")
        self.own_choices[name] = text
        return result

    def _without_class(self, text: str) -> str:
        """«4Ø20 А-III» is «4Ø20», if that is the problem's steel."""
        words = text.split()
        kept = [
            word for word in words if (grade := self.problem.norm.steels.find(word)) is None or not self._is_used(grade)
        ]
        return " ".join(kept)

    def _is_used(self, grade: object) -> bool:
        return any(
            self.reference.inputs.peek(name) is grade for name in self.problem.calculator.fields(self.problem.norm)
        )

    def _judge(self, choice: Choice) -> Callable[[str], str]:
        """The choice's own test; failing that, whether the whole calculation holds with it."""
        field = self.problem.calculator.field_of(choice.field, self.problem.norm)
        assert field is not None

        def judge(text: str) -> str:
            field.parse(text, self.problem.norm)
            if choice.accepts is not None:
                return choice.accepts(text)
            with suppress(Refused):
                if self.problem.changed(self.own_choices | {choice.field: text}).solve().sheet.ok:
                    return ""
            return "При таком выборе условия расчёта не выполняются."

        return judge


def _gap(answer: float, expected: float) -> float:
    return abs(answer - expected) / abs(expected) if expected else (math.inf if answer else 0.0)


def _is_power_of_ten_from(answer: float, expected: float) -> bool:
    if answer * expected <= 0:
        return False
    power = round(math.log10(abs(answer)) - math.log10(abs(expected)))
    # 2,5 % lets in a кгс taken for 10 Н.
    return 0 < abs(power) <= 12 and _gap(answer, expected * 10.0**power) <= 0.025


def _rounding(answer: float) -> float:
    """A share read from a table to two decimals is off by up to half of the last one."""
    return min(0.005 / abs(answer), 0.05) if abs(answer) < 1 and round(answer, 2) == answer else 0.0
