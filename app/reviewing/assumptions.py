"""Lists the assumptions and the weakly founded rules on which a classification rests."""

from collections.abc import Iterable, Iterator, Sequence

from zonetrace.engine.explaining.provenance import Ground
from zonetrace.engine.language.pack import Citation
from zonetrace.engine.language.schema import Key
from zonetrace.reports.result import Result
from zonetrace.reports.review import Assumed, WeakRule

from ..equipment.checks import MARKED_KINDS
from ..equipment.needs import NEEDS

_WEAK_BASES = ("unconfirmed", "reconstructed")
_Shared = tuple[tuple[Ground, ...], list[str]]
"""Some grounds, and the subjects that rest on just those."""


def assumptions(result: Result) -> list[Assumed]:
    return [
        Assumed(str(it.key), it.value, it.ground.citation.clause, it.ground.citation.says.strip(), it.subjects)
        for it in result.assumptions
    ]


def weak_rules(result: Result) -> list[WeakRule]:
    """The unconfirmed come first."""
    resting: dict[tuple[int, str, str], tuple[Citation, set[str]]] = {}
    for grounds, subjects in _grounds_in_review(result):
        for it in (ground for ground in grounds if ground.citation.basis in _WEAK_BASES):
            name = (_WEAK_BASES.index(it.citation.basis), it.citation.clause, it.rule.id)
            resting.setdefault(name, (it.citation, set()))[1].update(subjects)
    return [
        WeakRule(rule, cited.basis, cited.document, clause, cited.says.strip(), cited.check.strip(), sorted(subjects))
        for (_, clause, rule), (cited, subjects) in sorted(resting.items())
    ]


def _grounds_in_review(result: Result) -> Iterator[_Shared]:
    """Those of each zone and extent, and those of each rating that installed equipment is held against."""
    for kind in (kind for kind in result.zoned_kinds if kind in MARKED_KINDS):
        everyone = [True] * len(result.ids(kind))
        if kind != "location":
            yield from _shared_grounds(result, kind, result.verdict_keys(kind), everyone)
        for part, need in NEEDS.items():
            marked = everyone if kind == "device" else result.values(kind, f"installed_{part}")
            yield from _shared_grounds(result, kind, [Key(kind, need)], marked)


def _shared_grounds(result: Result, kind: str, keys: list[Key], wanted: Sequence[object]) -> Iterable[_Shared]:
    if not any(wanted):
        return ()
    # Subjects with the same grounds share one tuple, so each tuple is read once.
    shared: dict[int, _Shared] = {}
    for subject, grounds, is_wanted in zip(result.ids(kind), result.provenance.grounds(keys), wanted, strict=True):
        if is_wanted:
            shared.setdefault(id(grounds), (grounds, []))[1].append(subject)
    return shared.values()
