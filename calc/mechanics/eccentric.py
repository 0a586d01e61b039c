"""A rectangle under an eccentric force: the moment that it resists about the steel As, written out step by step."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc.sheet import Constant, Expr, Sheet, Term, Value, greatest
from calc.sheet.units import AREA, FORCE, LENGTH, MOMENT, STRESS

from . import terms as t
from .roots import just_enough
from .section import Section, Shape
from .stress_block import Block, Capacity, Layer, Strengths, capacity_for_tension, less, with_useful_layers

E0 = Term("e0", "e_0", LENGTH, "эксцентриситет продольной силы относительно центра тяжести сечения")
E = Term(
    "e",
    "e",
    LENGTH,
    "расстояние от силы до центра тяжести арматуры $A_s$",
    "Моменты берут относительно этой арматуры: тогда напряжение в ней не входит в условие прочности.",
)
E_C = Term("e_c", "e'", LENGTH, "расстояние от силы до центра тяжести арматуры $A'_s$")
NE = Term("Ne", "Ne", MOMENT, "момент продольной силы относительно арматуры $A_s$")
NE_C = Term("Ne_c", "Ne'", MOMENT, "момент продольной силы относительно арматуры $A'_s$")
M_ULT_C = Term("M_ult_c", "M'_u", MOMENT, "предельный момент внутренних усилий относительно арматуры $A'_s$")
AS_TOT = Term("As_tot", "A_s,tot", AREA, "площадь всей продольной арматуры")
AS_TOT_REQ = AS_TOT.called("As_tot_req", meaning="требуемая площадь всей продольной арматуры")
N_ULT = Term("N_ult", "N_u", FORCE, "несущая способность элемента")
N_SQUASH = Term("N_squash", "N_0", FORCE, "предельная сила для равномерно сжатого сечения")
SIGMA_S = Term(
    "sigma_s",
    "σ_s",
    STRESS,
    "напряжение в арматуре $A_s$",
    "При малом эксцентриситете эта арматура не достигает расчётного сопротивления растяжению; "
    "знак минус означает сжатие.",
)
LARGE = "Имеем случай больших эксцентриситетов: растянутая арматура достигает расчётного сопротивления."
SMALL = "Имеем случай малых эксцентриситетов: арматура дальней от силы грани недонапряжена или сжата."


@dataclass(frozen=True)
class LinearStress:
    """The stress of As beyond ξR: from Rs at ξR to −Rs at ξ = 1."""

    Rs: Value
    xi_R: Value

    def at(self, xi: Expr) -> Expr:
        return (2 * (1 - xi) / (1 - self.xi_R) - 1) * self.Rs

    def depth(self, N: Value, As: Value, block: Block) -> Expr:
        """Equilibrium with this stress, solved for x."""
        Rs, xi_R = self.Rs, self.xi_R
        force = less(N + Rs * As * (1 + xi_R) / (1 - xi_R), block.other_forces())
        return force / (block.Rb * block.width + 2 * Rs * As / (block.h0 * (1 - xi_R)))


@dataclass(frozen=True)
class StrainStress:
    """The stress of As that follows its strain. Steel with no yield plateau is elastic only beyond `xi_el`."""

    Rs: Value
    xi_R: Value
    omega: Value
    sigma_sc_u: Value
    sigma_sp: Value | None = None
    xi_el: Value | None = None

    def at(self, xi: Expr) -> Expr:
        if self.xi_el and xi < self.xi_el:
            return (0.8 + 0.2 * (self.xi_el - xi) / (self.xi_el - self.xi_R)) * self.Rs
        return self.sigma_sc_u / (1 - self.omega / 1.1) * (self.omega / xi - 1) + self.sigma_sp


StressLaw = LinearStress | StrainStress


@dataclass(frozen=True)
class Rectangle:
    """Steel As lies `a` from one face, and A′s lies `a_c` from the face that the moment compresses."""

    b: Value
    h: Value
    a: Value
    a_c: Value
    h0: Value
    strengths: Strengths
    Rsc: Value

    @property
    def shape(self) -> Shape:
        return Shape(self.b, self.h)

    @property
    def lever(self) -> Expr:
        return self.h0 - self.a_c

    def layers(self, As_c: Value | None) -> list[Layer]:
        return [Layer(self.Rsc, As_c, self.a_c)] if As_c is not None and As_c.value else []

    def block(self, As_c: Value | None = None) -> Block:
        return Block(self.strengths.Rb, self.b, self.h0, None, self.layers(As_c))

    def at_levels(self, sheet: Sheet, a: Value, a_c: Value, lead: str, h0: Term = t.H0) -> Rectangle:
        return replace(self, a=a, a_c=a_c, h0=sheet.step(h0, self.h - a, lead))

    def yielding(self, sheet: Sheet, tension: Expr, layers: Sequence[Layer]) -> Capacity:
        """The capacity when the compressed zone balances this force."""
        return capacity_for_tension(sheet, Section(self.shape, self.h0), self.strengths, tension, layers)

    def moment_of_concrete_about_top(self) -> Expr:
        """Of the wholly compressed section, about A′s."""
        return self.strengths.Rb * self.b * self.h * (0.5 * self.h - self.a_c)


@dataclass(frozen=True)
class Compressed:
    """A section under a compressive force."""

    section: Rectangle
    law: StressLaw
    N: Value

    def capacity(self, sheet: Sheet, As: Value, As_c: Value) -> Capacity:
        """A′s is left out where counting it would lower the result, which takes a zone shallower than a′."""
        section, layers = self.section, self.section.layers(As_c)
        if section.block(As_c).depth(self.N + section.strengths.Rs * As) >= section.a_c:
            return self.capacity_with(sheet, As, layers)
        return with_useful_layers(sheet, layers, lambda on, counted: self.capacity_with(on, As, counted))

    def capacity_with(self, sheet: Sheet, As: Value, layers: Sequence[Layer]) -> Capacity:
        section, strengths = self.section, self.section.strengths
        block, tension = section.block().with_layers(*layers), self.N + strengths.Rs * As
        depth = block.depth(tension)
        if depth <= strengths.xi_R * section.h0:
            sheet.say("Полагаем, что имеет место случай больших эксцентриситетов.")
            return section.yielding(sheet, tension, layers)
        lead = (
            f"Полагая, что арматура ${As.term.symbol}$ достигает расчётного сопротивления, находим высоту сжатой зоны"
        )
        x_trial = sheet.step(t.X.called("x_trial"), depth, lead, strengths.ref)
        xi_trial = sheet.step(t.XI.called("xi_trial"), x_trial / section.h0, "")
        sheet.compare(xi_trial, strengths.xi_R, "", LARGE, SMALL)
        x = self._depth_beyond_boundary(sheet, As, block)
        M_ult = sheet.step(t.M_ULT, block.moment(x), "Вычисляем несущую способность сечения", strengths.ref)
        return Capacity(M_ult, x.value, True, bool(layers))

    def stress(self, xi: Expr) -> Expr:
        """Of As beyond the boundary, down to its strength in compression."""
        free = self.law.at(xi)
        return free if free >= -self.section.Rsc else greatest(free, -self.section.Rsc)

    def _balancing_depth(self, As: Value, block: Block) -> float:
        section, h0 = self.section, self.section.h0.value
        crushed = block.depth(self.N - section.Rsc * As).value
        if isinstance(self.law, LinearStress):
            return max(self.law.depth(self.N, As, block).value, crushed)
        unloaded, per_stress = block.depth(self.N).value, As.value / (block.Rb.value * block.width.value)

        def surplus(x: float) -> float:
            return x - unloaded - per_stress * self.stress(Constant(x / h0)).value

        deepest = max(unloaded + per_stress * section.strengths.Rs.value, crushed)
        return just_enough(surplus, section.strengths.xi_R.value * h0, deepest)

    def _depth_beyond_boundary(self, sheet: Sheet, As: Value, block: Block) -> Value:
        section, N, h0, ref = self.section, self.N, self.section.h0, self.section.strengths.ref
        depth = self._balancing_depth(As, block)
        if depth >= section.h.value:
            return self._wholly_compressed(sheet, As, block)
        if self.law.at(Constant(depth / h0.value)) < -section.Rsc:
            lead = f"Арматура ${As.term.symbol}$ сжата до расчётного сопротивления, и из условия равновесия"
            x = sheet.step(t.X, block.depth(N - section.Rsc * As), lead)
            sheet.step(t.XI, x / h0, "")
            sheet.record(SIGMA_S, -section.Rsc.value)
        elif isinstance(self.law, LinearStress):
            lead = "Принимая напряжение в этой арматуре линейно зависящим от $ξ$, уточняем высоту сжатой зоны"
            x = sheet.step(t.X, self.law.depth(N, As, block), lead, ref)
            sheet.step(SIGMA_S, self.law.at(sheet.step(t.XI, x / h0, "")), "При этом напряжение в ней равно")
        else:
            xi = sheet.adopt(t.XI, depth / h0.value, "Последовательными приближениями находим")
            sigma_s = sheet.step(SIGMA_S, self.law.at(xi), "При такой высоте напряжение в этой арматуре равно", ref)
            x = sheet.step(t.X, block.depth(N + sigma_s * As), "Условие равновесия даёт ту же высоту $ξ$·$h_0$")
        return x

    def _wholly_compressed(self, sheet: Sheet, As: Value, block: Block) -> Value:
        section = self.section
        x = sheet.step(t.X, section.h, "Для равновесия не хватает и всей высоты сечения, поэтому оно сжато целиком")
        sheet.record(t.XI, x.value / section.h0.value)
        N_0 = sheet.step(N_SQUASH, block.force(x) + section.Rsc * As)
        advice = "Увеличьте сечение, площадь арматуры или класс бетона."
        sheet.check("squash", "прочность при равномерном сжатии", self.N, N_0, advice=advice)
        return x
