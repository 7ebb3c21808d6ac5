"""Defines the base of the classes that Graph is put together from."""

from __future__ import annotations

from typing import Any, Self

import numpy as np

from . import _core
from ._input import PerVertex, per_vertex


class HasHandle:
    __slots__ = ("_handle", "_is_complement", "__weakref__")
    _handle: _core.Handle

    # The graph was made from missing edges that may go one way. Only a warning depends on this.
    _is_complement: bool

    @classmethod
    def _of(cls, handle: _core.Handle, is_complement: bool = False) -> Self:
        graph = object.__new__(cls)
        graph._handle, graph._is_complement = handle, is_complement
        return graph

    def _changed(self, handle: _core.Handle, other: HasHandle | None = None) -> Self:
        """Returns the result of a transformation of this graph, and perhaps of another."""
        return self._of(handle, self._is_complement or other is not None and other._is_complement)

    def _per_vertex(self, values: PerVertex) -> Any:
        handle = self._handle
        return per_vertex(values, lambda: _core.vertex_list(handle), _core.vertex_count(handle))

    def _ranked(self) -> _core.Handle:
        """Returns the same graph on the vertices 0 to n - 1."""
        ranks = np.arange(_core.vertex_count(self._handle), dtype=np.int64)
        return _core.relabel(self._handle, ranks)


def handle_of(graph: object) -> _core.Handle:
    if not isinstance(graph, HasHandle):
        cure = "; its graph() has the edges alone" if hasattr(graph, "strengths") else ""
        raise TypeError(f"expected an alga.Graph, not a {type(graph).__name__}{cure}")
    return graph._handle
