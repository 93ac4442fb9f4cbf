"""The table of arrivals. Each row is one origin at one passage, or at the mouth of one pit."""

from typing import Any, NamedTuple

import numpy as np

from ..facts import Mask, Rows, Values
from ..pairs import starts_a_run

_FIGURES = 3


class Arrivals(NamedTuple):
    target: Rows
    """The row of a passage. Beyond those, the row of a pit."""
    origin: Rows
    zone: Values
    """The zone that brings it; NaN if that is undetermined."""
    share: Values
    relative_distance: Values
    """Its distance over the extent of its carrier. 0 where either is missing, and NaN for gas mixed with the air."""
    edge_concentration: Values
    rooms: Any
    """The rooms that lie on every route to here, as the bits of an integer."""
    carrier: Rows
    """The carrier with the most severe zone. The remaining columns describe its zone."""
    how: Rows
    distance: Values
    reach: Values
    approach: Values

    def where(self, kept: Mask | Rows) -> "Arrivals":
        columns: tuple[Any, ...] = self
        return Arrivals(*(column[kept] for column in columns))

    def keys(self, origins: int) -> Rows:
        """A number for each pair of target and origin, which rises with the rows of a merged table."""
        return self.target * origins + self.origin


def stacked(tables: list[Arrivals]) -> Arrivals:
    return Arrivals(*map(np.concatenate, zip(*tables, strict=True)))


def merged_routes(routes: Arrivals, precedence: Rows) -> Arrivals:
    """One row for each target and origin, with the worst that any route brings. An unknown is the worst of all.

    Among equal routes, the row names the carrier that has the lowest `precedence`.
    """
    if not len(routes.target):
        return routes
    nearness = np.nan_to_num(routes.relative_distance, nan=np.inf)
    severity, amount = (-np.nan_to_num(column, nan=np.inf) for column in (routes.zone, routes.share))
    routes = routes.where(
        np.lexsort((precedence[routes.carrier], nearness, amount, severity, routes.origin, routes.target))
    )
    firsts = np.flatnonzero(starts_a_run(routes.target, routes.origin))
    return routes.where(firsts)._replace(
        share=np.maximum.reduceat(routes.share, firsts),
        relative_distance=np.fmin.reduceat(routes.relative_distance, firsts),
        edge_concentration=np.fmax.reduceat(routes.edge_concentration, firsts),
        rooms=np.bitwise_and.reduceat(routes.rooms, firsts),
    )


def row_of(keys: Rows, wanted: Rows) -> Rows:
    """Where each wanted number stands among the rising `keys`, or -1."""
    at = np.searchsorted(keys, wanted)
    return np.where(np.append(keys, -1)[at] == wanted, np.where(wanted < 0, -1, at), -1)


def rounded_up(shares: Values) -> Values:
    """To three figures, so that the rounds have finitely many states."""
    scale = 10.0 ** (_FIGURES - 1 - np.floor(np.log10(shares)))
    return np.where(shares > 0, np.ceil(np.round(shares * scale, 9)) / scale, shares)


def same(one: Values, other: Values) -> Mask:
    is_same: Mask = (one == other) | (np.isnan(one) & np.isnan(other))
    return is_same
