"""A comparison, an impact or a difference as text, from the mappings that their JSON holds."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ...engine.language.printing import figure
from ..as_json import Data
from ..result import NON_HAZARDOUS, NOT_APPLICABLE, UNDETERMINED
from .layout import one_line, some_of, table, wrapped

_SHORT = {NON_HAZARDOUS: "NH", NOT_APPLICABLE: "n/a", UNDETERMINED: "?"}
DIRECTIONS = {
    "more-severe": "More severe",
    "unsettled": "No longer settled",
    "settled": "Now settled",
    "milder": "Milder",
}


def verdict_words(verdict: Data) -> str:
    return f"{verdict['label']}, {verdict['extent_label']}" if verdict["extent_label"] else str(verdict["label"])


def cause_words(cause: Data, subject: str, joint: str) -> str:
    """One cause in a sentence. `joint` stands between its two sides."""
    if cause["why"] == "subject":
        return f"{cause['kind']} {cause['subject']} was added or removed"
    name = cause["fact"] if cause["subject"] == subject else f"{cause['fact']} of {cause['subject']}"
    one, other = (
        f"{side['shown']} [{side['document']} {side['clause']}]"
        if "clause" in side
        else f"{side['shown']} [{side['status']}]"
        for side in cause["sides"]
    )
    return f"{name}: {one} {joint} {other}"


def _cause_lines(item: Data, joint: str, names: Sequence[str]) -> Iterator[str]:
    for cause in item["causes"]:
        yield from wrapped(cause_words(cause, item["subject"], joint), "    ", "      ")
    for name, tests in zip(names, item["tests"], strict=True):
        for test in tests:
            yield from wrapped(f"{name} tests {test}", "    ", "      ")


def status_lines(data: Data) -> Iterator[str]:
    for status in ("provisional", "withdrawn"):
        if names := [name for name, pack in data["packs"].items() if pack["status"] == status]:
            yield f"{status.capitalize()}: {', '.join(names)}."


def stands_out(verdict: Data, row: Data) -> bool:
    """It is the most severe, and some other standard gives a milder answer."""
    return bool(verdict["most_severe"]) and not all(it["most_severe"] for it in row.values() if "reason" not in it)


def _cell(verdict: Data, row: Data) -> str:
    extent = "room" if verdict["whole_location"] else verdict["extent_label"].replace(" ", "")
    extent = "" if verdict["zone"] == "undetermined" else extent
    return f"{_SHORT.get(verdict['zone'], verdict['zone'])} {extent}".strip() + "*" * stands_out(verdict, row)


def _volume(verdict: Data) -> str:
    return "" if verdict["cloud_volume"] is None else figure(verdict["cloud_volume"], 2)


def comparison_lines(data: Data) -> Iterator[str]:
    standards = data["standards"]
    rows = [(kind, subject, row) for kind in ("source", "opening") for subject, row in data[f"{kind}s"].items()]
    subjects = [subject for _, subject, _ in rows]
    yield one_line(f"{data['title'] or 'Study'} under {len(standards)} standards")
    yield from status_lines(data)
    yield ""
    yield from table(
        ["Zone, extent", *standards], [subjects, *([_cell(row[it], row) for *_, row in rows] for it in standards)]
    )
    yield "* most severe   NH non-hazardous   n/a outside the method's scope   ? undetermined"
    volumes = [[_volume(row[it]) for *_, row in rows] for it in standards]
    if any(map(any, volumes)):
        yield ""
        yield from table(["Cloud volume, m3", *standards], [subjects, *volumes], right=standards)
    yield from _unjudged_lines(rows)
    zones = [item for item in data["disagreements"] if item["fact"] == "zone"]
    extents: dict[tuple[str, str], list[Data]] = {}
    for item in (item for item in data["disagreements"] if item["fact"] != "zone"):
        extents.setdefault((item["kind"], item["subject"]), []).append(item)
    shortest = [
        min(items, key=lambda it: data[f"{it['kind']}s"][it["subject"]][it["standards"][1]]["extent"] or 0)
        for items in extents.values()
    ]
    for heading, items in (("Why the zones differ", zones), ("Why the longest and shortest extents differ", shortest)):
        if items:
            yield from ("", heading, *_disagreement_lines(data, items))
    if not data["disagreements"]:
        yield from ("", "The standards that give an answer agree.")


def _disagreement_lines(data: Data, items: Sequence[Data]) -> Iterator[str]:
    for item in items:
        row = data[f"{item['kind']}s"][item["subject"]]
        sides = " against ".join(f"{name} ({verdict_words(row[name])})" for name in item["standards"])
        yield from wrapped(f"{item['subject']}: {sides}", "  ")
        yield from _cause_lines(item, "against", item["standards"])


def _unjudged_lines(rows: Sequence[tuple[str, str, Data]]) -> Iterator[str]:
    grouped: dict[tuple[str, str], list[str]] = {}
    for _, subject, row in rows:
        for name, verdict in row.items():
            if verdict.get("reason"):
                grouped.setdefault((name, verdict["reason"]), []).append(subject)
    if grouped:
        yield ""
        yield "No answer"
    for (name, reason), subjects in sorted(grouped.items()):
        yield from wrapped(f"{name}, {some_of(subjects, 4)}: {reason}", "  ", "    ")


def _move_lines(moves: Sequence[Data], names: Sequence[str], name_study: bool = False) -> Iterator[str]:
    direction = ""
    for move in moves:
        if move["direction"] != direction:
            direction = move["direction"]
            yield ""
            yield DIRECTIONS[direction]
        where = f"{move['study']}, " if name_study else ""
        yield from wrapped(
            f"{where}{move['subject']}: {verdict_words(move['old'])} -> {verdict_words(move['new'])}", "  "
        )
        yield from _cause_lines(move, "->", names)


def impact_lines(data: Data) -> Iterator[str]:
    studies, directions = data["studies"], Counter(move["direction"] for move in data["moves"])
    counts = ", ".join(f"{count:,} {DIRECTIONS[direction].lower()}" for direction, count in directions.items())
    yield one_line(f"From {data['from']} to {data['to']}")
    yield from status_lines(data)
    sources = sum(study["sources"] for study in studies)
    yield f"Studies: {len(studies):,}, with {sources:,} sources. Zones or extents that move: {counts or 'none'}."
    if data["refused"]:
        yield from wrapped(f"Not assessed, because refused: {some_of([it['study'] for it in data['refused']])}.")
    yield from _move_lines(data["moves"], (data["from"], data["to"]), len(studies) > 1)


def difference_lines(data: Data) -> Iterator[str]:
    for side in ("old", "new"):
        it = data[side]
        revision = f", revision {it['revision']}" if it["revision"] else ""
        yield one_line(f"{side.capitalize()}: {it['title'] or 'study'}{revision}, under {it['standard']}")
    sections = {
        "Added": [_subject_words(it) for it in data["added"]],
        "Removed": [_subject_words(it) for it in data["removed"]],
        "Inputs changed": [
            f"{it['subject'] or it['kind']} {it['field']}: {it['old'] or 'not stated'} -> {it['new'] or 'not stated'}"
            for it in data["changed"]
        ],
        "Rules changed": [f"{it['rule']}: {it['change']} [{it['clause']}]" for it in data["rules"]],
    }
    for heading, lines in sections.items():
        if lines:
            yield ""
            yield heading
            yield from (part for line in lines for part in wrapped(line, "  ", "    "))
    yield from _move_lines(data["moves"], ("old", "new"))
    if not data["moves"]:
        yield ""
        yield "No zone or extent moves."


def _subject_words(subject: Data) -> str:
    return f"{subject['kind']} {subject['subject']}" + (f" (zone: {subject['zone']})" if subject["zone"] else "")
