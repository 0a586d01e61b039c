"""The concrete of a member in shear: the compressed strip, and what it carries with no stirrups."""

from __future__ import annotations

from copy import copy
from functools import cached_property, reduce
from operator import mul

from calc.mechanics.section import Section
from calc.norms.materials import Concrete
from calc.norms.topics.shear import ShearRules, Stirrups
from calc.sheet import Constant, Expr, Sheet, Value, greatest, least, number, sqrt

from . import terms as v

_GREATEST_FACTOR = 1.5


def product(*factors: Expr | None) -> Expr:
    """Of the factors that are present."""
    return reduce(mul, [factor for factor in factors if factor is not None])


def not_negative(formula: Expr) -> Expr:
    """The floor is written only where it acts."""
    return greatest(formula, 0) if formula < 0 else formula


class Web:
    """One support of a member. Each coefficient is written on the sheet once, when it is first needed.

    The section's flange must be a compressed one: pass a rectangle where the flange is in tension. `N` is positive
    in compression. A `method` that the norm lacks gives way to the norm's own.
    """

    def __init__(
        self,
        sheet: Sheet,
        rules: ShearRules,
        concrete: Concrete,
        section: Section,
        method: str = "",
        q1: Value | None = None,
        N: Value | None = None,
    ) -> None:
        self.sheet, self.rules, self.concrete, self.section = sheet, rules, concrete, section
        self.b, self.h, self.h0 = section.b, section.shape.h, section.h0
        self.method = method if method in rules.methods else next(iter(rules.methods))
        self.q1 = q1 if q1 and q1.value else None
        self.N = N if N and N.value else None
        self.phi_b2 = Value(v.PHI_B2, rules.phi_b2, exact=True)
        self.phi_b3 = Value(v.PHI_B3, rules.phi_b3, exact=True)
        self.phi_b4 = self.phi_b2 if rules.phi_b4 == rules.phi_b2 else Value(v.PHI_B4, rules.phi_b4, exact=True)

    def trial(self, method: str = "") -> Web:
        """The same web on a scratch sheet, to try stirrups or the other method on."""
        other = copy(self)
        other.sheet = self.sheet.scratch()
        if method and method != self.method:
            other.method = method
            vars(other).pop("without_stirrups", None)
        return other

    def unloaded(self) -> Web:
        """The same web with no relief from the load within a section."""
        other = copy(self)
        if self.q1 and self.seeks_section:
            vars(other).pop("without_stirrups", None)
        other.q1 = None
        return other

    @property
    def seeks_section(self) -> bool:
        return self.method == "norm"

    @cached_property
    def phi_n(self) -> Value | None:
        return self.rules.phi_n(self.sheet, self.concrete, self.section, self.N) if self.N else None

    @property
    def axial(self) -> Expr | None:
        return self.rules.axial_factor(self.phi_n) if self.phi_n else None

    @property
    def flattest_without_stirrups(self) -> Expr:
        return self.rules.phi_b4 / self.rules.phi_b3 * self.h0

    @property
    def between_stirrups(self) -> Expr:
        """Q·s for a crack that passes between two stirrups."""
        return product(self.rules.spacing_factor(self.phi_b4, self.axial), self.concrete.Rbt, self.b, self.h0**2)

    @cached_property
    def factor(self) -> Expr | None:
        """1 + φf + φn, or whatever of it the member and the norm have."""
        sheet, b, flange = self.sheet, self.b, self.section.flange
        if flange is None:
            return self.axial
        if not self.rules.counts_flange:
            sheet.say("Свесы полки в расчёте на поперечную силу не учитываем.")
            return self.axial
        hf, lead = flange.thickness, "Сжатую полку учитываем на ширине не более $b$ + 3$h'_f$"
        bf = sheet.step(v.BF_SHEAR, least(flange.width, b + 3 * hf), lead, self.rules.with_stirrups)
        phi_f = sheet.step(v.PHI_F, least(0.75 * (bf - b) * hf / (b * self.h0), 0.5), "")
        factor = 1 + phi_f + self.phi_n
        if factor <= _GREATEST_FACTOR:
            return factor
        sheet.say(f"Сумма 1 + $φ_f$ + $φ_n$ = {number(factor.value)} больше 1,5, поэтому принимаем её равной 1,5.")
        return Constant(_GREATEST_FACTOR)

    @cached_property
    def Mb(self) -> Value:
        formula = product(self.phi_b2, self.factor, self.concrete.Rbt, self.b, self.h0**2)
        lead = f"Работу бетона над наклонной трещиной при {self.sheet.show(self.phi_b2)} характеризует величина"
        return self.sheet.step(v.MB, formula, lead, self.rules.with_stirrups)

    @cached_property
    def q_sw_min(self) -> Value:
        formula = self.rules.least_intensity(self.concrete.Rbt * self.b, self.factor, self.phi_b3)
        verb = "рекомендуется назначать" if self.rules.least_intensity_is == "advised" else "должно быть"
        lead = f"Усилие на единицу длины в хомутах, учитываемых в расчёте, {verb} не менее"
        return self.sheet.step(v.Q_SW_MIN, formula, lead, self.rules.with_stirrups)

    @cached_property
    def without_stirrups(self) -> Value:
        """The shear at the support that the concrete carries alone."""
        sheet, rules, q1, b, h0 = self.sheet, self.rules, self.q1, self.b, self.h0
        Rbt, ref = self.concrete.Rbt, rules.without_stirrups
        if q1 is None or not self.seeks_section:
            formula = product(self.phi_b3, self.axial, Rbt, b, h0)
            lead = f"Без поперечной арматуры бетон при {sheet.show(self.phi_b3)} воспринимает"
            return sheet.step(v.QB_MIN, formula, lead, ref)
        if self.phi_b4 is self.phi_b2 and not rules.counts_flange:
            Mb = self.Mb
        else:
            lead = f"Для сечения без хомутов при {sheet.show(self.phi_b4)} вычисляем"
            Mb = sheet.step(v.MB_PLAIN, product(self.phi_b4, self.axial, Rbt, b, h0**2), lead, ref)
        free = greatest(sqrt(Mb / q1), h0) if rules.law.shortest else sqrt(Mb / q1)
        lead = "Проекция опасного наклонного сечения при равномерной нагрузке"
        c = sheet.step(v.C_PLAIN, least(free, self.flattest_without_stirrups), lead)
        lead = "Без поперечной арматуры элемент выдерживает на опоре"
        return sheet.step(v.QB_ULT, least(Mb / c + q1 * c, 2.5 * Rbt * b * h0), lead)


def depth_for_strip(sheet: Sheet, rules: ShearRules, concrete: Concrete, Q: Value, b: Value) -> Value:
    """The h0 that the compressed strip needs, with no help from stirrups."""
    stress = rules.strip_stress(sheet, concrete, b, None)
    lead = "Из условия прочности сжатой полосы между наклонными трещинами требуется рабочая высота"
    return sheet.step(v.H0_STRIP, Q / (stress * b), lead, rules.strip)


def strip_capacity(web: Web, stirrups: Stirrups | None = None) -> Value:
    sheet, rules = web.sheet, web.rules
    axial = rules.strip_factor(web.phi_n) if web.phi_n else None
    formula = product(rules.strip_stress(sheet, web.concrete, web.b, stirrups), axial, web.b, web.h0)
    return sheet.step(v.Q_STRIP, formula, "Бетонная полоса между наклонными трещинами выдерживает", rules.strip)


def check_strip(web: Web, Q: Value, stirrups: Stirrups | None = None) -> bool:
    return web.sheet.check(
        "strip",
        "прочность сжатой полосы между наклонными трещинами",
        Q,
        strip_capacity(web, stirrups),
        lead="Проверяем прочность полосы",
        advice="Увеличьте размеры сечения или прочность бетона.",
    )


def needs_stirrups(web: Web, Q: Value) -> bool:
    return not web.sheet.compare(
        Q, web.without_stirrups, "", "Поперечная арматура по расчёту не требуется.", "Хомуты нужны по расчёту."
    )


def check_without_stirrups(web: Web, Q: Value) -> bool:
    return web.sheet.check(
        "shear",
        "прочность наклонного сечения без поперечной арматуры",
        Q,
        web.without_stirrups,
        lead="Проверяем условие прочности",
        advice="Увеличьте высоту сечения или прочность бетона либо поставьте хомуты.",
    )
