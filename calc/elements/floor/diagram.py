"""The chapter on the diagram of materials: its ordinates, the bends, the cut-offs, and the checks on them."""

from __future__ import annotations

from collections.abc import Sequence

from calc.mechanics import terms as t
from calc.mechanics.bars import Bars
from calc.sheet import Sheet, Term, Value
from calc.sheet.units import AREA, FORCE, LENGTH, LINE_FORCE, MOMENT, SPAN

from ..anchorage.lengths import W, anchorage_length
from ..shear import terms as v
from .arrangement import FIRST_BEND, Arrangement, CutOff, Node, worst_section
from .beam import crossing, joined
from .pieces import Piece, number_of
from .statics import ROMAN, cell, headed
from .stirrup_choice import S1

MARGIN = Term("bend_margin", "e", LENGTH, "расстояние от начала отгиба до сечения, где стержень использован полностью")
GAP = Term("bend_gap", "s_inc", LENGTH, "наибольший просвет между плоскостями отгибов")
REACH = Term("bend_reach", "l_inc", LENGTH, "расстояние от опоры до нижнего конца последнего отгиба")
ZONE = Term("bend_zone", "l_Q", LENGTH, "длина участка, на котором нужны отгибы")
WALL_RUN = Term("bend_run_in", "l_x", LENGTH, "длина заделки отогнутых стержней за гранью стены")
_SUPPORTS = {"B": "Опора В", "C": "Опора С"}


def _ordinates(sheet: Sheet, plan: Arrangement) -> None:
    beam, cage = plan.beam, plan.cage
    rows: list[list[str]] = []

    def add(name: str, bars: Bars, top: bool, among: Bars) -> None:
        result = beam.capacity(bars, top, among)
        M_u = sheet.record(t.M_ULT.called(f"Mu_{name}"), result.M_ult.value)
        h0 = beam.sizes.h.value - beam.level(among, top)
        numbers = ((AREA, bars.area(), 0), (LENGTH, h0, 1), (LENGTH, result.x, 1), (MOMENT, M_u.value, 1))
        rows.append([str(bars), "верхняя" if top else "нижняя", *(cell(sheet, *each) for each in numbers)])

    for index, span in enumerate(cage.spans):
        rows.append(["Средние пролёты" if index else "Пролёт I"])
        for count, name in enumerate(("straight", "near", "all") if span.far else ("straight", "all")):
            add(f"{index + 1}_{name}", joined(span.straight, *span.bent[:count]), False, span.whole)
        add(f"{index + 1}_top", cage.tops[index], True, cage.tops[index])
    for key, straight in cage.over.items():
        rows.append([_SUPPORTS[key]])
        (left, right), whole = crossing(cage.spans, key), cage.at_support(key)
        add(f"{key}_straight", straight, True, whole)
        for name, visitors in [("left", right), ("right", left)][: 1 + (left != right)]:
            add(f"{key}_{name}", joined(straight, visitors), True, whole)
        add(f"{key}_all", whole, True, whole)
    sheet.say(
        "Ради экономии стали часть стержней отгибаем или обрываем там, где они уже не нужны. Эти места находим по "
        "эпюре материалов — эпюре моментов, которые выдерживают сечения с фактической арматурой. Её ординаты "
        "вычисляем так же, как при проверке прочности: $M_u$\u00a0=\u00a0$R_s$·$A_s$·($h_0$\u00a0−\u00a00,5$x$), "
        "причём для нижней арматуры сжата полка, а для верхней — ребро."
    )
    columns = (("$A_s$", AREA), ("$h_0$", LENGTH), ("$x$", LENGTH), ("$M_u$", MOMENT))
    head = ["Стержни", "Грань", *(headed(sheet, *each) for each in columns)]
    sheet.table("Ординаты эпюры материалов", head, rows, mention="Результаты для каждой группы стержней приведены")


def _numbers_of_planes(node: Node, pieces: Sequence[Piece]) -> list[int]:
    hats = [number_of(pieces, "hats", node.end.support)] if node.hats else []
    return hats + [number_of(pieces, role, node.end.span) for role in ("near", "far")[: len(node.bends)]]


def _bends(sheet: Sheet, plan: Arrangement, pieces: Sequence[Piece]) -> None:
    def size(length: float) -> str:
        return sheet.amount(Value(MARGIN, length))

    hats = (
        " Начать отгиб у самой грани главной балки нельзя, поэтому ближайший к ней участок пересекают шляповидные "
        "стержни; в эпюре материалов их не учитываем."
    )
    sheet.say(
        f"Понизу стержни не обрываем, а отгибаем под углом 45° с радиусом 10$d$; проекция отгиба равна "
        f"{size(plan.rise)}. Два угловых стержня доводим до каждой опоры и заводим за грань главной балки на длину "
        f"анкеровки. У стены первый отгиб начинаем в {size(FIRST_BEND)} от её грани.{hats if plan.cage.hats else ''}"
    )
    rows = []
    for node in plan.nodes.values():
        rows.append([f"У{node.end.place[1:]}"])
        for number, plane in zip(_numbers_of_planes(node, pieces), node.planes, strict=True):
            rows.append([str(number), str(plane.bars), *(cell(sheet, LENGTH, x, 0) for x in (plane.top, plane.bottom))])
    sheet.table(
        "Плоскости отгибов",
        ["Поз.", "Стержни", *(headed(sheet, f"До {end} конца", LENGTH) for end in ("верхнего", "нижнего"))],
        rows,
        mention="Расстояния от граней главных балок (у стены — от оси опоры) до концов отгибов даны",
    )
    tightest = min(plan.nodes.values(), key=lambda node: node.margin)
    sheet.check(
        "bend_start",
        "начало отгиба не ближе половины рабочей высоты",
        sheet.record(MARGIN, tightest.margin),
        Value(MARGIN.called("least", "e_min"), plan.half_h0),
        lead="Начало отгиба в растянутой зоне должно отстоять от сечения, в котором стержень используется полностью, "
        f"не менее чем на $e_min$ = $h_0$/2. Наименьшее расстояние получилось {tightest.end.place}",
        advice="Примите угловые стержни толще, а отгибаемые тоньше.",
        at_least=True,
        detailing=True,
    )
    if plan.cage.hats:
        _check_counted_bends(sheet, plan)


def _check_counted_bends(sheet: Sheet, plan: Arrangement) -> None:
    gap = sheet.record(GAP, max(node.widest_gap for node in plan.nodes.values()))
    lead = "Просвет между концом одного отгиба и началом следующего не должен превышать шага хомутов"
    if gap > 0:
        sheet.check("bend_gap", GAP.meaning, gap, Value(S1, plan.shear.hoops.s1), lead=lead, detailing=True)
    for key, node in plan.nodes.items():
        if plan.bend_zone(node.end):
            excess = node.end.Q - Value(v.Q_SWB, plan.shear.ends[key].Q_swb)
            lead = f"Участок {node.end.place}, на котором хомутов и бетона недостаточно, имеет длину"
            with sheet.in_metres():
                zone = sheet.step(ZONE.called(f"bend_zone_{key}"), excess / plan.beam.forces.loaded.q, lead)
            sheet.check(
                f"bend_reach_{key}",
                f"длина участка с отгибами {node.end.place}",
                Value(REACH, node.bends[-1].bottom),
                zone,
                lead="Нижний конец последнего отгиба должен лежать за этим участком",
                advice="Уменьшите шаг хомутов или увеличьте их диаметр.",
                at_least=True,
                detailing=True,
            )
    d = max(bars.thickest for bars in plan.cage.spans[0].bent)
    sheet.check(
        "bend_run_in",
        "анкеровка отогнутых стержней на стене",
        sheet.record(WALL_RUN, plan.beam.run_in + plan.wall_leg(d)),
        Value(WALL_RUN.called("l_an", "l_an"), plan.l_an(d, compressed=True)),
        lead="Стержни, отогнутые на стену, доводим до торца балки и при необходимости загибаем вниз. Их заделка "
        "за гранью стены должна быть не меньше длины анкеровки в сжатом бетоне",
        advice="Примите отгибаемые стержни тоньше или увеличьте глубину опирания.",
        at_least=True,
        detailing=True,
    )


def _cut_offs(sheet: Sheet, plan: Arrangement, pieces: Sequence[Piece]) -> None:
    brief, counts_bends = plan.beam.brief, plan.cage.hats is not None
    cuts: list[tuple[Node, str, int, CutOff]] = []
    for key, node in plan.nodes.items():
        if not node.end.at_wall:
            visitors, straight = plan.cut_offs(key)
            source = {"B_left": 1, "B_right": 0, "C": len(plan.beam.spans) - 1}[key]
            cuts.append((node, "bent", number_of(pieces, "near", source), visitors))
            cuts.append((node, "straight", number_of(pieces, "over", node.end.support), straight))
    node, _, number, cut = cuts[0]
    sheet.say(
        "Верхние стержни обрываем за точками теоретического обрыва, в которых несущей способности оставшихся "
        "стержней уже достаточно. За такую точку стержень заводим на большую из двух длин, $l_an$ и $W$. Покажем "
        f"расчёт для поз.\u00a0{number} ({cut.bars}), которую обрываем {node.end.place}."
    )
    with sheet.scope(suffix="_cut"):
        anchorage_length(sheet, brief.anchorage, brief.concrete, brief.beam.steel, Value(t.D, cut.bars.thickest))
        with sheet.in_metres():
            x = Value(Term("x", "x", SPAN), cut.point)
            lead = f"Точка теоретического обрыва лежит в {sheet.show(x)} от грани опоры; поперечная сила в ней"
            if cut.Q:
                sheet.step(t.Q, node.end.Q - plan.beam.forces.loaded.q * x, lead)
        if cut.Q_inc:
            sheet.say(f"За этой точкой есть отгибы, которые воспринимают {sheet.show(Value(v.Q_INC, cut.Q_inc))}.")
        if cut.q_sw < plan.shear.q_sw[0]:
            sparse = sheet.show(Value(v.Q_SW, cut.q_sw))
            sheet.say(
                f"Стержень выходит за приопорный участок, поэтому усилие в хомутах берём по шагу $s_2$: {sparse}."
            )
        plan.extension(sheet, cut.Q, cut.q_sw, cut.bars.thickest, cut.Q_inc)
    rows = []
    for node, role, number, cut in cuts:
        if role == "bent":
            rows.append([f"У{node.end.place[1:]}"])
        sheet.record(W.called(f"W_{node.end.key}_{role}"), cut.W)
        sheet.record(Term(f"cut_{node.end.key}_{role}", "x", LENGTH), cut.point)
        forces = [cell(sheet, FORCE, force) if force else "" for force in (cut.Q, cut.Q_inc)[: 1 + counts_bends]]
        lengths = [cell(sheet, LENGTH, each, 0) for each in (cut.W, cut.l_an, cut.run_on)]
        q_sw = cell(sheet, LINE_FORCE, cut.q_sw, 3 if cut.q_sw < 10 * sheet.system.spoken(LINE_FORCE).factor else 1)
        rows.append([str(number), str(cut.bars), cell(sheet, LENGTH, cut.point, 0), *forces, q_sw, *lengths])
    columns = [("$x$", LENGTH), ("$Q$", FORCE), *[("$Q_s,inc$", FORCE)] * counts_bends, ("$q_sw$", LINE_FORCE)]
    columns += [("$W$", LENGTH), ("$l_an$", LENGTH), ("Принято", LENGTH)]
    sheet.say(
        "Если стержень выходит за приопорный участок, $q_sw$ берём по шагу $s_2$. Верхние стержни пролётов заводим "
        "навстречу опорным на $l_an$ за ту же точку. Отогнутые стержни, которые не переходят через опору, "
        "заканчиваем прямым участком длиной не менее 0,8$l_an$ и 20$d$."
    )
    sheet.table(
        "Длины заведения стержней за точки теоретического обрыва",
        ["Поз.", "Стержни", *(headed(sheet, *each) for each in columns)],
        rows,
        mention="Результаты для всех обрываемых стержней приведены",
    )


def _check_diagram(sheet: Sheet, plan: Arrangement) -> None:
    sheet.say(
        "Эпюра материалов нигде не должна врезаться в огибающую эпюру моментов. Сравниваем их по всей длине каждого "
        "пролёта, в том числе на отгибах и по обе стороны от каждого обрыва, и приводим сечения с наименьшим запасом."
    )
    for index, span in enumerate(plan.beam.spans):
        for top, face, key in ((False, "понизу", "bottom"), (True, "поверху", "top")):
            diagram = plan.diagram(index, top)
            worst = worst_section(diagram, span, top)
            where = sheet.amount(Value(Term("x", "x", SPAN), round(worst.x, -1)))
            sheet.check(
                f"diagram_{index + 1}_{key}",
                f"эпюра материалов в пролёте {ROMAN[index]} {face}",
                Value(t.M, worst.M),
                Value(t.M_ULT, worst.M_u),
                lead=f"Пролёт {ROMAN[index]}, {face}, в {where} от левой опоры",
                advice="Примите прямые стержни этой грани толще.",
                detailing=True,
            )
        left, right = (plan.nodes[end].bends[-1].bottom for end in plan.beam.ends_of(index))
        if left + right >= span.length:
            sheet.stop("Балка так высока, что отгибы не размещаются в пролёте. Уменьшите $h$.")


def write_diagram(sheet: Sheet, plan: Arrangement, pieces: Sequence[Piece]) -> None:
    sheet.heading("Эпюра материалов")
    sheet.heading("Несущая способность групп стержней", 2)
    _ordinates(sheet, plan)
    sheet.heading("Отгибы", 2)
    _bends(sheet, plan, pieces)
    sheet.heading("Обрывы стержней", 2)
    _cut_offs(sheet, plan, pieces)
    sheet.heading("Проверка эпюры материалов", 2)
    _check_diagram(sheet, plan)
