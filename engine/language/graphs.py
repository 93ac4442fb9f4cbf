"""Lets networkx search a graph that is known only through a function from a node to its neighbours."""

import sys
from collections.abc import Callable, Hashable, Iterable
from typing import Any, TypeVar

import networkx as nx

Vertex = TypeVar("Vertex", bound=Hashable)
_ROOT = object()


class _LazyGraph(nx.DiGraph):  # type: ignore[type-arg]
    """Finds the neighbours of a node only when the search arrives there. The neighbours of _ROOT are the starts."""

    def __init__(self, starts: Iterable[Vertex], neighbours: Callable[[Vertex], Iterable[Vertex]]) -> None:
        super().__init__()
        self._starts, self._neighbours = starts, neighbours

    def neighbors(self, node: Any) -> Any:
        return iter(self._starts if node is _ROOT else self._neighbours(node))

    # networkx 3.2 reads neighbours by indexing.
    __getitem__ = neighbors


def reachable(starts: Iterable[Vertex], neighbours: Callable[[Vertex], Iterable[Vertex]]) -> list[Vertex]:
    """The starts and every node that they lead to, breadth first."""
    return [node for _, node in nx.bfs_edges(_LazyGraph(starts, neighbours), _ROOT, depth_limit=sys.maxsize)]


def preorder(starts: Iterable[Vertex], neighbours: Callable[[Vertex], Iterable[Vertex]]) -> list[Vertex]:
    return list(nx.dfs_preorder_nodes(_LazyGraph(starts, neighbours), _ROOT, sys.maxsize))[1:]


def postorder(starts: Iterable[Vertex], neighbours: Callable[[Vertex], Iterable[Vertex]]) -> list[Vertex]:
    return list(nx.dfs_postorder_nodes(_LazyGraph(starts, neighbours), _ROOT, sys.maxsize))[:-1]
