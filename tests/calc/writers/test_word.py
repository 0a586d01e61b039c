import subprocess
import sys
from dataclasses import replace
from functools import cache
from io import BytesIO
from itertools import accumulate

import pytest
from docx.enum.section import WD_ORIENT
from PIL import Image

from calc.elements.framework import registry
from calc.elements.framework.problem import Problem
from calc.resources import ROOT
from calc.sheet import Sheet, Term, sqrt
from calc.sheet.items import Figure, Step, Table
from calc.writers.document import Chapter, NoteFormat, of_chapters, of_reports
from calc.writers.word import write_docx
from tests.documents import LINES, add_steps, box, report_of, word


@cache
def assembled(frame):
    sheet = add_steps(Sheet(), 1)
    sheet.heading("Чертежи")
    sheet.table("стержни", ["Позиция", "$A_s$"], [["Сетки"], ["1", ""]])
    sheet.figure("plan", "план", box(400, 200), wide=True)
    return word(
        write_docx(of_chapters("Перекрытие", [Chapter("Плита", report_of(sheet))], NoteFormat(LINES, True, frame)))
    )


def test_a_formula_is_a_native_equation():
    sheet = Sheet()
    sheet.step(Term("y", "ξ_R"), sqrt(sheet.given(Term("a", "A'_s"), 9)) / (1 + sheet.given(Term("b", "h_0"), 2) ** 2))
    body = word(write_docx(of_reports([report_of(sheet)], NoteFormat()))).element.body

    def text(path):
        return "".join(body.xpath(f"{path}//m:t/text()"))

    assert text("//m:oMath") == "ξR=A′s1+h02=91+22=0,6."
    assert (text("//m:f[2]/m:num/m:rad/m:e"), text("//m:f[2]/m:den/m:sSup/m:sup")) == ("9", "2")
    assert text("//m:f[1]/m:den/m:sSubSup/m:sub") == "0"


def test_headings_have_real_styles_and_the_contents_is_a_field_that_points_at_them():
    file = assembled("plain")
    headings = [(each.style.name, each.text) for each in file.paragraphs if each.style.name.startswith("Heading")]
    assert headings[:3] == [("Heading 1", "Плита"), ("Heading 2", "Чертежи"), ("Heading 1", "Заключение")]
    assert file.styles["Heading 2"].element.xpath("w:pPr/w:numPr/w:ilvl/@w:val") == ["1"]
    toc, *references = [code.split() for code in file.element.xpath("//w:instrText/text()")]
    assert toc[0] == "TOC"
    assert [code[1] for code in references] == file.element.xpath("//w:bookmarkStart/@w:name")
    assert len(references) == len(headings)
    assert (file.core_properties.title, file.core_properties.author) == ("Перекрытие", LINES.student)


def test_a_table_repeats_its_head_and_a_wide_figure_fits_a_landscape_section():
    file = assembled("plain")
    [table] = [each for each in file.tables if each.cell(0, 0).text == "Позиция"]
    assert [[cell.text for cell in row.cells] for row in table.rows] == [["Позиция", "As"], ["Сетки"] * 2, ["1", "—"]]
    assert table.rows[0]._tr.xpath("w:trPr/w:tblHeader")
    assert [each.orientation == WD_ORIENT.LANDSCAPE for each in file.sections] == [False, False, True, False]
    assert file.inline_shapes[0].width.mm == pytest.approx(257, abs=0.1)
    [image] = file.part.package.image_parts
    picture = Image.open(BytesIO(image.blob)).convert("L")
    middle = picture.crop([size * share for share in (0.3, 0.7) for size in picture.size])
    assert middle.getextrema()[0] < 100, "the label is drawn"


@pytest.mark.parametrize(("family", "changes"), [("eskd", [7, 17, 40, 55, 65]), ("spds", [10, 20, 30, 40, 55, 65])])
def test_the_frame_is_in_the_header_and_the_title_blocks_are_tables_of_the_standard_size(family, changes):
    title, first, _, last = assembled(family).sections
    assert [each.different_first_page_header_footer for each in (title, first, last)] == [False, True, False]
    for footer, height, rest in ((first.first_page_footer, 40, [185]), (last.footer, 15, [175, 185])):
        [block] = footer.tables
        assert sum(row.height.mm for row in block.rows) == pytest.approx(height, abs=0.05)
        widths = [cell.width.mm for cell in block.rows[0]._tr.tc_lst]
        assert list(accumulate(widths)) == pytest.approx(changes + rest, abs=0.05)
    assert LINES.student in [cell.text for row in first.first_page_footer.tables[0].rows for cell in row.cells]
    [style] = title.header._element.xpath("//w:pict/*/@style")
    place = dict(pair.split(":") for pair in style.split(";"))
    sizes = [
        float(place[name].removesuffix("pt")) * 25.4 / 72 for name in ("margin-left", "margin-top", "width", "height")
    ]
    assert sizes == pytest.approx([20, 5, 185, 287], abs=0.05)


@pytest.mark.parametrize("calculator", registry.catalogue(), ids=lambda each: each.name)
def test_every_calculator_has_all_its_formulas_and_tables_in_word(calculator):
    report = Problem.example(*registry.find(calculator.name)).solve().report
    sheet = report.sheet
    sheet.items = [replace(item, draw=box(5, 5)) if isinstance(item, Figure) else item for item in sheet.items]
    file = word(write_docx(of_reports([report], NoteFormat())))
    assert len(file.element.xpath("//w:tbl[.//m:oMath]")) >= len(sheet.of_type(Step))
    assert len(file.element.xpath("//w:tblHeader")) == len(sheet.of_type(Table))
    assert len(file.inline_shapes) == len(sheet.of_type(Figure))


WITHOUT_PANGO = """
import cffi

def dlopen(self, name, *args):
    raise OSError(f"cannot load library {name!r}")

cffi.FFI.dlopen = dlopen
from rcweb.wsgi import application
from django.test import Client

get = Client().get
assert get("/calc/bending-design/").status_code == 200
assert get("/calc/bending-design/note.docx").content.startswith(b"PK")
refusal = get("/calc/bending-design/note.pdf")
assert refusal.status_code == 503 and "apt install libpango" in refusal.text
"""


def test_without_pango_the_site_starts_word_works_and_the_pdf_button_says_what_to_install():
    done = subprocess.run([sys.executable, "-c", WITHOUT_PANGO], cwd=ROOT, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
