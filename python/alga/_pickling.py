"""The pickle formats, which docs/python.md specifies.

Stored pickles name this module and its two `load_` functions, so those must stay where they are.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from . import _core
from ._errors import ParseError
from ._input import Array, Column

if TYPE_CHECKING:
    from ._graph import Graph
    from ._operator import DenseOperator

VERSION = 1

Recipe = tuple[Any, ...]  # What an operator was made from: a word, and then its arguments.


def pack_indices(indices: Column) -> bytes:
    return np.asarray(indices, dtype="<i4").tobytes()


def unpack_indices(packed: bytes) -> Array:
    return np.frombuffer(packed, dtype="<i4").astype(np.int32, copy=False)


def check_version(version: int) -> None:
    if version != VERSION:
        raise ParseError(f"this is version {version} of alga's pickles, and this alga reads "
                         f"version {VERSION}; use a newer alga")


def reduce_graph(handle: _core.Handle) -> tuple[Any, ...]:
    return load_graph, (VERSION, _core.freeze(handle))


def load_graph(version: int, *parts: Any) -> Graph:
    from ._graph import Graph

    check_version(version)
    return Graph._of(_core.thaw(*parts))


def reduce_operator(recipe: Recipe, flips: int) -> tuple[Any, ...]:
    stored = [_core.freeze(part) if isinstance(part, _core.Handle) else part for part in recipe]
    return load_operator, (VERSION, flips, *stored)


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
    from ._operator import DenseOperator

    check_version(version)
    flips, kind, *parts = stored
    recipe = (kind, *(map(_core.thaw, parts) if kind == "graph" else parts))
    circuit = circuit_of(recipe)
    for _ in range(flips):
        circuit = circuit.transposed()
    return DenseOperator._of(circuit, recipe, flips)
