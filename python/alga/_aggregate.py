"""Combines a value over each vertex's neighbours."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from . import _core
from ._arrays import object_array
from ._handle import HasHandle
from ._input import PerVertex, Vertex, flattened, per_vertex
from ._operations import ABSENT, Operation, resolved
from ._operator import DenseOperator, members_and_operator
from ._pairs import Pairs
from ._vertex_map import VertexMap


def aggregate(
    a: DenseOperator, vertices: list[Vertex], values: PerVertex, op: Operation, if_empty: Any
) -> VertexMap:
    x = per_vertex(values, lambda: vertices, len(vertices))
    if if_empty is ABSENT and resolved(op)[0] == "sum":
        if_empty = 0
    if if_empty is not ABSENT or not vertices:
        return VertexMap(vertices, a.apply(x, op, if_empty))
    has_value = a.apply(np.ones(len(vertices), dtype=np.int32), "max", 0) == 1
    # The rows without a value are dropped, so their filler only has to leave the type alone.
    results = a.apply(x, op, x[0] if isinstance(x, np.ndarray) and x.ndim == 1 else 0)
    return VertexMap(object_array(vertices)[has_value].tolist(), results[has_value])


class Aggregates(HasHandle):
    __slots__ = ()

    def adjacency_operator(self) -> DenseOperator:
        """Returns the adjacency matrix as a `DenseOperator`, in the order of `vertex_list()`.

        Cost: memory linear in `node_count()`, and about the time of `out_degrees`.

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

        `values` is a function, a mapping, or an array in the order of `vertex_list()`, and `op` is
        as in `DenseOperator.apply`. A vertex without successors gets `if_empty`. By default it gets
        0 in a sum, and is otherwise left out. Cost: linear in `node_count()` for "min", "max", "or"
        and "and", and otherwise that of `adjacency_operator`.

        >>> alga.star(1, [2, 3]).aggregate_successors(lambda v: v, "max")
        VertexMap({1: 3})
        """
        return self._aggregate(self._handle, values, op, if_empty)

    def aggregate_predecessors(
        self, values: PerVertex, op: Operation = "sum", if_empty: Any = ABSENT
    ) -> VertexMap:
        """Combines the values of each vertex's predecessors by a commutative operation.

        The options are those of `aggregate_successors`. Cost: that of `aggregate_successors`.

        >>> alga.star(1, [2, 3]).aggregate_predecessors([5, 6, 7])
        VertexMap({1: 0, 2: 5, 3: 5})
        """
        return self._aggregate(_core.transpose(self._handle), values, op, if_empty)


def aggregate_memberships(
    pairs: Pairs, values: PerVertex, op: Operation = "sum", if_empty: Any = ABSENT
) -> VertexMap:
    """Combines, for each member, the values of the members who share a group with it.

    `pairs` are (member, group) pairs, and another member counts once for every shared group. The
    other arguments are those of `Graph.aggregate_successors`. Cost: linear in the number of pairs.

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
    """Combines, for each member of some groups, the values of the other members of its groups.

    Each group is a list of members, and another member counts once for every shared group. The
    other arguments are those of `Graph.aggregate_successors`.
    Cost: linear in the sizes of the groups.

    >>> alga.aggregate_groups([[1, 2], [1, 2, 3]], lambda v: v)
    VertexMap({1: 7, 2: 5, 3: 3})
    """
    members, starts = flattened(groups)
    numbers = np.repeat(np.arange(len(starts) - 1), np.diff(starts)).tolist()
    return aggregate_memberships(zip(members, numbers), values, op, if_empty)
