"""Eccentric compression: the critical force, the stress of the far steel, and the detailing of columns."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from calc.mechanics.bars import Spacing
from calc.mechanics.eccentric import StressLaw
from calc.sheet import Ref, Sheet, Term, Value
from calc.sheet.units import FORCE, RATIO

from ..materials import Concrete, Steel
from ..norm import Topic

DELTA_E = Term(
    "delta_e",
    "δ_e",
    RATIO,
    "относительный эксцентриситет",
    "Чем больше эксцентриситет, тем глубже трещины и тем меньше жёсткость бетонной части сечения.",
)
N_CR = Term(
    "N_cr",
    "N_cr",
    FORCE,
    "условная критическая сила",
    "Сила Эйлера для стержня, жёсткость которого снижена трещинами и ползучестью бетона.",
)


@dataclass(frozen=True)
class Strut:
    """A slender member in one plane, `h` deep in it."""

    concrete: Concrete
    steel: Steel
    l0: Value
    h: Value
    I: Value
    e0: Value
    phi_l: Value
    sigma_bp: Value | None = None
    """The precompression of its concrete."""
    confined: bool = False
    """The section is the core inside welded meshes."""


CriticalForce = Callable[[Sheet, Value], Value]
"""Writes Ncr for a given moment of inertia of the steel."""


@dataclass(frozen=True)
class Working:
    """How the longitudinal steel works: the boundary depth, its stress in compression, and that of As beyond ξR."""

    xi_R: Value
    Rsc: Value
    law: StressLaw


class CompressionRules(Topic):
    topic = "compression"

    accidental: Ref
    strength: Ref
    deflection: Ref
    least_steel: Ref
    bars: Ref
    ties: Ref
    takes_prestress = False
    spacing = Spacing(20, 50)
    """The gap is that of a member cast upright."""
    thinnest_bar = 12
    thinnest_tie = 6
    widest_pitch_in_plane: float

    def working(self, sheet: Sheet, concrete: Concrete, steel: Steel, sigma_sp: Value | None = None) -> Working:
        """`sigma_sp` is the prestress of all the steel, after losses."""
        raise NotImplementedError

    def critical_force(self, sheet: Sheet, strut: Strut) -> CriticalForce:
        """Writes what does not depend on the steel."""
        raise NotImplementedError

    def mu_min(self, slenderness: float) -> float:
        """At each face, of b·h0, for this l0/i."""
        raise NotImplementedError

    def tie_pitch(self, welded: bool, Rsc: float, mu_face: float) -> tuple[float, float]:
        """The greatest pitch of ties: in diameters of the compressed bars, and in mm."""
        raise NotImplementedError
