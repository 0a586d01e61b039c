"""Prints a note with WeasyPrint, which may read our own styles and fonts and nothing else."""

from __future__ import annotations

import gc
import re
import threading
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from html import escape
from typing import Any

from calc.resources import FONTS_DIR, STATIC_DIR
from calc.sheet.metrics import advances
from calc.sheet.report import Report

from .document import Document, NoteFormat, of_reports
from .note_html import document_html
from .title_page import TitlePage

STYLESHEETS = (STATIC_DIR / "css" / "formula.css", STATIC_DIR / "css" / "note.css")
# The fonts are loaded once, and Pango's font map is not safe to share between threads.
_LOCK = threading.Lock()
_BOX = "□"
_LOOKALIKES = {"⌀": "Ø", "∅": "Ø", "⋅": "·", "⩽": "≤", "⩾": "≥", "\u2060": "", "\ufe0f": "", "\ufeff": ""}


class PdfUnavailable(RuntimeError):
    """Pango is not installed. The message is Russian, and says what to install."""


@cache
def _weasyprint() -> Any:
    """Imported on first use: it takes over half a second, and the site must start without it."""
    try:
        import weasyprint
    except (ImportError, OSError) as error:
        raise PdfUnavailable(
            "PDF недоступен: на сервере нет библиотеки Pango. В Debian и Ubuntu её устанавливает команда "
            "«apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0»."
        ) from error
    return weasyprint


@cache
def own_files_fetcher() -> Any:
    urls = _weasyprint().urls
    allowed = {path.as_uri(): path for path in (*STYLESHEETS, *FONTS_DIR.glob("*.ttf"))}

    class OwnFiles(urls.URLFetcher):  # type: ignore[misc,name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in allowed:
                raise ValueError(f"not one of the note's own files: {url}")
            return urls.URLFetcherResponse(url, allowed[url].read_bytes())

    return OwnFiles()


@cache
def _styles() -> tuple[Any, list[Any]]:
    weasyprint = _weasyprint()
    fonts = weasyprint.text.fonts.FontConfiguration()
    return fonts, [
        weasyprint.CSS(filename=path, font_config=fonts, url_fetcher=own_files_fetcher()) for path in STYLESHEETS
    ]


@cache
def _foreign() -> re.Pattern[str]:
    known = set.intersection(*(set(advances(face)) for face in ("Regular", "Italic", "Bold", "BoldItalic")))
    return re.compile(f"[^\\r\\n\\t{re.escape(''.join(sorted(known)))}]")


def _stand_in(character: str) -> str:
    like = _LOOKALIKES.get(character, unicodedata.normalize("NFKC", character))
    return _BOX if _foreign().search(like) else escape(like)


def missing_characters(text: str) -> list[str]:
    """Those that would print as a box."""
    return [each for each in dict.fromkeys(_foreign().findall(text)) if _stand_in(each) == _BOX]


def _in_our_font(html: str) -> str:
    """A character that the font lacks would otherwise come from whatever font the server has."""
    return _foreign().sub(lambda found: _stand_in(found[0]), html)


@contextmanager
def _rare_full_collections() -> Iterator[None]:
    """Nearly all that a layout makes lives to its end, and walking over it again and again took a fifth of the time."""
    usual = gc.get_threshold()
    gc.set_threshold(50_000, 1000, 1000)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def print_html(html: str) -> bytes:
    with _LOCK, _rare_full_collections():
        fonts, styles = _styles()
        document = _weasyprint().HTML(string=_in_our_font(html), url_fetcher=own_files_fetcher())
        pdf: bytes = document.write_pdf(stylesheets=styles, font_config=fonts)
    return pdf


def write_pdf(document: Document) -> bytes:
    return print_html(document_html(document))


def note_pdf(*reports: Report, title_page: TitlePage | None = None) -> bytes:
    return write_pdf(of_reports(reports, NoteFormat(title_page or TitlePage(), title_page is not None)))
