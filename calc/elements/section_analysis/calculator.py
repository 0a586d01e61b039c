"""`section-analysis`: the capacity of a section by the deformation model, and its state at any load."""

from __future__ import annotations

from collections.abc import Sequence

from calc.mechanics import terms as t
from calc.mechanics.prestress_terms import M_CRC
from calc.norms.norm import Norm
from calc.norms.topics.diagrams import DiagramRules
from calc.sheet import Sheet, Term, Value, number
from calc.sheet.units import MOMENT, PERCENT, STRESS

from .. import common
from ..bending.member import check_strength
from ..framework import (
    Calculator,
    Element,
    Group,
    Inputs,
    Quantity,
    Select,
    Slider,
    SteelArea,
    SteelClass,
    better_concrete,
    enlarge,
    more_steel,
)
from . import plots, reinforcement
from .block import CENTROID, compare_with_block
from .equilibrium import per_mille, write_equilibrium
from .loading import Loading, State

LOAD = Term("load", "k_M", PERCENT, "доля разрушающего момента в выбранном состоянии")
M_NOW = Term("M_now", "M", MOMENT, "момент при выбранном уровне нагрузки")
M_YIELD = Term("M_yield", "M_III", MOMENT, "момент в начале стадии разрушения")
_STAGES = {
    "I": "трещин нет, растянутый бетон работает вместе с арматурой",
    "II": "сечение работает с трещиной, растяжение в нём воспринимает арматура",
    "III": "материалы исчерпывают прочность, и деформации растут намного быстрее нагрузки",
}


def form(norm: Norm) -> Sequence[Group]:
    shapes = norm.rules(DiagramRules).shapes
    slider_hint = "Ведите от нуля через образование трещин и текучесть арматуры к разрушению."
    force_hint = "Сжатие со знаком плюс, растяжение — минус. Постоянна; гибкость элемента не учитывается."
    materials = [
        common.concrete_field(norm),
        common.gamma_b_field(norm),
        SteelClass("steel", "класс арматуры", required=False),
        *([Select("diagram", "Диаграмма бетона", shapes)] if len(shapes) > 1 else []),
    ]
    bars = SteelArea(t.AS, "Растянутая арматура", required=False, spaced=True)
    return [
        Group(
            "Нагрузка",
            [
                Slider(LOAD, "Доля разрушающего момента", limits=(0, 100), step=0.5, default="60", hint=slider_hint),
                Quantity(t.M, required=False, zero=True, usual=(0.1, 20000), hint="Если нужна проверка прочности."),
                Quantity(t.N, required=False, signed=True, usual=(0.1, 50000), hint=force_hint),
            ],
        ),
        Group("Сечение", [common.width_field(), common.height_field(), common.a_field(), bars]),
        Group("Материалы", materials),
        Group("Полки таврового или двутаврового сечения", common.flange_fields(), folded=True),
        *reinforcement.groups(),
        common.overrides_group("Rb", "Rbt", "Eb", "Rs", "Rsc", "Rsp", "Es"),
    ]


def run(sheet: Sheet, inputs: Inputs) -> None:
    rules, shape, system = inputs.norm.rules(DiagramRules), common.read_shape(inputs), sheet.system
    M, N = inputs.optional("M"), inputs.optional("N")
    sheet.heading("Диаграммы материалов")
    sheet.say(rules.preface)
    concrete = common.read_concrete(inputs, "Rb", "Rbt")
    law = rules.concrete(sheet, concrete, inputs.get("diagram") or next(iter(rules.shapes)))
    steelwork = reinforcement.read_steelwork(sheet, inputs, shape, rules)
    loading = Loading(shape, law, steelwork.bars, N.value if N else 0.0)

    def interaction() -> None:
        sheet.figure(
            "interaction",
            "Кривая несущей способности: сечение выдерживает сочетания $N$ и $M$ внутри неё",
            lambda notation: plots.interaction_figure(notation, system, loading, M.value if M else None),
            mention="Несущая способность при других продольных силах показана",
        )

    sheet.heading("Несущая способность")
    failure = loading.failure
    if failure is None or 1e-6 * loading.cracked.force_scale * shape.h.value >= failure.M:
        interaction()
        sheet.stop(
            "Равновесие невозможно: сечение не выдерживает продольную силу и обжатие ни при каком моменте "
            "этого знака. Уменьшите их или увеличьте сечение и арматуру."
        )
    centroid = sheet.record(CENTROID, loading.cracked.centroid)
    _explain_sums(sheet, centroid, rules)
    cause = "предельного удлинения достигает арматура" if failure.steel_at_limit else "раздавливается сжатый бетон"
    sheet.say(f"Прочность сечения исчерпывается, когда {cause}. Растянутый бетон при этом не учитываем.")
    M_ult = write_equilibrium(sheet, loading, failure, "Усилия в сечении при разрушении")
    assert M_ult is not None
    sheet.answer(M_ult)
    sheet.conclude(f"Несущая способность сечения по деформационной модели составляет {sheet.show(M_ult)}.")
    if M is not None:
        _under_given_moment(sheet, loading, M, M_ult)
    interaction()
    compare_with_block(sheet, inputs, shape, concrete, steelwork, centroid, M_ult)
    marks = _stages(sheet, loading, failure)

    state = _under_slider(sheet, loading, failure, inputs.value("load"), M_ult)
    if state:
        bottom = reinforcement.sketched(inputs, shape, rules, steelwork.a.value)
        top = reinforcement.sketched(inputs, shape, rules, steelwork.a_c.value, top=True) if steelwork.a_c else None
        sheet.figure(
            "state",
            f"Деформации и напряжения при {sheet.show(sheet.values['M_now'])}; сжатие положительно",
            lambda notation: plots.state_figure(notation, system, loading, state, bottom, top),
            mention="Эпюры по высоте сечения показаны",
            main=True,
        )
    sheet.figure(
        "curvature",
        "Зависимость кривизны от момента; кружком обведено выбранное состояние",
        lambda notation: plots.curvature_figure(notation, system, loading, marks, state),
        mention="Работа сечения от начала нагружения до разрушения показана",
        main=True,
    )


def _explain_sums(sheet: Sheet, centroid: Value, rules: DiagramRules) -> None:
    sheet.say(
        "По гипотезе плоских сечений деформации линейны по высоте; сжатие считаем положительным. Делим бетон на "
        "участки, в пределах которых напряжение меняется по прямой. Усилие $N_i$ равно площади участка, умноженной на "
        "среднее напряжение, и приложено в центре тяжести эпюры. Глубину $y$ отсчитываем от верхней грани, "
        f"а плечо $z_i$ — вверх от центра тяжести бетонного сечения, лежащего на глубине {sheet.show(centroid)}.",
        rules.premises,
    )


def _say_stage(sheet: Sheet, loading: Loading, state: State) -> str:
    stage = loading.stage(state)
    sheet.say(f"Это стадия {stage}: {_STAGES[stage]}.")
    return stage


def _under_given_moment(sheet: Sheet, loading: Loading, M: Value, M_ult: Value) -> None:
    holds = check_strength(sheet, M, M_ult)
    state = loading.at(M.value) if holds else None
    if state:
        sheet.heading("Состояние сечения при заданном моменте")
        _write_state(sheet, loading, state, M, "_given", "Усилия в сечении при заданном моменте")
    elif holds and loading.failure and M < loading.failure.M:
        holds = False
        sheet.fail(
            "При таком малом моменте равновесие невозможно: продольная сила и обжатие разрушают сечение с другой "
            "стороны. Добавьте верхнюю арматуру или уменьшите силу."
        )
    sheet.conclude(f"При {sheet.show(M)} прочность нормального сечения {'' if holds else 'не '}обеспечена.")


def _write_state(sheet: Sheet, loading: Loading, state: State, M: Value, suffix: str, caption: str) -> str:
    stage = _say_stage(sheet, loading, state)
    if not M.value and not loading.N and not any(bar.layer.prestrain for bar in loading.bars):
        sheet.say("Нагрузки нет, деформации и напряжения равны нулю.")
    elif state is loading.failure:
        sheet.say("Сечение разрушается; усилия в нём найдены выше.")
    else:
        with sheet.scope(suffix=suffix):
            write_equilibrium(sheet, loading, state, caption, loaded=bool(M.value))
    return stage


def _under_slider(sheet: Sheet, loading: Loading, failure: State, load: Value, M_ult: Value) -> State | None:
    sheet.heading("Состояние сечения при выбранном уровне нагрузки")
    M = sheet.record(M_NOW, load.value * M_ult.value)
    sheet.say(f"Нагружаем сечение моментом {sheet.show(M)}, что составляет {sheet.amount(load)} от разрушающего.")
    state = loading.at(load.value * failure.M)
    if state is None:
        sheet.warn("При выбранном уровне нагрузки равновесие невозможно: момент слишком мал для такой продольной силы.")
        return None
    stage = _write_state(sheet, loading, state, M, "_now", "Усилия в сечении при выбранном уровне нагрузки")
    sheet.answer(f"при {sheet.amount(load)} — {'разрушение' if state is failure else f'стадия {stage}'}")
    return state


def _stages(sheet: Sheet, loading: Loading, failure: State) -> list[tuple[str, State]]:
    sheet.heading("Стадии работы сечения")
    marks, cracking, onset = [], loading.cracking, loading.onset_of_failure
    if cracking:
        marks.append(("трещина", cracking))
        sheet.say(
            f"Стадия I заканчивается образованием трещины при {sheet.show(sheet.record(M_CRC, cracking.M))}. Этот "
            "момент найден по расчётным сопротивлениям, поэтому он меньше, чем в расчёте по второй группе "
            "предельных состояний."
        )
        if cracking.M >= failure.M:
            sheet.warn("Арматуры слишком мало: сечение разрушается сразу после появления первой трещины.")
    elif loading.cracked_from_the_start:
        sheet.say("Трещины есть уже от продольной силы и обжатия, поэтому стадии I нет.")
    else:
        sheet.say("Нижняя грань не трескается до самого разрушения, поэтому стадии II нет.")
    event = "арматура достигает расчётного сопротивления" if loading.ductile else "бетон достигает сопротивления $R_b$"
    if onset and cracking and onset.M <= cracking.M:
        sheet.say(f"Сразу за трещиной наступает стадия III: к этому моменту {event}.")
    elif onset:
        marks.append(("текучесть" if loading.ductile else "$σ_b$ = $R_b$", onset))
        sheet.say(f"Стадия III начинается при {sheet.show(sheet.record(M_YIELD, onset.M))}, когда {event}.")
    manner = (
        "пластический: ему предшествует текучесть" if loading.ductile else "хрупкий: бетон раздавливается до текучести"
    )
    sheet.conclude(f"Характер разрушения {manner} растянутой арматуры.")
    marks.append(("разрушение", failure))

    lowest = max(loading.bars, key=lambda bar: bar.layer.depth)
    moment, stress = sheet.system.spoken(MOMENT), sheet.system.spoken(STRESS)
    head = [
        "Состояние",
        f"$M$, {moment.label}",
        "1000/$r$, 1/м",
        "$ε_b$·1000",
        f"$σ$ в ${lowest.symbol}$, {stress.label}",
    ]
    rows = [
        [
            name,
            number(state.M / moment.factor),
            number(1e6 * state.curvature),
            per_mille(state.top),
            number(state.steel_stress(lowest.layer) / stress.factor),
        ]
        for name, state in marks
    ]
    sheet.table("Границы стадий", head, rows, mention="Границы стадий приведены")
    return marks


SECTION_ANALYSIS = Calculator(
    name="section-analysis",
    title="Нормальное сечение по деформационной модели",
    summary="Эпюры деформаций и напряжений от начала нагружения до разрушения, кривые «момент — кривизна» и N–M.",
    task="определить несущую способность нормального сечения по деформационной модели и проследить стадии его работы",
    element=Element.SERVICE,
    order=9,
    icon="strains",
    needs=[DiagramRules],
    form=form,
    run=run,
    example={"b": "300 мм", "h": "600 мм", "a": "50 мм", "As": "4Ø22", "concrete": "В25", "steel": "А-III"},
    remedies=[more_steel("As"), enlarge("h", 50), better_concrete],
    asked=["x", "M_ult"],
)
