"""The markup of symbols (`A'_s`, `A_s^треб`), and of sentences that hold them between dollar signs."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

Notation = Mapping[str, str]
"""A norm's own spelling of symbols, by their usual markup: `{"R_b": "R_пр"}`."""

_SYMBOL = re.compile(r"([^_^]+?)(')?(?:_([^^]+))?(?:\^(.+))?")
_LATIN = re.compile(r"(min|max|[A-Za-z]+)")
_ESCAPED_DOLLAR = "\ue000"
_POWER_OF_TEN = re.compile(r"(?<=·10)([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
_TO_SUPERSCRIPT = str.maketrans("−0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_FROM_SUPERSCRIPT = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "−0123456789")


class Symbol(NamedTuple):
    base: str
    below: str
    above: str

    @property
    def plain(self) -> str:
        if not self.base:
            return self.above.translate(_TO_SUPERSCRIPT)
        if self.above.startswith("′"):
            return self.base + "′" + self.below + self.above[1:]
        return self.base + self.below + ("," + self.above if self.above else "")


@lru_cache(maxsize=2048)
def parse_symbol(markup: str) -> Symbol:
    match = _SYMBOL.fullmatch(markup)
    if match is None:
        return Symbol(markup, "", "")
    base, prime, below, above = match.groups("")
    return Symbol(base, below, ("′" if prime else "") + above)


def spell(markup: str, notation: Notation) -> Symbol:
    """A symbol as a norm writes it. One that differs only by its superscript follows its stem."""
    if markup in notation:
        return parse_symbol(notation[markup])
    stem, mark, above = markup.partition("^")
    return parse_symbol(notation.get(stem, stem) + mark + above)


def slanted_runs(text: str) -> list[tuple[str, bool]]:
    """Russian typography slants Latin letters, and leaves Greek, Cyrillic, digits, min and max upright."""
    runs = _LATIN.split(text)
    return [(run, index % 2 == 1 and run not in ("min", "max")) for index, run in enumerate(runs) if run]


def literal(text: str) -> str:
    """Guard what a user typed, so that it stays text inside a sentence or a table."""
    return text.replace("$", _ESCAPED_DOLLAR)


def pieces(text: str, notation: Notation) -> Iterator[str | Symbol]:
    for index, piece in enumerate(text.split("$")):
        if index % 2:
            yield spell(piece, notation)
            continue
        # The note's font has no ⁻ or ⁰, so a power of ten is set as a superscript.
        for position, part in enumerate(_POWER_OF_TEN.split(piece)):
            if position % 2:
                yield Symbol("", "", part.translate(_FROM_SUPERSCRIPT))
            elif part:
                yield part.replace(_ESCAPED_DOLLAR, "$")


def plain(text: str, notation: Notation | None = None) -> str:
    return "".join(piece if isinstance(piece, str) else piece.plain for piece in pieces(text, notation or {}))


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def lowered(text: str) -> str:
    return text[:1].lower() + text[1:]
