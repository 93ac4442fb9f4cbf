"""The temperature and pressure at which each source needs its substance's properties."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ..study.model import Study, Table
from .model import Array, choices

ROOM_TEMPERATURE = 293.15
"""Used until a pack has given its own assumption."""
_TOLERANCE = 1e-6
_TEMPERATURE_ORIGINS = (
    "the source's temperature",
    "its location's temperature",
    "as no temperature is stated",
    "that of the air",
    "as the rules take it",
)
_OWN, _OF_ITS_LOCATION, _UNSTATED, _OF_THE_AIR, _BY_THE_RULES = range(len(_TEMPERATURE_ORIGINS))


def stated(table: Table, name: str) -> Array:
    """The values of a column, with NaN in place of those that were looked up."""
    if name not in table.columns:
        return np.full(len(table.ids), np.nan)
    values = table.columns[name].values.copy()
    values[list(table.columns[name].origins)] = np.nan
    return values


@dataclass
class Sources:
    """The sources of one substance. Each array has one entry for each of `rows`."""

    substance: int
    rows: NDArray[np.intp]
    state: Array
    pressure: Array
    temperature: Array
    ambient: Array
    vapour_pressure: Array
    """The value that the source itself states."""
    origin: NDArray[np.intp]
    """An index into `_TEMPERATURE_ORIGINS`."""
    over_liquid: NDArray[np.bool_]
    """The vent of a tank releases gas, but at the vapour pressure of a liquid."""

    def are(self, *states: str) -> NDArray[np.bool_]:
        """Whether each source is in one of these states. A source with no stated state counts as gas here."""
        found = np.isin(self.state, [choices("state", "source").index(state) for state in states])
        return found | (np.isnan(self.state) & ("gas" in states))

    @property
    def has_own_temperature(self) -> NDArray[np.bool_]:
        own: NDArray[np.bool_] = self.origin == _OWN
        return own

    def at_ambient(self) -> "Sources":
        """The same sources at the temperature of the air."""
        return replace(self, temperature=self.ambient, origin=np.full(len(self.rows), _OF_THE_AIR))

    def at_pack_temperatures(self, temperature: Array, ambient: Array) -> "Sources":
        """The same sources at the temperatures that a pack gave them. Returns `self` if no known one differs."""
        is_moved, air_is_moved = (
            np.abs(ruled[self.rows] - own) > _TOLERANCE
            for ruled, own in ((temperature, self.temperature), (ambient, self.ambient))
        )
        if not (is_moved | air_is_moved).any():
            return self
        return replace(
            self,
            temperature=np.where(is_moved, temperature[self.rows], self.temperature),
            ambient=np.where(air_is_moved, ambient[self.rows], self.ambient),
            origin=np.where(is_moved, _BY_THE_RULES, self.origin),
        )

    def temperature_text(self, place: int) -> str:
        """The temperature of one source in words, with where it comes from."""
        return f"at {self.temperature[place] - 273.15:.4g} degC, {_TEMPERATURE_ORIGINS[self.origin[place]]}"


def _is_equipment(table: Table, *equipment: str) -> NDArray[np.bool_]:
    return np.isin(stated(table, "equipment"), [choices("equipment", "source").index(name) for name in equipment])


def _implied_state(table: Table) -> Array:
    """The state that other fields imply, so that a liquid's properties are looked up even if no state is given."""
    head, area, pressure = (~np.isnan(stated(table, name)) for name in ("liquid_head", "pool_area", "pressure"))
    pool, liquid = (choices("state", "source").index(state) for state in ("pool", "liquid"))
    is_surface = _is_equipment(table, "tank-surface", "open-surface")
    return np.select([is_surface, head, area & ~pressure], [pool, liquid, pool], np.nan)


def sources_by_substance(study: Study) -> Iterator[Sources]:
    table = study.tables["source"]
    own = stated(table, "temperature")
    around = stated(study.tables["location"], "temperature")[table.references["location"]]
    ambient = np.where(np.isnan(around), ROOM_TEMPERATURE, around)
    state, pressure, vapour = (stated(table, name) for name in ("state", "pressure", "vapour_pressure"))
    state = np.where(np.isnan(state), _implied_state(table), state)
    over_liquid = _is_equipment(table, "tank-vent") | ~np.isnan(stated(table, "filling_rate"))
    temperature = np.where(np.isnan(own), ambient, own)
    origin = np.select([~np.isnan(own), ~np.isnan(around)], [_OWN, _OF_ITS_LOCATION], _UNSTATED)
    substances = table.references["substance"]
    order = np.argsort(substances, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(substances[order])) + 1) if len(order) else ():
        conditions = state[rows], pressure[rows], temperature[rows], ambient[rows], vapour[rows]
        yield Sources(int(substances[rows[0]]), rows, *conditions, origin[rows], over_liquid[rows])
