"""`transfer-check`: strength and top cracks while young concrete takes the prestress."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple
from itertools import pairwise

from calc.mechanics import prestress_terms as p
from calc.mechanics import terms as t
from calc.mechanics.reduced_section import Reduced
from calc.mechanics.section import Section, Shape
from calc.mechanics.stress_block import X_R, Layer, block_at
from calc.norms.grades import ConcreteGrade
from calc.norms.materials import Concrete
from calc.norms.norm import Norm
from calc.norms.topics.bending import BendingRules
from calc.norms.topics.cracks import CrackRules
from calc.norms.topics.losses import LossRules, Tensioning
from calc.norms.topics.prestress import PrestressRules
from calc.norms.topics.transfer import TransferRules
from calc.sheet import Expr, Sheet, Term, Value, greatest, least, number, total
from calc.sheet.units import FORCE, MOMENT

from .. import common
from ..framework import Calculator, Element, Group, Inputs, Quantity, Select, enlarge, more_steel, reduce
from ..service.formation import gamma_pl_field, plastic_modulus
from . import limits, onward
from . import member as m
from .examples import HOLLOW_CORE_SLAB
from .figures import draw_member
from .losses_form import initial_stress_field, service_group, tensioning_field, transfer_strength_field
from .member import Member
from .profile import read_profile, section_groups
from .stages import TOP, Force
from .strength import adverse_accuracy_field

M_LIFT = Term("M_lift", "M_g", MOMENT, "момент от собственного веса, растягивающий верхнюю грань")
SIGMA_SP1_C = TOP.of(p.SIGMA_SP1)
P1_NOMINAL = p.P1.called("P1_nominal", "P_1,n", "усилие обжатия при проектном натяжении")
N_P = Term(
    "N_p",
    "N_p",
    FORCE,
    "усилие обжатия, рассматриваемое как внешняя сила",
    "Разрушаясь, бетон укорачивается, и натяжение сцепленной с ним арматуры падает.",
)
H0_TOP = t.H0.called("h0_top", "h'_0", "рабочая высота, считая от нижней, обжатой грани")
NE = Term("Ne", "M_p", MOMENT, "момент усилия обжатия относительно верхней арматуры")
W_PL_TOP = p.W_PL.called("W_pl_top", "W'_pl", "упругопластический момент сопротивления для верхней грани")
M_TOP = Term("M_top", "M_r", MOMENT, "момент, растягивающий верхнюю грань, относительно нижней ядровой точки")
M_CRC_TOP = p.M_CRC.called("M_crc_top", "M'_crc", "момент образования верхних трещин")
PHI_M = Term("phi_m", "φ_m", meaning="коэффициент, характеризующий развитие верхних трещин (не менее 0,45)")
DELTA = Term("delta", "δ", meaning="коэффициент, учитывающий форму сечения и его армирование (не более 1,4)")


def form(norm: Norm) -> Sequence[Group]:
    hint = "При подъёме — у петли, с коэффициентами надёжности и динамичности. Разгружающий — со знаком «минус»."
    force = [
        m.tendon_field(),
        m.tendons_field(),
        initial_stress_field(p.SIGMA_SP1, "Напряжение после первых потерь"),
        adverse_accuracy_field(),
        tensioning_field(),
        Quantity(M_LIFT, "Момент от собственного веса", required=False, signed=True, hint=hint),
    ]
    if norm.rules(CrackRules).refines:
        force.append(Select("top_cracks", "Начальные верхние трещины", {"no": "не допускаются", "yes": "допускаются"}))
    overrides = common.overrides_group("Rb", "Rb_ser", "Rbt_ser", "Eb", "Rs", "Rsc", "Rsp", "Es", m.ESP)
    return [
        Group("Обжатие", force),
        *section_groups(),
        Group("Бетон", [common.concrete_field(norm), m.curing_field("heat"), transfer_strength_field()]),
        Group("Ненапрягаемая арматура", [m.plain_steel_field(norm), m.plain_bars_field()], folded=True),
        m.top_steel_group(initial_stress_field(SIGMA_SP1_C, "Её напряжение после первых потерь", required=False)),
        service_group(norm, "winter"),
        Group(
            overrides.title, [*overrides.fields, gamma_pl_field()], True, "Сопротивления — при передаточной прочности."
        ),
        onward.passing_group(p.P, p.E0P, p.GAMMA_SP, p.SIGMA_SB, p.SIGMA_SB_C),
    ]


def _young_concrete(sheet: Sheet, inputs: Inputs) -> Concrete:
    """Concrete of a class equal to the transfer strength, read between the table's columns."""
    norm, Rbp = inputs.norm, inputs.value("Rbp")
    if Rbp > inputs.concrete_grade().B:
        raise inputs.refusal("Rbp", "Передаточная прочность не может быть выше класса бетона.")
    pair = next(((low, high) for low, high in pairwise(norm.concretes) if low.B <= Rbp.value <= high.B), None)
    if pair is None:
        raise inputs.refusal("Rbp", "Для такой низкой прочности в нормах нет сопротивлений бетона.")
    share = (Rbp.value - pair[0].B) / (pair[1].B - pair[0].B)
    values = (low + share * (high - low) for low, high in zip(*(astuple(grade)[1:] for grade in pair), strict=True))
    grade = ConcreteGrade(f"В{number(Rbp.value)}", *(float(f"{value:.4g}") for value in values))
    between = ", по интерполяции между столбцами таблиц" if 0 < share < 1 else ""
    sheet.say(f"Сопротивления бетона берём для класса, равного передаточной прочности {sheet.show(Rbp)}{between}.")
    factor = norm.rules(TransferRules).working_factor(inputs.steel_grade("tendon"))
    concrete = Concrete(sheet, norm, grade, factor, inputs.overrides())
    concrete.state("Rb", "Rb_ser", "Rbt_ser")
    return concrete


def _upside_down(shape: Shape) -> Shape:
    return Shape(shape.b, shape.h, shape.tension_flange, shape.flange)


def _check_strength(sheet: Sheet, inputs: Inputs, member: Member, concrete: Concrete, sigma_sp1: Value) -> None:
    """Eccentric compression of the section turned over, by the force in the bottom tendons."""
    rules, bottom, top, shape = inputs.norm.rules(TransferRules), member.bottom, member.top, member.shape
    assert bottom.tendons is not None
    sheet.heading("Прочность при обжатии")
    stress = inputs.value("gamma_sp_c") * sigma_sp1
    if inputs.choice("tensioning") == "stops":
        stress = stress - rules.drop
    force = stress * bottom.tendons.area
    N_p = sheet.step(N_P, force if force >= 0 else greatest(force, 0), ref=rules.strength)
    h0 = sheet.step(H0_TOP, shape.h - (top.a if top else common.read_a_c(inputs, shape.h, bottom.a)))
    lead = None if top else "Верхней арматуры нет, и моменты берём относительно уровня $a'$ от верхней грани"
    Ne = sheet.step(NE, N_p * (h0 - bottom.a) + inputs.optional("M_lift"), lead)

    section = Section(_upside_down(shape), h0)
    pulls = [bundle.steel.Rs * bundle.area for bundle in top.bundles] if top else []
    tension = total(N_p, *pulls)
    layers = [Layer(bottom.plain.steel.Rsc, bottom.plain.area, bottom.a)] if bottom.plain else []
    if layers and layers[0].force >= tension:
        lead = "Нижняя ненапрягаемая арматура одна воспринимает сжатие, поэтому предельный момент"
        M_ult = sheet.step(t.M_ULT, tension * (h0 - bottom.a), lead)
    else:
        x = _depth(sheet, concrete, section, layers, tension, t.X)
        if top:
            steel = max((bundle.steel for bundle in top.bundles), key=lambda each: each.grade.strength)
            x_R = sheet.step(X_R, rules.xi_R(sheet, concrete, steel) * h0)
            late = "Верхняя арматура не достигает расчётного сопротивления; в запас находим высоту и без её усилия."
            if not sheet.compare(x, x_R, "", "Верхняя арматура достигает расчётного сопротивления.", late):
                alone = _depth(sheet, concrete, section, layers, N_p, t.X.called("x_alone", "x_0"))
                x = sheet.step(t.X.called("x_used"), greatest(x_R, alone), "В расчёт вводим")
        if x > h0:
            x = sheet.adopt(t.X.called("x_used"), h0.value, "Сжато всё сечение, и в расчёт вводим")
        moment = block_at(x.value, concrete.Rb, section, layers).moment(x)
        M_ult = sheet.step(t.M_ULT, moment, "Момент, который воспринимает обжатая зона")
    advice = "Повысьте передаточную прочность, уменьшите натяжение или добавьте верхнюю арматуру."
    holds = sheet.check("strength", "прочность при обжатии", Ne, M_ult, advice=advice)
    sheet.conclude(f"Прочность при обжатии {'' if holds else 'не '}обеспечена: {sheet.show(Ne)}, {sheet.show(M_ult)}.")
    sheet.answer(Ne, M_ult)


def _depth(
    sheet: Sheet, concrete: Concrete, section: Section, layers: Sequence[Layer], force: Expr, term: Term
) -> Value:
    within = block_at(0.0, concrete.Rb, section, layers).depth(force)
    block = block_at(within.value, concrete.Rb, section, layers)
    place = "" if not section.flange else " (она заходит в ребро)" if block.overhangs else " (она лежит в нижней полке)"
    return sheet.step(term, block.depth(force), f"Из условия равновесия находим высоту сжатой зоны{place}")


def _prestress(sheet: Sheet, inputs: Inputs, member: Member, reduced: Reduced, sigma_sp1: Value) -> tuple[Value, Value]:
    """P1 with its adverse factor, and its eccentricity."""
    bottom, top, gamma, y0 = member.bottom, member.top, inputs.value("gamma_sp_c"), reduced.y0
    assert bottom.tendons is not None
    lower, lead = sigma_sp1 * bottom.tendons.area, "Усилие обжатия после первых потерь с учётом возможной перетяжки"
    if not top or not top.tendons:
        return sheet.step(p.P1, gamma * lower, lead), sheet.step(p.E0P1, y0 - bottom.a)
    upper = m.read_prestress(inputs, SIGMA_SP1_C, top.tendons.steel) * top.tendons.area
    moment = lower * (y0 - bottom.a) - upper * (member.shape.h - y0 - top.a)
    return sheet.step(p.P1, gamma * (lower + upper), lead), sheet.step(p.E0P1, moment / (lower + upper))


def _check_limits(
    sheet: Sheet, inputs: Inputs, concrete: Concrete, reduced: Reduced, force: tuple[Value, Value]
) -> None:
    rules, Rbp = inputs.norm.rules(LossRules), inputs.value("Rbp")
    limits.check_transfer_strength(sheet, Rbp, limits.transfer_range(inputs)[0], rules.transfer_strength)
    lead = "Уровень обжатия проверяем при проектном натяжении, без перетяжки"
    P = sheet.step(P1_NOMINAL, force[0] / inputs.value("gamma_sp_c"), lead)
    how = Tensioning(inputs, concrete, Rbp, inputs.choice("tensioning") == "stops", electrothermal=False)
    limits.check_compression(sheet, rules, how, reduced, Force(P, force[1]))


def _check_top_cracks(
    sheet: Sheet, inputs: Inputs, member: Member, concrete: Concrete, reduced: Reduced, force: tuple[Value, Value]
) -> Value | None:
    """λ, if cracks form and are allowed."""
    rules, (P, e0p), M = inputs.norm.rules(CrackRules), force, inputs.optional("M_lift")
    W = reduced.top_modulus(sheet)
    r = rules.kern(sheet, concrete, W, reduced.A, P / reduced.A + (P * e0p + M) * reduced.y0 / reduced.I)
    M_top = sheet.step(M_TOP, P * (e0p - r) + M, ref=rules.formation)
    W_pl = plastic_modulus(sheet, inputs, _upside_down(member.shape), W, W_PL_TOP)
    M_crc = sheet.step(M_CRC_TOP, concrete.Rbt_ser * W_pl)
    if not inputs.has("top_cracks") or inputs.choice("top_cracks") == "no":
        advice = "Повысьте передаточную прочность, уменьшите натяжение или поставьте напрягаемую арматуру вверху."
        whole = sheet.check("top_cracks", "отсутствие верхних трещин", M_top, M_crc, advice=advice)
    else:
        whole = sheet.compare(M_top, M_crc, "", "Верхние трещины не образуются.", "Образуются верхние трещины.")
    sheet.conclude(f"Начальные трещины у верхней грани {'не ' * whole}образуются.")
    sheet.answer(f"верхние трещины {'не ' * whole}образуются")
    if whole or not rules.refines:
        return None
    if member.top is None:
        sheet.fail("Верхние трещины нечем ограничить: задайте арматуру сжатой зоны.")
    phi_m = sheet.step(PHI_M, greatest(M_crc / M_top, 0.45))
    ratio = reduced.y0 / (member.shape.h - reduced.y0)
    if member.top:
        ratio = ratio * (member.bottom.area / (member.bottom.area + member.top.area))
    delta = sheet.step(DELTA, least(ratio, 1.4))
    lowered = sheet.step(p.LAMBDA_TOP, greatest((1.5 - 0.9 / delta) * (1 - phi_m), 0))
    sheet.conclude(f"В расчётах трещин и прогиба их учитывают коэффициентом {sheet.show(lowered)}.")
    sheet.warn("Ширина раскрытия верхних трещин здесь не проверяется.")
    return lowered


def run(sheet: Sheet, inputs: Inputs) -> None:
    shape = read_profile(sheet, inputs)
    sheet.heading("Характеристики материалов и сечения")
    young = _young_concrete(sheet, inputs)
    member = m.read_member(inputs, shape)
    assert member.bottom.tendons is not None
    sigma_sp1 = m.read_prestress(inputs, p.SIGMA_SP1, member.bottom.tendons.steel)
    _check_strength(sheet, inputs, member, young, sigma_sp1)

    sheet.heading("Обжатие бетона")
    mature = common.read_concrete(inputs, "Eb", heat_cured=inputs.choice("curing") == "heat")
    reduced = m.reduce(sheet, member, m.modular_ratios(sheet, member, mature.Eb))
    force = _prestress(sheet, inputs, member, reduced, sigma_sp1)
    _check_limits(sheet, inputs, mature, reduced, force)

    sheet.heading("Образование верхних трещин")
    lowered = _check_top_cracks(sheet, inputs, member, young, reduced, force)
    draw_member(sheet, member, reduced.y0, force[1])
    if inputs.has("P"):
        # Strengths typed here are those of young concrete.
        found: dict[str, Value | str] = dict.fromkeys(("Rb_ser", "Rbt_ser"), "") | {"lambda_top": lowered or ""}
        onward.link(sheet, inputs, "cracks", found, *onward.SERVICE_NAMES, "gamma_sp")


TRANSFER_CHECK = Calculator(
    name="transfer-check",
    title="Проверка элемента при обжатии",
    summary="Прочность и верхние трещины при отпуске натяжения и подъёме изделия.",
    task="проверить прочность элемента, уровень обжатия бетона и образование верхних трещин в стадии обжатия",
    element=Element.PRESTRESS,
    order=4,
    icon="transfer",
    needs=[TransferRules, LossRules, PrestressRules, CrackRules, BendingRules],
    form=form,
    run=run,
    example={**HOLLOW_CORE_SLAB, "sigma_sp1": "460 МПа", "Rbp": "17,5 МПа", "As_c": "6Ø6", "M_lift": "1,5 кН·м"},
    remedies=[enlarge("Rbp", 2.5), reduce("sigma_sp1", 25), more_steel("As_c"), enlarge("h", 50)],
    asked=["Rb", "N_p", "Ne", "x", "M_ult", "I_red", "P1", "M_top", "M_crc_top"],
)
