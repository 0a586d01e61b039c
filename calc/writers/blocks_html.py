"""Pieces of HTML and wording that the page and the note share."""

from __future__ import annotations

from calc.sheet.items import Check, Comparison, Table
from calc.sheet.lines import comparison_text
from calc.sheet.markup import Notation, lowered
from calc.sheet.units import System

from .math_html import prose_html


def cited(sentence: str, citation: str) -> str:
    """The citation goes inside the sentence's full stop."""
    if not citation:
        return sentence
    return f"{sentence[:-1]} {citation}." if sentence.endswith(".") else f"{sentence} {citation}"


def comparison_sentence(comparison: Comparison, lead: str, system: System) -> str:
    """A comparison that needs no line of its own."""
    text, outcome = comparison_text(comparison, system), lowered(comparison.outcome)
    if isinstance(comparison, Check):
        return f"{lead}: {text} — {outcome}"
    return f"{lead + '. ' if lead else ''}Так как {text}, {outcome}" if outcome else f"{lead or 'Получаем'}: {text}."


def wordy_columns(table: Table) -> list[bool]:
    """Those that are set flush left."""
    return [any(len(row) > 1 and len(row[index]) > 22 for row in table.rows) for index in range(len(table.head))]


def table_html(table: Table, caption: str, notation: Notation) -> str:
    columns, wordy = len(table.head), wordy_columns(table)
    head = "".join(f'<th scope="col">{prose_html(cell, notation)}</th>' for cell in table.head)
    rows = []
    for row in table.rows:
        if len(row) == 1 < columns:
            cells = f'<td class="subhead" colspan="{columns}">{prose_html(row[0], notation)}</td>'
        else:
            cells = "".join(
                f"""<td{' class="words"' if is_wordy else ""}>{prose_html(cell or "—", notation)}</td>"""
                for cell, is_wordy in zip(row, wordy, strict=True)
            )
        rows.append(f"<tr>{cells}</tr>")
    return (
        f"<table><caption>{prose_html(caption, notation)}</caption>"
        f"<thead><tr>{head}</tr></thead><tbody>{''.join(rows)}</tbody></table>"
    )
