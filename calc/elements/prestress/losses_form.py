"""The inputs of `prestress-losses`."""

from __future__ import annotations

from collections.abc import Sequence

from calc.mechanics import prestress_terms as p
from calc.mechanics import terms as t
from calc.norms.norm import Norm
from calc.norms.topics import losses as given
from calc.norms.topics.deflection import DeflectionRules
from calc.sheet import Term
from calc.sheet.units import MOMENT

from .. import common
from ..framework import Field, Group, Quantity, Select
from . import member as m
from . import onward
from .profile import section_groups

M_G = Term("M_g", "M_g", MOMENT, "момент от собственного веса при обжатии")


def transfer_strength_field(required: bool = True, hint: str = "") -> Quantity:
    return Quantity(p.RBP, required=required, usual=(11, 50), limits=(5, 100), hint=hint)


def tensioning_field() -> Select:
    return Select("tensioning", "Натяжение", {"stops": "на упоры", "concrete": "на бетон"})


def initial_stress_field(term: Term, label: str, required: bool = True) -> Quantity:
    stated = term.called(term.name, meaning=f"начальное {term.meaning}") if term in (p.SIGMA_SP, p.SIGMA_SP_C) else term
    return Quantity(stated, label, required=required, usual=(150, 1500), limits=(1, 3000))


def _rare_fields(norm: Norm) -> dict[str, Field]:
    fields: list[Field] = [
        Quantity(given.TENDON_COUNT, required=False, hint="Нужно, если арматура задана площадью."),
        Quantity(given.THETA, required=False, zero=True, limits=(0, 360)),
        Quantity(given.CHI, required=False, zero=True, limits=(0, 200), hint="Пусто — половина длины арматуры."),
        Quantity(given.D_EXT, required=False, limits=(100, 1e5)),
        Quantity(given.JOINTS, required=False, limits=(1, 100)),
        Select("joint", "Швы", {"filled": "заполнены бетоном", "dry": "стыкуются насухо"}),
        Select("winter", "Расчётная зимняя температура", {"mild": "минус 40 °C и выше", "cold": "ниже минус 40 °C"}),
        Select("humidity", "Влажность воздуха", norm.rules(DeflectionRules).humidities),
    ]
    return {field.name: field for field in fields if field.name in norm.rules(given.LossRules).reads}


def service_group(norm: Norm, *rare: str) -> Group:
    """With those of the `rare` fields that the norm reads."""
    effect = Select("load_effect", "Внешняя нагрузка", {"relieves": "уменьшает обжатие", "adds": "увеличивает обжатие"})
    read = [field for name, field in _rare_fields(norm).items() if name in rare]
    return Group("Условия эксплуатации", [effect, *read], folded=True)


def form(norm: Norm) -> Sequence[Group]:
    rules, rare = norm.rules(given.LossRules), _rare_fields(norm)
    tension: list[Field] = [
        m.tendon_field(),
        m.tendons_field(),
        initial_stress_field(p.SIGMA_SP, "Начальное предварительное напряжение"),
        *[tensioning_field()] * bool(rules.ducts),
        Select("method", "Способ натяжения", {"mechanical": "механический", "electrothermal": "электротермический"}),
        Quantity(given.LENGTH_L, "Длина натягиваемой арматуры", usual=(2, 150), limits=(0.5, 500)),
        Quantity(M_G, required=False, zero=True, hint="Пусто — его разгружающее действие не учитывается."),
    ]
    concrete = [
        common.concrete_field(norm),
        m.curing_field("heat"),
        transfer_strength_field(False, "Пусто — 70 % класса бетона."),
    ]
    rig: list[Field] = [
        Select("stops", "Упоры", {"form": "на стальной форме", "bench": "на стенде"}),
        Quantity(given.DELTA_T, default="65", zero=True, limits=(0, 150), hint="Для стенда с тепловой обработкой."),
        Select("anchors", "Анкеры", {"washers": "шайбы или высаженные головки", "grips": "инвентарные зажимы"}),
        Quantity(given.SLIP, required=False, zero=True, limits=(0, 30), hint="Пусто — по виду анкеров."),
        Quantity(given.FORM_SHORTENING, required=False, zero=True, limits=(0, 50)),
        Quantity(given.FORM_GROUPS, required=False, limits=(1, 200)),
        *(rare.pop(name) for name in ("tendon_count", "theta") if name in rare),
    ]
    service = ("winter", "humidity")
    of_ducts = [field for name, field in rare.items() if name not in service]
    on_concrete = [Select("duct", "Поверхность трения", rules.ducts), *of_ducts] if rules.ducts else []
    top_stress = initial_stress_field(p.SIGMA_SP_C, "Её начальное напряжение", required=False)
    return [
        Group("Натяжение", tension),
        *section_groups(),
        Group("Бетон", concrete),
        Group("Ненапрягаемая арматура", [m.plain_steel_field(norm), m.plain_bars_field()], folded=True),
        m.top_steel_group(top_stress),
        Group("Упоры и анкеры", rig, folded=True),
        Group("Натяжение на бетон", on_concrete, folded=True),
        service_group(norm, *service),
        common.overrides_group("Eb", "Es", m.ESP, m.RSP_SER),
        onward.passing_group(t.M, also=[common.gamma_b_field(norm)]),
    ]
