"""Gives the pack checks their knowledge of the domain: bounds, published facts and the order of zones."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from zonetrace.engine.checking.conventions import Conventions, Ranking, Trend
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.schema import Domain, Key
from zonetrace.kb import vocabulary
from zonetrace.kb.problems import BadValue
from zonetrace.kb.units import parse_unit
from zonetrace.kb.yaml_files import read_yaml

from .declarations import bounds_of


@cache
def _checks() -> Any:
    return read_yaml(Path(vocabulary.__file__).parent / "checks.yaml")["checks"]


def _optional_references(domain: Domain) -> Iterator[Key]:
    """An arrival has only some of its references, and a chain within one kind has to end."""
    for kind, section in vocabulary.vocabulary().sections.items():
        yield from (Key(kind, name) for name, reference in section.refers.items() if reference.is_optional)
    for kind in vocabulary.vocabulary().implied:
        references = domain.references(kind).items()
        yield from (Key(kind, name) for name, target in references if kind in domain.routed_kinds or target == kind)


def _measured(domain: Domain) -> Iterator[Key]:
    """The facts of the subjects that no study lists, apart from those that a part takes from its whole."""
    for kind in vocabulary.vocabulary().implied:
        of_whole = domain.facts[whole] if (whole := domain.whole_of(kind)) != kind else {}
        yield from (Key(kind, name) for name in domain.facts[kind] if name not in of_whole)


def conventions_of(pack: Pack) -> Conventions:
    domain, scales, checks = pack.domain, pack.domain.scales, _checks()
    bounds = {}
    for key, fact in pack.facts.items():
        with suppress(BadValue):
            if fact.type.sort == "number":
                bounds[key] = bounds_of(pack.declarations[key.kind][key.name])
    return Conventions(
        bounds=bounds,
        published={
            *(Key(kind, name) for kind, facts in domain.facts.items() for name in facts),
            *(key for path in (*pack.text.facts, *checks["read_by_reports"]) for key in domain.keys(path)),
        },
        same_references={Key(*path.split(".")): name for path, name in checks["same_references"].items()},
        optional_references=set(_optional_references(domain)),
        measured=set(_measured(domain)) - pack.rules.keys(),
        looked_up=checks["looked_up"],
        rankings=tuple(Ranking(*pair) for pair in checks["ranked"]),
        reference_of=lambda unit: parse_unit(unit).reference or "",
        trends=tuple(
            Trend(tuple(scales[scale]), tuple(scales[factor]), way == "rises_with", tuple(trend["unranked"]))
            for scale, trend in checks["monotonic"].items()
            for way in ("rises_with", "falls_with")
            for factor in trend[way]
        ),
    )
