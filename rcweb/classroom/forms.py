"""The forms about a course and its people."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple
from typing import Any

from django import forms
from django.core import signing

from rcweb.accounts.forms import LineField, NewAccountForm

from .models import Course
from .tables import LARGEST_FILE, MOST_ROWS, BadFile
from .zones import CITIES, zone_name

# The code is read off a projector, and typed in whichever layout the keyboard is in.
_LOOKALIKES = str.maketrans("АВЕКМНРСТУХ", "ABEKMHPCTYX", " -–—")


def course_by_code(typed: str) -> Course | None:
    code = typed.upper().translate(_LOOKALIKES)
    return Course.objects.select_related("instructor").filter(code=code).first() if code.isalnum() else None


class CodeForm(forms.Form):
    code = LineField(
        label="Код курса",
        max_length=20,
        help_text="Восемь знаков; его сообщает преподаватель.",
        widget=forms.TextInput({"autocomplete": "off", "autocapitalize": "characters", "spellcheck": "false"}),
    )

    def clean_code(self) -> str:
        course = course_by_code(self.cleaned_data["code"])
        if course is None:
            raise forms.ValidationError("Курса с таким кодом нет. Проверьте код.")
        return course.code


class MembershipForm(forms.Form):
    group = LineField(label="Группа", max_length=40, required=False)
    record_book = LineField(
        label="Номер зачётной книжки",
        max_length=30,
        required=False,
        help_text="По его цифрам выдаются некоторые варианты.",
    )


class RegistrationForm(MembershipForm, NewAccountForm):
    field_order = ("full_name", "group", "record_book", "username", "password", "repeated")


class StudentForm(MembershipForm):
    full_name = LineField(label="Фамилия, имя, отчество", max_length=200)
    field_order = ("full_name",)


class CourseForm(forms.Form):
    title = LineField(label="Название курса", max_length=200, help_text="Например: ЖБК, группа ПГС-1-24.")
    time_zone = forms.ChoiceField(
        label="Часовой пояс",
        choices=lambda: [(zone, zone_name(zone)) for zone in CITIES],
        help_text="В нём задаются и показываются все сроки.",
    )


class ClosingForm(forms.Form):
    minutes = forms.IntegerField(label="На сколько минут", min_value=0, max_value=600, initial=90)


class UploadForm(forms.Form):
    file = forms.FileField(
        label="Файл XLSX или CSV",
        help_text=f"Не больше 1 МБ и {MOST_ROWS} строк. Перед загрузкой вы увидите, что прочитано.",
        widget=forms.FileInput({"accept": ".xlsx,.csv,.txt,.tsv"}),
        allow_empty_file=True,
    )

    def content(self) -> bytes:
        """One byte over the limit is enough to refuse it."""
        return bytes(self.cleaned_data["file"].read(LARGEST_FILE + 1))


class RosterForm(UploadForm):
    group = LineField(label="Группа", max_length=40, required=False, help_text="Если в файле нет такого столбца.")


def sealed(rows: Sequence[Any], place: str) -> str:
    """What a preview showed travels in its form, so that exactly that is imported and nothing waits on the server."""
    return signing.dumps([astuple(row) for row in rows], salt=place, compress=True)


def unsealed(text: str, place: str) -> list[list[Any]]:
    try:
        return list(signing.loads(text, salt=place))
    except signing.BadSignature:
        raise BadFile("Предварительный просмотр устарел. Загрузите файл ещё раз.") from None
