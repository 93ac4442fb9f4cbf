"""A classification as `classify --json` prints it."""

from collections.abc import Mapping
from itertools import compress, repeat
from operator import is_
from typing import Any

from ..engine.language.schema import Key
from ..engine.running.findings import Finding
from ..kb.vocabulary.outcomes import Scale
from .cleared import cleared_by
from .regions import regions_to_list
from .result import RELEASES, Result

Data = Mapping[str, Any]
"""What `--json` prints, or a part of it."""

FORMAT = 1
_KINDS = ("substance", "location", "item", "source", "opening", "device")


def result_to_dict(result: Result) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "title": result.study.title,
        "standard": result.pack.id,
        "status": result.pack.about["status"],
        **({"scale": scale_to_dict(result.scale)} if result.scale.is_own else {}),
        **{result.pack.domain.subjects[kind]["section"]: _subjects(result, kind) for kind in _KINDS},
        "regions": regions_to_list(result),
        "findings": [finding_to_dict(finding) for finding in result.findings],
        "assumptions": [
            {
                "fact": str(it.key),
                "value": it.value,
                "clause": result.pack.clause(it.ground.citation),
                "says": it.ground.citation.says.strip(),
                "subjects": it.subjects,
                "cleared": cleared,
            }
            for it, cleared in zip(result.assumptions, cleared_by(result), strict=True)
        ],
        "missing": [
            {"kind": kind, "subject": result.ids(kind)[row], "fact": fact, "needs": needs}
            for kind in RELEASES
            for row, (fact, needs) in result.missing(kind).items()
        ],
    }


def scale_to_dict(scale: Scale) -> dict[str, Any]:
    return {"name": scale.name, "title": scale.title, "outcomes": [it._asdict() for it in scale.outcomes]}


def finding_to_dict(finding: Finding) -> dict[str, str]:
    return {
        "code": finding.code,
        "severity": finding.severity,
        "kind": finding.kind,
        "subject": finding.subject,
        "message": finding.message,
        "clause": finding.clause,
    }


def published_facts(result: Result, kind: str) -> list[str]:
    """The vocabulary's facts and those that the pack declares. Its working values show only in explanations."""
    domain = result.pack.domain
    declared = [key.name for path in result.pack.text.facts for key in domain.keys(path) if key.kind == kind]
    names = [name for name, declaration in domain.facts[kind].items() if "written_as" not in declaration]
    present = {*result.evaluation.subjects[kind].stated, *(key.name for key in result.pack.rules if key.kind == kind)}
    return [
        name for name in dict.fromkeys([*names, *declared]) if name in present and Key(kind, name) in result.pack.facts
    ]


def _subjects(result: Result, kind: str) -> dict[str, dict[str, Any]]:
    table = result.study.tables[kind]
    columns: dict[str, list[Any]] = {}
    if Key(kind, "zone") in result.pack.facts:
        columns = {"zone": result.zones(kind), "basis": result.bases(kind)}
    columns |= {name: [text or None for text in result.texts(kind, name)] for name in (*table.references, *table.texts)}
    columns |= {name: result.values(kind, name) for name in published_facts(result, kind) if name != "zone"}
    if result.scale.is_own and "zone" in columns:
        named = zip(columns["zone"], result.values(kind, result.scale.name), strict=True)
        columns[result.scale.name] = [outcome or zone for zone, outcome in named]
    return dict(zip(table.ids, _without_gaps(columns, len(table.ids)), strict=True))


def _without_gaps(columns: dict[str, list[Any]], size: int) -> list[dict[str, Any]]:
    """A mapping for each row. Filling it whole and then deleting the gaps is several times quicker than choosing."""
    gaps = {name: values.count(None) for name, values in columns.items()}
    names = [name for name in columns if gaps[name] < size]
    if not names:
        return [{} for _ in range(size)]
    rows = list(map(dict, map(zip, repeat(names), zip(*(columns[name] for name in names), strict=True))))
    for name in (name for name in names if gaps[name]):
        for row in compress(rows, map(is_, columns[name], repeat(None))):
            del row[name]
    return rows
