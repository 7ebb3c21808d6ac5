"""Gives Graph its searches, components and schedules."""

from __future__ import annotations

from numbers import Integral
from typing import Any

import numpy as np

from . import _core
from ._arrays import Array, to_array
from ._errors import TooLarge
from ._handle import HasHandle, handle_of
from ._input import PerVertex, Vertex, one_or_many
from ._results import CriticalPath, Matching, SparseGraph, TopologicalOrder, TwoColouring, Visit
from ._vertex_map import VertexMap


class Algorithms(HasHandle):
    __slots__ = ()

    def distances(self, sources: Any) -> VertexMap:
        """Returns, for each reachable vertex, the number of edges from the nearest source.

        `sources` is one vertex or a list of them. Cost: linear in `node_count()`.

        >>> alga.from_complement(3, [(0, 1)]).distances(0)
        VertexMap({0: 0, 1: 2, 2: 1})
        """
        return VertexMap(*_core.distances(self._handle, one_or_many(sources)))

    def reachable(self, sources: Any) -> list[Vertex]:
        """Returns the sources and every vertex that a path from them reaches, in ascending order.

        `sources` is one vertex or a list of them. Cost: linear in `node_count()`.

        >>> alga.path([1, 2, 3]).reachable(2)
        [2, 3]
        """
        return _core.reachable(self._handle, one_or_many(sources))

    def descendants(self, sources: Any) -> list[Vertex]:
        """Returns the vertices to which a path leads from one vertex, or from any of a list.

        They are ascending, and a source is among them only if a path of one or more edges leads to
        it. Cost: linear in `node_count()`, for all the sources together.

        >>> alga.path([1, 2, 3]).descendants(1)
        [2, 3]
        """
        return _core.descendants(self._handle, one_or_many(sources))

    def ancestors(self, targets: Any) -> list[Vertex]:
        """Returns the vertices from which a path leads to one vertex, or to any of a list.

        They are ascending, and a target is among them only if a path of one or more edges leads
        from it to a target. Cost: linear in `node_count()`, for all the targets together.

        >>> (alga.path([1, 2, 3]) + alga.edge(4, 5)).ancestors([3, 5])
        [1, 2, 4]
        """
        return _core.descendants(_core.transpose(self._handle), one_or_many(targets))

    def shortest_path(self, source: Vertex, target: Vertex) -> list[Vertex] | None:
        """Returns the vertices of a path with the fewest edges, or None if there is no path.

        Among several such paths it is the least, compared as lists.
        Cost: linear in `node_count()`, plus O(n log n).

        >>> alga.from_complement(4, [(0, 1)]).shortest_path(0, 1)
        [0, 2, 1]
        """
        return _core.shortest_path(self._handle, [source, target])

    def breadth_first_forest(self, sources: Any) -> list[Visit]:
        """Returns the vertices as a breadth-first search meets them, taking smaller ones first.

        Cost: linear in `node_count()`, plus O(n log n).

        >>> [visit.vertex for visit in alga.star(3, [2, 1]).breadth_first_forest(3)]
        [3, 1, 2]
        """
        visits = _core.breadth_first_forest(self._handle, one_or_many(sources))
        return [Visit(*visit) for visit in visits]

    def depth_first_forest(self, sources: Any = None) -> list[Visit]:
        """Returns the vertices as a depth-first search from the sources, or from all, meets them.

        The order among successors follows the expression.
        Cost: O(s log s), where s is `node_count()`.

        >>> [visit.depth for visit in alga.path([1, 2, 3]).depth_first_forest()]
        [0, 1, 2]
        """
        roots = _core.vertex_list(self._handle) if sources is None else one_or_many(sources)
        return [Visit(*visit) for visit in _core.depth_first_forest(self._handle, roots)]

    def all_pairs_distances(self) -> Array:
        """Returns the n by n array of distances, in the order of `vertex_list()`.

        An entry is -1 if there is no path. Cost: linear in `node_count()` for each vertex.

        >>> alga.edge("a", "b").all_pairs_distances().tolist()
        [[0, 1], [-1, 0]]
        """
        n = _core.vertex_count(self._handle)
        _core.require_memory(n * n, 8, "a distance matrix of", "pairs")
        return _core.all_pairs_distances(self._ranked())

    def connected_components(self) -> list[list[Vertex]]:
        """Returns the vertices of each component, with direction ignored.

        Cost: linear in `node_count()`.

        >>> (alga.edge(3, 1) + alga.vertex(2)).connected_components()
        [[1, 3], [2]]
        """
        return _core.connected_components(self._handle)

    def strongly_connected_components(self) -> list[list[Vertex]]:
        """Returns the largest sets whose vertices all reach each other.

        Cost: linear in `node_count()`.

        >>> alga.path([1, 2, 1, 3]).strongly_connected_components()
        [[1, 2], [3]]
        """
        return _core.strongly_connected_components(self._handle)

    def topological_sort(self) -> TopologicalOrder:
        """Returns an order of the vertices in which each edge goes forward, or else a cycle.

        Among several such orders it is the least, compared as lists.
        Cost: linear in `node_count()`, plus O(n log n).

        >>> alga.star(3, [2, 1]).topological_sort().order
        [3, 1, 2]
        """
        return TopologicalOrder(*_core.topological_sort(self._handle))

    def two_colouring(self) -> TwoColouring:
        """Returns two sides such that each edge joins one to the other, or else an odd cycle.

        Cost: linear in `node_count()`, plus O(n log n).

        >>> alga.path([1, 2, 3]).two_colouring()
        TwoColouring(left=[1, 3], right=[2], odd_cycle=[])
        """
        return TwoColouring(*_core.two_colouring(self._handle))

    def sparsify(self) -> SparseGraph:
        """Returns a sparse graph with added helper vertices that has this graph's reachability.

        This graph has an edge exactly where a path there leads through helpers alone.
        Cost: O(s log s) time and O(s) edges, where s is `node_count()`.

        >>> len(alga.biclique(range(100), range(100, 200)).sparsify().edges) < 500
        True
        """
        return SparseGraph(*_core.sparsify(self._handle))

    def maximum_matching(self) -> Matching:
        """Returns a largest set of edges of which no two share a vertex.

        Direction is ignored, and it raises NotBipartite if the graph has an odd cycle.
        Cost: linear in `node_count()` for each of at most 2 sqrt(n) phases, and usually of few.

        >>> alga.biclique_except(["a", "b"], ["x", "y"], [("b", "y")]).maximum_matching().pairs
        [('a', 'y'), ('b', 'x')]
        """
        return Matching(*_core.maximum_matching(self._handle))

    def levels(self) -> list[list[Vertex]]:
        """Returns the vertices in levels, so that every edge leads to a later level.

        If an edge leads from a task to one that waits for it, the tasks of a level can run side by
        side. It raises NotAcyclic on a cycle. Cost: linear in `node_count()`.

        >>> alga.star("a", ["b", "c"]).levels()
        [['a'], ['b', 'c']]
        """
        return _core.levels(self._handle)

    def critical_path(self, durations: PerVertex) -> CriticalPath:
        """Returns the path whose vertices take longest in all, given a duration for each vertex.

        `durations` is a function, a mapping, or an array in the order of `vertex_list()`. It raises
        NotAcyclic on a cycle. Cost: linear in `node_count()`.

        >>> alga.star("a", ["b", "c"]).critical_path({"a": 1, "b": 2, "c": 4}).path
        ['a', 'c']
        """
        given = self._per_vertex(durations)
        values = to_array(given)
        if values.dtype.kind not in "biuf" or values.ndim != 1:
            raise TypeError("a duration is an int of 64 bits or a float; convert it to seconds")
        # NumPy rounds a list with such an integer to floats.
        largest = given[values.argmax()] if len(values) else 0
        if isinstance(largest, Integral) and int(largest) >= 2**63:
            raise TooLarge("a duration does not fit in 64 bits with a sign; use floats")
        wide = values.astype(np.float64 if values.dtype.kind == "f" else np.int64)
        path, length, starts = _core.critical_path(self._handle, np.ascontiguousarray(wide))
        return CriticalPath(path, length, VertexMap(*starts))


class ReadyQueue:
    """A ReadyQueue hands out each vertex of a graph, as a task, once its predecessors are done.

    The queue is true while any task is not done. A graph with a cycle raises NotAcyclic.
    Cost: linear in the graph's `node_count()`, plus O(n log n), for all calls together.

    >>> queue = alga.ReadyQueue(alga.edge("a", "b"))
    >>> while queue:
    ...     queue.mark_done(*queue.take_all())
    """

    def __init__(self, graph: HasHandle) -> None:
        self._queue = _core.Queue(handle_of(graph))

    def __bool__(self) -> bool:
        return self.remaining() > 0

    def take(self) -> Vertex | None:
        """Hands out the least task that is ready, or returns None. Cost: O(log n).

        >>> alga.ReadyQueue(alga.edge(2, 1)).take()
        2
        """
        return self._queue.take()

    def take_all(self) -> list[Vertex]:
        """Hands out all the tasks that are ready, in ascending order. Cost: O(log n) for each task.

        >>> alga.ReadyQueue(alga.biclique(["a", "b"], "c")).take_all()
        ['a', 'b']
        """
        return self._queue.take_all()

    def mark_done(self, *tasks: Vertex) -> None:
        """Marks tasks as done, each of which must have been handed out and not yet be done.

        Cost: linear in `node_count()`, for all calls together.

        >>> queue = alga.ReadyQueue(alga.edge(1, 2))
        >>> queue.mark_done(queue.take())
        >>> queue.take()
        2
        """
        for task in tasks:
            self._queue.mark_done(task)

    def remaining(self) -> int:
        """Returns how many tasks are not yet marked as done. Cost: O(1).

        >>> alga.ReadyQueue(alga.edge(1, 2)).remaining()
        2
        """
        return self._queue.remaining()
