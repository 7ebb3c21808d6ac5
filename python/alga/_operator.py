"""Combines all inputs except some, under any associative operation."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from typing import Any

import numpy as np

from . import _core
from ._arrays import Array, is_array, object_array, to_array
from ._errors import InvalidArgument, ParseError
from ._input import Column, in_order, note_if_unsorted, whole
from ._linear import LinearMap
from ._operations import (
    ABSENT, Operation, as_numbers, as_objects, places_in_order, resolved, working_type,
)
from ._pairs import Pairs, membership_columns, pair_columns
from ._pickle_format import VERSION, check_version, pack_indices, unpack_indices
from ._streams import File, sink_for

Recipe = tuple[Any, ...]  # What an operator was made from: a word, and then its arguments.


class DenseOperator(LinearMap):
    """A DenseOperator is a matrix of ones, except for the listed (row, column) zeroes.

    It is held as a circuit: a list of gates, each of which combines two inputs or earlier gates.
    `a @ x` is the product with a vector or a matrix, `apply` uses another operation than the sum,
    and SciPy's solvers take the operator as it is. `construction` chooses how the circuit is built:
    "tuned", "randomized", "deterministic", or "ordered" for operations that do not commute. A
    pickle holds only the zeroes. Cost: time and gates linear in the rows, columns and zeroes.

    >>> a = alga.DenseOperator(2, 4, [(0, 1), (1, 1), (1, 3)])
    >>> (a @ np.array([4, 9, 2, 7])).tolist()
    [13, 6]
    """

    __slots__ = ("_circuit", "_recipe", "_flips")

    def __init__(
        self,
        rows: int,
        columns: int,
        zeros: Pairs = (),
        *,
        construction: str = "tuned",
        seed: int = _core.default_seed,
    ) -> None:
        shape = whole(rows, "rows"), whole(columns, "columns")
        first, second = pair_columns(zeros)
        self._circuit = _core.dense_operator(*shape, first, second, construction,
                                             whole(seed, "seed"))
        packed = pack_indices(first), pack_indices(second)
        self._recipe: Recipe = ("zeros", *shape, *packed, construction, operator.index(seed))
        self._flips = 0

    @classmethod
    def _of(cls, circuit: _core.Operator, recipe: Recipe, flips: int = 0) -> DenseOperator:
        made = object.__new__(cls)
        made._circuit, made._recipe, made._flips = circuit, recipe, flips
        return made

    def __reduce__(self) -> tuple[Any, ...]:
        stored = [_core.freeze(part) if isinstance(part, _core.Handle) else part
                  for part in self._recipe]
        return load_operator, (VERSION, self._flips, *stored)

    def __matmul__(self, x: Any) -> Array:
        return self.apply(x if is_array(x) else to_array(x), "sum", if_empty=0)

    def rows(self) -> int:
        """Returns the number of rows, which is the length of a result. Cost: O(1).

        >>> alga.DenseOperator(2, 3).rows()
        2
        """
        return self._circuit.rows()

    def columns(self) -> int:
        """Returns the number of columns, which is the length of an input. Cost: O(1).

        >>> alga.DenseOperator(2, 3).columns()
        3
        """
        return self._circuit.columns()

    def gate_count(self) -> int:
        """Returns the number of gates, which is how many times `apply` calls its operation.

        Cost: O(1), or one run of the circuit if it is too large to store and is made for each use.

        >>> alga.DenseOperator(1000, 4).gate_count()
        3
        """
        return self._circuit.gate_count()

    def keeps_order(self) -> bool:
        """Tells whether `apply` combines each row's inputs in the order of their columns.

        An operation that does not commute needs that. Cost: O(1).

        >>> alga.DenseOperator(2, 3, construction="ordered").keeps_order()
        True
        """
        return self._circuit.keeps_order()

    def gates(self) -> Array:
        """Returns an array with the two wires that each gate of the circuit reads.

        Wire j is input j, for j below `columns()`, and gate i writes the wire `columns() + i`.
        Cost: linear in `gate_count()`.

        >>> alga.DenseOperator(1, 2).gates().tolist()
        [[0, 1]]
        """
        return self._circuit.gates()

    def outputs(self) -> list[int | None]:
        """Returns the wire that carries each row's result, or None for a row of zeroes.

        Wires are numbered as in `gates`. Cost: linear in the rows.

        >>> alga.DenseOperator(1, 2).outputs()
        [2]
        """
        return self._circuit.outputs()

    def write_dot(self, target: File) -> None:
        """Writes the circuit for Graphviz, to a path or a file object.

        Cost: linear in `gate_count()`.

        >>> alga.DenseOperator(1, 2).write_dot(sys.stdout)
        digraph circuit {...
        """
        with sink_for(target) as sink:
            _core.write_dot(self._circuit, sink)

    def transposed(self) -> DenseOperator:
        """Returns the operator of the transposed matrix. Cost: linear in `gate_count()`.

        >>> alga.DenseOperator(2, 3).transposed().shape
        (3, 2)
        """
        return self._of(self._circuit.transposed(), self._recipe, self._flips + 1)

    def apply(
        self, x: Any, op: Operation = "sum", if_empty: Any = ABSENT, *, commutative: bool = True
    ) -> Array:
        """Combines, for each row, the entries or the rows of `x` where the matrix has a one.

        `op` is "sum", "min", "max", "or", "and", "xor", "product" or any associative callable. The
        first six are vectorised on numbers and release the GIL. Integers are summed and multiplied
        in 64 bits, as by `np.sum`. A row of zeroes gets `if_empty`, and is an error without it.
        With `commutative=False`, it is an error if `keeps_order()` is false.
        Cost: linear in `gate_count()`, for each column of `x`.

        >>> a = alga.DenseOperator(2, 3, [(0, 1), (1, 2)])
        >>> a.apply([4, 9, 6], "max").tolist(), a.apply([4, 9, 6], math.gcd).tolist()
        ([6, 9], [2, 1])
        """
        name, function = resolved(op)
        if self._recipe[:1] in (("graph",), ("memberships",)):
            note_if_unsorted(x)
        if (ordered := places_in_order(x, name)) is not None:
            codes, categories = ordered
            found = self.apply(codes, op, ABSENT if if_empty is ABSENT else -1)
            return np.asarray((categories if found.min(initial=0) >= 0 else
                               object_array([*categories, if_empty]))[found])
        x = in_order(x)
        array = as_numbers(x, op) if commutative or self.keeps_order() else None
        if name is not None and array is not None:
            if array.dtype.kind == "c" and name == "sum":
                real, imaginary = (0, 0) if if_empty is ABSENT else (if_empty.real, if_empty.imag)
                sums = self.apply(array.real, op, if_empty if if_empty is ABSENT else real)
                return np.asarray(sums + 1j * self.apply(array.imag, op, imaginary))
            if (dtype := working_type(array.dtype, name)) is not None:
                return self._multiply(array, name, dtype, if_empty)
        fill = [] if if_empty is ABSENT else [if_empty]
        if isinstance(x, np.ndarray) and x.ndim > 1 and name in ("min", "max"):
            function = getattr(np, f"{name}imum")
        results = self._circuit.apply(as_objects(x, name), function, fill, commutative)
        is_plain = isinstance(x, np.ndarray) and x.dtype.kind in "biufc" and if_empty is not None
        if is_plain and x.ndim > 1:
            return np.array([np.broadcast_to(row, x.shape[1:]) for row in results])
        return np.array(results) if is_plain else object_array(results)

    def _multiply(self, x: Array, name: str, dtype: np.dtype[Any], if_empty: Any) -> Array:
        if x.ndim not in (1, 2) or len(x) != self.columns():
            raise InvalidArgument(f"the operator has {self.columns()} columns, and takes a vector "
                                  f"or a matrix with that many rows, not the shape {x.shape}")
        result_type = dtype if name == "sum" else x.dtype
        if if_empty is not ABSENT and x.dtype.kind != "f":
            with np.errstate(invalid="ignore"):
                fits = if_empty is not None and np.array(if_empty).astype(result_type) == if_empty
            if not fits:
                raise InvalidArgument(f"if_empty cannot be {if_empty!r} among {result_type}")
        fill = None if if_empty is ABSENT else np.array(if_empty).astype(dtype).item()
        b = np.require(x if x.ndim == 2 else x[:, np.newaxis], dtype, ["C", "A"])
        out = np.empty((self.rows(), b.shape[1]), dtype)
        self._circuit.multiply(b, out, name, fill)
        return (out if x.ndim == 2 else out[:, 0]).astype(result_type, copy=False)


def circuit_of(recipe: Recipe) -> _core.Operator:
    kind, *parts = recipe
    parts = [unpack_indices(part) if isinstance(part, bytes) else part for part in parts]
    if kind == "zeros":
        return _core.dense_operator(*parts)
    if kind == "ranges":
        return _core.range_operator(*parts)
    if kind == "memberships":
        return _core.membership_operator(*parts)
    if kind == "graph":
        return _core.adjacency_operator(parts[0], False)
    raise ParseError(f"the pickle holds an operator of the unknown kind {kind!r}")


def load_operator(version: int, *stored: Any) -> DenseOperator:
    check_version(version)
    flips, kind, *parts = stored
    recipe = (kind, *(map(_core.thaw, parts) if kind == "graph" else parts))
    circuit = circuit_of(recipe)
    for _ in range(flips):
        circuit = circuit.transposed()
    return DenseOperator._of(circuit, recipe, flips)


def range_operator(length: int, ranges: Pairs) -> DenseOperator:
    """Returns the operator whose row i combines, in order, the inputs in the i-th range.

    There are `length` inputs, and a range (begin, end) includes its begin but not its end.
    Cost: near-linear in the length and the number of ranges.

    >>> alga.range_operator(4, [(0, 2), (1, 4)]).apply(["a", "b", "c", "d"], "sum").tolist()
    ['ab', 'bcd']
    """
    begins, ends = pair_columns(ranges)
    circuit = _core.range_operator(whole(length, "length"), begins, ends)
    recipe = ("ranges", operator.index(length), pack_indices(begins), pack_indices(ends))
    return DenseOperator._of(circuit, recipe)


def ranks_of(values: Column) -> tuple[list[Any], Array]:
    """Returns the distinct vertices in ascending order, and each value's place among them."""
    distinct = _core.vertex_list(_core.vertices(values))
    if isinstance(values, np.ndarray):
        return distinct, np.searchsorted(distinct, values)
    place = {v: i for i, v in enumerate(distinct)}
    return distinct, np.array([place[v] for v in values], dtype=np.int64)


def members_and_operator(pairs: Pairs) -> tuple[list[Any], DenseOperator]:
    firsts, seconds = membership_columns(pairs)
    vertices, members = ranks_of(firsts)
    _, groups = ranks_of(seconds)
    recipe = ("memberships", pack_indices(members), pack_indices(groups))
    return vertices, DenseOperator._of(_core.membership_operator(members, groups), recipe)


def membership_operator(pairs: Pairs) -> DenseOperator:
    """Returns the operator whose entry (u, v) is how many groups two distinct members share.

    Its rows and columns are in ascending order of member.
    Cost: linear in the input, with a `gate_count()` of at most four for each (member, group) pair.

    >>> (alga.membership_operator([(1, "x"), (2, "x"), (1, "y"), (2, "y")]) @ [1, 10]).tolist()
    [20, 2]
    """
    return members_and_operator(pairs)[1]


class RangeQuery:
    """A RangeQuery `q` gives `values[begin:end]`, combined in order by `op`, as `q(begin, end)`.

    Cost: at most `max_operations` calls of `op` for a query. With the default of 3, it stores
    O(n log* n) partial results for n values.

    >>> alga.RangeQuery([5, 1, 4, 2], min)(2, 4)
    2
    """

    def __init__(self, values: Iterable[Any], op: Operation, max_operations: int = 3) -> None:
        name, function = resolved(op)
        self._categories: Array | None = None
        if (ordered := places_in_order(values, name)) is not None:
            values, self._categories = ordered
        self._ranges = _core.Ranges(as_objects(in_order(values), name), function,
                                    whole(max_operations, "max_operations"))

    def __call__(self, begin: int, end: int) -> Any:
        found = self._ranges.query(whole(begin, "begin"), whole(end, "end"))
        return found if self._categories is None else self._categories[found]

    def __len__(self) -> int:
        return self._ranges.size()

    def gate_count(self) -> int:
        """Returns how many partial results are stored, each from one call of `op`. Cost: O(1).

        >>> alga.RangeQuery([5, 1, 4], min, max_operations=0).gate_count()
        3
        """
        return self._ranges.gate_count()
