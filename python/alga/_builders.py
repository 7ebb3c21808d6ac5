"""Graphs from data.

Pairs are any iterable of pairs, an (m, 2) array, a frame of two columns, or a tuple of two columns.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from . import _core
from ._errors import InvalidArgument
from ._graph import Graph
from ._input import (
    Array, Pairs, Vertex, column, flattened, is_array, numbered, pair_columns, split, to_array,
    vertices_and_pairs, whole,
)
from ._results import object_array


def from_complement(
    vertices: Any,
    anti_edges: Pairs | None = None,
    *,
    symmetric: bool = False,
    self_loops: bool = False,
    construction: str = "tuned",
    seed: int = _core.default_seed,
) -> Graph:
    """Every edge between distinct vertices but the a listed pairs.

    `vertices` is a count, for 0 to n - 1, or any iterable; or give only the pairs. With
    `symmetric` a pair removes both directions. Cost: O(n + a), in at most 12n + 4a nodes.

    >>> alga.from_complement("abc", [("a", "b")], symmetric=True).edge_count()
    4
    """
    columns = vertices_and_pairs(vertices, anti_edges)
    seed = whole(seed, "seed")
    return Graph._of(_core.from_complement(*columns, symmetric, self_loops, construction, seed))


def from_edges(vertices: Any, pairs: Pairs | None = None, *, symmetric: bool = False) -> Graph:
    """Exactly these edges, with `vertices` as in `from_complement`. Cost: O(n + m).

    >>> alga.from_edges(3, np.array([[0, 1]]))
    <alga.Graph of 3 vertices and 1 edge>
    """
    return Graph._of(_core.from_edges(*vertices_and_pairs(vertices, pairs), symmetric))


def from_adjacency(rows: Mapping[Vertex, Iterable[Vertex]] | Pairs) -> Graph:
    """From a mapping or pairs of a vertex and its successors. Cost: O(n + m).

    >>> alga.from_adjacency({1: [2], 3: []}) == alga.edge(1, 2) + alga.vertex(3)
    True
    """
    heads, lists = split(rows.items() if isinstance(rows, Mapping) else rows)
    targets, starts = flattened(lists)
    sources = [v for v, count in zip(heads, np.diff(starts)) for _ in range(count)]
    return Graph._of(_core.from_edges([*heads, *targets], sources, targets, False))


def from_groups(groups: Iterable[Iterable[Vertex]]) -> Graph:
    """Edges both ways between distinct members of a group. Cost: linear in the members.

    >>> alga.from_groups([["ann", "bo"], ["bo", "cy"]]).successors("bo")
    ['ann', 'cy']
    """
    if isinstance(groups, Mapping):
        raise TypeError("the groups are a mapping; pass its values(), or use from_memberships")
    return Graph._of(_core.from_groups(*flattened(groups)))


def from_memberships(pairs: Pairs) -> Graph:
    """The same from (member, group) pairs. Only members become vertices. Cost: linear.

    >>> alga.from_memberships([("ann", 1), ("bo", 1), ("cy", 2)]).connected_components()
    [['ann', 'bo'], ['cy']]
    """
    members, groups = pair_columns(pairs)
    return Graph._of(_core.from_memberships(members, numbered(groups)))


def ranked_ends(begins: Any, ends: Any, vertices: Any) -> tuple[Array, Array]:
    """Integers in the order of the ends, which may be of any ordered type."""
    sides = [to_array(side) if is_array(side) else object_array(side) for side in (begins, ends)]
    if len(sides[0]) != len(sides[1]):
        raise InvalidArgument(f"there are {len(sides[0])} begins and {len(sides[1])} ends; "
                              "give each interval both")
    if sides[0].dtype.kind != sides[1].dtype.kind:
        sides = [side.astype(object) for side in sides]  # So that no integer is rounded.

    def reject(faults: Array, cause: str) -> None:
        if faults.any():
            i = int(faults.argmax())
            name = f"the interval of {vertices[i]!r}" if i < len(vertices) else f"interval {i}"
            raise InvalidArgument(f"{name}, ({sides[0][i]}, {sides[1][i]}), {cause}")

    reject((sides[0] != sides[0]) | (sides[1] != sides[1]),
           "has an end that is missing; for an unbounded one, use an infinity")
    reject(sides[1] < sides[0], "ends before it begins; swap its ends")
    ranks = np.unique(np.concatenate(sides), return_inverse=True)[1]
    return ranks[:len(begins)], ranks[len(begins):]


def from_intervals(vertices: Any, intervals: Pairs | None = None) -> Graph:
    """Edges both ways between half-open (begin, end) pairs that meet.

    Without `vertices` they are numbered from 0. The ends are numbers, dates or any other ordered
    values. Cost: O(n log n), in at most 16 nodes each however many meet.

    >>> alga.from_intervals("abc", [(0, 2), (1, math.inf), (2, 3)]).successors("a")
    ['b']
    """
    labels = [] if intervals is None else column(vertices)
    begins, ends = ranked_ends(*split(vertices if intervals is None else intervals), labels)
    if intervals is None:
        labels = column(range(len(begins)))
    return Graph._of(_core.from_intervals(labels, column(begins), column(ends)))


def biclique_except(left: Iterable[Vertex], right: Iterable[Vertex], anti_edges: Pairs) -> Graph:
    """Every edge from `left` to `right` but the a listed. Cost: O(n + a).

    >>> list(alga.biclique_except([1], [2, 3], [(1, 2)]).edge_list())
    [(1, 3)]
    """
    return Graph._of(_core.biclique_except(column(left), column(right), *pair_columns(anti_edges)))
