"""The NIISK method. It shares no formula with the norms, so it has calculators of its own."""

from ..norm import Topic
from .bending import BendingRules


class NiiskMethod(Topic):
    topic = "niisk"

    detailing: BendingRules
    """Cover and gaps, on which the method is silent."""
