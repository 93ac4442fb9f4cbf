"""Registers a function as a calculator that packs can call."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Number = float | NDArray[np.float64]
_Function = TypeVar("_Function", bound=Callable[..., Any])

GRAVITY = 9.81


@dataclass(frozen=True)
class Calculator:
    function: Callable[..., Any]
    returns: str
    equation: str
    """The equation that explanations print, written in the parameters' names, R and g."""
    parameters: dict[str, str]
    of_members: bool
    """The function takes one value per member, grouped by `owner` and `owners`, and returns one per owner."""


REGISTRY: dict[str, Calculator] = {}


def calculator(
    returns: str, equation: str, *, of_members: bool = False, **parameters: str
) -> Callable[[_Function], _Function]:
    """Offers a function to the packs, with the unit of its result and of each parameter."""

    def register(function: _Function) -> _Function:
        REGISTRY[function.__name__] = Calculator(function, returns, equation, parameters, of_members)
        return function

    return register
