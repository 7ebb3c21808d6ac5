"""Defines the result that holds a value for each vertex."""

from __future__ import annotations

import inspect
import sys
from collections.abc import ItemsView, Iterator, Mapping, ValuesView
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _core
from ._arrays import Array, object_array, plain
from ._errors import UnknownVertex, note
from ._input import Column, Vertex


def is_called_by_pandas() -> bool:
    """Returns whether the function that asks was itself called from pandas."""
    frame = inspect.currentframe()
    for _ in range(2):
        frame = frame.f_back if frame else None
    return frame is not None and str(frame.f_globals.get("__name__")).startswith("pandas.")


class VertexMap(Mapping[Vertex, Any]):
    """A VertexMap is a read-only mapping from vertices to values, in ascending order of vertex.

    `np.asarray` gives the values. pandas takes it for a Series, and so aligns it by vertex.
    Cost: the memory of two arrays, and O(1) for a look-up on average.

    >>> degrees = alga.star(1, [2, 3]).out_degrees()
    >>> degrees[1], np.asarray(degrees).tolist(), dict(degrees)
    (2, [2, 0, 0], {1: 2, 2: 0, 3: 0})
    """

    _vertices: Column
    _values: Array
    _places: dict[Vertex, int] | None = None
    _searches = 0

    def __init__(self, vertices: Any, values: Array | None = None) -> None:
        """Takes ascending vertices and their values, or else whatever `dict` takes."""
        if values is None:
            entries = dict(vertices)
            vertices = _core.vertex_list(_core.vertices(list(entries)))
            listed = [entries[v] for v in vertices]
            are_numbers = set(map(type, listed)) in ({int}, {float})
            values = np.array(listed) if are_numbers else object_array(listed)
        self._vertices, self._values = vertices, values

    def _for_pandas(self, name: str) -> Any:
        """Gives pandas the attributes of a Series, so that it aligns the map by vertex.

        pandas would align a dict too, but refuses one beside a list, and a dict would cost a
        hundred bytes a vertex.
        """
        if name.startswith("__") or not is_called_by_pandas():
            raise AttributeError(f"'VertexMap' object has no attribute {name!r}")
        if name == "_typ":
            return "series"
        return getattr(self.to_series(), name)

    def _class_for_pandas(self) -> Any:
        """Passes pandas' `isinstance` test for a Series, on which its arithmetic aligns."""
        return sys.modules["pandas"].Series if is_called_by_pandas() else type(self)

    if not TYPE_CHECKING:
        __getattr__ = _for_pandas
        __class__ = property(_class_for_pandas)

    def __reduce__(self) -> tuple[Any, ...]:
        return VertexMap, (self._vertices, self._values)

    def _place_of(self, v: Vertex) -> int | None:
        """Returns the index of `v`, by binary search at first and from a dict after many calls."""
        vertices = self._vertices
        if self._places is None:
            self._searches += 1
            if isinstance(vertices, np.ndarray) and isinstance(v, (int, np.integer)) \
                    and abs(int(v)) < 2**63 and 16 * self._searches < len(vertices):
                place = int(vertices.searchsorted(int(v)))
                return place if place < len(vertices) and vertices[place] == int(v) else None
            self._places = dict(zip(self, range(len(self))))
        return self._places.get(v)

    def __getitem__(self, v: Vertex) -> Any:
        place = self._place_of(v)
        if place is None:
            raise UnknownVertex(f"vertex {plain(v)!r} is not in the map")
        return self._values.item(place) if self._values.ndim == 1 else self._values[place]

    def __iter__(self) -> Iterator[Vertex]:
        vertices = self._vertices
        return iter(vertices.tolist() if isinstance(vertices, np.ndarray) else vertices)

    def __len__(self) -> int:
        return len(self._values)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Array:
        if is_called_by_pandas():
            note("pandas takes this VertexMap by position here, and not by vertex; pass its "
                 "to_series() to align it, or np.asarray of it for the values in order", "pandas")
        return np.array(self._values, dtype=dtype)

    def __repr__(self) -> str:
        shown = [f"{plain(v)!r}: {value}" for v, value in zip(self._vertices[:6], self._values)]
        return "VertexMap({" + ", ".join(shown + ["..."] * (len(self) > 6)) + "})"

    def _listed_values(self) -> list[Any]:
        return list(self._values.tolist() if self._values.ndim == 1 else self._values)

    def values(self) -> ValuesView[Any]:
        """Returns a view of the values, in ascending order of vertex. Cost: O(1) for each value.

        >>> sum(alga.star(1, [2, 3]).in_degrees().values())
        2
        """
        return Values(self)

    def items(self) -> ItemsView[Vertex, Any]:
        """Returns a view of the (vertex, value) pairs, in ascending order.

        Cost: O(1) for each pair.

        >>> list(alga.edge(5, 7).in_degrees().items())
        [(5, 0), (7, 1)]
        """
        return Items(self)

    def copy(self) -> dict[Vertex, Any]:
        """Returns a plain dict of the entries, which can be changed or given to `json`.

        Cost: linear in the vertices.

        >>> alga.edge(5, 7).in_degrees().copy()
        {5: 0, 7: 1}
        """
        return dict(self.items())

    def to_numpy(self) -> tuple[Array, Array]:
        """Returns an array of the vertices and an array of their values.

        Cost: linear in the vertices.

        >>> [array.tolist() for array in alga.edge(5, 7).in_degrees().to_numpy()]
        [[5, 7], [0, 1]]
        """
        vertices = self._vertices
        if not isinstance(vertices, np.ndarray):
            are_integers = bool(vertices) and isinstance(vertices[0], int)
            vertices = np.array(vertices, np.int64) if are_integers else object_array(vertices)
        return np.array(vertices), np.array(self)

    def to_series(self, name: Any = None) -> Any:
        """Returns a pandas Series of the values, indexed by vertex. Cost: linear in the vertices.

        >>> int(alga.edge("a", "b").in_degrees().to_series("degree")["b"])
        1
        """
        import pandas

        vertices, values = self.to_numpy()
        index = pandas.Index(vertices, name="vertex", tupleize_cols=False)
        return pandas.Series(values if values.ndim == 1 else list(values), index, name=name)

    def to_frame(self, name: Any = "value") -> Any:
        """Returns a pandas frame with the columns "vertex" and `name`. Cost: linear in its rows.

        >>> alga.edge("a", "b").in_degrees().to_frame("degree").to_dict("list")
        {'vertex': ['a', 'b'], 'degree': [0, 1]}
        """
        return self.to_series(name).reset_index()


class Values(ValuesView[Any]):
    _mapping: VertexMap

    def __iter__(self) -> Iterator[Any]:
        return iter(self._mapping._listed_values())


class Items(ItemsView[Vertex, Any]):
    _mapping: VertexMap

    def __iter__(self) -> Iterator[tuple[Vertex, Any]]:
        return zip(self._mapping, self._mapping._listed_values())
