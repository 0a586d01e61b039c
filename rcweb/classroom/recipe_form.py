"""The form in which an instructor says how each input varies, and what a variant has to be like."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from django import forms
from django.utils.html import format_html

from calc.elements.framework import Field, Refused, Rows
from calc.elements.framework.inputs import parse_inputs
from calc.elements.framework.problem import Problem
from calc.sheet.markup import lowered, plain
from calc.sheet.parsing import Unreadable
from calc.web.form import prose
from rcweb.accounts.forms import LineField

from .assignment_forms import offered_steps
from .kinds import kinds_of
from .models import Assignment
from .recipes import FIXED, FREE, MODES, TABLE, Recipe, Rule
from .variants import label_of

_BOUNDS = 3
_SPARE_ROWS = 2


@dataclass(frozen=True)
class RuleRow:
    label: str
    mode: forms.BoundField
    text: forms.BoundField


@dataclass(frozen=True)
class RuleGroup:
    title: str
    folded: bool
    rows: list[RuleRow]

    @property
    def in_use(self) -> bool:
        return any(row.text.value() or row.text.errors or row.mode.value() != FIXED for row in self.rows)


def example_recipe(problem: Problem) -> Recipe:
    """Where an instructor's own assignment starts."""
    typed = Problem.example(problem.calculator, problem.norm).typed
    return Recipe({key: Rule(FIXED, text) for key, text in typed.items() if text})


def _keys(field: Field, rules: Mapping[str, Rule]) -> list[str]:
    if not isinstance(field, Rows):
        return [field.name]
    used = max((int(key.split(".")[1]) for key in rules if field.column_of(key)), default=0)
    rows = range(1, min(used + _SPARE_ROWS, field.most) + 1)
    return [f"{field.name}.{row}.{column}" for row in rows for column in field.columns]


class RecipeForm(forms.Form):
    may_fail = forms.BooleanField(label="Прочность может быть не обеспечена (задача на проверку)", required=False)
    may_warn = forms.BooleanField(label="Допускать варианты с предупреждениями", required=False)

    def __init__(self, data: Any, assignment: Assignment) -> None:
        self.before, self.blank = assignment.recipe, assignment.blank
        super().__init__(data, initial={"may_fail": self.before.may_fail, "may_warn": self.before.may_warn})
        calculator, norm = self.blank.calculator, self.blank.norm
        self.inputs = {
            key: declared
            for field in calculator.fields(norm).values()
            for key in _keys(field, self.before.rules)
            if (declared := calculator.field_of(key, norm))
        }
        for key, declared in self.inputs.items():
            self._add_rule(key, declared, assignment.is_note)
        self.kinds = kinds_of(calculator.name)
        for name, title in self.kinds.items():
            self.fields[f"kind-{name}"] = forms.BooleanField(label=title, required=False)
            self.initial[f"kind-{name}"] = name in self.before.kinds
        self._add_bounds(assignment)

    def _add_rule(self, key: str, declared: Field, is_note: bool) -> None:
        rule, norm, label = self.before.rules.get(key, Rule(FIXED)), self.blank.norm, label_of(self.blank, key)
        in_table = bool(self.before.table) and key in self.before.table[0].inputs
        modes = [item for item in MODES.items() if {TABLE: in_table, FREE: is_note}.get(item[0], True)]
        select = forms.Select({"aria-label": f"{label}: способ"})
        self.fields[f"mode-{key}"] = forms.ChoiceField(choices=modes, initial=rule.mode, widget=select, required=False)
        options = dict(declared.options(norm))
        names = [plain(title, norm.notation) if "$" not in title else value for value, title in options.items()]
        default = declared.shown(declared.default, norm) if declared.default else ""
        attrs = {"aria-label": f"{label}: значения", "placeholder": plain(options.get(default, default), norm.notation)}
        self.fields[f"text-{key}"] = LineField(
            required=False,
            max_length=2000,
            initial=rule.text,
            help_text=f"Возможны: {'; '.join(names)}." if names else "",
            widget=forms.TextInput(attrs | {"autocomplete": "off"}),
        )

    def _add_bounds(self, assignment: Assignment) -> None:
        notation = self.blank.norm.notation
        results = {name: name for name, _, _ in self.before.bounds}
        for step in offered_steps(assignment):
            if not step.is_choice:
                name = f"${step.symbol}$ — {lowered(step.label)}, {step.unit}".rstrip(", ")
                results[step.name] = plain(f"{name} ({lowered(step.section)})" if step.section else name, notation)
        for index in range(_BOUNDS):
            self.fields[f"bound-{index}"] = forms.ChoiceField(
                label="Величина", choices=[("", "—"), *results.items()], required=False
            )
            self.fields[f"least-{index}"] = LineField(label="не менее", required=False, max_length=40)
            self.fields[f"greatest-{index}"] = LineField(label="не более", required=False, max_length=40)
        for fields, bound in zip(self.bound_rows(), self.before.bounds, strict=False):
            self.initial.update({field.name: text for field, text in zip(fields, bound, strict=True)})

    def bound_rows(self) -> list[list[forms.BoundField]]:
        return [[self[f"{part}-{index}"] for part in ("bound", "least", "greatest")] for index in range(_BOUNDS)]

    def kind_fields(self) -> list[forms.BoundField]:
        return [*(self[f"kind-{name}"] for name in self.kinds), self["may_fail"], self["may_warn"]]

    def groups(self) -> list[RuleGroup]:
        return [
            RuleGroup(
                group.title, group.folded, [self._row(k) for f in group.fields for k in _keys(f, self.before.rules)]
            )
            for group in self.blank.calculator.groups(self.blank.norm)
        ]

    def _row(self, key: str) -> RuleRow:
        declared, norm = self.inputs[key], self.blank.norm
        symbol = prose(f"${declared.symbol}$", norm.notation) if declared.symbol else ""
        ending = ", ".join(
            filter(None, (declared.unit_label(norm), f"строка {key.split('.')[1]}" if "." in key else ""))
        )
        label = format_html(
            '{} <span class="math">{}</span>{}', prose(declared.label, norm.notation), symbol, ending and f", {ending}"
        )
        return RuleRow(label, self[f"mode-{key}"], self[f"text-{key}"])

    def clean(self) -> None:
        self.rules: dict[str, Rule] = {}
        for key in self.inputs:
            rule = Rule(self.cleaned_data.get(f"mode-{key}") or FIXED, self.cleaned_data.get(f"text-{key}", ""))
            if rule.mode == TABLE:
                self.rules[key] = Rule(TABLE)
            elif fault := self._fault(key, rule):
                self.add_error(f"text-{key}", rule.mode_advice or fault)
            elif rule != Rule(FIXED):
                self.rules[key] = rule
        for name, least, greatest in self.bound_rows():
            if not name.value() and (least.value() or greatest.value()):
                self.add_error(name.name, "Выберите величину или сотрите границы.")

    def _fault(self, key: str, rule: Rule) -> str:
        declared, norm = self.inputs[key], self.blank.norm
        if "." in key and not rule.text:
            return ""
        try:
            for text in rule.values():
                try:
                    parse_inputs([declared], {declared.name: text}, norm)
                except Refused as refusal:
                    return (f"«{text[:40]}». " if text else "") + plain(refusal.errors[declared.name], norm.notation)
        except Unreadable as error:
            return str(error)
        return ""

    def recipe(self) -> Recipe:
        data = self.cleaned_data
        return replace(
            self.before,
            rules=self.rules,
            kinds=[name for name in self.kinds if data[f"kind-{name}"]],
            bounds=[[data[field.name] for field in row] for row in self.bound_rows() if data[row[0].name]],
            may_fail=data["may_fail"],
            may_warn=data["may_warn"],
        )
