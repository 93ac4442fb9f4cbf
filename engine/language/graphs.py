"""Lets networkx search a graph that is known only through a function from a node to its neighbours."""

import sys
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Any, TypeVar

import networkx as nx

Vertex = TypeVar("Vertex", bound=Hashable)


def reachable(starts: Iterable[Vertex], neighbours: Callable[[Vertex], Iterable[Vertex]]) -> list[Vertex]:
    """The starts and every node that they lead to, breadth first."""

    def children(node: Any) -> Iterator[Vertex]:
        return iter(starts if node is None else neighbours(node))

    # The search sets out from None, whose children are the starts. It reads nothing from the empty graph.
    return [node for _, node in nx.generic_bfs_edges(nx.DiGraph(), None, children, sys.maxsize)]
