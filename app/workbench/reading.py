"""Reads a study into the workbench, including its faulty cells."""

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

from ..classifying.studies import standard_id, study_folder, study_from_draft
from ..packs import domain, pack_facts
from ..records.reading import is_record
from .content import KINDS, OWN, REFUSED, STUDY, Content, new_key, row_of, with_absolute_paths

REGISTERS = (*WORKBOOKS, *TEXT_TABLES)
_Tables = dict[str, list[tuple[Entry, dict[str, str]]]]


@dataclass(frozen=True)
class Opened:
    content: Content
    notices: list[Notice] = field(default_factory=list)
    digests: dict[str, str] = field(default_factory=dict)
    """The digest of each file that was read, by its path."""


def digest_of(path: Path) -> str:
    """Empty if the file cannot be read. A folder's digest covers only the names of its tables."""
    with suppress(OSError):
        if path.is_dir():
            tables = sorted(file.name for file in path.iterdir() if file.suffix.lower() in TEXT_TABLES)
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
        for kind, additions in added.items():
            merged = {name: widened(declaration, additions.get(name)) for name, declaration in facts[kind].items()}
            facts[kind] = {**additions, **merged}
    return facts


def open_file(path: Path) -> Opened:
    """Raises `StudyError` only for what no edit of a cell could mend."""
    if is_record(path):
        raise refusal(path, "is a record, which is sealed and cannot be edited", "Open the study behind it.")
    # The digest is taken first, so that a save during the reading shows as a change.
    own = {str(path): digest_of(path)}
    draft = read_draft(path)
    return replace(open_draft(draft), digests={str(file): digest_of(file) for file in draft.files} | own)


def open_draft(draft: Draft) -> Opened:
    home = study_folder(draft.files)
    stated, sections = with_plan_flattened(draft.header.fields), vocabulary().top_level_sections
    header = row_of("", {name: value for name, value in stated.items() if name not in sections})
    if "standard" in header:
        header["standard"] = standard_id(header["standard"], home)
    if draft.read_rest:
        draft.read_rest(draft, lambda: all_declarations(header.get("standard", ""), home))
    tables = {
        kind: [(entry, row_of(entry.id, entry.fields)) for entry in draft.entries.get(kind, [])] for kind in KINDS
    }
    for entry, row in tables["location"]:
        if isinstance(vents := entry.fields.get("vents"), list) and all(isinstance(vent, dict) for vent in vents):
            row.pop("vents", None)
            for vent in vents:
                tables["vent"].append((getattr(vent, "entry", entry), row_of("", vent | {"location": entry.id})))
    if unplaced := _restore_refused_cells(draft, tables):
        raise StudyError(unplaced)
    notices = [*draft.notices, *_set_aside_milder_groups(draft, tables)]
    content = {kind: {new_key(): row for _, row in rows} for kind, rows in tables.items()}
    return Opened({STUDY: {STUDY: with_absolute_paths(header, home)}, **content}, notices)


def _restore_refused_cells(draft: Draft, tables: _Tables) -> list[Problem]:
    """Puts back each cell that the reader refused. Returns the problems that belong to no single cell."""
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
            row[problem.field], row[REFUSED + problem.field] = texts[problem.where], f"{problem.what}. {problem.fix}"
    return unplaced


def _cell_texts(draft: Draft) -> dict[str, str]:
    """The texts of the cells that the problems point at, by address."""
    addresses = {problem.where for problem in draft.problems}
    cells = {(match[1], int(match[2])) for where in addresses if (match := re.search(r"([A-Z]+)(\d+)$", where))}
    numbers, books = {number for _, number in cells}, Books(Draft(Entry("", {}, "", 0), {}))
    texts = {}
    for file in (file for file in draft.files if file.suffix.lower() in REGISTERS):
        with suppress(StudyError):
            for sheet in (read() for read in books.open(file).values()):
                for number, row in zip(sheet.numbers, sheet.rows, strict=True):
                    for column, cell in enumerate(row) if number in numbers else ():
                        if cell and (column_letters(column), number) in cells:
                            texts[sheet.where(number, column)] = str(cell)
    return texts


def _set_aside_milder_groups(draft: Draft, tables: _Tables) -> Iterable[Notice]:
    """A register's gas group may be the equipment's. A saved study cannot hold that doubt, so it is settled here."""
    if not draft.ambiguous_gas_groups:
        return []
    entries = {"substance": list(draft.entries["substance"]), "location": [Entry("site", {}, "", 0)]}
    substances_only = Draft(Entry("", {}, "", 0), entries, ambiguous_gas_groups=draft.ambiguous_gas_groups)
    try:
        found = study_from_draft(substances_only).notices
    except StudyError:
        for entry, row in tables["substance"]:
            if entry.id in draft.ambiguous_gas_groups:
                row[REFUSED + "gas_group"] = "may be the equipment's. If it is the substance's, enter it again."
        return []
    notices = {notice.subject: notice for notice in found if notice.code == "group-not-lowered"}
    for entry, row in tables["substance"]:
        if entry.id in notices:
            row[OWN + "Gas group in the register"] = row.pop("gas_group")
    return notices.values()
