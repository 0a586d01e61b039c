"""Units, expressions and steps. Knows no concrete."""

from .expr import (
    PI,
    Constant,
    Expr,
    Term,
    Value,
    cbrt,
    cos,
    exp,
    greatest,
    in_unit,
    least,
    ln,
    mm,
    mpa,
    quantity,
    sin,
    sqrt,
    tan,
    total,
)
from .items import Option, Ref, Source
from .markup import Notation, literal
from .numbers import fixed, number
from .sheet import Sheet, Stopped

__all__ = [
    "PI",
    "Constant",
    "Expr",
    "Notation",
    "Option",
    "Ref",
    "Sheet",
    "Source",
    "Stopped",
    "Term",
    "Value",
    "cbrt",
    "cos",
    "exp",
    "fixed",
    "greatest",
    "in_unit",
    "least",
    "literal",
    "ln",
    "mm",
    "mpa",
    "number",
    "quantity",
    "sin",
    "sqrt",
    "tan",
    "total",
]
