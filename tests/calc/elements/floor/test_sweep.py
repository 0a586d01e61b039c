"""With no sizes given, every ordinary variant is a floor that passes. 300 variants under each norm."""

import math

import pytest

from calc.elements.floor.envelope import along
from calc.elements.floor.figures.view import both_halves
from tests.calc.elements.floor.variants import drawn_beam, variant
from tests.support import assert_legible_figures, solve, values_of

BATCH = 30


def share_at_face(piece, x, face, other_face):
    """1 where a bar lies at the face, and less as it bends away."""
    inside = piece.points[0][0] <= x <= piece.points[-1][0]
    return inside * abs(along(piece.points, x) - other_face) / abs(face - other_face)


def assert_the_drawn_bars_carry_the_envelope(calculation):
    """From the bars as they are cut, and not from the diagram: a top bar counts only where it is anchored."""
    found, (plan, pieces) = values_of(calculation), drawn_beam(calculation)
    Rb, Rs, h, (top, bottom) = found["Rb"], found["Rs"], found["h"], plan.lines
    bars = [piece for piece in both_halves(plan, pieces) if piece.role != "hats"]

    def carried(As, width, h0):
        return Rs * As * (h0 - Rs * As / (2 * Rb * width))

    for index, span in enumerate(plan.beam.spans):
        h0_below = found[f"beam_h0_{min(index + 1, 2)}_adopted"]
        for step in range(41):
            at = step * span.length / 40
            x = plan.beam.start_of(index) + at
            below = sum(
                piece.bars.area() * share_at_face(piece, x, bottom, top)
                for piece in bars
                if piece.role not in ("top", "over")
            )
            assert span.sagging(at) <= 1.005 * carried(below, found["beam_bf_eff"], h0_below)
            anchored = [
                piece
                for piece in bars
                if piece.role in ("near", "over", "top")
                and piece.points[0][0] + plan.l_an(piece.d) - 1 <= x <= piece.points[-1][0] - plan.l_an(piece.d) + 1
            ]
            above = sum(piece.bars.area() * share_at_face(piece, x, top, bottom) for piece in anchored)
            assert along(span.hogging, at) <= 1.005 * carried(above, found["b"], h - found.get("a", plan.beam.a.value))


@pytest.mark.parametrize("first", range(0, 300, BATCH))
@pytest.mark.parametrize("norm", ["snip84", "sp63"])
def test_every_ordinary_variant_passes(norm, first):
    for seed in range(first, first + BATCH):
        calculation = solve("ribbed-floor", norm, **variant(norm, seed))
        sheet, found = calculation.sheet, values_of(calculation)
        assert sheet.ok, (calculation.problem.typed, calculation.report.faults)
        assert not sheet.warnings, (calculation.problem.typed, sheet.warnings)
        assert found["l2"] / 18 <= found["h"] <= found["l2"] / 9
        assert 1200 <= found["lf"] <= 2500
        assert math.isclose(found["beam_QA"] + found["beam_QB_left"], found["beam_q"] * found["beam_l1"])
        if seed % 5 == 0:
            assert_legible_figures(calculation)
            assert_the_drawn_bars_carry_the_envelope(calculation)
