"""What both methods of punching share: the slab, the column, and the force that pushes through."""

from __future__ import annotations

from calc.mechanics import terms as t
from calc.norms.norm import Norm
from calc.sheet import Expr, Sheet, Term, Value
from calc.sheet.units import AREA_LOAD, FORCE, LENGTH

from .. import common
from ..framework import Field, Group, Inputs, Quantity, SteelClass, better_concrete, enlarge
from .bearing_area import C1, C2

F = Term("F", "F", FORCE, "сосредоточенная сила")
PRESSURE = Term("p", "p", AREA_LOAD, "встречное давление на плиту")
F_NET = Term(
    "F_net",
    "F_пр",
    FORCE,
    "продавливающая сила",
    "Давление на большее основание пирамиды уравновешивает часть силы напрямую, не нагружая её боковые грани.",
)
U_M = Term("u_m", "u_m", LENGTH, "средний периметр пирамиды продавливания")
F_B = Term(
    "F_b",
    "F_b",
    FORCE,
    "усилие, воспринимаемое бетоном",
    "Продавливание — это отрыв по наклонным граням, поэтому его определяет прочность бетона на растяжение.",
)
F_SW = Term("F_sw", "F_sw", FORCE, "усилие, воспринимаемое поперечной арматурой")
F_ULT = Term("F_ult", "F_u", FORCE, "несущая способность на продавливание")

TITLE = "Продавливание"
TASK = "проверить прочность плиты на продавливание"
CHECK = "прочность на продавливание"
REMEDIES = (enlarge("h0", 10), better_concrete, enlarge("c1", 50), enlarge("c2", 50))


def load_group(*more: Field) -> Group:
    hint = "Отпор грунта или нагрузка на перекрытие. Его часть внутри пирамиды вычитается из силы."
    return Group(
        "Нагрузка", [Quantity(F, usual=(10, 30000)), *more, Quantity(PRESSURE, required=False, zero=True, hint=hint)]
    )


def slab_groups(norm: Norm, *more: Field) -> list[Group]:
    sizes = [
        common.size_field(C1, "Размер колонны (по x)", usual=(50, 3000)),
        common.size_field(C2, "Размер колонны (по y)", usual=(50, 3000)),
        common.size_field(t.H0, "Рабочая высота плиты", usual=(50, 2500), hint="Средняя для двух направлений."),
    ]
    return [
        Group("Колонна и плита", [*sizes, *more]),
        Group("Бетон", [common.concrete_field(norm), common.gamma_b_field(norm)]),
    ]


def stirrup_steel_field(norm: Norm) -> SteelClass:
    return SteelClass(
        "stirrup_steel",
        "класс поперечной арматуры",
        allow=lambda grade: not grade.high_strength and grade.row().Rsw is not None,
        default=next(iter(norm.steels)).name,
    )


def punching_force(sheet: Sheet, inputs: Inputs, base: Expr) -> Value:
    """The force less the pressure on the pyramid's larger `base`."""
    force = inputs.value("F")
    if not inputs.peek("p"):
        return force
    relief = inputs.value("p") * base
    if relief >= force:
        raise inputs.refusal(
            "p", "Давление на основание пирамиды не меньше самой силы $F$: продавливания нет. Проверьте $p$."
        )
    return sheet.step(F_NET, force - relief, "Вычитаем из силы давление на большее основание пирамиды продавливания")


def conclude(sheet: Sheet, force: Value, reinforced: bool) -> None:
    steel = "с поперечной арматурой" if reinforced else "без поперечной арматуры"
    holds = all(check.holds for check in sheet.checks if not check.detailing)
    sheet.conclude(
        f"При {sheet.show(force)} прочность плиты {steel} на продавливание {'' if holds else 'не '}обеспечена."
    )
