"""Resolves each substance name in a draft to the study's own entry or the library's."""

from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from ..problems import BadValue, Problem, quoted
from ..study.draft import Draft, Entry
from . import library
from .data_files import folded

Recipe = dict[int | str, float]
"""Mole fraction by part: the row of a substance of the study, or a CAS number of the library."""

# A near name is costly to find, and a register with this many wrong ones has one cause.
_MOST_SUGGESTIONS = 30
_MOST_CANDIDATES = 2000


class Names:
    """The study's own substances come before the library's."""

    def __init__(self, entries: list[Entry]) -> None:
        self.entries: list[Entry] = []
        self.rows: dict[str, int] = {}
        self.alike: dict[str, list[int]] = {}
        self.suggestions: dict[str, str] = {}
        self.needing_state: set[str] = set()
        for entry in entries:
            self.add(entry)

    def add(self, entry: Entry) -> int:
        row = len(self.entries)
        self.entries.append(entry)
        self.rows.setdefault(entry.id, row)
        self.alike.setdefault(folded(entry.id), []).append(row)
        return row

    def find(self, name: str) -> int | str:
        if name in self.rows:
            return self.rows[name]
        alike = self.alike.get(folded(name), [])
        if len(alike) > 1:
            both = " or ".join(quoted(self.entries[row].id) for row in alike[:2])
            raise BadValue(f"{quoted(name)} could be {both}", "Write it exactly as it is listed.")
        found = alike[0] if alike else library.identify(name)
        if found is None:
            fix = "If it is not in the library, add it under 'substances' with its molar_mass and lfl."
            raise BadValue(f"there is no substance {quoted(name)}", f"{self.suggest(name)} {fix}".strip())
        return found

    def suggest(self, name: str) -> str:
        if name not in self.suggestions and len(self.suggestions) < _MOST_SUGGESTIONS:
            others = [entry.id for entry in self.entries[:_MOST_CANDIDATES] if entry.id != name]
            self.suggestions[name] = library.suggestion(name, others)
        return self.suggestions.get(name, "")


def with_named_substances(draft: Draft) -> Draft:
    """A draft that also lists the substances which its sources only name, and the problems with those names."""
    names = Names(draft.entries.get("substance", []))
    problems = [*draft.problems, *Recipes(names).problems]
    settled: dict[str, str | BadValue] = {"": ""}
    refused, sources = [], []
    for source in draft.entries.get("source", []):
        written = str(source.fields.get("substance") or "").strip()
        if written not in settled:
            try:
                settled[written] = _listed_as(written, source, names)
            except BadValue as error:
                settled[written] = error
                # Listing it keeps the same fault from being reported again without the library's suggestion.
                refused.append(Entry(written, {}, source.file, source.line))
        listed = settled[written]
        if not source.fields.get("state") and isinstance(listed, str) and listed in names.needing_state:
            what = f"is missing, and {quoted(written)} may be the liquid or its vapour"
            fix = "Write liquefied or gas, and give its temperature."
            problems.append(Problem(source.where("state"), what, fix, f"source {source.id}", "state"))
        if isinstance(listed, BadValue):
            where = source.where("substance")
            problems.append(Problem(where, listed.what, listed.fix, f"source {source.id}", "substance"))
        elif listed != written:
            source = copy(source)
            source.fields = copy(source.fields)
            source.fields["substance"] = listed
        sources.append(source)
    entries = {**draft.entries, "substance": [*names.entries, *refused], "source": sources}
    return replace(draft, entries=entries, problems=problems)


def _listed_as(name: str, source: Entry, names: Names) -> str:
    found = names.find(name)
    if isinstance(found, str):
        if library.is_inert(found):
            fix = "Remove the source, or name a mixture that has it in its composition."
            raise BadValue(f"{library.name_of(found)} does not burn", fix)
        if library.needs_state(found):
            names.needing_state.add(name)
        found = names.add(Entry(name, {}, source.file, source.line))
    return names.entries[found].id


class Recipes:
    """The compositions of a study, by row. In `order`, each comes after those of its parts."""

    def __init__(self, names: Names) -> None:
        self.names = names
        self.problems: list[Problem] = []
        self.by_row: dict[int, Recipe] = {}
        for row, entry in enumerate(names.entries):
            if entry.fields.get("composition") not in (None, ""):
                from .composition import read_composition

                try:
                    self.by_row[row] = self._recipe(row, read_composition(entry.fields["composition"]))
                except BadValue as error:
                    self._report(row, error)
        self.order = list(self._ordered())

    def _report(self, row: int, error: BadValue) -> None:
        entry = self.names.entries[row]
        where = entry.where("composition")
        self.problems.append(Problem(where, error.what, error.fix, f"substance {entry.id}", "composition"))

    def _recipe(self, row: int, shares: list[tuple[str, float]]) -> Recipe:
        recipe: Recipe = {}
        for name, share in shares:
            try:
                part = self.names.find(name)
                if part == row:
                    # As in a site's "methane" that is 98 % methane.
                    part = library.identify(name) or row
                if part in recipe:
                    raise BadValue(f"has {quoted(name)} twice", "Add the two shares.")
                recipe[part] = share
            except BadValue as error:
                self._report(row, error)
        if len(recipe) == len(shares) and all(isinstance(part, str) and library.is_inert(part) for part in recipe):
            raise BadValue("has no part that burns", "Add the flammable parts, or remove the substance.")
        return recipe

    def _ordered(self) -> Iterator[int]:
        parts = {row: [part for part in recipe if part in self.by_row] for row, recipe in self.by_row.items()}
        try:
            yield from map(int, TopologicalSorter[int | str](dict(parts.items())).static_order())
        except CycleError as error:
            rows = error.args[1][::-1]
            loop = " contains ".join(quoted(self.names.entries[row].id) for row in rows[:6]) + " ..." * (len(rows) > 6)
            self._report(rows[0], BadValue(f"goes round in a circle: {loop}", "Give one of them by its own parts."))
