"""The loaded area and the area that works with it, given by their sizes or outright."""

from __future__ import annotations

import math
from dataclasses import dataclass

from calc.norms.topics.local_compression import LocalCompressionRules
from calc.sheet import Sheet, Term, Value, least
from calc.sheet.units import AREA, LENGTH

from ..common import size_field
from ..framework import Group, Inputs, Quantity

C1 = Term("c1", "c_1", LENGTH, "размер площадки нагружения (по оси x)")
C2 = Term("c2", "c_2", LENGTH, "размер площадки нагружения (по оси y)")
EDGE_X = Term("edge_x", "e_x", LENGTH, "расстояние от площадки до края элемента (по оси x)")
EDGE_Y = Term("edge_y", "e_y", LENGTH, "расстояние от площадки до края элемента (по оси y)")
SIDE_X = Term("L_x", "L_x", LENGTH, "размер расчётной площади вдоль оси x")
SIDE_Y = Term("L_y", "L_y", LENGTH, "размер расчётной площади вдоль оси y")
A_LOC1 = Term("A_loc1", "A_loc1", AREA, "площадь смятия")
A_LOC2 = Term(
    "A_loc2",
    "A_loc2",
    AREA,
    "расчётная площадь",
    "Участок, на который давление успевает распределиться. Он симметричен относительно площади смятия.",
)
_AREA_LIMITS = (1, 1e10)

Sides = tuple[float, float]


@dataclass(frozen=True)
class Areas:
    A_loc1: Value
    A_loc2: Value
    loaded: tuple[Value, Value] | None = None
    spread: tuple[Value, Value] | None = None
    """The sides of each, where they are known."""
    edges: tuple[float | None, float | None] = (None, None)

    def outlines(self) -> tuple[Sides, Sides]:
        """For a drawing. An area whose sides are not known has the shape of the loaded one, or is a square."""
        side = math.sqrt(self.A_loc1.value)
        x, y = (self.loaded[0].value, self.loaded[1].value) if self.loaded else (side, side)
        scale = math.sqrt(self.A_loc2.value / self.A_loc1.value)
        return (x, y), (self.spread[0].value, self.spread[1].value) if self.spread else (scale * x, scale * y)


def area_groups() -> list[Group]:
    def edge(term: Term, label: str, hint: str = "") -> Quantity:
        return Quantity(term, label, required=False, zero=True, hint=hint)

    sides = [
        size_field(C1, "Длина (по x)", usual=(30, 2000), required=False),
        size_field(C2, "Ширина (по y)", usual=(30, 2000), required=False),
        edge(EDGE_X, "До края элемента (по x)"),
        edge(EDGE_Y, "До края элемента (по y)", "От границы площадки до ближайшего края. Пусто — край далеко."),
    ]
    areas = [Quantity(term, required=False, limits=_AREA_LIMITS) for term in (A_LOC1, A_LOC2)]
    hint = "Если площади даны в условии задачи. Заданная площадь заменяет вычисленную по размерам."
    return [Group("Площадка нагружения", sides), Group("Готовые площади", areas, folded=True, hint=hint)]


def read_areas(sheet: Sheet, inputs: Inputs, rules: LocalCompressionRules) -> Areas:
    if inputs.has("A_loc1"):
        inputs.need("A_loc2", "Вместе с площадью смятия укажите расчётную площадь.")
        return _with_given_spread(inputs, inputs.value("A_loc1"), None)
    for name in ("c1", "c2"):
        inputs.need(name, "Укажите размеры площадки или готовые площади.")
    c1, c2 = inputs.value("c1"), inputs.value("c2")
    A_loc1 = sheet.step(A_LOC1, c1 * c2)
    if inputs.has("A_loc2"):
        return _with_given_spread(inputs, A_loc1, (c1, c2))

    e_x, e_y = inputs.optional("edge_x"), inputs.optional("edge_y")
    edges = (e_x.value if e_x else None, e_y.value if e_y else None)
    if 0 in edges and not rules.spreads_along_an_edge:
        lead = "Нагрузка приложена у самого края, поэтому окружающий бетон не учитываем"
        return Areas(A_loc1, sheet.step(A_LOC2, A_loc1, lead, rules.design_area), (c1, c2), (c1, c2), edges)
    lead = "Границы расчётной площади отстоят от каждой стороны площадки на длину этой стороны"
    lead += ", но не далее чем до ближайшего края элемента" if e_x or e_y else ""
    L_x = sheet.step(SIDE_X, c1 + 2 * (least(c2, e_x) if e_x else c2), lead, rules.design_area)
    L_y = sheet.step(SIDE_Y, c2 + 2 * (least(c1, e_y) if e_y else c1), "")
    return Areas(A_loc1, sheet.step(A_LOC2, L_x * L_y), (c1, c2), (L_x, L_y), edges)


def _with_given_spread(inputs: Inputs, A_loc1: Value, loaded: tuple[Value, Value] | None) -> Areas:
    A_loc2 = inputs.value("A_loc2")
    if A_loc2 < A_loc1:
        raise inputs.refusal("A_loc2", "Расчётная площадь включает площадь смятия и не может быть меньше её.")
    return Areas(A_loc1, A_loc2, loaded)
