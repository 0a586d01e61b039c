"""The note's editor. Every button sends the whole note, so no click can lose what was typed."""

from __future__ import annotations

import secrets
from collections.abc import Mapping
from typing import Any

from django import forms
from django.http import QueryDict

from calc.elements.framework.inputs import UNPRINTABLE
from rcweb.accounts.forms import LineField

from .models import LONGEST_NAME, LONGEST_TEXT, MOST_CHAPTERS, Chapter, Note, SavedCalculation

TEXTS = ("assignment", "introduction", "conclusion")
_MOST_FORMS = MOST_CHAPTERS + 20


def paragraphs(text: str) -> str:
    return "\n".join(UNPRINTABLE.sub(" ", line).strip() for line in text.splitlines()).strip()


class WordsField(forms.CharField):
    """It has no `maxlength`, with which a browser would silently cut what is pasted."""

    def __init__(self, label: str, hint: str = "") -> None:
        widget = forms.Textarea({"rows": 3})
        super().__init__(label=label, help_text=hint, required=False, max_length=LONGEST_TEXT, widget=widget)
        del self.widget.attrs["maxlength"]

    def to_python(self, value: Any) -> str:
        return paragraphs(super().to_python(value) or "")


class NoteForm(forms.Form):
    name = LineField(label="Название записки", max_length=LONGEST_NAME)
    assignment = WordsField("Задание", "Печатается после титульного листа. Пустые части в записку не попадают.")
    introduction = WordsField("Введение")
    conclusion = WordsField("Заключение", "Если оставить пустым, сюда будут собраны выводы всех расчётов.")
    version = forms.IntegerField(widget=forms.HiddenInput)
    page = forms.RegexField("^[0-9a-f]{32}$", widget=forms.HiddenInput)


class ChapterForm(forms.Form):
    calculation = forms.IntegerField(required=False, widget=forms.HiddenInput)
    removed = forms.BooleanField(required=False, widget=forms.HiddenInput)
    title = LineField(label="Заголовок раздела", required=False, max_length=LONGEST_NAME)
    before = WordsField("Текст перед расчётом")
    after = WordsField("Текст после расчёта")

    def __init__(self, *args: Any, calculations: Mapping[int, SavedCalculation], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        key = str(self["calculation"].value() or "")
        self.saved = next((saved for pk, saved in calculations.items() if str(pk) == key), None)
        self.is_removed = self.fields["removed"].to_python(self["removed"].value())
        self.fields["title"].widget.attrs["placeholder"] = str(Chapter(calculation=self.saved))
        if self.saved is None:
            self.fields["before"].label = "Текст раздела"
        self.remark = ""

    def chapter(self) -> Chapter:
        return Chapter(**(self.cleaned_data | {"calculation": self.saved}))


ChapterForms = forms.formset_factory(ChapterForm, extra=0, max_num=_MOST_FORMS, absolute_max=_MOST_FORMS)


class Editor:
    def __init__(self, note: Note, data: QueryDict | None) -> None:
        self.note = note
        own = SavedCalculation.objects.filter(owner=note.owner).defer("inputs", "outcome")
        self.calculations = {saved.pk: saved for saved in own}
        initial = {name: getattr(note, name) for name in ("name", "version", *TEXTS)}
        self.form = NoteForm(data, initial=initial | {"page": secrets.token_hex(16)})
        stored = None if data else [dict(row) for row in note.chapters.values(*ChapterForm.base_fields)]
        self.chapters = ChapterForms(data, initial=stored, form_kwargs={"calculations": self.calculations})

    @property
    def present(self) -> list[tuple[int, ChapterForm]]:
        return [(index, form) for index, form in enumerate(self.chapters) if not form.is_removed]

    @property
    def removed(self) -> list[tuple[int, ChapterForm]]:
        return [(index, form) for index, form in enumerate(self.chapters) if form.is_removed]

    @property
    def addable(self) -> list[SavedCalculation]:
        """Those that the note lacks come first."""
        used = [form.saved for _, form in self.present]
        return sorted((saved for saved in self.calculations.values() if not saved.deleted), key=used.__contains__)

    def is_valid(self) -> bool:
        return all([self.form.is_valid(), self.chapters.is_valid()])

    def apply(self, action: str, added: str) -> tuple[list[Chapter], str]:
        """Writes the form into the note. Returns the chapters after the button's action, and where to scroll to."""
        for name in ("name", *TEXTS):
            setattr(self.note, name, self.form.cleaned_data[name])
        chapters = [form.chapter() for form in self.chapters if form.cleaned_data]
        verb, _, number = action.partition(":")
        index = next((index for index in range(len(chapters)) if str(index) == number), None)
        touched = None
        if verb == "add":
            touched = Chapter(calculation=next((s for s in self.addable if str(s.pk) == added), None))
            chapters.append(touched)
        elif index is not None and verb in ("up", "down"):
            touched = chapters.pop(index)
            chapters.insert(max(0, index + (1 if verb == "down" else -1)), touched)
        elif index is not None and verb in ("remove", "restore"):
            touched = chapters.pop(index)
            touched.removed = verb == "remove"
            chapters.append(touched)
        present = [chapter for chapter in chapters if not chapter.removed]
        anchors = [f"#chapter-{place}" for place, chapter in enumerate(present, 1) if chapter is touched]
        return chapters, anchors[0] if anchors else "#removed" * (touched is not None)
