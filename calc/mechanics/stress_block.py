"""Normal sections in bending by the rectangular stress block, written out step by step."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from calc.sheet import Expr, Ref, Sheet, Term, Value, sqrt, total
from calc.sheet.units import FORCE, LENGTH, MOMENT

from . import terms as t
from .section import Flange, Section

M_F = Term(
    "M_f",
    "M_f",
    MOMENT,
    "момент, воспринимаемый сечением при полностью сжатой полке",
    "Если внешний момент меньше, для равновесия хватает части полки, и ребро в сжатую зону не попадает.",
)
N_S = Term("N_s", "N_s", FORCE, "усилие в растянутой арматуре")
N_F = Term("N_f", "N_f", FORCE, "усилие сжатия при полностью сжатой полке")
X_R = Term(
    "x_R",
    "x_R",
    LENGTH,
    "граничная высота сжатой зоны",
    "В переармированном сечении арматура не достигает расчётного сопротивления; прочность определяет бетон.",
)
_IN_FLANGE = "Граница сжатой зоны проходит в полке: сечение рассчитываем как прямоугольное шириной $b'_f$."
_IN_WEB = "Граница сжатой зоны проходит в ребре: учитываем работу свесов полки."


@dataclass(frozen=True)
class Layer:
    """Steel of the compressed zone: its stress (positive in compression), area and distance from that face."""

    stress: Value
    area: Value
    a_c: Value

    @property
    def force(self) -> Expr:
        return self.stress * self.area

    def moment(self, h0: Value) -> Expr:
        return self.stress * self.area * (h0 - self.a_c)


@dataclass(frozen=True)
class Block:
    """The compressed zone: a rectangle of `width`, the overhangs of a flange if it reaches the web, and steel."""

    Rb: Value
    width: Value
    h0: Value
    overhangs: Flange | None = None
    layers: Sequence[Layer] = ()

    def _overhang_force(self) -> list[Expr]:
        flange = self.overhangs
        return [self.Rb * (flange.width - self.width) * flange.thickness] if flange else []

    def other_forces(self) -> list[Expr]:
        """All that is compressed besides the rectangle."""
        return self._overhang_force() + [layer.force for layer in self.layers]

    def other_moments(self) -> list[Expr]:
        """Their moments about the tension steel."""
        moments = [layer.moment(self.h0) for layer in self.layers]
        if self.overhangs:
            moments.insert(0, self._overhang_force()[0] * (self.h0 - 0.5 * self.overhangs.thickness))
        return moments

    def depth(self, tension: Expr) -> Expr:
        """x at which the zone balances a tension."""
        return less(tension, self.other_forces()) / (self.Rb * self.width)

    def force(self, x: Expr) -> Expr:
        return total(self.Rb * self.width * x, *self.other_forces())

    def moment(self, x: Value) -> Expr:
        return total(self.Rb * self.width * x * (self.h0 - 0.5 * x), *self.other_moments())

    def relative_moment(self, M: Expr) -> Expr:
        """αm: what is left of M for the rectangle."""
        return less(M, self.other_moments()) / (self.Rb * self.width * self.h0**2)

    def moments_at(self, alpha: Value) -> list[Expr]:
        return [alpha * self.Rb * self.width * self.h0**2, *self.other_moments()]

    def with_layers(self, *layers: Layer) -> Block:
        return replace(self, layers=(*self.layers, *layers))


def less(amount: Expr, parts: Sequence[Expr]) -> Expr:
    for part in parts:
        amount = amount - part
    return amount


def web_block(Rb: Value, section: Section, layers: Sequence[Layer] = ()) -> Block:
    return Block(Rb, section.b, section.h0, section.flange, layers)


def flange_block(Rb: Value, section: Section, layers: Sequence[Layer] = ()) -> Block:
    return Block(Rb, section.flange.width if section.flange else section.b, section.h0, None, layers)


def block_at(x: float, Rb: Value, section: Section, layers: Sequence[Layer] = ()) -> Block:
    in_web = section.flange is not None and x > section.flange.thickness.value
    return (web_block if in_web else flange_block)(Rb, section, layers)


def _flange_holds_any_zone(sheet: Sheet, section: Section, xi_R: Value) -> bool:
    thick = section.flange is not None and section.flange.thickness >= xi_R * section.h0
    if thick:
        sheet.say(
            "Толщина полки не меньше граничной высоты сжатой зоны $ξ_R$·$h_0$, поэтому сечение "
            "рассчитываем как прямоугольное шириной $b'_f$."
        )
    return thick


def block_for_moment(
    sheet: Sheet,
    M: Value,
    Rb: Value,
    section: Section,
    xi_R: Value,
    layers: Sequence[Layer] = (),
    ref: Ref | None = None,
) -> Block:
    """Where the neutral axis lies, when the moment is known."""
    block = flange_block(Rb, section, layers)
    if section.flange is None or _flange_holds_any_zone(sheet, section, xi_R):
        return block
    lead = "Находим момент, который воспринимает сечение при полностью сжатой полке"
    M_f = sheet.step(M_F, block.moment(section.flange.thickness), lead, ref)
    return block if sheet.compare(M, M_f, "", _IN_FLANGE, _IN_WEB) else web_block(Rb, section, layers)


def block_for_tension(
    sheet: Sheet,
    tension: Expr,
    Rb: Value,
    section: Section,
    xi_R: Value,
    layers: Sequence[Layer] = (),
    ref: Ref | None = None,
) -> Block:
    """Where the neutral axis lies, when the steel is known."""
    block = flange_block(Rb, section, layers)
    if section.flange is None or _flange_holds_any_zone(sheet, section, xi_R):
        return block
    lead = "Сравниваем усилие в растянутой арматуре с усилием сжатия при полностью сжатой полке"
    N_s = sheet.step(N_S, tension, lead, ref)
    N_f = sheet.step(N_F, block.force(section.flange.thickness), "")
    return block if sheet.compare(N_s, N_f, "", _IN_FLANGE, _IN_WEB) else web_block(Rb, section, layers)


def alpha_of(xi: Value) -> Expr:
    return xi * (1 - 0.5 * xi)


def xi_of(alpha_m: Value) -> Expr:
    return 1 - sqrt(1 - 2 * alpha_m)


@dataclass(frozen=True)
class Strengths:
    Rb: Value
    Rs: Value
    xi_R: Value
    ref: Ref | None = None


@dataclass(frozen=True)
class Capacity:
    M_ult: Value
    x: float
    over_reinforced: bool
    counts_compression_steel: bool


def capacity(sheet: Sheet, section: Section, strengths: Strengths, As: Value, top: Layer | None = None) -> Capacity:
    """The ultimate moment. Compression steel is left out where counting it would lower the result."""

    def solve(on: Sheet, layers: Sequence[Layer]) -> Capacity:
        return capacity_for_tension(on, section, strengths, strengths.Rs * As, layers)

    return with_useful_layers(sheet, [top] if top else [], solve)


def with_useful_layers(
    sheet: Sheet, layers: Sequence[Layer], solve: Callable[[Sheet, Sequence[Layer]], Capacity]
) -> Capacity:
    """`solve` with or without the compressed layers, whichever carries more. Layers left in tension always count."""
    stretched = [layer for layer in layers if layer.stress <= 0]
    if len(stretched) < len(layers) and solve(sheet.scratch(), stretched).M_ult > solve(sheet.scratch(), layers).M_ult:
        sheet.say(
            "Сжатая зона неглубока, и арматура $A'_s$ не достигает расчётного сопротивления; "
            "её учёт занизил бы несущую способность, поэтому в расчёт её не вводим."
        )
        layers = stretched
    return solve(sheet, layers)


def capacity_for_tension(
    sheet: Sheet, section: Section, strengths: Strengths, tension: Expr, layers: Sequence[Layer]
) -> Capacity:
    """The ultimate moment when the tension steel yields at this force. The layers lie at one level."""
    xi_R, h0, ref = strengths.xi_R, section.h0, strengths.ref
    block = block_for_tension(sheet, tension, strengths.Rb, section, xi_R, layers, ref)
    if layers and total(*(layer.force for layer in layers)) >= tension:
        sheet.record(t.X, 0.0)
        sheet.record(t.XI, 0.0)
        lead = "Сжатая арматура одна уравновешивает растянутую ($x$ = 0), поэтому момент берём относительно неё"
        return Capacity(sheet.step(t.M_ULT, tension * (h0 - layers[0].a_c), lead, ref), 0.0, False, True)
    x = sheet.step(t.X, block.depth(tension), "Из условия равновесия находим высоту сжатой зоны", ref)
    xi = sheet.step(t.XI, x / h0)
    yields = sheet.compare(
        xi,
        xi_R,
        "",
        "Растянутая арматура достигает расчётного сопротивления.",
        "Сечение переармировано: арматура не достигает расчётного сопротивления.",
    )
    if not yields:
        x = sheet.step(X_R, xi_R * h0, "В расчёт вводим граничную высоту сжатой зоны")
        sheet.warn(
            "Сечение переармировано ($ξ$ > $ξ_R$): разрушение будет хрупким, по сжатому бетону, "
            "а часть растянутой арматуры не используется."
        )
    M_ult = sheet.step(t.M_ULT, block.moment(x), "Вычисляем несущую способность сечения", ref)
    return Capacity(M_ult, x.value, not yields, any(layer.stress > 0 for layer in layers))


TopSteel = Callable[[], tuple[Value, Value]]
"""Gives Rsc and a′. It is called only if compression steel enters the calculation, so a note states no idle value."""


@dataclass(frozen=True)
class Required:
    As: Value
    As_c: Value
    x: float


def required_steel(
    sheet: Sheet,
    M: Value,
    section: Section,
    strengths: Strengths,
    top: TopSteel,
    As_c: Value | None = None,
    alpha_R: Value | None = None,
) -> Required:
    """The steel that strength needs. `As_c` is compression steel that is already chosen.

    A sheet with many sections finds `alpha_R` once and passes it.
    """
    lead = "Вычисляем граничное значение коэффициента $α_m$"
    alpha_R = alpha_R or sheet.step(t.ALPHA_R, alpha_of(strengths.xi_R), lead)
    if As_c is not None:
        counted, ignored = (
            _required(sheet.scratch(), M, section, strengths, alpha_R, top, area) for area in (As_c, None)
        )
        if not ignored.As_c.value and ignored.As < counted.As:
            sheet.say(
                "Сжатая зона неглубока, и заданная арматура $A'_s$ не достигает расчётного сопротивления; "
                "её учёт завысил бы расход растянутой арматуры, поэтому в расчёт её не вводим."
            )
            As_c = None
    return _required(sheet, M, section, strengths, alpha_R, top, As_c)


def _required(
    sheet: Sheet, M: Value, section: Section, strengths: Strengths, alpha_R: Value, top: TopSteel, As_c: Value | None
) -> Required:
    Rb, Rs, xi_R, h0, ref = strengths.Rb, strengths.Rs, strengths.xi_R, section.h0, strengths.ref
    given = [Layer(top()[0], As_c, top()[1])] if As_c else []
    block = block_for_moment(sheet, M, Rb, section, xi_R, given, ref)
    lead = "Вычисляем коэффициент $α_m$" + (" с учётом заданной сжатой арматуры" if given else "")
    alpha_m = sheet.step(t.ALPHA_M, block.relative_moment(M), lead)

    at_limit = block_at(xi_R.value * h0.value, Rb, section)

    def missing() -> Expr:
        Rsc, a_c = top()
        return less(M, at_limit.moments_at(alpha_R)) / (Rsc * (h0 - a_c))

    enough = sheet.compare(
        alpha_m,
        alpha_R,
        "",
        "Заданной сжатой арматуры достаточно." if given else "Сжатая арматура по расчёту не требуется.",
        "Заданной сжатой арматуры недостаточно, её площадь определяем расчётом."
        if given
        else "Прочности бетона сжатой зоны недостаточно, нужна сжатая арматура.",
    )
    if not enough:
        Rsc, a_c = top()
        if a_c >= xi_R * h0:
            sheet.stop(
                "Нужна сжатая арматура, но при таком $a'$ она оказывается вне сжатой зоны. "
                "Увеличьте высоту сечения или класс бетона либо уменьшите $a'$."
            )
        sheet.record(t.XI, xi_R.value)
        lead = "Принимаем $ξ$ = $ξ_R$ и находим требуемую площадь сжатой арматуры"
        As_c_req = sheet.step(t.AS_C_REQ, missing(), lead, ref)
        force = at_limit.with_layers(Layer(Rsc, As_c_req, a_c)).force(xi_R * h0)
        return Required(sheet.step(t.AS_REQ, force / Rs), As_c_req, xi_R.value * h0.value)

    if given and alpha_m <= 0:
        xi = sheet.record(t.XI, 0.0)
        lead = "Момент целиком воспринимает сжатая арматура, поэтому растянутую находим из момента относительно неё"
        As_req = sheet.step(t.AS_REQ, M / (Rs * (h0 - given[0].a_c)), lead)
    else:
        xi = sheet.step(t.XI, xi_of(alpha_m), "Находим относительную высоту сжатой зоны")
        if block.other_forces():
            As_req = sheet.step(t.AS_REQ, block.force(xi * h0) / Rs, ref=ref)
        else:
            zeta = sheet.step(t.ZETA, 1 - 0.5 * xi)
            As_req = sheet.step(t.AS_REQ, M / (Rs * zeta * h0), ref=ref)
    return Required(As_req, sheet.record(t.AS_C_REQ, max(missing().value, 0.0) if given else 0.0), xi.value * h0.value)
