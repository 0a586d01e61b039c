"""The limits on concrete at transfer: its least strength, and how hard it may be compressed."""

from __future__ import annotations

from calc.mechanics import prestress_terms as p
from calc.mechanics.reduced_section import Reduced
from calc.norms.topics.losses import LossRules, Tensioning
from calc.norms.topics.prestress import PrestressRules
from calc.sheet import Ref, Sheet, Term, Value

from ..framework import Inputs
from .stages import SIGMA_BP, Force

RBP_MIN = p.RBP.called("Rbp_min", "R_bp,min", "наименьшая передаточная прочность")
EDGE_STRESS = SIGMA_BP.called("sigma_bp_max", "σ_bp,max")
COMPRESSION = Term(
    "compression",
    "k_max",
    meaning="уровень обжатия крайнего волокна",
    why="При сильном обжатии в бетоне появляются продольные трещины и резко растёт ползучесть.",
)
_CENTRAL = 0.01


def transfer_range(inputs: Inputs, rules: PrestressRules | None = None) -> tuple[float, float]:
    """The least transfer strength that this concrete and tendon allow, and the greatest that the concrete reaches."""
    rules = rules or inputs.norm.rules(PrestressRules)
    full = rules.full_strength(inputs.concrete_grade())
    return max(rules.least_transfer_strength(inputs.steel_grade("tendon")), 0.5 * full), full


def warn_of_weak_concrete(sheet: Sheet, inputs: Inputs, rules: PrestressRules | None = None) -> None:
    least, full = transfer_range(inputs, rules)
    if least > full:
        sheet.warn(
            f"Для арматуры класса {inputs.steel_grade('tendon').name} нужна передаточная прочность не ниже "
            f"{sheet.amount(Value(RBP_MIN, least))}, а бетон {inputs.concrete_grade().name} её не наберёт. "
            "Примите более прочный бетон."
        )


def check_transfer_strength(sheet: Sheet, Rbp: Value, least: float, ref: Ref | None) -> None:
    sheet.check(
        "transfer_strength",
        "передаточная прочность бетона",
        Rbp,
        Value(RBP_MIN, least),
        lead="Сравниваем передаточную прочность с наименьшей допустимой для данных бетона и арматуры",
        ref=ref,
        advice="Повысьте передаточную прочность или примите более прочный бетон.",
        at_least=True,
        detailing=True,
    )


def check_level(sheet: Sheet, level: Value, limit: float, lead: str, ref: Ref) -> bool:
    advice = "Повысьте передаточную прочность, уменьшите натяжение или увеличьте сечение."
    return sheet.check("compression", "уровень обжатия бетона", level, limit, lead=lead, ref=ref, advice=advice)


def check_compression(sheet: Sheet, rules: LossRules, how: Tensioning, reduced: Reduced, force: Force) -> None:
    """`force` is that of the design prestress after the first losses."""
    h, P, e0p = reduced.shape.h, force.P, force.e0p
    edge = P / reduced.A + P * e0p * (reduced.y0 if e0p >= 0 else reduced.y0 - h) / reduced.I
    lead = "У опор собственный вес не разгружает сечение, и напряжение в наиболее обжатом волокне"
    level = sheet.step(COMPRESSION, sheet.step(EDGE_STRESS, edge, lead) / how.Rbp)
    relieved = how.given.choice("load_effect") == "relieves"
    limit = rules.greatest_compression(how, abs(e0p) > _CENTRAL * h, relieved)
    check_level(sheet, level, limit, "Сравниваем его с допустимым", rules.compression)
