"""Heavy concrete and steel, written in кгс/см² as the norm has them."""

from calc.mechanics.bars import STRAND_AREAS, rolled
from calc.sheet.units import UNITS

from ..grades import ConcreteGrade, Grades, SteelGrade, SteelRow

KGF_CM2 = UNITS["кгс/см²"].factor
# A mark is the mean strength; a class is the 95 % fractile at the normative variation of 13,5 %.
_CLASS_PER_MARK = KGF_CM2 * (1 - 1.64 * 0.135)

# Mark, Rпр, Rр, RпрII, RрII, Eб naturally cured, Eб heat-cured
_CONCRETE = (
    (100, 45, 4.8, 60, 7.2, 170e3, 155e3),
    (150, 70, 6.3, 85, 9.5, 210e3, 190e3),
    (200, 90, 7.5, 115, 11.5, 240e3, 215e3),
    (250, 110, 8.8, 145, 13, 265e3, 240e3),
    (300, 135, 10, 170, 15, 290e3, 260e3),
    (350, 155, 11, 200, 16.5, 310e3, 280e3),
    (400, 175, 12, 225, 18, 330e3, 300e3),
    (450, 195, 12.8, 255, 19, 345e3, 310e3),
    (500, 215, 13.5, 280, 20, 360e3, 325e3),
    (600, 245, 14.5, 340, 22, 380e3, 340e3),
    (700, 280, 15.5, 390, 23.5, 390e3, 350e3),
    (800, 310, 16.5, 450, 25, 400e3, 360e3),
)
CONCRETES = Grades(
    ConcreteGrade(f"М{mark}", mark * _CLASS_PER_MARK, *(value * KGF_CM2 for value in values))
    for mark, *values in _CONCRETE
)


def _row(diameters: tuple[int, ...], Ra: float, Rax: float, Rac: float, Ra_II: float) -> tuple[SteelRow]:
    return (SteelRow(diameters, Ra * KGF_CM2, Rax * KGF_CM2, Rac * KGF_CM2, Ra_II * KGF_CM2),)


_MILLION = 1e6 * KGF_CM2
STEELS = Grades(
    (
        SteelGrade("А-I", 2.1 * _MILLION, _row(rolled(6, 40), 2100, 1700, 2100, 2400), ribbed=False),
        SteelGrade("А-II", 2.1 * _MILLION, _row(rolled(10, 40), 2700, 2150, 2700, 3000)),
        SteelGrade("А-III", 2.0 * _MILLION, _row(rolled(6, 40), 3400, 2700, 3400, 4000)),
        SteelGrade("А-IV", 2.0 * _MILLION, _row(rolled(10, 32), 5000, 4000, 4000, 6000), high_strength=True),
        SteelGrade("А-V", 1.9 * _MILLION, _row(rolled(10, 32), 6400, 5100, 4000, 8000), high_strength=True),
        SteelGrade("Ат-VI", 1.9 * _MILLION, _row(rolled(10, 32), 8000, 6400, 4000, 10000), high_strength=True),
        SteelGrade("В-I", 2.0 * _MILLION, _row((3, 4, 5), 3150, 2200, 3150, 5500), "wire", ribbed=False),
        SteelGrade(
            "Вр-I", 1.7 * _MILLION, _row((3, 4), 3500, 2600, 3500, 5500) + _row((5,), 3400, 2500, 3400, 5250), "wire"
        ),
        SteelGrade(
            "К-7",
            1.8 * _MILLION,
            _row((15,), 10600, 8500, 4000, 16500),
            "strand",
            high_strength=True,
            areas=STRAND_AREAS,
        ),
    ),
    aliases={
        "А240": "А-I",
        "А300": "А-II",
        "А400": "А-III",
        "А600": "А-IV",
        "А800": "А-V",
        "А1000": "Ат-VI",
        "А-1": "А-I",
        "А-2": "А-II",
        "А-3": "А-III",
        "Ат-IV": "А-IV",
        "Ат-V": "А-V",
        "А-VI": "Ат-VI",
        "Вр-1": "Вр-I",
    },
)
