"""The process that answers requests for documents. It reads them from its parent, and ends when the parent does."""

from __future__ import annotations

import io
import os
import pickle
import sys
from contextlib import suppress
from typing import Any, NamedTuple

# Python seldom hands memory back, so a process that a long note has swollen is replaced.
_LARGEST_KB = 170 * 1024


class Reply(NamedTuple):
    status: str
    headers: list[tuple[str, str]]
    body: bytes
    is_last: bool


def _is_swollen() -> bool:
    if sys.platform == "win32":
        return False
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (1024 if sys.platform == "darwin" else 1) > _LARGEST_KB


def _answer(application: Any, environ: dict[str, Any], body: bytes) -> Reply:
    started: list[Any] = []
    environ |= {"wsgi.input": io.BytesIO(body), "wsgi.errors": sys.stderr}
    response = application(environ, lambda status, headers: started.extend((status, headers)))
    try:
        content = b"".join(response)
    finally:
        response.close()
    return Reply(started[0], started[1], content, _is_swollen())


def _warm_up() -> None:
    from calc.elements.framework.problem import Problem
    from calc.elements.framework.registry import every_pair
    from calc.writers.pdf import PdfUnavailable, note_pdf

    with suppress(PdfUnavailable):
        note_pdf(Problem.example(*every_pair()[0]).solve().report)


def main() -> None:
    # Replies get a descriptor of their own, so that nothing a library prints can corrupt them.
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    if sys.platform != "win32":
        os.nice(10)
    from rcweb.wsgi import application

    _warm_up()
    with suppress(EOFError, BrokenPipeError, KeyboardInterrupt):
        while True:
            reply = _answer(application, *pickle.load(sys.stdin.buffer))
            pickle.dump(tuple(reply), replies)
            replies.flush()
            if reply.is_last:
                return


if __name__ == "__main__":
    main()
