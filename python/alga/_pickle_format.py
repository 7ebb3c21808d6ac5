"""Holds what the pickles of graphs and of operators share, which docs/python.md specifies."""

from __future__ import annotations

import numpy as np

from ._arrays import Array
from ._errors import ParseError
from ._input import Column

VERSION = 2


def check_version(version: int) -> None:
    if version not in range(1, VERSION + 1):
        raise ParseError(f"this is version {version} of alga's pickles, and this alga reads "
                         f"up to version {VERSION}; use a newer alga")


def pack_indices(indices: Column) -> bytes:
    return np.asarray(indices, dtype="<i4").tobytes()


def unpack_indices(packed: bytes) -> Array:
    return np.frombuffer(packed, dtype="<i4").astype(np.int32, copy=False)
