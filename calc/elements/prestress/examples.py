"""The members that the examples of this family share."""

RIBBED_SLAB = {
    "profile": "ribbed",
    "h": "300 мм",
    "a": "30 мм",
    "bf": "1460 мм",
    "hf": "50 мм",
    "rib_top": "100 мм",
    "rib_bottom": "70 мм",
    "concrete": "В30",
    "tendon": "А-V",
}
HOLLOW_CORE_SLAB = {
    "profile": "hollow",
    "h": "220 мм",
    "a": "30 мм",
    "bf": "1460 мм",
    "bf_t": "1490 мм",
    "voids": "7",
    "void_d": "159 мм",
    "concrete": "В25",
    "tendon": "А-V",
    "Asp": "4Ø14",
    "curing": "heat",
}
