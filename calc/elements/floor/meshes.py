"""Welded meshes of the slab: what can be had, and which to take."""

from __future__ import annotations

from dataclasses import dataclass

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars, bar_mass
from calc.norms.grades import SteelGrade
from calc.sheet import Expr, Option, Sheet, Term, Value, total
from calc.sheet.units import AREA, STRESS

from ..bending.slab import distribution_bars
from .brief import Brief

PITCHES = (100, 125, 150, 200)
USUAL_BAR = 10
THICKEST_ROLLED = 5
_OFFERED = 4


@dataclass(frozen=True)
class Mesh:
    """Working bars at a pitch, with their class and strength, and the distribution bars across them."""

    bars: Bars
    grade: SteelGrade
    Rs: float
    cross: Bars
    cross_grade: SteelGrade

    @property
    def designation(self) -> str:
        return f"{self.bars.pitch}/{self.cross.pitch}/{self.bars.thickest}/{self.cross.thickest}"

    @property
    def force(self) -> float:
        return self.Rs * self.bars.area()

    def masses(self) -> list[tuple[SteelGrade, int, float]]:
        """kg in a square metre, by class and diameter."""
        parts = ((self.grade, self.bars), (self.cross_grade, self.cross))
        return [(grade, bars.thickest, bar_mass(bars.thickest) * 1000 / (bars.pitch or 1)) for grade, bars in parts]


@dataclass(frozen=True)
class Strip:
    """The meshes of one design strip: the main one throughout, and the extra one in the end span and over B."""

    number: int
    main: Mesh
    extra: Mesh | None

    @property
    def title(self) -> str:
        return f"{self.number}–{self.number}"

    @property
    def marked(self) -> list[tuple[str, Mesh]]:
        return [(f"С{2 * self.number - 1 + i}", mesh) for i, mesh in enumerate((self.main, self.extra)) if mesh]


def _grade_of(brief: Brief, d: int) -> SteelGrade | None:
    steels, rules = brief.norm.steels, brief.rules
    grades = (brief.mesh.steel.grade, steels[rules.mesh_bars], steels[rules.mesh_wire])
    return next((grade for grade in grades if d in grade.diameters), None)


def mesh_of(brief: Brief, bars: Bars) -> Mesh | None:
    """None if no steel for meshes is made in this diameter."""
    d, own = bars.thickest, brief.mesh.steel
    cross = distribution_bars(bars)
    if d <= THICKEST_ROLLED:
        cross = Bars.spaced(3, 350 if d == THICKEST_ROLLED else 400)
    grade, cross_grade = _grade_of(brief, d), _grade_of(brief, cross.thickest)
    if grade is None or cross_grade is None:
        return None
    Rs = grade.row(bars).Rs
    if grade is own.grade:
        Rs = own.Rs.value if own.is_given("Rs") else min(Rs, own.Rs.value)
    return Mesh(bars, grade, Rs, cross, cross_grade)


def stock(brief: Brief) -> list[Mesh]:
    """The lightest first, and the chosen class before any other."""
    own = brief.mesh.steel.grade
    sets = (Bars.spaced(d, pitch) for d in (3, 4, 5, 6, 8, USUAL_BAR) if d >= own.diameters[0] for pitch in PITCHES)
    meshes = [mesh for bars in sets if (mesh := mesh_of(brief, bars))]
    return sorted(meshes, key=lambda mesh: (mesh.grade is not own, mesh.bars.area()))


def _own_mesh(brief: Brief, field: str) -> Mesh | None:
    bars = brief.inputs.bars(field)
    if bars is None:
        return None
    if not bars.pitch:
        raise brief.inputs.refusal(field, "Для сетки укажите диаметр и шаг рабочих стержней: Ø5 шаг 100.")
    mesh = mesh_of(brief, bars) if bars.thickest <= 16 else None
    if mesh is None:
        raise brief.inputs.refusal(field, "Сетки делают из стержней диаметром 3, 4, 5, 6, 8, 10, 12, 14 или 16 мм.")
    return mesh


@dataclass
class MeshChoice:
    sheet: Sheet
    brief: Brief
    meshes: list[Mesh]
    widest_pitch: float
    own: bool
    """Whether the student's meshes are taken."""

    def strip(self, number: int, inner: Value, end: Value) -> Strip:
        """`inner` is the area for the inner spans and supports; `end` for the end span and support B."""
        sheet, Rs, where = self.sheet, self.brief.mesh.steel.Rs.value, f"в полосе {number}–{number}"
        main = self._take(f"mesh_{number}", f"Основную сетку С{2 * number - 1} принимаем", inner.value * Rs)
        self._check(f"mesh_{number}", f"арматура средних пролётов плиты {where}", [main], inner)
        missing, extra = end.value * Rs - main.force, None
        if missing > 0 or (self.own and self.brief.inputs.has(f"mesh_{number}_extra")):
            lead = f"В первом пролёте и над опорой В требуется {sheet.amount(end)}. Дополнительную сетку С{2 * number}"
            extra = self._take(f"mesh_{number}_extra", f"{lead} принимаем", missing)
        else:
            sheet.say("Основной сетки достаточно и в первом пролёте, и над опорой В: дополнительная не нужна.")
        meshes = [main, extra] if extra else [main]
        self._check(f"mesh_{number}_end", f"арматура плиты в первом пролёте и над опорой В {where}", meshes, end)
        return Strip(number, main, extra)

    def _take(self, field: str, lead: str, force: float) -> Mesh:
        sheet = self.sheet
        enough = [mesh for mesh in self.meshes if mesh.force >= force * (1 - 1e-9)]
        own = _own_mesh(self.brief, field) if self.own else None
        mesh = own or (enough[0] if enough else max(self.meshes, key=lambda each: each.force))

        def area(each: Mesh) -> str:
            return sheet.amount(Value(t.AS, each.bars.area()))

        text = (
            f"{lead} марки {mesh.designation}: рабочие стержни {mesh.bars.named(mesh.grade.name)} ({area(mesh)} "
            f"на 1 м), распределительные {mesh.cross.named(mesh.cross_grade.name)}."
        )
        if own is None and mesh.grade is not self.brief.mesh.steel.grade:
            text = (
                f"Сеток из арматуры класса {self.brief.mesh.steel.grade.name} не хватает, переходим на стержни. {text}"
            )
        options = [Option(str(each.bars), str(each.bars), f"{each.grade.name}, {area(each)}") for each in enough]
        sheet.choose(text, field, str(mesh.bars), options[:_OFFERED])
        if (mesh.bars.pitch or 0) > self.widest_pitch:
            sheet.fail(f"Шаг рабочих стержней плиты должен быть не более {self.widest_pitch:.0f} мм.")
        return mesh

    def _check(self, name: str, title: str, meshes: list[Mesh], needed: Value) -> None:
        sheet, Rs = self.sheet, self.brief.mesh.steel.Rs
        term = Term(f"As_{name}", "A_s", AREA, "площадь рабочей арматуры сеток")
        parts: list[Expr] = []
        remarks = []
        for mesh, index in zip(meshes, ("осн", "доп"), strict=False):
            area: Expr = Value(Term("area", f"A_s^{index}", AREA), mesh.bars.area())
            if mesh.Rs != Rs.value:
                own = Value(Term("Rs", f"R_s^{index}", STRESS), mesh.Rs)
                remarks.append(sheet.show(own))
                area = area * own / Rs
            parts.append(area)
        if remarks:
            lead = f"У принятых стержней {' и '.join(remarks)}, поэтому приводим их площадь к {sheet.show(Rs)}"
            As = sheet.step(term, total(*parts), lead)
        elif parts[1:]:
            As = sheet.step(term, total(*parts), "Две сетки вместе дают")
        else:
            As = sheet.record(term, parts[0].value)
        lead, advice = "Сравниваем принятую площадь с требуемой", "Примите сетку с большей площадью стержней."
        sheet.check(name, title, As, needed, lead=lead, advice=advice, at_least=True)
