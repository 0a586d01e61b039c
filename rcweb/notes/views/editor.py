"""A note's page, and its files."""

from __future__ import annotations

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from calc.web.downloads import document_file
from calc.web.title_form import TitleForm
from calc.writers.pdf import missing_characters
from rcweb.accounts.views import posted

from .. import formats, store
from ..access import owns
from ..assembly import Unprintable, document_of
from ..forms import TEXTS, Editor
from ..models import Note
from ..outcomes import remark_on

_MOST_CHARACTERS_NAMED = 12


@owns
def edit(request: HttpRequest, note: Note) -> HttpResponse:
    editor = Editor(note, posted(request))
    title = formats.format_of(note, formats.person(note.owner)).edited(request.POST)
    if request.method != "POST":
        return _page(request, editor, title)
    if not editor.is_valid():
        messages.error(request, "Записка не сохранена: исправьте отмеченные поля.")
        return _page(request, editor, title, 400)
    pk = note.pk
    try:
        response = _save(request, editor, title)
    except store.Outdated:
        return _page(request, editor, title, 409)
    except store.NoRoom as refusal:
        note.pk = pk
        messages.error(request, f"Записка не сохранена. {refusal}")
        return _page(request, editor, title, 400)
    title.remember(response)
    return response


def _save(request: HttpRequest, editor: Editor, title: TitleForm) -> HttpResponse:
    note, action, sent = editor.note, request.POST.get("do", ""), editor.form.cleaned_data
    chapters, anchor = editor.apply(action, request.POST.get("added", ""))
    note.format = formats.stored(title)
    if action == "copy":
        note.name, note.deleted = store.copy_name(note.name), False
        store.add_note(note, chapters)
    else:
        # «Заменить» names the version that the student was warned of, and overwrites no later one.
        replaces = action == f"replace:{note.version}"
        store.change_note(note, chapters, note.version if replaces else sent["version"], sent["page"])
    if action in ("pdf", "docx"):
        return redirect(f"notes:{action}", note.pk)
    if not anchor:
        messages.success(request, "Записка сохранена.")
    # The version makes the address differ, without which a browser would only scroll to the anchor.
    return redirect(f"{note.get_absolute_url()}?v={note.version}{anchor}" if anchor else note)


def _page(request: HttpRequest, editor: Editor, title: TitleForm, status: int = 200) -> HttpResponse:
    typed = [*title.values.values(), *(editor.form[name].value() for name in ("name", *TEXTS))]
    for _, chapter in editor.present:
        typed += [chapter[name].value() for name in ("title", "before", "after")]
        if saved := chapter.saved:
            saved.refresh_from_db(fields=("inputs", "outcome"))
            chapter.remark = remark_on(saved) if saved.outcome else "В исходных данных этого расчёта есть ошибки."
            typed.append(saved.name)
    missing = missing_characters("".join(filter(None, typed)))[:_MOST_CHARACTERS_NAMED]
    context = {"editor": editor, "note": editor.note, "title": title, "outdated": status == 409, "missing": missing}
    return render(request, "notes/editor.html", context, status=status)


@owns
@require_safe
def download(request: HttpRequest, note: Note, extension: str) -> HttpResponse:
    try:
        document = document_of(note)
    except Unprintable as refusal:
        messages.error(request, str(refusal))
        return redirect(note)
    return document_file(request, document, extension, note.get_absolute_url())
