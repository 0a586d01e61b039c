"""Known mistakes and honest roundings. Each is a way to run the calculation a little differently."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calc.mechanics.bars import Bars

from ..framework import ConcreteClass, SteelClass
from ..framework.problem import Calculation

# The title is for the instructor's summary, and the hint for the student. Neither gives a number away.
_EXPLAINED = {
    "gamma_b_omitted": (
        "Не учтён коэффициент условий работы бетона",
        "Похоже, сопротивление бетона не умножено на коэффициент условий работы.",
    ),
    "h_for_h0": ("Полная высота вместо рабочей", "Похоже, вместо рабочей высоты $h_0$ взята полная высота $h$."),
    "unit_slip": (
        "Ошибка в единицах или в порядке числа",
        "Похоже, ошибка в 10, 100 или 1000 раз. Приведите все величины к одной системе единиц.",
    ),
    "neighbouring_class": (
        "Сопротивление соседнего класса",
        "Похоже, сопротивление бетона или арматуры взято из соседней строки или столбца таблицы.",
    ),
    "normative_strength": (
        "Нормативное сопротивление вместо расчётного",
        "Похоже, взято нормативное сопротивление, а для расчёта прочности нужно расчётное.",
    ),
    "b_for_bf": ("Ширина ребра вместо ширины полки", "Похоже, вместо ширины полки $b'_f$ взята ширина ребра $b$."),
    "flange_case_missed": (
        "Неверно определено положение нейтральной оси",
        "Похоже, сечение рассчитано как прямоугольное шириной $b'_f$. Проверьте, где проходит граница сжатой зоны.",
    ),
    "eta_omitted": ("Не учтён прогиб колонны", "Похоже, эксцентриситет не умножен на коэффициент $η$."),
    "phi_omitted": ("Не учтён коэффициент φ", "Похоже, не учтён коэффициент $φ$."),
    "one_stirrup_leg": (
        "Учтена одна ветвь хомута",
        "Похоже, учтена одна ветвь хомута. Нужна площадь всех ветвей в одной плоскости.",
    ),
    "Rs_for_Rsw": (
        "Сопротивление продольной арматуры вместо поперечной",
        "Похоже, для хомутов взято $R_s$ вместо $R_sw$.",
    ),
    "Rb_for_Rbt": ("Сопротивление сжатию вместо растяжения", "Похоже, вместо $R_bt$ взято $R_b$."),
    "guide_formula": (
        "Упрощённая формула вместо поиска опасного сечения",
        "Похоже, расчёт выполнен по учебной формуле, при $c$ = $c_0$. В этой задаче нужно найти опасное сечение.",
    ),
    "boundary_ignored": (
        "Не учтено, что ξ больше граничной",
        "Похоже, пропущено сравнение $ξ$ с $ξ_R$: за границей сжатой зоны формулы другие.",
    ),
    "one_bar_area": ("Площадь одного стержня вместо всех", "Похоже, взята площадь одного стержня, а не всех."),
    "compression_steel_omitted": ("Не учтена сжатая арматура", "Похоже, не учтена заданная сжатая арматура $A'_s$."),
    "xi_zeta_swapped": ("Перепутаны столбцы ξ и ζ", "Похоже, в таблице перепутаны столбцы $ξ$ и $ζ$."),
    "wrong_sigma_sc_u": (
        "Неверное предельное напряжение сжатой арматуры",
        "Похоже, взято не то значение $σ_sc,u$: оно зависит от коэффициента условий работы бетона.",
    ),
}
CAUSES = {cause: title for cause, (title, _) in _EXPLAINED.items()}
HINTS = {cause: hint for cause, (_, hint) in _EXPLAINED.items()}

Alter = Callable[[float], float]


@dataclass(frozen=True, eq=False)
class Habit:
    """Values altered, by the name of their term, or inputs typed otherwise. With no `cause` it is honest."""

    cause: str = ""
    values: Mapping[str, Alter] = field(default_factory=dict)
    typed: Mapping[str, str] = field(default_factory=dict)


def _becomes(amount: float) -> Alter:
    return lambda _: amount


def _times(factor: float) -> Alter:
    return lambda amount: amount * factor


def known_mistakes(reference: Calculation) -> list[Habit]:
    """Those that this problem leaves room for, the likeliest first."""
    terms = {value.term.name for value in reference.sheet.values.values()}
    return [habit for habit in _all_mistakes(reference) if habit.typed or terms & habit.values.keys()]


def _all_mistakes(reference: Calculation) -> Iterator[Habit]:
    values, inputs = reference.sheet.values, reference.inputs
    gamma_b = inputs.peek("gamma_b") or 1
    tabulated = [name for name in ("Rb", "Rbt") if not inputs.has(name)]
    if gamma_b != 1:
        yield Habit("gamma_b_omitted", dict.fromkeys(tabulated, _times(1 / gamma_b)))
        yield Habit("gamma_b_omitted", typed={"gamma_b": "1"})
    if "h" in values:
        yield Habit("h_for_h0", {"h0": _becomes(values["h"].value)})
    if "b" in values:
        yield Habit("b_for_bf", dict.fromkeys(("bf", "bf_eff"), _becomes(values["b"].value)))
    yield Habit("flange_case_missed", dict.fromkeys(("M_f", "N_f"), _times(1e3)))
    yield Habit("eta_omitted", {"eta": _becomes(1)})
    yield Habit("phi_omitted", {"phi": _becomes(1)})
    stirrups = inputs.peek("stirrups")
    yield Habit("one_stirrup_leg", {"q_sw": _times(1 / stirrups.count if isinstance(stirrups, Bars) else 0.5)})
    if grade := inputs.peek("stirrup_steel"):
        yield Habit("Rs_for_Rsw", {"Rsw": _becomes(grade.row(stirrups if isinstance(stirrups, Bars) else None).Rs)})
    if concrete := inputs.peek("concrete"):
        yield Habit("Rb_for_Rbt", {"Rbt": _times(concrete.Rb / concrete.Rbt)})
        for factor in {gamma_b, 1}:
            normative = {"Rb": _becomes(factor * concrete.Rb_ser), "Rbt": _becomes(factor * concrete.Rbt_ser)}
            yield Habit("normative_strength", normative)
    if steel := inputs.peek("steel"):
        yield Habit("normative_strength", dict.fromkeys(("Rs", "Rsc"), _becomes(steel.row().Rs_ser)))
    for name, each in reference.problem.calculator.fields(inputs.norm).items():
        if isinstance(each, ConcreteClass | SteelClass) and inputs.has(name):
            for neighbour in _neighbours(each.grades(inputs.norm), inputs.peek(name)):
                yield Habit("neighbouring_class", typed={name: neighbour})
        elif name != "stirrups" and isinstance(bars := inputs.peek(name), Bars) and bars.count > 1:
            yield Habit("one_bar_area", {name: _times(1 / bars.count)})
    if inputs.has("As_c"):
        yield Habit("compression_steel_omitted", typed={"As_c": ""})
    yield Habit("compression_steel_omitted", {"As_c": _times(1e-9)})
    yield Habit("boundary_ignored", {"xi_R": _becomes(0.999)})
    if inputs.peek("method") == "norm":
        yield Habit("guide_formula", typed={"method": "guide"})
    yield Habit("xi_zeta_swapped", {"xi": lambda xi: 1 - 0.5 * xi})
    yield Habit("xi_zeta_swapped", {"zeta": lambda zeta: 2 * (1 - zeta)})
    yield Habit("wrong_sigma_sc_u", {"sigma_sc_u": _times(0.8 if gamma_b < 1 else 1.25)})
    for name in ("M", "N", "Q", "F"):
        yield from (Habit("unit_slip", {name: _times(factor)}) for factor in (0.1, 10, 0.01, 1e-3))


def _neighbours(grades: Sequence[Any], own: Any) -> list[str]:
    index = grades.index(own)
    return [grades[other].name for other in (index + 1, index - 1) if 0 <= other < len(grades)]


def honest_roundings(reference: Calculation) -> list[Habit]:
    """Work by the guides' tables: Rb·γb2 as they round it, and ξ, ξR and φ to two digits."""
    inputs = reference.inputs
    factor = (
        inputs.norm.system.spoken(reference.sheet.values["Rb"].term.kind).factor
        if "Rb" in reference.sheet.values
        else 1
    )

    def as_in_the_manual(Rb: float) -> float:
        amount = Rb / factor
        pitch = 0.1 if amount < 10 else 0.5 if amount < 40 else 1
        return factor * pitch * math.floor(amount / pitch + 0.5 + 1e-9)

    def nearest(share: float) -> float:
        return max(round(share, 2), 0.01) if share > 0 else share

    def next_row(share: float) -> float:
        return math.ceil(share * 100 - 1e-9) / 100

    rounds_strength = (inputs.peek("gamma_b") or 1) != 1 and not inputs.has("Rb")
    strengths: list[dict[str, Alter]] = [{}, {"Rb": as_in_the_manual}] if rounds_strength else [{}]
    shares: list[dict[str, Alter]] = [
        {},
        dict.fromkeys(("xi", "xi_R", "xi_opt", "phi"), nearest),
        dict.fromkeys(("xi", "xi_opt"), next_row),
    ]
    return [Habit(values=strength | share) for strength in strengths for share in shares if strength or share]
