"""Limits on a column's slenderness and steel, its side bars, and its ties."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars
from calc.mechanics.column_bars import WIDEST_PITCH, Face
from calc.mechanics.eccentric import Rectangle
from calc.norms.grades import SteelGrade
from calc.norms.topics.compression import CompressionRules
from calc.sheet import Expr, Ref, Sheet, Term, Value, greatest, least, mm, number
from calc.sheet.numbers import NBSP
from calc.sheet.units import FINE_LENGTH, RATIO

from ..bending.member import MU_MAX
from ..framework import Inputs
from .member import Column
from .plane import SLENDERNESS

MU_TOTAL = t.MU.called("mu_tot", "μ_tot", "процент армирования всего сечения")
SLENDERNESS_LIMIT = Term("slenderness_limit", "λ_u", RATIO, "предельная гибкость")
D_BARS = t.D.called("d", meaning="диаметр продольных стержней")
D_TIE = Term("d_sw_min", "d_sw,min", FINE_LENGTH, "наименьший диаметр поперечных стержней")
S_TIE_MAX = Term(
    "s_max",
    "s_max",
    FINE_LENGTH,
    "наибольший шаг поперечных стержней",
    "Поперечные стержни не дают сжатым продольным выпучиться и отколоть защитный слой.",
)
S_TIE = Term("s", "s", FINE_LENGTH, "шаг поперечных стержней")
BAR_PITCH = Term("bar_pitch", "s_l", FINE_LENGTH, "расстояние между осями продольных стержней")
_LIMITS = {"column": (120, "колонны здания"), "other": (200, "сжатого элемента")}
_PITCH_MODULE = 50


def check_slenderness(sheet: Sheet, inputs: Inputs, column: Column) -> Value:
    outline = column.outline
    side = outline.b if column.l0_y / outline.b > column.l0 / outline.h else outline.h
    term = SLENDERNESS.called("slenderness_max", "λ_max", "наибольшая гибкость элемента")
    slenderness = sheet.step(term, column.greatest_slenderness)
    limit, whose = _LIMITS[inputs.choice("role")]
    sheet.check(
        "slenderness",
        "предельная гибкость",
        slenderness,
        Value(SLENDERNESS_LIMIT, limit),
        lead=f"Сравниваем её с предельной для {whose}",
        advice=f"Увеличьте размер ${side.term.symbol}$ или уменьшите расчётную длину.",
        detailing=True,
    )
    return slenderness


def conclude_no_need(sheet: Sheet) -> None:
    sheet.answer("арматура конструктивная")
    sheet.conclude("Прочности бетона достаточно, поэтому арматура назначена по конструктивным требованиям.")


def check_least(sheet: Sheet, name: str, mu: Value, mu_min: float, lead: str, ref: Ref) -> None:
    title, advice = "минимальный процент армирования", "Увеличьте площадь арматуры."
    sheet.check(
        name, title, mu, Value(t.MU_MIN, mu_min), lead=lead, ref=ref, advice=advice, at_least=True, detailing=True
    )


def check_greatest(sheet: Sheet, mu_total: Value, fails: bool) -> None:
    """The limit is the courses' recommendation, so an existing member only gets a warning for it."""
    if fails:
        title, lead = "наибольший процент армирования", "Сравниваем общий процент с наибольшим рекомендуемым"
        advice = "Увеличьте сечение или класс бетона."
        sheet.check("mu_max", title, mu_total, Value(t.MU_MAX, MU_MAX), lead=lead, advice=advice, detailing=True)
    elif mu_total > MU_MAX:
        sheet.warn("Общий процент армирования больше 3 %: такое сечение неэкономично, и его трудно бетонировать.")


def check_percentages(sheet: Sheet, column: Column, areas: tuple[Value, Value], in_design: bool) -> None:
    rules, section, slenderness = column.rules, column.section, column.greatest_slenderness.value
    b, h, h0, (As, As_c) = section.b, section.h, section.h0, areas
    weaker = min(areas, key=lambda area: area.value)
    lead = "Процент армирования у " + ("каждой" if As.value == As_c.value else "менее армированной") + " грани и общий"
    mu = sheet.step(t.MU, weaker / (b * h0), lead)
    mu_total = sheet.step(MU_TOTAL, (As + As_c) / (b * h), "")
    lead = f"Сравниваем процент у грани с наименьшим допустимым при гибкости $λ_max$ = {number(slenderness, 3)}"
    check_least(sheet, "mu_min", mu, rules.mu_min(slenderness), lead, rules.least_steel)
    check_greatest(sheet, mu_total, in_design)


def check_pitch(sheet: Sheet, pitch: float, ref: Ref) -> None:
    sheet.check(
        "bar_pitch",
        "расстояние между продольными стержнями",
        sheet.record(BAR_PITCH, pitch),
        mm(WIDEST_PITCH),
        lead="Сравниваем расстояние между осями продольных стержней с наибольшим допустимым",
        ref=ref,
        advice="Поставьте промежуточные стержни.",
        detailing=True,
    )


def check_faces(sheet: Sheet, column: Column, faces: Sequence[Face | None]) -> None:
    """Given bars must stand in both corners of a face, and not too far apart."""
    known = [face for face in faces if face]
    if any(face.bars.count < 2 and not face.bars.pitch for face in known):
        sheet.fail("Одного стержня у грани мало: продольные стержни ставят в каждом углу сечения.")
    elif known:
        pitch = max(face.bars.pitch or face.pitch(column.outline.b.value) for face in known)
        check_pitch(sheet, pitch, column.rules.bars)


def warn_of_diameters(sheet: Sheet, grade: SteelGrade, sets: Sequence[Bars], thinnest: int = 0) -> None:
    for _, d in (group for bars in sets for group in bars.groups):
        if d not in grade.diameters:
            sheet.warn(f"Арматуру класса {grade.name} диаметром {d} мм не выпускают.")
        elif d < thinnest:
            sheet.warn(f"Продольные стержни колонн принимают диаметром не менее {thinnest} мм.")


def side_bars(sheet: Sheet, rules: CompressionRules, section: Rectangle) -> int:
    """How many bars each side face needs between the working ones."""
    count = math.ceil(section.lever.value / rules.widest_pitch_in_plane - 1e-9) - 1
    if count > 0:
        sheet.say(
            f"Между рабочими стержнями больше {number(rules.widest_pitch_in_plane)}{NBSP}мм, поэтому у каждой боковой "
            f"грани ставим конструктивно {count}Ø{rules.thinnest_bar}; в расчёт эти стержни не вводим.",
            rules.bars,
        )
    return max(count, 0)


@dataclass(frozen=True)
class Ties:
    d: int
    pitch: int
    steel: str

    def __str__(self) -> str:
        return Bars.spaced(self.d, self.pitch).named(self.steel)


def choose_ties(sheet: Sheet, inputs: Inputs, sets: Sequence[Bars], side: Value, Rsc: Value, mu_face: Expr) -> Ties:
    """`side` is the narrower face, and `mu_face` the compressed steel of one face over b·h0."""
    rules, grade = inputs.norm.rules(CompressionRules), inputs.norm.steels["А-I"]
    thickest, thinnest = max(bars.thickest for bars in sets), min(bars.thinnest for bars in sets)
    d_max, d_min = (
        Value(D_BARS if thickest == thinnest else D_BARS.called(symbol, symbol, f"{which} {D_BARS.meaning}"), d)
        for symbol, which, d in (("d_max", "наибольший", thickest), ("d_min", "наименьший", thinnest))
    )
    welded = inputs.choice("cage") == "welded"
    in_diameters, widest = rules.tie_pitch(welded, Rsc.value, mu_face.value)
    lead = f"Наименьший диаметр и наибольший шаг поперечных стержней {'сварного' if welded else 'вязаного'} каркаса"
    lead += " при насыщении грани сжатой арматурой свыше 1,5 %" if mu_face > 0.015 else ""
    d_least = sheet.step(D_TIE, greatest(0.25 * d_max, mm(rules.thinnest_tie)), lead, rules.ties)
    s_max = sheet.step(S_TIE_MAX, least(in_diameters * d_min, 2 * side, mm(widest)), "")
    d = next((d for d in grade.diameters if d >= d_least.value - 1e-9), grade.diameters[-1])
    pitch = int(s_max.value + 1e-6) // _PITCH_MODULE * _PITCH_MODULE or max(int(s_max.value), 1)
    sheet.record(S_TIE, pitch)
    ties = Ties(d, pitch, grade.name)
    sheet.say(f"Принимаем поперечные стержни {ties}.")
    return ties


def require_links(sheet: Sheet, faces: Sequence[tuple[Value, int]]) -> None:
    """One tie around the perimeter holds a face of up to 400 mm with up to four bars. A face is (width, bars)."""
    if any(count > 4 or (count > 2 and width > 400) for width, count in faces):
        sheet.say("Промежуточные продольные стержни, по крайней мере через один, закрепляем шпильками с тем же шагом.")
