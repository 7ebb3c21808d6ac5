"""Turns the ends of intervals, which are of any ordered type, into integers in the same order."""

from __future__ import annotations

import datetime
import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ._arrays import (
    Array, is_array, is_frame, is_missing, is_series, object_array, ordered_categories, plain,
    to_array,
)
from ._errors import InvalidArgument
from ._input import Column, numbered
from ._pairs import split

SECOND = 10**18
ATTOSECONDS = {
    "W": 604_800 * SECOND, "D": 86_400 * SECOND, "h": 3600 * SECOND, "m": 60 * SECOND, "s": SECOND,
    "ms": 10**15, "us": 10**12, "ns": 10**9, "ps": 10**6, "fs": 10**3, "as": 1,
}
TIME_TYPES = datetime.date, datetime.timedelta, np.datetime64, np.timedelta64


def begins_and_ends(intervals: Any) -> tuple[Sequence[Any], bool]:
    """Returns the two columns, and whether pandas' intervals say that they hold both their ends."""
    if hasattr(getattr(intervals, "dtype", None), "closed") and not intervals.isna().any():
        array = getattr(intervals, "array", intervals)
        return (array.left, array.right), array.closed == "both"
    if iter(intervals) is intervals:
        intervals = list(intervals)
    may_hold_objects = getattr(getattr(intervals, "dtype", None), "kind", "O") == "O"
    if not may_hold_objects or not any(hasattr(row, "closed_left") for row in intervals):
        return split(intervals), False
    for place, row in enumerate(intervals):
        if not hasattr(row, "closed_left"):
            raise InvalidArgument(f"interval {place} is {plain(row)}; drop the rows without one")
    if len(kinds := sorted({row.closed for row in intervals})) > 1:
        raise InvalidArgument(f"the intervals are closed on different sides, {' and '.join(kinds)}"
                              "; close them all alike")
    return ([row.left for row in intervals], [row.right for row in intervals]), kinds == ["both"]


def exact_time(value: Any) -> tuple[str, Any]:
    """Returns what kind of thing an end is, and for a date or a duration its attoseconds."""
    kind = "dates with a time zone" if getattr(value, "tzinfo", None) else "dates without one"
    if hasattr(value, "asm8"):  # pandas' own types, which can be finer than Python's.
        value = value.asm8
    elif isinstance(value, datetime.datetime):
        offset = np.timedelta64(value.utcoffset() or datetime.timedelta())
        value = np.datetime64(value.replace(tzinfo=None)) - offset
    elif isinstance(value, datetime.date):
        value = np.datetime64(value)
    elif isinstance(value, datetime.timedelta):
        value = np.timedelta64(value)
    if not isinstance(value, (np.datetime64, np.timedelta64)):
        return "" if value in (math.inf, -math.inf) else f"values such as {plain(value)!r}", value
    if np.datetime_data(value.dtype)[0] in ("Y", "M"):
        value = value.astype(f"{value.dtype.kind}8[D]")
    unit, count = np.datetime_data(value.dtype)
    attoseconds = int(value.astype(np.int64)) * count * ATTOSECONDS[unit]
    return kind if value.dtype.kind == "M" else "durations", attoseconds


def comparable_objects(ends: Array) -> Array:
    """Returns values that compare as these do, also if they are times of several types or units."""
    types = set(map(type, ends))
    has_times = any(issubclass(kind, TIME_TYPES) for kind in types)
    if not has_times or len(types) == 1 and not issubclass(types.pop(), np.generic):
        return ends
    kinds, values = zip(*map(exact_time, ends))
    if len(mixed := [kind for kind in dict.fromkeys(kinds) if kind]) > 1:
        raise TypeError(f"the ends mix {mixed[0]} and {mixed[1]}; convert them all to one kind")
    return object_array(values)


def category_places(sides: Sequence[Any]) -> Array | None:
    """Returns each end's place among ordered categories, if either column has such."""
    orders = [order for order in map(ordered_categories, sides) if order is not None]
    if not orders:
        return None
    longest = max(orders, key=len)
    places: Array = np.concatenate([longest.get_indexer(to_array(side)) for side in sides])
    if (places < 0).any() or any((np.diff(longest.get_indexer(o)) <= 0).any() for o in orders):
        raise InvalidArgument("some ends are missing, or are not in one order of categories; "
                              "give the begins and the ends the same ordered dtype")
    return places


def joined(sides: Sequence[Any]) -> Array:
    """Returns the begins and then the ends in one array, with no value rounded or wrapped."""
    zones = [getattr(getattr(side, "dtype", None), "tz", None) for side in sides]
    if all(zone is not None for zone in zones):
        utc = [side.to_numpy(f"datetime64[{side.dtype.unit}]") for side in sides]
        sides = utc if utc[0].dtype == utc[1].dtype else sides
    first, second = (to_array(side) if is_array(side) else object_array(side) for side in sides)
    if first.dtype.kind == second.dtype.kind:
        both: Array = np.concatenate([first, second])
        parts = zip(np.split(both, [len(first)]), (first, second))
        if both.dtype.kind not in "Mm" or all(
                np.array_equal(part.astype(side.dtype), side, equal_nan=True)
                for part, side in parts):
            return both
    # astype(object) would turn some times into bare integers.
    return np.concatenate([object_array(side) if side.dtype.kind in "Mm" else side.astype(object)
                           for side in (first, second)])


def is_unbounded(end: Any) -> bool:
    return end is None or isinstance(end, TIME_TYPES) and bool(end != end)


def ranked_ends(sides: Sequence[Any], vertices: Column) -> tuple[Array, Array]:
    """Returns integers in the order of the begins and ends. NaT and None leave an end open."""
    count = len(sides[0])
    if count != len(sides[1]):
        raise InvalidArgument(f"there are {count} begins and {len(sides[1])} ends; "
                              "give each interval both")

    def reject(faults: Array, cause: str) -> None:
        if faults.any():
            i = int(faults.argmax()) % count
            name = f"the interval of {plain(vertices[i])!r}" if i < len(vertices) else \
                f"interval {i}"
            begin, end = (getattr(side, "iloc", side)[i] for side in sides)
            raise InvalidArgument(f"{name}, ({begin}, {end}), {cause}")

    places = category_places(sides)
    ends = joined(sides) if places is None else places
    if ends.dtype == object:
        missing = np.fromiter(map(is_missing, ends), bool, len(ends))
    else:
        missing = ends != ends
    if ends.dtype.kind not in "Mm":
        faults = missing.copy()
        faults[missing] = [not is_unbounded(end) for end in ends[missing]]
        reject(faults, "has an end that is missing; for an unbounded one, use an infinity")
    known = comparable_objects(ends[~missing]) if ends.dtype == object else ends[~missing]
    ranks = np.repeat([-1, 2 * count], count)
    ranks[~missing] = np.unique(known, return_inverse=True)[1]
    reject(ranks[count:] < ranks[:count], "ends before it begins; swap its ends")
    return ranks[:count], ranks[count:]


def by_vertex_if_so_indexed(within: Any, tables: Sequence[Any], vertices: Column) -> Any:
    """Returns a Series of keys as a mapping if its index is the vertices, and not row numbers."""
    if not is_series(within) or hasattr(within.index, "step") or any(
            hasattr(table, "iloc") and table.index.equals(within.index) for table in tables):
        return within
    is_by_vertex = len(within) == len(vertices) and set(within.index) == set(vertices)
    return within.to_dict() if is_by_vertex else within


def key_numbers(within: Any, vertices: Column) -> Array:
    """Returns a number for the key of each interval, which is equal where the keys are."""
    if isinstance(within, (str, bytes)):
        raise TypeError(f"within is a key for each interval, not the name {within!r}; "
                        "pass the column itself")
    if is_frame(within):
        parts = [numbered(part, "key").tolist() for _, part in within.items()]
        within = zip(*parts)
    elif isinstance(within, Mapping) or callable(within):
        key_of = within.__getitem__ if isinstance(within, Mapping) else within
        within = [key_of(plain(v)) for v in vertices]
    numbers = numbered(within, "key")
    if len(numbers) != len(vertices):
        raise InvalidArgument(f"within has {len(numbers)} keys for {len(vertices)} intervals; "
                              "give one key for each")
    return numbers
