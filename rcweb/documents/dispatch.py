"""WSGI middleware that sends requests for documents to the renderer, each in its turn."""

from __future__ import annotations

import os
import pickle
import secrets
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from django.conf import settings
from django.http import parse_cookie
from django.template.loader import render_to_string

import rcweb
from rcweb.middleware import client_address

from .renderer import Reply
from .turns import TooManyWaiting, Turns

MOST_WAITING = 80
_LONGEST_RENDER_SECONDS = 600
_RETRY_SECONDS = 10
_SUFFIXES = (".pdf", ".docx")
# static/js/documents.js makes the first, and shows progress until the second changes.
_BROWSER_COOKIE, _DONE_COOKIE = "browser", "document_done"


class Renderer:
    """The parent's end of the rendering process."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def start(self) -> subprocess.Popen[bytes]:
        if self._process is None or self._process.poll() is not None:
            search_path = [str(Path(rcweb.__file__).parent.parent), os.environ.get("PYTHONPATH", "")]
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", "rcweb.documents.renderer"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, search_path))},
            )
        return self._process

    def answer(self, environ: dict[str, Any], body: bytes) -> Reply:
        process = self.start()
        assert process.stdin is not None and process.stdout is not None
        watchdog = threading.Timer(_LONGEST_RENDER_SECONDS, process.kill)
        watchdog.daemon = True
        watchdog.start()
        try:
            pickle.dump(({key: text for key, text in environ.items() if isinstance(text, str)}, body), process.stdin)
            process.stdin.flush()
            reply = Reply(*pickle.load(process.stdout))
        except (EOFError, OSError, pickle.UnpicklingError):
            reply = _page("500 Internal Server Error", "Документ не получился", "Вернитесь назад и повторите.", True)
        finally:
            watchdog.cancel()
        if reply.is_last:
            with suppress(OSError), process:
                process.kill()
            process.wait()
            self.start()
        return reply


def _page(status: str, heading: str, explanation: str, is_last: bool = False) -> Reply:
    html = render_to_string("problem.html", {"heading": heading, "explanation": explanation})
    return Reply(status, [("Content-Type", "text/html; charset=utf-8")], html.encode(), is_last)


def _come_back_later() -> Reply:
    explanation = "Сейчас документы скачивают слишком многие. Не закрывайте страницу: она сама повторит запрос."
    reply = _page("503 Service Unavailable", "Документ в очереди", explanation)
    reply.headers.extend([("Retry-After", str(_RETRY_SECONDS)), ("Refresh", str(_RETRY_SECONDS))])
    return reply


class DocumentsApart:
    def __init__(self, application: Callable[..., Iterable[bytes]]) -> None:
        self.application = application
        self.renderer = Renderer()
        self._turns = Turns(MOST_WAITING)

    def __call__(self, environ: dict[str, Any], start_response: Callable[..., Any]) -> Iterable[bytes]:
        length = environ.get("CONTENT_LENGTH") or "0"
        is_sound = length.isdecimal() and int(length) <= settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        if not (environ["PATH_INFO"].endswith(_SUFFIXES) and is_sound):
            return self.application(environ, start_response)
        body = environ["wsgi.input"].read(int(length))
        browser = parse_cookie(environ.get("HTTP_COOKIE", "")).get(_BROWSER_COOKIE, "")
        try:
            with self._turns.take(client_address(environ), browser):
                reply = self.renderer.answer(environ, body)
        except TooManyWaiting:
            reply = _come_back_later()
        done = ("Set-Cookie", f"{_DONE_COOKIE}={secrets.token_hex(4)}; Path=/; SameSite=Lax")
        start_response(reply.status, [*reply.headers, done])
        return [reply.body]
