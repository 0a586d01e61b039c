"""The answer of the rectangular stress block, to set beside the model's."""

from __future__ import annotations

from calc.mechanics import terms as t
from calc.mechanics.section import Section, Shape
from calc.mechanics.stress_block import Layer, Strengths, block_at, capacity, flange_block
from calc.norms.materials import Concrete
from calc.norms.topics.diagrams import DiagramRules
from calc.sheet import Sheet, Term, Value, fixed
from calc.sheet.items import Link
from calc.sheet.units import LENGTH, MOMENT

from ..framework import Inputs, Refused
from ..framework.problem import Problem
from ..prestress import onward
from .reinforcement import Steelwork

M_BLOCK = Term("M_block", "M_u^пр", MOMENT, "несущая способность по предельным усилиям")
_NOT_COVERED = "Формулы для предельных усилий не охватывают такое армирование, поэтому сравнение не приводим."
CENTROID = Term("y_c", "y_c", LENGTH, "расстояние от верхней грани до центра тяжести бетонного сечения")


def compare_with_block(
    sheet: Sheet, inputs: Inputs, shape: Shape, concrete: Concrete, steelwork: Steelwork, centroid: Value, M_ult: Value
) -> None:
    sheet.heading("Сравнение с расчётом по предельным усилиям")
    method = DiagramRules.prestressed_method
    if inputs.peek("Asp") and not inputs.peek("N") and not inputs.has("layers"):
        found, method = _prestressed_moment(sheet, inputs), inputs.norm.rules(DiagramRules).prestressed_method
    else:
        found = _block_moment(sheet, inputs, shape, concrete, steelwork, centroid)
    if isinstance(found, str):
        sheet.say(found)
        return
    M_block = sheet.record(M_BLOCK, found)
    percent = 100 * (found / M_ult.value - 1)
    verdict = "практически столько же, сколько"
    if abs(percent) >= 0.05:
        verdict = f"на {fixed(abs(percent), 1)}\u00a0% {'больше' if percent > 0 else 'меньше'}, чем"
    sheet.say(f"Расчёт {method} даёт {sheet.show(M_block)}: {verdict} по деформационной модели.")
    sheet.answer(f"{method} {sheet.amount(M_block)}")


def _prestressed_moment(sheet: Sheet, inputs: Inputs) -> float | str:
    """The answer of `prestressed-check`, to which the page also links."""
    onward.link(sheet, inputs, "prestressed-check", {}, "M", "Rb", "sigma_sp", "sigma_sp_c")
    link = sheet.of_type(Link)[-1]
    try:
        found = Problem.named(link.calculator, inputs.norm.name, link.inputs).solve().sheet.values.get("M_ult")
    except Refused:
        found = None
    return found.value if found else _NOT_COVERED


def _block_moment(
    sheet: Sheet, inputs: Inputs, shape: Shape, concrete: Concrete, steelwork: Steelwork, centroid: Value
) -> float | str:
    """The moment, or the reason why the block's formulas give none."""
    steel, As = steelwork.plain, sheet.values.get("As")
    if inputs.has("layers") or inputs.peek("Asp") or inputs.peek("Asp_c") or steel is None or As is None:
        return _NOT_COVERED
    trial = sheet.scratch()
    section = Section(shape, trial.step(t.H0, shape.h - steelwork.a))
    xi_R = inputs.norm.rules(DiagramRules).stress_block.xi_R(trial, concrete, steel)
    As_c, N = sheet.values.get("As_c"), sheet.values.get("N")
    top = Layer(steel.Rsc, As_c, steelwork.a_c) if As_c and steelwork.a_c else None
    if N is None or not N.value:
        return capacity(trial, section, Strengths(concrete.Rb, steel.Rs, xi_R), As, top).M_ult.value
    layers, tension = [top] if top else [], N + steel.Rs * As
    block = block_at(flange_block(concrete.Rb, section, layers).depth(tension).value, concrete.Rb, section, layers)
    x = trial.step(t.X, block.depth(tension))
    if x <= 0 or x > xi_R * section.h0:
        return (
            "При такой продольной силе одна из арматур не достигает расчётного сопротивления, и нормы вводят для "
            "прямоугольной эпюры отдельные формулы; они даны в расчётах сжатых и растянутых элементов."
        )
    return (block.moment(x) - N * (section.h0 - centroid)).value
