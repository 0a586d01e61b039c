"""«Проверить свой расчёт»: the problem without its solution, and marks for a student's own steps."""

from __future__ import annotations

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from calc.elements.framework import Refused
from calc.elements.framework.problem import Calculation
from calc.elements.marking import Mark, mark, questions

from .addresses import address_of
from .downloads import of_calculation
from .form import prose

ANSWER_PREFIX = "answer_"
VERDICTS = {"right": "Верно", "carried": "Верно по вашим данным", "wrong": "Ошибка"}


@of_calculation
def self_check(request: HttpRequest, calculation: Calculation) -> HttpResponse:
    problem, notation = calculation.problem, calculation.sheet.notation
    asked = questions(problem)
    answers = {question.name: request.GET.get(ANSWER_PREFIX + question.name, "") for question in asked}
    marks: dict[str, Mark] = {}
    errors: dict[str, str] = {}
    try:
        marks = mark(problem, answers)
    except Refused as refusal:
        errors = refusal.errors
    rows = [
        {
            "key": ANSWER_PREFIX + question.name,
            "label": prose(question.label, notation),
            "symbol": prose(f"${question.symbol}$", notation) if question.symbol else "",
            "unit": question.unit,
            "text": answers[question.name],
            "error": errors.get(question.name, ""),
            "mark": marks.get(question.name),
            "verdict": VERDICTS[marks[question.name].verdict] if question.name in marks else "",
        }
        for question in asked
    ]
    context = {
        "calculator": problem.calculator,
        "norm": problem.norm,
        "typed": [(key, text) for key, text in problem.typed.items() if text],
        "givens": [prose(given, notation) for given in calculation.inputs.givens()],
        "rows": rows,
        "solution": address_of(problem),
    }
    return render(request, "calc/self_check.html", context)
