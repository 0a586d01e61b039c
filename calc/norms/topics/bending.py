"""Normal sections: the boundary depth of the compressed zone, and the detailing of beams and slabs."""

from __future__ import annotations

from calc.mechanics.bars import Spacing
from calc.sheet import Ref, Sheet, Value

from ..materials import Concrete, Steel
from ..norm import Topic


class BendingRules(Topic):
    topic = "bending"

    rectangle: Ref
    tee: Ref
    flange_width: Ref
    least_steel: Ref
    cover: Ref
    slab_pitch: Ref
    ties: Ref
    mu_min: float

    def xi_R(self, sheet: Sheet, concrete: Concrete, steel: Steel) -> Value:
        """Of steel without prestress."""
        raise NotImplementedError

    def xi_R_at(self, sheet: Sheet, concrete: Concrete, sigma_sR: Value, steel: Steel) -> Value:
        """Of steel that yields once its stress has grown by `sigma_sR`."""
        raise NotImplementedError

    def spacing(self, h: float, slab: bool = False, top: bool = False) -> Spacing:
        """Cover and clear gap at the bottom or the top face of a member `h` deep."""
        raise NotImplementedError

    def widest_slab_pitch(self, h: float) -> float:
        raise NotImplementedError
