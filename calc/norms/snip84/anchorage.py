"""Clauses 5.14 and 5.15, and table 37."""

from __future__ import annotations

from calc.sheet import Sheet, Term, Value, greatest, mm
from calc.sheet.units import LENGTH

from ..materials import RB, Concrete, Steel
from ..sources import MANUAL_84, SNIP_84
from ..topics.anchorage import AnchorageRules, Bond

OMEGA_AN = Term("omega_an", "ω_an")
DELTA_LAMBDA_AN = Term("delta_lambda_an", "Δλ_an")
LAMBDA_AN = Term("lambda_an", "λ_an")
L_BOND = Term(
    "l_bond",
    "l_сц",
    LENGTH,
    "длина, требуемая по сцеплению",
    "Чем прочнее сталь и слабее бетон, тем длиннее участок, на котором стержень отдаёт своё усилие.",
)

# (lap, in tension concrete, ribbed): ωan, Δλan, λan, the least length
_TABLE_37 = {
    (False, True, True): (0.7, 11, 20, 250),
    (False, True, False): (1.2, 11, 20, 250),
    (False, False, True): (0.5, 8, 12, 200),
    (False, False, False): (0.8, 8, 15, 200),
    (True, True, True): (0.9, 11, 20, 250),
    (True, True, False): (1.55, 11, 20, 250),
    (True, False, True): (0.65, 8, 15, 200),
    (True, False, False): (1.0, 8, 15, 200),
}


class Anchorage(AnchorageRules):
    free_support = SNIP_84.at("п. 5.15")
    cut_off = MANUAL_84.at("п. 3.46")
    concrete_strength = "Rb"
    takes_gamma_b = allows_laps_in_one_section = False
    thickest_lapped = 36

    def lengths(self, sheet: Sheet, concrete: Concrete, steel: Steel, d: Value, *bonds: Bond) -> list[Value]:
        Rb = _without_gamma_b(sheet, concrete)
        return [self._length(sheet, Rb, steel, d, bond) for bond in bonds]

    def _length(self, sheet: Sheet, Rb: Value, steel: Steel, d: Value, bond: Bond) -> Value:
        in_tension, ribbed, Rs = bond.stress == "tension", steel.grade.ribbed, steel.Rs
        suffix = "_lap" if bond.lap else ""
        *row, shortest = _TABLE_37[bond.lap, in_tension, ribbed]
        with sheet.scope(suffix=suffix):
            omega, delta, least = map(sheet.given, (OMEGA_AN, DELTA_LAMBDA_AN, LAMBDA_AN), row)
        bars = "стержней периодического профиля" if ribbed else "гладких стержней"
        sheet.say(
            f"Для {'стыка' if bond.lap else 'заделки'} {bars} "
            f"в {'растянутом' if in_tension else 'сжатом'} бетоне принимаем "
            f"{', '.join(map(sheet.show, (omega, delta, least)))}.",
            SNIP_84.at("табл. 37"),
        )
        formula, lead = (omega * Rs / Rb + delta) * d, "По условию сцепления с бетоном требуется длина"
        if bond.As_req and bond.As:
            formula, lead = formula * (bond.As_req / bond.As), "С учётом запаса по площади арматуры требуется длина"
        by_bond = sheet.step(L_BOND.called(L_BOND.name + suffix), formula, lead, SNIP_84.at("п. 5.14"))
        lead = f"С учётом наименьших допустимых значений {bond.term.meaning} равна"
        return sheet.step(bond.term, greatest(by_bond, least * d, mm(shortest)), lead)


def _without_gamma_b(sheet: Sheet, concrete: Concrete) -> Value:
    """Bond takes Rb at γb2 = 1. A given Rb has the factor in it, and is not raised above the table's."""
    gamma_b = concrete.gamma_b.value
    if gamma_b == 1:
        return concrete.Rb
    strength = min(concrete.grade.Rb, concrete.Rb.value / gamma_b) if concrete.is_given("Rb") else concrete.grade.Rb
    Rb = sheet.record(RB.called("Rb_an"), strength)
    sheet.say(f"Сопротивление бетона при расчёте анкеровки берём при $γ_b2$ = 1: {sheet.show(Rb)}.")
    return Rb


RULES = Anchorage()
