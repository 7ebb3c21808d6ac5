"""What may be a vertex or a list of pairs, and what is raised for the rest."""

import math

import numpy as np
import pandas as pd
import pytest

import alga

PAIRS = [(0, 1), (2, 1), (100, 3)]
ARRAY = np.array(PAIRS)
FRAME = pd.DataFrame(PAIRS, columns=["u", "v"])


@pytest.mark.parametrize("pairs", [
    *(ARRAY.astype(kind) for kind in ["i1", "u1", "i2", ">i4", "u4", ">i8", "u8", object]),
    np.asfortranarray(ARRAY), ARRAY[::-1], np.repeat(ARRAY, 2, axis=1)[:, ::2],
    np.frombuffer(b"\0" + ARRAY.tobytes(), np.int64, offset=1).reshape(3, 2),
    FRAME, FRAME.astype("Int64"), FRAME.astype("category"), (FRAME.u, FRAME.v), tuple(ARRAY.T),
    set(PAIRS), dict(PAIRS).items(), list(ARRAY), ARRAY.tolist(),
])
def test_spellings_of_pairs(pairs):
    assert list(alga.from_edges(pairs).edge_list()) == PAIRS
    assert list(alga.from_complement(101, pairs).anti_edge_list()) == PAIRS


def test_generators_and_text_columns():
    assert list(alga.from_edges(pair for pair in PAIRS).edge_list()) == PAIRS
    for pairs in FRAME.astype(str), FRAME.astype(str).astype("string"), ARRAY.astype(str):
        assert alga.from_edges(pairs) == alga.from_edges(PAIRS).map(str)
    assert alga.from_edges(np.empty((0, 2))) == alga.Graph()


@pytest.mark.parametrize("pairs", [
    [(1.0, 2.0)], ARRAY + 0.5, ARRAY.astype(float), ARRAY > 0, [(True, False)], [(None, 1)],
    [(1, "a")], [(1, 2), ("a", "b")], [((1,), 2)], [((1.5,), (2,))], [(b"a", b"b")], [([1], [2])],
    [(1, 2, 3)], ["ab"], [1, 2], np.zeros((2, 3), int), FRAME.assign(w=1),
    FRAME.astype("Int64").mask(FRAME == 2), np.ma.masked_equal(ARRAY, 2),
])
def test_what_is_no_vertex(pairs):
    with pytest.raises(TypeError, match="[;,]"):
        alga.from_edges(pairs)


@pytest.mark.parametrize("pairs", [
    [(2**63, 0)], [(0, -2**63 - 1)], np.array([[2**63, 0]], np.uint64), [((2**64,), (0,))],
])
def test_large_integers_are_not_cut(pairs):
    with pytest.raises(OverflowError, match="64 bits"):
        alga.from_edges(pairs)


@pytest.mark.parametrize("u, v", [(0, 1), ("a", "b")])
def test_has_edge_answers_alike_however_often_it_is_asked(u, v):
    g = alga.edge(u, v)
    for _ in range(20):
        assert g.has_edge(u, v) is True and g.has_edge(v, u) is False
        assert not g.has_edge(2**64, 1) and not g.has_edge(0, -2**70) and not g.has_edge(5, 6)
        with pytest.raises(TypeError):
            g.has_edge(0.5, 1)


def test_a_strange_value_is_in_no_graph():
    g = alga.edge(0, 1)
    assert not any(v in g for v in [2**64, "0", 0.5, None, (0,), [0]])
    assert not g.has_edge(2**64, 1) and not g.has_edge("a", "b")
    with pytest.raises(TypeError):
        g.has_edge(0.5, 1)
    with pytest.raises(TypeError, match="mix int and str"):
        g + alga.vertex("a")
    assert g != alga.vertex("a") and g != 1


def test_a_set_is_no_value_for_each_vertex():
    g = alga.edge(0, 1)
    for call in g.map, g.induce, g.critical_path, g.aggregate_successors:
        with pytest.raises(TypeError, match="no order"):
            call({5, 7})


def test_nesting_has_a_limit():
    deep = ()
    for _ in range(10_000):
        deep = (deep,)
    with pytest.raises(TypeError, match="32"):
        alga.vertex(deep)


@pytest.mark.parametrize("call, kind, words", [
    (lambda: alga.from_complement(2, [(0, 2)]), ValueError, "2"),
    (lambda: alga.from_complement(2, [(0, 2**32)]), ValueError, "4294967296"),
    (lambda: alga.from_complement(list("ab"), [("a", "c")]), ValueError, "c"),
    (lambda: alga.from_complement(10**12), MemoryError, "1000000000000"),
    (lambda: alga.from_complement(3, construction="best"), ValueError, "best"),
    (lambda: alga.from_intervals(list("ab"), [(0, 1), (3, 2)]), ValueError, "'b'"),
    (lambda: alga.from_intervals([(0, math.nan)]), ValueError, "interval 0"),
    (lambda: alga.from_intervals(list("ab"), [(0, 1)]), ValueError, "2"),
    (lambda: alga.from_intervals((np.arange(3), np.arange(4))), ValueError, "3 begins and 4"),
    (lambda: alga.from_edges((np.arange(3), np.arange(4))), ValueError, "3 and 4"),
    (lambda: alga.edge("a", "b").distances("c"), KeyError, "c"),
    (lambda: alga.edge(1, 2).critical_path(pd.Series(5, [1, 1, 2])), ValueError, "1 is in the"),
    (lambda: alga.edge(1, 2).critical_path([2**63, 1]), MemoryError, "64 bits"),
    (lambda: alga.edge(1, 2).critical_path(np.array([1, 2**63], "u8")), MemoryError, "64 bits"),
    (lambda: alga.edge(1, 2).map([1]), ValueError, "2 vertices"),
    (lambda: alga.edge(1, 2).to_networkx(directed=False), ValueError, "one way"),
    (lambda: alga.edge(1, 2).pagerank(damping=2), ValueError, "damping"),
    (lambda: alga.ReadyQueue(alga.edge(1, 2)).mark_done(2), ValueError, "2"),
    (lambda: alga.DenseOperator(2, 2, [(0, 2**32)]), ValueError, "4294967296"),
    (lambda: alga.DenseOperator(2, 2, [(-1, 0)]), ValueError, "-1"),
    (lambda: alga.DenseOperator(2, 2) @ np.ones(3), ValueError, "2 columns"),
    (lambda: alga.DenseOperator(1, 1, [(0, 0)]).apply([1], "min"), ValueError, "row 0"),
    (lambda: alga.load("absent.alga"), OSError, "absent.alga"),
])
def test_errors_fit(call, kind, words):
    with pytest.raises(kind, match=words) as raised:
        call()
    assert isinstance(raised.value, alga.Error)


@pytest.mark.parametrize("call", [
    lambda g, f: g.map(f),
    lambda g, f: g.induce(f),
    lambda g, f: g.flat_map(f),
    lambda g, f: g.fold(0, int, f, f),
    lambda g, f: g.aggregate_successors(int, f),
    lambda g, f: g.large_clique(should_stop=f),
    lambda g, f: g.write_graph("g.dot", vertex_style=f),
    lambda g, f: g.write_graph("g.clq", undirected=True, on_note=f),
    lambda g, f: alga.RangeQuery(range(99), f),
])
def test_a_callback_raises_through(call):
    error = ZeroDivisionError("mine")

    def fail(*_):
        raise error

    g = alga.from_edges(np.random.default_rng(1).integers(300, size=(50_000, 2)), symmetric=True)
    edges = g.edge_count()
    with pytest.raises(ZeroDivisionError) as raised:
        call(g, fail)
    assert raised.value is error and g.transpose().edge_count() == edges
