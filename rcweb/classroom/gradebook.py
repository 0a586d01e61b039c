"""Every student's grade for every assignment, from three queries, and its export."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from django.db.models.functions import Coalesce
from django.utils import timezone

from .models import Assignment, Course, Membership, Work

Cells = Sequence[str | float | None]
_FORMULA_SIGNS = ("=", "+", "-", "@", "\t", "\r")
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


class Entry(NamedTuple):
    work: int
    grade: int | None
    overridden: bool
    late: bool
    status: str
    extended_to: datetime | None


@dataclass(frozen=True)
class Line:
    member: Membership
    entries: Sequence[Entry | None]
    mean: float | None

    @property
    def grades(self) -> list[int | None]:
        return [entry.grade if entry else None for entry in self.entries]


def _counted(assignment: Assignment, entry: Entry | None, now: datetime) -> int | None:
    """Work with no grade is nought once it is overdue, unless it is the instructor who has yet to mark it."""
    if entry and (entry.grade is not None or entry.status == Work.Status.SUBMITTED):
        return entry.grade
    extended = entry and entry.extended_to and entry.extended_to >= now
    return 0 if assignment.deadline < now and not extended else None


def _line(member: Membership, assignments: Sequence[Assignment], entries: Sequence[Entry | None]) -> Line:
    now = timezone.now()
    grades = [_counted(assignment, entry, now) for assignment, entry in zip(assignments, entries, strict=True)]
    counted = [grade for grade in grades if grade is not None]
    return Line(member, entries, round(sum(counted) / len(counted), 1) if counted else None)


def students_of(course: Course) -> list[Membership]:
    """In Russian alphabetical order, which the two databases would not agree on."""
    return sorted(course.memberships.filter(active=True).select_related("student"), key=Membership.alphabetically)


@dataclass(frozen=True)
class Gradebook:
    assignments: Sequence[Assignment]
    lines: Sequence[Line]

    @staticmethod
    def of(course: Course) -> Gradebook:
        assignments = list(course.assignments.filter(published=True).defer("stored_recipe"))
        works = Work.objects.filter(assignment__course=course).values_list(
            "member", "assignment", "pk", Coalesce("override", "score"), "override", "late", "status", "extended_to"
        )
        entries = {
            (member, assignment): Entry(pk, grade, override is not None, late, status, extended_to)
            for member, assignment, pk, grade, override, late, status, extended_to in works
        }
        lines = [
            _line(each, assignments, [entries.get((each.pk, a.pk)) for a in assignments])
            for each in students_of(course)
        ]
        return Gradebook(assignments, lines)

    def rows(self) -> Iterator[Cells]:
        titles = [each.title for each in self.assignments]
        yield ["Студент", "Группа", "Зачётная книжка", *titles, "Средний балл", "Сдано с опозданием"]
        for line in self.lines:
            member, late = line.member, sum(entry.late for entry in line.entries if entry)
            yield [str(member), member.group, member.record_book, *line.grades, line.mean, late]


def as_csv(rows: Iterator[Cells]) -> bytes:
    """As Russian Excel opens it: a byte-order mark, semicolons and decimal commas."""

    def text(cell: str | float | None) -> str:
        if isinstance(cell, str):
            return "'" + cell if cell.startswith(_FORMULA_SIGNS) else cell
        return "" if cell is None else f"{cell:g}".replace(".", ",")

    out = io.StringIO()
    csv.writer(out, delimiter=";").writerows([text(cell) for cell in row] for row in rows)
    return out.getvalue().encode("utf-8-sig")


def as_xlsx(rows: Iterator[Cells], title: str, first_width: int = 36) -> bytes:
    import openpyxl
    from openpyxl.styles import Alignment, Font

    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title, sheet.freeze_panes = title, "B2"
    for line, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(line, column, value)
            if isinstance(value, str):
                cell.data_type, cell.quotePrefix = "s", value.startswith(_FORMULA_SIGNS)
    for cell in sheet[1]:
        cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
        sheet.column_dimensions[cell.column_letter].width = first_width if cell.column == 1 else 16
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()
