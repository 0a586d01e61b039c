"""`local-compression`: concrete under a small loaded area, with or without meshes."""

from __future__ import annotations

from collections.abc import Sequence

from calc.mechanics import terms as t
from calc.norms.materials import RB, Concrete
from calc.norms.norm import Norm
from calc.norms.topics.local_compression import N_ULT, Bearing, Confinement, LocalCompressionRules
from calc.sheet import Sheet, Term, Value, least
from calc.sheet.numbers import typed
from calc.sheet.units import AREA, RATIO

from .. import common, meshes
from ..framework import Calculator, Element, Group, Inputs, Quantity, Select, better_concrete, enlarge, reduce
from .bearing_area import Areas, area_groups, read_areas
from .figures import bearing_plan

FORCE = t.N.called("N", meaning="местная сжимающая сила")
PSI = Term("psi", "ψ_loc", RATIO, "коэффициент распределения местной нагрузки")
GAMMA_PLAIN = Term("gamma_plain", "γ_b9", RATIO, "коэффициент условий работы неармированного бетона")
RB_PLAIN = RB.called("Rb_plain", "R_b^бет", "расчётное сопротивление неармированного бетона")
N_PLAIN = N_ULT.called("N_plain", "N_b", "несущая способность без сеток")
A_LOC_EF = Term("A_loc_ef", "A_loc,ef", AREA, "площадь внутри контура сеток в пределах расчётной площади")
MESH_CHOICES = {"auto": "учитывать, если заданы", "none": "не учитывать"}


def form(norm: Norm) -> Sequence[Group]:
    psi_hint = "1 — равномерное давление; 0,75 — под концами балок, прогонов и перемычек."
    gamma_plain = Quantity(
        GAMMA_PLAIN,
        "То же для неармированного бетона",
        default=typed(norm.rules(LocalCompressionRules).gamma_plain),
        hint="0,9 — бетон без сеток считается неармированным; 1 — без этого снижения.",
        limits=(0.5, 1),
    )
    load = [
        Quantity(FORCE, usual=(5, 30000)),
        Quantity(PSI, "Коэффициент распределения", default="1", hint=psi_hint, limits=(0.5, 1)),
    ]
    return [
        Group("Нагрузка", load),
        *area_groups(),
        Group("Бетон", [common.concrete_field(norm), common.gamma_b_field(norm), gamma_plain]),
        Group(
            "Сетки косвенного армирования",
            [Select("meshes", "Сетки", MESH_CHOICES, stated=False), *meshes.mesh_fields(required=False)],
            folded=True,
        ),
        common.overrides_group("Rb", "Rbt", meshes.RS_XY),
    ]


def _plain_strength(sheet: Sheet, inputs: Inputs, concrete: Concrete) -> Value:
    if concrete.is_given("Rb") or inputs.peek("gamma_plain") == 1:
        return concrete.Rb
    lead = "Без сеток сопротивление принимаем как для бетонной конструкции"
    return sheet.step(RB_PLAIN, inputs.value("gamma_plain") * concrete.Rb, lead)


def _confinement(sheet: Sheet, inputs: Inputs, mesh: meshes.Meshes, areas: Areas, Rb: Value) -> Confinement:
    uncovered = "Сетки должны перекрывать всю площадку нагружения."
    for side, length in zip(areas.loaded or (), (mesh.l_x, mesh.l_y), strict=False):
        if length < side:
            raise inputs.refusal(length.term.name, uncovered)
    if mesh.l_x * mesh.l_y < areas.A_loc1:
        raise inputs.refusal("l_x", uncovered)
    ref, Rs_xy = inputs.norm.rules(LocalCompressionRules).meshes, mesh.Rs_xy
    A_ef = meshes.core_area(sheet, mesh)
    mu_xy = meshes.mesh_ratio(sheet, mesh, A_ef, ref)
    if areas.spread:
        within = least(mesh.l_x, areas.spread[0]) * least(mesh.l_y, areas.spread[1])
    else:
        within = least(A_ef, areas.A_loc2)
    A_loc_ef = sheet.step(A_LOC_EF, within, "Сетки учитываем только в пределах расчётной площади")
    return Confinement(mu_xy, Rs_xy, A_loc_ef, lambda: meshes.mesh_efficiency(sheet, mesh, mu_xy, Rb)[1])


def run(sheet: Sheet, inputs: Inputs) -> None:
    rules, N = inputs.norm.rules(LocalCompressionRules), inputs.value("N")
    counted = inputs.choice("meshes") == "auto" and meshes.has_meshes(inputs)
    mesh = meshes.read_meshes(inputs) if counted else None
    sheet.heading("Расчётные характеристики и площади")
    concrete = common.read_concrete(inputs, "Rb")
    areas = read_areas(sheet, inputs, rules)
    caption = "Площадь смятия и расчётная площадь" + ("" if areas.spread else " (форма показана условно)")
    sheet.figure("plan", caption, lambda notation: bearing_plan(notation, areas, mesh), main=True)

    sheet.heading("Прочность бетона без сеток")
    bearing = Bearing(concrete, areas.A_loc1, areas.A_loc2, inputs.value("psi"))
    Rb_loc = rules.Rb_loc(sheet, bearing, _plain_strength(sheet, inputs, concrete))
    N_ult = sheet.step(N_PLAIN if mesh else N_ULT, bearing.psi * Rb_loc * areas.A_loc1, ref=rules.plain)
    advice = "Увеличьте площадку нагружения, повысьте класс бетона или поставьте сетки."
    if mesh:
        sheet.compare(N, N_ult, "", "Сетки по расчёту не требуются.", "Нужно косвенное армирование.")
        sheet.heading("Прочность с учётом сеток")
        confinement = _confinement(sheet, inputs, mesh, areas, concrete.Rb)
        N_ult = sheet.step(N_ULT, rules.capacity_with_meshes(sheet, bearing, confinement, Rb_loc, N_ult))
        advice = "Усильте сетки, увеличьте площадку нагружения или повысьте класс бетона."
    holds = sheet.check("bearing", "прочность при местном сжатии", N, N_ult, lead="Проверяем прочность", advice=advice)
    sheet.answer(N_ult)
    reinforced = f"с сетками {mesh}" if mesh else "без косвенного армирования"
    sheet.conclude(
        f"Несущая способность бетона {reinforced} составляет {sheet.show(N_ult)}. "
        f"При {sheet.show(N)} прочность на местное сжатие {'' if holds else 'не '}обеспечена."
    )
    if mesh:
        sheet.heading("Конструктивные требования к сеткам")
        meshes.check_mesh_detailing(sheet, mesh, None, rules.mesh_detailing)


LOCAL_COMPRESSION = Calculator(
    name="local-compression",
    title="Местное сжатие (смятие)",
    summary="Прочность бетона под опорной площадкой — без сеток и с косвенным армированием.",
    task="проверить прочность бетона на местное сжатие",
    element=Element.LOCAL,
    order=1,
    icon="bearing",
    needs=[LocalCompressionRules],
    form=form,
    run=run,
    example={
        "N": "1200 кН",
        "c1": "300 мм",
        "c2": "200 мм",
        "edge_y": "200 мм",
        "concrete": "В12,5",
        "mesh_steel": "А-III",
        "mesh_d": "6 мм",
        "l_x": "600 мм",
        "l_y": "500 мм",
        "n_x": "6",
        "n_y": "7",
        "mesh_s": "100 мм",
    },
    remedies=[better_concrete, enlarge("c1", 50), enlarge("c2", 50), reduce("mesh_s", 10)],
    asked=["A_loc1", "A_loc2", "phi_b", "Rb_loc", "mu_xy", "Rb_red", "N_ult"],
)
