"""The sizes that are not given: the lightest with which the whole floor passes.

The student's meshes, bars and stirrups take no part, so that a choice of them never moves the sizes.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice

from calc.sheet import Sheet, Stopped, Value

from .brief import Brief
from .layout import rib_spacings
from .secondary import design_secondary, required_height
from .sizes import HF, LEAST_RIB, Sizes, first_section, sections, sized
from .slab import ONE_WAY, design_slab
from .statics import load_beam

_THICKNESSES = range(60, 170, 10)
_CLOSEST_RIBS = 1200
"""Closer ribs waste formwork, and make the slab's end span too short."""
_NARROWEST_BAY = 300
_SECTIONS_TRIED = 4


def _passes(design: Callable[..., object], *arguments: object) -> bool:
    scratch = Sheet()
    with suppress(Stopped):
        design(scratch, *arguments, own=False)
    return scratch.ok


def _bay_counts(brief: Brief, hf: float, q: Value) -> tuple[range, bool]:
    """Those worth trying, and whether the first of them suits a slab this thick."""
    l1, given = brief.across.span.value, brief.inputs.peek("bays")
    best, most, stiff = (each.value for each in rib_spacings(Sheet(), brief, Value(HF, hf), q))
    widest = min(most, stiff)
    if given:
        return range(round(given), round(given) + 1), l1 / given <= widest * (1 + 1e-9)
    trial = sized(brief, hf, 1, *sections(brief, hf)[0])
    l2 = min(brief.lengthwise.span.value, brief.lengthwise.end_span.value)
    widest = min(widest, (l2 - trial.b_main.value - 50) / ONE_WAY + trial.b.value)
    fewest = max(2, round(l1 / min(best, stiff)), math.ceil(round(l1 / widest, 9)))
    most_bays = max(2, math.floor(l1 / _CLOSEST_RIBS))
    if fewest > most_bays:
        fewest = min(fewest, max(2, math.floor(l1 / 800)))
        return range(fewest, fewest + 1), False
    return range(fewest, min(fewest + 1, most_bays) + 1), True


def _slabs(brief: Brief) -> Iterator[tuple[Sizes, Value, bool]]:
    """With the narrowest rib, which gives the slab its longest spans."""
    given, h = brief.inputs.peek("hf"), brief.inputs.peek("h") or math.inf
    for hf in [given] if given else [each for each in _THICKNESSES if each + LEAST_RIB <= h]:
        q = brief.loads(Sheet(), hf).q
        counts, suits = _bay_counts(brief, hf, q)
        for bays in counts:
            yield sized(brief, hf, bays, *sections(brief, hf)[0]), q, suits or bool(given)


def _slab(brief: Brief) -> Sizes:
    """If none passes, the first that suits its load, to show why it fails."""
    tried = []
    for sizes, q, suits in _slabs(brief):
        if suits and _passes(design_slab, brief, sizes, q):
            return sizes
        tried.append((not suits, sizes))
    # An end span of the grid that is longer than the rest may need wider bays than is economical.
    for _, sizes in [] if brief.inputs.has("bays") else tried:
        wider = sized(brief, sizes.hf.value, max(2, sizes.bays - 1), *sections(brief, sizes.hf.value)[0])
        if _passes(design_slab, brief, wider, brief.loads(Sheet(), sizes.hf.value).q):
            return wider
    return min(tried, key=lambda entry: entry[0])[1]


def choose_sizes(brief: Brief) -> Sizes:
    inputs = brief.inputs
    if inputs.has("h") and inputs.peek("h") < (inputs.peek("hf") or _THICKNESSES[0]) + LEAST_RIB:
        raise inputs.refusal("h", f"Балка должна быть выше плиты хотя бы на {LEAST_RIB:.0f} мм.")
    slab = _slab(brief)
    hf, loads = slab.hf.value, brief.loads(Sheet(), slab.hf.value)
    options = [sized(brief, hf, slab.bays, b, h) for b, h in sections(brief, hf)]
    if slab.lf.value < max(each.b.value for each in options[:1]) + _NARROWEST_BAY:
        raise inputs.refusal("bays" if inputs.has("bays") else "l1", "Второстепенные балки стоят слишком тесно.")
    if len(options) == 1:
        return options[0]

    def is_deep_enough(sizes: Sizes) -> bool:
        return required_height(Sheet(), brief, sizes, load_beam(Sheet(), brief, sizes, loads)) <= sizes.h

    try:
        deep = list(islice(filter(is_deep_enough, options), _SECTIONS_TRIED)) or options[-1:]
    except Stopped:
        return sized(brief, hf, slab.bays, *first_section(brief, hf))
    return next((sizes for sizes in deep if _passes(design_secondary, brief, sizes, loads)), deep[0])
