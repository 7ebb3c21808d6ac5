"""Defines the matrix of a weighted graph, as something to multiply by."""

from __future__ import annotations

from typing import Any

import numpy as np

from . import _core
from ._arrays import Array, to_array
from ._errors import InvalidArgument
from ._input import note_if_unsorted
from ._linear import LinearMap


class WeightedOperator(LinearMap):
    """A WeightedOperator is the matrix of a Weighted, with 0 for a missing edge, never written out.

    `a @ x` takes a vector or a matrix, SciPy's solvers take the operator as it is, and it pickles.
    Cost: for each vector, linear in the stored size (see `Weighted`). Only Jaccard weights take
    time for each of their edges.

    >>> (alga.weighted(alga.edge(1, 2), 3).adjacency_operator() @ [1, 10]).tolist()
    [30.0, 0.0]
    """

    __slots__ = ("_weighted", "_is_transposed")

    def __init__(self, weighted: Any, is_transposed: bool = False) -> None:
        self._weighted, self._is_transposed = weighted, is_transposed

    def __reduce__(self) -> tuple[Any, ...]:
        return WeightedOperator, (self._weighted, self._is_transposed)

    def __matmul__(self, x: Any) -> Array:
        note_if_unsorted(x)
        array = to_array(x)
        if array.ndim not in (1, 2) or len(array) != self.columns():
            raise InvalidArgument(f"the operator has {self.columns()} columns, and takes a vector "
                                  f"or a matrix with that many rows, not the shape {array.shape}")
        if array.dtype.kind == "c":
            return np.asarray(self @ array.real + 1j * (self @ array.imag))
        if array.dtype.kind not in "biuf":
            raise TypeError(f"weights multiply numbers, and not values of {array.dtype}")
        vectors = np.require(np.atleast_2d(array.T), np.float64, ["C", "A"])
        products = np.empty_like(vectors)
        _core.weighted_multiply(self._weighted._handle, self._is_transposed, vectors, products)
        return np.asarray(products.T if array.ndim == 2 else products[0])

    def rows(self) -> int:
        """Returns the number of rows, which is the number of vertices. Cost: O(1).

        >>> alga.weighted(alga.edge(1, 2), 3).adjacency_operator().rows()
        2
        """
        return len(self._weighted)

    def columns(self) -> int:
        """Returns the number of columns, which is the number of vertices. Cost: O(1).

        >>> alga.weighted(alga.edge(1, 2), 3).adjacency_operator().columns()
        2
        """
        return len(self._weighted)

    def transposed(self) -> WeightedOperator:
        """Returns the operator of the transposed matrix. Cost: O(1).

        >>> (alga.weighted(alga.edge(1, 2), 3).adjacency_operator().transposed() @ [1, 0]).tolist()
        [0.0, 3.0]
        """
        return WeightedOperator(self._weighted, not self._is_transposed)
