"""Clauses 2.2–2.23: the closed formulas for a normal section.

Equilibrium is a quadratic in x once it is multiplied by h0 − x in the first case, or by (1 − λпр)·x in the others.
The text prints each of its many variants whole; here each part of the section adds its own terms to the coefficients.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from calc.mechanics import terms as t
from calc.mechanics.prestressed_block import GAMMA_S6
from calc.mechanics.stress_block import less
from calc.sheet import Expr, Sheet, Term, Value, least, number, sqrt, total
from calc.sheet.units import FORCE, LENGTH, LINE_FORCE, MOMENT, RATIO, STRESS

from .failure import FailingSection, MainSteel, Regime, Zone, find_regime
from .tables import NIISK

_WHY_BOUNDARY = "При такой высоте сжатой зоны бетон разрушается, когда арматура доходит до узла своей диаграммы."
X_12 = Term("x_12", "x_гр(1–2)", LENGTH, "граница между 1-м и 2-м случаями", _WHY_BOUNDARY)
X_23 = Term("x_23", "x_гр(2–3)", LENGTH, "граница между 2-м и 3-м случаями", _WHY_BOUNDARY)
X_34 = Term("x_34", "x_гр(3–4)", LENGTH, "граница между 3-м и 4-м случаями", _WHY_BOUNDARY)
A1, A2, A3 = Term("A1", "A_1", LINE_FORCE), Term("A2", "A_2", FORCE), Term("A3", "A_3", MOMENT)
N_02 = Term("n_02", "n_0,2", RATIO, "отношение наклона второго участка диаграммы стали к модулю бетона")
SIGMA_START = Term(
    "sigma_start", "σ_у", STRESS, "напряжение по второму участку диаграммы при нулевой деформации бетона"
)
RESERVE = Term("sigma_reserve", "σ_р", STRESS, "запас удлинения арматуры до разрыва, умноженный на её модуль упругости")
LAMBDA = Term("lambda", "λ", RATIO, "коэффициент пластичности бетона")
SIGMA_B = Term("sigma_b", "σ_б", STRESS, "напряжение в крайнем сжатом волокне")
SIGMA_MAIN = Term("sigma_s", "σ_s", STRESS, "напряжение в растянутой арматуре")
RS_RAISED = Term("Rs_raised", "R_а4", STRESS, "сопротивление арматуры с коэффициентом условий работы")
CASE = Term("failure_case", "k", RATIO, "случай исчерпания сопротивления")

CASES = {
    1: "арматура достигает предельного удлинения раньше, чем разрушается бетон",
    2: "полностью использованы и арматура, и бетон",
    3: "бетон разрушается, когда арматура работает в упругопластической стадии",
    4: "бетон разрушается, когда арматура работает упруго",
}
_ZONES = {
    "rectangle": " Сжатая зона не выходит из полки.",
    "sloping": " Сжатая зона заходит в ребро, а участок постоянных напряжений остаётся в полке.",
    "level": " Участок постоянных напряжений охватывает всю полку.",
}
OUT_OF_RANGE = (
    "К моменту разрушения сжато почти всё сечение, и замкнутые формулы рекомендаций к нему неприменимы. Уменьшите "
    "обжатие, увеличьте сечение или воспользуйтесь расчётом по деформационной модели."
)


@dataclass
class _Coefficient:
    plus: list[Expr] = field(default_factory=list)
    minus: list[Expr] = field(default_factory=list)

    def add(self, term: Expr, sign: int = 1) -> None:
        (self.plus if sign > 0 else self.minus).append(term)

    def expr(self) -> Expr | None:
        if not self.plus:
            return -total(*self.minus) if self.minus else None
        return less(total(*self.plus), self.minus)


@dataclass(frozen=True)
class Outcome:
    case: int
    zone: Zone
    x: Value
    plasticity: float
    moment: Value


def boundaries(sheet: Sheet, section: FailingSection, main: MainSteel) -> dict[int, Value]:
    """The greatest depth of each case. A prestress beyond the elastic limit may leave the third case with none."""
    push, rest = main.n * section.Rb, 1 - section.plasticity
    limits = {1: (X_12, main.rupture * main.Es)} if main.rupture else {}
    limits[2] = (X_23, main.Rs + 0.002 * main.Es if main.high_strength else main.Rs)
    if main.high_strength:
        limits[3] = (X_34, 0.8 * main.Rs)
    found: dict[int, Value] = {}
    for case, (term, stress) in limits.items():
        if (below := push + (stress - main.prestress) * rest) > 0:
            lead, ref = ("", None) if found else ("Определяем граничные высоты сжатой зоны", NIISK.at("п. 2.8"))
            found[case] = sheet.step(term, push * section.h0 / below, lead, ref)
    return found


def _width(section: FailingSection, regime: Regime) -> Value:
    flange = section.shape.flange
    return flange.width if flange and regime.zone != "level" else section.shape.b


def _rupture_terms(section: FailingSection, main: MainSteel, regime: Regime, K: Value) -> list[_Coefficient]:
    """(2.5)–(2.19). The text leaves out concrete that is still elastic; that follows from the same premises."""
    R, n, h0, width, flange = section.Rb, main.n, section.h0, _width(section, regime), section.shape.flange
    one, two, three = _Coefficient(), _Coefficient(), _Coefficient()
    if regime.elastic_concrete:
        one.add(K * width / (2 * n), -1)
    else:
        one.add(R * width * (1 + n * R / (2 * K)))
        two.add(R * width * h0 * (1 + n * R / K), -1)
        three.add(n * R**2 * width * h0**2 / (2 * K))
    if flange and section.overhangs and regime.zone == "sloping":
        one.add(K * (flange.width - section.shape.b) / (2 * n))
        two.add(K * section.overhangs / n, -1)
        three.add(K * section.overhangs * flange.thickness / (2 * n))
    forces = [(main.Rs * main.area, 1)]
    if section.overhangs and regime.zone == "level":
        forces.append((R * section.overhangs, -1))
    for steel, yielded in zip(section.others, regime.yielded, strict=True):
        if yielded and steel.strength:
            forces.append((steel.strength * steel.area, -yielded))
            continue
        own = K if steel.n is n else K * steel.n / n
        two.add((own + steel.prestress) * steel.area, -1)
        three.add((own * steel.depth + (steel.prestress * h0 if steel.prestress else None)) * steel.area)
    for force, sign in forces:
        two.add(force, -sign)
        three.add(force * h0, sign)
    return [one, two, three]


def _crushing_terms(
    section: FailingSection, regime: Regime, slope: Value | None, start: Value | None
) -> list[_Coefficient]:
    """(2.24)–(2.49) and (2.59)–(2.73). The main steel's stress is `start` plus its strain times a `slope`."""
    R, lam, shape, overhangs = section.Rb, section.plasticity, section.shape, section.overhangs
    one, two, three, pull = _Coefficient(), _Coefficient(), _Coefficient(), _Coefficient()
    areas: list[Expr] = []
    moments: list[Expr] = []
    if shape.flange and overhangs and regime.zone == "sloping":
        one.add(0.5 * R * (shape.b - lam**2 * shape.flange.width))
        areas.append(overhangs)
        moments.append(0.5 * overhangs * shape.flange.thickness)
    else:
        one.add(0.5 * (1 - lam**2) * R * _width(section, regime))
    if overhangs and regime.zone == "level":
        areas.append((1 - lam) * overhangs)
    if section.N:
        pull.add(section.N)
    if section.main and start:
        pull.add(start * section.main.area)
    if section.main and slope:
        areas.append(slope * section.main.area)
        moments.append(slope * section.main.area * section.h0)
    for steel, yielded in zip(section.others, regime.yielded, strict=True):
        if yielded and steel.strength:
            pull.add(steel.strength * steel.area, -yielded)
            continue
        areas.append(steel.n * steel.area)
        moments.append(steel.n * steel.area * steel.depth)
        if steel.prestress:
            pull.add(steel.prestress * steel.area)
    if areas:
        two.add(R * total(*areas))
    if (forces := pull.expr()) is not None:
        two.add((1 - lam) * forces, -1)
    if moments:
        three.add(R * total(*moments), -1)
    return [one, two, three]


def _root(sheet: Sheet, coefficients: list[_Coefficient], h0: Value, falling: bool, lead: str, place: str) -> Value:
    first, second, third = (each.expr() for each in coefficients)
    assert first is not None and second is not None
    a, b = sheet.step(A1, first, lead, NIISK.at(place)), sheet.step(A2, second, "")
    if third is None:
        return sheet.step(t.X, -b / a, "Свободного члена нет, и высота сжатой зоны равна")
    c = sheet.step(A3, third, "")
    if abs(a * h0) < 1e-7 * abs(b):
        return sheet.step(t.X, -c / b, "Уравнение вырождается в линейное, и высота сжатой зоны равна")
    root = sqrt(b**2 - 4 * a * c)
    return sheet.step(t.X, (-b - root if falling else -b + root) / (2 * a), "Высота сжатой зоны — корень уравнения")


def compressed_depth(sheet: Sheet, section: FailingSection, regime: Regime) -> tuple[Value, Value, Value | None]:
    """x, the greatest stress in the concrete, and λ, which is None where the concrete is elastic."""
    main, R, h0, lam = section.main, section.Rb, section.h0, section.plasticity
    zone = _ZONES[regime.zone] if section.shape.flange else ""
    if main:
        sheet.say(f"Предполагаем {regime.case}-й случай исчерпания сопротивления: {CASES[regime.case]}.{zone}")
    lead = "Условие равновесия приводится к уравнению $A_1$·$x$² + $A_2$·$x$ + $A_3$ = 0 с коэффициентами"
    if regime.case == 1:
        assert main is not None and main.rupture is not None
        K = sheet.step(RESERVE, main.rupture * main.Es - main.prestress)
        x = _root(sheet, _rupture_terms(section, main, regime, K), h0, True, lead, "п. 2.4")
        if regime.elastic_concrete:
            lead = "Бетон остаётся упругим, эпюра напряжений треугольная; наибольшее из них не достигает $R_b$"
            return x, sheet.step(SIGMA_B, K * x / (main.n * (h0 - x)), lead), None
        return x, R, sheet.step(LAMBDA, 1 - main.n * R * (h0 - x) / (K * x), ref=NIISK.at("формула (2.14)"))

    slope, start = None, main.Rs if main else None
    if main and regime.case == 3:
        slope = sheet.step(N_02, main.n * main.Rs / (main.Rs + 0.01 * main.Es), ref=NIISK.at("формула (2.39)"))
        kept = main.prestress * slope / main.n if main.prestress else None
        start = sheet.step(SIGMA_START, total(kept, 0.8 * main.Rs * (1 - slope / main.n)))
    elif main and regime.case == 4:
        slope, start = main.n, main.prestress
    place = "пп. 2.15–2.17" if section.N else f"п. 2.{regime.case + 3}"
    x = _root(sheet, _crushing_terms(section, regime, slope, start), h0, False, lead, place)
    if slope:
        term = SIGMA_MAIN.called("sigma_s_c", "σ'_s") if section.N else SIGMA_MAIN
        sheet.step(term, slope * R * (h0 - x) / ((1 - lam) * x) + start, ref=NIISK.at("формула (2.38)"))
    return x, R, lam


def _confirm(sheet: Sheet, case: int, x: Value, limits: dict[int, Value]) -> None:
    below = max((number for number in limits if number < case), default=None)
    chain = [limits[below]] if below else []
    chain += [x, *([limits[case]] if case in limits else [])]
    if len(chain) > 1 and [each.value for each in chain] == sorted(each.value for each in chain):
        sheet.say(f"Так как {' ≤ '.join(map(sheet.show, chain))}, случай выбран верно.")


def _other_moments(
    sheet: Sheet, section: FailingSection, regime: Regime, x: Value, stress: Value, lam: Value | None
) -> list[Expr]:
    moments = []
    for steel, yielded in zip(section.others, regime.yielded, strict=True):
        if steel.depth is section.h0 and yielded:
            continue
        elastic = steel.n * stress * (x - steel.depth) / ((1 - lam) * x if lam else x) - steel.prestress
        lead = f"Напряжение в арматуре ${steel.area.term.symbol}$ (сжатие положительно)"
        if yielded and steel.strength:
            trial = sheet.step(steel.stress.called(f"{steel.stress.name}_elastic"), elastic, lead)
            own = sheet.adopt(
                steel.stress,
                yielded * steel.strength.value,
                f"По модулю {sheet.show(trial)} больше расчётного сопротивления, поэтому, как и выше, принимаем",
            )
        else:
            own = sheet.step(steel.stress, elastic, lead)
        if steel.depth is not section.h0:
            moments.append(own * steel.area * (section.h0 - steel.depth))
    return moments


def _concrete_moment(section: FailingSection, regime: Regime, x: Value, stress: Value, lam: Value | None) -> Expr:
    """(2.1)–(2.3) and (2.20)–(2.22), about the main steel."""
    h0, flange = section.h0, section.shape.flange
    arm = (1 + lam) * h0 - x * (1 + lam + lam**2) / 3 if lam else h0 - x / 3
    moment = 0.5 * stress * _width(section, regime) * x * arm
    if flange and regime.zone == "sloping":
        missing = (flange.width - section.shape.b) * (x - flange.thickness) ** 2 / ((1 - lam) * x if lam else x)
        return moment - 0.5 * stress * missing * (h0 - (x + 2 * flange.thickness) / 3)
    if flange and section.overhangs and regime.zone == "level":
        return moment + stress * section.overhangs * (h0 - 0.5 * flange.thickness)
    return moment


def _regime(sheet: Sheet, section: FailingSection) -> Regime:
    main = section.main
    if main and main.rupture and main.yield_strain >= main.rupture.value:
        sheet.stop("Арматура разрывается раньше, чем достигает своего сопротивления. Проверьте $E_s$ и $R_s$.")
    return find_regime(section) or sheet.stop(OUT_OF_RANGE)


def _raised(
    sheet: Sheet, section: FailingSection, x: Value, x_23: Value, most: float, cap: float | None
) -> FailingSection:
    assert section.main is not None
    greatest = Value(Term("m_a4_max", "m_а4^макс"), most, exact=True)
    factor = greatest - (greatest - 1) * x / x_23
    lead = f"Высокопрочная арматура работает за условным пределом текучести; при {sheet.show(greatest)}"
    lead += f" и сварных стыках (не более {number(cap)}) получаем" if cap else " получаем"
    m_a4 = sheet.step(GAMMA_S6, least(factor, cap) if cap else factor, lead, NIISK.at("формула (2.55)"))
    Rs = sheet.step(RS_RAISED, m_a4 * section.main.Rs, "Повторяем расчёт с повышенным сопротивлением")
    return replace(section, main=replace(section.main, Rs=Rs))


def ultimate_moment(sheet: Sheet, section: FailingSection, m_a4: float = 1, m_a4_cap: float | None = None) -> Outcome:
    """The moment of the inner forces about the main steel. `m_a4` is the greatest factor on that steel's strength."""
    regime = _regime(sheet, section)
    limits = boundaries(sheet, section, section.main) if section.main else {}
    if m_a4 > 1 and regime.case <= 2:
        with sheet.scope(suffix="_first"):
            x = compressed_depth(sheet, section, regime)[0]
        _confirm(sheet, regime.case, x, limits)
        section = _raised(sheet, section, x, limits[2], m_a4, m_a4_cap)
        regime = _regime(sheet, section)
        if regime.case > 2 and section.main:
            with sheet.scope(suffix="_raised"):
                limits = boundaries(sheet, section, section.main)
    x, stress, lam = compressed_depth(sheet, section, regime)
    _confirm(sheet, regime.case, x, limits)
    sheet.record(CASE, regime.case)
    if 2 in limits:
        # The norms' measures of the same thing, by which a problem is told to be over-reinforced.
        sheet.record(t.XI, x.value / section.h0.value)
        sheet.record(t.XI_R, limits[2].value / section.h0.value)
    steel = _other_moments(sheet, section, regime, x, stress, lam)
    moment = total(_concrete_moment(section, regime, x, stress, lam), *steel)
    place = "п. 2.15" if section.N else "п. 2.4" if regime.case == 1 else "п. 2.5"
    M_ult = sheet.step(
        t.M_ULT, moment, "Вычисляем момент внутренних усилий относительно растянутой арматуры", NIISK.at(place)
    )
    return Outcome(regime.case, regime.zone, x, lam.value if lam else 0.0, M_ult)
