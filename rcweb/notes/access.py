"""Fetches the work that an address names. Another person's does not exist for the user."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.cache import never_cache

from .models import Note, SavedCalculation

View = Callable[..., HttpResponse]
KINDS: dict[str, type[Note] | type[SavedCalculation]] = {"calculation": SavedCalculation, "note": Note}


def owns(view: View) -> View:
    """The route gives the `kind` of work and its `pk`."""

    @never_cache
    @login_required
    @wraps(view)
    def guarded(request: HttpRequest, kind: str, pk: int, **kwargs: Any) -> HttpResponse:
        return view(request, get_object_or_404(KINDS[kind], pk=pk, owner=request.user), **kwargs)

    return guarded
