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
    """The low bound itself is left out."""
    whole: bool = False


class Trend(NamedTuple):
    """A result on `scale` must never fall as a choice on `factor` moves one way. Scales are lists of choices."""

    scale: tuple[str, ...]
    factor: tuple[str, ...]
    rises: bool
    unranked: tuple[str, ...] = ()
    """Results that are neither above nor below any other."""


class Ranking(NamedTuple):
    """Of two results on one scale, the first must rank above the second wherever a subject has both."""

    higher: str
    lower: str


@dataclass(frozen=True)
class Conventions:
    bounds: Mapping[Key, Bounds] = field(default_factory=dict)
    published: Collection[Key] = ()
    """Facts that someone reads, even if no rule does. The rest are a pack's working values."""
    same_references: Mapping[Key, str] = field(default_factory=dict)
    optional_references: Collection[Key] = ()
    looked_up: Collection[str] = ()
    """Kinds of subject whose facts may be known without being given."""
    trends: tuple[Trend, ...] = ()
    rankings: tuple[Ranking, ...] = ()
    reference_of: Callable[[str], str] = field(default=lambda _: "")
    """Whether a unit says that it is gauge or absolute."""
