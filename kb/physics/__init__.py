"""Physics that no committee can amend: pure functions in SI that take numbers or arrays.

A pack calls one by name. Molar mass is in kg/mol, and concentrations are fractions by volume.
"""

import importlib
import pkgutil

from .calculator import REGISTRY, Calculator


def calculators() -> dict[str, Calculator]:
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{module.name}")
    return dict(REGISTRY)
