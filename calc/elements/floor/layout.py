"""The first chapter: the structural scheme, the loads, the spacing of the ribs and the first sizes."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from calc.mechanics import terms as t
from calc.mechanics.stress_block import alpha_of
from calc.sheet import Expr, Option, Sheet, Term, Value, least, mm, number, sqrt
from calc.sheet.units import LENGTH, RATIO

from ..loads.build_up import FloorLoads
from .brief import BUILDING_LENGTH, BUILDING_WIDTH, MAIN_BEARING, SLAB_BEARING, Brief, Grid
from .figures.plan import floor_plan
from .sizes import BAYS, LF, Sizes, first_section
from .slab import slab_depth

_WHY_SPACING = "Несущая способность полосы плиты при выбранной высоте сжатой зоны приравнена моменту $q$·$l$²/16."
LF_BEST = Term("lf_opt", "l_f^опт", LENGTH, "шаг балок при $ξ$ = 0,1", _WHY_SPACING)
LF_MOST = Term("lf_max", "l_f^пред", LENGTH, "шаг балок при $ξ$ = 0,15")
LF_STIFF = Term("lf_stiff", "l_f^ж", LENGTH, "наибольший шаг балок по жёсткости плиты")
BAYS_FOUND = Term("bays_req", "n", RATIO, "число пролётов плиты в пролёте главной балки")
_RIB = 200
_RIGID_BUILDING = 54000


def length_options(sheet: Sheet, term: Term, lengths: Iterable[float]) -> list[Option]:
    values = [Value(term, length) for length in lengths]
    return [Option(sheet.typed(value), sheet.amount(value)) for value in values]


def _spacing(xi: float, h0: Value, Rb: Value, q: Value) -> Expr:
    alpha_m = Value(t.ALPHA_M, alpha_of(Value(t.XI, xi)).value)
    return h0 * sqrt(16 * alpha_m * Rb / q) + mm(_RIB)


def rib_spacings(sheet: Sheet, brief: Brief, hf: Value, q: Value) -> tuple[Value, Value, Value]:
    """The economic spacing of the ribs, the greatest by strength, and the greatest by stiffness."""
    with sheet.scope("slab_"):
        h0 = slab_depth(sheet, brief, hf)
    lead = (
        "Относительная высота сжатой зоны в плите оптимальна в пределах от 0,1 до 0,15. Задаёмся $ξ$ = 0,1 "
        "($α_m$ = 0,095) "
        f"и шириной ребра {sheet.amount(Value(LF, _RIB))} и находим расстояние между осями второстепенных балок"
    )
    best = sheet.step(LF_BEST, _spacing(0.1, h0, brief.concrete.Rb, q), lead)
    most = sheet.step(LF_MOST, _spacing(0.15, h0, brief.concrete.Rb, q), "То же при $ξ$ = 0,15 ($α_m$ = 0,13875)")
    return best, most, sheet.step(LF_STIFF, 40 * hf, "По условию жёсткости плиты шаг балок не должен превышать")


def _describe(sheet: Sheet, grid: Grid, members: str, direction: str) -> str:
    text = f"{members} располагаем {direction} здания: число пролётов\u00a0— {grid.count}, {sheet.show(grid.span)}"
    if grid.end_span is grid.span:
        return text + "."
    sheet.warn(
        f"Размер здания не кратен пролёту ${grid.span.term.symbol}$: крайние пролёты приняты равными "
        f"{sheet.amount(grid.end_span)}."
    )
    return f"{text}, крайние пролёты {sheet.show(grid.end_span)}."


def _scheme(sheet: Sheet, brief: Brief) -> None:
    length, width = Value(BUILDING_LENGTH, brief.lengthwise.total), Value(BUILDING_WIDTH, brief.across.total)
    rigid = (
        "Расстояние между поперечными стенами не превышает 54 м"
        if length.value <= _RIGID_BUILDING
        else "Считаем, что поперечные стены или диафрагмы стоят не реже чем через 54 м"
    )
    sheet.say(
        f"Здание размерами в осях {sheet.amount(length)} на {sheet.amount(width)} имеет несущие кирпичные стены "
        f"и внутренние колонны. {rigid}, поэтому конструктивная схема жёсткая: ветровую нагрузку воспринимают "
        "стены, а перекрытие рассчитываем только на вертикальную нагрузку."
    )
    main = _describe(sheet, brief.across, "Главные балки", "поперёк")
    sheet.say(f"{main} {_describe(sheet, brief.lengthwise, 'Второстепенные балки', 'вдоль')}")


def _thickness(sheet: Sheet, brief: Brief, hf: Value) -> None:
    if brief.inputs.has("hf"):
        reason = "Задаёмся толщиной плиты"
    elif hf.value == 60:
        reason = "Толщину плиты назначаем наименьшей допустимой для перекрытия производственного здания:"
    else:
        reason = "Плита наименьшей толщины, 60 мм, для этой нагрузки и сетки колонн недостаточна, поэтому принимаем"
    start = max(60, 10 * round(hf.value / 10) - 10)
    options = length_options(sheet, hf.term, range(start, start + 40, 10))
    sheet.choose(f"{reason} {sheet.show(hf)}.", "hf", sheet.typed(hf), options)


def _bays(sheet: Sheet, brief: Brief, sizes: Sizes, q: Value) -> Value:
    l1 = brief.across.span
    best, most, stiff = rib_spacings(sheet, brief, sizes.hf, q)
    found = sheet.step(BAYS_FOUND, l1 / least(best, stiff), "Находим, сколько таких шагов в пролёте главной балки")
    n = sheet.record(BAYS, sizes.bays)
    if sizes.bays == round(found.value):
        reason = "Округляя до целого, принимаем"
    elif brief.inputs.has("bays"):
        reason = "Принимаем"
    else:
        reason = "Чтобы шаг не превышал предельного, а плита была балочной и обходилась без хомутов, принимаем"
    counts = range(max(2, sizes.bays - 1), sizes.bays + 2)
    options = [Option(str(each), str(each), f"шаг {sheet.amount(Value(LF, l1.value / each))}") for each in counts]
    sheet.choose(f"{reason} {sheet.show(n)}.", "bays", str(sizes.bays), options)
    lf = sheet.step(LF, l1 / n)
    advice = "Увеличьте толщину плиты или число её пролётов."
    lead = "Проверяем жёсткость плиты"
    sheet.check("slab_stiffness", "жёсткость плиты", lf, stiff, lead=lead, advice=advice, detailing=True)
    if lf > most:
        sheet.warn("Шаг второстепенных балок больше оптимального: в плите $ξ$ > 0,15, и расход арматуры повышен.")
    return lf


def _first_sizes(sheet: Sheet, brief: Brief, sizes: Sizes) -> Value:
    def size(length: float) -> str:
        return sheet.amount(Value(LF, length))

    b, h = first_section(brief, sizes.hf.value)
    l1, l2, column = brief.across.span.value, brief.lengthwise.span.value, brief.inputs.value("column")
    sheet.say(
        f"Высота второстепенной балки обычно составляет 1/18…1/12 пролёта, то есть от {size(round(l2 / 18))} "
        f"до {size(round(l2 / 12))}, а ширина ребра — около половины высоты. Предварительно принимаем "
        f"$h$ = {size(h)}, $b$ = {size(b)}."
    )
    main = (
        f"Высота главной балки обычно составляет 1/12…1/8 пролёта, то есть от {size(round(l1 / 12))} до "
        f"{size(round(l1 / 8))}, ширина — 1/3…1/2 высоты; она должна быть выше второстепенной. Принимаем "
        f"{sheet.show(sizes.h_main)}, {sheet.show(sizes.b_main)}."
    )
    heights = [sizes.h_main.value + step for step in (-100, 0, 100) if sizes.h_main.value + step > sizes.h.value]
    sheet.choose(main, "h_main", sheet.typed(sizes.h_main), length_options(sheet, sizes.h_main.term, heights))
    if sizes.h_main <= sizes.h:
        sheet.fail("Главная балка должна быть выше второстепенной. Увеличьте $h_гб$.")
    sheet.say(
        f"Колонны принимаем квадратными со стороной {sheet.amount(column)}. Глубину опирания на стену назначаем: "
        f"для плиты {size(SLAB_BEARING)}, для второстепенной балки {sheet.amount(brief.bearing)}, для главной "
        f"{size(MAIN_BEARING)}. Разбивочные оси проходят в стенах на расстоянии {sheet.show(brief.axis_offset)} "
        "от внутренней грани."
    )
    if column < sizes.b_main:
        sheet.warn(f"Колонна уже главной балки: её сторону следует принять не менее {number(sizes.b_main.value)} мм.")
    return column


def lay_out_floor(sheet: Sheet, brief: Brief, sizes: Sizes) -> tuple[Sizes, FloorLoads]:
    named = (sizes.hf, sizes.b, sizes.h, sizes.b_main, sizes.h_main)
    hf, b, h, b_main, h_main = (sheet.given(each.term, each.value) for each in named)
    sizes = Sizes(hf, sizes.lf, sizes.bays, b, h, b_main, h_main)
    sheet.heading("Конструктивная схема", 2)
    _scheme(sheet, brief)
    sheet.heading("Толщина плиты и нагрузки", 2)
    _thickness(sheet, brief, sizes.hf)
    loads = brief.loads(sheet, sizes.hf.value)
    sheet.heading("Шаг второстепенных балок", 2)
    sizes = replace(sizes, lf=_bays(sheet, brief, sizes, loads.q))
    sheet.heading("Предварительные размеры сечений", 2)
    column = _first_sizes(sheet, brief, sizes)
    sheet.figure(
        "plan",
        "Конструктивная схема перекрытия: 1\u00a0—\u00a0плита; 2\u00a0—\u00a0второстепенная балка; "
        "3\u00a0—\u00a0главная балка; 4\u00a0—\u00a0колонна; заштрихованы плиты, окаймлённые балками по всему контуру",
        lambda notation: floor_plan(notation, brief, sizes, column.value),
        mention="Принятая компоновка показана",
        main=True,
    )
    return sizes, loads
