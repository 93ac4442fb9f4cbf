"""The data sheets: the lists of sources of release, locations, devices and substances."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from zonetrace.engine.language.schema import Key

from ..equipment import NOT_CHECKABLE, UNSUITABLE
from ..result import RELEASES, Result
from . import release_cells
from .blocks import ReportColumn, Table, Value, zone_column
from .columns import Columns, through
from .wording import fact_label

_STATED = "stated in the study"
_ASSUMED = "Values in italics were assumed."


def substance_list(result: Result) -> Table:
    of = Columns(result, "substance")
    volatility, limits, rating = "Volatility", "Flammable limits", "Ex characteristics"
    columns = [
        ReportColumn("Substance", result.ids("substance")),
        of.text("description"),
        of.text("cas"),
        of.fact("molar_mass", unit="kg/kmol"),
        ReportColumn("Relative density", _relative_densities(result), "air = 1", "number"),
        of.fact("gamma", "Ratio of specific heats", ""),
        of.fact("flash_point", unit="degC", group=volatility),
        of.fact("boiling_point", unit="degC", group=volatility),
        of.fact("vapour_pressure", unit="kPa", group=volatility),
        of.fact("lfl", unit="%", group=limits),
        of.fact("ufl", unit="%", group=limits),
        of.fact("autoignition", "Ignition temperature", "degC", group=rating),
        of.fact("gas_group", "Equipment group", group=rating),
        of.fact("temperature_class", group=rating),
        ReportColumn("Origin of the data", _origin_cells(result), only_in_spreadsheets=True),
        of.text("remarks"),
        *of.carried(),
    ]
    return Table(
        "Substances", columns, "Flammable limits are by volume. A blank is a value that is not known or does not apply."
    )


def _relative_densities(result: Result) -> list[Value]:
    """The rules work it out for each source, so a substance takes that of its sources."""
    substances = result.study.tables["source"].references["substance"].tolist()
    found = {at: it for at, it in zip(substances, result.values("source", "relative_density"), strict=True) if it}
    return [float(f"{found[row]:.3g}") if row in found else None for row in range(result.evaluation.size("substance"))]


def _origins(result: Result) -> list[dict[str, str]]:
    """For each substance, the quantities that came from each origin."""
    table, found = result.study.tables["substance"], []
    for row in range(len(table.ids)):
        names: dict[str, list[str]] = {}
        for name, column in table.columns.items():
            if not np.isnan(column.values[row]):
                origin = column.origins.get(row, _STATED).removeprefix(f"{table.ids[row]}: ")
                names.setdefault(origin, []).append(fact_label(name))
        found.append({origin: ", ".join(labels) for origin, labels in names.items()})
    return found


def _origin_cells(result: Result) -> list[str]:
    return [
        "\n".join(f"{names}: {it}" if len(its) > 1 else it for it, names in its.items()) for its in _origins(result)
    ]


def origin_list(result: Result) -> Table:
    listed = zip(result.ids("substance"), _origins(result), strict=True)
    rows = [(id, names, origin) for id, its in listed for origin, names in its.items()]
    headings = ("Substance", "Quantities", "Origin")
    columns = [ReportColumn(heading, [row[at] for row in rows]) for at, heading in enumerate(headings)]
    return Table("Origins", columns, "Where the data came from.", "No data were given.", medium="pages")


def location_list(result: Result) -> Table:
    of = Columns(result, "location")
    air, area = "Ventilation", "Hazardous area"
    columns = [
        ReportColumn("Location", result.ids("location")),
        of.text("description"),
        of.fact("type", is_filter=True),
        of.fact("volume", unit="m3"),
        of.fact("temperature", unit="degC"),
        of.fact("ventilation", group=air, short="Type"),
        of.fact("air_flow", unit="m3/s", group=air),
        of.fact("exchange_rate", "Air changes", "1/h", group=air),
        of.fact("air_velocity", unit="m/s", group=air),
        of.fact("mixing_factor", unit="", group=air),
        of.fact("availability", group=air),
        zone_column("Most severe zone", result.zone_labels("location"), area, opens=True, scale=result.scale),
        ReportColumn("Group and temperature class", result.ratings("location"), group=area),
        *of.protection_level(group=area),
        of.text("remarks"),
        *of.carried(),
    ]
    note = f"A location shows the most severe zone anywhere in it, which need not fill it. {_ASSUMED}"
    return Table("Locations", columns, note, links=of.links())


def device_list(result: Result) -> Table:
    of, area = Columns(result, "device"), "Where it stands"
    checks = [it for it in result.equipment if it.kind == "device"]
    verdicts = [check.verdict for check in checks]
    reasons = [check.faults for check in checks]
    tones = [{UNSUITABLE: "error", NOT_CHECKABLE: "warning"}.get(it, "") for it in verdicts]
    columns = [
        ReportColumn("Device", result.ids("device")),
        of.text("description"),
        of.text("location", is_filter=True),
        *(of.fact(name, unit="m") for name in ("x", "y", "elevation")),
        zone_column("Zone", result.zone_labels("device"), area, opens=True, scale=result.scale),
        ReportColumn("Group and temperature class", result.ratings("device"), group=area),
        *of.protection_level(group=area),
        ReportColumn("Marking", result.markings()),
        ReportColumn("Verdict", [it.replace("-", " ") for it in verdicts], tones=tones, is_filter=True),
        ReportColumn("Reason", reasons),
        of.text("remarks"),
        *of.carried(),
    ]
    note = "Each device has the most severe zone, group and class of all the zones that cover it."
    return Table("Devices", columns, note, links=of.links())


def way_back_list(result: Result) -> Table:
    of, rows = Columns(result, "passage"), result.ways_back()
    columns = [
        ReportColumn("Opening", result.texts("passage", "whole_opening")),
        of.text("from"),
        of.text("to"),
        of.fact("grade", "Grade of release"),
        of.fact("release_rate", unit="kg/s", style="scientific"),
        of.fact("dilution"),
        zone_column("Zone", result.zone_labels("passage"), scale=result.scale),
        ReportColumn("Extent", result.extent_labels("passage")),
        ReportColumn("Group and temperature class", result.ratings("passage")),
    ]
    chosen = [
        replace(it, cells=[it.cells[row] for row in rows], tones=[it.tones[row] for row in rows] if it.tones else ())
        for it in columns
    ]
    return Table("Ways back", chosen, "Gas that passes an opening against the direction in which it is listed.")


def surrounding_column(result: Result) -> ReportColumn:
    cells = Columns(result, *RELEASES).cells(release_cells.surrounding_extents)
    return ReportColumn("Surrounding extent", cells, "m", "tenths", "Hazardous area", "Outer extent")


def item_list(result: Result) -> Table:
    columns = [
        ReportColumn("Item", result.ids("item")),
        zone_column("Most severe zone", result.zone_labels("item"), opens=True, scale=result.scale),
    ]
    return Table("Items", columns, links=Columns(result, "item").links())


def source_list(result: Result, in_full: bool = False) -> Table:
    """Openings follow the sources, since each may be a source of release to the place that it leads to.

    `in_full` is for the flat table, which spells assumptions out, and adds the surrounding extent itself.
    """
    of = Columns(result, *RELEASES)
    source, substance, air, area = "Source of release", "Flammable substance", "Ventilation", "Hazardous area"
    vertical, horizontal = of.cells(release_cells.vertical_extents), of.cells(release_cells.horizontal_extents)
    has_surrounding = not in_full and any(map(result.outer_extents, RELEASES))
    ventilation = result.values("location", "ventilation")
    columns = [
        ReportColumn("Tag", of.each(result.ids), group=source),
        ReportColumn(
            "Kind", of.each(lambda kind: [kind] * len(result.ids(kind))), group=source, only_in_spreadsheets=True
        ),
        of.text("item", group=source, only_in_spreadsheets=True),
        ReportColumn("Description", of.cells(release_cells.descriptions), group=source),
        of.text("location", group=source, is_filter=True),
        of.fact("grade", "Grade of release", group=source, short="Grade", is_filter=True),
        of.fact("count", "Number of units", "", group=source, only_in_spreadsheets=True),
        of.fact("hole_area", unit="mm2", group=source, only_in_spreadsheets=True),
        of.fact("release_rate", unit="kg/s", style="scientific", group=source),
        of.fact("release_characteristic", unit="m3/s", style="scientific", group=source, short="Release charact."),
        of.text("substance", group=substance, short="Name", is_filter=True),
        of.fact("temperature", unit="degC", group=substance, short="Temp."),
        of.fact("pressure", unit="barg", group=substance, short="Press."),
        of.fact("state", group=substance),
        ReportColumn(
            "Ventilation type",
            of.each(lambda kind: through(result, kind, "location", ventilation)),
            group=air,
            short="Type",
        ),
        of.fact("dilution", group=air),
        of.fact("availability", group=air, short="Avail."),
        zone_column("Zone", of.each(result.zone_labels), area, opens=True, scale=result.scale),
        ReportColumn("Vertical extent", vertical, "m", "tenths", area, "Vert. extent"),
        ReportColumn("Horizontal extent", horizontal, "m", "tenths", area, "Horiz. extent"),
        *_prescribed_columns(result, area),
        *([surrounding_column(result)] if has_surrounding else []),
        ReportColumn("Group and temperature class", of.each(result.ratings), group=area, short="Group, T class"),
        *of.protection_level(group=area, only_in_spreadsheets=True),
        of.fact("cloud_volume", unit="m3", style="scientific", group=area, only_in_spreadsheets=True),
        of.fact("hours_per_year", unit="", group=area, only_in_spreadsheets=True),
        ReportColumn("Clause", of.cells(release_cells.clauses)),
        ReportColumn("Weakest basis", of.cells(release_cells.bases), only_in_spreadsheets=True),
        ReportColumn("Remarks", of.cells(release_cells.remarks)),
        ReportColumn(
            "Assumptions", of.cells(partial(release_cells.assumptions, in_full=in_full)), only_in_spreadsheets=True
        ),
        *of.carried(),
    ]
    note = (
        "Release rates are of gas or vapour, for one unit. Extents are measured from the source or the edge of a pool, "
        "and rounded up to 0.1 m. A jet is given its length both ways, and a low-lying zone the height of its drawn "
        f"shape. NE marks a zone of negligible extent, and + a zone that surrounds the first. {_ASSUMED}"
    )
    return Table("Sources", columns, note, "The study has no sources of release.", of.links())


def _prescribed_columns(result: Result, group: str) -> Iterator[ReportColumn]:
    """The extent in the code's own unit, and the regions as its table gives them."""
    of, unit = Columns(result, *RELEASES), result.scale.lengths_in
    if unit:
        extents = [it and result.scale.converted(it) for it in of.each(lambda kind: result.values(kind, "extent"))]
        yield ReportColumn("Extent", extents, unit, "number", group)
    if Key("source", "regions") in result.pack.rules:
        yield of.fact("regions", "Regions", group=group)
