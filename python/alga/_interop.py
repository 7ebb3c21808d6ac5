"""Graphs from other libraries. Weights and attributes are left behind."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ._builders import from_edges
from ._errors import InvalidArgument
from ._graph import Graph
from ._input import Vertex


def labelled(graph: Graph, labels: Iterable[Vertex]) -> Graph:
    named = graph.map(list(labels))
    if len(named) != len(graph):
        raise InvalidArgument("two vertices have one name; give each its own")
    return named


def from_networkx(graph: Any) -> Graph:
    """An undirected edge becomes two, and parallel edges one. Cost: O(n + m).

    >>> import networkx
    >>> alga.from_networkx(networkx.path_graph(3))
    <alga.Graph of 3 vertices and 4 edges>
    """
    return from_edges(list(graph), graph.edges(), symmetric=not graph.is_directed())


def from_igraph(graph: Any) -> Graph:
    """The vertices are the names, or without those the indices. Cost: O(n + m).

    >>> import igraph
    >>> alga.from_igraph(igraph.Graph([(0, 1)], directed=True)) == alga.edge(0, 1)
    True
    """
    pairs = np.array(graph.get_edgelist(), dtype=np.int64).reshape(-1, 2)
    result = from_edges(graph.vcount(), pairs, symmetric=not graph.is_directed())
    return labelled(result, graph.vs["name"]) if "name" in graph.vs.attributes() else result


def from_scipy(matrix: Any, vertices: Iterable[Vertex] | None = None) -> Graph:
    """An edge for each entry of a square sparse matrix that is not zero. Cost: O(n + m).

    >>> from scipy.sparse import csr_array
    >>> alga.from_scipy(csr_array([[0, 2], [0, 0]]), "ab") == alga.edge("a", "b")
    True
    """
    rows, columns = matrix.shape
    if rows != columns:
        raise InvalidArgument(f"the matrix is {rows} by {columns}, and only a square one is a "
                              "graph; for members by groups, use from_memberships")
    if hasattr(matrix, "tocsr"):
        matrix = matrix.tocsr(copy=True)
        matrix.sum_duplicates()
    result = from_edges(rows, np.column_stack(matrix.nonzero()))
    return result if vertices is None else labelled(result, vertices)
