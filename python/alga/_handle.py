"""What the parts of Graph stand on."""

from __future__ import annotations

from typing import Any, Self

import numpy as np

from . import _core
from ._input import PerVertex, per_vertex


class HasHandle:
    __slots__ = ("_handle", "__weakref__")
    _handle: _core.Handle

    @classmethod
    def _of(cls, handle: _core.Handle) -> Self:
        graph = object.__new__(cls)
        graph._handle = handle
        return graph

    def _per_vertex(self, values: PerVertex) -> Any:
        handle = self._handle
        return per_vertex(values, lambda: _core.vertex_list(handle), _core.vertex_count(handle))

    def _ranked(self) -> _core.Handle:
        """The same graph on 0 .. n-1."""
        ranks = np.arange(_core.vertex_count(self._handle), dtype=np.int64)
        return _core.relabel(self._handle, ranks)


def handle_of(graph: object) -> _core.Handle:
    if not isinstance(graph, HasHandle):
        raise TypeError(f"expected an alga.Graph, not a {type(graph).__name__}")
    return graph._handle
