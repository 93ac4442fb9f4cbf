"""A classification as `classify --json` prints it."""

from collections.abc import Iterator, Mapping
from typing import Any

from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.findings import Finding
from zonetrace.kb.vocabulary import vocabulary
from zonetrace.kb.vocabulary.outcomes import Scale

from .cleared import cleared_by_assumption
from .json_text import InBatches, batches
from .regions import region_lists
from .result import RELEASES, Result

Data = Mapping[str, Any]
"""What `--json` prints, or a part of it."""

FORMAT = 1


def result_data(result: Result) -> InBatches:
    """Everything that can refuse a study runs before this returns, so the output never stops halfway."""
    findings, (regions, unclassified) = result.findings, region_lists(result)
    return {
        "format": FORMAT,
        "title": result.study.title,
        "standard": result.pack.id,
        "status": result.pack.about["status"],
        **({"scale": scale_to_dict(result.scale)} if result.scale.is_own else {}),
        **{vocabulary().section(kind): _subjects(result, kind) for kind in result.study.tables if kind != "vent"},
        "regions": (regions[part] for part in batches(len(regions))),
        "unclassified_regions": (unclassified[part] for part in batches(len(unclassified))),
        "findings": (list(map(finding_to_dict, findings[part])) for part in batches(len(findings))),
        "assumptions": [
            {
                "fact": str(assumption.key),
                "value": assumption.value,
                "clause": result.pack.clause(assumption.caveat.citation),
                "says": assumption.caveat.citation.says.strip(),
                "subjects": assumption.subjects,
                "cleared": cleared,
            }
            for assumption, cleared in zip(result.assumptions, cleared_by_assumption(result), strict=True)
        ],
        "missing": [
            {"kind": kind, "subject": result.ids(kind)[row], "fact": fact, "needs": needs}
            for kind in RELEASES
            for row, (fact, needs) in result.missing(kind).items()
        ],
    }


def scale_to_dict(scale: Scale) -> dict[str, Any]:
    return {"name": scale.name, "title": scale.title, "outcomes": [outcome._asdict() for outcome in scale.outcomes]}


def finding_to_dict(finding: Finding) -> dict[str, str]:
    return {
        "code": finding.code,
        "severity": finding.severity,
        "kind": finding.kind,
        "subject": finding.subject,
        "message": finding.message,
        "clause": finding.clause,
    }


def _published_facts(result: Result, kind: str) -> list[str]:
    """The facts that the vocabulary or the pack declares. Working facts appear only in explanations."""
    domain = result.pack.domain
    declared = [key.name for path in result.pack.text.facts for key in domain.keys(path) if key.kind == kind]
    names = [name for name, declaration in domain.facts[kind].items() if "written_as" not in declaration]
    present = {*result.evaluation.subjects[kind].stated, *(key.name for key in result.pack.rules if key.kind == kind)}
    return [
        name for name in dict.fromkeys([*names, *declared]) if name in present and Key(kind, name) in result.pack.facts
    ]


def _subjects(result: Result, kind: str) -> Iterator[dict[str, dict[str, Any]]]:
    table = result.study.tables[kind]
    columns: dict[str, list[Any]] = {}
    if Key(kind, "zone") in result.pack.facts:
        columns = {"zone": result.zones(kind), "basis": result.bases(kind)}
    columns |= {name: [text or None for text in result.texts(kind, name)] for name in (*table.references, *table.texts)}
    columns |= {name: result.values(kind, name) for name in _published_facts(result, kind) if name != "zone"}
    if result.scale.is_own and "zone" in columns:
        named = zip(columns["zone"], result.values(kind, result.scale.name), strict=True)
        columns[result.scale.name] = [outcome or zone for zone, outcome in named]
    for part in batches(len(table.ids)):
        rows = zip(table.ids[part], *(values[part] for values in columns.values()), strict=True)
        yield {
            subject: {name: value for name, value in zip(columns, values, strict=True) if value is not None}
            for subject, *values in rows
        }
