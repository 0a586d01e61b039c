"""Signing in and out, and passwords."""

from __future__ import annotations

from django.conf import settings
from django.contrib import auth, messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import NON_FIELD_ERRORS, PermissionDenied
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render, resolve_url
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST

from . import throttle
from .forms import ChangePasswordForm, NewPasswordForm, SignInForm
from .models import User

_NEWCOMER = "newcomer"
_MINUTES_TO_CHOOSE_A_PASSWORD = 30


def user_of(request: HttpRequest) -> User:
    """For a view behind `login_required`."""
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def posted(request: HttpRequest) -> QueryDict | None:
    """The data to bind a form to."""
    return request.POST if request.method == "POST" else None


def enter(request: HttpRequest, user: User, onward: str) -> HttpResponse:
    auth.login(request, user)
    request.session.set_expiry(None)
    response = redirect(onward)
    throttle.remember_device(request, response, user.username)
    return response


def _onward(request: HttpRequest) -> str:
    wanted = request.GET.get("next", "")
    is_ours = wanted.startswith("/") and wanted.isprintable() and url_has_allowed_host_and_scheme(wanted, None)
    return wanted if is_ours else resolve_url(settings.LOGIN_REDIRECT_URL)


@never_cache
@sensitive_post_parameters()
def sign_in(request: HttpRequest) -> HttpResponse:
    form = SignInForm(posted(request))
    user = form.signed_in(request)
    if user is None:
        status = 429 if form.has_error(NON_FIELD_ERRORS, "throttled") else 200
        return render(request, "accounts/sign_in.html", {"form": form}, status=status)
    if not user.password_is_one_time:
        return enter(request, user, _onward(request))
    # A one-time password opens nothing but the page that replaces it.
    auth.logout(request)
    request.session[_NEWCOMER] = [user.pk, user.get_session_auth_hash(), _onward(request)]
    request.session.set_expiry(60 * _MINUTES_TO_CHOOSE_A_PASSWORD)
    return redirect("first-password")


@never_cache
@sensitive_post_parameters()
def first_password(request: HttpRequest) -> HttpResponse:
    pk, proof, onward = request.session.get(_NEWCOMER, (None, "", ""))
    user = User.objects.filter(pk=pk, is_active=True).first()
    if user is None or user.get_session_auth_hash() != proof:
        return redirect("login")
    form = NewPasswordForm(posted(request))
    if not form.is_valid():
        return render(request, "accounts/password.html", {"form": form, "account": user})
    form.set_for(user)
    user.save()
    del request.session[_NEWCOMER]
    return enter(request, user, onward)


@login_required
@never_cache
@sensitive_post_parameters()
def change_password(request: HttpRequest) -> HttpResponse:
    form, user = ChangePasswordForm(posted(request)), user_of(request)
    if not form.confirms(request, user):
        return render(request, "accounts/password.html", {"form": form, "account": user})
    form.set_for(user)
    user.save()
    auth.update_session_auth_hash(request, user)
    messages.success(request, "Пароль изменён.")
    return redirect(settings.LOGIN_REDIRECT_URL)


@require_POST
def sign_out(request: HttpRequest) -> HttpResponse:
    auth.logout(request)
    return redirect("login")
