"""Which stirrups to take: the lightest that carry the shear together with the bent bars."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from calc.mechanics.bars import Bars
from calc.norms.grades import SteelGrade
from calc.norms.materials import Steel
from calc.norms.topics.shear import Stirrups
from calc.sheet import Sheet, Value

from ..shear import terms as v
from ..shear.capacity import capacity, intensity
from ..shear.detailing import greatest_spacing, span_spacing, support_spacing
from ..shear.span import carried_in_span
from ..shear.web import Web
from .beam import Beam, End
from .brief import in_edition

S1 = v.S.called("s1", "s_1")
S2 = v.S_SPAN.called("s2")
LEGS = 2
_DIAMETERS = (5, 6, 8, 10, 12)
_MODULE = 50
_CLOSEST = 100
_COMPARED = 3


@dataclass(frozen=True)
class Hoops:
    d: int
    grade: SteelGrade
    s1: float
    s2: float

    @property
    def bars(self) -> Bars:
        return Bars.of(LEGS, self.d)


def round_spacings(limit: float, closest: float = _CLOSEST) -> list[float]:
    """The widest first."""
    widest = _MODULE * int(limit * (1 + 1e-9) // _MODULE)
    return [float(s) for s in range(widest, int(closest) - 1, -_MODULE)] or [float(max(widest, _MODULE))]


@dataclass(frozen=True)
class StirrupChoice:
    beam: Beam
    wall: Web
    inner: Web
    """Both on scratch sheets."""
    bent: Mapping[str, float]
    """What the weakest plane of bent bars carries, by end."""
    reach: float
    """How far from a support the bends are sure to go."""
    own: bool

    def grade_of(self, d: int) -> SteelGrade | None:
        brief = self.beam.brief
        usual = [brief.norm.steels[name] for name in brief.rules.stirrup_steels]
        given = brief.inputs.peek("stirrup_steel")
        grade = next((each for each in ([given] if given else usual) if d in each.diameters), None)
        return in_edition(brief.inputs, grade) if grade else None

    def stirrups(self, sheet: Sheet, d: int, grade: SteelGrade, s: Value) -> Stirrups:
        brief, bars = self.beam.brief, Bars.of(LEGS, d)
        steel = Steel(sheet, brief.norm, grade, brief.inputs.overrides(), bars, noun="хомутов из арматуры")
        return Stirrups(steel, Value(v.STIRRUPS, bars.area()), s)

    @cached_property
    def grades(self) -> dict[int, SteelGrade]:
        thinnest = self.beam.brief.shear.thinnest_stirrup(self.beam.sizes.h.value)
        return {d: grade for d in _DIAMETERS if d >= thinnest and (grade := self.grade_of(d))}

    @cached_property
    def support_spacings(self) -> list[float]:
        Q = max((end.Q for end in self.beam.ends.values()), key=lambda each: each.value)
        needed = self.inner.without_stirrups < Q
        limits = [support_spacing(self.inner, needed), *[greatest_spacing(self.inner, Q)] * needed]
        return round_spacings(min(limit.value for limit in limits))

    def span_spacings(self, s1: float) -> list[float]:
        return [s for s in round_spacings(span_spacing(self.inner).value) if s > s1] + [s1]

    def _holds(self, end: End, q_sw: Value) -> bool:
        """By the chosen method and by the norm's own, so that the default choice needs no excuse."""
        web = self.wall if end.at_wall else self.inner
        if web.without_stirrups >= end.Q:
            return True
        if q_sw < web.q_sw_min:
            return False
        spare = min(self.bent.get(end.key, 0.0), self.reach * self.beam.forces.loaded.q.value)
        webs = [web] if web.seeks_section else [web, web.trial("norm")]
        return all(capacity(each, q_sw).Q_ult.value + spare >= end.Q.value for each in webs)

    def suffices(self, d: int, grade: SteelGrade, s1: float) -> bool:
        q_sw = intensity(self.inner.sheet, self.stirrups(self.inner.sheet, d, grade, Value(S1, s1)))
        return all(self._holds(end, q_sw) for end in self.beam.ends.values())

    def _mass(self, hoops: Hoops) -> float:
        """In proportion, over the first two spans."""
        beam, ends = self.beam, self.beam.ends
        sparse = self.stirrups(self.inner.sheet, hoops.d, hoops.grade, Value(S2, hoops.s2))
        carried = carried_in_span(self.inner.unloaded(), ends["B_left"].Q, sparse).value
        count = 0.0
        for index, span in enumerate(beam.spans[:2]):
            zones = (max(span.length / 4, (ends[key].Q.value - carried) / span.q) for key in beam.ends_of(index))
            dense = min(sum(zones), span.length)
            count += dense / hoops.s1 + (span.length - dense) / hoops.s2
        return count * hoops.bars.area()

    def _typed_grades(self) -> Mapping[int, SteelGrade]:
        inputs = self.beam.brief.inputs
        if not self.own or not inputs.has("dw"):
            return self.grades
        d = inputs.peek("dw")
        grade = self.grade_of(round(d)) if d == round(d) else None
        if grade is None:
            raise inputs.refusal("dw", "Арматуру для хомутов такого диаметра в этом классе не выпускают.")
        return {round(d): grade}

    def hoops(self) -> Hoops:
        inputs, grades = self.beam.brief.inputs, self._typed_grades()
        s1, s2 = (inputs.peek(name) if self.own else None for name in ("s1", "s2"))
        if not grades:
            raise inputs.refusal("stirrup_steel", "Для такой балки хомуты из этого класса слишком тонки.")
        pairs: Sequence[tuple[int, float]] = sorted(
            ((d, s) for d in grades for s in ([s1] if s1 else self.support_spacings)), key=lambda p: p[0] ** 2 / p[1]
        )
        sound: list[tuple[int, float]] = []
        for d, s in pairs:
            if len(sound) < _COMPARED and self.suffices(d, grades[d], s):
                sound.append((d, s))
        options = [
            Hoops(d, grades[d], s, sparse)
            for d, s in sound or pairs[-1:]
            for sparse in ([s2] if s2 else self.span_spacings(s))
        ]
        return min(options, key=self._mass)
