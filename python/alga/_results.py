"""Defines the records that algorithms return."""

from __future__ import annotations

import reprlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

from ._arrays import Array
from ._input import Vertex
from ._vertex_map import VertexMap

Record = TypeVar("Record", bound=type)

BRIEF = reprlib.Repr()
BRIEF.maxlist = BRIEF.maxtuple = 8
BRIEF.maxstring = BRIEF.maxlong = 80
BRIEF.maxother = 400


def briefly_shown(record: Record) -> Record:
    """Gives a record a repr that shows only the start of each long list."""
    def show(self: Any) -> str:
        fields = (f"{name}={BRIEF.repr(getattr(self, name))}" for name in self.__match_args__)
        return f"{type(self).__name__}({', '.join(fields)})"

    setattr(record, "__repr__", show)
    return record


def class_numbers(classes: list[list[Vertex]]) -> VertexMap:
    return VertexMap((v, number) for number, members in enumerate(classes) for v in members)


class Visit(NamedTuple):
    """A Visit holds a vertex that a search met, its parent in the search, and its depth.

    The parent of a root is None. Cost: O(1).

    >>> alga.edge(1, 2).breadth_first_forest(1)[1]
    Visit(vertex=2, parent=1, depth=1)
    """

    vertex: Vertex
    parent: Vertex | None
    depth: int


@briefly_shown
class TopologicalOrder(NamedTuple):
    """A TopologicalOrder holds an `order` in which each edge goes forward, or else a `cycle`.

    It is true if there is no cycle. Cost: O(1).

    >>> bool(alga.edge(1, 1).topological_sort())
    False
    """

    order: list[Vertex]
    cycle: list[Vertex]

    def __bool__(self) -> bool:
        return not self.cycle


@briefly_shown
class TwoColouring(NamedTuple):
    """A TwoColouring holds the two sides of a bipartite graph, or else an `odd_cycle`.

    It is true if the graph is bipartite. Cost: O(1).

    >>> bool(alga.edge(1, 2).two_colouring())
    True
    """

    left: list[Vertex]
    right: list[Vertex]
    odd_cycle: list[Vertex]

    def __bool__(self) -> bool:
        return not self.odd_cycle


@briefly_shown
class SparseGraph(NamedTuple):
    """A SparseGraph holds the result of `Graph.sparsify`, as `edges` between numbers.

    A number i below `len(vertices)` stands for `vertices[i]`, and the next `helper_count` numbers
    are the added helper vertices. Cost: O(1).

    >>> alga.edge("a", "b").sparsify().edges.tolist()
    [[0, 1]]
    """

    vertices: list[Vertex]
    helper_count: int
    edges: Array


@briefly_shown
class CriticalPath(NamedTuple):
    """A CriticalPath holds the `path` of tasks that takes longest, and its `length` in time.

    `starts` gives the earliest time at which each task of the graph can start. Cost: O(1).

    >>> alga.edge("a", "b").critical_path([2, 3])
    CriticalPath(path=['a', 'b'], length=5, starts=VertexMap({'a': 0, 'b': 2}))
    """

    path: list[Vertex]
    length: float
    starts: VertexMap


@briefly_shown
class Biclique(NamedTuple):
    """A Biclique has every edge from `left` to `right`, and back as well if `both_ways` is set.

    Cost: O(1).

    >>> alga.edge(1, 2).block_cover().bicliques
    [Biclique(left=[1], right=[2], both_ways=False)]
    """

    left: list[Vertex]
    right: list[Vertex]
    both_ways: bool


@briefly_shown
class BlockCover(NamedTuple):
    """A BlockCover holds cliques and bicliques that together have exactly the edges of a graph.

    They may overlap, and those with the most edges come first. Cost: O(1).

    >>> alga.empty().block_cover()
    BlockCover(cliques=[], bicliques=[])
    """

    cliques: list[list[Vertex]]
    bicliques: list[Biclique]


class SearchProgress(NamedTuple):
    """A SearchProgress holds the `size` of a search's best answer so far, and a `bound`.

    No answer can be better than the bound. Cost: O(1).

    >>> seen = []
    >>> found = alga.edge(1, 2).colouring(on_progress=seen.append)
    >>> seen[-1]
    SearchProgress(size=2, bound=2)
    """

    size: int
    bound: int


@briefly_shown
@dataclass(frozen=True)
class Matching:
    """A Matching holds `pairs` of adjacent vertices, in which no vertex occurs twice.

    `cover` holds an end of every edge. It is as long as `pairs`, which proves that no matching is
    larger. Cost: O(1).

    >>> len(alga.path([1, 2, 3]).maximum_matching())
    1
    """

    pairs: list[tuple[Vertex, Vertex]]
    cover: list[Vertex]

    def __len__(self) -> int:
        return len(self.pairs)

    def __iter__(self) -> Iterator[tuple[Vertex, Vertex]]:
        return iter(self.pairs)

    def to_frame(self) -> Any:
        """Returns a pandas frame of the pairs, as "source" and "target". Cost: linear in the pairs.

        >>> alga.edge(1, 2).maximum_matching().to_frame().to_dict("list")
        {'source': [1], 'target': [2]}
        """
        import pandas

        return pandas.DataFrame(self.pairs, columns=["source", "target"])


@briefly_shown
@dataclass(frozen=True)
class VertexSet:
    """A VertexSet holds the `vertices` of a clique or of an independent set.

    No such set in the graph is larger than `upper_bound`. Cost: O(1).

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
        """Tells whether the search has proved that no set is larger. Cost: O(1).

        >>> alga.edge(1, 2).large_clique().is_optimal()
        True
        """
        return len(self) == self.upper_bound


@briefly_shown
@dataclass(frozen=True)
class Colouring:
    """A Colouring holds the vertices of each colour, or of each clique of a cover, in `classes`.

    No answer has fewer classes than `lower_bound`. A class is empty only where preset or forbidden
    colours made the search skip it. Cost: O(1).

    >>> alga.edge(1, 2).colouring()
    Colouring(classes=[[1], [2]], lower_bound=2)
    """

    classes: list[list[Vertex]]
    lower_bound: int

    def __len__(self) -> int:
        return len(self.classes)

    def __iter__(self) -> Iterator[list[Vertex]]:
        return iter(self.classes)

    def is_optimal(self) -> bool:
        """Tells whether the search has proved that no colouring has fewer colours. Cost: O(1).

        >>> alga.edge(1, 2).colouring().is_optimal()
        True
        """
        return len(self) == self.lower_bound

    def colours(self) -> VertexMap:
        """Returns the colour of each vertex, counted from 0. Cost: O(n log n) for n vertices.

        >>> alga.edge(1, 2).colouring().colours()
        VertexMap({1: 0, 2: 1})
        """
        return class_numbers(self.classes)

    def to_frame(self) -> Any:
        """Returns a pandas frame with the columns "vertex" and "colour". Cost: O(n log n).

        >>> alga.edge(1, 2).colouring().to_frame().to_dict("list")
        {'vertex': [1, 2], 'colour': [0, 1]}
        """
        return self.colours().to_frame("colour")


@briefly_shown
@dataclass(frozen=True)
class Communities:
    """A Communities record holds the vertices of each community, and their `modularity`.

    The largest community is first in `classes`. Cost: O(1).

    >>> alga.from_groups([[1, 2], [3, 4]]).communities()
    Communities(classes=[[1, 2], [3, 4]], modularity=0.5)
    """

    classes: list[list[Vertex]]
    modularity: float

    def __len__(self) -> int:
        return len(self.classes)

    def __iter__(self) -> Iterator[list[Vertex]]:
        return iter(self.classes)

    def membership(self) -> VertexMap:
        """Returns the number of each vertex's community, from 0. Cost: O(n log n) for n vertices.

        >>> alga.from_groups([[1, 2], [3, 4]]).communities().membership()
        VertexMap({1: 0, 2: 0, 3: 1, 4: 1})
        """
        return class_numbers(self.classes)

    def to_frame(self) -> Any:
        """Returns a pandas frame with the columns "vertex" and "community". Cost: O(n log n).

        >>> alga.from_groups([[1, 2]]).communities().to_frame().to_dict("list")
        {'vertex': [1, 2], 'community': [0, 0]}
        """
        return self.membership().to_frame("community")


@briefly_shown
class WeightedPath(NamedTuple):
    """A WeightedPath holds the vertices of a path, both ends included, and the sum of its weights.

    Cost: O(1).

    >>> alga.weighted(alga.path([1, 2, 3]), 2).shortest_path(1, 3)
    WeightedPath(vertices=[1, 2, 3], length=4.0)
    """

    vertices: list[Vertex]
    length: float
