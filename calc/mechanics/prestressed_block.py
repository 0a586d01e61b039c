"""The stress block with tendons, which may work beyond their proof stress while the compressed zone is shallow."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from calc.sheet import Expr, Ref, Sheet, Term, Value, greatest, total

from . import terms as t
from .prestress_terms import ASP_REQ
from .roots import just_enough
from .section import Section
from .stress_block import (
    Capacity,
    Layer,
    Strengths,
    TopSteel,
    alpha_of,
    block_at,
    block_for_moment,
    capacity_for_tension,
    less,
    with_useful_layers,
    xi_of,
)

GAMMA_S6 = Term(
    "gamma_s6",
    "γ_s6",
    meaning="коэффициент условий работы высокопрочной арматуры",
    why="У такой стали нет площадки текучести: чем меньше сжатая зона, тем выше напряжение в ней к разрушению.",
)


@dataclass(frozen=True)
class Overstrength:
    """The factor on a tendon's strength, as a function of ξ and ξR. It is 1 at ξ = ξR."""

    term: Term
    factor: Callable[[Value, Value], Expr]
    ref: Ref
    greatest: Value | None = None

    def step(self, sheet: Sheet, xi: Value, xi_R: Value, lead: str) -> Value:
        most = f" при {sheet.show(self.greatest)}" if self.greatest else ""
        return sheet.step(self.term, self.factor(xi, xi_R), lead + most, self.ref)


@dataclass(frozen=True)
class Prestressed:
    """All but the tendons' area. `strengths.Rs` is theirs, and `plain_force` that of plain tension steel."""

    section: Section
    strengths: Strengths
    overstrength: Overstrength | None
    plain_force: Expr | None
    layers: Sequence[Layer]

    def resistance(self, gamma: Value | None) -> Expr:
        return self.strengths.Rs if gamma is None else gamma * self.strengths.Rs


def prestressed_capacity(sheet: Sheet, member: Prestressed, Asp: Value) -> Capacity:
    return with_useful_layers(sheet, member.layers, lambda on, layers: _capacity(on, member, Asp, layers))


def _capacity(sheet: Sheet, member: Prestressed, Asp: Value, layers: Sequence[Layer]) -> Capacity:
    section, strengths, over = member.section, member.strengths, member.overstrength
    h0, xi_R = section.h0.value, strengths.xi_R
    steel = sum(layer.force.value for layer in layers) - (member.plain_force.value if member.plain_force else 0.0)

    def factor(xi: float) -> float:
        return over.factor(Value(t.XI, xi), xi_R).value if over else 1.0

    def surplus_compression(xi: float) -> float:
        concrete = block_at(xi * h0, strengths.Rb, section).force(Value(t.X, xi * h0)).value
        return concrete + steel - factor(xi) * strengths.Rs.value * Asp.value

    gamma, xi = None, 0.0
    if over and surplus_compression(xi_R.value) >= 0:
        xi = just_enough(surplus_compression, 0.0, xi_R.value)
        lead = (
            f"Коэффициент условий работы высокопрочной арматуры ${over.term.symbol}$ зависит от высоты сжатой зоны, "
            "а она — от него. Последовательными приближениями находим"
        )
        gamma = sheet.adopt(over.term, factor(xi), lead)
    result = capacity_for_tension(
        sheet, section, strengths, total(member.resistance(gamma) * Asp, member.plain_force), layers
    )
    if over and gamma:
        with sheet.scope(suffix="_verified"):
            over.step(sheet, Value(t.XI, xi), xi_R, "Проверяем принятое значение коэффициента по найденной высоте $ξ$")
    return result


@dataclass(frozen=True)
class RequiredTendons:
    """`As_c` is there when plain compression steel had to be found."""

    Asp: Value
    As_c: Value | None
    x: float


def required_tendons(
    sheet: Sheet, M: Value, member: Prestressed, top_tendons: Sequence[Layer], top: TopSteel
) -> RequiredTendons:
    """`top_tendons` are those of the member's layers that stay if plain compression steel has to be found anew."""
    alpha_R = sheet.step(t.ALPHA_R, alpha_of(member.strengths.xi_R), "Вычисляем граничное значение коэффициента $α_m$")

    def solve(on: Sheet, layers: Sequence[Layer]) -> RequiredTendons:
        return _required(on, M, member, alpha_R, layers, top_tendons, top)

    layers, stretched = member.layers, [layer for layer in member.layers if layer.stress <= 0]
    if len(stretched) < len(layers) and _fits_without(M, member, alpha_R, stretched):
        counted, ignored = solve(sheet.scratch(), layers), solve(sheet.scratch(), stretched)
        if ignored.Asp < counted.Asp:
            sheet.say(
                "Сжатая зона неглубока, и арматура в ней не достигает расчётного сопротивления; "
                "её учёт завысил бы расход напрягаемой арматуры, поэтому в расчёт её не вводим."
            )
            layers = stretched
    return solve(sheet, layers)


def _fits_without(M: Value, member: Prestressed, alpha_R: Value, layers: Sequence[Layer]) -> bool:
    section, strengths = member.section, member.strengths
    at_limit = block_at(strengths.xi_R.value * section.h0.value, strengths.Rb, section, layers)
    return total(*at_limit.moments_at(alpha_R)) >= M


def _required(
    sheet: Sheet,
    M: Value,
    member: Prestressed,
    alpha_R: Value,
    layers: Sequence[Layer],
    top_tendons: Sequence[Layer],
    top: TopSteel,
) -> RequiredTendons:
    section, over = member.section, member.overstrength
    Rb, xi_R, h0, ref = member.strengths.Rb, member.strengths.xi_R, section.h0, member.strengths.ref
    block = block_for_moment(sheet, M, Rb, section, xi_R, layers, ref)
    lead = "Вычисляем коэффициент $α_m$" + (" с учётом арматуры сжатой зоны" if layers else "")
    alpha_m = sheet.step(t.ALPHA_M, block.relative_moment(M), lead)
    enough = sheet.compare(
        alpha_m,
        alpha_R,
        "",
        "Прочность сжатой зоны достаточна.",
        "Прочности сжатой зоны недостаточно: определяем ненапрягаемую сжатую арматуру расчётом.",
    )
    As_c, gamma = None, None
    if not enough:
        Rsc, a_c = top()
        if a_c >= xi_R * h0:
            sheet.stop(
                "Нужна сжатая арматура, но при таком $a'$ она оказывается вне сжатой зоны. "
                "Увеличьте высоту сечения или класс бетона либо уменьшите $a'$."
            )
        xi = sheet.record(t.XI, xi_R.value)
        block = block_at(xi_R.value * h0.value, Rb, section, top_tendons)
        missing = less(M, block.moments_at(alpha_R)) / (Rsc * (h0 - a_c))
        As_c = sheet.step(t.AS_C_REQ, missing, "Принимаем $ξ$ = $ξ_R$ и находим требуемую площадь сжатой арматуры", ref)
        force = block.with_layers(Layer(Rsc, As_c, a_c)).force(xi_R * h0)
    elif layers and alpha_m <= 0:
        xi = sheet.record(t.XI, 0.0)
        sheet.say("Момент целиком воспринимает сжатая арматура ($ξ$ = 0), поэтому моменты берём относительно неё.")
        force = M / (h0 - layers[0].a_c)
    else:
        xi = sheet.step(t.XI, xi_of(alpha_m), "Находим относительную высоту сжатой зоны")
        force = block.force(xi * h0)
    if over and enough:
        gamma = over.step(sheet, xi, xi_R, "Находим коэффициент условий работы высокопрочной арматуры")
    area = (force - member.plain_force) / member.resistance(gamma)
    Asp = sheet.step(ASP_REQ, area if area >= 0 else greatest(area, 0), ref=ref)
    return RequiredTendons(Asp, As_c, xi.value * h0.value)
