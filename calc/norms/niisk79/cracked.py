"""Chapters 3 and 5 for one face of a section: when it cracks, and the section's state once it has.

The text writes every formula twice, for the bottom face under load and for the top face under prestress. Here a
`Face` is the section turned so that the face in question is the stretched one.
"""

from __future__ import annotations

from dataclasses import dataclass

from calc.mechanics import prestress_terms as p
from calc.mechanics.reduced_section import Reduced
from calc.mechanics.roots import boundary
from calc.mechanics.section import Shape
from calc.sheet import Expr, Sheet, Term, Value, greatest, least, number, sqrt, total
from calc.sheet.units import AREA, FORCE, INERTIA, LENGTH, MOMENT, RATIO, SECTION_MODULUS

from .diagrams import plasticity
from .tables import NIISK, restored

N_ELASTIC = Term("N_elastic", "N_у", FORCE, "наибольшее обжатие, при котором сжатый бетон упруг до появления трещины")
N_FLANGE = Term("N_flange", "N_п", FORCE, "обжатие, при котором пластическая зона охватывает всю сжатую полку")
STRETCHED = Term("stretched_depth", "h_р", LENGTH, "высота растянутой зоны")
LAMBDA = Term("lambda", "λ", RATIO, "коэффициент пластичности сжатого бетона")
KERN_MOMENT = Term(
    "M_kern",
    "M_я",
    MOMENT,
    "момент внешних сил и обжатия относительно ядровой точки",
    "Только эта часть момента растягивает грань: остальная уходит на погашение обжатия.",
)
STEEL_MOMENT = Term("M_steel", "M_а", MOMENT, "момент внешних сил и обжатия относительно растянутой арматуры")
E_FORCE = Term("e", "e", LENGTH, "расстояние от растянутой арматуры до равнодействующей сжатия")
M_RATIO = Term("m", "m", RATIO, "доля момента, которую воспринимал растянутый бетон перед появлением трещины")
PSI_B = Term("psi_b", "ψ", RATIO, "коэффициент неравномерности деформаций сжатого бетона")
X0 = Term("x0", "x_0", LENGTH, "высота сжатой зоны при кратковременном действии нагрузки")
J0 = Term("I_cracked", "J_0т", INERTIA, "момент инерции сечения с трещиной")
X_LONG = Term("x_long", "x", LENGTH, "высота сжатой зоны при длительном действии нагрузки")
J_LONG = Term("I_cracked_long", "J_т", INERTIA, "момент инерции сечения с трещиной при длительном действии нагрузки")
_A = [Term(f"A{index}", f"A_{index}", kind) for index, kind in enumerate((LENGTH, AREA, SECTION_MODULUS), 1)]


@dataclass(frozen=True)
class Face:
    """`N` and `e0` are the prestress and its eccentricity downwards. An outer moment stretches this face."""

    top: bool
    shape: Shape
    overhangs: Value | None
    h0: Value
    a_c: Value | None
    As: Value | None
    As_c: Value | None
    n: Value
    reduced: Reduced
    y: Value
    """From the centroid to this face."""
    W: Value
    r: Value | None
    gamma: Value
    Rb: Value | None
    Rbt: Value
    N: Value | None
    e0: Value | None
    psi: Value | None = None

    @property
    def concrete_moment(self) -> Expr:
        return self.Rbt * self.gamma * self.W

    def kern_moment(self, M: Value | None, lam: Value | None = None) -> Expr:
        if self.N is None or self.e0 is None or self.r is None:
            assert M is not None
            return M
        r = (1 - lam**2) * self.r if lam else self.r
        return self.N * (self.e0 - r) + M if self.top else total(M) - self.N * (self.e0 + r)

    def steel_moment(self, M: Value | None) -> Expr:
        """N·e of formulas (5.9) and (5.22)."""
        assert self.N is not None and self.e0 is not None
        to_steel = self.h0 - self.shape.h + self.y
        return self.N * (to_steel + self.e0) + M if self.top else total(M, self.N * (to_steel - self.e0))


def shape_factor(shape: Shape) -> float:
    """γт of table 1. A shape that falls between its rows gets the lesser neighbour."""
    if shape.tension_flange is None:
        return 1.75
    wide, thick = (shape.tension_flange.width / shape.b).value, (shape.tension_flange.thickness / shape.h).value
    if shape.flange is None:
        return 1.75 if wide <= 2 or thick >= 0.2 else 1.5
    above = (shape.flange.width / shape.b).value
    if abs(above - wide) <= 0.05 * wide:
        return 1.75 if wide <= 2 else 1.5 if wide <= 6 or thick >= 0.2 else 1.25 if wide <= 15 else 1.1
    if above <= 3:
        return 1.75 if wide <= 2 else 1.5 if wide <= 6 or thick > 0.1 else 1.25
    if above < 8:
        return 1.5 if wide <= 4 or thick >= 0.2 else 1.25
    return 1.5 if thick > 0.3 else 1.25


def compressed_plasticity(sheet: Sheet, face: Face) -> Value | None:
    """λ at cracking by (3.2)–(3.16), or None if the compressed concrete is still elastic."""
    if face.N is None or face.Rb is None:
        return None
    shape, N, R, Rt, F0, y = face.shape, face.N, face.Rb, face.Rbt, face.reduced.A, face.y
    h, flange, ref = shape.h, shape.flange, NIISK.at("п. 3.6" if face.top else "п. 3.5")
    elastic = sheet.step(N_ELASTIC, F0 / h * (R * y - 2 * Rt * (h - y)), ref=ref)
    then, otherwise = "Эпюра сжатия треугольная, и $λ$ = 0.", "Часть сжатого бетона работает пластически."
    if sheet.compare(N, elastic, "", then, otherwise):
        return None
    sheet.say(restored("для высоты растянутой зоны"))
    width, overhangs = shape.b, None
    if flange:
        whole = sheet.step(N_FLANGE, F0 / (h - flange.thickness) * (R * y - 2 * Rt * (h - y - flange.thickness)))
        inside = sheet.compare(N, whole, "", "Пластическая зона лежит в полке.", "Пластическая зона заходит в ребро.")
        width, overhangs = (flange.width, None) if inside else (shape.b, face.overhangs)
    k, stretched = 1 + R / (2 * Rt), shape.tension_flange.width if shape.tension_flange else shape.b
    a = sheet.step(_A[0], 0.5 * (k**2 * width - 0.25 * stretched), "Вычисляем коэффициенты уравнения равновесия", ref)
    b = sheet.step(_A[1], F0 - k * (width * h + overhangs) + N / (2 * Rt), "")
    moment = overhangs * (h - 0.5 * flange.thickness) if overhangs and flange else None
    c = sheet.step(_A[2], F0 * y - 0.5 * width * h**2 - moment, "")
    crushed = "Обжатие так велико, что сжатый бетон разрушается раньше, чем появляется трещина. Уменьшите его."
    if a <= 0 or b**2 + 4 * a * c < 0:
        sheet.stop(crushed)
    u = sheet.step(STRETCHED, (-b + sqrt(b**2 + 4 * a * c)) / (2 * a), ref=NIISK.at("формула (3.3)"))
    if not 0 < u.value < h.value:
        sheet.stop(crushed)
    lam = sheet.step(LAMBDA, greatest(1 - R * u / (2 * Rt * (h - u)), 0), ref=NIISK.at("формула (3.2)"))
    if not sheet.compare(lam, plasticity(sheet, R), "", "Сжатый бетон не разрушается.", "Бетон раздавлен."):
        sheet.stop(crushed)
    return lam


@dataclass(frozen=True)
class Action:
    """What a face is under: the moment about the stretched steel, the lever of the prestress if any, and m."""

    moment: Value
    e: Value | None
    m: Value


def action(sheet: Sheet, face: Face, M: Value | None) -> Action:
    kern = face.kern_moment(M)
    lead = "Находим, какую долю момента воспринимал растянутый бетон перед появлением трещины"
    if kern > face.concrete_moment:
        m = sheet.step(M_RATIO, face.concrete_moment / kern, lead, NIISK.at("п. 5.12"))
    else:
        m = sheet.adopt(M_RATIO, 1, "Растянутый бетон мог бы воспринять весь этот момент, поэтому принимаем")
    if face.N is None:
        assert M is not None
        return Action(M, None, m)
    moment = sheet.step(STEEL_MOMENT, face.steel_moment(M))
    return Action(moment, sheet.step(E_FORCE, moment / face.N), m)


def steel_unevenness(sheet: Sheet, face: Face, load: Action, S: float) -> Value:
    """ψa by (5.38). The bounds, 1 on ψa and 1,2/S on e/h0, are those of СНиП II-21-75."""
    m, psi = load.m, 1.25 - S * load.m
    if load.e:
        psi = psi - (1 - m**2) / ((3.5 - 1.8 * m) * greatest(load.e / face.h0, 1.2 / S))
    lead = f"Работу растянутого бетона между трещинами при $S$ = {number(S)} учитывает коэффициент"
    return sheet.step(p.PSI_S, psi if psi <= 1 else least(psi, 1), lead, NIISK.at("п. 5.12"))


def _coefficients(face: Face, e: Value | None, psi_s: Value, n: Expr, in_web: bool) -> list[Expr]:
    """Of x³ + A1·x² + A2·x + A3 = 0 by (5.14)–(5.19), or of x² + A1·x + A2 = 0 where there is no force."""
    assert face.As is not None and face.psi is not None
    flange, h0, top, a = face.shape.flange, face.h0, face.As_c, face.a_c
    b = flange.width if flange and not in_web else face.shape.b
    F, hf = (face.overhangs, flange.thickness) if flange and in_web else (None, None)
    bars = face.psi * face.As / psi_s
    if e is None:
        first = total(F, n * total(top, bars))
        second = total(0.5 * F * hf if F and hf else None, n * total(top * a if top and a else None, bars * h0))
        return [2 / b * first, -2 / b * second]
    steel = top * (h0 - a - e) - bars * e if top and a else -(bars * e)
    steel_moment = top * a * (h0 - a - e) - bars * e * h0 if top and a else -(bars * e * h0)
    first = total(F * (h0 - 0.5 * hf - e) if F and hf else None, n * steel)
    second = total(0.5 * F * hf * (h0 - 2 * hf / 3 - e) if F and hf else None, n * steel_moment)
    return [-3 * (h0 - e), -6 / b * first, 6 / b * second]


def _polynomial(coefficients: list[float], x: float) -> float:
    result = 1.0
    for each in coefficients:
        result = result * x + each
    return result


def neutral_axis(
    sheet: Sheet, face: Face, e: Value | None, psi_s: Value, term: Term = X0, creep: Value | None = None
) -> Value | None:
    """None if the compressed zone would reach the steel: the cracks are then closed."""
    n, flange, h0 = face.n * creep if creep else face.n, face.shape.flange, face.h0.value

    def residual(in_web: bool, x: float) -> float:
        return _polynomial([each.value for each in _coefficients(face, e, psi_s, n, in_web)], x)

    if (e is not None and e <= 0) or residual(True, h0) <= 0:
        sheet.say("Сжатая зона доходит до растянутой арматуры: трещины на её уровне закрыты.")
        return None
    in_web = flange is not None and flange.thickness < h0 and residual(False, flange.thickness.value) < 0
    place = "" if flange is None else f"Граница сжатой зоны проходит {'в ребре' if in_web else 'в полке'}. "
    equation = "$x$³ + $A_1$·$x$² + $A_2$·$x$ + $A_3$" if e else "$x$² + $A_1$·$x$ + $A_2$"
    leads = [f"{place}Высоту сжатой зоны находим из уравнения {equation} = 0 с коэффициентами", "", ""]
    ref = NIISK.at("п. 5.10" if face.top else "п. 5.9")
    found = [
        sheet.step(name, expr, lead, ref if lead else None)
        for name, expr, lead in zip(_A, _coefficients(face, e, psi_s, n, in_web), leads, strict=False)
    ]
    if e is None:
        return sheet.step(term, 0.5 * (sqrt(found[0] ** 2 - 4 * found[1]) - found[0]), "Его корень равен")
    numbers, low = [each.value for each in found], flange.thickness.value if flange and in_web else 0.0
    high = min(flange.thickness.value, h0) if flange and not in_web else h0
    x = sheet.adopt(term, boundary(lambda x: _polynomial(numbers, x) < 0, low, high, 60), "Подбором находим его корень")
    lead = "Проверяем корень: сумма остальных членов должна давать свободный член с обратным знаком"
    sheet.step(Term("A3_verified", "−A_3", SECTION_MODULUS), x**3 + found[0] * x**2 + found[1] * x, lead)
    return x


def cracked_inertia(sheet: Sheet, face: Face, x: Value, term: Term = J0, creep: Value | None = None) -> Value:
    """(5.10) and (5.11): the moment of the compressed zone about the stretched steel, for a unit slope of stress."""
    flange, h0, b = face.shape.flange, face.h0, face.shape.b
    inner = (flange.width if flange else b) * x**2 * (h0 - x / 3)
    if flange and x > flange.thickness:
        inner = inner - (flange.width - b) * (x - flange.thickness) ** 2 * (h0 - 2 * flange.thickness / 3 - x / 3)
    if face.As_c and face.a_c:
        inner = inner + (2 * face.n * creep if creep else 2 * face.n) * face.As_c * (x - face.a_c) * (h0 - face.a_c)
    inertia = sheet.step(term, 0.5 * inner, ref=NIISK.at("п. 5.10" if face.top else "п. 5.9"))
    if inertia <= 0:
        sheet.stop("При таком армировании формулы для сечения с трещиной неприменимы. Проверьте площади арматуры.")
    return inertia
