"""A backup is one SQLite file, whatever the site runs on. So restoring one also carries data to PostgreSQL."""

from __future__ import annotations

import os
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from django.apps import apps
from django.core.management.color import no_style
from django.db import DEFAULT_DB_ALIAS, DatabaseError, connection, connections, transaction
from django.db.backends.sqlite3.base import DatabaseWrapper
from django.db.migrations.executor import MigrationExecutor

_COPY = "backup"


class NotABackup(Exception):
    pass


def back_up(target: Path) -> None:
    """A snapshot of one moment, taken while the site runs. The file appears only when it is whole."""
    with tempfile.TemporaryDirectory(dir=target.parent) as folder:
        draft = Path(folder) / "draft.sqlite3"
        if connection.vendor == "sqlite":
            connection.ensure_connection()
            with closing(sqlite3.connect(draft)) as copy:
                connection.connection.backup(copy)
                copy.execute("PRAGMA journal_mode=DELETE")
        else:
            with _opened(draft) as executor, transaction.atomic():
                executor.migrate(executor.loader.graph.leaf_nodes())
                connection.cursor().execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
                _replace_rows(DEFAULT_DB_ALIAS, _COPY)
        draft.chmod(0o600)
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        draft.replace(target)


@contextmanager
def checked(backup: Path) -> Iterator[None]:
    """Opens a copy of a backup and brings it up to this release. The file itself is not touched."""
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(shutil.copyfile(backup, Path(folder) / "copy.sqlite3"))
        try:
            with closing(sqlite3.connect(copy)) as database:
                is_whole = database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
                is_ours = database.execute("SELECT 1 FROM django_migrations WHERE app = 'accounts'").fetchone()
        except sqlite3.DatabaseError as error:
            raise NotABackup(f"{backup} is not an rcweb backup: {error}") from error
        if not (is_whole and is_ours):
            raise NotABackup(f"{backup} is damaged, or is not an rcweb backup")
        with _opened(copy) as executor:
            if executor.loader.applied_migrations.keys() - executor.loader.graph.nodes.keys():
                raise NotABackup(f"{backup} was made by a later release: upgrade rcweb first")
            executor.migrate(executor.loader.graph.leaf_nodes())
            yield


def restore_checked() -> None:
    """Inside `checked`. It is one transaction, so a running site sees the old data or the new, never a mixture."""
    try:
        _replace_rows(_COPY, DEFAULT_DB_ALIAS)
    except DatabaseError as error:
        raise NotABackup(f"nothing was changed, because the data could not be loaded: {error}") from error


@contextmanager
def _opened(path: Path) -> Iterator[MigrationExecutor]:
    declared = {DEFAULT_DB_ALIAS: {"ENGINE": "django.db.backends.sqlite3", "NAME": path}}
    connections[_COPY] = DatabaseWrapper(connections.configure_settings(declared)[DEFAULT_DB_ALIAS], _COPY)
    try:
        yield MigrationExecutor(connections[_COPY])
    finally:
        connections[_COPY].close()
        del connections[_COPY]


def _replace_rows(source: str, target: str) -> None:
    models, database = apps.get_models(include_auto_created=True), connections[target]
    with transaction.atomic(using=target), database.cursor() as cursor:
        for statement in database.ops.sql_flush(no_style(), [model._meta.db_table for model in models]):
            cursor.execute(statement)
        for model in models:
            for row in model._base_manager.using(source).order_by("pk").iterator():
                # `raw` keeps stored times from being set to now.
                row.save_base(raw=True, force_insert=True, using=target)
        for statement in database.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)
