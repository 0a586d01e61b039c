"""Work that was saved before signing in goes to whoever next signs in from that browser."""

from __future__ import annotations

import re
import secrets
from dataclasses import asdict
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from calc.elements.framework import Refused
from rcweb.accounts.models import User

from .models import WaitingCalculation
from .saving import Saving
from .store import NoRoom

_COOKIE = "waiting_work"
_KEPT_FOR = timedelta(days=1)
_MOST_OF_A_BROWSER, _MOST_OF_ALL = 30, 3000


def _browser(request: HttpRequest) -> str:
    token = request.COOKIES.get(_COOKIE, "")
    return token if re.fullmatch("[0-9a-f]{32}", token) else ""


def keep(request: HttpRequest, response: HttpResponse, saving: Saving) -> None:
    browser, waiting = _browser(request) or secrets.token_hex(16), WaitingCalculation.objects
    waiting.filter(created__lt=timezone.now() - _KEPT_FOR).delete()
    if waiting.filter(browser=browser).count() >= _MOST_OF_A_BROWSER or waiting.count() >= _MOST_OF_ALL:
        raise NoRoom("Без входа на сайт больше расчётов сохранить нельзя. Войдите в соседней вкладке и повторите.")
    waiting.create(browser=browser, request=asdict(saving))
    response.set_cookie(_COOKIE, browser, httponly=True, samesite="Lax", secure=settings.SESSION_COOKIE_SECURE)


def claim(request: HttpRequest | None, user: User, **_: Any) -> None:
    if request is None or not (browser := _browser(request)):
        return
    fresh = WaitingCalculation.objects.filter(browser=browser, created__gte=timezone.now() - _KEPT_FOR)
    for waiting in fresh.order_by("pk"):
        try:
            Saving(**waiting.request).add(request, user)
        except (NoRoom, Refused) as refusal:
            reason = refusal if isinstance(refusal, NoRoom) else "Такого расчёта на сайте больше нет."
            messages.error(request, f"Расчёт «{waiting}» не сохранён. {reason}")
        else:
            waiting.delete()
