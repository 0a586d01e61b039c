"""A calculation as the JSON reply. Values are unrounded, in N, mm and MPa."""

from __future__ import annotations

from typing import Any

from calc.sheet.formula import to_python
from calc.sheet.items import Check, Choice, Step
from calc.sheet.lines import step_line
from calc.sheet.markup import Notation, plain
from calc.sheet.report import Report

from .linear import linear


def reply(report: Report) -> dict[str, Any]:
    sheet, notation = report.sheet, report.sheet.notation
    return {
        "ok": sheet.ok,
        "values": {name: value.value for name, value in sheet.values.items()},
        "steps": [_step(step, notation) for step in sheet.of_type(Step)],
        "checks": [_check(check, notation) for check in sheet.checks],
        "choices": {choice.field: choice.chosen for choice in sheet.of_type(Choice)},
        "warnings": [plain(text, notation) for text in sheet.warnings],
        "failures": [plain(text, notation) for text in report.faults],
        "remedies": [{"text": plain(r.text, notation), "input": r.field, "value": r.typed} for r in report.remedies],
    }


def _step(step: Step, notation: Notation) -> dict[str, Any]:
    line = step_line(step, notation)
    entry = {"name": step.name, "printed": line.result.python, "unit": line.unit.label, "line": linear(line.row())}
    return entry | ({"arithmetic": to_python(line.substituted)} if line.substituted else {})


def _check(check: Check, notation: Notation) -> dict[str, Any]:
    demand, capacity = check.demand_and_capacity
    return {
        "name": check.name,
        "title": plain(check.title, notation),
        "ok": check.holds,
        "demand": demand,
        "capacity": capacity,
        "utilisation": check.utilisation,
    }
