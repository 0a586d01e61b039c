"""A calculator's declared inputs as the template shows them, with what was typed kept exactly."""

from __future__ import annotations

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field

from django.utils.safestring import SafeString, mark_safe

from calc.elements.framework import Field, Group, Rows, Select, Slider, Text
from calc.elements.framework.problem import COMPARE, UNITS, Problem, settings_fields
from calc.elements.framework.registry import norms_of
from calc.sheet.markup import Notation, plain
from calc.sheet.parsing import Unreadable
from calc.writers.math_html import prose_html

_LONG_OPTION = 17


def prose(text: str, notation: Notation) -> SafeString:
    return mark_safe(prose_html(text, notation))  # noqa: S308 (prose_html escapes)


@dataclass
class ShownField:
    key: str
    label: str
    symbol: str = ""
    hint: str = ""
    error: str = ""
    text: str = ""
    unit: str = ""
    placeholder: str = ""
    layout: str = ""
    numeric: bool = False
    locked: bool = False
    options: Sequence[tuple[str, str]] = ()
    track: Sequence[str] = ()
    """Of a slider: its least and greatest values, step and position."""
    rows: list[list[ShownField]] = field(default_factory=list)
    last_row: int = 0
    spare_row: Sequence[ShownField] = ()
    blank_row: Sequence[ShownField] = ()
    in_use: bool = False


@dataclass
class ShownGroup:
    title: str
    hint: str
    folded: bool
    fields: list[ShownField]

    @property
    def open(self) -> bool:
        return any(each.in_use for each in self.fields)


@dataclass
class ShownForm:
    problem: Problem
    errors: Mapping[str, str]
    locked: Container[str] = ()

    def groups(self) -> list[ShownGroup]:
        calculator, norm = self.problem.calculator, self.problem.norm
        norms = Select(
            "norm", "Документ", {each.name: each.title for each in norms_of(calculator.name)}, default=norm.name
        )
        settings = settings_fields(norm)
        comparing = [settings[COMPARE]] if len(norms.choices) > 1 else []
        groups = [Group("Нормы", [norms, *comparing]), *calculator.groups(norm), Group("Записка", [settings[UNITS]])]
        return [
            ShownGroup(
                group.title,
                prose(group.hint, norm.notation),
                group.folded,
                [self._shown(f, f.name) for f in group.fields],
            )
            for group in groups
        ]

    def error_lines(self) -> list[tuple[str, str, str]]:
        """(key, label, message)"""
        calculator, norm = self.problem.calculator, self.problem.norm

        def label(key: str) -> str:
            found = calculator.field_of(key, norm) or calculator.fields(norm).get(key) or settings_fields(norm).get(key)
            return plain(found.label, norm.notation) if found else "Нормы"

        return [(key, label(key), message) for key, message in self.errors.items()]

    def _shown(self, declared: Field, key: str) -> ShownField:
        norm = self.problem.norm
        shown = ShownField(key, prose(declared.label, norm.notation), hint=prose(declared.hint, norm.notation))
        shown.error, shown.locked = self.errors.get(key, ""), key in self.locked
        if isinstance(declared, Rows):
            return self._with_rows(shown, declared)
        default = declared.shown(declared.default, norm) if declared.default else ""
        shown.text = self.problem.typed.get(key) or default
        shown.symbol = prose(f"${declared.symbol}$", norm.notation) if declared.symbol else ""
        shown.unit, shown.placeholder = declared.unit_label(norm), default
        # A phone's decimal keypad has no minus.
        shown.numeric = declared.numeric and not getattr(declared, "signed", False)
        if declared.widget == "select":
            self._add_options(shown, declared)
        # What a slider cannot show stays in a text field, as it was typed.
        if isinstance(declared, Slider) and (position := declared.position(shown.text, norm)) is not None:
            shown.track = [f"{each:g}" for each in (*declared.track, position)]
            shown.text = shown.track[-1].replace(".", ",")
        is_long = any(len(label) > _LONG_OPTION for _, label in declared.options(norm))
        is_long = is_long or isinstance(declared, Text) or declared.max_length > Field.max_length
        shown.layout = "long" if is_long else "" if shown.unit or declared.numeric else "broad"
        shown.in_use = bool(shown.error) or shown.text != default
        return shown

    def _add_options(self, shown: ShownField, declared: Field) -> None:
        """A class typed in another spelling selects its option; an unknown one stays in the list as typed."""
        norm = self.problem.norm
        options = [(value, plain(label, norm.notation)) for value, label in declared.options(norm)]
        try:
            parsed = declared.parse(shown.text.strip(), norm)
            shown.text = getattr(parsed, "name", parsed)
        except Unreadable:
            options.insert(0, (shown.text, shown.text or "—"))
        else:
            if not declared.required and not declared.default:
                options.insert(0, ("", "—"))
        shown.options = options

    def _with_rows(self, shown: ShownField, table: Rows) -> ShownField:
        def row(number: int | str) -> list[ShownField]:
            return [self._shown(column, f"{table.name}.{number}.{name}") for name, column in table.columns.items()]

        numbers = list(table.cells(self.problem.typed))
        shown.rows, shown.last_row = [row(number) for number in numbers], max(numbers, default=0) + 1
        shown.spare_row, shown.blank_row = row(shown.last_row), row("NEW")
        shown.in_use = bool(numbers or shown.error)
        return shown
