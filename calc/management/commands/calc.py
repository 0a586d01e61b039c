"""`manage.py calc FILE`: the JSON route, for a file and with no database."""

from __future__ import annotations

import json
import sys
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from calc.elements.framework import Refused
from calc.web import requests
from calc.writers.pdf import PdfUnavailable, note_pdf


class Command(BaseCommand):
    help = "Calculate one JSON request or a list of them. Exits 1 if any was refused."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", help="a JSON file, or - for standard input")
        parser.add_argument("--pdf", metavar="OUT", type=Path, help="write the note to this file")

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            sent = requests.load(self._read(options["file"]), requests.LARGEST_FILE)
            answers = requests.answer_all(sent, requests.MOST_REQUESTS)
        except Refused as refusal:
            self._print(requests.errors_reply(refusal))
            sys.exit(1)
        replies = [each.reply for each in answers]
        self._print(replies if isinstance(sent, list) else replies[0])
        reports = [each.report for each in answers if each.report]
        if len(reports) < len(answers):
            sys.exit(1)
        if options["pdf"] and reports:
            try:
                options["pdf"].write_bytes(note_pdf(*reports))
            except (PdfUnavailable, OSError) as error:
                raise CommandError(error) from error

    @staticmethod
    def _read(name: str) -> bytes:
        if name == "-":
            return sys.stdin.buffer.read(requests.LARGEST_FILE + 1)
        try:
            with open(name, "rb") as file:
                return file.read(requests.LARGEST_FILE + 1)
        except OSError as error:
            raise CommandError(f"cannot read {name}: {error.strerror}") from error

    def _print(self, reply: Any) -> None:
        self.stdout.write(json.dumps(reply, ensure_ascii=False, indent=1))
