"""«Справочник»: the tables behind the calculators, for each norm in its own notation and units."""

from __future__ import annotations

from functools import cache
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_safe

from calc.norms import DEFAULT_NORM, all_norms
from calc.norms.norm import Norm
from calc.sheet.markup import plain
from calc.writers.blocks_html import table_html

from .form import prose
from .reference_tables import chapters


@cache
def _shown_chapters(norm: Norm) -> list[dict[str, Any]]:
    notation = norm.notation
    return [
        {
            "anchor": chapter.anchor,
            "title": prose(chapter.title, notation),
            "remark": prose(chapter.remark, notation),
            "tables": [
                (plain(table.caption, notation), mark_safe(table_html(table, table.caption, notation)))  # noqa: S308 (it escapes)
                for table in chapter.tables
            ],
        }
        for chapter in chapters(norm)
    ]


@require_safe
def reference(request: HttpRequest) -> HttpResponse:
    norm = all_norms().get(request.GET.get("norm") or DEFAULT_NORM)
    if norm is None:
        raise Http404
    context = {"norm": norm, "norms": all_norms().values(), "chapters": _shown_chapters(norm)}
    return render(request, "calc/reference.html", context)
