"""Local compression: how much stronger concrete is under a small loaded area, alone and with meshes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from calc.sheet import Expr, Ref, Sheet, Term, Value
from calc.sheet.units import FORCE, RATIO, STRESS

from ..materials import Concrete
from ..norm import Topic

PHI_B = Term(
    "phi_b",
    "φ_b",
    RATIO,
    "коэффициент повышения прочности при местном сжатии",
    "Ненагруженный бетон вокруг площадки работает как обойма: он не даёт нагруженному расширяться в стороны.",
)
RB_LOC = Term("Rb_loc", "R_b,loc", STRESS, "расчётное сопротивление бетона смятию")
N_ULT = Term("N_ult", "N_u", FORCE, "несущая способность при местном сжатии")


@dataclass(frozen=True)
class Bearing:
    concrete: Concrete
    A_loc1: Value
    A_loc2: Value
    psi: Value


@dataclass(frozen=True)
class Confinement:
    mu_xy: Value
    Rs_xy: Value
    A_ef: Value
    """Inside both the meshes and `A_loc2`."""
    efficiency: Callable[[], Value]
    """Writes out φ, for a norm that uses it."""


class LocalCompressionRules(Topic):
    topic = "local_compression"

    plain: Ref
    design_area: Ref
    meshes: Ref
    mesh_detailing: Ref
    gamma_plain: float
    """The default factor on Rb where there are no meshes."""
    spreads_along_an_edge: bool
    """Whether concrete beside a load that touches the member's edge is counted."""

    def Rb_loc(self, sheet: Sheet, bearing: Bearing, Rb: Value) -> Value:
        """`Rb` is that of concrete without meshes."""
        raise NotImplementedError

    def capacity_with_meshes(
        self, sheet: Sheet, bearing: Bearing, confinement: Confinement, Rb_loc: Value, N_plain: Value
    ) -> Expr:
        raise NotImplementedError
