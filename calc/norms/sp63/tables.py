"""Heavy concrete (tables 6.7, 6.8, 6.11) and steel (tables 6.13–6.15, with amendment 1), in MPa."""

from calc.mechanics.bars import STRAND_AREAS, rolled

from ..grades import ConcreteGrade, Grades, SteelGrade, SteelRow

# B, Rb, Rbt, Rb,ser, Rbt,ser, Eb
_CONCRETE = (
    (10, 6.0, 0.56, 7.5, 0.85, 19000),
    (12.5, 7.5, 0.66, 9.5, 1.00, 21500),
    (15, 8.5, 0.75, 11.0, 1.10, 24000),
    (20, 11.5, 0.90, 15.0, 1.35, 27500),
    (25, 14.5, 1.05, 18.5, 1.55, 30000),
    (30, 17.0, 1.15, 22.0, 1.75, 32500),
    (35, 19.5, 1.30, 25.5, 1.95, 34500),
    (40, 22.0, 1.40, 29.0, 2.10, 36000),
    (45, 25.0, 1.50, 32.0, 2.25, 37000),
    (50, 27.5, 1.60, 36.0, 2.45, 38000),
    (55, 30.0, 1.70, 39.5, 2.60, 39000),
    (60, 33.0, 1.80, 43.0, 2.75, 39500),
)
# This norm has one modulus, however the concrete is cured.
CONCRETES = Grades(
    ConcreteGrade(f"В{B}".replace(".", ","), B, Rb, Rbt, Rb_ser, Rbt_ser, Eb, Eb)
    for B, Rb, Rbt, Rb_ser, Rbt_ser, Eb in _CONCRETE
)


def _high_strength_bar(Rs_ser: int, Rs: float, Rsc: float) -> SteelGrade:
    return SteelGrade(f"А{Rs_ser}", 200000, (SteelRow(rolled(10, 32), Rs, None, Rsc, Rs_ser, 400),), high_strength=True)


def _high_strength_wire(Rs_ser: int, Rs: float, *diameters: int) -> SteelGrade:
    row = SteelRow(diameters, Rs, None, 500, Rs_ser, 400)
    return SteelGrade(f"Вр{Rs_ser}", 200000, (row,), "wire", high_strength=True)


def _strand(Rs_ser: int, Rs: float, *diameters: int) -> SteelGrade:
    row = SteelRow(diameters, Rs, None, 500, Rs_ser, 400)
    return SteelGrade(f"К{Rs_ser}", 195000, (row,), "strand", high_strength=True, areas=STRAND_AREAS)


# A row: diameters, Rs, Rsw, Rsc, Rs,ser, Rsc under short load.
STEELS = Grades(
    (
        SteelGrade("А240", 200000, (SteelRow(rolled(6, 40), 210, 170, 210, 240),), ribbed=False),
        SteelGrade("А400", 200000, (SteelRow(rolled(6, 40), 340, 280, 340, 390),)),
        SteelGrade("А500", 200000, (SteelRow(rolled(6, 40), 435, 300, 435, 500, 400),)),
        _high_strength_bar(600, 520, 470),
        _high_strength_bar(800, 695, 500),
        _high_strength_bar(1000, 870, 500),
        SteelGrade("В500", 200000, (SteelRow((3, 4, 5, 6, 8, 10, 12), 415, 300, 415, 500, 380),), "wire"),
        SteelGrade("Вр500", 200000, (SteelRow((3, 4, 5), 415, None, 390, 500, 360),), "wire"),
        _high_strength_wire(1200, 1000, 8),
        _high_strength_wire(1300, 1100, 7),
        _high_strength_wire(1400, 1170, 4, 5, 6),
        _high_strength_wire(1500, 1250, 3),
        _high_strength_wire(1600, 1340, 3, 4, 5),
        _strand(1400, 1170, 15),
        _strand(1500, 1250, 6, 9, 12, 14, 15),
    ),
    aliases={"А-I": "А240", "А-III": "А400", "А500С": "А500", "А-IV": "А600", "А-V": "А800", "А-VI": "А1000"},
)
