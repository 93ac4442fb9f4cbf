"""Changes one threshold or table cell of a shipped pack at a time, to see whether the worked examples notice."""

from collections import Counter
from copy import copy
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from zonetrace import PackError
from zonetrace.authoring.expectations import value_check
from zonetrace.authoring.testing import shipped_outcomes
from zonetrace.classifying.passage_findings import as_opening_findings
from zonetrace.engine.language.pack import FindingRule
from zonetrace.engine.language.printing import written
from zonetrace.engine.running.expressions import Scope, truth_of
from zonetrace.engine.running.findings import findings
from zonetrace.engine.running.matchers import NumpyMatcher
from zonetrace.engine.running.run import Runner
from zonetrace.kb.units import parse_unit
from zonetrace.packs import open_pack, pack_ids
from zonetrace.reports.result import Result

from .reruns import Rerun


class Mutant(NamedTuple):
    """A change to one written rule. It affects every pack and kind of subject that uses the rule."""

    file: str
    rule: str
    part: str
    change: str

    def __str__(self):
        return " | ".join(self)


def _changed_leaves(node, words_too):
    if node.op == "n/a" and words_too:
        yield replace(node, op="literal", text="a value", value=max(len(node.type.choices) - 1, 1))
    elif node.op == "literal" and node.type.sort == "number" and node.text not in ("0", "pi"):
        unit, number = parse_unit(node.unit), float(node.text.split()[0])
        for moved in (number * 0.9, number * 1.1) if number else (1,):
            yield replace(node, text=f"{moved:.4g} {node.unit}".strip(), value=unit.to_si(moved))
    elif node.op == "literal" and node.type.sort != "number" and words_too:
        choices = node.type.choices or ("false", "true")
        neighbour = int(node.value) - 1 if node.value else 1
        yield replace(node, text=choices[neighbour], value=neighbour)


def _changed(node, words_too):
    """Every tree that differs from this one in one leaf."""
    if node is None:
        return
    yield from _changed_leaves(node, words_too)
    for at, arg in enumerate(node.args):
        for changed in _changed(arg, words_too):
            yield replace(node, args=(*node.args[:at], changed, *node.args[at + 1 :]))


def _variants(rule):
    for node in _changed(rule.when, False):
        yield "when", node, replace(rule, when=node)
    if isinstance(rule, FindingRule):
        return
    for at, row in enumerate(rule.rows):
        for part, words_too in (("condition", rule.is_grid), ("result", not row.result.args)):
            for node in _changed(getattr(row, part), words_too):
                rows = (*rule.rows[:at], replace(row, **{part: node}), *rule.rows[at + 1 :])
                name = rule.key.name if part == "result" else "condition"
                yield f"row {at + 1} {name}" if rule.is_table else name, node, replace(rule, rows=rows)


@cache
def mutants():
    """Maps each mutant to the packs that have its rule, and each of those to the compiled rules to swap."""
    found = {}
    for name in pack_ids():
        pack = open_pack(name)
        for rule in (*(rule for rivals in pack.rules.values() for rule in rivals), *pack.findings):
            if not rule.entry.file:
                continue
            file = Path(rule.entry.file).relative_to(pack.domain.shipped_packs).with_suffix("").as_posix()
            for part, node, variant in _variants(rule):
                found.setdefault(Mutant(file, rule.id, part, written(node)), {}).setdefault(name, {})[rule] = variant
    return found


def _decided(evaluation, key):
    scope = Scope(evaluation, key.kind, np.arange(evaluation.size(key.kind)))
    outcome = Runner(evaluation, NumpyMatcher()).decide(key, scope)
    return [outcome.values, outcome.status]


_decided_unchanged = cache(_decided)


def _changes_a_value(swaps, mutated, evaluation):
    """Decides the mutated facts once more on a finished evaluation, which is far quicker than a whole run."""
    trial = copy(evaluation)
    trial.pack = mutated
    for rule, variant in swaps.items():
        kind = rule.kind if isinstance(rule, FindingRule) else rule.key.kind
        if not evaluation.size(kind):
            continue
        if getattr(rule, "bound", None) and evaluation.stated(rule.key) is not None:
            # A bound also acts on stated values, which deciding the fact again would not show.
            return True
        if isinstance(rule, FindingRule):
            scope = Scope(trial, kind, np.arange(evaluation.size(kind)))
            was, now = (truth_of(version.when, scope)[0] for version in (rule, variant))
        else:
            was, now = _decided_unchanged(evaluation, rule.key), _decided(trial, rule.key)
        if not np.array_equal(was, now, equal_nan=True):
            return True
    return False


def _mutated_pack(mutant, name):
    """The pack, and the facts whose rules differ."""
    pack, swaps = open_pack(name), mutants()[mutant][name]
    keys = {rule.key for rule in swaps if not isinstance(rule, FindingRule)}
    rules = {**pack.rules, **{key: tuple(swaps.get(rule, rule) for rule in pack.rules[key]) for key in keys}}
    return replace(pack, rules=rules, findings=tuple(swaps.get(rule, rule) for rule in pack.findings)), keys


def fails(outcome, rerun):
    """Whether an example that passed now fails, on a value or on a finding of the pack's own."""
    for key in rerun.changes():
        for check in (check for check in outcome.checks if (check.kind, check.fact) == key):
            is_gone = check.subject not in rerun.subjects[key.kind].row_of
            if is_gone or not value_check(rerun, key, check.subject, {"is": check.expected}, 0).passed:
                return True
    finding_checks = (check for check in outcome.checks if check.kind == "finding")
    expected = {(check.subject, check.fact): check.expected == "raised" for check in finding_checks}
    codes = {code for _, code in expected}.intersection(rule.id for rule in rerun.pack.findings)
    rerun.pack = replace(rerun.pack, findings=tuple(rule for rule in rerun.pack.findings if rule.id in codes))
    result = Result(outcome.classification.study, rerun, lambda _: [])
    reported = as_opening_findings(list(findings(rerun, NumpyMatcher())), result)
    raised = {(finding.subject, finding.code) for finding in reported}
    return any((key in raised) != is_wanted for key, is_wanted in expected.items() if key[1] in codes)


@cache
def _checked_facts(name):
    return [{check.fact for check in outcome.checks} for outcome in shipped_outcomes(name)]


_catches = Counter()


def suspects(mutant):
    """Yields each example that the mutant affects: its pack and index, its outcome, and a rerun not yet started.

    Examples that caught the rule's other mutants come first, then those that check the mutated fact itself.
    """
    ranked, mutated = [], cache(partial(_mutated_pack, mutant))
    for name, swaps in mutants()[mutant].items():
        facts = {rule.id if isinstance(rule, FindingRule) else rule.key.name for rule in swaps}
        ranked += [
            (-_catches[mutant.rule, name, at], facts.isdisjoint(named), -_catches[mutant.file, name, at], name, at)
            for at, named in enumerate(_checked_facts(name))
        ]
    for *_, name, at in sorted(ranked):
        outcome, (pack, keys) = shipped_outcomes(name)[at], mutated(name)
        if _changes_a_value(mutants()[mutant][name], pack, outcome.classification.evaluation):
            yield (name, at), outcome, Rerun(outcome.classification.evaluation, pack, keys)


@np.errstate(all="ignore")
def is_caught(mutant):
    try:
        place = next((place for place, outcome, rerun in suspects(mutant) if fails(outcome, rerun)), None)
    except PackError:
        return True
    if place:
        _catches.update([(mutant.rule, *place), (mutant.file, *place)])
    return place is not None
