from django.urls import path

from . import api, downloads, library, pages, reference, self_check

urlpatterns = [
    path("", pages.catalogue, name="catalogue"),
    path("examples/", library.library, name="library"),
    path("reference/", reference.reference, name="reference"),
    path("calc/<slug:name>/", pages.calculator, name="calculator"),
    path("calc/<slug:name>/note.pdf", downloads.note_pdf, name="note-pdf"),
    path("calc/<slug:name>/note.docx", downloads.note_docx, name="note-docx"),
    path("calc/<slug:name>/<slug:figure>.svg", downloads.figure_svg, name="figure-svg"),
    path("calc/<slug:name>/check/", self_check.self_check, name="self-check"),
    path("api/v1/calc", api.calc, name="api-calc"),
]
