"""A calculation's note and its figures as files."""

from __future__ import annotations

import re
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
from calc.writers import word
from calc.writers.document import Document, of_reports
from calc.writers.pdf import PdfUnavailable, write_pdf

from . import pages
from .addresses import address_of, problem_from
from .title_form import TitleForm

_LONGEST_FILE_NAME = 100
_NOT_IN_A_FILE_NAME = re.compile(r'[\\/:*?"<>|\x00-\x1f]')


def attachment(content: bytes | str, content_type: str, filename: str) -> HttpResponse:
    disposition = content_disposition_header(True, " ".join(_NOT_IN_A_FILE_NAME.sub(" ", filename).split()))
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


def document_file(request: HttpRequest, document: Document, kind: str, back: str) -> HttpResponse:
    """A note as `pdf` or `docx`. Without Pango the answer to the first is a page that says what to install."""
    name = f"{document.title[:_LONGEST_FILE_NAME]}.{kind}"
    if kind == "docx":
        return attachment(word.write_docx(document), word.CONTENT_TYPE, name)
    try:
        return attachment(write_pdf(document), "application/pdf", name)
    except PdfUnavailable as error:
        explanation = f"{error} Записку в формате Word можно скачать и сейчас."
        context = {"heading": "PDF недоступен", "explanation": explanation, "back": back}
        return render(request, "problem.html", context, status=503)


def _note(request: HttpRequest, calculation: Calculation, kind: str) -> HttpResponse:
    title = TitleForm.of(request)
    document = of_reports([calculation.report], title.format)
    response = document_file(request, document, kind, address_of(calculation.problem))
    title.remember(response)
    return response


@of_calculation
def note_pdf(request: HttpRequest, calculation: Calculation) -> HttpResponse:
    return _note(request, calculation, "pdf")


@of_calculation
def note_docx(request: HttpRequest, calculation: Calculation) -> HttpResponse:
    return _note(request, calculation, "docx")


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
