"""The title page of a note, and the words in its frame. Any line can be edited; an empty one is left out."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from .fitting import POINT, wrapped

ZONES = (78, 92, 62, 20)
"""Heights in mm of the page's parts: the university, the work, the signatures, the city."""
WIDTH, SIGNATURE_WIDTH, LEADING = 165, 30, 1.25


def _line(label: str, default: str = "", in_frame: bool = False) -> str:
    return field(default=default, metadata={"label": label, "in_frame": in_frame})


@dataclass(frozen=True)
class TitlePage:
    ministry: str = _line("Министерство или тип учреждения")
    university: str = _line("Университет")
    faculty: str = _line("Факультет")
    department: str = _line("Кафедра")
    document: str = _line("Вид документа", "ПОЯСНИТЕЛЬНАЯ ЗАПИСКА")
    work: str = _line("Вид работы", "к расчётной работе")
    subject: str = _line("Дисциплина")
    topic: str = _line("Тема (если пусто — название работы)")
    variant: str = _line("Вариант или шифр")
    student_role: str = _line("Кто выполнил", "Выполнил студент")
    group: str = _line("Группа")
    student: str = _line("Фамилия и инициалы студента")
    instructor_role: str = _line("Кто проверил", "Проверил")
    instructor: str = _line("Фамилия и инициалы преподавателя")
    city: str = _line("Город")
    year: str = _line("Год")
    code: str = _line("Обозначение документа", in_frame=True)
    organisation: str = _line("Вуз и кафедра, кратко", in_frame=True)
    stage: str = _line("Литера или стадия", "У", in_frame=True)
    controller: str = _line("Нормоконтроль", in_frame=True)
    approver: str = _line("Утвердил", in_frame=True)


class Line(NamedTuple):
    text: str
    size: float = 14
    bold: bool = False


def centred_lines(page: TitlePage, title: str) -> list[list[Line]]:
    """The university, the work and the city, each in type small enough for its zone."""

    def worded(form: str, text: str) -> Line:
        return Line(form.format(text) if text else "")

    university = [Line(page.ministry, 12), Line(page.university, bold=True), Line(page.faculty), Line(page.department)]
    work = [
        Line(page.document, 18, bold=True),
        Line(page.work),
        worded("по дисциплине «{}»", page.subject),
        worded("на тему «{}»", page.topic or title),
        worded("Вариант {}", page.variant),
        Line(page.code),
    ]
    city = [Line(f"{page.city} {page.year}".strip())]
    zones = ((university, ZONES[0]), (work, ZONES[1]), (city, ZONES[3]))
    return [_shrunk([line for line in lines if line.text], WIDTH, height) for lines, height in zones]


def signatures(page: TitlePage) -> list[list[Line]]:
    """A role and a name for each person who signs."""
    group = f" группы {page.group}" if page.group else ""
    people = ((page.student_role + group, page.student), (page.instructor_role, page.instructor))
    width, height = (WIDTH - SIGNATURE_WIDTH) / 2 - 4, ZONES[2] / 2 - 7
    return [[_shrunk([Line(text)], width, height)[0] for text in person] for person in people if any(person)]


def _shrunk(lines: list[Line], width: float, height: float) -> list[Line]:
    def tall(line: Line) -> float:
        rows = wrapped(line.text, 0.97 * width / (line.size * POINT), "Bold" if line.bold else "Regular")
        return (len(rows) * LEADING + 0.5) * line.size * POINT

    while sum(map(tall, lines)) > height:
        lines = [line._replace(size=max(line.size - 0.5, 1)) for line in lines]
    return lines


PRESET_NAMES = {"krsu": "КРСУ", "donntu": "ДонНТУ", "other": "Другой вуз"}
PRESETS = {
    "krsu": TitlePage(
        ministry="Государственное образовательное учреждение высшего профессионального образования",
        university="Кыргызско-Российский Славянский университет "
        "имени первого Президента Российской Федерации Б.\u00a0Н.\u00a0Ельцина",
        faculty="Факультет архитектуры, дизайна и строительства",
        department="Кафедра «Строительство»",
        subject="Конструкции зданий и сооружений",
        city="Бишкек",
        organisation="КРСУ, кафедра «Строительство»",
    ),
    "donntu": TitlePage(
        ministry="Государственное образовательное учреждение высшего профессионального образования",
        university="«Донецкий национальный технический университет»",
        department="Кафедра «Строительство зданий, подземных сооружений и геомеханика»",
        subject="Бетонные и железобетонные конструкции",
        city="Донецк",
        organisation="ДонНТУ",
    ),
    "other": TitlePage(subject="Железобетонные конструкции"),
}
