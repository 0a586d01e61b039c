"""Labels as SVG text. Every run is placed by the font's own widths, so that all renderers agree."""

from __future__ import annotations

from functools import lru_cache
from html import escape

from calc.sheet.markup import Symbol, slanted_runs
from calc.sheet.metrics import SCRIPT_SIZE, symbol_width, text_width

Pieces = tuple[str | Symbol, ...]


@lru_cache(maxsize=2048)
def lettering(label: Pieces, size: float) -> tuple[str, float]:
    """The text elements of a label that starts at the origin, and its width."""
    elements: list[str] = []

    def put(text: str, x: float, y: float, height: float, slanted: bool) -> float:
        face = "Italic" if slanted else "Regular"
        style = ' font-style="italic"' if slanted else ""
        # Renderers drop the spaces at the ends of a text element.
        start = x + height * text_width(text[: len(text) - len(text.lstrip())], face)
        if text.strip():
            elements.append(
                f'<text x="{start:.2f}" y="{y:.2f}" font-size="{height:.2f}"{style}>{escape(text.strip())}</text>'
            )
        return x + height * text_width(text, face)

    def put_math(text: str, x: float, y: float, height: float) -> float:
        for run, slanted in slanted_runs(text):
            x = put(run, x, y, height, slanted)
        return x

    x = 0.0
    for piece in label:
        if isinstance(piece, str):
            x = put(piece, x, 0, size, slanted=False)
            continue
        after_base = put_math(piece.base, x, 0, size)
        put_math(piece.below, after_base, 0.2 * size, SCRIPT_SIZE * size)
        if piece.above == "′":
            put_math(piece.above, after_base + 0.05 * size, 0, size)
        else:
            put_math(piece.above, after_base + 0.05 * size, -0.35 * size, SCRIPT_SIZE * size)
        x += size * symbol_width(piece)
    return "".join(elements), x
