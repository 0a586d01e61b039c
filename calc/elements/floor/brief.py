"""What the variant gives: the building, its loads and its materials."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc.mechanics import terms as t
from calc.mechanics.stress_block import alpha_of
from calc.norms.grades import SteelGrade
from calc.norms.materials import RS, Concrete, Steel
from calc.norms.norm import Norm
from calc.norms.topics.anchorage import AnchorageRules
from calc.norms.topics.bending import BendingRules
from calc.norms.topics.floor import FloorRules
from calc.norms.topics.shear import ShearRules
from calc.sheet import Sheet, Term, Value
from calc.sheet.units import LENGTH, SPAN

from .. import common
from ..framework import Inputs
from ..loads.build_up import FloorLoads, Load, floor_loads, read_layers, slab_layer

BUILDING_LENGTH = Term("length", "L", SPAN, "длина здания в осях")
BUILDING_WIDTH = Term("width", "B", SPAN, "ширина здания в осях")
L1 = Term("l1", "l_1", SPAN, "пролёт главной балки")
L2 = Term("l2", "l_2", SPAN, "пролёт второстепенной балки")
WALL = Term("wall", "t_ст", LENGTH, "толщина кирпичных стен")
AXIS_OFFSET = Term("axis_offset", "δ", LENGTH, "расстояние от внутренней грани стены до оси")
BEARING = Term("bearing", "l_оп", LENGTH, "глубина опирания второстепенной балки на стену")
RS_MESH = RS.called("Rs_mesh", meaning="расчётное сопротивление арматуры сеток")

SLAB_BEARING, MAIN_BEARING = 120.0, 380.0
_USUAL_COUNT = 4
_MOST_SPANS = 16
_UNEQUAL = 1.2


@dataclass(frozen=True)
class Grid:
    """Axes in one direction. What is left over from whole spans is shared by the two end ones."""

    span: Value
    total: float
    count: int

    @property
    def end_span(self) -> Value:
        length = (self.total - (self.count - 2) * self.span.value) / 2
        if abs(length - self.span.value) < 1:
            return self.span
        return Value(Term("end_span", f"{self.span.term.symbol}^кр", SPAN), length)

    @property
    def axes(self) -> list[float]:
        inner = [self.end_span.value + index * self.span.value for index in range(self.count - 1)]
        return [0.0, *inner, self.total]


@dataclass(frozen=True)
class Reinforcing:
    """A class of steel with its boundary of the compressed zone."""

    steel: Steel
    xi_R: Value
    alpha_R: Value


@dataclass(frozen=True)
class Brief:
    inputs: Inputs
    across: Grid
    """Along the main beams."""
    lengthwise: Grid
    """Along the secondary beams."""
    wall: Value
    axis_offset: Value
    bearing: Value
    layers: Sequence[Load]
    concrete: Concrete
    beam: Reinforcing
    mesh: Reinforcing

    @property
    def norm(self) -> Norm:
        return self.inputs.norm

    @property
    def bending(self) -> BendingRules:
        return self.norm.rules(BendingRules)

    @property
    def rules(self) -> FloorRules:
        return self.norm.rules(FloorRules)

    @property
    def shear(self) -> ShearRules:
        return self.norm.rules(ShearRules)

    @property
    def anchorage(self) -> AnchorageRules:
        return self.norm.rules(AnchorageRules)

    def loads(self, sheet: Sheet, hf: float) -> FloorLoads:
        v_n, gamma_n = self.inputs.value("v_n"), self.inputs.value("gamma_n")
        layers = [*self.layers, slab_layer(hf)]
        return floor_loads(sheet, self.norm, layers, v_n, gamma_n, self.inputs.optional("gamma_f"))


def in_edition(inputs: Inputs, grade: SteelGrade) -> SteelGrade:
    """A class with the strengths of the chosen edition, under its plain name."""
    first = inputs.norm.rules(FloorRules).first_editions.get(grade.name)
    if first is None or inputs.choice("wire_edition") != "original":
        return grade
    return replace(inputs.norm.steels[first], name=grade.name)


def too_unequal(end: Value, inner: Value) -> bool:
    return min(end.value, inner.value) * _UNEQUAL * (1 + 1e-9) < max(end.value, inner.value)


def _read_grid(inputs: Inputs, total_term: Term, span_name: str) -> Grid:
    span = inputs.value(span_name)
    total = inputs.optional(total_term.name) or inputs.sheet.record(total_term, _USUAL_COUNT * span.value)
    count = round(total.value / span.value)
    if count > _MOST_SPANS:
        raise inputs.refusal(total_term.name, f"Получается больше {_MOST_SPANS} пролётов. Проверьте число и единицу.")
    return Grid(span, total.value, count)


def _reinforcing(sheet: Sheet, inputs: Inputs, concrete: Concrete, steel: Steel) -> Reinforcing:
    steel.state("Rs")
    xi_R = inputs.norm.rules(BendingRules).xi_R(sheet, concrete, steel)
    return Reinforcing(steel, xi_R, sheet.step(t.ALPHA_R, alpha_of(xi_R), "Ей соответствует коэффициент"))


def read_brief(sheet: Sheet, inputs: Inputs) -> Brief:
    lengthwise, across = _read_grid(inputs, BUILDING_LENGTH, "l2"), _read_grid(inputs, BUILDING_WIDTH, "l1")
    wall, offset, layers = inputs.value("wall"), inputs.value("axis_offset"), read_layers(inputs)
    if offset >= wall:
        raise inputs.refusal("axis_offset", "Ось должна проходить внутри стены: привязка меньше её толщины.")
    if (bearing := inputs.value("bearing")) >= wall:
        raise inputs.refusal("bearing", "Глубина опирания должна быть меньше толщины стены.")
    if lengthwise.count < 3:
        sheet.stop(
            "Коэффициенты моментов даны для неразрезной балки не менее чем о трёх пролётах, а по длине здания "
            "их помещается меньше. Увеличьте длину здания или уменьшите $l_2$."
        )
    if across.count < 2:
        sheet.stop("По ширине здания не помещается и двух пролётов главной балки. Увеличьте её или уменьшите $l_1$.")
    if across.count == 2:
        sheet.warn(
            "По ширине здания только два пролёта, а методика рассчитана на три и более. Плита и второстепенная "
            "балка от этого не зависят, но размеры главной балки даны лишь ориентировочно."
        )

    sheet.heading("Компоновка перекрытия")
    sheet.heading("Материалы", 2)
    concrete = common.read_concrete(inputs, "Rb", "Rbt")
    bars = Steel(sheet, inputs.norm, inputs.steel_grade(), inputs.overrides(), noun="продольной арматуры балок")
    beam = _reinforcing(sheet, inputs, concrete, bars)
    grade = in_edition(inputs, inputs.steel_grade("mesh_steel"))
    own = {"Rs_mesh": inputs.peek("Rs_mesh")} if inputs.has("Rs_mesh") else {}
    wire = Steel(sheet, inputs.norm, grade, own, terms={"Rs": RS_MESH}, noun="арматуры сеток плиты")
    wire.state("Rs")
    with sheet.scope("slab_"):
        mesh = _reinforcing(sheet, inputs, concrete, wire)
    return Brief(inputs, across, lengthwise, wall, offset, bearing, layers, concrete, beam, mesh)
