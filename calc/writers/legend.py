"""The «где» list under a formula: the symbols that the note has not explained yet, in order of appearance."""

from __future__ import annotations

from collections.abc import Iterable

from calc.sheet.expr import InUnit, Term
from calc.sheet.items import Step
from calc.sheet.lines import leaves
from calc.sheet.markup import Notation, Symbol, pieces, spell


class Glossary:
    """A symbol is explained again when it comes back with another meaning."""

    def __init__(self) -> None:
        self._notation: Notation = {}
        self._given: set[str | Symbol] = set()
        self._explained: set[tuple[Symbol, str]] = set()
        self._waiting: list[str] = []

    def start(self, givens: Iterable[str], notation: Notation) -> None:
        """A new calculation, whose «Дано» explains its own symbols."""
        self._notation = notation
        self._given = {piece for given in givens for piece in pieces(given, notation)}

    def read(self, step: Step, result_unit: str, continued: bool = False) -> None:
        """A lead explains its step's result, but not one of several that it opens, unless it names that one."""
        if step.lead and (not continued or step.value.term.meaning.lower() in step.lead.lower()):
            self._explained.add(self._key(step.value.term))
        else:
            self._meet(step.value.term, result_unit)
        for leaf in leaves(step.expr) if step.expr is not None else ():
            if isinstance(leaf, InUnit):
                self._meet(leaf.operand.term, leaf.unit.label)
            else:
                self._meet(leaf.term, step.system.coherent(leaf.dim).label)

    def take(self) -> list[str]:
        """The entries gathered since the last list, with their punctuation."""
        entries, self._waiting = self._waiting, []
        return [entry + ("." if index == len(entries) else ";") for index, entry in enumerate(entries, 1)]

    def _key(self, term: Term) -> tuple[Symbol, str]:
        return spell(term.symbol, self._notation), term.meaning

    def _meet(self, term: Term, unit: str) -> None:
        key = self._key(term)
        if term.meaning and key not in self._explained and key[0] not in self._given:
            self._waiting.append(f"${term.symbol}$\u00a0— {term.meaning}" + (f",\u00a0{unit}" if unit else ""))
        self._explained.add(key)
