"""Graph's searches, solvers and schedules."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from numbers import Integral
from typing import Any

import numpy as np

from . import _core
from ._errors import TooLarge
from ._handle import HasHandle, handle_of
from ._input import Array, PerVertex, Vertex, column, one_or_many, to_array, whole
from ._results import (
    Colouring, CriticalPath, Matching, SparseGraph, TopologicalOrder, TwoColouring, VertexMap,
    VertexSet, Visit,
)

Stop = Callable[[], bool] | None


def search_options(
    effort: float | None, seed: int, time_limit: float | None, should_stop: Stop
) -> tuple[int | None, int, float | None, Stop]:
    steps = None if effort is None else whole(int(min(effort, 2**64 - 1)), "effort")
    return steps, whole(seed, "seed"), time_limit, should_stop


class Algorithms(HasHandle):
    __slots__ = ()

    def distances(self, sources: Any) -> VertexMap:
        """The edges from a source, or the nearest of a list, to all it reaches. Cost: O(s).

        >>> alga.from_complement(3, [(0, 1)]).distances(0)
        VertexMap({0: 0, 1: 2, 2: 1})
        """
        return VertexMap(*_core.distances(self._handle, one_or_many(sources)))

    def reachable(self, sources: Any) -> list[Vertex]:
        """The sources and all that they lead to, ascending. Cost: O(s).

        >>> alga.path([1, 2, 3]).reachable(2)
        [2, 3]
        """
        return _core.reachable(self._handle, one_or_many(sources))

    def shortest_path(self, source: Vertex, target: Vertex) -> list[Vertex] | None:
        """The least of the paths with the fewest edges, or None. Cost: O(s + n log n).

        >>> alga.from_complement(4, [(0, 1)]).shortest_path(0, 1)
        [0, 2, 1]
        """
        return _core.shortest_path(self._handle, [source, target])

    def breadth_first_forest(self, sources: Any) -> list[Visit]:
        """The vertices as the search meets them, smallest first. Cost: O(s + n log n).

        >>> [visit.vertex for visit in alga.star(3, [2, 1]).breadth_first_forest(3)]
        [3, 1, 2]
        """
        visits = _core.breadth_first_forest(self._handle, one_or_many(sources))
        return [Visit(*visit) for visit in visits]

    def depth_first_forest(self, sources: Any = None) -> list[Visit]:
        """From the sources, or from all. Its order follows the expression. Cost: O(s log s).

        >>> [visit.depth for visit in alga.path([1, 2, 3]).depth_first_forest()]
        [0, 1, 2]
        """
        roots = _core.vertex_list(self._handle) if sources is None else one_or_many(sources)
        return [Visit(*visit) for visit in _core.depth_first_forest(self._handle, roots)]

    def all_pairs_distances(self) -> Array:
        """An n by n array in the order of `vertex_list()`, with -1 for no path. Cost: O(n s).

        >>> alga.edge("a", "b").all_pairs_distances().tolist()
        [[0, 1], [-1, 0]]
        """
        n = _core.vertex_count(self._handle)
        _core.require_memory(n * n, 8, "a distance matrix of", "pairs")
        return _core.all_pairs_distances(self._ranked())

    def connected_components(self) -> list[list[Vertex]]:
        """Direction is ignored. Cost: O(s).

        >>> (alga.edge(3, 1) + alga.vertex(2)).connected_components()
        [[1, 3], [2]]
        """
        return _core.connected_components(self._handle)

    def strongly_connected_components(self) -> list[list[Vertex]]:
        """The largest sets whose vertices all reach each other. Cost: O(s).

        >>> alga.path([1, 2, 1, 3]).strongly_connected_components()
        [[1, 2], [3]]
        """
        return _core.strongly_connected_components(self._handle)

    def topological_sort(self) -> TopologicalOrder:
        """The least order in which each edge goes forward, or a cycle. Cost: O(s + n log n).

        >>> alga.star(3, [2, 1]).topological_sort().order
        [3, 1, 2]
        """
        return TopologicalOrder(*_core.topological_sort(self._handle))

    def two_colouring(self) -> TwoColouring:
        """Two sides that each edge joins, or an odd cycle. Cost: O(s + n log n).

        >>> alga.path([1, 2, 3]).two_colouring()
        TwoColouring(left=[1, 3], right=[2], odd_cycle=[])
        """
        return TwoColouring(*_core.two_colouring(self._handle))

    def triangle_count(self) -> int:
        """Direction is ignored. Cost: O(k^1.5) for k the fewer of edges and anti-edges.

        >>> alga.from_complement(1000).triangle_count()
        166167000
        """
        return _core.triangle_count(self._handle)

    def sparsify(self) -> SparseGraph:
        """O(s) explicit edges, through helpers, with the same reachability. Cost: O(s log s).

        >>> len(alga.biclique(range(100), range(100, 200)).sparsify().edges) < 500
        True
        """
        return SparseGraph(*_core.sparsify(self._handle))

    def maximum_matching(self) -> Matching:
        """Raises NotBipartite unless the graph has two sides. Cost: O(s) a phase, of few.

        >>> alga.biclique_except("ab", "xy", [("b", "y")]).maximum_matching().pairs
        [('a', 'y'), ('b', 'x')]
        """
        return Matching(*_core.maximum_matching(self._handle))

    def levels(self) -> list[list[Vertex]]:
        """The tasks that can run side by side, in turn. Raises NotAcyclic. Cost: O(s).

        >>> alga.star("a", "bc").levels()
        [['a'], ['b', 'c']]
        """
        return _core.levels(self._handle)

    def critical_path(self, durations: PerVertex) -> CriticalPath:
        """With a number for each task. Raises NotAcyclic. Cost: O(s).

        >>> alga.star("a", "bc").critical_path({"a": 1, "b": 2, "c": 4}).path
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

    def pagerank(
        self, *, damping: float = 0.85, tolerance: float = 1e-10, max_iterations: int = 1000
    ) -> VertexMap:
        """It ends once a step changes the ranks by `tolerance` in all.

        Cost: one use of `adjacency_operator()` a step.

        >>> alga.circuit("ab").pagerank()
        VertexMap({'a': 0.5, 'b': 0.5})
        """
        steps = whole(max_iterations, "max_iterations")
        return VertexMap(*_core.pagerank(self._handle, damping, tolerance, steps))

    def greedy_colouring(self, order: Iterable[Vertex]) -> Colouring:
        """Gives each vertex in turn the lowest colour that fits. Cost: that of the rows.

        >>> alga.path([1, 2, 3]).greedy_colouring([3, 2, 1]).classes
        [[1, 3], [2]]
        """
        return Colouring(*_core.greedy_colouring(self._handle, column(order)))

    def largest_first_colouring(self) -> Colouring:
        """Greedy by falling degree. Cost: that of the rows.

        >>> len(alga.from_complement(1000, [(0, 1)], symmetric=True).largest_first_colouring())
        999
        """
        return Colouring(*_core.largest_first_colouring(self._handle))

    def dsatur_colouring(self) -> Colouring:
        """Greedy by the colours around each vertex.

        Cost: near-linear if the graph is sparse or nearly complete, and otherwise O(n^2).

        >>> len(alga.circuit(range(5)).dsatur_colouring())
        3
        """
        return Colouring(*_core.dsatur_colouring(self._handle))

    def colouring(
        self,
        *,
        effort: float | None = None,
        seed: int = _core.default_seed,
        time_limit: float | None = None,
        should_stop: Stop = None,
    ) -> Colouring:
        """Few colours, by a heuristic search; the fewest for `from_intervals`.

        `effort` counts steps of about a nanosecond, and with one `seed` the answer repeats.
        `time_limit`, in seconds, and `should_stop` end it with the best so far.
        Cost: a greedy pass, and then the effort, by default a few seconds.

        >>> len(alga.from_intervals([(0, 2), (1, 3), (2, 4)]).colouring())
        2
        """
        options = search_options(effort, seed, time_limit, should_stop)
        return Colouring(*_core.colouring(self._handle, *options))

    def clique_cover(
        self,
        *,
        effort: float | None = None,
        seed: int = _core.default_seed,
        time_limit: float | None = None,
        should_stop: Stop = None,
    ) -> Colouring:
        """Few cliques that hold all vertices, with the options of `colouring`.

        Cost: a greedy pass, and then the effort, by default a few seconds.

        >>> alga.from_groups([[1, 2], [3]]).clique_cover().classes
        [[3], [1, 2]]
        """
        options = search_options(effort, seed, time_limit, should_stop)
        return Colouring(*_core.clique_cover(self._handle, *options))

    def large_clique(
        self,
        *,
        effort: float | None = None,
        seed: int = _core.default_seed,
        time_limit: float | None = None,
        should_stop: Stop = None,
    ) -> VertexSet:
        """Many vertices that are all adjacent, with the options of `colouring`.

        Cost: a greedy pass, and then the effort, by default a few seconds.

        >>> alga.from_groups([[1, 2], [2, 3, 4]]).large_clique().vertices
        [2, 3, 4]
        """
        options = search_options(effort, seed, time_limit, should_stop)
        return VertexSet(*_core.large_clique(self._handle, *options))

    def large_independent_set(
        self,
        *,
        effort: float | None = None,
        seed: int = _core.default_seed,
        time_limit: float | None = None,
        should_stop: Stop = None,
    ) -> VertexSet:
        """Many vertices with no edge among them, with the options of `colouring`.

        Cost: a greedy pass, and then the effort, by default a few seconds.

        >>> len(alga.circuit(range(7)).large_independent_set())
        3
        """
        options = search_options(effort, seed, time_limit, should_stop)
        return VertexSet(*_core.large_independent_set(self._handle, *options))


class ReadyQueue:
    """Hands out each task once its predecessors are done. True while any is not done.

    Raises NotAcyclic. Cost: O(s + n log n) in all.

    >>> queue = alga.ReadyQueue(alga.edge("a", "b"))
    >>> while queue:
    ...     queue.mark_done(*queue.take_all())
    """

    def __init__(self, graph: HasHandle) -> None:
        self._queue = _core.Queue(handle_of(graph))

    def __bool__(self) -> bool:
        return self.remaining() > 0

    def take(self) -> Vertex | None:
        """The least task that is ready, or None. Cost: O(log n).

        >>> alga.ReadyQueue(alga.edge(2, 1)).take()
        2
        """
        return self._queue.take()

    def take_all(self) -> list[Vertex]:
        """All that are ready, ascending. Cost: O(log n) each.

        >>> alga.ReadyQueue(alga.biclique("ab", "c")).take_all()
        ['a', 'b']
        """
        return self._queue.take_all()

    def mark_done(self, *tasks: Vertex) -> None:
        """Each must be taken and not yet done. Cost: O(s) over all calls.

        >>> queue = alga.ReadyQueue(alga.edge(1, 2))
        >>> queue.mark_done(queue.take())
        >>> queue.take()
        2
        """
        for task in tasks:
            self._queue.mark_done(task)

    def remaining(self) -> int:
        """How many are not yet marked done. Cost: O(1).

        >>> alga.ReadyQueue(alga.edge(1, 2)).remaining()
        2
        """
        return self._queue.remaining()
