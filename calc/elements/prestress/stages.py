"""Prestress followed level by level from tensioning to service."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from calc.mechanics import prestress_terms as p
from calc.mechanics.reduced_section import Reduced
from calc.mechanics.stress_block import less
from calc.norms.topics.losses import Fibre, Level, Losses, Tendons
from calc.sheet import Expr, Sheet, Term, Value, total
from calc.sheet.units import LENGTH, STRESS

from .member import Ratios, Zone

BOTTOM, TOP, TOP_FACE = Level(), Level("_c", "'"), Level("_face", "", "^в")
Y_SP = Term("y_sp", "y_sp", LENGTH, "расстояние от центра тяжести сечения до арматуры")
SIGMA_BP = Term("sigma_bp", "σ_bp", STRESS, "сжимающее напряжение в бетоне")


@dataclass
class Stratum:
    """A level with its steel, if it has any. `y` is its distance from the centroid, and is positive at every level."""

    level: Level
    place: str
    y: Value
    zone: Zone | None
    tendons: Tendons | None
    losses: Losses = field(default_factory=dict)
    """Of its tendons, or of those that might lie here."""
    of_concrete: Losses = field(default_factory=dict)
    """Those among them that come from the concrete's shortening."""

    def add_of_concrete(self, losses: Losses) -> None:
        self.losses |= losses
        self.of_concrete |= losses


@dataclass(frozen=True)
class Force:
    P: Value
    e0p: Value


def _resultant(
    sheet: Sheet, term: Term, e_term: Term, parts: Sequence[tuple[Stratum, Expr | None, Expr | None]]
) -> Force:
    """Of the tension in the tendons and the compression in the plain steel at each level."""
    pulls = [pull for _, pull, _ in parts if pull is not None]
    P = sheet.step(term, less(total(*pulls), [push for _, _, push in parts if push is not None]))
    if P <= 0:
        sheet.stop("Потери поглощают всё натяжение. Увеличьте $σ_sp$ или площадь напрягаемой арматуры.")
    acting = [(each, pull, push) for each, pull, push in parts if pull is not None or push is not None]
    if len(acting) == 1:
        return Force(
            P, sheet.adopt(e_term, parts[0][0].y.value, "Оно приложено на уровне нижней арматуры, с эксцентриситетом")
        )
    down: list[Expr] = []
    up: list[Expr] = []
    for each, pull, push in acting:
        below = each.level is BOTTOM
        (down if below else up).extend([pull * each.y] if pull is not None else [])
        (up if below else down).extend([push * each.y] if push is not None else [])
    return Force(P, sheet.step(e_term, less(total(*down), up) / P))


def force_after(
    sheet: Sheet, term: Term, e_term: Term, strata: Sequence[Stratum], stresses: dict[Level, Value]
) -> Force:
    parts: list[tuple[Stratum, Expr | None, Expr | None]] = []
    for each in strata:
        tendons, plain = (each.zone.tendons, each.zone.plain) if each.zone else (None, None)
        shortening = [loss for loss in each.of_concrete.values() if loss > 0]
        pull = stresses[each.level] * tendons.area if tendons else None
        parts.append((each, pull, total(*shortening) * plain.area if plain and shortening else None))
    return _resultant(sheet, term, e_term, parts)


@dataclass(frozen=True)
class Elastic:
    reduced: Reduced
    ratios: Ratios
    M_g: Value | None

    def stress(self, force: Force, stratum: Stratum) -> Expr:
        bending = (force.P * force.e0p - self.M_g) * stratum.y / self.reduced.I
        axial = force.P / self.reduced.A
        return axial + bending if stratum.level is BOTTOM else axial - bending

    def fibre(self, sheet: Sheet, name: str, force: Force, stratum: Stratum) -> Fibre:
        term = stratum.level.of(SIGMA_BP.called(name))
        stress = sheet.step(term, self.stress(force, stratum), f"Сжимающее напряжение в бетоне {stratum.place}")
        steel, zone = None, stratum.zone
        if zone:
            bundle, alpha = zone.bundles[0], self.ratios.tendons if zone.tendons else self.ratios.plain
            assert alpha is not None
            steel = (alpha, bundle.area, bundle.steel.Es)
        return Fibre(stratum.level, stress, stratum.y, self.reduced, steel)


def left_after(sheet: Sheet, term: Term, stratum: Stratum, lost: Expr) -> Value:
    assert stratum.tendons is not None
    stress = sheet.step(stratum.level.of(term), stratum.tendons.sigma_sp - lost)
    if stress <= 0:
        sheet.stop(f"Потери поглощают всё натяжение. Увеличьте ${stratum.level.of(p.SIGMA_SP).symbol}$.")
    return stress
