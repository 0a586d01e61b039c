"""A column: the inputs and the opening steps that its calculators share."""

from __future__ import annotations

from dataclasses import dataclass, replace

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars
from calc.mechanics.eccentric import Compressed, Rectangle, StressLaw
from calc.mechanics.section import Shape
from calc.mechanics.stress_block import Strengths
from calc.norms.materials import Concrete, Steel
from calc.norms.norm import Norm
from calc.norms.topics.compression import CompressionRules
from calc.sheet import Expr, Sheet, Term, Value, sqrt
from calc.sheet.units import SPAN, STRESS

from .. import common
from ..framework import Field, Group, Inputs, Quantity, Select, SteelClass

L0 = Term("l0", "l_0", SPAN, "расчётная длина")
L0_Y = Term("l0_y", "l_0y", SPAN, "расчётная длина из плоскости момента")
LENGTH_L = Term("length", "l", SPAN, "длина элемента между закреплениями")
SIGMA_BP = Term("sigma_bp", "σ_bp", STRESS, "напряжение обжатия бетона")
SIGMA_SP = Term("sigma_sp", "σ_sp", STRESS, "предварительное напряжение арматуры за вычетом потерь")
A_FAR = Term("a", "a", t.A.kind, "расстояние от растянутой или менее сжатой грани до центра тяжести арматуры")
A_OTHER = Term("a_c", "a'", t.A.kind, "расстояние от противоположной грани до центра тяжести арматуры $A'_s$")
_LENGTHS = (0.5, 30)


@dataclass(frozen=True)
class Column:
    """`section` is what works: all of the `outline`, or its core inside meshes. With no `M` the force is axial."""

    rules: CompressionRules
    concrete: Concrete
    steel: Steel
    outline: Shape
    section: Rectangle
    law: StressLaw
    N: Value
    N_long: Value
    M: Value | None
    M_long: Value | None
    l0: Value
    l0_y: Value
    length: Value
    determinate: bool
    sigma_bp: Value | None = None
    confined: bool = False

    @property
    def loaded(self) -> Compressed:
        return Compressed(self.section, self.law, self.N)

    @property
    def greatest_slenderness(self) -> Expr:
        """l0/i of the whole section, in the plane in which it is greater."""
        pairs = (self.l0, self.outline.h), (self.l0_y, self.outline.b)
        l0, side = max(pairs, key=lambda pair: pair[0].value / pair[1].value)
        return l0 * sqrt(12) / side

    def with_section(self, section: Rectangle) -> Column:
        return replace(self, section=section)


def force_field(label: str = "Продольная сила") -> Quantity:
    return Quantity(t.N, label, usual=(5, 50000))


def moment_field(hint: str) -> Quantity:
    return Quantity(t.M, required=False, zero=True, usual=(0.1, 20000), hint=hint)


def long_force_field() -> Quantity:
    hint = "От постоянных и длительных нагрузок. Если пусто, длительной считается вся сила."
    return Quantity(t.N_LONG, "Длительная часть силы", required=False, zero=True, hint=hint)


def l0_field() -> Quantity:
    return Quantity(L0, usual=_LENGTHS, limits=(0.01, 1000), hint="С учётом закрепления концов.")


def forces_group() -> Group:
    hint = "Если пусто, длительным считается весь момент. Если он направлен против полного, введите его с минусом."
    return Group(
        "Усилия",
        [
            force_field(),
            moment_field("Относительно центра тяжести сечения. Если пусто, эксцентриситет только случайный."),
            long_force_field(),
            Quantity(t.M_LONG, "Длительная часть момента", required=False, signed=True, hint=hint),
        ],
    )


def other_level_field() -> Quantity:
    return common.size_field(
        A_OTHER, "То же у другой грани", usual=(10, 200), required=False, hint="Если пусто, та же."
    )


def section_fields() -> list[Field]:
    hint = "От растянутой или менее сжатой грани до центра тяжести стержней."
    return [
        common.width_field(),
        common.size_field(t.H, "Высота сечения", usual=(40, 3000), hint="Сторона в плоскости действия момента."),
        common.size_field(A_FAR, "Привязка арматуры", usual=(10, 200), hint=hint),
        other_level_field(),
    ]


def materials_group(norm: Norm, *more: Field) -> Group:
    steel = SteelClass("steel", "класс арматуры", allow=lambda grade: grade.form == "bar")
    return Group("Материалы", [common.concrete_field(norm), common.gamma_b_field(norm), steel, *more])


def cage_field() -> Select:
    return Select("cage", "Каркас", {"welded": "сварной", "tied": "вязаный"})


def scheme_group() -> Group:
    systems = {"indeterminate": "статически неопределимая", "determinate": "статически определимая"}
    same = "Если пусто, равна расчётной длине."
    return Group(
        "Расчётная схема и конструкция",
        [
            Select("structure", "Конструкция", systems),
            Quantity(LENGTH_L, required=False, usual=_LENGTHS, hint=same),
            Quantity(L0_Y, required=False, usual=_LENGTHS, limits=(0.01, 1000), hint=same),
            Select("role", "Элемент", {"column": "колонна здания", "other": "другой сжатый элемент"}, stated=False),
            Select("curing", "Твердение бетона", {"natural": "естественное", "heat": "с тепловой обработкой"}),
            cage_field(),
        ],
        folded=True,
    )


def prestress_group(norm: Norm, with_tendons: bool) -> Group:
    """Empty, and so left out, under a norm that takes no prestress here."""
    hint = "Вся арматура натянута одинаково. По нему находится и обжатие бетона."
    fields = [Quantity(SIGMA_SP, required=False, usual=(100, 1000), limits=(1, 1500), hint=hint)] * with_tendons
    fields.append(Quantity(SIGMA_BP, required=False, usual=(0.5, 20), hint="При равномерном обжатии сечения."))
    return Group("Предварительное напряжение", fields * norm.rules(CompressionRules).takes_prestress, folded=True)


def overrides_group() -> Group:
    return common.overrides_group("Rb", "Eb", "Rs", "Rsc", "Es")


def read_levels(inputs: Inputs, h: Value) -> tuple[Value, Value]:
    """a and a′, each in its own half of the section."""
    a = common.read_a(inputs, h)
    a_c = inputs.optional("a_c") or inputs.sheet.given(A_OTHER, a.value)
    for name, level in (("a", a), ("a_c", a_c)):
        if 2 * level >= h:
            raise inputs.refusal(name, f"Расстояние ${level.term.symbol}$ должно быть меньше половины высоты $h$.")
    return a, a_c


def refuse_bare_bars(inputs: Inputs, bars: Bars | None, level: Value) -> None:
    """`level` is a or a′. An a′ that was not typed is a."""
    if bars and level <= bars.thickest / 2:
        name = level.term.name if inputs.has(level.term.name) else "a"
        raise inputs.refusal(
            name,
            f"Стержни Ø{bars.thickest} при такой привязке выходят из бетона: её отсчитывают до оси стержня, "
            "то есть это защитный слой плюс половина диаметра.",
        )


def state_equal_levels(sheet: Sheet, inputs: Inputs, a_c: Value) -> None:
    if not inputs.has("a_c"):
        sheet.say(f"У противоположной грани привязку арматуры принимаем такой же: {sheet.show(a_c)}.")


def read_long_force(sheet: Sheet, inputs: Inputs) -> Value:
    N, N_long = inputs.value("N"), inputs.optional("N_long")
    if N_long is None:
        sheet.say("Длительная часть силы не задана, поэтому в запас прочности принимаем $N_l$ = $N$.")
        return sheet.given(t.N_LONG, N.value)
    if inputs.peek("N_long") > inputs.peek("N") * (1 + 1e-9):
        raise inputs.refusal("N_long", "Длительная часть силы не может быть больше полной силы $N$.")
    return N_long


def read_moment(inputs: Inputs) -> Value | None:
    return inputs.value("M") if inputs.peek("M") else None


def _read_long_moment(sheet: Sheet, inputs: Inputs, M: Value | None) -> Value | None:
    if inputs.has("M_long") and inputs.peek("M_long") < 0:
        sheet.say(
            f"Длительный момент {sheet.show(inputs.value('M_long'))} направлен против полного и уменьшает прогиб; "
            "в запас прочности его не учитываем."
        )
        sheet.warn(
            "Без кратковременных нагрузок момент растягивает другую грань. Рассчитайте и это сочетание: "
            "задайте $N$ = $N_l$ и $M$ = $M_l$ без минуса, а при несимметричном армировании поменяйте грани местами."
        )
        return None
    if inputs.has("M_long"):
        if inputs.peek("M_long") > (inputs.peek("M") or 0):
            sheet.warn("Длительная часть момента больше полного момента $M$. Проверьте усилия.")
        return inputs.value("M_long") if inputs.peek("M_long") else None
    if M is None:
        return None
    sheet.say("Длительная часть момента не задана, поэтому в запас прочности принимаем $M_l$ = $M$.")
    return sheet.given(t.M_LONG, M.value)


def read_column(sheet: Sheet, inputs: Inputs, bars: Bars | None = None) -> Column:
    rules = inputs.norm.rules(CompressionRules)
    N, M, b, h, l0 = inputs.value("N"), read_moment(inputs), inputs.value("b"), inputs.value("h"), inputs.value("l0")
    a, a_c = read_levels(inputs, h)

    sheet.heading("Характеристики материалов и сечения")
    concrete = common.read_concrete(inputs, "Rb", "Eb", heat_cured=inputs.choice("curing") == "heat")
    steel = common.read_steel(inputs, "Rs", "Rsc", "Es", bars=bars)
    state_equal_levels(sheet, inputs, a_c)
    h0 = common.working_depth(inputs, h)
    sigma_sp = inputs.optional("sigma_sp")
    if sigma_sp is not None and 0.9 * sigma_sp >= steel.Rs:
        raise inputs.refusal("sigma_sp", "Для арматуры этого класса такое предварительное напряжение слишком велико.")
    if sigma_sp is None and inputs.has("sigma_bp"):
        sheet.warn(
            "Обжатие учтено только в жёсткости, коэффициентом $φ_p$. Напрягаемая арматура снижает прочность "
            "сжатого сечения: чтобы это учесть, задайте в проверке прочности её напряжение $σ_sp$."
        )
    working = rules.working(sheet, concrete, steel, sigma_sp)
    if a_c >= working.xi_R * h0:
        sheet.warn("При таком $a'$ арматура $A'_s$ лежит ниже граничной высоты сжатой зоны. Уменьшите $a'$.")
    section = Rectangle(b, h, a, a_c, h0, Strengths(concrete.Rb, steel.Rs, working.xi_R, rules.strength), working.Rsc)

    return Column(
        rules,
        concrete,
        steel,
        section.shape,
        section,
        working.law,
        N,
        read_long_force(sheet, inputs),
        M,
        _read_long_moment(sheet, inputs, M),
        l0,
        inputs.optional("l0_y") or l0,
        inputs.optional("length") or l0,
        inputs.choice("structure") == "determinate",
        inputs.optional("sigma_bp"),
    )
