"""What `prestressed-design` and `prestressed-check` share: their inputs, ξR, the compressed zone and the check."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc.drawing import Canvas
from calc.mechanics import prestress_terms as p
from calc.mechanics import terms as t
from calc.mechanics.bars import Bars, lay_out
from calc.mechanics.prestressed_block import Prestressed, prestressed_capacity
from calc.mechanics.stress_block import Capacity, Layer, Strengths
from calc.norms.materials import Concrete, Steel
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.norms.topics.prestress import PrestressRules
from calc.sheet import Notation, Sheet, Term, Value, least
from calc.sheet.units import STRESS

from .. import common
from ..bending.design import FIGURE_CAPTION
from ..bending.member import check_strength
from ..figures.stress_block import section_with_forces
from ..framework import Field, Group, Inputs, Quantity, Select
from . import limits
from . import member as m
from .member import Member
from .profile import section_groups

SIGMA_SP_DESIGN = p.SIGMA_SP.called("sigma_sp_design", "σ_sp^расч", "расчётное предварительное напряжение")
SIGMA_SC = Term(
    "sigma_sc",
    "σ_sc",
    STRESS,
    "напряжение в напрягаемой арматуре сжатой зоны",
    "Бетон, укорачиваясь, гасит лишь часть её натяжения. Знак «минус» значит, что она осталась растянутой.",
)
INPUT_NAMES = ("M", "Rb", "sigma_sp", "sigma_sp_c", "gamma_sp", "gamma_sp_c", "delta_sigma_sp", "overstrength")
# An `a` this much below what the bars need is more than rounding.
_SLACK = 5


def prestress_field(term: Term, label: str, required: bool = True, hint: str = "") -> Quantity:
    settled = term.called(term.name, meaning=f"{term.meaning} после всех потерь")
    return Quantity(settled, label, required=required, hint=hint, zero=True, usual=(100, 1500))


def accuracy_field(hint: str) -> Quantity:
    return Quantity(p.GAMMA_SP, required=False, usual=(0.8, 1), limits=(0.5, 1), hint=hint)


def adverse_accuracy_field() -> Quantity:
    return Quantity(p.GAMMA_SP_C, "Коэффициент точности натяжения", default="1,1", usual=(0.9, 1.25), limits=(0.5, 1.5))


def strength_groups(norm: Norm, moment: Field, *tendons: Field) -> list[Group]:
    rules = norm.rules(PrestressRules)
    sigma_sp = prestress_field(p.SIGMA_SP, "Предварительное напряжение после всех потерь")
    overstrength = Select(
        "overstrength",
        "Работа арматуры за условным пределом текучести",
        {"yes": "учитывается", "no": "не учитывается"},
        default="yes" if rules.counts_overstrength else "no",
        stated=False,
    )
    fine: list[Field] = [accuracy_field("Обычно 0,9. Пусто, если он уже учтён в напряжении."), overstrength]
    if rules.hardens_bars:
        hint = "Для стержней при механическом натяжении; его находит расчёт потерь."
        fine.append(Quantity(p.DELTA_SIGMA_SP, required=False, zero=True, limits=(0, 600), hint=hint))
    top_stress = prestress_field(p.SIGMA_SP_C, "Её напряжение после всех потерь", required=False)
    return [
        Group("Усилие", [moment]),
        *section_groups(),
        Group("Бетон", [common.concrete_field(norm), common.gamma_b_field(norm)]),
        Group("Арматура", [m.tendon_field(), *tendons, sigma_sp, m.plain_steel_field(norm), m.plain_bars_field()]),
        m.top_steel_group(top_stress, adverse_accuracy_field()),
        Group("Коэффициенты напрягаемой арматуры", fine, folded=True),
    ]


def overrides_group() -> Group:
    return common.overrides_group("Rb", "Rsp", "Rs", "Rsc")


@dataclass(frozen=True)
class Strength:
    """The steps that stay the same whichever tendons are tried."""

    inputs: Inputs
    concrete: Concrete
    sigma_sp: Value
    top_tendons: Sequence[Layer]

    @property
    def rules(self) -> PrestressRules:
        return self.inputs.norm.rules(PrestressRules)

    def xi_R(self, sheet: Sheet, member: Member, tendon: Steel) -> Value:
        """Of two steels, the one that needs the greater strain governs."""
        bars = tendon.grade.form == "bar" and tendon.grade.high_strength
        hardening = self.inputs.value("delta_sigma_sp") if bars and self.inputs.peek("delta_sigma_sp") else None
        sigma_sR, steel = self.rules.sigma_sR(sheet, tendon, self.sigma_sp, hardening), tendon
        bending, plain = member.norm.rules(BendingRules), member.bottom.plain
        if plain and (plain.steel.grade.high_strength or plain.steel.Rs > sigma_sR):
            steel = plain.steel.of_bars(plain.bars, sheet)
            own = bending.xi_R_at(sheet.scratch(), self.concrete, sigma_sR, tendon.of_bars(None, sheet.scratch()))
            if bending.xi_R(sheet.scratch(), self.concrete, steel.of_bars(plain.bars, sheet.scratch())) < own:
                sheet.say("Ненапрягаемая арматура достигает расчётного сопротивления позже, и $ξ_R$ находим по ней.")
                return bending.xi_R(sheet, self.concrete, steel)
        return bending.xi_R_at(sheet, self.concrete, sigma_sR, tendon)

    def block(self, member: Member, tendon: Steel, xi_R: Value) -> Prestressed:
        plain, top = member.bottom.plain, member.top
        layers = [Layer(top.plain.steel.Rsc, top.plain.area, top.a)] if top and top.plain else []
        counted = tendon.grade.high_strength and self.inputs.peek("overstrength") == "yes"
        return Prestressed(
            member.section,
            Strengths(self.concrete.Rb, tendon.Rs, xi_R, self.rules.strength),
            self.rules.overstrength(tendon.grade) if counted else None,
            plain.steel.Rs * plain.area if plain else None,
            [*layers, *self.top_tendons],
        )


def read_strength(sheet: Sheet, inputs: Inputs, member: Member, concrete: Concrete, tendon: Steel) -> Strength:
    limits.warn_of_weak_concrete(sheet, inputs)
    tendon.state("Rs")
    if member.bottom.plain:
        member.bottom.plain.steel.state("Rs")
    if member.top and member.top.plain:
        member.top.plain.steel.state("Rsc")
    if tendon.grade.high_strength and inputs.peek("overstrength") == "no":
        sheet.say("Работу высокопрочной арматуры за условным пределом текучести в запас прочности не учитываем.")
    sigma_sp = m.read_prestress(inputs, p.SIGMA_SP, tendon)
    if gamma_sp := inputs.optional("gamma_sp"):
        sigma_sp = sheet.step(SIGMA_SP_DESIGN, gamma_sp * sigma_sp, "Учитываем возможное недотяжение арматуры")
    layers = []
    if member.top and (tendons := member.top.tendons):
        rules, stress = inputs.norm.rules(PrestressRules), m.read_prestress(inputs, p.SIGMA_SP_C, tendons.steel)
        left = rules.sigma_sc_u(concrete) - inputs.value("gamma_sp_c") * stress
        left = least(left, tendons.steel.Rsc) if left > tendons.steel.unstated("Rsc") else left
        lead = "Находим сжимающее напряжение в напрягаемой арматуре сжатой зоны к моменту разрушения бетона"
        layers.append(Layer(sheet.step(SIGMA_SC, left, lead, rules.top_tendons), tendons.area, member.top.a))
    return Strength(inputs, concrete, sigma_sp, layers)


def check_section(sheet: Sheet, strength: Strength, member: Member, xi_R: Value, M: Value | None) -> Capacity:
    tendons = member.bottom.tendons
    assert tendons is not None
    result = prestressed_capacity(sheet, strength.block(member, tendons.steel, xi_R), tendons.area)
    if result.M_ult <= 0:
        sheet.stop("Сжатую зону разрушает натяжение её собственной арматуры. Уменьшите $A'_sp$ или увеличьте сечение.")
    if M is not None:
        check_strength(sheet, M, result.M_ult)
    rules = member.norm.rules(BendingRules)
    sheet.check(
        "mu_min",
        "минимальный процент армирования",
        sheet.step(t.MU, member.bottom.area / (member.shape.b * member.h0), "Находим процент армирования"),
        Value(t.MU_MIN, rules.mu_min),
        lead="Сравниваем его с наименьшим допустимым",
        ref=rules.least_steel,
        advice="Увеличьте площадь арматуры.",
        at_least=True,
        detailing=True,
    )
    return result


def misfit(member: Member) -> str:
    """Why the tension steel cannot lie where the calculation takes it, or an empty text."""
    layout, bars = member.layout(member.bottom), member.bottom.bars
    if bars and member.ribs:
        ribs, width = member.ribs
        of_one_rib = Bars(tuple((math.ceil(count / ribs), d) for count, d in bars.groups))
        layout = lay_out(of_one_rib, width, member.spacing())
    if layout and not layout.fits:
        return "Арматура растянутой зоны не размещается по ширине сечения в два ряда: проверьте её расстановку и $a$."
    if layout and member.bottom.a.value < layout.centroid - _SLACK:
        return f"С защитным слоем и зазорами $a$ получается не меньше {layout.centroid:.0f} мм: уточните его."
    return ""


def draw_section(sheet: Sheet, member: Member, x: float, top_counts: bool = True) -> None:
    def draw(notation: Notation) -> Canvas:
        bottom, top = member.bottom, member.top
        tension = "$R_sp$·$A_sp$" + " + $R_s$·$A_s$" * bool(bottom.plain)
        above = ["$R_sc$·$A'_s$"] * bool(top and top.plain and top_counts) + ["$σ_sc$·$A'_sp$"] * bool(
            top and top.tendons
        )
        upper = member.drawn(top) if top else None
        labels = (tension, " + ".join(above))
        return section_with_forces(notation, member.shape, x, member.drawn(bottom), upper, bool(above), labels)

    sheet.figure("section", FIGURE_CAPTION, draw, main=True)
