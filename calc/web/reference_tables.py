"""The tables of the reference section. Every number comes from the data or the formulas that the calculators use."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars, bar_area, bar_mass
from calc.mechanics.stress_block import alpha_of
from calc.norms.grades import ConcreteGrade, SteelGrade
from calc.norms.materials import EB, ES, GAMMA_B, RB, RB_SER, RBT, RBT_SER, RS, RS_SER, RSC, RSW, Concrete, Steel
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.norms.topics.handbook import Handbook
from calc.sheet import Sheet, Term, Value, fixed, number
from calc.sheet.items import Table
from calc.sheet.markup import capitalised
from calc.sheet.units import AREA, STRESS

_COUNTS = range(1, 11)
_PITCHES = (75, 100, 125, 150, 175, 200, 250, 300)
_THICKEST_IN_SLABS = 20


@dataclass(frozen=True)
class Chapter:
    anchor: str
    title: str
    remark: str
    tables: Sequence[Table]


def _table(caption: str, head: Sequence[str], rows: Sequence[Sequence[str]]) -> Table:
    return Table(caption, head, rows, mention="")


def _symbols(terms: Sequence[Term]) -> list[str]:
    return [f"${term.symbol}$" for term in terms]


def _legend(norm: Norm, terms: Sequence[Term]) -> str:
    def place(term: Term) -> str:
        ref = norm.tables.get(term.name)
        return f" ({ref.place})" if ref and ref.place else ""

    return "; ".join(f"${term.symbol}$ — {term.meaning}{place(term)}" for term in terms) + "."


def _stresses(norm: Norm, *values: float | None) -> list[str]:
    unit = norm.system.spoken(STRESS)
    return [number(value / unit.factor, 5) if value else "" for value in values]


def _concrete(norm: Norm) -> Chapter:
    terms, grades = (RB, RBT, RB_SER, RBT_SER, EB), list(norm.concretes)
    by_curing = any(grade.Eb != grade.Eb_heat_cured for grade in grades)
    head = [capitalised(norm.concrete_noun[0]), *_symbols(terms)] + ["$E_b$ после тепловой обработки"] * by_curing
    rows = [
        [
            grade.name,
            *_stresses(norm, *(getattr(grade, term.name) for term in terms), *[grade.Eb_heat_cured] * by_curing),
        ]
        for grade in grades
    ]
    remark = f"{_legend(norm, terms)} Сопротивления даны без коэффициента условий работы $γ_b2$: {norm.gamma_b_hint}"
    return Chapter(
        "concrete", "Бетон", remark, [_table(f"Тяжёлый бетон, {norm.system.spoken(STRESS).label}", head, rows)]
    )


def _diameters(sizes: Sequence[int]) -> str:
    return f"{sizes[0]}–{sizes[-1]}" if sizes[1:] else str(sizes[0])


def _steel(norm: Norm) -> Chapter:
    terms, rows, any_short = (RS, RSC, RSW, RS_SER, ES), [], False
    for grade in norm.steels:
        for row in sorted(grade.rows, key=lambda row: row.diameters):
            cells = _stresses(norm, row.Rs, row.Rsc, row.Rsw, row.Rs_ser, grade.Es)
            if row.Rsc_short and row.Rsc_short != row.Rsc:
                cells[1], any_short = f"{cells[1]}\u00a0({_stresses(norm, row.Rsc_short)[0]})", True
            rows.append([grade.name, _diameters(row.diameters), *cells])
    remark = _legend(norm, terms) + " В скобках — при кратковременном действии нагрузки." * any_short
    caption = f"Арматура, {norm.system.spoken(STRESS).label}"
    return Chapter("steel", "Арматура", remark, [_table(caption, ["Класс", "Диаметр, мм", *_symbols(terms)], rows)])


def _bars(norm: Norm) -> Chapter:
    unit = norm.system.spoken(AREA)

    def area(value: float) -> str:
        return fixed(value / unit.factor, (1 if unit.factor == 1 else 3) - (value >= 1000))

    sizes = sorted({d for grade in norm.steels if grade.form != "strand" for d in grade.diameters})
    tables = [
        _table(
            f"Площадь сечения, {unit.label}, по числу стержней",
            ["Ø, мм", *map(str, _COUNTS), "Масса 1 м, кг"],
            [[str(d), *(area(count * bar_area(d)) for count in _COUNTS), fixed(bar_mass(d), 3)] for d in sizes],
        ),
        _table(
            f"Площадь сечения на 1 м ширины плиты, {unit.label}, по шагу стержней, мм",
            ["Ø, мм", *map(str, _PITCHES)],
            [
                [str(d), *(area(Bars.spaced(d, pitch).area()) for pitch in _PITCHES)]
                for d in sizes
                if d <= _THICKEST_IN_SLABS
            ],
        ),
    ]
    strands = [
        [f"{grade.name} Ø{d}", *(area(grade.area(Bars.of(count, d))) for count in _COUNTS)]
        for grade in norm.steels
        if grade.form == "strand"
        for d in grade.diameters
    ]
    if strands:
        tables.append(
            _table(f"Площадь сечения, {unit.label}, по числу канатов", ["Канат", *map(str, _COUNTS)], strands)
        )
    remark = "Площадь и масса вычислены по номинальному диаметру при плотности стали 7850 кг/м³."
    return Chapter("bars", "Сортамент", remark, tables)


def _stress_block() -> Chapter:
    def cells(hundredths: int) -> list[str]:
        xi = Value(t.XI, hundredths / 100)
        # The nudge rounds an exact half up, as printed tables do.
        return [fixed(xi.value, 2), fixed(1 - xi.value / 2, 3), fixed(alpha_of(xi).value + 1e-9, 3)]

    rows = [[cell for start in (0, 25, 50) for cell in cells(start + row)] for row in range(1, 26)]
    remark = (
        "$ξ$ = $x$/$h_0$; $ζ$ = 1 − 0,5$ξ$; $α_m$ = $ξ$·$ζ$. В расчётах $ξ$ вычисляется по формуле, без округления."
    )
    table = _table("Коэффициенты для прямоугольного сечения", _symbols((t.XI, t.ZETA, t.ALPHA_M)) * 3, rows)
    return Chapter("xi", "Коэффициенты $ξ$, $ζ$ и $α_m$", remark, [table])


def _boundary(norm: Norm) -> Chapter:
    rules = norm.rules(BendingRules)
    steels = [grade for grade in norm.steels if not grade.high_strength]

    def cell(concrete: ConcreteGrade, steel: SteelGrade, gamma_b: float) -> str:
        sheet = Sheet()
        xi_R = rules.xi_R(sheet, Concrete(sheet, norm, concrete, Value(GAMMA_B, gamma_b)), Steel(sheet, norm, steel))
        return f"{fixed(xi_R.value, 3)}\u00a0/\u00a0{fixed(alpha_of(xi_R).value, 3)}"

    head, tables = [capitalised(norm.concrete_noun[0]) + " бетона", *(steel.name for steel in steels)], []
    for gamma_b in (norm.gamma_b, 1.0, 1.1):
        rows = [[grade.name, *(cell(grade, steel, gamma_b) for steel in steels)] for grade in norm.concretes]
        tables.append(_table(f"$ξ_R$ / $α_R$ при $γ_b2$ = {number(gamma_b)}", head, rows))
    if len({tuple(row[1:]) for table in tables for row in table.rows}) == 1:
        tables = [_table("$ξ_R$ / $α_R$", head, [["любой", *tables[0].rows[0][1:]]])]
    remark = "Для тяжёлого бетона и арматуры без предварительного напряжения."
    if any(steel.rows[1:] for steel in steels):
        remark += " Если сопротивление арматуры зависит от диаметра, взято значение для наибольшего."
    return Chapter("xi-r", "Граничные значения $ξ_R$ и $α_R$", remark, tables)


def chapters(norm: Norm) -> list[Chapter]:
    found = [_concrete(norm), _steel(norm), _bars(norm)]
    if norm.covers(BendingRules):
        found += [_stress_block(), _boundary(norm)]
    if norm.covers(Handbook):
        own = norm.rules(Handbook)
        found.append(Chapter("phi", own.buckling_title, own.buckling_remark, own.buckling))
    return found
