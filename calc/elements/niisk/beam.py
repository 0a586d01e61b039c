"""The reduced section, the concrete at transfer, and the two faces that may crack."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from calc.mechanics import prestress_terms as p
from calc.mechanics.reduced_section import ALPHA, Reduced, SteelLayer, reduced_section
from calc.norms.materials import TABLE_VALUES, Concrete
from calc.norms.niisk79.cracked import PSI_B, Face, shape_factor
from calc.norms.niisk79.diagrams import E_DESIGN
from calc.norms.niisk79.tables import DESIGN_MODULI, HIGHEST_LEVEL, NIISK, mark_of, read
from calc.norms.snip75.prestress import RULES as BY_MARKS
from calc.norms.snip75.tables import KGF_CM2
from calc.sheet import Sheet, Term, Value, number
from calc.sheet.units import LENGTH, STRESS

from .. import common
from ..framework import Inputs, Quantity
from ..prestress import limits
from ..prestress.profile import read_profile
from ..service.formation import AS_C_TOTAL, AS_TOTAL
from .member import OVERHANGS, OVERHANGS_T, Member, overhangs, read_member, zone_area

P1 = p.P.called("P1", "N_01", "усилие обжатия с учётом первых потерь")
E0P1 = p.E0P.called("e0p1", "e_01", "эксцентриситет усилия обжатия с учётом первых потерь")
GAMMA_T = p.GAMMA_PL.called("gamma_pl", "γ_т")
GAMMA_T_TOP = p.GAMMA_PL.called("gamma_pl_top", "γ'_т")
KERN_TOP = p.KERN.called("r_top", "r'_я", "расстояние от центра тяжести до нижней ядровой точки")
H0_TOP = Term("h0_top", "h'_0", LENGTH, "рабочая высота сечения при растянутой верхней грани")
Y_TOP = Term("y_top", "y'_к", LENGTH, "расстояние от центра тяжести до верхней грани")
SIGMA_B = Term("sigma_bp", "σ_б", STRESS, "напряжение в бетоне на уровне арматуры от обжатия")
LEVEL = limits.COMPRESSION.called("compression", "k_σ", "уровень обжатия бетона")
USUAL_TRANSFER_SHARE = 0.8


def transfer_strength_field() -> Quantity:
    hint = "Кубиковая прочность в момент обжатия. Пусто — 80 % марки."
    return Quantity(p.RBP, required=False, usual=(14, 60), limits=(1, 100), hint=hint)


def psi_field() -> Quantity:
    hint = "В тексте рекомендаций 0,9; в их примерах 1."
    return Quantity(PSI_B, "Коэффициент для сжатого бетона", default="0,9", limits=(0.5, 1), hint=hint)


@dataclass(frozen=True)
class Transfer:
    """Concrete whose cube strength is R0 has the properties of that mark."""

    inputs: Inputs
    R0: Value

    @staticmethod
    def read(inputs: Inputs) -> Transfer:
        sheet, mark = inputs.sheet, mark_of(inputs.concrete_grade())
        weakest = min(map(mark_of, inputs.norm.concretes))
        if not inputs.has("Rbp"):
            least = limits.transfer_range(inputs, BY_MARKS)[0] / KGF_CM2 if inputs.peek("Asp") else 0
            assumed = min(max(USUAL_TRANSFER_SHARE * mark, weakest, least), mark)
            lead = f"Передаточная прочность не задана; принимаем {number(100 * assumed / mark, 3)} % марки"
            return Transfer(inputs, sheet.adopt(p.RBP, assumed * KGF_CM2, lead))
        if not 0.999 * weakest <= inputs.peek("Rbp") / KGF_CM2 <= 1.001 * mark:
            raise inputs.refusal("Rbp", f"Передаточная прочность должна быть от {weakest} кгс/см² до марки бетона.")
        return Transfer(inputs, inputs.value("Rbp"))

    @property
    def share(self) -> float:
        return self.R0.value / KGF_CM2 / mark_of(self.inputs.concrete_grade())

    def check_strength(self) -> None:
        sheet = self.inputs.sheet
        sheet.say("Наименьшую передаточную прочность принимаем по СНиП 2.03.01-84* с пересчётом класса бетона в марку.")
        limits.check_transfer_strength(sheet, self.R0, limits.transfer_range(self.inputs, BY_MARKS)[0], None)

    def check_compression(self, stress: Value) -> tuple[Value, bool]:
        sheet, lead = self.inputs.sheet, "Таблица коэффициента нелинейной ползучести $β$ ограничивает его"
        level = sheet.step(LEVEL, stress / self.R0)
        return level, limits.check_level(sheet, level, HIGHEST_LEVEL, lead, NIISK.at("прил. 2, табл. 2"))

    def _at_transfer(self, term: Term, by_mark: dict[int, float]) -> Value:
        own = term.called(f"{term.name}_transfer")
        return self.inputs.sheet.record(own, read(by_mark, self.R0.value / KGF_CM2))

    def strength(self, name: str) -> Value:
        grades = self.inputs.norm.concretes
        return self._at_transfer(TABLE_VALUES[name], {mark_of(grade): getattr(grade, name) for grade in grades})

    def design_modulus(self, heat_cured: bool) -> Value:
        moduli = {
            mark_of(grade): DESIGN_MODULI[grade.name][heat_cured] * KGF_CM2 for grade in self.inputs.norm.concretes
        }
        return self._at_transfer(E_DESIGN, moduli)

    def state(self, *values: Value) -> None:
        sheet = self.inputs.sheet
        found = ", ".join(map(sheet.show, values))
        sheet.say(
            f"Для бетона с передаточной прочностью {sheet.show(self.R0)} интерполяцией по маркам находим {found}."
        )


def open_member(sheet: Sheet, inputs: Inputs, *stated: str) -> tuple[Member, Concrete]:
    if not inputs.peek("As") and not inputs.peek("Asp"):
        raise inputs.refusal("As", "Укажите растянутую арматуру: ненапрягаемую, напрягаемую или обе.")
    shape = read_profile(sheet, inputs)
    sheet.heading("Характеристики материалов и приведённого сечения")
    concrete = common.read_concrete(inputs, *stated, heat_cured=inputs.choice("curing") == "heat")
    return read_member(inputs, shape), concrete


class Beam:
    """Each value goes on the sheet when it is first needed."""

    def __init__(self, sheet: Sheet, inputs: Inputs, *stated: str) -> None:
        self.sheet, self.inputs = sheet, inputs
        member, self.concrete = open_member(sheet, inputs, *stated, "Eb")
        self.member, self.shape = member, member.shape
        # The method has one modulus of steel. The lesser is on the safe side, and they differ by a few per cent.
        self.Es = min((bundle.steel.Es for bundle in member.bottom.bundles), key=lambda modulus: modulus.value)
        self.n = sheet.step(ALPHA, self.Es / self.concrete.Eb)
        As = zone_area(sheet, member.bottom, AS_TOTAL)
        assert As is not None
        self.As, self.As_c = As, zone_area(sheet, member.top, AS_C_TOTAL)
        self.layers = [SteelLayer(self.n, self.As, member.bottom.a)]
        if member.top and self.As_c:
            self.layers.append(SteelLayer(self.n, self.As_c, member.top.a, top=True))
        self.reduced: Reduced = reduced_section(sheet, self.shape, self.layers)
        if self.reduced.y0 <= member.bottom.a:
            raise inputs.refusal("a", "Растянутая арматура оказалась выше центра тяжести сечения.")

    @cached_property
    def transfer(self) -> Transfer:
        return Transfer.read(self.inputs)

    @cached_property
    def bottom_overhangs(self) -> Value | None:
        return overhangs(self.sheet, self.shape.b, self.shape.tension_flange, OVERHANGS_T)

    @cached_property
    def top_depth(self) -> Value:
        """From the bottom face to the top steel, or to the top face if there is none."""
        top = self.member.top
        return self.sheet.step(H0_TOP, self.shape.h - top.a) if top else self.shape.h

    @cached_property
    def _psi(self) -> Value:
        return self.inputs.value("psi_b")

    def _gamma(self, term: Term, tabulated: float) -> Value:
        if self.inputs.has(term.name):
            return self.inputs.value(term.name)
        gamma = self.sheet.given(term, tabulated)
        self.sheet.say(f"По форме сечения принимаем {self.sheet.show(gamma)}.", NIISK.at("п. 3.5, табл. 1"))
        return gamma

    def bottom_face(self, N: Value | None, e0: Value | None) -> Face:
        sheet, member, reduced, concrete = self.sheet, self.member, self.reduced, self.concrete
        W = reduced.bottom_modulus(sheet)
        return Face(
            top=False,
            shape=self.shape,
            overhangs=overhangs(sheet, self.shape.b, self.shape.flange, OVERHANGS),
            h0=member.h0,
            a_c=member.top.a if member.top else None,
            As=self.As,
            As_c=self.As_c,
            n=self.n,
            reduced=reduced,
            y=reduced.y0,
            W=W,
            r=sheet.step(p.KERN, W / reduced.A) if N else None,
            gamma=self._gamma(GAMMA_T, shape_factor(self.shape)),
            Rb=concrete.Rb_ser if N else None,
            Rbt=concrete.Rbt_ser,
            N=N,
            e0=e0,
            psi=self._psi,
        )

    def top_face(self, N: Value, e0: Value) -> Face:
        sheet, member, reduced, shape = self.sheet, self.member, self.reduced, self.member.upside_down
        Rb, Rbt = self.transfer.strength("Rb_ser"), self.transfer.strength("Rbt_ser")
        self.transfer.state(Rb, Rbt)
        y, W = sheet.step(Y_TOP, shape.h - reduced.y0), reduced.top_modulus(sheet)
        return Face(
            top=True,
            shape=shape,
            overhangs=self.bottom_overhangs,
            h0=self.top_depth,
            a_c=member.bottom.a,
            As=self.As_c,
            As_c=self.As,
            n=self.n,
            reduced=reduced,
            y=y,
            W=W,
            r=sheet.step(KERN_TOP, W / reduced.A),
            gamma=self._gamma(GAMMA_T_TOP, shape_factor(shape)),
            Rb=Rb,
            Rbt=Rbt,
            N=N,
            e0=e0,
            psi=self._psi,
        )

    def squeeze(self, N: Value, e0: Value) -> float:
        """σ/R0: the stress of formula (1.9) at the bottom steel, as a share of the strength at transfer."""
        reduced = self.reduced
        stress = N / reduced.A + N * e0 * (reduced.y0 - self.member.bottom.a) / reduced.I
        return max((stress / self.transfer.R0).value, 0.0)
