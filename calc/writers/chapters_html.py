"""A long calculation on a page: its chapters, under a summary of every check that stays in view."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from calc.sheet import Sheet, items
from calc.sheet.markup import capitalised
from calc.sheet.numbers import fixed

from .math_html import prose_html

_FEWEST_CHAPTERS = 4
_FEWEST_CHECKS = 12


@dataclass
class _Chapter:
    title: str
    anchor: str
    verdicts: list[tuple[str, items.Check | items.Failure]] = field(default_factory=list)
    """With the anchor of each."""


def is_long(sheet: Sheet) -> bool:
    chapters = sum(heading.level == 1 for heading in sheet.of_type(items.Heading))
    return chapters >= _FEWEST_CHAPTERS and len(sheet.checks) >= _FEWEST_CHECKS


def _holds(verdict: items.Check | items.Failure) -> bool:
    return isinstance(verdict, items.Check) and verdict.holds


class Chapters:
    def __init__(self, sheet: Sheet, write: Callable[[items.Item], str]) -> None:
        self.notation = sheet.notation
        self._chapters: list[_Chapter] = []
        parts = []
        for index, item in enumerate(sheet.items):
            anchor, html = f"item-{index}", write(item)
            if isinstance(item, items.Heading) and item.level == 1:
                self._chapters.append(_Chapter(item.text, anchor))
            elif isinstance(item, items.Check | items.Failure) and self._chapters:
                self._chapters[-1].verdicts.append((anchor, item))
            else:
                parts.append(html)
                continue
            parts.append(f'<div id="{anchor}">{html}</div>')
        self.steps = f'<div class="steps chapters">{"".join(parts)}</div>'

    def overview(self, verdict: str) -> str:
        """`data-step` lets the page's script keep the list open across updates."""
        verdicts = [each for chapter in self._chapters for _, each in chapter.verdicts]
        contents = "".join(map(self._entry, self._chapters))
        lists = "".join(self._checks(chapter.title, chapter.verdicts) for chapter in self._chapters if chapter.verdicts)
        return (
            f'<div class="overview">{verdict}<nav aria-label="Разделы и проверки" data-step="overview" data-value="">'
            f'<ol class="contents">{contents}</ol><details><summary>Все проверки: выполнено '
            f'{sum(map(_holds, verdicts))} из {len(verdicts)}</summary><div class="checks">{lists}</div></details>'
            "</nav></div>"
        )

    def _entry(self, chapter: _Chapter) -> str:
        failed = sum(not _holds(each) for _, each in chapter.verdicts)
        marks = "".join("<i></i>" if _holds(each) else '<i class="fails"></i>' for _, each in chapter.verdicts)
        state = f'<b class="fails">не выполнено: {failed}</b>' if failed else ""
        title = prose_html(chapter.title, self.notation)
        return f'<li><a href="#{chapter.anchor}">{title}</a><span aria-hidden="true">{marks}</span>{state}</li>'

    def _checks(self, title: str, verdicts: Sequence[tuple[str, items.Check | items.Failure]]) -> str:
        rows = []
        for anchor, verdict in verdicts:
            if isinstance(verdict, items.Check):
                text, share = capitalised(verdict.title), None if verdict.detailing else verdict.utilisation
            else:
                text, share = verdict.text, None
            state = "выполнено" if _holds(verdict) else "не выполнено"
            if share is not None and share < 10:
                state = f"{fixed(100 * share, 1 if 0.99 < share < 1.01 else 0)}\u00a0%, {state}"
            mood = "passes" if _holds(verdict) else "fails"
            rows.append(
                f'<li><a href="#{anchor}">{prose_html(text, self.notation)}</a> <b class="{mood}">{state}</b></li>'
            )
        return f"<p>{prose_html(title, self.notation)}</p><ul>{''.join(rows)}</ul>"
