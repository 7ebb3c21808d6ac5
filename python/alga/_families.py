"""The algebra's constructors, and the standard graphs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping

from . import _core
from ._builders import from_adjacency
from ._graph import Graph
from ._handle import handle_of
from ._input import Pairs, Vertex, column, flattened, pair_columns, split, whole


def empty() -> Graph:
    """The graph without vertices. Cost: O(1).

    >>> len(alga.empty())
    0
    """
    return Graph()


def vertex(v: Vertex) -> Graph:
    """One vertex: an int, a str, or a tuple of those. Cost: O(1).

    >>> list(alga.vertex((1, "a")))
    [(1, 'a')]
    """
    return Graph._of(_core.vertex(v))


def edge(u: Vertex, v: Vertex) -> Graph:
    """One edge. Cost: O(1).

    >>> alga.edge(1, 2).to_string()
    '1 * 2'
    """
    return Graph._of(_core.edge(u, v))


def overlay(g: Graph, h: Graph) -> Graph:
    """`g + h`. Cost: O(1) amortised.

    >>> len(alga.overlay(alga.vertex(1), alga.vertex(2)))
    2
    """
    return Graph._of(_core.overlay(handle_of(g), handle_of(h)))


def connect(g: Graph, h: Graph) -> Graph:
    """`g * h`. Cost: O(1) amortised.

    >>> alga.connect(alga.vertex(1), alga.vertex(2)) == alga.edge(1, 2)
    True
    """
    return Graph._of(_core.connect(handle_of(g), handle_of(h)))


def overlays(graphs: Iterable[Graph]) -> Graph:
    """The overlay of all. Cost: O(1) amortised each.

    >>> len(alga.overlays(map(alga.vertex, "abc")))
    3
    """
    return Graph._of(_core.combine_all([handle_of(g) for g in graphs], False))


def connects(graphs: Iterable[Graph]) -> Graph:
    """Each graph connected to every later one. Cost: O(1) amortised each.

    >>> alga.connects(map(alga.vertex, "abc")) == alga.clique("abc")
    True
    """
    return Graph._of(_core.combine_all([handle_of(g) for g in graphs], True))


def edges(pairs: Pairs) -> Graph:
    """The overlay of these edges as given; see also `from_edges`. Cost: linear.

    >>> alga.edges([(1, 2), (2, 3)]).to_string()
    '1 * 2 + 2 * 3'
    """
    return Graph._of(_core.edges(*pair_columns(pairs)))


def vertices(vertices: Iterable[Vertex]) -> Graph:
    """Isolated vertices. Cost: linear.

    >>> alga.vertices("abcd").edge_count()
    0
    """
    return Graph._of(_core.vertices(column(vertices)))


def path(vertices: Iterable[Vertex]) -> Graph:
    """An edge from each vertex to the next. Cost: linear.

    >>> alga.path("abcd").edge_count()
    3
    """
    return Graph._of(_core.path(column(vertices)))


def circuit(vertices: Iterable[Vertex]) -> Graph:
    """The path, and an edge from its last vertex to its first. Cost: linear.

    >>> alga.circuit("abcd").edge_count()
    4
    """
    return Graph._of(_core.circuit(column(vertices)))


def clique(vertices: Iterable[Vertex]) -> Graph:
    """An edge from each vertex to every later one. Cost: linear.

    >>> alga.clique("abcd").edge_count()
    6
    """
    return Graph._of(_core.clique(column(vertices)))


def complete_graph(vertices: Iterable[Vertex]) -> Graph:
    """Both edges between any two vertices. Cost: linear.

    >>> alga.complete_graph("abcd").edge_count()
    12
    """
    return Graph._of(_core.complete_graph(column(vertices)))


def biclique(sources: Iterable[Vertex], targets: Iterable[Vertex]) -> Graph:
    """An edge from each source to each target. Cost: linear.

    >>> alga.biclique("ab", "xyz").edge_count()
    6
    """
    return vertices(sources) * vertices(targets)


def star(centre: Vertex, leaves: Iterable[Vertex]) -> Graph:
    """An edge from the centre to each leaf. Cost: linear.

    >>> alga.star(0, [1, 2]).successors(0)
    [1, 2]
    """
    return vertex(centre) * vertices(leaves)


def stars(rows: Mapping[Vertex, Iterable[Vertex]] | Pairs) -> Graph:
    """The overlay of a star for each centre and its leaves. Cost: linear.

    >>> alga.stars({0: [1, 2], 1: [2]}) == alga.clique([0, 1, 2])
    True
    """
    return overlays(map(star, *split(rows.items() if isinstance(rows, Mapping) else rows)))


def complete_multipartite(parts: Iterable[Iterable[Vertex]]) -> Graph:
    """Both edges between any two vertices of different parts. Cost: linear.

    >>> alga.complete_multipartite(["ab", "c"]).edge_count()
    4
    """
    return Graph._of(_core.complete_multipartite(*flattened(parts)))


def mesh(xs: Iterable[Vertex], ys: Iterable[Vertex]) -> Graph:
    """A grid, on pairs. Cost: linear in its vertices.

    >>> alga.mesh(range(2), "ab").successors((0, "a"))
    [(0, 'b'), (1, 'a')]
    """
    return path(xs).box(path(ys))


def torus(xs: Iterable[Vertex], ys: Iterable[Vertex]) -> Graph:
    """A grid that wraps around. Cost: linear in its vertices.

    >>> alga.torus(range(3), range(3)).edge_count()
    18
    """
    return circuit(xs).box(circuit(ys))


def de_bruijn(length: int, alphabet: Iterable[Vertex]) -> Graph:
    """Tuples of symbols, each with an edge to those that go on from it. Cost: O(n) nodes.

    >>> alga.de_bruijn(2, [0, 1]).successors((0, 1))
    [(1, 0), (1, 1)]
    """
    return Graph._of(_core.de_bruijn(whole(length, "length"), handle_of(vertices(alphabet))))


def tree(root: Vertex, children: Callable[[Vertex], Iterable[Vertex]]) -> Graph:
    """The forest of one root. Cost: linear.

    >>> alga.tree(2, range).edge_count()
    3
    """
    return forest([root], children)


def forest(roots: Iterable[Vertex], children: Callable[[Vertex], Iterable[Vertex]]) -> Graph:
    """An edge from each vertex to its children, which are asked for once. Cost: linear.

    >>> alga.forest([4], lambda v: [v // 2] if v > 1 else []) == alga.path([4, 2, 1])
    True
    """
    rows: dict[Vertex, list[Vertex]] = {}
    waiting = list(roots)
    while waiting:
        if (v := waiting.pop()) not in rows:
            rows[v] = list(children(v))
            waiting += rows[v]
    return from_adjacency(rows)
