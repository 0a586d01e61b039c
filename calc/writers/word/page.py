"""What stands round the text: the title page, the frame in the header, and the title block in the footer."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from .. import frames
from ..fitting import CELL_LEADING
from ..frames import BINDING, EDGE, Cell, Page
from ..title_page import SIGNATURE_WIDTH, WIDTH, ZONES, Line, TitlePage, centred_lines, signatures
from . import markup as w

_COUNTERS = {"page": "PAGE", "pages": "NUMPAGES"}
_SIDES = {"t": "top", "l": "left", "b": "bottom", "r": "right"}
_TEXT_TO_BLOCK = 10
_LAST_PARAGRAPH = 0.35


def section(page: Page, framed: bool, references: str, own_first_page: bool = False) -> str:
    size = f'w:w="{w.twips(page.width)}" w:h="{w.twips(page.height)}"'
    # The title block's last line is centred on the frame's.
    footer = EDGE - _LAST_PARAGRAPH - frames.THICK / 2 if framed else page.bottom / 2
    margins = page._asdict() | {"header": EDGE, "footer": footer, "gutter": 0}
    lengths = " ".join(f'w:{name}="{w.twips(mm)}"' for name, mm in margins.items() if name not in ("width", "height"))
    landscape = ' w:orient="landscape"' * (page.width > page.height)
    return (
        f"<w:sectPr>{references}<w:pgSz {size}{landscape}/><w:pgMar {lengths}/>"
        f"{'<w:titlePg/>' * own_first_page}</w:sectPr>"
    )


def frame(page: Page) -> str:
    left, top = (EDGE, BINDING) if page.width > page.height else (BINDING, EDGE)
    place = {"margin-left": left, "margin-top": top, "width": page.width - left - EDGE}
    place["height"] = page.height - top - EDGE
    style = "".join(f"{name}:{mm * 72 / 25.4:.2f}pt;" for name, mm in place.items())
    rectangle = (
        f'<v:rect style="position:absolute;{style}z-index:-1;mso-position-horizontal-relative:page;'
        f'mso-position-vertical-relative:page" filled="f" strokecolor="black" strokeweight="{frames.THICK}mm"/>'
    )
    return w.paragraph(f"<w:r><w:pict>{rectangle}</w:pict></w:r>", "Cell")


def page_number() -> str:
    return w.paragraph(w.field("PAGE", "2"), "Footer")


def title_block(cells: Sequence[Cell], page: Page) -> str:
    """A table, so that its words can be changed in Word. Cells that span the grid are merged."""
    xs = sorted({edge for cell in cells for edge in (cell.x, cell.x + cell.width)})
    ys = sorted({edge for cell in cells for edge in (cell.y, cell.y + cell.height)})
    rows = []
    for top, bottom in pairwise(ys):
        crossing = sorted((cell for cell in cells if cell.y <= top < cell.y + cell.height), key=lambda cell: cell.x)
        merged = [_block_cell(cell, xs.index(cell.x + cell.width) - xs.index(cell.x), top, bottom) for cell in crossing]
        rows.append(w.row(merged, w.height(w.twips(bottom) - w.twips(top))))
    indent = page.width - EDGE - frames.BLOCK_WIDTH - page.left - frames.THICK / 2
    block = w.table(rows, [right - left for left, right in pairwise(xs)], indent=indent)
    return w.gap(_TEXT_TO_BLOCK - frames.THICK) + block + w.gap(_LAST_PARAGRAPH)


def _block_cell(cell: Cell, span: int, top: float, bottom: float) -> str:
    edges = {name: frames.THIN if side in cell.thin else frames.THICK for side, name in _SIDES.items()}
    merge = "" if bottom - top == cell.height else '<w:vMerge w:val="restart"/>' if top == cell.y else "<w:vMerge/>"
    lines, size = cell.lettering
    if cell.counter:
        words = w.field(_COUNTERS[cell.counter], "2")
    else:
        words = w.LINE_BREAK.join(w.run(line, w.sized(size)) for line in lines)
    layout = f'<w:spacing w:line="{round(20 * size * CELL_LEADING)}" w:lineRule="exact"/>'
    layout += "" if cell.centred else f'<w:ind w:left="{w.twips(frames.TEXT_INSET / 2)}"/>{w.FLUSH_LEFT}'
    content = w.paragraph(words if top == cell.y else "", "Cell", layout)
    return w.cell(content, cell.width, span=span, properties=merge + w.borders("tcBorders", edges))


def title_page(page: TitlePage, title: str) -> str:
    def set_in_type(lines: Sequence[Line], layout: str = "") -> str:
        runs = [w.run(line.text, w.BOLD * line.bold + w.sized(line.size)) for line in lines]
        return "".join(w.paragraph(each, "TitleText", layout) for each in runs or [""])

    def zone(lines: Sequence[Line], height: float, align: str = "top") -> str:
        return w.row([w.cell(set_in_type(lines), WIDTH, span=3, align=align)], w.height(w.twips(height), "atLeast"))

    def signed(role: Line, name: Line) -> str:
        left, right = (w.cell(set_in_type([line], beside), side, align="bottom") for line in (role, name))
        rule = w.cell(w.gap(), SIGNATURE_WIDTH, properties=w.borders("tcBorders", {"bottom": frames.THIN}))
        return w.row([left, rule, right], w.height(w.twips(ZONES[2] / 3), "atLeast"))

    side, beside = (WIDTH - SIGNATURE_WIDTH) / 2, f'<w:spacing w:after="0"/><w:ind w:left="113"/>{w.FLUSH_LEFT}'
    university, work, city = centred_lines(page, title)
    people = [signed(*person) for person in signatures(page)]
    # Rows grow with their text, so the last one leaves room for two long signatures.
    rest = ZONES[3] + ZONES[2] * (1 - len(people) / 3) - 10
    rows = [zone(university, ZONES[0]), zone(work, ZONES[1]), *people, zone(city, rest, "bottom")]
    return w.table(rows, [side, SIGNATURE_WIDTH, side])
