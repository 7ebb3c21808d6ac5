"""Decides how an associative operation runs on the values that it is given."""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any

import numpy as np

from ._arrays import Array, ordered_categories, to_array
from ._errors import InvalidArgument
from ._input import Column

Function = Callable[[Any, Any], Any]
Operation = str | Function

# A row holds a name, its function on Python's objects, and what else means the same on numbers.
NAMES: list[tuple[str, Function, tuple[object, ...]]] = [
    ("sum", operator.add, (sum, np.add)),
    ("min", min, (np.minimum,)),
    ("max", max, (np.maximum,)),
    ("or", operator.or_, (np.bitwise_or,)),
    ("and", operator.and_, (np.bitwise_and,)),
    ("xor", operator.xor, (np.bitwise_xor,)),
    ("product", operator.mul, (np.multiply,)),
]


class Absent:
    def __repr__(self) -> str:
        return "<absent>"


ABSENT: Any = Absent()


def resolved(op: Operation) -> tuple[str | None, Function]:
    """Returns the operation's name, if it has one, and its function on Python's objects."""
    for name, function, aliases in NAMES:
        if op == name or op is function or any(op is alias for alias in aliases):
            return name, function
    if isinstance(op, str):
        names = ", ".join(name for name, _, _ in NAMES)
        raise InvalidArgument(f"the operation is a callable or one of {names}, not {op!r}")
    return None, op


def as_numbers(values: Column, op: Operation) -> Array | None:
    """Returns the values as an array, unless that would change what the operation does to them.

    Lists of numbers are rows of a matrix for a name or a function of NumPy. Python's own functions,
    such as operator.add, get them as the lists that they are.
    """
    def is_number(v: object) -> bool:
        return abs(v) < 2**31 if isinstance(v, int) else \
            isinstance(v, (float, np.ndarray, np.number))

    if isinstance(values, np.ndarray):
        return values
    name, function = resolved(op)
    if name is None:
        return None
    rows = [v for v in values if isinstance(v, list)]
    if not rows:
        return to_array(values) if all(map(is_number, values)) else None
    if op is function or not all(isinstance(v, (int, float, np.number)) for r in rows for v in r):
        return None
    if len(set(map(len, rows))) > 1:
        raise InvalidArgument(f"{name!r} takes lists of numbers as the rows of a matrix, and these "
                              "differ in length; to combine them as lists, pass a function such "
                              "as operator.add or max")
    return to_array(values)


def working_type(dtype: np.dtype[Any], name: str | None) -> np.dtype[Any] | None:
    """Returns the type in which the core runs the operation, or None if it cannot."""
    if name in ("or", "and", "xor"):
        return np.dtype(np.uint64) if dtype.kind in "biu" else None
    if name not in ("sum", "min", "max") or dtype.kind not in "biuf" or dtype.itemsize > 8:
        return None
    if dtype.itemsize < 4:
        return np.dtype(np.float32 if dtype.kind == "f" else np.int64)
    return np.dtype(f"{dtype.kind}{8 if name == 'sum' and dtype.kind != 'f' else dtype.itemsize}")


def as_objects(values: Column, name: str | None) -> list[Any]:
    """Returns the values in a list. For a sum or a product, narrow integers become 64 bits wide."""
    def widened(v: Any) -> Any:
        is_whole = isinstance(v, (np.ndarray, np.generic)) and v.dtype.kind in "biu"
        return v.astype(working_type(v.dtype, "sum"), copy=False) if is_whole else v

    if name not in ("sum", "product"):
        return list(values)
    return list(widened(values)) if getattr(values, "dtype", object) != object else \
        [widened(v) for v in values]


def places_in_order(values: Any, name: str | None) -> tuple[Array, Array] | None:
    """For the min or max of an ordered categorical, returns its codes and its categories."""
    categories = ordered_categories(values) if name in ("min", "max") else None
    if categories is None:
        return None
    codes = np.asarray(getattr(values, "array", values).codes)
    if (codes < 0).any():
        raise InvalidArgument(f"the category at position {codes.argmin()} is missing, and so has "
                              "no place in the order; fill it in")
    return codes, to_array(categories)
