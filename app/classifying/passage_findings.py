"""Tells what the rules find of a passage as a finding about its opening."""

from collections.abc import Iterator
from dataclasses import replace

from zonetrace.engine.running.findings import Finding
from zonetrace.reports.result import NON_HAZARDOUS, Result


def under_their_openings(findings: list[Finding], result: Result) -> Iterator[Finding]:
    """What is already said of the opening is not said again, and nothing is said of a passage that no zone reaches."""
    if not any(it.kind == "passage" for it in findings):
        yield from findings
        return
    passages, openings = result.evaluation.subjects["passage"], result.ids("opening")
    is_back, upstream, into = (
        result.values("passage", "way_back"),
        result.values("passage", "upstream_zone"),
        result.texts("passage", "to"),
    )
    told = {(it.subject, it.code, False) for it in findings if it.kind == "opening"}
    for it in findings:
        if it.kind != "passage":
            yield it
            continue
        row = passages.row_of[it.subject]
        opening = openings[passages.references["whole_opening"][row]]
        if upstream[row] != NON_HAZARDOUS and (said := (opening, it.code, is_back[row])) not in told:
            told.add(said)
            lead = f"On the way back, into {into[row]}: " if is_back[row] else _whose_gas(upstream[row])
            yield replace(it, kind="opening", subject=opening, message=lead + it.message)


def _whose_gas(zone: str | None) -> str:
    return f"For the gas from zone {zone}: " if zone else ""
