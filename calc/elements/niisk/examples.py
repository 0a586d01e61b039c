"""The beam of the text's own examples."""

SECTION = {
    "b": "16 см",
    "h": "100 см",
    "a": "6 см",
    "a_c": "5 см",
    "bf": "120 см",
    "hf": "10 см",
    "bf_t": "30 см",
    "hf_t": "16 см",
    "concrete": "М400",
}
BEAM = {**SECTION, "tendon": "А-V", "Asp": "52 см²", "Asp_c": "13 см²"}
PLAIN_BEAM = {**SECTION, "steel": "А-III", "As": "52 см²", "As_c": "13 см²"}
