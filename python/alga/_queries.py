"""Graph's counts, and its questions about one vertex or edge."""

from __future__ import annotations

import itertools

import numpy as np

from . import _core
from ._core import has_edge
from ._handle import HasHandle, handle_of
from ._input import Vertex
from ._results import EdgeList, VertexMap


class Queries(HasHandle):
    __slots__ = ()

    def is_empty(self) -> bool:
        """Whether there is no vertex. Cost: O(1).

        >>> alga.empty().is_empty()
        True
        """
        return _core.is_empty(self._handle)

    def vertex_count(self) -> int:
        """n, which is also `len`. Cost: at most O(s), then O(1).

        >>> alga.path("abc").vertex_count()
        3
        """
        return _core.vertex_count(self._handle)

    def edge_count(self) -> int:
        """The directed edges, so an undirected one counts twice.

        Cost: at most O(s) from most builders, O(n s / 512) at worst, and O(1) when repeated.

        >>> alga.from_complement(10**5, [(0, 1)], symmetric=True).edge_count()
        9999899998
        """
        return _core.edge_count(self._handle)

    def node_count(self) -> int:
        """s, the distinct nodes of the expression. Cost: O(s).

        >>> alga.edge(1, 2).node_count()
        3
        """
        return _core.node_count(self._handle)

    def leaf_count(self) -> int:
        """The leaves of the expression written out as a tree, up to 2**64 - 1. Cost: O(s).

        >>> alga.edge(1, 1).leaf_count()
        2
        """
        return _core.leaf_count(self._handle)

    def self_loop_count(self) -> int:
        """The edges from a vertex to itself. Cost: that of the rows.

        >>> alga.edge(1, 1).self_loop_count()
        1
        """
        return _core.self_loop_count(self._handle)

    def vertex_list(self) -> list[Vertex]:
        """In ascending order, which is that of every array with a value a vertex. Cost: O(s).

        >>> alga.path("cab").vertex_list()
        ['a', 'b', 'c']
        """
        return _core.vertex_list(self._handle)

    def has_vertex(self, v: Vertex) -> bool:
        """The same as `v in graph`. Cost: at most O(s), then O(log n).

        >>> alga.edge(1, 2).has_vertex(3)
        False
        """
        return _core.has_vertex(self._handle, v)

    def has_edge(self, u: Vertex, v: Vertex) -> bool:
        """False if either is no vertex. Cost: O(log n), once the rows are at hand.

        >>> alga.edge(1, 2).has_edge(2, 1)
        False
        """
        return has_edge(self._handle, u, v)

    def successors(self, v: Vertex) -> list[Vertex]:
        """Those that `v` has an edge to, ascending. Cost: O(log n) and its row.

        >>> alga.path([1, 2, 3]).successors(2)
        [3]
        """
        return _core.successors(self._handle, v)

    def predecessors(self, v: Vertex) -> list[Vertex]:
        """Those that have an edge to `v`, ascending. Cost: O(log n) and its row.

        >>> alga.path([1, 2, 3]).predecessors(2)
        [1]
        """
        return _core.predecessors(self._handle, v)

    def non_successors(self, v: Vertex) -> list[Vertex]:
        """The other vertices that `v` has no edge to. Cost: O(log n) and its row.

        >>> alga.path([1, 2, 3]).non_successors(2)
        [1]
        """
        return _core.non_successors(self._handle, v)

    def non_predecessors(self, v: Vertex) -> list[Vertex]:
        """The other vertices that have no edge to `v`. Cost: O(log n) and its row.

        >>> alga.path([1, 2, 3]).non_predecessors(2)
        [3]
        """
        return _core.non_predecessors(self._handle, v)

    def out_degree(self, v: Vertex) -> int:
        """How many successors `v` has. Cost: O(log n) and its row.

        >>> alga.path([1, 2, 3]).out_degree(3)
        0
        """
        return _core.out_degree(self._handle, v)

    def in_degree(self, v: Vertex) -> int:
        """How many predecessors `v` has. Cost: O(log n) and its row.

        >>> alga.path([1, 2, 3]).in_degree(3)
        1
        """
        return _core.in_degree(self._handle, v)

    def out_degrees(self) -> VertexMap:
        """How many successors each vertex has. Cost: that of `edge_count`.

        >>> alga.edge(1, 2).out_degrees()
        VertexMap({1: 1, 2: 0})
        """
        return VertexMap(*_core.out_degrees(self._handle))

    def in_degrees(self) -> VertexMap:
        """How many predecessors each vertex has. Cost: that of `edge_count`.

        >>> alga.edge(1, 2).in_degrees()
        VertexMap({1: 0, 2: 1})
        """
        return VertexMap(*_core.in_degrees(self._handle))

    def _pairs(self, missing: bool) -> EdgeList:
        if _core.has_integers(self._handle):
            return EdgeList(self._handle, None, missing)
        return EdgeList(self._ranked(), self.vertex_list(), missing)

    def edge_list(self) -> EdgeList:
        """The edges, lazily and in ascending order. Cost: O(1) each.

        >>> next(iter(alga.from_complement(10**5, [(0, 1)]).edge_list()))
        (0, 2)
        """
        return self._pairs(missing=False)

    def anti_edge_list(self) -> EdgeList:
        """The pairs of distinct vertices that are no edges, lazily. Cost: O(1) each.

        >>> list(alga.edge("a", "b").anti_edge_list())
        [('b', 'a')]
        """
        return self._pairs(missing=True)

    def to_adjacency_map(self) -> dict[Vertex, list[Vertex]]:
        """All edges, written out. Raises TooLarge if they would not fit. Cost: O(n + m).

        >>> alga.edge(1, 2).to_adjacency_map()
        {1: [2], 2: []}
        """
        _core.require_memory(self.edge_count(), 64, "a dict of", "edges")
        targets = iter(np.asarray(self.edge_list())[:, 1].tolist())
        degrees = np.asarray(self.out_degrees()).tolist()
        return {v: list(itertools.islice(targets, k)) for v, k in zip(self.vertex_list(), degrees)}

    def identical(self, other: HasHandle) -> bool:
        """Whether the two are one expression, and not just equal. Cost: O(1) amortised.

        >>> alga.edge(1, 2).identical(alga.vertex(1) * alga.vertex(2))
        True
        """
        return _core.identical(self._handle, handle_of(other))

    def is_subgraph_of(self, other: HasHandle) -> bool:
        """Whether `other` has every vertex and edge. Cost: that of the rows of both.

        >>> alga.path("abc").is_subgraph_of(alga.clique("abc"))
        True
        """
        return _core.is_subgraph_of(self._handle, handle_of(other))

    def to_string(self) -> str:
        """The expression, with shared nodes named. Cost: O(s).

        >>> alga.star(1, [2, 3]).to_string()
        '1 * (2 + 3)'
        """
        return _core.to_string(self._handle)
