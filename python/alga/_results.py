"""What queries and algorithms return."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from . import _core
from ._errors import UnknownVertex
from ._input import Array, Column, Vertex

if TYPE_CHECKING:
    from ._graph import Graph


def object_array(values: list[Any]) -> Array:
    return np.fromiter(values, dtype=object, count=len(values))


class VertexMap(Mapping[Vertex, Any]):
    """A value for each of some vertices, in ascending order. `np.asarray` gives the values.

    Cost: O(log n) a look-up among integers, and O(1) after the first among others.

    >>> degrees = alga.star(1, [2, 3]).out_degrees()
    >>> degrees[1], np.asarray(degrees).tolist(), dict(degrees)
    (2, [2, 0, 0], {1: 2, 2: 0, 3: 0})
    """

    def __init__(self, vertices: Column, values: Array) -> None:
        self._vertices = vertices
        self._values = values

    @cached_property
    def _places(self) -> dict[Vertex, int]:
        return {v: place for place, v in enumerate(self)}

    def __getitem__(self, v: Vertex) -> Any:
        if isinstance(self._vertices, np.ndarray) and isinstance(v, int) and abs(v) < 2**63:
            place = int(self._vertices.searchsorted(v))
            is_there = place < len(self) and self._vertices[place] == v
        else:
            place = self._places.get(v, -1)
            is_there = place >= 0
        if not is_there:
            raise UnknownVertex(f"vertex {v!r} is not in the map")
        return self._values.item(place) if self._values.ndim == 1 else self._values[place]

    def __iter__(self) -> Iterator[Vertex]:
        vertices = self._vertices
        return iter(vertices.tolist() if isinstance(vertices, np.ndarray) else vertices)

    def __len__(self) -> int:
        return len(self._values)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Array:
        return np.array(self._values, dtype=dtype)

    def __repr__(self) -> str:
        shown = [f"{v!r}: {self._values[i]}" for i, v in zip(range(6), self)]
        return "VertexMap({" + ", ".join(shown + ["..."] * (len(self) > 6)) + "})"

    def to_numpy(self) -> tuple[Array, Array]:
        """The vertices and the values. Cost: O(n).

        >>> [array.tolist() for array in alga.edge(5, 7).in_degrees().to_numpy()]
        [[5, 7], [0, 1]]
        """
        vertices = self._vertices
        is_array = isinstance(vertices, np.ndarray)
        return np.array(vertices) if is_array else object_array(list(vertices)), np.array(self)


class EdgeList:
    """Pairs in ascending order, made as they are read. `np.asarray` gives an (m, 2) array.

    Cost: O(1) a pair.

    >>> pairs = alga.path([3, 1, 2]).edge_list()
    >>> len(pairs), list(pairs), np.asarray(pairs).shape
    (2, [(1, 2), (3, 1)], (2, 2))
    """

    def __init__(self, handle: _core.Handle, labels: list[Vertex] | None, missing: bool) -> None:
        self._handle = handle
        self._labels = None if labels is None else object_array(labels)
        self._missing = missing

    def __reduce__(self) -> tuple[Any, ...]:
        from ._graph import Graph

        graph = Graph._of(self._handle)
        labelled = graph if self._labels is None else graph.map(self._labels)
        return Graph.anti_edge_list if self._missing else Graph.edge_list, (labelled,)

    def _labelled(self, pairs: Array) -> Array:
        return pairs if self._labels is None else self._labels[pairs]

    def __len__(self) -> int:
        edges = _core.edge_count(self._handle)
        if not self._missing:
            return edges
        n = _core.vertex_count(self._handle)
        return n * (n - 1) - edges + _core.self_loop_count(self._handle)

    def __iter__(self) -> Iterator[tuple[Vertex, Vertex]]:
        reader = _core.EdgeReader(self._handle, self._missing)
        pairs = np.empty((4096, 2), dtype=np.int64)
        while count := reader.read(pairs):
            yield from zip(*self._labelled(pairs[:count]).T.tolist())

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Array:
        _core.require_memory(len(self), 16 if self._labels is None else 32, "an array of", "pairs")
        pairs = np.empty((len(self), 2), dtype=np.int64)
        _core.EdgeReader(self._handle, self._missing).read(pairs)
        return np.asarray(self._labelled(pairs), dtype=dtype)


class Visit(NamedTuple):
    """A vertex as a search met it. A root has no parent. Cost: O(1).

    >>> alga.edge(1, 2).breadth_first_forest(1)[1]
    Visit(vertex=2, parent=1, depth=1)
    """

    vertex: Vertex
    parent: Vertex | None
    depth: int


class Condensation(NamedTuple):
    """The strong components, and the acyclic graph between their indices. Cost: O(1).

    >>> alga.edge("a", "b").condensation().graph == alga.edge(0, 1)
    True
    """

    components: list[list[Vertex]]
    graph: Graph


class TopologicalOrder(NamedTuple):
    """An order or else a cycle. True if the graph is acyclic. Cost: O(1).

    >>> bool(alga.edge(1, 1).topological_sort())
    False
    """

    order: list[Vertex]
    cycle: list[Vertex]

    def __bool__(self) -> bool:
        return not self.cycle


class TwoColouring(NamedTuple):
    """Two sides or else an odd cycle. True if the graph is bipartite. Cost: O(1).

    >>> bool(alga.edge(1, 2).two_colouring())
    True
    """

    left: list[Vertex]
    right: list[Vertex]
    odd_cycle: list[Vertex]

    def __bool__(self) -> bool:
        return not self.odd_cycle


class SparseGraph(NamedTuple):
    """Edges between numbers: places in `vertices`, and after those helpers. Cost: O(1).

    >>> alga.edge("a", "b").sparsify().edges.tolist()
    [[0, 1]]
    """

    vertices: list[Vertex]
    helper_count: int
    edges: Array


class CriticalPath(NamedTuple):
    """The chain of tasks that takes longest, its length, and each earliest start. Cost: O(1).

    >>> alga.edge("a", "b").critical_path([2, 3])
    CriticalPath(path=['a', 'b'], length=5, starts=VertexMap({'a': 0, 'b': 2}))
    """

    path: list[Vertex]
    length: float
    starts: VertexMap


@dataclass(frozen=True)
class Matching:
    """Pairs, and a vertex cover of the same size that proves them most. Cost: O(1).

    >>> len(alga.path([1, 2, 3]).maximum_matching())
    1
    """

    pairs: list[tuple[Vertex, Vertex]]
    cover: list[Vertex]

    def __len__(self) -> int:
        return len(self.pairs)

    def __iter__(self) -> Iterator[tuple[Vertex, Vertex]]:
        return iter(self.pairs)


@dataclass(frozen=True)
class VertexSet:
    """A clique or an independent set, and a size that none passes. Cost: O(1).

    >>> alga.path([1, 2, 3]).large_independent_set()
    VertexSet(vertices=[1, 3], upper_bound=2)
    """

    vertices: list[Vertex]
    upper_bound: int

    def __len__(self) -> int:
        return len(self.vertices)

    def __iter__(self) -> Iterator[Vertex]:
        return iter(self.vertices)

    def is_optimal(self) -> bool:
        """Whether it is proved largest. Cost: O(1).

        >>> alga.edge(1, 2).large_clique().is_optimal()
        True
        """
        return len(self) == self.upper_bound


@dataclass(frozen=True)
class Colouring:
    """The vertices of each colour, and a number of colours that is needed. Cost: O(1).

    >>> alga.path([1, 2, 3]).colouring()
    Colouring(classes=[[2], [1, 3]], lower_bound=2)
    """

    classes: list[list[Vertex]]
    lower_bound: int

    def __len__(self) -> int:
        return len(self.classes)

    def __iter__(self) -> Iterator[list[Vertex]]:
        return iter(self.classes)

    def is_optimal(self) -> bool:
        """Whether it is proved to have the fewest. Cost: O(1).

        >>> alga.edge(1, 2).colouring().is_optimal()
        True
        """
        return len(self) == self.lower_bound

    def colours(self) -> VertexMap:
        """Each vertex's colour, from 0. Cost: O(n log n).

        >>> alga.edge(1, 2).colouring().colours()
        VertexMap({1: 0, 2: 1})
        """
        members = [v for part in self.classes for v in part]
        colours = np.repeat(np.arange(len(self)), [len(part) for part in self.classes])
        colour_of = dict(zip(members, colours.tolist()))
        ascending = _core.vertex_list(_core.vertices(members))
        return VertexMap(ascending, np.array([colour_of[v] for v in ascending], dtype=np.int64))
