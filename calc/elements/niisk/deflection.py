"""`deflection` by the NIISK recommendations: chapter 5."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc.mechanics import prestress_terms as p
from calc.mechanics import terms as t
from calc.norms.niisk79 import cracked, creep
from calc.norms.niisk79.tables import NIISK, restored
from calc.norms.norm import Norm
from calc.norms.snip84.deflection import RULES as LIMITS
from calc.norms.topics.niisk import NiiskMethod
from calc.sheet import Expr, Sheet, Term, Value, greatest, least, total
from calc.sheet.units import INERTIA, RATIO, SECTION_MODULUS

from ..framework import Group, Inputs, Quantity, Select
from ..service.deflection import DEFLECTION, conclude_deflection, deflection_of
from ..service.formation import moment_fields, read_moments
from ..service.spans import SCHEMES, Scheme, limit_choices
from . import formation
from .creep_inputs import Creep, creep_group
from .examples import PLAIN_BEAM
from .formation import Formation

_curvature = p.CURVATURE_TOTAL.called
SHORT = _curvature("curvature_short", "(1/ρ)_к", "кривизна от кратковременного действия нагрузки")
CREEP = _curvature("curvature_creep", "(1/ρ)_д", "дополнительная кривизна от длительного действия нагрузки")
CAMBER = _curvature("curvature_camber", "(1/ρ)_к.н", "кривизна выгиба от кратковременного действия обжатия")
CAMBER_CREEP = _curvature("curvature_camber_creep", "(1/ρ)_д.н", "дополнительная кривизна выгиба от ползучести")
TOTAL = _curvature("curvature", "(1/ρ)", "полная кривизна от нагрузки")
J_STEEL = Term("I_steel", "J_а", INERTIA, "приведённый момент инерции арматуры относительно центра тяжести сечения")
J_CONCRETE = Term("I_concrete", "J_б", INERTIA, "момент инерции бетона относительно той же оси")
S_STEEL = Term("S_steel", "S_а", SECTION_MODULUS, "приведённый статический момент арматуры относительно той же оси")
PHI_P = creep.PHI.called("phi_creep_p", "φ_н")
GAMMA_P = creep.GAMMA.called("gamma_creep_p", "γ_н")
K = Value(Term("k", "k", RATIO), 0.85, exact=True)
_LONG_S = 0.8


def form(norm: Norm) -> Sequence[Group]:
    counted = {"all": "от всех нагрузок", "long": "от постоянных и длительных нагрузок"}
    span = [
        Quantity(t.SPAN_L, "Пролёт или вылет консоли", usual=(0.5, 36), limits=(0.1, 200)),
        Select("scheme", "Расчётная схема", {key: scheme.title for key, scheme in SCHEMES.items()}),
        Select("loads", "Прогиб", counted),
    ]
    limit = [
        Select("limit", "Ограничение прогиба", limit_choices(LIMITS)),
        Quantity(p.F_ULT, "Свой предельный прогиб", required=False, limits=(0.1, 1000)),
    ]
    return [
        Group("Усилия и пролёт", [*moment_fields(), *span]),
        *formation.member_groups(norm),
        creep_group(),
        Group("Предельный прогиб", limit, folded=True),
        formation.overrides_group(),
    ]


@dataclass(frozen=True)
class Loading:
    """`M` is the moment whose short action counts; `phi` and `gamma` are those of the long one."""

    found: Formation
    M: Value
    M_long: Value
    phi: Value
    gamma: Value
    prestress: tuple[Value, Value, Value, Value] | None
    """N01, e01, and their own φ and γ."""

    def bend(self, moment: Value, inertia: Value) -> Expr:
        """E times the curvature. Until the initial cracks close the section bends as a cracked one: (5.5), (5.31)."""
        initial = self.found.initial
        if initial is None or initial.closing_inertia >= inertia:
            return moment / inertia
        return moment / inertia + least(moment, initial.closing_moment) * (1 / initial.closing_inertia - 1 / inertia)

    def short(self, moment: Value, inertia: Value) -> Expr:
        E = self.found.beam.concrete.Eb
        return self.bend(moment, inertia) / (K * E) if self.found.initial else moment / (K * E * inertia)

    def elastic(self, moment: Value, inertia: Value) -> Expr:
        E = self.found.beam.concrete.Eb
        return self.bend(moment, inertia) / E if self.found.initial else moment / (E * inertia)


def _split_inertia(sheet: Sheet, found: Formation) -> tuple[Value, Value, list[tuple[Value, Expr]]]:
    """Of the concrete and of the steel, and each steel's area with its depth below the centroid."""
    beam, y0 = found.beam, found.beam.reduced.y0
    arms = [(layer.area, y0 - layer.level(beam.shape.h)) for layer in beam.layers]
    steel = sheet.step(J_STEEL, beam.n * total(*(area * arm**2 for area, arm in arms)))
    return sheet.step(J_CONCRETE, beam.reduced.I - steel), steel, arms


def _uncracked(sheet: Sheet, loading: Loading) -> tuple[Value, Expr | None]:
    """The curvature from the load, and that of the camber."""
    found, beam = loading.found, loading.found.beam
    J0, E = beam.reduced.I, beam.concrete.Eb
    sheet.say(restored("для ползучести элемента без трещин"))
    short = sheet.step(SHORT, loading.short(loading.M, J0), ref=NIISK.at("пп. 5.4, 5.6"))
    concrete, steel, arms = _split_inertia(sheet, found)
    more = loading.elastic(loading.M_long, J0) * (concrete * loading.phi / (concrete + steel * loading.gamma))
    curvature = sheet.step(TOTAL, short + sheet.step(CREEP, more, ref=NIISK.at("формула (5.2)")))
    if loading.prestress is None:
        return curvature, None
    N, e, phi, gamma = loading.prestress
    if found.initial:
        return curvature, _cracked_camber(sheet, found.initial, E, gamma)
    camber = sheet.step(CAMBER, N * e / (K * E * J0), ref=NIISK.at("формула (5.3)"))
    static = sheet.step(S_STEEL, beam.n * total(*(area * arm for area, arm in arms)))
    more = N / (E * J0) * ((concrete * e - static * J0 / beam.reduced.A) * phi / (concrete + steel * gamma))
    return curvature, camber + sheet.step(CAMBER_CREEP, more, ref=NIISK.at("формула (5.4)"))


def _cracked_camber(sheet: Sheet, initial: formation.InitialCracks, E: Value, gamma: Value) -> Expr:
    crack, J = initial.crack, initial.inertia
    camber = sheet.step(CAMBER, crack.load.moment / (K * E * J), ref=NIISK.at("формула (5.20)"))
    with sheet.scope(suffix="_top"):
        x = cracked.neutral_axis(sheet, crack.face, crack.load.e, crack.psi_s, cracked.X_LONG, gamma)
        if x is None:
            return camber
        J_long = cracked.cracked_inertia(sheet, crack.face, x, cracked.J_LONG, gamma)
    more = crack.load.moment / (E * J) * (J * gamma / J_long - 1)
    return camber + sheet.step(CAMBER_CREEP, more, ref=NIISK.at("формула (5.21)"))


def _cracked(sheet: Sheet, loading: Loading) -> Value | None:
    """None if the whole load leaves the cracks closed."""
    found, face, gamma = loading.found, loading.found.face, loading.gamma
    if face.N:
        sheet.say(restored("для обжатого сечения с трещиной"))
    if found.initial:
        sheet.say(
            "Кривизну, при которой закрываются начальные трещины, добавляем, а выгиб не вычитаем; это идёт в запас.",
            NIISK.at("пп. 5.11, 5.17"),
        )
    sheet.heading("Кратковременное действие нагрузки", 2)
    load, x = found.short_term_state(loading.M)
    if x is None:
        return None
    J = cracked.cracked_inertia(sheet, face, x)
    short = sheet.step(SHORT, loading.short(load.moment, J), ref=NIISK.at("пп. 5.9, 5.11"))
    if not loading.M_long.value:
        return sheet.step(TOTAL, short)
    sheet.heading("Длительное действие нагрузки", 2)
    with sheet.scope(suffix="_long"):
        if loading.M_long < loading.M:
            sheet.say("Сначала находим состояние сечения при кратковременном действии длительной части нагрузки.")
            load, x = found.short_term_state(loading.M_long)
            J = cracked.cracked_inertia(sheet, face, x) if x else J
    x_long = None
    if x:
        with sheet.scope(suffix="_creep"):
            psi_s = cracked.steel_unevenness(sheet, face, load, _LONG_S)
            x_long = cracked.neutral_axis(sheet, face, load.e, psi_s, cracked.X_LONG, gamma)
    if x_long is None:
        concrete, steel, _ = _split_inertia(sheet, found)
        more = loading.elastic(loading.M_long, face.reduced.I) * (concrete * loading.phi / (concrete + steel * gamma))
        lead = "Дополнительную кривизну поэтому находим как для элемента без трещин"
        return sheet.step(TOTAL, short + sheet.step(CREEP, more, lead, NIISK.at("формула (5.2)")))
    J_long = cracked.cracked_inertia(sheet, face, x_long, cracked.J_LONG, gamma)
    growth = J * gamma / J_long - 1
    more = loading.elastic(load.moment, J) * (growth if growth >= 0 else greatest(growth, 0))
    return sheet.step(TOTAL, short + sheet.step(CREEP, more, ref=NIISK.at("формула (5.8)")), ref=NIISK.at("п. 5.17"))


def _loading(sheet: Sheet, inputs: Inputs, found: Formation, M: Value, M_long: Value) -> Loading:
    sheet.heading("Параметры ползучести")
    tables = Creep(sheet, inputs, found.beam)
    phi = tables.under_load(creep.PHI)
    gamma, prestress = tables.gamma(creep.GAMMA, phi), None
    if found.face.N:
        own = tables.under_prestress(PHI_P)
        prestress = (*found.first_prestress(), own, tables.gamma(GAMMA_P, own))
    sheet.say(f"В расчёт вводим {sheet.show(phi)}, {sheet.show(gamma)} и для тяжёлого бетона {sheet.show(K)}.")
    return Loading(found, M if inputs.choice("loads") == "all" else M_long, M_long, phi, gamma, prestress)


def _deflection(sheet: Sheet, loading: Loading, scheme: Scheme, span: Value) -> Value:
    if loading.found.cracked and loading.M.value:
        sheet.heading("Кривизна на участке с трещинами")
        curvature, trial = _cracked(sheet, loading), sheet.scratch()
        if curvature:
            whole = deflection_of(trial, scheme, span, *_uncracked(trial, loading))
            if deflection_of(trial, scheme, span, curvature, None) >= whole:
                return deflection_of(sheet, scheme, span, curvature, None)
            sheet.say("Трещины не могут сделать элемент жёстче, поэтому прогиб принимаем не меньше, чем без них.")
    sheet.heading("Кривизна элемента без трещин")
    return deflection_of(sheet, scheme, span, *_uncracked(sheet, loading))


def run(sheet: Sheet, inputs: Inputs) -> None:
    (M, M_long), span, scheme = read_moments(sheet, inputs), inputs.value("span"), SCHEMES[inputs.choice("scheme")]
    found = formation.crack_formation(sheet, inputs, M)
    if not inputs.has("M_long"):
        sheet.say("Длительная часть нагрузки не задана; в запас считаем длительной всю нагрузку.")
    f = _deflection(sheet, _loading(sheet, inputs, found, M, M_long), scheme, span)
    found.fail_if_yielding(M)
    conclude_deflection(sheet, inputs, LIMITS, f, found.cracked)


NIISK_DEFLECTION = replace(
    DEFLECTION,
    needs=[NiiskMethod],
    form=form,
    run=run,
    example={**PLAIN_BEAM, "M": "60 тс·м", "span": "20 м"},
    example_norm="niisk79",
    examples={},
    asked=["I_red", "M_crc", "psi_s", "x0", "I_cracked", "curvature_short", "curvature_creep", "f"],
)
