"""How a calculator is declared, given its inputs, and run."""

from .calculator import Calculator, Element
from .fields import Field, Group, Quantity, Rows, Select, Slider, Text
from .inputs import Inputs, Refused
from .material_fields import BarsField, ConcreteClass, SteelArea, SteelClass
from .remedies import Change, better_concrete, enlarge, more_steel, reduce

__all__ = [
    "BarsField",
    "Calculator",
    "Change",
    "ConcreteClass",
    "Element",
    "Field",
    "Group",
    "Inputs",
    "Quantity",
    "Refused",
    "Rows",
    "Select",
    "Slider",
    "SteelArea",
    "SteelClass",
    "Text",
    "better_concrete",
    "enlarge",
    "more_steel",
    "reduce",
]
