"""Gathers the findings of a classification: the pack's own, and those that any pack gives rise to."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from .engine.findings import Finding, findings
from .engine.matchers import Matcher
from .engine.pack import SEVERITIES, Rule
from .engine.provenance import Provenance
from .engine.run import run
from .engine.schema import Key
from .reports.result import RELEASES, Result, field_name


def all_findings(result: Result, matcher: Matcher) -> list[Finding]:
    found = [
        *_pack_status(result),
        *_undetermined(result),
        *(Finding(it.code, it.severity, it.kind, it.subject, it.message) for it in result.study.notices),
        *findings(result.record, matcher),
        *_overrides(result),
        *_costly_assumptions(result, matcher),
    ]
    return sorted(found, key=lambda finding: SEVERITIES.index(finding.severity))


def _pack_status(result: Result) -> Iterator[Finding]:
    about = result.pack.about
    if about["status"] != "current" or about.get("status_note"):
        severity = "warning" if about["status"] == "provisional" else "note"
        yield Finding(f"standard-{about['status']}", severity, "", "", result.status_words)


def _undetermined(result: Result) -> Iterator[Finding]:
    for kind in RELEASES:
        for row, (fact, needs) in result.missing(kind).items():
            message = f"The {fact} is undetermined. To settle it, give {_listed(needs)}."
            yield Finding("undetermined", "error", kind, result.ids(kind)[row], message)


def _listed(needs: list[str]) -> str:
    """Needs as a phrase, with those of one subject together and the source's own first."""
    by_subject: dict[str, list[str]] = {"": []}
    for need in needs:
        name, of, subject = need.partition(" of ")
        by_subject.setdefault(of + subject, []).append(name)
    return "; ".join(", ".join(names) + subject for subject, names in by_subject.items() if names)


def _overrides(result: Result) -> Iterator[Finding]:
    for step in result.overrides:
        instead = f" where the rules give {step.by_rules}" if step.by_rules else ""
        message = f"The engineer set {step.cell.key.name} to {step.shown}{instead}: {step.note}"
        clause = result.pack.clause(step.citation) if step.citation else ""
        yield Finding("override", "warning", step.cell.key.kind, step.subject, message, clause)


def _costly_assumptions(result: Result, matcher: Matcher) -> Iterator[Finding]:
    """Runs the pack again with the less cautious value of every assumption that offers one."""
    record, keys = result.record, [Key(kind, "zone") for kind in RELEASES]
    if not any(any(_offered(result.provenance, key)) for key in keys):
        return
    rules = {key: tuple(map(_eased, rivals)) for key, rivals in record.pack.rules.items()}
    eased = Provenance(run(replace(record.pack, rules=rules), record.subjects, matcher))
    for key in keys:
        rows = np.flatnonzero(eased.record.column(key).values < record.column(key).values).tolist()
        offers = [_offered(provenance, key) for provenance in (result.provenance, eased)] if rows else []
        for row in rows:
            if used := {rule.id: rule for offered in offers for rule in offered[row]}.values():
                values = " and ".join(f"{field_name(it.key)} {it.alternative.text}" for it in used if it.alternative)
                milder, clause = eased.record.shown(key, row), result.pack.clause(next(iter(used)).citation)
                message = f"With {values} in place of the assumption, the zone would be {milder}. State it if it is so."
                yield Finding("cautious-assumption", "note", key.kind, result.ids(key.kind)[row], message, clause)


def _offered(provenance: Provenance, key: Key) -> list[list[Rule]]:
    """For each subject, the assumptions behind a fact that have a less cautious value."""
    behind = provenance.grounds([key])
    distinct = {id(grounds): grounds for grounds in behind}
    offers = {at: [it.rule for it in grounds if it.assumed and it.rule.alternative] for at, grounds in distinct.items()}
    return [offers[id(grounds)] for grounds in behind]


def _eased(rule: Rule) -> Rule:
    if rule.alternative is None:
        return rule
    return replace(rule, rows=tuple(replace(row, result=rule.alternative) if row.assumed else row for row in rule.rows))
