"""`rcweb restore FILE`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser

from rcweb.backups import NotABackup, back_up, checked, restore_checked

from .backup import dated_path, has_data


class Command(BaseCommand):
    help = "Replace everything that the site stores with a backup. What it held is backed up first."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, **options: Any) -> None:
        had_data = has_data()
        call_command("migrate", verbosity=0, interactive=False)
        try:
            if had_data:
                back_up(former := dated_path("before-restore"))
            with checked(options["file"]):
                restore_checked()
        except (NotABackup, OSError) as error:
            raise CommandError(error) from error
        self.stdout.write("Restored." + (f" What the site held before is in {former}" if had_data else ""))
