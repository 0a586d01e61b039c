"""A ready assignment is written once, under one norm, and carried to the others."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from calc.elements.framework import Field, Quantity, registry
from calc.elements.framework.norm_change import carry_inputs
from calc.elements.framework.problem import Problem
from calc.norms.norm import Norm

from ..models import Assignment
from ..recipes import FIXED, LIST, RANGE, Recipe, Rule, decimal, spelled


def _rule(written: str | Rule) -> Rule:
    if isinstance(written, Rule):
        return written
    return Rule(RANGE if "…" in written else LIST if ";" in written else FIXED, written)


@dataclass(frozen=True)
class Ready:
    name: str
    title: str
    calculator: str
    text: str
    """What the student is told."""
    inputs: Mapping[str, str | Rule]
    """Under the calculator's first norm, with bare numbers in the units of its fields."""
    steps: Sequence[str] = ()
    """By default, the calculator's own."""
    kinds: Sequence[str] = ()
    bounds: Sequence[Sequence[str]] = ()
    may_fail: bool = False
    kind: str = Assignment.Kind.ANSWERS
    icon: str = ""
    under: Mapping[str, Mapping[str, str | Rule]] = field(default_factory=dict)
    """Other rules for a norm under which the nearest materials do not suit. An empty one drops the input."""

    def recipe(self, norm: str) -> Recipe:
        before, after = registry.find(self.calculator), registry.find(self.calculator, norm)
        borrowed, _ = carry_inputs({}, before, after, Problem.example(*after).typed)
        rules = {key: Rule(FIXED, text) for key, text in borrowed.items()}
        for key, written in self.inputs.items():
            old, new = before[0].field_of(key, before[1]), after[0].field_of(key, after[1])
            if old is None:
                raise LookupError(f"{self.calculator} has no input {key}")
            if new is not None:
                rules[key] = _carried(_rule(written), new, before[1], after[1])
        rules |= {key: _rule(written) for key, written in self.under.get(norm, {}).items()}
        rules = {key: rule for key, rule in rules.items() if rule != Rule(FIXED)}
        return Recipe(rules, kinds=self.kinds, bounds=self.bounds, may_fail=self.may_fail)

    def fill(self, assignment: Assignment) -> None:
        assignment.text, assignment.stored_recipe = self.text, self.recipe(assignment.norm).to_json()
        assignment.steps = [[name, 1] for name in self.steps or assignment.blank.calculator.asked]


def _carried(rule: Rule, target_field: Field, source: Norm, target: Norm) -> Rule:
    if isinstance(target_field, Quantity):
        if "Ø" in rule.text:
            return rule
        # 190 кН·м becomes 19 тс·м and not 19,37: a problem is set in round numbers.
        scale = Decimal(10) ** round(math.log10(target_field.unit(source).factor / target_field.unit(target).factor))
        return Rule(rule.mode, re.sub("[0-9]+(,[0-9]+)?", lambda found: spelled(decimal(found[0]) * scale), rule.text))
    values = [target_field.carry(text, source, target) for text in rule.values()]
    if rule.mode == LIST:  # Two classes may have one nearest, and leave a single value.
        return _rule("; ".join(dict.fromkeys(values)))
    return Rule(rule.mode, "; ".join(values))
