"""From the areas that two opposite faces need to real bars, each pair of which is tried before it is offered."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import chain, islice
from typing import Any

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars, Spacing, lay_out, parse_bars
from calc.mechanics.column_bars import WIDEST_PITCH, Face, face_options
from calc.mechanics.eccentric import Rectangle
from calc.norms.grades import SteelGrade
from calc.sheet import Option, Sheet, Term, Value, number
from calc.sheet.numbers import NBSP
from calc.sheet.report import Remedy

from ..bending.member import MU_MAX
from ..figures.section import Reinforcement
from ..framework import BarsField, Change, Group, Inputs, more_steel
from .detailing import warn_of_diameters
from .member import refuse_bare_bars

OFFERED = 4
_ROUNDS = 30
_HOPELESS_ROUNDS = 4
_THRIFTY = 8
_GROWTH = 1.08
_WASTEFUL = 1.25
NO_BARS = "Столько арматуры в этом сечении разместить не удаётся. Увеличьте его размеры либо класс бетона или арматуры."
Pair = tuple[Bars, Bars | None]


class _Offered(Sequence[Option]):
    """Each option costs a trial, so they are found only when a page shows them."""

    def __init__(self, find: Callable[[], list[Option]]) -> None:
        self._find = cache(find)

    def __getitem__(self, index: Any) -> Any:
        return self._find()[index]

    def __len__(self) -> int:
        return len(self._find())


def _area(pair: Pair) -> float:
    return sum(bars.area() for bars in pair if bars)


def own_bars_group() -> Group:
    return Group(
        "Свои стержни",
        [
            BarsField("bars", "Стержни у растянутой грани", hint="При симметричном армировании — у каждой грани."),
            BarsField("bars_c", "Стержни у противоположной грани"),
        ],
        folded=True,
        hint="Пока поля пусты, стержни подбираются сами.",
    )


def more_steel_at(term: Term, alone: str = "у каждой грани") -> Change:
    """Advice on bars says which face it means: `alone`, if the other face was left empty."""

    def change(inputs: Inputs) -> Iterator[Remedy]:
        where = f"в качестве арматуры ${term.symbol}$" if inputs.has("As_c") else alone
        for remedy in more_steel(term.name)(inputs):
            yield replace(remedy, text=f"{remedy.text} {where}") if isinstance(inputs.peek(term.name), Bars) else remedy

    return change


def bars_option(sheet: Sheet, bars: Bars, need: float) -> Option:
    surplus = f", +{number(round(100 * (bars.area() / need - 1)))}{NBSP}%" if need else ""
    return Option(str(bars), str(bars), sheet.amount(Value(t.AS, bars.area())) + surplus)


def objection(bars: Bars, diameters: Sequence[int], ours: Bars, passes: Callable[[], bool]) -> str:
    """Why a student's own bars will not do, or an empty text."""
    if any(d not in diameters for _, d in bars.groups):
        return "Стержни такого диаметра здесь не применяют."
    if not passes():
        return "С этими стержнями не выполняются условия прочности или конструирования."
    return "Слишком большой перерасход арматуры." if bars.area() > _WASTEFUL * ours.area() else ""


def reinforcement(face: Face | None, steel: str, level: Value, top: bool = False) -> Reinforcement:
    """For the sketch: these bars, or just an area."""
    if face is None:
        return Reinforcement("$A'_s$" if top else "$A_s$", level.value)
    return Reinforcement(face.bars.named(steel), face.level, face.bars, face.layout)


def given_face(inputs: Inputs, bars: Bars | None, b: Value, level: Value, spacing: Spacing) -> Face | None:
    """Bars that the problem gives, with a warning if they cannot lie as it says."""
    if bars is None:
        return None
    refuse_bare_bars(inputs, bars, level)
    sheet, face = inputs.sheet, Face.of(bars, b.value, spacing, level.value)
    if not face.layout.fits:
        sheet.warn(f"Стержни {bars} не размещаются по ширине сечения даже в два ряда.")
    elif level.value < face.layout.centroid - 5:
        needed = sheet.amount(Value(t.A, face.layout.centroid))
        sheet.warn(f"Для стержней {bars} с защитным слоем и зазорами нужно ${level.term.symbol}$ не менее {needed}.")
    return face


def at_real_levels(sheet: Sheet, section: Rectangle, face: Face, face_c: Face | None) -> Rectangle:
    """The section itself, unless these bars have to lie deeper than was assumed."""
    a, a_c = face.level, face_c.level if face_c else section.a_c.value
    if (a, a_c) == (section.a.value, section.a_c.value):
        return section
    lead = "С защитным слоем принятые стержни лежат глубже, чем предполагалось"
    levels = sheet.adopt(section.a.term, a, lead), sheet.adopt(section.a_c.term.called("a_c"), a_c, "")
    return section.at_levels(sheet, *levels, "Фактическая рабочая высота")


@dataclass(frozen=True)
class FaceChoice:
    """`recheck` writes the checks of a pair, all but the greatest percentage, which the note checks later."""

    sheet: Sheet
    section: Rectangle
    grade: SteelGrade
    spacing: Spacing
    thinnest: int
    recheck: Callable[[Sheet, Face, Face | None], object]
    shuns_warnings: bool = False
    _tried: dict[Pair, Sheet] = field(default_factory=dict)

    @property
    def diameters(self) -> list[int]:
        return [d for d in self.grade.diameters if d >= self.thinnest]

    def adopt(self, inputs: Inputs, need: float, need_c: float, symmetric: bool) -> tuple[Face, Face | None] | None:
        """Writes the choice on the sheet. With `need_c` zero the other face gets no bars. None if no bars will do."""
        own, own_c = inputs.bars("bars"), inputs.bars("bars_c")
        symmetric = symmetric and own_c is None
        best = self._search(need, need_c, symmetric, own, own_c)
        if best is None and (own or own_c):
            best = self._nearest(need, need_c, symmetric, own, own_c)
        if best is None:
            self.sheet.fail(NO_BARS)
            return None
        bars, bars_c = best
        ours = (self._search(need, need_c, symmetric, None, None) if own or own_c else None) or best
        if symmetric:
            self._state("У каждой из двух граней", "bars", bars, ours[0], need, lambda other: (other, other))
        else:
            self._state("В качестве арматуры $A_s$", "bars", bars, ours[0], need, lambda other: (other, bars_c))
            if bars_c:
                where = "В качестве арматуры $A'_s$"
                self._state(where, "bars_c", bars_c, ours[1] or bars_c, need_c, lambda other: (bars, other))
        warn_of_diameters(self.sheet, self.grade, [each for each in best if each], self.thinnest * (self.thinnest > 10))
        return self._placed(self.sheet, best)

    def described(self, face: Face, face_c: Face | None) -> str:
        """What follows «Принято»."""
        bars = face.bars.named(self.grade.name)
        if face_c is None:
            return f"{bars} у растянутой грани"
        if face_c.bars == face.bars:
            return f"по {bars} у двух граней"
        return f"{bars} ($A_s$) и {face_c.bars.named(self.grade.name)} ($A'_s$)"

    def _options(self, area: float) -> Sequence[Bars]:
        return face_options(area, self.diameters, self.section.b.value, self.spacing)

    def _nearest(
        self, need: float, need_c: float, symmetric: bool, own: Bars | None, own_c: Bars | None
    ) -> Pair | None:
        bars = own or next(iter(self._options(need)), None)
        if bars is None:
            return None
        return bars, bars if symmetric else own_c or (next(iter(self._options(need_c)), bars) if need_c else None)

    def _search(self, need: float, need_c: float, symmetric: bool, own: Bars | None, own_c: Bars | None) -> Pair | None:
        """Real bars may lie deeper or be spread less well than was assumed, so the areas grow until a pair passes."""
        most = MU_MAX * self.section.b.value * self.section.h.value
        thrifty: list[Pair] = []
        for _ in range(_ROUNDS if need + need_c <= most else _HOPELESS_ROUNDS):
            options = [own] if own else self._options(need)
            tops: Sequence[Bars | None] = [own_c] if own_c or symmetric or not need_c else self._tops(need, need_c)
            if not options or not tops:
                return None
            pairs = [(bars, bars if symmetric else top) for top in tops for bars in options[:2]]
            thrifty += [(bars, bars if symmetric else top) for bars in options for top in tops[:2]]
            if found := self._best(pairs):
                # The handiest bars give way to any that keep within the greatest percentage.
                within = [pair for pair in dict.fromkeys(thrifty) if _area(pair) <= most < _area(found)]
                return self._best(sorted(within, key=_area, reverse=True)[:_THRIFTY]) or found
            # The thinnest bars may be far above the need, which must then catch up with them.
            need = max(need * _GROWTH, 0.8 * options[0].area())
            need_c = max(need_c * _GROWTH, 0.8 * tops[0].area()) if need_c and tops[0] else need_c
        return None

    def _tops(self, need: float, need_c: float) -> list[Bars]:
        """Where the compressed zone governs, it is A′s that makes up for bars that lie deeper."""
        heavier = (self._options(need_c + share * need)[:1] for share in (0.08, 0.16))
        return list(dict.fromkeys(chain(self._options(need_c)[:2], *heavier)))

    def _best(self, pairs: Sequence[Pair]) -> Pair | None:
        sound = (pair for pair in pairs if self._passes(pair))
        first = next(sound, None)
        if first and self.shuns_warnings:
            return next((pair for pair in chain([first], sound) if not self._tried[pair].warnings), first)
        return first

    def _passes(self, pair: Pair) -> bool:
        if pair not in self._tried:
            trial = self._tried[pair] = self.sheet.scratch()
            if (faces := self._placed(trial, pair)) and not trial.failures:
                self.recheck(trial, *faces)
        return self._tried[pair].ok

    def _placed(self, sheet: Sheet, pair: Pair) -> tuple[Face, Face | None] | None:
        b, h = self.section.b.value, self.section.h.value

        def place(bars: Bars, level: Value) -> Face:
            return Face.of(bars, b, self.spacing, max(level.value, lay_out(bars, b, self.spacing).centroid))

        face, face_c = place(pair[0], self.section.a), place(pair[1], self.section.a_c) if pair[1] else None
        for each in filter(None, (face, face_c)):
            if each.level - each.layout.centroid + each.layout.depth >= h / 2:
                sheet.fail(
                    "Стержни с защитным слоем не размещаются по высоте сечения. Увеличьте $h$ или уменьшите $a$."
                )
                return None
            if not each.layout.fits:
                sheet.fail(f"Стержни {each.bars} не размещаются по ширине сечения. Примите меньше стержней.")
            elif each.bars.count < 2 or each.pitch(b) > WIDEST_PITCH:
                sheet.fail(f"У грани нужны стержни в обоих углах и не реже чем через {WIDEST_PITCH} мм. Добавьте их.")
        return face, face_c

    def _state(self, where: str, name: str, bars: Bars, ours: Bars, need: float, pair: Callable[[Bars], Pair]) -> None:
        sheet = self.sheet
        area = sheet.amount(Value(t.AS, bars.area()))

        def offered() -> list[Option]:
            others = (other for other in self._options(max(need, 0.9 * ours.area()))[: 2 * OFFERED] if other != ours)
            sound = [ours, *islice((other for other in others if self._passes(pair(other))), OFFERED - 1)]
            return [bars_option(sheet, other, need) for other in sound if other.area() >= need * (1 - 1e-9)]

        def accepts(typed: str) -> str:
            theirs = parse_bars(typed)
            return objection(theirs, self.diameters, ours, lambda: self._passes(pair(theirs)))

        sheet.choose(
            f"{where} принимаем по сортаменту {bars.named(self.grade.name)} ({area}).",
            name,
            str(bars),
            _Offered(offered),
            accepts,
        )
