"""Gives Weighted its exports to files and to other libraries, which are imported on first use."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from . import _core
from ._arrays import Array, object_array
from ._edge_list import first_few
from ._errors import InvalidArgument
from ._export import csr_of, igraph_of
from ._graph import Graph
from ._input import Vertex
from ._networkx_view import view_of
from ._streams import File, OnNote, notes_to, sink_for


def written_out(handle: _core.WeightedHandle, bytes_each: int, what: str) -> tuple[Array, Array]:
    """Returns the (m, 2) array of the edges, between places in `vertex_list()`, and the weights."""
    _core.require_memory(_core.weighted_edge_count(handle), bytes_each, what, "edges")
    starts, targets, weights = _core.weight_matrix(handle)
    sources = np.repeat(np.arange(len(starts) - 1, dtype=np.int32), np.diff(starts))
    return np.column_stack([sources, targets]), weights


class WeightedEdgeList:
    """A WeightedEdgeList yields (source, target, weight) triples in ascending order.

    It holds the edges of only one source at a time.
    Cost: that of `weighted_successors` for each vertex.

    >>> alga.weighted(alga.edge(1, 2), 3).weighted_edge_list()
    WeightedEdgeList([(1, 2, 3.0)])
    """

    def __init__(self, weighted: Any) -> None:
        self._weighted = weighted

    def __reduce__(self) -> tuple[Any, ...]:
        return WeightedEdgeList, (self._weighted,)

    def __repr__(self) -> str:
        return f"WeightedEdgeList({first_few(iter(self))})"

    def __len__(self) -> int:
        return _core.weighted_edge_count(self._weighted._handle)

    def __iter__(self) -> Iterator[tuple[Vertex, Vertex, float]]:
        for u in self._weighted:
            for v, weight in self._weighted.weighted_successors(u).items():
                yield u, v, weight

    def to_frame(self) -> Any:
        """Returns a pandas frame with the columns "source", "target" and "weight".

        It raises TooLarge if the edges would not fit in memory. Cost: linear in the edges.

        >>> alga.weighted(alga.edge("a", "b"), 3).weighted_edge_list().to_frame().to_dict("list")
        {'source': ['a'], 'target': ['b'], 'weight': [3.0]}
        """
        import pandas

        pairs, weights = written_out(self._weighted._handle, 72, "a frame of")
        labels = self._weighted.vertex_list()
        are_integers = bool(labels) and isinstance(labels[0], int)
        sources, targets = (np.array(labels) if are_integers else object_array(labels))[pairs.T]
        return pandas.DataFrame({"source": sources, "target": targets, "weight": weights})


class WeightedExports:
    __slots__ = ("_handle", "__weakref__")
    _handle: _core.WeightedHandle

    def graph(self) -> Graph:
        """Returns the vertices and edges without their weights.

        Cost: linear in the stored size (see `Weighted`) the first time, and then O(1).

        >>> alga.weighted(alga.edge(1, 2), 3).graph() == alga.edge(1, 2)
        True
        """
        return Graph._of(_core.weighted_graph(self._handle))

    def save(self, target: File) -> None:
        """Stores the graph compactly in a file that `load_weighted`, C++ and the command read.

        Cost: linear in the stored size (see `Weighted`).

        >>> alga.weighted(alga.edge(1, 2), 3).save("w.alga")
        >>> alga.load_weighted("w.alga").weight(1, 2)
        3.0
        """
        self.write_graph(target, format="alga")

    def write_graph(
        self,
        target: File,
        *,
        format: str | None = None,
        undirected: bool = False,
        gzip: bool = False,
        verbatim: bool = False,
        max_output_bytes: int | None = None,
        max_drawn: int | None = None,
        on_note: OnNote = None,
    ) -> None:
        """Writes the edges with their weights, to a path or a file object.

        The options are those of `Graph.write_graph`. Cost: linear in the output.

        >>> alga.weighted(alga.edge(1, 2), 0.5).write_graph(sys.stdout, format="csv")
        source,target,weight
        1,2,0.5
        """
        options = dict(locals())
        with sink_for(target) as sink:
            _core.write_weighted(self._handle, sink, options, notes_to(on_note))

    def _check_direction(self, directed: bool) -> None:
        if not directed and not _core.weighted_is_symmetric(self._handle):
            raise InvalidArgument("some edges go one way only, or weigh more one way than the other"
                                  "; take w.overlay(w.transpose(), combine=\"max\") first")

    def _edges(self, directed: bool, bytes_each: int, what: str) -> tuple[Array, list[float]]:
        self._check_direction(directed)
        pairs, weights = written_out(self._handle, bytes_each, what)
        kept: Any = slice(None) if directed else pairs[:, 0] <= pairs[:, 1]
        return pairs[kept], weights[kept].tolist()

    def to_networkx(self, *, directed: bool = True) -> Any:
        """Returns a NetworkX DiGraph, or a Graph, with the attribute "weight" on every edge.

        It raises TooLarge if that would not fit in memory. Cost: linear in the vertices and edges.

        >>> alga.weighted(alga.edge("a", "b"), 3).to_networkx().edges["a", "b"]
        {'weight': 3.0}
        """
        import networkx

        pairs, weights = self._edges(directed, 600, "a NetworkX graph of")
        labels = _core.weighted_vertex_list(self._handle)
        graph = networkx.DiGraph() if directed else networkx.Graph()
        graph.add_nodes_from(labels)
        graph.add_weighted_edges_from(zip(*object_array(labels)[pairs.T], weights))
        return graph

    def as_networkx(self, *, directed: bool = True) -> Any:
        """Returns a read-only NetworkX view of the graph, which stores no edge or weight.

        Each algorithm of NetworkX pays for every edge that it visits.
        Cost: that of `graph()` to make, and if it is not directed, that of `is_symmetric`.

        >>> alga.weighted(alga.edge("a", "b"), 3).as_networkx().edges["a", "b"]
        {'weight': 3.0}
        """
        self._check_direction(directed)
        return view_of(self.graph(), directed, self)

    def to_igraph(self, *, directed: bool = True) -> Any:
        """Returns an igraph graph, with the attribute "weight" on every edge.

        The vertices are named as by `Graph.to_igraph`. It raises TooLarge if that would not fit in
        memory. Cost: linear in the vertices and edges.

        >>> alga.weighted(alga.edge("a", "b"), 3).to_igraph().es["weight"]
        [3.0]
        """
        pairs, weights = self._edges(directed, 200, "an igraph graph of")
        graph = igraph_of(_core.weighted_vertex_list(self._handle), pairs, directed)
        graph.es["weight"] = weights
        return graph

    def to_scipy(self, *, dtype: Any = np.float64) -> Any:
        """Returns the weights as a CSR array of SciPy, in the order of `vertex_list()`.

        It raises TooLarge if that would not fit in memory. Cost: linear in the vertices and edges.

        >>> alga.weighted(alga.edge("a", "b"), 3).to_scipy().toarray().tolist()
        [[0.0, 3.0], [0.0, 0.0]]
        """
        pairs, weights = written_out(self._handle, 48, "a sparse matrix of")
        n = _core.weighted_vertex_count(self._handle)
        return csr_of(n, pairs, weights.astype(dtype, copy=False))
