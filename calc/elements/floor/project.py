"""`ribbed-floor`: the whole course project, from a variant to the drawings."""

from __future__ import annotations

from functools import partial

from calc.mechanics import terms as t
from calc.norms.topics.anchorage import AnchorageRules
from calc.norms.topics.bending import BendingRules
from calc.norms.topics.floor import FloorRules
from calc.norms.topics.loads import LoadRules
from calc.norms.topics.shear import ShearRules
from calc.sheet import Sheet, Value, fixed

from ..framework import Calculator, Element, Inputs
from .brief import Brief, read_brief
from .figures.cross_sections import cross_sections
from .figures.diagram import diagram_of_materials
from .figures.elevation import elevation
from .figures.slab import slab_drawing
from .form import form
from .layout import lay_out_floor
from .schedule import write_schedule, write_steel_table
from .search import choose_sizes
from .secondary import Secondary, design_secondary
from .sizes import Sizes
from .slab import Slab, design_slab
from .stirrup_choice import S1
from .stirrups import FIRST_STIRRUP

_LONGEST_BAR = 11700
_DEEP_BEAM = 700


def _describe_cage(sheet: Sheet, secondary: Secondary) -> None:
    numbers = {piece.role: piece.number for piece in secondary.pieces}
    kinds = f"Все хомуты закрытые (поз.\u00a0{numbers['closed']})."
    if "open" in numbers:
        kinds = (
            f"Там, где поверху идёт рабочая арматура, хомуты закрытые (поз.\u00a0{numbers['closed']}), а в остальной "
            f"части крайних пролётов — открытые (поз.\u00a0{numbers['open']})."
        )
    first = sheet.amount(Value(t.A, FIRST_STIRRUP))
    sheet.say(
        f"Балка симметрична относительно середины здания. {kinds} Первый хомут ставим в {first} от главной балки."
    )
    if any(piece.length > _LONGEST_BAR for piece in secondary.pieces):
        sheet.say("Стержни длиннее 11,7\u00a0м стыкуем контактной сваркой при заготовке.")
    if secondary.plan.beam.sizes.h > _DEEP_BEAM:
        sheet.say(
            "В балке выше 700\u00a0мм у боковых граней нужны ещё конструктивные стержни с шагом по высоте не более "
            "400\u00a0мм; на чертежах и в спецификации они не показаны."
        )


def _draw_beam(sheet: Sheet, secondary: Secondary) -> None:
    plan, pieces = secondary.plan, secondary.pieces
    views = [("", "в пролётах I и II", (0, 1)), ("_inner", "в пролёте III", (2,))][: len(plan.beam.spans) - 1]
    for suffix, where, spans in views:
        sheet.figure(
            f"diagram{suffix}",
            f"Поперечные силы, огибающая эпюра моментов и эпюра материалов {where}",
            partial(diagram_of_materials, system=sheet.system, plan=plan, pieces=pieces, spans=spans),
            mention=f"Эпюры {where} построены",
            wide=not suffix,
        )
    sheet.heading("Чертежи и спецификация")
    sheet.heading("Армирование второстепенной балки", 2)
    _describe_cage(sheet, secondary)
    sheet.figure(
        "sections",
        "Сечения и хомуты балки Бм1 (сетки плиты условно не показаны; хомуты обмерены изнутри)",
        partial(cross_sections, plan=plan, pieces=pieces),
        mention="Сечения в пролётах и у опор показаны",
    )
    for suffix, where, spans in views:
        sheet.figure(
            f"elevation{suffix}",
            f"Армирование балки Бм1 {where} и выноска стержней (размеры в миллиметрах)",
            partial(elevation, plan=plan, pieces=pieces, spans=spans),
            mention="Остальные средние пролёты армируем так, как показано" if suffix else "Фасад балки вычерчен",
            wide=not suffix,
        )


def _conclude(sheet: Sheet, sizes: Sizes, slab: Slab, secondary: Secondary) -> None:
    cage, hoops = secondary.plan.cage, secondary.plan.shear.hoops
    steel = secondary.plan.beam.brief.beam.steel.grade.name
    s1, s2 = (sheet.amount(Value(S1, s)) for s in (hoops.s1, hoops.s2))
    meshes = ", ".join(f"{mark} ({mesh.designation})" for strip in slab.strips for mark, mesh in strip.marked)
    over = "; ".join(f"над опорой {'В' if key == 'B' else 'С'} — {cage.at_support(key)}" for key in cage.over)
    sheet.conclude(f"Плита толщиной {sheet.amount(sizes.hf)} армирована сварными сетками {meshes}.")
    sheet.conclude(
        f"Второстепенные балки шириной {sheet.amount(sizes.b)} и высотой {sheet.amount(sizes.h)} расположены с шагом "
        f"{sheet.amount(sizes.lf)}. Их рабочая арматура класса {steel}: в первом пролёте — {cage.spans[0].whole}; "
        f"в средних — {cage.spans[1].whole}; {over}. Хомуты Ø{hoops.d}\u00a0{hoops.grade.name} поставлены с шагом "
        f"{s1} у опор и {s2} в средней части пролётов."
    )


def _count_steel(sheet: Sheet, brief: Brief, sizes: Sizes, slab: Slab, secondary: Secondary) -> None:
    sheet.heading("Спецификация и расход стали", 2)
    _, floor = write_steel_table(sheet, brief, sizes, slab, write_schedule(sheet, brief, sizes, secondary.pieces))
    per_area = fixed(1e6 * floor.value / (brief.lengthwise.total * brief.across.total), 1)
    sheet.answer(f"сталь {per_area}\u00a0кг/м²")
    sheet.conclude(
        f"Расход стали на плиту и второстепенные балки составляет {per_area}\u00a0кг на 1\u00a0м² перекрытия."
    )


def run(sheet: Sheet, inputs: Inputs) -> None:
    brief = read_brief(sheet, inputs)
    sizes, loads = lay_out_floor(sheet, brief, choose_sizes(brief))
    section = f"{sheet.amount(sizes.b).split()[0]}\u00a0×\u00a0{sheet.amount(sizes.h)}"
    sheet.answer(f"балка {section}", f"шаг {sheet.amount(sizes.lf)}", f"плита {sheet.amount(sizes.hf)}")
    slab = design_slab(sheet, brief, sizes, loads.q)
    sheet.figure(
        "slab",
        "К расчёту плиты: расчётная схема, эпюра моментов, разрез и сетки (размеры в миллиметрах)",
        lambda notation: slab_drawing(notation, sheet.system, sizes, slab),
        mention="Расчётная схема и армирование плиты показаны",
    )
    secondary = design_secondary(sheet, brief, sizes, loads)
    _draw_beam(sheet, secondary)
    _conclude(sheet, sizes, slab, secondary)
    _count_steel(sheet, brief, sizes, slab, secondary)


RIBBED_FLOOR = Calculator(
    name="ribbed-floor",
    title="Монолитное ребристое перекрытие с балочными плитами",
    summary="Курсовой проект целиком: плита, второстепенная балка, эпюра материалов, чертежи и спецификация.",
    task="выполнить компоновку перекрытия, рассчитать и законструировать плиту и второстепенную балку",
    element=Element.PROJECT,
    icon="floor",
    needs=[FloorRules, BendingRules, ShearRules, AnchorageRules, LoadRules],
    form=form,
    run=run,
    example={
        "length": "24 м",
        "width": "22,4 м",
        "l1": "5,6 м",
        "l2": "6 м",
        "v_n": "25 кН/м²",
        "concrete": "В30",
        "steel": "А-III",
    },
    asked=[
        *("q", "slab_M1", "slab_MB", "slab_M2", "slab_As1", "slab_AsB", "slab_As2"),
        *("beam_q", "beam_M1", "beam_MB", "beam_QB_left", "beam_As1", "beam_AsB"),
    ],
)
