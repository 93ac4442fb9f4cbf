"""Turns the findings about a passage into findings about its opening."""

from collections.abc import Iterator
from dataclasses import replace

from zonetrace.engine.running.findings import Finding
from zonetrace.reports.result import NON_HAZARDOUS, Result


def as_opening_findings(findings: list[Finding], result: Result) -> Iterator[Finding]:
    """Drops a finding that the opening already has, and the findings of a passage that no zone reaches."""
    if not any(finding.kind == "passage" for finding in findings):
        yield from findings
        return
    passages, openings = result.evaluation.subjects["passage"], result.ids("opening")
    is_back, upstream = result.values("passage", "way_back"), result.values("passage", "upstream_zone")
    into = result.texts("passage", "to")
    reported = {(finding.subject, finding.code, False) for finding in findings if finding.kind == "opening"}
    for finding in findings:
        if finding.kind != "passage":
            yield finding
            continue
        row = passages.row_of[finding.subject]
        opening = openings[passages.references["whole_opening"][row]]
        if upstream[row] != NON_HAZARDOUS and (identity := (opening, finding.code, is_back[row])) not in reported:
            reported.add(identity)
            from_zone = f"For the gas from zone {upstream[row]}: " if upstream[row] else ""
            lead = f"On the way back, into {into[row]}: " if is_back[row] else from_zone
            yield replace(finding, kind="opening", subject=opening, message=lead + finding.message)
