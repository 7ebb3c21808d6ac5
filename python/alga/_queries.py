"""Gives Graph its counts, and its queries about one vertex or edge."""

from __future__ import annotations

import itertools

import numpy as np

from . import _core
from ._core import has_edge
from ._edge_list import EdgeList
from ._handle import HasHandle, handle_of
from ._input import Vertex
from ._vertex_map import VertexMap


class Queries(HasHandle):
    __slots__ = ()

    def is_empty(self) -> bool:
        """Tells whether the graph has no vertex. Cost: O(1).

        >>> alga.empty().is_empty()
        True
        """
        return _core.is_empty(self._handle)

    def vertex_count(self) -> int:
        """Returns the number of vertices, as `len` does.

        Cost: at most linear in `node_count()`, and O(1) when repeated.

        >>> alga.path(["a", "b", "c"]).vertex_count()
        3
        """
        return _core.vertex_count(self._handle)

    def edge_count(self) -> int:
        """Returns the number of directed edges, so an undirected edge counts twice.

        Cost: near-linear in `node_count()` for most graphs, at worst that much for every 512
        vertices, and O(1) when repeated.

        >>> alga.from_complement(10**5, [(0, 1)], symmetric=True).edge_count()
        9999899998
        """
        return _core.edge_count(self._handle)

    def undirected_edge_count(self) -> int:
        """Returns the number of pairs that an edge joins in either direction, and of self-loops.

        This is the count that NetworkX gives for an undirected graph.
        Cost: that of `edge_count` on the `symmetric_closure`.

        >>> alga.from_groups([[1, 2, 3]]).undirected_edge_count()
        3
        """
        return _core.undirected_edge_count(self._handle)

    def is_symmetric(self) -> bool:
        """Tells whether the reverse of each edge is an edge too, as in an undirected graph.

        Cost: at most that of comparing the graph with its `transpose`.

        >>> alga.from_complement(3, [(0, 1)]).is_symmetric()
        False
        """
        return _core.is_symmetric(self._handle)

    def node_count(self) -> int:
        """Returns the size of the graph's expression, which can be far below the number of edges.

        Each vertex, `+` and `*` is a node, and equal subexpressions count once.
        Cost: linear in the result.

        >>> alga.edge(1, 2).node_count()
        3
        """
        return _core.node_count(self._handle)

    def leaf_count(self) -> int:
        """Returns how many leaves the expression has when written out as a tree, up to 2**64 - 1.

        Cost: linear in `node_count()`.

        >>> alga.edge(1, 1).leaf_count()
        2
        """
        return _core.leaf_count(self._handle)

    def self_loop_count(self) -> int:
        """Returns the number of edges from a vertex to itself.

        Cost: that of `has_edge` for each vertex.

        >>> alga.edge(1, 1).self_loop_count()
        1
        """
        return _core.self_loop_count(self._handle)

    def vertex_list(self) -> list[Vertex]:
        """Returns the vertices in ascending order.

        Every array with a value for each vertex is in this order. Cost: linear in `node_count()`.

        >>> alga.path(["c", "a", "b"]).vertex_list()
        ['a', 'b', 'c']
        """
        return _core.vertex_list(self._handle)

    def has_vertex(self, v: Vertex) -> bool:
        """Tells whether `v` is a vertex, as `v in graph` does.

        Cost: at most linear in `node_count()` at first, and then O(log n).

        >>> alga.edge(1, 2).has_vertex(3)
        False
        """
        return _core.has_vertex(self._handle, v)

    def has_edge(self, u: Vertex, v: Vertex) -> bool:
        """Tells whether there is an edge from `u` to `v`, which is false if either is not a vertex.

        Cost: O(log n), after the first query has built an index.

        >>> alga.edge(1, 2).has_edge(2, 1)
        False
        """
        return has_edge(self._handle, u, v)

    def successors(self, v: Vertex) -> list[Vertex]:
        """Returns the vertices that `v` has an edge to, in ascending order.

        Cost: O(log n) plus the length of the result, after the first query has built an index.

        >>> alga.path([1, 2, 3]).successors(2)
        [3]
        """
        return _core.successors(self._handle, v)

    def predecessors(self, v: Vertex) -> list[Vertex]:
        """Returns the vertices that have an edge to `v`, in ascending order.

        Cost: O(log n) plus the length of the result, after the first query has built an index.

        >>> alga.path([1, 2, 3]).predecessors(2)
        [1]
        """
        return _core.predecessors(self._handle, v)

    def non_successors(self, v: Vertex) -> list[Vertex]:
        """Returns the other vertices that `v` has no edge to, in ascending order.

        Cost: O(log n) plus the length of the result, after the first query has built an index.

        >>> alga.path([1, 2, 3]).non_successors(2)
        [1]
        """
        return _core.non_successors(self._handle, v)

    def non_predecessors(self, v: Vertex) -> list[Vertex]:
        """Returns the other vertices that have no edge to `v`, in ascending order.

        Cost: O(log n) plus the length of the result, after the first query has built an index.

        >>> alga.path([1, 2, 3]).non_predecessors(2)
        [3]
        """
        return _core.non_predecessors(self._handle, v)

    def out_degree(self, v: Vertex) -> int:
        """Returns how many successors `v` has. Cost: at most that of `successors`.

        >>> alga.path([1, 2, 3]).out_degree(3)
        0
        """
        return _core.out_degree(self._handle, v)

    def in_degree(self, v: Vertex) -> int:
        """Returns how many predecessors `v` has. Cost: at most that of `predecessors`.

        >>> alga.path([1, 2, 3]).in_degree(3)
        1
        """
        return _core.in_degree(self._handle, v)

    def out_degrees(self) -> VertexMap:
        """Returns how many successors each vertex has. Cost: that of `edge_count`.

        >>> alga.edge(1, 2).out_degrees()
        VertexMap({1: 1, 2: 0})
        """
        return VertexMap(*_core.out_degrees(self._handle))

    def in_degrees(self) -> VertexMap:
        """Returns how many predecessors each vertex has. Cost: that of `edge_count`.

        >>> alga.edge(1, 2).in_degrees()
        VertexMap({1: 0, 2: 1})
        """
        return VertexMap(*_core.in_degrees(self._handle))

    def edge_list(self) -> EdgeList:
        """Returns the edges in ascending order, made as they are read. Cost: O(1) for each pair.

        >>> next(iter(alga.from_complement(10**5, [(0, 1)]).edge_list()))
        (0, 2)
        """
        return EdgeList(self, missing=False)

    def anti_edge_list(self) -> EdgeList:
        """Returns the pairs of distinct vertices that are not edges, made as they are read.

        Cost: O(1) for each pair.

        >>> list(alga.edge("a", "b").anti_edge_list())
        [('b', 'a')]
        """
        return EdgeList(self, missing=True)

    def to_adjacency_map(self) -> dict[Vertex, list[Vertex]]:
        """Returns a dict of each vertex's successors, which writes out every edge.

        It raises TooLarge if they would not fit in memory. Cost: linear in the vertices and edges.

        >>> alga.edge(1, 2).to_adjacency_map()
        {1: [2], 2: []}
        """
        _core.require_memory(self.edge_count(), 64, "a dict of", "edges")
        targets = iter(np.asarray(self.edge_list())[:, 1].tolist())
        degrees = np.asarray(self.out_degrees()).tolist()
        return {v: list(itertools.islice(targets, k)) for v, k in zip(self.vertex_list(), degrees)}

    def identical(self, other: HasHandle) -> bool:
        """Tells whether two graphs are the same expression, and not just equal.

        Cost: O(1) amortised.

        >>> alga.edge(1, 2).identical(alga.vertex(1) * alga.vertex(2))
        True
        """
        return _core.identical(self._handle, handle_of(other))

    def is_subgraph_of(self, other: HasHandle) -> bool:
        """Tells whether `other` has every vertex and edge of this graph.

        Cost: near-linear in `node_count()` for most graphs, and at worst quadratic in the vertices.

        >>> alga.path(["a", "b", "c"]).is_subgraph_of(alga.clique(["a", "b", "c"]))
        True
        """
        return _core.is_subgraph_of(self._handle, handle_of(other))

    def to_string(self) -> str:
        """Returns the expression as text, with a name for each subexpression that is shared.

        Cost: linear in `node_count()`.

        >>> alga.star(1, [2, 3]).to_string()
        '1 * (2 + 3)'
        """
        return _core.to_string(self._handle)
