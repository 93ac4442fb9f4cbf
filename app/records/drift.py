"""Lists how today's pack, substance library and plot plan differ from those of a record."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from zonetrace.engine.language.defects import PackError
from zonetrace.engine.language.pack import Pack
from zonetrace.kb.problems import StudyError
from zonetrace.kb.reading.plot_plan import plan_digest
from zonetrace.kb.study.draft import Draft, Entry
from zonetrace.kb.study.model import Study
from zonetrace.kb.vocabulary import vocabulary

from ..classifying.studies import study_from_draft
from ..packs import open_pack, pack_ids
from .digests import PLOT_PLAN, Data
from .discrepancies import is_close
from .inputs import looked_up
from .rules import recorded_pack, rules_part

UNCHANGED, CHANGED, NOT_COMPARED, NOT_USED = "unchanged", "changed", "not-compared", "not-used"


@dataclass(frozen=True)
class Drift:
    status: str = NOT_COMPARED
    differences: list[str] = field(default_factory=list)


def _compared(differences: Iterator[str]) -> Drift:
    listed = list(differences)
    return Drift(CHANGED if listed else UNCHANGED, listed)


def pack_since(record: Data, path: Path, chosen: Pack | None) -> Drift:
    today = chosen or _todays_pack(record, path)
    return _compared(_rule_differences(record["rules"], rules_part(today))) if today else Drift()


def _todays_pack(record: Data, path: Path) -> Pack | None:
    """The shipped pack of that id, or else the folder that the study named, if it lies beside the record."""
    name, folder = record["rules"]["about"]["id"], record["header"].get("standard", "")
    # A record may come from anyone, so it must not make us open a share on another machine.
    if name not in pack_ids() and (not folder or Path(folder).anchor):
        return None
    try:
        pack = open_pack(name if name in pack_ids() else folder, path.parent)
    except PackError:
        return None
    return pack if pack.id == name else None


def _rule_differences(held: Data, today: Data) -> Iterator[str]:
    # An older record holds no key steps or scales.
    for part in (part for part in ("rules", "facts", "calculators", "steps", "scales") if part in held):
        old, new = ({line["id"]: {**line, "check": ""} for line in side.get(part, ())} for side in (held, today))
        for name in dict.fromkeys([*old, *new]):
            if name not in new:
                yield f"{part[:-1]} {name} is only in the record"
            elif name not in old:
                yield f"{part[:-1]} {name} is not in the record"
            elif old[name] != new[name]:
                yield f"{part[:-1]} {name} differs"
    for key in dict.fromkeys([*held["about"], *today["about"]]):
        if held["about"].get(key) != today["about"].get(key):
            yield f"the pack's '{key}' differs"


def plan_since(record: Data, path: Path) -> Drift:
    """A plan cannot be compared if the record has no digest of it, or if it is not beside the record."""
    if not (name := record["header"].get("plot_plan")):
        return Drift(NOT_USED)
    then, now = record["digests"].get(PLOT_PLAN), plan_digest(Study(record["header"], {}, [path]))
    if not (then and now):
        return Drift()
    if then == now:
        return Drift(UNCHANGED)
    return Drift(CHANGED, [f"{name} is not the file that the record was made with"])


def library_since(record: Data, path: Path) -> Drift:
    inputs = record["inputs"]
    if not any("looked_up" in line for lines in inputs.values() for line in lines):
        return Drift(NOT_USED)
    try:
        pack = recorded_pack(record, str(path))
        study = study_from_draft(_draft_of(record, pack, str(path)))
    except (StudyError, PackError):
        return Drift()
    return _compared(
        difference
        for kind in vocabulary().top_level_sections.values()
        if kind in inputs
        for difference in _value_differences(kind, inputs[kind], study.tables[kind].ids, looked_up(study, kind, pack))
    )


def _draft_of(record: Data, pack: Pack, file: str) -> Draft:
    """The inputs as they were given, for today's library to fill in."""
    # Fields that only a company's pack knows would be refused. No look-up depends on them, so they are left out.
    foreign = {key for fact in pack.text.facts for key in pack.domain.keys(fact)}
    foreign |= {key for key in pack.rules if key.name not in pack.domain.facts[key.kind]}

    def entry(kind: str, line: Data) -> Entry:
        fields = {name: value for name, value in line["given"].items() if (kind, name) not in foreign}
        return Entry(line["id"], fields, file, 0)

    entries = {
        kind: [entry(kind, line) for line in record["inputs"].get(kind, [])]
        for kind in vocabulary().top_level_sections.values()
    }
    header = {key: value for key, value in record["header"].items() if key != "standard"}
    return Draft(Entry("", header, file, 0), entries)


def _value_differences(kind: str, lines: list[Data], ids: list[str], found: dict[int, Data]) -> Iterator[str]:
    fresh = {ids[row]: values for row, values in found.items()}
    for line in lines:
        for name, held in line.get("looked_up", {}).items():
            now = fresh.get(line["id"], {}).get(name, {}).get("value", "nothing")
            if not is_close(held["value"], now):
                yield f"{kind} {line['id']}, {name}: recorded as {held['value']}, now {now}"
