"""Heavy concrete (tables 12, 13, 18) and steel (tables 19, 20, 22, 23, 29), in MPa."""

from calc.mechanics.bars import STRAND_AREAS, rolled

from ..grades import ConcreteGrade, Grades, SteelGrade, SteelRow

# B, Rb, Rbt, Rb,ser, Rbt,ser, Eb naturally cured, Eb heat-cured
_CONCRETE = (
    (7.5, 4.5, 0.48, 5.5, 0.70, 16000, 14500),
    (10, 6.0, 0.57, 7.5, 0.85, 18000, 16000),
    (12.5, 7.5, 0.66, 9.5, 1.00, 21000, 19000),
    (15, 8.5, 0.75, 11.0, 1.15, 23000, 20500),
    (20, 11.5, 0.90, 15.0, 1.40, 27000, 24000),
    (25, 14.5, 1.05, 18.5, 1.60, 30000, 27000),
    (30, 17.0, 1.20, 22.0, 1.80, 32500, 29000),
    (35, 19.5, 1.30, 25.5, 1.95, 34500, 31000),
    (40, 22.0, 1.40, 29.0, 2.10, 36000, 32500),
    (45, 25.0, 1.45, 32.0, 2.20, 37500, 34000),
    (50, 27.5, 1.55, 36.0, 2.30, 39000, 35000),
    (55, 30.0, 1.60, 39.5, 2.40, 39500, 35500),
    (60, 33.0, 1.65, 43.0, 2.50, 40000, 36000),
)
CONCRETES = Grades(ConcreteGrade(f"В{row[0]}".replace(".", ","), *row) for row in _CONCRETE)


def _high_strength_bar(name: str, thickest: int, Rs: float, Rsw: float, Rsc: float, Rs_ser: float) -> SteelGrade:
    return SteelGrade(name, 190000, (SteelRow(rolled(10, thickest), Rs, Rsw, Rsc, Rs_ser, 400),), high_strength=True)


def _rows(*rows: tuple[tuple[int, ...], float, float, float]) -> tuple[SteelRow, ...]:
    return tuple(SteelRow(diameters, Rs, Rsw, 400, Rs_ser) for diameters, Rs, Rsw, Rs_ser in rows)


# A row: diameters, Rs, Rsw, Rsc, Rs,ser. Wire and strand are those of the amended edition.
STEELS = Grades(
    (
        SteelGrade("А-I", 210000, (SteelRow(rolled(6, 40), 225, 175, 225, 235),), ribbed=False),
        SteelGrade("А-II", 210000, (SteelRow(rolled(10, 40), 280, 225, 280, 295),)),
        SteelGrade(
            "А-III", 200000, (SteelRow((6, 8), 355, 285, 355, 390), SteelRow(rolled(10, 40), 365, 290, 365, 390))
        ),
        SteelGrade("А-IIIв", 180000, (SteelRow(rolled(10, 40), 450, 360, 200, 540),)),
        _high_strength_bar("А-IV", 32, 510, 405, 450, 590),
        _high_strength_bar("А-V", 32, 680, 545, 500, 785),
        _high_strength_bar("А-VI", 32, 815, 650, 500, 980),
        _high_strength_bar("Ат-VII", 28, 980, 785, 500, 1175),
        SteelGrade("Вр-I", 170000, (SteelRow((3, 4, 5), 410, 290, 375, 490),), "wire"),
        SteelGrade(
            "Вр-I (1984)",
            170000,
            (
                SteelRow((3,), 375, 270, 375, 410),
                SteelRow((4,), 365, 265, 365, 405),
                SteelRow((5,), 360, 260, 360, 395),
            ),
            "wire",
        ),
        SteelGrade(
            "В-II",
            200000,
            _rows(
                ((3,), 1250, 1000, 1500),
                ((6,), 1050, 835, 1300),
                ((7,), 1000, 785, 1200),
                ((8,), 915, 730, 1100),
                ((4, 5), 1170, 940, 1400),
            ),
            "wire",
            ribbed=False,
            high_strength=True,
        ),
        SteelGrade(
            "Вр-II",
            200000,
            _rows(
                ((3,), 1250, 1000, 1500),
                ((6,), 1000, 785, 1200),
                ((7,), 915, 730, 1100),
                ((8,), 850, 680, 1000),
                ((4, 5), 1170, 940, 1400),
            ),
            "wire",
            high_strength=True,
        ),
        SteelGrade(
            "К-7",
            180000,
            _rows(((6, 9, 12), 1250, 1000, 1500), ((15,), 1180, 945, 1400)),
            "strand",
            high_strength=True,
            areas=STRAND_AREAS,
        ),
        SteelGrade("К-19", 180000, _rows(((14,), 1250, 1000, 1500)), "strand", high_strength=True, areas=STRAND_AREAS),
    ),
    aliases={
        "А240": "А-I",
        "А300": "А-II",
        "А400": "А-III",
        "А600": "А-IV",
        "А800": "А-V",
        "А1000": "А-VI",
        "А-1": "А-I",
        "А-2": "А-II",
        "А-3": "А-III",
        "Ат-IV": "А-IV",
        "Ат-V": "А-V",
        "Ат-VI": "А-VI",
        "Вр-1": "Вр-I",
    },
)
