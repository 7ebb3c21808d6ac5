"""From what users pass to the columns that the core takes. The core checks each vertex."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._errors import InvalidArgument

Vertex: TypeAlias = Any  # An int, a str, or a tuple of those.
Array: TypeAlias = NDArray[Any]
Column: TypeAlias = Array | list[Any]
Pairs: TypeAlias = Iterable[Any]
PerVertex: TypeAlias = Callable[[Vertex], Any] | Mapping[Vertex, Any] | Sequence[Any] | Array


def is_array(values: object) -> bool:
    """Also a pandas Series, Index or DataFrame."""
    return hasattr(values, "__array__") and hasattr(values, "ndim")


def to_array(values: object) -> Array:
    if np.ma.isMaskedArray(values) and np.ma.is_masked(values):  # type: ignore[no-untyped-call]
        raise TypeError("the array has masked entries; drop them first")
    return np.asarray(values)


def column(values: Iterable[Any]) -> Column:
    if isinstance(values, range) and max(abs(values.start), abs(values.stop)) < 2**62:
        return values.start + values.step * np.arange(len(values), dtype=np.int64)
    if not is_array(values):
        if isinstance(values, (bytes, bytearray)) or not isinstance(values, Iterable):
            raise TypeError(f"expected some vertices, not a {type(values).__name__}; use a list")
        return list(values)
    array = to_array(values)
    if array.ndim != 1:
        raise TypeError(f"expected one column of vertices, not the shape {array.shape}; "
                        "for tuples as vertices, pass a list of them")
    if array.dtype.kind in "OUT" or array.size == 0:
        return list(array.tolist())
    if array.dtype.kind not in "iu":
        raise TypeError(f"vertices cannot be of {array.dtype}; if they are whole numbers with "
                        "none missing, convert them with astype(int)")
    if array.dtype.kind == "u" and int(array.max()) >= 2**63:
        raise OverflowError("an integer vertex must fit in 64 bits with a sign; "
                            "convert the vertices with astype(str)")
    return array if array.dtype in (np.int32, np.int64) else array.astype(np.int64)


def split(pairs: Pairs) -> tuple[Any, Any]:
    """The two sides of some pairs, as arrays or lists."""
    if hasattr(pairs, "iloc") and len(shape := np.shape(pairs)) == 2:  # type: ignore[arg-type]
        if shape[1] != 2:
            raise TypeError(f"the frame has {shape[1]} columns; choose two, as in frame[[a, b]]")
        return pairs.iloc[:, 0], pairs.iloc[:, 1]
    if is_array(pairs):
        array = to_array(pairs)
        if array.ndim == 2 and array.shape[1] == 2:
            return array[:, 0], array[:, 1]
        if array.size != 0 and (array.ndim != 1 or array.dtype != object):
            raise TypeError(f"an array of pairs has the shape (m, 2), not {array.shape}")
    elif isinstance(pairs, (tuple, list)) and len(pairs) == 2 and all(map(is_array, pairs)):
        if all(hasattr(side, "iloc") or len(side) != 2 for side in pairs):
            return pairs[0], pairs[1]
        if isinstance(pairs, tuple):
            raise TypeError("two arrays of two could be pairs or columns; pass one (2, 2) array")
    firsts, seconds = [], []
    for pair in pairs:
        try:
            first, second = None if isinstance(pair, (str, bytes)) else pair  # type: ignore[misc]
        except (TypeError, ValueError):
            is_mapping = isinstance(pairs, Mapping)
            cure = "of a mapping, give the items()" if is_mapping else "drop any weight or data"
            raise TypeError(f"expected a pair, not {pair!r}; {cure}") from None
        firsts.append(first)
        seconds.append(second)
    return firsts, seconds


def pair_columns(pairs: Pairs) -> tuple[Column, Column]:
    firsts, seconds = split(pairs)
    return column(firsts), column(seconds)


def vertices_and_pairs(first: Any, second: Pairs | None) -> tuple[Any, Column, Column]:
    """For f(pairs), f(n), f(n, pairs) and f(vertices, pairs)."""
    is_count = isinstance(first, (int, np.integer)) and not isinstance(first, bool)
    if is_count:
        return operator.index(first), *pair_columns([] if second is None else second)
    if second is None:
        return None, *pair_columns(first)
    if isinstance(first, range) and first.start == 0 and first.step == 1 and first:
        return len(first), *pair_columns(second)
    return column(first), *pair_columns(second)


def one_or_many(sources: Any) -> Column:
    """A tuple is one vertex."""
    is_one = isinstance(sources, (str, tuple)) or not isinstance(sources, Iterable)
    return [sources] if is_one else column(sources)


def flattened(groups: Iterable[Iterable[Any]]) -> tuple[Column, list[int]]:
    """All members, and where each group starts."""
    parts = [column(group) for group in groups]
    starts = np.cumsum([0, *map(len, parts)]).tolist()
    if parts and all(isinstance(part, np.ndarray) for part in parts):
        return np.concatenate(parts), starts
    return [member for part in parts for member in part], starts


def numbered(values: Column) -> Column:
    """Integers that are equal where the values are."""
    if isinstance(values, np.ndarray):
        return values
    numbers: dict[Any, int] = {}
    for value in values:
        if value is None or value != value:
            raise TypeError(f"a group cannot be {value!r}; drop the rows without one")
    return [numbers.setdefault(value, len(numbers)) for value in values]


def per_vertex(values: PerVertex, vertices: Callable[[], list[Vertex]], count: int) -> Any:
    """A list or an array, in ascending order of vertex."""
    if hasattr(values, "iloc"):
        rows = values.loc[vertices()]  # type: ignore[union-attr]
        if len(rows) != count:
            twice = rows.index[rows.index.duplicated()][0]
            raise InvalidArgument(f"vertex {twice!r} is in the index twice; give it one value")
        return rows.to_numpy()
    if isinstance(values, Mapping):
        return [values[v] for v in vertices()]
    if callable(values):
        return [values(v) for v in vertices()]
    if isinstance(values, Set):
        raise TypeError("a set has no order, so it gives no value for each vertex; give a function "
                        "or a mapping, or to keep these vertices, use subgraph")
    if len(values) != count:
        raise InvalidArgument(f"there are {len(values)} values for {count} vertices; "
                              "give one for each, in the order of vertex_list()")
    return values


def in_order(values: Any) -> Array | list[Any]:
    """The inputs of an operator. To iterate over a mapping or a frame would give its keys."""
    if hasattr(values, "__array__"):
        return to_array(values)
    if isinstance(values, (Mapping, Set)):
        raise TypeError(f"a {type(values).__name__} has no order of columns; "
                        "give the values as a list or an array")
    return list(values)


def whole(value: int, name: str) -> int:
    if not 0 <= operator.index(value) < 2**64:
        raise InvalidArgument(f"{name} must be from 0 to 2**64 - 1, not {value}")
    return operator.index(value)
