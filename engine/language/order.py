"""Orders the facts of a pack by what each one reads."""

from collections.abc import Mapping

import networkx as nx

from .defects import Defect, PackError
from .pack import Link, Rule, Stage
from .schema import Key


def stages(rules: Mapping[Key, tuple[Rule, ...]]) -> tuple[Stage, ...]:
    links = {key: [link for rule in rivals for link in rule.awaited] for key, rivals in sorted(rules.items())}
    graph: nx.DiGraph[Key] = nx.DiGraph()
    graph.add_nodes_from(links)
    graph.add_edges_from((link.read.key, key) for key in links for link in links[key] if link.read.key in rules)
    condensed = nx.condensation(graph)
    ordered = []
    for component in nx.topological_sort(condensed):
        keys = sorted(condensed.nodes[component]["members"])
        is_loop = len(keys) > 1 or graph.has_edge(keys[0], keys[0])
        ordered.append(_loop(keys, links, rules) if is_loop else Stage((keys[0],)))
    return tuple(ordered)


def _loop(keys: list[Key], links: Mapping[Key, list[Link]], rules: Mapping[Key, tuple[Rule, ...]]) -> Stage:
    """Facts that depend on each other. Every circle must pass through one that has a starting value."""
    readers: dict[Key, list[tuple[Key, Link]]] = {key: [] for key in keys}
    for key in keys:
        for link in links[key]:
            if link.read.key in readers:
                readers[link.read.key].append((key, link))
    cut: nx.DiGraph[Key] = nx.DiGraph()
    cut.add_nodes_from(keys)
    seeded = {key for key in keys if any(rule.starts_at for rule in rules[key])}
    cut.add_edges_from((key, reader) for key in keys if key not in seeded for reader, _ in readers[key])
    try:
        # The seeded facts come last, so that each pass reads them all from the same earlier pass.
        return Stage(tuple(sorted(nx.topological_sort(cut), key=seeded.__contains__)), readers)
    except nx.NetworkXUnfeasible:
        circle = [edge[0] for edge in nx.find_cycle(cut)]
        # Blame the newest layer of the pack, which is where its author can mend it.
        layers = list(dict.fromkeys(rule.entry.pack for rivals in rules.values() for rule in rivals))
        rule = max((rule for key in circle for rule in rules[key]), key=lambda it: layers.index(it.entry.pack))
        message = f"these facts depend on each other: {' -> '.join(map(str, [*circle, circle[0]]))}."
        raise PackError([Defect("cycle", rule.entry.file, rule.entry.line, rule.id, message)]) from None
