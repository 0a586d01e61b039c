"""From a required area to real bars, which are then checked again with their real h0."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import islice

from calc.mechanics import terms as t
from calc.mechanics.bar_choice import WIDEST_PITCH, beam_options, slab_options
from calc.mechanics.bars import Bars, Layout, bar_area, parse_bars
from calc.mechanics.stress_block import Capacity, Layer, Required, capacity
from calc.sheet import Option, Sheet, Term, Value, number, total
from calc.sheet.units import AREA, LENGTH

from ..figures.section import Reinforcement
from .member import MU_MAX, Member, check_percentage, check_pitch, check_strength

AS_ADOPTED = t.AS.called("As", "A_s", "площадь принятой растянутой арматуры")
AS_C_ADOPTED = t.AS_C.called("As_c", "A'_s", "площадь принятой сжатой арматуры")
A_REAL = t.A.called("a", meaning="фактическое расстояние от растянутой грани до центра тяжести арматуры")
_OFFERED = 4
_TRIED = 24
_THINNEST_IN_BEAM = 12
_THICKEST_IN_SLAB = 25
_WASTEFUL = 1.25
# No real h0 brings this multiple of the greatest percentage back within it.
_HOPELESS = 1.3


@dataclass(frozen=True)
class Cage:
    """Bottom bars, and top ones where strength needs them."""

    bottom: Bars
    top: Bars | None = None


@dataclass(frozen=True)
class Adopted:
    bottom: Reinforcement
    top: Reinforcement | None
    capacity: Capacity


@dataclass(frozen=True)
class Adoption:
    """`given_top` is compression steel that the problem fixed; it stays if it is enough."""

    sheet: Sheet
    member: Member
    M: Value
    required: Required
    given_top: Layer | None = None
    given_top_bars: Bars | None = None
    _tried: dict[Cage, _Trial | None] = field(default_factory=dict)

    @property
    def designs_top(self) -> bool:
        return self.required.As_c.value > (self.given_top.area.value if self.given_top else 0.0)

    def run(self, own_bottom: Bars | None, own_top: Bars | None) -> Adopted | None:
        """Writes the choice and its check on the sheet. None if no bars will do."""
        sheet, member = self.sheet, self.member
        need = self._needed_area()
        mu = Value(t.MU, need / (member.section.b * member.section.h0).value)
        if mu > _HOPELESS * MU_MAX and own_bottom is None:
            sheet.fail(f"Требуется {sheet.show(mu)} — намного больше рекомендуемых 3\u00a0%. Увеличьте сечение.")
            return None
        cages = list(islice(self._sound_cages(need, own_top), _OFFERED))
        if own_bottom is not None:
            cage = self._completed(own_bottom, own_top) or Cage(own_bottom, own_top or self._first_top())
        elif cages:
            cage = cages[0]
        elif own_top and (bottom := next(self._bars_for(need), None)):
            cage = Cage(bottom, own_top)
        else:
            sheet.fail(
                f"Подходящие стержни класса {member.steel.grade.name} не размещаются в сечении. "
                "Увеличьте его размеры либо класс бетона или арматуры."
            )
            return None
        self._state_choice(cage, cages, need)
        sheet.heading("Проверка принятого армирования")
        with sheet.scope(suffix="_adopted"):
            return self._recheck(sheet, cage)

    def _needed_area(self) -> float:
        section, rules, As_req = self.member.section, self.member.rules, self.required.As
        mu_min = Value(t.MU_MIN, rules.mu_min)
        least = mu_min * section.b * section.h0
        if As_req >= least:
            return As_req.value
        lead = f"Расчётная площадь меньше наименьшей допустимой при {self.sheet.show(mu_min)}; стержни подбираем по ней"
        return self.sheet.step(t.AS_MIN, least, lead, rules.least_steel).value

    def _bars_for(self, area: float, top: bool = False) -> Iterator[Bars]:
        member, shape = self.member, self.member.section.shape
        diameters = member.steel.grade.diameters
        if member.slab:
            thin = [d for d in diameters if d <= min(_THICKEST_IN_SLAB, max(shape.h.value / 8, diameters[0]))]
            return slab_options(area, thin, shape.b.value, member.rules.widest_slab_pitch(shape.h.value))
        thinnest = _THINNEST_IN_BEAM if shape.h >= 300 else 10
        usual = [d for d in diameters if d >= thinnest] or diameters
        width = shape.tension_flange.width if shape.tension_flange and not top else shape.b
        options = beam_options(area, usual, width.value, member.spacing(top))
        return (bars for bars in options if member.layout(bars, top).fits)

    def _first_top(self) -> Bars | None:
        return next(self._bars_for(self.required.As_c.value, top=True), None) if self.designs_top else None

    def _sound_cages(self, need: float, own_top: Bars | None) -> Iterator[Cage]:
        """Those that leave the section ductile come first, and those over the greatest percentage last."""
        later: list[tuple[bool, Cage]] = []
        for bottom in islice(self._bars_for(need), _TRIED):
            if (cage := self._completed(bottom, own_top)) is not None:
                trial = self._trial(cage)
                assert trial is not None
                if trial.ductile and trial.within_greatest:
                    yield cage
                else:
                    later.append((not trial.within_greatest, cage))
                    if len(later) >= 2 * _OFFERED:
                        break
        yield from (cage for _, cage in sorted(later, key=lambda entry: entry[0]))

    def _completed(self, bottom: Bars, own_top: Bars | None) -> Cage | None:
        """These bottom bars with the least top steel that makes the section strong enough."""
        if own_top or not self.designs_top:
            cage = Cage(bottom, own_top)
            if self._trial(cage) is not None:
                return cage
            if (
                own_top
                or self.given_top
                or self.required.x < 0.85 * self.member.xi_R.value * self.member.section.h0.value
            ):
                return None
        # Surplus at the bottom is matched at the top, which keeps x within its boundary.
        steel, surplus = self.member.steel, bottom.area(self.member.section.b.value) - self.required.As.value
        area = self.required.As_c.value + max(surplus, 0.0) * steel.Rs.value / steel.unstated("Rsc").value
        for factor in (1.0, 1.15, 1.4):
            top = next(self._bars_for(max(area, 1.0) * factor, top=True), None)
            if top is not None and self._trial(Cage(bottom, top)) is not None:
                return Cage(bottom, top)
        return None

    def _trial(self, cage: Cage) -> _Trial | None:
        """The same recheck on a scratch sheet; None if the section is not strong enough."""
        if cage not in self._tried:
            self._tried[cage] = self._try(cage)
        return self._tried[cage]

    def _try(self, cage: Cage) -> _Trial | None:
        scratch = self.sheet.scratch()
        adopted = self._recheck(scratch, cage)
        failed = {check.name for check in scratch.checks if not check.holds}
        if adopted is None or scratch.failures or failed - {"mu_max"}:
            return None
        return _Trial(not adopted.capacity.over_reinforced, scratch.values["mu"] <= MU_MAX)

    def _state_choice(self, cage: Cage, cages: list[Cage], need: float) -> None:
        sheet, member, b = self.sheet, self.member, self.member.section.b.value
        steel = member.steel.grade.name

        def area(bars: Bars, term: Term) -> str:
            return sheet.show(Value(term, bars.area(b)))

        def option(bars: Bars, needed: float, top: bool = False) -> Option:
            rows = ", два ряда" if len(member.layout(bars, top).rows) > 1 else ""
            surplus = f", +{number(round(100 * (bars.area(b) / needed - 1)))}\u00a0%" if needed else ""
            return Option(str(bars), str(bars), f"{sheet.amount(Value(t.AS, bars.area(b)))}{surplus}{rows}")

        place = "" if member.slab else _in_rows(member.layout(cage.bottom))
        sheet.choose(
            f"По сортаменту принимаем в растянутой зоне {cage.bottom.named(steel)} ({area(cage.bottom, t.AS)}){place}.",
            "bars",
            str(cage.bottom),
            [option(each.bottom, need) for each in cages],
            lambda typed: self._objection(parse_bars(typed), need, cages),
        )
        if cage.top:
            As_c_req = self.required.As_c.value
            sheet.choose(
                f"В сжатой зоне принимаем {cage.top.named(steel)} ({area(cage.top, t.AS_C)}).",
                "bars_c",
                str(cage.top),
                [option(bars, As_c_req, True) for bars in islice(self._bars_for(As_c_req, top=True), _OFFERED)],
                lambda typed: self._objection_to_top(parse_bars(typed), cage.top),
            )
        for bars in filter(None, (cage.bottom, cage.top)):
            warn_of_bars(sheet, member, bars)

    def _objection(self, bars: Bars, need: float, cages: list[Cage]) -> str:
        b = self.member.section.b.value
        if problem := self._misfit(bars, need, min((cage.bottom.area(b) for cage in cages), default=need), top=False):
            return problem
        return "" if self._completed(bars, None) else "С фактической рабочей высотой прочность сечения не обеспечена."

    def _objection_to_top(self, bars: Bars, ours: Bars | None) -> str:
        assert ours is not None
        return self._misfit(bars, self.required.As_c.value, ours.area(self.member.section.b.value), top=True)

    def _misfit(self, bars: Bars, need: float, reasonable: float, top: bool) -> str:
        member, area = self.member, bars.area(self.member.section.b.value)
        if any(d not in member.steel.grade.diameters for _, d in bars.groups):
            return f"Арматуру класса {member.steel.grade.name} такого диаметра не выпускают."
        # The guides let the adopted area fall a little short, if the recheck then holds.
        if area < 0.97 * need:
            return "Площади этих стержней недостаточно."
        if not member.layout(bars, top).fits:
            return "Стержни не размещаются по ширине сечения с защитным слоем и зазорами."
        return "Слишком большой перерасход арматуры." if area > _WASTEFUL * max(need, reasonable) else ""

    def _recheck(self, sheet: Sheet, cage: Cage) -> Adopted | None:
        member, shape = self.member, self.member.section.shape
        b, name = shape.b.value, member.steel.grade.name
        layout = member.layout(cage.bottom)
        top_layout = member.layout(cage.top, top=True) if cage.top else None
        if layout.depth + (top_layout.depth if top_layout else 0) >= shape.h.value:
            sheet.fail(
                "Стержни с защитным слоем не размещаются по высоте сечения. Примите меньший диаметр или увеличьте $h$."
            )
            return None
        if not layout.fits or (top_layout and not top_layout.fits):
            sheet.fail(
                "Стержни не размещаются по ширине сечения даже в два ряда. Примите меньше стержней большего диаметра."
            )
        check_pitch(sheet, member, cage.bottom)
        steel = member.steel.of_bars(cage.bottom, sheet)
        As = sheet.record(AS_ADOPTED, cage.bottom.area(b))
        a = _real_level(sheet, member, layout)
        h0 = sheet.step(t.H0, shape.h - a, "Фактическая рабочая высота")
        top, layer = None, None
        if cage.top and top_layout:
            a_c = sheet.adopt(t.A_C, top_layout.centroid, "Для сжатых стержней")
            layer = Layer(member.steel.of_bars(cage.top, sheet).Rsc, sheet.record(AS_C_ADOPTED, cage.top.area(b)), a_c)
            top = Reinforcement(cage.top.named(name), a_c.value, cage.top, top_layout)
        elif self.given_top and self.given_top.a_c < h0:
            layer = self.given_top
            top = reinforcement(member, self.given_top_bars, layer.a_c.value, top=True)
        strengths = replace(member.strengths, Rs=steel.Rs)
        result = capacity(sheet, replace(member.section, h0=h0), strengths, As, layer)
        check_strength(sheet, self.M, result.M_ult)
        check_percentage(sheet, member, As, h0)
        return Adopted(Reinforcement(cage.bottom.named(name), a.value, cage.bottom, layout), top, result)


@dataclass(frozen=True)
class _Trial:
    ductile: bool
    within_greatest: bool


def _in_rows(layout: Layout) -> str:
    if len(layout.rows) == 1:
        return " и располагаем стержни в один ряд" if len(layout.rows[0]) > 1 else ""
    return f" и располагаем стержни в два ряда: {len(layout.rows[0])} в нижнем и {len(layout.rows[1])} в верхнем"


def _real_level(sheet: Sheet, member: Member, layout: Layout) -> Value:
    cover = Value(Term("cover", "a_з", LENGTH, "толщина защитного слоя"), layout.cover)
    d = Value(t.D, max(layout.rows[0]))
    lead = f"При защитном слое {sheet.show(cover)}"
    if len(layout.rows) == 1:
        return sheet.step(
            A_REAL, cover + d / 2, f"{lead} находим расстояние от растянутой грани до оси стержней", member.rules.cover
        )
    areas = [Value(Term("row", f"A_s{row}", AREA), sum(map(bar_area, bars))) for row, bars in enumerate(layout.rows, 1)]
    levels = [Value(Term("level", f"a_{row}", LENGTH), level) for row, level in enumerate(layout.levels, 1)]
    gap = sheet.amount(Value(cover.term, member.spacing().gap_for(d.value)))
    lead += (
        f" и зазоре между рядами {gap} оси рядов отстоят от растянутой грани на {sheet.show(levels[0])} "
        f"и {sheet.show(levels[1])}. Находим положение центра тяжести стержней"
    )
    moments = total(*(area * level for area, level in zip(areas, levels, strict=True)))
    return sheet.step(A_REAL, moments / total(*areas), lead, member.rules.cover)


def reinforcement(member: Member, bars: Bars | None, level: float, top: bool = False) -> Reinforcement:
    """Steel for the sketch: these bars, or just an area."""
    if bars is None:
        return Reinforcement("$A'_s$" if top else "$A_s$", level)
    return Reinforcement(bars.named(member.steel.grade.name), level, bars, member.layout(bars, top))


def warn_of_bars(sheet: Sheet, member: Member, bars: Bars) -> None:
    b, across = member.section.b.value, len(member.layout(bars).rows[0])
    if not bars.pitch and b > 150 and (across == 1 or b - 2 * member.spacing().cover > WIDEST_PITCH * (across - 1)):
        sheet.warn(f"При ширине более 150 мм ставят не менее двух стержней, с шагом не более {WIDEST_PITCH} мм.")
    for _, d in bars.groups:
        if d not in member.steel.grade.diameters:
            sheet.warn(f"Арматуру класса {member.steel.grade.name} диаметром {d} мм не выпускают.")
