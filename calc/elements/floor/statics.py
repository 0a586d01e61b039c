"""The secondary beam: its loads, spans, moments and shears."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calc.sheet import Sheet, Term, Value, fixed, greatest, number
from calc.sheet.units import FORCE, LINE_LOAD, MOMENT, RATIO, SPAN, Kind

from ..loads.build_up import CONCRETE_GAMMA_F, CONCRETE_WEIGHT, GAMMA_F, WEIGHT, FloorLoads
from . import envelope as e
from .brief import Brief, too_unequal
from .sizes import Sizes

G_RIB = Term("g_rib", "g_р", LINE_LOAD, "вес ребра")
G = Term("g", "g'", LINE_LOAD, "постоянная нагрузка на балку")
V = Term("v", "v'", LINE_LOAD, "временная нагрузка на балку")
Q = Term("q", "q'", LINE_LOAD, "полная нагрузка на балку")
END_SPAN = Term("l1", "l_01", SPAN, "расчётный крайний пролёт")
INNER_SPAN = Term("l2", "l_02", SPAN, "расчётный средний пролёт")
RATIO_V_G = Term("v_to_g", "k", RATIO, "отношение временной нагрузки к постоянной")
X0 = Term("x0", "x_0", SPAN, "длина участка отрицательных моментов в первом пролёте")
_WHY = (
    "Коэффициент учитывает перераспределение усилий: после появления пластического шарнира над опорой часть "
    "момента переходит в пролёты."
)
M1 = Term("M1", "M_I", MOMENT, "момент в первом пролёте", _WHY)
M2 = Term("M2", "M_II", MOMENT, "момент в средних пролётах")
MB = Term("MB", "M_В", MOMENT, "момент по грани опоры В", _WHY)
MC = Term("MC", "M_С", MOMENT, "момент по грани опоры С")
QA = Term("QA", "Q_А", FORCE, "поперечная сила на опоре А")
QB_LEFT = Term("QB_left", "Q_В^л", FORCE, "поперечная сила на опоре В слева")
QB_RIGHT = Term("QB_right", "Q_В^пр", FORCE, "поперечная сила на опоре В справа")
QC = Term("QC", "Q_С", FORCE, "поперечная сила на опоре С")
ROMAN = ("I", "II", "III")


@dataclass(frozen=True)
class Loaded:
    """Enough of the statics to size the section."""

    g: Value
    v: Value
    q: Value
    l1: Value
    l2: Value
    MB: Value
    QB_left: Value


@dataclass(frozen=True)
class Forces:
    loaded: Loaded
    M1: Value
    M2: Value
    MC: Value | None
    """A beam of three spans has no such support."""
    QA: Value
    QB_right: Value
    QC: Value | None
    spans: Sequence[e.Envelope]


def cell(sheet: Sheet, kind: Kind, amount: float, decimals: int = 1) -> str:
    """A number for a table, in the unit that `headed` names. Larger units get more decimals."""
    unit = sheet.system.spoken(kind)
    decimals += unit.label in ("см", "тс", "тс·м") or 2 * (unit.label == "см²")
    return fixed(round(amount / unit.factor, decimals) + 0.0, decimals)


def headed(sheet: Sheet, title: str, kind: Kind) -> str:
    return f"{title}, {sheet.system.spoken(kind).label}"


def check_spans(sheet: Sheet, end: Value, inner: Value, member: str, advice: str) -> None:
    if too_unequal(end, inner):
        sheet.stop(
            f"Расчётные пролёты {member} различаются более чем на 20 %, и формулы для равнопролётной схемы "
            f"неприменимы. {advice}"
        )


def _spans(sheet: Sheet, brief: Brief, sizes: Sizes) -> tuple[Value, Value]:
    bearing, grid = brief.bearing, brief.lengthwise
    lead = (
        f"Крайний пролёт отсчитываем от середины площадки опирания на стену ({sheet.show(bearing)}) до грани "
        "главной балки, средние — в свету между главными балками"
    )
    l1 = sheet.step(END_SPAN, grid.end_span - sizes.b_main / 2 - brief.axis_offset + bearing / 2, lead)
    l2 = sheet.step(INNER_SPAN, grid.span - sizes.b_main, "")
    check_spans(sheet, l1, l2, "второстепенной балки", "Сделайте длину здания кратной $l_2$.")
    sheet.say("Пролёты различаются не более чем на 20\u00a0%, поэтому балку рассчитываем как равнопролётную.")
    return l1, l2


def load_beam(sheet: Sheet, brief: Brief, sizes: Sizes, loads: FloorLoads, before: Loaded | None = None) -> Loaded:
    """`before` is the same beam with its first section, whose spans stand."""
    weight, gamma_f = Value(WEIGHT, CONCRETE_WEIGHT), Value(GAMMA_F, CONCRETE_GAMMA_F)
    rib = sizes.b * (sizes.h - sizes.hf) * weight * gamma_f * brief.inputs.value("gamma_n")
    with sheet.in_metres():
        g_rib = sheet.step(G_RIB, rib, "Расчётный вес 1 м ребра")
        lead = "Нагрузку на 1 м балки собираем с полосы шириной $l_f$. Постоянная, временная и полная нагрузки равны"
        g = sheet.step(G, loads.g * sizes.lf + g_rib, lead)
        v = sheet.step(V, loads.v * sizes.lf, "")
        q = sheet.step(Q, g + v, "")
        if before:
            l1, l2 = sheet.record(END_SPAN, before.l1.value), sheet.record(INNER_SPAN, before.l2.value)
        else:
            l1, l2 = _spans(sheet, brief, sizes)
        lead = "Момент по грани опоры В находим по большему из пролётов, а поперечную силу слева от неё — по крайнему"
        moment = sheet.step(MB, e.BETA_B * q * greatest(l1, l2) ** 2, lead)
        return Loaded(g, v, q, l1, l2, moment, sheet.step(QB_LEFT, 0.6 * q * l1, ""))


def find_forces(sheet: Sheet, brief: Brief, loaded: Loaded) -> Forces:
    q, l1, l2, count = loaded.q, loaded.l1, loaded.l2, brief.lengthwise.count
    with sheet.in_metres():
        first = sheet.step(M1, e.BETA_END_SPAN * q * l1**2, "Наибольшие моменты в первом и в средних пролётах")
        second = sheet.step(M2, e.BETA_INNER_SPAN * q * l2**2, "")
        if count == 3:
            sheet.say("Балка трёхпролётная: обе промежуточные опоры работают одинаково, как опора В.")
        inner = sheet.step(MC, e.BETA_C * q * l2**2, "Момент по граням средних опор") if count > 3 else None
        lead = "Поперечные силы на опоре А" + (", на опоре В справа и на средних опорах" if inner else " и справа от В")
        at_wall = sheet.step(QA, 0.4 * q * l1, lead)
        right = sheet.step(QB_RIGHT, 0.5 * q * l2, "")
        middle = sheet.step(QC, 0.5 * q * l2, "") if inner else None
        lead = "Отрицательные моменты в пролётах зависят от отношения временной нагрузки к постоянной"
        ratio = sheet.step(RATIO_V_G, loaded.v / loaded.g, lead).value
        table = e.Hogging.at(ratio)
        nearest = min(max(ratio, e.LEAST_RATIO), e.GREATEST_RATIO)
        how = "находим по интерполяции" if nearest == ratio else f"принимаем как при $k$ = {number(nearest)}"
        if ratio > e.GREATEST_RATIO:
            how += " (таблица на этом кончается, поэтому моменты в незагруженном пролёте выходят несколько заниженными)"
        lead = f"Коэффициенты $β$ {how}. В первом пролёте отрицательный момент падает до нуля на расстоянии от опоры В"
        sheet.step(X0, round(table.reach, 4) * l1, lead)
    spans = e.envelopes(count, l1.value, l2.value, q.value, loaded.MB.value, inner.value if inner else 0, table)
    _tabulate(sheet, spans)
    return Forces(loaded, first, second, inner, at_wall, right, middle, spans)


def _tabulate(sheet: Sheet, spans: Sequence[e.Envelope]) -> None:
    rows, at_B = [], spans[0].hogging[-1][1]
    for index, span in enumerate(spans):
        rows.append([f"Пролёт {ROMAN[index]}"])
        ql2, peak = span.q * span.length**2, round(span.peak[0] / span.length, 3)
        for share in sorted((0.2, 0.4, 0.6, 0.8, 1.0, peak)):
            sagging, hogging = e.along(span.ordinates, share), -e.along(span.hogging, share * span.length) / ql2
            point = "max" if share == peak else str(5 * index + round(5 * share))
            has_hogging = share != peak and (index > 0 or hogging < 0)
            # A support's moment comes from the longer span beside it, so its coefficient is the table's own.
            beta = -e.BETA_B if share == 1 and span.hogging[-1][1] == at_B else hogging
            if share != peak:
                sheet.record(Term(f"M_max_{point}", "M", MOMENT), sagging * ql2)
                sheet.record(Term(f"M_min_{point}", "M", MOMENT), hogging * ql2)
            rows.append(
                [
                    point,
                    fixed(share, 3),
                    fixed(sagging, 4) if sagging else "",
                    fixed(beta + 0.0, 4) if has_hogging else "",
                    cell(sheet, MOMENT, sagging * ql2) if sagging else "",
                    cell(sheet, MOMENT, hogging * ql2) if has_hogging else "",
                ]
            )
    moments = [headed(sheet, symbol, MOMENT) for symbol in ("$M_max$", "$M_min$")]
    sheet.table(
        "Ординаты огибающей эпюры моментов",
        ["Точка", "$x$/$l_0$", "$β_max$", "$β_min$", *moments],
        rows,
        mention="Моменты $M$ = $β$·$q'$·$l_0$² в сечениях через 0,2 пролёта вычислены",
    )
