"""Makes the method's calculators available under this norm."""

from ..snip75 import bending
from ..topics.niisk import NiiskMethod


class Method(NiiskMethod):
    detailing = bending.RULES


RULES = Method()
