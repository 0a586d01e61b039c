"""The few elements of WordprocessingML that a note is made of. Word insists on the order of properties."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from html import escape

from calc.sheet.markup import Notation, Symbol, pieces, slanted_runs

FONT = "Times New Roman"
NAMESPACES = " ".join(
    f'xmlns:{prefix}="{address}"'
    for prefix, address in {
        "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
        "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
        "r": "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
        "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
        "a": "http://schemas.openxmlformats.org/drawingml/2006/main",
        "pic": "http://schemas.openxmlformats.org/drawingml/2006/picture",
        "v": "urn:schemas-microsoft-com:vml",
    }.items()
)
BOLD, ITALIC, KEEP_NEXT = "<w:b/>", "<w:i/>", "<w:keepNext/><w:keepLines/>"
FLUSH_LEFT, CENTRED, FLUSH_RIGHT = (f'<w:jc w:val="{side}"/>' for side in ("left", "center", "right"))
LINE_BREAK, TAB = "<w:r><w:br/></w:r>", "<w:r><w:tab/></w:r>"
_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def twips(mm: float) -> int:
    return round(mm * 1440 / 25.4)


def in_xml(text: str) -> str:
    return _NOT_IN_XML.sub(" ", text)


def sized(points: float) -> str:
    return f'<w:sz w:val="{round(2 * points)}"/>'


def run(text: str, look: str = "") -> str:
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{escape(in_xml(text))}</w:t></w:r>' if text else ""


def paragraph(content: str, style: str = "", properties: str = "") -> str:
    named = f'<w:pStyle w:val="{style}"/>' if style else ""
    return f"<w:p><w:pPr>{named}{properties}</w:pPr>{content}</w:p>"


def gap(mm: float = 0.35, properties: str = "") -> str:
    """An empty paragraph of this height. Word needs one after a table, and to end a section."""
    return paragraph("", "Cell", f'<w:spacing w:line="{twips(mm)}" w:lineRule="exact"/>{properties}')


def field_mark(kind: str, look: str = "") -> str:
    return f'<w:r><w:rPr>{look}</w:rPr><w:fldChar w:fldCharType="{kind}"/></w:r>'


def field_start(instruction: str, look: str = "") -> str:
    code = f'<w:r><w:rPr>{look}</w:rPr><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return field_mark("begin", look) + code + field_mark("separate", look)


def field(instruction: str, shown: str, look: str = "") -> str:
    return field_start(instruction, look) + run(shown, look) + field_mark("end", look)


def for_word_only(runs: str) -> str:
    """Readers that do not know Word 2013's namespace skip these runs."""
    return (
        '<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
        ' xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">'
        f'<mc:Choice Requires="w15">{runs}</mc:Choice><mc:Fallback/></mc:AlternateContent>'
    )


def prose(text: str, notation: Notation, look: str = "") -> str:
    """Symbols inside a sentence are ordinary text with scripts, in the sentence's own font."""
    return "".join(
        [run(piece, look) if isinstance(piece, str) else _symbol(piece, look) for piece in pieces(text, notation)]
    )


def _symbol(symbol: Symbol, look: str) -> str:
    prime = "′" * symbol.above.startswith("′")
    parts = (
        (symbol.base + prime, ""),
        (symbol.below, '<w:vertAlign w:val="subscript"/>'),
        (symbol.above.removeprefix("′"), '<w:vertAlign w:val="superscript"/>'),
    )
    return "".join(
        run(letters, ITALIC * slanted + look + place)
        for text, place in parts
        for letters, slanted in slanted_runs(text)
    )


def borders(tag: str, widths: dict[str, float]) -> str:
    """Widths in mm by side."""
    lines = (
        f'<w:{side} w:val="single" w:sz="{round(mm * 576 / 25.4)}" w:color="000000"/>' for side, mm in widths.items()
    )
    return f"<w:{tag}>{''.join(lines)}</w:{tag}>"


def cell(content: str, width: float, *, span: int = 1, properties: str = "", align: str = "center") -> str:
    spanning = f'<w:gridSpan w:val="{span}"/>' if span > 1 else ""
    return (
        f'<w:tc><w:tcPr><w:tcW w:w="{twips(width)}" w:type="dxa"/>{spanning}{properties}<w:vAlign w:val="{align}"/>'
        f"</w:tcPr>{content}</w:tc>"
    )


def row(cells: Iterable[str], properties: str = "") -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{properties}</w:trPr>{''.join(cells)}</w:tr>"


def height(twentieths: int, rule: str = "exact") -> str:
    return f'<w:trHeight w:val="{twentieths}" w:hRule="{rule}"/>'


def table(rows: Iterable[str], widths: Sequence[float], *, style: str = "", indent: float = 0, inset: float = 0) -> str:
    named = f'<w:tblStyle w:val="{style}"/>' if style else ""
    grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    margins = "".join(f'<w:{side} w:w="{twips(inset)}" w:type="dxa"/>' for side in ("left", "right"))
    return (
        f'<w:tbl><w:tblPr>{named}<w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/>'
        f'<w:tblInd w:w="{twips(indent)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )
