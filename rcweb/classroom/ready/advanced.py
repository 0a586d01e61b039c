"""Prestress, cracks and deflection, and the course project."""

from ..recipes import Rule
from .declaration import Ready

_RIBBED_SLAB = {
    "profile": "ribbed",
    "h": "300; 350; 400",
    "a": "30; 35; 40",
    "bf": "1160; 1460",
    "hf": "50",
    "rib_top": "100",
    "rib_bottom": "70",
    "concrete": "В25; В30; В35",
    "tendon": "А-IV; А-V",
}
_BEAM_IN_SERVICE = {
    "M": "110 … 170 шаг 5",
    "M_long": "70 … 100 шаг 5",
    "b": "220; 250; 300",
    "h": "500; 550; 600",
    "a": "40; 45",
    "As": "3Ø22; 3Ø25; 2Ø28; 4Ø20",
    "concrete": "В20; В25; В30",
    "steel": "А-III",
}

READY = [
    Ready(
        "prestress-losses",
        "Потери предварительного напряжения",
        "prestress-losses",
        "Найдите первые и вторые потери и усилие обжатия после всех потерь.",
        {
            "tendon": "А-V",
            "Asp": "2Ø16; 2Ø18; 2Ø20; 3Ø16; 3Ø18",
            "sigma_sp": "560 … 720 шаг 20",
            "length": "6,2; 7,4; 9,2",
            "M_g": "15 … 30 шаг 1",
            "b": "200; 220; 250",
            "h": "450; 500; 550; 600",
            "a": "40; 45; 50",
            "concrete": "В30; В35",
            "Rbp": "21; 24",
        },
        ["A_red", "y0", "I_red", "sigma_los1", "P1", "sigma_los", "P"],
    ),
    Ready(
        "prestress-design",
        "Ребристая плита: подбор напрягаемой арматуры",
        "prestressed-design",
        "Приведите сечение к тавровому. Предварительное напряжение дано с учётом всех потерь.",
        {"M": "60 … 95 шаг 5", **_RIBBED_SLAB, "sigma_sp": "340 … 440 шаг 20"},
        ["b", "h0", "xi_R", "alpha_m", "xi", "gamma_s6", "Asp_req", "bars"],
    ),
    Ready(
        "cracks",
        "Образование и ширина раскрытия трещин",
        "cracks",
        "Моменты даны от нормативных нагрузок. Проверьте непродолжительное и продолжительное раскрытие трещин.",
        _BEAM_IN_SERVICE,
        ["A_red", "y0", "I_red", "W_pl", "M_crc", "a_crc_long", "a_crc_short"],
        kinds=["cracked"],
    ),
    Ready(
        "deflection",
        "Прогиб балки с трещинами",
        "deflection",
        "Моменты даны от нормативных нагрузок. Найдите кривизну и прогиб и сравните его с предельным.",
        {**_BEAM_IN_SERVICE, "span": "5,4 … 7,2 шаг 0,3"},
        kinds=["cracked"],
    ),
    Ready(
        "floor",
        "Курсовой проект: монолитное ребристое перекрытие",
        "ribbed-floor",
        "Вариант выдан по трём последним цифрам зачётной книжки. Размеры сечений, сетки и стержни выбираете вы.",
        {
            # Each side of the building is four spans, so it follows the same digit as its span.
            "l1": Rule("digit1", "5,1 … 6,9 шаг 0,2"),
            "width": Rule("digit1", "20,4 … 27,6 шаг 0,8"),
            "l2": Rule("digit2", "5,1 … 6,9 шаг 0,2"),
            "length": Rule("digit2", "20,4 … 27,6 шаг 0,8"),
            "v_n": Rule("digit3", "6 … 15 шаг 1"),
            "concrete": Rule("digit3", "В20; В20; В20; В20; В25; В25; В25; В25; В30; В30"),
            "steel": "А-III",
            **dict.fromkeys(("hf", "bays", "h", "b", "a", "h_main", "b_main", "dw", "s1", "s2"), Rule("free")),
        },
        kind="note",
    ),
]
