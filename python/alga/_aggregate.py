"""Combining a value over each vertex's neighbours."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from . import _core
from ._handle import HasHandle
from ._input import Pairs, PerVertex, Vertex, per_vertex
from ._operator import ABSENT, DenseOperator, Operation, members_and_operator, resolved
from ._results import VertexMap, object_array


def aggregate(
    a: DenseOperator, vertices: list[Vertex], values: PerVertex, op: Operation, if_empty: Any
) -> VertexMap:
    x = per_vertex(values, lambda: vertices, len(vertices))
    if if_empty is ABSENT and resolved(op)[0] == "sum":
        if_empty = 0
    if if_empty is not ABSENT or not vertices:
        return VertexMap(vertices, a.apply(x, op, if_empty))
    has_value = a.apply(np.ones(len(vertices), dtype=np.int32), "max", 0) == 1
    results = a.apply(x, op, x[0] if np.ndim(x[0]) == 0 or not hasattr(x, "ndim") else 0)
    return VertexMap(object_array(vertices)[has_value].tolist(), results[has_value])


class Aggregates(HasHandle):
    __slots__ = ()

    def adjacency_operator(self) -> DenseOperator:
        """The adjacency matrix, in the order of `vertex_list()`.

        Cost: O(s) memory; O(s) time from most builders, and otherwise that of the rows.

        >>> (alga.star(1, [2, 3]).adjacency_operator() @ [1, 10, 100]).tolist()
        [110, 0, 0]
        """
        circuit = _core.adjacency_operator(self._handle, False)
        return DenseOperator._of(circuit, ("graph", self._handle))

    def _aggregate(
        self, handle: _core.Handle, values: PerVertex, op: Operation, if_empty: Any
    ) -> VertexMap:
        may_repeat = resolved(op)[0] in ("min", "max", "or", "and")
        a = DenseOperator._of(_core.adjacency_operator(handle, may_repeat), ())
        return aggregate(a, _core.vertex_list(handle), values, op, if_empty)

    def aggregate_successors(
        self, values: PerVertex, op: Operation = "sum", if_empty: Any = ABSENT
    ) -> VertexMap:
        """Combines the values of each vertex's successors by a commutative operation.

        A vertex without any gets `if_empty`; by default 0 in a sum, and otherwise no entry.
        Cost: O(s) for min, max, or and and; otherwise that of `adjacency_operator`.

        >>> alga.star(1, [2, 3]).aggregate_successors(lambda v: v, "max")
        VertexMap({1: 3})
        """
        return self._aggregate(self._handle, values, op, if_empty)

    def aggregate_predecessors(
        self, values: PerVertex, op: Operation = "sum", if_empty: Any = ABSENT
    ) -> VertexMap:
        """The same over predecessors. Cost: that of `aggregate_successors`.

        >>> alga.star(1, [2, 3]).aggregate_predecessors([5, 6, 7])
        VertexMap({1: 0, 2: 5, 3: 5})
        """
        return self._aggregate(_core.transpose(self._handle), values, op, if_empty)


def aggregate_memberships(
    pairs: Pairs, values: PerVertex, op: Operation = "sum", if_empty: Any = ABSENT
) -> VertexMap:
    """As `aggregate_successors`, but a neighbour counts once for each shared group.

    Cost: linear in the (member, group) pairs.

    >>> alga.aggregate_memberships([("a", 1), ("b", 1), ("a", 2), ("b", 2)], {"a": 1, "b": 5})
    VertexMap({'a': 10, 'b': 2})
    """
    vertices, a = members_and_operator(pairs)
    return aggregate(a, vertices, values, op, if_empty)


def aggregate_groups(
    groups: Iterable[Iterable[Vertex]],
    values: PerVertex,
    op: Operation = "sum",
    if_empty: Any = ABSENT,
) -> VertexMap:
    """The same from lists of members. Cost: linear in them.

    >>> alga.aggregate_groups([[1, 2], [1, 2, 3]], lambda v: v)
    VertexMap({1: 7, 2: 5, 3: 3})
    """
    pairs = ((member, i) for i, group in enumerate(groups) for member in group)
    return aggregate_memberships(pairs, values, op, if_empty)
