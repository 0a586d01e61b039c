"""The level of prestress, and its losses from tensioning to service."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Protocol

from calc.mechanics.bars import Bars
from calc.mechanics.reduced_section import Reduced
from calc.sheet import Expr, Ref, Sheet, Term, Value
from calc.sheet.units import ANGLE, COUNT, FINE_LENGTH, LENGTH, SPAN, STRESS, TEMPERATURE

from ..materials import Concrete, Steel
from ..norm import Topic

LENGTH_L = Term("length", "l", SPAN, "длина натягиваемой арматуры между упорами или анкерами")
TENDON_COUNT = Term("tendon_count", "n_p", COUNT, "число напрягаемых стержней")
DELTA_T = Term("delta_t", "Δt", TEMPERATURE, "перепад температуры между арматурой и упорами")
SLIP = Term("slip", "Δl", FINE_LENGTH, "обжатие анкеров или смещение арматуры в зажимах")
FORM_SHORTENING = Term("form_shortening", "Δl_ф", FINE_LENGTH, "сближение упоров от деформации формы")
FORM_GROUPS = Term("form_groups", "n", COUNT, "число групп стержней, натягиваемых поочерёдно")
THETA = Term("theta", "θ", ANGLE, "суммарный угол поворота оси арматуры")
CHI = Term("chi", "χ", SPAN, "расстояние от натяжного устройства до сечения")
D_EXT = Term("d_ext", "d_ext", LENGTH, "наружный диаметр конструкции с навитой арматурой")
JOINTS = Term("joints", "n_ш", COUNT, "число швов между блоками")

Losses = dict[int, Value]
"""By their numbers in the norm."""


class Givens(Protocol):
    """The typed inputs. Only those that a loss asks for are listed in «Дано»."""

    def has(self, name: str) -> bool: ...
    def need(self, name: str, message: str = ...) -> Any: ...
    def value(self, name: str) -> Value: ...
    def optional(self, name: str) -> Value | None: ...
    def choice(self, name: str) -> str: ...


@dataclass(frozen=True)
class Tensioning:
    given: Givens
    concrete: Concrete
    Rbp: Value
    on_stops: bool
    electrothermal: bool


@dataclass(frozen=True)
class Level:
    """A level of the section. Its quantities are told from those of the others by a suffix and a mark."""

    suffix: str = ""
    prime: str = ""
    superscript: str = ""

    def of(self, term: Term) -> Term:
        base, mark, below = term.symbol.partition("_")
        return term.called(term.name + self.suffix, base + self.prime + mark + below + self.superscript)


@dataclass(frozen=True)
class Tendons:
    level: Level
    steel: Steel
    bars: Bars | None
    sigma_sp: Value


@dataclass(frozen=True)
class Fibre:
    """Concrete at a level `y` below the centroid, under `stress` (compression is positive), around `steel` if any."""

    level: Level
    stress: Value
    y: Value
    reduced: Reduced
    steel: tuple[Value, Value, Value] | None
    """Its α, its area and its modulus."""


def loss_term(number: int, symbol: str, cause: str, why: str = "") -> Term:
    return Term(f"loss_{number}", symbol, STRESS, f"потери {cause}", why)


class LossRules(Topic):
    topic = "losses"

    table: Ref
    transfer_strength: Ref
    compression: Ref
    ducts: Mapping[str, str]
    """Kinds of duct. Empty if tensioning on concrete is not offered."""
    reads: tuple[str, ...]
    """The rarely used inputs that the norm's formulas take."""
    finds_camber: bool

    def check_level(self, sheet: Sheet, how: Tensioning, tendons: Tendons) -> Value:
        """Checks σsp against its limits, and gives Δγsp."""
        raise NotImplementedError

    def before_transfer(self, sheet: Sheet, how: Tensioning, tendons: Tendons) -> Losses:
        raise NotImplementedError

    def creeps_at_transfer(self, how: Tensioning) -> bool:
        return False

    def at_transfer(self, sheet: Sheet, how: Tensioning, fibre: Fibre) -> Losses:
        raise NotImplementedError

    def of_steel_in_service(self, sheet: Sheet, how: Tensioning, tendons: Tendons) -> Losses:
        return {}

    def of_concrete_in_service(self, sheet: Sheet, how: Tensioning, fibre: Fibre) -> Losses:
        """Shrinkage and creep, which also compress plain steel."""
        raise NotImplementedError

    def greatest_compression(self, how: Tensioning, eccentric: bool, relieved: bool) -> float:
        """σbp/Rbp. The stress is `relieved` if the external load lowers it."""
        raise NotImplementedError

    def controlled(
        self, sheet: Sheet, how: Tensioning, tendons: Tendons, losses: Losses, elastic: Expr
    ) -> Value | None:
        """What the gauge must show. `elastic` is α·σbp at the tendons after the first losses."""
        return None

    def hardening(
        self, sheet: Sheet, how: Tensioning, tendons: Tendons, losses: Losses, gamma_sp: Value
    ) -> Value | None:
        """Δσsp, for the boundary depth of the compressed zone."""
        return None
