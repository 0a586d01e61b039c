"""Clauses 3.30–3.35 and 5.25–5.27, for heavy concrete."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType

from calc.mechanics.inclined import Law
from calc.mechanics.section import Section
from calc.sheet import Expr, Sheet, Term, Value, greatest, in_unit, least, mm
from calc.sheet.units import RATIO

from ..grades import SteelGrade
from ..materials import Concrete
from ..sources import MANUAL_84, SNIP_84
from ..topics.shear import PHI_N, ShearRules, Stirrups, Strictness

ALPHA = Term("alpha", "α", RATIO, "отношение модулей упругости хомутов и бетона")
MU_W = Term("mu_w", "μ_w", RATIO, "коэффициент поперечного армирования")
PHI_W1 = Term(
    "phi_w1",
    "φ_w1",
    RATIO,
    "коэффициент, учитывающий влияние хомутов",
    "Хомуты сдерживают поперечное расширение сжатой полосы и тем повышают её прочность.",
)
PHI_B1 = Term(
    "phi_b1",
    "φ_b1",
    RATIO,
    "коэффициент, учитывающий прочность бетона",
    "Чем прочнее бетон, тем он более хрупок и тем хуже перераспределяет напряжения в полосе.",
)


class Shear(ShearRules):
    strip = SNIP_84.at("п. 3.30")
    with_stirrups = SNIP_84.at("п. 3.31")
    without_stirrups = SNIP_84.at("п. 3.32")
    weak_stirrups = MANUAL_84.at()
    moment = SNIP_84.at("п. 3.35")
    diameter = SNIP_84.at("п. 5.25")
    compulsory = SNIP_84.at("п. 5.26")
    spacing = SNIP_84.at("п. 5.27")

    methods: Mapping[str, str] = MappingProxyType(
        {"norm": "по нормам (опасное сечение)", "guide": "по учебной формуле"}
    )
    phi_b2, phi_b3, phi_b4 = 2.0, 0.6, 1.5
    law = Law(0, phi_b2 / phi_b3, balanced_crack=True)
    counts_flange = counts_bent_bars = stirrups_help_strip = True
    least_intensity_is: Strictness = "required"
    welded_A_III = 255.0

    def strip_stress(self, sheet: Sheet, concrete: Concrete, b: Value, stirrups: Stirrups | None) -> Expr:
        Rb = concrete.Rb
        if Rb >= 90:
            sheet.stop("При таком $R_b$ формула для $φ_b1$ неприменима. Проверьте сопротивление бетона.")
        lead = "Вычисляем коэффициент, учитывающий прочность бетона"
        phi_b1 = sheet.step(PHI_B1, 1 - 0.01 * in_unit(Rb, "МПа"), lead, self.strip)
        if stirrups is None:
            return 0.3 * phi_b1 * Rb
        lead = "Находим отношение модулей упругости и коэффициент поперечного армирования"
        alpha = sheet.step(ALPHA, stirrups.steel.Es / concrete.Eb, lead)
        mu_w = sheet.step(MU_W, stirrups.area / (b * stirrups.s), "")
        phi_w1 = sheet.step(PHI_W1, least(1 + 5 * alpha * mu_w, 1.3), "Влияние хомутов учитываем коэффициентом")
        return 0.3 * phi_w1 * phi_b1 * Rb

    def phi_n(self, sheet: Sheet, concrete: Concrete, section: Section, N: Value) -> Value | None:
        web = concrete.Rbt * section.b * section.h0
        if N > 0:
            lead = "Продольное сжатие учитываем коэффициентом"
            return sheet.step(PHI_N, least(0.1 * N / web, 0.5), lead, self.with_stirrups)
        lead = "Продольное растяжение учитываем отрицательным коэффициентом"
        return sheet.step(PHI_N, greatest(0.2 * N / web, -0.8), lead, self.with_stirrups)

    def support_spacing(self, h: Value, h0: Value, by_calculation: bool) -> tuple[Expr, str]:
        if h <= 450 * (1 + 1e-9):
            return least(h / 2, mm(150)), "При высоте сечения до 450\u00a0мм"
        return least(h / 3, mm(500)), "При высоте сечения более 450\u00a0мм"

    def span_spacing(self, h: Value, h0: Value) -> Expr:
        return least(0.75 * h, mm(500))

    def welded_Rsw(self, grade: SteelGrade) -> float | None:
        return self.welded_A_III if grade.name == "А-III" else None

    def needs_nominal_stirrups(self, h: float, slab: bool) -> bool:
        return not slab and h > 150

    def thinnest_stirrup(self, h: float) -> int:
        return 5 if h <= 800 else 8

    def lever_arm(self, h0: Value, Ns: Value, Rb: Value, width: Value) -> Expr:
        return h0 - Ns / (2 * Rb * width)


RULES = Shear()
