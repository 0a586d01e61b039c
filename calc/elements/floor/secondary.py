"""The secondary beam from its loads to its cut bars."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc.mechanics import terms as t
from calc.sheet import Sheet, Value, greatest

from ..bending.size import H_REQ, XI_CHOSEN, required_depth
from ..loads.build_up import FloorLoads
from ..shear.web import depth_for_strip
from .arrangement import Arrangement
from .bars import reinforce
from .brief import Brief
from .diagram import write_diagram
from .layout import length_options
from .pieces import Piece, cut_pieces
from .sizes import HEIGHTS, WIDTHS, B, H, Sizes, first_section
from .statics import Loaded, find_forces, load_beam
from .stirrups import design_shear

_ECONOMIC_XI = 0.35


@dataclass(frozen=True)
class Secondary:
    plan: Arrangement
    pieces: Sequence[Piece]


def assumed_a(brief: Brief, h: Value) -> Value:
    return brief.inputs.optional("a") or Value(t.A, 30 if h <= 450 else 40)


def required_height(sheet: Sheet, brief: Brief, sizes: Sizes, loaded: Loaded) -> Value:
    lead = f"Для балок оптимальное значение $ξ$ составляет от 0,3 до 0,4. У опоры В при {sheet.show(sizes.b)} берём"
    xi = sheet.adopt(XI_CHOSEN, _ECONOMIC_XI, lead)
    by_moment = required_depth(sheet, loaded.MB, sizes.b, brief.concrete.Rb, xi)
    by_shear = depth_for_strip(sheet, brief.shear, brief.concrete, loaded.QB_left, sizes.b)
    a = assumed_a(brief, sizes.h)
    return sheet.step(H_REQ, greatest(by_moment, by_shear) + a, f"При {sheet.show(a)} полная высота сечения")


def _choose_section(sheet: Sheet, sizes: Sizes, reason: str) -> None:
    def around(series: Sequence[float], value: Value) -> list[float]:
        return sorted(sorted(series, key=lambda each: abs(each - value.value))[:4])

    h, b = sizes.h, sizes.b
    sheet.choose(f"{reason} {sheet.show(h)}.", "h", sheet.typed(h), length_options(sheet, h.term, around(HEIGHTS, h)))
    widths = length_options(sheet, b.term, around(WIDTHS, b))
    sheet.choose(f"Ширину ребра принимаем {sheet.show(b)}.", "b", sheet.typed(b), widths)


def _settle_section(sheet: Sheet, brief: Brief, sizes: Sizes, loads: FloorLoads) -> Loaded:
    """As by hand: loads from the first sizes, the depth they need, and the loads again if the section changes."""
    b, h = first_section(brief, sizes.hf.value)
    sheet.heading("Нагрузки и расчётные пролёты", 2)
    changes = (b, h) != (sizes.b.value, sizes.h.value)
    loaded = None
    if changes:
        with sheet.scope("trial_"):
            first = replace(sizes, b=Value(B, b), h=Value(H, h))
            loaded = load_beam(sheet, brief, first, loads)
            sheet.heading("Уточнение размеров сечения", 2)
            needed = required_height(sheet, brief, first, loaded)
        if needed > h:
            reason = "Предварительного сечения недостаточно. Увеличиваем его и принимаем"
        elif sizes.h < h:
            reason = "Предварительное сечение избыточно. Сохраняя высоту не менее 1/18 пролёта, принимаем"
        else:
            reason = "По условиям размещения и анкеровки стержней сечение увеличиваем и принимаем"
        _choose_section(sheet, sizes, reason)
        sheet.say("Сечение изменилось, поэтому нагрузки и усилия пересчитываем.")
    loaded = load_beam(sheet, brief, sizes, loads, loaded)
    if not changes:
        sheet.heading("Уточнение размеров сечения", 2)
    needed = required_height(sheet, brief, sizes, loaded)
    enough, short = "Высота сечения достаточна.", "Сжатая зона над опорой получится выше оптимальной."
    if not sheet.compare(needed, sizes.h, "", enough, short):
        sheet.warn(f"Балка ниже требуемых {sheet.amount(needed)}: перераспределение усилий может быть неполным.")
    if not changes:
        _choose_section(sheet, sizes, "Окончательно во всех пролётах принимаем")
    return loaded


def design_secondary(sheet: Sheet, brief: Brief, sizes: Sizes, loads: FloorLoads, own: bool = True) -> Secondary:
    """`own` takes the student's bars and stirrups; the search for sizes does without them, and without the preamble."""
    sheet.heading("Второстепенная балка")
    with sheet.scope("beam_"):
        loaded = _settle_section(sheet, brief, sizes, loads) if own else load_beam(sheet, brief, sizes, loads)
        sheet.heading("Изгибающие моменты и поперечные силы", 2)
        forces = find_forces(sheet, brief, loaded)
        beam, cage = reinforce(sheet, brief, sizes, forces, assumed_a(brief, sizes.h), own)
        plan = Arrangement(beam, cage, design_shear(sheet, beam, cage, own))
        pieces = cut_pieces(plan)
        write_diagram(sheet, plan, pieces)
    return Secondary(plan, pieces)
