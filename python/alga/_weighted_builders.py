"""Builds weighted graphs from data."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from numbers import Number
from typing import Any

import numpy as np

from . import _core
from ._arrays import Array, is_array, is_missing, is_sparse, plain, to_array
from ._errors import InvalidArgument
from ._graph import Graph
from ._handle import handle_of
from ._input import Column, column, numbered, real, whole
from ._operations import Operation
from ._pairs import (
    entries_of, is_count, note_dropped_values, split, split_pairs_or_triples, with_every_row,
)
from ._weighted import Weighted, combine_name

GroupWeight = Callable[[Any, int], float] | Mapping[Any, float] | None


def floats(values: Any, what: str) -> Array:
    """Returns numbers as an array of floats. A missing one becomes NaN, which the core names."""
    array = to_array(values) if is_array(values) else None
    if array is None or array.dtype.kind not in "biuf":
        cells = list(values)
        for kind in set(map(type, cells)) - {int, float, bool}:
            cell = next(cell for cell in cells if type(cell) is kind)
            is_time = isinstance(cell, np.timedelta64)
            if is_time or not (isinstance(cell, (Number, np.bool_)) or is_missing(cell)):
                cure = 'use edges(data="weight")' if isinstance(cell, Mapping) else "convert it"
                raise TypeError(f"a {what} is a number, not {plain(cell)!r}; {cure}")
            if isinstance(cell, (complex, np.complexfloating)):
                raise TypeError(f"a {what} is a real number, not {cell}; take its abs() or real")
            cells = [np.nan if is_missing(cell) else cell for cell in cells]
        array = np.array(cells, dtype=np.float64)
    return np.require(array, np.float64, ["C", "A"])


def whole_numbers(values: Any) -> Any:
    """Returns floats as integers if all are whole, as the vertices in an array of triples are."""
    if isinstance(values, np.ndarray) and values.dtype.kind == "f":
        is_exact = np.abs(values) < 2.0**(np.finfo(values.dtype).nmant + 1)
        if (is_exact & (values == np.floor(values))).all():
            return values.astype(np.int64)
    return values


def from_weighted_edges(
    vertices: Any,
    triples: Iterable[Any] | None = None,
    *,
    symmetric: bool = False,
    combine: Operation | None = None,
) -> Weighted:
    """Returns the Weighted with exactly these (source, target, weight) edges.

    `vertices` is a count n, for 0 to n - 1, or any iterable, and may be left out. The triples are
    an iterable, an array or a frame of three columns, a tuple of columns, or a mapping from pairs
    to weights. With `symmetric`, each gives both directions. An edge that is listed twice is an
    error, unless `combine` is "sum", "min" or "max". Cost: linear in the vertices and the triples.

    >>> alga.from_weighted_edges([("a", "b", 1), ("a", "b", 2)], combine="sum").weight("a", "b")
    3.0
    """
    given = None
    if is_count(vertices):
        given = column(range(whole(vertices, "the number of vertices")))
    elif triples is None:
        triples = vertices
    else:
        given = column(vertices)
    if isinstance(triples, Mapping):
        sources, targets, weights = *split(list(triples)), list(triples.values())
    else:
        sources, targets, weights = split([] if triples is None else triples, 3)
    ends = column(whole_numbers(sources)), column(whole_numbers(targets))
    rule = None if combine is None else combine_name(combine)
    return Weighted._of(
        _core.from_weighted_edges(given, *ends, floats(weights, "weight"), symmetric, rule))


def weighted(graph: Graph, weight: float) -> Weighted:
    """Returns the Weighted that gives every edge of a graph the same weight.

    Cost: linear in the graph's `node_count()`.

    >>> alga.weighted(alga.from_complement(10**5), 5).strengths()[0]
    499995.0
    """
    return Weighted._of(_core.weighted(handle_of(graph), floats([weight], "weight")[0]))


def named_groups(groups: Any) -> tuple[Column, dict[str, Any]]:
    """Returns the groups as integers or strings, and a dict from any new name to its group."""
    listed: Any = to_array(groups) if is_array(groups) else list(groups)
    if getattr(listed, "dtype", None) in (np.dtype(np.int32), np.dtype(np.int64)):
        return listed, {}
    if set(map(type, listed)) <= {str, np.str_}:
        return list(listed), {}
    _, firsts, numbers = np.unique(numbered(listed, "group"), return_index=True,
                                   return_inverse=True)
    keys = [plain(getattr(groups, "iloc", groups)[first]) for first in firsts]
    if all(type(key) is int and abs(key) < 2**63 for key in keys):
        return np.array(keys, dtype=np.int64)[numbers], {}
    names = [*map(str, keys)]
    if len(set(names)) < len(names):
        names = [f"{key!r} ({i})" for i, key in enumerate(keys)]
    return [names[number] for number in numbers.tolist()], dict(zip(names, keys))


def projection(
    memberships: Any,
    weighting: str = "count",
    *,
    values: bool | None = None,
    group_weight: GroupWeight = None,
    combine: Operation | None = None,
) -> Weighted:
    """Returns the Weighted in which two members are joined by the groups that they share.

    The memberships are as for `from_memberships`, or (member, group, value) triples, such as
    ratings. `weighting` is "count" for the number of shared groups, "newman" for the sum over them
    of 1 / (size - 1), "cosine" or "jaccard".

    `values` says whether to use the values of triples, which is the default, or of a sparse matrix.
    `group_weight` maps each group to a factor, or is a function of a group and its size. A
    membership with two values is an error, unless `combine` is "sum", "min" or "max".
    Cost: time and memory linear in the memberships.

    >>> pairs = [("a", 1), ("b", 1), ("a", 2), ("b", 2), ("b", 3), ("b", 4)]
    >>> alga.projection(pairs).weight("a", "b"), alga.projection(pairs, "jaccard").weight("a", "b")
    (2.0, 0.5)
    """
    keys: dict[str, Any] = {}
    groups: Column
    if is_sparse(memberships):
        rows, columns, entries = entries_of(memberships)
        members, groups = with_every_row(memberships.shape, rows, columns)
        if values is None:
            note_dropped_values(entries)
        cells = [np.concatenate([entries, np.ones(len(members) - len(rows))])] if values else []
    else:
        members, groups, *cells = split_pairs_or_triples(memberships)
        if values and not cells:
            raise TypeError("values=True needs (member, group, value) triples, and these are pairs")
        if cells:
            members, groups = whole_numbers(members), whole_numbers(groups)
        groups, keys = named_groups(groups)

    def weight_of(name: Any, size: int) -> float:
        group = keys.get(name, name)
        if is_sparse(memberships) and group >= memberships.shape[1]:
            return 1  # This group only makes a vertex of an empty row.
        given: Any = group_weight
        if callable(given):
            return real(given(group, size), "the weight of a group")
        try:
            return real(getattr(given, "loc", given)[group], "the weight of a group")
        except (KeyError, IndexError):
            raise InvalidArgument(f"group_weight lacks the group {group!r}; give every group a "
                                  "weight") from None

    numbers = floats(cells[0], "value") if cells and values is not False else None
    rule = None if combine is None else combine_name(combine)
    return Weighted._of(_core.projection(column(members), groups, numbers, weighting,
                                         None if group_weight is None else weight_of, rule))
