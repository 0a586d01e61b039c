"""Puts the parts of a Word file together. A change between portrait and landscape starts a section."""

from __future__ import annotations

from datetime import UTC, datetime
from functools import cache
from io import BytesIO
from itertools import groupby
from typing import Any

from ..blocks import Contents, Title, is_wide
from ..document import Document
from ..frames import page_of
from . import markup as w
from . import page, styles
from .body import Body

CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
_LEFTOVERS_OF_THE_TEMPLATE = ("thumbnail", "stylesWithEffects", "customXml")
_LONGEST_PROPERTY = 255


def write_docx(document: Document) -> bytes:
    import docx  # Few requests need it, and it would add to every worker.

    file = docx.Document()
    for owner in (file.part, file.part.package):
        for key in [key for key, rel in owner.rels.items() if rel.reltype.endswith(_LEFTOVERS_OF_THE_TEMPLATE)]:
            del owner.rels[key]
    chaptered = any(isinstance(block, Title) and block.number for block in document.blocks)
    _fill(file.styles.element, styles.styles(chaptered, framed=bool(document.frame)))
    _fill(file.part.numbering_part.element, styles.numbering() * chaptered)
    _fill(file.settings.element, styles.settings(any(isinstance(block, Contents) for block in document.blocks)))
    _fill(file.element.body, _sections(document, file.part))

    about = file.core_properties
    about.title, about.author = (w.in_xml(text)[:_LONGEST_PROPERTY] for text in (document.title, document.author))
    about.language, about.comments, about.last_modified_by = "ru-RU", "", ""
    about.created = about.modified = datetime.now(UTC)
    stream = BytesIO()
    file.save(stream)
    return stream.getvalue()


def _fill(element: Any, xml: str) -> None:
    from docx.oxml.parser import parse_xml

    element[:] = list(parse_xml(f"<w:all {w.NAMESPACES}>{xml}</w:all>"))


def _sections(document: Document, part: Any) -> str:
    frame, blocks = document.frame, document.blocks
    body = Body(blocks, bool(frame), lambda png: part.get_or_add_image(BytesIO(png))[0])

    @cache
    def margins(kind: str, wide: bool, footer: str) -> str:
        references = ""
        for tag, xml in (("header", page.frame(page_of(True, wide)) if frame else w.gap()), ("footer", footer)):
            added, key = getattr(part, f"add_{tag}_part")()
            _fill(added.element, xml)
            references += f'<w:{tag}Reference w:type="{kind}" r:id="{key}"/>'
        return references

    sections = []
    if document.title_page:
        references = margins("default", False, w.gap())
        properties = page.section(page_of(framed=False, wide=False), False, references)
        sections.append((page.title_page(document.title_page, document.title), properties))
    for wide, group in groupby(range(len(blocks)), lambda index: is_wide(blocks[index])):
        indices, sheet = list(group), page_of(bool(frame), wide)
        references = margins("default", wide, page.title_block(frame.later, sheet) if frame else page.page_number())
        if frame and indices[0] == 0:
            references += margins("first", wide, page.title_block(frame.first, sheet))
        properties = page.section(sheet, bool(frame), references, own_first_page=bool(frame) and indices[0] == 0)
        sections.append(("".join(map(body.xml, indices)), properties))
    *earlier, (last, last_properties) = sections
    return "".join(text + w.gap(properties=properties) for text, properties in earlier) + last + last_properties
