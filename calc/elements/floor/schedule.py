"""The bar schedule of one secondary beam, and the steel of the floor by mass."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from calc.sheet import Sheet, Term, Value, fixed
from calc.sheet.units import MASS

from .brief import SLAB_BEARING, Brief
from .pieces import Piece
from .sizes import Sizes
from .slab import END_GAP, Slab

Masses = dict[tuple[str, int], float]
"""kg, by class and diameter."""

BEAM_STEEL = Term("beam_steel", "m", MASS, "масса арматуры одной второстепенной балки")
FLOOR_STEEL = Term("floor_steel", "m", MASS, "масса арматуры плиты и второстепенных балок")
_CUBIC_METRE, _SQUARE_METRE = 1e9, 1e6


def beam_count(brief: Brief, sizes: Sizes) -> int:
    return brief.across.count * sizes.bays - 1


def extra_mesh_length(sizes: Sizes, slab: Slab) -> float:
    """From the wall, over support B, to a quarter of the second span."""
    clear = slab.forces.l1.value - sizes.hf.value / 2
    return SLAB_BEARING - END_GAP + clear + sizes.b.value + slab.top_run


def _slab_masses(brief: Brief, sizes: Sizes, slab: Slab) -> Masses:
    """Meshes lie between the main beams. Their laps are left out."""
    grid, edge = brief.lengthwise, brief.axis_offset.value - SLAB_BEARING + END_GAP
    widths = (
        2 * (grid.end_span.value - edge - sizes.b_main.value / 2),
        (grid.count - 2) * (grid.span.value - sizes.b_main.value),
    )
    lengths = (brief.across.total - 2 * edge, 2 * extra_mesh_length(sizes, slab))
    masses: Masses = defaultdict(float)
    for strip, width in zip(slab.strips, widths, strict=True):
        for (_, mesh), length in zip(strip.marked, lengths, strict=False):
            for grade, d, mass in mesh.masses():
                masses[grade.name, d] += mass * width * length / _SQUARE_METRE
    return masses


def write_schedule(sheet: Sheet, brief: Brief, sizes: Sizes, pieces: Sequence[Piece]) -> Masses:
    """Returns the steel of one beam."""
    rows, masses = [["Детали"]], defaultdict[tuple[str, int], float](float)
    for number in sorted({piece.number for piece in pieces}):
        piece, *same = (each for each in pieces if each.number == number)
        count, name = sum(each.count for each in (piece, *same)), piece.grade.name
        masses[name, piece.d] += count * piece.mass
        title = f"Ø{piece.d}\u00a0{name}, $L$\u00a0=\u00a0{piece.length:.0f}"
        standard = brief.rules.standards.get(name, "")
        rows.append([str(number), standard, title, str(count), fixed(piece.mass, 2), fixed(count * piece.mass, 2)])
    grid = brief.lengthwise
    length = grid.total - 2 * (brief.axis_offset.value - brief.bearing.value) - (grid.count - 1) * sizes.b_main.value
    volume = sizes.b.value * (sizes.h.value - sizes.hf.value) * length / _CUBIC_METRE
    rows += [
        ["Материалы"],
        ["", "", f"Бетон {brief.concrete.grade.name} (ребро)", "", "", f"{fixed(volume, 2)}\u00a0м³"],
    ]
    sheet.table(
        "Спецификация второстепенной балки Бм1",
        ["Поз.", "Обозначение", "Наименование", "Кол.", "Масса ед., кг", "Всего, кг"],
        rows,
        mention="Стержни одной балки на всю длину здания перечислены",
    )
    return masses


def write_steel_table(sheet: Sheet, brief: Brief, sizes: Sizes, slab: Slab, beam: Masses) -> tuple[Value, Value]:
    """Returns the steel of one beam and of the floor."""
    count, meshes = beam_count(brief, sizes), _slab_masses(brief, sizes, slab)
    kinds = sorted({*beam, *meshes})
    one, mesh = ({kind: round(masses.get(kind, 0.0), 1) for kind in kinds} for masses in (beam, meshes))
    every = {kind: count * one[kind] for kind in kinds}
    floor = {kind: every[kind] + mesh[kind] for kind in kinds}
    columns: list[tuple[str, list[tuple[str, int]]]] = []
    for name in dict.fromkeys(name for name, _ in kinds):
        own = [kind for kind in kinds if kind[0] == name]
        columns += [(f"{name} Ø{d}", [(name, d)]) for _, d in own] + [(f"{name} итого", own)] * (len(own) > 1)
    columns.append(("Всего", kinds))
    lines = {"Балка Бм1": one, f"Балки Бм1, {count}\u00a0шт.": every, "Плита Пм1": mesh, "Перекрытие": floor}
    rows = [
        [title, *(fixed(mass, 1) if (mass := sum(masses[kind] for kind in own)) else "" for _, own in columns)]
        for title, masses in lines.items()
    ]
    sheet.table(
        "Ведомость расхода стали, кг",
        ["Марка элемента", *(title for title, _ in columns)],
        rows,
        mention="Расход стали на одно перекрытие (без главных балок, нахлёсток сеток и закладных деталей) подсчитан",
        wide=True,
    )
    return sheet.record(BEAM_STEEL, sum(one.values())), sheet.record(FLOOR_STEEL, sum(floor.values()))
