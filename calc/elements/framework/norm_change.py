"""The same problem under another norm: what was typed is kept, and classes are mapped to the nearest."""

from __future__ import annotations

from calc.norms.norm import Norm
from calc.sheet.markup import plain

from .fields import Field, Rows
from .problem import UNITS, Problem
from .registry import find


def under_norm(problem: Problem, norm_name: str) -> tuple[Problem, list[str]]:
    """The problem, and sentences on what had to change."""
    source = problem.norm
    calculator, target = find(problem.calculator.name, norm_name)
    typed: dict[str, str] = {}
    mapped, dropped = [], []
    for key, text in problem.typed.items():
        if key == UNITS and text != source.system.name:
            typed[key] = text
        old, new = problem.calculator.field_of(key, source), calculator.field_of(key, target)
        if old is None or not text.strip():
            continue
        label = plain(old.noun, source.notation)
        at_default = bool(old.default) and text in (old.default, old.shown(old.default, source))
        if new is None:
            dropped += [] if at_default else [label]
        elif at_default and new.default:
            mapped += (
                []
                if new.default == old.default
                else [f"{label}: {_label(old, text, source)} → {_label(new, new.default, target)}"]
            )
        else:
            typed[key] = new.carry(text, source, target)
            if new.widget == "select" and typed[key] != text:
                mapped.append(f"{label}: {text} → {typed[key]}")
    example = Problem.example(calculator, target).typed
    missing = [each for name, each in calculator.fields(target).items() if each.required and not isinstance(each, Rows)]
    borrowed = [
        each for each in missing if problem.calculator.field_of(each.name, source) is None and each.name in example
    ]
    typed |= {each.name: example[each.name] for each in borrowed}
    lists = {
        f"Для {target.title} заменено": mapped,
        f"В {target.title} не используется": dropped,
        "Взято из примера": [plain(each.noun, target.notation) for each in borrowed],
    }
    return Problem(calculator, target, typed), [
        f"{lead} — {'; '.join(parts)}." for lead, parts in lists.items() if parts
    ]


def _label(field: Field, text: str, norm: Norm) -> str:
    return dict(field.options(norm)).get(text, text)
