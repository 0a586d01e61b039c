"""Inputs that many members share, and how they become materials and a section on the sheet."""

from __future__ import annotations

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars
from calc.mechanics.section import Flange, Shape
from calc.norms.materials import GAMMA_B, TABLE_VALUES, Concrete, Steel
from calc.norms.norm import Norm
from calc.sheet import Term, Value
from calc.sheet.numbers import typed

from .framework import ConcreteClass, Field, Group, Inputs, Quantity, SteelClass

# Usual values and hard limits, in MPa.
_OVERRIDE_RANGES = {
    "Rb": ((3, 45), (0.5, 90)),
    "Rbt": ((0.3, 3), (0.05, 20)),
    "Rb_ser": ((4, 60), (0.5, 150)),
    "Rbt_ser": ((0.4, 4), (0.05, 20)),
    "Eb": ((10e3, 50e3), (1e3, 150e3)),
    "Es": ((160e3, 215e3), (50e3, 500e3)),
}
_STEEL_RANGES = ((150, 1700), (20, 3000))
_ORDINARY_COVER = 70
_SIZE = (1, 1e5)


def size_field(
    term: Term, label: str = "", *, usual: tuple[float, float], default: str = "", required: bool = True, hint: str = ""
) -> Quantity:
    """A dimension of a section, in mm."""
    return Quantity(term, label, usual=usual, limits=_SIZE, default=default, required=required, hint=hint)


def width_field(label: str = "Ширина сечения", required: bool = True, hint: str = "") -> Quantity:
    return size_field(t.B, label, usual=(50, 3000), required=required, hint=hint)


def height_field(label: str = "Высота сечения") -> Quantity:
    return size_field(t.H, label, usual=(40, 3000))


def a_field(default: str = "") -> Quantity:
    hint = "От растянутой грани до центра тяжести стержней."
    return size_field(t.A, "Привязка растянутой арматуры", usual=(10, 200), default=default, hint=hint)


def a_c_field(default: str = "30 мм", hint: str = "От сжатой грани до центра тяжести стержней.") -> Quantity:
    """With no default it is optional."""
    return size_field(t.A_C, "Привязка сжатой арматуры", usual=(10, 200), default=default, required=False, hint=hint)


def flange_fields(tension_flange: bool = True) -> list[Field]:
    fields: list[Field] = [
        size_field(t.BF, usual=(80, 8000), required=False),
        size_field(t.HF, usual=(20, 500), required=False),
    ]
    if tension_flange:
        fields += [
            size_field(t.BF_T, usual=(80, 8000), required=False),
            size_field(t.HF_T, usual=(20, 500), required=False),
        ]
    return fields


def concrete_field(norm: Norm) -> ConcreteClass:
    return ConcreteClass("concrete", f"{norm.concrete_noun[0]} бетона")


def gamma_b_field(norm: Norm) -> Quantity:
    default = typed(norm.gamma_b)
    return Quantity(
        GAMMA_B,
        "Коэффициент условий работы",
        default=default,
        hint=norm.gamma_b_hint,
        usual=(0.7, 1.15),
        limits=(0.3, 1.5),
    )


def materials_group(norm: Norm, *more: Field) -> Group:
    """Concrete, its working factor, and the class of the main steel."""
    return Group("Материалы", [concrete_field(norm), gamma_b_field(norm), SteelClass("steel", "класс арматуры"), *more])


def override_field(term: Term) -> Quantity:
    usual, limits = _OVERRIDE_RANGES.get(term.name, _STEEL_RANGES)
    return Quantity(term, required=False, usual=usual, limits=limits)


def overrides_group(*names: str | Term) -> Group:
    return Group(
        "Свои значения вместо табличных",
        [override_field(TABLE_VALUES[name] if isinstance(name, str) else name) for name in names],
        folded=True,
        hint="Если в вашем учебнике другое число. Оно берётся как есть, без коэффициента условий работы.",
    )


def read_concrete(inputs: Inputs, *stated: str, heat_cured: bool = False, light: bool = False) -> Concrete:
    """`stated` names the values to put on the sheet at once; any other appears when it is first used."""
    grade, gamma_b = inputs.concrete_grade(), inputs.optional("gamma_b")
    concrete = Concrete(inputs.sheet, inputs.norm, grade, gamma_b, inputs.overrides(), heat_cured, light)
    concrete.state(*stated)
    return concrete


def read_steel(
    inputs: Inputs, *stated: str, name: str = "steel", bars: Bars | None = None, noun: str = "арматуры"
) -> Steel:
    short_load = inputs.has("gamma_b") and inputs.peek("gamma_b") >= 1
    grade = inputs.steel_grade(name)
    steel = Steel(inputs.sheet, inputs.norm, grade, inputs.overrides(), bars, short_load, noun=noun)
    steel.state(*stated)
    return steel


def read_shape(inputs: Inputs, b: Value | None = None) -> Shape:
    """b, h and the flanges, as given."""
    b, h = b or inputs.value("b"), inputs.value("h")
    top, bottom = read_flange(inputs, "bf", "hf", b, h), read_flange(inputs, "bf_t", "hf_t", b, h)
    if top and bottom and top.thickness + bottom.thickness >= h:
        raise inputs.refusal("hf_t", "Две полки вместе должны быть тоньше высоты сечения $h$.")
    return Shape(b, h, top, bottom)


def read_flange(inputs: Inputs, width_name: str, thickness_name: str, b: Value, h: Value) -> Flange | None:
    if not inputs.has(width_name) and not inputs.has(thickness_name):
        return None
    inputs.need(width_name, "Укажите ширину полки или сотрите её толщину.")
    inputs.need(thickness_name, "Укажите толщину полки или сотрите её ширину.")
    width, thickness = inputs.value(width_name), inputs.value(thickness_name)
    if width < b:
        raise inputs.refusal(width_name, "Полка не может быть уже ребра $b$.")
    if thickness >= h:
        raise inputs.refusal(thickness_name, "Толщина полки должна быть меньше высоты сечения $h$.")
    return Flange(width, thickness) if width > b else None


def read_a(inputs: Inputs, h: Value) -> Value:
    a = inputs.value("a")
    if a >= h:
        raise inputs.refusal("a", "Расстояние $a$ должно быть меньше высоты сечения $h$.")
    return a


def read_a_c(inputs: Inputs, h: Value, a: Value) -> Value:
    """a′, which is a where the field is optional and empty."""
    a_c = inputs.optional("a_c") or inputs.sheet.given(t.A_C, a.value)
    if a + a_c >= h:
        # With ordinary covers, it is the height that was mistyped.
        if max(a, a_c) <= _ORDINARY_COVER:
            raise inputs.refusal("h", "Высота сечения должна быть больше суммы привязок арматуры $a$ и $a'$.")
        raise inputs.refusal(
            "a_c" if inputs.has("a_c") and a_c > a else "a", "Сумма $a$ и $a'$ должна быть меньше высоты сечения $h$."
        )
    return a_c


def working_depth(inputs: Inputs, h: Value) -> Value:
    return inputs.sheet.step(t.H0, h - read_a(inputs, h), "Определяем рабочую высоту сечения")
