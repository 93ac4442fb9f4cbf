"""A comparison of standards as text, from the mapping that its JSON holds."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from operator import itemgetter
from typing import Any, Literal

from zonetrace.engine.language.printing import figure
from zonetrace.kb.vocabulary.outcomes import RATINGS

from ..as_json import Data
from ..result import HAZARDOUS, NON_HAZARDOUS, NOT_APPLICABLE, RELEASES, UNDETERMINED, zone_words
from .changes import status_lines
from .disagreements import GAP_NOTE, disagreement_lines, summary_words
from .layout import one_line, section, some_of, table, wrapped

_SHORT = {NON_HAZARDOUS: "NH", NOT_APPLICABLE: "n/a", UNDETERMINED: "?"}
_HEADINGS = {
    "zone": "Why the zones differ",
    "whole_location": "Why only some fill the room",
    "extent": "Why the extents differ",
}
_Detail = Literal["full", "brief", "least"]
_MOST_LINES = 150
# The reasons get at least this many lines, however long the table of zones is.
_LEAST_FOR_REASONS = 80
_BRACKETED = re.compile(r"\([^()]*\)")


def stands_out(verdict: Data, row: Data) -> bool:
    """Whether this verdict is the most severe and some other standard gives a milder one."""
    answers = (other for other in row.values() if "reason" not in other)
    return bool(verdict["most_severe"]) and not all(answer["most_severe"] for answer in answers)


def _cell(verdict: Data, row: Data) -> str:
    extent = "room" if verdict["whole_location"] else _BRACKETED.sub("", verdict["extent_label"]).replace(" ", "")
    extent = extent.replace("wholeroom", "room")
    extent = "" if verdict["zone"] == UNDETERMINED else extent
    outcome = verdict.get("short_label") or _SHORT.get(verdict["zone"], verdict["zone"])
    return f"{outcome} {extent}".strip() + "*" * stands_out(verdict, row)


def _differing_results(row: Data) -> Iterator[tuple[str, dict[str, Any]]]:
    """The ratings, and the decisions of a pack's own, that differ among the standards that give the worst zone."""
    zone = next((verdict["zone"] for verdict in row.values() if verdict["most_severe"]), None)
    peers = {name: verdict for name, verdict in row.items() if verdict["zone"] == zone} if zone in HAZARDOUS else {}
    found = {fact: {name: verdict[fact] for name, verdict in peers.items() if verdict[fact]} for fact in RATINGS}
    for name, verdict in peers.items():
        for fact, value in verdict["results"].items():
            if not isinstance(value, float):
                found.setdefault(fact, {})[name] = value
    return ((fact, values) for fact, values in found.items() if len(set(values.values())) > 1)


class _Tables:
    """The zones, the cloud volumes and the reasons for no answer, from one pass over the rows."""

    def __init__(self, data: Data, with_volumes: bool) -> None:
        self.standards, self.subjects = data["standards"], list[str]()
        self.zones: list[list[str]] = [[] for _ in self.standards]
        self.volumes: list[list[str]] = [[] for _ in self.standards]
        self.unanswered: dict[tuple[str, str, str], list[str]] = {}
        self.legend: dict[str, str] = {}
        self.differing: dict[str, tuple[dict[str, Any], list[str]]] = {}
        for subject, row in (entry for kind in RELEASES for entry in data[f"{kind}s"].items()):
            self.subjects.append(subject)
            for fact, values in _differing_results(row):
                self.differing.setdefault(fact, (values, []))[1].append(subject)
            for (name, verdict), zones, volumes in zip(row.items(), self.zones, self.volumes, strict=True):
                zones.append(_cell(verdict, row))
                if short := verdict.get("short_label"):
                    label = verdict["label"].partition(" + ")[0]
                    self.legend[short] = f"{label}, ranked as {zone_words(verdict['zone'])}"
                volume = verdict["cloud_volume"]
                volumes.append(figure(volume, 2) if with_volumes and volume is not None else "")
                if verdict.get("reason"):
                    self.unanswered.setdefault((name, verdict["zone"], verdict["reason"]), []).append(subject)

    def zone_lines(self) -> Iterator[str]:
        yield from table([("Zone, extent", self.subjects), *zip(self.standards, self.zones, strict=True)])
        yield "* most severe   NH non-hazardous   n/a outside the method's scope   ? undetermined"
        if self.legend:
            yield "   ".join(f"{short} {label}" for short, label in sorted(self.legend.items()))

    def volume_lines(self) -> Iterator[str]:
        if any(map(any, self.volumes)):
            yield ""
            volumes = zip(self.standards, self.volumes, strict=True)
            yield from table([("Cloud volume, m3", self.subjects), *volumes], right=self.standards)

    def differing_lines(self) -> Iterator[str]:
        paragraphs = []
        for fact, (values, (first, *others)) in self.differing.items():
            by_value = {value: ", ".join(name for name in values if values[name] == value) for value in values.values()}
            answers = " against ".join(f"{value} by {names}" for value, names in by_value.items())
            paragraphs.append(f"{fact} of {first}: {answers}{'. Also of ' * bool(others)}{some_of(others, 4)}")
        return section("Other results that differ in the same zone", paragraphs)

    def unanswered_lines(self, is_brief: bool) -> Iterator[str]:
        """With `is_brief`, a standard's reasons for not applying are merged if they differ only in a bracket."""
        merged: dict[tuple[str, str], tuple[list[str], list[str]]] = {}
        for (name, zone, reason), subjects in sorted(self.unanswered.items()):
            is_merged = is_brief and zone == NOT_APPLICABLE
            form = _BRACKETED.sub("()", reason, 1) if is_merged else reason
            reasons, named = merged.setdefault((name, form), ([], []))
            reasons.append(reason)
            named += [] if is_merged else subjects
        yield from ("", "No answer") if merged else ()
        for (name, form), (reasons, subjects) in merged.items():
            if form != reasons[0]:
                brackets = ", ".join(_BRACKETED.findall(reason)[0][1:-1] for reason in reasons)
                form = form.replace("()", f"({brackets})", 1)
            yield from wrapped(f"{name}{', ' * bool(subjects)}{some_of(subjects, 4)}: {form}", "  ", "    ")


@dataclass
class _Block:
    """The disagreements on one fact of one subject, and the other subjects that have the same causes."""

    disagreements: list[Data]
    alike: list[str] = field(default_factory=list)

    def lines(self, data: Data, detail: _Detail) -> Iterator[str]:
        first = self.disagreements[0]
        row = data[f"{first['kind']}s"][first["subject"]]
        also = f". Likewise {some_of(self.alike, 4)}" if self.alike else ""
        if detail == "least" and first["fact"] == "extent":
            return wrapped(summary_words(data["packs"], row, first) + also, "  ", "    ")
        return disagreement_lines(data["packs"], row, self.disagreements, detail != "full", also)


def _by_subject(disagreements: Iterable[Data]) -> Iterator[list[Data]]:
    return (list(group) for _, group in groupby(disagreements, itemgetter("kind", "subject", "fact")))


def _brief_blocks(data: Data, disagreements: Iterable[Data]) -> list[_Block]:
    """Keeps only each subject's shortest extent, and only the first of the subjects that have the same causes."""
    blocks: dict[tuple[object, ...], _Block] = {}
    for group in _by_subject(disagreements):
        first = group[0]
        row = data[f"{first['kind']}s"][first["subject"]]
        if first["fact"] == "extent":
            group = [min(group, key=lambda disagreement: row[disagreement["standards"][1]]["extent"])]
        signature = tuple(
            (
                disagreement["fact"],
                *disagreement["standards"],
                *(row[name]["zone"] for name in disagreement["standards"] if disagreement["fact"] == "zone"),
                *((cause["nature"], cause["fact"]) for cause in disagreement["causes"]),
            )
            for disagreement in group
        )
        if signature in blocks:
            blocks[signature].alike.append(first["subject"])
        else:
            blocks[signature] = _Block(group)
    return sorted(blocks.values(), key=lambda block: -len(block.alike))


def _reason_lines(data: Data, blocks: Sequence[_Block], detail: _Detail, room: float = math.inf) -> list[str]:
    """As many whole blocks as fit in `room` lines. Disagreements on zones come first."""
    if not blocks:
        return ["", "The standards that give an answer agree on every zone and extent."]
    is_brief = detail != "full"
    lines, printed = ["", *wrapped(GAP_NOTE)], 0
    for fact, heading in _HEADINGS.items():
        title = "Why the longest and shortest extents differ" if is_brief and fact == "extent" else heading
        unprinted_heading = ["", title]
        for block in (block for block in blocks if block.disagreements[0]["fact"] == fact):
            more = [*unprinted_heading, *block.lines(data, detail)]
            if len(lines) + len(more) + is_brief > room:
                left = sum(1 + len(block.alike) for block in blocks) - printed
                return [*lines, f"No room for {left:,} more. --full tells every disagreement, test and cloud volume."]
            unprinted_heading, printed = [], printed + 1 + len(block.alike)
            lines += more
    return lines + ["--full tells every disagreement, test and cloud volume."] * is_brief


def comparison_lines(data: Data, full: bool = False) -> Iterator[str]:
    """The comparison is given in full if `full` is set or the full text is short."""
    rows = sum(len(data[f"{kind}s"]) for kind in RELEASES)
    tables, disagreements = _Tables(data, full or rows < _MOST_LINES), data["disagreements"]
    title = one_line(f"{data['title'] or 'Study'} under {len(data['standards'])} standards")
    top = [title, *status_lines(data), "", *tables.zone_lines()]
    room = max(_MOST_LINES - len(top), _LEAST_FOR_REASONS)
    yield from top
    first = disagreements if full else disagreements[:room]
    lines = [*tables.volume_lines(), *tables.unanswered_lines(False), *tables.differing_lines()]
    lines += _reason_lines(data, [_Block(group) for group in _by_subject(first)], "full")
    if not full and (len(first) == room or len(lines) > room):
        lines = [*tables.unanswered_lines(True), *tables.differing_lines()]
        blocks = _brief_blocks(data, disagreements)
        room = max(room - len(lines), _LEAST_FOR_REASONS // 2)
        brief = _reason_lines(data, blocks[:room], "brief")
        lines += brief if len(brief) <= room else _reason_lines(data, blocks, "least", room)
    yield from lines
