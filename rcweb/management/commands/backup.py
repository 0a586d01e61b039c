"""`rcweb backup [FILE]`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import connection
from django.utils import timezone

from rcweb.backups import back_up


def dated_path(label: str) -> Path:
    folder: Path = settings.DATA_DIR / "backups"
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder / f"{label}-{timezone.now():%Y-%m-%d-%H%M%S-%f}.sqlite3"


def has_data() -> bool:
    return "django_migrations" in connection.introspection.table_names()


class Command(BaseCommand):
    help = "Write everything that the site stores to one file. The site may be running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", nargs="?", type=Path, help="by default, a dated file in the data folder")

    def handle(self, *args: Any, **options: Any) -> None:
        if not has_data():
            raise CommandError(f"there is no site to back up in {settings.DATA_DIR}")
        target: Path = options["file"] or dated_path("rcweb")
        if target.resolve() == Path(connection.settings_dict["NAME"]).resolve():
            raise CommandError("that is the site's own database: name another file")
        try:
            back_up(target)
        except OSError as error:
            raise CommandError(f"cannot write {target}: {error.strerror}") from error
        self.stdout.write(str(target))
