"""What earlier releases stored opens whole."""

import gzip
import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection

from rcweb.accounts.models import User
from rcweb.backups import checked, restore_checked
from rcweb.classroom.models import Assignment, Attempt, Work
from rcweb.notes.models import Note, SavedCalculation

RELEASES = Path(__file__).with_name("releases")


@pytest.mark.parametrize("packed", sorted(RELEASES.glob("*.sqlite3.gz")), ids=lambda path: path.name)
def test_a_database_opens_whole(transactional_db, client, tmp_path, packed):
    backup = tmp_path / "old.sqlite3"
    backup.write_bytes(gzip.decompress(packed.read_bytes()))
    with checked(backup):
        restore_checked()

    with closing(sqlite3.connect(backup)) as old, connection.cursor() as new:
        for table in (model._meta.db_table for model in (User, Assignment, Work, Attempt, SavedCalculation, Note)):
            new.execute(f"SELECT count(*) FROM {table}")
            assert new.fetchone() == old.execute(f"SELECT count(*) FROM {table}").fetchone() != (0,)
        scores = dict(old.execute("SELECT id, score FROM classroom_work"))
    assert dict(Work.objects.values_list("pk", "score")) == scores

    client.force_login(User.objects.get(username="demo.teacher"))
    for stored in (*Assignment.objects.all(), *Work.objects.all(), *Attempt.objects.exclude(frozen_page=b"")):
        assert client.get(stored.get_absolute_url()).status_code == 200
    note = Note.objects.get()
    client.force_login(note.owner)
    for saved in SavedCalculation.objects.filter(deleted=False):
        assert 'class="verdict passes"' in client.get(saved.get_absolute_url(), follow=True).text
    assert client.get(f"{note.get_absolute_url()}note.docx").content.startswith(b"PK")


@pytest.mark.parametrize("export", sorted(RELEASES.glob("*.json")), ids=lambda path: path.name)
def test_an_export_of_saved_work_opens_whole(db, client, export):
    client.force_login(User.objects.create(username="student"))
    client.post("/saved/import/", {"file": SimpleUploadedFile(export.name, export.read_bytes())})
    exported = json.loads(export.read_bytes())
    typed = [saved.inputs for saved in SavedCalculation.objects.order_by("pk")]
    assert typed == [each["inputs"] for each in exported["calculations"]] != []
    assert Note.objects.get().introduction == "Первый абзац.\nВторой абзац."
