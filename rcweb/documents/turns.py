"""Who renders next. Addresses take turns, and so do the browsers behind one address."""

from __future__ import annotations

import threading
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field


class TooManyWaiting(Exception):
    pass


@dataclass
class _Ticket:
    called: threading.Event = field(default_factory=threading.Event)
    turned_away: bool = False


class Turns:
    """A lock whose waiters are served in rotation. When it is full, whoever has queued the most loses a place."""

    def __init__(self, most_waiting: int) -> None:
        self._most_waiting = most_waiting
        self._guard = threading.Lock()
        self._busy = False
        self._waiting: dict[str, dict[str, deque[_Ticket]]] = {}

    @property
    def waiting(self) -> int:
        with self._guard:
            return sum(map(self._count, self._waiting))

    @contextmanager
    def take(self, address: str, browser: str) -> Iterator[None]:
        ticket = _Ticket()
        with self._guard:
            self._waiting.setdefault(address, {}).setdefault(browser, deque()).append(ticket)
            if not self._busy:
                self._call_next()
            elif sum(map(self._count, self._waiting)) > self._most_waiting:
                self._turn_one_away()
        ticket.called.wait()
        if ticket.turned_away:
            raise TooManyWaiting
        try:
            yield
        finally:
            with self._guard:
                self._call_next()

    def _count(self, address: str) -> int:
        return sum(map(len, self._waiting[address].values()))

    def _call_next(self) -> None:
        self._busy = bool(self._waiting)
        if self._busy:
            address = next(iter(self._waiting))
            browser = next(iter(self._waiting[address]))
            self._waiting[address][browser].popleft().called.set()
            self._to_the_back(address, browser)

    def _turn_one_away(self) -> None:
        address = max(self._waiting, key=self._count)
        browsers = self._waiting[address]
        browser = max(reversed(browsers), key=lambda name: len(browsers[name]))
        ticket = browsers[browser].pop()
        ticket.turned_away = True
        ticket.called.set()
        self._to_the_back(address, browser)

    def _to_the_back(self, address: str, browser: str) -> None:
        browsers = self._waiting.pop(address)
        if tickets := browsers.pop(browser):
            browsers[browser] = tickets
        if browsers:
            self._waiting[address] = browsers
