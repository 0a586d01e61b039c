"""Every student's grade for every assignment, from three queries, and its export."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.db.models.functions import Coalesce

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


@dataclass(frozen=True)
class Line:
    member: Membership
    entries: Sequence[Entry | None]

    @property
    def grades(self) -> list[int | None]:
        return [entry.grade if entry else None for entry in self.entries]

    @property
    def mean(self) -> float | None:
        """Work that was not handed in counts as nought."""
        return round(sum(filter(None, self.grades)) / len(self.entries), 1) if self.entries else None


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
            "member", "assignment", "pk", Coalesce("override", "score"), "override", "late", "status"
        )
        entries = {
            (member, assignment): Entry(pk, grade, override is not None, late, status)
            for member, assignment, pk, grade, override, late, status in works
        }
        lines = [Line(each, [entries.get((each.pk, a.pk)) for a in assignments]) for each in students_of(course)]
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
