"""`tension-design`: the steel of a member in central or eccentric tension."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from calc.mechanics import terms as t
from calc.mechanics.column_bars import Face
from calc.mechanics.eccentric import AS_TOT, AS_TOT_REQ
from calc.mechanics.eccentric_design import yielding_steel
from calc.mechanics.stress_block import Required
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.norms.topics.tension import TensionRules
from calc.sheet import Sheet, Value

from ..columns import member as column
from ..columns.faces import FaceChoice, at_real_levels, own_bars_group
from ..framework import Calculator, Element, Group, Inputs, better_concrete, enlarge
from . import member
from .member import AS_OTHER, Case, Tie, Verdict, read_tie

AS_REQ = t.AS.called("As_req", meaning="требуемая площадь арматуры у более растянутой грани")
AS_C_REQ = t.AS_C.called("As_c_req", meaning="требуемая площадь арматуры у менее растянутой грани")
_THINNEST = 10


def form(norm: Norm) -> Sequence[Group]:
    return [
        member.forces_group(),
        member.section_group(),
        column.materials_group(norm),
        own_bars_group(),
        member.overrides_group(),
    ]


def _required(sheet: Sheet, tie: Tie) -> Required:
    section, N, Rs, ref = tie.section, tie.N, tie.section.strengths.Rs, tie.rules.eccentric
    if tie.case is Case.CENTRAL:
        As_tot = sheet.step(AS_TOT_REQ, N / Rs, "Из условия прочности находим площадь всей арматуры", tie.rules.central)
        As = sheet.step(AS_REQ, 0.5 * As_tot, "Располагаем её поровну у двух граней")
        return Required(As, sheet.record(AS_C_REQ, As.value), 0.0)
    if tie.case is Case.SMALL:
        As = sheet.step(AS_REQ, tie.moment_about_top(sheet) / (Rs * section.lever), ref=ref)
        return Required(As, sheet.step(AS_C_REQ, tie.moment(sheet) / (Rs * section.lever)), 0.0)
    required = yielding_steel(sheet, section, tie.moment(sheet), lambda compression: compression + N)
    if required.As_c.value and section.a_c >= section.strengths.xi_R * section.h0:
        sheet.stop("Нужна сжатая арматура, но при таком $a'$ она вне сжатой зоны. Увеличьте $h$ или уменьшите $a'$.")
    return required


def _needs(sheet: Sheet, tie: Tie, required: Required) -> tuple[float, float]:
    """The area to find bars for at each face. A compressed face has no least steel."""
    section, mu_min = tie.section, Value(t.MU_MIN, tie.bending.mu_min)
    least = mu_min * section.b * (section.h if tie.case is Case.CENTRAL else section.h0)
    least_c = 0.0 if tie.case is Case.LARGE else least.value
    if required.As < least or required.As_c < least_c:
        lead = f"У растянутой грани нужно не менее {sheet.show(mu_min)} арматуры, то есть"
        sheet.step(t.AS_MIN, least, lead, tie.bending.least_steel)
    return max(required.As.value, least.value), max(required.As_c.value, least_c)


def _recheck(sheet: Sheet, tie: Tie, face: Face, face_c: Face | None) -> tuple[Tie, Verdict]:
    As, As_c = sheet.record(t.AS, face.bars.area()), sheet.record(AS_OTHER, face_c.bars.area() if face_c else 0.0)
    section = at_real_levels(sheet, tie.section, face, face_c)
    thinnest = min((each.bars for each in (face, face_c) if each), key=lambda bars: bars.thinnest)
    Rs = tie.steel.of_bars(thinnest, sheet).Rs
    tie = replace(tie, section=replace(section, strengths=replace(section.strengths, Rs=Rs)))
    if tie.case is Case.CENTRAL and face == face_c:
        return tie, member.check_central(sheet, tie, sheet.step(AS_TOT, As + As_c))
    if tie.case is Case.CENTRAL:
        tie = replace(tie, case=Case.SMALL)
    elif tie.case is Case.SMALL and tie.e0 and tie.e0 > 0.5 * section.h - section.a:
        sheet.fail("Сила оказалась за принятыми стержнями $A_s$, и случай расчёта изменился. Задайте большее $a$.")
    return tie, member.check_eccentric(sheet, tie, As, As_c)


def run(sheet: Sheet, inputs: Inputs) -> None:
    tie = read_tie(sheet, inputs)
    sheet.heading("Подбор арматуры")
    required, central = _required(sheet, tie), tie.case is Case.CENTRAL
    areas = [sheet.values[AS_TOT_REQ.name]] if central else [required.As, *[required.As_c] * bool(required.As_c.value)]
    needed = " и ".join(map(sheet.show, areas))
    sheet.answer(f"требуется {needed}")
    sheet.conclude(f"По расчёту требуется {needed}.")

    grade = tie.steel.grade
    choice = FaceChoice(
        sheet,
        tie.section,
        grade,
        tie.spacing,
        _THINNEST,
        lambda on, *faces: _recheck(on, tie, *faces),
        shuns_warnings=True,
    )
    faces = choice.adopt(inputs, *_needs(sheet, tie, required), symmetric=central)
    if faces is None:
        member.add_sketch(sheet, tie, (None, None), bool(required.As_c.value))
        return
    sheet.heading("Проверка принятого армирования")
    with sheet.scope(suffix="_adopted"):
        real, verdict = _recheck(sheet, tie, *faces)
        areas = [Value(term, face.bars.area()) for term, face in zip((t.AS, AS_OTHER), faces, strict=True) if face]
        member.check_most_steel(sheet, real, areas, in_design=True)
    adopted = choice.described(*faces)
    sheet.answers.insert(0, adopted)
    sheet.conclude(f"Принято {adopted}.")
    member.conclude(sheet, real, verdict)
    member.add_sketch(sheet, real, faces, faces[1] is not None, verdict)


TENSION_DESIGN = Calculator(
    name="tension-design",
    title="Подбор арматуры растянутого элемента",
    summary="Арматура затяжки, пояса фермы или стенки резервуара при центральном и внецентренном растяжении.",
    task="определить площадь продольной арматуры растянутого элемента, подобрать стержни и проверить прочность",
    element=Element.TENSION,
    order=1,
    icon="tie",
    needs=[TensionRules, BendingRules],
    form=form,
    run=run,
    example={
        "N": "600 кН",
        "M": "36 кН·м",
        "b": "250 мм",
        "h": "400 мм",
        "a": "40 мм",
        "concrete": "В25",
        "steel": "А-III",
    },
    remedies=[enlarge("b", 50), enlarge("h", 50), better_concrete],
    asked=["h0", "e0", "e", "e_c", "alpha_m", "xi", "As_tot_req", "As_req", "As_c_req", "bars"],
)
