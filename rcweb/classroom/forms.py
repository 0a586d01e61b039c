"""The forms about a course and its people."""

from __future__ import annotations

from django import forms

from rcweb.accounts.forms import LineField, NewAccountForm

from .models import Course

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
