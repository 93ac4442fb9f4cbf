"""Reads a study into the workbench, faulty cells and all."""

import hashlib
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from zonetrace.engine.language.defects import PackError
from zonetrace.engine.language.pack_folders import find_pack
from zonetrace.kb.problems import Problem, StudyError, refusal
from zonetrace.kb.reading.any_study import read_draft
from zonetrace.kb.reading.registers.books import Books
from zonetrace.kb.reading.sheets.file_kinds import TEXT_TABLES, WORKBOOKS
from zonetrace.kb.reading.sheets.sheet import column_letters
from zonetrace.kb.study.draft import Draft, Entry, Notice
from zonetrace.kb.study.fields import widened
from zonetrace.kb.study.plot_plan import with_plan_flattened
from zonetrace.kb.vocabulary import Declarations, vocabulary

from ..classifying.studies import home_of, study_from_draft
from ..packs import domain, pack_facts
from ..records.reading import is_record
from .content import HELD, KINDS, OWN, STUDY, Content, anchored, new_key, row_of

REGISTERS = (*WORKBOOKS, *TEXT_TABLES)
_Tables = dict[str, list[tuple[Entry, dict[str, str]]]]


@dataclass(frozen=True)
class Opened:
    content: Content
    notices: list[Notice] = field(default_factory=list)
    """What the reader had to say."""
    digests: dict[str, str] = field(default_factory=dict)
    """Of each file that was read, by its path."""


def digest_of(path: Path) -> str:
    """Empty if it cannot be read."""
    with suppress(OSError):
        if path.is_dir():
            tables = sorted(it.name for it in path.iterdir() if it.suffix.lower() in TEXT_TABLES)
            return hashlib.sha256(repr(tables).encode()).hexdigest()
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    return ""


def declared_by_packs(standard: str, home: Path = Path()) -> list[Declarations]:
    with suppress(PackError):
        return list(pack_facts([find_pack(domain(), standard, home)]))
    return list(pack_facts([]))


def all_declarations(standard: str = "", home: Path = Path()) -> Declarations:
    facts = dict(vocabulary().facts)
    for added in declared_by_packs(standard, home) if standard else pack_facts([]):
        for kind, its in added.items():
            facts[kind] = {**its, **{name: widened(it, its.get(name)) for name, it in facts[kind].items()}}
    return facts


def open_file(path: Path) -> Opened:
    """Raises `StudyError` only for what no edit of a cell could mend."""
    if is_record(path):
        raise refusal(path, "is a record, which is sealed and cannot be edited", "Open the study behind it.")
    # Taken first, so that a save in the middle of the reading shows as a change.
    own = {str(path): digest_of(path)}
    draft = read_draft(path)
    return replace(open_draft(draft), digests={str(it): digest_of(it) for it in draft.files} | own)


def open_draft(draft: Draft) -> Opened:
    home = home_of(draft.files)
    sections = vocabulary().top_level_sections
    header = row_of("", {k: it for k, it in with_plan_flattened(draft.header.fields).items() if k not in sections})
    if draft.read_rest:
        draft.read_rest(draft, lambda: all_declarations(header.get("standard", ""), home))
    tables: _Tables = {kind: [(it, row_of(it.id, it.fields)) for it in draft.entries.get(kind, [])] for kind in KINDS}
    for entry, row in tables["location"]:
        if isinstance(vents := entry.fields.get("vents"), list) and all(isinstance(it, dict) for it in vents):
            row.pop("vents", None)
            tables["vent"] += [(getattr(it, "entry", entry), row_of("", it | {"location": entry.id})) for it in vents]
    if unplaced := _hold_refused_cells(draft, tables):
        raise StudyError(unplaced)
    notices = [*draft.notices, *_set_aside_milder_groups(draft, tables)]
    content = {kind: {new_key(): row for _, row in rows} for kind, rows in tables.items()}
    return Opened({STUDY: {STUDY: anchored(header, home)}, **content}, notices)


def _hold_refused_cells(draft: Draft, tables: _Tables) -> list[Problem]:
    """The reader leaves out a cell that it refuses. Puts each back, and returns the problems that have no one cell."""
    if not draft.problems:
        return []
    texts, unplaced = _cell_texts(draft), []
    wanted = {problem.field for problem in draft.problems}
    by_cell = {
        (entry.where(name), name): row
        for rows in tables.values()
        for entry, row in rows
        for name in wanted.intersection(getattr(entry, "columns", ()))
    }
    for problem in draft.problems:
        row = by_cell.get((problem.where, problem.field))
        if row is None or problem.where not in texts or problem.what.endswith(" more in this column)"):
            unplaced.append(problem)
        else:
            row[problem.field], row[HELD + problem.field] = texts[problem.where], f"{problem.what}. {problem.fix}"
    return unplaced


def _cell_texts(draft: Draft) -> dict[str, str]:
    """Those that the problems point at, by their address."""
    addresses = {problem.where for problem in draft.problems}
    cells = {(it[1], int(it[2])) for where in addresses if (it := re.search(r"([A-Z]+)(\d+)$", where))}
    numbers, books = {number for _, number in cells}, Books(Draft(Entry("", {}, "", 0), {}))
    texts = {}
    for file in (it for it in draft.files if it.suffix.lower() in REGISTERS):
        with suppress(StudyError):
            for sheet in (read() for read in books.open(file).values()):
                for number, row in zip(sheet.numbers, sheet.rows, strict=True):
                    for column, cell in enumerate(row) if number in numbers else ():
                        if cell and (column_letters(column), number) in cells:
                            texts[sheet.where(number, column)] = str(cell)
    return texts


def _set_aside_milder_groups(draft: Draft, tables: _Tables) -> Iterable[Notice]:
    """A saved study cannot tell that a gas group may have been the equipment's, so that is settled now."""
    if not draft.ambiguous_gas_groups:
        return []
    entries = {"substance": list(draft.entries["substance"]), "location": [Entry("site", {}, "", 0)]}
    try:
        found = study_from_draft(
            Draft(Entry("", {}, "", 0), entries, ambiguous_gas_groups=draft.ambiguous_gas_groups)
        ).notices
    except StudyError:
        for entry, row in tables["substance"]:
            if entry.id in draft.ambiguous_gas_groups:
                row[HELD + "gas_group"] = "may be the equipment's. If it is the substance's, enter it again."
        return []
    notices = {it.subject: it for it in found if it.code == "group-not-lowered"}
    for entry, row in tables["substance"]:
        if entry.id in notices:
            row[OWN + "Gas group in the register"] = row.pop("gas_group")
    return notices.values()
