"""Puts Graph together from its parts, and gives it Python's protocols."""

from __future__ import annotations

import functools
import io
from collections.abc import Iterator
from typing import Any, NamedTuple

from . import _core
from ._aggregate import Aggregates
from ._algorithms import Algorithms
from ._by_weight import ByWeight
from ._errors import Error
from ._export import Exports
from ._input import Column, Vertex
from ._pickle_format import VERSION, check_version
from ._queries import Queries
from ._results import briefly_shown
from ._solvers import Solvers
from ._transforms import Transforms

MOST_DRAWN = 40


def counts_of(graph: Any) -> str:
    """Spells a graph's counts. A large graph's edges can take long to count, and are left out."""
    n = len(graph)
    text = f"{n} {'vertex' if n == 1 else 'vertices'}"
    if n > 10_000:
        return text
    m = graph.edge_count()
    return f"{text} and {m} {'edge' if m == 1 else 'edges'}"


@functools.total_ordering
class Graph(Queries, Transforms, Algorithms, Solvers, ByWeight, Aggregates, Exports):
    """A Graph is an immutable directed graph, held as an expression. `Graph()` is empty.

    The expression is made of vertices and two operations. The overlay `g + h` has the vertices and
    edges of both, and the connect `g * h` also an edge from each vertex of g to each of h. `==`,
    `<` and `hash` compare vertices and edges. `len`, `in` and iteration are about the vertices.

    In the costs of the methods, n is the number of vertices, and `node_count()` is the size of the
    expression. The first query may take time linear in that size. Queries and edits cost more than
    is stated on many overlapping groups and on most transitive closures, as docs/api.md sets out.
    Cost: O(1) to copy.

    >>> g = alga.vertex(1) * (alga.vertex(2) + alga.vertex(3))
    >>> g, len(g), 2 in g, g == alga.edge(1, 2) + alga.edge(1, 3)
    (<alga.Graph of 3 vertices and 2 edges>, 3, True, True)
    """

    __slots__ = ("_unit_weights",)
    _unit_weights: _core.WeightedHandle  # It is set by the first random draw.

    def __init__(self) -> None:
        self._handle, self._is_complement = _core.Handle(), False

    def __add__(self, other: Graph) -> Graph:
        return self.overlay(other) if isinstance(other, Graph) else NotImplemented

    def __mul__(self, other: Graph) -> Graph:
        return self.connect(other) if isinstance(other, Graph) else NotImplemented

    def __and__(self, other: Graph) -> Graph:
        return self.intersection(other) if isinstance(other, Graph) else NotImplemented

    def __sub__(self, other: Graph) -> Graph:
        return self.difference(other) if isinstance(other, Graph) else NotImplemented

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Graph):
            return NotImplemented
        return _core.equal(self._handle, other._handle)

    def __lt__(self, other: Graph) -> bool:
        if not isinstance(other, Graph):
            return NotImplemented
        return _core.less(self._handle, other._handle)

    def __hash__(self) -> int:
        return _core.hash(self._handle)

    def __len__(self) -> int:
        return self.vertex_count()

    def __bool__(self) -> bool:
        return not self.is_empty()

    def __iter__(self) -> Iterator[Vertex]:
        return iter(self.vertex_list())

    def __contains__(self, v: object) -> bool:
        try:
            return self.has_vertex(v)
        except TypeError:
            return False

    def __repr__(self) -> str:
        return f"<alga.Graph of {counts_of(self)}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return load_graph, (VERSION, _core.freeze(self._handle))

    def __copy__(self) -> Graph:
        return self

    def __deepcopy__(self, memo: object) -> Graph:
        return self

    def _repr_svg_(self) -> str | None:
        if not 0 < len(self) <= MOST_DRAWN or self.edge_count() > 10 * MOST_DRAWN:
            return None
        picture = io.BytesIO()
        try:
            self.write_graph(picture, format="svg", undirected=self.is_symmetric())
        except Error:
            return None
        return picture.getvalue().decode()

    def _weights(self, is_kept: bool = False) -> _core.WeightedHandle:
        if hasattr(self, "_unit_weights"):
            return self._unit_weights
        weights = _core.weighted(self._handle, 1)
        if is_kept:
            self._unit_weights = weights
        return weights

    def _pagerank(self, *arguments: Any) -> tuple[Column, Any]:
        return _core.pagerank(self._handle, *arguments)

    def condensation(self) -> Condensation:
        """Returns the strongly connected components, and the graph between them.

        Cost: linear in `node_count()`.

        >>> alga.path([1, 2, 1, 3]).condensation().components
        [[1, 2], [3]]
        """
        components, handle = _core.condensation(self._handle)
        return Condensation(components, self._of(handle))


@briefly_shown
class Condensation(NamedTuple):
    """A Condensation holds the strongly connected components, and the graph between them.

    That graph is acyclic, and its vertices are indices into `components`. Cost: O(1).

    >>> alga.edge("a", "b").condensation().graph == alga.edge(0, 1)
    True
    """

    components: list[list[Vertex]]
    graph: Graph


def load_graph(version: int, *parts: Any) -> Graph:
    check_version(version)
    return Graph._of(_core.thaw(*parts))
