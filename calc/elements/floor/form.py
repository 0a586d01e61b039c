"""The inputs of the ribbed floor."""

from __future__ import annotations

from collections.abc import Sequence

from calc.mechanics import terms as t
from calc.norms.grades import SteelGrade
from calc.norms.norm import Norm
from calc.norms.topics.floor import FloorRules
from calc.norms.topics.shear import ShearRules
from calc.sheet import Term

from .. import common
from ..framework import BarsField, Field, Group, Quantity, Select, SteelClass
from ..loads.build_up import V_N, gamma_f_field, gamma_n_field, layers_field
from ..shear.member import MethodField
from . import brief, sizes
from .stirrup_choice import S1, S2
from .stirrups import DW

_AUTOMATIC = "Пока поле пусто, значение подбирается само."


def _decision(term: Term, limits: tuple[float, float], label: str = "") -> Quantity:
    return Quantity(term, label, required=False, limits=limits)


def _for_beams(grade: SteelGrade) -> bool:
    return grade.form == "bar" and grade.ribbed and not grade.high_strength


def _materials(norm: Norm) -> Group:
    rules = norm.rules(FloorRules)

    def is_thin(grade: SteelGrade) -> bool:
        return not grade.high_strength and grade.diameters[0] <= 6 and grade.name not in rules.first_editions.values()

    fields: list[Field] = [
        common.concrete_field(norm),
        common.gamma_b_field(norm),
        SteelClass("steel", "класс арматуры балок", allow=_for_beams),
        SteelClass("mesh_steel", "класс арматуры сеток плиты", allow=is_thin, default=rules.mesh_wire),
        SteelClass(
            "stirrup_steel",
            "класс хомутов",
            allow=lambda grade: is_thin(grade) and grade.row().Rsw is not None,
            required=False,
            hint=f"По умолчанию {' или '.join(rules.stirrup_steels)}.",
        ),
    ]
    if rules.first_editions:
        editions = {"original": "по первой редакции норм", "amended": "по редакции с изменениями"}
        fields.append(Select("wire_edition", f"Сопротивления проволоки {', '.join(rules.first_editions)}", editions))
    return Group("Материалы", fields)


def form(norm: Norm) -> Sequence[Group]:
    four = "Если не указана, принимаются четыре пролёта."
    building = [
        Quantity(brief.BUILDING_LENGTH, required=False, limits=(3, 200), hint=f"Вдоль второстепенных балок. {four}"),
        Quantity(brief.BUILDING_WIDTH, required=False, limits=(3, 200)),
        Quantity(brief.L1, usual=(4, 9), limits=(3, 12)),
        Quantity(brief.L2, usual=(4, 9), limits=(3, 12)),
    ]
    loads = [Quantity(V_N, usual=(1.5, 35), limits=(0.1, 100)), gamma_n_field(norm)]
    build_up = [layers_field(), gamma_f_field(hint="Для временной нагрузки; по умолчанию — по нормам.")]
    members = [
        _decision(sizes.HF, (50, 200)),
        _decision(sizes.BAYS, (2, 12), "Пролётов плиты в пролёте главной балки"),
        _decision(sizes.H, (200, 1200)),
        _decision(sizes.B, (120, 340)),
        _decision(t.A.called("a", meaning="расстояние от грани балки до центра тяжести арматуры"), (20, 80)),
        _decision(sizes.H_MAIN, (300, 2000)),
        _decision(sizes.B_MAIN, (150, 700)),
    ]
    supports = [
        Quantity(sizes.COLUMN, default="400 мм", limits=(200, 1000)),
        Quantity(brief.WALL, default="510 мм", limits=(250, 1030)),
        Quantity(brief.AXIS_OFFSET, default="250 мм", limits=(0, 400), zero=True),
        Quantity(brief.BEARING, default="250 мм", limits=(150, 510)),
    ]
    meshes = [
        BarsField(f"mesh_{strip}{suffix}", f"{kind} сетка, полоса {strip}–{strip}", spaced=True)
        for strip in (1, 2)
        for suffix, kind in (("", "Основная"), ("_extra", "Дополнительная"))
    ]
    bars = [
        BarsField("bars_1", "Понизу в первом пролёте", hint="Например, 2Ø20 + 2Ø18: два прямых, остальные отгибаются."),
        BarsField("bars_2", "Понизу в средних пролётах"),
        BarsField("bars_B", "Прямые над опорой В", hint="Отогнутые из пролётов добавятся сами."),
        BarsField("bars_C", "Прямые над опорой С"),
        BarsField("top_1", "Поверху в первом пролёте"),
        BarsField("top_2", "Поверху в средних пролётах"),
        *[BarsField("hats", "Шляповидные стержни")] * norm.rules(ShearRules).counts_bent_bars,
    ]
    methods = norm.rules(ShearRules).methods
    anchors = {"auto": "если нужны по расчёту", "none": "без анкеров", "welded": "с приваркой к анкерам"}
    stirrups = [
        _decision(DW, (3, 16)),
        _decision(S1, (50, 600)),
        _decision(S2, (50, 800)),
        MethodField(
            "method",
            "Расчёт наклонных сечений",
            methods,
            default="guide" if "guide" in methods else "",
            stated=len(methods) > 1,
        ),
        Select("anchors", "Анкеры нижних стержней на стене", anchors, stated=False),
    ]
    return [
        Group("Здание", building),
        Group("Нагрузка", loads),
        _materials(norm),
        Group("Состав пола", build_up, folded=True),
        Group("Свои размеры сечений", members, folded=True, hint=_AUTOMATIC),
        Group("Стены и колонны", supports, folded=True),
        Group("Свои сетки плиты", meshes, folded=True, hint=f"Рабочие стержни, например Ø5 шаг 100. {_AUTOMATIC}"),
        Group("Свои стержни балки", bars, folded=True, hint=_AUTOMATIC),
        Group("Хомуты и анкеровка", stirrups, folded=True, hint=_AUTOMATIC),
        common.overrides_group("Rb", "Rbt", "Rs", brief.RS_MESH, "Rsw"),
    ]
