"""Finds every calculator under `calc.elements`."""

from __future__ import annotations

import importlib
import pkgutil
from functools import cache

from calc import elements
from calc.norms import DEFAULT_NORM, all_norms
from calc.norms.norm import Norm

from .calculator import Calculator, Element
from .inputs import Refused


@cache
def _index() -> dict[str, dict[str, Calculator]]:
    declared: dict[Calculator, None] = {}
    for info in pkgutil.walk_packages(elements.__path__, f"{elements.__name__}."):
        members = vars(importlib.import_module(info.name)).values()
        declared |= dict.fromkeys(member for member in members if isinstance(member, Calculator))
    sections = list(Element)
    index: dict[str, dict[str, Calculator]] = {}
    for norm in all_norms().values():
        for calculator in sorted(declared, key=lambda each: (sections.index(each.element), each.order, each.name)):
            if (
                calculator.covers(norm)
                and index.setdefault(calculator.name, {}).setdefault(norm.name, calculator) is not calculator
            ):
                raise LookupError(f"two calculators are {calculator.name} under {norm.name}")
    return index


def catalogue() -> list[Calculator]:
    """One calculator of each name, under the first norm that has it."""
    return [next(iter(by_norm.values())) for by_norm in _index().values()]


def norms_of(name: str) -> list[Norm]:
    return [all_norms()[norm] for norm in _index().get(name, ())]


def every_pair() -> list[tuple[Calculator, Norm]]:
    return [(each, all_norms()[norm]) for by_norm in _index().values() for norm, each in by_norm.items()]


def find(name: str, norm: str = "") -> tuple[Calculator, Norm]:
    """With no norm named, the default one, or else the first that has this calculator."""
    by_norm = _index().get(name)
    if by_norm is None:
        raise Refused({"calculator": f"Неизвестный расчёт. Возможны: {', '.join(_index())}."})
    norm = norm or (DEFAULT_NORM if DEFAULT_NORM in by_norm else next(iter(by_norm)))
    if norm not in by_norm:
        problem = "По этим нормам такой расчёт не предусмотрен" if norm in all_norms() else "Неизвестные нормы"
        raise Refused({"norm": f"{problem}. Возможны: {', '.join(by_norm)}."})
    return by_norm[norm], all_norms()[norm]
