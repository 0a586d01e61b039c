"""A problem in an address, and an address from a problem."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache, cached_property
from urllib.parse import urlencode

from django.http import Http404, QueryDict
from django.urls import reverse

from calc.elements.framework import Refused, registry
from calc.elements.framework.problem import SETTINGS, Problem, settings_fields

BORROWED = "from_example"
"""Names the inputs that a link took from the example, so that the page can say so."""


def problem_from(name: str, query: QueryDict, norm_key: str = "norm") -> Problem:
    """An address with no inputs opens the example. Parameters that are no inputs are ignored."""
    if not registry.norms_of(name):
        raise Http404
    calculator, norm = registry.find(name, query.get(norm_key, ""))
    blank = Problem(calculator, norm, {})
    typed = {key: str(query[key]) for key in query if blank.knows(key)}
    return blank.changed(typed) if typed.keys() - set(SETTINGS) else Problem.example(calculator, norm).changed(typed)


def query_of(problem: Problem) -> str:
    """What is empty or at its default is left out, which keeps a shared address short."""

    def matters(key: str, text: str) -> bool:
        field = problem.calculator.field_of(key, problem.norm) or settings_fields(problem.norm).get(key)
        default = field.shown(field.default, problem.norm) if field and field.default else ""
        return bool(text.strip()) and text != default

    return urlencode({"norm": problem.norm.name} | {k: text for k, text in problem.typed.items() if matters(k, text)})


@cache
def page_path(name: str) -> str:
    return reverse("calculator", args=[name])


def address_of(problem: Problem) -> str:
    return f"{page_path(problem.calculator.name)}?{query_of(problem)}"


class PageAddresses:
    """The links inside a calculation's results."""

    def __init__(self, problem: Problem, path: str = "") -> None:
        self.problem, self.path = problem, path or page_path(problem.calculator.name)

    @cached_property
    def query(self) -> str:
        return query_of(self.problem)

    @property
    def own(self) -> str:
        return f"{self.path}?{self.query}"

    def with_input(self, field: str, typed: str) -> str:
        # Of two parameters with one name the last is read.
        return f"{self.own}&{urlencode({field: typed})}"

    def of_calculator(self, name: str, inputs: Mapping[str, str]) -> str:
        """What a link does not carry is taken from the other calculator's example, so that it opens working."""
        try:
            calculator, norm = registry.find(name, self.problem.norm.name)
        except Refused:
            calculator, norm = registry.find(name)
        example = Problem.example(calculator, norm)
        carried = {
            key: field.carry(text, self.problem.norm, norm).removesuffix(f" {field.unit_label(norm)}")
            for key, text in inputs.items()
            if (field := calculator.field_of(key, norm))
        }
        address = address_of(example.changed(carried))
        borrowed = [key for key in example.typed if key not in carried and "." not in key]
        return f"{address}&{urlencode({BORROWED: ' '.join(borrowed)})}" if borrowed else address

    def of_figure(self, name: str) -> str:
        return f"{page_path(self.problem.calculator.name)}{name}.svg?{self.query}"
