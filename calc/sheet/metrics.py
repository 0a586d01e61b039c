"""Widths of text in the note's font, in ems, for breaking formulas and placing labels."""

from __future__ import annotations

from functools import cache, lru_cache

from fontTools.ttLib import TTFont

from calc.resources import FONTS_DIR

from .markup import Symbol, slanted_runs

FONT_FAMILY = "Liberation Serif"
SCRIPT_SIZE = 0.7


@cache
def advances(face: str = "Regular") -> dict[str, float]:
    """Every character that the face has, with its width."""
    with TTFont(FONTS_DIR / f"LiberationSerif-{face}.ttf", lazy=True) as font:
        em, widths = font["head"].unitsPerEm, font["hmtx"]
        return {chr(code): widths[glyph][0] / em for code, glyph in font.getBestCmap().items()}


@lru_cache(maxsize=4096)
def text_width(text: str, face: str = "Regular") -> float:
    widths = advances(face)
    return sum(widths.get(character, 0.8) for character in text)


def math_width(text: str) -> float:
    return sum(text_width(run, "Italic" if slanted else "Regular") for run, slanted in slanted_runs(text))


@lru_cache(maxsize=2048)
def symbol_width(symbol: Symbol) -> float:
    return math_width(symbol.base) + SCRIPT_SIZE * max(math_width(symbol.below), math_width(symbol.above))
