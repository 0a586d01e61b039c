"""No clause number for tension could be confirmed, so none is cited."""

from ..sources import SNIP_84
from ..topics.tension import TensionRules

RULES = TensionRules(central=SNIP_84.at(), eccentric=SNIP_84.at())
