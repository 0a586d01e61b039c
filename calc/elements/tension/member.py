"""A member in tension: its inputs, where its force lies, and the check of given steel."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars, Spacing
from calc.mechanics.column_bars import Face
from calc.mechanics.eccentric import E0, E_C, M_ULT_C, N_ULT, NE, NE_C, E, Rectangle
from calc.mechanics.roots import just_enough
from calc.mechanics.stress_block import N_S, Capacity, Strengths, with_useful_layers
from calc.norms.materials import RB, Steel
from calc.norms.topics.bending import BendingRules
from calc.norms.topics.tension import TensionRules
from calc.sheet import Expr, Sheet, Value, total

from .. import common
from ..bending.member import MU_MAX
from ..columns import member as column
from ..columns.detailing import MU_TOTAL, check_greatest, check_least
from ..columns.faces import reinforcement
from ..columns.figures import SECTION_CAPTION, Sketch
from ..figures.stress_block import Force
from ..framework import Group, Inputs

AS_OTHER = t.AS_C.called("As_c", meaning="площадь арматуры у менее растянутой или сжатой грани")
_ADVICE = "Увеличьте площадь арматуры {}."


class Case(Enum):
    """The value completes «Элемент …»."""

    CENTRAL = "растянут центрально"
    SMALL = "растянут с малым эксцентриситетом"
    LARGE = "растянут с большим эксцентриситетом"


@dataclass(frozen=True)
class Tie:
    """Rb, ξR and Rsc of the `section` are on the sheet only in the large case, where alone they are used."""

    rules: TensionRules
    bending: BendingRules
    steel: Steel
    section: Rectangle
    N: Value
    e0: Value | None
    case: Case

    @property
    def spacing(self) -> Spacing:
        return self.bending.spacing(self.section.h.value)

    def moment(self, sheet: Sheet) -> Value:
        """N·e, about As."""
        section, lead = self.section, "Расстояние от силы до арматуры $A_s$ и момент силы относительно неё"
        inside: Expr = 0.5 * section.h - section.a - self.e0
        arm = self.e0 - 0.5 * section.h + section.a if self.e0 and self.case is Case.LARGE else inside
        return sheet.step(NE, self.N * sheet.step(E, arm, lead), "")

    def moment_about_top(self, sheet: Sheet) -> Value:
        lead = "Расстояние от силы до арматуры $A'_s$ и момент силы относительно неё"
        return sheet.step(NE_C, self.N * sheet.step(E_C, 0.5 * self.section.h - self.section.a_c + self.e0, lead), "")


def forces_group() -> Group:
    moment = column.moment_field("Относительно центра тяжести сечения. Если пусто, растяжение центральное.")
    return Group("Усилия", [column.force_field("Растягивающая сила"), moment])


def section_group() -> Group:
    top = column.other_level_field()
    return Group("Сечение", [common.width_field(), common.height_field(), common.a_field(), top])


def overrides_group() -> Group:
    return common.overrides_group("Rb", "Rs", "Rsc", "Es")


def read_tie(sheet: Sheet, inputs: Inputs, bars: Bars | None = None, balanced: bool = True) -> Tie:
    """`balanced` says that the faces have equal steel, without which even an axial force is eccentric."""
    rules, bending = inputs.norm.rules(TensionRules), inputs.norm.rules(BendingRules)
    N, M, b, h = inputs.value("N"), column.read_moment(inputs), inputs.value("b"), inputs.value("h")
    a, a_c = column.read_levels(inputs, h)
    sheet.heading("Характеристики материалов и сечения")
    steel = common.read_steel(inputs, "Rs", bars=bars)
    if steel.grade.high_strength:
        sheet.say("Работу высокопрочной арматуры за условным пределом текучести в запас прочности не учитываем.")
    e0 = None
    if M is None and balanced and a.value == a_c.value:
        case, h0 = Case.CENTRAL, sheet.record(t.H0, (h - a).value)
        sheet.say("Элемент растянут центрально. Бетон прорезан трещинами, и всю силу воспринимает арматура.")
    else:
        column.state_equal_levels(sheet, inputs, a_c)
        h0 = common.working_depth(inputs, h)
        e0 = sheet.step(E0, M / N) if M else None
        case = _case(sheet, e0, h, a)
    strengths, Rsc = Strengths(Value(RB, 0.0), steel.Rs, Value(t.XI_R, 0.0), rules.eccentric), steel.unstated("Rsc")
    if case is Case.LARGE:
        concrete = common.read_concrete(inputs, "Rb")
        strengths, Rsc = replace(strengths, Rb=concrete.Rb, xi_R=bending.xi_R(sheet, concrete, steel)), steel.Rsc
    return Tie(rules, bending, steel, Rectangle(b, h, a, a_c, h0, strengths, Rsc), N, e0, case)


def _case(sheet: Sheet, e0: Value | None, h: Value, a: Value) -> Case:
    if e0 is None:
        sheet.say("Сила приложена по оси, но армирование несимметрично, поэтому рассчитываем каждую грань отдельно.")
        return Case.SMALL
    between = sheet.compare(
        e0,
        sheet.step(t.A.called("y_s", "y_s", "расстояние от оси сечения до арматуры $A_s$"), 0.5 * h - a),
        "",
        "Сила лежит между арматурой $A_s$ и $A'_s$: эксцентриситет малый, всё сечение растянуто, и бетон не работает.",
        "Сила лежит за арматурой $A_s$: эксцентриситет большой, и часть сечения сжата.",
    )
    return Case.SMALL if between else Case.LARGE


@dataclass(frozen=True)
class Verdict:
    """The governing demand and capacity."""

    demand: Value
    capacity: Value
    x: float = 0.0
    top_works: bool = True


def check_central(sheet: Sheet, tie: Tie, As_tot: Value) -> Verdict:
    N_ult = sheet.step(N_ULT, tie.section.strengths.Rs * As_tot, "Вычисляем несущую способность", tie.rules.central)
    lead = "Проверяем условие прочности"
    sheet.check("strength", "прочность при растяжении", tie.N, N_ult, lead=lead, advice="Увеличьте площадь арматуры.")
    mu = sheet.step(MU_TOTAL, As_tot / (tie.section.b * tie.section.h))
    lead = "Сравниваем его с наименьшим допустимым, который при центральном растяжении удваивается"
    check_least(sheet, "mu_min", mu, 2 * tie.bending.mu_min, lead, tie.bending.least_steel)
    return Verdict(tie.N, N_ult)


def check_eccentric(sheet: Sheet, tie: Tie, As: Value, As_c: Value) -> Verdict:
    section, small = tie.section, tie.case is Case.SMALL
    verdict = (_check_small if small else _check_large)(sheet, tie, As, As_c)
    weaker = As_c if small and As_c < As else As
    mu = sheet.step(t.MU, weaker / (section.b * section.h0), f"Процент армирования для ${weaker.term.symbol}$")
    check_least(sheet, "mu_min", mu, tie.bending.mu_min, "Сравниваем его с наименьшим", tie.bending.least_steel)
    return verdict


def _check_small(sheet: Sheet, tie: Tie, As: Value, As_c: Value) -> Verdict:
    section, verdicts = tie.section, []
    for name, moment, term, area in (
        ("strength", tie.moment_about_top, M_ULT_C, As),
        ("strength_c", tie.moment, t.M_ULT, As_c),
    ):
        demand, symbol = moment(sheet), f"${area.term.symbol}$"
        lead = f"Относительно той же оси арматура {symbol} воспринимает момент"
        capacity = sheet.step(term, section.strengths.Rs * area * section.lever, lead, tie.rules.eccentric)
        title, lead = f"прочность арматуры {symbol}", "Проверяем условие прочности"
        sheet.check(name, title, demand, capacity, lead=lead, advice=_ADVICE.format(symbol))
        verdicts.append(Verdict(demand, capacity))
    return max(verdicts, key=lambda verdict: verdict.demand.value / max(verdict.capacity.value, 1e-9))


def _check_large(sheet: Sheet, tie: Tie, As: Value, As_c: Value) -> Verdict:
    """The norm's condition decides, but its ratio leaps as N nears Rs·As. So the reserve is measured on N."""
    section, pull, advice = tie.section, tie.section.strengths.Rs * As, _ADVICE.format("$A_s$")

    def resisted(on: Sheet, N: Value) -> Capacity:
        return with_useful_layers(on, section.layers(As_c), lambda on, layers: section.yielding(on, pull - N, layers))

    Ne, result = tie.moment(sheet), None
    if pull <= tie.N:
        sheet.step(N_S, pull, "Наибольшее усилие в арматуре $A_s$")
        sheet.say(
            "Когда сила лежит за арматурой $A_s$, эта арматура уравновешивает и силу $N$, и усилие сжатой зоны, "
            "поэтому $N_s$ должно быть больше $N$. Здесь это не так, и равновесие невозможно."
        )
    else:
        result = resisted(sheet, tie.N)
        sheet.compare(Ne, result.M_ult, "", "Условие прочности выполняется.", "Условие прочности не выполняется.")

    def spare(N: float) -> float:
        return resisted(sheet.scratch(), Value(t.N, N)).M_ult.value - N * Ne.value / tie.N.value

    lead = "Подбором находим силу, при которой с тем же эксцентриситетом прочность исчерпывается"
    N_ult = sheet.adopt(N_ULT, just_enough(spare, pull.value, 0.0), lead)
    if resisted(sheet.scratch(), N_ult).over_reinforced:
        advice = "Увеличьте сжатую арматуру, высоту сечения или класс бетона."
    sheet.check("strength", "прочность при растяжении", tie.N, N_ult, lead="Сравниваем с ней заданную", advice=advice)
    return Verdict(tie.N, N_ult, result.x if result else 0.0, bool(result and result.counts_compression_steel))


def check_most_steel(sheet: Sheet, tie: Tie, areas: Sequence[Value], in_design: bool) -> None:
    """Where no concrete works, more of it adds no strength, so too much steel is only a warning."""
    share = total(*(area for area in areas if area.value)) / (tie.section.b * tie.section.h)
    if share > MU_MAX:
        mu = Value(MU_TOTAL, share.value) if tie.case is Case.CENTRAL else sheet.step(MU_TOTAL, share)
        check_greatest(sheet, mu, in_design and tie.case is Case.LARGE)


def conclude(sheet: Sheet, tie: Tie, verdict: Verdict) -> None:
    holds = not sheet.failures and all(check.holds for check in sheet.checks if not check.detailing)
    sheet.conclude(
        f"Элемент {tie.case.value}. При {sheet.show(verdict.demand)} и {sheet.show(verdict.capacity)} "
        f"прочность {'' if holds else 'не '}обеспечена. Трещиностойкость проверяют отдельно."
    )


def add_sketch(
    sheet: Sheet, tie: Tie, faces: tuple[Face | None, Face | None], has_top: bool, verdict: Verdict | None = None
) -> None:
    section, name, h = tie.section, tie.steel.grade.name, tie.section.h.value
    top = reinforcement(faces[1], name, section.a_c, top=True) if has_top else None
    x, large = verdict.x if verdict else 0.0, tie.case is Case.LARGE
    forces = [Force("$R_s$·$A_s$", section.h0.value, pushes=False)]
    if top and (verdict is None or verdict.top_works):
        forces.append(Force("$R_sc$·$A'_s$" if large else "$R_s$·$A'_s$", top.level, pushes=large))
    if x > 0:
        forces.append(Force("$R_b$·$A_b$", x / 2, pushes=True, in_steel=False))
    depth = h / 2 + (tie.e0.value if tie.e0 else 0.0)
    sketch = Sketch(section.shape, reinforcement(faces[0], name, section.a), top, x, forces, depth, pulls=True)
    sheet.figure("section", SECTION_CAPTION, sketch.draw, main=True)
