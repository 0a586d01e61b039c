from __future__ import annotations

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from calc.web.downloads import attachment
from calc.writers.pdf import PdfUnavailable


def pdf_file(request: HttpRequest, make: Callable[[], bytes], name: str) -> HttpResponse:
    try:
        return attachment(make(), "application/pdf", f"{name[:100]}.pdf")
    except PdfUnavailable as error:
        return render(request, "problem.html", {"heading": "PDF недоступен", "explanation": str(error)}, status=503)
