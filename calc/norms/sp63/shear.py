"""Clauses 8.1.32–8.1.35, 10.3.12 and 10.3.13."""

from __future__ import annotations

from types import MappingProxyType

from calc.mechanics.inclined import Law
from calc.mechanics.section import Section
from calc.sheet import Expr, Sheet, Value, least, mm

from ..materials import Concrete
from ..sources import SP_63
from ..topics.shear import PHI_N, ShearRules, Stirrups, mean_stress


class Shear(ShearRules):
    strip = SP_63.at("п. 8.1.32")
    with_stirrups = without_stirrups = weak_stirrups = SP_63.at("п. 8.1.33")
    axial = SP_63.at("п. 8.1.34")
    moment = SP_63.at("п. 8.1.35")
    diameter = SP_63.at("п. 10.3.12")
    compulsory = spacing = SP_63.at("п. 10.3.13")

    methods = MappingProxyType({"norm": "по нормам (опасное сечение)"})
    phi_b2, phi_b3, phi_b4 = 1.5, 0.5, 1.5
    law = Law(1, 3, stirrup_share=0.75)
    counts_flange = counts_bent_bars = stirrups_help_strip = False
    least_intensity_is = "optional"
    bounds_moment_projection = True

    def strip_stress(self, sheet: Sheet, concrete: Concrete, b: Value, stirrups: Stirrups | None) -> Expr:
        return 0.3 * concrete.Rb

    def phi_n(self, sheet: Sheet, concrete: Concrete, section: Section, N: Value) -> Value | None:
        """Public sources give two forms of φn. This is the lower of them."""
        sigma, R = mean_stress(sheet, concrete, section.shape, N)
        factor = least(1 + sigma / R, 1.25, 5 * (1 - sigma / R)) if N > 0 else 1 - sigma / R
        return sheet.step(PHI_N, factor, "Продольную силу учитываем коэффициентом", self.axial)

    def axial_factor(self, phi_n: Value) -> Expr:
        return phi_n

    def strip_factor(self, phi_n: Value) -> Value | None:
        return phi_n if phi_n < 1 else None

    def least_intensity(self, Rbt_b: Expr, factor: Expr | None, phi_b3: Value) -> Expr:
        return 0.25 * factor * Rbt_b if factor else 0.25 * Rbt_b

    def spacing_factor(self, phi_b4: Value, axial: Expr | None) -> Expr | None:
        return axial if axial and axial < 1 else None

    def support_spacing(self, h: Value, h0: Value, by_calculation: bool) -> tuple[Expr, str]:
        if by_calculation:
            return least(0.5 * h0, mm(300)), "Так как хомуты нужны по расчёту,"
        return self.span_spacing(h, h0), "Так как хомуты по расчёту не нужны,"

    def span_spacing(self, h: Value, h0: Value) -> Expr:
        return least(0.75 * h0, mm(500))

    def counts_span_stirrups(self, s: float, h0: float) -> bool:
        return s <= min(0.5 * h0, 300)

    def needs_nominal_stirrups(self, h: float, slab: bool) -> bool:
        return h >= (300 if slab else 150)

    def thinnest_stirrup(self, h: float) -> int:
        return 6

    def lever_arm(self, h0: Value, Ns: Value, Rb: Value, width: Value) -> Expr:
        return 0.9 * h0


RULES = Shear()
