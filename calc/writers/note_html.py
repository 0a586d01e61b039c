"""A note as the HTML that the PDF is printed from."""

from __future__ import annotations

import re
from collections.abc import Sequence
from html import escape

from calc.sheet import items
from calc.sheet.markup import plain

from . import frames
from .blocks import Block, Captioned, Contents, Equation, Legend, Prose, Title, listed_titles
from .blocks_html import table_html
from .breaking import FORMULA_ROOM, equation_lines
from .document import Document
from .fitting import CELL_LEADING, POINT, ROWS_KEPT_TOGETHER, column_widths
from .frames import Cell, Frame, page_of
from .math_html import prose_html, row_box
from .title_page import ZONES, Line, TitlePage, centred_lines, signatures

__all__ = ["FORMULA_ROOM", "document_html", "note_html"]

_PIXELS_PER_MM = 96 / 25.4
# When a run of text fits its line but its final space does not, WeasyPrint breaks it after the first word.
_SPACE_BEFORE_A_SYMBOL = re.compile(r" (?=<i>|<span)(?<=[^<>]{24})")


def note_html(title: str, blocks: Sequence[Block], title_page: TitlePage | None) -> str:
    return document_html(Document(title, blocks, title_page, author=title_page.student if title_page else ""))


def document_html(document: Document) -> str:
    title, page, frame = document.title, document.title_page, document.frame
    about = {"author": document.author, "description": page.subject if page else "", "generator": "rcweb"}
    meta = "".join(f'<meta name="{name}" content="{escape(text)}">' for name, text in about.items() if text)
    body = "".join([_block(block, index, document) for index, block in enumerate(document.blocks)])
    body = _SPACE_BEFORE_A_SYMBOL.sub("<span> </span>", body)
    return (
        f'<!doctype html><html lang="ru"><head><meta charset="utf-8"><title>{escape(title)}</title>{meta}</head>'
        f'<body class="{"framed" if frame else "plain"}">{_title_page(page, title) if page else ""}'
        f"<main>{_title_blocks(frame) if frame else ''}{body}</main></body></html>"
    )


def _title_page(page: TitlePage, title: str) -> str:
    def set_in_type(line: Line, tag: str = "p") -> str:
        return f'<{tag} style="font-size:{line.size}pt{";font-weight:bold" * line.bold}">{escape(line.text)}</{tag}>'

    university, work, city = ("".join(map(set_in_type, lines)) for lines in centred_lines(page, title))
    people = "".join(
        f'<tr>{set_in_type(role, "td")}<td class="sign"></td>{set_in_type(name, "td")}</tr>'
        for role, name in signatures(page)
    )
    parts = zip((university, work, f"<table>{people}</table>", f"<footer>{city}</footer>"), ZONES, strict=True)
    zones = "".join(f'<div style="height:{height}mm">{part}</div>' for part, height in parts)
    return f'<section class="title-page">{zones}</section>'


def _title_blocks(frame: Frame) -> str:
    first, later = _title_block(frame.first, frames.FIRST_HEIGHT), _title_block(frame.later, frames.LATER_HEIGHT)
    return f'<div id="first-block">{first}</div><div id="later-block">{later}</div>'


def _title_block(cells: Sequence[Cell], height: int) -> str:
    """One drawing of lines and a few placed labels: it is laid out again on every page, and a table is slower."""
    strokes: dict[float, dict[str, None]] = {frames.THIN: {}, frames.THICK: {}}
    labels = []
    for cell in cells:
        x, y, across, down = cell.x, cell.y, f"h{cell.width}", f"v{cell.height}"
        sides = {"t": f"M{x} {y}{across}", "l": f"M{x} {y}{down}", "r": f"M{x + cell.width} {y}{down}"}
        for side, stroke in (sides | {"b": f"M{x} {y + cell.height}{across}"}).items():
            strokes[frames.THIN if side in cell.thin else frames.THICK][stroke] = None
        if cell.text or cell.counter:
            labels.append(_label(cell))
    paths = "".join(f'<path d="{"".join(steps)}" stroke-width="{width}"/>' for width, steps in strokes.items())
    width, height = frames.BLOCK_WIDTH + 2, height + 2
    return (
        f'<div class="title-block"><svg width="{width}mm" height="{height}mm" viewBox="-1 -1 {width} {height}"'
        f' stroke="black" stroke-linecap="square">{paths}</svg>{"".join(labels)}</div>'
    )


def _label(cell: Cell) -> str:
    lines, size = cell.lettering
    top = cell.y + (cell.height - len(lines) * size * POINT * CELL_LEADING) / 2
    place = f"left:{cell.x + frames.TEXT_INSET}mm;top:{top:.2f}mm;width:{cell.width - 2 * frames.TEXT_INSET}mm"
    style = f"{place};font-size:{size}pt{';text-align:center' * cell.centred}"
    text = escape("\n".join(lines))
    return f'<div class="{cell.counter}" style="{style}">{text}</div>'


def _classes(**present: bool) -> str:
    names = " ".join(name.replace("_", "-") for name, is_present in present.items() if is_present)
    return f' class="{names}"' if names else ""


def _block(block: Block, index: int, document: Document) -> str:
    match block:
        case Title(level=level):
            kind = _classes(part=level == 1 and not block.number, new_page=block.new_page)
            label = escape(f"{block.number} {plain(block.text, block.notation)}".strip())
            return f'<h{level} id="title-{index}"{kind} data-label="{label}">{_numbered(block)}</h{level}>'
        case Prose():
            opening = f"<b>{block.opening}</b> " if block.opening else ""
            return f"<p{_classes(lead=block.leads_on)}>{opening}{prose_html(block.text, block.notation)}</p>"
        case Equation():
            lines = equation_lines(block, FORMULA_ROOM)
            body = "".join(f"<div>{row_box(line, continues=row > 0)[0]}</div>" for row, line in enumerate(lines))
            number = f'<span class="number">{block.number}</span>' if block.number else ""
            return f'<div{_classes(equation=True, lead=block.leads_on)}><div class="formula">{body}</div>{number}</div>'
        case Legend(entries, notation):
            first, *rest = [prose_html(entry, notation) for entry in entries]
            return f'<div class="legend"><p>где\u00a0{first}</p>{"".join(f"<p>{each}</p>" for each in rest)}</div>'
        case Contents():
            return _contents(document.blocks)
        case Captioned(items.Table() as table):
            return _table(table, block, page_of(bool(document.frame), table.wide))
        case Captioned(items.Figure() as figure):
            return _figure(figure, block, page_of(bool(document.frame), figure.wide))
    raise TypeError(block)


def _numbered(title: Title) -> str:
    return (f"{title.number}\u00a0" if title.number else "") + prose_html(title.text, title.notation)


def _contents(blocks: Sequence[Block]) -> str:
    entries = (
        f'<a href="#title-{index}" class="level-{title.level}">{_numbered(title)}</a>'
        for index, title in listed_titles(blocks)
    )
    return f"<nav>{''.join(entries)}</nav>"


def _table(table: items.Table, block: Captioned, page: frames.Page) -> str:
    widths, size = column_widths(table, block.notation, page.text_width - 0.4)
    columns = "".join(f'<col style="width:{width:.2f}mm">' for width in widths)
    html = table_html(table, block.caption, block.notation).replace("<thead>", f"{columns}<thead>", 1)
    kind = _classes(table=True, wide=table.wide, whole=len(table.rows) <= ROWS_KEPT_TOGETHER)
    continued = escape(block.caption.partition(" — ")[0].replace("Таблица", "Продолжение таблицы"))
    html = html.replace("<tbody><tr>", f'<tbody><tr data-continued="{continued}">', 1)
    return f'<div{kind} style="font-size:{size}pt">{html}</div>'


def _figure(figure: items.Figure, block: Captioned, page: frames.Page) -> str:
    picture = figure.draw(block.notation)
    svg = picture.svg(plain(figure.caption, block.notation), page.figure_scale(picture.size) * _PIXELS_PER_MM)
    caption = prose_html(block.caption, block.notation)
    return f"<figure{_classes(wide=figure.wide)}>{svg}<figcaption>{caption}</figcaption></figure>"
