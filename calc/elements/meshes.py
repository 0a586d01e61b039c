"""Welded meshes that confine concrete: their inputs, their ratio μxy, their efficiency φ, and their detailing."""

from __future__ import annotations

from dataclasses import dataclass

from calc.mechanics.bars import Bars
from calc.norms.grades import SteelGrade
from calc.norms.materials import Steel
from calc.sheet import PI, Ref, Sheet, Term, Value, least, mm, mpa, number
from calc.sheet.units import AREA, COUNT, FINE_LENGTH, LENGTH, RATIO, STRESS

from .common import size_field
from .framework import Field, Inputs, Quantity, SteelClass

D = Term("mesh_d", "d", FINE_LENGTH, "диаметр стержней сеток")
N_X = Term("n_x", "n_x", COUNT, "число продольных стержней сетки")
N_Y = Term("n_y", "n_y", COUNT, "число поперечных стержней сетки")
L_X = Term("l_x", "l_x", LENGTH, "длина сетки в осях крайних стержней")
L_Y = Term("l_y", "l_y", LENGTH, "ширина сетки в осях крайних стержней")
S = Term("mesh_s", "s", LENGTH, "шаг сеток")
RS_XY = Term("Rs_xy", "R_s,xy", STRESS, "расчётное сопротивление арматуры сеток")
A_BAR = Term("As_mesh", "A_s1", AREA, "площадь сечения одного стержня сетки")
A_EF = Term(
    "A_ef",
    "A_ef",
    AREA,
    "площадь бетона внутри контура сеток",
    "Сетки сдерживают поперечное расширение только того бетона, который заключён между их крайними стержнями.",
)
MU_XY = Term(
    "mu_xy",
    "μ_xy",
    RATIO,
    "коэффициент косвенного армирования",
    "Отношение объёма стержней одной сетки к объёму бетона, который на неё приходится.",
)
PSI = Term("psi_xy", "ψ", RATIO, "относительная интенсивность косвенного армирования")
PHI = Term(
    "phi_xy",
    "φ",
    RATIO,
    "коэффициент эффективности косвенного армирования",
    "Чем больше стали в сетках, тем меньше прибавка прочности от каждого следующего стержня.",
)
CELL_X = Term("cell_x", "c_x", LENGTH, "размер ячейки вдоль оси x")
CELL_Y = Term("cell_y", "c_y", LENGTH, "размер ячейки вдоль оси y")
CELL_MAX = Term("cell_max", "c_max", LENGTH, "наибольший размер ячейки")
S_MAX = Term("mesh_s_max", "s_max", LENGTH, "наибольший шаг сеток")

_GEOMETRY = (D, N_X, N_Y, L_X, L_Y, S)


@dataclass(frozen=True)
class Meshes:
    """`n_x` bars are `l_x` long, and are spread over `l_y`."""

    steel: Steel
    d: Value
    n_x: Value
    n_y: Value
    l_x: Value
    l_y: Value
    s: Value

    @property
    def Rs_xy(self) -> Value:
        return self.steel.Rs

    def __str__(self) -> str:
        """What follows «сетки»."""
        return (
            f"из стержней Ø{number(self.d.value)}\u00a0{self.steel.grade.name} с шагом {number(self.s.value)}\u00a0мм"
        )


def _is_weldable(grade: SteelGrade) -> bool:
    return not grade.high_strength and grade.diameters[0] <= 10


def mesh_fields(required: bool = True) -> list[Field]:
    """Their strength is overridden by `RS_XY`, which goes into `common.overrides_group`."""
    return [
        SteelClass("mesh_steel", "класс арматуры сеток", allow=_is_weldable, required=required),
        Quantity(D, "Диаметр стержней", required=required, usual=(3, 14), limits=(2, 40)),
        size_field(L_X, "Длина сетки (по x)", usual=(100, 2000), required=required, hint="В осях крайних стержней."),
        size_field(L_Y, "Ширина сетки (по y)", usual=(100, 2000), required=required),
        Quantity(N_X, "Число стержней (вдоль x)", required=required, limits=(2, 100)),
        Quantity(N_Y, "Число стержней (вдоль y)", required=required, limits=(2, 100)),
        size_field(S, usual=(40, 200), required=required, hint="От 60 до 150 мм."),
    ]


def has_meshes(inputs: Inputs) -> bool:
    return any(inputs.has(term.name) for term in _GEOMETRY)


def read_meshes(inputs: Inputs) -> Meshes:
    for term in _GEOMETRY:
        inputs.need(term.name, "Заполните все данные о сетках или сотрите их.")
    d, n_x, n_y, l_x, l_y, s = (inputs.value(term.name) for term in _GEOMETRY)
    for count, across in ((n_x, l_y), (n_y, l_x)):
        if (count - 1) * d >= across:
            raise inputs.refusal(count.term.name, f"Столько стержней не умещается на длине ${across.term.symbol}$.")
    if s <= 2 * d:
        raise inputs.refusal(S.name, "Шаг сеток должен быть больше толщины сетки, то есть двух диаметров.")
    grade = inputs.steel_grade("mesh_steel")
    if d.value not in grade.diameters:
        inputs.sheet.warn(f"Арматуру {grade.name} диаметром {number(d.value)} мм не выпускают.")
    bar, given = Bars.of(1, round(d.value)), inputs.overrides(RS_XY.name)
    steel = Steel(inputs.sheet, inputs.norm, grade, given, bar, terms={"Rs": RS_XY}, noun="сеток из арматуры")
    return Meshes(steel, d, n_x, n_y, l_x, l_y, s)


def core_area(sheet: Sheet, meshes: Meshes) -> Value:
    return sheet.step(A_EF, meshes.l_x * meshes.l_y)


def mesh_ratio(sheet: Sheet, meshes: Meshes, A_ef: Value, ref: Ref | None = None) -> Value:
    """μxy"""
    A_bar = sheet.step(A_BAR, PI * meshes.d**2 / 4)
    steel_volume = meshes.n_x * A_bar * meshes.l_x + meshes.n_y * A_bar * meshes.l_y
    return sheet.step(MU_XY, steel_volume / (A_ef * meshes.s), "Вычисляем коэффициент косвенного армирования", ref)


def mesh_efficiency(
    sheet: Sheet, meshes: Meshes, mu_xy: Value, Rb: Value, ref: Ref | None = None
) -> tuple[Value, Value]:
    """ψ and φ"""
    intensity = mu_xy * meshes.Rs_xy / (Rb + mpa(10))
    psi = sheet.step(PSI, intensity, "Находим коэффициент $ψ$ и коэффициент эффективности косвенного армирования", ref)
    return psi, sheet.step(PHI, 1 / (0.23 + psi), "")


def check_mesh_detailing(sheet: Sheet, meshes: Meshes, smaller_side: Value | None, ref: Ref | None = None) -> None:
    """Cells and pitch. `smaller_side` is that of the member's section, where it is known."""
    lead = "Размеры ячеек сетки в осях стержней"
    cell_x = sheet.step(CELL_X, meshes.l_x / (meshes.n_y - 1), lead)
    cell_y = sheet.step(CELL_Y, meshes.l_y / (meshes.n_x - 1), "")
    if smaller_side is None:
        cell_max, s_max = sheet.given(CELL_MAX, 100), sheet.given(S_MAX, 150)
    else:
        lead = "Наибольшие допустимые размер ячейки и шаг сеток"
        cell_max = sheet.step(CELL_MAX, least(smaller_side / 4, mm(100)), lead, ref)
        s_max = sheet.step(S_MAX, least(smaller_side / 3, mm(150)), "")
    finer, coarser = sorted((cell_x, cell_y), key=lambda cell: cell.value)
    for name, title, value, limit, at_least, advice in (
        ("cell_min", "Наименьший размер ячейки", finer, mm(45), True, "Уменьшите число стержней в сетке."),
        ("cell_max", "Наибольший размер ячейки", coarser, cell_max, False, "Увеличьте число стержней в сетке."),
        ("mesh_s_min", "Наименьший шаг сеток", meshes.s, mm(60), True, "Увеличьте шаг сеток."),
        ("mesh_s_max", "Наибольший шаг сеток", meshes.s, s_max, False, "Уменьшите шаг сеток."),
    ):
        sheet.check(name, title.lower(), value, limit, lead=title, advice=advice, at_least=at_least, detailing=True)
