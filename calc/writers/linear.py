"""A formula as one line of plain text, for JSON and screen readers."""

from __future__ import annotations

from calc.sheet.formula import Fenced, Fraction, Node, Raised, Root, Row, Sign, Upright
from calc.sheet.markup import Symbol


def linear(row: Row) -> str:
    return "".join([_text(node) for node in row]).strip()


def _text(node: Node) -> str:
    if isinstance(node, Symbol):
        return node.plain
    if isinstance(node, Sign):
        return node.text if node.text == "·" else "; " if node.text == ";" else f" {node.text} "
    if isinstance(node, Upright):
        return node.text
    if isinstance(node, Fraction):
        return f"{_grouped(node.above)}/{_grouped(node.below)}"
    if isinstance(node, Root):
        return f"{'√' if node.degree == 2 else '∛'}({linear(node.body)})"
    if isinstance(node, Raised):
        return f"{_text(node.base)}^{node.exponent}"
    if isinstance(node, Fenced):
        return f"{node.fences[0]}{linear(node.body)}{node.fences[1]}"
    return str(node)


def _grouped(row: Row) -> str:
    simple = len(row) == 1 and not isinstance(row[0], Fraction) and not getattr(row[0], "exponent", 0)
    return linear(row) if simple or (len(row) == 1 and isinstance(row[0], Raised)) else f"({linear(row)})"
