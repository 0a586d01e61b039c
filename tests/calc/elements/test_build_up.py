import pytest

from calc.elements.framework.inputs import Inputs, parse_inputs
from calc.elements.loads.build_up import GAMMA_N, V_N, floor_loads, layers_field, read_layers, slab_layer
from calc.norms import all_norms
from calc.sheet import Sheet
from calc.sheet.items import Table


def table_1(typed, v_n=0.025):
    norm, sheet = all_norms()["snip84"], Sheet()
    layers = read_layers(Inputs(parse_inputs([layers_field()], typed, norm), norm, sheet))
    return sheet, floor_loads(sheet, norm, [*layers, slab_layer(60)], sheet.given(V_N, v_n), sheet.given(GAMMA_N, 1))


def test_table_1_of_the_ribbed_floor_guide():
    sheet, loads = table_1({})
    found = [1000 * load.value for load in (loads.g_n, loads.g, loads.v, loads.q)]
    assert found == pytest.approx([2.24, 2.552, 30, 32.552])
    assert [row[-1] for row in sheet.of_type(Table)[0].rows[1:4]] == ["0,330", "0,572", "1,650"]


def test_typed_layers_replace_the_default_floor():
    _, loads = table_1({"layers.3.t": "5 см", "layers.3.weight": "18"}, v_n=0.0015)
    assert 1000 * loads.q.value == pytest.approx(0.9 * 1.3 + 1.65 + 1.5 * 1.3)
