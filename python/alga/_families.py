"""Defines the algebra's constructors, and the standard graphs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any, overload

from . import _core
from ._builders import from_adjacency
from ._graph import Graph
from ._handle import handle_of
from ._input import Vertex, column, flattened, note_if_spelled_out, whole
from ._pairs import Pairs, adjacency_columns, pair_columns
from ._weighted import Weighted


def empty() -> Graph:
    """Returns the graph without vertices. Cost: O(1).

    >>> len(alga.empty())
    0
    """
    return Graph()


def vertex(v: Vertex) -> Graph:
    """Returns the graph of one vertex, which is an int, a str or a tuple of those. Cost: O(1).

    >>> list(alga.vertex((1, "a")))
    [(1, 'a')]
    """
    return Graph._of(_core.vertex(v))


def edge(u: Vertex, v: Vertex) -> Graph:
    """Returns the graph of one edge, from `u` to `v`. Cost: O(1).

    >>> alga.edge(1, 2).to_string()
    '1 * 2'
    """
    return Graph._of(_core.edge(u, v))


def overlay(g: Graph, h: Graph) -> Graph:
    """Returns the vertices and edges of both graphs, as `g + h` does. Cost: O(1) amortised.

    >>> len(alga.overlay(alga.vertex(1), alga.vertex(2)))
    2
    """
    return Graph._of(_core.overlay(handle_of(g), handle_of(h)))


def connect(g: Graph, h: Graph) -> Graph:
    """Returns both graphs with an edge from each vertex of `g` to each of `h`, as `g * h` does.

    Cost: O(1) amortised.

    >>> alga.connect(alga.vertex(1), alga.vertex(2)) == alga.edge(1, 2)
    True
    """
    return Graph._of(_core.connect(handle_of(g), handle_of(h)))


@overload
def overlays(graphs: Iterable[Graph]) -> Graph: ...
@overload
def overlays(graphs: Iterable[Weighted]) -> Weighted: ...


def overlays(graphs: Iterable[Any]) -> Graph | Weighted:
    """Returns the vertices and edges of all the graphs. For Weighted ones, the weights add up.

    Cost: O(1) amortised for each Graph, and linear in the stored size of each `Weighted`.

    >>> len(alga.overlays(map(alga.vertex, ["a", "b", "c"])))
    3
    """
    listed = list(graphs)
    if listed and isinstance(listed[0], Weighted):
        return Weighted().overlay(*listed)
    return Graph._of(_core.combine_all([handle_of(g) for g in listed], False))


def connects(graphs: Iterable[Graph]) -> Graph:
    """Returns all the graphs, with an edge from each vertex of one to each of every later one.

    Cost: O(1) amortised for each graph.

    >>> alga.connects(map(alga.vertex, [1, 2, 3])) == alga.clique([1, 2, 3])
    True
    """
    return Graph._of(_core.combine_all([handle_of(g) for g in graphs], True))


def edges(pairs: Pairs) -> Graph:
    """Returns the graph with these edges, as an expression with one term for each.

    `from_edges` is quicker for many. Cost: linear in the pairs.

    >>> alga.edges([(1, 2), (2, 3)]).to_string()
    '1 * 2 + 2 * 3'
    """
    return Graph._of(_core.edges(*pair_columns(pairs, are_edges=True)))


def vertices(vertices: Iterable[Vertex]) -> Graph:
    """Returns the graph with these vertices and no edge. Cost: linear in the input.

    >>> alga.vertices(["a", "b", "c", "d"]).edge_count()
    0
    """
    return Graph._of(_core.vertices(column(vertices)))


def path(vertices: Iterable[Vertex]) -> Graph:
    """Returns the graph with an edge from each vertex to the next. Cost: linear in the input.

    >>> alga.path(["a", "b", "c", "d"]).edge_count()
    3
    """
    return Graph._of(_core.path(column(vertices)))


def circuit(vertices: Iterable[Vertex]) -> Graph:
    """Returns the path through the vertices, with an edge from the last to the first.

    Cost: linear in the input.

    >>> alga.circuit(["a", "b", "c", "d"]).edge_count()
    4
    """
    return Graph._of(_core.circuit(column(vertices)))


def clique(vertices: Iterable[Vertex]) -> Graph:
    """Returns the graph with an edge from each vertex to every later one.

    Cost: linear in the vertices.

    >>> alga.clique(["a", "b", "c", "d"]).edge_count()
    6
    """
    return Graph._of(_core.clique(column(vertices)))


def complete_graph(vertices: Iterable[Vertex]) -> Graph:
    """Returns the graph with edges both ways between any two vertices.

    Cost: linear in the vertices.

    >>> alga.complete_graph(["a", "b", "c", "d"]).edge_count()
    12
    """
    return Graph._of(_core.complete_graph(column(vertices)))


def biclique(sources: Iterable[Vertex], targets: Iterable[Vertex]) -> Graph:
    """Returns the graph with an edge from each source to each target. Cost: linear in the vertices.

    >>> alga.biclique(["a", "b"], ["x", "y", "z"]).edge_count()
    6
    """
    return vertices(sources) * vertices(targets)


def star(centre: Vertex, leaves: Iterable[Vertex]) -> Graph:
    """Returns the graph with an edge from the centre to each leaf. Cost: linear in the input.

    >>> alga.star(0, [1, 2]).successors(0)
    [1, 2]
    """
    return vertex(centre) * vertices(leaves)


def stars(rows: Mapping[Vertex, Iterable[Vertex]] | Pairs) -> Graph:
    """Returns the graph with an edge from each centre to each of its leaves.

    `rows` maps each centre to its leaves, or lists such pairs. Cost: linear in the input.

    >>> alga.stars({0: [1, 2], 1: [2]}) == alga.clique([0, 1, 2])
    True
    """
    centres, leaves = adjacency_columns(rows)
    note_if_spelled_out(leaves)
    listed = (list(part) if isinstance(part, str) else part for part in leaves)
    return overlays(map(star, centres, listed))


def complete_multipartite(parts: Iterable[Iterable[Vertex]]) -> Graph:
    """Returns the graph with edges both ways between any two vertices of different parts.

    Cost: linear in the vertices.

    >>> alga.complete_multipartite([["a", "b"], "c"]).edge_count()
    4
    """
    return Graph._of(_core.complete_multipartite(*flattened(parts)))


def mesh(xs: Iterable[Vertex], ys: Iterable[Vertex]) -> Graph:
    """Returns a grid, whose vertices are the pairs (x, y). Cost: linear in the vertices.

    >>> alga.mesh(range(2), ["a", "b"]).successors((0, "a"))
    [(0, 'b'), (1, 'a')]
    """
    return path(xs).box(path(ys))


def torus(xs: Iterable[Vertex], ys: Iterable[Vertex]) -> Graph:
    """Returns a grid that wraps around, whose vertices are the pairs (x, y).

    Cost: linear in the vertices.

    >>> alga.torus(range(3), range(3)).edge_count()
    18
    """
    return circuit(xs).box(circuit(ys))


def de_bruijn(length: int, alphabet: Iterable[Vertex]) -> Graph:
    """Returns the de Bruijn graph, whose vertices are all tuples of `length` symbols.

    An edge leads from a tuple to each that is made by dropping its first symbol and adding a last
    one. Cost: linear in the number of tuples.

    >>> alga.de_bruijn(2, [0, 1]).successors((0, 1))
    [(1, 0), (1, 1)]
    """
    return Graph._of(_core.de_bruijn(whole(length, "length"), handle_of(vertices(alphabet))))


def tree(root: Vertex, children: Callable[[Vertex], Iterable[Vertex]]) -> Graph:
    """Returns the graph that grows from `root`, with an edge from each v to all `children(v)`.

    Cost: linear in the result, with one call of `children` for each vertex.

    >>> alga.tree(2, range).edge_count()
    3
    """
    return forest([root], children)


def forest(roots: Iterable[Vertex], children: Callable[[Vertex], Iterable[Vertex]]) -> Graph:
    """Returns the graph that grows from `roots`, with an edge from each v to all `children(v)`.

    Cost: linear in the result, with one call of `children` for each vertex.

    >>> alga.forest([4], lambda v: [v // 2] if v > 1 else []) == alga.path([4, 2, 1])
    True
    """
    rows: dict[Vertex, Iterable[Vertex]] = {}
    note_if_spelled_out([roots])
    waiting = list(roots)
    while waiting:
        if (v := waiting.pop()) not in rows:
            given = children(v)
            rows[v] = given if isinstance(given, str) else list(given)
            waiting += rows[v]
    return from_adjacency(rows)
