"""`prestressed-check` and `bending-check` by the NIISK recommendations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from calc.mechanics import prestress_terms as p
from calc.mechanics import terms as t
from calc.norms.grades import SteelGrade
from calc.norms.materials import Steel
from calc.norms.niisk79.diagrams import EPS_RUPTURE, design_modulus, plasticity, rupture_strain
from calc.norms.niisk79.failure import FailingSection, MainSteel, OtherSteel
from calc.norms.niisk79.strength import CASES, ultimate_moment
from calc.norms.niisk79.tables import NIISK, restored
from calc.norms.norm import Norm
from calc.norms.snip75.prestress import RULES as BY_MARKS
from calc.norms.topics.niisk import NiiskMethod
from calc.sheet import Sheet, Term, Value
from calc.sheet.units import RATIO, STRESS

from .. import common
from ..bending.check import BENDING_CHECK
from ..bending.member import check_strength, moment_field
from ..framework import Group, Inputs, Quantity, Select, SteelArea, SteelClass
from ..prestress import member as shared
from ..prestress.check import PRESTRESSED_CHECK
from ..prestress.limits import warn_of_weak_concrete
from ..prestress.member import Bundle
from ..prestress.profile import read_profile, section_groups
from ..prestress.strength import misfit, prestress_field
from .examples import BEAM
from .figures import add_failure_figure
from .member import Member, overhangs, read_member, tendon_field

N_MAIN = Term("n", "n_а", RATIO, "отношение модуля упругости арматуры к расчётному модулю бетона")
N_OTHER = N_MAIN.called("n_other", "n_а1", "то же отношение для стали другого класса")
SIGMA_01 = p.SIGMA_SP.called("sigma_sp", "σ_01", "предварительное напряжение нижней арматуры с учётом первых потерь")
SIGMA_01_C = p.SIGMA_SP_C.called(
    "sigma_sp_c", "σ'_01", "предварительное напряжение верхней арматуры с учётом первых потерь"
)
STRESS_TERMS = {
    "Asp_c": Term("sigma_sc", "σ'_н", STRESS, "напряжение в верхней напрягаемой арматуре"),
    "As_c": Term("sigma_s_c", "σ'_а", STRESS, "напряжение в верхней арматуре"),
    "As": Term("sigma_s_plain", "σ_а1", STRESS, "напряжение в нижней ненапрягаемой арматуре"),
    "Asp": Term("sigma_sp_change", "σ_н", STRESS, "изменение напряжения в нижней напрягаемой арматуре"),
}
_WELDED_M_A4 = 1.1
_OF_THE_EXAMPLE = (3, "level")


def mild_steel_field(norm: Norm) -> SteelClass:
    default = norm.steels["А-III"].name
    return SteelClass(
        "steel", "класс ненапрягаемой арматуры", allow=lambda grade: not grade.high_strength, default=default
    )


def accuracy_field() -> Quantity:
    hint = "Единица, если он уже учтён в напряжении."
    return Quantity(p.GAMMA_SP_C, "Коэффициент точности натяжения", default="1", limits=(0.5, 1.5), hint=hint)


def _concrete_group(norm: Norm) -> Group:
    return Group("Бетон", [common.concrete_field(norm), common.gamma_b_field(norm), shared.curing_field()])


def _welds_group() -> Group:
    welds = Select("welds", "Сварные стыки у наибольшего момента", {"no": "нет", "yes": "есть"}, stated=False)
    return Group("Сварные стыки высокопрочной арматуры", [welds], folded=True)


def _moment_group() -> Group:
    return Group("Усилие", [moment_field(required=False, hint="Без момента будет найдена только несущая способность.")])


def prestressed_form(norm: Norm) -> Sequence[Group]:
    hint = "С коэффициентом точности натяжения. Ноль — элемент без предварительного напряжения."
    sigma = prestress_field(SIGMA_01, "Предварительное напряжение после первых потерь", hint=hint)
    bottom = [tendon_field(), shared.tendons_field(), sigma, mild_steel_field(norm), shared.plain_bars_field()]
    return [
        _moment_group(),
        *section_groups(),
        _concrete_group(norm),
        Group("Арматура", bottom),
        shared.top_steel_group(
            prestress_field(SIGMA_01_C, "Её напряжение после первых потерь", False), accuracy_field()
        ),
        _welds_group(),
        common.overrides_group("Rb", "Rsp", "Rs", "Es"),
    ]


def plain_form(norm: Norm) -> Sequence[Group]:
    top = [SteelArea(t.AS_C, "Сжатая арматура", required=False), common.a_c_field()]
    return [
        _moment_group(),
        *section_groups(),
        _concrete_group(norm),
        Group("Арматура", [SteelClass("steel", "класс арматуры"), SteelArea(t.AS, "Растянутая арматура")]),
        Group("Сжатая арматура", top, folded=True),
        _welds_group(),
        common.overrides_group("Rb", "Rs", "Es"),
    ]


def greatest_m_a4(grade: SteelGrade) -> float:
    return {"А-IV": 1.4, "Ат-VI": 1.2}.get(grade.name, 1.3) if grade.high_strength else 1.0


def read_prestress(inputs: Inputs, name: str, steel: Steel) -> Value | None:
    """It is taken as a strain σ01/Eа, and so may pass Rа; but the steel may not have yielded."""
    if not inputs.need(name, "Укажите предварительное напряжение этой арматуры."):
        return None
    shared.refuse_overstress(inputs, name, inputs.peek(name), steel)
    return _unyielded(inputs, name, inputs.value(name), steel)


def _unyielded(inputs: Inputs, name: str, stress: Value, steel: Steel) -> Value:
    if stress >= steel.unstated("Rs").value + 0.002 * steel.unstated("Es").value * steel.grade.high_strength:
        raise inputs.refusal(name, "При таком натяжении арматура течёт ещё до приложения нагрузки. Уменьшите его.")
    return stress


def with_accuracy(inputs: Inputs, stress: Value, steel: Steel) -> Value:
    if inputs.peek("gamma_sp_c") == 1:
        return stress
    term = stress.term.called(f"{stress.term.name}_design", f"{stress.term.symbol}^расч")
    raised = inputs.sheet.step(term, inputs.value("gamma_sp_c") * stress, "Учитываем точность натяжения")
    return _unyielded(inputs, stress.term.name, raised, steel)


def modular_ratios(sheet: Sheet, bundles: Sequence[Bundle], E: Value) -> list[Value]:
    """One for each bundle. Bundles of one modulus share theirs."""
    for bundle in bundles:
        bundle.steel.state("Rs", "Es")
    ratios: dict[float, Value] = {}
    for bundle in bundles:
        if bundle.steel.Es.value not in ratios:
            term = N_OTHER if ratios else N_MAIN
            ratios[bundle.steel.Es.value] = sheet.step(term, bundle.steel.Es / E)
    return [ratios[bundle.steel.Es.value] for bundle in bundles]


def _failing_section(sheet: Sheet, inputs: Inputs, member: Member) -> FailingSection:
    concrete = common.read_concrete(inputs, "Rb", heat_cured=inputs.peek("curing") == "heat")
    E = design_modulus(sheet, concrete)
    placed = [(bundle, zone.a if zone.top else member.h0) for zone in member.zones for bundle in zone.bundles]
    ratios = modular_ratios(sheet, [bundle for bundle, _ in placed], E)
    first, steel = placed[0][0], placed[0][0].steel
    prestress = read_prestress(inputs, "sigma_sp", steel) if member.bottom.tendons else None
    rupture = sheet.given(EPS_RUPTURE, rupture_strain(steel.grade))
    sheet.say(f"Предельная растяжимость арматуры {sheet.show(rupture)}.", NIISK.at("п. 2.11"))
    main = MainSteel(first.area, steel.Rs, steel.Es, ratios[0], prestress, steel.grade.high_strength, rupture)
    others = []
    for (bundle, depth), n in zip(placed[1:], ratios[1:], strict=True):
        name = bundle.area.term.name
        prestress = read_prestress(inputs, "sigma_sp_c", bundle.steel) if name == "Asp_c" else None
        prestress = prestress and with_accuracy(inputs, prestress, bundle.steel)
        others.append(OtherSteel(bundle.area, depth, n, bundle.steel.Rs, prestress, STRESS_TERMS[name]))
    shape = member.shape
    area = overhangs(sheet, shape.b, shape.flange)
    return FailingSection(shape, area, member.h0, concrete.Rb, E, plasticity(sheet, concrete.Rb), main, others)


def run(sheet: Sheet, inputs: Inputs) -> None:
    M, shape = inputs.optional("M"), read_profile(sheet, inputs)
    sheet.heading("Характеристики материалов и сечения")
    member = read_member(inputs, shape)
    if problem := misfit(member):
        sheet.warn(problem)
    if member.bottom.tendons and inputs.peek("sigma_sp"):
        warn_of_weak_concrete(sheet, inputs, BY_MARKS)
    section = _failing_section(sheet, inputs, member)

    sheet.heading("Несущая способность")
    grade = member.bottom.bundles[0].steel.grade
    welded = inputs.peek("welds") == "yes" and grade.name in ("А-IV", "А-V")
    outcome = ultimate_moment(sheet, section, greatest_m_a4(grade), _WELDED_M_A4 if welded else None)
    if (outcome.case, outcome.zone) != _OF_THE_EXAMPLE:
        sheet.say(restored("для этого случая") + " Они сверены с прямым решением уравнений равновесия.")
    if outcome.moment <= 0:
        sheet.stop("Сжатую зону разрушает натяжение её собственной арматуры. Уменьшите $A'_sp$ или увеличьте сечение.")
    sheet.answer(outcome.moment, f"{outcome.case}-й случай разрушения")
    sheet.conclude(f"Несущая способность сечения составляет {sheet.show(outcome.moment)}: {CASES[outcome.case]}.")
    if M is not None:
        holds = check_strength(sheet, M, outcome.moment)
        sheet.conclude(f"При {sheet.show(M)} прочность нормального сечения {'' if holds else 'не '}обеспечена.")
    add_failure_figure(sheet, member, outcome)


_ASKED = ["h0", "lambda_limit", "x_12", "x_23", "gamma_s6", "x", "M_ult"]
NIISK_PRESTRESSED_CHECK = replace(
    PRESTRESSED_CHECK,
    needs=[NiiskMethod],
    form=prestressed_form,
    run=run,
    example={**BEAM, "M": "240 тс·м", "gamma_b": "1", "sigma_sp": "6800 кгс/см²", "sigma_sp_c": "6800 кгс/см²"},
    example_norm="niisk79",
    examples={},
    asked=_ASKED,
)
NIISK_BENDING_CHECK = replace(BENDING_CHECK, needs=[NiiskMethod], form=plain_form, run=run, asked=_ASKED)
