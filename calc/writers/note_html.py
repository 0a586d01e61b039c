"""A note as the HTML that the PDF is printed from."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from calc.sheet import items
from calc.sheet.formula import Upright
from calc.sheet.markup import plain

from .blocks_html import table_html
from .breaking import break_row
from .composition import Block, Captioned, Equation, Prose, Title
from .math_html import prose_html, row_box
from .title_page import TitlePage

# The text block of static/css/note.css, less the formula's number, in ems of its 13 pt formulas.
FORMULA_ROOM = (165 - 12) / (13 * 25.4 / 72)
_FIGURE_ROOM = {False: (165, 215), True: (257, 150)}
_PIXELS_PER_MM = 96 / 25.4


def note_html(title: str, blocks: Sequence[Block], title_page: TitlePage | None) -> str:
    author = f'<meta name="author" content="{escape(title_page.student)}">' if title_page else ""
    return (
        f'<!doctype html><html lang="ru"><head><meta charset="utf-8"><title>{escape(title)}</title>{author}</head>'
        f"<body>{_title_page(title_page, title) if title_page else ''}"
        f"<main>{''.join(map(_block, blocks))}</main></body></html>"
    )


def _title_page(page: TitlePage, title: str) -> str:
    def line(text: str, style: str = "", form: str = "{}") -> str:
        return f'<p class="{style}">{escape(form.format(text))}</p>' if text else ""

    group = f" группы {page.group}" if page.group else ""
    people = ((page.student_role + group, page.student), (page.instructor_role, page.instructor))
    signatures = "".join(
        f'<tr><td>{escape(role)}</td><td class="sign"></td><td>{escape(name)}</td></tr>'
        for role, name in people
        if role or name
    )
    return (
        '<section class="title-page"><header>'
        f"{line(page.ministry, 'ministry')}{line(page.university, 'university')}"
        f"{line(page.faculty)}{line(page.department)}"
        f'</header><div class="work">{line(page.document, "document")}{line(page.work)}'
        f"{line(page.subject, form='по дисциплине «{}»')}{line(page.topic or title, 'topic', 'на тему «{}»')}"
        f"{line(page.variant, form='Вариант {}')}</div><table>{signatures}</table>"
        f"<footer>{line(' '.join(filter(None, (page.city, page.year))))}</footer></section>"
    )


def _block(block: Block) -> str:
    match block:
        case Title(text, level, notation):
            return f"<h{level}>{prose_html(text, notation)}</h{level}>"
        case Prose():
            opening = f"<b>{block.opening}</b> " if block.opening else ""
            return f"""<p{' class="lead"' * block.leads_on}>{opening}{prose_html(block.text, block.notation)}</p>"""
        case Equation():
            lines = break_row([*block.row, Upright(block.ending)], FORMULA_ROOM)
            body = "".join(f"<div>{row_box(line, continues=index > 0)[0]}</div>" for index, line in enumerate(lines))
            number = f'<span class="number">{block.number}</span>' if block.number else ""
            return f'<div class="equation"><div class="formula">{body}</div>{number}</div>'
        case Captioned(items.Table() as table):
            return (
                f"""<div class="table{" wide" * table.wide}">{table_html(table, block.caption, block.notation)}</div>"""
            )
        case Captioned(items.Figure() as figure):
            return _figure(figure, block)
    raise TypeError(block)


def _figure(figure: items.Figure, block: Captioned) -> str:
    picture = figure.draw(block.notation)
    shrink = min(1, *(room / size for room, size in zip(_FIGURE_ROOM[figure.wide], picture.size, strict=True)))
    svg = picture.svg(plain(figure.caption, block.notation), shrink * _PIXELS_PER_MM)
    caption = prose_html(block.caption, block.notation)
    return f"""<figure{' class="wide"' * figure.wide}>{svg}<figcaption>{caption}</figcaption></figure>"""
