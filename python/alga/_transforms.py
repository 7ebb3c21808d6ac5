"""Gives Graph its folds and edits. None changes the graph that it is called on."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable
from typing import Any, Self, TypeVar

import numpy as np

from . import _core
from ._arrays import Array, is_missing, to_array
from ._handle import HasHandle, handle_of
from ._input import PerVertex, Vertex, column, whole
from ._pairs import Pairs, pair_columns
from ._results import Biclique, BlockCover

T = TypeVar("T")


def mask_of(keep: PerVertex, values: Any) -> Array:
    """Returns the bools that `keep` gave. A missing one counts as false, as it does in pandas."""
    if callable(keep):
        return np.fromiter(map(bool, values), dtype=bool, count=len(values))
    mask = to_array(values)
    if getattr(getattr(keep, "dtype", None), "kind", None) == "b" and mask.dtype == object:
        mask = np.array([not is_missing(flag) and flag for flag in mask], dtype=bool)
    if mask.size != 0 and (mask.dtype != bool or mask.ndim != 1):
        raise TypeError("a mask has one bool a vertex; for a list of vertices, use subgraph")
    return mask.astype(bool)


class Transforms(HasHandle):
    __slots__ = ()

    def fold(
        self,
        empty_value: T,
        on_vertex: Callable[[Vertex], T],
        on_overlay: Callable[[T, T], T],
        on_connect: Callable[[T, T], T],
    ) -> T:
        """Evaluates the graph's expression with the given functions in the place of `+` and `*`.

        The empty graph becomes `empty_value`, a vertex v becomes `on_vertex(v)`, and `+` and `*`
        call `on_overlay` and `on_connect` on the values of their operands.
        Cost: one call for each of the `node_count()` nodes.

        >>> alga.star(1, [2, 3]).fold(0, lambda v: v, max, max)
        3
        """
        return _core.fold(self._handle, empty_value, on_vertex, on_overlay, on_connect)

    def map(self, images: PerVertex) -> Self:
        """Returns the graph with its vertices renamed by a function, a mapping or an array.

        Vertices with equal images merge. An array is in the order of `vertex_list()`.
        Cost: linear in `node_count()`, and a call for each vertex.

        >>> alga.edge(1, 2).map(str) == alga.edge(1, 2).map(["1", "2"])
        True
        """
        return self._changed(_core.relabel(self._handle, column(self._per_vertex(images))))

    def _mask(self, keep: PerVertex) -> Array:
        return mask_of(keep, self._per_vertex(keep))

    def induce(self, keep: PerVertex) -> Self:
        """Returns the subgraph on the vertices that a predicate or a mask chooses.

        Cost: linear in `node_count()`.

        >>> alga.path([1, 2, 3]).induce(np.array([True, True, False])) == alga.edge(1, 2)
        True
        """
        return self._changed(_core.induce(self._handle, self._mask(keep)))

    def filter_map(self, images: PerVertex) -> Self:
        """Renames the vertices as `map` does, and removes each whose image is None or missing.

        Cost: linear in `node_count()`.

        >>> alga.path([1, 2, 3]).filter_map({1: "a", 2: "b", 3: None}) == alga.edge("a", "b")
        True
        """
        values = self._per_vertex(images)
        keep = [not is_missing(image) for image in values]
        return self.induce(keep).map(list(itertools.compress(values, keep)))

    def flat_map(self, parts: PerVertex) -> Self:
        """Returns the graph with each vertex replaced by the graph that `parts` gives for it.

        An edge becomes all edges from one such graph to the other. `parts` is a function, a mapping
        or a list. Cost: linear in `node_count()`, plus the size of those graphs.

        >>> alga.edge(0, 2).flat_map(lambda v: alga.vertices([v, v + 1])).edge_count()
        4
        """
        handles = [handle_of(part) for part in self._per_vertex(parts)]
        return self._changed(_core.flat_map(self._handle, handles))

    def subgraph(self, vertices: Iterable[Vertex]) -> Self:
        """Returns the subgraph on the listed vertices, and ignores those that are not in the graph.

        Cost: at most linear in `node_count()`. For a few vertices it only reads their neighbours,
        or calls `has_edge` on their pairs.

        >>> alga.from_complement(10**5).subgraph([7, 8]).edge_count()
        2
        """
        return self._changed(_core.subgraph(self._handle, column(vertices)))

    def remove_edges(self, pairs: Pairs) -> Self:
        """Returns the graph without these edges, and with all its vertices.

        Cost: O(log n) for each edge, or linear in `node_count()` for many.

        >>> alga.clique([1, 2, 3]).remove_edges([(1, 3)]) == alga.path([1, 2, 3])
        True
        """
        return self._changed(_core.remove_edges(self._handle, *pair_columns(pairs)))

    def remove_edge(self, u: Vertex, v: Vertex) -> Self:
        """Returns the graph without the edge from `u` to `v`. To add one, use `+ alga.edge(u, v)`.

        Cost: O(log n), after the first query or edit has built an index.

        >>> alga.edge(1, 2).remove_edge(1, 2).edge_count()
        0
        """
        return self._changed(_core.remove_edges(self._handle, [u], [v]))

    def join_vertex(
        self, v: Vertex, not_to: Iterable[Vertex] = (), not_from: Iterable[Vertex] | None = None
    ) -> Self:
        """Returns the graph with a new vertex `v`, joined both ways to all but the listed vertices.

        `v` has no edge to those in `not_to`, and none from those in `not_from`, which is by default
        the same list. Cost: O(log n) for each listed vertex.

        >>> alga.vertices([1, 2]).join_vertex(3, [1]).successors(3)
        [2]
        """
        first = column(not_to)
        second = first if not_from is None else column(not_from)
        return self._changed(_core.join_vertex(self._handle, v, first, second))

    def split_vertex(self, v: Vertex, copies: Iterable[Vertex]) -> Self:
        """Returns the graph with `v` replaced by copies that each have its edges.

        Cost: linear in `node_count()`.

        >>> alga.edge(1, 2).split_vertex(2, [3, 4]) == alga.star(1, [3, 4])
        True
        """
        return self._changed(_core.split_vertex(self._handle, v, column(copies)))

    def remove_vertex(self, v: Vertex) -> Self:
        """Returns the graph without `v` and its edges. Cost: linear in `node_count()`.

        >>> alga.edge(1, 2).remove_vertex(2) == alga.vertex(1)
        True
        """
        return self.split_vertex(v, [])

    def replace_vertex(self, old: Vertex, new: Vertex) -> Self:
        """Returns the graph with one vertex renamed, and merged into `new` if that is there.

        Cost: linear in `node_count()`.

        >>> alga.edge(1, 2).replace_vertex(2, 1) == alga.edge(1, 1)
        True
        """
        return self.split_vertex(old, [new])

    def merge_vertices(self, is_merged: PerVertex, into: Vertex) -> Self:
        """Returns the graph with all vertices that a predicate or a mask chooses merged as `into`.

        Cost: linear in `node_count()`.

        >>> alga.star(1, [2, 3]).merge_vertices(lambda v: v > 1, 9) == alga.edge(1, 9)
        True
        """
        pairs = zip(_core.vertex_list(self._handle), self._mask(is_merged))
        return self.map([into if merged else v for v, merged in pairs])

    def transpose(self) -> Self:
        """Returns the graph with every edge reversed. Cost: linear in `node_count()`.

        >>> alga.edge(1, 2).transpose() == alga.edge(2, 1)
        True
        """
        return self._changed(_core.transpose(self._handle))

    def complement(self) -> Self:
        """Returns the graph with exactly those edges between distinct vertices that this one lacks.

        Cost: O(n). Its expression is made only when a call needs it, and can be quadratic in n for
        the complement of many overlapping groups.

        >>> alga.vertices(["a", "b"]).complement() == alga.complete_graph(["a", "b"])
        True
        """
        return self._of(_core.complement(self._handle), is_complement=True)

    def simplify(self) -> Self:
        """Returns an equal graph with a tidied expression, which is never larger.

        Cost: near-linear in `node_count()`.

        >>> (alga.vertex(1) + alga.vertex(1)).simplify().identical(alga.vertex(1))
        True
        """
        return self._changed(_core.simplify(self._handle))

    def compress(self, *, effort: int = 1) -> Self:
        """Returns an equal graph with the smallest expression that a search finds, never a larger.

        It looks for cliques, bicliques, intervals and vertices with nearly the same neighbours, and
        gives the same result on every run. A higher `effort`, from 1 to 1,000, searches harder.
        Cost: about linear in the edges, and in the effort.

        >>> listed = alga.from_edges(alga.complete_graph(range(50)).edge_list())
        >>> listed.compress() == listed
        True
        """
        return self._changed(_core.compress(self._handle, whole(effort, "effort")))

    def block_cover(self, *, effort: int = 1) -> BlockCover:
        """Returns cliques and bicliques that together have exactly the edges of the graph.

        They are found as by `compress`. It raises TooLarge if the graph has too many edges to list.
        Cost: that of `compress`.

        >>> alga.from_edges([(1, 2), (1, 3)]).block_cover().bicliques
        [Biclique(left=[1], right=[2, 3], both_ways=False)]
        """
        cliques, bicliques = _core.block_cover(self._handle, whole(effort, "effort"))
        return BlockCover(cliques, [Biclique(*biclique) for biclique in bicliques])

    def reflexive_closure(self) -> Self:
        """Returns the graph with a self-loop on every vertex. Cost: linear in `node_count()`.

        >>> alga.vertex(1).reflexive_closure() == alga.edge(1, 1)
        True
        """
        return self._changed(_core.reflexive_closure(self._handle))

    def symmetric_closure(self) -> Self:
        """Returns the graph with every edge in both directions. Cost: linear in `node_count()`.

        >>> alga.edge(1, 2).symmetric_closure() == alga.circuit([1, 2])
        True
        """
        return self._of(_core.symmetric_closure(self._handle))

    def transitive_closure(self) -> Self:
        """Returns the graph with an edge wherever a path leads. Cost: linear in `node_count()`.

        >>> alga.path([1, 2, 3]).transitive_closure() == alga.clique([1, 2, 3])
        True
        """
        return self._changed(_core.transitive_closure(self._handle))

    def transitive_reduction(self) -> Self:
        """Returns all the vertices, with the fewest edges that give the same reachability.

        It raises NotAcyclic on a cycle. Cost: at worst linear in `node_count()` for every 256
        vertices, and near-linear in all if edges join vertices that are close in topological order.

        >>> alga.clique([1, 2, 3]).transitive_reduction() == alga.path([1, 2, 3])
        True
        """
        return self._of(_core.transitive_reduction(self._handle))

    def overlay(self, other: HasHandle) -> Self:
        """Returns the vertices and edges of both graphs, as `+` does. Cost: O(1) amortised.

        >>> alga.edge(1, 2).overlay(alga.edge(2, 3)) == alga.path([1, 2, 3])
        True
        """
        return self._changed(_core.overlay(self._handle, handle_of(other)), other)

    def connect(self, other: HasHandle) -> Self:
        """Returns both graphs, and an edge from each vertex of this one to each vertex of `other`.

        `*` does this too. Cost: O(1) amortised.

        >>> alga.vertex(1).connect(alga.vertex(2)) == alga.edge(1, 2)
        True
        """
        return self._changed(_core.connect(self._handle, handle_of(other)), other)

    def intersection(self, other: HasHandle) -> Self:
        """Returns the vertices and edges that both graphs have, as `&` does.

        Cost: near-linear in `node_count()` for most graphs, and at worst quadratic in the vertices.

        >>> alga.path([1, 2, 3]).intersection(alga.path([1, 2, 4])) == alga.path([1, 2])
        True
        """
        return self._changed(_core.intersection(self._handle, handle_of(other)), other)

    def difference(self, other: HasHandle) -> Self:
        """Returns this graph with all its vertices, but without the edges of `other`, as `-` does.

        Cost: near-linear in `node_count()` for most graphs, and at worst quadratic in the vertices.

        >>> alga.clique([1, 2, 3]).difference(alga.edge(1, 3)) == alga.path([1, 2, 3])
        True
        """
        return self._changed(_core.difference(self._handle, handle_of(other)), other)

    def compose(self, other: HasHandle) -> Self:
        """Returns the edges (x, z) for which this graph has some (x, y) and `other` has (y, z).

        The result has no isolated vertex. Cost: linear in the `node_count()` of both graphs.

        >>> alga.edge(1, 2).compose(alga.edge(2, 3)) == alga.edge(1, 3)
        True
        """
        return self._changed(_core.compose(self._handle, handle_of(other)), other)

    def box(self, other: HasHandle) -> Self:
        """Returns the Cartesian product of two graphs, whose vertices are pairs.

        Cost: the `node_count()` of each graph times the number of vertices of the other.

        >>> alga.edge(1, 2).box(alga.vertex("a")) == alga.edge((1, "a"), (2, "a"))
        True
        """
        return self._changed(_core.box(self._handle, handle_of(other)), other)
