"""The catalogue, and a calculator's page with its live results."""

from __future__ import annotations

from collections.abc import Container, Mapping
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import replace_url
from django_htmx.middleware import HtmxDetails

from calc.elements.framework import Element, Refused, registry
from calc.elements.framework.problem import Problem
from calc.sheet.markup import plain
from calc.writers.html import Results

from .addresses import BORROWED, PageAddresses, problem_from
from .form import ShownForm
from .title_form import TitleForm


@require_safe
def catalogue(request: HttpRequest) -> HttpResponse:
    calculators = registry.catalogue()
    sections = [(element.value, [each for each in calculators if each.element is element]) for element in Element]
    return render(request, "calc/catalogue.html", {"sections": [section for section in sections if section[1]]})


@require_safe
@vary_on_headers("HX-Request")
def calculator(request: HttpRequest, name: str, **page: Any) -> HttpResponse:
    """The problem in the address. Another app may pass the `context`, `template` and `path` of `calculator_page`."""
    query, context = request.GET, page.pop("context", {})
    try:
        if query.get("shown_norm") and query["shown_norm"] != query.get("norm"):
            problem, notices = problem_from(name, query, "shown_norm").under(query.get("norm", ""))
            return calculator_page(request, problem, context | {"notices": [plain(text) for text in notices]}, **page)
        problem = problem_from(name, query)
    except Refused as refusal:
        return calculator_page(request, problem_from(name, query, norm_key=""), context, errors=refusal.errors, **page)
    notices = _borrowed_notices(problem, query.get(BORROWED, ""))
    return calculator_page(request, problem, context | {"notices": notices}, **page)


def _borrowed_notices(problem: Problem, names: str) -> list[str]:
    fields = problem.calculator.fields(problem.norm)
    nouns = [plain(fields[name].noun, problem.norm.notation) for name in names.split() if name in fields]
    return [f"Данные перенесены. Из примера взято: {', '.join(nouns)}. Впишите свои данные."] if nouns else []


def calculator_page(
    request: HttpRequest,
    problem: Problem,
    context: Mapping[str, Any] | None = None,
    *,
    errors: Mapping[str, str] | None = None,
    template: str = "calc/calculator.html",
    path: str = "",
    locked: Container[str] = (),
) -> HttpResponse:
    """The whole page, or for htmx its results alone. Another app may serve it at its own `path`."""
    addresses, results = PageAddresses(problem, path), ""
    try:
        results = "" if errors else Results(problem.solve().report, addresses).html()
    except Refused as refusal:
        errors = refusal.errors
    form = ShownForm(problem, errors or {}, locked)
    htmx = HtmxDetails(request)
    if htmx and not htmx.history_restore_request:
        body = results or render_to_string("calc/refusal.html", {"errors": form.error_lines()})
        return replace_url(HttpResponse(body), addresses.own)
    own = {
        "calculator": problem.calculator,
        "norm": problem.norm,
        "action": addresses.path,
        "groups": form.groups(),
        "errors": form.error_lines(),
        "results": mark_safe(results),  # noqa: S308 (the writer escapes)
        "title": TitleForm.of(request),
    }
    return render(request, template, own | dict(context or {}))
