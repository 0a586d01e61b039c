"""A state's forces piece by piece, and their sums, for checking with a pocket calculator."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calc.mechanics import terms as t
from calc.sheet import Sheet, Term, Value, fixed, number, total
from calc.sheet.units import AREA, CURVATURE, FORCE, LENGTH, MOMENT, STRAIN, STRESS, Kind

from .loading import Loading, State

EPS_TOP = Term(
    "eps_b",
    "ε_b",
    STRAIN,
    "деформация верхней грани",
    "По гипотезе плоских сечений два числа задают деформации всего сечения: на глубине $y$ деформация "
    "меньше, чем на верхней грани, на произведение кривизны и $y$.",
)
KAPPA = Term("curvature", "1/r", CURVATURE, "кривизна")
N_PUSH = Term("N_compression", "N_сж", FORCE, "сумма сжимающих усилий")
N_PULL = Term("N_tension", "N_р", FORCE, "сумма растягивающих усилий")
M_INNER = Term("M_inner", "M", MOMENT, "момент внутренних усилий")
# A force below this share of the largest is the solver's rounding.
_DUST = 1e-7


@dataclass(frozen=True)
class Piece:
    """Strain and stress are at its top and bottom, or at a layer's own level."""

    name: str
    area: float
    strains: Sequence[float]
    stresses: Sequence[float]
    depth: float
    """Of its resultant."""

    @property
    def force(self) -> float:
        return self.area * sum(self.stresses) / len(self.stresses)


def pieces(sheet: Sheet, loading: Loading, state: State) -> list[Piece]:
    found = []
    for width, start, end in loading.shape.strips():
        for top, bottom in pairwise(state.cuts(start, end)):
            upper, lower = state.concrete_stress(top), state.concrete_stress(bottom)
            if upper + lower:
                name = f"Бетон, {_span(sheet, LENGTH, (top, bottom))}"
                depth = top + (bottom - top) * (upper + 2 * lower) / (3 * (upper + lower))
                strains = state.strain(top), state.strain(bottom)
                found.append(Piece(name, width * (bottom - top), strains, (upper, lower), depth))
    for bar in loading.bars:
        layer = bar.layer
        name = f"${bar.symbol}$, {_span(sheet, LENGTH, [layer.depth])}"
        found.append(Piece(name, layer.area, [state.steel_strain(layer)], [state.steel_stress(layer)], layer.depth))
    largest = max(abs(piece.force) for piece in found)
    return [piece for piece in found if abs(piece.force) > _DUST * largest]


def _span(sheet: Sheet, kind: Kind, amounts: Sequence[float]) -> str:
    unit, dust = sheet.system.spoken(kind), _DUST * max(map(abs, amounts))
    return "…".join(dict.fromkeys(number(amount / unit.factor if abs(amount) > dust else 0) for amount in amounts))


def per_mille(strain: float) -> str:
    return fixed(round(1000 * strain, 3) + 0.0, 3)


def write_equilibrium(sheet: Sheet, loading: Loading, state: State, caption: str, loaded: bool = True) -> Value | None:
    """Returns the moment of the inner forces. With no moment `loaded` on the section there is none to sum."""
    top = sheet.adopt(EPS_TOP, state.top, "Уравнениям равновесия отвечают деформация верхней грани и кривизна")
    curvature = sheet.adopt(KAPPA, state.curvature, "")
    if state.x is not None:
        sheet.step(t.X, top / curvature, "Высота сжатой зоны равна")
    parts, centroid = pieces(sheet, loading, state), state.section.centroid
    length, area, stress, force = (sheet.system.spoken(kind).label for kind in (LENGTH, AREA, STRESS, FORCE))
    head = ["$i$", f"Участок, $y$, {length}", f"$A_i$, {area}", "$ε$·1000", f"$σ$, {stress}"]
    rows = [
        [
            str(index),
            piece.name,
            _span(sheet, AREA, [piece.area]),
            "…".join(map(per_mille, piece.strains)),
            _span(sheet, STRESS, piece.stresses),
            _span(sheet, FORCE, [piece.force]),
            _span(sheet, LENGTH, [centroid - piece.depth]),
        ]
        for index, piece in enumerate(parts, 1)
    ]
    sheet.table(caption, [*head, f"$N_i$, {force}", f"$z_i$, {length}"], rows, mention="Усилия по участкам приведены")

    forces = [Value(Term(f"N_{i}", f"N_{i}", FORCE), piece.force) for i, piece in enumerate(parts, 1)]
    arms = [Value(Term(f"z_{i}", f"z_{i}", LENGTH), centroid - piece.depth) for i, piece in enumerate(parts, 1)]
    pushes, pulls = [each for each in forces if each > 0], [each for each in forces if each < 0]
    if pushes:
        sheet.step(N_PUSH, total(*pushes), "Складываем сжимающие усилия")
    if pulls:
        sheet.step(N_PULL, total(*pulls), "Складываем растягивающие усилия")
    sheet.say(f"В сумме они дают внешнюю силу {sheet.show(Value(t.N, loading.N))}: равновесие соблюдается.")
    if not loaded:
        return None
    return sheet.step(
        t.M_ULT if state is loading.failure else M_INNER,
        total(*[N * z for N, z in zip(forces, arms, strict=True)]),
        "Складываем моменты усилий относительно центра тяжести бетонного сечения",
    )
