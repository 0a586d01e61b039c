"""A calculation's note and its figures as files."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from calc.elements.framework import Refused
from calc.elements.framework.problem import Calculation
from calc.sheet.items import Figure
from calc.sheet.markup import plain
from calc.writers.pdf import PdfUnavailable
from calc.writers.pdf import note_pdf as write_pdf

from . import pages
from .addresses import address_of, problem_from
from .title_form import TitleForm


def attachment(content: bytes | str, content_type: str, filename: str) -> HttpResponse:
    disposition = content_disposition_header(True, " ".join(filename.split()))
    return HttpResponse(content, content_type=content_type, headers={"Content-Disposition": disposition})


def of_calculation(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Solves the problem in the address. Bad input gets the page back, with its messages."""

    @require_safe
    @wraps(view)
    def solving(request: HttpRequest, name: str, **kwargs: Any) -> HttpResponse:
        try:
            calculation = problem_from(name, request.GET).solve()
        except Refused:
            response: HttpResponse = pages.calculator(request, name)
            response.status_code = 400
            return response
        return view(request, calculation, **kwargs)

    return solving


@of_calculation
def note_pdf(request: HttpRequest, calculation: Calculation) -> HttpResponse:
    title = TitleForm.of(request)
    try:
        pdf = write_pdf(calculation.report, title_page=title.page)
    except PdfUnavailable as error:
        context = {"heading": "PDF недоступен", "explanation": str(error), "back": address_of(calculation.problem)}
        return render(request, "problem.html", context, status=503)
    response = attachment(pdf, "application/pdf", f"{calculation.report.title}.pdf")
    title.remember(response)
    return response


@of_calculation
def figure_svg(request: HttpRequest, calculation: Calculation, figure: str) -> HttpResponse:
    sheet = calculation.sheet
    for each in sheet.of_type(Figure):
        if each.name == figure:
            svg = each.draw(sheet.notation).svg(plain(each.caption, sheet.notation))
            return attachment(
                svg, "image/svg+xml; charset=utf-8", f"{calculation.problem.calculator.name}-{figure}.svg"
            )
    raise Http404
