"""`cracks` by the NIISK recommendations."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from calc.mechanics import prestress_terms as p
from calc.mechanics import terms as t
from calc.norms.niisk79 import widths
from calc.norms.niisk79.tables import NIISK, restored
from calc.norms.niisk79.widths import LONG, SHORT, Bond, Opening
from calc.norms.norm import Norm
from calc.norms.snip84.cracks import RULES as LIMITS
from calc.norms.topics.cracks import sensitivity
from calc.norms.topics.niisk import NiiskMethod
from calc.sheet import PI, Constant, Expr, Sheet, Term, Value, quantity, total

from ..framework import Field, Group, Inputs, Quantity, Select
from ..prestress import onward
from ..prestress.member import Zone
from ..service.cracks import CRACKS, LIMIT_LONG, LIMIT_SHORT, SIGMA_CLOSING
from ..service.formation import moment_fields, read_moments
from . import formation
from .beam import Beam
from .examples import PLAIN_BEAM
from .figures import add_section_figure, add_stress_figure
from .formation import Formation

_ADVICE = "Увеличьте площадь арматуры, высоту сечения или обжатие либо примите больше стержней меньшего диаметра."
_BAN = {"no-cracks": "трещины не допускаются"}
PASSED_ON = ("M", "M_long", "P", "e0p", "P1", "e0p1", "Rbp", "M_lift", "gamma_pl", "psi_b")
Width = Callable[[Value], Expr]


def bond_fields() -> list[Field]:
    hint = "Нужен, если арматура задана площадью; вместо него можно указать диаметр."
    return [
        Quantity(widths.PERIMETER, required=False, usual=(15, 5000), hint=hint),
        Quantity(t.D, required=False, limits=(3, 40)),
        Quantity(
            widths.OUTER_ROW, required=False, zero=True, usual=(5, 150), hint="Если стержни лежат в несколько рядов."
        ),
    ]


def limit_fields(may_ban: bool = False) -> list[Field]:
    titles = {key: each.title for key, each in LIMITS.exposures.items()}
    exposure = Select("exposure", "Условия эксплуатации", titles | (_BAN if may_ban else {}))
    return [exposure, *(Quantity(term, required=False, limits=(0.01, 1)) for term in (LIMIT_SHORT, LIMIT_LONG))]


def form(norm: Norm) -> Sequence[Group]:
    return [
        Group("Усилия", moment_fields()),
        *formation.member_groups(norm),
        Group("Раскрытие трещин", [*bond_fields(), *limit_fields(may_ban=True)], folded=True),
        formation.overrides_group(),
    ]


def bar_perimeter(sheet: Sheet, inputs: Inputs, zone: Zone, area: Value, term: Term, diameter: str = "") -> Value:
    """As given, or of the typed bars, or of the area in bars of the diameter in that field."""
    if inputs.has(term.name):
        return inputs.value(term.name)
    if zone.bars:
        sizes = [
            (Constant(count), Value(t.D.called("d", f"d_{i}"), d)) for i, (count, d) in enumerate(zone.bars.groups, 1)
        ]
        return sheet.step(term, PI * total(*(count * d for count, d in sizes)))
    if not inputs.has(diameter):
        raise inputs.refusal(
            term.name, "Трещины образуются, и нужен периметр стержней. Укажите его или задайте стержни: 4Ø20."
        )
    return sheet.step(term, 4 * area / inputs.value(diameter))


def read_bond(sheet: Sheet, beam: Beam, zone: Zone, perimeter: Value, outer_row: Value | None, level: float) -> Bond:
    eta = sheet.given(widths.ETA, max(widths.profile_factor(bundle.steel.grade) for bundle in zone.bundles))
    sheet.say(f"По профилю арматуры принимаем {sheet.show(eta)}.", widths.REFERENCE)
    return Bond(perimeter, outer_row, eta, widths.slip_modulus(sheet, beam.concrete.grade, beam.concrete.Eb, level))


def bottom_bond(sheet: Sheet, inputs: Inputs, found: Formation) -> Bond:
    beam, zone = found.beam, found.beam.member.bottom
    outer_row = inputs.value("outer_row") if inputs.peek("outer_row") else None
    if outer_row and outer_row >= zone.a:
        raise inputs.refusal("outer_row", "Крайний ряд оказывается вне сечения: расстояние должно быть меньше $a$.")
    if not inputs.has("outer_row") and (layout := beam.member.layout(zone)) and layout.rows[1:]:
        sheet.warn("Стержни не размещаются в один ряд: укажите расстояние до крайнего ряда, иначе раскрытие занижено.")
    perimeter = bar_perimeter(sheet, inputs, zone, beam.As, widths.PERIMETER, "d")
    return read_bond(
        sheet, beam, zone, perimeter, outer_row, beam.squeeze(*found.first_prestress()) if found.face.N else 0
    )


def allowed_widths(inputs: Inputs, zone: Zone, short_only: bool = False) -> tuple[Value, Value | None]:
    """Short-term and long-term. With no long-term limit the cracks must close under long loads."""
    sheet, typed = inputs.sheet, inputs.peek("d")
    worst = max(
        sensitivity(bundle.steel.grade, d)
        for bundle in zone.bundles
        for d in (bundle.bars.diameters if bundle.bars else [typed or min(bundle.steel.grade.diameters)])
    )
    short, long = LIMITS.exposures[inputs.choice("exposure")].limits[worst]
    own = inputs.has(LIMIT_SHORT.name) and (short_only or inputs.has(LIMIT_LONG.name))
    if not own and LIMIT_SHORT.name not in sheet.values:
        sheet.say("Своих пределов раскрытия в рекомендациях нет; принимаем их по СНиП 2.03.01-84*.", LIMITS.limits)
    return (
        inputs.optional(LIMIT_SHORT.name) or sheet.given(LIMIT_SHORT, short),
        inputs.optional(LIMIT_LONG.name) or (sheet.given(LIMIT_LONG, long) if long and not short_only else None),
    )


def _opening(
    sheet: Sheet, found: Formation, bond: Bond, M: Value, x: Value | None
) -> tuple[Opening | None, Value | None]:
    """A crack that `M` alone would not have made is taken with the compressed zone `x` of the whole load."""
    moment = found.kern_moment(M)
    if moment <= 0:
        sheet.say("Этот момент не гасит обжатия нижней грани, и трещины закрыты.")
        return None, x
    if found.M_crc < M:
        x = found.short_term_state(M)[1]
    return widths.opening(sheet, found.face, bond, moment, x) if x else None, x


def both_openings(
    sheet: Sheet, found: Formation, bond: Bond, M: Value, M_long: Value
) -> tuple[Opening | None, Opening | None, Value | None]:
    """Under the whole load and under its long part, and the compressed zone under the whole."""
    if M_long >= M:
        whole, x = _opening(sheet, found, bond, M, None)
        return whole, whole, x
    sheet.heading("Действие всех нагрузок", 2)
    whole, x = _opening(sheet, found, bond, M, None)
    sheet.heading("Действие постоянных и длительных нагрузок", 2)
    with sheet.scope(suffix="_long"):
        return whole, _opening(sheet, found, bond, M_long, x)[0], x


def _check_closing(sheet: Sheet, found: Formation, M_long: Value) -> None:
    if found.face.N is None:
        sheet.fail("В этих условиях трещины должны закрываться. Нужно обжатие или арматура более низкого класса.")
        return
    lead = "В этих условиях трещины должны закрываться. Находим обжатие нижней грани при длительных нагрузках"
    stress = sheet.step(SIGMA_CLOSING, -found.face.kern_moment(M_long) / found.face.W, lead)
    least = quantity(10, "кгс/см²")
    sheet.check("closing", "закрытие трещин", stress, least, at_least=True, advice="Увеличьте усилие обжатия.")


def check_widths(sheet: Sheet, inputs: Inputs, found: Formation, short: Value, long: Value, M_long: Value) -> None:
    most_short, most_long = allowed_widths(inputs, found.beam.member.bottom)
    sheet.check("crack_short", "ширина непродолжительного раскрытия трещин", short, most_short, advice=_ADVICE)
    if most_long:
        sheet.check("crack_long", "ширина продолжительного раскрытия трещин", long, most_long, advice=_ADVICE)
    else:
        _check_closing(sheet, found, M_long)


def sum_widths(sheet: Sheet, whole: Width | None, lasting: Width | None, place: str) -> tuple[Value, Value]:
    """(4.2): the short-term and the long-term width. Each load gives its width for a factor of duration."""
    lead = f"При длительном действии нагрузки {sheet.show(LONG)}, и ширина продолжительного раскрытия равна"
    long = (
        sheet.step(p.A_CRC_LONG, lasting(LONG), lead, NIISK.at(place)) if lasting else sheet.record(p.A_CRC_LONG, 0.0)
    )
    if whole is None or whole == lasting:
        return sheet.step(p.A_CRC_SHORT, long, "Кратковременная нагрузка раскрытия не добавляет, поэтому"), long
    first = sheet.step(widths.WIDTHS[0], whole(SHORT), ref=NIISK.at(place))
    summed = first - sheet.step(widths.WIDTHS[1], lasting(SHORT)) + long if lasting else first
    return sheet.step(p.A_CRC_SHORT, summed, ref=NIISK.at("формула (4.2)")), long


def run(sheet: Sheet, inputs: Inputs) -> None:
    M, M_long = read_moments(sheet, inputs)
    found = formation.crack_formation(sheet, inputs, M)
    member, M_crc = found.beam.member, found.M_crc
    onward.link(sheet, inputs, "deflection", {}, *PASSED_ON)
    if inputs.peek("exposure") in _BAN:
        inputs.choice("exposure")
        if not sheet.check("no_cracks", "отсутствие трещин", M, M_crc, advice="Увеличьте обжатие или высоту сечения."):
            sheet.answer("трещины образуются", M_crc)
            sheet.conclude(f"При {sheet.show(M)} образуются недопустимые трещины: {sheet.show(M_crc)}.")
            return
    if not found.cracked:
        sheet.record(p.A_CRC_LONG, 0.0)
        sheet.record(p.A_CRC_SHORT, 0.0)
        sheet.answer("трещины не образуются", M_crc)
        sheet.conclude(f"При {sheet.show(M)} нормальные трещины не образуются: {sheet.show(M_crc)}.")
        add_section_figure(sheet, member)
        return
    sheet.heading("Ширина раскрытия трещин")
    if not inputs.has("M_long"):
        sheet.say("Длительная часть нагрузки не задана; в запас считаем длительной всю нагрузку.")
    if found.face.N:
        sheet.say(restored("для обжатого сечения с трещиной"))
    whole, lasting, x = both_openings(sheet, found, bottom_bond(sheet, inputs, found), M, M_long)
    if M_long < M:
        sheet.heading("Полная ширина раскрытия", 2)
    short, long = sum_widths(sheet, whole.width if whole else None, lasting.width if lasting else None, "формула (4.4)")
    check_widths(sheet, inputs, found, short, long, M_long)
    found.fail_if_yielding(M)
    sheet.answer(short, long, M_crc)
    sheet.conclude(f"При {sheet.show(M)} образуются нормальные трещины: {sheet.show(M_crc)}.")
    sheet.conclude(
        f"Ширина их непродолжительного раскрытия {sheet.show(short)}, продолжительного — {sheet.show(long)}."
    )
    add_stress_figure(sheet, member, "Сечение с трещиной и эпюра напряжений в бетоне", (x or member.h0).value)


NIISK_CRACKS = replace(
    CRACKS,
    needs=[NiiskMethod],
    form=form,
    run=run,
    example={**PLAIN_BEAM, "M": "70 тс·м", "M_long": "60 тс·м", "d": "28 мм", "outer_row": "2 см"},
    example_norm="niisk79",
    examples={},
    asked=["A_red", "y0", "I_red", "W_red", "M_crc", "psi_s", "x0", "z", "k2", "a_crc_long", "a_crc_short"],
)
