"""A group's list: read from a table, compared with the people already known, and enrolled all or nothing."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from django.db import transaction

from rcweb.accounts.credentials import free_login, give_one_time_password
from rcweb.accounts.models import User

from .models import Course, Membership, name_key
from .tables import MOST_ROWS, BadFile, NoHeader, Row, is_numbering

_HEADINGS = {
    "record_book": r".*(зач[её]т|шифр|студ.*билет|№ ?зк|record).*|зк|з/к",
    "group": r"(учебная |номер |№ ?)?(групп[аы]|group)|гр\.?",
    "whole": r"ф\.? ?и\.? ?о\b.*|фамилия,? (и )?(имя|и\.|инициалы).*|студент|обучающийся|(full )?name",
    "surname": r"фамилия( студента)?|surname|last name",
    "first": r"имя( студента)?|first name",
    "patronymic": r"отчество.*",
}
_NAME_PARTS = ("whole", "surname", "first", "patronymic")
_NO_HEADER = "Не найден столбец с именами. Озаглавьте его «ФИО» или сделайте три столбца: «Фамилия», «Имя», «Отчество»."
_FOOTER = re.compile(r"(итого|всего|староста|декан|куратор|преподаватель|подпись|total)\b", re.I)
_NAME = re.compile(r"[^\W\d_](?:[^\W\d_]|[ .'’ʻ`()-])*")


@dataclass(frozen=True)
class Listed:
    line: int
    name: str
    group: str
    record_book: str


@dataclass(frozen=True)
class Placed:
    listed: Listed
    known: Membership | None
    """In this course, or else in another of the same instructor."""


@dataclass(frozen=True)
class Slip:
    member: Membership
    password: str


def read_roster(rows: Sequence[Row], group: str = "") -> tuple[list[Listed], list[Row]]:
    """The students, and the rows around them that were passed over."""
    header, columns = _header(rows)
    start = header.line + 1 if header else next((row.line for row in rows if _name_columns(row)), 0)
    if not start:
        raise NoHeader(_NO_HEADER)
    body = [row for row in rows if row.line >= start]
    columns = columns or _guessed_columns(body[0])
    people, passed, errors = [], [row for row in rows if row.line < start and row is not header], []
    for row in body:
        filled = [cell for cell in row.cells if cell]
        is_bare_number = len(filled) == 1 and re.fullmatch(r"[0-9]{1,3}\.?", filled[0])
        if _FOOTER.match(filled[0]) or is_bare_number or (header and row.cells == header.cells):
            passed.append(row)
            continue
        try:
            row.hold_within(header or row)
            people.append(_person(row, columns, group))
        except BadFile as error:
            errors += error.messages
    if errors := errors + _repeats(people):
        raise (BadFile if header else NoHeader)(*errors)
    if not 0 < len(people) <= MOST_ROWS:
        raise BadFile(f"В списке должно быть от 1 до {MOST_ROWS} студентов, а найдено {len(people)}.")
    return people, passed


def _header(rows: Sequence[Row]) -> tuple[Row | None, dict[str, int]]:
    for row in rows:
        columns: dict[str, int] = {}
        for index, cell in enumerate(row.cells):
            role = next((role for role, form in _HEADINGS.items() if re.fullmatch(form, cell, re.I)), "")
            if role and columns.setdefault(role, index) != index and columns.keys() & {"whole", "surname"}:
                raise row.refusal(
                    f"столбцы «{row.cells[columns[role]]}» и «{cell}» значат одно и то же. Оставьте один."
                )
        if "whole" in columns:
            return row, {role: index for role, index in columns.items() if role not in _NAME_PARTS[1:]}
        if "surname" in columns:
            return row, columns
    return None, {}


def _name_columns(row: Row) -> list[int]:
    """With no header, a name is told from a title by its two capitals."""
    columns = [index for index, cell in enumerate(row.cells) if _NAME.fullmatch(_unnumbered(cell))]
    words = " ".join(row.cells[index] for index in columns).split()
    return columns if sum(word[0].isupper() for word in words) >= 2 and len(words) <= 5 and len(columns) <= 3 else []


def _guessed_columns(first: Row) -> dict[str, int]:
    names = _name_columns(first)
    others = [index for index, cell in enumerate(first.cells) if cell and index not in names]
    others = [index for index in others if index > names[0] or first.cells[index].rstrip(".") != "1"]
    if len(others) > 1 or any(not first.cells[index].isdigit() for index in others):
        raise NoHeader("У столбцов нет заголовков. Добавьте над списком строку: «ФИО», «Группа», «Зачётная книжка».")
    return dict(zip(_NAME_PARTS[1:], names, strict=False)) | ({"record_book": others[0]} if others else {})


def _unnumbered(text: str) -> str:
    return re.sub(r"^[0-9]{1,3}[.)] ?", "", text)


def _person(row: Row, columns: dict[str, int], group: str) -> Listed:
    parts = [row.at(columns.get(role)) for role in _NAME_PARTS]
    name = _unnumbered(" ".join(part for part in parts if part.strip("-–—")))
    book, group = row.at(columns.get("record_book")).strip("-–—"), row.at(columns.get("group")) or group
    if not parts[0] and not parts[1]:
        raise row.refusal("не указана фамилия.")
    if re.search("[?\ufffd]", name):
        raise row.refusal(f"в имени «{name[:60]}» потеряны буквы. Сохраните список как XLSX или «CSV UTF-8».")
    if re.search("[0-9;]", name) or not re.search(r"[^\W\d_]", name) or is_numbering(name):
        raise row.refusal(f"«{name[:60]}» не похоже на фамилию и имя.")
    if re.fullmatch(r"[0-9][.,]?[0-9]*e\+[0-9]+", book, re.I):
        raise row.refusal(f"Excel округлил номер зачётной книжки до {book}. Задайте столбцу текстовый формат.")
    for text, longest in ((name, 200), (group, 40), (book, 30)):
        if len(text) > longest:
            raise row.refusal(f"запись «{text[:30]}…» длиннее {longest} знаков.")
    return Listed(row.line, name, group, re.sub("[.,]0+$", "", book))


def _repeats(people: Sequence[Listed]) -> list[str]:
    first: dict[tuple[str, str], int] = {}
    errors = []
    for person in people:
        key = (person.record_book, "") if person.record_book else (person.group, name_key(person.name))
        if first.setdefault(key, person.line) != person.line:
            what = f"номер зачётной книжки {person.record_book}" if person.record_book else f"студент {person.name}"
            errors.append(f"Строка {person.line}: {what} уже есть в строке {first[key]}.")
    return errors


def place(course: Course, people: Sequence[Listed]) -> list[Placed]:
    """Only the instructor's own students are recognised: a list must not lay claim to anyone else's account."""
    members = Membership.objects.filter(course__instructor=course.instructor_id).select_related("student")
    by_name: dict[str, list[Membership]] = {}
    for member in sorted(members, key=lambda each: each.course_id != course.pk):
        by_name.setdefault(name_key(member.student.full_name), []).append(member)
    books = {member.record_book: member for member in members if member.course_id == course.pk and member.record_book}
    placed, errors, claimed = [], [], set()
    for person in people:
        namesakes = [each for each in by_name.get(name_key(person.name), ()) if each.student_id not in claimed]
        known = next((each for each in namesakes if _is_same(person, each, course)), None)
        if known is not None:
            claimed.add(known.student_id)
        elif holder := books.get(person.record_book):
            errors.append(f"Строка {person.line}: номер {person.record_book} на этом курсе уже носит {holder}.")
        placed.append(Placed(person, known))
    if errors:
        raise BadFile(*errors)
    return placed


def _is_same(person: Listed, namesake: Membership, course: Course) -> bool:
    if person.record_book and namesake.record_book:
        return person.record_book.lstrip("0") == namesake.record_book.lstrip("0")
    if person.group and namesake.group:
        return person.group.casefold() == namesake.group.casefold()
    return namesake.course_id == course.pk


def already_listed(course: Course, person: Listed) -> Membership | None:
    """With the same record book one word of the name is enough: people leave out a patronymic, or change the order."""
    name, book = name_key(person.name), person.record_book.lstrip("0")
    for member in course.memberships.select_related("student").order_by("-active"):
        listed = name_key(member.student.full_name)
        if book and book == member.record_book.lstrip("0") and set(name.split()) & set(listed.split()):
            return member
        if name and name == listed and _is_same(person, member, course):
            return member
    return None


def enrol(course: Course, people: Sequence[Listed]) -> list[Slip]:
    """Slips for the new accounts. Enrolling the same list again changes nothing."""
    slips = []
    with transaction.atomic():
        Course.objects.select_for_update().get(pk=course.pk)
        taken = set(User.objects.values_list("username", flat=True))
        for placed in place(course, people):
            person, known = placed.listed, placed.known
            if known is None:
                student = User(username=free_login(person.name, taken), full_name=person.name)
                password = give_one_time_password(student)
                student.save()
                taken.add(student.username)
                member = Membership(course=course, student=student)
                slips.append(Slip(member, password))
            else:
                details = {"group": known.group, "record_book": known.record_book}
                member, _ = course.memberships.get_or_create(student=known.student, defaults=details)
            member.group, member.record_book = person.group or member.group, person.record_book or member.record_book
            member.active = True
            member.save()
    return slips
