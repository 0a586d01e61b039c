"""Tells when a correction of the site has changed the result of inputs that were saved before it."""

from __future__ import annotations

import math
from typing import Any

from calc.elements.framework import Refused
from calc.elements.framework.problem import Calculation, Problem
from calc.sheet import Value
from calc.sheet.items import Choice
from calc.sheet.markup import plain

from .models import SavedCalculation

_MOST_NAMED = 4
_VERDICTS = {True: "условия выполняются", False: "условия не выполняются"}


def outcome_of(problem: Problem) -> dict[str, Any]:
    """Empty for inputs that are refused: unfinished work is saved too."""
    try:
        return _outcome(problem.solve())
    except Refused:
        return {}


def _outcome(calculation: Calculation) -> dict[str, Any]:
    sheet = calculation.sheet
    return {
        "ok": sheet.ok,
        "values": {name: value.value for name, value in sheet.values.items()},
        "choices": {choice.field: choice.chosen for choice in sheet.of_type(Choice)},
    }


def remark_on(saved: SavedCalculation) -> str:
    """What the student should know before relying on it, or an empty text."""
    try:
        changes = _changes(saved.outcome, saved.problem.solve()) if saved.outcome else []
    except Refused:
        return "Сайт обновился и больше не принимает сохранённые исходные данные этого расчёта."
    if not changes:
        return ""
    more = f" и ещё {len(changes) - _MOST_NAMED}" if len(changes) > _MOST_NAMED else ""
    named = "; ".join(changes[:_MOST_NAMED])
    return f"После сохранения формулы на сайте были исправлены, и результат изменился: {named}{more}."


def _changes(before: dict[str, Any], calculation: Calculation) -> list[str]:
    sheet, now = calculation.sheet, _outcome(calculation)
    changes = [f"теперь {_VERDICTS[now['ok']]}"] if now["ok"] != before["ok"] else []
    for field, chosen in now["choices"].items():
        if (old := before["choices"].get(field, chosen)) != chosen:
            changes.append(f"принято {chosen} вместо {old}")
    for name, value in sheet.values.items():
        if not math.isclose(old := before["values"].get(name, value.value), value.value, rel_tol=1e-5, abs_tol=1e-9):
            was = sheet.amount(Value(value.term, old, value.exact))
            if was != sheet.amount(value):
                changes.append(plain(f"{sheet.show(value)} вместо {was}", sheet.notation))
    return changes
