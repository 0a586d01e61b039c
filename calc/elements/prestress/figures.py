"""The sketches of a member in its elastic state, and the chart of its losses."""

from __future__ import annotations

from collections.abc import Sequence

from calc.drawing import ACCENT, AXIS, FAINT, THIN, TINT, Canvas, Pen, dimension_down
from calc.drawing.plot import ticks
from calc.sheet import Notation, Sheet, Value, number

from ..figures.section import SectionView, whole
from .member import Member

_FORCE = Pen(0.45, ACCENT)
_CHART = (125.0, 55.0)
_SMALL = 3.2


def draw_member(sheet: Sheet, member: Member, y0: Value, e0p: Value | None, main: bool = True) -> None:
    """The section with its steel, its centroid, and the level of the prestressing force."""

    def draw(notation: Notation) -> Canvas:
        canvas, shape = Canvas(notation), member.shape
        view = SectionView(canvas, shape, (85 if shape.flange or shape.b > 2 * shape.h else 46, 52))
        view.concrete()
        view.dimensions(member.bottom.a.value, member.top.a.value if member.top else None)
        for zone in member.zones:
            view.steel(member.drawn(zone), zone.top)
        x, level = view.right + 17, view.bottom - y0.value * view.scale
        canvas.line((-view.right - 2, level), (x + (9 if e0p else 1.5), level), AXIS)
        dimension_down(canvas, level, view.bottom, x, whole(y0.value), view.half_width(view.h), spill=-1)
        if e0p:
            y = level + e0p.value * view.scale
            dimension_down(canvas, level, y, x + 8, whole(abs(e0p.value)), spill=-1)
            canvas.arrow((x + 20, y), (x + 9.5, y), _FORCE)
            canvas.text((x + 21, y + 1), "$P$", "start", dodge=(1, 0))
        return canvas

    caption = "Сечение, его центр тяжести" + " и усилие обжатия" * bool(e0p) + " (размеры в миллиметрах)"
    sheet.figure("section", caption, draw, mention="Расчётное сечение показано", main=main)


def losses_chart(
    notation: Notation, start: float, losses: Sequence[tuple[str, float]], first: int, unit: str
) -> Canvas:
    """The prestress falling by each loss in turn. The `first` of them come before transfer ends."""
    canvas, (width, height) = Canvas(notation), _CHART
    levels, pitch = ticks(0, start), width / (len(losses) + 1)

    def y(stress: float) -> float:
        return height * (1 - stress / levels[-1])

    canvas.lines([((0, y(level)), (width, y(level))) for level in levels], FAINT)
    for level in levels:
        canvas.text((-1.5, y(level) + 1), number(level, 6), "end", size=_SMALL)
    canvas.text((0, -7), f"$σ_sp$, {unit}")
    outline, left = [(0.0, height)], start
    for index, (symbol, loss) in enumerate([("", 0.0), *losses]):
        left -= loss
        outline += [(index * pitch, y(left)), ((index + 1) * pitch, y(left))]
        middle = (index + 0.5) * pitch
        canvas.text((middle, y(left) - 1.3), number(left, 4 if left >= 1000 else 3), size=_SMALL, dodge=(0, -1))
        canvas.text((middle, height + 4.5), f"− {symbol}" if symbol else "$σ_sp$", size=_SMALL)
    canvas.polygon([*outline, (width, height)], None, TINT)
    canvas.path(outline[1:], Pen(0.55, ACCENT))
    divide = (first + 1) * pitch
    canvas.lines([((0, 0), (0, height)), ((0, height), (width, height)), ((divide, height + 11), (divide, 0))], THIN)
    if first:
        canvas.text((divide - 1.5, height + 10), "первые потери", "end", size=_SMALL)
    canvas.text((divide + 1.5, height + 10), "вторые потери", "start", size=_SMALL)
    return canvas
