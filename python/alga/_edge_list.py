"""Defines the lazy sequence of a graph's edges."""

from __future__ import annotations

import itertools
import operator
from collections.abc import Iterator
from typing import Any

import numpy as np

from . import _core
from ._arrays import Array, object_array
from ._handle import HasHandle
from ._input import Vertex


def first_few(rows: Iterator[Any]) -> str:
    """Shows the first six rows of an iterator as a list, and reads only one more."""
    shown = [*map(repr, itertools.islice(rows, 7))]
    return "[" + ", ".join(shown[:6] + ["..."] * (len(shown) > 6)) + "]"


class EdgeList:
    """An EdgeList yields pairs of vertices in ascending order, and makes them as they are read.

    `np.asarray` gives an (m, 2) array of the m pairs. Cost: O(1) for each pair.

    >>> pairs = alga.path([3, 1, 2]).edge_list()
    >>> len(pairs), pairs, np.asarray(pairs).shape
    (2, EdgeList([(1, 2), (3, 1)]), (2, 2))
    """

    def __init__(self, graph: HasHandle, missing: bool) -> None:
        self._graph, self._missing = graph, missing
        self._handle = graph._handle
        self._labels: Array | None = None
        if not _core.has_integers(self._handle):
            self._labels = object_array(_core.vertex_list(self._handle))
            self._handle = graph._ranked()

    def __reduce__(self) -> tuple[Any, ...]:
        method = "anti_edge_list" if self._missing else "edge_list"
        return operator.methodcaller(method), (self._graph,)

    def __repr__(self) -> str:
        return f"EdgeList({first_few(iter(self))})"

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
        reader = _core.EdgeReader(self._handle, self._missing)
        for start in range(0, len(pairs), 2**20):  # Ctrl-C acts between the pieces.
            reader.read(pairs[start:start + 2**20])
        return np.asarray(self._labelled(pairs), dtype=dtype)

    def to_frame(self) -> Any:
        """Returns a pandas frame with the columns "source" and "target".

        It raises TooLarge if the pairs would not fit in memory. Cost: linear in the pairs.

        >>> alga.edge("a", "b").edge_list().to_frame().to_dict("list")
        {'source': ['a'], 'target': ['b']}
        """
        import pandas

        return pandas.DataFrame(np.asarray(self), columns=["source", "target"])
