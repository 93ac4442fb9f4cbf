"""Why a subject has its zone, as plain data: the conclusion, the key steps and what they rest on."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any, NamedTuple

from zonetrace.engine.explaining.folding import Subject
from zonetrace.engine.explaining.provenance import Ground
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Cell, Status

from ..as_json import FORMAT
from ..assumed import SensitiveZone, assumed_values, assumed_words
from ..margins import Limit, Margin, Margins
from ..missing_inputs import NO_SOURCES, as_alternatives
from ..phrases import in_a_sentence, value_words
from ..result import RELEASES, UNDETERMINED
from .accounts import Accounts
from .reasons import Reason
from .shortfalls import Shortfalls


class Tried(NamedTuple):
    """What other inputs would make of one subject's zone."""

    subject: Subject
    margins: Margins | None = None
    sensitive_zones: Sequence[SensitiveZone] = ()


@dataclass(frozen=True)
class Why:
    """What `Classification.why` returns. `to_dict` is public; the rest may change."""

    standard: str
    kind: str
    id: str
    description: str
    outdoors: bool
    zone: str
    conclusion: str
    basis: str
    steps: list[Reason]
    assumptions: list[str]
    """Besides the steps whose status is assumed."""
    assumed_elsewhere: list[str]
    """For the other releases and places that bear on it."""
    missing: list[str]
    changes: list[str]
    """The nearest that make the zone more severe, and milder."""
    warnings: list[str]

    def to_dict(self) -> dict[str, Any]:
        """What `zonetrace why --json` prints."""
        return {"format": FORMAT, **asdict(self)}

    @property
    def is_settled(self) -> bool:
        return self.zone != UNDETERMINED and not self.missing


def why_of(accounts: Accounts, kind: str, row: int, trials: Callable[[list[Subject]], Tried] | None = None) -> Why:
    """`trials` is given the subject and those that it follows."""
    result, shortfalls = accounts.result, Shortfalls(accounts)
    path = shortfalls.followed(kind, row)
    tried = trials(path) if trials else Tried(path[-1])

    def reason(cell: Cell) -> Reason:
        plain = accounts.reason(cell)
        return replace(plain, because=shortfalls.because(cell) or plain.because)

    steps: list[Reason] = []
    told: list[Cell] = []
    for subject in path:
        part = "" if subject == path[0] else f"{accounts.subject(*subject)}: {accounts.conclusion(*subject)}"
        cells = [it for it in accounts.key_steps(*subject) if it not in told]
        steps += [replace(it, part=part) for it in (*map(reason, cells), *accounts.other_ways(*subject))]
        told += cells
    own = {it for subject in path for it in accounts.own(*subject)}
    own |= {("opening", accounts.referred(*it, "whole_opening")) for it in path if it[0] == "passage"}
    return Why(
        result.pack.id,
        kind,
        result.evaluation.subjects[kind].ids[row],
        result.texts(kind, "description")[row],
        any(
            result.evaluation.shown(Key(it, "type"), at) == "outdoor"
            for it, at in accounts.own(kind, row)
            if it == "location"
        ),
        accounts.verdict(kind, row),
        accounts.conclusion(kind, row),
        result.bases(kind)[row],
        steps,
        *_assumptions(accounts, path, told, {it.key.name for it in tried.sensitive_zones}),
        [accounts.prose(it) for it in as_alternatives(_missing(accounts, path))],
        list(_changes(accounts, path, tried)),
        _warnings(accounts, own),
    )


def _missing(accounts: Accounts, path: list[Subject]) -> list[str]:
    for kind, row in reversed(path):
        opening = accounts.referred(kind, row, "whole_opening")
        kind, row = ("opening", opening) if kind == "passage" else (kind, row)
        is_open = (kind, row) == path[0] or accounts.verdict(*path[0]) == UNDETERMINED
        if is_open and (found := accounts.result.missing(kind).get(row)):
            is_own = (kind, row) == path[0] or found[1] == [NO_SOURCES]
            return [it if is_own or " of " in it else f"{it} of {accounts.subject(kind, row)}" for it in found[1]]
    return []


def _warnings(accounts: Accounts, own: set[Subject]) -> list[str]:
    """Errors, then those that cast doubt on the zone, then the rest. What is missing is told elsewhere."""
    subjects = {(kind, accounts.evaluation.subjects[kind].ids[row]) for kind, row in own}
    doubts = {rule.id for rule in accounts.pack.findings if rule.casts_doubt}
    found = [it for it in accounts.result.findings if it.severity != "note" and (it.kind, it.subject) in subjects]
    found.sort(key=lambda it: (it.severity != "error", it.code not in doubts, it.kind not in RELEASES))
    return [
        f"{it.subject}: {accounts.prose(it.message)}" + (f" [{it.clause}]" if it.clause else "")
        for it in found
        if not it.code.startswith("undetermined")
    ]


def _assumptions(
    accounts: Accounts, path: list[Subject], told: list[Cell], decisive: set[str]
) -> tuple[list[str], list[str]]:
    """Its own, with those that change the zone first; and those made for other subjects."""
    result, folder = accounts.result, accounts.folder
    cells = []
    for kind, row in path:
        roots = [*accounts.roots(kind, row), *(Cell(key, row) for key in result.verdict_keys(kind))]
        cells += folder.behind(roots, accounts.own(kind, row))
    own = {it.key: it for it in cells if folder.status(it) == Status.ASSUMED}
    shown = {it for step in told for it in folder.chain(step)}
    words = [
        accounts.words(it) for it in sorted(own.values(), key=lambda it: it.key.name not in decisive) if it not in shown
    ]
    others: dict[str, list[Ground]] = {}
    kind, row = path[0]
    for ground in result.provenance.grounds(result.verdict_keys(kind))[row]:
        key = ground.rule.key
        if ground.assumed and key not in own and key._replace(kind=accounts.pack.domain.whole_of(key.kind)) not in own:
            others.setdefault(accounts.marks[key].name, []).append(ground)
    elsewhere = []
    for name, grounds in others.items():
        # The values are those of the whole study, so only a single one is sure to be this one's.
        key, values = grounds[0].rule.key, assumed_values(result, grounds)
        is_sure = len(values) == 1 and " to " not in values[0]
        elsewhere.append(assumed_words(result, key, values) if is_sure else in_a_sentence(name))
    return list(dict.fromkeys(words)), [it for it in elsewhere if it not in words]


def _changes(accounts: Accounts, path: list[Subject], tried: Tried) -> Iterator[str]:
    """Distances are in decades, and the next choice on a scale counts as one."""
    inputs = tried.margins.inputs if tried.margins else []
    found = [
        (_distance(accounts, it, limit), limit.more_severe, _limit(accounts, it, limit), limit.zone)
        for it in inputs
        for limit in (it.below, it.above)
        if limit and limit.zone != UNDETERMINED
    ]
    for it in tried.sensitive_zones:
        if all(it.key.name != margin.fact for margin in inputs):
            distance = math.log10(2) if accounts.pack.facts[it.key].type.sort == "number" else 1
            found.append((distance, it.is_worse, value_words(accounts.pack, it.key, it.tried), it.zone))
    whose = "it" if tried.subject == path[0] else accounts.subject(*tried.subject)
    for is_worse in (True, False):
        if alike := [it for it in found if it[1] == is_worse]:
            _, _, change, zone = min(alike, key=lambda it: it[0])
            yield f"{change} would make {whose} {accounts.zone_called(zone)}"


def _distance(accounts: Accounts, margin: Margin, limit: Limit) -> float:
    if isinstance(limit.value, str) or isinstance(margin.value, str):
        choices = accounts.pack.facts[Key(margin.kind, margin.fact)].type.choices
        return abs(choices.index(limit.shown) - choices.index(margin.shown))
    return abs(math.log10(limit.value / margin.value)) if limit.value > 0 and margin.value > 0 else 2


def _limit(accounts: Accounts, margin: Margin, limit: Limit) -> str:
    key = Key(margin.kind, margin.fact)
    if isinstance(limit.value, str):
        return f"{value_words(accounts.pack, key, limit.shown)} (now {margin.shown})"
    way = "or less" if limit is margin.below else "or more"
    return f"{in_a_sentence(accounts.marks[key].name)} {limit.shown} {way} (now {margin.shown})"
