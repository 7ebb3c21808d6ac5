"""Turns the vertices and values that users pass into columns, whose vertices the core checks."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from typing import Any, TypeAlias

import numpy as np

from ._arrays import (
    Array, is_array, is_frame, is_missing, is_sparse, ordered_categories, plain, to_array,
)
from ._errors import InvalidArgument, note

Vertex: TypeAlias = Any  # An int, a str, or a tuple of those.
Column: TypeAlias = Array | list[Any]
PerVertex: TypeAlias = Callable[[Vertex], Any] | Mapping[Vertex, Any] | Sequence[Any] | Array


def note_if_spelled_out(collections: Iterable[object]) -> None:
    """Warns, once, if a string stands where several vertices are wanted."""
    for text in collections:
        if isinstance(text, str) and len(text) > 1:
            shown = repr(text[:40]) + "..." * (len(text) > 40)
            note(f"the string {shown} is taken as {len(text)} vertices, one for each letter; "
                 f"write [{shown}] for one vertex, or list({shown}) for the letters")
            return


def column(values: Iterable[Any]) -> Column:
    """Returns some vertices as a list, or as an array of int32 or int64."""
    if isinstance(values, range) and max(abs(values.start), abs(values.stop)) < 2**62:
        return values.start + values.step * np.arange(len(values), dtype=np.int64)
    if not is_array(values):
        if isinstance(values, (bytes, bytearray)) or not isinstance(values, Iterable):
            raise TypeError(f"expected some vertices, not a {type(values).__name__}; use a list")
        note_if_spelled_out([values])
        return list(values)
    array = to_array(values)
    if array.ndim != 1:
        raise TypeError(f"expected one column of vertices, not the shape {array.shape}; "
                        "for tuples as vertices, pass a list of them")
    if array.dtype.kind in "OUT" or array.size == 0:
        return list(array.tolist())
    if array.dtype.kind not in "iu":
        if (array != array).any():
            raise TypeError(f"the vertex at position {(array != array).argmax()} is missing; "
                            "drop such rows, and convert the rest with astype(int) or astype(str)")
        raise TypeError(f"vertices cannot be of {array.dtype}; convert them with astype(int) if "
                        "they are whole numbers, and otherwise with astype(str)")
    if array.dtype.kind == "u" and int(array.max()) >= 2**63:
        raise OverflowError("an integer vertex must fit in 64 bits with a sign; "
                            "convert the vertices with astype(str)")
    return array if array.dtype in (np.int32, np.int64) else array.astype(np.int64)


def one_or_many(sources: Any) -> Column:
    """Returns a column of one vertex or of many. A string or a tuple is one."""
    is_one = isinstance(sources, (str, tuple)) or not isinstance(sources, Iterable)
    return [sources] if is_one else column(sources)


def flattened(groups: Any) -> tuple[Column, list[int]]:
    """Returns the members of all the groups in turn, and the place at which each group starts."""
    if is_frame(groups) or is_sparse(groups):
        rows = ", or pass to_numpy() if each row is a group" if is_frame(groups) else ""
        raise TypeError(f"expected lists of vertices, not a {type(groups).__name__}; use "
                        f"from_memberships for a table of members and their groups{rows}")
    if hasattr(groups, "ngroups"):  # A groupby of pandas gives each group with its key.
        groups = (members for _, members in groups)
    parts, texts = [], [groups]
    for group in groups:
        if isinstance(group, str):
            texts.append(group)
        parts.append(list(group) if isinstance(group, str) else column(group))
    note_if_spelled_out(texts)
    starts = np.cumsum([0, *map(len, parts)]).tolist()
    if parts and all(isinstance(part, np.ndarray) for part in parts):
        return np.concatenate(parts), starts
    return [member for part in parts for member in part], starts


def numbered(keys: Any, what: str) -> Array:
    """Returns integers that are equal where the keys are. A key is any hashable value."""
    def refuse(key: object) -> TypeError:
        return TypeError(f"a {what} cannot be {plain(key)}; drop the rows without one, or fill "
                         "them in")

    if is_array(keys):
        array = to_array(keys)
        if array.ndim != 1:
            raise TypeError(f"expected one column with a {what} in each row, not the shape "
                            f"{array.shape}; for tuples, pass a list of them")
        if array.dtype in (np.int32, np.int64):
            return array
        if array.dtype.kind not in "OUT":
            if (missing := array != array).any():
                raise refuse(array[missing.argmax()])
            return np.asarray(np.unique(array, return_inverse=True)[1])
        keys = array.tolist()
    numbers: dict[Any, int] = {}
    result = np.array([numbers.setdefault(key, len(numbers)) for key in keys], dtype=np.int64)
    for key in filter(is_missing, numbers):
        raise refuse(key)
    return result


def per_vertex(values: Any, vertices: Callable[[], list[Vertex]], count: int) -> Any:
    """Returns a list, an array or an ordered categorical, in ascending order of vertex."""
    if hasattr(values, "iloc"):
        rows = values.loc[vertices()]
        if len(rows) != count:
            twice = plain(rows.index[rows.index.duplicated()][0])
            raise InvalidArgument(f"vertex {twice!r} is in the index twice; give it one value")
        return to_array(rows) if ordered_categories(rows) is None else rows.array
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


def in_order(values: Any) -> Column:
    """Returns the inputs of an operator. To iterate over a mapping or a frame would give keys."""
    if hasattr(values, "__array__"):
        return to_array(values)
    if isinstance(values, (Mapping, Set)):
        raise TypeError(f"a {type(values).__name__} has no order of columns; "
                        "give the values as a list or an array")
    return list(values)


def note_if_unsorted(values: Any) -> None:
    """Warns of a Series or a frame whose rows are read by position, as if they were ascending."""
    if hasattr(values, "iloc") and not values.index.is_monotonic_increasing:
        note("an operator reads values by position, in ascending order of vertex, and this index "
             "is in another order; pass sort_index() of it, or to_numpy() to keep the order")


def real(value: Any, name: str) -> float:
    """Returns the value of the option `name`, which must be a number."""
    if not hasattr(value, "__float__") or isinstance(value, str):
        raise TypeError(f"{name} must be a number, not {value!r}")
    return float(value)


def whole(value: int, name: str) -> int:
    """Returns the value of the option `name`, which must be a whole number of 64 bits."""
    if not hasattr(value, "__index__"):
        raise TypeError(f"{name} must be an integer, not {value!r}")
    if not 0 <= operator.index(value) < 2**64:
        raise InvalidArgument(f"{name} must be from 0 to 2**64 - 1, not {value}")
    return operator.index(value)
