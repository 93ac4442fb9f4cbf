"""Gathers the findings of a classification: the pack's own, and those that any pack gives rise to."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from .engine.findings import Finding, findings
from .engine.matchers import Matcher
from .engine.pack import SEVERITIES, Rule
from .engine.record import Record, Stated, Status
from .engine.run import run
from .engine.schema import Key
from .engine.steps import Cell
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
        message = f"{result.pack.id} is {about['status']}. {about.get('status_note', '')}".strip()
        yield Finding(f"standard-{about['status']}", severity, "", "", message)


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
    for kind, table in result.study.tables.items():
        for name, column in table.columns.items():
            for row, reason in column.reasons.items() if Key(kind, name) in result.pack.facts else ():
                step = result.steps[Cell(Key(kind, name), row)]
                instead = f" where the rules give {step.by_rules}" if step.by_rules else ""
                message = f"The engineer set {name} to {step.shown}{instead}: {reason}"
                yield Finding(
                    "override",
                    "warning",
                    kind,
                    step.subject,
                    message,
                    result.pack.clause(step.citation) if step.citation else "",
                )


def _costly_assumptions(result: Result, matcher: Matcher) -> Iterator[Finding]:
    """Runs the pack again with the less cautious value of each assumption that offers one."""
    behind = {kind: result.provenance.grounds([Key(kind, "zone")]) for kind in RELEASES}
    distinct = {id(grounds): grounds for listed in behind.values() for grounds in listed}
    offering = {key: [it.rule for it in grounds if it.rule.alternative] for key, grounds in distinct.items()}
    rules = list(dict.fromkeys(rule for listed in offering.values() for rule in listed))
    if not rules:
        return
    eased = _with_alternatives(result.record, rules, matcher)
    for kind in RELEASES:
        key = Key(kind, "zone")
        for row in np.flatnonzero(eased.column(key).values < result.record.column(key).values).tolist():
            if used := offering[id(behind[kind][row])]:
                values = " and ".join(
                    f"{field_name(rule.key)} {rule.alternative.text}" for rule in used if rule.alternative
                )
                milder = eased.shown(key, row)
                message = f"With {values} in place of the assumption, the zone would be {milder}. State it if it is so."
                yield Finding(
                    "cautious-assumption",
                    "note",
                    kind,
                    result.ids(kind)[row],
                    message,
                    result.pack.clause(used[0].citation),
                )


def _with_alternatives(record: Record, rules: list[Rule], matcher: Matcher) -> Record:
    subjects = dict(record.subjects)
    for rule in rules:
        assert rule.alternative is not None
        (kind, name), column = rule.key, record.column(rule.key)
        stated = subjects[kind].stated.get(name) or Stated(np.full(record.size(kind), np.nan))
        assumed = (column.status == Status.ASSUMED) & (column.rule == record.pack.rules[rule.key].index(rule))
        eased = replace(stated, values=np.where(assumed, rule.alternative.value, stated.values))
        subjects[kind] = replace(subjects[kind], stated={**subjects[kind].stated, name: eased})
    return run(record.pack, subjects, matcher)
