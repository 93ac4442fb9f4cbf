"""A pack's marks: which facts are key steps, and their names and symbols in the standard's own terms."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from ..language.defects import Defect, Flaw, nearest
from ..language.pack import Entry, Pack, Rule
from ..language.schema import Key

SHOWS = ("step", "always", "term")
_FIELDS = ("name", "symbol", "show", "unless", "phrase", "if_true", "if_false")
_FILE = "key-steps.yaml"
_SYMBOL = re.compile(r"[^\s_]{1,12}(_[^\s_]{1,12})?")


class KeyStep(NamedTuple):
    name: str
    symbol: str = ""
    """An underscore starts its subscript."""
    show: str = "step"
    """A `step` is shown if the result depends on it, and an `always` in any case. A `term` is only named."""
    unless: str = ""
    """A value, as it is printed, that is not worth a step."""
    phrase: str = ""
    """How a choice reads in a sentence, with {} for its value."""
    if_true: str = ""
    if_false: str = ""
    place: int = 1_000_000
    """Steps are shown in this order, except that a step never comes before its parents."""


def plain_name(name: str) -> str:
    words = name.replace("_", " ")
    return words[:1].upper() + words[1:]


class KeySteps:
    """A pack without marks, as in an old record, uses the marks of the shipped packs in its lineage."""

    def __init__(self, pack: Pack) -> None:
        self.pack, lineage, entries = pack, pack.text.lineage, list(pack.text.steps.items())
        shipped = {folder.name for folder in pack.domain.shipped_packs.iterdir()}
        self._overlays = set(lineage[:-1]) - shipped
        self._is_unmarked = False
        if all(entry.pack != lineage[-1] for _, entry in entries):
            folders, shipped_marks = _shipped_marks(pack, shipped)
            entries, self._is_unmarked = [*shipped_marks.items(), *entries], lineage[-1] not in folders
        self._marks: dict[Key, KeyStep] = {}
        self._authors: dict[Key, str] = {}
        self._add_marks(entries)

    def _add_marks(self, entries: list[tuple[str, Entry]]) -> None:
        """A fact is placed by its first mark. Among marks, the nearer pack wins, then the mark for fewer kinds."""
        pack, places, valid = self.pack, dict[Key, int](), list[tuple[Entry, list[Key]]]()
        for at, (path, entry) in enumerate(entries):
            if not any(_flaws(pack, path, entry.data)):
                valid.append((entry, keys := _keys(pack, path)))
                places |= {key: at for key in keys if key not in places}
        depth = {name: at for at, name in enumerate(reversed(pack.text.lineage))}
        for entry, keys in sorted(valid, key=lambda pair: (depth.get(pair[0].pack, 0), -len(pair[1]))):
            for key in keys:
                self._marks[key] = KeyStep(**{"name": plain_name(key.name), **entry.data, "place": places[key]})
                self._authors[key] = entry.pack

    def get(self, key: Key) -> KeyStep | None:
        return self._marks.get(key)

    def __getitem__(self, key: Key) -> KeyStep:
        return self._marks.get(key) or KeyStep(plain_name(key.name), show="term")

    def always(self, kind: str) -> list[Key]:
        marked = (key for key, mark in self._marks.items() if key.kind == kind and mark.show == "always")
        return [key for key in marked if key in self.pack.facts]

    def must_show(self, rule: Rule) -> bool:
        """True for an unmarked pack's own rules, and for those of a user's overlay that it does not mark as `term`."""
        if rule.entry.pack in self._overlays:
            return self._authors.get(rule.key) != rule.entry.pack or self[rule.key].show != "term"
        return self._is_unmarked and rule.entry.document == self.pack.about.get("document")


@lru_cache(maxsize=16)
def key_steps_of(pack: Pack) -> KeySteps:
    return KeySteps(pack)


def _shipped_marks(pack: Pack, shipped: set[str]) -> tuple[list[str], dict[str, Entry]]:
    """The shipped folders that have marks for a pack's lineage, and those marks, credited to the base pack."""
    lineage, folder = pack.text.lineage, pack.domain.shipped_packs
    folders = [name for name in ("common", *reversed(lineage)) if name in shipped and (folder / name / _FILE).exists()]
    return folders, {
        path: Entry(data, lineage[-1], "")
        for name in folders
        for path, data in pack.domain.read_yaml(folder / name / _FILE).get("steps", {}).items()
    }


def _keys(pack: Pack, path: str) -> list[Key]:
    """Empty if the pack lacks the kind of subject."""
    try:
        return pack.domain.keys(path)
    except Flaw:
        return []


def _flaws(pack: Pack, path: str, data: Mapping[str, Any]) -> Iterator[str]:
    for name, value in data.items():
        if name not in _FIELDS:
            yield f"the step {path} has no key '{name}'.{nearest(str(name), _FIELDS)}"
        elif not (isinstance(value, str) and value.strip()):
            yield f"'{name}' of the step {path} must be text."
        elif name == "show" and value not in SHOWS:
            yield f"'show' of the step {path} must be one of: {', '.join(SHOWS)}."
        elif name == "symbol" and not _SYMBOL.fullmatch(value):
            yield f"the symbol of {path} must be short, with no spaces and at most one '_' before its subscript."
        elif name == "phrase" and "{}" not in value:
            yield f"the phrase of {path} needs {{}} where the value goes."


def key_step_defects(pack: Pack) -> list[Defect]:
    """The defects of a pack's `steps`. A faulty mark is skipped, and changes no result."""
    found, facts = [], [str(key) for key in pack.facts]
    for path, entry in pack.text.steps.items():
        found += [Defect("malformed", entry.file, entry.line, "", flaw) for flaw in _flaws(pack, path, entry.data)]
        # A shipped file serves packs that have only some of its facts.
        is_shipped = entry.file.startswith(str(pack.domain.shipped_packs))
        if not is_shipped and pack.facts.keys().isdisjoint(_keys(pack, path)):
            message = f"the step {path} marks no fact of this pack.{nearest(str(path), facts)}"
            found.append(Defect("unknown-name", entry.file, entry.line, "", message))
    return found
