"""What «Сохранить» under a calculator's form asks for, now or after signing in."""

from __future__ import annotations

from dataclasses import dataclass

from django.contrib import messages
from django.http import HttpRequest

from calc.elements.framework.problem import Problem
from calc.web.addresses import problem_from
from calc.web.title_form import TitleForm
from rcweb.accounts.forms import one_line
from rcweb.accounts.models import User

from . import formats, store
from .models import LONGEST_NAME, Note, SavedCalculation

NEW_NOTE = "new"


@dataclass(frozen=True)
class Saving:
    name: str
    calculator: str
    norm: str
    inputs: dict[str, str]
    note: str | None
    """The key of the note to add it to. With none that exists, the latest note is taken, or a new one."""

    @staticmethod
    def posted(request: HttpRequest, calculator: str) -> Saving:
        """Raises `Refused` for an unknown norm."""
        problem = problem_from(calculator, request.POST)
        inputs = {key: line for key, text in problem.typed.items() if (line := one_line(text))}
        name = one_line(request.POST.get("saved_name", ""))[:LONGEST_NAME] or problem.calculator.title
        note = request.POST.get("saved_note", "") if "note" in request.GET else None
        return Saving(name, calculator, problem.norm.name, inputs, note and one_line(note)[:20])

    @property
    def problem(self) -> Problem:
        return Problem.named(self.calculator, self.norm, self.inputs)

    def hold_to_size(self) -> None:
        if sum(len(key) + len(text) for key, text in self.inputs.items()) > store.LARGEST_INPUTS:
            raise store.NoRoom(f"Исходные данные слишком длинны: не более {store.LARGEST_INPUTS} знаков.")

    def add(self, request: HttpRequest, owner: User) -> SavedCalculation:
        saved = store.add_calculation(owner, self.name, self.problem)
        self.finish(request, saved)
        return saved

    def finish(self, request: HttpRequest, saved: SavedCalculation) -> None:
        """Adds it to the note, if that was asked, and says what was done."""
        done = f"Расчёт «{saved}» сохранён"
        try:
            done += "" if self.note is None else f" и добавлен в записку «{self._add_to_note(request, saved)}»"
        except store.NoRoom as refusal:
            messages.error(request, f"В записку расчёт не добавлен. {refusal}")
        messages.success(request, f"{done}." + " В исходных данных остались ошибки." * (not saved.outcome))

    def _add_to_note(self, request: HttpRequest, saved: SavedCalculation) -> Note:
        with store.turn_of(saved.owner):
            notes = list(Note.objects.filter(owner=saved.owner, deleted=False).only("owner"))
            named = [note for note in notes if str(note.pk) == self.note]
            if self.note == NEW_NOTE or not notes:
                named = [store.add_note(blank_note(request, saved.owner), [])]
            note = (named or notes)[0]
            store.append_to_note(note, saved)
        return note


def blank_note(request: HttpRequest, owner: User) -> Note:
    """It starts from the title page that this person last used."""
    form = TitleForm.remembered(request).edited(request.POST)
    return Note(owner=owner, name=form.values["topic"] or store.NEW_NOTE, format=formats.stored(form))
