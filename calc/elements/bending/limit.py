"""`bending-limit`: the most that a section carries with tension steel alone."""

from __future__ import annotations

from collections.abc import Sequence

from calc.mechanics import terms as t
from calc.mechanics.stress_block import X_R, alpha_of, block_at
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.sheet import Sheet, total

from .. import common
from ..figures.stress_block import section_with_forces
from ..framework import Calculator, Element, Group, Inputs
from .adoption import reinforcement
from .design import FIGURE_CAPTION
from .member import check_percentage, flange_group, read_member, section_group


def form(norm: Norm) -> Sequence[Group]:
    return [section_group(), common.materials_group(norm), flange_group(), common.overrides_group("Rb", "Rs", "Es")]


def run(sheet: Sheet, inputs: Inputs) -> None:
    member = read_member(sheet, inputs)
    section, strengths = member.section, member.strengths

    sheet.heading("Предельный момент")
    x_R = sheet.step(
        X_R, member.xi_R * section.h0, "Бетон используется полностью, когда сжатая зона достигает граничной высоты"
    )
    if section.flange:
        in_flange = "Сжатая зона лежит в полке: сечение работает как прямоугольное шириной $b'_f$."
        sheet.compare(x_R, section.flange.thickness, "", in_flange, "Граница сжатой зоны проходит в ребре.")
    block = block_at(x_R.value, strengths.Rb, section)
    alpha_R = sheet.step(t.ALPHA_R, alpha_of(member.xi_R))
    lead = "Наибольший момент, который воспринимает сечение с одиночной арматурой"
    M_ult = sheet.step(t.M_ULT, total(*block.moments_at(alpha_R)), lead, strengths.ref)
    As_req = sheet.step(t.AS_REQ, block.force(x_R) / strengths.Rs, "Необходимая для этого площадь растянутой арматуры")
    check_percentage(sheet, member, As_req, section.h0, greatest_fails=False)

    bottom = reinforcement(member, None, inputs.value("a").value)
    sheet.figure(
        "section", FIGURE_CAPTION, lambda n: section_with_forces(n, section.shape, x_R.value, bottom, None), main=True
    )
    sheet.answer(M_ult, As_req)
    sheet.conclude(f"Сечение с одиночной арматурой воспринимает момент {sheet.show(M_ult)} при {sheet.show(As_req)}.")


BENDING_LIMIT = Calculator(
    name="bending-limit",
    title="Предельный момент сечения с одиночной арматурой",
    summary="Наибольший момент и площадь арматуры при полном использовании сжатой зоны.",
    task="определить наибольший момент для сечения с одиночной арматурой и соответствующую ему площадь арматуры",
    element=Element.BENDING,
    order=4,
    icon="limit",
    needs=[BendingRules],
    form=form,
    run=run,
    example={"b": "250 мм", "h": "500 мм", "a": "50 мм", "concrete": "В20", "steel": "А-III"},
    asked=["h0", "xi_R", "alpha_R", "M_ult", "As_req"],
)
