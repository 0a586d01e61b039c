"""The table of φ, as a reader sees it."""

from calc.sheet import number
from calc.sheet.items import Table

from ..topics.handbook import Handbook
from .axial import PHI_LONG_TABLE, PHI_SHORT_TABLE, SLENDERNESSES

_HEAD = ["Бетон", f"$l_0$/$h$\u00a0=\u00a0{SLENDERNESSES[0]}", *map(str, SLENDERNESSES[1:])]
_ROWS = [
    ["Длительное действие нагрузки"],
    *([grades, *map(number, row)] for grades, row in PHI_LONG_TABLE.items()),
    ["Кратковременное действие нагрузки"],
    ["любой", *map(number, PHI_SHORT_TABLE)],
]

RULES = Handbook(
    "Коэффициент $φ$",
    "Для колонн с эксцентриситетом не более $h$/30. Промежуточные значения находят линейной интерполяцией.",
    [Table("Коэффициент продольного изгиба $φ$", _HEAD, _ROWS, "")],
)
