"""The document of a review, from the mapping that its JSON holds."""

from collections.abc import Mapping, Sequence

from zonetrace.kb.vocabulary.outcomes import Scale

from ..as_json import Data
from ..result import WHOLE_ROOM, Result, rounded_up
from ..text.layout import some_of
from .blocks import Counts, Document, ReportColumn, Section, Table, Text, zone_column
from .commentary import notices
from .wording import fact_label, rule_words, subject_name, typeset

# From the gravest to the mildest.
_TONES = {
    "under-classified": "zone-0",
    "unsuitable": "zone-0",
    "not-checkable": "error",
    "over-classified": "warning",
    "agreed": "good",
    "suitable": "good",
}


def review_document(data: Data, result: Result, digest: str) -> Document:
    counts = data["counts"]
    verdict = (
        Text("The review passed: nothing is under-classified, unsuitable or beyond checking.", "good")
        if data["passed"]
        else Text("The review failed. What is wrong, or could not be checked, comes first in each list.", "zone-0")
    )
    summary: list[Text | Counts] = [Text("Declared zones:"), _tiles(counts["zones"])]
    if data["equipment"]:
        summary += [Text("Installed equipment:"), _tiles(counts["equipment"])]
    error = f"{data['input_error'] * 100:g} %"
    sections = [
        Section("Summary", [*summary, *(Text(text, "warning") for text in data["warnings"])]),
        Section("Declared zones", [_zones(data["zones"], result.scale)], is_wide=True),
        Section("Installed equipment", [_equipment(data["equipment"])], is_wide=True),
        Section("Overrides", [_overrides(data["overrides"])], is_wide=True),
        Section("Zones close to a limit", [_fragile(data["fragile_zones"], error, result.scale)], is_wide=True),
        Section("Assumptions", [_assumptions(data["assumptions"])], is_wide=True),
        Section("Weakly founded rules", [_weak_rules(data["weak_rules"])], is_wide=True),
    ]
    told = [verdict, *([Text(data["doubt"], "error")] if data["doubt"] else []), *notices(result)]
    about = [("Standard", result.standard)]
    return Document(
        "Review of an area classification", result.study.header, about, sections, told, digest, result.scale
    )


def _tiles(counts: Mapping[str, int]) -> Counts:
    return Counts([(_words(verdict), count, _TONES[verdict]) for verdict, count in counts.items()])


def _words(verdict: str) -> str:
    return verdict.replace("not-", "not ").capitalize()


def _gravest_first(checks: Sequence[Data]) -> list[Data]:
    return sorted(checks, key=lambda it: list(_TONES).index(it["verdict"]))


def _verdicts(checks: Sequence[Data]) -> ReportColumn:
    verdicts = [it["verdict"] for it in checks]
    return ReportColumn("Verdict", list(map(_words, verdicts)), tones=[_TONES[it] for it in verdicts], is_filter=True)


def _subjects(items: Sequence[Data]) -> ReportColumn:
    return ReportColumn("Subject", [subject_name(it["kind"], it["subject"]) for it in items])


def _cited(item: Data) -> str:
    return f"{item['document']} {item['clause']}".strip()


def _zones(unsorted: Sequence[Data], scale: Scale) -> Table:
    checks = _gravest_first(unsorted)
    declared = [WHOLE_ROOM if it["declared_whole_location"] else it["declared_extent"] for it in checks]
    derived = [WHOLE_ROOM if it["whole_location"] else it["extent"] and rounded_up(it["extent"]) for it in checks]
    columns = [
        _subjects(checks),
        _verdicts(checks),
        ReportColumn(
            f"Declared {scale.title.lower()}", [scale.label(it["declared_zone"] or "not declared") for it in checks]
        ),
        ReportColumn("Declared extent", declared, "m", "number"),
        ReportColumn(f"{scale.title} by the rules", [scale.label(it["zone"]) for it in checks], is_filter=True),
        ReportColumn("Extent by the rules", derived, "m", "tenths"),
        ReportColumn("Reason", [it["reason"] for it in checks]),
        ReportColumn("Clause", list(map(_cited, checks))),
    ]
    return Table("Zones", columns, "Extents by the rules are rounded up to 0.1 m.", "There is nothing to check.")


def _equipment(checks: Sequence[Data]) -> Table:
    marks = _gravest_first([{**check, **mark} for check in checks for mark in check["markings"]])
    columns = [
        _subjects(marks),
        _verdicts(marks),
        ReportColumn("Marking", [fact_label(it["marking"]) for it in marks]),
        ReportColumn("Installed", [it["installed"] for it in marks]),
        ReportColumn("Needed", [it["required"] for it in marks]),
        ReportColumn("Reason", [it["reason"] for it in marks]),
        ReportColumn("Clause", list(map(_cited, marks))),
        ReportColumn("Basis", [it["basis"] for it in marks]),
        ReportColumn("Not stated", [", ".join(map(fact_label, it["not_stated"])) for it in marks]),
    ]
    return Table("Equipment", columns, if_empty="The study states no installed equipment, so none was checked.")


def _overrides(items: Sequence[Data]) -> Table:
    lowers = [it["lowers_zone"] for it in items]
    columns = [
        _subjects(items),
        ReportColumn("Lowers a zone", ["yes" if it else "no" for it in lowers], tones=["zone-0" * it for it in lowers]),
        ReportColumn("Quantity", [fact_label(it["fact"]) for it in items]),
        ReportColumn("Set to", [typeset(it["value"]) for it in items]),
        ReportColumn("The rules give", [typeset(it["by_rules"]) for it in items]),
        ReportColumn("Clause", [it["clause"] for it in items]),
        ReportColumn("Reason", [it["reason"] or "None is given." for it in items]),
    ]
    return Table("Overrides", columns, if_empty="No rule was overridden.")


def _fragile(zones: Sequence[Data], error: str, scale: Scale) -> Table:
    rows: list[tuple[Data, str, str]] = []
    for zone in zones:
        by_outcome: dict[str, list[str]] = {}
        for it in zone["errors"]:
            owner = "" if (it["kind"], it["subject"]) == (zone["kind"], zone["subject"]) else f" of {it['subject']}"
            text = f"{fact_label(it['fact'])}{owner} {typeset(it['shown'])} (now {typeset(it['now'])})"
            by_outcome.setdefault(it["zone"], []).append(text)
        by_outcome = by_outcome or {"more severe": ["Like errors in several subjects together"]}
        rows += [(zone, outcome, "; ".join(texts)) for outcome, texts in by_outcome.items()]
    columns = [
        _subjects([zone for zone, _, _ in rows]),
        zone_column("Zone now", [scale.label(zone["zone"]) for zone, _, _ in rows], scale=scale),
        zone_column("It would be", [scale.label(outcome) for _, outcome, _ in rows], scale=scale),
        ReportColumn("With any one of", [text for _, _, text in rows]),
    ]
    note = f"An error of {error} in one input would make these zones more severe."
    return Table("Close to a limit", columns, note, f"No error of {error} in one input makes a zone more severe.")


def _assumptions(items: Sequence[Data]) -> Table:
    columns = [
        ReportColumn("Quantity", [fact_label(it["fact"].replace(".", "_")) for it in items]),
        ReportColumn("Taken as", [typeset(it["value"]) for it in items]),
        ReportColumn("Why", [it["says"] for it in items]),
        ReportColumn("Clause", [it["clause"] for it in items]),
        ReportColumn("Bears on", [some_of(it["subjects"], 4) for it in items]),
    ]
    return Table("Assumptions", columns, "Where the study is silent, the rules took these.", "Nothing was assumed.")


def _weak_rules(items: Sequence[Data]) -> Table:
    columns = [
        ReportColumn("Rule", [it["rule"] for it in items]),
        ReportColumn("Basis", [it["basis"] for it in items]),
        ReportColumn("Clause", list(map(_cited, items))),
        ReportColumn("What it says", [rule_words(it["says"], it["check"]) for it in items]),
        ReportColumn("Bears on", [some_of(it["subjects"], 4) for it in items]),
    ]
    note = "These rules were fitted, inferred or not checked against a text. Hold them against the printed standard."
    return Table("Weak rules", columns, note, "No result rests on a reconstructed or unconfirmed rule.")
