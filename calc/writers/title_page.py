"""The title page of a note. Every line is the student's to edit; an empty one is left out."""

from __future__ import annotations

from dataclasses import dataclass, field


def _line(label: str, default: str = "") -> str:
    return field(default=default, metadata={"label": label})


@dataclass(frozen=True)
class TitlePage:
    ministry: str = _line("Министерство или тип учреждения")
    university: str = _line("Университет")
    faculty: str = _line("Факультет")
    department: str = _line("Кафедра")
    document: str = _line("Вид документа", "Пояснительная записка")
    work: str = _line("Вид работы", "к расчётной работе")
    subject: str = _line("Дисциплина")
    topic: str = _line("Тема (если пусто — название расчёта)")
    variant: str = _line("Вариант или шифр")
    student_role: str = _line("Кто выполнил", "Выполнил студент")
    group: str = _line("Группа")
    student: str = _line("Фамилия и инициалы студента")
    instructor_role: str = _line("Кто проверил", "Проверил")
    instructor: str = _line("Фамилия и инициалы преподавателя")
    city: str = _line("Город")
    year: str = _line("Год")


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
    ),
    "donntu": TitlePage(
        ministry="Государственное образовательное учреждение высшего профессионального образования",
        university="«Донецкий национальный технический университет»",
        department="Кафедра «Строительство зданий, подземных сооружений и геомеханика»",
        subject="Бетонные и железобетонные конструкции",
        city="Донецк",
    ),
    "other": TitlePage(subject="Железобетонные конструкции"),
}
