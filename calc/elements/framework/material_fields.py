"""Inputs that name a material or a set of bars."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from calc.mechanics.bars import Bars, looks_like_bars, parse_bars
from calc.norms.grades import ConcreteGrade, SteelGrade
from calc.norms.norm import Norm
from calc.sheet import Sheet, Term
from calc.sheet.parsing import Unreadable

from .fields import Field, Quantity


class _GradeField(Field):
    widget = "select"

    def grades(self, norm: Norm) -> Sequence[Any]:
        raise NotImplementedError

    def find(self, text: str, norm: Norm) -> Any:
        raise NotImplementedError

    def distance(self, one: Any, other: Any) -> float:
        raise NotImplementedError

    def parse(self, text: str, norm: Norm) -> Any:
        grade, allowed = self.find(text, norm), self.grades(norm)
        if not any(grade is own for own in allowed):
            problem = "Здесь такой материал не применяется" if grade else f"Такого обозначения нет в {norm.title}"
            raise Unreadable(f"{problem}. Возможны: {'; '.join(own.name for own in allowed)}.")
        return grade

    def options(self, norm: Norm) -> Sequence[tuple[str, str]]:
        return [(grade.name, grade.name) for grade in self.grades(norm)]

    def describe(self, parsed: Any, sheet: Sheet) -> str:
        return f"{self.noun} — {parsed.name}"

    def carry(self, text: str, source: Norm, target: Norm) -> str:
        grade, allowed = self.find(text, source), self.grades(target)
        if grade is None:
            return text
        namesake = self.find(grade.name, target)
        return str((namesake if namesake in allowed else min(allowed, key=lambda own: self.distance(grade, own))).name)


class ConcreteClass(_GradeField):
    def grades(self, norm: Norm) -> Sequence[ConcreteGrade]:
        return list(norm.concretes)

    def find(self, text: str, norm: Norm) -> ConcreteGrade | None:
        return norm.concretes.find(text)

    def distance(self, one: ConcreteGrade, other: ConcreteGrade) -> float:
        return abs(one.B - other.B)


class SteelClass(_GradeField):
    def __init__(
        self,
        name: str,
        label: str,
        *,
        allow: Callable[[SteelGrade], bool] = lambda grade: grade.form == "bar" or not grade.high_strength,
        default: str = "",
        required: bool = True,
        hint: str = "",
    ) -> None:
        """By default it offers what is used without prestress."""
        super().__init__(name, label, default=default, required=required, hint=hint)
        self.allow = allow

    def grades(self, norm: Norm) -> Sequence[SteelGrade]:
        return [grade for grade in norm.steels if self.allow(grade)]

    def find(self, text: str, norm: Norm) -> SteelGrade | None:
        return norm.steels.find(text)

    def distance(self, one: SteelGrade, other: SteelGrade) -> float:
        unlike = 1000 * (one.form != other.form) + 200 * (one.ribbed != other.ribbed)
        return abs(one.strength - other.strength) + unlike


class SteelArea(Quantity):
    """An area, or the bars that make it up. Bars at a pitch are accepted only where `spaced` says so."""

    numeric = False

    def __init__(
        self,
        term: Term,
        label: str = "",
        *,
        default: str = "",
        required: bool = True,
        hint: str = "Стержни (4Ø20, 2ф20 + 2ф18) или площадь.",
        zero: bool = False,
        spaced: bool = False,
    ) -> None:
        super().__init__(term, label, default=default, required=required, hint=hint, zero=zero or not required)
        self.spaced = spaced

    def parse(self, text: str, norm: Norm) -> Any:
        return _read_bars(text, self.spaced) if looks_like_bars(text) else super().parse(text, norm)

    def describe(self, parsed: Any, sheet: Sheet) -> str:
        if isinstance(parsed, Bars):
            return f"{self.noun} — {parsed}"
        return super().describe(parsed, sheet) if parsed else ""

    def shown(self, text: str, norm: Norm) -> str:
        return text if looks_like_bars(text) else super().shown(text, norm)


class BarsField(Field):
    """The student's own bars in place of those that the calculator would choose."""

    def __init__(self, name: str, label: str, *, hint: str = "", spaced: bool = False) -> None:
        super().__init__(name, label, required=False, hint=hint)
        self.spaced = spaced

    def parse(self, text: str, norm: Norm) -> Any:
        return _read_bars(text, self.spaced)

    def describe(self, parsed: Any, sheet: Sheet) -> str:
        return ""


def _read_bars(text: str, spaced: bool) -> Bars:
    bars = parse_bars(text)
    if bars.pitch and not spaced:
        raise Unreadable("Здесь нужно число стержней, а не шаг: например, 4Ø20.")
    return bars
