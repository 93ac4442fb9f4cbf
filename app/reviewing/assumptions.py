"""Lists the assumptions and the weakly founded rules on which a classification rests."""

from collections.abc import Iterator, Sequence

from zonetrace.engine.explaining.provenance import Ground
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
        key, cited = assumption.key, assumption.ground.citation
        found.append(Assumed(str(key), assumption.value, cited.clause, cited.says.strip(), assumption.subjects))
    return found


def weak_rules(result: Result) -> list[WeakRule]:
    """Unconfirmed rules come before reconstructed ones."""
    resting: dict[tuple[int, str, str], tuple[Citation, set[str]]] = {}
    for subject, ground in _grounds_in_review(result):
        if (cited := ground.citation).basis in _WEAK_BASES:
            name = (_WEAK_BASES.index(cited.basis), cited.clause, ground.rule.id)
            resting.setdefault(name, (cited, set()))[1].add(subject)
    return [
        WeakRule(rule, cited.basis, cited.document, clause, cited.says.strip(), cited.check.strip(), sorted(subjects))
        for (_, clause, rule), (cited, subjects) in sorted(resting.items())
    ]


def _grounds_in_review(result: Result) -> Iterator[tuple[str, Ground]]:
    """The grounds of each zone and extent, and of each rating that installed equipment is checked against."""
    for kind in (kind for kind in result.zoned_kinds if kind in MARKED_KINDS):
        everyone = [True] * len(result.ids(kind))
        if kind != "location":
            yield from _grounds(result, kind, result.verdict_keys(kind), everyone)
        for part, need in NEEDS.items():
            marked = everyone if kind == "device" else result.values(kind, f"installed_{part}")
            yield from _grounds(result, kind, [Key(kind, need)], marked)


def _grounds(result: Result, kind: str, keys: list[Key], wanted: Sequence[object]) -> Iterator[tuple[str, Ground]]:
    if any(wanted):
        for subject, grounds, is_wanted in zip(result.ids(kind), result.provenance.grounds(keys), wanted, strict=True):
            if is_wanted:
                yield from ((subject, ground) for ground in grounds)
