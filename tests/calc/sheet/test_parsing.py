import pytest

from calc.sheet import units
from calc.sheet.parsing import Unreadable, parse_quantity
from calc.sheet.units import AREA, AREA_LOAD, FORCE, LENGTH, LINE_LOAD, MOMENT, N_MM, PERCENT, RATIO, STRESS
from tests.support import KGF


def read(text, kind):
    return parse_quantity(text, kind, N_MM.spoken(kind))


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("0,25 м", LENGTH, 250),
        ("25см", LENGTH, 250),
        (" 250 ", LENGTH, 250),
        (".25 M", LENGTH, 250),
        ("1\u00a0200", LENGTH, 1200),
        ("19 000 кН·см", MOMENT, 190e6),
        ("15 тс*м", MOMENT, 15e6 * KGF),
        ("190 кНм", MOMENT, 190e6),
        ("190 kN*m", MOMENT, 190e6),
        ("190 кН м", MOMENT, 190e6),
        ("190·10⁶ Н·мм", MOMENT, 190e6),
        ("1,9*10^8 Нмм", MOMENT, 190e6),
        ("0,19 МН·м", MOMENT, 190e6),
        ("3,5e5 кгс/см2", STRESS, 3500 * KGF),
        ("1,45 кН/см²", STRESS, 14.5),
        ("14,5 MPa", STRESS, 14.5),
        ("30 ГПа", STRESS, 30e3),
        ("2 кПа", AREA_LOAD, 0.002),
        ("20 кН/м", LINE_LOAD, 20),
        ("12,5 см^2", AREA, 1250),
        ("−40 кН", FORCE, -40e3),
        ("1,2", PERCENT, 0.012),
        ("1,2 %", PERCENT, 0.012),
        ("35 %", RATIO, 0.35),
    ],
)
def test_what_people_type(text, kind, expected):
    assert read(text, kind) == pytest.approx(expected)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "м",
        "nan",
        "inf",
        "1e999",
        "1e30",
        "1,2,3",
        "1.200,5",
        "25 30",
        "1/2",
        "2+2",
        "25 кН",
        "25 локтей",
        "٣",
        "25 м 3",
    ],
)
def test_what_is_not_a_length(text):
    with pytest.raises(Unreadable, match=r"[а-я]"):
        read(text, LENGTH)


def test_every_unit_that_is_printed_can_be_typed_back():
    kinds = [kind for kind in vars(units).values() if isinstance(kind, units.Kind)]
    for kind in kinds:
        for system in units.SYSTEMS.values():
            unit = system.spoken(kind)
            assert read(f"0,5 {unit.label}", kind) == pytest.approx(0.5 * unit.factor)
