"""The data sheets: the lists of substances, of sources of release and of locations."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...engine.language.schema import Key
from ...engine.running.evaluation import Status
from ...kb.geometry.prescriptions import nested_parts
from ..advice import to_give
from ..equipment import NOT_CHECKABLE, SUITABLE, UNSUITABLE
from ..result import HAZARDOUS, RELEASES, UNDETERMINED, WHOLE_ROOM, Assumption, Result, rounded_up
from .blocks import Column, Table, Value, zone_column
from .columns import Columns, status_of, through
from .wording import fact_label, typeset

NOT_DEFINED = "not defined"
_STATED = "stated in the study"
_ASSUMED = "Values in italics were assumed."


def substance_list(result: Result) -> Table:
    of = Columns(result, "substance")
    volatility, limits, rating = "Volatility", "Flammable limits", "Ex characteristics"
    columns = [
        Column("Substance", result.ids("substance")),
        of.text("description"),
        of.text("cas"),
        of.fact("molar_mass", unit="kg/kmol"),
        Column("Relative density", _relative_densities(result), "air = 1", "number"),
        of.fact("gamma", "Ratio of specific heats", ""),
        of.fact("flash_point", unit="degC", group=volatility),
        of.fact("boiling_point", unit="degC", group=volatility),
        of.fact("vapour_pressure", unit="kPa", group=volatility),
        of.fact("lfl", unit="%", group=limits),
        of.fact("ufl", unit="%", group=limits),
        of.fact("autoignition", "Ignition temperature", "degC", group=rating),
        of.fact("gas_group", "Equipment group", group=rating),
        of.fact("temperature_class", group=rating),
        Column("Origin of the data", _origin_cells(result), only_in_sheets=True),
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
    columns = [Column(heading, [row[at] for row in rows]) for at, heading in enumerate(headings)]
    return Table("Origins", columns, "Where the data came from.", "No data were given.", medium="pages")


def location_list(result: Result) -> Table:
    of = Columns(result, "location")
    air, area = "Ventilation", "Hazardous area"
    columns = [
        Column("Location", result.ids("location")),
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
        Column("Group and temperature class", result.ratings("location"), group=area),
        *[of.fact("epl", group=area)] * (not result.scale.is_own),
        of.text("remarks"),
        *of.carried(),
    ]
    note = f"A location shows the most severe zone anywhere in it, which need not fill it. {_ASSUMED}"
    return Table("Locations", columns, note, links=of.links())


def device_list(result: Result) -> Table:
    of, area = Columns(result, "device"), "Where it stands"
    checks = {it.subject: it for it in result.equipment if it.kind == "device"}
    verdicts = [checks[id].verdict if id in checks else "" for id in result.ids("device")]
    reasons = [
        "; ".join(it.reason for it in checks[id].markings if it.verdict != SUITABLE) if id in checks else ""
        for id in result.ids("device")
    ]
    tones = [{UNSUITABLE: "error", NOT_CHECKABLE: "warning"}.get(it, "") for it in verdicts]
    columns = [
        Column("Device", result.ids("device")),
        of.text("description"),
        of.text("location", is_filter=True),
        *(of.fact(name, unit="m") for name in ("x", "y", "elevation")),
        zone_column("Zone", result.zone_labels("device"), area, opens=True, scale=result.scale),
        Column("Group and temperature class", result.ratings("device"), group=area),
        *[of.fact("epl", group=area)] * (not result.scale.is_own),
        Column("Marking", result.markings()),
        Column("Verdict", [it.replace("-", " ") for it in verdicts], tones=tones, is_filter=True),
        Column("Reason", reasons),
        of.text("remarks"),
        *of.carried(),
    ]
    note = "Each device has the most severe zone, group and class of all the zones that cover it."
    return Table("Devices", columns, note, links=of.links())


def way_back_list(result: Result) -> Table:
    of, rows = Columns(result, "passage"), result.ways_back()
    columns = [
        Column("Opening", result.texts("passage", "whole_opening")),
        of.text("from"),
        of.text("to"),
        of.fact("grade", "Grade of release"),
        of.fact("release_rate", unit="kg/s", style="scientific"),
        of.fact("dilution"),
        zone_column("Zone", result.zone_labels("passage"), "", scale=result.scale),
        Column("Extent", result.extent_labels("passage")),
        Column("Group and temperature class", result.ratings("passage")),
    ]
    chosen = [
        replace(it, cells=[it.cells[row] for row in rows], tones=[it.tones[row] for row in rows] if it.tones else ())
        for it in columns
    ]
    return Table("Ways back", chosen, "Gas that passes an opening against the direction in which it is listed.")


def surrounding_column(result: Result) -> Column:
    def cells(kind: str) -> list[Value]:
        outer, labels = result.outer_extents(kind), result.extent_labels(kind)
        return [
            (outer[row] or (WHOLE_ROOM if label.endswith(WHOLE_ROOM) else NOT_DEFINED)) if row in outer else None
            for row, label in enumerate(labels)
        ]

    return Column(
        "Surrounding extent", Columns(result, *RELEASES).each(cells), "m", "tenths", "Hazardous area", "Outer extent"
    )


def item_list(result: Result) -> Table:
    columns = [
        Column("Item", result.ids("item")),
        zone_column("Most severe zone", result.zone_labels("item"), "", True, scale=result.scale),
    ]
    return Table("Items", columns, links=Columns(result, "item").links())


def source_list(result: Result, in_full: bool = False) -> Table:
    """Openings follow the sources, since each may be a source of release to the place that it leads to.

    Assumptions are given by their numbers, or `in_full` where there is no list to look them up in.
    """
    of = Columns(result, *RELEASES)
    source, substance, air, area = "Source of release", "Flammable substance", "Ventilation", "Hazardous area"
    vertical = of.each(lambda kind: _extents(result, kind, _rises(result, kind)))
    horizontal = of.each(lambda kind: _extents(result, kind, result.values(kind, "extent")))
    ventilation = result.values("location", "ventilation")
    columns = [
        Column("Tag", of.each(result.ids), group=source),
        Column("Kind", of.each(lambda kind: [kind] * len(result.ids(kind))), group=source, only_in_sheets=True),
        of.text("item", group=source, only_in_sheets=True),
        Column("Description", of.each(lambda kind: descriptions(result, kind)), group=source),
        of.text("location", group=source, is_filter=True),
        of.fact("grade", "Grade of release", group=source, short="Grade", is_filter=True),
        of.fact("count", "Number of units", "", group=source, only_in_sheets=True),
        of.fact("hole_area", unit="mm2", group=source, only_in_sheets=True),
        of.fact("release_rate", unit="kg/s", style="scientific", group=source),
        of.fact("release_characteristic", unit="m3/s", style="scientific", group=source, short="Release charact."),
        of.text("substance", group=substance, short="Name", is_filter=True),
        of.fact("temperature", unit="degC", group=substance, short="Temp."),
        of.fact("pressure", unit="barg", group=substance, short="Press."),
        of.fact("state", group=substance),
        Column(
            "Ventilation type",
            of.each(lambda kind: through(result, kind, "location", ventilation)),
            group=air,
            short="Type",
        ),
        of.fact("dilution", group=air),
        of.fact("availability", group=air, short="Avail."),
        zone_column("Zone", of.each(result.zone_labels), area, opens=True, scale=result.scale),
        Column("Vertical extent", vertical, "m", "tenths", area, "Vert. extent"),
        Column("Horizontal extent", horizontal, "m", "tenths", area, "Horiz. extent"),
        *_prescribed_columns(result, area),
        *[surrounding_column(result)] * (not in_full and any(map(result.outer_extents, RELEASES))),
        Column(
            "Group and temperature class",
            of.each(result.ratings),
            "",
            "text",
            area,
            "Group, T class",
        ),
        *[of.fact("epl", group=area, only_in_sheets=True)] * (not result.scale.is_own),
        of.fact("cloud_volume", unit="m3", style="scientific", group=area, only_in_sheets=True),
        of.fact("hours_per_year", unit="", group=area, only_in_sheets=True),
        Column("Clause", of.each(lambda kind: _clauses(result, kind))),
        Column("Weakest basis", of.each(lambda kind: bases(result, kind)), only_in_sheets=True),
        Column("Remarks", of.each(lambda kind: remarks(result, kind))),
        Column("Assumptions", of.each(lambda kind: _assumptions(result, kind, in_full)), only_in_sheets=True),
        *of.carried(),
    ]
    note = (
        "Release rates are of gas or vapour, for one unit. Extents are measured from the source or the edge of a pool, "
        "and rounded up to 0.1 m. A jet is given its length both ways, and a low-lying zone the height of its drawn "
        f"shape. NE marks a zone of negligible extent, and + a zone that surrounds the first. {_ASSUMED}"
    )
    return Table("Sources", columns, note, "The study has no sources of release.", of.links())


def _prescribed_columns(result: Result, group: str) -> Iterator[Column]:
    """The extent in the code's own unit, and the regions as its table gives them."""
    of, unit = Columns(result, *RELEASES), result.scale.lengths_in
    if unit:
        extents = [it and result.scale.converted(it) for it in of.each(lambda kind: result.values(kind, "extent"))]
        yield Column("Extent", extents, unit, "number", group)
    if Key("source", "regions") in result.pack.rules:
        yield of.fact("regions", "Regions", group=group)


def with_substances(result: Result, sources: Table) -> Table:
    """The list of sources with each one's substance beside it, for a format that holds a single table."""

    def joined(column: Column) -> Column:
        cells = [cell for kind in RELEASES for cell in through(result, kind, "substance", column.cells)]
        return replace(column, heading=f"Substance: {column.heading}", cells=cells, tones=())

    return replace(sources, columns=[*sources.columns, *map(joined, substance_list(result).columns[1:])])


def descriptions(result: Result, kind: str) -> list[str]:
    stated = result.texts(kind, "description")
    if kind != "opening":
        return stated
    return [
        f"{text or 'Opening'} from {start}" + (f", type {type}" if type else "")
        for text, start, type in zip(stated, result.texts(kind, "from"), result.values(kind, "type"), strict=True)
    ]


def bases(result: Result, kind: str) -> list[str]:
    """The weakest basis behind a row, whose vertical extent may rest on a rule for its shape."""
    rises = result.values(kind, "shape_rise")
    if not any(rises):
        return result.bases(kind)
    with_shape = result.provenance.bases([*result.verdict_keys(kind), Key(kind, "shape_rise")])
    return [wider if rise else own for own, wider, rise in zip(result.bases(kind), with_shape, rises, strict=True)]


def remarks(result: Result, kind: str) -> list[str]:
    """The engineer's own, after anything that keeps the row from being read at face value."""
    added: dict[int, list[str]] = {}
    for row, (fact, needs) in result.missing(kind).items() if kind in RELEASES else ():
        added[row] = [f"To settle the {fact}, give {to_give(needs)}."]
    for step in result.overrides:
        key, row = step.cell
        if key.kind == kind:
            added.setdefault(row, []).append(f"{fact_label(key.name)} overridden: {step.note.rstrip('.')}.")
    texts = result.texts(kind, "remarks")
    for row, sentences in added.items():
        texts[row] = " ".join([*sentences, texts[row]]).strip()
    return texts


def _rises(result: Result, kind: str) -> list[float | None]:
    """Prescribed regions may be a wide, low layer round a small sphere, which rises less than it spreads."""

    def rise(regions: str, extent: float | None, prescribed: float | None) -> float | None:
        parts = [it for it in nested_parts(regions)[0] if it.form != "rim"]
        heights = [it.metres[it.form not in ("sphere", "to-grade", "path")] for it in parts]
        return max((it for it in heights if it > 0), default=None) if extent == prescribed else None

    columns = (result.values(kind, name) for name in ("shape_rise", "regions", "extent", "prescribed_extent"))
    return [rise(regions, *extents) if regions else own for own, regions, *extents in zip(*columns, strict=True)]


def _extents(result: Result, kind: str, reaches: list[float | None]) -> list[Value]:
    """`reaches` holds the distance in one direction, where the pack's shape gives one of its own."""
    columns = reaches, result.values(kind, "extent"), result.values(kind, "whole_location"), result.zones(kind)
    unknown = (status_of(result, kind, "extent") == Status.UNKNOWN).tolist()
    return [
        WHOLE_ROOM
        if whole
        else rounded_up(reach or extent)
        if extent
        else UNDETERMINED
        if is_unknown
        else NOT_DEFINED
        if zone in HAZARDOUS
        else None
        for reach, extent, whole, zone, is_unknown in zip(*columns, unknown, strict=True)
    ]


def _clauses(result: Result, kind: str) -> list[str]:
    """Those that decided the zone and the extent. A document is named if it is not the pack's own."""

    def cited(key: Key, status: int, rule: int, row: int) -> str:
        if status >= Status.LOOKED_UP:
            return f"{key.name} {'overridden' if status == Status.OVERRIDDEN else 'stated'}"
        if rule < 0 or (status == Status.NOT_APPLICABLE and key.name != "zone"):
            return ""
        return result.pack.clause(result.pack.rules[key][rule].citation_of(row))

    parts = []
    for key in (*result.verdict_keys(kind)[:2], *({Key(kind, "shape_rise")} & result.pack.facts.keys())):
        column = result.evaluation.column(key)
        ways = list(zip(column.status.tolist(), column.rule.tolist(), column.row.tolist(), strict=True))
        texts = {way: cited(key, *way) for way in set(ways)}
        parts.append([texts[way] for way in ways])
    return ["; ".join(dict.fromkeys(filter(None, its))) for its in zip(*parts, strict=True)]


def _assumptions(result: Result, kind: str, in_full: bool) -> list[str]:
    def identity(it: Assumption) -> tuple[str, str, str]:
        return it.fact, it.value, it.ground.rule.id

    names = {
        identity(it): f"{it.fact} = {typeset(it.value)}" if in_full else f"A{number}"
        for number, it in enumerate(result.assumptions, 1)
    }
    behind, texts = result.provenance.grounds(result.verdict_keys(kind)), {}
    for grounds in {id(grounds): grounds for grounds in behind}.values():
        used = {identity(Assumption(ground, [])) for ground in grounds if ground.assumed}
        texts[id(grounds)] = ("; " if in_full else ", ").join(name for it, name in names.items() if it in used)
    return [texts[id(grounds)] for grounds in behind]
