"""Temporary loads typed in rows, and their combinations with the permanent one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc.norms.topics.loads import Factors, LoadRules
from calc.sheet import Expr, Sheet, Term, Value, greatest, number, total
from calc.sheet.units import AREA_LOAD

from ..framework import Inputs, Quantity, Rows, Select, Text
from .build_up import Q_N, V_N, Load, LoadRows, LoadTable, Q, gamma_f_field, live_gamma_f

V_LONG = Term("v_long", "v_ln", AREA_LOAD, "длительная часть")
Q_LONG = Term(
    "q_long",
    "q_l",
    AREA_LOAD,
    "постоянная и длительная часть расчётной нагрузки",
    "Под этой частью нагрузки развивается ползучесть бетона; от неё зависит устойчивость гибких колонн.",
)
Q_N_LONG = Term("q_n_long", "q_ln", AREA_LOAD, "постоянная и длительная часть нормативной нагрузки")
Q_SPECIAL = Term("q_special", "q_ос", AREA_LOAD, "расчётная нагрузка в особом сочетании")
_WHY_PSI = "Наибольшие значения нескольких временных нагрузок редко совпадают по времени; это учитывает коэффициент ψ."

DURATIONS = {"short": "кратковременная", "long": "длительная", "special": "особая"}
_SUBHEADS = {"long": "Длительные нагрузки", "short": "Кратковременные нагрузки", "special": "Особые нагрузки"}


@dataclass(frozen=True)
class Temporary:
    load: Load
    duration: str
    long_part: float
    """Of the normative value."""


@dataclass(frozen=True)
class Action:
    """One temporary load at one level, normative or design."""

    duration: str
    full: Value
    long_part: Value | None


@dataclass(frozen=True)
class Combined:
    """Loads on a unit of area. `design` is that of the worse combination, basic or special."""

    permanent: Value
    design: Value
    design_long: Value
    normative: Value
    normative_long: Value


def temporary_field() -> Rows:
    columns = [
        Text("name", "Нагрузка", required=False),
        Quantity(V_N, "Нормативная", usual=(0.1, 50)),
        Quantity(V_LONG, "Длительная часть", required=False, zero=True),
        Select("duration", "Длительность", DURATIONS),
        gamma_f_field(),
    ]
    hint = (
        "Полезная нагрузка, кН/м²: квартиры — 1,5; офисы и аудитории — 2; коридоры — 3; залы собраний — 4. "
        "Если $γ_f$ не указан, он равен 1,3 при нагрузке менее 2 кН/м² и 1,2 при большей, а для особой — 1. "
        "Для снега укажите 1,4."
    )
    return LoadRows("live", "Временные нагрузки", columns, required=False, most=10, hint=hint)


def read_temporary(inputs: Inputs) -> list[Temporary]:
    """In the order of the table: long, short, special."""
    loads = [_read_row(row, index) for index, row in enumerate(inputs.rows("live"), 1)]
    return sorted(loads, key=lambda each: list(_SUBHEADS).index(each.duration))


def _read_row(row: Inputs, index: int) -> Temporary:
    duration, normative, long_part = row.choice("duration"), row.get("v_n"), row.get("v_long") or 0.0
    if long_part and duration != "short":
        raise row.refusal("v_long", "Длительную часть указывают только для кратковременной нагрузки.")
    if long_part > normative:
        raise row.refusal("v_long", "Длительная часть не может быть больше всей нагрузки.")
    gamma_f = row.get("gamma_f") or (1.0 if duration == "special" else live_gamma_f(normative))
    return Temporary(Load(row.get("name") or f"Нагрузка {index}", normative, gamma_f), duration, long_part)


def tabulate(table: LoadTable, loads: Sequence[Temporary]) -> tuple[list[Action], list[Action]]:
    """Adds the loads to the table, and returns them as normative and as design values."""

    def line(load: Load, stem: str, below: str, index: int) -> tuple[Value, Value]:
        normative, design = (
            f"длительная часть {kind}ой временной нагрузки {index}" if below else f"{kind}ая временная нагрузка {index}"
            for kind in ("нормативн", "расчётн")
        )
        terms = (
            Term(f"{stem}_n_{index}", f"v_{below}n{index}", AREA_LOAD, normative),
            Term(f"{stem}_{index}", f"v_{below}{index}", AREA_LOAD, design),
        )
        pair = table.sheet.record(terms[0], load.normative), table.sheet.record(terms[1], load.design(table.gamma_n))
        table.add(load, pair)
        return pair

    normative: list[Action] = []
    design: list[Action] = []
    for index, each in enumerate(loads, 1):
        if not design or design[-1].duration != each.duration:
            table.subhead(_SUBHEADS[each.duration])
        full = line(each.load, "v", "", index)
        part = replace(each.load, name="В том числе длительная часть", normative=each.long_part)
        long_part = line(part, "v_long", "l", index) if each.long_part else (None, None)
        normative.append(Action(each.duration, full[0], long_part[0]))
        design.append(Action(each.duration, full[1], long_part[1]))
    return normative, design


def _ranked(loads: Sequence[Value], factors: Sequence[float]) -> list[Expr]:
    """Each load times its factor, the weightiest first."""
    ordered = sorted(loads, key=lambda load: -load.value)
    ranks = [factors[min(rank, len(factors) - 1)] for rank in range(len(ordered))]
    return [load if psi == 1 else psi * load for psi, load in zip(ranks, ordered, strict=True)]


def _basic(long: Sequence[Value], short: Sequence[Value], factors: Factors) -> Expr | None:
    """The temporary loads of the worst basic combination: all of them reduced, or the largest alone and whole."""
    loads = [*long, *short]
    if len(loads) < 2:
        return next(iter(loads), None)
    together = total(*_ranked(long, factors.long), *_ranked(short, factors.short))
    alone = max(loads, key=lambda load: load.value)
    return greatest(together, alone) if alone > together else together


def _of(actions: Sequence[Action], duration: str) -> list[Value]:
    return [action.full for action in actions if action.duration == duration]


def _combine(
    sheet: Sheet, rules: LoadRules, g: Value, actions: Sequence[Action], terms: tuple[Term, Term], lead: str
) -> tuple[Value, Value]:
    """The whole load, and its permanent and long-term part."""
    long = _of(actions, "long")
    whole = _basic(long, _of(actions, "short"), rules.basic)
    lasting = _basic(long + [action.long_part for action in actions if action.long_part], [], rules.basic)
    if whole and lasting and lasting > whole:
        # Long loads are reduced less than short ones, so the long-term parts alone can be the worst combination.
        whole = greatest(whole, lasting)
    q = sheet.step(terms[0], g + whole, lead)
    return q, sheet.step(terms[1], g + lasting, "Её постоянная и длительная часть")


def _factors_in_words(factors: Factors) -> str:
    long, short = ("; ".join(map(number, ranks)) for ranks in (factors.long, factors.short))
    by_rank = " (в порядке убывания нагрузок)" if len(factors.long) + len(factors.short) > 2 else ""
    return f"длительные нагрузки умножаем на $ψ$ = {long}, кратковременные — на $ψ$ = {short}{by_rank}"


def combine(
    sheet: Sheet, rules: LoadRules, g_n: Value, g: Value, normative: Sequence[Action], design: Sequence[Action]
) -> Combined:
    special = _of(design, "special")
    if len(design) - len(special) > 1:
        sheet.say(
            f"В основном сочетании с несколькими временными нагрузками {_factors_in_words(rules.basic)}. "
            "Если одна временная нагрузка без снижения даёт больше, принимаем её.",
            rules.combinations,
        )
    elif len(design) > len(special):
        sheet.say("В основное сочетание входит одна временная нагрузка; её принимаем без снижения.", rules.combinations)
    lead = "Расчётная нагрузка в основном сочетании"
    q, q_long = _combine(sheet, rules, g, design, (replace(Q, why=_WHY_PSI), Q_LONG), lead)
    lead = "Нормативная нагрузка для расчёта по второй группе предельных состояний (без $γ_f$ и $γ_n$)"
    q_n, q_n_long = _combine(sheet, rules, g_n, normative, (Q_N, Q_N_LONG), lead)
    sheet.answer(q)
    sheet.conclude(
        f"Расчётная нагрузка на перекрытие в основном сочетании {sheet.show(q)}, нормативная {sheet.show(q_n)}."
    )
    if special:
        q = _special(sheet, rules, g, design, q)
    return Combined(g, q, q_long, q_n, q_n_long)


def _special(sheet: Sheet, rules: LoadRules, g: Value, design: Sequence[Action], q: Value) -> Value:
    """Returns the worse of the special and the basic combination."""
    sheet.say(
        "В особое сочетание вводим одну, наибольшую, особую нагрузку без снижения; "
        f"{_factors_in_words(rules.special)}.",
        rules.combinations,
    )
    others = _ranked(_of(design, "long"), rules.special.long) + _ranked(_of(design, "short"), rules.special.short)
    q_special = sheet.step(Q_SPECIAL, total(g, *others, max(_of(design, "special"), key=lambda load: load.value)))
    sheet.answer(q_special)
    sheet.conclude(f"В особом сочетании {sheet.show(q_special)}.")
    basic = sheet.compare(
        q_special, q, "", "Определяющим является основное сочетание.", "Определяющим является особое сочетание."
    )
    return q if basic else q_special
