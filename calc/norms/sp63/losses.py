"""Section 9.1, for tensioning on stops."""

from __future__ import annotations

from types import MappingProxyType

from calc.mechanics import prestress_terms as p
from calc.sheet import Sheet, Term, Value
from calc.sheet.units import STRAIN

from ..snip84 import steel_losses as steel
from ..snip84.losses import HIGHEST, check_highest, creep_step
from ..sources import SP_63
from ..topics.losses import Fibre, Losses, LossRules, Tendons, Tensioning, loss_term
from .creep import creep_coefficient

_CAUSES = {
    1: ("от релаксации напряжений арматуры", steel.WHY_RELAXATION),
    2: ("от температурного перепада", steel.WHY_TEMPERATURE),
    3: ("от деформации стальной формы", ""),
    4: ("от деформации анкеров", ""),
    5: ("от усадки бетона", ""),
    6: ("от ползучести бетона", "Теряя натяжение, арматура разгружает бетон; это учитывает знаменатель."),
}
LOSS = {number: loss_term(number, f"Δσ_sp{number}", *cause) for number, cause in _CAUSES.items()}
SHRINKAGE = Term("eps_b_sh", "ε_b,sh", STRAIN, "деформация усадки бетона")
MU_SP = Term("mu_sp", "μ_sp", meaning="коэффициент армирования")


class Losses63(LossRules):
    table = compression = SP_63.at("подразд. 9.1")
    transfer_strength = SP_63.at()
    ducts = MappingProxyType({})
    reads = ("humidity",)
    finds_camber = False

    def check_level(self, sheet: Sheet, how: Tensioning, tendons: Tendons) -> Value:
        share, of = 0.9 if tendons.steel.grade.form == "bar" else 0.8, tendons.level.of
        check_highest(sheet, tendons, sheet.step(of(HIGHEST), share * tendons.steel.Rs_ser, ref=self.table))
        return sheet.adopt(of(p.DELTA_GAMMA_SP), 0.1)

    def before_transfer(self, sheet: Sheet, how: Tensioning, tendons: Tendons) -> Losses:
        of = tendons.level.of
        return {
            1: steel.relaxation(sheet, of(LOSS[1]), tendons, how.electrothermal, SP_63.at("п. 9.1.3")),
            2: steel.temperature(sheet, of(LOSS[2]), how, 1.25),
            3: steel.form_deformation(sheet, of(LOSS[3]), how, tendons),
            4: steel.anchor_slip(sheet, of(LOSS[4]), how, tendons),
        }

    def of_concrete_in_service(self, sheet: Sheet, how: Tensioning, fibre: Fibre) -> Losses:
        assert fibre.steel is not None
        B, of, (alpha, area, Es), reduced = how.concrete.grade.B, fibre.level.of, fibre.steel, fibre.reduced
        if fibre.stress <= 0:
            return {n: steel.none(sheet, of(LOSS[n]), "не учитываем: бетон здесь не сжат") for n in (5, 6)}
        strain = sheet.adopt(of(SHRINKAGE), (0.0002, 0.00025, 0.0003)[(B > 35) + (B > 40)], ref=self.table)
        shrinkage = creep_step(sheet, of(LOSS[5]), how, strain * Es)
        if how.Rbp.value < 0.7 * B * (1 - 1e-9):
            sheet.say("Передаточная прочность ниже 70 % класса бетона, поэтому ползучесть в запас оцениваем по ней.")
            B = how.Rbp.value
        with sheet.scope(suffix=fibre.level.suffix):
            phi = creep_coefficient(sheet, B, how.given.choice("humidity"))
        mu = sheet.step(of(MU_SP), area / reduced.concrete)
        restraint = 1 + alpha * mu * (1 + fibre.y**2 * reduced.A / reduced.I) * (1 + 0.8 * phi)
        return {5: shrinkage, 6: creep_step(sheet, of(LOSS[6]), how, 0.8 * alpha * phi * fibre.stress / restraint)}

    def greatest_compression(self, how: Tensioning, eccentric: bool, relieved: bool) -> float:
        return 0.9 if relieved else 0.7


RULES = Losses63()
