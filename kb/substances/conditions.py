"""The temperature and pressure at which each source needs its substance's properties."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ..study.model import Study, Table
from .model import Array, choices

ROOM_TEMPERATURE = 293.15
"""Until a pack has said what it assumes."""
_HAIR = 1e-6
_WHOSE = (
    "the source's temperature",
    "its location's temperature",
    "as no temperature is stated",
    "that of the air",
    "as the rules take it",
)
_OWN, _OF_ITS_LOCATION, _UNSTATED, _OF_THE_AIR, _BY_THE_RULES = range(len(_WHOSE))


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
    """Where each temperature comes from."""
    over_liquid: NDArray[np.bool_]
    """The vent of a tank releases gas, but at the vapour pressure of a liquid."""

    def are(self, *states: str) -> NDArray[np.bool_]:
        """A source that states nothing holds gas."""
        names = choices("state", "source")
        found = np.isnan(self.state) & ("gas" in states)
        for state in states:
            found |= self.state == names.index(state)
        return found

    @property
    def has_own_temperature(self) -> NDArray[np.bool_]:
        own: NDArray[np.bool_] = self.whose == 0
        return own

    def in_the_air(self) -> "Sources":
        """The same sources, once they have taken the temperature of the air."""
        return replace(self, temperature=self.ambient, whose=np.full(len(self.rows), _OF_THE_AIR))

    def as_ruled(self, temperature: Array, ambient: Array) -> "Sources":
        """The same sources at the temperatures that a pack gave them, where those are known and differ."""
        is_moved, air_is_moved = (
            np.abs(ruled[self.rows] - own) > _HAIR
            for ruled, own in ((temperature, self.temperature), (ambient, self.ambient))
        )
        if not (is_moved | air_is_moved).any():
            return self
        return replace(
            self,
            temperature=np.where(is_moved, temperature[self.rows], self.temperature),
            ambient=np.where(air_is_moved, ambient[self.rows], self.ambient),
            whose=np.where(is_moved, _BY_THE_RULES, self.whose),
        )

    def at(self, place: int) -> str:
        """The temperature of one source in words, with where it comes from."""
        return f"at {self.temperature[place] - 273.15:.4g} degC, {_WHOSE[self.whose[place]]}"


def _is_equipment(table: Table, *equipment: str) -> NDArray[np.bool_]:
    return np.isin(stated(table, "equipment"), [choices("equipment", "source").index(name) for name in equipment])


def _implied_state(table: Table) -> Array:
    """Where other fields describe a liquid, its properties are looked up although no state is given."""
    head, area, pressure = (~np.isnan(stated(table, name)) for name in ("liquid_head", "pool_area", "pressure"))
    pool, liquid = (choices("state", "source").index(state) for state in ("pool", "liquid"))
    return np.select(
        [_is_equipment(table, "tank-surface", "open-surface"), head, area & ~pressure], [pool, liquid, pool], np.nan
    )


def sources_by_substance(study: Study) -> Iterator[Sources]:
    table = study.tables["source"]
    own = stated(table, "temperature")
    around = stated(study.tables["location"], "temperature")[table.references["location"]]
    ambient = np.where(np.isnan(around), ROOM_TEMPERATURE, around)
    state, pressure, vapour = (stated(table, name) for name in ("state", "pressure", "vapour_pressure"))
    state = np.where(np.isnan(state), _implied_state(table), state)
    over_liquid = _is_equipment(table, "tank-vent") | ~np.isnan(stated(table, "filling_rate"))
    temperature = np.where(np.isnan(own), ambient, own)
    whose = np.select([~np.isnan(own), ~np.isnan(around)], [_OWN, _OF_ITS_LOCATION], _UNSTATED)
    substances = table.references["substance"]
    order = np.argsort(substances, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(substances[order])) + 1) if len(order) else ():
        conditions = state[rows], pressure[rows], temperature[rows], ambient[rows], vapour[rows]
        yield Sources(int(substances[rows[0]]), rows, *conditions, whose[rows], over_liquid[rows])
