"""Lists the assumptions and the weakly founded rules on which a classification rests."""

from collections.abc import Iterator, Sequence

from zonetrace.engine.explaining.provenance import Caveat
from zonetrace.engine.language.pack import Citation
from zonetrace.engine.language.schema import Key
from zonetrace.reports.result import Result
from zonetrace.reports.review import Assumed, WeakRule

from ..equipment.checks import MARKED_KINDS
from ..equipment.needs import NEEDS

_WEAK_BASES = ("unconfirmed", "reconstructed")


def assumptions(result: Result) -> list[Assumed]:
    found = []
    for assumption in result.assumptions:
        key, cited = assumption.key, assumption.caveat.citation
        found.append(Assumed(str(key), assumption.value, cited.clause, cited.says.strip(), assumption.subjects))
    return found


def weak_rules(result: Result) -> list[WeakRule]:
    """Unconfirmed rules come before reconstructed ones."""
    resting: dict[tuple[int, str, str], tuple[Citation, set[str]]] = {}
    for subject, caveat in _caveats_in_review(result):
        if (cited := caveat.citation).basis in _WEAK_BASES:
            name = (_WEAK_BASES.index(cited.basis), cited.clause, caveat.rule.id)
            resting.setdefault(name, (cited, set()))[1].add(subject)
    return [
        WeakRule(rule, cited.basis, cited.document, clause, cited.says.strip(), cited.check.strip(), sorted(subjects))
        for (_, clause, rule), (cited, subjects) in sorted(resting.items())
    ]


def _caveats_in_review(result: Result) -> Iterator[tuple[str, Caveat]]:
    """The caveats of each zone and extent, and of each rating that installed equipment is checked against."""
    for kind in (kind for kind in result.zoned_kinds if kind in MARKED_KINDS):
        everyone = [True] * len(result.ids(kind))
        if kind != "location":
            yield from _caveats(result, kind, result.verdict_keys(kind), everyone)
        for part, need in NEEDS.items():
            marked = everyone if kind == "device" else result.values(kind, f"installed_{part}")
            yield from _caveats(result, kind, [Key(kind, need)], marked)


def _caveats(result: Result, kind: str, keys: list[Key], wanted: Sequence[object]) -> Iterator[tuple[str, Caveat]]:
    if any(wanted):
        for subject, caveats, is_wanted in zip(result.ids(kind), result.provenance.caveats(keys), wanted, strict=True):
            if is_wanted:
                yield from ((subject, caveat) for caveat in caveats)
