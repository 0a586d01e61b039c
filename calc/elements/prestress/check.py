"""`prestressed-check`: the capacity of a prestressed section whose steel is known."""

from __future__ import annotations

from collections.abc import Sequence

from calc.mechanics import prestress_terms as p
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.norms.topics.prestress import PrestressRules
from calc.sheet import Sheet, Value

from .. import common
from ..bending.member import moment_field
from ..framework import Calculator, Element, Group, Inputs, better_concrete, enlarge, more_steel
from . import onward, strength
from .examples import RIBBED_SLAB
from .member import curing_field, read_member, tendons_field
from .profile import read_profile


def form(norm: Norm) -> Sequence[Group]:
    moment = moment_field(required=False, hint="Без момента будет найдена только несущая способность.")
    groups = strength.strength_groups(norm, moment, tendons_field())
    return [*groups, strength.overrides_group(), onward.passing_group(*onward.SERVICE_TERMS, also=[curing_field()])]


def run(sheet: Sheet, inputs: Inputs) -> None:
    M, shape = inputs.optional("M"), read_profile(sheet, inputs)
    sheet.heading("Характеристики материалов и сечения")
    concrete = common.read_concrete(inputs, "Rb")
    member = read_member(inputs, shape)
    tendons = member.bottom.tendons
    assert tendons is not None
    if problem := strength.misfit(member):
        sheet.warn(problem)
    known = strength.read_strength(sheet, inputs, member, concrete, tendons.steel)
    xi_R = known.xi_R(sheet, member, tendons.steel)

    sheet.heading("Несущая способность")
    result = strength.check_section(sheet, known, member, xi_R, M)
    sheet.answer(result.M_ult)
    sheet.conclude(f"Несущая способность предварительно напряжённого сечения составляет {sheet.show(result.M_ult)}.")
    if M is not None:
        holds = result.M_ult * (1 + 1e-9) >= M
        sheet.conclude(f"При {sheet.show(M)} прочность нормального сечения {'' if holds else 'не '}обеспечена.")
    strength.draw_section(sheet, member, result.x, result.counts_compression_steel)

    # Without the result of the losses, P is known only where it has one source.
    alone = len(member.zones) == 1 and not member.bottom.plain and not inputs.has("P")
    force = {"P": Value(p.P, inputs.peek("sigma_sp") * tendons.area.value)} if alone else {}
    if force or inputs.has("P"):
        onward.link(sheet, inputs, "cracks", force, *onward.SERVICE_NAMES, "gamma_sp")
        onward.link_to_shear(
            sheet, inputs, shape, force.get("P") or Value(p.P, inputs.peek("P")), inputs.peek("gamma_sp") or 1
        )
    if not inputs.has("P"):
        onward.link(sheet, inputs, "prestress-losses", {}, "M")


PRESTRESSED_CHECK = Calculator(
    name="prestressed-check",
    title="Проверка прочности преднапряжённого элемента",
    summary="Несущая способность балки или плиты с напрягаемой и обычной арматурой в обеих зонах.",
    task="определить несущую способность нормального сечения предварительно напряжённого элемента",
    element=Element.PRESTRESS,
    order=3,
    icon="prestressed-tee",
    needs=[PrestressRules, BendingRules],
    form=form,
    run=run,
    example={**RIBBED_SLAB, "M": "85 кН·м", "Asp": "2Ø18", "sigma_sp": "450 МПа"},
    remedies=[more_steel("Asp", "tendon"), enlarge("h", 50), better_concrete],
    asked=["b", "h0", "sigma_sR", "xi_R", "sigma_sc", "gamma_s6", "x", "xi", "M_ult"],
)
