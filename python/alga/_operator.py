"""Combining all inputs except some, under any associative operation."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from . import _core
from ._errors import InvalidArgument
from ._input import (
    Array, Column, Pairs, column, in_order, numbered, pair_columns, split, to_array, whole,
)
from ._pickling import Recipe, pack_indices, reduce_operator
from ._results import object_array
from ._streams import File, deliver, path_of

Operation = str | Callable[[Any, Any], Any]


class Absent:
    def __repr__(self) -> str:
        return "<absent>"


ABSENT: Any = Absent()
NAMES: list[tuple[str, Callable[[Any, Any], Any], tuple[object, ...]]] = [
    ("sum", operator.add, (sum, np.add)),
    ("min", min, (np.minimum,)),
    ("max", max, (np.maximum,)),
    ("or", operator.or_, (np.bitwise_or,)),
    ("and", operator.and_, (np.bitwise_and,)),
    ("xor", operator.xor, (np.bitwise_xor,)),
    ("product", operator.mul, ()),
]


def resolved(op: Operation) -> tuple[str | None, Callable[[Any, Any], Any]]:
    """The operation's name, if it has one, and its function on Python objects."""
    for name, function, aliases in NAMES:
        if op == name or op is function or any(op is alias for alias in aliases):
            return name, function
    if isinstance(op, str):
        names = ", ".join(name for name, _, _ in NAMES)
        raise InvalidArgument(f"the operation is a callable or one of {names}, not {op!r}")
    return None, op


def working_type(dtype: np.dtype[Any], name: str | None) -> np.dtype[Any] | None:
    """The type in which the core runs the operation, if it can."""
    if name in ("or", "and", "xor"):
        return np.dtype(np.uint64) if dtype.kind in "biu" else None
    if name not in ("sum", "min", "max") or dtype.kind not in "biuf" or dtype.itemsize > 8:
        return None
    if dtype.itemsize < 4:
        return np.dtype(np.float32 if dtype.kind == "f" else np.int64)
    return np.dtype(f"{dtype.kind}{dtype.itemsize}")


class DenseOperator:
    """The 0/1 matrix with these (row, column) zeroes, as a circuit. It pickles as its zeroes.

    `a @ x` sums, and `x` is a vector or a matrix. `construction` is "tuned", "randomized",
    "deterministic", or "ordered" for operations that do not commute.
    Cost: O(rows + columns + zeroes) time and gates.

    >>> a = alga.DenseOperator(2, 4, [(0, 1), (1, 1), (1, 3)])
    >>> (a @ np.array([4, 9, 2, 7])).tolist()
    [13, 6]
    """

    __slots__ = ("_circuit", "_recipe", "_flips", "__weakref__")
    __array_ufunc__ = None
    dtype = np.dtype(np.float64)  # For SciPy.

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
        return reduce_operator(self._recipe, self._flips)

    def __repr__(self) -> str:
        return f"<alga.DenseOperator {self.rows()} x {self.columns()}>"

    def __matmul__(self, x: Any) -> Array:
        return self.apply(to_array(x), "sum", if_empty=0)

    def __rmatmul__(self, x: Any) -> Array:
        return (self.transposed() @ to_array(x).T).T

    @property
    def shape(self) -> tuple[int, int]:
        """Rows and columns. Cost: O(1).

        >>> alga.DenseOperator(2, 3).shape
        (2, 3)
        """
        return self.rows(), self.columns()

    def rows(self) -> int:
        """The length of a result. Cost: O(1).

        >>> alga.DenseOperator(2, 3).rows()
        2
        """
        return self._circuit.rows()

    def columns(self) -> int:
        """The length of an input. Cost: O(1).

        >>> alga.DenseOperator(2, 3).columns()
        3
        """
        return self._circuit.columns()

    def gate_count(self) -> int:
        """How often `apply` calls its operation. Cost: O(1), or a pass if it is streamed.

        >>> alga.DenseOperator(1000, 4).gate_count()
        3
        """
        return self._circuit.gate_count()

    def keeps_order(self) -> bool:
        """Whether it serves operations that do not commute. Cost: O(1).

        >>> alga.DenseOperator(2, 3, construction="ordered").keeps_order()
        True
        """
        return self._circuit.keeps_order()

    def gates(self) -> Array:
        """The two wires that each gate reads. Gate i writes wire columns + i. Cost: O(gates).

        >>> alga.DenseOperator(1, 2).gates().tolist()
        [[0, 1]]
        """
        return self._circuit.gates()

    def outputs(self) -> list[int | None]:
        """The wire of each row, or None for a row of zeroes. Cost: O(rows).

        >>> alga.DenseOperator(1, 2).outputs()
        [2]
        """
        return self._circuit.outputs()

    def write_dot(self, target: File) -> None:
        """Writes the circuit for Graphviz, to a path or a file object. Cost: O(gates).

        >>> alga.DenseOperator(1, 2).write_dot(sys.stdout)
        digraph circuit {...
        """
        deliver(target, _core.write_dot(self._circuit, path_of(target)))

    def transposed(self) -> DenseOperator:
        """The operator of the transposed matrix. Cost: O(gates).

        >>> alga.DenseOperator(2, 3).transposed().shape
        (3, 2)
        """
        return self._of(self._circuit.transposed(), self._recipe, self._flips + 1)

    def apply(
        self, x: Any, op: Operation = "sum", if_empty: Any = ABSENT, *, commutative: bool = True
    ) -> Array:
        """Combines, for each row, the entries or the rows of `x` where it has a one.

        `op` is "sum", "min", "max", "or", "and", "xor", "product" or any associative callable.
        The first six are vectorised on numbers and release the GIL; sums of integers wrap as
        NumPy's do. A row of zeroes gets `if_empty`, and is an error without it.
        Cost: O(gates) for each column of `x`.

        >>> a = alga.DenseOperator(2, 3, [(0, 1), (1, 2)])
        >>> a.apply([4, 9, 6], "max").tolist(), a.apply([4, 9, 6], math.gcd).tolist()
        ([6, 9], [2, 1])
        """
        name, function = resolved(op)
        x = in_order(x)
        is_numeric = not isinstance(x, list) or all(
            isinstance(v, (float, np.ndarray, np.number)) or (isinstance(v, int) and abs(v) < 2**31)
            or (isinstance(v, list) and name in ("sum", "min", "max")) for v in x
        )
        if name is not None and is_numeric and (commutative or self.keeps_order()):
            array = to_array(x)
            if array.dtype.kind == "c" and name == "sum":
                real, imaginary = (0, 0) if if_empty is ABSENT else (if_empty.real, if_empty.imag)
                sums = self.apply(array.real, op, if_empty if if_empty is ABSENT else real)
                return np.asarray(sums + 1j * self.apply(array.imag, op, imaginary))
            if (dtype := working_type(array.dtype, name)) is not None:
                return self._multiply(array, name, dtype, if_empty)
        fill = [] if if_empty is ABSENT else [if_empty]
        if isinstance(x, np.ndarray) and x.ndim > 1 and name in ("min", "max"):
            function = getattr(np, f"{name}imum")
        results = self._circuit.apply(list(x), function, fill, commutative)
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

    def to_linear_operator(self) -> Any:
        """For SciPy's iterative solvers. Cost: O(gates) a product.

        >>> alga.DenseOperator(2, 3).to_linear_operator().rmatvec([1, 2]).tolist()
        [3, 3, 3]
        """
        from scipy.sparse.linalg import LinearOperator

        reverse: list[DenseOperator] = []

        def backward(x: Array) -> Array:
            if not reverse:
                reverse.append(self.transposed())
            return reverse[0] @ x

        return LinearOperator(self.shape, dtype=self.dtype, matvec=self.__matmul__,
                              matmat=self.__matmul__, rmatvec=backward, rmatmat=backward)


def range_operator(length: int, ranges: Pairs) -> DenseOperator:
    """Row i combines, in order, the inputs of the i-th half-open range. Cost: near-linear.

    >>> alga.range_operator(4, [(0, 2), (1, 4)]).apply(list("abcd"), "sum").tolist()
    ['ab', 'bcd']
    """
    begins, ends = pair_columns(ranges)
    circuit = _core.range_operator(whole(length, "length"), begins, ends)
    recipe = ("ranges", operator.index(length), pack_indices(begins), pack_indices(ends))
    return DenseOperator._of(circuit, recipe)


def ranks_of(values: Column) -> tuple[list[Any], Array]:
    """The distinct vertices in ascending order, and the place of each value among them."""
    distinct = _core.vertex_list(_core.vertices(values))
    if isinstance(values, np.ndarray):
        return distinct, np.searchsorted(distinct, values)
    place = {v: i for i, v in enumerate(distinct)}
    return distinct, np.array([place[v] for v in values], dtype=np.int64)


def members_and_operator(pairs: Pairs) -> tuple[list[Any], DenseOperator]:
    firsts, seconds = split(pairs)
    vertices, members = ranks_of(column(firsts))
    _, groups = ranks_of(numbered(column(seconds)))
    recipe = ("memberships", pack_indices(members), pack_indices(groups))
    return vertices, DenseOperator._of(_core.membership_operator(members, groups), recipe)


def membership_operator(pairs: Pairs) -> DenseOperator:
    """Entry (u, v) is how many groups two distinct members share, in ascending order of member.

    Cost: at most four gates a (member, group) pair.

    >>> (alga.membership_operator([(1, "x"), (2, "x"), (1, "y"), (2, "y")]) @ [1, 10]).tolist()
    [20, 2]
    """
    return members_and_operator(pairs)[1]


class RangeQuery:
    """Call it with (begin, end) to combine those values in order.

    Cost: at most `max_operations` calls of `op` a query, and O(n log* n) values stored for 3.

    >>> alga.RangeQuery([5, 1, 4, 2], min)(2, 4)
    2
    """

    def __init__(self, values: Iterable[Any], op: Operation, max_operations: int = 3) -> None:
        self._ranges = _core.Ranges(list(in_order(values)), resolved(op)[1],
                                    whole(max_operations, "max_operations"))

    def __call__(self, begin: int, end: int) -> Any:
        return self._ranges.query(whole(begin, "begin"), whole(end, "end"))

    def __len__(self) -> int:
        return self._ranges.size()

    def gate_count(self) -> int:
        """How often `op` was called beforehand, which is how many values were added. Cost: O(1).

        >>> alga.RangeQuery([5, 1, 4], min, max_operations=0).gate_count()
        3
        """
        return self._ranges.gate_count()
