"""Checks and classifies the tables. A faulty row is marked and counts as unknown, so that the rest keep their zones."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from zonetrace.engine.language.defects import PackError
from zonetrace.engine.language.pack import Pack
from zonetrace.kb.problems import Problem, StudyError, quoted, refusal
from zonetrace.kb.reading.plot_plan import check_plot_plan
from zonetrace.kb.reading.registers.assembly import Vent
from zonetrace.kb.study.draft import Draft, Entry, Notice
from zonetrace.kb.study.model import Study

from ..classification import Classification, pack_for
from ..classifying.engines import matcher_for
from ..classifying.studies import study_from_draft
from .content import HELD, KINDS, STUDY, Content, Row, fields_of, header_of, seen_from

Faults = dict[str, dict[str, dict[str, str]]]
"""Messages by kind, key and column."""

_UNKNOWN_SUBSTANCE = "(to be mended)"
_POSITION = ("x", "y", "elevation")
_KEPT = {
    "source": ("location", *_POSITION),
    "opening": ("from", "to", *_POSITION),
    "location": ("type", "x", "y", "length", "width", "height", "rotation", "floor_level", "outline", "open_pit"),
    "device": ("location", *_POSITION),
}
_ROUNDS = 6


class _Line(Entry):
    """Its `file` holds the kind and key of its row."""

    __slots__ = ()
    # With this, the check advises a column for an override's reason, and not YAML.
    sheet = None


@dataclass
class Checked:
    content: Content
    faults: Faults = field(default_factory=dict)
    classification: Classification | None = None
    refusal: str = ""
    """Why there is no classification."""
    keys: dict[str, list[str]] = field(default_factory=dict)
    """The key of each subject of the classification, in its order. Substances of the library have none."""
    emptied: set[str] = field(default_factory=set)
    """The keys of the rows that count as unknown, for a fault of their own or of their location or substance."""
    is_partial: bool = False
    """A source was left out, or a place or an opening is faulty, so no place is known to be safe."""

    @cached_property
    def fault_count(self) -> int:
        return sum(len(cells) for rows in self.faults.values() for cells in rows.values())

    @property
    def header_faults(self) -> dict[str, str]:
        return self.faults.get(STUDY, {}).get(STUDY, {})

    def classified(self) -> Classification:
        """Raises `StudyError` if there is no classification."""
        if self.classification is None:
            raise refusal("", "the study cannot be classified", self.refusal)
        return self.classification

    def afresh(self) -> Classification:
        """A classification for one thread alone, as each works things out on demand."""
        own = self.classified()
        return Classification(own.study, own.pack, own.matcher)

    @cached_property
    def for_questions(self) -> Classification:
        """The classification of the thread that fills the why panel."""
        return self.afresh()

    def whole(self) -> Classification:
        """For what is issued or compared, which must rest on every row."""
        if self.fault_count:
            raise refusal("", "the study has cells that are marked red", "Mend them first.")
        return self.afresh()


class Checker:
    """Keeps the entry of each unchanged row, and the pack, from one edit to the next."""

    def __init__(self) -> None:
        self._entries: dict[str, tuple[Row, Entry]] = {}
        self._packs: dict[tuple[Path, str | None], Pack] = {}

    def check(self, content: Content, path: Path, notices: list[Notice]) -> Checked:
        """`path` is the study's file or folder."""
        checked, home = Checked(content), path if path.is_dir() else path.parent
        header = seen_from(header_of(content), home)
        entries = {kind: {key: self._entry(kind, key, row) for key, row in content[kind].items()} for kind in KINDS}
        try:
            study = _build_what_is_sound(checked, header, entries, path, notices)
            try:
                check_plot_plan(study)
            except StudyError as error:
                _mark(checked.faults, STUDY, STUDY, "plot_plan", error.problems[0])
            if (home, study.standard) not in self._packs:
                self._packs[home, study.standard] = pack_for(study, None)
            checked.classification = Classification(study, self._packs[home, study.standard], matcher_for("numpy"))
        except StudyError as error:
            checked.refusal = " ".join(_words(it) for it in error.problems[:3])
        except PackError as error:
            checked.refusal = str(error)
        checked.keys = {kind: list(entries[kind]) for kind in KINDS}
        return checked

    def _entry(self, kind: str, key: str, row: Row) -> Entry:
        kept = self._entries.get(key)
        if kept is None or kept[0] is not row:
            kept = self._entries[key] = row, _Line(row.get("id", ""), fields_of(row), f"{kind}/{key}", 0)
        return kept[1]


def _words(problem: Problem) -> str:
    return f"{re.sub(r', first at [a-z]+/[0-9a-f]+$', '', problem.what)}. {problem.fix}".strip()


def _mark(faults: Faults, kind: str, key: str, column: str, problem: Problem) -> None:
    faults.setdefault(kind, {}).setdefault(key, {}).setdefault(column, _words(problem))


def _build_what_is_sound(
    checked: Checked, header: dict[str, str], entries: dict[str, dict[str, Entry]], path: Path, notices: list[Notice]
) -> Study:
    """Alters `entries` to what the study was built from."""
    problems = [*_held(checked.content), *_stray_vents(checked.content)]
    for round in range(_ROUNDS):
        try:
            study = study_from_draft(_draft(header, entries, path, notices))
            if not problems:
                return study
        except StudyError as error:
            problems += error.problems
        found: Faults = {}
        for problem in problems:
            kind, _, key = problem.where.partition("/")
            if key in entries.get(kind, ()):
                _mark(found, kind, key, problem.field or "id", problem)
            elif problem.field in header and problem.field != "format":
                _mark(found, STUDY, STUDY, problem.field, problem)
        if round == 0:
            checked.faults = found
        if not found:
            break
        _set_aside(found, checked, header, entries)
        problems = []
    raise StudyError(problems or [Problem("", "too many cells are wrong", "Mend those that are marked.")])


def _held(content: Content) -> Iterator[Problem]:
    for kind in KINDS:
        for column in (it for it in set().union(*content[kind].values()) if it.startswith(HELD)):
            for key, row in content[kind].items():
                if column in row:
                    yield Problem(f"{kind}/{key}", row[column].rstrip(". "), field=column.removeprefix(HELD))


def _stray_vents(content: Content) -> Iterator[Problem]:
    names = {row.get("id") for row in content["location"].values()}
    for key, row in content["vent"].items():
        if (name := row.get("location", "")) not in names:
            what = f"there is no location {quoted(name)}" if name else "is missing"
            yield Problem(f"vent/{key}", what, "Name the vent's location.", field="location")


def _draft(header: dict[str, str], entries: dict[str, dict[str, Entry]], path: Path, notices: list[Notice]) -> Draft:
    listed = {kind: list(its.values()) for kind, its in entries.items() if kind != "vent"}
    vents: dict[str, list[Vent]] = defaultdict(list)
    for entry in entries["vent"].values():
        vent = Vent({name: it for name, it in entry.fields.items() if name != "location"})
        vent.entry = entry
        vents[entry.fields.get("location", "")].append(vent)
    listed["location"] = [
        _Line(it.id, it.fields | {"vents": vents[it.id]}, it.file, 0) if it.id in vents else it
        for it in listed["location"]
    ]
    return Draft(Entry("", dict(header), STUDY, 0), listed, [path], notices=list(notices))


def _set_aside(found: Faults, checked: Checked, header: dict[str, str], entries: dict[str, dict[str, Entry]]) -> None:
    """Leaving out only the bad value would let a default stand in for it. So its row keeps no more than its place."""
    for name in found.get(STUDY, {}).get(STUDY, ()):
        del header[name]
    places = {entries["location"][key].id for key in found.get("location", ())}
    places |= {entries["vent"][key].fields.get("location", "") for key in found.get("vent", ())}
    substances = _with_their_mixtures({entries["substance"][key].id for key in found.get("substance", ())}, entries)
    spoilt = {kind: dict(found.get(kind, {})) for kind in KINDS}
    for key, entry in entries["source"].items() if places or substances else ():
        if entry.fields.get("location") in places or entry.fields.get("substance", "").casefold() in substances:
            spoilt["source"].setdefault(key, {})
    for kind, rows in spoilt.items():
        for key, cells in rows.items():
            entry = entries[kind][key]
            checked.emptied.add(key)
            checked.is_partial |= kind in ("opening", "location")
            if kind not in _KEPT or cells.keys() & {"id", "location", "from", "to"}:
                del entries[kind][key]
                checked.is_partial |= kind == "source"
                continue
            fields = {name: entry.fields[name] for name in _KEPT[kind] if name in entry.fields and name not in cells}
            if kind == "source":
                fields["substance"] = _UNKNOWN_SUBSTANCE
                entries["substance"].setdefault("", Entry(_UNKNOWN_SUBSTANCE, {}, "", 0))
            entries[kind][key] = _Line(entry.id, fields, entry.file, 0)


def _with_their_mixtures(ids: set[str], entries: dict[str, dict[str, Entry]]) -> set[str]:
    names = {id.casefold() for id in ids if id}
    recipes = {it.id.casefold(): it.fields.get("composition", "").casefold() for it in entries["substance"].values()}
    while more := {id for id, recipe in recipes.items() if id not in names and any(it in recipe for it in names)}:
        names |= more
    return names
