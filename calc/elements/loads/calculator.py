"""`loads`: from a floor build-up to the forces in its beam and its column."""

from __future__ import annotations

from collections.abc import Sequence

from calc.norms.norm import Norm
from calc.norms.topics.loads import LoadRules
from calc.sheet import Sheet

from ..framework import Calculator, Element, Group, Inputs
from .build_up import LoadTable, gamma_n_field, layers_field, read_layers
from .combinations import combine, read_temporary, tabulate, temporary_field
from .figures import floor_layers
from .members import beam_forces, beam_group, column_force, column_group


def form(norm: Norm) -> Sequence[Group]:
    return [
        Group("Слои перекрытия, сверху вниз", [layers_field(required=True)]),
        Group("Временные нагрузки", [temporary_field()]),
        Group("Ответственность здания", [gamma_n_field(norm)]),
        beam_group(),
        column_group(),
    ]


def run(sheet: Sheet, inputs: Inputs) -> None:
    rules, gamma_n = inputs.norm.rules(LoadRules), inputs.value("gamma_n")
    layers, temporary = read_layers(inputs), read_temporary(inputs)

    sheet.heading("Нагрузки на 1 м² перекрытия")
    sheet.say(f"Нагрузки и их сочетания определяем по {rules.weights.source.title}.", rules.weights.source.at())
    sheet.figure(
        "layers",
        "Состав перекрытия",
        lambda notation: floor_layers(notation, layers),
        mention="Состав перекрытия показан",
        main=True,
    )
    table = LoadTable(sheet, gamma_n)
    g_n, g = table.permanent(layers)
    normative, design = tabulate(table, temporary)
    table.write(rules)

    with sheet.in_metres():
        sheet.heading("Сочетания нагрузок")
        loads = combine(sheet, rules, g_n, g, normative, design)
        g_b = beam_forces(sheet, inputs, loads, gamma_n)
        column_force(sheet, inputs, loads, gamma_n, g_b)


def _rows(table: str, *rows: dict[str, str]) -> dict[str, str]:
    return {f"{table}.{index}.{name}": text for index, row in enumerate(rows, 1) for name, text in row.items()}


LOADS = Calculator(
    name="loads",
    title="Сбор нагрузок",
    summary="Таблица нагрузок на перекрытие, их сочетания, усилия в балке и колонне.",
    task="собрать нагрузки на перекрытие, составить их сочетания и определить усилия в несущих элементах",
    element=Element.BASICS,
    order=1,
    icon="loads",
    needs=[LoadRules],
    form=form,
    run=run,
    example={
        **_rows(
            "layers",
            {"name": "Керамическая плитка", "g_n": "0,3 кН/м²", "gamma_f": "1,1"},
            {"name": "Цементная стяжка", "t": "30 мм", "weight": "18 кН/м³", "gamma_f": "1,3"},
            {"name": "Железобетонная плита", "t": "100 мм", "weight": "25 кН/м³", "gamma_f": "1,1"},
        ),
        **_rows(
            "live",
            {"name": "Перегородки", "duration": "long", "v_n": "0,5 кН/м²"},
            {"name": "Полезная нагрузка", "v_n": "4 кН/м²", "v_long": "1,4 кН/м²"},
        ),
        "width": "3 м",
        "span": "6 м",
        "b": "250 мм",
        "h": "500 мм",
        "area": "36 м²",
        "floors": "5",
        "b_column": "400 мм",
        "h_column": "400 мм",
        "storey": "3,6 м",
    },
    asked=["q", "q_long", "q_n", "p", "M", "Q", "N", "N_long"],
)
