"""The tables of φb and φsb, as a reader sees them."""

from __future__ import annotations

from collections.abc import Mapping

from calc.sheet import fixed, number
from calc.sheet.items import Table
from calc.sheet.markup import capitalised

from ..topics.handbook import Handbook
from . import axial


def _table(caption: str, by_kind: Mapping[str, axial.Table]) -> Table:
    rows: list[list[str]] = []
    for kind, table in by_kind.items():
        rows.append([capitalised(f"{axial.CONCRETE_KINDS[kind]} бетон")])
        for share, row in zip(axial.LONG_SHARES, table, strict=True):
            rows.append([number(share), *(fixed(phi, 2) for phi in row)])
    first, *rest = map(str, axial.SLENDERNESSES)
    return Table(caption, ["$N_l$/$N$", f"$l_0$/$h$\u00a0=\u00a0{first}", *rest], rows, "")


RULES = Handbook(
    "Коэффициенты $φ_b$ и $φ_sb$",
    "Для колонн со случайным эксцентриситетом. Промежуточные значения находят линейной интерполяцией.",
    [
        _table("Коэффициент $φ_b$", axial.PHI_B_TABLES),
        *(
            _table(
                f"Коэффициент $φ_sb$, если {words}",
                {kind: axial.PHI_SB_TABLES[layout, kind] for kind in axial.CONCRETE_KINDS},
            )
            for layout, words in axial.LAYOUTS.items()
        ),
    ],
)
