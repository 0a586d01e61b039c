"""The norms. Each is a package with a `NORM`, and one module of rules for each topic that it covers."""

from __future__ import annotations

import importlib
import pkgutil
from functools import cache

from .norm import Norm

DEFAULT_NORM = "snip84"


@cache
def all_norms() -> dict[str, Norm]:
    packages = [
        importlib.import_module(f"{__name__}.{info.name}") for info in pkgutil.iter_modules(__path__) if info.ispkg
    ]
    found: list[Norm] = [package.NORM for package in packages if hasattr(package, "NORM")]
    return {norm.name: norm for norm in sorted(found, key=lambda norm: norm.order)}
