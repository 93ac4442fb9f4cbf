"""Fills a study's missing substance properties from the library, and never changes a stated one."""

from dataclasses import replace

import numpy as np

from ..study.model import Column, Study, Table
from ..units import ATMOSPHERE
from .conditions import Sources, sources_by_substance, stated
from .matching import Matches
from .model import CONSTANTS, LIQUID_PROPERTIES, Substance
from .plausibility import doubts_flash_point, implausible


def with_library_values(study: Study) -> Study:
    """The study with what the library and its compositions give, and findings for inputs that do not fit."""
    matches, groups = Matches(study.tables["substance"]), list(sources_by_substance(study))
    notices = [*study.notices, *matches.notices, *implausible(study, matches, groups)]
    for sources in groups:
        substance = matches.substances[sources.substance]
        # A flash point can spare a source its zone, so a doubtful one from the library is not used.
        if "flash_point" in substance.values and doubts_flash_point(substance, sources):
            del substance.values["flash_point"]
    tables = {
        **study.tables,
        "substance": _substance_table(study.tables["substance"], matches.substances),
        "source": _source_table(study.tables["source"], matches.substances, groups),
    }
    return replace(study, tables=tables, notices=notices)


def _emptied(table: Table, names: tuple[str, ...]) -> dict[str, Column]:
    return {
        name: Column(stated(table, name), dict(table.columns[name].reasons) if name in table.columns else {})
        for name in names
    }


def _with_columns(table: Table, columns: dict[str, Column]) -> Table:
    used = {name: column for name, column in columns.items() if column.origins or name in table.columns}
    return replace(table, columns={**table.columns, **used})


def _substance_table(table: Table, substances: list[Substance]) -> Table:
    columns = _emptied(table, CONSTANTS)
    for row, substance in enumerate(substances):
        for name, value in substance.values.items():
            if value.origin and name in columns:
                columns[name].values[row], columns[name].origins[row] = value
    return _with_columns(table, columns)


def _source_table(table: Table, substances: list[Substance], groups: list[Sources]) -> Table:
    columns = _emptied(table, LIQUID_PROPERTIES)
    for sources in groups:
        substance = substances[sources.substance]
        curves = {name: curve for name, curve in substance.curves.items() if curve.origin}
        if not curves or not (liquid := ~sources.are("gas")).any():
            continue
        conditions = {place: sources.at(place) for place in np.flatnonzero(liquid).tolist()}
        for name, curve in curves.items():
            column, values = columns[name], curve.at(sources.temperature)
            wanted = liquid & np.isnan(column.values[sources.rows]) & np.isfinite(values)
            if name == "vapour_pressure":
                # A chilled pool boils on warmer ground, far faster than its own vapour pressure would evaporate it.
                boils = sources.are("pool") & (sources.ambient > substance.number("boiling_point"))
                wanted &= ~(boils & (values <= ATMOSPHERE))
            column.values[sources.rows[wanted]] = values[wanted]
            origins = {told: f"{curve.origin}; {told}" for told in set(conditions.values())}
            places = np.flatnonzero(wanted).tolist()
            column.origins.update(
                zip(sources.rows[wanted].tolist(), (origins[conditions[n]] for n in places), strict=True)
            )
    return _with_columns(table, columns)
