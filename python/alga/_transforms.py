"""Graph's folds and edits. None changes the graph that it is called on."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Self, TypeVar

import numpy as np

from . import _core
from ._handle import HasHandle, handle_of
from ._input import Array, Pairs, PerVertex, Vertex, column, pair_columns, to_array

T = TypeVar("T")


class Transforms(HasHandle):
    __slots__ = ()

    def fold(
        self,
        empty_value: T,
        on_vertex: Callable[[Vertex], T],
        on_overlay: Callable[[T, T], T],
        on_connect: Callable[[T, T], T],
    ) -> T:
        """Replaces each constructor of the expression. Cost: a call for each distinct node.

        >>> alga.star(1, [2, 3]).fold(0, lambda v: v, max, max)
        3
        """
        return _core.fold(self._handle, empty_value, on_vertex, on_overlay, on_connect)

    def map(self, images: PerVertex) -> Self:
        """Renames the vertices by a function, a mapping or an array. Equal images merge.

        An array is in the order of `vertex_list()`. Cost: O(s), and a call for each vertex.

        >>> alga.edge(1, 2).map(str) == alga.edge(1, 2).map(["1", "2"])
        True
        """
        return self._of(_core.relabel(self._handle, column(self._per_vertex(images))))

    def _mask(self, keep: PerVertex) -> Array:
        values = self._per_vertex(keep)
        if callable(keep):
            return np.fromiter(map(bool, values), dtype=bool, count=len(values))
        mask = to_array(values)
        if mask.size != 0 and (mask.dtype != bool or mask.ndim != 1):
            raise TypeError("a mask has one bool a vertex; for a list of vertices, use subgraph")
        return mask.astype(bool)

    def induce(self, keep: PerVertex) -> Self:
        """The subgraph that a predicate or a mask chooses. Cost: O(s).

        >>> alga.path([1, 2, 3]).induce(np.array([True, True, False])) == alga.edge(1, 2)
        True
        """
        return self._of(_core.induce(self._handle, self._mask(keep)))

    def filter_map(self, images: PerVertex) -> Self:
        """As `map`, but removes each vertex whose image is None. Cost: O(s).

        >>> alga.path([1, 2, 3]).filter_map({1: "a", 2: "b", 3: None}) == alga.edge("a", "b")
        True
        """
        values = self._per_vertex(images)
        kept = self.induce([image is not None for image in values])
        return kept.map([image for image in values if image is not None])

    def flat_map(self, parts: PerVertex) -> Self:
        """Puts a graph in the place of each vertex. Cost: O(s), besides those graphs.

        >>> alga.edge(0, 2).flat_map(lambda v: alga.vertices([v, v + 1])).edge_count()
        4
        """
        handles = [handle_of(part) for part in self._per_vertex(parts)]
        return self._of(_core.flat_map(self._handle, handles))

    def subgraph(self, vertices: Iterable[Vertex]) -> Self:
        """`induce` on k listed vertices; others are ignored. Cost: their rows, or O(k^2).

        >>> alga.from_complement(10**5).subgraph([7, 8]).edge_count()
        2
        """
        return self._of(_core.subgraph(self._handle, column(vertices)))

    def remove_edges(self, pairs: Pairs) -> Self:
        """All vertices stay. Cost: O(log n) each, or one pass for many.

        >>> alga.clique("abc").remove_edges([("a", "c")]) == alga.path("abc")
        True
        """
        return self._of(_core.remove_edges(self._handle, *pair_columns(pairs)))

    def remove_edge(self, u: Vertex, v: Vertex) -> Self:
        """To add one, use `+ alga.edge(u, v)`. Cost: O(log n), once the rows are at hand.

        >>> alga.edge(1, 2).remove_edge(1, 2).edge_count()
        0
        """
        return self._of(_core.remove_edges(self._handle, [u], [v]))

    def join_vertex(
        self, v: Vertex, not_to: Iterable[Vertex] = (), not_from: Iterable[Vertex] | None = None
    ) -> Self:
        """Adds `v`, joined both ways to all but those listed. One list serves for both ways.

        Cost: O(log n) for each listed vertex.

        >>> alga.vertices([1, 2]).join_vertex(3, [1]).successors(3)
        [2]
        """
        first = column(not_to)
        second = first if not_from is None else column(not_from)
        return self._of(_core.join_vertex(self._handle, v, first, second))

    def split_vertex(self, v: Vertex, copies: Iterable[Vertex]) -> Self:
        """Replaces `v` with copies that each have its edges. Cost: O(s).

        >>> alga.edge(1, 2).split_vertex(2, [3, 4]) == alga.star(1, [3, 4])
        True
        """
        return self._of(_core.split_vertex(self._handle, v, column(copies)))

    def remove_vertex(self, v: Vertex) -> Self:
        """Without `v` and its edges. Cost: O(s).

        >>> alga.edge(1, 2).remove_vertex(2) == alga.vertex(1)
        True
        """
        return self.split_vertex(v, [])

    def replace_vertex(self, old: Vertex, new: Vertex) -> Self:
        """Renames one vertex, merging it into `new` if that is there. Cost: O(s).

        >>> alga.edge(1, 2).replace_vertex(2, 1) == alga.edge(1, 1)
        True
        """
        return self.split_vertex(old, [new])

    def merge_vertices(self, is_merged: PerVertex, into: Vertex) -> Self:
        """Makes one vertex of those that a predicate or a mask chooses. Cost: O(s).

        >>> alga.star(1, [2, 3]).merge_vertices(lambda v: v > 1, 9) == alga.edge(1, 9)
        True
        """
        pairs = zip(_core.vertex_list(self._handle), self._mask(is_merged))
        return self.map([into if merged else v for v, merged in pairs])

    def transpose(self) -> Self:
        """Every edge reversed. Cost: O(s).

        >>> alga.edge(1, 2).transpose() == alga.edge(2, 1)
        True
        """
        return self._of(_core.transpose(self._handle))

    def complement(self) -> Self:
        """Every edge between distinct vertices that is missing. Cost: that of the rows.

        >>> alga.vertices("ab").complement() == alga.complete_graph("ab")
        True
        """
        return self._of(_core.complement(self._handle))

    def simplify(self) -> Self:
        """The same graph in no more nodes. Cost: near-linear.

        >>> (alga.vertex(1) + alga.vertex(1)).simplify().identical(alga.vertex(1))
        True
        """
        return self._of(_core.simplify(self._handle))

    def reflexive_closure(self) -> Self:
        """With a self-loop on every vertex. Cost: O(s).

        >>> alga.vertex(1).reflexive_closure() == alga.edge(1, 1)
        True
        """
        return self._of(_core.reflexive_closure(self._handle))

    def symmetric_closure(self) -> Self:
        """With every edge in both directions. Cost: O(s).

        >>> alga.edge(1, 2).symmetric_closure() == alga.circuit([1, 2])
        True
        """
        return self._of(_core.symmetric_closure(self._handle))

    def transitive_closure(self) -> Self:
        """With an edge wherever a path leads. Cost: O(s).

        >>> alga.path("abc").transitive_closure() == alga.clique("abc")
        True
        """
        return self._of(_core.transitive_closure(self._handle))

    def overlay(self, other: HasHandle) -> Self:
        """The vertices and edges of both, as `+` gives. Cost: O(1) amortised.

        >>> alga.edge(1, 2).overlay(alga.edge(2, 3)) == alga.path([1, 2, 3])
        True
        """
        return self._of(_core.overlay(self._handle, handle_of(other)))

    def connect(self, other: HasHandle) -> Self:
        """The overlay and each edge to `other`, as `*` gives. Cost: O(1) amortised.

        >>> alga.vertex(1).connect(alga.vertex(2)) == alga.edge(1, 2)
        True
        """
        return self._of(_core.connect(self._handle, handle_of(other)))

    def intersection(self, other: HasHandle) -> Self:
        """What both have, as `&` gives. Cost: that of the rows of both.

        >>> alga.path("abc").intersection(alga.path("abd")) == alga.path("ab")
        True
        """
        return self._of(_core.intersection(self._handle, handle_of(other)))

    def difference(self, other: HasHandle) -> Self:
        """All vertices, and the edges that `other` lacks, as `-` gives. Cost: as `&`.

        >>> alga.clique("abc").difference(alga.edge("a", "c")) == alga.path("abc")
        True
        """
        return self._of(_core.difference(self._handle, handle_of(other)))

    def compose(self, other: HasHandle) -> Self:
        """An edge wherever one here leads to one of `other`. Cost: O(s).

        >>> alga.edge(1, 2).compose(alga.edge(2, 3)) == alga.edge(1, 3)
        True
        """
        return self._of(_core.compose(self._handle, handle_of(other)))

    def box(self, other: HasHandle) -> Self:
        """The Cartesian product, on pairs. Cost: each one's nodes times the other's vertices.

        >>> alga.edge(1, 2).box(alga.vertex("a")) == alga.edge((1, "a"), (2, "a"))
        True
        """
        return self._of(_core.box(self._handle, handle_of(other)))
