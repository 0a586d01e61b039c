import pytest

from calc.sheet import Sheet, Source, Term
from calc.sheet.markup import plain
from calc.sheet.units import FORCE, LENGTH, MOMENT
from calc.writers.blocks import Captioned, Contents, Equation, Legend, Prose, Title, is_wide, listed_titles
from calc.writers.document import Chapter, NoteFormat, TooLong, of_chapters, of_reports
from calc.writers.linear import linear
from tests.documents import add_steps, box, example, report_of


def of_kind(document, kind):
    return [block for block in document.blocks if isinstance(block, kind)]


def contents(document):
    return [f"{title.number} {plain(title.text)}".strip() for _, title in listed_titles(document.blocks)]


def words(text):
    return " ".join(plain(text).split())


def moment():
    sheet = Sheet()
    a, F = sheet.given(Term("a", "a", LENGTH, "длина"), 2), sheet.given(Term("F", "F", FORCE, "сила"), 3)
    e = sheet.given(Term("e", "e_0", LENGTH, "эксцентриситет"), 5)
    M = sheet.step(Term("M", "M", MOMENT, "момент"), F * (a + e))
    sheet.step(Term("M2", "M_2", MOMENT, "двойной момент"), M + F * e)
    return report_of(sheet)


def test_a_symbol_is_explained_once_in_a_note_and_not_if_the_text_has_explained_it():
    document = of_chapters("", [Chapter("А", moment()), Chapter("Б", moment())], NoteFormat())
    [legend] = of_kind(document, Legend)
    assert [words(entry) for entry in legend.entries] == ["F — сила, Н;", "e0 — эксцентриситет, мм."]
    assert [equation.ending for equation in of_kind(document, Equation)] == [",", ".", ".", "."]


def test_brief_working_has_the_formula_and_the_result_alone():
    full, brief = (of_reports([moment()], NoteFormat(brief=is_brief)) for is_brief in (False, True))
    assert words(linear(of_kind(full, Equation)[0].row)).startswith("M = F·(a + e0) = 3·(2 + 5) = 21 Н·мм")
    assert words(linear(of_kind(brief, Equation)[0].row)).startswith("M = F·(a + e0) = 21 Н·мм")
    assert of_kind(brief, Legend) == []


def test_numbers_run_through_the_chapters_and_only_cited_sources_are_listed():
    first, second = add_steps(Sheet(), 2), add_steps(Sheet(), 1)
    second.say("По учебнику.", Source("Учебник", "Учебник. 1991.").at("с. 5"))
    for sheet in (first, second):
        sheet.heading("Эскиз")
        sheet.figure("f", "схема", box(40, 20))
        sheet.table("итоги", ["а"], [["1"]])
    chapters = [
        Chapter("Плита", report_of(first), "До.\n\nЕщё до.", "После."),
        Chapter("Слова", before="Только текст."),
    ]
    document = of_chapters("", [*chapters, Chapter("Балка", report_of(second))], NoteFormat(), introduction="Вот.")
    assert contents(document) == [
        *("Введение", "1 Плита", "1.1 Эскиз", "2 Слова", "3 Балка", "3.1 Эскиз"),
        *("Заключение", "Список использованных источников"),
    ]
    assert [equation.number for equation in of_kind(document, Equation)] == ["(1)", "(2)", "(3)"]
    captions = [block.caption for block in of_kind(document, Captioned)]
    assert captions == ["Рисунок 1 — Схема", "Таблица 1 — Итоги", "Рисунок 2 — Схема", "Таблица 2 — Итоги"]
    prose = [words(block.text) for block in of_kind(document, Prose)]
    assert prose[:3] == ["Вот.", "До.", "Ещё до."]
    assert "По учебнику [2, с. 5]." in prose
    assert prose[-3:] == ["Балка (раздел 3). Всё найдено.", "1. СНиП 1. Первые нормы.", "2. Учебник. 1991."]


def test_the_students_conclusion_replaces_the_gathered_one_and_no_sources_make_no_list():
    document = of_chapters("", [Chapter("Слова", before="Текст.")], NoteFormat(), conclusion="Моё.", assignment="Дано.")
    assert [title.text for title in of_kind(document, Title)] == ["Задание", "Содержание", "Слова", "Заключение"]
    assert contents(document) == ["1 Слова", "Заключение"]
    assert document.blocks[-1].text == "Моё."


def test_a_project_gets_chapters_and_contents_and_a_member_does_not():
    sheet = Sheet()
    for name in ("Плита", "Балка"):
        sheet.heading(name)
        sheet.heading("Усилия", 2)
        add_steps(sheet, 60)
    assert contents(of_reports([report_of(sheet)], NoteFormat()))[1:-2] == [
        "1 Плита",
        "1.1 Усилия",
        "2 Балка",
        "2.1 Усилия",
    ]
    assert of_kind(of_reports([example()], NoteFormat()), Contents) == []


def test_wide_items_stand_together_and_figures_keep_their_order():
    sheet = Sheet()
    sheet.figure("a", "план", box(240, 100), wide=True)
    sheet.table("сталь", ["а"], [["1"]], wide=True)
    sheet.figure("b", "узел", box(40, 20))
    blocks = of_reports([report_of(sheet)], NoteFormat()).blocks
    first = next(index for index, block in enumerate(blocks) if is_wide(block))
    assert [block.caption[:9] for block in blocks[first : first + 3]] == ["Рисунок 1", "Таблица 1", "Рисунок 2"]


def test_a_note_past_the_limit_is_refused_before_the_rest_is_solved():
    chapters = iter([Chapter("Глава", before="Абзац.\n" * 1500)] * 40)
    with pytest.raises(TooLong, match="400 страниц"):
        of_chapters("", chapters, NoteFormat())
    assert len(list(chapters)) > 20


def test_no_page_is_left_to_a_chapters_last_line_or_to_a_title_before_a_wide_drawing():
    sheet = Sheet()
    sheet.heading("Плита")
    add_steps(sheet, 100)
    sheet.heading("Чертежи")
    sheet.figure("a", "план", box(240, 100), wide=True)
    document = of_reports([report_of(sheet)], NoteFormat())
    assert [title.text for title in of_kind(document, Title) if not title.new_page] == ["Чертежи"]
    assert [equation.leads_on for equation in of_kind(document, Equation)[-5:]] == [False, False, True, True, False]
