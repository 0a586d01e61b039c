"""`tension-check`: the strength of a member in central or eccentric tension."""

from __future__ import annotations

from collections.abc import Sequence

from calc.mechanics import terms as t
from calc.mechanics.column_bars import WIDEST_PITCH, Ring
from calc.mechanics.eccentric import AS_TOT
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.norms.topics.tension import TensionRules
from calc.sheet import Sheet, Value

from .. import common
from ..columns.check import thinnest_bars
from ..columns.detailing import warn_of_diameters
from ..columns.faces import given_face, more_steel_at
from ..columns.figures import draw_ring
from ..columns.member import refuse_bare_bars
from ..framework import Calculator, Element, Group, Inputs, SteelArea, enlarge, more_steel
from . import member
from .member import AS_OTHER, Case, Tie, Verdict, read_tie


def form(norm: Norm) -> Sequence[Group]:
    fields = [
        SteelArea(t.AS, "У более растянутой грани", required=False),
        SteelArea(AS_OTHER, "У другой грани", required=False),
        SteelArea(AS_TOT, "Или вся арматура", required=False, hint="Только при центральном растяжении."),
    ]
    return [
        member.forces_group(),
        member.section_group(),
        Group("Арматура", fields),
        common.materials_group(norm),
        member.overrides_group(),
    ]


def _refuse_excess(inputs: Inputs, name: str, area: float) -> None:
    if area >= inputs.peek("b") * inputs.peek("h"):
        raise inputs.refusal(name, "Площадь арматуры должна быть меньше площади сечения.")


def _check_all_steel(sheet: Sheet, inputs: Inputs, As_tot: Value) -> tuple[Tie, Verdict]:
    if inputs.peek("As") or inputs.peek("As_c"):
        raise inputs.refusal("As_tot", "Задайте либо всю арматуру, либо арматуру каждой грани, но не то и другое.")
    _refuse_excess(inputs, "As_tot", As_tot.value)
    bars = inputs.bars("As_tot")
    tie = read_tie(sheet, inputs, bars)
    if tie.case is not Case.CENTRAL:
        raise inputs.refusal("As_tot", "При моменте или разных $a$ и $a'$ задайте арматуру каждой грани отдельно.")
    refuse_bare_bars(inputs, bars, tie.section.a)
    sheet.heading("Несущая способность")
    verdict, shape = member.check_central(sheet, tie, As_tot), tie.section.shape
    member.check_most_steel(sheet, tie, [As_tot], in_design=False)
    a = min(tie.section.a.value, 0.45 * shape.b.value)
    ring = Ring.of(bars, shape.b.value, shape.h.value, a) if bars else None
    label = bars.named(tie.steel.grade.name) if bars else "$A_s,tot$"
    warn_of_diameters(sheet, tie.steel.grade, [bars] if bars else [])
    caption = "Поперечное сечение и схема элемента (размеры в миллиметрах)"
    sheet.figure("section", caption, lambda n: draw_ring(n, shape, a, ring, label, tension=True), main=True)
    return tie, verdict


def _check_faces(sheet: Sheet, inputs: Inputs) -> tuple[Tie, Verdict]:
    As = inputs.area("As")
    if As is None:
        raise inputs.refusal("As", "Задайте арматуру у растянутой грани или, при центральном растяжении, всю арматуру.")
    As_c = inputs.area("As_c") or sheet.record(AS_OTHER, 0.0)
    _refuse_excess(inputs, "As", As.value + As_c.value)
    tie = read_tie(sheet, inputs, thinnest_bars(inputs), balanced=As.value == As_c.value)
    section = tie.section
    face = given_face(inputs, inputs.bars("As"), section.b, section.a, tie.spacing)
    face_c = given_face(inputs, inputs.bars("As_c"), section.b, section.a_c, tie.spacing)
    warn_of_diameters(sheet, tie.steel.grade, [each.bars for each in (face, face_c) if each])
    if any(each and not each.bars.pitch and each.pitch(section.b.value) > WIDEST_PITCH for each in (face, face_c)):
        sheet.warn(f"Стержни у грани ставят не реже чем через {WIDEST_PITCH} мм. Добавьте промежуточные.")
    if tie.case is Case.SMALL and not As_c.value:
        sheet.warn("Всё сечение растянуто, поэтому арматура нужна у обеих граней. Задайте $A'_s$.")
    sheet.heading("Несущая способность")
    if tie.case is Case.CENTRAL:
        verdict = member.check_central(sheet, tie, sheet.step(AS_TOT, As + As_c))
    else:
        verdict = member.check_eccentric(sheet, tie, As, As_c)
    member.check_most_steel(sheet, tie, [As, As_c], in_design=False)
    member.add_sketch(sheet, tie, (face, face_c), bool(As_c.value), verdict)
    return tie, verdict


def run(sheet: Sheet, inputs: Inputs) -> None:
    As_tot = inputs.area("As_tot")
    tie, verdict = _check_all_steel(sheet, inputs, As_tot) if As_tot else _check_faces(sheet, inputs)
    sheet.answer(verdict.demand, verdict.capacity)
    member.conclude(sheet, tie, verdict)


TENSION_CHECK = Calculator(
    name="tension-check",
    title="Проверка прочности растянутого элемента",
    summary="Центральное растяжение и внецентренное, с малым или большим эксцентриситетом.",
    task="проверить прочность растянутого элемента прямоугольного сечения",
    element=Element.TENSION,
    order=2,
    icon="tie-eccentric",
    needs=[TensionRules, BendingRules],
    form=form,
    run=run,
    example={
        "N": "200 кН",
        "M": "110 кН·м",
        "b": "300 мм",
        "h": "400 мм",
        "a": "40 мм",
        "As": "3Ø25",
        "As_c": "2Ø12",
        "concrete": "В25",
        "steel": "А-III",
    },
    remedies=[more_steel_at(t.AS, "у растянутой грани"), more_steel_at(t.AS_C), more_steel("As_tot"), enlarge("h", 50)],
    asked=["h0", "e0", "e", "e_c", "x", "Ne", "M_ult", "M_ult_c", "N_ult"],
)
