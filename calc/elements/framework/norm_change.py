"""Typed inputs under another norm: what was typed is kept, and classes are mapped to the nearest."""

from __future__ import annotations

from collections.abc import Mapping

from calc.norms.norm import Norm
from calc.sheet import literal
from calc.sheet.markup import plain

from .calculator import Calculator
from .fields import Field, Rows


def carry_inputs(
    typed: Mapping[str, str],
    before: tuple[Calculator, Norm],
    after: tuple[Calculator, Norm],
    example: Mapping[str, str],
) -> tuple[dict[str, str], list[str]]:
    """The inputs, and sentences on what had to change. What only the new norm needs comes from its `example`."""
    (old_calculator, source), (calculator, target) = before, after
    carried: dict[str, str] = {}
    mapped, dropped = [], []
    for key, text in typed.items():
        old, new = old_calculator.field_of(key, source), calculator.field_of(key, target)
        if old is None or not text.strip():
            continue
        label = plain(old.noun, source.notation)
        at_default = bool(old.default) and text in (old.default, old.shown(old.default, source))
        if new is None:
            dropped += [] if at_default else [label]
        elif at_default and new.default:
            if new.default != old.default:
                mapped.append(f"{label}: {_label(old, text, source)} → {_label(new, new.default, target)}")
        else:
            carried[key] = new.carry(text, source, target)
            if new.widget == "select" and carried[key] != (spelled := old.carry(text, source, source)):
                mapped.append(f"{label}: {literal(spelled)} → {carried[key]}")
    for name, new in calculator.fields(target).items():
        old = old_calculator.field_of(name, source)
        if old and old.default and new.default != old.default and not typed.get(name, "").strip() and new.default:
            label = plain(old.noun, source.notation)
            mapped.append(f"{label}: {_label(old, old.default, source)} → {_label(new, new.default, target)}")
    needed = [each for each in calculator.fields(target).values() if each.required and not isinstance(each, Rows)]
    was_required = {name for name, old in old_calculator.fields(source).items() if old.required}
    borrowed = [each for each in needed if each.name in example.keys() - carried.keys() - was_required]
    carried |= {each.name: example[each.name] for each in borrowed}
    lists = {
        f"Для {target.title} заменено": mapped,
        f"В {target.title} не используется": dropped,
        f"Для {target.title} взято из примера": [plain(each.noun, target.notation) for each in borrowed],
    }
    return carried, [f"{lead} — {'; '.join(parts)}." for lead, parts in lists.items() if parts]


def _label(field: Field, text: str, norm: Norm) -> str:
    return dict(field.options(norm)).get(text, text)
