"""Builds graphs from those of NetworkX, igraph and SciPy."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ._builders import from_edges
from ._errors import InvalidArgument, note
from ._graph import Graph
from ._input import Vertex, column
from ._pairs import entries_of


def labelled(graph: Graph, labels: Iterable[Vertex]) -> Graph:
    named = graph.map(column(labels))
    if len(named) != len(graph):
        raise InvalidArgument("two vertices have one name; give each its own")
    return named


def note_dropped_weights(function: str) -> None:
    note(f"{function} drops the weights of the edges; pass weights=True to keep them in a "
         "Weighted graph, or weights=False to drop them without this note")


def from_networkx(graph: Any, *, weights: bool | None = None) -> Graph:
    """Returns the graph of a NetworkX graph. Cost: linear in its vertices and edges.

    >>> import networkx
    >>> alga.from_networkx(networkx.path_graph(3))
    <alga.Graph of 3 vertices and 4 edges>
    """
    if weights is None and any(w != 1 for _, _, w in graph.edges(data="weight", default=1)):
        note_dropped_weights("from_networkx")
    return from_edges(list(graph), graph.edges(), symmetric=not graph.is_directed())


def igraph_labels(graph: Any) -> list[Vertex] | None:
    """Returns the names, or the integers that `to_igraph` spelled as names."""
    attributes = graph.vs.attributes()
    if "name" not in attributes:
        return None
    names: list[Vertex] = graph.vs["name"]
    is_spelled = "vertex" in attributes and [*map(str, graph.vs["vertex"])] == names
    return list(graph.vs["vertex"]) if is_spelled else names


def from_igraph(graph: Any, *, weights: bool | None = None) -> Graph:
    """Returns the graph of an igraph graph. Cost: linear in its vertices and edges.

    >>> import igraph
    >>> alga.from_igraph(igraph.Graph([(0, 1)], directed=True)) == alga.edge(0, 1)
    True
    """
    if weights is None and graph.is_weighted() and any(w != 1 for w in graph.es["weight"]):
        note_dropped_weights("from_igraph")
    pairs = np.array(graph.get_edgelist(), dtype=np.int64).reshape(-1, 2)
    result = from_edges(graph.vcount(), pairs, symmetric=not graph.is_directed())
    labels = igraph_labels(graph)
    return result if labels is None else labelled(result, labels)


def from_scipy(
    matrix: Any, vertices: Iterable[Vertex] | None = None, *, weights: bool | None = None
) -> Graph:
    """Returns the graph with an edge for each entry that is not zero. Cost: linear.

    >>> from scipy.sparse import csr_array
    >>> alga.from_scipy(csr_array([[0, 1], [0, 0]]), ["a", "b"]) == alga.edge("a", "b")
    True
    """
    sources, targets, values = entries_of(matrix)
    rows, columns = matrix.shape
    if rows != columns:
        raise InvalidArgument(f"the matrix is {rows} by {columns}, and only a square one is a "
                              "graph; for members by groups, use from_memberships")
    if weights is None and (values != 1).any():
        note_dropped_weights("from_scipy")
    result = from_edges(rows, np.column_stack([sources, targets]))
    return result if vertices is None else labelled(result, vertices)
