"""Orders the facts of a pack by what each one reads."""

from collections.abc import Collection, Iterable, Mapping
from graphlib import CycleError, TopologicalSorter

import networkx as nx

from .defects import Defect, PackError
from .pack import Link, Rule, Stage
from .schema import Key

_Rules = Mapping[Key, tuple[Rule, ...]]
_Graph = Mapping[Key, Collection[Key]]
"""For each fact, the facts that it reads."""


def stages(rules: _Rules) -> tuple[Stage, ...]:
    """The order of evaluation. Every cycle must pass through a seeded fact, that is, one with a starting value."""
    links = {key: [link for rule in rules[key] for link in rule.prerequisites] for key in sorted(rules)}
    graph = {key: dict.fromkeys(link.read.key for link in links[key] if link.read.key in rules) for key in links}
    seeded = dict.fromkeys(key for key in graph if any(rule.starts_at for rule in rules[key]))
    in_one_pass = _ordered({key: [parent for parent in graph[key] if parent not in seeded] for key in graph}, rules)
    # The seeded facts come last, so that each pass reads them all from the same earlier pass.
    in_one_pass.sort(key=seeded.__contains__)
    loops = {keys[0]: _loop(keys, links, seeded) for keys in _cyclic_components(graph, seeded, in_one_pass)}
    # The first fact of each loop stands for the whole loop.
    head = {key: key for key in graph} | {key: first for first, loop in loops.items() for key in loop.keys}
    condensed: dict[Key, list[Key]] = {}
    for key, parents in graph.items():
        condensed.setdefault(head[key], []).extend(head[parent] for parent in parents if head[parent] != head[key])
    return tuple(loops.get(key) or Stage((key,)) for key in _ordered(condensed, rules))


def _loop(keys: tuple[Key, ...], links: Mapping[Key, list[Link]], seeded: Collection[Key]) -> Stage:
    readers: dict[Key, list[tuple[Key, Link]]] = {key: [] for key in keys}
    for key in keys:
        for link in links[key]:
            if link.read.key in readers:
                readers[link.read.key].append((key, link))
    gatherings = {link.gathering for key in keys for link in links[key] if link.gathering}
    relation_inputs = {node.read.key for gathering in gatherings for node in gathering.found_from if node.read}
    rest = {key: [reader for reader, _ in readers[key] if reader not in relation_inputs] for key in keys}
    inner = _cyclic_components(rest, [key for key in keys if key in seeded], keys)
    return Stage(keys, readers, tuple(loop for loop in inner if relation_inputs and loop != keys))


def _cyclic_components(graph: _Graph, seeded: Iterable[Key], order: Collection[Key]) -> list[tuple[Key, ...]]:
    """The groups of facts that depend on each other. Groups are in the order of `seeded`, their facts in `order`."""
    components = nx.strongly_connected_components(nx.DiGraph((key, other) for key in graph for other in graph[key]))
    component_of = {key: keys for keys in components for key in keys if len(keys) > 1 or key in graph[key]}
    groups = (tuple(key for key in order if key in component_of[seed]) for seed in seeded if seed in component_of)
    return list(dict.fromkeys(groups))


def _ordered(graph: _Graph, rules: _Rules) -> list[Key]:
    # Not networkx's sort, which breaks ties differently: the results of loops depend on this order.
    try:
        return list(TopologicalSorter(graph).static_order())
    except CycleError as error:
        cycle: list[Key] = error.args[1]
        # Blame the newest layer of the pack, which is where its author can mend it.
        layers = list(dict.fromkeys(rule.entry.pack for key in rules for rule in rules[key]))
        rule = max((rule for key in cycle for rule in rules[key]), key=lambda rule: layers.index(rule.entry.pack))
        message = f"these facts depend on each other: {' -> '.join(map(str, cycle))}."
        raise PackError([Defect("cycle", rule.entry.file, rule.entry.line, rule.id, message)]) from None
