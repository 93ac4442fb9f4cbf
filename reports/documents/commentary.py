"""The prose sections of a report: summary, findings, assumptions, overrides and method."""

from collections import Counter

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
    found += [Text(f"Incomplete. {it.message}", "error") for it in result.findings if it.code == "no-sources"]
    if result.pack.about["status"] != "current":
        found.append(Text(result.status_words, "warning"))
    return found


def summary(result: Result, assumed: int) -> list[Block]:
    zones = Counter(zone for kind in RELEASES for zone in result.zones(kind))
    on_scale = [it.zone for it in result.scale.outcomes]
    shown = [it for it in (*HAZARDOUS, NON_HAZARDOUS, NOT_APPLICABLE, UNDETERMINED) if it in on_scale or zones[it]]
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
        ReportColumn("Releases", [releases[it] for it in locations], style="number"),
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
    """A page says each thing once, with its subjects. A worksheet has a row for each subject, to filter on."""
    grouped = result.alike_findings()
    on_pages = [
        _severities([severity for severity, _, _ in grouped]),
        ReportColumn("Concerns", [some_of(its, _MOST_NAMED) if any(its) else "The study" for its in grouped.values()]),
        ReportColumn("Finding", [message for _, message, _ in grouped]),
        ReportColumn("Clause", [clause for _, _, clause in grouped]),
    ]
    fields = {"Kind": "kind", "Subject": "subject", "Finding": "message", "Clause": "clause", "Code": "code"}
    in_workbook = [
        _severities([it.severity for it in result.findings]),
        *(ReportColumn(heading, [getattr(it, name) for it in result.findings]) for heading, name in fields.items()),
    ]
    return [Table("Findings", on_pages, medium="pages"), Table("Findings", in_workbook, medium="spreadsheets")]


def _severities(cells: list[str]) -> ReportColumn:
    return ReportColumn("Severity", cells, tones=[SEVERITY_TONES[it] for it in cells], is_filter=True)


def assumptions(result: Result, facts: list[AssumedFact]) -> list[Block]:
    """A page has a line for each fact. A worksheet has a row for each value, under the number that its sources cite."""
    decides = [some_of(it.decides, 2) for it in facts]
    on_pages = [
        ReportColumn("Quantity", [it.name for it in facts]),
        ReportColumn("Taken as", [typeset(it.value) for it in facts]),
        ReportColumn("Decides the zone of", decides, tones=["assumed" * bool(it) for it in decides]),
        ReportColumn("Clause", [some_of(it.clauses, 2) for it in facts]),
        ReportColumn("Releases", [len(it.subjects) for it in facts], style="number"),
    ]
    numbers = {id(it): number for number, it in enumerate(result.assumptions, 1)}
    listed = [part for it in facts for part in it.parts]
    in_workbook = [
        ReportColumn("No.", [f"A{numbers[id(it)]}" for it in listed]),
        ReportColumn("Quantity", [fact_label(it.fact.replace(" ", "_")) for it in listed]),
        ReportColumn("Taken as", [typeset(it.value) for it in listed]),
        ReportColumn("Why", [it.ground.citation.says.strip() for it in listed]),
        ReportColumn("Clause", [it.ground.citation.clause for it in listed]),
        ReportColumn("Releases", [len(it.subjects) for it in listed], style="number"),
        ReportColumn("Bears on", [some_of(it.subjects, 4) for it in listed]),
        ReportColumn("The quantity decides the zone of", [some_of(it.decides, 4) for it in facts for _ in it.parts]),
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
        ReportColumn("Subject", [it.subject for it in steps]),
        ReportColumn("Kind", [it.cell.key.kind for it in steps], only_in_spreadsheets=True),
        ReportColumn("Quantity", [fact_label(it.cell.key.name) for it in steps]),
        ReportColumn("Set to", [typeset(it.shown) for it in steps]),
        ReportColumn("The rules give", [typeset(it.by_rules) for it in steps]),
        ReportColumn("Clause", [it.citation.clause if it.citation else "" for it in steps]),
        ReportColumn("Reason", [it.note for it in steps]),
    ]
    return Table(
        "Overrides", columns, "The engineer set these values in place of the rules.", "No rule was overridden."
    )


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
