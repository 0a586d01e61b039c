"""Saving a calculation, and its page when it is reopened."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from calc.elements.framework import Refused, registry
from calc.web import pages
from calc.web.addresses import problem_from
from calc.web.title_form import TitleForm
from rcweb.accounts.models import User

from .. import store, waiting
from ..access import owns
from ..models import Note, SavedCalculation
from ..outcomes import remark_on
from ..saving import Saving


def _page(request: HttpRequest, saved: SavedCalculation, version: int) -> dict[str, Any]:
    """The address of an edited calculation holds the version that the edits began from."""
    context: dict[str, Any] = {"saved": saved, "outdated": version != saved.version}
    if not request.headers.get("HX-Request"):
        notes = Note.objects.filter(chapters__calculation=saved, chapters__removed=False, deleted=False)
        context |= {"remark": remark_on(saved), "used_in": notes.only("name").distinct()}
    path = reverse("notes:edit-calculation", args=[saved.pk, version])
    return {"context": context, "template": "notes/calculation.html", "path": path}


def _saving(
    request: HttpRequest, calculator: str, act: Callable[[Saving], HttpResponse], page: Callable[[], dict[str, Any]]
) -> HttpResponse:
    """A refusal shows the calculator again with all that was typed."""
    title = TitleForm.remembered(request).edited(request.POST)
    try:
        saving = Saving.posted(request, calculator)
        saving.hold_to_size()
        response = act(saving)
    except (Refused, store.NoRoom, store.Outdated) as refusal:
        if isinstance(refusal, store.NoRoom):
            messages.error(request, f"Расчёт не сохранён. {refusal}")
        errors = refusal.errors if isinstance(refusal, Refused) else None
        problem = problem_from(calculator, request.POST, norm_key="" if errors else "norm")
        shown = page()
        context = shown.pop("context", {}) | {"title": title}
        response = pages.calculator_page(request, problem, context, errors=errors, **shown)
        response.status_code = 409 if isinstance(refusal, store.Outdated) else 400
    title.remember(response)
    return response


@require_POST
def save_new(request: HttpRequest, name: str) -> HttpResponse:
    def save(saving: Saving) -> HttpResponse:
        if isinstance(request.user, User):
            return redirect(saving.add(request, request.user))
        response = redirect_to_login(reverse("notes:shelf"))
        waiting.keep(request, response, saving)
        messages.info(request, f"Войдите или запишитесь на курс, и расчёт «{saving.name}» появится в ваших работах.")
        return response

    return _saving(request, name, save, dict)


@owns
@require_safe
def reopen(request: HttpRequest, saved: SavedCalculation) -> HttpResponse:
    try:
        problem = saved.problem
    except Refused:
        typed = "; ".join(f"{key} = {text}" for key, text in saved.inputs.items())
        explanation = f"Такого расчёта или таких норм на этом сайте нет. Сохранённые исходные данные: {typed}."
        return render(request, "problem.html", {"heading": saved.name, "explanation": explanation}, status=410)
    return pages.calculator_page(request, problem, **_page(request, saved, saved.version))


@owns
def edit(request: HttpRequest, saved: SavedCalculation, version: int) -> HttpResponse:
    def save(saving: Saving) -> HttpResponse:
        if "copy" in request.GET:
            name = store.copy_name(saving.name) if saving.name == saved.name else saving.name
            return redirect(replace(saving, name=name).add(request, saved.owner))
        store.change_calculation(saved, version, saving.name, saving.problem)
        saving.finish(request, saved)
        return redirect(saved)

    if request.method == "POST":
        return _saving(request, saved.calculator, save, lambda: _page(request, saved, version))
    if "norm" not in request.GET or not registry.norms_of(saved.calculator):
        return redirect(saved)
    response: HttpResponse = pages.calculator(request, saved.calculator, **_page(request, saved, version))
    return response
