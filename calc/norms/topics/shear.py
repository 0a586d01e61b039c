"""Inclined sections: a norm's coefficients, its strip and longitudinal-force formulas, and its rules on stirrups."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from calc.mechanics.inclined import Law
from calc.mechanics.section import Section, Shape
from calc.sheet import Expr, Ref, Sheet, Term, Value, total
from calc.sheet.units import AREA, RATIO, STRESS

from ..grades import SteelGrade
from ..materials import Concrete, Steel
from ..norm import Topic

Strictness = Literal["required", "advised", "optional"]

PHI_N = Term(
    "phi_n",
    "φ_n",
    RATIO,
    "коэффициент, учитывающий продольную силу",
    "Умеренное сжатие задерживает развитие наклонной трещины, а растяжение ускоряет его.",
)
AREA_B = Term("A", "A", AREA, "площадь бетонного сечения")
SIGMA_CP = Term("sigma_cp", "σ_cp", STRESS, "среднее сжимающее напряжение в бетоне")
SIGMA_T = Term("sigma_t", "σ_t", STRESS, "среднее растягивающее напряжение в бетоне")


def concrete_area(shape: Shape) -> Expr:
    overhangs = [(each.width - shape.b) * each.thickness for each in (shape.flange, shape.tension_flange) if each]
    return total(shape.b * shape.h, *overhangs)


def mean_stress(sheet: Sheet, concrete: Concrete, shape: Shape, N: Value) -> tuple[Value, Value]:
    """With the strength that it is measured against. Stops if it reaches that strength."""
    area = sheet.step(AREA_B, concrete_area(shape))
    sigma = sheet.step(SIGMA_CP, N / area) if N > 0 else sheet.step(SIGMA_T, abs(N) / area)
    R = concrete.Rb if N > 0 else concrete.Rbt
    if sigma >= R:
        sheet.stop(
            f"Среднее напряжение {sheet.show(sigma)} достигает сопротивления бетона {sheet.show(R)}, и поперечную "
            "силу он не воспринимает. Проверьте продольную силу, увеличьте сечение или прочность бетона."
        )
    return sigma, R


@dataclass(frozen=True)
class Stirrups:
    steel: Steel
    area: Value
    """Of all legs in one plane."""
    s: Value
    Rsw: Value | None = None
    """Where welding lowers the steel's own."""


class ShearRules(Topic):
    topic = "shear"

    strip: Ref
    with_stirrups: Ref
    without_stirrups: Ref
    weak_stirrups: Ref
    moment: Ref
    compulsory: Ref
    spacing: Ref
    diameter: Ref

    methods: Mapping[str, str]
    """Labels by name, the default first. `guide` is 2√(Mb·qsw); `norm` seeks the worst projection by `law`."""
    law: Law
    phi_b2: float
    phi_b3: float
    phi_b4: float
    """In place of φb2 where there are no stirrups."""
    counts_flange: bool
    counts_bent_bars: bool
    stirrups_help_strip: bool
    least_intensity_is: Strictness
    bounds_moment_projection = False
    """Under moment, c lies between h0 and 2h0."""

    def strip_stress(self, sheet: Sheet, concrete: Concrete, b: Value, stirrups: Stirrups | None) -> Expr:
        """What the compressed strip carries on a unit of b·h0."""
        raise NotImplementedError

    def phi_n(self, sheet: Sheet, concrete: Concrete, section: Section, N: Value) -> Value | None:
        """N is positive in compression. None if the force is not counted."""
        raise NotImplementedError

    def axial_factor(self, phi_n: Value) -> Expr:
        """What multiplies the concrete's share."""
        return 1 + phi_n

    def strip_factor(self, phi_n: Value) -> Value | None:
        return None

    def least_intensity(self, Rbt_b: Expr, factor: Expr | None, phi_b3: Value) -> Expr:
        return (phi_b3 * factor if factor else phi_b3) * Rbt_b / 2

    def spacing_factor(self, phi_b4: Value, axial: Expr | None) -> Expr | None:
        """What multiplies Rbt·b·h0²/Q in the greatest spacing."""
        return phi_b4 * axial if axial else phi_b4

    def support_spacing(self, h: Value, h0: Value, by_calculation: bool) -> tuple[Expr, str]:
        """The detailing limit near a support, and the words that lead to it."""
        raise NotImplementedError

    def span_spacing(self, h: Value, h0: Value) -> Expr:
        raise NotImplementedError

    def counts_span_stirrups(self, s: float, h0: float) -> bool:
        """Whether stirrups at this spacing may be relied on away from a support."""
        return True

    def welded_Rsw(self, grade: SteelGrade) -> float | None:
        """In a welded cage, of stirrups thinner than a third of the main bars. None if it is the table's."""
        return None

    def needs_nominal_stirrups(self, h: float, slab: bool) -> bool:
        raise NotImplementedError

    def thinnest_stirrup(self, h: float) -> int:
        """In a tied cage."""
        raise NotImplementedError

    def lever_arm(self, h0: Value, Ns: Value, Rb: Value, width: Value) -> Expr:
        """Of the longitudinal bars in an inclined section."""
        raise NotImplementedError
