"""Turns the arrays and columns of NumPy and pandas into plain arrays, without importing pandas."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]


def is_array(values: object) -> bool:
    """Tells whether this is an array, or a Series, an Index or a frame."""
    return hasattr(values, "__array__") and hasattr(values, "ndim")


def is_series(values: Any) -> bool:
    return hasattr(values, "iloc") and values.ndim == 1


def is_frame(values: Any) -> bool:
    return hasattr(values, "iloc") and values.ndim == 2


def is_sparse(values: object) -> bool:
    return hasattr(values, "tocsr")


def is_missing(value: Any) -> bool:
    """Tells whether this is None, NaN, NaT or pandas' NA."""
    if value is None or type(value).__name__ == "NAType":
        return True
    differs = value != value
    return isinstance(differs, (bool, np.bool_)) and bool(differs)


def is_nullable(dtype: Any) -> bool:
    return hasattr(dtype, "na_value") and hasattr(dtype, "numpy_dtype") and dtype.kind in "biuf"


def to_array(values: Any) -> Array:
    """Returns a plain array. Nullable numbers become plain ones, or objects if any is missing."""
    if isinstance(values, np.ndarray):
        if np.any(getattr(values, "mask", False)):
            raise TypeError("the array has masked entries; drop them first")
    elif is_frame(values):
        if any(map(is_nullable, values.dtypes)):
            return np.column_stack([to_array(part) for _, part in values.items()])
    elif is_nullable(getattr(values, "dtype", None)):
        return np.asarray(values.to_numpy(object if values.isna().any() else
                                          values.dtype.numpy_dtype))
    return np.asarray(values)


def object_array(values: Sequence[Any] | Array) -> Array:
    return np.fromiter(values, dtype=object, count=len(values))


def ordered_categories(values: object) -> Any:
    """Returns the Index of an ordered categorical's values from least to greatest, or else None."""
    dtype: Any = getattr(values, "dtype", None)
    return dtype.categories if getattr(dtype, "ordered", False) else None


def plain(value: Any) -> Any:
    """Returns Python's own number or string for NumPy's, so that a message shows no type."""
    return value.item() if isinstance(value, np.generic) and value.dtype.kind in "biufU" else value
