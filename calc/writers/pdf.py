"""Prints a note with WeasyPrint, which may read our own styles and fonts and nothing else."""

from __future__ import annotations

import threading
from functools import cache
from typing import Any

from calc.resources import FONTS_DIR, STATIC_DIR
from calc.sheet.report import Report

from .composition import Composer
from .note_html import note_html
from .title_page import TitlePage

STYLESHEETS = (STATIC_DIR / "css" / "formula.css", STATIC_DIR / "css" / "note.css")
# The fonts are loaded once, and Pango's font map is not safe to share between threads.
_LOCK = threading.Lock()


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


def print_html(html: str) -> bytes:
    with _LOCK:
        fonts, styles = _styles()
        document = _weasyprint().HTML(string=html, url_fetcher=own_files_fetcher())
        pdf: bytes = document.write_pdf(stylesheets=styles, font_config=fonts)
    return pdf


def note_pdf(*reports: Report, title_page: TitlePage | None = None) -> bytes:
    composer = Composer()
    for report in reports:
        composer.add_report(report)
    composer.add_sources()
    return print_html(note_html(reports[0].title, composer.blocks, title_page))
