"""The facts that the rules assumed, with one entry for each. Facts that decide a zone come first."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from zonetrace.engine.explaining.key_steps import key_steps_of
from zonetrace.engine.explaining.provenance import Caveat
from zonetrace.engine.language.printing import shown
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Status

from .phrases import value_words
from .result import Assumption, Result, alternative_words

_FEWEST_FOR_A_RANGE = 3


class SensitiveZone(NamedTuple):
    """A zone that another value of one fact would change."""

    key: Key
    tried: str
    kind: str
    row: int
    zone: str
    is_worse: bool


class AssumedFact(NamedTuple):
    name: str
    value: str
    words: str
    """The name and value as one phrase."""
    clauses: list[str]
    parts: list[Assumption]
    subjects: list[str]
    """The releases whose zone or extent rests on this fact."""
    decides: list[str]
    """The releases whose zone changed when another value was tried."""


def assumed_facts(result: Result, sensitive_zones: Sequence[SensitiveZone] = ()) -> list[AssumedFact]:
    """A fact decides its `sensitive_zones`, and any zone that the pack's own `alternative` for it would ease."""
    step_labels, grouped = key_steps_of(result.pack), dict[tuple[bool, str], list[Assumption]]()
    for part in result.assumptions:
        # Sources and openings share an entry, but a location's fact of the same name gets its own.
        grouped.setdefault((part.key.kind == "location", step_labels[part.key].name), []).append(part)
    eased = [finding for finding in result.findings if finding.code == "cautious-assumption"]
    found = []
    for (_, name), parts in grouped.items():
        key, keys, caveats = parts[0].key, {part.key for part in parts}, [part.caveat for part in parts]
        decides = {result.evaluation.subjects[zone.kind].ids[zone.row] for zone in sensitive_zones if zone.key in keys}
        offers = [offer for caveat in caveats if (offer := alternative_words(caveat.rule))]
        decides |= {finding.subject for finding in eased if any(offer in finding.message for offer in offers)}
        values = assumed_values(result, caveats)
        words = assumed_words(result, key, values)
        value = words if result.pack.facts[key].type.sort == "boolean" else " or ".join(values)
        clauses = list(dict.fromkeys(result.pack.clause(caveat.citation) for caveat in caveats))
        subjects = sorted({subject for part in parts for subject in part.subjects})
        found.append(AssumedFact(name, value, words, clauses, parts, subjects, sorted(decides)))
    return sorted(found, key=lambda fact: (-len(fact.decides), -len(fact.subjects), fact.name))


def assumed_words(result: Result, key: Key, values: list[str]) -> str:
    if result.pack.facts[key].type.sort == "boolean":
        return " or ".join(value_words(result.pack, key, value) for value in values)
    return value_words(result.pack, key, " or ".join(values))


def assumed_values(result: Result, caveats: Iterable[Caveat]) -> list[str]:
    """The values that these rules gave anywhere in the study. Three or more numbers are given as a range."""
    numbers: set[float] = set()
    for caveat in caveats:
        key = caveat.rule.key
        fact, column = result.pack.facts[key], result.evaluation.column(key)
        by_rule = (column.rule == result.pack.rules[key].index(caveat.rule)) & (column.row == caveat.row)
        numbers.update(column.values[by_rule & (column.status == Status.ASSUMED)].tolist())
    values = list(dict.fromkeys(shown(result.pack.domain, fact, number) for number in sorted(numbers)))
    if fact.type.sort == "number" and len(values) >= _FEWEST_FOR_A_RANGE:
        return [f"{values[0]} to {values[-1]}"]
    return values or ["as the rule gives it"]
