"""Curvature in bending, with and without cracks."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from calc.mechanics.prestress_terms import CURVATURE_TOTAL
from calc.sheet import Ref, Sheet, Term, Value

from ..norm import Topic
from .cracks import InService

SHORT = CURVATURE_TOTAL.called("curvature_short", "(1/r)_1", "кривизна от кратковременных нагрузок")
LONG = CURVATURE_TOTAL.called("curvature_long", "(1/r)_2", "кривизна от постоянных и длительных нагрузок")
CAMBER = CURVATURE_TOTAL.called("curvature_camber", "(1/r)_p", "кривизна выгиба с учётом усадки и ползучести бетона")


@dataclass(frozen=True)
class Uncracked:
    """Curvatures. That of the `camber` is positive upwards."""

    short: Value | None
    long: Value
    camber: Value | None


@dataclass(frozen=True)
class Loading:
    """`M_short` is None where only long loads count. `creep` is the camber from shrinkage and creep."""

    M_short: Value | None
    M_long: Value
    humidity: str
    creep: Value | None
    top_cracks: bool


class DeflectionRules(Topic):
    topic = "deflection"

    humidities: Mapping[str, str]
    sum_of_cracked: Ref
    limits: Ref
    soffit_limits: Ref | None
    """The norm's own older limits for flat and ribbed soffits, if it has them."""
    creep_camber: Ref | None
    """Where camber from shrinkage and creep is found from the losses of prestress."""

    def uncracked(self, sheet: Sheet, member: InService, loading: Loading) -> Uncracked:
        raise NotImplementedError

    def cracked(self, sheet: Sheet, member: InService, term: Term, M: Value, humidity: str | None) -> Value:
        """Under long action at this humidity, or under short action if it is None."""
        raise NotImplementedError
