"""How far a bar must run: into concrete, onto a free support, and past a theoretical cut-off."""

from __future__ import annotations

from calc.norms.materials import Concrete, Steel
from calc.norms.topics.anchorage import AnchorageRules, Bond
from calc.sheet import Sheet, Term, Value, greatest
from calc.sheet.units import LENGTH

RUN_IN = Term("run_in", "l_x", LENGTH, "длина запуска стержней за внутреннюю грань опоры")
RUN_IN_MIN = Term(
    "run_in_min",
    "l_x,min",
    LENGTH,
    "наименьшая длина запуска за грань свободной опоры",
    "Если у опоры возможна наклонная трещина, арматура сильно растянута уже у её грани и должна быть заведена дальше.",
)
W = Term(
    "W",
    "W",
    LENGTH,
    "длина заведения стержня за точку теоретического обрыва",
    "Наклонная трещина переносит к месту обрыва больший момент из соседнего сечения; на этой длине его берут хомуты.",
)


def anchorage_length(
    sheet: Sheet, rules: AnchorageRules, concrete: Concrete, steel: Steel, d: Value, bond: Bond | None = None
) -> Value:
    """By default, of a fully stressed tension bar in tension concrete."""
    return rules.lengths(sheet, concrete, steel, d, bond or Bond())[0]


def least_run_in(sheet: Sheet, rules: AnchorageRules, d: Value, needs_stirrups: bool) -> Value:
    lead = (
        f"Так как бетон {'не ' * needs_stirrups}воспринимает поперечную силу без хомутов, "
        "стержни нужно завести за грань свободной опоры на длину не менее"
    )
    return sheet.step(RUN_IN_MIN, (10 if needs_stirrups else 5) * d, lead, rules.free_support)


def check_run_in(sheet: Sheet, rules: AnchorageRules, d: Value, run_in: Value, needs_stirrups: bool) -> bool:
    least = least_run_in(sheet, rules, d, needs_stirrups)
    return sheet.check(
        "run_in",
        "анкеровка стержней на свободной опоре",
        run_in,
        least,
        lead="Проверяем длину запуска",
        advice=f"Заведите стержни за грань опоры на {sheet.amount(least)}, примите их тоньше или приварите к анкерам.",
        at_least=True,
        detailing=True,
    )


def extension(
    sheet: Sheet, rules: AnchorageRules, Q: Value, q_sw: Value, d: Value, Q_inc: Value | None = None
) -> Value:
    """Q acts at the theoretical cut-off. The bar must also run its anchorage length past it."""
    shear = Q if Q_inc is None else Q - Q_inc if Q_inc < Q else greatest(Q - Q_inc, 0)
    lead = "По прочности наклонного сечения на изгиб стержень нужно завести за точку теоретического обрыва на длину"
    return sheet.step(W, shear / (2 * q_sw) + 5 * d, lead, rules.cut_off)
