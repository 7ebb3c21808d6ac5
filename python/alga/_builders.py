"""Builds graphs from data.

Pairs are any iterable of pairs, an (m, 2) array, a frame of two columns, or a tuple of two columns.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from . import _core
from ._graph import Graph
from ._input import Column, Vertex, column, flattened, whole
from ._intervals import begins_and_ends, by_vertex_if_so_indexed, key_numbers, ranked_ends
from ._pairs import (
    Pairs, adjacency_columns, membership_columns, note_if_out_of_step, pair_columns,
    vertices_and_pairs,
)


def from_complement(
    vertices: Any,
    anti_edges: Pairs | None = None,
    *,
    symmetric: bool = False,
    self_loops: bool = False,
    construction: str = "tuned",
    seed: int = _core.default_seed,
) -> Graph:
    """Returns the graph with every edge between distinct vertices except the listed pairs.

    `vertices` is a count n, for 0 to n - 1, or any iterable. If the pairs are the only argument,
    the vertices are those that they name. A pair (u, v) removes only the edge from u to v, unless
    `symmetric` is set. With `self_loops`, (v, v) is an edge unless it is listed. `construction` and
    `seed` are those of `DenseOperator`, and change the expression but not the graph.
    Cost: linear in the n vertices and the a pairs, by default in at most 12n + 4a nodes.

    >>> alga.from_complement(["a", "b", "c"], [("a", "b")], symmetric=True).edge_count()
    4
    """
    columns = vertices_and_pairs(vertices, anti_edges)
    handle = _core.from_complement(*columns, symmetric, self_loops, construction,
                                   whole(seed, "seed"))
    return Graph._of(handle, is_complement=not symmetric)


def from_edges(vertices: Any, pairs: Pairs | None = None, *, symmetric: bool = False) -> Graph:
    """Returns the graph with exactly these edges, each in both directions if `symmetric` is set.

    `vertices` is a count n, for 0 to n - 1, or any iterable. If the pairs are the only argument,
    the vertices are those that they name. Cost: linear in the vertices and the pairs.

    >>> alga.from_edges(3, np.array([[0, 1]]))
    <alga.Graph of 3 vertices and 1 edge>
    """
    return Graph._of(_core.from_edges(*vertices_and_pairs(vertices, pairs), symmetric))


def from_adjacency(rows: Mapping[Vertex, Iterable[Vertex]] | Pairs) -> Graph:
    """Returns the graph in which each vertex has the successors that are listed for it.

    `rows` is a mapping, a Series, or pairs of a vertex and its successors.
    Cost: linear in the input.

    >>> alga.from_adjacency({1: [2], 3: []}) == alga.edge(1, 2) + alga.vertex(3)
    True
    """
    heads, lists = adjacency_columns(rows)
    targets, starts = flattened(lists)
    sources = [v for v, count in zip(heads, np.diff(starts)) for _ in range(count)]
    return Graph._of(_core.from_edges([*heads, *targets], sources, targets, False))


def from_groups(groups: Iterable[Iterable[Vertex]]) -> Graph:
    """Returns the graph with edges both ways between any two members of a group.

    Cost: linear in the sizes of the groups.

    >>> alga.from_groups([["ann", "bo"], ["bo", "cy"]]).successors("bo")
    ['ann', 'cy']
    """
    if isinstance(groups, Mapping):
        raise TypeError("the groups are a mapping; pass its values(), or use from_memberships")
    return Graph._of(_core.from_groups(*flattened(groups)))


def from_memberships(pairs: Pairs) -> Graph:
    """Returns the graph that joins members who share a group, from (member, group) pairs.

    Only the members become vertices, so a group may be any hashable value, such as a date. A sparse
    matrix has a row for each member and a column for each group. Cost: linear in the pairs.

    >>> alga.from_memberships([("ann", 1), ("bo", 1), ("cy", 2)]).connected_components()
    [['ann', 'bo'], ['cy']]
    """
    return Graph._of(_core.from_memberships(*membership_columns(pairs)))


def from_intervals(
    vertices: Any, intervals: Pairs | None = None, *, within: Any = None, closed: bool | None = None
) -> Graph:
    """Returns the graph with edges both ways between any two intervals that overlap.

    The intervals are (begin, end) pairs or pandas' intervals; without `vertices` they are numbered
    from 0. The ends are numbers, dates or other ordered values, and NaT or None makes one
    unbounded. An interval includes its begin and not its end, unless `closed` is set or pandas'
    intervals are closed on both sides. `within` gives a key for each interval in turn, or maps each
    vertex to one, and then only intervals with equal keys are joined.
    Cost: O(n log n) for n intervals, however many overlap, in at most 16n nodes for n up to 10^6.

    >>> alga.from_intervals(["a", "b", "c"], [(0, 2), (1, math.inf), (2, 3)]).successors("a")
    ['b']
    >>> alga.from_intervals([(0, 2), (1, 3), (2, 4)], within=[7, 8, 7], closed=True).successors(0)
    [2]
    """
    labels = [] if intervals is None else column(vertices)
    sides, says_closed = begins_and_ends(vertices if intervals is None else intervals)
    begins, ends = ranked_ends(sides, labels)
    if intervals is None:
        labels = column(range(len(begins)))
    tables = [vertices, intervals, sides[0]]
    within = by_vertex_if_so_indexed(within, tables, labels)
    note_if_out_of_step([*tables, within])
    keys: Column = [] if within is None else key_numbers(within, labels)
    is_closed = says_closed if closed is None else bool(closed)
    return Graph._of(_core.from_intervals(labels, begins, ends, keys, is_closed))


def biclique_except(left: Iterable[Vertex], right: Iterable[Vertex], anti_edges: Pairs) -> Graph:
    """Returns the graph with every edge from `left` to `right` except the listed pairs.

    Cost: linear in the vertices and the pairs.

    >>> list(alga.biclique_except([1], [2, 3], [(1, 2)]).edge_list())
    [(1, 3)]
    """
    return Graph._of(_core.biclique_except(column(left), column(right), *pair_columns(anti_edges)))
