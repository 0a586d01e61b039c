from __future__ import annotations

import re
from typing import Any

from django import forms
from django.contrib.auth import authenticate, password_validation
from django.http import HttpRequest

from calc.elements.framework.inputs import UNPRINTABLE

from . import throttle
from .credentials import as_login
from .models import User

LOGIN_TAKEN = "Этот логин занят. Придумайте другой или войдите, если он ваш."
LOGIN_RULE = "От 3 до 40 знаков: латинские буквы, цифры, точка, дефис."
_LOGIN_ATTRS = {"autocomplete": "username", "autocapitalize": "none", "spellcheck": "false"}


def is_login(text: str) -> bool:
    return re.fullmatch(r"[a-z0-9._-]{3,40}", text) is not None


def one_line(text: str) -> str:
    return " ".join(UNPRINTABLE.sub(" ", text).split())


class LineField(forms.CharField):
    """A name or a title: one line that a page, a PDF and a spreadsheet can all hold."""

    def to_python(self, value: Any) -> str:
        return one_line(super().to_python(value) or "")


def _password(label: str, autocomplete: str, hint: str = "") -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": autocomplete})
    return forms.CharField(label=label, strip=False, max_length=200, widget=widget, help_text=hint)


class SignInForm(forms.Form):
    username = LineField(label="Логин", max_length=40, widget=forms.TextInput(_LOGIN_ATTRS))
    password = _password("Пароль", "current-password")

    def signed_in(self, request: HttpRequest) -> User | None:
        if not self.is_valid():
            return None
        username = as_login(self.cleaned_data["username"])[:150]
        if not throttle.admit(request, username):
            advice = f"Подождите {throttle.PAUSE_MINUTES} минут или попросите преподавателя сбросить пароль."
            self.add_error(None, forms.ValidationError(f"Слишком много попыток входа. {advice}", "throttled"))
            return None
        user = authenticate(request, username=username, password=self.cleaned_data["password"])
        if not isinstance(user, User):
            self.add_error(None, "Логин или пароль не подходит. Проверьте раскладку клавиатуры.")
            return None
        throttle.forgive(request, username)
        return user


class NewPasswordForm(forms.Form):
    password = _password("Новый пароль", "new-password", "Не короче 8 знаков и не из одних цифр.")
    repeated = _password("Пароль ещё раз", "new-password")

    def clean_password(self) -> str:
        password: str = self.cleaned_data["password"]
        password_validation.validate_password(password)
        return password

    def clean_repeated(self) -> str:
        repeated: str = self.cleaned_data["repeated"]
        if self.cleaned_data.get("password", repeated) != repeated:
            raise forms.ValidationError("Пароли не совпадают.")
        return repeated

    def set_for(self, user: User) -> None:
        user.set_password(self.cleaned_data["password"])
        user.password_is_one_time = False


class ChangePasswordForm(NewPasswordForm):
    old = _password("Нынешний пароль", "current-password")
    field_order = ("old",)

    def confirms(self, request: HttpRequest, user: User) -> bool:
        if not self.is_valid():
            return False
        if not throttle.admit(request, user.username):
            self.add_error("old", f"Слишком много попыток. Подождите {throttle.PAUSE_MINUTES} минут.")
        elif not user.check_password(self.cleaned_data["old"]):
            self.add_error("old", "Пароль не подходит.")
        else:
            throttle.forgive(request, user.username)
        return not self.errors


class NewAccountForm(NewPasswordForm):
    full_name = LineField(
        label="Фамилия, имя, отчество", max_length=200, widget=forms.TextInput({"autocomplete": "name"})
    )
    username = LineField(label="Логин", help_text=LOGIN_RULE, widget=forms.TextInput(_LOGIN_ATTRS))
    password = _password("Пароль", "new-password", "Не короче 8 знаков и не из одних цифр.")

    def clean_username(self) -> str:
        username = as_login(self.cleaned_data["username"])
        if not is_login(username):
            raise forms.ValidationError(LOGIN_RULE)
        if User.objects.filter(username=username).exists():
            raise forms.ValidationError(LOGIN_TAKEN)
        return username

    def unsaved_user(self) -> User:
        user = User(username=self.cleaned_data["username"], full_name=self.cleaned_data["full_name"])
        self.set_for(user)
        return user
