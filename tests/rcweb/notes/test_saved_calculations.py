import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from django.test import Client
from django.urls import reverse

from rcweb.accounts.credentials import give_one_time_password
from rcweb.notes import store, urls
from rcweb.notes.models import Note, SavedCalculation, WaitingCalculation
from tests.rcweb.notes.pages import BEAM, Tab, assemble, save, titles


def test_what_was_typed_is_saved_reopened_renamed_and_copied(anna):
    tab = Tab(anna, "/calc/bending-design/")
    tab.press("Сохранить", saved_name="Ригель", b="0,25 м", compare="yes", stranger="1")
    saved = SavedCalculation.objects.get()
    assert (saved.inputs["b"], saved.inputs["compare"], "stranger" in saved.inputs) == ("0,25 м", "yes", False)
    tab = Tab(anna, saved.get_absolute_url())
    assert (tab.values["b"], tab.values["saved_name"]) == ("0,25 м", "Ригель")
    tab.press("Сохранить", saved_name="Ригель Р-1", h="600")
    tab.press("Сохранить как копию", h="700")
    anna.post(f"{saved.get_absolute_url()}copy/")
    stored = SavedCalculation.objects.order_by("pk").values_list("name", "inputs__h")
    assert [(name, str(h)) for name, h in stored] == [
        ("Ригель Р-1", "600"),
        ("Ригель Р-1 (копия)", "700"),
        ("Ригель Р-1 (копия)", "600"),
    ]


def test_a_reopened_calculation_stays_itself_through_live_edits_and_a_change_of_norm(anna):
    tab = Tab(anna, save(anna).get_absolute_url())
    live = anna.get(tab.form.get("action"), BEAM | {"h": "600"}, headers={"HX-Request": "true"})
    tab = Tab(anna, live["HX-Replace-Url"])
    tab.press("Рассчитать", norm="sp63")
    tab.press("Сохранить")
    saved = SavedCalculation.objects.get()
    assert (saved.norm, saved.inputs["h"], saved.inputs["steel"][0]) == ("sp63", "600", "А")


def test_a_double_click_saves_once_and_unfinished_input_is_saved_too(anna):
    save(anna, "Бал\0ка", h="пол\0метра")
    saved = save(anna, "Бал\0ка", h="пол\0метра")
    assert SavedCalculation.objects.count() == 1
    assert Tab(anna, saved.get_absolute_url()).values["h"] == "пол метра"


def test_two_tabs_do_not_silently_overwrite_each_other(anna):
    saved = save(anna)
    first, second = Tab(anna, saved.get_absolute_url()), Tab(anna, saved.get_absolute_url())
    first.press("Сохранить", h="600")
    assert second.press("Сохранить", h="700").status_code == 409
    assert ("в другой вкладке" in second.text, second.values["h"]) == (True, "700")
    saved.refresh_from_db()
    assert saved.inputs["h"] == "600"
    second.press("Заменить сохранённый")
    saved.refresh_from_db()
    assert saved.inputs["h"] == "700"


@pytest.mark.parametrize("one_time", [False, True])
def test_work_begun_before_signing_in_is_kept(anna, boris, one_time):
    password = give_one_time_password(anna.user) if one_time else "ригель-и-плита"
    anna.user.save()
    visitor = Client()
    assert visitor.post("/saved/new/bending-design/?note", BEAM | {"saved_name": "Первый"}).url.startswith("/login/")
    save(visitor, "Второй", "?note", h="600")
    Client().post("/login/", {"username": "boris", "password": "ригель-и-плита"})
    visitor.post("/login/", {"username": "anna", "password": password})
    if one_time:
        form = visitor.get("/password/first/").context["form"]
        visitor.post("/password/first/", dict.fromkeys(form.fields, "новый-длинный-пароль"))
    assert titles(Note.objects.get(owner=anna.user)) == ["Первый", "Второй"]
    assert (SavedCalculation.objects.count(), WaitingCalculation.objects.count()) == (2, 0)


def test_the_student_is_told_when_a_corrected_formula_changes_the_result(anna):
    saved = save(anna)
    note = assemble(anna, saved)
    assert "результат изменился" not in Tab(anna, saved.get_absolute_url()).text
    saved.outcome["values"]["h0"] = 450
    saved.save()
    for work in (note, saved):
        tab = Tab(anna, work.get_absolute_url())
        assert "результат изменился: h0 = 440 мм вместо 450 мм." in tab.text
    tab.press("Сохранить")
    assert "результат изменился" not in tab.text


def test_work_that_the_site_no_longer_takes_still_shows_its_inputs(anna):
    saved = save(anna)
    SavedCalculation.objects.update(inputs=saved.inputs | {"retired": "1"})
    assert "больше не принимает" in Tab(anna, saved.get_absolute_url()).text
    SavedCalculation.objects.update(calculator="retired")
    assert "b = 30 см" in anna.get(saved.get_absolute_url()).text
    assert "Такого расчёта на сайте нет" in anna.get("/saved/").text


def test_deleting_is_undone_and_emptying_the_bin_spares_what_a_note_needs(anna):
    used, spare = save(anna, "Нужный"), save(anna, "Лишний")
    note = assemble(anna, used)
    page = anna.post(f"{note.get_absolute_url()}delete/", follow=True)
    assert "Отменить удаление" in page.text
    assert page.context["notes"] == []
    assert anna.post(f"{note.get_absolute_url()}restore/", follow=True).context["notes"] == [note]
    for saved in (used, spare):
        anna.post(f"{saved.get_absolute_url()}delete/")
    anna.post("/saved/empty-bin/")
    assert list(SavedCalculation.objects.all()) == [used]
    anna.post(f"{note.get_absolute_url()}delete/")
    anna.post("/saved/empty-bin/")
    assert not SavedCalculation.objects.exists()


def test_a_limit_or_an_unknown_norm_refuses_and_keeps_what_was_typed(anna, monkeypatch):
    monkeypatch.setattr(store, "MOST_CALCULATIONS", 1)
    save(anna)
    tab = Tab(anna, "/calc/bending-design/")
    for typed, message in (({}, "не более 1"), ({"M": "1" * 40_000}, "слишком длинны"), ({"norm": "x"}, "Неизвестные")):
        assert tab.press("Сохранить", **{"M": "190", "h": "777", "saved_name": "Моё"} | typed).status_code == 400
        assert (message in tab.text, tab.values["h"], tab.values["saved_name"]) == (True, "777", "Моё")
    assert SavedCalculation.objects.count() == 1


def test_nobody_else_reaches_a_students_work_by_any_address(anna, boris, signed_in):
    saved = save(anna, "Секрет")
    note = assemble(anna, saved)
    addresses = [
        reverse(f"notes:{route.name}", args=[work.pk, *[1] * ("version" in str(route.pattern))])
        for work, routes in ((saved, urls._calculation), (note, urls._note))
        for route in routes
    ]
    for client in (boris, signed_in("teacher", is_instructor=True)):
        assert {send(address, BEAM).status_code for address in addresses for send in (client.get, client.post)} == {404}
    assert all(Client().get(address).url.startswith("/login/") for address in addresses)

    own = assemble(boris, saved)
    tab = Tab(boris, own.get_absolute_url())
    tab.press("Добавить раздел", added=str(saved.pk))
    tab.press("Сохранить", **{"form-0-calculation": str(saved.pk)})
    save(boris, "Свой", "?note", saved_note=str(note.pk))
    assert (titles(own), titles(note)) == (["Новый раздел", "Свой"], ["Секрет"])
    assert not any("Секрет" in boris.get(address).text for address in ("/saved/", "/saved/export/", tab.address))


@pytest.mark.django_db(transaction=True)
def test_of_saves_made_at_the_same_moment_one_wins_and_the_rest_are_told(anna):
    saved, start = save(anna), threading.Barrier(4)

    def save_at_once(h):
        client = Client()
        client.cookies.update(anna.cookies)
        start.wait()
        try:
            return client.post(f"{saved.get_absolute_url()}v1/", BEAM | {"h": h}).status_code
        finally:
            connection.close()

    heights = ["600", "650", "700", "750"]
    with ThreadPoolExecutor(4) as pool:
        statuses = list(pool.map(save_at_once, heights))
    saved.refresh_from_db()
    assert sorted(statuses) == [302, 409, 409, 409]
    assert saved.inputs["h"] == heights[statuses.index(302)]
