"""`column-check`: the strength of an eccentrically compressed member whose steel is known."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars
from calc.mechanics.column_bars import Face, Spread
from calc.mechanics.prestress_terms import GAMMA_SP
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.norms.topics.compression import CompressionRules
from calc.sheet import Sheet, Value

from ..framework import Calculator, Element, Group, Inputs, SteelArea, better_concrete, enlarge
from . import member
from .detailing import (
    Ties,
    check_faces,
    check_percentages,
    check_slenderness,
    choose_ties,
    require_links,
    side_bars,
    warn_of_diameters,
)
from .faces import given_face, more_steel_at, reinforcement
from .figures import SECTION_CAPTION, Sketch, add_curve, with_outcome
from .member import SIGMA_BP, Column, read_column
from .plane import BUCKLES, describe_plane
from .strength import Outcome, check_in_plane, check_out_of_plane

AS_FAR = t.AS.called("As", meaning="площадь арматуры у растянутой или менее сжатой грани")


@dataclass(frozen=True)
class Reinforced:
    """The steel of both faces; a face is None where only its area is known."""

    As: Value
    As_c: Value
    face: Face | None
    face_c: Face | None

    @property
    def bars(self) -> list[Bars]:
        return [face.bars for face in (self.face, self.face_c) if face]

    def spread(self, column: Column) -> Spread:
        b = column.outline.b.value
        if self.face and self.face_c:
            return Spread.of_faces([self.face, self.face_c], b)
        return Spread.of_fewest(b, column.section.a.value + (column.outline.h.value - column.section.h.value) / 2)

    def sketch(self, column: Column) -> Sketch:
        name, section = column.steel.grade.name, column.section
        bottom, top = reinforcement(self.face, name, section.a), reinforcement(self.face_c, name, section.a_c, True)
        return Sketch(column.outline, bottom, top)


def steel_group() -> Group:
    top = SteelArea(t.AS_C, "Арматура у сжатой грани", required=False, hint="Если пусто, армирование симметричное.")
    return Group("Арматура", [SteelArea(AS_FAR, "Арматура у растянутой или менее сжатой грани"), top])


def form(norm: Norm) -> Sequence[Group]:
    return [
        member.forces_group(),
        Group("Сечение и длина", [*member.section_fields(), member.l0_field()]),
        steel_group(),
        member.materials_group(norm),
        member.scheme_group(),
        member.prestress_group(norm, with_tendons=True),
        member.overrides_group(),
    ]


def thinnest_bars(inputs: Inputs) -> Bars | None:
    """They decide the steel's strength where it depends on the diameter."""
    typed = [bars for name in ("As", "As_c") if (bars := inputs.bars(name))]
    return min(typed, key=lambda bars: bars.thinnest, default=None)


def read_reinforced(sheet: Sheet, inputs: Inputs, column: Column) -> Reinforced:
    section, spacing, As = column.section, column.rules.spacing, inputs.area("As")
    assert As is not None
    if inputs.has("As_c"):
        As_c, bars_c = inputs.area("As_c") or sheet.given(t.AS_C, 0.0), inputs.bars("As_c")
    else:
        As_c, bars_c = sheet.record(t.AS_C, As.value), inputs.bars("As")
        sheet.say(f"Армирование симметричное: у сжатой грани также {sheet.show(As_c)}.")
    if As + As_c >= section.b * section.h:
        raise inputs.refusal("As", "Площадь арматуры должна быть меньше площади сечения.")
    face = given_face(inputs, inputs.bars("As"), section.b, section.a, spacing)
    steel = Reinforced(As, As_c, face, given_face(inputs, bars_c, section.b, section.a_c, spacing))
    warn_of_diameters(sheet, column.steel.grade, steel.bars, column.rules.thinnest_bar)
    return steel


def _precompressed(sheet: Sheet, inputs: Inputs, column: Column, steel: Reinforced) -> Column:
    sigma_sp = inputs.optional("sigma_sp")
    if sigma_sp is None or column.sigma_bp is not None:
        return column
    section, area = column.section, steel.As + steel.As_c
    reduced = section.b * section.h + column.steel.Es / column.concrete.Eb * area
    if steel.As.value != steel.As_c.value:
        sheet.warn("Арматура несимметрична, и обжатие неравномерно: коэффициент $φ_p$ не учтён.")
        return column
    return replace(column, sigma_bp=sheet.step(SIGMA_BP, Value(GAMMA_SP, 0.9) * sigma_sp * area / reduced))


def verify(sheet: Sheet, column: Column, steel: Reinforced) -> Outcome | None:
    """Both planes. None if the column buckles in that of the moment."""
    sheet.heading("Эксцентриситет и гибкость")
    plane = describe_plane(sheet, column)
    sheet.heading("Прочность в плоскости момента")
    outcome = check_in_plane(sheet, plane, steel.As, steel.As_c)
    if outcome is not None:
        check_out_of_plane(sheet, column, steel.As, steel.As_c, steel.spread(column))
    return outcome


def detail_cage(sheet: Sheet, inputs: Inputs, column: Column, steel: Reinforced) -> tuple[Ties | None, int]:
    """Its ties, and the number of bars at each side face. Both need the working bars to be known."""
    section = column.section
    if not (steel.face and steel.face_c):
        return None, 0
    count = side_bars(sheet, column.rules, section)
    side = min(section.b, section.h, key=lambda size: size.value)
    mu_face = steel.As_c / (section.b * section.h0)
    ties = choose_ties(sheet, inputs, steel.bars, side, column.steel.Rsc, mu_face)
    require_links(sheet, [(section.h, count + 2), *((section.b, bars.count) for bars in steel.bars)])
    return ties, count


def answer_strength(sheet: Sheet) -> None:
    """The two sides of the condition that governs, which need not be that of the plane of the moment."""
    governing = max((check for check in sheet.checks if not check.detailing), key=lambda check: check.utilisation or 0)
    sheet.answer(*(side for side in (governing.left, governing.right) if isinstance(side, Value)))
    if governing.name.endswith("_y"):
        sheet.answer("из плоскости момента")


def conclude_strength(sheet: Sheet, outcome: Outcome | None) -> None:
    if outcome is None:
        sheet.answer(BUCKLES)
        return
    demand, M_ult = outcome.demand, outcome.capacity.M_ult
    case = "малым" if outcome.capacity.over_reinforced else "большим"
    buckles = any(BUCKLES in failure for failure in sheet.failures)
    holds = not buckles and all(check.holds for check in sheet.checks if not check.detailing)
    sheet.conclude(
        f"В плоскости момента элемент работает с {case} эксцентриситетом. С учётом прогиба ({sheet.show(demand.eta)}) "
        f"момент относительно арматуры $A_s$ равен {sheet.show(demand.Ne)} при несущей способности "
        f"{sheet.show(M_ult)}. "
        f"Прочность элемента {'' if holds else 'не '}обеспечена."
    )


def add_figures(sheet: Sheet, sketch: Sketch, outcome: Outcome | None) -> None:
    sheet.figure("section", SECTION_CAPTION, with_outcome(sketch, outcome).draw, main=True)
    if outcome is not None:
        add_curve(sheet, outcome)


def run(sheet: Sheet, inputs: Inputs) -> None:
    column = read_column(sheet, inputs, thinnest_bars(inputs))
    steel = read_reinforced(sheet, inputs, column)
    column = _precompressed(sheet, inputs, column, steel)
    outcome, count = verify(sheet, column, steel), 0
    if outcome is not None and not sheet.failures:
        sheet.heading("Конструктивные требования")
        check_slenderness(sheet, inputs, column)
        check_percentages(sheet, column, (steel.As, steel.As_c), in_design=False)
        check_faces(sheet, column, (steel.face, steel.face_c))
        _, count = detail_cage(sheet, inputs, column, steel)
    if outcome is not None:
        answer_strength(sheet)
    conclude_strength(sheet, outcome)
    add_figures(sheet, replace(steel.sketch(column), side_bars=count), outcome)


COLUMN_CHECK = Calculator(
    name="column-check",
    title="Проверка прочности внецентренно сжатого элемента",
    summary="Гибкость, большие и малые эксцентриситеты, проверка из плоскости и кривая несущей способности.",
    task="проверить прочность внецентренно сжатого элемента прямоугольного сечения с учётом его гибкости",
    element=Element.COMPRESSION,
    order=3,
    icon="interaction",
    needs=[CompressionRules, BendingRules],
    form=form,
    run=run,
    example={
        "N": "1200 кН",
        "M": "220 кН·м",
        "N_long": "900 кН",
        "M_long": "130 кН·м",
        "b": "400 мм",
        "h": "500 мм",
        "a": "40 мм",
        "l0": "6 м",
        "As": "3Ø22",
        "concrete": "В25",
        "steel": "А-III",
    },
    remedies=[more_steel_at(t.AS), more_steel_at(t.AS_C), enlarge("h", 50), enlarge("b", 50), better_concrete],
    asked=["h0", "xi_R", "e0", "phi_l", "delta_e", "N_cr", "eta", "e", "x", "Ne", "M_ult"],
)
