"""The temperature and pressure at which each source needs its substance's properties."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..study.model import Study, Table
from .model import Array, choices

ROOM_TEMPERATURE = 293.15
_WHOSE = ("the source's temperature", "its location's temperature", "as no temperature is stated")


def stated(table: Table, name: str) -> Array:
    """A column without what was looked up."""
    if name not in table.columns:
        return np.full(len(table.ids), np.nan)
    values = table.columns[name].values.copy()
    values[list(table.columns[name].origins)] = np.nan
    return values


@dataclass
class Sources:
    """The sources of one substance. Each array runs along `rows`."""

    substance: int
    rows: NDArray[np.intp]
    state: Array
    pressure: Array
    temperature: Array
    ambient: Array
    vapour_pressure: Array
    """As the source itself states it."""
    whose: NDArray[np.intp]

    def are(self, *states: str) -> NDArray[np.bool_]:
        """A source that states nothing holds gas."""
        names = choices("state", "source")
        found = np.isnan(self.state) & ("gas" in states)
        for state in states:
            found |= self.state == names.index(state)
        return found

    def at(self, place: int) -> str:
        return f"at {self.temperature[place] - 273.15:.4g} degC, {_WHOSE[self.whose[place]]}"


def sources_by_substance(study: Study) -> Iterator[Sources]:
    table = study.tables["source"]
    own = stated(table, "temperature")
    around = stated(study.tables["location"], "temperature")[table.references["location"]]
    ambient = np.where(np.isnan(around), ROOM_TEMPERATURE, around)
    state, pressure, vapour = (stated(table, name) for name in ("state", "pressure", "vapour_pressure"))
    temperature = np.where(np.isnan(own), ambient, own)
    whose = np.where(np.isnan(own), np.where(np.isnan(around), 2, 1), 0)
    substances = table.references["substance"]
    order = np.argsort(substances, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(substances[order])) + 1) if len(order) else ():
        conditions = state[rows], pressure[rows], temperature[rows], ambient[rows], vapour[rows]
        yield Sources(int(substances[rows[0]]), rows, *conditions, whose[rows])
