"""An embedded bar and a lap, to one scale."""

from __future__ import annotations

from collections.abc import Sequence

from calc.drawing import ACCENT, GREY, INK, THIN, Canvas, Pen, dimension_across, leader
from calc.norms.topics.anchorage import Stress
from calc.sheet import Notation, Value

from ..figures.section import whole

_LONGEST = 80.0
_HALF = 7.0
_TAIL = 12.0
_FORCE = Pen(0.45, ACCENT)


def anchorage_figure(
    notation: Notation, label: str, d: float, lengths: Sequence[Value], stress: Stress, ribbed: bool
) -> Canvas:
    """`lengths` holds the anchorage, then the lap if there is one."""
    canvas = Canvas(notation)
    scale = _LONGEST / max(length.value for length in lengths)
    pen, pulled = Pen(round(min(max(d * scale, 0.7), 2.0), 2), INK), stress != "compression"

    def bar(loaded: float, end: float, y: float, hook_side: int) -> None:
        outwards = 1 if loaded > end else -1
        hook = [(end - 1.6 * outwards, y + 1.4 * hook_side), (end, y + 2.8 * hook_side)]
        hook.append((end + 3 * outwards, y + 2.8 * hook_side))
        hooked = pulled and not ribbed
        points = [(x + 1.6 * outwards, level) for x, level in [(end, y), *hook]] if hooked else [(end, y)]
        canvas.path([(loaded, y), *points], pen)
        near, far = (loaded + outwards, y), (loaded + 10 * outwards, y)
        canvas.arrow(near if pulled else far, far if pulled else near, _FORCE)

    def dimension(length: Value, y: float) -> None:
        text = f"${length.term.symbol}$ = {whole(length.value)}"
        dimension_across(canvas, 0, length.value * scale, y + _HALF + 7, text, y + 2)

    canvas.rectangle((0, -_HALF), (_LONGEST + _TAIL, _HALF), THIN, GREY)
    canvas.line((0, -_HALF - 2), (0, _HALF), Pen(0.45))
    bar(-_TAIL, lengths[0].value * scale, 0, -1)
    dimension(lengths[0], 0)
    leader(canvas, (8, 0), (14, -_HALF - 3), label)
    for lap in lengths[1:]:
        y, shift = 2 * _HALF + 14, pen.width / 2 + 0.3
        canvas.rectangle((-_TAIL, y - _HALF), (_LONGEST + _TAIL, y + _HALF), THIN, GREY)
        bar(-_TAIL, lap.value * scale, y - shift, -1)
        bar(_LONGEST + _TAIL, 0, y + shift, 1)
        dimension(lap, y)
    return canvas
