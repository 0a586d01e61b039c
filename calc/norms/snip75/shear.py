"""Stirrups and concrete together carry 2√(k2·Rр·b·h0²·qх). Flanges and compression add nothing."""

from __future__ import annotations

from types import MappingProxyType

from calc.mechanics.section import Section
from calc.sheet import Constant, Expr, Sheet, Value

from ..materials import Concrete
from ..snip84.shear import Shear as Shear84
from ..sources import SNIP_75
from ..topics.shear import Stirrups
from .tables import CONCRETES, KGF_CM2

_STRONGEST_IN_STRIP = CONCRETES["М400"]


class Shear(Shear84):
    strip = with_stirrups = without_stirrups = weak_stirrups = moment = diameter = compulsory = spacing = SNIP_75.at()

    methods = MappingProxyType({"guide": "по формуле норм"})
    counts_flange = stirrups_help_strip = False
    welded_A_III = 2400 * KGF_CM2
    least_intensity_is = "advised"

    def strip_stress(self, sheet: Sheet, concrete: Concrete, b: Value, stirrups: Stirrups | None) -> Expr:
        Rb, greatest = concrete.Rb, _STRONGEST_IN_STRIP.Rb * concrete.gamma_b.value
        if Rb > greatest * (1 + 1e-9) and not concrete.is_given("Rb"):
            lead = f"В расчёте полосы сопротивление бетона принимаем не выше, чем для марки {_STRONGEST_IN_STRIP.name}"
            Rb = sheet.adopt(Rb.term.called("Rb_strip"), greatest, lead, self.strip)
        return 0.35 * Rb

    def phi_n(self, sheet: Sheet, concrete: Concrete, section: Section, N: Value) -> Value | None:
        if N < 0:
            return super().phi_n(sheet, concrete, section, N)
        sheet.say("Благоприятное влияние продольного сжатия в запас прочности не учитываем.")
        return None

    def spacing_factor(self, phi_b4: Value, axial: Expr | None) -> Expr | None:
        """This norm has no symbol for the factor."""
        return phi_b4.value * axial if axial else Constant(phi_b4.value)

    def least_intensity(self, Rbt_b: Expr, factor: Expr | None, phi_b3: Value) -> Expr:
        """At which the crack is 2h0 long."""
        return (factor * Rbt_b if factor else Rbt_b) / 2


RULES = Shear()
