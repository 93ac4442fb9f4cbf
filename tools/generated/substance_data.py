"""The substance library's index.csv and common.csv, from the `chemicals` package."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from importlib.metadata import version
from pathlib import Path

from chemicals import identifiers, safety

from zonetrace.kb.substances.data_files import Listing, curated, folded
from zonetrace.kb.substances.from_chemicals import read_substance

from . import COMMAND, ROOT

# Broken lines, and machine-made names that nobody types.
_NOT_TYPED = re.compile(r"^-|-$|;|(chlor|fluor|brom|oxid|sulf|az)anyl")


def listings() -> list[Listing]:
    """Every substance, without the names that two of them share."""
    numbers = dict.fromkeys([*curated()["common"], *safety.IEC_2010_data.index])
    found = [_listing(cas) for cas in numbers]
    uses = Counter(folded(name) for listing in found for name in listing.names)
    unique = {name for listing in found for name in listing.names if uses[folded(name)] == 1}
    return [listing._replace(names=tuple(name for name in listing.names if name in unique)) for listing in found]


def _listing(cas: str) -> Listing:
    ours = curated()["common"].get(cas) or curated()["named"].get(cas, {})
    if "formula" in ours or "varies" in ours:
        return Listing(cas, ours.get("formula", ""), tuple(ours["names"]))
    theirs = identifiers.search_chemical(cas)
    # The names in the flammability data are full of misprints and broken lines, so each needs a second source.
    confirmed = {folded(name) for name in theirs.synonyms}
    printed = [name for name in _printed_names(cas) if folded(name) in confirmed]
    usual = [name.lower() for name in (theirs.common_name, theirs.iupac_name) if name]
    offered = [name for name in [*usual, *printed] if re.search("[a-z]{5}", name) and not _NOT_TYPED.search(name)]
    names: dict[str, str] = {}
    for name in [*ours.get("names", ()), *offered]:
        if name not in curated()["not_names"]:
            names.setdefault(folded(name), name)
    return Listing(cas, theirs.formula, tuple(names.values()))


def _printed_names(cas: str) -> Iterator[str]:
    for piece in safety.IEC_2010_data.Names.get(cas, "").lower().split(";"):
        name = re.sub(r"^\(=?(.*)\)$", r"\1", piece.strip())
        yield re.sub(r"(?<=[\dn])\.(?=[\dn])", ",", name)


def _csv(header: list[str], lines: Iterable[Iterable[str]]) -> str:
    text = io.StringIO()
    text.write(f"# Written by {COMMAND} from the data in chemicals {version('chemicals')} (MIT licence),\n")
    text.write("# copyright Caleb Bell and contributors. Do not edit.\n")
    csv.writer(text, lineterminator="\n").writerows([header, *lines])
    return text.getvalue()


def files() -> dict[Path, str]:
    listed = listings()
    names = ((listing.cas, listing.formula, ";".join(listing.names)) for listing in listed)
    data = (
        (cas, datum.property, datum.source, datum.equation, " ".join(f"{number:.9g}" for number in datum.numbers))
        for cas, formula, _ in listed
        if cas in curated()["common"]
        for datum in read_substance(cas, formula)
    )
    folder = ROOT / "kb" / "substances"
    return {
        folder / "index.csv": _csv(["cas", "formula", "names"], names),
        folder / "common.csv": _csv(["cas", "property", "source", "equation", "numbers"], data),
    }
