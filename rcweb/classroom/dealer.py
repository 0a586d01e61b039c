"""Draws variants by a recipe, so that no two students of a group get the same one while there are others."""

from __future__ import annotations

import hashlib
import itertools
import json
import math
import random
import re
import time
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from calc.elements.framework.problem import Problem

from .recipes import DIGITS, FIXED, FREE, LIST, RANGE, TABLE, Recipe, TableRow
from .variants import Unsound, Variant, solved, variant_of, vet

# A space this small is searched whole; a larger one is sampled this many times.
MOST_TRIES = 600
_MOST_CPU_SECONDS = 6


@dataclass(frozen=True)
class Drawn:
    variant: Variant
    fingerprint: str
    table_row: int | None


def _fingerprint(inputs: Mapping[str, str]) -> str:
    return hashlib.sha256(json.dumps(inputs, sort_keys=True).encode()).hexdigest()[:16]


class Dealer:
    def __init__(self, blank: Problem, recipe: Recipe, steps: Sequence[str] = ()) -> None:
        """With no `steps` the variants are for a note, and ask nothing."""
        self.blank, self.recipe, self.steps = blank, recipe, steps
        self._values = {key: rule.values() for key, rule in recipe.rules.items()}
        self._dealt: Counter[tuple[str | None, str | int | None]] = Counter()
        self._rejected: dict[str, str] = {}

    def note(self, group: str, fingerprint: str, table_row: int | None) -> None:
        """This variant is in someone's hands."""
        self._dealt.update(itertools.product((group, None), (fingerprint, table_row)))

    def deal(self, seed: str, group: str = "", record_book: str = "", row: TableRow | None = None) -> Drawn:
        """Raises `Unsound` with the commonest objection if no variant can be made."""
        row = row or min(self.recipe.rows_in_use, key=lambda each: self._wear(group, each.number), default=None)
        settled = {key: self._values[key][0] for key in self.recipe.keys_in(FIXED, FREE)} | self._by_digits(record_book)
        settled |= {key: row.inputs.get(key, "") for key in self.recipe.keys_in(TABLE)} if row else {}
        objections: Counter[str] = Counter()
        give_up = time.thread_time() + _MOST_CPU_SECONDS
        for fingerprint, inputs in self._unworn_first(settled, random.Random(seed), group):
            try:
                drawn = Drawn(self._vetted(fingerprint, inputs), fingerprint, row.number if row else None)
            except Unsound as objection:
                objections[str(objection)] += 1
                if time.thread_time() > give_up:
                    break
            else:
                self.note(group, fingerprint, drawn.table_row)
                return drawn
        raise Unsound(objections.most_common(1)[0][0])

    def _wear(self, group: str, what: str | int) -> tuple[int, int]:
        return self._dealt[group, what], self._dealt[None, what]

    def _by_digits(self, record_book: str) -> dict[str, str]:
        digits = re.findall("[0-9]", record_book)
        if len(digits) < self.recipe.digits_needed:
            raise Unsound("Вариант выдаётся по номеру зачётной книжки, а он не указан или слишком короток.")
        places = {key: DIGITS[self.recipe.rules[key].mode] for key in self.recipe.keys_in(*DIGITS)}
        return {key: self._values[key][int(digits[-place])] for key, place in places.items()}

    def _unworn_first(
        self, settled: dict[str, str], rng: random.Random, group: str
    ) -> Iterator[tuple[str, dict[str, str]]]:
        keys = self.recipe.keys_in(LIST, RANGE)
        axes = [self._values[key] for key in keys]
        picks: Iterator[Sequence[str]] = ([rng.choice(axis) for axis in axes] for _ in range(MOST_TRIES))
        if (size := math.prod(map(len, axes))) <= MOST_TRIES:
            picks = iter(rng.sample(list(itertools.product(*axes)), size))
        worn = []
        for pick in picks:
            inputs = settled | dict(zip(keys, pick, strict=True))
            if self._dealt[None, fingerprint := _fingerprint(inputs)]:
                worn.append((fingerprint, inputs))
            else:
                yield fingerprint, inputs
        yield from sorted(worn, key=lambda each: self._wear(group, each[0]))

    def _vetted(self, fingerprint: str, inputs: Mapping[str, str]) -> Variant:
        if fingerprint in self._rejected:
            raise Unsound(self._rejected[fingerprint])
        try:
            calculation = solved(self.blank.changed(inputs))
            vet(calculation.sheet, self.recipe)
            variant = variant_of(calculation, self.recipe, self.steps)
            if self.steps and not variant.asked:
                raise Unsound("В расчёте нет ни одного из шагов, которые выбраны для проверки.")
        except Unsound as objection:
            self._rejected[fingerprint] = str(objection)
            raise
        return variant

    def samples(self, seed: str, count: int) -> list[Drawn]:
        """For students who do not exist, with record books of their own."""
        rng = random.Random(seed)
        return [self.deal(f"{seed}/{index}", record_book=f"{rng.randrange(1000):03}") for index in range(count)]

    def faulty_rows(self, most: int = 10) -> dict[int, str]:
        """Objections to rows of the table, by the variant's number."""

        def objections() -> Iterator[tuple[int, str]]:
            for row in self.recipe.rows_in_use:
                try:
                    self.deal(str(row.number), record_book="000", row=row)
                except Unsound as objection:
                    yield row.number, str(objection)

        return dict(itertools.islice(objections(), most))
