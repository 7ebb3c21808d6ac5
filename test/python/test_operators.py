"""Operators against the matrix written out."""

import functools
import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays

import alga

matrices = arrays(bool, array_shapes(min_dims=2, max_dims=2, max_side=9))
constructions = st.sampled_from(["tuned", "randomized", "deterministic", "ordered"])


def operator_of(ones, **options):
    return alga.DenseOperator(*ones.shape, np.argwhere(~ones), **options)


@given(matrices, constructions, st.sampled_from(["i1", "u2", ">i4", "i8", "u8", "f4", "f8"]))
def test_products(ones, construction, kind):
    a = operator_of(ones, construction=construction)
    b = np.random.default_rng(1).integers(100, size=(ones.shape[1], 6)).astype(kind)
    for x in b, b[:, 0], b[:, ::2], np.asfortranarray(b):
        assert np.array_equal(a @ x, ones.astype(int) @ x)
        for name in "min", "max":
            rows = [getattr(x[row], name)(axis=0) if row.any() else x[0] * 0 + 7 for row in ones]
            result = a.apply(x, name, 7)
            assert np.array_equal(result, rows) and result.dtype == x.dtype
    y = np.arange(len(ones))
    assert np.array_equal(y @ a, y @ ones) and np.array_equal(a @ (b * 1j), ones @ (b * 1j))


@given(matrices)
def test_any_callable(ones):
    letters = list("abcdefghi"[:ones.shape[1]])
    chosen = [[c for c, one in zip(letters, row) if one] for row in ones]
    a = operator_of(ones, construction="ordered")
    calls = []

    def join(x, y):
        calls.append(1)
        return x + y

    assert a.apply(letters, join, "", commutative=False).tolist() == list(map("".join, chosen))
    assert len(calls) == a.gate_count()
    unions = operator_of(ones).apply([{c} for c in letters], set.union, set())
    assert unions.tolist() == list(map(set, chosen))


def test_order_is_not_lost_in_silence():
    with pytest.raises(alga.InvalidArgument, match="ordered"):
        alga.DenseOperator(3, 3).apply(list("abc"), str.__add__, commutative=False)


def test_awkward_numbers():
    a = alga.DenseOperator(2, 3, [(0, 0)])
    assert a.apply([2**70, 2**70, 1]).tolist() == [2**70 + 1, 2**71 + 1]
    assert (a @ np.array([True, True, True])).tolist() == [2, 3]
    assert (a @ np.array([math.inf, 1, 2])).tolist() == [3, math.inf]
    assert np.array_equal(a.apply([math.nan, 1, 2], "max"), [2, math.nan], equal_nan=True)
    with pytest.raises(alga.InvalidArgument, match="if_empty"):
        a.apply(np.arange(3), "min", math.inf)


def test_keys_are_never_taken_for_values():
    g = alga.star(10, [20, 30])
    a, degrees = g.adjacency_operator(), g.in_degrees()
    assert a.apply(degrees, "sum", 0).tolist() == [2, 0, 0]
    assert alga.RangeQuery(degrees, max)(0, 3) == 1
    frame = pd.DataFrame([[2, 3, 4]] * 3)
    assert alga.DenseOperator(1, 3).apply(frame, "product").tolist() == [[8, 27, 64]]
    for values in dict(degrees), set(g):
        with pytest.raises(TypeError, match="no order"):
            a.apply(values, "sum", 0)
        with pytest.raises(TypeError, match="no order"):
            alga.RangeQuery(values, max)


def test_ranges():
    values = [str(i) for i in range(20)]
    ranges = [(i, j) for j in range(21) for i in range(j)]
    expected = [functools.reduce(str.__add__, values[i:j]) for i, j in ranges]
    assert alga.range_operator(20, ranges).apply(values, str.__add__).tolist() == expected
    query = alga.RangeQuery(values, str.__add__)
    assert [query(*ends) for ends in ranges] == expected
