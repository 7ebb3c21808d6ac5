"""Defines Weighted, the graph with a number on each edge."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from numbers import Real
from typing import Any

from . import _core
from ._by_weight import ByWeight, OnProgress
from ._errors import InvalidArgument
from ._graph import counts_of
from ._input import Column, PerVertex, Vertex, column, one_or_many, per_vertex, real, whole
from ._operations import Operation, resolved
from ._pickle_format import VERSION, check_version
from ._results import WeightedPath
from ._transforms import mask_of
from ._vertex_map import VertexMap
from ._weighted_export import WeightedEdgeList, WeightedExports
from ._weighted_operator import WeightedOperator


def combine_name(combine: Operation) -> str:
    name = combine if isinstance(combine, str) else resolved(combine)[0]
    if name is None or name not in ("sum", "min", "max"):
        raise InvalidArgument(f'weights are combined by "sum", "min" or "max", not {combine!r}')
    return name


class Weighted(WeightedExports, ByWeight):
    """A Weighted is an immutable directed graph with a finite float on each edge.

    It stores what it was built from, as a sum of layers: the edges of `from_weighted_edges`, the
    expression of a graph from `weighted`, or the memberships of a `projection`. In costs, its
    stored size is the total size of those, which can be far below its number of edges.

    `a + b` adds the weights of common edges, and `2 * a` scales them. `==` and `hash` compare
    vertices, edges and weights. `len`, `in` and iteration are about the vertices. `Weighted()` is
    empty. Cost: O(1) to copy.

    >>> w = alga.projection([("a", 1), ("b", 1), ("a", 2), ("b", 2), ("c", 2)])
    >>> w, w.weight("a", "b"), (w + 2 * w).weight("a", "c")
    (<alga.Weighted of 3 vertices and 6 edges>, 2.0, 3.0)
    """

    __slots__ = ()
    __array_ufunc__ = None  # With this, a number of NumPy leaves `2.0 * w` to the graph.

    def __init__(self) -> None:
        self._handle = _core.WeightedHandle()

    @classmethod
    def _of(cls, handle: _core.WeightedHandle) -> Weighted:
        made = object.__new__(cls)
        made._handle = handle
        return made

    def _weights(self, is_kept: bool = False) -> _core.WeightedHandle:
        return self._handle

    def _pagerank(self, *arguments: Any) -> tuple[Column, Any]:
        return _core.weighted_pagerank(self._handle, *arguments)

    def __add__(self, other: Weighted) -> Weighted:
        return self.overlay(other) if isinstance(other, Weighted) else NotImplemented

    def __radd__(self, other: int) -> Weighted:
        """Returns the graph itself for `0 + w`, since `sum` starts from 0."""
        if not isinstance(other, int) or other != 0:
            return NotImplemented
        return self

    def __mul__(self, factor: float) -> Weighted:
        given: object = factor
        if not isinstance(given, Real):
            return NotImplemented
        return self._of(_core.weighted_scale(self._handle, float(factor)))

    __rmul__ = __mul__

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Weighted):
            return NotImplemented
        return _core.weighted_equal(self._handle, other._handle)

    def __hash__(self) -> int:
        return _core.weighted_hash(self._handle)

    def __len__(self) -> int:
        return self.vertex_count()

    def __iter__(self) -> Iterator[Vertex]:
        return iter(self.vertex_list())

    def __contains__(self, v: object) -> bool:
        try:
            return self.has_vertex(v)
        except TypeError:
            return False

    def __repr__(self) -> str:
        return f"<alga.Weighted of {counts_of(self)}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return load_weighted, (VERSION, _core.freeze_weighted(self._handle))

    def __copy__(self) -> Weighted:
        return self

    def __deepcopy__(self, memo: object) -> Weighted:
        return self

    def vertex_count(self) -> int:
        """Returns the number of vertices, as `len` does. Cost: O(n log n) at first, then O(1).

        >>> alga.weighted(alga.edge(1, 2), 3).vertex_count()
        2
        """
        return _core.weighted_vertex_count(self._handle)

    def vertex_list(self) -> list[Vertex]:
        """Returns the vertices in ascending order. Cost: O(n).

        >>> alga.weighted(alga.edge(2, 1), 3).vertex_list()
        [1, 2]
        """
        return _core.weighted_vertex_list(self._handle)

    def has_vertex(self, v: Vertex) -> bool:
        """Tells whether `v` is a vertex, as `v in w` does. Cost: O(log n).

        >>> alga.weighted(alga.edge(1, 2), 3).has_vertex(3)
        False
        """
        return _core.weighted_has_vertex(self._handle, v)

    def edge_count(self) -> int:
        """Returns the number of directed edges, so an undirected edge counts twice.

        Cost: O(1) for a graph from `from_weighted_edges`, and otherwise that of
        `graph().edge_count()`.

        >>> alga.weighted(alga.from_complement(1000), 3).edge_count()
        999000
        """
        return _core.weighted_edge_count(self._handle)

    def is_symmetric(self) -> bool:
        """Tells whether each edge has a reverse of the same weight.

        Cost: O(1) for each added graph that was built symmetric, and otherwise that of `==`.

        >>> alga.from_weighted_edges([(1, 2, 5), (2, 1, 6)]).is_symmetric()
        False
        """
        return _core.weighted_is_symmetric(self._handle)

    def weight(self, u: Vertex, v: Vertex) -> float | None:
        """Returns the weight of the edge from `u` to `v`, or None if there is no such edge.

        Cost: O(log n) for each graph that was added into this one. A projection also reads the
        groups of the two vertices.

        >>> w = alga.from_weighted_edges([(1, 2, 0.5)])
        >>> w.weight(1, 2), w.weight(2, 1)
        (0.5, None)
        """
        return _core.weight(self._handle, u, v)

    def weighted_successors(self, v: Vertex) -> VertexMap:
        """Returns the weight of the edge from `v` to each of its successors.

        Cost: the length of the result, or in a projection the sizes of the groups of `v`.

        >>> alga.from_weighted_edges([(1, 2, 0.5), (1, 3, 4)]).weighted_successors(1)
        VertexMap({2: 0.5, 3: 4.0})
        """
        return VertexMap(*_core.weighted_successors(self._handle, v))

    def weighted_edge_list(self) -> WeightedEdgeList:
        """Returns the (source, target, weight) triples in ascending order, made as they are read.

        Cost: that of `weighted_successors` for each vertex.

        >>> list(alga.weighted(alga.path([1, 2, 3]), 5).weighted_edge_list())
        [(1, 2, 5.0), (2, 3, 5.0)]
        """
        return WeightedEdgeList(self)

    def strengths(self) -> VertexMap:
        """Returns each vertex's sum of outgoing weights.

        Cost: one product with `adjacency_operator()`.

        >>> alga.from_weighted_edges([(1, 2, 0.5), (1, 3, 4)]).strengths()
        VertexMap({1: 4.5, 2: 0.0, 3: 0.0})
        """
        return VertexMap(*_core.strengths(self._handle))

    def at_least(
        self, threshold: float, *, rows: Iterable[Vertex] | None = None,
        on_progress: OnProgress = None,
    ) -> Weighted:
        """Returns all the vertices, and exactly the edges that weigh at least `threshold`.

        With `rows`, only edges from those vertices are kept, so that workers can share a job and
        add up their results. `on_progress(done, total)` is called with the number of source
        vertices that are done. It raises TooLarge early if the result would not fit in memory.
        Cost: memory linear in the result and the stored size (see `Weighted`). In a projection,
        most pairs are ruled out without computing their weight.

        >>> list(alga.from_weighted_edges([(1, 2, 1), (1, 3, 4)]).at_least(2).weighted_edge_list())
        [(1, 3, 4.0)]
        """
        least, listed = real(threshold, "the threshold"), None if rows is None else column(rows)
        return self._of(_core.weighted_select(self._handle, least, None, listed, on_progress))

    def strongest(
        self, count: int, *, rows: Iterable[Vertex] | None = None, on_progress: OnProgress = None
    ) -> Weighted:
        """Returns all the vertices, and the `count` heaviest outgoing edges of each.

        Among equal weights the smaller successor goes first. The options are those of `at_least`.
        Cost: memory linear in the result and the stored size (see `Weighted`). In a projection,
        most pairs are ruled out without computing their weight.

        >>> list(alga.weighted(alga.star(1, [2, 3]), 5).strongest(1).weighted_edge_list())
        [(1, 2, 5.0)]
        """
        most, listed = whole(count, "count"), None if rows is None else column(rows)
        return self._of(_core.weighted_select(self._handle, None, most, listed, on_progress))

    def overlay(self, *others: Weighted, combine: Operation = "sum") -> Weighted:
        """Returns the vertices and edges of this graph and the others.

        An edge that several have gets the "sum", the "min" or the "max" of their weights.
        Cost: a sum stores the graphs side by side. "min" and "max" intersect the graphs that
        overlap, and write out the edges of a projection, which may raise TooLarge.

        >>> a, b = alga.weighted(alga.path([1, 2, 3]), 5), alga.weighted(alga.edge(1, 2), 2)
        >>> list(a.overlay(b, combine="min").weighted_edge_list())
        [(1, 2, 2.0), (2, 3, 5.0)]
        """
        for other in others:
            if not isinstance(other, Weighted):
                raise TypeError(f"expected an alga.Weighted, not a {type(other).__name__}; "
                                "alga.weighted(g, 1) gives weights to a Graph")
        handles = [w._handle for w in (self, *others)]
        return self._of(_core.weighted_overlays(handles, combine_name(combine)))

    def map(self, images: PerVertex, *, combine: Operation = "sum") -> Weighted:
        """Returns the graph with its vertices renamed by a function, a mapping or an array.

        Vertices with equal images merge, and edges that fall together get the "sum", the "min" or
        the "max" of their weights.
        Cost: linear in the stored size (see `Weighted`), and that of `overlay`.

        >>> alga.weighted(alga.star(1, [2, 3]), 5).map(["a", "b", "b"]).weight("a", "b")
        10.0
        """
        labels = column(per_vertex(images, self.vertex_list, len(self)))
        return self._of(_core.weighted_relabel(self._handle, labels, combine_name(combine)))

    def induce(self, keep: PerVertex) -> Weighted:
        """Returns the subgraph that a predicate or a mask chooses, with its weights unchanged.

        Cost: linear in the stored size (see `Weighted`).

        >>> alga.weighted(alga.path([1, 2, 3]), 5).induce(lambda v: v > 1).edge_count()
        1
        """
        mask = mask_of(keep, per_vertex(keep, self.vertex_list, len(self)))
        return self._of(_core.weighted_induce(self._handle, mask))

    def transpose(self) -> Weighted:
        """Returns the graph with every edge reversed.

        Cost: linear in the stored size (see `Weighted`).

        >>> alga.weighted(alga.edge(1, 2), 5).transpose().weight(2, 1)
        5.0
        """
        return self._of(_core.weighted_transpose(self._handle))

    def distances(self, sources: Any) -> VertexMap:
        """Returns, for each reachable vertex, the least sum of weights from the nearest source.

        `sources` is one vertex or a list of them. A negative weight raises InvalidArgument.
        Cost: O(s log s) for a stored size of s. A projection also costs each edge that is met.

        >>> alga.from_weighted_edges([(1, 2, 1), (2, 3, 1), (1, 3, 5)]).distances(1)
        VertexMap({1: 0.0, 2: 1.0, 3: 2.0})
        """
        return VertexMap(*_core.weighted_distances(self._handle, one_or_many(sources)))

    def shortest_path(self, source: Vertex, target: Vertex) -> WeightedPath | None:
        """Returns a path with the least sum of weights, and that sum, or None if there is no path.

        Cost: at most that of `distances`.

        >>> alga.from_weighted_edges([(1, 2, 1), (2, 3, 1), (1, 3, 5)]).shortest_path(1, 3).vertices
        [1, 2, 3]
        """
        found = _core.weighted_shortest_path(self._handle, [source, target])
        return None if found is None else WeightedPath(*found)

    def minimum_spanning_forest(self) -> Weighted:
        """Returns a spanning forest of the least weight, with each of its edges in both directions.

        Direction is ignored, and of two opposite edges the lighter counts.
        Cost: that of `distances`.

        >>> w = alga.from_weighted_edges([(1, 2, 1), (2, 3, 1), (1, 3, 5)])
        >>> w.minimum_spanning_forest().graph() == alga.path([1, 2, 3]).symmetric_closure()
        True
        """
        return self._of(_core.minimum_spanning_forest(self._handle))

    def adjacency_operator(self) -> WeightedOperator:
        """Returns the matrix of the weights as an operator, in the order of `vertex_list()`.

        Cost: O(1).

        >>> alga.weighted(alga.edge(1, 2), 3).adjacency_operator()
        <alga.WeightedOperator 2 x 2>
        """
        return WeightedOperator(self)

    def to_linear_operator(self) -> Any:
        """Returns the matrix of the weights as a LinearOperator of SciPy, with no edge written out.

        Cost: that of a WeightedOperator for each product.

        >>> from scipy.sparse.linalg import eigsh
        >>> w = alga.weighted(alga.from_complement(100), 2)
        >>> round(eigsh(w.to_linear_operator(), k=1)[0].item())
        198
        """
        return self.adjacency_operator().to_linear_operator()


def load_weighted(version: int, *parts: Any) -> Weighted:
    check_version(version)
    return Weighted._of(_core.thaw_weighted(*parts))
