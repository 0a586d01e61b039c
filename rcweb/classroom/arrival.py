"""When a request reached the server, which under load is well before a view sees it."""

from __future__ import annotations

import socket
import struct
import sys
from datetime import datetime, timedelta

from django.http import HttpRequest
from django.utils import timezone

# Where Linux's `struct tcp_info` keeps the milliseconds since data last came in.
_LAST_DATA_RECV = struct.Struct("=52xI")


def arrival(request: HttpRequest) -> datetime:
    """The moment of its last byte, so that a request held open gains nothing."""
    request.POST  # noqa: B018 (reads the body)
    return timezone.now() - waited(request.META.get("gunicorn.socket"))


def waited(connection: socket.socket | None) -> timedelta:
    if sys.platform == "linux" and connection is not None:
        try:
            info = connection.getsockopt(socket.IPPROTO_TCP, socket.TCP_INFO, _LAST_DATA_RECV.size)
            return timedelta(milliseconds=_LAST_DATA_RECV.unpack(info)[0])
        except (OSError, struct.error):
            pass
    return timedelta()
