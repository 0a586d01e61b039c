"""Dimensions, units, and the systems that a note is printed in. Values are held in N and mm."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

KGF = 9.80665


class DimensionError(TypeError):
    """A formula mixes dimensions: a fault of the program, never of the input."""


class Dim(NamedTuple):
    force: float
    length: float


NO_DIM = Dim(0, 0)


class Unit(NamedTuple):
    label: str
    factor: float
    dim: Dim


FORCES = {"Н": 1.0, "кН": 1e3, "МН": 1e6, "кгс": KGF, "тс": 1e3 * KGF}
LENGTHS = {"мм": 1.0, "см": 10.0, "дм": 100.0, "м": 1e3}
_POWERS = {1: "", 2: "²", 3: "³", 4: "⁴", 5: "⁵", 6: "⁶"}


@cache
def compose(force: str, length: str, dim: Dim) -> Unit:
    """The unit of `dim` made of one unit of force and one of length."""
    above: list[str] = []
    below: list[str] = []
    for label, power in ((force, dim.force), (length, dim.length)):
        if power:
            (above if power > 0 else below).append(label + _POWERS.get(round(abs(power)), ""))
    label = "·".join(above)
    if below:
        label = (label or "1") + "/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")
    return Unit(label, FORCES[force] ** dim.force * LENGTHS[length] ** dim.length, dim)


def _all_units() -> dict[str, Unit]:
    dims = [Dim(1, power) for power in range(-3, 3)] + [Dim(0, power) for power in (-1, 1, 2, 3, 4)]
    units = [compose(force, length, dim) for force in FORCES for length in LENGTHS for dim in dims]
    pressures = {"Па": 1e-6, "кПа": 1e-3, "МПа": 1.0, "ГПа": 1e3}
    units += [Unit(label, factor, Dim(1, -2)) for label, factor in pressures.items()]
    units += [Unit(label, 1.0, NO_DIM) for label in ("", "°", "°C", "сут", "шт.", "кг", "рад")]
    units += [Unit("%", 0.01, NO_DIM), Unit("‰", 0.001, NO_DIM)]
    return {unit.label: unit for unit in units}


UNITS = _all_units()


@dataclass(frozen=True, eq=False)
class Kind:
    """What a quantity is: its dimension, and the unit that people speak of it in under each system."""

    noun: str
    spoken: tuple[str, str, str]
    largest: float

    @property
    def dim(self) -> Dim:
        return UNITS[self.spoken[0]].dim


def _kind(noun: str, largest: float, si: str, kn_cm: str | None = None, kgf_cm: str | None = None) -> Kind:
    return Kind(noun, (si, kn_cm or si, kgf_cm or kn_cm or si), largest)


# `largest` is far above any structure, and keeps every product of inputs finite.
RATIO = _kind("число без единицы", 1e6, "")
PERCENT = _kind("процент", 1.0, "%")
STRAIN = _kind("относительная деформация", 1.0, "")
COUNT = _kind("целое число", 1e4, "")
ANGLE = _kind("угол", 360, "°")
TEMPERATURE = _kind("температура", 1e3, "°C")
DAYS = _kind("срок в сутках", 1e6, "сут")
MASS = _kind("масса", 1e9, "кг")
LENGTH = _kind("длина", 1e6, "мм", "см")
FINE_LENGTH = _kind("длина", 1e6, "мм")
SPAN = _kind("длина", 1e6, "м")
AREA = _kind("площадь", 1e10, "мм²", "см²")
FLOOR_AREA = _kind("площадь", 1e12, "м²")
SECTION_MODULUS = _kind("момент сопротивления", 1e15, "мм³", "см³")
INERTIA = _kind("момент инерции", 1e20, "мм⁴", "см⁴")
CURVATURE = _kind("кривизна", 1.0, "1/м")
FORCE = _kind("сила", 1e10, "кН", "кН", "тс")
MOMENT = _kind("момент", 1e13, "кН·м", "кН·м", "тс·м")
STIFFNESS = _kind("жёсткость", 1e24, "кН·м²", "кН·м²", "тс·м²")
STRESS = _kind("напряжение", 1e6, "МПа", "МПа", "кгс/см²")
LINE_LOAD = _kind("погонная нагрузка", 1e6, "кН/м", "кН/м", "тс/м")
LINE_FORCE = _kind("усилие на единицу длины", 1e6, "Н/мм", "кН/см", "кгс/см")
AREA_LOAD = _kind("нагрузка на площадь", 10.0, "кН/м²", "кН/м²", "кгс/м²")
UNIT_WEIGHT = _kind("удельный вес", 1e-3, "кН/м³", "кН/м³", "кгс/м³")


@dataclass(frozen=True, eq=False)
class System:
    """A coherent system: numbers substituted in it give the result with no hidden factor."""

    name: str
    title: str
    force: str
    length: str
    column: int

    def coherent(self, dim: Dim) -> Unit:
        unit = compose(self.force, self.length, dim)
        return UNITS["МПа"] if unit.label == "Н/мм²" else unit

    def spoken(self, kind: Kind) -> Unit:
        return UNITS[kind.spoken[self.column]]

    @property
    def for_loads(self) -> System:
        """Loads and statics are written in metres."""
        return _FOR_LOADS[self.column]


N_MM = System("n-mm", "Н, мм, МПа", "Н", "мм", 0)
KN_CM = System("kn-cm", "кН, см", "кН", "см", 1)
KGF_CM = System("kgf-cm", "кгс, см", "кгс", "см", 2)
SYSTEMS = {system.name: system for system in (N_MM, KN_CM, KGF_CM)}
_FOR_LOADS = (
    System("kn-m", "кН, м", "кН", "м", 0),
    System("kn-m", "кН, м", "кН", "м", 1),
    System("kgf-m", "кгс, м", "кгс", "м", 2),
)
