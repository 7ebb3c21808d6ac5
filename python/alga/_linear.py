"""Gives both kinds of operator the interface that NumPy and SciPy ask of a matrix."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any

import numpy as np

from ._arrays import Array, is_array, to_array


class LinearMap(ABC):
    __slots__ = ("_reverse", "__weakref__")
    _reverse: LinearMap  # It is set by the first product with the transposed matrix.
    __array_ufunc__ = None  # With this, NumPy leaves `x @ a` to the operator.
    dtype = np.dtype(np.float64)

    @abstractmethod
    def rows(self) -> int: ...

    @abstractmethod
    def columns(self) -> int: ...

    @abstractmethod
    def transposed(self) -> LinearMap: ...

    @abstractmethod
    def __matmul__(self, x: Any) -> Array: ...

    def __repr__(self) -> str:
        return f"<alga.{type(self).__name__} {self.rows()} x {self.columns()}>"

    def __rmatmul__(self, x: Any) -> Array:
        return self.rmatvec(x.T if is_array(x) else to_array(x).T).T

    @property
    def shape(self) -> tuple[int, int]:
        """The shape is the pair (number of rows, number of columns). Cost: O(1).

        >>> alga.DenseOperator(2, 3).shape
        (2, 3)
        """
        return self.rows(), self.columns()

    def to_linear_operator(self) -> Any:
        """Returns the operator as a LinearOperator of SciPy, which pickles.

        Cost: that of `self @ x` for each product.

        >>> alga.DenseOperator(2, 3).to_linear_operator().rmatvec([1, 2]).tolist()
        [3, 3, 3]
        """
        from scipy.sparse.linalg import LinearOperator

        return LinearOperator(self.shape, dtype=self.dtype, matvec=self.matvec, matmat=self.matvec,
                              rmatvec=self.rmatvec, rmatmat=self.rmatvec)

    def matvec(self, x: Any) -> Array:
        """Returns the product of the matrix and `x`, as SciPy's solvers ask for it.

        Cost: that of `self @ x`.

        >>> alga.DenseOperator(2, 3).matvec([1, 2, 3]).tolist()
        [6, 6]
        """
        return self.__matmul__(x)

    def rmatvec(self, x: Any) -> Array:
        """Returns the product of the transposed matrix and `x`, as SciPy's solvers ask for it.

        Cost: that of `self @ x`, and the first time that of `transposed`.

        >>> alga.DenseOperator(2, 3).rmatvec([1, 2]).tolist()
        [3, 3, 3]
        """
        if not hasattr(self, "_reverse"):
            self._reverse = self.transposed()
        return self._reverse.matvec(x)

    rmatmat = rmatvec
