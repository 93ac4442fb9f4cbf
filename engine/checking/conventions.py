"""What the checks are told about a domain: bounds, published facts and expected trends."""

import math
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..language.schema import Key


class Bounds(NamedTuple):
    low: float = -math.inf
    high: float = math.inf
    above_low: bool = False
    """The low bound itself is excluded."""
    whole: bool = False


class Trend(NamedTuple):
    """A result on `scale` must never fall as a choice on `factor` rises, or falls if `rises` is False."""

    scale: tuple[str, ...]
    factor: tuple[str, ...]
    rises: bool
    unranked: tuple[str, ...] = ()
    """Results that are neither above nor below any other."""


class Ranking(NamedTuple):
    """Two results on one scale. The first must rank above the second wherever a subject has both."""

    higher: str
    lower: str


@dataclass(frozen=True)
class Conventions:
    bounds: Mapping[Key, Bounds] = field(default_factory=dict)
    published: Collection[Key] = ()
    """The facts that reports show, even if no rule reads them. The rest are a pack's working facts."""
    same_references: Mapping[Key, str] = field(default_factory=dict)
    optional_references: Collection[Key] = ()
    measured: Collection[Key] = ()
    """The facts that the domain works out itself, so that neither a rule nor a study gives them."""
    looked_up: Collection[str] = ()
    """Kinds of subject whose facts may be known without being given."""
    trends: tuple[Trend, ...] = ()
    rankings: tuple[Ranking, ...] = ()
    reference_of: Callable[[str], str] = field(default=lambda _: "")
    """Tells from a unit whether a pressure is gauge or absolute, and is empty if the unit does not say."""
