"""A floor build-up typed in rows, and the table of loads on one square metre."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calc.norms.norm import Norm
from calc.norms.topics.loads import LoadRules
from calc.sheet import Sheet, Term, Value, fixed, number, quantity
from calc.sheet.markup import capitalised
from calc.sheet.units import AREA_LOAD, FINE_LENGTH, RATIO, UNIT_WEIGHT

from ..framework import Inputs, Quantity, Rows, Text

GAMMA_F = Term("gamma_f", "γ_f", RATIO, "коэффициент надёжности по нагрузке")
GAMMA_N = Term("gamma_n", "γ_n", RATIO, "коэффициент надёжности по ответственности")
THICKNESS = Term("t", "t", FINE_LENGTH, "толщина")
WEIGHT = Term("weight", "γ", UNIT_WEIGHT, "удельный вес")
G_N = Term("g_n", "g_n", AREA_LOAD, "нормативная постоянная нагрузка")
G = Term("g", "g", AREA_LOAD, "расчётная постоянная нагрузка")
V_N = Term("v_n", "v_n", AREA_LOAD, "нормативная временная нагрузка")
V = Term("v", "v", AREA_LOAD, "расчётная временная нагрузка")
Q_N = Term("q_n", "q_n", AREA_LOAD, "полная нормативная нагрузка")
Q = Term("q", "q", AREA_LOAD, "полная расчётная нагрузка")

KPA = quantity(1, "кПа").value
CONCRETE_WEIGHT = quantity(25, "кН/м³").value
CONCRETE_GAMMA_F = 1.1


@dataclass(frozen=True)
class Load:
    """A line of the table, in N and mm. A layer that was given by its thickness keeps it, for the table to show."""

    name: str
    normative: float
    gamma_f: float
    thickness: float = 0.0

    def design(self, gamma_n: Value) -> float:
        return self.normative * self.gamma_f * gamma_n.value


@dataclass(frozen=True)
class FloorLoads:
    """Permanent, live and total loads on a unit of area: normative, then design."""

    g_n: Value
    g: Value
    v_n: Value
    v: Value
    q_n: Value
    q: Value


def layer(name: str, thickness: float, weight: float, gamma_f: float) -> Load:
    return Load(name, thickness * weight, gamma_f, thickness)


def slab_layer(thickness: float) -> Load:
    return layer("Железобетонная плита", thickness, CONCRETE_WEIGHT, CONCRETE_GAMMA_F)


TILED_FLOOR = (Load("Плиточный пол", 0.3 * KPA, 1.1), layer("Цементный раствор", 20, quantity(22, "кН/м³").value, 1.3))


def gamma_f_field(default: str = "", hint: str = "") -> Quantity:
    return Quantity(
        GAMMA_F, "Коэффициент", default=default, required=False, hint=hint, usual=(0.9, 1.6), limits=(0.5, 3)
    )


def gamma_n_field(norm: Norm, default: str = "1") -> Quantity:
    hint = norm.rules(LoadRules).gamma_n_hint
    return Quantity(GAMMA_N, default=default, hint=hint, usual=(0.8, 1.2), limits=(0.5, 2))


class LoadRows(Rows):
    """Rows that «Дано» leaves to the table of loads."""

    def describe(self, parsed: Any, sheet: Sheet) -> str:
        return f"{self.noun} — по таблице нагрузок"


def layers_field(required: bool = False) -> Rows:
    """Where it is optional and left empty, `read_layers` gives `TILED_FLOOR`."""
    columns = [
        Text("name", "Слой", required=False),
        Quantity(THICKNESS, required=False, usual=(1, 600), limits=(0.01, 5000)),
        Quantity(WEIGHT, required=False, usual=(0.1, 80), limits=(0.01, 250)),
        Quantity(G_N, "Или вес 1 м²", required=False, usual=(0.005, 15)),
        gamma_f_field("1,3"),
    ]
    hint = (
        "Для слоя укажите толщину и удельный вес (2200 кг/м³ ≈ 22 кН/м³) либо вес 1 м². $γ_f$ = 1,1 для бетона, камня "
        "и дерева; для стяжек, утеплителя и отделки — 1,2 (заводских) или 1,3 (построечных)."
    )
    if not required:
        hint += " Если слоёв нет, принят плиточный пол 0,3 кН/м² на растворе толщиной 20 мм."
    return LoadRows("layers", "Слои перекрытия", columns, required=required, most=20, hint=hint)


def read_layers(inputs: Inputs) -> list[Load]:
    return [_read_layer(row, index) for index, row in enumerate(inputs.rows("layers"), 1)] or list(TILED_FLOOR)


def _read_layer(row: Inputs, index: int) -> Load:
    name, gamma_f = row.get("name") or f"Слой {index}", row.get("gamma_f")
    if not row.has("g_n"):
        thickness = row.need("t", "Укажите толщину и удельный вес слоя либо вес 1 м².")
        return layer(name, thickness, row.need("weight", "Укажите удельный вес слоя либо вес 1 м²."), gamma_f)
    if row.has("weight"):
        raise row.refusal("g_n", "Оставьте что-то одно: удельный вес или вес 1 м².")
    return Load(name, row.get("g_n"), gamma_f, row.get("t") or 0.0)


def live_gamma_f(normative: float) -> float:
    """Of a uniform load on a floor."""
    return 1.3 if normative < 2 * KPA * (1 - 1e-9) else 1.2


class LoadTable:
    """The usual table: a normative load, its two factors, and the design load."""

    def __init__(self, sheet: Sheet, gamma_n: Value) -> None:
        self.sheet, self.gamma_n = sheet, gamma_n
        self._unit = sheet.system.spoken(AREA_LOAD)
        self._rows: list[list[str]] = []

    def subhead(self, text: str) -> None:
        self._rows.append([text])

    def add(self, load: Load, named: tuple[Value, Value] | None = None) -> None:
        """`named` are its normative and design values, where later formulas refer to them."""
        name = capitalised(load.name)
        if load.thickness:
            name += f", {self.sheet.show(Value(THICKNESS, load.thickness))}"
            name += f", {self.sheet.show(Value(WEIGHT, load.normative / load.thickness))}"
        bare = map(self._cell, (load.normative, load.design(self.gamma_n)))
        normative, design = map(self._named_cell, named) if named else bare
        self._rows.append([name, normative, number(load.gamma_f), number(self.gamma_n.value), design])

    def total(self, title: str, normative: Value, design: Value) -> None:
        self._rows.append([title, self._named_cell(normative), "", "", self._named_cell(design)])

    def permanent(self, layers: Sequence[Load]) -> tuple[Value, Value]:
        """The layers and their sums, gn and g."""
        self.subhead("Постоянные нагрузки")
        for each in layers:
            self.add(each)
        g_n = self.sheet.record(G_N, sum(each.normative for each in layers))
        g = self.sheet.record(G, sum(each.design(self.gamma_n) for each in layers))
        self.total("Итого постоянная", g_n, g)
        return g_n, g

    def write(self, rules: LoadRules) -> None:
        self.sheet.say(
            "Расчётную нагрузку получаем, умножая нормативную на коэффициенты надёжности по нагрузке $γ_f$ "
            "и по ответственности $γ_n$. Нормативный вес слоя равен произведению его толщины на удельный вес.",
            rules.weights,
        )
        head = ["Вид нагрузки", "Нормативная", "$γ_f$", "$γ_n$", "Расчётная"]
        caption = f"Нагрузки на перекрытие, {self._unit.label}"
        self.sheet.table(caption, head, self._rows, mention="Сбор нагрузок выполнен")

    def _named_cell(self, load: Value) -> str:
        return f"${load.term.symbol}$\u00a0=\u00a0{self._cell(load.value)}"

    def _cell(self, load: float) -> str:
        return fixed(load / self._unit.factor, 3 if self._unit.factor > KPA / 2 else 1)


def floor_loads(
    sheet: Sheet, norm: Norm, layers: Sequence[Load], v_n: Value, gamma_n: Value, gamma_f: Value | None = None
) -> FloorLoads:
    """Writes the table for a floor with one live load, whose `gamma_f` defaults to the norm's.

    It names `g_n`, `g`, `v`, `q_n` and `q` on the sheet.
    """
    rules = norm.rules(LoadRules)
    live = Load("Полезная нагрузка", v_n.value, gamma_f.value if gamma_f else live_gamma_f(v_n.value))
    if gamma_f is None:
        sheet.say(f"Для временной нагрузки {sheet.show(v_n)} принимаем $γ_f$ = {number(live.gamma_f)}.", rules.live)
    table = LoadTable(sheet, gamma_n)
    g_n, g = table.permanent(layers)
    table.subhead("Временная нагрузка")
    table.add(live)
    v = sheet.record(V, live.design(gamma_n))
    q_n, q = sheet.record(Q_N, g_n.value + v_n.value), sheet.record(Q, g.value + v.value)
    table.total("Полная нагрузка", q_n, q)
    table.write(rules)
    return FloorLoads(g_n, g, v_n, v, q_n, q)
