"""Clauses 1.23–1.29, and tables 5–7."""

from __future__ import annotations

from types import MappingProxyType

from calc.mechanics import prestress_terms as p
from calc.sheet import PI, Expr, Sheet, Term, Value, exp, greatest, in_unit, least, mm, mpa, sqrt, total
from calc.sheet.units import STRESS

from ..sources import SNIP_84
from ..topics.losses import TENDON_COUNT, Fibre, Losses, LossRules, Tendons, Tensioning, loss_term
from . import steel_losses as steel

_CAUSES = {
    1: ("от релаксации напряжений арматуры", steel.WHY_RELAXATION),
    2: ("от температурного перепада", steel.WHY_TEMPERATURE),
    3: ("от деформации анкеров", ""),
    4: ("от трения арматуры", ""),
    5: ("от деформации стальной формы", "Каждый следующий стержень укорачивает форму и ослабляет натянутые раньше."),
    6: ("от быстронатекающей ползучести бетона", "Часть ползучести проявляется уже во время обжатия."),
    7: ("от релаксации напряжений арматуры", steel.WHY_RELAXATION),
    8: ("от усадки бетона", ""),
    9: ("от ползучести бетона", "Под длительным обжатием бетон укорачивается, а с ним и арматура."),
    10: ("от смятия бетона под витками арматуры", ""),
    11: ("от обжатия стыков между блоками", ""),
}
LOSS = {number: loss_term(number, f"σ_{number}", *cause) for number, cause in _CAUSES.items()}
TOLERANCE = Term("p", "p", STRESS, "допустимое отклонение предварительного напряжения")
HIGHEST = Term("sigma_sp_max", "σ_sp,max", STRESS, "наибольшее допустимое предварительное напряжение")
LOWEST = Term("sigma_sp_min", "σ_sp,min", STRESS, "наименьшее допустимое предварительное напряжение")
LEVEL = Term("k", "k", meaning="уровень обжатия бетона")
ALPHA_6 = Term("alpha_6", "α_6", meaning="уровень обжатия, до которого ползучесть линейна")
BETA_6 = Term("beta_6", "β", meaning="коэффициент нелинейной ползучести")
CONTROLLED = Term("sigma_con", "σ_con", STRESS, "напряжение, контролируемое по окончании натяжения")
# Duct: ω per metre, δ for wire and strand, δ for ribbed bars
_FRICTION = {"metal": (0.003, 0.35, 0.40), "rigid": (0.0, 0.55, 0.65), "flexible": (0.0015, 0.55, 0.65)}
# (relieved, on stops): central and eccentric at −40 °C and warmer, then the same where it is colder
_COMPRESSION = {
    (True, True): (0.85, 0.95, 0.70, 0.85),
    (True, False): (0.70, 0.85, 0.60, 0.70),
    (False, True): (0.65, 0.70, 0.50, 0.60),
    (False, False): (0.60, 0.65, 0.45, 0.50),
}
_LEVEL = SNIP_84.at("п. 1.23")


class Losses84(LossRules):
    table = SNIP_84.at("табл. 5")
    transfer_strength = SNIP_84.at("п. 2.6")
    compression = SNIP_84.at("табл. 7")
    ducts = MappingProxyType(
        {
            "metal": "канал с металлической поверхностью",
            "rigid": "бетонная поверхность или канал от жёсткого каналообразователя",
            "flexible": "канал от гибкого каналообразователя",
        }
    )
    reads = ("tendon_count", "theta", "chi", "d_ext", "joints", "joint", "winter")
    finds_camber = True

    def check_level(self, sheet: Sheet, how: Tensioning, tendons: Tendons) -> Value:
        sigma_sp, strength, of = tendons.sigma_sp, tendons.steel.Rs_ser, tendons.level.of
        if how.electrothermal:
            formula = 30 + 360 / in_unit(how.given.value("length"), "м")
            tolerance = sheet.step(of(TOLERANCE), formula, ref=_LEVEL, unit="МПа")
        else:
            tolerance = sheet.step(of(TOLERANCE), 0.05 * sigma_sp, ref=_LEVEL)
        check_highest(sheet, tendons, sheet.step(of(HIGHEST), strength - tolerance))
        sheet.check(
            f"sigma_sp_min{tendons.level.suffix}",
            f"наименьшее натяжение ${sigma_sp.term.symbol}$",
            sigma_sp,
            sheet.step(of(LOWEST), 0.3 * strength + tolerance),
            lead="Проверяем, что натяжение не будет утрачено из-за потерь",
            advice="Увеличьте предварительное напряжение.",
            at_least=True,
            detailing=True,
        )
        ref = SNIP_84.at("п. 1.27")
        if not how.electrothermal:
            return sheet.adopt(of(p.DELTA_GAMMA_SP), 0.1, "При механическом натяжении его возможное отклонение", ref)
        if tendons.bars and not how.given.has("tendon_count"):
            count = Value(TENDON_COUNT, tendons.bars.count)
        else:
            how.given.need("tendon_count", "Укажите число стержней или задайте арматуру стержнями: 4Ø14.")
            count = how.given.value("tendon_count")
        spread = greatest(0.5 * (tolerance / sigma_sp) * (1 + 1 / sqrt(count)), 0.1)
        return sheet.step(of(p.DELTA_GAMMA_SP), spread, ref=ref)

    def before_transfer(self, sheet: Sheet, how: Tensioning, tendons: Tendons) -> Losses:
        term = {number: tendons.level.of(each) for number, each in LOSS.items()}
        if not how.on_stops:
            return {3: steel.anchor_slip(sheet, term[3], how, tendons), 4: _friction(sheet, term[4], how, tendons)}
        return {
            1: steel.relaxation(sheet, term[1], tendons, how.electrothermal, self.table),
            2: steel.temperature(sheet, term[2], how, 1.25 if how.concrete.grade.B <= 40 else 1.0),
            3: steel.anchor_slip(sheet, term[3], how, tendons),
            4: _friction(sheet, term[4], how, tendons),
            5: steel.form_deformation(sheet, term[5], how, tendons),
        }

    def creeps_at_transfer(self, how: Tensioning) -> bool:
        return how.on_stops

    def at_transfer(self, sheet: Sheet, how: Tensioning, fibre: Fibre) -> Losses:
        term, Rbp = fibre.level.of(LOSS[6]), in_unit(how.Rbp, "МПа")
        if fibre.stress <= 0:
            return {6: steel.none(sheet, term, "отсутствуют: бетон здесь не сжат")}
        k = sheet.step(fibre.level.of(LEVEL.called("k_6")), fibre.stress / how.Rbp)
        alpha = sheet.step(fibre.level.of(ALPHA_6), least(0.25 + 0.025 * Rbp, 0.8), ref=self.table)
        loss: Expr = mpa(40) * k
        if not sheet.compare(k, alpha, "", "Ползучесть линейна.", "Ползучесть нелинейна."):
            beta = sheet.step(fibre.level.of(BETA_6), least(greatest(5.25 - 0.185 * Rbp, 1.1), 2.5))
            loss = mpa(40) * alpha + mpa(85) * beta * (k - alpha)
        return {6: creep_step(sheet, term, how, loss)}

    def of_steel_in_service(self, sheet: Sheet, how: Tensioning, tendons: Tendons) -> Losses:
        if how.on_stops:
            return {}
        given, of = how.given, tendons.level.of
        losses = {7: steel.relaxation(sheet, of(LOSS[7]), tendons, False, self.table)}
        if (d_ext := given.optional("d_ext")) and d_ext <= 3000:
            losses[10] = sheet.step(of(LOSS[10]), 70 - 0.22 * in_unit(d_ext, "см"), unit="МПа")
        elif d_ext:
            losses[10] = steel.none(sheet, of(LOSS[10]), "при диаметре более 3 м не учитываем")
        if joints := given.optional("joints"):
            squeeze = mm(0.3 if given.choice("joint") == "filled" else 0.5)
            losses[11] = sheet.step(of(LOSS[11]), joints * squeeze / given.value("length") * tendons.steel.Es)
        return losses

    def of_concrete_in_service(self, sheet: Sheet, how: Tensioning, fibre: Fibre) -> Losses:
        B, of = how.concrete.grade.B, fibre.level.of
        row = (30, 35, 40) if not how.on_stops else (35, 40, 50) if how.concrete.heat_cured else (40, 50, 60)
        shrinkage = sheet.adopt(of(LOSS[8]), row[(B > 35) + (B > 40)], ref=self.table)
        if fibre.stress <= 0:
            return {8: shrinkage, 9: steel.none(sheet, of(LOSS[9]), "отсутствуют: бетон здесь не сжат")}
        k = sheet.step(of(LEVEL.called("k_9")), fibre.stress / how.Rbp)
        linear = sheet.compare(k, 0.75, "", "Ползучесть линейна.", "Ползучесть нелинейна.")
        return {
            8: shrinkage,
            9: creep_step(sheet, of(LOSS[9]), how, mpa(150) * k if linear else mpa(300) * (k - 0.375)),
        }

    def greatest_compression(self, how: Tensioning, eccentric: bool, relieved: bool) -> float:
        return _COMPRESSION[relieved, how.on_stops][2 * (how.given.choice("winter") == "cold") + eccentric]

    def controlled(
        self, sheet: Sheet, how: Tensioning, tendons: Tendons, losses: Losses, elastic: Expr
    ) -> Value | None:
        spent = tendons.sigma_sp - losses[3] - losses[4] if how.on_stops else tendons.sigma_sp - elastic
        return sheet.step(tendons.level.of(CONTROLLED), spent)

    def hardening(
        self, sheet: Sheet, how: Tensioning, tendons: Tendons, losses: Losses, gamma_sp: Value
    ) -> Value | None:
        grade = tendons.steel.grade
        if how.electrothermal or grade.form != "bar" or not grade.high_strength:
            return None
        stretched = gamma_sp * (tendons.sigma_sp - total(*(losses.get(number) for number in (3, 4, 5))))
        lead = f"Для расчёта прочности находим {p.DELTA_SIGMA_SP.meaning}"
        return sheet.step(p.DELTA_SIGMA_SP, greatest(mpa(1500) * stretched / tendons.steel.Rs - mpa(1200), 0), lead)


def check_highest(sheet: Sheet, tendons: Tendons, highest: Value) -> None:
    sheet.check(
        f"sigma_sp_max{tendons.level.suffix}",
        f"наибольшее натяжение ${tendons.sigma_sp.term.symbol}$",
        tendons.sigma_sp,
        highest,
        lead="Проверяем, что арматура не порвётся при натяжении",
        advice="Уменьшите предварительное напряжение.",
    )


def creep_step(sheet: Sheet, term: Term, how: Tensioning, loss: Expr) -> Value:
    if how.concrete.heat_cured:
        return sheet.step(term, 0.85 * loss, f"С учётом тепловой обработки {term.meaning}")
    return sheet.step(term, loss)


def _friction(sheet: Sheet, term: Term, how: Tensioning, tendons: Tendons) -> Value:
    given, theta = how.given, how.given.optional("theta")
    omega, delta = 0.0, 0.25
    if not how.on_stops:
        omega, *deltas = _FRICTION[given.choice("duct")]
        delta = deltas[tendons.steel.grade.form == "bar"]
    parts: list[Expr] = [delta * theta * PI / 180] if theta and theta > 0 else []
    if omega:
        chi = given.optional("chi")
        parts.insert(0, omega * in_unit(chi, "м") if chi else omega * 0.5 * in_unit(given.value("length"), "м"))
        if chi is None:
            sheet.say("Трение находим для сечения посередине длины арматуры.")
    if not parts:
        return steel.none(sheet, term, "отсутствуют, так как она прямолинейна")
    return sheet.step(term, tendons.sigma_sp * (1 - exp(-total(*parts))), ref=SNIP_84.at("табл. 5, 6"))


RULES = Losses84()
