"""Turns calculations into the numbered text of a note, ready for any page format."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from calc.sheet import items
from calc.sheet.lines import comparison_row, stated_units, step_line
from calc.sheet.markup import Notation, capitalised, literal
from calc.sheet.report import Report

from .blocks import CONTENTS_DEPTH, Block, Captioned, Equation, Legend, Prose, Title, estimated_pages, is_wide
from .blocks_html import cited, comparison_sentence
from .legend import Glossary

SOURCES = "Список использованных источников"
_DEEPEST_TITLE = 3
# Parts of a page.
_FEW_LINES, _WELL_FILLED = 0.2, 0.6


def conclusion_of(report: Report) -> str:
    sheet = report.sheet
    all_hold = ["Все проверенные условия выполняются."] if sheet.ok and len(sheet.checks) > 1 else []
    return " ".join(text for text in (*sheet.conclusions, *all_hold, *report.faults, report.advice) if text)


@dataclass
class Composer:
    brief: bool = False
    """Formulas and their results, without the substituted numbers and the «где» lists."""
    chaptered: bool = False
    """Titles are numbered and listed, and each of the first level starts a page."""
    blocks: list[Block] = field(default_factory=list)
    sources: list[items.Source] = field(default_factory=list)
    _counts: dict[str, int] = field(default_factory=dict)
    _section: list[int] = field(default_factory=list)
    _glossary: Glossary = field(default_factory=Glossary)
    _wide: list[Captioned] = field(default_factory=list)

    def cite(self, ref: items.Ref | None) -> str:
        if ref is None:
            return ""
        if ref.source not in self.sources:
            self.sources.append(ref.source)
        place = ",\u00a0" + ref.place.replace(". ", ".\u00a0") if ref.place else ""
        return f"[{self.sources.index(ref.source) + 1}{place}]"

    def _next(self, series: str) -> int:
        self._counts[series] = self._counts.get(series, 0) + 1
        return self._counts[series]

    def add_report(self, report: Report) -> None:
        self.add_title(report.title, 1, report.sheet.notation)
        self.add_solved(report)

    def add_solved(self, report: Report) -> None:
        """From «Дано» to «Вывод», under a title that is already there."""
        self.add_problem(report)
        self.add_working(report, below=1)
        self.add_conclusion(report)

    def add_title(self, text: str, level: int, notation: Notation) -> None:
        level = min(level, _DEEPEST_TITLE)
        if level == 1:
            self._end_chapter()
        elif self._wide and self._pages_since_break() > _WELL_FILLED:
            self._place_wide()
        if not self.chaptered:
            self.blocks.append(Title(text, level, notation))
            return
        level = min(level, len(self._section) + 1)
        self._section = [*self._section, 0][:level]
        self._section[-1] += 1
        number = ".".join(map(str, self._section))
        self.blocks.append(Title(text, level, notation, number, new_page=level == 1, listed=level <= CONTENTS_DEPTH))

    def add_part(self, text: str, listed: bool = True) -> None:
        """A title with no number: «Введение»."""
        self._end_chapter()
        self.blocks.append(Title(text, 1, {}, new_page=self.chaptered, listed=self.chaptered and listed))

    def add_text(self, typed: str) -> None:
        """A person's own words: each line is a paragraph."""
        for line in filter(None, map(str.strip, typed.splitlines())):
            self._say(literal(line), {})

    def add_problem(self, report: Report, opening: str = "Решение.") -> None:
        sheet, notation = report.sheet, report.sheet.notation
        if report.givens:
            self.blocks.append(Prose("", notation, "Дано:", leads_on=True))
        for index, given in enumerate(report.givens, 1):
            self.blocks.append(Prose(f"–\u00a0{given}{'.' if index == len(report.givens) else ';'}", notation))
        self.blocks.append(Prose(f"{report.task}.", notation, "Требуется"))
        method = f"Расчёт выполняем по {report.norm.title} {self.cite(report.norm.at())}. "
        systems = dict.fromkeys(step.system for step in sheet.of_type(items.Step)) or [sheet.system]
        titles = [system.title for system in sorted(systems, key=lambda system: system is not sheet.system)]
        method += f"Единицы величин в формулах: {'; для нагрузок и усилий — '.join(titles)}."
        self.blocks.append(Prose(method, notation, opening))

    def add_working(self, report: Report, below: int) -> None:
        """The sheet's headings go `below` that many levels of the note's."""
        self._glossary.start(report.givens, report.sheet.notation)
        shown = [item for item in report.sheet.items if not isinstance(item, items.Link | items.Caution)]
        if shown and isinstance(shown[-1], items.Failure):
            # The conclusion comes next and says it in the same words.
            shown.pop()
            while shown and isinstance(shown[-1], items.Heading):
                shown.pop()
        for item, following in zip(shown, [*shown[1:], None], strict=False):
            if isinstance(item, items.Heading):
                self.add_title(item.text, item.level + below, report.sheet.notation)
            elif isinstance(item, items.Step):
                self._add_step(item, isinstance(following, items.Step) and not following.lead, report)
            else:
                self._add_item(item, report)

    def add_conclusion(self, report: Report, opening: str = "Вывод.") -> None:
        if not self.chaptered:
            self._place_wide()
        self.blocks.append(Prose(conclusion_of(report), report.sheet.notation, opening))
        self.blocks += [Prose(text, report.sheet.notation, "Примечание.") for text in report.sheet.warnings]

    def add_sources(self) -> None:
        if not self.sources:
            self._end_chapter()
            return
        if not self.chaptered and not self._wide:
            # The last paragraph goes with the sources, so that they never have a page to themselves.
            self._bind(len(self.blocks) - 1)
        self.add_part(SOURCES)
        self.blocks += [
            Prose(f"{index}.\u00a0{source.entry}", {}, leads_on=not self.chaptered and index < len(self.sources))
            for index, source in enumerate(self.sources, 1)
        ]

    def _bind(self, index: int) -> bool:
        """Keeps a paragraph or a formula with the block after it."""
        if isinstance(block := self.blocks[index], Prose | Equation):
            self.blocks[index] = replace(block, leads_on=True)
        return isinstance(block, Prose | Equation | Legend)

    def _end_chapter(self) -> None:
        """Its last few lines stay together, so that no page is begun for one of them."""
        for index in reversed(range(len(self.blocks) - 1) if self.chaptered else ()):
            if estimated_pages(self.blocks[index:]) > _FEW_LINES or not self._bind(index):
                break
        self._place_wide()

    def _say(self, text: str, notation: Notation) -> None:
        self.blocks.append(Prose(text, notation, leads_on=text.endswith(":")))

    def _add_step(self, step: items.Step, continued: bool, report: Report) -> None:
        notation, units = report.sheet.notation, stated_units(step)
        line = step_line(step, notation)
        self._add_lead(step.lead + (f" ({units})" if units and step.lead else ""), step.ref, report)
        self._glossary.read(step, line.unit.label, continued)
        remark = units and not step.lead
        entries: Sequence[str] = () if self.brief or (continued and not remark) else self._glossary.take()
        number = f"({self._next('formula')})" if step.expr is not None else ""
        ending = "," if entries or (continued and not remark) else "."
        self.blocks.append(Equation(line.row(self.brief), ending, number, leads_on=bool(entries)))
        if entries:
            self.blocks.append(Legend(entries, notation))
        if remark:
            self._say(f"Здесь {units}.", notation)

    def _add_item(self, item: items.Item, report: Report) -> None:
        sheet, notation = report.sheet, report.sheet.notation
        match item:
            case items.Paragraph(text, ref):
                self._say(cited(text, self._cite_within(ref, report)), notation)
            case items.Choice() | items.Failure():
                self._say(item.text, notation)
            case items.Check(detailing=False):
                self._add_lead(item.lead, item.ref, report)
                self.blocks.append(Equation(comparison_row(item, sheet.system, notation), ".", leads_on=True))
                self._say(item.outcome, notation)
            case items.Comparison():
                lead = cited(item.lead, self._cite_within(item.ref, report)) if item.lead else ""
                self._say(comparison_sentence(item, lead, sheet.system), notation)
            case items.Figure() | items.Table():
                self._add_captioned(item, notation)

    def _cite_within(self, ref: items.Ref | None, report: Report) -> str:
        """The norm as a whole is cited once, at the start."""
        return "" if ref and not ref.place and ref.source is report.norm else self.cite(ref)

    def _add_lead(self, lead: str, ref: items.Ref | None, report: Report) -> None:
        if lead:
            self._say(cited(lead, self._cite_within(ref, report)) + ":", report.sheet.notation)

    def _add_captioned(self, item: items.Figure | items.Table, notation: Notation) -> None:
        if isinstance(item, items.Figure):
            number = self._next("figure")
            mention, caption = f"{item.mention} на рисунке\u00a0{number}.", f"Рисунок {number}"
        else:
            number = self._next("table")
            mention, caption = f"{item.mention} в таблице\u00a0{number}.", f"Таблица {number}"
        self._say(mention, notation)
        block = Captioned(item, f"{caption} — {capitalised(item.caption)}", notation)
        if item.wide:
            self._wide.append(block)
            return
        if any(type(waiting.item) is type(item) for waiting in self._wide):
            self._place_wide()
        self.blocks.append(block)

    def _place_wide(self) -> None:
        """A landscape page ends the page before it, so wide items wait for a title, and stand together."""
        start = self._last_break()
        if self._wide and isinstance(title := self.blocks[start], Title) and self._pages_since_break() < _FEW_LINES:
            # A chapter that opens with them would leave a page to its title alone.
            self.blocks[start] = replace(title, new_page=False)
        self.blocks += self._wide
        self._wide.clear()

    def _last_break(self) -> int:
        for index in reversed(range(len(self.blocks))):
            if is_wide(block := self.blocks[index]) or (isinstance(block, Title) and block.new_page):
                return index
        return 0

    def _pages_since_break(self) -> float:
        return estimated_pages(self.blocks[self._last_break() + 1 :])
