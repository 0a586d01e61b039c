from __future__ import annotations

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from calc.web.downloads import attachment
from calc.writers.pdf import PdfUnavailable, print_html


def pdf_file(request: HttpRequest, html: str, name: str) -> HttpResponse:
    try:
        return attachment(print_html(html), "application/pdf", f"{name[:100]}.pdf")
    except PdfUnavailable as error:
        return render(request, "problem.html", {"heading": "PDF недоступен", "explanation": str(error)}, status=503)
