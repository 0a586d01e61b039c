"""What `cracks` and `deflection` share: their inputs, the reduced section and the moment of cracking."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calc.mechanics import prestress_terms as p
from calc.mechanics import terms as t
from calc.mechanics.cracked_section import Reinforced
from calc.mechanics.reduced_section import Reduced
from calc.mechanics.section import Shape
from calc.norms.materials import Concrete
from calc.norms.norm import Norm
from calc.norms.topics.cracks import CrackRules, InService
from calc.sheet import Expr, Sheet, Term, Value
from calc.sheet.report import Remedy
from calc.sheet.units import MOMENT

from .. import common
from ..framework import Field, Group, Inputs, Quantity, SteelClass, more_steel
from ..prestress import member as m
from ..prestress.member import Member, Zone
from ..prestress.onward import service_field
from ..prestress.profile import read_profile, section_groups
from ..prestress.strength import accuracy_field

M_RP = Term("M_rp", "M_rp", MOMENT, "момент усилия обжатия относительно ядровой точки")
M_SHORT = Term("M_short", "M_sh", MOMENT, "момент от кратковременных нагрузок")
AS_TOTAL = t.AS.called("As_tot", "A_s,tot", "площадь всей растянутой арматуры")
AS_C_TOTAL = t.AS_C.called("As_c_tot", "A'_s,tot", "площадь всей арматуры сжатой зоны")
INPUT_NAMES = ("M", "M_long", "gamma_pl", "gamma_sp")
EXAMPLE = {
    "M": "130 кН·м",
    "M_long": "100 кН·м",
    "b": "250 мм",
    "h": "550 мм",
    "a": "40 мм",
    "As": "3Ø22",
    "concrete": "В25",
    "steel": "А-III",
}


def moment_fields() -> list[Field]:
    full = "Без коэффициентов надёжности по нагрузке."
    return [
        Quantity(t.M.called("M", meaning="момент от полной нормативной нагрузки"), usual=(0.1, 20000), hint=full),
        Quantity(t.M_LONG, required=False, zero=True, hint="Если пусто, вся нагрузка считается длительной."),
    ]


def gamma_pl_field() -> Quantity:
    hint = "Отношение упругопластического момента сопротивления к упругому. Пусто — по форме сечения."
    return Quantity(p.GAMMA_PL, "Коэффициент пластичности", required=False, usual=(1, 2), limits=(0.5, 3), hint=hint)


def member_groups(norm: Norm, *of_prestress: Field) -> list[Group]:
    steel = SteelClass("steel", "класс ненапрягаемой арматуры", allow=lambda _: True, default=norm.steels["А-III"].name)
    prestress = [
        m.tendon_field(required=False),
        m.tendons_field(required=False),
        service_field(p.P),
        service_field(p.E0P, "Эксцентриситет усилия обжатия", "Пусто — на уровне растянутой арматуры."),
    ]
    if norm.rules(CrackRules).refines:
        prestress += [
            accuracy_field("Для момента образования трещин; обычно 0,9. Пусто — усилие берётся как есть."),
            service_field(
                p.LAMBDA_TOP, "Снижение из-за верхних трещин", "Его находит проверка при обжатии. Пусто — их нет."
            ),
        ]
    hint = "Усилие обжатия находит расчёт потерь, и ссылка из него заполняет эти поля."
    return [
        *section_groups(),
        Group("Материалы", [common.concrete_field(norm), m.curing_field(), steel, m.plain_bars_field()]),
        Group("Предварительное напряжение", [*prestress, *of_prestress], folded=True, hint=hint),
        m.top_steel_group(),
    ]


def overrides_group() -> Group:
    group = common.overrides_group("Rb_ser", "Rbt_ser", "Eb", "Es", m.ESP, m.RSP_SER)
    return Group(
        group.title, [*group.fields, gamma_pl_field()], folded=True, hint="Если в вашем учебнике другое число."
    )


def plastic_modulus(sheet: Sheet, inputs: Inputs, shape: Shape, W: Value, term: Term = p.W_PL) -> Value:
    gamma = inputs.optional("gamma_pl") or sheet.given(p.GAMMA_PL, inputs.norm.rules(CrackRules).gamma_pl(shape))
    source = "По заданию" if inputs.has("gamma_pl") else f"Для {shape.adjective} сечения принимаем"
    return sheet.step(term, gamma * W, f"{source} {sheet.show(gamma)}; тогда {term.meaning}")


@dataclass(frozen=True)
class Formation:
    member: Member
    state: InService
    M: Value
    M_long: Value
    W: Value
    cracked: bool


def read_moments(sheet: Sheet, inputs: Inputs) -> tuple[Value, Value]:
    M = inputs.value("M")
    M_long = inputs.optional("M_long") or sheet.given(t.M_LONG, M.value)
    if M_long > M:
        raise inputs.refusal("M_long", "Длительная часть момента не может быть больше полного момента $M$.")
    return M, M_long


def _area(sheet: Sheet, zone: Zone, term: Term) -> Value:
    return sheet.step(term, zone.area) if zone.bundles[1:] else zone.bundles[0].area


def _prestress(sheet: Sheet, inputs: Inputs, member: Member, reduced: Reduced) -> tuple[Value, Value, Value]:
    """P, e0p and esp."""
    P, a = inputs.value("P"), member.bottom.a
    if inputs.concrete_grade().Rb_ser < P / reduced.A:
        raise inputs.refusal("P", "Такое усилие обжатия раздавит бетон. Проверьте число и единицу.")
    m.refuse_excess_force(inputs, "P", m.holding_prestress(member))
    e0p = inputs.optional("e0p")
    if e0p is None:
        e0p = sheet.step(p.E0P, reduced.y0 - a, "Усилие обжатия приложено на уровне растянутой арматуры")
    elif e0p >= reduced.y0:
        limit = sheet.amount(reduced.y0)
        raise inputs.refusal("e0p", f"Усилие оказывается вне сечения: от центра тяжести до нижней грани {limit}.")
    if e0p < 0:
        raise inputs.refusal("a", "Растянутая арматура оказалась выше центра тяжести сечения.")
    # A carried e0p is rounded, and the difference would be nothing but that rounding.
    if inputs.has("e0p") and abs(reduced.y0 - a - e0p).value < 0.01:
        return P, e0p, sheet.adopt(p.E_SP, 0, "Усилие обжатия приложено на уровне растянутой арматуры, поэтому")
    return P, e0p, sheet.step(p.E_SP, reduced.y0 - a - e0p)


def _open(sheet: Sheet, inputs: Inputs) -> tuple[Member, Concrete]:
    if not inputs.peek("As") and not inputs.peek("Asp"):
        raise inputs.refusal("As", "Укажите растянутую арматуру: ненапрягаемую, напрягаемую или обе.")
    if inputs.peek("Asp") and not inputs.has("P"):
        raise inputs.refusal("P", "Укажите усилие обжатия (его даёт расчёт потерь) или нуль, если натяжения нет.")
    shape = read_profile(sheet, inputs)
    sheet.heading("Характеристики материалов и приведённого сечения")
    concrete = common.read_concrete(inputs, "Rb_ser", "Rbt_ser", "Eb", heat_cured=inputs.choice("curing") == "heat")
    return m.read_member(inputs, shape), concrete


def crack_formation(sheet: Sheet, inputs: Inputs) -> Formation:
    rules, (M, M_long) = inputs.norm.rules(CrackRules), read_moments(sheet, inputs)
    member, concrete = _open(sheet, inputs)
    shape, bottom, top = member.shape, member.bottom, member.top
    reduced = m.reduce(sheet, member, m.modular_ratios(sheet, member, concrete.Eb))
    W = reduced.bottom_modulus(sheet)
    As = _area(sheet, bottom, AS_TOTAL)
    upper = (_area(sheet, top, AS_C_TOTAL), top.a) if top else None

    sheet.heading("Образование трещин")
    if not inputs.has("M_long"):
        sheet.say("Длительная часть нагрузки не задана; в запас считаем длительной всю нагрузку.")
    W_pl = plastic_modulus(sheet, inputs, shape, W)
    resisted: Expr = concrete.Rbt_ser * W_pl
    P = e0p = e_sp = M_rp = None
    if inputs.peek("P"):
        P, e0p, e_sp = _prestress(sheet, inputs, member, reduced)
        sigma_b = P / reduced.A + (M - P * e0p) * (shape.h - reduced.y0) / reduced.I
        M_rp = sheet.step(M_RP, P * (e0p + rules.kern(sheet, concrete, W, reduced.A, sigma_b)))
        gamma_sp = inputs.optional("gamma_sp")
        resisted = resisted + (gamma_sp * M_rp if gamma_sp else M_rp)
        if inputs.peek("lambda_top"):
            resisted = (1 - inputs.value("lambda_top")) * resisted
    M_crc = sheet.step(p.M_CRC, resisted, "Находим момент образования трещин", rules.formation)
    whole = sheet.compare(
        M, M_crc, "", "Трещины в растянутой зоне не образуются.", "В растянутой зоне образуются трещины."
    )

    # Of two moduli the lesser is on the safe side, and they differ by a few per cent.
    Es = min((bundle.steel.Es for bundle in bottom.bundles), key=lambda modulus: modulus.value)
    if not whole and len({bundle.steel.Es.value for zone in member.zones for bundle in zone.bundles}) > 1:
        sheet.say(f"В сечении с трещиной для всей арматуры принимаем один модуль упругости {sheet.show(Es)}.")
    section = Reinforced(shape, bottom.a, member.h0, As, Es, upper, P, e_sp)
    grades = tuple(bundle.steel.grade for bundle in bottom.bundles)
    state = InService(section, concrete, grades, reduced, e0p, W_pl, M_rp, M_crc)
    return Formation(member, state, M, M_long, W, not whole)


def more_tendons(inputs: Inputs) -> Iterator[Remedy]:
    """P is left as it was, which is on the safe side until the losses are found again."""
    for remedy in more_steel("Asp", "tendon")(inputs):
        yield replace(remedy, text=f"{remedy.text} в качестве напрягаемой арматуры")


def fail_if_yielding(sheet: Sheet, found: Formation) -> None:
    """Even on a lever arm of the whole h0, the steel could not carry the moment elastically."""
    bottom = found.member.bottom
    force = sum(bundle.steel.unstated("Rs_ser").value * bundle.area.value for bundle in bottom.bundles)
    if found.M.value > force * found.member.h0.value:
        sheet.fail("При таком моменте арматура течёт, и найденный прогиб занижен. Увеличьте её площадь или сечение.")
