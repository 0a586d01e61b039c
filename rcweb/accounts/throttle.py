"""Slows the guessing of passwords. Tries are counted by account, since a whole class may share one address."""

from __future__ import annotations

import secrets
from datetime import timedelta

from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from .models import SignInTry

PAUSE_MINUTES = 10
TRIES_FROM_ONE_ORIGIN = 5
TRIES_FROM_ALL_ADDRESSES = 30
_COOKIE = "device"
_DEVICE = "device:"


def _salt(username: str) -> str:
    return f"device of {username}"


def _origin(request: HttpRequest, username: str) -> str:
    """A browser that has signed in to this account has a count of its own, which no classmate can use up."""
    device = request.get_signed_cookie(_COOKIE, default="", salt=_salt(username))
    return _DEVICE + device if device else str(request.META.get("REMOTE_ADDR", ""))[:80]


def admit(request: HttpRequest, username: str) -> bool:
    """The try is written before it is counted, so that parallel guesses cannot all be the first."""
    now, origin = timezone.now(), _origin(request, username)
    SignInTry.objects.filter(at__lt=now - timedelta(minutes=PAUSE_MINUTES)).delete()
    this = SignInTry.objects.create(username=username, origin=origin, at=now)
    origins = list(SignInTry.objects.filter(username=username).values_list("origin", flat=True))
    admitted = origins.count(origin) <= TRIES_FROM_ONE_ORIGIN and (
        origin.startswith(_DEVICE) or len(origins) <= TRIES_FROM_ALL_ADDRESSES
    )
    if not admitted:
        this.delete()
    return admitted


def forgive(request: HttpRequest, username: str) -> None:
    SignInTry.objects.filter(username=username, origin=_origin(request, username)).delete()


def unlock(username: str) -> None:
    SignInTry.objects.filter(username=username).delete()


def remember_device(request: HttpRequest, response: HttpResponse, username: str) -> None:
    response.set_signed_cookie(
        _COOKIE,
        secrets.token_hex(8),
        salt=_salt(username),
        max_age=timedelta(days=365),
        secure=request.is_secure(),
        httponly=True,
        samesite="Lax",
    )
