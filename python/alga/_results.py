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
    """A Visit tells how a search met a vertex. The parent of a root is None. Cost: O(1).

    >>> alga.edge(1, 2).breadth_first_forest(1)[1]
    Visit(vertex=2, parent=1, depth=1)
    """

    vertex: Vertex
    parent: Vertex | None
    depth: int


@briefly_shown
class TopologicalOrder(NamedTuple):
    """This holds an order of the vertices, or else a cycle. It is true if there is no cycle.

    Cost: O(1).

    >>> bool(alga.edge(1, 1).topological_sort())
    False
    """

    order: list[Vertex]
    cycle: list[Vertex]

    def __bool__(self) -> bool:
        return not self.cycle


@briefly_shown
class TwoColouring(NamedTuple):
    """This holds the two sides of a graph, or else an odd cycle. It is true if there are sides.

    Cost: O(1).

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
    """This holds edges between numbers, which are places in `vertices` and after those helpers.

    Cost: O(1).

    >>> alga.edge("a", "b").sparsify().edges.tolist()
    [[0, 1]]
    """

    vertices: list[Vertex]
    helper_count: int
    edges: Array


@briefly_shown
class CriticalPath(NamedTuple):
    """This holds the chain of tasks that takes longest, its length, and each earliest start.

    Cost: O(1).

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
    """This holds cliques and bicliques that together have exactly the edges of a graph.

    They may overlap, and those with the most edges come first. Cost: O(1).

    >>> alga.empty().block_cover()
    BlockCover(cliques=[], bicliques=[])
    """

    cliques: list[list[Vertex]]
    bicliques: list[Biclique]


class SearchProgress(NamedTuple):
    """This holds the size of a search's best answer so far, and a bound that none can pass.

    Cost: O(1).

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
    """A Matching holds pairs, and a vertex cover of the same size that proves that none has more.

    Cost: O(1).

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
        """Returns a pandas frame of the pairs, as "source" and "target". Cost: linear in them.

        >>> alga.edge(1, 2).maximum_matching().to_frame().to_dict("list")
        {'source': [1], 'target': [2]}
        """
        import pandas

        return pandas.DataFrame(self.pairs, columns=["source", "target"])


@briefly_shown
@dataclass(frozen=True)
class VertexSet:
    """This holds a clique or an independent set, and a size that no other can pass. Cost: O(1).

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
    """A Colouring holds the vertices of each colour, and a number of colours that is needed.

    A class is empty only where preset or forbidden colours made the search skip it. Cost: O(1).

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
    """This holds the vertices of each community, the largest first, and their modularity.

    Cost: O(1).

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
    """This holds the vertices of a path, both ends included, and the sum of its weights.

    Cost: O(1).

    >>> alga.weighted(alga.path([1, 2, 3]), 2).shortest_path(1, 3)
    WeightedPath(vertices=[1, 2, 3], length=4.0)
    """

    vertices: list[Vertex]
    length: float
