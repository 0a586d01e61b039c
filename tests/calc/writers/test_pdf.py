"""What is on the rendered page."""

import ctypes
import random
import re
import threading
from dataclasses import fields, replace
from functools import cache
from http.server import BaseHTTPRequestHandler, HTTPServer

import pypdfium2
import pytest

from calc.resources import FONTS_DIR
from calc.sheet import Sheet, Term
from calc.sheet.expr import cbrt, exp, greatest, sqrt
from calc.writers.blocks import Equation, listed_titles
from calc.writers.breaking import FORMULA_ROOM, equation_lines, width
from calc.writers.document import Chapter, NoteFormat, of_chapters, of_reports
from calc.writers.frames import frame_of
from calc.writers.pdf import missing_characters, note_pdf, own_files_fetcher, print_html, write_pdf
from calc.writers.title_page import TitlePage
from tests.documents import LINES, add_steps, box, example, ink, letters, pages_of, report_of, squeezed, steps, strokes

# ГОСТ 2.104 and ГОСТ Р 21.101: the left part's columns in the rows of changes, and in the rows of signatures.
COLUMNS = {
    "eskd": ([0, 7, 17, 40, 55, 65], [0, 17, 40, 55, 65]),
    "spds": ([0, 10, 20, 30, 40, 55, 65], [0, 20, 40, 55, 65]),
}


@cache
def assembled(frame):
    sheet = add_steps(Sheet(), 3)
    sheet.heading("Спецификация")
    sheet.table("стержни", ["Позиция", "Марка"], [[str(row), "Ø12"] for row in range(45)])
    sheet.heading("Чертёж")
    add_steps(sheet, 1)
    sheet.figure("plan", "план", box(400, 200), wide=True)
    chapters = [Chapter("Плита " * 20, report_of(sheet)), Chapter("Балка", steps(1))]
    document = of_chapters("Перекрытие", chapters, NoteFormat(LINES, True, frame))
    return document, write_pdf(document)


def near(lengths):
    return pytest.approx(lengths, abs=0.15)


@pytest.mark.parametrize("family", COLUMNS)
def test_the_frame_and_the_title_blocks_have_their_standard_sizes(family):
    title, first, later, *rest = pypdfium2.PdfDocument(assembled(family)[1])
    changes, signatures = ([20 + x for x in columns] for columns in COLUMNS[family])

    def across(dark, y):
        return strokes(dark[round(10 * y)])

    def down(dark, x):
        return strokes(dark[:, round(10 * x)])

    dark = ink(title)
    assert (across(dark, 8), down(dark, 22)) == (near([20, 205]), near([5, 292]))
    dark = ink(first)
    assert across(dark, 8) == near([20, 205])
    assert down(dark, 204.4) == near([5, 252, 267, 272, 277, 292])
    assert across(dark, 252.6) == near([*changes, 205])
    assert across(dark, 267.6) == near([*signatures, 155, 170, 185, 205])
    assert across(dark, 291.4) == near([*signatures, 155, 205])
    dark = ink(later)
    assert down(dark, 204.4) == near([5, 277, 284, 292])
    assert across(dark, 277.6) == near([*changes, 195, 205])
    [wide] = [page for page in rest if page.get_width() > page.get_height()]
    dark = ink(wide)
    assert (across(dark, 22), down(dark, 7)) == (near([5, 292]), near([20, 205]))
    assert across(dark, 190.6) == near([5, *(87 + x for x in changes), 282, 292])
    assert ["Разраб." in text for text in pages_of(assembled(family)[1])] == [False, True, False] + [False] * len(rest)


@pytest.mark.parametrize("frame", ["plain", "eskd"])
def test_each_entry_of_the_contents_and_each_bookmark_names_the_real_page(frame):
    document, pdf = assembled(frame)
    pages = [squeezed(text) for text in pages_of(pdf)]
    file, titles = pypdfium2.PdfDocument(pdf), [title for _, title in listed_titles(document.blocks)]
    bookmarks = {squeezed(mark.get_title()): mark.get_dest().get_index() + 1 for mark in file.get_toc()}
    assert len(titles) == 6
    for title in titles:
        name = squeezed(title.number + title.text)
        real = next(number for number, text in enumerate(pages[2:], 3) if name.lower() in text.lower())
        assert re.search(re.escape(name) + rf"\.*{real}", pages[1]), name
        assert bookmarks[name] == real
    about = file.get_metadata_dict()
    assert (about["Title"], about["Author"]) == ("Перекрытие", LINES.student)


def test_a_table_repeats_its_head_and_only_the_wide_figure_is_landscape():
    pdf = assembled("plain")[1]
    pages = pages_of(pdf)
    with_rows = [text for text in pages if "Ø12" in text]
    assert len(with_rows) > 1
    assert all("Позиция" in text for text in with_rows)
    assert [text for text in pages if "Продолжение таблицы 1" in text] == with_rows[1:]
    sideways = [page.get_width() > page.get_height() for page in pypdfium2.PdfDocument(pdf)]
    assert sideways == ["Рисунок 1 —" in text for text in pages]
    assert not any("Дано" in text or "Вывод" in text for text, is_wide in zip(pages, sideways, strict=True) if is_wide)


def test_no_heading_or_lead_is_stranded_and_the_sources_are_not_alone():
    sheet = Sheet()
    for index in range(24):
        sheet.heading("Заголовок:")
        add_steps(sheet, 1)
        sheet.say("Слово. " * (1 + 5 * (index % 5)))
    pages = pages_of(note_pdf(report_of(sheet)))
    assert len(pages) > 3
    assert not any(squeezed(text).rstrip("0123456789").endswith(":") for text in pages)
    # One of these lengths ends the working at the very foot of the first page.
    lasts = [pages_of(note_pdf(steps(count)))[-1] for count in range(8, 13)]
    assert all("Вывод" in text for text in lasts)
    assert any(text.startswith("Вывод") for text in lasts)


@pytest.mark.parametrize("long", ["Константинопольская-Задунайская А. Б.", "Щ" * 200, "Өң үй " * 33])
def test_long_lines_stay_in_their_cells_and_on_the_title_page(long):
    lines = TitlePage(**{line.name: long for line in fields(TitlePage)})
    title, first = pypdfium2.PdfDocument(write_pdf(of_reports([steps(1)], NoteFormat(lines, True, "spds"))))
    assert all(left > 29 and right < 196 and bottom < 278 for _, left, _, right, bottom in letters(title))
    cells = [(20 + c.x, 252 + c.y, 20 + c.x + c.width, 252 + c.y + c.height) for c in frame_of("spds", lines, "").first]
    in_block = [edges for _, *edges in letters(first) if edges[3] > 245]
    assert len(in_block) > 6 * len(squeezed(long))
    for left, top, right, bottom in in_block:
        assert any(a < left and b < top and right < c and bottom < d for a, b, c, d in cells)


def monstrous(rng, sheet, depth):
    if depth == 0:
        symbol = rng.choice(["a", "W_pl,red^треб", "σ'_sp,max"])
        return sheet.given(Term("v", symbol), rng.choice([2, 1234.567, 9.87654e-7, 1.234567e12]))
    parts = [
        monstrous(rng, sheet, rng.randrange(depth) if index else depth - 1) for index in range(rng.choice([2, 2, 5]))
    ]
    product = parts[0]
    for part in parts[1:]:
        product = product * part
    total = sum(parts[1:], parts[0])
    return rng.choice(
        [
            total,
            product,
            product / total,
            sqrt(total),
            cbrt(product),
            total**2,
            abs(total),
            greatest(*parts),
            exp(-total / total),
        ]
    )


def monstrous_note(seed, count):
    rng, sheet = random.Random(seed), Sheet()
    while len(sheet.items) < count:
        try:
            if 1e-100 < (expr := monstrous(rng, sheet, 3)).value < 1e100:
                sheet.step(Term("y", "y"), expr, "Вот")
        except ArithmeticError:
            continue
    return of_reports([report_of(sheet)], NoteFormat())


def test_monstrous_formulas_are_broken_to_the_width_of_the_line():
    equations = [block for block in monstrous_note(1, 100).blocks if isinstance(block, Equation)]
    assert max(width(line) for each in equations for line in equation_lines(each, FORMULA_ROOM)) <= FORMULA_ROOM


def test_no_formula_passes_the_margins_or_touches_its_number():
    document = monstrous_note(2, 6)
    assert max(width(block.row) for block in document.blocks if isinstance(block, Equation)) > 4 * FORMULA_ROOM
    equations = [replace(block, number="") for block in document.blocks if isinstance(block, Equation)]
    for page in pypdfium2.PdfDocument(write_pdf(replace(document, blocks=equations))):
        dark = ink(page, 4)[: 4 * 279]
        marks = strokes(dark.any(axis=0), 4)
        assert marks
        assert not dark[:, : 4 * 30 - 1].any()
        assert not dark[:, 4 * 184 :].any()


def test_a_formula_taller_than_the_page_goes_on_to_the_next():
    sheet = Sheet()
    term = sheet.given(Term("v", "v"), 777.7)
    sheet.step(Term("y", "y"), sum([term] * 499, term), "Сумма")
    file = pypdfium2.PdfDocument(note_pdf(report_of(sheet)))
    assert sum(page.get_textpage().get_text_range().count("777,7") for page in file) == 500
    assert max(bottom for page in file for *_, bottom in letters(page)) < 290


def test_no_first_word_is_left_alone_on_its_line():
    """Some of these lengths end a line just where a symbol begins."""
    sheet = Sheet()
    for dots in range(45):
        sheet.say(f"Для заменяемой арматуры принимаем по таблице норм{'.' * dots} $R_s$ = 365 МПа.")
    pages = pypdfium2.PdfDocument(note_pdf(report_of(sheet)))
    lines = [line.strip() for page in pages for line in page.get_textpage().get_text_range().splitlines()]
    assert sum(line.startswith("Для") for line in lines) == 45
    assert "Для" not in lines


def fonts_in(pdf):
    names, name = set(), ctypes.create_string_buffer(200)
    for page in pypdfium2.PdfDocument(pdf):
        text = page.get_textpage()
        for index in range(text.count_chars()):
            if pypdfium2.raw.FPDFText_GetFontInfo(text, index, name, len(name), None):
                names.add(name.value.decode())
    return names


def test_only_our_fonts_are_embedded_whatever_is_typed():
    odd = "⌀20 ∛ ✓ 漢 😀 ﬁ Өң"
    chapters = [Chapter(odd, example(), odd)]
    pdf = write_pdf(of_chapters(odd, chapters, NoteFormat(replace(LINES, student=odd), True, "eskd")))
    assert len(fonts_in(pdf)) >= 3
    assert all("Liberation-Serif" in name for name in fonts_in(pdf)), fonts_in(pdf)
    assert "Ø20□□□□" in squeezed(pages_of(pdf)[0])
    assert missing_characters(odd) == ["∛", "✓", "漢", "😀"]


@pytest.fixture
def mock_site():
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}", asked
        server.shutdown()


def test_the_renderer_reads_our_own_files_and_nothing_else(tmp_path, mock_site):
    import weasyprint

    address, asked = mock_site
    style = tmp_path / "outside.css"
    style.write_text('p::after { content: "outside" }')
    html = f'<link rel="stylesheet" href="{style.as_uri()}"><p>inside</p><img src="{address}/a.png">'
    assert squeezed(pages_of(print_html(html))[0]) == "inside1"
    assert asked == []
    font = FONTS_DIR / "LiberationSerif-Regular.ttf"
    assert own_files_fetcher().fetch(font.as_uri()).read() == font.read_bytes()
    # Unguarded, the same page does reach both.
    assert "outside" in pages_of(weasyprint.HTML(string=html).write_pdf())[0]
    assert asked == ["/a.png"]
