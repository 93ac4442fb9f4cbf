"""Orders the facts of a pack by what each one reads."""

from collections.abc import Collection, Iterable, Mapping
from graphlib import CycleError, TopologicalSorter

from .defects import Defect, PackError
from .pack import Link, Rule, Stage
from .schema import Key

_Rules = Mapping[Key, tuple[Rule, ...]]
_Graph = Mapping[Key, Collection[Key]]
"""For each fact, those that it reads."""


def stages(rules: _Rules) -> tuple[Stage, ...]:
    """Every circle must pass through a fact that has a starting value."""
    links = {key: [link for rule in rivals for link in rule.awaited] for key, rivals in sorted(rules.items())}
    graph = {key: dict.fromkeys(link.read.key for link in own if link.read.key in rules) for key, own in links.items()}
    seeded = dict.fromkeys(key for key in graph if any(rule.starts_at for rule in rules[key]))
    in_one_pass = _ordered(
        {key: [parent for parent in read if parent not in seeded] for key, read in graph.items()}, rules
    )
    # The seeded facts come last, so that each pass reads them all from the same earlier pass.
    in_one_pass.sort(key=seeded.__contains__)
    loops = {loop[0]: _loop(loop, links, seeded) for loop in _circles(graph, seeded, in_one_pass)}
    first = {key: key for key in graph} | {key: head for head, loop in loops.items() for key in loop.keys}
    condensed: dict[Key, list[Key]] = {}
    for key, read in graph.items():
        condensed.setdefault(first[key], []).extend(first[parent] for parent in read if first[parent] != first[key])
    return tuple(loops.get(key) or Stage((key,)) for key in _ordered(condensed, rules))


def _loop(keys: tuple[Key, ...], links: Mapping[Key, list[Link]], seeded: Collection[Key]) -> Stage:
    readers: dict[Key, list[tuple[Key, Link]]] = {key: [] for key in keys}
    for key in keys:
        for link in links[key]:
            if link.read.key in readers:
                readers[link.read.key].append((key, link))
    gatherings = {
        id(link.gathering.found_from): link.gathering for key in keys for link in links[key] if link.gathering
    }
    placing = {node.read.key for gathering in gatherings.values() for node in gathering.found_from if node.read}
    rest = {key: [reader for reader, _ in readers[key] if reader not in placing] for key in keys}
    inner = _circles(rest, [key for key in keys if key in seeded], keys)
    return Stage(keys, readers, tuple(cycle for cycle in inner if placing and cycle != keys))


def _circles(graph: _Graph, seeded: Iterable[Key], order: Iterable[Key]) -> list[tuple[Key, ...]]:
    """Each group of facts that depend on each other, in this order."""
    read_by: dict[Key, list[Key]] = {key: [] for key in graph}
    for key, read in graph.items():
        for parent in read:
            read_by[parent].append(key)
    found: list[tuple[Key, ...]] = []
    for key in seeded:
        if not any(key in cycle for cycle in found) and (circle := _reached(graph, key) & _reached(read_by, key)):
            found.append(tuple(key for key in order if key in circle))
    return found


def _reached(graph: _Graph, start: Key) -> set[Key]:
    """In one step or more."""
    reached, front = set[Key](), {start}
    while front := {parent for key in front for parent in graph[key]} - reached:
        reached |= front
    return reached


def _ordered(graph: _Graph, rules: _Rules) -> list[Key]:
    try:
        return list(TopologicalSorter(graph).static_order())
    except CycleError as error:
        circle: list[Key] = error.args[1]
        # Blame the newest layer of the pack, which is where its author can mend it.
        layers = list(dict.fromkeys(rule.entry.pack for rivals in rules.values() for rule in rivals))
        rule = max((rule for key in circle for rule in rules[key]), key=lambda rule: layers.index(rule.entry.pack))
        message = f"these facts depend on each other: {' -> '.join(map(str, circle))}."
        raise PackError([Defect("cycle", rule.entry.file, rule.entry.line, rule.id, message)]) from None
