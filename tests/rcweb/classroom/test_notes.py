import zlib
from datetime import timedelta

import pypdfium2
import pytest
from django.utils import timezone

from rcweb.classroom.models import Assignment, Attempt, Work
from rcweb.classroom.recipes import Rule

TAMPERED = {"M": "10", "Rb": "40", "bf": "2000", "hf": "100", "norm": "sp63", "gamma_b": "1"}


@pytest.fixture
def note(anna, assign):
    return assign(kind="note")


def hand_in(student, note, attempt=1, **typed):
    return student.post(note.url + "note/submit/", typed | {"issue": 1, "attempt": attempt})


def text_of(pdf):
    return " ".join(" ".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf)).split())


def test_the_server_keeps_the_variants_data_whatever_is_sent(anna, note):
    live = anna.get(note.url + "note/", TAMPERED | {"bars": "3Ø32"}, headers={"HX-Request": "true"}).text
    assert "0,4276" in live
    assert "3Ø32" in live
    hand_in(anna, note, bars="3Ø32", **TAMPERED)
    attempt = Attempt.objects.get()
    assert (attempt.inputs["M"], attempt.typed, "Rb" in attempt.inputs) == ("190", {"bars": "3Ø32"}, False)


def test_an_input_left_to_the_student_is_theirs(anna, assign):
    note = assign({"h": Rule("free", "500")}, kind="note")
    hand_in(anna, note, h="600")
    assert Attempt.objects.get().inputs["h"] == "600"


def test_unreadable_input_is_not_handed_in_and_is_kept(anna, note):
    assert hand_in(anna, note, bars="три штуки").status_code == 400
    assert not Attempt.objects.exists()
    assert 'value="три штуки"' in anna.get(note.url + "note/").text


def test_a_note_is_frozen_returned_corrected_and_accepted(anna, note, teacher):
    assert [hand_in(anna, note, bars="2Ø12").status_code for _ in range(2)] == [302, 302]
    first = Attempt.objects.get().get_absolute_url()
    assert hand_in(anna, note, attempt=2, bars="3Ø32").status_code == 409
    assert "Растянутые стержни: 2Ø12" in teacher.get(first).text
    assert "что нужно исправить" in teacher.post(first, {"verdict": "return"}).text
    teacher.post(first, {"verdict": "return", "review": "Арматуры <мало>"})
    assert "Арматуры &lt;мало&gt;" in anna.get(note.url).text

    Assignment.objects.update(deadline=timezone.now(), late_percent=0)
    hand_in(anna, note, attempt=2, bars="3Ø32")
    assert "не последняя" in teacher.post(first, {"verdict": "accept", "score": 100}).text
    teacher.post(Attempt.objects.last().get_absolute_url(), {"verdict": "accept", "score": 90})
    assert Work.objects.values_list("status", "score", "late").get() == ("accepted", 90, False)
    assert "2Ø12" in anna.get(first).text


def test_a_late_note_keeps_its_share(anna, assign, teacher):
    hand_in(anna, assign(kind="note", deadline=timezone.now() - timedelta(days=1)))
    teacher.post(Attempt.objects.get().get_absolute_url(), {"verdict": "accept", "score": 90})
    assert Work.objects.values_list("score", "late").get() == (45, True)


def test_the_notes_pdf_is_what_was_handed_in(anna, note, teacher):
    hand_in(anna, note, bars="3Ø32")
    Attempt.objects.update(inputs={})
    Assignment.objects.update(title="Другое название", norm="sp63")
    text = text_of(teacher.get(Attempt.objects.get().get_absolute_url() + "note.pdf").content)
    assert [words for words in ("Ким А", "«Балка»", "Вариант 1", "3Ø32", "2.03.01-84") if words not in text] == []


def test_a_note_takes_its_courses_format(anna, note, course):
    course.note_format = {"university": "Опытный университет", "preset": "other"}
    course.save()
    hand_in(anna, note)
    assert "Опытный университет" in zlib.decompress(Attempt.objects.get().frozen_note).decode()


def test_the_variants_hold_no_answers_and_the_key_does(enrol, assign, teacher):
    enrol("<b>Ли</b> $x$")
    beam = assign()
    variants, key = (text_of(teacher.get(f"{beam.url}{name}.pdf").content) for name in ("variants", "key"))
    assert "<b>Ли</b> $x$" in variants
    assert "190 кН·м" in variants
    assert "0,4276" not in variants
    assert "0,4276" in key
