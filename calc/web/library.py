"""The library of worked examples: each book's answer beside ours."""

from __future__ import annotations

from functools import cache
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calc.elements.library import BOOKS, Example
from calc.norms import all_norms

from .addresses import address_of
from .form import prose


def _shown(example: Example, norm: str) -> dict[str, Any]:
    problem = example.problem(norm)
    sheet = problem.solve().sheet
    ours = {name: sheet.values[name] for name in example.printed}
    return {
        "title": example.title,
        "statement": prose(example.statement, sheet.notation),
        "answers": [
            (prose(f"${value.term.symbol}$", sheet.notation), example.printed[name], sheet.amount(value))
            for name, value in ours.items()
        ],
        "difference": prose(example.difference, sheet.notation),
        "address": address_of(problem),
    }


@cache
def _books() -> list[dict[str, Any]]:
    return [
        {"book": book, "norm": all_norms()[book.norm], "examples": [_shown(each, book.norm) for each in book.examples]}
        for book in BOOKS
    ]


@require_safe
def library(request: HttpRequest) -> HttpResponse:
    return render(request, "calc/library.html", {"books": _books()})
