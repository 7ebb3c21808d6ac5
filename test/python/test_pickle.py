"""Pickles, new and stored."""

import copy
import pickle
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given

import alga
from twins import twins

FIXTURES = Path(__file__).parents[1] / "fixtures"
ZEROS = [(0, 1), (1, 1), (1, 3)]


def samples():
    """What both stored pickles hold. Add to a new file, and leave those alone."""
    graphs = [
        alga.Graph(),
        alga.from_complement([-5, 0, 2**62], [(0, -5)]),
        alga.from_groups([["Zo\xeb", "a\0b"], ["a\0b", ""]]),
        alga.edge((1, ("a", ())), (-2,)),
    ]
    operators = [
        alga.DenseOperator(2, 4, ZEROS),
        alga.DenseOperator(2, 4, ZEROS, construction="ordered").transposed(),
        alga.range_operator(4, [(0, 2), (1, 4)]),
        alga.membership_operator([("a", 1), ("b", 1), ("a", 2), ("b", 2), ("c", 2)]),
        graphs[1].adjacency_operator(),
    ]
    return graphs, operators


def later_samples():
    """What fixtures/python-v2.pickle holds besides: each kind of structure, and weights."""
    spans = alga.from_intervals(list("abcde"), [(0, 4), (1, 2), (1, 5), (3, 6), (5, 7)])
    groups = alga.from_groups([range(30), range(20, 50)])
    pairs = [((v % 2, "x"), group) for v in range(4) for group in range(v)] + [((7, "y"), 1)]
    graphs = [
        spans, spans.complement(), groups.remove_edge(0, 1) + alga.edge(0, 49),
        alga.biclique_except(range(9), range(9, 20), [(0, 9)]), groups.compose(groups),
        alga.projection(pairs, "jaccard"), alga.Weighted(),
        alga.weighted(spans, 2) + alga.from_weighted_edges([("a", "z", -0.5)]),
    ]
    return graphs, alga.weighted(alga.path([1, 2, 3]), 2).adjacency_operator().transposed()


def matrix(a):
    return (a @ np.eye(a.columns())).tolist(), a.keeps_order()


@pytest.mark.parametrize("stored", [
    lambda: pickle.dumps(samples()),
    (FIXTURES / "python-v1.pickle").read_bytes,
    lambda: pickle.dumps(pickle.loads((FIXTURES / "python-v2.pickle").read_bytes())[0]),
])
def test_every_kind_comes_back(stored):
    (graphs, operators), expected = pickle.loads(stored()), samples()
    assert graphs == expected[0]
    assert list(map(matrix, operators)) == list(map(matrix, expected[1]))


@pytest.mark.filterwarnings("ignore:this complement lacks")
@given(twins)
def test_graphs_and_results(t):
    g = t.graph
    assert pickle.loads(pickle.dumps(g)).identical(g) and copy.deepcopy(g) == g
    for result in g.out_degrees(), g.dsatur_colouring(), g.condensation():
        assert pickle.loads(pickle.dumps(result)) == result
    for pairs in g.edge_list(), g.anti_edge_list():
        assert list(pickle.loads(pickle.dumps(pairs))) == list(pairs)


def test_results_that_the_first_release_pickled():
    stored = pickle.loads((FIXTURES / "python-results-v1.pickle").read_bytes())
    for g, results in zip([alga.path([3, 1, 2]), alga.path(["c", "a", "b"])], stored, strict=True):
        degrees, edges, anti_edges, condensation, colouring, critical, matching = results
        assert dict(degrees) == g.out_degrees() and condensation == g.condensation()
        assert (list(edges), list(anti_edges)) == (list(g.edge_list()), list(g.anti_edge_list()))
        assert colouring.colours() == g.greedy_colouring(g).colours()
        assert critical == g.critical_path([1, 2, 3]) and len(matching) == 1


def test_version_2_comes_back():
    graphs, a = pickle.loads((FIXTURES / "python-v2.pickle").read_bytes())[1]
    assert graphs == later_samples()[0]
    assert (a @ np.eye(3)).tolist() == [[0, 0, 0], [2, 0, 0], [0, 2, 0]]


def test_a_pickle_keeps_the_structure():
    """Without their structure, intervals lose their small complement and their exact solvers."""
    begins = np.random.default_rng(1).integers(10**6, size=5000)
    g = alga.from_intervals((begins, begins + 300_000))
    back = pickle.loads(pickle.dumps(g))
    assert back.complement().node_count() == g.complement().node_count() < 40 * len(g)
    assert back.large_independent_set(effort=0).is_optimal()


def test_size_follows_the_exceptions():
    n = 20_000
    pairs = np.random.default_rng(1).integers(n, size=(5 * n, 2))
    assert len(pickle.dumps(alga.from_complement(n, pairs))) < pairs.nbytes * 0.75
    assert len(pickle.dumps(alga.DenseOperator(n, n, pairs))) < pairs.nbytes * 0.51


def test_damage_and_later_versions_are_refused():
    load, (version, content) = alga.path(list("abc")).__reduce__()
    with pytest.raises(alga.ParseError, match="newer"):
        load(version + 1, content)
    for end in range(len(content)):
        with pytest.raises(alga.ParseError):
            load(version, content[:end])
