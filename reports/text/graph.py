"""An explanation graph as Graphviz DOT or as Mermaid."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import networkx as nx

from .layout import one_line

_UNSAFE_IN_MERMAID = re.compile(r"[^\w .,:=/()+-]")
_FILLS = {
    "rule": "#f2f2f2",
    "given": "#dcefdc",
    "looked-up": "#dce9f7",
    "assumed": "#fff0c2",
    "overridden": "#f0dcf5",
    "unknown": "#f9d6d5",
}


def _label(node: Mapping[str, Any]) -> list[str]:
    if node["node"] == "rule":
        lines = [f"{node['document']} {node['clause']}", f"{node['rule']} ({node['basis']})"]
    else:
        lines = [f"{node['fact']} = {node['shown']}", f"{node['subject']} ({node['status']})"]
    return [one_line(line) for line in lines]


def _fill(node: Mapping[str, Any]) -> str:
    return _FILLS.get(node.get("status", "rule"), "#ffffff")


def dot_lines(graph: "nx.DiGraph[str]") -> Iterator[str]:
    names = {node: f"n{number}" for number, node in enumerate(graph)}
    yield "digraph explanation {"
    yield '  rankdir=LR; node [fontname="Helvetica", fontsize=10];'
    for node, data in graph.nodes(data=True):
        label = "\\n".join(re.sub(r'["\\]', r"\\\g<0>", line).replace("&", "&amp;") for line in _label(data))
        style = "filled" if data["node"] == "rule" else "filled,rounded"
        yield f'  {names[node]} [label="{label}", shape=box, style="{style}", fillcolor="{_fill(data)}"];'
    yield from (f"  {names[start]} -> {names[end]};" for start, end in graph.edges)
    yield "}"


def mermaid_lines(graph: "nx.DiGraph[str]") -> Iterator[str]:
    names = {node: f"n{number}" for number, node in enumerate(graph)}
    yield "flowchart LR"
    for node, data in graph.nodes(data=True):
        label = "<br>".join(_UNSAFE_IN_MERMAID.sub(lambda match: f"#{ord(match[0])};", line) for line in _label(data))
        yield f'  {names[node]}["{label}"]' if data["node"] == "rule" else f'  {names[node]}("{label}")'
        yield f"  style {names[node]} fill:{_fill(data)},color:#000"
    yield from (f"  {names[start]} --> {names[end]}" for start, end in graph.edges)
