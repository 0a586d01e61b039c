"""`prestress-losses` by the NIISK recommendations: chapter 1."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from calc.mechanics import prestress_terms as p
from calc.mechanics import terms as t
from calc.norms import snip84
from calc.norms.niisk79 import creep, tables
from calc.norms.niisk79.tables import NIISK, mark_of, read, restored
from calc.norms.norm import Norm
from calc.norms.snip75.tables import KGF_CM2
from calc.norms.snip84.losses import RULES as STEEL_LOSSES
from calc.norms.topics.losses import Level, Tendons, Tensioning
from calc.norms.topics.niisk import NiiskMethod
from calc.sheet import Expr, Sheet, Term, Value, fixed, in_unit, total
from calc.sheet.markup import capitalised
from calc.sheet.units import DAYS, INERTIA, LENGTH, RATIO, STRESS

from .. import common
from ..framework import Group, Inputs, Quantity, Select, better_concrete, enlarge, reduce
from ..prestress import member as shared
from ..prestress import onward
from ..prestress.figures import draw_member, losses_chart
from ..prestress.losses import FIRST, PRESTRESS_LOSSES, SECOND, TOTAL
from ..prestress.profile import section_groups
from ..prestress.stages import BOTTOM, TOP
from .beam import E0P1, P1, SIGMA_B, Beam, transfer_strength_field
from .creep_inputs import Creep, creep_group
from .examples import BEAM
from .member import tendon_field

SIGMA_0 = p.SIGMA_SP.called("sigma_sp", "σ_0", "начальное напряжение нижней арматуры")
SIGMA_0_C = p.SIGMA_SP_C.called("sigma_sp_c", "σ'_0", "начальное напряжение верхней арматуры")
SIGMA_01 = p.SIGMA_SP1.called("sigma_sp1", "σ_01")
SIGMA_02 = p.SIGMA_SP.called("sigma_sp2", "σ_02", "напряжение в арматуре после всех потерь")
CENTROID = Term("y_concrete", "y_б", LENGTH, "расстояние от нижней грани до центра тяжести бетонного сечения")
J_OWN = Term("I_concrete", "J", INERTIA, "момент инерции бетонного сечения относительно его центра тяжести")
ARM = Term("y_sp", "y_н", LENGTH, "расстояние от центра тяжести приведённого сечения до арматуры")
RHO = Term("rho", "ρ", RATIO, "коэффициент, учитывающий внецентренное положение арматуры")
RESTRAINT = Term(
    "restraint",
    "F_ρ",
    t.AS.kind,
    "приведённая площадь арматуры с учётом её положения",
    "Потери разгружают бетон, и его дальнейшая ползучесть замедляется тем сильнее, чем больше арматуры.",
)
SIGMA_LOAD = Term("sigma_b_load", "σ_б.дл", STRESS, "то же от постоянных и длительных нагрузок")
BETA = Term("beta", "β", RATIO, "коэффициент нелинейности ползучести")
SHRINKAGE = Term("loss_shrinkage", "σ_п.у", STRESS, "потери от усадки бетона")
CREEP = Term("loss_creep", "σ_п.п", STRESS, "потери от ползучести под обжатием")
LOAD_CREEP = Term("loss_load_creep", "σ_п.дл", STRESS, "потери от ползучести под длительной нагрузкой")
LOADED_DAYS = Term("loaded_days", "t_дл", DAYS, "время действия длительной нагрузки")
_RIG = ("stops", "delta_t", "anchors", "slip", "form_shortening", "form_groups", "tendon_count", "theta")
_ON_CONCRETE = ("duct", "chi", "d_ext", "joints", "joint")
_GROWTH = {
    "table": "по таблице для открытого воздуха",
    "slow": "медленное, α = 0,01",
    "fast": "быстрое, α = 0,04",
}


def form(norm: Norm) -> Sequence[Group]:
    theirs = PRESTRESS_LOSSES.fields(snip84.NORM)
    stress = Quantity(SIGMA_0, usual=(150, 1500), limits=(1, 3000))
    top_stress = Quantity(SIGMA_0_C, "Её начальное напряжение", required=False, usual=(150, 1500), limits=(1, 3000))
    long = Quantity(t.M_LONG, required=False, zero=True, hint="Пусто — разгружающее действие нагрузки не учитывается.")
    tension = [tendon_field(), shared.tendons_field(), stress, *(theirs[n] for n in ("tensioning", "method", "length"))]
    days = Quantity(creep.DAYS_SINCE, required=False, limits=(1, 36500), hint="Пусто — конечные потери.")
    return [
        Group("Натяжение", [*tension, long]),
        *section_groups(),
        Group("Бетон", [common.concrete_field(norm), shared.curing_field("heat"), transfer_strength_field()]),
        Group("Ненапрягаемая арматура", [shared.plain_steel_field(norm), shared.plain_bars_field()], folded=True),
        shared.top_steel_group(top_stress),
        Group("Упоры и анкеры", [theirs[name] for name in _RIG], folded=True),
        Group("Натяжение на бетон", [theirs[name] for name in _ON_CONCRETE], folded=True),
        creep_group(days, Select("growth", "Нарастание во времени", _GROWTH)),
        common.overrides_group("Eb", "Es"),
    ]


@dataclass
class _Tendons:
    """Those at one face. `y` is their distance from the reduced section's centroid."""

    tendons: Tendons
    area: Value
    y: Value
    height: Expr
    first: list[Value] = field(default_factory=list)
    second: list[Value] = field(default_factory=list)

    @property
    def level(self) -> Level:
        return self.tendons.level

    @property
    def title(self) -> str:
        return "Нижняя арматура" if self.level is BOTTOM else "Верхняя арматура"


@dataclass(frozen=True)
class _Parameters:
    shrinkage: Value
    phi: Value
    gamma: Value
    load: tuple[Value, Value, Value] | None
    """The long moment, with its own φ and γ."""


def _read_tendons(sheet: Sheet, inputs: Inputs, beam: Beam) -> list[_Tendons]:
    found: list[_Tendons] = []
    h, y0 = beam.shape.h, beam.reduced.y0
    for zone, level, term in zip(beam.member.zones, (BOTTOM, TOP), (SIGMA_0, SIGMA_0_C), strict=False):
        if bundle := zone.tendons:
            tendons = Tendons(
                level, bundle.steel, bundle.bars, shared.read_prestress(inputs, term, bundle.steel, initial=True)
            )
            y = sheet.step(level.of(ARM), h - y0 - zone.a if zone.top else y0 - zone.a, "" if found else None)
            found.append(_Tendons(tendons, bundle.area, y, h - zone.a if zone.top else zone.a))
    return found


def _left(sheet: Sheet, term: Term, each: _Tendons, lost: Value) -> Value:
    stress = sheet.step(each.level.of(term), each.tendons.sigma_sp - lost)
    if stress <= 0:
        sheet.stop("Потери поглощают всё натяжение. Увеличьте начальное напряжение.")
    return stress


def _resultant(
    sheet: Sheet, terms: tuple[Term, Term], layers: Sequence[_Tendons], stresses: Sequence[Value]
) -> tuple[Value, Value]:
    """(1.1)–(1.4)."""
    forces = [stress * each.area for each, stress in zip(layers, stresses, strict=True)]
    N = sheet.step(terms[0], total(*forces), ref=NIISK.at("п. 1.3"))
    if not forces[1:]:
        return N, sheet.step(terms[1], layers[0].y)
    return N, sheet.step(terms[1], (forces[0] * layers[0].y - forces[1] * layers[1].y) / N)


def _parameters(sheet: Sheet, inputs: Inputs, beam: Beam) -> _Parameters:
    sheet.heading("Параметры усадки и ползучести")
    sheet.say(restored("для конечных деформаций и для потерь"))
    given, days = Creep(sheet, inputs, beam), inputs.optional("days")
    shrinkage = given.exposure.shrinkage()
    phi = given.under_prestress(creep.PHI.called("phi_final", "φ_к") if days else creep.PHI.called("phi"))
    if days:
        share = creep.time_share(sheet, days, inputs.choice("growth"))
        shrinkage = sheet.step(creep.SHRINKAGE, share * shrinkage, "К этому времени")
        phi = sheet.step(creep.PHI.called("phi"), share * phi, "")
    found = _Parameters(shrinkage, phi, given.gamma(creep.GAMMA, phi), None)
    if not inputs.peek("M_long") or (days and days <= inputs.value("loading_age")):
        return found
    term = creep.PHI.called("phi_load", "φ_дл")
    phi = given.under_load(term.called("phi_load_final", "φ_дл.к") if days else term)
    if days:
        with sheet.scope(suffix="_load"):
            loaded = sheet.step(LOADED_DAYS, days - inputs.value("loading_age"))
            share = creep.time_share(sheet, loaded, inputs.choice("growth"))
        phi = sheet.step(term, share * phi, "")
    gamma = given.gamma(creep.GAMMA.called("gamma_load", "γ_дл"), phi)
    return replace(found, load=(inputs.value("M_long"), phi, gamma))


def _concrete_section(sheet: Sheet, beam: Beam) -> tuple[Value, Value]:
    """Its centroid and moment of inertia: those of the reduced section, less the steel."""
    reduced, h = beam.reduced, beam.shape.h
    steel = total(*(layer.area * layer.level(h) for layer in beam.layers))
    centroid = sheet.step(CENTROID, (reduced.S - beam.n * steel) / reduced.concrete)
    steel = total(*(layer.area * (layer.level(h) - reduced.y0) ** 2 for layer in beam.layers))
    return centroid, sheet.step(J_OWN, reduced.I - beam.n * steel - reduced.concrete * (centroid - reduced.y0) ** 2)


def _nonlinearity(sheet: Sheet, beam: Beam, stress: Value) -> Expr | None:
    """β·σ, or None while creep is linear."""
    (level, holds), ref = beam.transfer.check_compression(stress), NIISK.at("прил. 2, табл. 2")
    if not holds:
        sheet.stop("При таком обжатии потери от ползучести по этим рекомендациям найти нельзя.")
    column = next(column for mark, column in tables.BETA.items() if mark >= mark_of(beam.concrete.grade))
    beta = sheet.record(BETA, read(column, level.value))
    sheet.say(
        f"Ползучесть нелинейна: {sheet.show(beta)} см²/кгс." if beta.value else "Ползучесть линейна: $β$ = 0.", ref
    )
    return beta * in_unit(stress, "кгс/см²") if beta.value else None


def _concrete_losses(
    sheet: Sheet, beam: Beam, each: _Tendons, own: tuple[Value, Value], force: tuple[Value, Value], given: _Parameters
) -> list[Value]:
    """(1.5)–(1.14)."""
    of, bottom, reduced, n = each.level.of, each.level is BOTTOM, beam.reduced, beam.n
    F, (centroid, J), (N, e) = reduced.concrete, own, force
    rho = sheet.step(of(RHO), 1 + (centroid - each.height) ** 2 * F / J)
    steel = sheet.step(of(RESTRAINT), n * each.area * rho)

    def eased(gamma: Expr) -> Expr:
        return (F + steel) / (F + steel * gamma)

    losses = [sheet.step(of(SHRINKAGE), given.shrinkage * beam.Es * eased(given.gamma), ref=NIISK.at("п. 1.5"))]
    axial, bending = N / reduced.A, N * e * each.y / reduced.I
    stress = sheet.step(of(SIGMA_B), axial + bending if bottom else axial - bending)
    loss = n * stress * given.phi * eased(given.gamma)
    if bottom and (excess := _nonlinearity(sheet, beam, stress)):
        loss = n * stress * (1 + excess) * given.phi * eased(given.gamma + 2 * excess * (given.gamma - 1))
    losses.append(sheet.step(of(CREEP), loss, ref=NIISK.at("п. 1.6")))
    if given.load:
        M, phi, gamma = given.load
        stress = sheet.step(
            of(SIGMA_LOAD),
            -(M * each.y / reduced.I) if bottom else M * each.y / reduced.I,
            "Напряжение в бетоне на том же уровне от длительной нагрузки",
        )
        losses.append(sheet.step(of(LOAD_CREEP), n * stress * phi * eased(gamma), ref=NIISK.at("п. 1.7")))
    return losses


def _summarise(sheet: Sheet, layers: Sequence[_Tendons]) -> None:
    unit, bottom = sheet.system.spoken(STRESS), layers[0]
    rows = [
        [capitalised(row[0].term.meaning), f"${row[0].term.symbol}$", *(fixed(v.value / unit.factor, 0) for v in row)]
        for row in zip(*([*each.first, *each.second] for each in layers), strict=True)
    ]
    head = ["Вид потерь", "Обозначение", *(f"{each.title}, {unit.label}" for each in layers)]
    sheet.table("Потери предварительного напряжения", head, rows, mention="Потери приведены")
    falls = [(f"${v.term.symbol}$", v.value / unit.factor) for v in (*bottom.first, *bottom.second) if v.value]
    start, early = bottom.tendons.sigma_sp.value / unit.factor, sum(bool(v.value) for v in bottom.first)
    sheet.figure(
        "losses",
        "Напряжение в нижней напрягаемой арматуре после каждой из потерь",
        lambda notation: losses_chart({**notation, "σ_sp": "σ_0"}, start, falls, early, unit.label),
        mention="Падение напряжения показано",
        main=True,
    )


def _link_onward(
    sheet: Sheet,
    inputs: Inputs,
    spread: float,
    stresses: Sequence[Value],
    first: tuple[Value, Value],
    last: tuple[Value, Value],
) -> None:
    """Each calculator gets the prestress with the factor of accuracy that is adverse for it."""

    def scaled(value: Value, sign: int) -> Value:
        return Value(value.term, (1 + sign * spread) * value.value)

    curing: dict[str, Value | str] = {"curing": inputs.peek("curing")}
    young = curing | {"Rbp": sheet.values["Rbp"]}
    released = dict(zip(("sigma_sp1", "sigma_sp1_c"), stresses, strict=False))
    adverse = sheet.typed(Value(p.GAMMA_SP_C, 1 + spread))
    onward.link(sheet, inputs, "transfer-check", {**young, **released, "gamma_sp_c": adverse}, "tensioning")
    at_failure = dict(zip(("sigma_sp", "sigma_sp_c"), map(scaled, stresses, (-1, 1)), strict=False))
    onward.link(sheet, inputs, "prestressed-check", {**curing, **at_failure})
    service = young | {"e0p": last[1], "e0p1": first[1]}
    if min(first[1].value, last[1].value) >= 0 and last[0] <= first[0]:
        onward.link(sheet, inputs, "cracks", {**service, "P": scaled(last[0], -1), "P1": scaled(first[0], 1)}, "M_long")
        passed = ("M_long", "mix", "air_humidity", "loading_age", "phi_creep", "gamma_creep")
        onward.link(sheet, inputs, "deflection", {**service, "P": last[0], "P1": first[0]}, *passed)


def run(sheet: Sheet, inputs: Inputs) -> None:
    on_stops, electrothermal = inputs.choice("tensioning") == "stops", inputs.choice("method") == "electrothermal"
    if electrothermal and not on_stops:
        raise inputs.refusal("method", "На бетон арматуру натягивают только механическим способом.")
    if inputs.peek("length") < (inputs.peek("chi") or 0):
        raise inputs.refusal("chi", "Сечение должно лежать в пределах длины арматуры.")
    beam = Beam(sheet, inputs)
    layers, own = _read_tendons(sheet, inputs, beam), _concrete_section(sheet, beam)
    how = Tensioning(inputs, beam.concrete, beam.transfer.R0, on_stops, electrothermal)
    beam.transfer.check_strength()

    sheet.heading("Первые потери")
    sheet.say(
        "Потери в арматуре и оснастке рекомендации оставляют нормам; находим их по СНиП 2.03.01-84*, сменившему "
        "СНиП II-21-75. Быстронатекающая ползучесть входит во вторые потери. Натяжение принимаем проектным.",
        NIISK.at("пп. 1.2, 1.4"),
    )
    spreads, lost_first, stresses = [], [], []
    for each in layers:
        if layers[1:]:
            sheet.heading(each.title, 2)
        spreads.append(STEEL_LOSSES.check_level(sheet, how, each.tendons).value)
        each.first += STEEL_LOSSES.before_transfer(sheet, how, each.tendons).values()
        lost_first.append(sheet.step(each.level.of(FIRST), total(*each.first)))
        stresses.append(_left(sheet, SIGMA_01, each, lost_first[-1]))
    first = _resultant(sheet, (P1, E0P1), layers, stresses)

    given = _parameters(sheet, inputs, beam)
    sheet.heading("Вторые потери")
    lost, left = [], []
    for each, early in zip(layers, lost_first, strict=True):
        if layers[1:]:
            sheet.heading(each.title, 2)
        each.second += STEEL_LOSSES.of_steel_in_service(sheet, how, each.tendons).values()
        each.second += _concrete_losses(sheet, beam, each, own, first, given)
        late = sheet.step(each.level.of(SECOND), total(*each.second))
        lost.append(sheet.step(each.level.of(replace(TOTAL, why="")), early + late))
        left.append(_left(sheet, SIGMA_02, each, lost[-1]))
    sheet.heading("Усилие обжатия после всех потерь")
    last = _resultant(sheet, (p.P, p.E0P), layers, left)
    _summarise(sheet, layers)
    draw_member(sheet, beam.member, beam.reduced.y0, last[1], main=False)
    sheet.answer(lost[0], left[0], last[0])
    sheet.conclude(f"Полные потери в нижней арматуре {sheet.show(lost[0])}, в том числе {sheet.show(lost_first[0])}.")
    sheet.conclude(f"После них {sheet.show(left[0])}, {sheet.show(last[0])} и {sheet.show(last[1])}.")
    if max(spreads) < 0.5:
        _link_onward(sheet, inputs, max(spreads), stresses, first, last)


NIISK_LOSSES = replace(
    PRESTRESS_LOSSES,
    summary="Первые потери, потери от усадки и ползучести по теории старения, усилие обжатия в любой момент времени.",
    needs=[NiiskMethod],
    form=form,
    run=run,
    example={**BEAM, "sigma_sp": "6000 кгс/см²", "sigma_sp_c": "6000 кгс/см²", "length": "21 м", "M_long": "60 тс·м"},
    example_norm="niisk79",
    examples={},
    remedies=[reduce("sigma_sp", 250 * KGF_CM2), enlarge("h", 50), better_concrete],
    asked=["A_red", "I_red", "sigma_los1", "P1", "phi", "loss_shrinkage", "loss_creep", "sigma_los", "P"],
)
