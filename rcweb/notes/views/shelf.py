"""«Мои работы»: the list, the bin, and the file of all work."""

from __future__ import annotations

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from calc.web.downloads import attachment
from rcweb.accounts.views import user_of

from .. import archive, store
from ..access import owns
from ..models import Chapter, Note, SavedCalculation
from ..saving import blank_note


@never_cache
@login_required
@require_safe
def shelf(request: HttpRequest) -> HttpResponse:
    return _shelf(request)


def _shelf(request: HttpRequest, import_error: str = "") -> HttpResponse:
    owner = user_of(request)
    calculations = SavedCalculation.objects.filter(owner=owner).defer("inputs", "outcome")
    notes = Note.objects.filter(owner=owner).only("name", "deleted", "updated").order_by("-updated", "-pk")
    counted = notes.annotate(size=Count("chapters", filter=Q(chapters__removed=False)))
    works = [("note", each) for each in counted] + [("calculation", each) for each in calculations]
    binned = [(work, reverse(f"notes:restore-{kind}", args=[work.pk])) for kind, work in works if work.deleted]
    context = {
        "calculations": [each for each in calculations if not each.deleted],
        "notes": [each for each in counted if not each.deleted],
        "binned": binned,
        "just_deleted": [pair for pair in binned if pair[1] == request.GET.get("undo")],
        "import_error": import_error,
    }
    return render(request, "notes/shelf.html", context, status=400 if import_error else 200)


@login_required
@require_POST
def assemble(request: HttpRequest) -> HttpResponse:
    """The ticked calculations become chapters in the order in which they were made."""
    owner, ticked = user_of(request), request.POST.getlist("calculation")
    own = SavedCalculation.objects.filter(owner=owner).only("pk").order_by("pk")
    try:
        chapters = [Chapter(calculation=saved) for saved in own if str(saved.pk) in ticked]
        return redirect(store.add_note(blank_note(request, owner), chapters))
    except store.NoRoom as refusal:
        messages.error(request, str(refusal))
        return redirect("notes:shelf")


@owns
@require_POST
def copy(request: HttpRequest, work: Note | SavedCalculation) -> HttpResponse:
    try:
        if isinstance(work, Note):
            work.name, work.deleted = store.copy_name(work.name), False
            store.add_note(work, list(work.chapters.all()))
        else:
            store.copy_calculation(work)
    except store.NoRoom as refusal:
        messages.error(request, str(refusal))
        return redirect("notes:shelf")
    messages.success(request, "Копия создана и открыта.")
    return redirect(work)


@owns
@require_POST
def put_in_bin(request: HttpRequest, work: Note | SavedCalculation, deleted: bool) -> HttpResponse:
    type(work).objects.filter(pk=work.pk).update(deleted=deleted)
    if deleted:
        undo = reverse(f"notes:restore-{'note' if isinstance(work, Note) else 'calculation'}", args=[work.pk])
        return redirect(reverse("notes:shelf", query={"undo": undo}))
    messages.success(request, f"Восстановлено: «{work}».")
    return redirect("notes:shelf")


@login_required
@require_POST
def empty_bin(request: HttpRequest) -> HttpResponse:
    in_use = store.empty_bin(user_of(request))
    messages.success(request, "Корзина очищена." + " Остались расчёты, которые входят в записки." * bool(in_use))
    return redirect("notes:shelf")


@never_cache
@login_required
@require_safe
def export(request: HttpRequest) -> HttpResponse:
    return attachment(archive.export(user_of(request)), "application/json", f"rcweb-{timezone.localdate()}.json")


@never_cache
@login_required
@require_POST
def import_file(request: HttpRequest) -> HttpResponse:
    file = request.FILES.get("file")
    if file is None:
        return _shelf(request, "Выберите файл.")
    try:
        done = archive.restore(user_of(request), file.read(archive.LARGEST_FILE + 1))
    except (archive.Unreadable, store.NoRoom) as refusal:
        return _shelf(request, f"Ничего не загружено. {refusal}")
    already = f" Уже были среди ваших работ: {done.already_there}." * bool(done.already_there)
    messages.success(request, f"Загружено расчётов: {done.calculations}, записок: {done.notes}.{already}")
    return redirect("notes:shelf")
