"""The slab: a continuous strip one metre wide, on the secondary beams."""

from __future__ import annotations

import math
from dataclasses import dataclass

from calc.mechanics import terms as t
from calc.mechanics.section import Section, Shape
from calc.sheet import Sheet, Term, Value, greatest
from calc.sheet.units import AREA_LOAD, FORCE, LENGTH, LINE_LOAD, MOMENT, RATIO, SPAN

from ..anchorage.lengths import RUN_IN, check_run_in
from ..bending.member import STRIP
from ..shear.web import Web
from .brief import SLAB_BEARING, Brief
from .meshes import THICKEST_ROLLED, USUAL_BAR, MeshChoice, Strip, stock
from .sections import place_last_check, steel_for
from .sizes import Sizes
from .statics import check_spans

WIDTH = t.B.called("b", "b_п", "ширина расчётной полосы")
COVER = Term("cover", "a_з", LENGTH, "толщина защитного слоя")
SIDES = Term("sides", "k", RATIO, "отношение сторон плиты в свету")
Q_AREA = Term("q", "q", AREA_LOAD, "полная расчётная нагрузка на плиту")
Q_LINE = Term("q_line", "q'", LINE_LOAD, "нагрузка на полосу плиты")
END_SPAN = Term("l1", "l_01", SPAN, "расчётный крайний пролёт плиты")
INNER_SPAN = Term("l2", "l_02", SPAN, "расчётный средний пролёт плиты")
_WHY = "Пластические деформации выравнивают пролётные и опорные моменты, и всю плиту можно армировать одной сеткой."
M1 = Term("M1", "M_1", MOMENT, "момент в первом пролёте плиты", _WHY)
MB = Term("MB", "M_В", MOMENT, "момент в плите по грани опоры В")
M2 = Term("M2", "M_2", MOMENT, "момент в средних пролётах и на средних опорах плиты")
QA = Term("QA", "Q_А", FORCE, "поперечная сила в плите на опоре А")
QB = Term("QB", "Q_В", FORCE, "поперечная сила в плите на опоре В слева")
QB_RIGHT = Term("QB_right", "Q_С", FORCE, "поперечная сила в плите справа от опоры В и на средних опорах")
SLENDERNESS = Term("slenderness", "λ", RATIO, "отношение пролёта плиты к её толщине")
AS_FRAMED = t.AS_REQ.called("As2_framed", "A_s^треб", "площадь арматуры средних пролётов в окаймлённых плитах")
END_GAP = 20.0
"""From the slab's end to the bars' ends."""
ONE_WAY = 3
_MESH_FIELDS = ("mesh_1", "mesh_1_extra", "mesh_2", "mesh_2_extra")


@dataclass(frozen=True)
class SlabForces:
    q: Value
    l1: Value
    l2: Value
    M1: Value
    MB: Value
    M2: Value
    QA: Value
    Q_max: Value


@dataclass(frozen=True)
class Slab:
    forces: SlabForces
    a: float
    strips: tuple[Strip, Strip]

    @property
    def top_run(self) -> float:
        """How far from a rib a mesh lies on top: a quarter of the span, rounded up."""
        return 10.0 * math.ceil(self.forces.l2.value / 40)


def slab_depth(sheet: Sheet, brief: Brief, hf: Value) -> Value:
    """h0 for the usual bar, or for a thicker one that the student chose."""
    typed = [bars.thickest for name in _MESH_FIELDS if (bars := brief.inputs.peek(name))]
    d = Value(t.D, min(max([USUAL_BAR, *typed]), 16))
    cover = Value(COVER, max(brief.bending.spacing(hf.value, slab=True).cover, d.value))
    lead = f"При защитном слое {sheet.show(cover)} и стержнях диаметром до {sheet.amount(d)} рабочая высота плиты равна"
    return sheet.step(t.H0, hf - cover - d / 2, lead, brief.bending.cover)


def _check_one_way(sheet: Sheet, brief: Brief, sizes: Sizes) -> None:
    shortest = min(brief.lengthwise.span, brief.lengthwise.end_span, key=lambda span: span.value)
    lead = "Находим отношение сторон одного поля плиты"
    sides = sheet.step(SIDES, (shortest - sizes.b_main) / (sizes.lf - sizes.b), lead)
    one_way = "Плита балочная: она изгибается только в коротком направлении."
    if not sheet.compare(sides, 2, "", "Плита работает в двух направлениях.", one_way):
        if sides < ONE_WAY:
            sheet.warn("Отношение сторон плиты меньше трёх: многие пособия считают балочной только более вытянутую.")
        return
    sheet.stop("Плита не балочная, и эта методика к ней неприменима. Увеличьте число пролётов плиты или $l_2$.")


def _forces(sheet: Sheet, brief: Brief, sizes: Sizes, q_area: Value, strip: Value) -> SlabForces:
    grid = brief.across
    lf = sizes.lf if grid.end_span is grid.span else sizes.lf + grid.end_span - grid.span
    lead = "Вырезаем полосу шириной 1\u00a0м и рассчитываем её как неразрезную балку под нагрузкой"
    q = sheet.step(Q_LINE, sheet.record(Q_AREA, q_area.value) * strip, lead)
    lead = (
        "Крайний пролёт равен расстоянию в свету от стены до ребра плюс половина толщины плиты, средние — "
        f"расстоянию в свету между рёбрами окончательной ширины {sheet.show(sizes.b)}"
    )
    l1 = sheet.step(END_SPAN, lf - sizes.b / 2 - brief.axis_offset + sizes.hf / 2, lead)
    l2 = sheet.step(INNER_SPAN, sizes.lf - sizes.b, "")
    check_spans(sheet, l1, l2, "плиты", "Уменьшите число пролётов плиты, а ширину здания сделайте кратной $l_1$.")
    lead = (
        "С учётом перераспределения усилий находим моменты в первом пролёте, по грани опоры В (по большему из "
        "двух пролётов), в средних пролётах и на средних опорах"
    )
    first = sheet.step(M1, q * l1**2 / 11, lead)
    support = sheet.step(MB, q * greatest(l1, l2) ** 2 / 11, "")
    inner = sheet.step(M2, q * l2**2 / 16, "")
    at_wall = sheet.step(QA, 0.4 * q * l1, "Поперечные силы на опоре А, на опоре В слева и на остальных опорах")
    shears = [sheet.step(QB, 0.6 * q * l1, ""), sheet.step(QB_RIGHT, 0.5 * q * l2, "")]
    return SlabForces(q, l1, l2, first, support, inner, at_wall, max(shears, key=lambda Q: Q.value))


def _framed(sheet: Sheet, sizes: Sizes, forces: SlabForces, As: Value) -> Value:
    lead = (
        "В полосе 2–2 плиты окаймлены балками по всему контуру, и возникающий в них распор повышает несущую "
        "способность. Учитывать его можно, если пролёт не превышает 30 толщин плиты"
    )
    slenderness = sheet.step(SLENDERNESS, forces.l2 / sizes.hf, lead)
    then = "Арматуру в средних пролётах и над средними опорами уменьшаем на 20\u00a0%."
    if sheet.compare(slenderness, 30, "", then, "Арматуру не уменьшаем: она такая же, как в полосе 1–1."):
        return sheet.step(
            AS_FRAMED,
            0.8 * Value(t.AS.called("As2", "A_s2", "площадь арматуры средних пролётов в полосе 1–1"), As.value),
            "Её площадь в полосе 2–2",
        )
    return sheet.record(AS_FRAMED, As.value)


def _meshes(
    sheet: Sheet, brief: Brief, sizes: Sizes, section: Section, forces: SlabForces, own: bool
) -> tuple[Strip, Strip]:
    sheet.heading("Подбор продольной арматуры", 2)
    sheet.say(
        f"Сечение полосы прямоугольное: {sheet.show(section.b)}, {sheet.show(section.h0)}. Сначала рассчитываем "
        "полосу 1–1 у торцевой стены, где плиты окаймлены балками не со всех сторон."
    )
    As1 = steel_for(sheet, brief, brief.mesh, section, forces.M1, "1", "в первом пролёте плиты")
    AsB = steel_for(sheet, brief, brief.mesh, section, forces.MB, "B", "плиты над опорой В")
    As2 = steel_for(sheet, brief, brief.mesh, section, forces.M2, "2", "плиты в средних пролётах и над опорой С")
    framed = _framed(sheet, sizes, forces, As2)
    mu_min = Value(t.MU_MIN, brief.bending.mu_min)
    lead = f"При {sheet.show(mu_min)} площадь арматуры в любом сечении должна быть не менее"
    As_min = sheet.step(t.AS_MIN, mu_min * section.b * section.h0, lead, brief.bending.least_steel)

    def greater(*areas: Value) -> Value:
        return max((*areas, As_min), key=lambda area: area.value)

    sheet.heading("Конструирование сварных сеток", 2)
    sheet.say(
        "Основную сетку укладываем во всех пролётах и над всеми промежуточными опорами, дополнительную — в первом "
        "пролёте и над опорой В. Марка сетки состоит из четырёх чисел: шаг рабочих стержней, шаг распределительных, "
        "диаметр рабочих, диаметр распределительных."
    )
    choice = MeshChoice(sheet, brief, stock(brief), brief.bending.widest_slab_pitch(sizes.hf.value), own)
    strips = []
    for number, inner in enumerate((greater(As2), greater(framed)), 1):
        sheet.say(f"В полосе {number}–{number} для средних пролётов требуется {sheet.amount(inner)} на 1\u00a0м.")
        strips.append(choice.strip(number, inner, greater(As1, AsB)))
    if any(mesh.bars.thickest > THICKEST_ROLLED for strip in strips for _, mesh in strip.marked):
        sheet.say(
            "Сетки с рабочими стержнями толще 5\u00a0мм не сворачивают в рулоны: их поставляют плоскими, гнут "
            "по тому же очертанию и стыкуют внахлёстку."
        )
    return strips[0], strips[1]


def design_slab(sheet: Sheet, brief: Brief, sizes: Sizes, q: Value, own: bool = True) -> Slab:
    """`own` takes the student's meshes; the search for sizes does without them."""
    strip, h0 = Value(WIDTH, STRIP), slab_depth(sheet.scratch(), brief, sizes.hf)
    section = Section(Shape(strip, sizes.hf), sheet.values.get("slab_h0", h0))
    sheet.heading("Плита")
    sheet.heading("Статический расчёт", 2)
    with sheet.scope("slab_"):
        with sheet.in_metres():
            _check_one_way(sheet, brief, sizes)
            forces = _forces(sheet, brief, sizes, q, strip)
        strips = _meshes(sheet, brief, sizes, section, forces, own)

        sheet.heading("Прочность по поперечной силе и анкеровка", 2)
        concrete_alone = Web(sheet, brief.shear, brief.concrete, section).without_stirrups
        sheet.check(
            "shear",
            "прочность плиты без поперечной арматуры",
            forces.Q_max,
            concrete_alone,
            lead="В сплошной плите хомуты не ставим, поэтому наибольшую поперечную силу должен воспринять бетон",
            advice="Увеличьте толщину плиты или число её пролётов.",
        )
        d = Value(t.D, max(mesh.bars.thickest for each in strips for _, mesh in each.marked))
        run_in = sheet.record(RUN_IN, SLAB_BEARING - END_GAP)
        sheet.say(
            f"Стержни сеток ({sheet.show(d)}) не доходят до торца плиты на {sheet.amount(Value(COVER, END_GAP))} "
            f"и заходят за грань стены на {sheet.show(run_in)}."
        )
        check_run_in(sheet, brief.anchorage, d, run_in, needs_stirrups=concrete_alone < forces.QA)
        place_last_check(sheet, "плиты")
    return Slab(forces, sizes.hf.value - h0.value, strips)
