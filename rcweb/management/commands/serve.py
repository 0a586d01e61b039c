"""`rcweb serve`: prepare the database and serve the site."""

from __future__ import annotations

import os
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandParser

from rcweb.accounts.management.commands.instructor import first_start_advice
from rcweb.server import serve


class Command(BaseCommand):
    help = "Bring the database up to date and serve the site."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--host", default=os.environ.get("RCWEB_BIND") or "127.0.0.1", help="0.0.0.0 serves a network"
        )
        parser.add_argument("--port", type=int, default=os.environ.get("PORT") or "8000")
        parser.add_argument("--workers", type=int, default=min(max(os.cpu_count() or 2, 2), 4))

    def handle(self, *args: Any, **options: Any) -> None:
        call_command("migrate", verbosity=0, interactive=False)
        self.stdout.write(
            f"rcweb is at http://{options['host']}:{options['port']}/ and keeps its data in {settings.DATA_DIR}"
        )
        self.stdout.write(first_start_advice(), ending="")
        self.stdout.flush()
        serve(options["host"], options["port"], options["workers"])
