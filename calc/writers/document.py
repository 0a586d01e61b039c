"""A whole note: its parts in order, with the title page and the frame. One is printed as PDF or as Word."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from calc.sheet.items import Heading, Step
from calc.sheet.markup import literal
from calc.sheet.report import Report

from .blocks import Block, Contents, Prose, estimated_pages
from .composition import Composer, conclusion_of
from .frames import PLAIN, Frame, frame_of
from .title_page import TitlePage

MOST_PAGES = 400
_STEPS_OF_A_PROJECT = 100


class TooLong(ValueError):
    def __init__(self) -> None:
        super().__init__(f"Записка получается длиннее {MOST_PAGES} страниц. Разделите её на несколько.")


@dataclass(frozen=True)
class NoteFormat:
    lines: TitlePage = field(default_factory=TitlePage)
    has_title_page: bool = False
    frame: str = PLAIN
    brief: bool = False


@dataclass(frozen=True)
class Document:
    title: str
    blocks: Sequence[Block]
    title_page: TitlePage | None = None
    frame: Frame | None = None
    author: str = ""


@dataclass(frozen=True)
class Chapter:
    """A calculation between a student's own words, or those words alone."""

    title: str
    report: Report | None = None
    before: str = ""
    after: str = ""


def of_reports(reports: Sequence[Report], form: NoteFormat) -> Document:
    """Members follow one another with no contents; a project is set in chapters."""
    if len(reports) == 1 and _is_project(reports[0]):
        return _of_project(reports[0], form)
    composer = Composer(form.brief)
    for report in reports:
        composer.add_report(report)
    return _finished(reports[0].title, composer, form)


def _is_project(report: Report) -> bool:
    chapters = [heading for heading in report.sheet.of_type(Heading) if heading.level == 1]
    return len(chapters) > 1 and len(report.sheet.of_type(Step)) >= _STEPS_OF_A_PROJECT


def _of_project(report: Report, form: NoteFormat) -> Document:
    composer = Composer(form.brief, chaptered=True)
    _add_contents(composer)
    composer.add_part("Задание на проектирование")
    composer.add_problem(report, opening="")
    composer.add_working(report, below=0)
    composer.add_part("Заключение")
    composer.add_conclusion(report, opening="")
    return _finished(report.title, composer, form)


def of_chapters(
    title: str,
    chapters: Iterable[Chapter],
    form: NoteFormat,
    *,
    assignment: str = "",
    introduction: str = "",
    conclusion: str = "",
) -> Document:
    """With no `conclusion` of the student's, those of the calculations are gathered. Raises `TooLong`."""
    composer = Composer(form.brief, chaptered=True)
    if assignment.strip():
        composer.add_part("Задание", listed=False)
        composer.add_text(assignment)
    _add_contents(composer)
    if introduction.strip():
        composer.add_part("Введение")
        composer.add_text(introduction)
    findings = []
    for number, chapter in enumerate(chapters, 1):
        composer.add_title(literal(chapter.title), 1, {})
        composer.add_text(chapter.before)
        if chapter.report:
            composer.add_solved(chapter.report)
            finding = f"{literal(chapter.title.rstrip('.'))} (раздел\u00a0{number}). {conclusion_of(chapter.report)}"
            findings.append(Prose(finding, chapter.report.sheet.notation))
        composer.add_text(chapter.after)
        _hold_to_limit(composer)
    if conclusion.strip():
        composer.add_part("Заключение")
        composer.add_text(conclusion)
    elif findings:
        composer.add_part("Заключение")
        composer.blocks += [Prose("В работе получены следующие результаты.", {}, leads_on=True), *findings]
    _hold_to_limit(composer)
    return _finished(title, composer, form)


def _add_contents(composer: Composer) -> None:
    composer.add_part("Содержание", listed=False)
    composer.blocks.append(Contents())


def _hold_to_limit(composer: Composer) -> None:
    if estimated_pages(composer.blocks) > MOST_PAGES:
        raise TooLong


def _finished(title: str, composer: Composer, form: NoteFormat) -> Document:
    composer.add_sources()
    lines, title_page = form.lines, form.lines if form.has_title_page else None
    return Document(
        lines.topic or title, composer.blocks, title_page, frame_of(form.frame, lines, title), lines.student
    )
