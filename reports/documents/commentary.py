"""The prose sections of a report: summary, findings, assumptions, overrides and method."""

from collections import Counter
from operator import attrgetter

from zonetrace.engine.language.pack import BASES

from ..assumed import AssumedFact
from ..result import HAZARDOUS, NON_HAZARDOUS, NOT_APPLICABLE, RELEASES, UNDETERMINED, Result
from ..text.layout import some_of
from .blocks import Block, Counts, Fields, ReportColumn, Table, Text, tone_of, zone_column
from .release_cells import bases
from .wording import counted, fact_label, typeset

SEVERITY_TONES = {"error": "error", "warning": "warning", "note": "neutral"}
BASIS_MEANINGS = {
    "primary": "Every rule was read in its document.",
    "secondary": "A rule was taken from a published account of its document.",
    "reconstructed": "A rule was fitted or inferred, such as a line on a chart. Hold it against the printed standard.",
    "unconfirmed": "A rule is common knowledge that was not checked against any text. Confirm it before signing.",
}
_MOST_NAMED = 12


def notices(result: Result) -> list[Text]:
    found = []
    if unsettled := sum(len(result.missing(kind)) for kind in RELEASES):
        text = (
            f"Incomplete: the zone or extent of {counted(unsettled, 'release')} is undetermined. "
            "Undetermined does not mean non-hazardous. The findings name the inputs that would settle each."
        )
        found.append(Text(text, "error"))
    no_sources = (finding.message for finding in result.findings if finding.code == "no-sources")
    found += [Text(f"Incomplete. {message}", "error") for message in no_sources]
    if result.pack.about["status"] != "current":
        found.append(Text(result.status_words, "warning"))
    return found


def summary(result: Result, assumed: int) -> list[Block]:
    zones = Counter(zone for kind in RELEASES for zone in result.zones(kind))
    needed = {*zones, *(outcome.zone for outcome in result.scale.outcomes)}
    shown = [zone for zone in (*HAZARDOUS, NON_HAZARDOUS, NOT_APPLICABLE, UNDETERMINED) if zone in needed]
    severities = Counter(finding.severity for finding in result.findings)
    sizes = {kind: counted(len(result.ids(kind)), kind) for kind in ("source", "opening", "location")}
    listed = sizes["source"] + (f" and {sizes['opening']}" if result.ids("opening") else "")
    text = (
        f"This study classifies {listed} in {sizes['location']} under {result.pack.about['document']}. "
        f"It has {counted(severities['error'], 'error')}, {counted(severities['warning'], 'warning')} and "
        f"{counted(severities['note'], 'note')}, and rests on {counted(assumed, 'assumed fact')} and "
        f"{counted(len(result.overrides), 'override')}."
    )
    releases = Counter(place for kind in RELEASES for place in result.texts(kind, "location"))
    locations = result.ids("location")
    columns = [
        ReportColumn("Location", locations),
        ReportColumn("Description", result.texts("location", "description")),
        ReportColumn("Releases", [releases[location] for location in locations], style="number"),
        zone_column("Most severe zone", result.zone_labels("location"), opens=True, scale=result.scale),
        ReportColumn("Group, T class", result.ratings("location")),
        ReportColumn("EPL", result.values("location", "epl")),
    ]
    links = [f"location:{row}" for row in range(len(locations))]
    notes = result.study.header.get("notes")
    return [
        Text(text),
        Counts([(result.scale.label(zone), zones[zone], tone_of(zone)) for zone in shown]),
        Table("Summary", columns, links=links, medium="pages"),
        *([Text(notes)] if notes else []),
    ]


def findings(result: Result) -> list[Block]:
    """HTML and PDF give each finding once, with its subjects. A worksheet has a row for each subject, to filter on."""
    grouped = result.alike_findings()
    on_pages = [
        _severities([severity for severity, _, _ in grouped]),
        ReportColumn("Concerns", [some_of(ids, _MOST_NAMED) if any(ids) else "The study" for ids in grouped.values()]),
        ReportColumn("Finding", [message for _, message, _ in grouped]),
        ReportColumn("Clause", [clause for _, _, clause in grouped]),
    ]
    fields = {"Kind": "kind", "Subject": "subject", "Finding": "message", "Clause": "clause", "Code": "code"}
    in_workbook = [
        _severities([finding.severity for finding in result.findings]),
        *(ReportColumn(heading, list(map(attrgetter(name), result.findings))) for heading, name in fields.items()),
    ]
    return [Table("Findings", on_pages, medium="pages"), Table("Findings", in_workbook, medium="spreadsheets")]


def _severities(cells: list[str]) -> ReportColumn:
    return ReportColumn("Severity", cells, tones=[SEVERITY_TONES[cell] for cell in cells], is_filter=True)


def assumptions(result: Result, facts: list[AssumedFact]) -> list[Block]:
    """HTML and PDF have a row for each fact. A worksheet has a numbered row for each value, which sources cite."""
    decides = [some_of(fact.decides, 2) for fact in facts]
    on_pages = [
        ReportColumn("Quantity", [fact.name for fact in facts]),
        ReportColumn("Taken as", [typeset(fact.value) for fact in facts]),
        ReportColumn("Decides the zone of", decides, tones=["assumed" * bool(tags) for tags in decides]),
        ReportColumn("Clause", [some_of(fact.clauses, 2) for fact in facts]),
        ReportColumn("Releases", [len(fact.subjects) for fact in facts], style="number"),
    ]
    numbers = {id(assumption): number for number, assumption in enumerate(result.assumptions, 1)}
    listed = [part for fact in facts for part in fact.parts]
    decided = [some_of(fact.decides, 4) for fact in facts for _ in fact.parts]
    in_workbook = [
        ReportColumn("No.", [f"A{numbers[id(part)]}" for part in listed]),
        ReportColumn("Quantity", [fact_label(part.fact.replace(" ", "_")) for part in listed]),
        ReportColumn("Taken as", [typeset(part.value) for part in listed]),
        ReportColumn("Why", [part.caveat.citation.says.strip() for part in listed]),
        ReportColumn("Clause", [part.caveat.citation.clause for part in listed]),
        ReportColumn("Releases", [len(part.subjects) for part in listed], style="number"),
        ReportColumn("Bears on", [some_of(part.subjects, 4) for part in listed]),
        ReportColumn("The quantity decides the zone of", decided),
    ]
    note = "Where the study is silent, the rules took these values. State the real one to replace an assumption."
    if any(decides):
        note += " One decides a zone if another choice, or half or double its value, was found to change that zone."
    return [
        Table("Assumptions", on_pages, note, "Nothing was assumed.", medium="pages"),
        Table("Assumptions", in_workbook, note, "Nothing was assumed.", medium="spreadsheets"),
    ]


def overrides(result: Result) -> Table:
    steps = result.overrides
    columns = [
        ReportColumn("Subject", [step.subject for step in steps]),
        ReportColumn("Kind", [step.cell.key.kind for step in steps], only_in_spreadsheets=True),
        ReportColumn("Quantity", [fact_label(step.cell.key.name) for step in steps]),
        ReportColumn("Set to", [typeset(step.shown) for step in steps]),
        ReportColumn("The rules give", [typeset(step.by_rules) for step in steps]),
        ReportColumn("Clause", [step.citation.clause if step.citation else "" for step in steps]),
        ReportColumn("Reason", [step.note for step in steps]),
    ]
    note = "The engineer set these values in place of the rules."
    return Table("Overrides", columns, note, "No rule was overridden.")


def method(result: Result) -> list[Block]:
    about, lineage = result.pack.about, result.pack.text.lineage
    pairs = [
        ("Standard", about.get("title", "")),
        ("Edition", about.get("edition", "")),
        ("Status", f"{about['status'].capitalize()}. {about.get('status_note', '')}"),
        ("Scope", about.get("scope", "")),
        ("Rule pack", ", which extends ".join(lineage)),
    ]
    weakest = Counter(basis for kind in RELEASES for basis in bases(result, kind))
    rests = [
        ReportColumn("Weakest basis", BASES),
        ReportColumn("Releases", [weakest[basis] for basis in BASES], style="number"),
        ReportColumn("Meaning", [BASIS_MEANINGS[basis] for basis in BASES]),
    ]
    omitted = about.get("omits") or {}
    left_out = [
        ReportColumn("Clause", list(map(str, omitted))),
        ReportColumn("Not covered by these rules", list(map(str, omitted.values()))),
    ]
    return [
        Fields([(label, str(text).strip()) for label, text in pairs if text]),
        Table("Basis", rests, medium="pages"),
        *([Table("Not covered", left_out, medium="pages")] if omitted else []),
    ]
