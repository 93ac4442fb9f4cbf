"""The facts that the rules assumed, one entry to each, with those that decide a zone first."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from zonetrace.engine.explaining.key_steps import key_steps_of
from zonetrace.engine.explaining.provenance import Ground
from zonetrace.engine.language.printing import shown
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Status

from .phrases import value_words
from .result import Assumption, Result, offer_of

_MOST_VALUES = 3


class SensitiveZone(NamedTuple):
    """A zone that another value of one fact would change."""

    key: Key
    tried: str
    kind: str
    row: int
    zone: str
    is_worse: bool


class AssumedFact(NamedTuple):
    key: Key
    name: str
    value: str
    words: str
    """Its name and value together."""
    clauses: list[str]
    parts: list[Assumption]
    subjects: list[str]
    """The releases whose zone or extent rests on it."""
    decides: list[str]
    """Those whose zone was found to change with another value."""


def assumed_facts(result: Result, sensitive_zones: Sequence[SensitiveZone] = ()) -> list[AssumedFact]:
    """Besides `sensitive_zones`, it knows of the zones that a pack's own `alternative` would ease."""
    marks, grouped = key_steps_of(result.pack), dict[tuple[bool, str], list[Assumption]]()
    for it in result.assumptions:
        # Sources and openings share an entry, but a location's fact of the same name is another thing.
        grouped.setdefault((it.key.kind == "location", marks[it.key].name), []).append(it)
    eased = [it for it in result.findings if it.code == "cautious-assumption"]
    found = []
    for its in grouped.values():
        key, keys, grounds = its[0].key, {it.key for it in its}, [it.ground for it in its]
        decides = {result.evaluation.subjects[it.kind].ids[it.row] for it in sensitive_zones if it.key in keys}
        offers = [offer for it in its if (offer := offer_of(it.ground.rule))]
        decides |= {it.subject for it in eased if any(offer in it.message for offer in offers)}
        values = assumed_values(result, grounds)
        value, words = " or ".join(values), assumed_words(result, key, values)
        found.append(
            AssumedFact(
                key,
                marks[key].name,
                words if result.pack.facts[key].type.sort == "boolean" else value,
                words,
                list(dict.fromkeys(result.pack.clause(it.citation) for it in grounds)),
                its,
                sorted({subject for it in its for subject in it.subjects}),
                sorted(decides),
            )
        )
    return sorted(found, key=lambda it: (-len(it.decides), -len(it.subjects), it.name))


def assumed_words(result: Result, key: Key, values: list[str]) -> str:
    if result.pack.facts[key].type.sort == "boolean":
        return " or ".join(value_words(result.pack, key, it) for it in values)
    return value_words(result.pack, key, " or ".join(values))


def assumed_values(result: Result, grounds: Iterable[Ground]) -> list[str]:
    """The values that these rules gave anywhere in the study. Many numbers are given as their range."""
    numbers: set[float] = set()
    for ground in grounds:
        key = ground.rule.key
        fact, column = result.pack.facts[key], result.evaluation.column(key)
        by_rule = (column.rule == result.pack.rules[key].index(ground.rule)) & (column.row == ground.row)
        numbers.update(column.values[by_rule & (column.status == Status.ASSUMED)].tolist())
    values = list(dict.fromkeys(shown(result.pack.domain, fact, it) for it in sorted(numbers)))
    if fact.type.sort == "number" and len(values) >= _MOST_VALUES:
        return [f"{values[0]} to {values[-1]}"]
    return values or ["as the rule gives it"]
