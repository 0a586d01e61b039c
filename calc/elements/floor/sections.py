"""The steel for one section of the slab or the beam."""

from __future__ import annotations

from typing import NoReturn

from calc.mechanics import terms as t
from calc.mechanics.section import Section
from calc.mechanics.stress_block import Strengths, required_steel
from calc.sheet import Sheet, Value

from .brief import Brief, Reinforcing


def strengths(brief: Brief, reinforcing: Reinforcing, section: Section) -> Strengths:
    ref = brief.bending.tee if section.flange else brief.bending.rectangle
    return Strengths(brief.concrete.Rb, reinforcing.steel.Rs, reinforcing.xi_R, ref)


def steel_for(
    sheet: Sheet, brief: Brief, reinforcing: Reinforcing, section: Section, M: Value, key: str, place: str
) -> Value:
    """Names its result `As1`, `AsB` and so on. `place` is «в первом пролёте плиты»."""

    def no_compression_steel() -> NoReturn:
        sheet.stop(
            f"Сечение {place} слишком мало: при расчёте с перераспределением усилий сжатая зона не должна "
            "достигать граничной высоты. Увеличьте сечение или класс бетона."
        )

    sheet.say(f"Рассчитываем сечение {place} на момент {sheet.show(M)}.")
    with sheet.scope(suffix=f"_{key}"):
        materials = strengths(brief, reinforcing, section)
        required = required_steel(sheet, M, section, materials, no_compression_steel, alpha_R=reinforcing.alpha_R)
    return sheet.record(t.AS_REQ.called(f"As{key}", "A_s^треб", f"площадь арматуры {place}"), required.As.value)


def place_last_check(sheet: Sheet, place: str) -> None:
    """A member's check is made several times here, and the summary must tell them apart."""
    sheet.checks[-1].title += f" {place}"
