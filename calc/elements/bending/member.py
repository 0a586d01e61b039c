"""A beam or a slab strip: its inputs, and its opening steps, which the bending calculators share."""

from __future__ import annotations

from dataclasses import dataclass, replace

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars, Layout, Spacing, lay_out
from calc.mechanics.section import Flange, Section, Shape
from calc.mechanics.stress_block import Strengths
from calc.norms.materials import Concrete, Steel
from calc.norms.topics.bending import BendingRules
from calc.sheet import Sheet, Term, Value
from calc.sheet.units import FINE_LENGTH

from .. import common
from ..framework import Field, Group, Inputs, Quantity, Select
from .flange import RIB_SPACING, cantilever_flange_width, floor_flange_width

STRIP = 1000.0
MU_MAX = 0.03
PITCH = Term("pitch", "s", FINE_LENGTH, "шаг рабочих стержней")
WIDEST_PITCH = PITCH.called("pitch_max", "s_max", "наибольший шаг рабочих стержней")


@dataclass(frozen=True)
class Member:
    rules: BendingRules
    concrete: Concrete
    steel: Steel
    section: Section
    xi_R: Value
    slab: bool = False

    @property
    def strengths(self) -> Strengths:
        ref = self.rules.tee if self.section.flange else self.rules.rectangle
        return Strengths(self.concrete.Rb, self.steel.Rs, self.xi_R, ref)

    def spacing(self, top: bool = False) -> Spacing:
        return self.rules.spacing(self.section.shape.h.value, self.slab, top)

    def layout(self, bars: Bars, top: bool = False) -> Layout:
        """Bars spread over a tension flange if they lie within its thickness."""
        shape, spacing = self.section.shape, self.spacing(top)
        if bars.pitch:
            # A slab's cover is not rounded up to 5 mm: it has too little depth to spare.
            cover = max(spacing.cover, bars.thickest)
            return Layout(((bars.thickest,),), (cover + bars.thickest / 2,), cover, True)
        if shape.tension_flange and not top:
            spread = lay_out(bars, shape.tension_flange.width.value, spacing)
            if spread.depth <= shape.tension_flange.thickness.value:
                return spread
        return lay_out(bars, shape.b.value, spacing)


def member_field() -> Select:
    return Select("member", "Элемент", {"beam": "балка", "slab": "плита"})


def moment_field(required: bool = True, hint: str = "") -> Quantity:
    return Quantity(t.M, required=required, hint=hint, usual=(0.1, 20000))


def section_group(*more: Field) -> Group:
    width = common.width_field(required=False, hint="Для плиты оставьте пустым: рассчитывается полоса шириной 1 м.")
    return Group("Сечение", [member_field(), width, common.height_field(), common.a_field(), *more])


def flange_group() -> Group:
    kinds = {
        "floor": "в составе перекрытия",
        "cross-ribs": "в перекрытии с поперечными рёбрами",
        "cantilever": "консольные",
    }
    return Group(
        "Полки таврового или двутаврового сечения",
        [
            *common.flange_fields(),
            Select("overhangs", "Свесы полки", kinds),
            Quantity(t.SPAN_L, required=False, usual=(1, 36)),
            common.size_field(RIB_SPACING, usual=(300, 12000), required=False),
        ],
        folded=True,
        hint="Ширина полки берётся как задана. Чтобы найти её по нормам, "
        "укажите пролёт и шаг рёбер или выберите консольные свесы.",
    )


def read_width(inputs: Inputs) -> tuple[Value, bool]:
    """b, and whether the member is a slab."""
    slab = inputs.choice("member") == "slab"
    b = inputs.sheet.given(t.B, STRIP) if slab and not inputs.has("b") else inputs.value("b")
    if slab and (inputs.has("hf") or inputs.has("hf_t")):
        raise inputs.refusal("member", "У сплошной плиты нет полок: выберите балку или сотрите размеры полок.")
    if slab and b.value != STRIP:
        inputs.sheet.warn(
            "Плиту обычно рассчитывают как полосу шириной 1 м. Момент должен относиться к заданной ширине $b$."
        )
    return b, slab


def read_member(sheet: Sheet, inputs: Inputs, bars: Bars | None = None) -> Member:
    rules = inputs.norm.rules(BendingRules)
    b, slab = read_width(inputs)
    in_floor = inputs.peek("overhangs") != "cantilever" and inputs.has("span") and inputs.has("rib_spacing")
    if in_floor and inputs.has("hf") and not inputs.has("bf"):
        shape = Shape(b, inputs.value("h"), None, common.read_flange(inputs, "bf_t", "hf_t", b, inputs.value("h")))
    else:
        shape = common.read_shape(inputs, b)

    sheet.heading("Характеристики материалов и сечения")
    concrete = common.read_concrete(inputs, "Rb")
    steel = common.read_steel(inputs, "Rs", bars=bars)
    if slab:
        sheet.say(f"Рассчитываем полосу плиты шириной {sheet.show(b)}.")
    h0 = common.working_depth(inputs, shape.h)
    if inputs.has("hf"):
        if inputs.value("hf") >= h0:
            raise inputs.refusal("hf", "Сжатая полка должна быть тоньше рабочей высоты сечения $h$ − $a$.")
        shape = replace(shape, flange=_working_flange(sheet, inputs, shape, rules, in_floor))
    xi_R = rules.xi_R(sheet, concrete, steel)
    if steel.grade.high_strength:
        sheet.say("Работу высокопрочной арматуры за условным пределом текучести в запас прочности не учитываем.")
    return Member(rules, concrete, steel, Section(shape, h0), xi_R, slab)


def _working_flange(sheet: Sheet, inputs: Inputs, shape: Shape, rules: BendingRules, in_floor: bool) -> Flange | None:
    b, h, hf, ref = shape.b, shape.h, inputs.value("hf"), rules.flange_width
    width: Value | None
    if in_floor:
        spacing, cross_ribs = inputs.value("rib_spacing"), inputs.choice("overhangs") == "cross-ribs"
        if spacing <= b:
            raise inputs.refusal("rib_spacing", "Шаг рёбер должен быть больше ширины ребра $b$.")
        width = floor_flange_width(
            sheet, b, h, hf, inputs.value("span"), spacing, ref, cross_ribs, inputs.optional("bf")
        )
    elif shape.flange and inputs.peek("overhangs") == "cantilever":
        inputs.choice("overhangs")
        width = cantilever_flange_width(sheet, b, h, shape.flange.width, hf, inputs.optional("span"), ref)
    else:
        if inputs.has("span") or inputs.has("rib_spacing"):
            sheet.warn("Ширина полки взята как задана: чтобы найти её по нормам, нужны и пролёт, и шаг рёбер.")
        elif shape.flange and (shape.flange.width - b) / 2 > (6 if hf < 0.1 * h else 15) * hf:
            sheet.warn(
                "Свесы полки взяты как заданы, но они шире тех, что нормы обычно позволяют учесть. "
                "Укажите пролёт и шаг рёбер или выберите консольные свесы."
            )
        return shape.flange
    return Flange(width, hf) if width and width > b else None


def check_percentage(sheet: Sheet, member: Member, As: Value, h0: Value, greatest_fails: bool = True) -> None:
    """The upper limit is the courses' recommendation, so an existing member only gets a warning for it."""
    mu = sheet.step(t.MU, As / (member.section.b * h0), "Находим процент армирования")
    sheet.check(
        "mu_min",
        "минимальный процент армирования",
        mu,
        Value(t.MU_MIN, member.rules.mu_min),
        lead="Сравниваем его с наименьшим допустимым",
        ref=member.rules.least_steel,
        advice="Увеличьте площадь арматуры.",
        at_least=True,
        detailing=True,
    )
    if greatest_fails:
        title, lead = "наибольший процент армирования", "Сравниваем его с наибольшим рекомендуемым"
        limit = Value(t.MU_MAX, MU_MAX)
        sheet.check(
            "mu_max", title, mu, limit, lead=lead, advice="Увеличьте сечение или класс арматуры.", detailing=True
        )
    elif mu > MU_MAX:
        sheet.warn("Процент армирования больше 3 %: такое сечение неэкономично, и его трудно бетонировать.")


def check_pitch(sheet: Sheet, member: Member, bars: Bars) -> None:
    if bars.pitch:
        sheet.check(
            "pitch",
            "наибольший шаг стержней плиты",
            Value(PITCH, bars.pitch),
            Value(WIDEST_PITCH, member.rules.widest_slab_pitch(member.section.shape.h.value)),
            lead="Сравниваем шаг рабочих стержней с наибольшим допустимым",
            ref=member.rules.slab_pitch,
            advice="Поставьте стержни чаще.",
            detailing=True,
        )


def state_ties(sheet: Sheet, member: Member, top_bars: Bars | None) -> None:
    """Compression steel reaches its strength only if it cannot buckle."""
    times, widest = (12, 400) if member.steel.unstated("Rsc").value >= 450 else (15, 500)
    pitch = f"{times}$d$ и {widest}"
    if top_bars:
        pitch = f"{times}$d$ и {widest}\u00a0мм, то есть {min(times * top_bars.thinnest, widest)}"
    text = "Учтённые в расчёте сжатые стержни закрепляем от выпучивания замкнутыми хомутами с шагом не более"
    sheet.say(f"{text} {pitch}\u00a0мм.", member.rules.ties)


def check_strength(sheet: Sheet, M: Value, M_ult: Value) -> bool:
    return sheet.check(
        "strength",
        "прочность нормального сечения",
        M,
        M_ult,
        lead="Проверяем условие прочности",
        advice="Увеличьте площадь арматуры, высоту сечения или класс бетона.",
    )
