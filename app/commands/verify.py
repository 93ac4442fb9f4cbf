"""zonetrace verify: checks a record and derives its conclusions again."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import itemgetter
from pathlib import Path

import click

from zonetrace.kb.vocabulary import vocabulary
from zonetrace.reports.text.layout import one_line, wrapped

from ..records.drift import CHANGED, NOT_COMPARED, NOT_USED, Drift
from ..records.verifying import Verification, verify
from . import PATH, finish, json_option, print_json, print_lines

_MOST_LISTED = 25


@click.command(short_help="Check a record.")
@click.argument("record", type=PATH)
@click.option("--standard", metavar="PACK", help="The pack to compare the record's rules with.")
@click.option("--engine", metavar="numpy|durable", help="By default durable, if it is installed.")
@json_option
def command(record: Path, standard: str | None, engine: str | None, json: bool) -> None:
    """Check the digests of a record, and derive all its conclusions again from its own inputs and rules."""
    found = verify(record, standard, engine)
    if json:
        print_json(found.to_dict())
    else:
        print_lines(map(one_line, _lines(found)))
    finish(found.passed)


def _lines(found: Verification) -> Iterator[str]:
    names = [name for name in vocabulary().header_shown("title-block", "sign-off") if name not in ("client", "site")]
    title_block = [f"{name} {found.header[name]}" for name in names if found.header.get(name)]
    yield ", ".join([found.title or "Untitled study", *title_block])
    yield f"Classified under {found.standard} by zonetrace {found.versions['zonetrace']}"
    yield f"SHA-256 {found.digest}"
    yield ""
    engine = "durable-rules" if found.engine == "durable" else found.engine
    if found.passed and (stored := sum(found.taken_as_stored.values())):
        derived = found.conclusions - stored
        yield f"Verified: the digests match, and {derived:,} values follow again on the {engine} engine."
        yield f"The other {stored:,} were taken as stored, as they need the routing of an earlier release:"
        yield from _stored_lines(found.taken_as_stored)
        yield "For today's routing, classify the record with --standard."
    elif found.passed:
        yield f"Verified: the digests match, and all {found.conclusions:,} values follow again on the {engine} engine."
    else:
        yield f"FAILED on the {engine} engine: the record is not as it was written, or does not follow from itself."
        yield from _listed([str(discrepancy) for discrepancy in found.discrepancies])
    advice = " Name its folder with --standard." if found.passed else ""
    yield from _comparison(f"The installed pack {found.standard}", found.installed_pack, advice)
    yield from _comparison("The installed substance library", found.installed_library, "")
    yield from _comparison("The plot plan", found.plot_plan, "")


def _stored_lines(facts: Iterable[str]) -> Iterator[str]:
    for kind, alike in groupby((fact.partition(".") for fact in facts), itemgetter(0)):
        yield from wrapped(f"of each {kind}: {', '.join(name for _, _, name in alike)}", "  ", "    ")


def _comparison(name: str, comparison: Drift, advice: str) -> Iterator[str]:
    if comparison.status == CHANGED:
        yield f"{name} has changed since, or the record's copy was edited:"
        yield from _listed(comparison.differences)
    elif comparison.status == NOT_COMPARED:
        yield f"{name} could not be compared.{advice}"
    elif comparison.status != NOT_USED:
        yield f"{name} is unchanged."


def _listed(texts: list[str]) -> Iterator[str]:
    for text in texts[:_MOST_LISTED]:
        yield from wrapped(text, "  ", "    ")
    if len(texts) > _MOST_LISTED:
        yield "  ... and more, which --json lists."
