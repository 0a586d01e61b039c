"""The production server: gunicorn's processes, or waitress's threads on Windows."""

from __future__ import annotations

import gc
import sys
from typing import Any

from django.db import connections
from django.urls import get_resolver

from calc.elements.framework.problem import Problem
from calc.elements.framework.registry import every_pair
from calc.sheet.metrics import advances

from .documents.dispatch import MOST_WAITING, DocumentsApart
from .wsgi import application as site

# Each request that waits for a document holds a thread, and some must be left for the pages.
_THREADS = MOST_WAITING + 16
# An address holds the inputs and the title page, at six bytes for each Russian letter.
LONGEST_ADDRESS = 64 * 1024


def _warm_up() -> None:
    """Done before the workers fork, so that they share it and no student waits for an import."""
    get_resolver().reverse("catalogue")
    for face in ("Regular", "Italic"):
        advances(face)
    for calculator, norm in every_pair():
        Problem.example(calculator, norm).solve()
    for connection in connections.all():
        connection.close()
        if hasattr(connection, "close_pool"):
            connection.close_pool()
    # The collector then skips what lives for ever, which shortens its pauses.
    gc.freeze()


def serve(host: str, port: int, workers: int) -> None:
    _warm_up()
    application = DocumentsApart(site)
    if sys.platform == "win32":
        import waitress

        waitress.serve(application, host=host, port=port, threads=_THREADS, connection_limit=1000)
        return
    from gunicorn.app.base import BaseApplication
    from gunicorn.http import message

    # gunicorn offers 8 KB or no limit at all.
    message.MAX_REQUEST_LINE = LONGEST_ADDRESS

    options = {
        "bind": f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
        "workers": workers,
        "worker_class": "gthread",
        "threads": _THREADS,
        "timeout": 120,
        "graceful_timeout": 10,
        "limit_request_line": LONGEST_ADDRESS,
        "loglevel": "warning",
        "control_socket_disable": True,
        "post_worker_init": lambda worker: application.renderer.start(),
    }

    class Server(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name in options.keys() & self.cfg.settings.keys():
                self.cfg.set(name, options[name])

        def load(self) -> Any:
            return application

    Server().run()
