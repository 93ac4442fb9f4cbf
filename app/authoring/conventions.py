"""Gives the pack checks their knowledge of the domain: bounds, published facts and the order of zones."""

from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from zonetrace.engine.checking.conventions import Conventions, Ranking, Trend
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.schema import Key
from zonetrace.kb import vocabulary
from zonetrace.kb.problems import BadValue
from zonetrace.kb.units import parse_unit
from zonetrace.kb.yaml_files import read_yaml

from .declarations import bounds_of


@cache
def _checks() -> Any:
    return read_yaml(Path(vocabulary.__file__).parent / "checks.yaml")["checks"]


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
        optional_references={
            Key(kind, name)
            for kind, section in vocabulary.vocabulary().sections.items()
            for name, reference in section.refers.items()
            if reference.is_optional
        },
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
