"""The longitudinal steel of the secondary beam: the areas needed, the bars taken, and their check."""

from __future__ import annotations

from collections.abc import Iterable

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars
from calc.sheet import Option, Sheet, Term, Value
from calc.sheet.units import COUNT, MOMENT

from ..bending.flange import floor_flange_width
from ..bending.member import Member, check_percentage
from .bar_choice import MOST_DIAMETERS, BarChoice, Need, thinnest_working, working_diameters
from .beam import Beam, Cage, crossing, joined
from .brief import Brief
from .sections import steel_for
from .sizes import Sizes
from .statics import Forces

M_TOP = Term("M_top", "M_ср", MOMENT, "отрицательный момент между точками 6 и 7")
DIAMETER_COUNT = Term("diameters", "n_d", COUNT, "число диаметров рабочей арматуры")
PLACES = {"1": "в первом пролёте", "2": "в средних пролётах", "B": "над опорой В", "C": "над опорой С"}


def _needs(sheet: Sheet, beam: Beam, h0: Value) -> dict[str, Need]:
    brief, forces = beam.brief, beam.forces

    def need(key: str, M: Value, place: str) -> Need:
        section = beam.section(h0, top=key not in ("1", "2"))
        return Need(M, steel_for(sheet, brief, brief.beam, section, M, key, f"балки {place}"))

    needs = {"1": need("1", forces.M1, PLACES["1"]), "2": need("2", forces.M2, PLACES["2"])}
    sheet.say(
        f"При отрицательных моментах полка растянута, и сечение прямоугольное шириной {sheet.show(beam.sizes.b)}."
    )
    needs |= {key: need(key, M, PLACES[key]) for key, M in (("B", forces.loaded.MB), ("C", forces.MC)) if M}
    M6, M7 = (Value(Term("M", f"M_{point}", MOMENT), beam.spans[1].hogging[point - 5][1]) for point in (6, 7))
    if M6 + M7 > 0:
        with sheet.in_metres():
            lead = "Верхнюю арматуру средних пролётов подбираем по среднему отрицательному моменту в точках 6 и 7"
            M = sheet.step(M_TOP, (M6 + M7) / 2, lead)
        needs["top"] = need("top", M, "между точками 6 и 7")
    else:
        sheet.say("Между точками 6 и 7 отрицательных моментов почти нет: верхнюю арматуру ставим конструктивно.")
    return needs


def _state(sheet: Sheet, choice: BarChoice, cage: Cage) -> None:
    steel = choice.beam.brief.beam.steel.grade.name

    def area(bars: Bars) -> str:
        return sheet.amount(Value(t.AS, bars.area()))

    def choose(text: str, name: str, bars: Bars, options: Iterable[Bars], *beside: Bars) -> None:
        offered = [Option(str(each), str(each), area(joined(each, *beside))) for each in options]
        sheet.choose(text, name, str(bars), offered[:4])

    for key, span in zip("12", cage.spans, strict=True):
        text = (
            f"{PLACES[key].capitalize()} требуется {sheet.amount(choice.needs[key].As)}; принимаем "
            f"{span.whole.named(steel)} ({area(span.whole)}). Угловые стержни {span.straight} доводим до опор, "
            f"{'а' if not span.far else 'остальные отгибаем в двух плоскостях:'} "
            f"{' и '.join(map(str, span.bent))}{'' if span.far else ' отгибаем'}."
        )
        choose(text, f"bars_{key}", span.whole, [each.whole for each in choice.span_options[key]])
    for key, bars in cage.over.items():
        left, right = crossing(cage.spans, key)
        text = (
            f"Н{PLACES[key][1:]} требуется {sheet.amount(choice.needs[key].As)}. К стержням {left} и {right}, "
            f"отогнутым из соседних пролётов, добавляем прямые {bars.named(steel)}; всего {area(cage.at_support(key))}."
        )
        choose(text, f"bars_{key}", bars, choice.support_options(cage.spans, key), left, right)
    first, second = cage.tops
    choose(f"Поверху в первом пролёте ставим монтажные {first.named(steel)}.", "top_1", first, choice.top_options(""))
    text = f"Поверху в средних пролётах принимаем {second.named(steel)} ({area(second)})."
    choose(text, "top_2", second, choice.top_options("top"))


def _check_section(sheet: Sheet, beam: Beam, bars: Bars, key: str, M: Value) -> None:
    top, h = key in "BC", beam.sizes.h
    layout = beam.layout(bars, top)
    if not layout.fits:
        sheet.fail(f"Стержни {bars} {PLACES[key]} не размещаются по ширине ребра даже в два ряда.")
    if layout.depth >= h.value / 2:
        sheet.stop(f"Стержни {bars} {PLACES[key]} не размещаются по высоте балки. Уменьшите диаметр или увеличьте $h$.")
    with sheet.scope(suffix=f"_{key}_adopted"):
        As, a = sheet.record(t.AS, bars.area()), Value(t.A, beam.level(bars, top))
        rows = "в два ряда" if layout.rows[1:] else "в один ряд"
        lead = f"Стержни {bars} {PLACES[key]} ({sheet.show(As)}) лежат {rows}, {sheet.show(a)}, и рабочая высота равна"
        h0 = sheet.step(t.H0, h - a, lead, beam.brief.bending.cover)
        M_u = beam.write_capacity(sheet, As, h0, top).M_ult
    advice = "Примите стержни большей площади."
    title = f"прочность балки {PLACES[key]}"
    sheet.check(f"strength_{key}", title, M, M_u, lead="Проверяем условие прочности", advice=advice)


def _check_detailing(sheet: Sheet, beam: Beam, cage: Cage, h0: Value) -> None:
    brief, diameters = beam.brief, working_diameters(cage.spans, cage.over.values())
    fewest = min((each.straight for each in cage.spans), key=Bars.area)
    sheet.say(f"Меньше всего рабочей арматуры остаётся понизу у опор: {fewest}.")
    member = Member(brief.bending, brief.concrete, brief.beam.steel, beam.section(h0, False), brief.beam.xi_R)
    check_percentage(sheet, member, Value(t.AS, fewest.area()), h0, greatest_fails=False)
    sheet.check(
        "diameters",
        "не более трёх диаметров рабочей арматуры",
        sheet.record(DIAMETER_COUNT, len(diameters)),
        MOST_DIAMETERS,
        lead="Рабочие стержни в пролётах и над опорами должны быть не более чем трёх диаметров",
        advice="Повторите диаметр, который в балке уже есть.",
        detailing=True,
    )
    sheet.check(
        "thinnest",
        "наименьший диаметр рабочей арматуры",
        Value(t.D, min(diameters)),
        Value(t.D.called("d_min", "d_min"), thinnest_working(beam.sizes.h.value)),
        lead="Проверяем наименьший из диаметров",
        advice="Примите стержни толще.",
        at_least=True,
        detailing=True,
    )


def reinforce(sheet: Sheet, brief: Brief, sizes: Sizes, forces: Forces, a: Value, own: bool) -> tuple[Beam, Cage]:
    sheet.heading("Подбор продольной арматуры", 2)
    h0 = sheet.step(t.H0, sizes.h - a, f"При {sheet.show(a)} рабочая высота балки равна")
    sheet.say("В пролётах плита сжата и работает как полка таврового сечения.")
    span = min(forces.loaded.l1, forces.loaded.l2, key=lambda each: each.value)
    bf = floor_flange_width(sheet, sizes.b, sizes.h, sizes.hf, span, sizes.lf, brief.bending.flange_width)
    beam = Beam(brief, sizes, forces, a, bf)
    choice = BarChoice(beam, _needs(sheet, beam, h0), own)
    cage = choice.cage()
    if cage is None:
        sheet.stop("Нужные в пролёте стержни не размещаются в ребре в один ряд. Увеличьте сечение балки.")
    sheet.heading("Выбор стержней и проверка прочности", 2)
    if own:
        _state(sheet, choice, cage)
    sections = {"1": cage.spans[0].whole, "2": cage.spans[1].whole} | {key: cage.at_support(key) for key in cage.over}
    for key, bars in sections.items():
        _check_section(sheet, beam, bars, key, choice.needs[key].M)
    _check_detailing(sheet, beam, cage, h0)
    return beam, cage
