"""Reads a pack's folder, with the packs that it extends and the files that it uses."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from copy import copy
from dataclasses import replace
from fnmatch import fnmatchcase
from itertools import product
from pathlib import Path
from string import Template
from typing import Any

from .defects import Defect, Flaw, PackError, nearest
from .pack import ADDING, DECLARING, FORMAT, STATUSES, Entry, PackText
from .pack_folders import MANIFEST, find_pack, is_closed, is_shipped, shipped_packs
from .retired import retired_facts, retired_rules, retired_words
from .schema import Domain

_ABOUT_TEXT = ("format", "id", "title", "document", "edition", "status", "status_note", "scope", "extends")
_SHAPES: dict[str, type] = {"document": str, "facts": dict, "steps": dict, "scales": dict, "rules": list}
_FILE_SHAPES = {**_SHAPES, "uses": list}
_MANIFEST_SHAPES = {
    **_SHAPES,
    **dict.fromkeys(_ABOUT_TEXT, str),
    **dict.fromkeys(("covers", "omits", "cites"), dict),
    **dict.fromkeys(("uses", "drop"), list),
}
_SHAPE_NAMES: dict[type, str] = {str: "text", dict: "a mapping", list: "a list"}
_MOST_EXPANSIONS = 200


def read_pack(domain: Domain, folder: Path) -> tuple[PackText, list[Entry]]:
    """The text of a pack, and the rules that it drops or replaces."""
    reader = _Reader(domain)
    text = reader.pack(folder, ())
    if reader.defects:
        raise PackError(reader.defects)
    if domain.spell_out:
        domain.spell_out(text)
    return text, reader.left_out


def as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [] if value is None else [value]


def line_of(node: Any, key: str | int = "") -> int:
    return int(getattr(node, "lines", {}).get(key, getattr(node, "line", 0)))


def _shipped_files(root: Path) -> dict[str, Path]:
    """By the name that `uses` takes. The name leaves out subfolders, so a file keeps it when it is moved into one."""
    paths = [path.relative_to(root) for path in root.glob("*/**/*.yaml") if path.name != MANIFEST]
    return {f"{path.parts[0]}/{path.stem}": root / path for path in paths if "examples" not in path.parts}


def _internal_words(rule: str, advice: str) -> str:
    return f"'{rule}' is an internal rule, which any release may change, so {advice}."


class _Reader:
    def __init__(self, domain: Domain) -> None:
        self.domain = domain
        self.defects: list[Defect] = []
        self.files = _shipped_files(domain.shipped_packs)
        self.taken: set[Path] = set()
        self.left_out: list[Entry] = []

    def report(self, code: str, path: Path, line: int, message: str, rule: str = "") -> None:
        self.defects.append(Defect(code, str(path), line, rule, message))

    def fail(self, code: str, path: Path, line: int, message: str) -> PackError:
        self.report(code, path, line, message)
        return PackError(self.defects)

    def file(self, path: Path, shapes: Mapping[str, type]) -> Any:
        data = self.domain.read_yaml(path) or {}
        if not isinstance(data, dict):
            raise self.fail("malformed", path, 1, "the file must be a mapping; put its rules under 'rules:'.")
        if "format" in shapes and data.get("format") != str(FORMAT):
            message = f"this release reads packs that say 'format: {FORMAT}'. Add that line, or upgrade."
            raise self.fail("format", path, line_of(data, "format"), message)
        sound = {}
        for key, value in data.items():
            if key not in shapes:
                self.report("unknown-key", path, line_of(data, key), f"unknown key '{key}'.{nearest(key, shapes)}")
            elif value is not None and not isinstance(value, shapes[key]):
                self.report("malformed", path, line_of(data, key), f"'{key}' must be {_SHAPE_NAMES[shapes[key]]}.")
            elif value is not None:
                sound[key] = value
        return data if len(sound) == len(data) else sound

    def pack(self, folder: Path, above: tuple[Path, ...]) -> PackText:
        path = folder / MANIFEST
        manifest = self.file(path, _MANIFEST_SHAPES)
        text = self.base(manifest, folder, (*above, folder.resolve()))
        name = manifest.get("id") or folder.resolve().name
        if name in shipped_packs(self.domain) and folder.resolve() != (self.domain.shipped_packs / name).resolve():
            self.report(
                "duplicate-id", path, line_of(manifest, "id"), f"'{name}' is a shipped pack. Choose another id."
            )
        document = manifest.get("document") or manifest.get("title") or name
        inherited = _inherited(text.about)
        own = {key: manifest[key] for key in (*_ABOUT_TEXT, "covers", "omits") if key in manifest}
        text.about = {"title": name, "status": "current", **inherited, **own, "id": name, "document": document}
        text.lineage.insert(0, name)
        if text.about["status"] not in STATUSES:
            self.report("malformed", path, line_of(manifest, "status"), f"status must be one of {', '.join(STATUSES)}.")
        # By name, as paths sort without regard to case on Windows.
        listed = sorted(folder.iterdir(), key=lambda file: file.name)
        files = [file for file in listed if file.suffix.lower() in (".yaml", ".yml") and file.name.lower() != MANIFEST]
        own_files = [(file, self.file(file, _FILE_SHAPES)) for file in files]
        self.use(text, [(path, manifest), *own_files], name)
        self.drop(text, manifest, path)
        self.cite(text, manifest, path, name, document)
        written: dict[str, Entry] = {}
        for file, data in [(path, manifest), *own_files]:
            self.add(text, data, file, name, document, written)
            if not is_shipped(self.domain, file):
                self.check_names(text, data, file)
        return text

    def base(self, manifest: Any, folder: Path, chain: tuple[Path, ...]) -> PackText:
        if "extends" not in manifest:
            return PackText({}, [])
        where = (folder / MANIFEST, line_of(manifest, "extends"))
        try:
            beneath = find_pack(self.domain, manifest["extends"], folder)
        except PackError as error:
            raise self.fail("unknown-pack", *where, error.problems[0].message) from None
        if beneath.resolve() in chain:
            raise self.fail("cycle", *where, "the pack extends itself, directly or through others.")
        return self.pack(beneath, chain)

    def use(self, text: PackText, own_files: list[tuple[Path, Any]], name: str) -> None:
        """Adds each used file before the file that uses it, unless the pack already holds it."""
        listed = {self.files.get(str(used)) for used in own_files[0][1].get("uses", ())}
        self.taken.update(file.resolve() for file, _ in own_files)
        written: dict[str, Entry] = {}

        def take(data: Any, path: Path) -> None:
            for used in map(str, data.get("uses", ())):
                if used in self.domain.removed.get("files", ()):
                    continue
                if (file := self.files.get(used)) is None:
                    message = f"no file '{used}'.{nearest(used, self.files)}"
                    self.report("unknown-pack", path, line_of(data, "uses"), message)
                elif path.name == MANIFEST or not (file in listed or file.resolve() in self.taken):
                    self.taken.add(file.resolve())
                    content, home = self.file(file, _FILE_SHAPES), file.parent / MANIFEST
                    take(content, file)
                    document = self.file(home, _MANIFEST_SHAPES)["document"] if home.exists() else name
                    self.add(text, content, file, name, document, written)

        for path, data in own_files:
            take(data, path)

    def matching(self, text: PackText, pattern: str, path: Path, line: int) -> list[str]:
        """The ids that match. A wildcard passes over the internal rules of other packs."""
        found = [rule for rule in text.rules if fnmatchcase(rule, pattern)]
        ids = [rule for rule in found if not is_closed(self.domain, text.rules[rule], path)]
        if ids or any(fnmatchcase(rule, pattern) for rule in self.domain.removed.get("rules", ())):
            return ids
        if retired := [rule for rule in retired_rules(self.domain) if fnmatchcase(rule, pattern)]:
            self.report("retired-name", path, line, retired_words(retired[0]))
        elif found:
            self.report("internal-name", path, line, _internal_words(found[0], "it cannot be named here"))
        else:
            public = (rule for rule, entry in text.rules.items() if not is_closed(self.domain, entry, path))
            self.report("replaces-nothing", path, line, f"no rule is called '{pattern}'.{nearest(pattern, public)}")
        return []

    def check_names(self, text: PackText, data: Any, path: Path) -> None:
        """Refuses the retired and internal names that a file gives to its own rules and facts, or overrides.

        A retired name is free in a pack that does not hold the shipped file which it was in.
        """
        held = {name for name, file in self.files.items() if file.resolve() in self.taken}
        rules, facts = retired_rules(self.domain, held), retired_facts(self.domain, held)
        closed = {old.data["id"] for old in (*text.rules.values(), *self.left_out) if is_closed(self.domain, old, path)}
        defined = [(fact, line_of(data["facts"], fact), "") for fact in data.get("facts", {})]
        for entry in (entry for entry in text.rules.values() if entry.file == str(path)):
            own = entry.data["id"]
            defined += [(fact, entry.line, own) for fact in as_list(entry.data.get("defines"))]
            for name in (own, *map(str, as_list(entry.data.get("overrides")))):
                if name in rules:
                    self.report("retired-name", path, entry.line, retired_words(name), own)
                elif name in closed:
                    advice = "choose another id" if name == own else "it cannot be overridden here"
                    self.report("internal-name", path, entry.line, _internal_words(name, advice), own)
        for fact, line, own in defined:
            with suppress(Flaw):
                for key in facts.keys() & self.domain.keys(fact):
                    self.report("retired-name", path, line, retired_words(key.name), own)

    def drop(self, text: PackText, manifest: Any, path: Path) -> None:
        for pattern in manifest.get("drop", ()):
            ids = self.matching(text, str(pattern), path, line_of(manifest, "drop"))
            self.left_out += [text.rules.pop(rule) for rule in ids]

    def cite(self, text: PackText, manifest: Any, path: Path, name: str, document: str) -> None:
        for pattern, citation in manifest.get("cites", {}).items():
            line = line_of(manifest["cites"], pattern)
            keys = citation.keys() if isinstance(citation, dict) else set()
            if not {"clause", "basis"} <= keys <= {"clause", "basis", "says", "check"}:
                self.report(
                    "missing-citation", path, line, "give 'clause' and 'basis', and at most 'says' and 'check'."
                )
                continue
            for rule in self.matching(text, pattern, path, line):
                entry = text.rules[rule]
                text.rules[rule] = replace(
                    entry, data={**_uncited(entry.data), **citation}, pack=name, document=document
                )

    def add(self, text: PackText, data: Any, path: Path, name: str, document: str, written: dict[str, Entry]) -> None:
        document = data.get("document", document)
        for part, example in (("facts", "{unit: ...}"), ("steps", "{name: ...}"), ("scales", "a mapping")):
            for key, declaration in data.get(part, {}).items():
                if isinstance(declaration, dict):
                    if part == "facts" and key in text.facts:
                        declaration = _with_additions(text.facts[key].data, declaration)
                    getattr(text, part)[key] = Entry(declaration, name, document, str(path), line_of(data[part], key))
                else:
                    self.report("malformed", path, line_of(data[part], key), f"declare {key} as {example}.")
        for source in data.get("rules", ()):
            line = line_of(source) or line_of(data, "rules")
            if not (isinstance(source, dict) and isinstance(source.get("id"), str)):
                self.report("malformed", path, line, "each rule is a mapping with an 'id'.")
                continue
            for rule in self.expanded(source, path):
                entry = Entry(rule, name, document, str(path), line, getattr(source, "lines", {}))
                first = written.setdefault(rule["id"], entry)
                if first is not entry:
                    self.report("duplicate-id", path, line, f"its id is also at {first.file}:{first.line}.", rule["id"])
                replaced = [text.rules[rule["id"]]] if rule["id"] in text.rules else []
                if "replaces" in rule:
                    ids = self.matching(text, str(rule["replaces"]), path, line_of(source, "replaces"))
                    replaced += [text.rules.pop(old) for old in ids]
                self.left_out += replaced
                text.rules[rule["id"]] = replace(entry, data={**_declaration(replaced, rule), **rule})

    def expanded(self, source: dict[str, Any], path: Path) -> Iterator[dict[str, Any]]:
        """One rule for each set of values in `for_each`, with every `$name` replaced."""
        if "for_each" not in source:
            yield source
            return
        sets = source["for_each"]
        axes = sets.values() if isinstance(sets, dict) and len(sets) <= 3 else None
        if axes is not None and all(isinstance(axis, list) and len(axis) <= 20 for axis in axes):
            sets = [dict(zip(sets, values, strict=True)) for values in product(*axes)]
        is_short_list = isinstance(sets, list) and len(sets) <= _MOST_EXPANSIONS
        if not (is_short_list and all(isinstance(values, dict) for values in sets)):
            message = "'for_each' is a short list of mappings, or a mapping from a name to a short list."
            self.report("malformed", path, line_of(source, "for_each"), message, source["id"])
            return
        for values in sets:
            yield {key: _substituted(value, values) for key, value in source.items() if key != "for_each"}


def additions(declaration: Mapping[str, Any]) -> dict[str, Any]:
    """The choices that a declaration adds, each with the choice that other packs take it for, if any."""
    added = declaration.get("add_choices")
    return dict.fromkeys(map(str, added), "") if isinstance(added, list) else added if isinstance(added, dict) else {}


def _with_additions(before: Mapping[str, Any], now: dict[str, Any]) -> dict[str, Any]:
    """Choices and spellings are added to what the packs beneath declare, not put in its place."""
    if not now or not now.keys() <= set(ADDING) or not isinstance(now.get("add_spellings", {}), dict):
        return now
    spellings = {**before.get("add_spellings", {}), **now.get("add_spellings", {})}
    return {**before, "add_choices": additions(before) | additions(now), "add_spellings": spellings}


def _inherited(about: Mapping[str, Any]) -> dict[str, Any]:
    """An overlay inherits a provisional status. Over a withdrawn pack it is current, with a note that says so."""
    inherited = {key: value for key, value in about.items() if key in ("status", "status_note", "scope")}
    if inherited.get("status") == "withdrawn":
        inherited |= {"status": "current", "status_note": f"It rests on {about['id']}, which is withdrawn."}
    return inherited


def _uncited(data: Mapping[str, Any]) -> dict[str, Any]:
    """A rule without its old citations, those of its rows included: their clauses belong to another document."""
    kept = {key: value for key, value in data.items() if key not in ("document", "clause", "basis")}
    if isinstance(kept.get("table"), list):
        kept["table"] = _refilled(
            kept["table"], [_uncited(row) if isinstance(row, dict) else row for row in kept["table"]]
        )
    return kept


def _declaration(replaced: list[Entry], rule: Mapping[str, Any]) -> dict[str, Any]:
    """A working fact stays declared when the rule that declared it is replaced."""

    def names(data: Mapping[str, Any]) -> str:
        return str(data.get("defines")).rpartition(".")[2]

    if not rule.keys().isdisjoint(DECLARING):
        return {}
    return {
        key: old.data[key] for old in replaced if names(old.data) == names(rule) for key in DECLARING if key in old.data
    }


def _substituted(node: Any, values: Mapping[str, Any]) -> Any:
    if isinstance(node, dict):
        return {_substituted(key, values): _substituted(value, values) for key, value in node.items()}
    if isinstance(node, list):
        return _refilled(node, [_substituted(item, values) for item in node])
    return Template(node).safe_substitute(values) if isinstance(node, str) and "$" in node else node


def _refilled(written: list[Any], items: list[Any]) -> list[Any]:
    """A list of the new items that keeps the line numbers of the written list."""
    refilled = copy(written)
    refilled[:] = items
    return refilled
