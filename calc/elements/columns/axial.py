"""`column-axial`: a column with accidental eccentricity alone, by the coefficient φ. It designs, or checks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import islice

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars, parse_bars
from calc.mechanics.column_bars import WIDEST_PITCH, Ring, ring_options
from calc.mechanics.eccentric import AS_TOT, AS_TOT_REQ, N_ULT
from calc.mechanics.reduced_section import A_CONCRETE
from calc.mechanics.roots import just_enough
from calc.mechanics.section import Shape
from calc.norms.materials import Concrete, Steel
from calc.norms.norm import Norm
from calc.norms.topics.axial import PHI, AxialCase, AxialRules, Buckling
from calc.norms.topics.compression import CompressionRules
from calc.sheet import Expr, Sheet, Term, Value, greatest, number, sqrt
from calc.sheet.units import RATIO

from .. import common
from ..bending.member import MU_MAX
from ..framework import (
    BarsField,
    Calculator,
    Element,
    Group,
    Inputs,
    Select,
    SteelArea,
    better_concrete,
    enlarge,
    more_steel,
)
from . import member
from .detailing import (
    MU_TOTAL,
    check_greatest,
    check_least,
    check_pitch,
    choose_ties,
    conclude_no_need,
    require_links,
    warn_of_diameters,
)
from .faces import NO_BARS, OFFERED, bars_option, objection
from .figures import draw_ring

SLENDERNESS = Term("slenderness_h", "λ_h", RATIO, "отношение расчётной длины к меньшей стороне сечения")
A_ANY = Term("a", "a", t.A.kind, "расстояние от грани до оси стержней")
_TOO_FAR_APART = f"Между стержнями больше {WIDEST_PITCH} мм: нужны промежуточные."


def form(norm: Norm) -> Sequence[Group]:
    rules = norm.rules(AxialRules)
    kind = Select("concrete_kind", "Вид бетона", {"heavy": "тяжёлый", "light": "лёгкий"})
    shares = {"few": "нет или менее трети арматуры", "many": "не менее трети арматуры"}
    hint = "У граней, параллельных плоскости изгиба. Когда стержни известны, определяется по ним."
    between = Select("intermediate", "Промежуточные стержни", shares, hint=hint)
    sizes = [
        common.width_field(),
        common.height_field(),
        common.size_field(A_ANY, "Привязка арматуры", usual=(10, 200)),
    ]
    hint = "Стержни (4Ø20) или площадь — для проверки. Если пусто, арматура подбирается."
    return [
        Group("Усилия", [member.force_field(), member.long_force_field()]),
        Group("Сечение и длина", [*sizes, member.l0_field()]),
        Group("Арматура", [SteelArea(AS_TOT, "Вся продольная арматура", required=False, hint=hint)]),
        member.materials_group(norm, *[kind] * rules.knows_light_concrete),
        Group(
            "Каркас и свои стержни",
            [
                *[between] * rules.depends_on_steel,
                member.cage_field(),
                BarsField("bars", "Продольные стержни", hint="Вместо подобранных, например 8Ø18."),
            ],
            folded=True,
        ),
        common.overrides_group("Rb", "Rsc"),
    ]


@dataclass(frozen=True)
class AxialColumn:
    """`side` is the smaller side, about which it buckles."""

    rules: AxialRules
    detailing: CompressionRules
    concrete: Concrete
    steel: Steel
    shape: Shape
    side: Value
    a: Value
    A: Value
    case: AxialCase

    @property
    def mu_min(self) -> float:
        """Twice that of one face, on the whole section."""
        return 2 * self.detailing.mu_min((self.case.slenderness * sqrt(12)).value)

    def steel_share(self, As_tot: Value) -> Expr:
        return self.steel.Rsc * As_tot / (self.concrete.Rb * self.A)

    def resistance(self, phi: Value, As_tot: Value) -> Expr:
        return phi * (self.concrete.Rb * self.A + self.steel.Rsc * As_tot)

    def ring(self, bars: Bars, level: float = 0.0) -> Ring | None:
        """At the given level, or else as deep as their cover needs."""
        level = level or max(self.a.value, self.detailing.spacing.cover_for(bars.thickest) + bars.thickest / 2)
        return Ring.of(bars, self.shape.b.value, self.shape.h.value, level)

    def case_of(self, ring: Ring) -> AxialCase:
        many = ring.intermediate_share >= 1 / 3 - 1e-9
        return replace(self.case, many_intermediate_bars=many, a_over_h=ring.level / self.side.value)

    def misfit(self, ring: Ring | None) -> str:
        if ring is None:
            return "Армирование должно быть симметричным: четыре угловых стержня, а остальные парами."
        if not ring.fits(self.detailing.spacing):
            return f"Стержни {ring.bars} не размещаются по периметру сечения с нужными зазорами."
        if max(ring.pitches) > WIDEST_PITCH:
            return _TOO_FAR_APART
        if problem := self.rules.objection(self.case_of(ring), self.steel.grade):
            return f"Стержни {ring.bars} лежат слишком глубоко: {problem}."
        return ""


def _leave_range(sheet: Sheet, inputs: Inputs, column: AxialColumn, reason: str) -> None:
    """The eccentric calculators get the smaller side as h, since the column bends that way."""
    wider = column.shape.b if column.side is column.shape.h else column.shape.h
    kept: dict[str, Value | str] = {"b": wider, "h": column.side, "cage": inputs.peek("cage")}
    kept |= {name: inputs.value(name) for name in ("N", "N_long", "a", "l0", "gamma_b") if inputs.has(name)}
    kept |= {name: sheet.values[name] for name in ("Rb", "Rsc") if inputs.has(name)}
    kept |= {"concrete": column.concrete.grade.name, "steel": column.steel.grade.name}
    As_tot, bars = inputs.area("As_tot"), inputs.bars("As_tot")
    ring = column.ring(bars, column.a.value) if bars else None
    # Only the steel of the two wider faces works in that plane; intermediate bars are left out.
    if ring:
        on_face = 1 + (ring.gaps_b if wider is column.shape.b else ring.gaps_h)
        faces = [d for _, _, d in sorted(ring.positions(), key=lambda bar: bar[wider is column.shape.b])[:on_face]]
        kept["As"] = " + ".join(str(Bars.of(faces.count(d), d)) for d in dict.fromkeys(faces))
    elif As_tot:
        kept["As"] = Value(t.AS, As_tot.value / (3 if column.case.many_intermediate_bars else 2))
    sheet.fail(f"Расчёт по коэффициенту $φ$ неприменим: {reason}. Рассчитайте элемент как внецентренно сжатый.")
    if column.case.light:
        sheet.warn("В расчёте на внецентренное сжатие бетон тяжёлый: для лёгкого задайте там свой модуль $E_b$.")
    sheet.link("Рассчитать как внецентренно сжатый", "column-check" if As_tot else "column-design", kept)


def _read(sheet: Sheet, inputs: Inputs) -> AxialColumn:
    shape, a, N = Shape(inputs.value("b"), inputs.value("h")), inputs.value("a"), inputs.value("N")
    side = shape.b if shape.b < shape.h else shape.h
    if 2 * a >= side:
        raise inputs.refusal("a", "Расстояние $a$ должно быть меньше половины меньшей стороны сечения.")
    light, bars = inputs.get("concrete_kind") == "light", inputs.bars("As_tot")
    member.refuse_bare_bars(inputs, bars, a)
    sheet.heading("Характеристики материалов и сечения")
    concrete = common.read_concrete(inputs, "Rb", light=light)
    steel = common.read_steel(inputs, "Rsc", bars=bars)
    A = sheet.step(A_CONCRETE, shape.b * shape.h)
    N_long = member.read_long_force(sheet, inputs)
    slenderness = sheet.step(SLENDERNESS, inputs.value("l0") / side)
    many = (inputs.peek if bars else inputs.get)("intermediate") == "many"
    case = AxialCase(slenderness, N, N_long, concrete.grade, light, a.value / side.value, many)
    norm = inputs.norm
    return AxialColumn(norm.rules(AxialRules), norm.rules(CompressionRules), concrete, steel, shape, side, a, A, case)


def _check_strength(sheet: Sheet, column: AxialColumn, buckling: Buckling, As_tot: Value) -> Value:
    phi = buckling(sheet, column.steel_share(As_tot))
    N_ult = sheet.step(N_ULT, column.resistance(phi, As_tot), "Вычисляем несущую способность", column.rules.condition)
    advice = "Увеличьте площадь арматуры, размеры сечения или класс бетона."
    sheet.check("strength", "прочность", column.case.N, N_ult, lead="Проверяем условие прочности", advice=advice)
    return N_ult


def _check_percentage(sheet: Sheet, column: AxialColumn, As_tot: Value, in_design: bool) -> None:
    mu = sheet.step(MU_TOTAL, As_tot / column.A)
    lead = "Сравниваем его с наименьшим допустимым, который для всего сечения вдвое больше, чем для одной грани"
    check_least(sheet, "mu_min", mu, column.mu_min, lead, column.detailing.least_steel)
    check_greatest(sheet, mu, in_design)


def _required_steel(sheet: Sheet, column: AxialColumn, buckling: Buckling) -> Value:
    N, Rb, Rsc = column.case.N, column.concrete.Rb, column.steel.Rsc

    def phi_at(area: float) -> Value:
        return buckling(sheet.scratch(), column.steel_share(Value(AS_TOT, area)))

    area = just_enough(
        lambda area: (column.resistance(phi_at(area), Value(AS_TOT, area)) - N).value, 0.0, 3 * N.value / Rsc.value
    )
    phi = phi_at(area)
    if column.rules.depends_on_steel:
        lead = "Коэффициент $φ$ зависит от искомой арматуры. Последовательные приближения приводят к значению"
        phi = sheet.adopt(PHI, phi.value, lead)
    needed = (N / phi - Rb * column.A) / Rsc
    if needed <= 0:
        return sheet.step(
            AS_TOT_REQ, greatest(needed, 0), "Прочности бетона достаточно, поэтому арматура по расчёту не требуется"
        )
    As_tot = sheet.step(AS_TOT_REQ, needed, "Из условия прочности находим площадь арматуры", column.rules.condition)
    if column.rules.depends_on_steel:
        sheet.say("Убеждаемся, что найденной арматуре отвечает принятое значение $φ$.")
        with sheet.scope(suffix="_found"):
            buckling(sheet, column.steel_share(As_tot))
    return As_tot


def _choose_bars(sheet: Sheet, inputs: Inputs, column: AxialColumn, need: float) -> Bars | None:
    grade, shape = column.steel.grade, column.shape
    diameters = [d for d in grade.diameters if d >= column.detailing.thinnest_bar]

    @cache
    def passes(bars: Bars) -> bool:
        ring, trial = column.ring(bars), sheet.scratch()
        if ring is None or column.misfit(ring) or bars.area() < column.mu_min * column.A.value:
            return False
        _check_strength(trial, column, column.rules.buckling(trial, column.case_of(ring)), Value(AS_TOT, bars.area()))
        return trial.ok

    options = ring_options(need, diameters, (shape.b.value, shape.h.value), column.a.value, MU_MAX * column.A.value)
    sound = list(islice(filter(passes, options), OFFERED))
    bars = inputs.bars("bars") or next(iter(sound), None)
    if bars is None:
        sheet.fail(NO_BARS)
        return None
    ours = sound[0] if sound else bars
    sheet.choose(
        f"По сортаменту принимаем {bars.named(grade.name)} ({sheet.show(Value(AS_TOT, bars.area()))}).",
        "bars",
        str(bars),
        [bars_option(sheet, other, need) for other in sound],
        lambda typed: objection(parse_bars(typed), diameters, ours, lambda: passes(parse_bars(typed))),
    )
    return bars


def _design(sheet: Sheet, inputs: Inputs, column: AxialColumn) -> Ring | None:
    sheet.heading("Подбор арматуры")
    buckling = column.rules.buckling(sheet, column.case)
    need = _required_steel(sheet, column, buckling)
    if need.value:
        sheet.answer(f"требуется {sheet.show(need)}")
        sheet.conclude(f"По расчёту требуется {sheet.show(need)}.")
    else:
        conclude_no_need(sheet)
    mu_min = Value(t.MU_MIN, column.mu_min)
    if need < mu_min * column.A:
        lead = f"Это меньше наименьшей допустимой площади при {sheet.show(mu_min)}; стержни подбираем по ней"
        need = sheet.step(t.AS_MIN, mu_min * column.A, lead, column.detailing.least_steel)
    bars = _choose_bars(sheet, inputs, column, need.value)
    if bars is None:
        return None
    ring = column.ring(bars)
    if ring is None or column.misfit(ring):
        sheet.fail(column.misfit(ring))
        return None
    sheet.answers.insert(0, bars.named(column.steel.grade.name))
    sheet.heading("Проверка принятого армирования")
    with sheet.scope(suffix="_adopted"):
        As_tot, case = sheet.record(AS_TOT, bars.area()), column.case_of(ring)
        if column.rules.depends_on_steel and case != column.case:
            sheet.say(
                f"Уточняем коэффициенты по расположению принятых стержней ({sheet.show(Value(t.A, ring.level))})."
            )
            buckling = column.rules.buckling(sheet, case)
        _finish(sheet, inputs, column, buckling, As_tot, ring, in_design=True)
    return ring


def _check(sheet: Sheet, inputs: Inputs, column: AxialColumn, As_tot: Value) -> Ring | None:
    if As_tot >= column.A:
        raise inputs.refusal("As_tot", "Площадь арматуры должна быть меньше площади сечения.")
    bars = inputs.bars("As_tot")
    ring = column.ring(bars, column.a.value) if bars else None
    if bars and bars.count < 4 and not bars.pitch:
        sheet.fail("Стержней должно быть не менее четырёх: по одному в каждом углу сечения.")
    elif bars and (problem := column.misfit(ring)) and problem != _TOO_FAR_APART:
        sheet.warn(problem)
    sheet.heading("Несущая способность")
    buckling = column.rules.buckling(sheet, column.case_of(ring) if ring else column.case)
    sheet.answer(_finish(sheet, inputs, column, buckling, As_tot, ring, in_design=False))
    return ring


def _finish(
    sheet: Sheet,
    inputs: Inputs,
    column: AxialColumn,
    buckling: Buckling,
    As_tot: Value,
    ring: Ring | None,
    in_design: bool,
) -> Value:
    N, N_ult = column.case.N, _check_strength(sheet, column, buckling, As_tot)
    holds = sheet.checks[-1].holds
    sheet.heading("Конструирование" if in_design else "Конструктивные требования")
    _check_percentage(sheet, column, As_tot, in_design)
    if ring:
        grade = column.steel.grade
        check_pitch(sheet, max(ring.pitches), column.detailing.bars)
        warn_of_diameters(sheet, grade, [ring.bars], column.detailing.thinnest_bar)
        with sheet.unscoped():
            ties = choose_ties(sheet, inputs, [ring.bars], column.side, column.steel.Rsc, 0.5 * As_tot / column.A)
        require_links(sheet, [(column.shape.b, ring.gaps_b + 1), (column.shape.h, ring.gaps_h + 1)])
        if in_design:
            sheet.conclude(f"Принято {ring.bars.named(grade.name)}, поперечные стержни — {ties}.")
    verdict = f"прочность {'' if holds else 'не '}обеспечена"
    sheet.conclude(f"Несущая способность элемента {sheet.show(N_ult)} при {sheet.show(N)}: {verdict}.")
    return N_ult


def run(sheet: Sheet, inputs: Inputs) -> None:
    column, ring = _read(sheet, inputs), None
    limit = column.rules.greatest_slenderness
    reason = column.rules.objection(column.case, column.steel.grade)
    if column.case.slenderness > limit * (1 + 1e-9):
        reason = f"{sheet.show(column.case.slenderness)} больше {number(limit)}"
    if reason:
        _leave_range(sheet, inputs, column, reason)
    else:
        allowed = "Элемент со случайным эксцентриситетом можно рассчитать как центрально сжатый."
        sheet.compare(column.case.slenderness, limit, "", allowed, "")
        As_tot = inputs.area("As_tot")
        ring = _check(sheet, inputs, column, As_tot) if As_tot else _design(sheet, inputs, column)
    label = ring.bars.named(column.steel.grade.name) if ring else "$A_s,tot$"
    level = ring.level if ring else column.a.value
    sheet.figure(
        "section",
        "Поперечное сечение и схема элемента (размеры в миллиметрах)",
        lambda notation: draw_ring(notation, column.shape, level, ring, label),
        main=True,
    )


COLUMN_AXIAL = Calculator(
    name="column-axial",
    title="Сжатый элемент со случайным эксцентриситетом",
    summary="Подбор арматуры или проверка условно центрально сжатой колонны по коэффициенту φ.",
    task="рассчитать прочность сжатого элемента со случайным эксцентриситетом и законструировать его сечение",
    element=Element.COMPRESSION,
    order=1,
    icon="column-axial",
    needs=[AxialRules, CompressionRules],
    form=form,
    run=run,
    example={
        "N": "2400 кН",
        "N_long": "1900 кН",
        "b": "400 мм",
        "h": "400 мм",
        "a": "40 мм",
        "l0": "5,2 м",
        "concrete": "В25",
        "steel": "А-III",
    },
    remedies=[more_steel("As_tot"), enlarge("h", 50), enlarge("b", 50), better_concrete],
    asked=["slenderness_h", "phi_b", "phi_sb", "phi", "As_tot_req", "N_ult", "bars"],
)
