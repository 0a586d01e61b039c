"""`transfer-check` by the NIISK recommendations: clauses 2.12–2.23, 3.6 and 4.8."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from calc.mechanics import prestress_terms as p
from calc.norms.niisk79 import widths
from calc.norms.niisk79.diagrams import plasticity
from calc.norms.niisk79.failure import FailingSection, MainSteel, OtherSteel
from calc.norms.niisk79.strength import ultimate_moment
from calc.norms.niisk79.tables import NIISK, restored
from calc.norms.norm import Norm
from calc.norms.snip75.tables import KGF_CM2
from calc.norms.topics.niisk import NiiskMethod
from calc.sheet import Expr, Sheet, Term, Value, total
from calc.sheet.units import FORCE

from .. import common
from ..framework import Group, Inputs, Quantity, enlarge, more_steel, reduce
from ..prestress import member as shared
from ..prestress.losses_form import initial_stress_field, tensioning_field
from ..prestress.profile import section_groups
from ..prestress.transfer import M_LIFT, NE, P1_NOMINAL, TRANSFER_CHECK
from . import cracks, formation
from .beam import E0P1, GAMMA_T_TOP, P1, SIGMA_B, Beam, psi_field, transfer_strength_field
from .examples import BEAM
from .figures import add_failure_figure
from .member import tendon_field
from .strength import (
    SIGMA_01,
    SIGMA_01_C,
    STRESS_TERMS,
    accuracy_field,
    mild_steel_field,
    modular_ratios,
    read_prestress,
    with_accuracy,
)

N_TENDONS = Term("N_p", "N_н", FORCE, "усилие нижней напрягаемой арматуры, рассматриваемое как внешняя сила")
PERIMETER_TOP = widths.PERIMETER.called("perimeter_top", "p'_а", "суммарный периметр верхних стержней")
OUTER_ROW_TOP = widths.OUTER_ROW.called("outer_row_top", "y'", "расстояние от их центра тяжести до крайнего ряда")
WIDTH_TOP = p.A_CRC_SHORT.called("a_crc_top", "a'_т", "ширина раскрытия верхних трещин")
_BOTTOM_STRESS = STRESS_TERMS["As"].called("sigma_s_plain", "σ_а")


def form(norm: Norm) -> Sequence[Group]:
    stress = initial_stress_field(SIGMA_01.called("sigma_sp1"), "Напряжение после первых потерь")
    top_stress = initial_stress_field(SIGMA_01_C.called("sigma_sp1_c"), "Её напряжение после первых потерь", False)
    force = [
        tendon_field(),
        shared.tendons_field(),
        stress,
        accuracy_field(),
        tensioning_field(),
        formation.lift_field(),
    ]
    top_cracks = [
        Quantity(PERIMETER_TOP, required=False, usual=(15, 5000), hint="Нужен, если арматура задана площадью."),
        Quantity(OUTER_ROW_TOP, required=False, zero=True, usual=(5, 150)),
        Quantity(GAMMA_T_TOP, "Коэффициент пластичности", required=False, limits=(0.5, 3)),
        psi_field(),
        *cracks.limit_fields()[:2],
    ]
    return [
        Group("Обжатие", force),
        *section_groups(),
        Group("Бетон", [common.concrete_field(norm), shared.curing_field("heat"), transfer_strength_field()]),
        Group("Ненапрягаемая арматура", [mild_steel_field(norm), shared.plain_bars_field()], folded=True),
        shared.top_steel_group(top_stress),
        Group("Верхние трещины", top_cracks, folded=True),
        common.overrides_group("Eb", "Rs", "Rsp", "Es"),
    ]


def _prestresses(sheet: Sheet, inputs: Inputs, beam: Beam) -> tuple[Value, Value | None]:
    """σ01 and σ′01 with the factor of accuracy."""
    found = []
    for zone, name in zip(beam.member.zones, ("sigma_sp1", "sigma_sp1_c"), strict=False):
        if zone.tendons and (stress := read_prestress(inputs, name, zone.tendons.steel)):
            found.append(with_accuracy(inputs, stress, zone.tendons.steel))
    return found[0], found[1] if found[1:] else None


def _check_strength(
    sheet: Sheet, inputs: Inputs, beam: Beam, stresses: tuple[Value, Value | None], M: Value | None
) -> None:
    """The section is turned over. Bonded tendons are an outer force, and also steel that shortens with the concrete."""
    member, transfer, (sigma, sigma_top) = beam.member, beam.transfer, stresses
    bottom, top, shape = member.bottom, member.top, member.upside_down
    assert bottom.tendons is not None
    sheet.heading("Прочность при обжатии")
    sheet.say(restored("для стадии обжатия") + " Они сверены с прямым решением уравнений равновесия.")
    Rb, E = transfer.strength("Rb"), transfer.design_modulus(beam.concrete.heat_cured)
    transfer.state(Rb, E)
    N = sheet.step(N_TENDONS, sigma * bottom.tendons.area, ref=NIISK.at("формула (2.74)"))
    on_stops = inputs.choice("tensioning") == "stops"
    if not on_stops:
        sheet.say("При натяжении на бетон его укорочение не уменьшает усилия в арматуре.", NIISK.at("п. 2.20"))
    h0, upper = beam.top_depth, top.bundles if top else []
    lower = bottom.bundles if on_stops else bottom.bundles[1:]
    ratios = modular_ratios(sheet, [*upper, *lower], E)
    main, others = None, []
    for bundle, n in zip([*upper, *lower], ratios, strict=True):
        steel, name = bundle.steel, bundle.area.term.name
        if upper and bundle is upper[0]:
            main = MainSteel(bundle.area, steel.Rs, steel.Es, n, sigma_top, steel.grade.high_strength)
        else:
            strength, depth = None if name == "Asp" else steel.Rs, h0 if name == "As_c" else bottom.a
            term = (
                _BOTTOM_STRESS
                if name == "As"
                else STRESS_TERMS[name].called(f"sigma_{name}", "σ'_а1" * (name == "As_c"))
            )
            others.append(OtherSteel(bundle.area, depth, n, strength, None, term))
    section = FailingSection(shape, beam.bottom_overhangs, h0, Rb, E, plasticity(sheet, Rb), main, others, N)
    outcome = ultimate_moment(sheet, section)
    Ne = sheet.step(NE, N * (h0 - bottom.a) + M, None if top else "Момент усилия обжатия относительно верхней грани")
    advice = "Повысьте передаточную прочность, уменьшите натяжение или добавьте верхнюю арматуру."
    holds = sheet.check("strength", "прочность при обжатии", Ne, outcome.moment, advice=advice)
    sheet.answer(Ne, outcome.moment)
    sheet.conclude(
        f"Прочность при обжатии {'' if holds else 'не '}обеспечена: {sheet.show(Ne)}, {sheet.show(outcome.moment)}."
    )
    add_failure_figure(sheet, member, outcome, from_bottom=True)


def _resultant(sheet: Sheet, beam: Beam, stresses: tuple[Value, Value | None]) -> tuple[Value, Value]:
    bottom, top, y0 = beam.member.bottom, beam.member.top, beam.reduced.y0
    assert bottom.tendons is not None
    lower = stresses[0] * bottom.tendons.area
    upper = stresses[1] * top.tendons.area if stresses[1] and top and top.tendons else None
    N = sheet.step(P1, total(lower, upper), ref=NIISK.at("п. 1.3"))
    arm: Expr = (lower * (y0 - bottom.a) - upper * (beam.shape.h - y0 - top.a)) / N if upper and top else y0 - bottom.a
    return N, sheet.step(E0P1, arm)


def _check_limits(sheet: Sheet, inputs: Inputs, beam: Beam, N: Value, e0: Value) -> None:
    """As in the losses: at the bottom steel, and with the design prestress."""
    sheet.heading("Обжатие бетона")
    reduced = beam.reduced
    beam.transfer.check_strength()
    if inputs.peek("gamma_sp_c") != 1:
        N = sheet.step(P1_NOMINAL.called("P1_nominal", "N_01,n"), N / inputs.value("gamma_sp_c"))
    stress = N / reduced.A + N * e0 * (reduced.y0 - beam.member.bottom.a) / reduced.I
    beam.transfer.check_compression(sheet.step(SIGMA_B, stress))


def _check_top_width(sheet: Sheet, inputs: Inputs, beam: Beam, crack: formation.TopCrack) -> None:
    zone, face = beam.member.top, crack.face
    assert zone is not None and face.As is not None and face.N is not None and face.e0 is not None
    sheet.heading("Ширина раскрытия верхних трещин")
    outer_row = inputs.value(OUTER_ROW_TOP.name) if inputs.peek(OUTER_ROW_TOP.name) else None
    if outer_row and outer_row >= zone.a:
        raise inputs.refusal(OUTER_ROW_TOP.name, "Крайний ряд оказывается вне сечения: он должен быть ближе $a'$.")
    perimeter = cracks.bar_perimeter(sheet, inputs, zone, face.As, PERIMETER_TOP)
    bond = cracks.read_bond(sheet, beam, zone, perimeter, outer_row, beam.squeeze(face.N, face.e0))
    opening = widths.opening(sheet, face, bond, crack.kern_moment, crack.x)
    width = sheet.step(replace(WIDTH_TOP, why=""), opening.width(widths.SHORT), ref=NIISK.at("формула (4.9)"))
    advice = "Добавьте верхнюю арматуру или уменьшите натяжение."
    sheet.check(
        "top_width",
        "ширина верхних трещин",
        width,
        cracks.allowed_widths(inputs, zone, short_only=True)[0],
        advice=advice,
    )
    sheet.answer(width)
    sheet.conclude(f"У верхней грани образуются трещины шириной {sheet.show(width)}.")


def run(sheet: Sheet, inputs: Inputs) -> None:
    beam, M = Beam(sheet, inputs), inputs.value(M_LIFT.name) if inputs.peek(M_LIFT.name) else None
    stresses = _prestresses(sheet, inputs, beam)
    force = _resultant(sheet, beam, stresses)
    _check_limits(sheet, inputs, beam, *force)
    _check_strength(sheet, inputs, beam, stresses, M)
    if crack := formation.top_cracking(sheet, beam, *force, M):
        _check_top_width(sheet, inputs, beam, crack)
    else:
        sheet.answer("верхних трещин нет")
        sheet.conclude("Раскрытых трещин у верхней грани нет.")


NIISK_TRANSFER_CHECK = replace(
    TRANSFER_CHECK,
    needs=[NiiskMethod],
    form=form,
    run=run,
    example={**BEAM, "sigma_sp1": "4000 кгс/см²", "sigma_sp1_c": "4000 кгс/см²", "Rbp": "300 кгс/см²"},
    example_norm="niisk79",
    examples={},
    remedies=[enlarge("Rbp", 20 * KGF_CM2), reduce("sigma_sp1", 250 * KGF_CM2), more_steel("As_c"), enlarge("h", 50)],
    asked=["P1", "N_p", "x", "Ne", "M_ult", "M_top", "M_crc_top"],
)
