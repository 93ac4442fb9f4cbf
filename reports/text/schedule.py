"""The zone schedule and its findings, as text."""

from collections import Counter
from collections.abc import Iterator

from zonetrace.engine.language.printing import figure
from zonetrace.kb.geometry.distance_table_parser import nested_parts

from ..result import Result
from .layout import one_line, some_of, table, wrapped


def schedule_lines(result: Result) -> Iterator[str]:
    yield from heading_lines(result)
    tables = {
        "source": _releases,
        "opening": _releases,
        "passage": _releases,
        "item": _items,
        "location": _locations,
        "device": _devices,
    }
    for kind, lines in tables.items():
        has_lines = result.ways_back() if kind == "passage" else (kind in result.zoned_kinds and result.ids(kind))
        if has_lines:
            yield ""
            yield from lines(result, kind)
    yield from _region_lines(result)
    yield ""
    yield from wrapped(_summary(result))
    yield from _finding_lines(result)


def heading_lines(result: Result) -> Iterator[str]:
    header = result.study.header
    revision = f"revision {header['revision']}" if header.get("revision") else ""
    if title := ", ".join(part for part in (result.study.title, revision) if part):
        yield one_line(title)
    yield one_line(f"Classified under {result.standard}")


def _region_lines(result: Result) -> Iterator[str]:
    """What a table of distances prescribes, which one extent cannot tell."""
    sharing: dict[str, list[str]] = {}
    for source, regions in zip(result.ids("source"), result.values("source", "regions"), strict=True):
        if regions and any(part.form for parts in nested_parts(regions) for part in parts):
            sharing.setdefault(regions, []).append(source)
    if sharing:
        yield from ("", "Regions")
    for regions, sources in sharing.items():
        yield from wrapped(f"{some_of(sources)}: {regions}", "  ", "    ")


def _finding_lines(result: Result) -> Iterator[str]:
    """Findings that say the same thing are printed once, with their subjects."""
    grouped = result.alike_findings()
    if grouped:
        yield ""
        yield "Findings"
    for (severity, message, clause), subjects in grouped.items():
        about = f"{some_of(subjects)}: " if any(subjects) else ""
        yield from wrapped(about + message + (f" [{clause}]" if clause else ""), f"  {severity:<8}")


def _words(result: Result, kind: str, name: str) -> list[str]:
    return [value or "" for value in result.values(kind, name)]


def _numbers(result: Result, kind: str, name: str, factor: float = 1) -> list[str]:
    return ["" if value is None else figure(value * factor, 3) for value in result.values(kind, name)]


def _releases(result: Result, kind: str) -> Iterator[str]:
    is_source, is_back = kind == "source", kind == "passage"
    heading, ids = ("Way back", result.texts(kind, "whole_opening")) if is_back else (kind.title(), result.ids(kind))
    columns = {
        heading: ids,
        "Location" if is_source else "From": result.texts(kind, "location" if is_source else "from"),
        "To": result.texts(kind, "to"),
        "Type": _words(result, kind, "type"),
        "Grade": _words(result, kind, "grade"),
        "Rate g/s": _numbers(result, kind, "release_rate", 1000),
        "Dilution": _words(result, kind, "dilution"),
        "Avail.": _words(result, kind, "availability"),
        result.scale.title: result.zone_labels(kind),
        "Extent": result.extent_labels(kind),
        "Equipment": result.equipment_labels(kind),
    }
    cells = list(columns.values())
    if is_back:
        rows = result.ways_back()
        cells = [[it[row] for row in rows] for it in cells]
    return table(list(columns), cells, right=("Rate g/s", "Extent"))


def _devices(result: Result, kind: str) -> Iterator[str]:
    columns = {
        "Device": result.ids(kind),
        "Location": result.texts(kind, "location"),
        "Stands in": result.zone_labels(kind),
        "Needs": result.equipment_labels(kind),
        "Marking": result.markings(),
    }
    return table(list(columns), list(columns.values()))


def _items(result: Result, kind: str) -> Iterator[str]:
    return table(["Item", "Most severe"], [result.ids(kind), result.zone_labels(kind)])


def _locations(result: Result, kind: str) -> Iterator[str]:
    columns = {
        "Location": result.ids(kind),
        "Type": _words(result, kind, "type"),
        "Air m3/s": _numbers(result, kind, "air_flow"),
        "Avail.": _words(result, kind, "availability"),
        "Most severe": result.zone_labels(kind),
        "Equipment": result.equipment_labels(kind),
    }
    return table(list(columns), list(columns.values()), right=("Air m3/s",))


def _summary(result: Result) -> str:
    zones, bases = Counter(result.zones("source")), Counter(result.bases("source"))
    counts = ", ".join(f"{count} {result.scale.words(zone)}" for zone, count in sorted(zones.items()))
    rests = ", ".join(f"{count} {basis}" for basis, count in bases.most_common())
    return f"Sources: {counts or 'none'}. Weakest basis behind each: {rests or 'none'}."
