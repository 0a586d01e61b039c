"""`punching` by the pyramid: a central force, with or without stirrups."""

from __future__ import annotations

from collections.abc import Sequence

from calc.norms.materials import RSW
from calc.norms.norm import Norm
from calc.norms.topics.punching import PyramidRules
from calc.sheet import Sheet, Term, Value, greatest, least
from calc.sheet.units import AREA, FORCE, LENGTH, RATIO

from .. import common
from ..framework import Calculator, Element, Group, Inputs, SteelArea, more_steel
from . import slab
from .figures import Joint, punching_views
from .slab import F_B, F_SW, F_ULT, U_M

C = Term("c", "c", LENGTH, "горизонтальная проекция боковой грани пирамиды")
STEEPNESS = Term("k_c", "k", RATIO, "повышение прочности при крутых гранях")
ASW = Term("Asw_tot", "A_sw", AREA, "площадь хомутов, пересекающих грани пирамиды")
ASW_REQ = ASW.called("Asw_req", "A_sw^треб", "требуемая площадь хомутов, пересекающих грани пирамиды")
F_SW_MIN = Term("F_sw_min", "F_sw,min", FORCE, "наименьшее усилие в хомутах, при котором их учитывают")
F_MAX = Term("F_max", "F_max", FORCE, "наибольшая несущая способность плиты с хомутами")


def form(norm: Norm) -> Sequence[Group]:
    steep = "Только если опоры (например, сваи) стоят ближе $h_0$ от колонны. Пусто — грани под 45°."
    stirrups = SteelArea(
        ASW,
        "Хомуты в пределах пирамиды",
        required=False,
        hint="Все стержни, пересекающие её грани (48Ø8), или их площадь.",
    )
    return [
        slab.load_group(),
        *slab.slab_groups(
            norm, common.size_field(C, "Проекция грани пирамиды", usual=(20, 2500), required=False, hint=steep)
        ),
        Group("Поперечная арматура", [stirrups, slab.stirrup_steel_field(norm)], folded=True),
        common.overrides_group("Rbt", "Rsw"),
    ]


def _stirrup_strength(sheet: Sheet, inputs: Inputs, rules: PyramidRules) -> Value:
    if inputs.has("Rsw"):
        return inputs.value("Rsw")
    inputs.get("stirrup_steel")
    lead = "При продавливании сопротивление хомутов любого класса принимаем как для арматуры А-I"
    return sheet.adopt(RSW, rules.greatest_Rsw, lead, rules.strength)


def _with_stirrups(sheet: Sheet, F_b: Value, Rsw: Value, Asw: Value) -> Value:
    F_sw = sheet.step(F_SW, Rsw * Asw)
    F_sw_min = sheet.step(F_SW_MIN, 0.5 * F_b)
    if sheet.compare(F_sw, F_sw_min, "", "Хомуты учитываем.", "Хомуты в расчёте не учитываем.", at_least=True):
        lead = "Несущая способность с хомутами, но не более удвоенной несущей способности бетона"
        return sheet.step(F_ULT, least(F_b + 0.8 * F_sw, 2 * F_b), lead)
    sheet.warn("Хомутов слишком мало, чтобы учесть их в расчёте: нужно $F_sw$ ≥ 0,5$F_b$.")
    return sheet.step(F_ULT, F_b)


def _advise_stirrups(sheet: Sheet, F: Value, F_b: Value, Rsw: Value | None, inputs: Inputs) -> None:
    F_max = sheet.step(F_MAX, 2 * F_b)
    if sheet.compare(
        F,
        F_max,
        "",
        "Прочность можно обеспечить хомутами.",
        "Хомуты не помогут: нужно увеличить $h_0$, размеры колонны или класс бетона.",
    ):
        Rsw = Rsw or _stirrup_strength(sheet, inputs, inputs.norm.rules(PyramidRules))
        Asw_req = sheet.step(ASW_REQ, greatest((F - F_b) / 0.8, 0.5 * F_b) / Rsw)
        sheet.answer(Asw_req)
        sheet.conclude(f"В пределах пирамиды нужны хомуты общей площадью не менее {sheet.show(Asw_req)}.")


def run(sheet: Sheet, inputs: Inputs) -> None:
    rules = inputs.norm.rules(PyramidRules)
    c1, c2, h0 = (inputs.value(name) for name in ("c1", "c2", "h0"))
    c, Asw = inputs.optional("c") or h0, inputs.area("Asw_tot")
    if c > h0:
        raise inputs.refusal("c", "Грани пирамиды не бывают положе 45°: при $c$ > $h_0$ оставьте поле пустым.")

    sheet.heading("Прочность бетона")
    Rbt = common.read_concrete(inputs, "Rbt").Rbt
    joint = Joint(c1.value, c2.value, h0.value, c.value, zone=c.value if Asw else None)
    sheet.figure(
        "pyramid", "Пирамида продавливания: разрез и план", lambda notation: punching_views(notation, joint), main=True
    )
    F = slab.punching_force(sheet, inputs, (c1 + 2 * c) * (c2 + 2 * c))
    lead = "Среднее арифметическое периметров верхнего и нижнего оснований пирамиды"
    u_m = sheet.step(U_M, 2 * (c1 + c2 + 2 * c), lead, rules.strength)
    resistance = Rbt * u_m * h0
    if c < h0:
        lead = "Грани круче 45° повышают несущую способность, но не более чем при $c$ = 0,4$h_0$"
        resistance *= sheet.step(STEEPNESS, least(h0 / c, 2.5), lead)
    lead = "Усилие, воспринимаемое тяжёлым бетоном ($α$ = 1)"
    F_b = F_ult = sheet.step(F_B if Asw else F_ULT, resistance, lead, rules.strength)

    Rsw = None
    if Asw:
        sheet.compare(F, F_b, "", "Хомуты по расчёту не требуются.", "Нужна поперечная арматура.")
        sheet.heading("Прочность с учётом хомутов")
        Rsw = _stirrup_strength(sheet, inputs, rules)
        F_ult = _with_stirrups(sheet, F_b, Rsw, Asw)
    holds = sheet.check("punching", slab.CHECK, F, F_ult, lead="Проверяем прочность")
    sheet.answer(F_ult)
    sheet.conclude(f"Несущая способность на продавливание составляет {sheet.show(F_ult)}.")
    slab.conclude(sheet, F, Asw is not None)
    if not holds:
        _advise_stirrups(sheet, F, F_b, Rsw, inputs)
    elif Asw:
        sheet.say(
            "Хомуты ставим с шагом не более трети толщины плиты и не более 200 мм в зоне шириной не менее "
            "полутора её толщин и надёжно анкеруем по концам."
        )


PUNCHING_BY_PYRAMID = Calculator(
    name="punching",
    title=slab.TITLE,
    summary="Прочность плиты или фундамента под колонной — без поперечной арматуры и с ней.",
    task=slab.TASK,
    element=Element.LOCAL,
    order=2,
    icon="punching",
    needs=[PyramidRules],
    form=form,
    run=run,
    example={
        "F": "600 кН",
        "c1": "400 мм",
        "c2": "400 мм",
        "h0": "190 мм",
        "concrete": "В25",
        "Asw_tot": "40Ø8",
        "stirrup_steel": "А-I",
    },
    remedies=[*slab.REMEDIES, more_steel("Asw_tot", "stirrup_steel")],
    asked=["F_net", "u_m", "F_b", "F_sw", "F_ult"],
)
