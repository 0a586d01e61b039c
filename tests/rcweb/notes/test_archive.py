import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from rcweb.notes import store
from rcweb.notes.models import Note, SavedCalculation
from tests.rcweb.notes.pages import Tab, assemble, save


@pytest.fixture
def exported(anna):
    tab = Tab(anna, assemble(anna, save(anna, "Плита", h="0,6 м"), save(anna, "Балка")).get_absolute_url())
    tab.press("Убрать", introduction="Өң\nвторой абзац", title_frame="spds", **{"form-1-before": "До"})
    anna.post(f"{save(anna, 'Лишний', h='').get_absolute_url()}delete/")
    return anna.get("/saved/export/").content


def upload(client, content):
    return client.post("/saved/import/", {"file": SimpleUploadedFile("work.json", content)}, follow=True)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_all_work_makes_the_round_trip_and_a_second_import_adds_nothing(anna, boris, exported, encoding):
    archive = json.loads(exported)
    assert (archive["format"], archive["version"], archive["calculations"][0]["inputs"]["h"]) == (
        "rcweb-work",
        1,
        "0,6 м",
    )
    assert "расчётов: 3, записок: 1" in upload(boris, exported.decode().encode(encoding)).text
    assert json.loads(boris.get("/saved/export/").content) == archive
    for client in (anna, boris):
        assert "расчётов: 0, записок: 0" in upload(client, exported).text


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda raw: raw[:-40], "повреждён"),
        (lambda raw: raw.decode().encode("cp1251", "replace"), "UTF-8"),
        (lambda raw: b"[" * 100_000, "не читается"),
        (lambda raw: b"\n", "Файл пуст"),
        (lambda raw: raw.replace(b'"version": 1', b'"version": 3.0'), "версии 3,"),
        (lambda raw: b"[]", "не файл с работами"),
        (lambda raw: raw.replace(b'"version": 1', b'"version": 2'), "версии 2"),
        (lambda raw: raw.replace(b'"calculation": 2', b'"calculation": 9'), "Записка 1, раздел 1"),
        (lambda raw: raw.replace(b'"id": 2', b'"id": 1'), "повторяется"),
        (lambda raw: raw.replace(b'"h0": 440.0', b'"h0": NaN'), "Расчёт 2, outcome"),
        (lambda raw: raw.replace("Балка".encode(), b"x" * 201), "длиннее 200"),
    ],
)
def test_a_bad_file_is_refused_whole_with_the_place_of_the_fault(boris, exported, spoil, message):
    response = upload(boris, spoil(exported))
    assert (response.status_code, message in response.text) == (400, True)
    assert not SavedCalculation.objects.filter(owner=boris.user).exists()


def places(node):
    keys = list(node)[:7] if isinstance(node, dict) else range(min(1, len(node))) if isinstance(node, list) else ()
    for key in keys:
        yield node, key
        yield from places(node[key])


def test_no_value_in_any_place_breaks_the_import_or_the_pages_after_it(boris, exported):
    archive, odd = json.loads(exported), [None, "a\0\ud800", 10**400, [{}], {"x": []}]
    for index, (node, key) in enumerate(list(places(archive))):
        kept = node[key]
        for node[key] in (odd[index % 5], odd[(index + 1) % 5]):
            assert upload(boris, json.dumps(archive).encode()).status_code in (200, 400)
        node[key] = kept
    works = [*Note.objects.filter(owner=boris.user), *SavedCalculation.objects.filter(owner=boris.user)]
    assert {boris.get(work.get_absolute_url()).status_code for work in works} == {200, 410}


def test_an_import_past_the_limit_adds_nothing(boris, exported, monkeypatch):
    monkeypatch.setattr(store, "MOST_CALCULATIONS", 3)
    save(boris, "Свой")
    assert "не более 3" in upload(boris, exported).text
    assert SavedCalculation.objects.filter(owner=boris.user).count() == 1
