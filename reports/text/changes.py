"""An impact or a difference as text, from the mappings that their JSON holds."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ..as_json import Data
from ..result import HAZARDOUS, RELEASES, zone_words
from .layout import one_line, some_of, wrapped

DIRECTIONS = {
    "more-severe": "More severe",
    "mixed": "Milder in part, more severe in part",
    "unsettled": "No longer settled",
    "settled": "Now settled",
    "milder": "Milder",
    "changed": "Otherwise changed",
}
NOTHING_MOVES = "No zone or extent moves, nor any group, class, EPL or other result."
_IN_THE_LABEL = ("zone", "outer_zone", "negligible_zone", "whole_location", "extent")
_NAMES = {"epl": "EPL"}


def verdict_words(verdict: Data) -> str:
    return f"{verdict['label']}, {verdict['extent_label']}" if verdict["extent_label"] else str(verdict["label"])


def cause_words(cause: Data, subject: str) -> str:
    if cause["why"] == "subject":
        return f"{cause['kind']} {cause['subject']} was added or removed"
    name = cause["fact"] if cause["subject"] == subject else f"{cause['fact']} of {cause['subject']}"
    old, new = (
        f"{side['shown']} [{side['document']} {side['clause']}]"
        if "clause" in side
        else f"{side['shown']} [{side['status']}]"
        for side in cause["sides"]
    )
    return f"{name}: {old} -> {new}"


def other_changes(move: Data) -> list[str]:
    """What moved beside the zone and the extent."""
    return [
        f"{_NAMES.get(it['fact'], it['fact'].replace('_', ' '))} {it['old']} -> {it['new']}"
        for it in move["changes"]
        if it["fact"] not in _IN_THE_LABEL
    ]


def cautions(move: Data) -> list[str]:
    """What the direction alone would hide."""
    by_fact = {it["fact"]: it["direction"] for it in move["changes"]}
    ground = {by_fact.get(it) for it in ("outer_zone", "whole_location", "extent", "outer_extent")}
    found = []
    if by_fact.get("zone") == "milder" and "more-severe" in ground:
        found.append("The zone is milder, but it covers more ground.")
    if by_fact.get("extent") == "settled":
        found.append("It had no extent before, so this one is neither larger nor smaller.")
    if by_fact.get("extent") == "unsettled" or by_fact.get("whole_location") == "unsettled":
        found.append("It has no extent now, which does not mean a smaller one.")
    if rules := [f"{it['rule']} [{it['document']} {it['clause']}]" for it in move["unconfirmed"]]:
        what = "an unconfirmed rule" if len(rules) == 1 else "unconfirmed rules"
        found.append(f"The easing rests on {what}: {some_of(rules, 3)}.")
    return found


def status_lines(data: Data) -> Iterator[str]:
    for status in ("provisional", "withdrawn"):
        if names := [name for name, pack in data["packs"].items() if pack["status"] == status]:
            yield f"{status.capitalize()}: {', '.join(names)}."


def _headline(move: Data) -> str:
    name = move["subject"] if move["kind"] in RELEASES else f"{move['kind']} {move['subject']}"
    old, new = verdict_words(move["old"]), verdict_words(move["new"])
    if move["fact"] in _IN_THE_LABEL:
        return f"{name}: {old} -> {new}"
    return f"{name}: {'; '.join([f'still {new}'] * (move['new']['zone'] in HAZARDOUS) + other_changes(move))}"


def _move_lines(moves: Sequence[Data], names: Sequence[str], name_study: bool = False) -> Iterator[str]:
    direction = ""
    for move in moves:
        if move["direction"] != direction:
            direction = move["direction"]
            yield ""
            yield DIRECTIONS[direction]
        yield from wrapped((f"{move['study']}, " if name_study else "") + _headline(move), "  ", "      ")
        reasons = [cause_words(cause, move["subject"]) for cause in move["causes"]]
        reasons += [f"{name} tests {it}" for name, tests in zip(names, move["tests"], strict=True) for it in tests]
        if move["fact"] in _IN_THE_LABEL and (others := other_changes(move)):
            reasons.append(f"Also: {'; '.join(others)}.")
        for reason in (*reasons, *cautions(move)):
            yield from wrapped(reason, "    ", "      ")


def impact_lines(data: Data) -> Iterator[str]:
    studies, directions = data["studies"], Counter(move["direction"] for move in data["moves"])
    counts = "; ".join(f"{count:,} {DIRECTIONS[direction].lower()}" for direction, count in directions.items())
    yield one_line(f"From {data['from']} to {data['to']}")
    yield from status_lines(data)
    sources = sum(study["sources"] for study in studies)
    yield f"Studies: {len(studies):,}, with {sources:,} sources. Results that move: {counts or 'none'}."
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
        yield NOTHING_MOVES


def _subject_words(subject: Data) -> str:
    return f"{subject['kind']} {subject['subject']}" + (f" ({zone_words(subject['zone'])})" if subject["zone"] else "")
