"""The rules and facts that were withdrawn together with what they did, so that no pack may go on naming them."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from .schema import Domain, Key


def _sections(domain: Domain, files: Collection[str] | None) -> Iterator[Mapping[str, Any]]:
    return (names for file, names in domain.removed.get("retired", {}).items() if files is None or file in files)


def retired_rules(domain: Domain, files: Collection[str] | None = None) -> list[str]:
    """The ids that these shipped files used to hold, or that any did."""
    return [rule for names in _sections(domain, files) for rule in names.get("rules", ())]


def retired_facts(domain: Domain, files: Collection[str] | None = None) -> dict[Key, Mapping[str, Any]]:
    """The facts that these shipped files used to define, or that any did, each with its declaration."""
    declared = (item for names in _sections(domain, files) for item in names.get("facts", {}).items())
    return {key: declaration for path, declaration in declared for key in _keys(domain, path)}


def _keys(domain: Domain, path: str) -> list[Key]:
    """Unlike `Domain.keys`, this accepts a kind that the vocabulary of an old record lacks."""
    owner, _, name = path.partition(".")
    return [Key(kind, name) for kind in domain.groups.get(owner, [owner])]


def retired_words(name: str) -> str:
    return f"'{name}' is retired. CHANGELOG.md says what to do instead, under 'Retired names'."
