"""Orders the facts of a pack by what each one reads."""

from collections.abc import Collection, Mapping
from graphlib import CycleError, TopologicalSorter

import networkx as nx

from .defects import Defect, PackError
from .graphs import reachable
from .pack import Phase, Rule, Stage
from .schema import Domain, Key

_Rules = Mapping[Key, tuple[Rule, ...]]
_Graph = Mapping[Key, Collection[Key]]
"""For each fact, the facts that it reads."""


def stages(domain: Domain, rules: _Rules) -> tuple[Stage, ...]:
    """The order of evaluation. Every cycle must pass through a seeded fact, that is, one with a starting value."""
    links = {key: [link for rule in rules[key] for link in rule.prerequisites] for key in sorted(rules)}
    graph = {key: dict.fromkeys(link.read.key for link in links[key] if link.read.key in rules) for key in links}
    loop_of = {key: loop for loop in _loops(graph, rules) for key in loop}
    condensed: dict[Key, list[Key]] = {}
    for key, parents in graph.items():
        # The first fact of each loop stands for the whole loop.
        head, heads = loop_of.get(key, (key,))[0], (loop_of.get(parent, (parent,))[0] for parent in parents)
        condensed.setdefault(head, []).extend(parent for parent in heads if parent != head or key not in loop_of)
    phases = _phases(domain, graph, rules)
    ordered = [Stage(loop_of.get(key, (key,)), key in loop_of, phases[key]) for key in _ordered(condensed, rules)]
    return tuple(sorted(ordered, key=lambda stage: stage.phase))


def _loops(graph: _Graph, rules: _Rules) -> list[tuple[Key, ...]]:
    """The groups of facts that depend on each other, each in the order of one pass."""
    if not (seeded := {key for key in graph if any(rule.starts_at for rule in rules[key])}):
        return []
    one_pass = _ordered({key: [parent for parent in graph[key] if parent not in seeded] for key in graph}, rules)
    # The seeded facts come last, so that a pass reads them from the pass before.
    one_pass.sort(key=seeded.__contains__)
    components = nx.strongly_connected_components(nx.DiGraph((key, other) for key in graph for other in graph[key]))
    cyclic = (keys for keys in components if any(other in keys for key in keys for other in graph[key]))
    return [tuple(key for key in one_pass if key in keys) for keys in cyclic]


def _phases(domain: Domain, graph: _Graph, rules: _Rules) -> dict[Key, Phase]:
    readers: dict[Key, list[Key]] = {key: [] for key in graph}
    for key, parents in graph.items():
        for parent in parents:
            readers[parent].append(key)
    routed = (key for key in graph if any(rule.reads_routes(domain) for rule in rules[key]))
    after_routes = set(reachable(routed, readers.__getitem__))
    before_routes = set(reachable((key for key in domain.routed_from if key in graph), graph.__getitem__))
    return {
        key: Phase.LAST if key not in before_routes else Phase.EACH_ROUND if key in after_routes else Phase.FIRST
        for key in graph
    }


def _ordered(graph: _Graph, rules: _Rules) -> list[Key]:
    try:
        return list(TopologicalSorter(graph).static_order())
    except CycleError as error:
        cycle: list[Key] = error.args[1]
        # Blame the newest layer of the pack, which is where its author can mend it.
        layers = list(dict.fromkeys(rule.entry.pack for key in rules for rule in rules[key]))
        rule = max((rule for key in cycle for rule in rules[key]), key=lambda rule: layers.index(rule.entry.pack))
        message = f"these facts depend on each other: {' -> '.join(map(str, cycle))}."
        raise PackError([Defect("cycle", rule.entry.file, rule.entry.line, rule.id, message)]) from None
