"""The production server: gunicorn's processes, or waitress's threads on Windows."""

from __future__ import annotations

import sys
from typing import Any

from calc.elements.framework.problem import Problem
from calc.elements.framework.registry import every_pair

LONGEST_ADDRESS = 8190


def _warmed_application() -> Any:
    """Loaded before the workers fork, so that they share it and no student waits for an import."""
    from django.db import connections

    from .wsgi import application

    for calculator, norm in every_pair():
        Problem.example(calculator, norm).solve()
    connections.close_all()
    return application


def serve(host: str, port: int, workers: int) -> None:
    application = _warmed_application()
    if sys.platform == "win32":
        import waitress

        waitress.serve(application, host=host, port=port, threads=4 * workers)
        return
    from gunicorn.app.base import BaseApplication

    options = {
        "bind": f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
        "workers": workers,
        "worker_class": "gthread",
        "threads": 4,
        "timeout": 120,
        "limit_request_line": LONGEST_ADDRESS,
        "loglevel": "warning",
        "control_socket_disable": True,
    }

    class Server(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name in options.keys() & self.cfg.settings.keys():
                self.cfg.set(name, options[name])

        def load(self) -> Any:
            return application

    Server().run()
