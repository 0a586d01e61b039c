"""Turns a calculation into the numbered text of a note, ready for any page format."""

from __future__ import annotations

from dataclasses import dataclass, field

from calc.sheet import items
from calc.sheet.formula import Row
from calc.sheet.lines import comparison_row, stated_units, step_line
from calc.sheet.markup import Notation, capitalised
from calc.sheet.report import Report

from .blocks_html import cited, comparison_sentence


@dataclass(frozen=True)
class Title:
    text: str
    level: int
    notation: Notation


@dataclass(frozen=True)
class Prose:
    text: str
    notation: Notation
    opening: str = ""
    """A bold word that starts the paragraph: «Дано»."""
    leads_on: bool = False
    """It must not be parted from what follows."""


@dataclass(frozen=True)
class Equation:
    row: Row
    ending: str
    number: str = ""


@dataclass(frozen=True)
class Captioned:
    item: items.Figure | items.Table
    caption: str
    notation: Notation


Block = Title | Prose | Equation | Captioned


@dataclass
class Composer:
    blocks: list[Block] = field(default_factory=list)
    sources: list[items.Source] = field(default_factory=list)
    _counts: dict[str, int] = field(default_factory=dict)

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
        sheet, notation = report.sheet, report.sheet.notation
        self.blocks.append(Title(report.title, 1, notation))
        self.blocks.append(Prose("", notation, "Дано:", leads_on=True))
        for index, given in enumerate(report.givens, 1):
            self.blocks.append(Prose(f"–\u00a0{given}{'.' if index == len(report.givens) else ';'}", notation))
        self.blocks.append(Prose(f"{report.task}.", notation, "Требуется"))
        method = f"Расчёт выполняем по {report.norm.title} {self.cite(report.norm.at())}. "
        systems = dict.fromkeys(step.system for step in sheet.of_type(items.Step)) or [sheet.system]
        titles = [system.title for system in sorted(systems, key=lambda system: system is not sheet.system)]
        method += f"Единицы величин в формулах: {'; для нагрузок и усилий — '.join(titles)}."
        self.blocks.append(Prose(method, notation, "Решение."))
        shown = [item for item in sheet.items if not isinstance(item, items.Link | items.Caution)]
        for item, following in zip(shown, [*shown[1:], None], strict=False):
            self._add_item(item, following, report)
        self.blocks.append(Prose(" ".join(self._conclusion(report)), notation, "Вывод."))
        self.blocks += [Prose(text, notation, "Примечание.") for text in sheet.warnings]

    def add_sources(self) -> None:
        self.blocks.append(Title("Список использованных источников", 1, {}))
        self.blocks += [Prose(f"{index}.\u00a0{source.entry}", {}) for index, source in enumerate(self.sources, 1)]

    @staticmethod
    def _conclusion(report: Report) -> list[str]:
        sheet = report.sheet
        all_hold = ["Все проверенные условия выполняются."] if sheet.ok and len(sheet.checks) > 1 else []
        return [text for text in (*sheet.conclusions, *all_hold, *report.faults, report.advice) if text]

    def _add_item(self, item: items.Item, following: items.Item | None, report: Report) -> None:
        sheet, notation, blocks = report.sheet, report.sheet.notation, self.blocks
        continued = isinstance(following, items.Step) and not following.lead
        match item:
            case items.Heading(text, level):
                blocks.append(Title(text, level + 1, notation))
            case items.Paragraph(text, ref):
                blocks.append(Prose(cited(text, self._cite_within(ref, report)), notation))
            case items.Choice() | items.Failure():
                blocks.append(Prose(item.text, notation))
            case items.Step():
                units = stated_units(item)
                self._add_lead(item.lead + (f" ({units})" if units and item.lead else ""), item.ref, report)
                number = f"({self._next('formula')})" if item.expr is not None else ""
                blocks.append(Equation(step_line(item, notation).row(), "," if continued else ".", number))
                if units and not item.lead:
                    blocks.append(Prose(f"Здесь {units}.", notation))
            case items.Check(detailing=False):
                self._add_lead(item.lead, item.ref, report)
                blocks.append(Equation(comparison_row(item, sheet.system, notation), "."))
                blocks.append(Prose(item.outcome, notation))
            case items.Comparison():
                lead = cited(item.lead, self._cite_within(item.ref, report)) if item.lead else ""
                blocks.append(Prose(comparison_sentence(item, lead, sheet.system), notation))
            case items.Figure() | items.Table():
                self._add_captioned(item, notation)

    def _cite_within(self, ref: items.Ref | None, report: Report) -> str:
        """The norm as a whole is cited once, at the start."""
        return "" if ref and not ref.place and ref.source is report.norm else self.cite(ref)

    def _add_lead(self, lead: str, ref: items.Ref | None, report: Report) -> None:
        if lead:
            self.blocks.append(
                Prose(cited(lead, self._cite_within(ref, report)) + ":", report.sheet.notation, leads_on=True)
            )

    def _add_captioned(self, item: items.Figure | items.Table, notation: Notation) -> None:
        if isinstance(item, items.Figure):
            number = self._next("figure")
            mention, caption = f"{item.mention} на рисунке\u00a0{number}.", f"Рисунок {number}"
        else:
            number = self._next("table")
            mention, caption = f"{item.mention} в таблице\u00a0{number}.", f"Таблица {number}"
        self.blocks.append(Prose(mention, notation))
        self.blocks.append(Captioned(item, f"{caption} — {capitalised(item.caption)}", notation))
