"""Builds graphs from those of NetworkX, igraph and SciPy."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Literal, TypeVar, overload

import numpy as np

from ._builders import from_edges
from ._errors import InvalidArgument, note
from ._graph import Graph
from ._input import Vertex, column
from ._operations import Operation
from ._pairs import entries_of
from ._weighted import Weighted
from ._weighted_builders import floats, from_weighted_edges

AnyGraph = TypeVar("AnyGraph", Graph, Weighted)

SHARED_NAME = "two vertices have one name; give each its own"


def labelled(graph: AnyGraph, labels: Iterable[Vertex] | None) -> AnyGraph:
    if labels is None:
        return graph
    named = graph.map(column(labels))
    if len(named) != len(graph):
        raise InvalidArgument(SHARED_NAME)
    return named


def weight_attribute(weights: bool | str, known: Iterable[str]) -> str:
    """Returns the name of the attribute to read. One that the user names must be on some edge."""
    if isinstance(weights, str) and weights not in known:
        raise InvalidArgument(f"no edge has the attribute {weights!r}; check its spelling")
    return weights if isinstance(weights, str) else "weight"


def note_dropped_weights(function: str) -> None:
    note(f"{function} drops the weights of the edges; pass weights=True to keep them in a "
         "Weighted graph, or weights=False to drop them without this note")


@overload
def from_networkx(graph: Any, *, weights: Literal[False] | None = None) -> Graph: ...


@overload
def from_networkx(
    graph: Any, *, weights: Literal[True] | str, combine: Operation | None = None
) -> Weighted: ...


def from_networkx(
    graph: Any, *, weights: bool | str | None = None, combine: Operation | None = None
) -> Graph | Weighted:
    """Returns the Graph of a NetworkX graph, in which an undirected edge becomes two.

    With `weights=True`, or the name of another attribute than "weight", it returns a Weighted. An
    edge without the attribute then weighs 1, and parallel edges need `combine`, which is "sum",
    "min" or "max". Cost: linear in the vertices and edges.

    >>> import networkx
    >>> alga.from_networkx(networkx.path_graph(3))
    <alga.Graph of 3 vertices and 4 edges>
    >>> alga.from_networkx(networkx.karate_club_graph(), weights=True).weight(0, 1)
    4.0
    """
    symmetric = not graph.is_directed()
    if weights:
        known = (key for *_, data in graph.edges(data=True) for key in data)
        triples = graph.edges(data=weight_attribute(weights, known), default=1)
        return from_weighted_edges(list(graph), triples, symmetric=symmetric, combine=combine)
    if weights is None and any(w != 1 for _, _, w in graph.edges(data="weight", default=1)):
        note_dropped_weights("from_networkx")
    return from_edges(list(graph), graph.edges(), symmetric=symmetric)


def igraph_labels(graph: Any) -> list[Vertex] | None:
    """Returns the names, or the integers that `to_igraph` spelled as names."""
    attributes = graph.vs.attributes()
    if "name" not in attributes:
        return None
    names: list[Vertex] = graph.vs["name"]
    is_spelled = "vertex" in attributes and [*map(str, graph.vs["vertex"])] == names
    return list(graph.vs["vertex"]) if is_spelled else names


@overload
def from_igraph(graph: Any, *, weights: Literal[False] | None = None) -> Graph: ...


@overload
def from_igraph(
    graph: Any, *, weights: Literal[True] | str, combine: Operation | None = None
) -> Weighted: ...


def from_igraph(
    graph: Any, *, weights: bool | str | None = None, combine: Operation | None = None
) -> Graph | Weighted:
    """Returns the Graph of an igraph graph, whose vertices are its names, or else its indices.

    `weights` and `combine` are as in `from_networkx`. Cost: linear in the vertices and edges.

    >>> import igraph
    >>> alga.from_igraph(igraph.Graph([(0, 1)], directed=True)) == alga.edge(0, 1)
    True
    """
    pairs = np.array(graph.get_edgelist(), dtype=np.int64).reshape(-1, 2)
    n, symmetric, known = graph.vcount(), not graph.is_directed(), graph.es.attributes()
    name = weight_attribute(weights or True, known)
    given = [1 if w is None else w for w in graph.es[name]] if name in known else [1] * len(pairs)
    labels = igraph_labels(graph)
    if weights:  # The names come first here, so that an error can show them.
        named = range(n) if labels is None else labels
        if len(set(named)) != n:
            raise InvalidArgument(SHARED_NAME)
        triples = ((named[u], named[v], w) for (u, v), w in zip(pairs.tolist(), given))
        return from_weighted_edges(named, triples, symmetric=symmetric, combine=combine)
    if weights is None and any(w != 1 for w in given):
        note_dropped_weights("from_igraph")
    return labelled(from_edges(n, pairs, symmetric=symmetric), labels)


@overload
def from_scipy(
    matrix: Any, vertices: Iterable[Vertex] | None = None, *, weights: Literal[False] | None = None
) -> Graph: ...


@overload
def from_scipy(
    matrix: Any, vertices: Iterable[Vertex] | None = None, *, weights: Literal[True]
) -> Weighted: ...


def from_scipy(
    matrix: Any, vertices: Iterable[Vertex] | None = None, *, weights: bool | None = None
) -> Graph | Weighted:
    """Returns the Graph with an edge for each entry of a square matrix that is not zero.

    `vertices` names the rows. With `weights=True` it returns a Weighted that keeps the entries.
    Cost: linear in the rows and the entries.

    >>> from scipy.sparse import csr_array
    >>> alga.from_scipy(csr_array([[0, 2], [0, 0]]), ["a", "b"], weights=True).weight("a", "b")
    2.0
    """
    sources, targets, values = entries_of(matrix)
    rows, columns = matrix.shape
    if rows != columns:
        raise InvalidArgument(f"the matrix is {rows} by {columns}, and only a square one is a "
                              "graph; for members by groups, use from_memberships")
    if weights:
        table = np.rec.fromarrays([sources, targets, floats(values, "weight")])
        return labelled(from_weighted_edges(rows, table), vertices)
    if weights is None and (values != 1).any():
        note_dropped_weights("from_scipy")
    return labelled(from_edges(rows, np.column_stack([sources, targets])), vertices)
