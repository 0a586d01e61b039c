"""`punching` by design contours: a force with moments, at an inner, edge or corner column, with or without steel."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calc.norms.norm import Norm
from calc.norms.topics.punching import ContourRules
from calc.sheet import Expr, Sheet, Term, Value, least, mm, total
from calc.sheet.report import Remedy
from calc.sheet.units import AREA, FORCE, LENGTH, LINE_FORCE, MOMENT, RATIO

from .. import common
from ..framework import Calculator, Element, Group, Inputs, Quantity, SteelArea, more_steel, reduce
from . import slab
from .contour import AXES, Column, Contour, ways_to_open
from .figures import Joint, punching_views
from .slab import F_B, F_SW, F_ULT

M_LOC_X = Term("M_x", "M_loc,x", MOMENT, "сосредоточенный момент (в направлении оси x)")
M_LOC_Y = Term("M_y", "M_loc,y", MOMENT, "сосредоточенный момент (в направлении оси y)")
EDGE = Term("edge", "c_0x", LENGTH, "расстояние от грани колонны до края плиты (по оси x)")
EDGE_Y = Term("edge_y", "c_0y", LENGTH, "расстояние от грани колонны до края плиты (по оси y)")
ASW = Term("stirrups", "A_sw", AREA, "площадь поперечной арматуры на одном шаге вдоль контура")
S_W = Term("s", "s_w", LENGTH, "шаг поперечной арматуры вдоль контура")
ZONE = Term("zone", "l_sw", LENGTH, "расстояние от грани колонны до последнего ряда поперечной арматуры")
ZONE_REQ = ZONE.called("zone_req", "l_sw^треб", "требуемая ширина зоны поперечного армирования")
ZONE_MIN = Term("zone_min", "l_sw,min", LENGTH, "наименьшая ширина зоны поперечного армирования")
S_MAX = Term("s_max", "s_w,max", LENGTH, "наибольший шаг вдоль контура — четверть его стороны")
S_ROWS = Term("s_rows_max", "s_max", LENGTH, "наибольший шаг рядов в направлении от колонны")
Q_SW = Term("q_sw", "q_sw", LINE_FORCE, "усилие в поперечной арматуре на единицу длины контура")
F_SW_MIN = Term("F_sw_min", "F_sw,min", FORCE, "наименьшее усилие, при котором поперечную арматуру учитывают")
MOMENT_SHARE = Term("k_M", "k_M", RATIO, "доля несущей способности, занятая моментами")
USAGE = Term(
    "k",
    "k",
    RATIO,
    "сумма относительных усилий",
    "Сила и моменты вызывают касательные напряжения в одном и том же сечении, поэтому их доли складываются.",
)
_WHY_HALF = "Другую половину момента плита воспринимает изгибом, по нормальным сечениям."
_ZONE_STEP, _ZONE_TRIES = 50.0, 100


def form(norm: Norm) -> Sequence[Group]:
    def moment(term: Term, label: str, hint: str = "") -> Quantity:
        return Quantity(term, label, required=False, signed=True, hint=hint)

    moments = (
        moment(M_LOC_X, "Момент (по x)"),
        moment(
            M_LOC_Y,
            "Момент (по y)",
            "Суммы моментов в колоннах над плитой и под ней. "
            "У края плиты момент положителен, если догружает сторону пролёта.",
        ),
    )
    edge = Quantity(
        EDGE,
        "До края плиты (по x)",
        required=False,
        zero=True,
        hint="От грани крайней колонны; 0 — заподлицо. Для средней колонны оставьте пустым.",
    )
    edge_y = Quantity(EDGE_Y, "До края плиты (по y)", required=False, zero=True, hint="У угловой колонны заданы оба.")
    steel = [
        SteelArea(
            ASW,
            "Поперечные стержни на одном шаге",
            required=False,
            hint="В полосе по $h_0$/2 в обе стороны от контура: 2Ø6 или площадь.",
        ),
        common.size_field(S_W, "Шаг вдоль контура", usual=(30, 600), required=False),
        slab.stirrup_steel_field(norm),
        common.size_field(
            ZONE, "От колонны до последнего ряда", usual=(75, 5000), required=False, hint="Пусто — подберём."
        ),
    ]
    return [
        slab.load_group(*moments),
        *slab.slab_groups(norm, edge, edge_y),
        Group("Поперечная арматура", steel, folded=True),
        common.overrides_group("Rbt", "Rsw"),
    ]


def _named(way: Sequence[str], edges: int) -> tuple[str, str, str]:
    """A contour's heading, the words for it in a check's title, and the suffix of its values."""
    if not edges:
        return "Расчётный контур", "", ""
    if not way:
        return "Замкнутый контур", " по замкнутому контуру", "_closed"
    if len(way) == 2:
        return "Угловой контур", " по угловому контуру", ""
    where, suffix = (f" (до края по оси {way[0]})", f"_open_{way[0]}") if edges == 2 else ("", "")
    return f"Незамкнутый контур{where}", f" по незамкнутому контуру{where}", suffix


@dataclass(frozen=True)
class Punching:
    sheet: Sheet
    rules: ContourRules
    column: Column
    Rbt: Value
    F: Value
    M_x: Value | None
    M_y: Value | None

    def check_contours(
        self, q_sw: Value | None, zone: Value | None
    ) -> tuple[Contour, list[tuple[Value, Value | None]]]:
        """Near an edge the slab may fail along any contour that fits. Returns the first, and Fult and k of each."""
        sheet, column = self.sheet, self.column
        place = " за зоной армирования" if zone else ""
        gaps = {axis: edge.value for axis, edge in column.edges.items()}
        contours, results = [], []
        for way in ways_to_open(gaps, column.reach(zone).value):
            heading, words, suffix = _named(way, len(gaps))
            sheet.heading(heading + place)
            with sheet.scope(suffix=suffix):
                contours.append(column.contour(sheet, zone, way, self.rules.contour))
                results.append(self._check(contours[-1], q_sw, words + place))
        return contours[0], results

    def holds_beyond(self, zone: float) -> bool:
        trial = replace(self, sheet=self.sheet.scratch())
        trial.check_contours(None, Value(ZONE, zone))
        return trial.sheet.ok

    def least_zone(self) -> float | None:
        """Beyond which the concrete holds alone: 1,5·h0 or a round width above it."""
        narrowest = 1.5 * self.column.h0.value
        first = math.floor(narrowest / _ZONE_STEP) + 1
        widths = [narrowest, *(_ZONE_STEP * index for index in range(first, first + _ZONE_TRIES))]
        return next(filter(self.holds_beyond, widths), None) if self.holds_beyond(widths[-1]) else None

    def _check(self, contour: Contour, q_sw: Value | None, place: str) -> tuple[Value, Value | None]:
        sheet = self.sheet
        F_ult, q_sw = self._force_capacity(contour, q_sw)
        title = slab.CHECK + place
        shares = self._moment_shares(contour, q_sw)
        if not shares:
            sheet.check("punching", title, self.F, F_ult, lead="Проверяем прочность")
            return F_ult, None
        lead = "Долю моментов принимаем не более половины доли силы"
        k_M = sheet.step(MOMENT_SHARE, least(total(*shares), self.F / (2 * F_ult)), lead, self.rules.moments)
        k = sheet.step(USAGE, self.F / F_ult + k_M)
        sheet.check("punching", title, k, 1, lead="Проверяем прочность")
        return F_ult, k

    def _force_capacity(self, contour: Contour, q_sw: Value | None) -> tuple[Value, Value | None]:
        """Fult, and qsw if the steel counts."""
        sheet, rules = self.sheet, self.rules
        by_concrete = self.Rbt * contour.u * self.column.h0
        F_b = sheet.step(F_B if q_sw else F_ULT, by_concrete, "Усилие, воспринимаемое бетоном", rules.concrete)
        if q_sw is None:
            return F_b, None
        F_sw = sheet.step(F_SW, 0.8 * q_sw * contour.u, ref=rules.steel)
        F_sw_min = sheet.step(F_SW_MIN, 0.25 * F_b)
        if sheet.compare(F_sw, F_sw_min, "", "Арматуру учитываем.", "Арматуру в расчёте не учитываем.", at_least=True):
            lead = "Несущая способность; вклад арматуры принимаем не более вклада бетона"
            return sheet.step(F_ULT, F_b + least(F_sw, F_b), lead), q_sw
        sheet.warn("Поперечной арматуры слишком мало, чтобы учесть её в расчёте: нужно $F_sw$ ≥ 0,25$F_b$.")
        return sheet.step(F_ULT, F_b), None

    def _moment_shares(self, contour: Contour, q_sw: Value | None) -> list[Expr]:
        """M/Mult in each direction that has a moment."""
        shares = []
        for axis, typed in zip(AXES, (self.M_x, self.M_y), strict=True):
            moment, opening = typed / 2 if typed else None, contour.openings.get(axis)
            if opening:
                moment = moment - self.F * opening.e0 if moment else self.F * opening.e0
            if moment is not None:
                W_b = contour.modulus(self.sheet, axis)
                shares.append(self._moment_share(axis, moment, opening is not None, W_b, q_sw))
        return shares

    def _moment_share(self, axis: str, moment: Expr, eccentric: bool, W_b: Value, q_sw: Value | None) -> Expr:
        acting = Term(f"M_{axis}_design", f"M_{axis}", MOMENT, f"расчётный момент в направлении оси {axis}", _WHY_HALF)
        limit = Term(f"M_{axis}_ult", f"M_{axis},ult", MOMENT, f"предельный момент в направлении оси {axis}")
        lead = (
            "Момент относительно центра тяжести контура" if eccentric else "Учитываем половину сосредоточенного момента"
        )
        M = self.sheet.step(acting, abs(moment) if moment < 0 else moment, lead)
        per_length = self.Rbt * self.column.h0
        return M / self.sheet.step(limit, (per_length + (least(0.8 * q_sw, per_length) if q_sw else None)) * W_b)


def _steel_intensity(sheet: Sheet, inputs: Inputs, rules: ContourRules) -> Value | None:
    Asw = inputs.area("stirrups")
    if Asw is None:
        return None
    inputs.need("s", "Укажите шаг поперечной арматуры или сотрите её стержни.")
    steel = common.read_steel(
        inputs, "Rsw", name="stirrup_steel", bars=inputs.bars("stirrups"), noun="поперечной арматуры"
    )
    return sheet.step(Q_SW, steel.Rsw * Asw / inputs.value("s"), ref=rules.steel)


def _check_detailing(sheet: Sheet, inputs: Inputs, contour: Contour, h0: Value) -> None:
    sheet.heading("Конструктивные требования")
    ref = inputs.norm.rules(ContourRules).detailing
    s_max = sheet.step(S_MAX, least(contour.L_x, contour.L_y) / 4, ref=ref)
    lead, s = "Сравниваем шаг вдоль контура с наибольшим", inputs.value("s")
    sheet.check("pitch", "шаг вдоль контура", s, s_max, lead=lead, advice="Уменьшите шаг.", detailing=True)
    if zone := inputs.optional("zone"):
        sheet.check(
            "zone",
            "ширина зоны армирования",
            zone,
            sheet.step(ZONE_MIN, 1.5 * h0),
            lead="Сравниваем ширину зоны с наименьшей",
            advice="Добавьте ряды стержней.",
            at_least=True,
            detailing=True,
        )
    lead = "Первый ряд ставим на расстоянии от $h_0$/3 до $h_0$/2 от колонны, следующие — с шагом не более"
    sheet.step(S_ROWS, least(h0 / 3, mm(300)), lead)


def _chosen_zone(punching: Punching) -> Value:
    sheet, narrowest, width = punching.sheet, 1.5 * punching.column.h0, punching.least_zone()
    if width is None or narrowest >= width:
        return sheet.step(ZONE, narrowest, "Ширину зоны армирования принимаем наименьшей")
    lead = (
        "При наименьшей ширине зоны армирования 1,5$h_0$ бетон за ней продавливается. "
        "Расширяем зону, пока прочность за ней не будет обеспечена, и принимаем"
    )
    return sheet.adopt(ZONE, width, lead)


def _advise_zone(punching: Punching, zone: Value) -> None:
    enough = zone >= 1.5 * punching.column.h0 and punching.holds_beyond(zone.value)
    if not enough and (width := punching.least_zone()):
        punching.sheet.adopt(ZONE_REQ, width, "Заданной зоны армирования недостаточно; подбором находим её ширину")


def _widen_zone(inputs: Inputs) -> Iterator[Remedy]:
    sheet = inputs.sheet
    if width := sheet.values.get(ZONE_REQ.name):
        yield Remedy(f"увеличьте ${ZONE.symbol}$ до {sheet.amount(width)}", ZONE.name, sheet.typed(width))


def run(sheet: Sheet, inputs: Inputs) -> None:
    rules = inputs.norm.rules(ContourRules)
    c1, c2, h0 = (inputs.value(name) for name in ("c1", "c2", "h0"))
    edges = {axis: inputs.value(term.name) for axis, term in (("x", EDGE), ("y", EDGE_Y)) if inputs.has(term.name)}
    M_x, M_y = (inputs.value(name) if inputs.peek(name) else None for name in ("M_x", "M_y"))
    column = Column(c1, c2, h0, edges)

    sheet.heading("Расчётные характеристики")
    Rbt = common.read_concrete(inputs, "Rbt").Rbt
    q_sw = _steel_intensity(sheet, inputs, rules)
    F = slab.punching_force(sheet, inputs, column.base("x") * column.base("y"))
    punching = Punching(sheet, rules, column, Rbt, F, M_x, M_y)
    zone = (inputs.optional("zone") or _chosen_zone(punching)) if q_sw else None
    edge_x, edge_y = (edges[axis].value if axis in edges else None for axis in AXES)
    joint = Joint(c1.value, c2.value, h0.value, h0.value, edge_x, zone.value if zone else None, True, edge_y)
    sheet.figure(
        "pyramid",
        "Пирамида продавливания и расчётные контуры: разрез и план",
        lambda notation: punching_views(notation, joint),
        main=True,
    )

    contour, results = punching.check_contours(q_sw, None)
    if zone:
        with sheet.scope(suffix="_outer"):
            results += punching.check_contours(None, zone)[1]
        if inputs.has("zone"):
            _advise_zone(punching, zone)
        else:
            sheet.conclude(f"Поперечную арматуру ставим в зоне шириной {sheet.show(zone)} от граней колонны.")
        _check_detailing(sheet, inputs, contour, h0)

    F_ult, k = max(results, key=lambda result: result[1].value if result[1] else F.value / result[0].value)
    sheet.answer(*([k] if k else []), F_ult)
    governing = "По наиболее опасному контуру" if results[1:] else "По расчётному контуру"
    with_moments = f", а с учётом моментов сумма относительных усилий {sheet.show(k)}" if k else ""
    sheet.conclude(f"{governing} предельная сила {sheet.show(F_ult)}{with_moments}.")
    slab.conclude(sheet, F, q_sw is not None)


PUNCHING_BY_CONTOUR = Calculator(
    name="punching",
    title=slab.TITLE,
    summary="Прочность плиты у средней, крайней или угловой колонны при действии силы и моментов.",
    task=slab.TASK,
    element=Element.LOCAL,
    order=2,
    icon="punching",
    needs=[ContourRules],
    form=form,
    run=run,
    example={
        "F": "700 кН",
        "M_x": "130 кН·м",
        "M_y": "57 кН·м",
        "c1": "500 мм",
        "c2": "800 мм",
        "h0": "190 мм",
        "concrete": "В30",
        "stirrups": "2Ø6",
        "s": "60 мм",
        "stirrup_steel": "А240",
        "zone": "315 мм",
    },
    example_norm="sp63",
    remedies=[_widen_zone, *slab.REMEDIES, more_steel("stirrups", "stirrup_steel"), reduce("s", 10)],
    asked=["F_net", "u_m", "q_sw", "F_b", "F_sw", "F_ult", "W_bx", "W_by", "k"],
)
