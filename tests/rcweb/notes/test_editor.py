import pytest

from calc.writers import document
from rcweb.classroom.models import Course, Membership
from rcweb.notes.formats import with_initials
from rcweb.notes.models import Note
from tests.documents import MARKUP, pdf_text, squeezed, word_text
from tests.rcweb.notes.pages import Tab, assemble, save, titles


@pytest.fixture
def note(anna):
    return assemble(anna, save(anna, "Плита"), save(anna, "Балка"))


@pytest.fixture
def tab(anna, note):
    return Tab(anna, note.get_absolute_url())


def test_one_click_for_each_calculation_makes_a_note(anna):
    for name in ("Потери", "Прочность", "Прочность"):
        Tab(anna, "/calc/bending-design/").press("Сохранить и добавить в записку", saved_name=name)
    save(anna, "Другое", "?note", saved_note="new")
    assert [titles(note) for note in Note.objects.order_by("pk")] == [["Потери", "Прочность"], ["Другое"]]


def test_chapters_are_added_moved_removed_and_put_back_with_their_words(tab, note):
    tab.press("Добавить раздел", added="", **{"form-0-after": "Мои слова.\r\nЕщё."})
    tab.press("Выше", -1, **{"form-2-title": "Нагрузки"})
    tab.press("Ниже")
    assert titles(note) == ["Нагрузки", "Плита", "Балка"]
    tab.press("Убрать", 1)
    assert titles(note) == ["Нагрузки", "Балка"]
    tab.press("Сохранить")
    tab.press("Вернуть")
    assert titles(note) == ["Нагрузки", "Балка", "Плита"]
    assert note.chapters.last().after == "Мои слова.\nЕщё."


def test_two_tabs_do_not_silently_overwrite_each_other(anna, note, tab):
    other, third = Tab(anna, tab.address), Tab(anna, tab.address)
    tab.press("Скачать в Word", introduction="Раз")
    assert tab.press("Сохранить", introduction="Два").status_code == 200, "a page does not conflict with itself"
    assert other.press("Сохранить", introduction="Три").status_code == 409
    assert other.press("Сохранить").status_code == 409
    other.press("Сохранить как копию")
    assert [each.introduction for each in Note.objects.order_by("pk")] == ["Два", "Три"]
    assert titles(note) == titles(Note.objects.latest("pk")) == ["Плита", "Балка"]
    third.press("Сохранить", introduction="Четыре")
    third.press("Заменить сохранённую")
    note.refresh_from_db()
    assert note.introduction == "Четыре"


def test_a_chapter_added_from_a_calculator_is_not_lost_to_an_open_editor(anna, note, tab):
    tab.press("Скачать в Word")
    save(anna, "Колонна", "?note")
    assert tab.press("Сохранить").status_code == 409
    assert titles(note)[-1] == "Колонна"


def test_markup_typed_into_any_field_comes_out_as_text_in_both_files(anna):
    tab = Tab(anna, assemble(anna, save(anna, f"saved{MARKUP}")).get_absolute_url())
    tab.press("Добавить раздел", added="")
    names = [each.name for each in tab.form.xpath(".//textarea | .//input[not(@type) or @type='text']")]
    typed = {name: f"{name}{MARKUP}" for name in names if name not in ("form-0-title", "title_topic")}
    assert len(typed) > 25
    pdf = tab.press("Скачать PDF", title_frame="eskd", **typed)
    for text in (pdf_text(pdf.content), word_text(tab.press("Скачать в Word").content)):
        assert [name for name in [*typed, "saved"] if squeezed(name + MARKUP) not in text] == []
    assert "/" not in pdf["Content-Disposition"].replace("%2F", "/")
    assert "<img src" not in anna.get(tab.address).text + anna.get("/saved/").text


def test_a_text_too_long_is_refused_at_its_field_and_kept(tab):
    long = "а" * 30_001
    assert tab.press("Сохранить", introduction="Цело", **{"form-1-before": long}).status_code == 400
    assert (tab.values["introduction"], tab.values["form-1-before"]) == ("Цело", long)
    assert "30000" in tab.page.get_element_by_id("id_form-1-before_error").text


@pytest.mark.parametrize("broken", [{"form-TOTAL_FORMS": "x"}, {"version": ""}, {"form-0-calculation": "y"}])
def test_a_damaged_form_changes_nothing(tab, note, broken):
    assert tab.press("Сохранить", **broken).status_code == 400
    assert titles(note) == ["Плита", "Балка"]


def test_a_note_that_cannot_be_printed_says_why(anna, tab, monkeypatch):
    assert "ни одного раздела" in Tab(anna, assemble(anna).get_absolute_url()).press("Скачать PDF").text
    broken = Tab(anna, assemble(anna, save(anna, "Сырой", h="")).get_absolute_url())
    assert "раздела «Сырой» есть ошибки" in broken.press("Скачать PDF").text
    monkeypatch.setattr(document, "MOST_PAGES", 3)
    assert "длиннее 3 страниц" in tab.press("Скачать в Word").text


def test_the_editor_names_characters_that_the_font_lacks(tab):
    tab.press("Сохранить", introduction="Өң ⌀ 😀")
    assert "нет знаков 😀:" in tab.text


def test_a_course_format_reaches_its_students_old_notes_and_later_changes_too(anna, boris, signed_in, tab):
    teacher = signed_in("teacher", is_instructor=True, full_name="Петров Пётр Петрович")
    course = Course.objects.create(title="ЖБК", instructor=teacher.user)
    Membership.objects.create(course=course, student=anna.user, group="ПГС-3")
    tab.press("Сохранить", title_variant="12", title_frame="eskd")
    address = f"/courses/{course.pk}/note-format/"
    assert {client.post(address).status_code for client in (anna, signed_in("other", is_instructor=True))} == {404}

    page = Tab(teacher, address)
    page.press("Сохранить", title_preset="donntu", title_frame="spds", title_working="brief", title_code="КП-1")
    wanted = {"frame": "spds", "working": "brief", "city": "Донецк", "instructor": "Петров П. П.", "group": "ПГС-3"}
    wanted |= {"student": "Асанова А. И.", "variant": "12"}
    for own in (Tab(anna, "/calc/bending-design/"), Tab(anna, tab.address)):
        assert {name: own.values[f"title_{name}"] for name in wanted} == wanted
    assert Tab(boris, "/calc/bending-design/").values["title_frame"] == "plain"

    own.press("Сохранить", title_working="full")
    assert "КП-2" in pdf_text(page.press("Сохранить и скачать образец", title_code="КП-2").content)
    text = word_text(anna.get(f"{tab.address}note.docx").content)
    assert all(words in text for words in ("Стадия", "КП-2", "где"))
    page.press("Снять оформление")
    assert Tab(anna, "/calc/bending-design/").values["title_frame"] == "plain"


def test_the_title_page_has_the_latest_group_though_no_course_sets_a_format(anna, boris, tab):
    for group in ("ПГС-1-24", "ПГС-2-25", ""):
        Course.objects.create(title="ЖБК", instructor=boris.user).memberships.create(student=anna.user, group=group)
    assert Tab(anna, "/calc/bending-design/").values["title_group"] == "ПГС-2-25"
    assert "ПГС-2-25" in word_text(anna.get(f"{tab.address}note.docx").content)
    Tab(anna, tab.address).press("Сохранить", title_group="ПГС-9")
    assert Tab(anna, tab.address).values["title_group"] == "ПГС-9"


def test_a_shared_computer_does_not_give_one_student_anothers_title_page(anna, boris):
    Tab(anna, "/calc/bending-design/").press("Скачать в Word", title_variant="12")
    assert Tab(anna, "/calc/bending-design/").values["title_variant"] == "12"
    boris.cookies["title_page"] = anna.cookies["title_page"].value
    assert Tab(boris, "/calc/bending-design/").values.get("title_variant", "") == ""


@pytest.mark.parametrize("name", ["", "Иванов", "Иванов И. И.", "Иванов И.И.", "Асан уулу Бакыт"])
def test_a_name_that_is_not_plainly_three_words_is_left_alone(name):
    assert with_initials(name) == name
