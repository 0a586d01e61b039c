"""The blocks of a note as Word's paragraphs and tables."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from html import escape

import resvg_py

from calc.resources import FONTS_DIR
from calc.sheet import items
from calc.sheet.markup import plain

from ..blocks import CONTENTS_DEPTH, Block, Captioned, Contents, Equation, Legend, Prose, Title, listed_titles
from ..blocks_html import wordy_columns
from ..breaking import FORMULA_ROOM, equation_lines
from ..fitting import CELL_PADDING, ROWS_KEPT_TOGETHER, column_widths
from ..frames import page_of
from . import markup as w
from .equations import equation
from .styles import CAPITALS, NO_INDENT, UNNUMBERED

# Cambria Math is wider than the font by which formulas are measured, and LibreOffice never wraps an equation.
_FORMULA_ROOM = 0.86 * FORMULA_ROOM
_NUMBER_WIDTH = 14
_DOTS_PER_MM = 220 / 25.4
_EMU_PER_MM = 36000


@dataclass
class Body:
    blocks: Sequence[Block]
    framed: bool
    add_image: Callable[[bytes], str]
    """Stores a PNG in the file, and returns the key of its relationship."""

    def xml(self, index: int) -> str:
        match block := self.blocks[index]:
            case Title():
                return self._title(block, index)
            case Prose():
                opening = w.run(block.opening, w.BOLD) + w.run(" ") if block.opening else ""
                return w.paragraph(opening + w.prose(block.text, block.notation), "", w.KEEP_NEXT * block.leads_on)
            case Equation():
                return self._equation(block)
            case Legend(entries, notation):
                first, *rest = [w.prose(entry, notation) for entry in entries]
                hanging = f'<w:ind w:hanging="{w.twips(7.9)}"/>'
                opening = w.paragraph(w.run("где\u00a0") + first, "Legend", hanging)
                return opening + "".join(w.paragraph(entry, "Legend") for entry in rest)
            case Contents():
                return self._contents()
            case Captioned(items.Table() as table):
                return self._table(table, block)
            case Captioned(items.Figure() as figure):
                return self._figure(figure, block, index)
        raise TypeError(block)

    def _title(self, title: Title, index: int) -> str:
        is_part = title.level == 1 and not title.number
        words = w.prose(title.text, title.notation, CAPITALS * (is_part and not self.framed))
        if title.listed:
            words = f'<w:bookmarkStart w:id="{index}" w:name="{_anchor(index)}"/>{words}<w:bookmarkEnd w:id="{index}"/>'
        if is_part and title.new_page and not title.listed:
            return w.paragraph(words, "TOCHeading", "<w:pageBreakBefore/>" * (index > 0))
        runs_on = title.level == 1 and title.listed and not title.new_page
        layout = '<w:pageBreakBefore w:val="0"/>' * runs_on + UNNUMBERED * is_part
        layout += f'<w:spacing w:before="{w.twips(6)}"/>' * runs_on + (NO_INDENT + w.CENTRED) * is_part
        return w.paragraph(words, f"Heading{title.level}", layout)

    def _contents(self) -> str:
        lines = []
        for index, title in listed_titles(self.blocks):
            words = w.run(f"{title.number} " if title.number else "") + w.prose(title.text, title.notation)
            page = w.field(f"PAGEREF {_anchor(index)} \\h", "")
            lines.append((f'<w:hyperlink w:anchor="{_anchor(index)}">{words}{w.TAB}{page}</w:hyperlink>', title.level))
        # LibreOffice keeps page references up to date only outside a contents field, so that field is Word's alone.
        start = w.for_word_only(w.field_start(f'TOC \\o "1-{CONTENTS_DEPTH}" \\h \\z'))
        entries = [w.paragraph(start * (row == 0) + line, f"TOC{level}") for row, (line, level) in enumerate(lines)]
        return "".join(entries) + w.paragraph(w.for_word_only(w.field_mark("end")), "Cell") if entries else ""

    def _equation(self, block: Equation) -> str:
        """Word sets fractions in full size only if an equation is alone in its paragraph, so the number has a cell."""
        keep = w.KEEP_NEXT * block.leads_on
        lines = "".join(w.paragraph(equation(line), "Formula", keep) for line in equation_lines(block, _FORMULA_ROOM))
        number = w.paragraph(w.run(block.number, w.sized(14)), "Formula", keep + w.FLUSH_RIGHT)
        widths = [page_of(self.framed, wide=False).text_width - _NUMBER_WIDTH, _NUMBER_WIDTH]
        return w.table([w.row(map(w.cell, (lines, number), widths))], widths)

    def _table(self, table: items.Table, block: Captioned) -> str:
        widths, size = column_widths(table, block.notation, page_of(self.framed, table.wide).text_width)
        sides = [w.FLUSH_LEFT * is_wordy for is_wordy in wordy_columns(table)]

        def words(text: str, layout: str) -> str:
            return w.paragraph(w.prose(text, block.notation, w.sized(size)), "TableText", layout)

        head = (w.cell(words(text, w.KEEP_NEXT), width) for text, width in zip(table.head, widths, strict=True))
        rows = [w.row(head, "<w:tblHeader/>")]
        for number, texts in enumerate(table.rows, 1):
            keep = w.KEEP_NEXT * (number < len(table.rows) <= ROWS_KEPT_TOGETHER)
            if len(texts) == 1 < len(widths):
                rows.append(w.row([w.cell(words(texts[0], w.KEEP_NEXT), sum(widths), span=len(widths))]))
            else:
                cells = zip(texts, sides, widths, strict=True)
                rows.append(w.row(w.cell(words(text or "—", keep + side), width) for text, side, width in cells))
        caption = w.paragraph(w.prose(block.caption, block.notation), "Caption", w.KEEP_NEXT + w.FLUSH_LEFT)
        return caption + w.table(rows, widths, style="TableGrid", inset=CELL_PADDING) + w.gap(4)

    def _figure(self, figure: items.Figure, block: Captioned, index: int) -> str:
        picture = figure.draw(block.notation)
        scale = page_of(self.framed, figure.wide).figure_scale(picture.size)
        png = resvg_py.svg_to_bytes(
            svg_string=picture.svg("", scale * _DOTS_PER_MM),
            background="white",
            font_files=[str(path) for path in FONTS_DIR.glob("*.ttf")],
            skip_system_fonts=True,
        )
        width, height = (round(mm * scale * _EMU_PER_MM) for mm in picture.size)
        size, about = f'cx="{width}" cy="{height}"', escape(plain(figure.caption, block.notation))
        drawing = (
            f'<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr id="{index + 1}" name="{figure.name}"'
            f' descr="{about}"/><a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">'
            f'<pic:pic><pic:nvPicPr><pic:cNvPr id="0" name="{figure.name}.png"/><pic:cNvPicPr/></pic:nvPicPr>'
            f'<pic:blipFill><a:blip r:embed="{self.add_image(bytes(png))}"/><a:stretch><a:fillRect/></a:stretch>'
            f'</pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/>'
            "</pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )
        return w.paragraph(drawing, "Figure") + w.paragraph(w.prose(block.caption, block.notation), "Caption")


def _anchor(index: int) -> str:
    return f"_Toc9{index:08}"
