"""Splits a table, given by its rows or by its columns, into one sequence for each column."""

from __future__ import annotations

import operator
import reprlib
from collections.abc import Iterable, Mapping, Sequence, Sized
from numbers import Number
from typing import Any, TypeAlias

import numpy as np

from ._arrays import Array, is_array, is_frame, is_series, is_sparse, plain, to_array
from ._errors import InvalidArgument, note
from ._input import Column, column, numbered

Pairs: TypeAlias = Iterable[Any]


def note_if_out_of_step(parts: Sequence[Any]) -> None:
    """Warns if Series that are read side by side have the same labels in different orders."""
    indexes = [part.index for part in parts if hasattr(part, "iloc")]
    if any(not index.equals(indexes[0]) and set(index) == set(indexes[0]) for index in indexes):
        note("the columns have one index in different orders, and are paired by position; "
             "put them in one frame to pair them by label, or pass to_numpy() of each")


def are_rows_of_a_frame(parts: Sequence[Any]) -> bool:
    """Tells whether Series are indexed by the names of columns, and are not named like columns."""
    return all(part.index.inferred_type == "string" and not isinstance(part.name, str | None)
               for part in parts)


def could_be_columns(table: Sequence[Any]) -> bool:
    """Columns are arrays, or in a tuple also lists. Tuples are always rows."""
    return all(is_array(part) or isinstance(table, tuple) and isinstance(part, (list, range))
               for part in table)


def are_columns(table: Any, width: int) -> bool:
    """Tells a few columns from a few rows, and warns where the two readings look alike."""
    if not isinstance(table, (tuple, list)) or len(table) != width or not could_be_columns(table):
        return False
    is_tuple = isinstance(table, tuple)
    is_square = all(len(part) == width for part in table)
    if all(map(is_series, table)):
        if all(isinstance(part.name, str) and part.index.inferred_type != "string"
               for part in table):
            return True
        if is_square and are_rows_of_a_frame(table):
            return False
        if not is_tuple and (is_square or are_rows_of_a_frame(table)):
            note(f"a list of {width} Series could be rows or columns, and is taken as columns; "
                 "pass a frame, or for columns a tuple")
        return True
    if not is_square or any(map(is_series, table)):
        return True
    if is_tuple and all(map(is_array, table)):
        raise TypeError(f"{width} arrays of {width} could be rows or columns; pass one "
                        f"({width}, {width}) array of the rows")
    if is_tuple:
        note(f"a tuple of {width} lists of {width} could be rows or columns, and is taken as "
             "rows; pass a list of the rows, or zip() of the columns")
    return False


def wrong_row(row: Any, table: Any, width: int, are_edges: bool) -> TypeError:
    wanted = "a pair" if width == 2 else "a triple"
    if isinstance(table, Mapping) or is_series(table):
        cure = "of a mapping or a Series, give the items()"
    elif not isinstance(row, (tuple, list)):
        cure = f"give a list of rows, such as [(a, b{', c' * (width - 2)})], or a tuple of columns"
    elif getattr(row, "_fields", [""])[0] == "Index" and len(row) == width + 1:
        cure = "pass the frame itself, or itertuples(index=False)"
    elif are_edges and len(row) == 3 and isinstance(row[2], (Number, Mapping)):
        cure = "drop any weight or data, or keep the weights with from_weighted_edges"
    else:
        cure = f"it has {len(row)} values, so choose {width}" if len(row) > width else \
            "give every row all of its values"
    shown = [*map(plain, row)] if isinstance(row, list) else plain(row)
    return TypeError(f"expected {wanted}, not {reprlib.repr(shown)}; {cure}")


def columns_of_rows(table: Any, width: int, are_edges: bool) -> list[Any]:
    cells: list[Any] = []
    names: list[Any] = []  # The keys of the first record, if the rows are records.
    for row in table:
        if type(row) is not tuple and type(row) is not list:
            if isinstance(row, Mapping):
                names = names or list(row)
                if row.keys() != set(names):
                    raise TypeError(f"a record has the keys {list(row)}, and the first one has "
                                    f"{names}; give all the same keys")
                row = [row[name] for name in names]
            elif isinstance(row, (str, bytes)) or not isinstance(row, Iterable):
                raise wrong_row(row, table, width, are_edges)
            elif not isinstance(row, tuple):
                row = list(row)
        if len(row) != width:
            raise wrong_row(row, table, width, are_edges)
        cells += row
    return [cells[i::width] for i in range(width)]


def split(table: Any, width: int = 2, are_edges: bool = False) -> Sequence[Any]:
    """Returns the columns of a table, each a list, an array or a Series."""
    if is_sparse(table):
        raise TypeError("expected rows of values, not a sparse matrix; use from_scipy for a "
                        "matrix of edges, or from_memberships for members by groups")
    if is_frame(table):
        if table.shape[1] != width:
            raise TypeError(f"the frame has {table.shape[1]} columns; choose {width}, as in "
                            f"frame[[a, b{', c' * (width - 2)}]]")
        return [table.iloc[:, i] for i in range(width)]
    if is_array(table):
        array = to_array(table)
        if array.ndim == 2 and array.shape[1] == width:
            return list(array.T)
        if array.ndim == 1 and len(names := array.dtype.names or ()) == width:
            return [array[name] for name in names]
        if array.size != 0 and (array.ndim != 1 or array.dtype != object):
            cure = "; of a Series, give the items()" if is_series(table) else ""
            raise TypeError(f"an array of m rows has the shape (m, {width}), not {array.shape}"
                            + cure)
    elif are_columns(table, width):
        note_if_out_of_step(table)
        return list(table)
    return columns_of_rows(table, width, are_edges)


def split_pairs_or_triples(table: Any) -> Sequence[Any]:
    """Returns two columns, or three if the table has three."""
    if is_array(table) and table.ndim == 2:
        return split(table, 3 if table.shape[1] == 3 else 2)
    if iter(table) is table:
        table = list(table)
    if isinstance(table, (tuple, list)) and len(table) in (2, 3) and could_be_columns(table):
        are_series = all(map(is_series, table))
        are_rows = are_rows_of_a_frame(table) if are_series else \
            all(len(part) == 2 for part in table)
        if not are_rows:
            return split(table, len(table))
    first = next(iter(table), ())
    is_triple = isinstance(first, Sized) and not isinstance(first, str) and len(first) == 3
    return split(table, 3 if is_triple else 2)


def pair_columns(pairs: Pairs, are_edges: bool = False) -> tuple[Column, Column]:
    firsts, seconds = split(pairs, are_edges=are_edges)
    return column(firsts), column(seconds)


def is_count(value: object) -> bool:
    return isinstance(value, (int, np.integer)) and not isinstance(value, bool)


def vertices_or_count(vertices: Any) -> Column | int:
    if is_count(vertices):
        return operator.index(vertices)
    if isinstance(vertices, range) and vertices.start == 0 and vertices.step == 1 and vertices:
        return len(vertices)
    return column(vertices)


def vertices_and_pairs(first: Any, second: Pairs | None) -> tuple[Any, Column, Column]:
    """Reads the arguments of f(pairs), f(n), f(n, pairs) and f(vertices, pairs)."""
    if second is None and not is_count(first):
        return None, *pair_columns(first, are_edges=True)
    return vertices_or_count(first), *pair_columns([] if second is None else second, True)


def adjacency_columns(rows: Any) -> Sequence[Any]:
    """Returns the vertices and the lists of their successors, from a mapping, a Series or pairs."""
    def is_pair(row: Any) -> bool:
        return (isinstance(row, (tuple, list)) and len(row) == 2
                and isinstance(row[1], Iterable) and not isinstance(row[1], str))

    is_keyed = isinstance(rows, Mapping) or is_series(rows) and not all(map(is_pair, rows))
    return split(rows.items() if is_keyed else rows)


def entries_of(matrix: Any) -> tuple[Array, Array, Array]:
    """Returns the rows, columns and values of the entries of a matrix that are not zero."""
    if len(matrix.shape) != 2:
        raise InvalidArgument(f"a matrix has two dimensions, and not the shape {matrix.shape}")
    if not is_sparse(matrix):
        array = to_array(matrix)
        rows, columns = array.nonzero()
        return rows, columns, array[rows, columns]
    summed = matrix.tocsr(copy=True)
    summed.sum_duplicates()
    summed.eliminate_zeros()
    entries = summed.tocoo()
    return entries.row, entries.col, entries.data


def with_every_row(shape: tuple[int, int], members: Array, groups: Array) -> tuple[Array, Array]:
    """Gives each empty row of an incidence matrix a group of its own, so that it is a vertex."""
    alone = np.flatnonzero(np.bincount(members, minlength=shape[0]) == 0)
    return np.concatenate([members, alone]), np.concatenate([groups, shape[1] + alone])


def note_dropped_values(values: Array) -> None:
    if (values != 1).any():
        note("the values of the matrix are dropped, and each entry is one membership; "
             "pass matrix != 0 to say so, or keep them with projection(matrix, values=True)")


def membership_columns(table: Any) -> tuple[Column, Array]:
    """Returns members and the numbers of their groups, from pairs or a sparse incidence matrix."""
    if not is_sparse(table):
        members, groups = split(table)
        return column(members), numbered(groups, "group")
    members, groups, values = entries_of(table)
    note_dropped_values(values)
    return with_every_row(table.shape, members, groups)
