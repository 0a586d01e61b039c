"""This norm has no diagrams, and borrows the later one's."""

from ..sp63.diagrams import BORROWED, Diagrams
from . import bending

RULES = Diagrams(bending.RULES, BORROWED)
