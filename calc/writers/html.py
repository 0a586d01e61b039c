"""The results half of a calculator's page: the verdict, the sketch and the steps."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape
from typing import Protocol

from calc.sheet import items
from calc.sheet.lines import comparison_row, stated_units, step_line
from calc.sheet.markup import capitalised, plain
from calc.sheet.numbers import fixed
from calc.sheet.report import Report

from .blocks_html import comparison_sentence, table_html
from .chapters_html import Chapters, is_long
from .math_html import prose_html
from .wrapping import formula_html

# A drawing is a little larger on a screen than on paper.
_PIXELS_PER_MM = 4.6


class Addresses(Protocol):
    def with_input(self, field: str, typed: str) -> str: ...

    def of_calculator(self, name: str, inputs: Mapping[str, str]) -> str: ...

    def of_figure(self, name: str) -> str: ...


class Results:
    def __init__(self, report: Report, addresses: Addresses) -> None:
        self.report, self.sheet, self.addresses = report, report.sheet, addresses
        self.notation = report.sheet.notation

    def html(self) -> str:
        first = [self._table(table) for table in self.sheet.of_type(items.Table) if table.main]
        first += [self._figure(figure) for figure in self.sheet.of_type(items.Figure) if figure.main]
        links = "".join(self._link(link) for link in self.sheet.of_type(items.Link))
        onward = f'<p class="onward">{links}</p>' if links else ""
        middle = f"{self._cautions()}{onward}{''.join(first)}"
        if is_long(self.sheet):
            chapters = Chapters(self.sheet, self.item)
            return f"{chapters.overview(self.verdict())}{middle}{chapters.steps}"
        return f"{self.verdict()}{middle}{self.steps()}"

    def steps(self) -> str:
        return f"""<div class="steps">{"".join([self.item(item) for item in self.sheet.items])}</div>"""

    def prose(self, text: str) -> str:
        return prose_html(text, self.notation)

    def verdict(self) -> str:
        sheet, report = self.sheet, self.report
        state = "Расчёт выполнен" if not sheet.checks else "Все условия выполняются"
        state = state if sheet.ok else "Условия не выполняются"
        answers = "".join(f"<li>{self.prose(answer)}</li>" for answer in sheet.answers)
        gauge = ""
        if (share := sheet.utilisation) is not None:
            percent = "более 999" if share > 9.99 else fixed(100 * share, 1 if 0.99 < share < 1.01 else 0)
            meter = f'<meter value="{min(share, 1):.3f}" aria-label="Использование несущей способности"></meter>'
            gauge = f'<p class="gauge">{meter}<span>использовано {percent}\u00a0%</span></p>'
        warned = f" (замечаний: {len(sheet.warnings)})" if sheet.warnings else ""
        jump = f'<a class="to-solution" href="#results">К решению{warned}</a>'
        faults = "".join(f'<p class="fault">{self.prose(fault)}</p>' for fault in report.faults)
        remedies = "".join(self._setter(r.field, r.typed, self.prose(capitalised(r.text))) for r in report.remedies)
        return (
            f'<section class="verdict {"passes" if sheet.ok else "fails"}" aria-label="Результат">'
            f'<p class="state">{state}</p>{gauge}{jump}<ul class="answers">{answers}</ul>{faults}'
            + (f'<p class="options"><span>Поможет любое из изменений:</span>{remedies}</p>' if remedies else "")
            + "</section>"
        )

    def _cautions(self) -> str:
        return "".join(f'<p class="caution">{self.prose(text)}</p>' for text in self.sheet.warnings)

    def item(self, item: items.Item) -> str:
        match item:
            case items.Step():
                return self._step(item)
            case items.Comparison():
                return self._comparison(item)
            case items.Heading(text, level):
                return f"<h{level + 1}>{self.prose(text)}</h{level + 1}>"
            case items.Paragraph(text, ref):
                return f"<p>{self.prose(text)}{self._ref(ref) if ref and ref.source.title not in text else ''}</p>"
            case items.Choice():
                return self._choice(item)
            case items.Table(main=False):
                return self._table(item)
            case items.Figure(main=False):
                return self._figure(item)
            case items.Failure(text):
                return f'<p class="outcome fails">{self.prose(text)}</p>'
        return ""

    def _ref(self, ref: items.Ref | None) -> str:
        if ref is None or (not ref.place and ref.source is self.report.norm):
            return ""
        source = "" if ref.source is self.report.norm else ref.source.title
        return f" <cite>{escape(', '.join(filter(None, (source, ref.place))))}</cite>"

    def _step(self, step: items.Step) -> str:
        line, term, units = step_line(step, self.notation), step.value.term, stated_units(step)
        lead = self.prose(step.lead + (f" ({units})" if units else "")) + self._ref(step.ref)
        if term.why and step.lead:
            lead = f'<details><summary>{lead}</summary><p class="why">{self.prose(term.why)}</p></details>'
        elif lead:
            lead = f"<p>{lead}</p>"
        formula = formula_html(line.row())
        return f'<div class="step" data-step="{step.name}" data-value="{line.result.python}">{lead}{formula}</div>'

    def _comparison(self, comparison: items.Comparison) -> str:
        if not isinstance(comparison, items.Check):
            sentence = comparison_sentence(comparison, comparison.lead, self.sheet.system)
            return f"<p>{self.prose(sentence)}{self._ref(comparison.ref)}</p>"
        lead = f"<p>{self.prose(comparison.lead)}{self._ref(comparison.ref)}</p>" if comparison.lead else ""
        mood = " passes" if comparison.holds else " fails"
        formula = formula_html(comparison_row(comparison, self.sheet.system, self.notation))
        return f'<div class="step">{lead}{formula}<p class="outcome{mood}">{self.prose(comparison.outcome)}</p></div>'

    def _setter(self, field: str, typed: str, label: str, current: bool = False) -> str:
        """A link that works alone, and that the page's script turns into typing."""
        return (
            f'<a class="option" href="{escape(self.addresses.with_input(field, typed))}" data-field="{escape(field)}"'
            f""" data-typed="{escape(typed)}"{' aria-current="true"' * current}>{label}</a>"""
        )

    def _choice(self, choice: items.Choice) -> str:
        options = "".join(
            self._setter(
                choice.field,
                option.typed,
                f"{self.prose(option.label)}<small>{self.prose(option.detail)}</small>",
                option.typed == choice.chosen,
            )
            for option in choice.options
        )
        own = f'<a class="option own" href="#field-{choice.field}" data-focus="{choice.field}">Свой вариант</a>'
        return (
            f'<div class="step choice" data-step="{choice.field}" data-value="{escape(choice.chosen)}">'
            f'<p>{self.prose(choice.text)}</p><p class="options">{options}{own}</p></div>'
        )

    def _table(self, table: items.Table) -> str:
        return f'<div class="scrolls" tabindex="0">{table_html(table, table.caption, self.notation)}</div>'

    def _figure(self, figure: items.Figure) -> str:
        picture = figure.draw(self.notation)
        svg = picture.svg(plain(figure.caption, self.notation), _PIXELS_PER_MM)
        download = f'<a href="{escape(self.addresses.of_figure(figure.name))}" download>SVG</a>'
        return (
            f"""<figure{' class="wide"' * figure.wide}>"""
            f"""<div class="scrolls"{' tabindex="0"' * figure.wide}>{svg}</div>"""
            f"<figcaption>{self.prose(figure.caption)} {download}</figcaption></figure>"
        )

    def _link(self, link: items.Link) -> str:
        address = escape(self.addresses.of_calculator(link.calculator, link.inputs))
        return f'<a class="button" href="{address}">{self.prose(link.text)} →</a>'
