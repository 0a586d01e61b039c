"""`bending-design`: the steel for a given section and moment."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from calc.mechanics import terms as t
from calc.mechanics.stress_block import Layer, required_steel
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.sheet import Sheet, Value

from .. import common
from ..figures.stress_block import section_with_forces
from ..framework import BarsField, Calculator, Element, Group, Inputs, SteelArea, better_concrete, enlarge
from .adoption import Adoption, reinforcement
from .member import Member, flange_group, moment_field, read_member, section_group, state_ties
from .slab import distribution_steel

FIGURE_CAPTION = "Поперечное сечение и схема усилий (размеры в миллиметрах)"


def own_bars_group() -> Group:
    hint = "Например, 2Ø25 + 2Ø22; для плиты — Ø8 шаг 150."
    return Group(
        "Свои стержни",
        [
            BarsField("bars", "Растянутые стержни", hint=hint, spaced=True),
            BarsField("bars_c", "Сжатые стержни", spaced=True),
        ],
        folded=True,
        hint="Пока поля пусты, стержни подбираются сами.",
    )


def form(norm: Norm) -> Sequence[Group]:
    top = SteelArea(t.AS_C, "Заданная сжатая арматура", required=False, spaced=True)
    return [
        Group("Усилие", [moment_field()]),
        section_group(),
        common.materials_group(norm),
        flange_group(),
        Group(
            "Сжатая арматура",
            [top, common.a_c_field()],
            folded=True,
            hint="Если она не задана, но нужна, её найдёт расчёт.",
        ),
        own_bars_group(),
        common.overrides_group("Rb", "Rs", "Rsc", "Es"),
    ]


def reinforce(sheet: Sheet, inputs: Inputs, member: Member, M: Value, a: Value) -> None:
    """The steel that the moment needs, and bars for it."""
    shape, steel = member.section.shape, member.steel
    As_c, top_bars = inputs.area("As_c", strip=shape.b.value), inputs.bars("As_c")
    top_steel = steel.of_bars(top_bars) if top_bars else steel

    @cache
    def top() -> tuple[Value, Value]:
        return top_steel.Rsc, common.read_a_c(inputs, shape.h, a)

    given = Layer(top()[0], As_c, top()[1]) if As_c else None
    sheet.heading("Подбор арматуры")
    required = required_steel(sheet, M, member.section, member.strengths, top, As_c)
    adoption = Adoption(sheet, member, M, required, given, top_bars)
    needed = [required.As, *[required.As_c] * adoption.designs_top]
    sheet.answer(*(f"требуется {sheet.show(area)}" for area in needed))
    sheet.conclude(f"По расчёту требуется {' и '.join(map(sheet.show, needed))}.")

    present(adoption, inputs, a)


def present(adoption: Adoption, inputs: Inputs, a: Value) -> None:
    """Real bars, their recheck, the sketch and the conclusion."""
    sheet, member, M, required = adoption.sheet, adoption.member, adoption.M, adoption.required
    shape = member.section.shape
    adopted = adoption.run(inputs.bars("bars"), inputs.bars("bars_c"))
    if adopted is None:
        bottom = reinforcement(member, None, a.value)
        has_top = adoption.given_top or adoption.designs_top
        upper = reinforcement(member, None, sheet.values["a_c"].value, top=True) if has_top else None
        sheet.figure(
            "section", FIGURE_CAPTION, lambda n: section_with_forces(n, shape, required.x, bottom, upper), main=True
        )
        return
    if member.slab and adopted.bottom.bars:
        distribution_steel(sheet, adopted.bottom.bars)
    result = adopted.capacity
    if adopted.top and result.counts_compression_steel:
        state_ties(sheet, member, adopted.top.bars)
    sheet.figure(
        "section",
        FIGURE_CAPTION,
        lambda n: section_with_forces(n, shape, result.x, adopted.bottom, adopted.top, result.counts_compression_steel),
        main=True,
    )
    above = f", в сжатой — {adopted.top.label}" if adopted.top and adopted.top.bars else ""
    sheet.answers.insert(0, adopted.bottom.label + (f"; сжатая {adopted.top.label}" if above and adopted.top else ""))
    if member.slab:
        sheet.answer(f"на полосу шириной {sheet.amount(shape.b)}")
    sheet.conclude(f"В растянутой зоне принято {adopted.bottom.label}{above}.")
    verdict = "прочность обеспечена" if result.M_ult * (1 + 1e-9) >= M else "прочность не обеспечена"
    sheet.conclude(f"Несущая способность сечения {sheet.show(result.M_ult)} при {sheet.show(M)}: {verdict}.")


def run(sheet: Sheet, inputs: Inputs) -> None:
    M = inputs.value("M")
    reinforce(sheet, inputs, read_member(sheet, inputs), M, inputs.value("a"))


BENDING_DESIGN = Calculator(
    name="bending-design",
    title="Подбор арматуры изгибаемого элемента",
    summary="Площадь арматуры и стержни для прямоугольного, таврового или двутаврового сечения и для плиты.",
    task="определить площадь продольной арматуры, подобрать стержни и проверить прочность нормального сечения",
    element=Element.BENDING,
    order=1,
    icon="beam",
    needs=[BendingRules],
    form=form,
    run=run,
    example={"M": "190 кН·м", "b": "300 мм", "h": "500 мм", "a": "60 мм", "concrete": "В15", "steel": "А-II"},
    examples={"sp63": {"concrete": "В20"}},
    remedies=[enlarge("h", 50), enlarge("b", 50), better_concrete],
    asked=["h0", "xi_R", "M_f", "alpha_m", "xi", "As_c_req", "As_req", "bars"],
)
