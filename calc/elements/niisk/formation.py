"""What the calculators of the second group share: their inputs, and the cracking of both faces."""

from __future__ import annotations

from dataclasses import dataclass, field

from calc.mechanics import prestress_terms as p
from calc.norms.niisk79 import cracked
from calc.norms.niisk79.cracked import Action, Face
from calc.norms.niisk79.tables import NIISK, restored
from calc.norms.norm import Norm
from calc.sheet import Sheet, Term, Value, greatest, total
from calc.sheet.units import MOMENT

from .. import common
from ..framework import Field, Group, Inputs, Quantity, SteelClass
from ..prestress import member as shared
from ..prestress.onward import service_field
from ..prestress.profile import section_groups
from ..prestress.transfer import M_LIFT
from .beam import E0P1, GAMMA_T, P1, Beam, psi_field, transfer_strength_field
from .member import tendon_field

M_TOP = Term("M_top", "M'_я", MOMENT, "момент обжатия и собственного веса относительно нижней ядровой точки")
M_CRC_TOP = Term("M_crc_top", "M'_т", MOMENT, "момент, который выдерживает растянутый бетон верхней грани")
M_CLOSING = Term(
    "M_closing",
    "M^*",
    MOMENT,
    "момент закрытия начальных трещин",
    "Пока верхние трещины не закрылись, сечение сопротивляется нагрузке как треснувшее и деформируется быстрее.",
)
M_LOST = Term("M_lost", "ΔM_т", MOMENT, "снижение трещиностойкости из-за начальных трещин")
X_CLOSING = cracked.X0.called("x0_closing", "x_0^*", "высота сжатой зоны того же сечения при чистом изгибе")
J_CLOSING = cracked.J0.called("I_closing", "J_0т^*", "момент инерции сечения с верхней трещиной при чистом изгибе")
J_TOP = cracked.J0.called("I_cracked", "J'_0т")
PRESTRESS_S = 0.8


def lift_field() -> Quantity:
    hint = "При обжатии, подъёме или перевозке. Разгружающий — со знаком «минус»."
    return Quantity(M_LIFT, "Момент от собственного веса", required=False, signed=True, usual=(0.1, 5000), hint=hint)


def member_groups(norm: Norm) -> list[Group]:
    steel = SteelClass("steel", "класс ненапрягаемой арматуры", allow=lambda _: True, default=norm.steels["А-III"].name)
    prestress = [
        tendon_field(required=False),
        shared.tendons_field(required=False),
        service_field(p.P),
        service_field(p.E0P, "Эксцентриситет усилия обжатия", "Пусто — на уровне растянутой арматуры."),
    ]
    transfer: list[Field] = [
        service_field(P1),
        service_field(E0P1, "Его эксцентриситет", "Пусто — тот же, что после всех потерь."),
        transfer_strength_field(),
        lift_field(),
    ]
    hint = "Нужна, чтобы учесть начальные трещины у верхней грани, выгиб и сцепление обжатого бетона."
    return [
        *section_groups(),
        Group("Материалы", [common.concrete_field(norm), shared.curing_field(), steel, shared.plain_bars_field()]),
        Group("Предварительное напряжение", prestress, folded=True, hint="Усилие обжатия находит расчёт потерь."),
        Group("Стадия обжатия", transfer, folded=True, hint=hint),
        shared.top_steel_group(),
    ]


def overrides_group(*more: Field) -> Group:
    group = common.overrides_group("Rb_ser", "Rbt_ser", "Eb", "Es")
    gamma = Quantity(GAMMA_T, "Коэффициент пластичности", required=False, usual=(1, 2), limits=(0.5, 3))
    return Group(group.title, [*group.fields, gamma, psi_field(), *more], True, "Если в задании другое число.")


@dataclass(frozen=True)
class TopCrack:
    """The section at transfer, cracked at the top."""

    face: Face
    kern_moment: Value
    load: Action
    psi_s: Value
    x: Value


def top_cracking(sheet: Sheet, beam: Beam, N: Value, e0: Value, M: Value | None) -> TopCrack | None:
    sheet.heading("Образование трещин у верхней грани при обжатии")
    face = beam.top_face(N, e0)
    with sheet.scope(suffix="_top"):
        lam = cracked.compressed_plasticity(sheet, face)
    moment = sheet.step(M_TOP, face.kern_moment(M, lam), ref=NIISK.at("формула (3.10)"))
    resisted = sheet.step(M_CRC_TOP, face.concrete_moment)
    if sheet.compare(moment, resisted, "", "Начальные трещины не образуются.", "Образуются начальные трещины."):
        return None
    if face.As is None:
        sheet.stop("У верхней грани образуются трещины, а арматуры там нет. Поставьте её или уменьшите обжатие.")
    sheet.say(restored("для сечения с начальными трещинами"))
    with sheet.scope(suffix="_top"):
        load = cracked.action(sheet, face, M)
        psi_s = cracked.steel_unevenness(sheet, face, load, PRESTRESS_S)
        x = cracked.neutral_axis(sheet, face, load.e, psi_s)
    return TopCrack(face, moment, load, psi_s, x) if x else None


@dataclass(frozen=True)
class InitialCracks:
    crack: TopCrack
    inertia: Value
    closing_inertia: Value
    closing_moment: Value
    lost: Value


def _initial_cracks(sheet: Sheet, crack: TopCrack, W: Value) -> InitialCracks | None:
    face, h = crack.face, crack.face.shape.h
    with sheet.scope(suffix="_top"):
        inertia = cracked.cracked_inertia(sheet, face, crack.x, J_TOP)
    sheet.say("Внешняя нагрузка сначала закрывает эти трещины. Рассматриваем то же сечение при чистом изгибе.")
    x = cracked.neutral_axis(sheet, face, None, crack.psi_s, X_CLOSING)
    if x is None:
        return None
    J = cracked.cracked_inertia(sheet, face, x, J_CLOSING)
    moment = crack.load.moment * J * (h - crack.x) / (inertia * (h - x))
    closing = sheet.step(M_CLOSING, moment, ref=NIISK.at("формула (5.33)"))
    lost = sheet.step(M_LOST, closing * greatest(W * x / J - 1, 0), ref=NIISK.at("формула (3.17)"))
    return InitialCracks(crack, inertia, J, closing, lost)


@dataclass(frozen=True)
class Formation:
    beam: Beam
    face: Face
    initial: InitialCracks | None
    M_crc: Value
    cracked: bool
    _states: dict[float, tuple[Action, Value | None]] = field(default_factory=dict)

    def first_prestress(self) -> tuple[Value, Value]:
        """N01 and e01, or with a warning N02 and e02 in their place."""
        inputs, face = self.beam.inputs, self.face
        assert face.N is not None and face.e0 is not None
        if not inputs.peek("P1"):
            inputs.sheet.warn("Усилие $N_01$ не задано и принято равным $P$. Укажите его в группе «Стадия обжатия».")
            return face.N, face.e0
        return inputs.value("P1"), inputs.optional("e0p1") or face.e0

    def kern_moment(self, M: Value) -> Value:
        if self.face.N is None:
            return M
        moment = self.face.kern_moment(M) + (self.initial.lost if self.initial else None)
        return self.beam.sheet.step(cracked.KERN_MOMENT, moment)

    @property
    def short_term_S(self) -> float:
        return 1.1 if all(bundle.steel.grade.ribbed for bundle in self.beam.member.bottom.bundles) else 1.0

    def short_term_state(self, M: Value) -> tuple[Action, Value | None]:
        """With the depth of the compressed zone, which is None if the cracks are closed."""
        if M.value not in self._states:
            sheet = self.beam.sheet
            load = cracked.action(sheet, self.face, M)
            psi_s = cracked.steel_unevenness(sheet, self.face, load, self.short_term_S)
            self._states[M.value] = load, cracked.neutral_axis(sheet, self.face, load.e, psi_s)
        return self._states[M.value]

    def fail_if_yielding(self, M: Value) -> None:
        """Even on a lever arm of the whole h0, the steel could not carry the moment elastically."""
        member = self.beam.member
        force = sum(bundle.steel.unstated("Rs_ser").value * bundle.area.value for bundle in member.bottom.bundles)
        if M.value > force * member.h0.value:
            self.beam.sheet.fail("При таком моменте арматура течёт, и результат занижен. Увеличьте её площадь.")


def crack_formation(sheet: Sheet, inputs: Inputs, M: Value) -> Formation:
    if inputs.peek("Asp") and not inputs.has("P"):
        raise inputs.refusal("P", "Укажите усилие обжатия (его даёт расчёт потерь) или нуль, если натяжения нет.")
    beam, N, e0 = Beam(sheet, inputs, "Rbt_ser"), None, None
    if inputs.peek("P"):
        N, e0 = _read_prestress(sheet, inputs, beam)
    face, initial = beam.bottom_face(N, e0), None
    if N and e0 and inputs.peek("P1"):
        first = inputs.value("P1"), inputs.optional("e0p1") or e0
        crack = top_cracking(sheet, beam, *first, inputs.value("M_lift") if inputs.peek("M_lift") else None)
        initial = _initial_cracks(sheet, crack, face.W) if crack else None

    sheet.heading("Образование трещин у нижней грани")
    if N and not inputs.peek("P1"):
        sheet.say("Усилие $N_01$ не задано; считаем, что при обжатии трещин у верхней грани не было.")
    lam = cracked.compressed_plasticity(sheet, face)
    squeezed = N * (e0 + ((1 - lam**2) * face.r if lam else face.r)) if N and e0 and face.r else None
    moment = total(squeezed, face.concrete_moment) - (initial.lost if initial else None)
    M_crc = sheet.step(p.M_CRC, moment, "Находим момент образования трещин", NIISK.at("формула (3.1)"))
    whole = sheet.compare(M, M_crc, "", "Нормальные трещины не образуются.", "Нормальные трещины образуются.")
    return Formation(beam, face, initial, M_crc, not whole)


def _read_prestress(sheet: Sheet, inputs: Inputs, beam: Beam) -> tuple[Value, Value]:
    N, y0 = inputs.value("P"), beam.reduced.y0
    for name in ("P", "P1"):
        if (inputs.peek(name) or 0) / beam.reduced.A.value > inputs.concrete_grade().Rb_ser:
            raise inputs.refusal(name, "Такое усилие обжатия раздавит бетон. Проверьте число и единицу.")
        shared.refuse_excess_force(inputs, name, shared.holding_prestress(beam.member))
    if 0 < (inputs.peek("P1") or 0) < N.value:
        raise inputs.refusal("P1", "После первых потерь усилие не может быть меньше, чем после всех.")
    for name in ("e0p", "e0p1"):
        if (inputs.peek(name) or 0) >= y0.value:
            raise inputs.refusal(name, f"Усилие оказывается вне сечения: до нижней грани {sheet.amount(y0)}.")
    lead = "Усилие обжатия приложено на уровне растянутой арматуры"
    return N, inputs.optional("e0p") or sheet.step(p.E0P, y0 - beam.member.bottom.a, lead)
