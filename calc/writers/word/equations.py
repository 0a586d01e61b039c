"""A line of a formula as an Office Math equation, in a form that both Word and LibreOffice set well."""

from __future__ import annotations

from html import escape

from calc.sheet.formula import Fenced, Fraction, Node, Raised, Root, Row, Sign, Upright
from calc.sheet.markup import Symbol, slanted_runs
from calc.sheet.numbers import NBSP, Printed

from .markup import FONT

_MATH_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_TEXT_FONT = f'<w:rPr><w:rFonts w:ascii="{FONT}" w:hAnsi="{FONT}"/></w:rPr>'
# LibreOffice marks an operator that lacks an operand as an error.
_NOTHING = "\u200b"


def equation(line: Row) -> str:
    opening = _text(_NOTHING) if isinstance(line[0], Sign) else ""
    closing = _text(_NOTHING) if isinstance(line[-1], Sign) else ""
    return f"<m:oMathPara><m:oMath>{opening}{_row(line)}{closing}</m:oMath></m:oMathPara>"


def _math(text: str, upright: bool = False) -> str:
    style = '<m:rPr><m:sty m:val="p"/></m:rPr>' * upright
    return f"<m:r>{style}{_MATH_FONT}<m:t>{escape(text)}</m:t></m:r>"


def _text(text: str) -> str:
    return f'<m:r><m:rPr><m:nor/></m:rPr>{_TEXT_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _row(row: Row) -> str:
    return "".join([_node(node) for node in row])


def _node(node: Node) -> str:
    match node:
        case Symbol():
            return _symbol(node)
        case Printed():
            return _number(node)
        case Sign(";"):
            return _text(";" + NBSP)
        case Sign(text):
            return _math({"·": "⋅", "−": "-"}.get(text, text))
        case Upright(text):
            return _text(text) if text else ""
        case Fraction(above, below):
            return f"<m:f><m:num>{_row(above)}</m:num><m:den>{_row(below)}</m:den></m:f>"
        case Root(body, degree):
            index = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            index = index if degree == 2 else f"<m:deg>{_math(str(degree))}</m:deg>"
            return f"<m:rad>{index}<m:e>{_row(body)}</m:e></m:rad>"
        case Raised(Symbol() as base, exponent):
            return _symbol(base._replace(above=exponent.digits))
        case Raised(base, exponent):
            return _scripted(_node(base), "", _number(exponent))
        case Fenced(body, fences):
            marks = f'<m:dPr><m:begChr m:val="{fences[0]}"/><m:endChr m:val="{fences[1]}"/></m:dPr>'
            return f"<m:d>{marks}<m:e>{_row(body)}</m:e></m:d>"
    raise TypeError(node)


def _number(number: Printed) -> str:
    digits = _math(number.digits.replace(NBSP, "").replace("−", "-"))
    return digits + _math("⋅") + _scripted(_math("10"), "", _math(str(number.exponent))) if number.exponent else digits


def _symbol(symbol: Symbol) -> str:
    base = _letters(symbol.base) + (_text("′") if symbol.above.startswith("′") else "")
    return _scripted(base, _letters(symbol.below), _letters(symbol.above.removeprefix("′")))


def _letters(text: str) -> str:
    """A run for each Latin letter: LibreOffice would take «red» or «sub» for a command."""
    parts: list[str] = []
    for letters, slanted in slanted_runs(text):
        if slanted:
            parts += map(_math, letters)
        elif all(letter.isdecimal() or "Α" <= letter <= "ω" for letter in letters):
            parts.append(_math(letters, upright=True))
        else:
            parts.append(_text(letters))
    return "".join(parts)


def _scripted(base: str, below: str, above: str) -> str:
    if not below and not above:
        return base
    tag = "s" + "Sub" * bool(below) + "Sup" * bool(above)
    scripts = (f"<m:sub>{below}</m:sub>" if below else "") + (f"<m:sup>{above}</m:sup>" if above else "")
    return f"<m:{tag}><m:e>{base}</m:e>{scripts}</m:{tag}>"
