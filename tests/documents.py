"""Makes small notes, and reads finished PDF and Word files."""

from dataclasses import replace
from io import BytesIO

import docx
import numpy as np
import pypdfium2

from calc.drawing import Canvas
from calc.elements.framework import registry
from calc.elements.framework.problem import Problem
from calc.sheet import Sheet, Source, Term
from calc.sheet.report import Report
from calc.sheet.units import LENGTH
from calc.writers.title_page import PRESETS

MM = 25.4 / 72
NORM = Source("СНиП 1", "СНиП 1. Первые нормы.")
LINES = replace(PRESETS["krsu"], student="Өмүрбеков Ң. Ү.", group="ПГС-1", code="08.03.01.КП.ПЗ", year="2026")
MARKUP = '<b>x</b>&amp; $a$ <img src="http://127.0.0.1:9/a"> {{7}} file:///a'


def example(name="bending-design", norm=""):
    return Problem.example(*registry.find(name, norm)).solve().report


def report_of(sheet, givens=("длина $a$ = 2 мм",)):
    sheet.conclude("Всё найдено.")
    return Report("Проба", "найти длину", NORM, givens, sheet)


def add_steps(sheet, count):
    a = sheet.given(Term("a", "a", LENGTH, "длина"), 2)
    for index in range(count):
        sheet.step(Term("x", "x", LENGTH), (index + 2) * a, f"Находим длину номер {index}")
    return sheet


def steps(count):
    return report_of(add_steps(Sheet(), count))


def box(width, height):
    def draw(notation):
        canvas = Canvas(notation)
        canvas.rectangle((0, 0), (width, height))
        canvas.text((width / 2, height / 2), "Эскиз $h_0$")
        return canvas

    return draw


def squeezed(text):
    """Without the spaces and line ends that layout puts in. PDFium reports a hyphen at a line's end as U+FFFE."""
    return "".join(text.replace("\ufffe", "-").replace("\x02", "-").split())


def pages_of(pdf):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf)]


def pdf_text(pdf):
    return squeezed("".join(pages_of(pdf)))


def letters(page):
    """Each with its left, top, right and bottom, in mm from the top left corner."""
    text, height = page.get_textpage(), page.get_height()
    for index in range(text.count_chars()):
        if (letter := text.get_text_range(index, 1)).strip():
            left, bottom, right, top = text.get_charbox(index)
            yield letter, left * MM, (height - top) * MM, right * MM, (height - bottom) * MM


def ink(page, dots_per_mm=10):
    return np.asarray(page.render(scale=dots_per_mm * MM, grayscale=True).to_pil().convert("L")) < 150


def strokes(line, dots_per_mm=10):
    """The middles, in mm, of the dark runs along a row or a column of `ink`."""
    edges = np.flatnonzero(np.diff(np.concatenate(([0], line, [0]))))
    return list((edges[::2] + edges[1::2]) / 2 / dots_per_mm)


def word(content):
    return docx.Document(BytesIO(content))


def word_text(content):
    file = word(content)
    parts = [file.element, *(rel.target_part.element for rel in file.part.rels.values() if "footer" in rel.reltype)]
    return squeezed("".join(text for part in parts for text in part.xpath(".//w:t/text()")))
