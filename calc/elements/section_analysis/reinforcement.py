"""The steel of `section-analysis`: its inputs, and the layers that they make."""

from __future__ import annotations

from dataclasses import dataclass

from calc.mechanics import prestress_terms as p
from calc.mechanics import terms as t
from calc.mechanics.bars import lay_out
from calc.mechanics.deformation import Layer
from calc.mechanics.section import Shape
from calc.norms.materials import ES, RSC, RSP, Steel
from calc.norms.topics.diagrams import DiagramRules, SteelLaw
from calc.sheet import Sheet, Term, Value
from calc.sheet.units import AREA, LENGTH, STRAIN

from .. import common
from ..figures.section import Reinforcement
from ..framework import Group, Inputs, Quantity, Rows, SteelArea, SteelClass
from .loading import Bar

DEPTH = Term("y", "y", LENGTH, "расстояние от верхней грани")
LAYER_AREA = Term("As", "A_si", AREA, "арматура слоя")
PRESTRAIN = Term("eps_sp", "ε_sp", STRAIN, "начальное удлинение напрягаемой арматуры")
PRESTRAIN_C = Term("eps_sp_c", "ε'_sp", STRAIN, "начальное удлинение верхней напрягаемой арматуры")
_TENDON_TERMS = {"Rs": RSP, "Rsc": RSC.called("Rspc"), "Es": ES.called("Esp")}


def groups() -> list[Group]:
    after_losses = "С учётом всех потерь."
    return [
        Group(
            "Верхняя арматура и промежуточные слои",
            [
                SteelArea(t.AS_C, "Верхняя арматура", required=False, spaced=True),
                common.a_c_field(),
                Rows(
                    "layers",
                    "Промежуточные слои",
                    [common.size_field(DEPTH, usual=(10, 3000)), SteelArea(LAYER_AREA, hint="")],
                    required=False,
                    most=10,
                ),
            ],
            folded=True,
        ),
        Group(
            "Напрягаемая арматура",
            [
                SteelClass("tendon", "класс напрягаемой арматуры", allow=lambda _: True, required=False),
                SteelArea(p.ASP, "Нижняя напрягаемая арматура", required=False),
                Quantity(p.SIGMA_SP, "Её напряжение", required=False, zero=True, usual=(100, 1500), hint=after_losses),
                SteelArea(p.ASP_C, "Верхняя напрягаемая арматура", required=False),
                Quantity(p.SIGMA_SP_C, "Её напряжение", required=False, zero=True, usual=(100, 1500)),
            ],
            folded=True,
            hint="Лежит на тех же уровнях $a$ и $a'$, что и ненапрягаемая.",
        ),
    ]


@dataclass(frozen=True)
class Steelwork:
    bars: list[Bar]
    plain: Steel | None
    a: Value
    a_c: Value | None


def read_steelwork(sheet: Sheet, inputs: Inputs, shape: Shape, rules: DiagramRules) -> Steelwork:
    h, strip = shape.h, shape.b.value
    a = common.read_a(inputs, h)
    a_c = common.read_a_c(inputs, h, a) if inputs.peek("As_c") or inputs.peek("Asp_c") else None
    depths = {"": h.value - a.value, "_c": a_c.value if a_c else 0.0}
    if not inputs.peek("As") and not inputs.peek("Asp"):
        raise inputs.refusal("As", "Укажите растянутую арматуру: обычную или напрягаемую.")

    plain = [(area.term.symbol, y, area) for end, y in depths.items() if (area := inputs.area(f"As{end}", strip=strip))]
    for index, row in enumerate(inputs.rows("layers"), 1):
        y, area = row.value("y"), row.area("As")
        if y >= h:
            raise row.refusal("y", "Слой должен лежать внутри сечения: выше нижней грани.")
        assert area is not None
        sheet.say(f"Слой $A_s{index}$ = {sheet.amount(area)} лежит на глубине {sheet.show(y)} от верхней грани.")
        plain.append((f"A_s{index}", y.value, area))
    bars, steel = [], None
    if plain:
        steel = common.read_steel(inputs, bars=inputs.bars("As") if inputs.has("As") else None)
        law = rules.steel(sheet, steel)
        bars = [Bar(symbol, Layer(y, area.value, law.diagram), law.yield_strain) for symbol, y, area in plain]
    if inputs.peek("Asp") or inputs.peek("Asp_c"):
        with sheet.scope(suffix="" if steel is None else "_tendon"):
            law = rules.steel(sheet, _tendon_steel(sheet, inputs))
        bars += [_tendon(sheet, inputs, law, end, y) for end, y in depths.items() if inputs.peek(f"Asp{end}")]
    if sum(bar.layer.area for bar in bars) >= sum(width * (bottom - top) for width, top, bottom in shape.strips()):
        raise inputs.refusal("As" if plain else "Asp", "Площадь арматуры должна быть меньше площади сечения.")
    return Steelwork(bars, steel, a, a_c)


def _tendon_steel(sheet: Sheet, inputs: Inputs) -> Steel:
    overrides = inputs.overrides() | ({"Esp": inputs.peek("Es")} if inputs.has("Es") else {})
    grade, short_load = inputs.steel_grade("tendon"), inputs.peek("gamma_b") >= 1
    bars = inputs.bars("Asp")
    return Steel(sheet, inputs.norm, grade, overrides, bars, short_load, _TENDON_TERMS, "напрягаемой арматуры")


def _tendon(sheet: Sheet, inputs: Inputs, law: SteelLaw, end: str, depth: float) -> Bar:
    area, name = inputs.area(f"Asp{end}", inputs.steel_grade("tendon")), f"sigma_sp{end}"
    assert area is not None
    inputs.need(name, "Укажите предварительное напряжение этой арматуры.")
    prestrain = sheet.step(PRESTRAIN_C if end else PRESTRAIN, inputs.value(name) / law.Es)
    if prestrain >= 0.99 * law.yield_strain:
        raise inputs.refusal(name, "При таком натяжении арматура течёт ещё до приложения нагрузки. Уменьшите его.")
    return Bar(area.term.symbol, Layer(depth, area.value, law.diagram, prestrain.value), law.yield_strain)


def sketched(inputs: Inputs, shape: Shape, rules: DiagramRules, level: float, top: bool = False) -> Reinforcement:
    """The bars at one face if they are all of one kind, or else a band."""
    names = [name for name in (("As_c", "Asp_c") if top else ("As", "Asp")) if inputs.peek(name)]
    bars = inputs.bars(names[0]) if len(names) == 1 else None
    if bars is None:
        return Reinforcement(" + ".join(f"${inputs.sheet.values[name].term.symbol}$" for name in names), level)
    width = shape.width_at(level if top else shape.h.value - level)
    layout = None if bars.pitch else lay_out(bars, width, rules.stress_block.spacing(shape.h.value, top=top))
    return Reinforcement(str(bars), level, bars, layout)
