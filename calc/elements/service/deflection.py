"""`deflection`: the curvature of a bent member with or without cracks, and its deflection against the limit."""

from __future__ import annotations

from collections.abc import Sequence

from calc.mechanics import prestress_terms as p
from calc.mechanics import terms as t
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.norms.topics.cracks import CrackRules
from calc.norms.topics.deflection import DeflectionRules, Loading, Uncracked
from calc.sheet import Constant, Expr, Sheet, Term, Value, total

from ..framework import Calculator, Element, Group, Inputs, Quantity, Select, better_concrete, enlarge, more_steel
from ..prestress.onward import service_field
from . import formation
from .formation import M_SHORT, Formation
from .spans import SCHEMES, Scheme, allowed_deflection, limit_choices, scheme_figure

_TOTAL = p.CURVATURE_TOTAL
FULL_SHORT = _TOTAL.called("curvature", "(1/r)_1")
LONG_SHORT = _TOTAL.called("curvature", "(1/r)_2")
LONG_LONG = _TOTAL.called("curvature", "(1/r)_3")
CREEP = _TOTAL.called("curvature_creep", "(1/r)_4", "кривизна выгиба от усадки и ползучести бетона при обжатии")
S = Term("S", "S", meaning="коэффициент расчётной схемы", why="Получен интегрированием эпюры кривизны по длине.")
F_LOAD = p.F.called("f_load", "f_q", "прогиб от нагрузки")
F_CAMBER = p.F.called("f_camber", "f_p", "выгиб от обжатия, кривизна которого постоянна по длине")
F_UP = p.F.called("f_up", "f_выг", "элемент выгнут вверх, и с пределом сравниваем выгиб")
_STUBBY = 10


def form(norm: Norm) -> Sequence[Group]:
    rules = norm.rules(DeflectionRules)
    counted = {"all": "от всех нагрузок", "long": "от постоянных и длительных нагрузок"}
    span = [
        Quantity(t.SPAN_L, "Пролёт или вылет консоли", usual=(0.5, 36), limits=(0.1, 200)),
        Select("scheme", "Расчётная схема", {key: scheme.title for key, scheme in SCHEMES.items()}),
        Select("loads", "Прогиб", counted, hint="По внешнему виду его ограничивают только от длительных нагрузок."),
    ]
    limit = [
        Select("limit", "Ограничение прогиба", limit_choices(rules)),
        Quantity(p.F_ULT, "Свой предельный прогиб", required=False, limits=(0.1, 1000)),
        Select("humidity", "Влажность воздуха", rules.humidities),
    ]
    creep = [service_field(term) for term in (p.SIGMA_SB, p.SIGMA_SB_C) if rules.creep_camber]
    return [
        Group("Усилия и пролёт", [*formation.moment_fields(), *span]),
        *formation.member_groups(norm, *creep),
        Group("Предельный прогиб и среда", limit, folded=True),
        formation.overrides_group(),
    ]


def _loading(sheet: Sheet, inputs: Inputs, found: Formation) -> Loading:
    section, M_short, creep = found.state.section, None, None
    if inputs.choice("loads") == "all" and found.M_long < found.M:
        M_short = (sheet.scratch() if found.cracked else sheet).step(M_SHORT, found.M - found.M_long)
    top_cracks = bool(section.P) and inputs.has("lambda_top")
    if section.P and inputs.has("sigma_sb"):
        inputs.need("sigma_sb_c", "Укажите потери и на уровне верхней грани: выгиб зависит от их разности.")
        strain = (inputs.value("sigma_sb") - inputs.value("sigma_sb_c")) / (section.Es * section.h0)
        lead = f"С учётом начальных верхних трещин {CREEP.meaning}" if top_cracks else None
        ref = inputs.norm.rules(DeflectionRules).creep_camber
        creep = sheet.step(CREEP, 1.25 * strain if top_cracks else strain, lead, ref)
    return Loading(M_short, found.M_long, inputs.choice("humidity"), creep, top_cracks)


def _net(parts: Uncracked) -> Expr:
    return total(parts.short, parts.long) - parts.camber


def _cracked_curvature(sheet: Sheet, rules: DeflectionRules, found: Formation, loading: Loading) -> Value:
    def part(title: str, suffix: str, term: Term, M: Value, humidity: str | None) -> Value:
        sheet.heading(title, 2)
        with sheet.scope(suffix=suffix):
            return rules.cracked(sheet, found.state, term, M, humidity)

    short: Expr | None = None
    if loading.M_short:
        short = part("Непродолжительное действие всей нагрузки", "_1", FULL_SHORT, found.M, None)
        short -= part(
            "Непродолжительное действие постоянных и длительных нагрузок", "_2", LONG_SHORT, found.M_long, None
        )
    long = part(
        "Продолжительное действие постоянных и длительных нагрузок", "_3", LONG_LONG, found.M_long, loading.humidity
    )
    summed = total(short, long) - loading.creep
    if summed >= _net(rules.uncracked(sheet.scratch(), found.state, loading)):
        return sheet.step(_TOTAL, summed, ref=rules.sum_of_cracked)
    sheet.step(_TOTAL.called("curvature_cracked"), summed, "По формулам для сечения с трещинами полная кривизна")
    sheet.heading("Кривизна сечения без трещин", 2)
    sheet.say("Трещины не могут сделать элемент жёстче, поэтому кривизну принимаем не меньше, чем без них.")
    if loading.M_short:
        sheet.step(M_SHORT, found.M - found.M_long)
    return sheet.step(_TOTAL, _net(rules.uncracked(sheet, found.state, loading)))


def deflection_of(sheet: Sheet, scheme: Scheme, span: Value, curvature: Expr, camber: Expr | None) -> Value:
    sheet.heading("Прогиб")
    factor = sheet.step(S, Constant(scheme.S[0]) / scheme.S[1], f"Для схемы «{scheme.title}» коэффициент")
    if camber is None:
        return sheet.step(p.F, factor * span**2 * curvature, "Вычисляем прогиб")
    load = sheet.step(F_LOAD, factor * span**2 * curvature)
    up = sheet.step(F_CAMBER, span**2 * camber / (2 if scheme.cantilever else 8))
    return sheet.step(p.F, load - up, "Полный прогиб")


def run(sheet: Sheet, inputs: Inputs) -> None:
    rules, span, scheme = inputs.norm.rules(DeflectionRules), inputs.value("span"), SCHEMES[inputs.choice("scheme")]
    found = formation.crack_formation(sheet, inputs)
    if span * (2 if scheme.cantilever else 1) < _STUBBY * found.member.shape.h:
        sheet.warn("Пролёт меньше 10$h$: заметную часть прогиба даёт сдвиг, который здесь не учтён.")
    sheet.heading("Кривизна на участке с трещинами" if found.cracked else "Кривизна элемента без трещин")
    loading = _loading(sheet, inputs, found)
    if found.cracked:
        f = deflection_of(sheet, scheme, span, _cracked_curvature(sheet, rules, found, loading), None)
        formation.fail_if_yielding(sheet, found)
    else:
        parts = rules.uncracked(sheet, found.state, loading)
        net = sheet.step(_TOTAL, _net(parts))
        f = deflection_of(sheet, scheme, span, total(parts.short, parts.long) if parts.camber else net, parts.camber)
    conclude_deflection(sheet, inputs, rules, f, found.cracked)


def conclude_deflection(sheet: Sheet, inputs: Inputs, rules: DeflectionRules, f: Value, cracked: bool) -> None:
    span, scheme = inputs.value("span"), SCHEMES[inputs.choice("scheme")]
    allowed = inputs.optional("f_ult") or allowed_deflection(sheet, rules, inputs.choice("limit"), span, scheme)
    advice = "Увеличьте высоту сечения, площадь арматуры или обжатие." if f >= 0 else "Уменьшите обжатие."
    compared = f if f >= 0 else sheet.step(F_UP, abs(f))
    holds = sheet.check("deflection", "прогиб", compared, allowed, lead="Сравниваем с предельным", advice=advice)
    sheet.figure(
        "scheme",
        "Расчётная схема и изогнутая ось (прогиб не в масштабе)",
        lambda notation: scheme_figure(notation, scheme, span.value, f.value, sheet.show(f)),
        main=True,
    )
    sheet.answer(f, allowed)
    state = "с трещинами" if cracked else "без трещин"
    sheet.conclude(
        f"Элемент работает {state} в растянутой зоне. Его {'прогиб' if f >= 0 else 'выгиб'} {sheet.show(compared)} "
        f"{'не превышает' if holds else 'превышает'} предельного значения {sheet.show(allowed)}."
    )


DEFLECTION = Calculator(
    name="deflection",
    title="Прогиб балки или плиты",
    summary="Кривизна с трещинами и без них, выгиб от обжатия, прогиб и его предельное значение.",
    task="определить кривизну и прогиб элемента и сравнить прогиб с предельным",
    element=Element.SERVICE,
    order=2,
    icon="deflection",
    needs=[DeflectionRules, CrackRules, BendingRules],
    form=form,
    run=run,
    example={**formation.EXAMPLE, "span": "6 м"},
    remedies=[enlarge("h", 50), more_steel("As"), formation.more_tendons, enlarge("P", 20e3), better_concrete],
    asked=["I_red", "W_pl", "M_crc", "curvature_1", "curvature_2", "curvature_3", "curvature", "f", "f_ult"],
)
