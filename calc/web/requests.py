"""The JSON request, as the route and the `calc` command both read it."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass
from typing import Any

from calc.elements.framework import Refused
from calc.elements.framework.inputs import UNPRINTABLE
from calc.elements.framework.problem import Problem
from calc.elements.marking import mark
from calc.sheet.report import Report
from calc.writers.json import reply

LARGEST_REQUEST = 256 * 1024
LARGEST_FILE = 20 * 1024 * 1024
MOST_REQUESTS = 5000
MOST_INPUTS = 500
MOST_ANSWERS = 60
_LONGEST_NAME = 60


@dataclass(frozen=True)
class Answered:
    reply: dict[str, Any]
    report: Report | None = None


def load(raw: bytes, limit: int) -> Any:
    """Numbers stay as the text that was sent, so that the one parser reads them."""
    if len(raw) > limit:
        raise Refused({"request": f"Запрос слишком велик: не более {limit // 1024} КБ."})
    try:
        return json.loads(raw, parse_int=str, parse_float=str, parse_constant=str)
    except json.JSONDecodeError as error:
        raise Refused({"request": f"Это не JSON: ошибка в строке {error.lineno}, позиция {error.colno}."}) from None
    except (ValueError, RecursionError):
        raise Refused({"request": "Это не JSON в кодировке UTF-8."}) from None


def answer_all(sent: Any, most: int) -> list[Answered]:
    """One request or a list of them, each with its own reply or errors."""
    if isinstance(sent, list) and len(sent) > most:
        raise Refused({"request": f"Слишком много расчётов в списке: не более {most}."})
    return [answer(request) for request in (sent if isinstance(sent, list) else [sent])]


def answer(request: Any) -> Answered:
    try:
        problem = _problem(request)
        report = problem.solve().report
        marks = {"marks": _marks(problem, request["answers"])} if request.get("answers") is not None else {}
    except Refused as refusal:
        return Answered(errors_reply(refusal))
    return Answered(reply(report) | marks, report)


def _marks(problem: Problem, answers: Any) -> dict[str, dict[str, str]]:
    typed = as_typed(answers, "answers")
    if len(typed) > MOST_ANSWERS:
        raise Refused({"answers": f"Слишком много ответов: не более {MOST_ANSWERS}."})
    marks = mark(problem, typed)
    return {name: {key: text for key, text in asdict(each).items() if text} for name, each in marks.items()}


def errors_reply(refusal: Refused) -> dict[str, Any]:
    return {"errors": {UNPRINTABLE.sub(" ", key)[:_LONGEST_NAME]: text for key, text in refusal.errors.items()}}


def _problem(request: Any) -> Problem:
    if not isinstance(request, dict):
        raise Refused({"request": "Запрос должен быть объектом с полями calculator, norm и inputs."})
    name, norm = request.get("calculator"), request.get("norm") or ""
    if not isinstance(name, str):
        raise Refused({"calculator": "Укажите название расчёта, например bending-design."})
    if not isinstance(norm, str):
        raise Refused({"norm": "Укажите нормы строкой, например snip84."})
    return Problem.named(name, norm, as_typed(request.get("inputs", {}), "inputs"))


def as_typed(inputs: Any, part: str) -> dict[str, str]:
    """Texts by name. A list of objects becomes the cells of a table; a list of numbers, one text."""
    if not isinstance(inputs, dict):
        raise Refused({part: "Нужен объект: название величины и её значение."})
    flat: dict[str, Any] = {}
    for name, value in inputs.items():
        if isinstance(value, list) and all(isinstance(row, dict) for row in value):
            flat |= {f"{name}.{row}.{key}": cell for row, cells in enumerate(value, 1) for key, cell in cells.items()}
        elif isinstance(value, list) and all(isinstance(entry, str) for entry in value):
            flat[name] = "; ".join(value)
        else:
            flat[name] = value
    if len(flat) > MOST_INPUTS:
        raise Refused({part: f"Слишком много величин: не более {MOST_INPUTS}."})
    if wrong := [name for name, value in flat.items() if value is not None and not isinstance(value, str)]:
        raise Refused(dict.fromkeys(wrong, "Нужно число или строка."))
    return {name: value for name, value in flat.items() if value is not None}
