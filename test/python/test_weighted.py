"""Weighted graphs against NetworkX, SciPy and the matrix written out."""

import io
import itertools
import math
import pickle

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse
from networkx.algorithms import bipartite
from scipy.sparse.linalg import eigsh, svds

import alga

pytestmark = pytest.mark.filterwarnings("error::alga.Note")

NAMES = {"int": lambda v: 3 * v - 7, "str": lambda v: f"v{v}", "tuple": lambda v: (v % 3, str(v))}


def weights_of(model):
    return {(u, v): w for u, v, w in model.to_directed().edges(data="weight")}


def assert_same(w, model):
    assert w.vertex_list() == sorted(model)
    found = {(u, v): weight for u, v, weight in w.weighted_edge_list()}
    assert found == pytest.approx(weights_of(model)) and list(found) == sorted(found)


def projected(name, weighting, seed):
    random = np.random.default_rng(seed)
    pairs = [(name(v), float(g)) for v, g in random.integers([25, 12], size=(60, 2)).tolist()]
    sides, members = nx.Graph(pairs_apart(pairs)), {v for v, _ in pairs}
    project = {
        "count": bipartite.weighted_projected_graph,
        "newman": bipartite.collaboration_weighted_projected_graph,
        "jaccard": bipartite.overlap_weighted_projected_graph,
        "cosine": lambda *both: bipartite.generic_weighted_projected_graph(
            *both, lambda b, u, v: len({*b[u]} & {*b[v]}) / math.sqrt(len(b[u]) * len(b[v]))),
    }[weighting]
    return alga.projection(pairs, weighting), project(sides, members).to_directed()


def pairs_apart(pairs):
    return [(v, frozenset([group])) for v, group in pairs]


def listed(name, seed):
    """It has listed weights and a block, which overlap."""
    random = np.random.default_rng(seed)
    triples = [(name(u), name(v), w + 1) for u, v, w in random.integers(20, size=(50, 3)).tolist()]
    block = alga.biclique(map(name, range(5)), map(name, range(4, 12)))
    model = nx.DiGraph()
    for u, v, w in triples + [(u, v, 2.5) for u, v in block.edge_list()]:
        model.add_edge(u, v, weight=w + model.get_edge_data(u, v, {"weight": 0})["weight"])
    return alga.from_weighted_edges(triples, combine="sum") + alga.weighted(block, 2.5), model


@pytest.fixture(params=itertools.product(NAMES, ["count", "newman", "cosine", "jaccard", "listed"]),
                ids="-".join)
def both(request):
    kind, weighting = request.param
    if weighting == "listed":
        return listed(NAMES[kind], len(kind))
    return projected(NAMES[kind], weighting, len(kind + weighting))


def test_the_small_check():
    w = alga.projection([(v, group) for group in ("abc", "abd", "de") for v in group])
    assert list(w.at_least(2).graph().edge_list()) == [("a", "b"), ("b", "a")]
    assert np.asarray(w.pagerank()) == pytest.approx([.2692, .2692, .1444, .2238, .0934], abs=1e-4)


def test_questions(both):
    w, model = both
    assert_same(w, model)
    assert w.graph() == alga.from_networkx(model, weights=False)
    assert w.edge_count() == model.number_of_edges() and len(w) == len(model)
    assert w.strengths().copy() == pytest.approx(dict(model.out_degree(weight="weight")))
    for u, v in itertools.product(list(w)[:8], repeat=2):
        assert w.weight(u, v) == pytest.approx(weights_of(model).get((u, v)))
    assert w.weight(u, 10**30) is None and u in w and 0.5 not in w
    assert w.is_symmetric() == (weights_of(model) == pytest.approx(weights_of(model.reverse())))


def test_selections(both):
    w, _ = both
    triples = list(w.weighted_edge_list())
    threshold = sorted(weight for *_, weight in triples)[len(triples) * 3 // 4]
    heavy = [triple for triple in triples if triple[2] >= threshold]
    best = [t for _, row in itertools.groupby(triples, lambda t: t[0])
            for t in sorted(sorted(row, key=lambda t: -t[2])[:3])]
    assert w.at_least(threshold) == alga.from_weighted_edges(w, heavy)
    assert w.strongest(3) == alga.from_weighted_edges(w, best)
    shares = [list(w)[i::3] for i in range(3)]
    assert sum(w.strongest(3, rows=rows) for rows in shares) == w.strongest(3)
    parts = (w.at_least(threshold, rows=rows) for rows in shares)
    assert alga.overlays(parts) == w.at_least(threshold)


def test_algorithms(both):
    w, model = both
    first, second = list(w)[:2]
    for graph, weight in (w, "weight"), (w.graph(), None):
        exact = dict(tol=1e-14, max_iter=999, weight=weight)
        assert graph.pagerank().copy() == pytest.approx(nx.pagerank(model, **exact), abs=1e-8)
        shares = {first: 1, second: 3}
        assert graph.personalised_pagerank(shares).copy() == pytest.approx(
            nx.pagerank(model, personalization=shares, **exact), abs=1e-8)
        found = graph.communities(resolution=1.2)
        assert found == graph.communities(resolution=1.2)
        score = nx.community.modularity(model, found.classes, weight, resolution=1.2)
        assert found.modularity == pytest.approx(score)
        for classes in found, found.membership(), found.membership().to_series().astype(str):
            assert graph.modularity(classes, resolution=1.2) == pytest.approx(score)
    lengths = nx.single_source_dijkstra_path_length(model, first)
    assert w.distances(first).copy() == pytest.approx(lengths)
    for v, length in lengths.items():
        path = w.shortest_path(first, v)
        assert [path.length, nx.path_weight(model, path.vertices, "weight")] == pytest.approx(
            [length, length])
    forest = nx.minimum_spanning_tree(nx.MultiGraph(list(model.edges(data=True))))
    assert sum(w.minimum_spanning_forest().strengths().values()) == pytest.approx(
        2 * forest.size("weight"))


def test_draws(both):
    w, model = both
    hub = max(w, key=model.out_degree)
    for graph, weight in (w, "weight"), (w.graph(), None):
        drawn = pd.Series(graph.sample_successors(hub, 20_000, seed=1)).value_counts(normalize=True)
        total = model.out_degree(hub, weight)
        chances = {v: data.get(weight, 1) / total for v, data in model[hub].items()}
        assert dict(zip(drawn.index, drawn)) == pytest.approx(chances, abs=0.02)
        walks = graph.random_walks(list(w), 6, seed=2)
        assert walks == graph.random_walks(list(w), 6, seed=2) != graph.random_walks(list(w), 6)
        for v, walk in zip(w, walks, strict=True):
            assert walk[0] == v and nx.is_path(model, walk)
            assert len(walk) == 7 or not model[walk[-1]]


def test_transformations(both):
    w, model = both
    assert_same(w.transpose(), model.reverse())
    assert_same(w.induce(lambda v: v != min(model)), model.subgraph(sorted(model)[1:]))
    assert_same(w.map(repr), nx.relabel_nodes(model, repr))
    assert w.induce(lambda v: False) == alga.Weighted() != w
    assert w.map(lambda v: 0).weight(0, 0) == pytest.approx(model.size("weight"))
    assert w + w == 2 * w == np.float64(2) * w and w.overlay(2 * w, combine=max) == w * 2


def test_other_libraries_and_pickles(both):
    w, model = both
    assert_same(w, w.to_networkx())
    assert_same(w, w.as_networkx())
    assert_same(alga.from_networkx(model, weights=True), model)
    assert alga.from_igraph(w.to_igraph(), weights=True) == w
    assert alga.from_scipy(w.to_scipy(), w, weights=True) == w
    assert alga.from_weighted_edges(w, w.weighted_edge_list().to_frame()) == w
    if w.is_symmetric():
        assert alga.from_networkx(w.to_networkx(directed=False), weights=True) == w
        assert alga.from_igraph(w.to_igraph(directed=False), weights=True) == w
    back = pickle.loads(pickle.dumps(w))
    assert back == w and hash(back) == hash(w)

    matrix = nx.to_numpy_array(model, sorted(model))
    x = np.random.default_rng(1).integers(9, size=(len(w), 3))
    for a in w.adjacency_operator(), w.to_linear_operator():
        a = pickle.loads(pickle.dumps(a))
        assert a @ x == pytest.approx(matrix @ x) and a @ (1j * x) == pytest.approx(matrix @ x * 1j)
        assert a.rmatvec(x[:, 0]) == pytest.approx(x[:, 0] @ matrix)
        assert svds(a, k=1)[1] == pytest.approx([np.linalg.norm(matrix, 2)])


@pytest.mark.parametrize("kind", NAMES)
def test_files(kind):
    w, _ = projected(NAMES[kind], "newman", 1)
    file = io.BytesIO()
    w.save(file)
    assert alga.load_weighted(io.BytesIO(file.getvalue())) == w
    w = w.map(str) if kind == "tuple" else w
    for name in "w.csv", "w.graphml", "w.txt.gz":
        w.write_graph(name, undirected=True, on_note=lambda note: None)
        assert alga.read_weighted(name, undirected=True) == w
    assert_same(w, nx.read_graphml("w.graphml", node_type=type(min(w))))
    if kind != "tuple":
        assert_same(w, nx.read_weighted_edgelist("w.txt.gz", nodetype=type(min(w))))


def test_a_file_of_ratings():
    text = "user,film,stars\n1,Up,5\n1,Big,4\n2,Up,3\n2,Her,1\n"
    options = dict(groups=True, columns=["film", "user"], weighting="cosine")
    table = pd.read_csv(io.StringIO(text))[["film", "user", "stars"]]
    assert alga.read_weighted(io.StringIO(text), weight_column="stars", **options) == \
        alga.projection(table, "cosine")
    with pytest.raises(TypeError, match="colums"):
        alga.read_weighted(io.StringIO(text), colums=[1, 2])


def test_values_and_weights_of_groups():
    b = np.random.default_rng(1).integers(-3, 6, size=(12, 6)).clip(0)
    b[0] = 0
    factors = np.arange(1., 7)
    expected = b * factors @ b.T * (1 - np.eye(12))
    matrix = scipy.sparse.coo_array(b)
    w = alga.projection(matrix, values=True, group_weight=factors)
    assert np.array_equal(w.to_scipy().toarray(), expected)
    days = pd.date_range("2020-01-01", periods=6)
    ratings = pd.DataFrame({"film": matrix.row, "day": days[matrix.col], "stars": matrix.data})
    rest = w.induce(lambda v: v > 0)
    for table in (ratings, ratings.to_dict("records"), ratings.itertuples(index=False),
                  (ratings.film, ratings.day, ratings.stars.astype("Int64"))):
        assert alga.projection(table, group_weight=pd.Series(factors, days)) == rest
    numbers = np.column_stack([matrix.row, matrix.col, matrix.data / 1])
    assert alga.projection(numbers, group_weight=lambda group, size: group + 1) == rest
    assert alga.projection(ratings, values=False) == alga.projection(ratings[["film", "day"]])
    with pytest.warns(alga.Note, match="values=True"):
        assert alga.projection(matrix) == alga.projection(matrix != 0)
    with pytest.raises(alga.InvalidArgument, match="2020-01-0"):
        alga.projection(pd.concat([ratings, ratings.assign(stars=9)]))


@pytest.mark.parametrize("count", [1, 2, 3, 4])
def test_a_projection_reads_a_table_as_from_memberships_does(count):
    frame = pd.DataFrame([(1, 7), (2, 7), (3, 8), (4, 8)][:count], columns=["member", "group"])
    for table in (frame, frame.to_numpy(), frame.to_numpy().tolist(), (frame.member, frame.group),
                  [row for _, row in frame.iterrows()], list(frame.to_numpy()),
                  frame.to_records(index=False), frame.to_dict("records")):
        assert alga.projection(table).graph() == alga.from_memberships(frame)


def test_spellings_of_triples():
    triples = [(0, 1, 0.5), (2, 1, 4), (5, 3, -1), (5, 5, 0)]
    frame = pd.DataFrame(triples)
    for table in (iter(triples), frame, frame.convert_dtypes(), np.array(triples),
                  tuple(map(list, zip(*triples))), {(u, v): w for u, v, w in triples}):
        assert list(alga.from_weighted_edges(table).weighted_edge_list()) == triples
    assert len(alga.from_weighted_edges(9, triples)) == 9


@pytest.mark.parametrize("call, kind, words", [
    (lambda: alga.from_weighted_edges([("a", "b", 1), ("a", "b", 2)]), ValueError, '"a".*"b"'),
    (lambda: alga.from_weighted_edges([("a", "b", None)]), ValueError, '"a".*"b"'),
    (lambda: alga.from_weighted_edges([(1, 2, "3")]), TypeError, "'3'"),
    (lambda: alga.from_weighted_edges([(1, 2, {"weight": 3})]), TypeError, "data="),
    (lambda: alga.from_weighted_edges([(1, 2)]), TypeError, "triple"),
    (lambda: alga.from_weighted_edges(np.array([(1.5, 2, 3)])), TypeError, "float64"),
    (lambda: alga.from_weighted_edges([(1, 2, 3)], combine="mean"), ValueError, "mean"),
    (lambda: alga.from_weighted_edges([(1, 2, -3)]).distances(1), ValueError, "below 0"),
    (lambda: alga.from_networkx(nx.path_graph(2), weights="cost"), ValueError, "cost"),
    (lambda: alga.weighted(alga.edge(1, 2), math.inf), ValueError, "finite"),
    (lambda: alga.weighted(alga.edge(1, 2), 1).strongest(-1), ValueError, "-1"),
    (lambda: alga.weighted(alga.edge(1, 2), 1).at_least(1, rows=[3]), KeyError, "3"),
    (lambda: alga.weighted(alga.edge(1, 2), 1).to_networkx(directed=False), ValueError, "one way"),
    (lambda: alga.weighted(alga.edge(1, 2), 1).overlay(alga.edge(1, 2)), TypeError, "weighted"),
    (lambda: alga.edge(1, 2).overlay(alga.Weighted()), TypeError, "graph()"),
    (lambda: alga.projection([(1, 7), (2, 7)], group_weight={}), ValueError, "group 7"),
    (lambda: alga.Weighted().at_least("2"), TypeError, "threshold must be a number"),
    (lambda: alga.projection([(1, 2)], "dice"), ValueError, "dice"),
    (lambda: alga.edge(1, 2).modularity([[1]]), ValueError, "2"),
    (lambda: alga.weighted(alga.from_complement(10**6), 1).to_scipy(), MemoryError, "edges"),
])
def test_errors(call, kind, words):
    with pytest.raises(kind, match=words):
        call()


def test_a_large_projection_is_never_expanded():
    n = 200_000
    w = alga.projection((np.arange(n), np.arange(n) % 2))
    assert eigsh(w.adjacency_operator(), k=1, ncv=4)[0] == pytest.approx([n / 2 - 1])
    assert len(pickle.dumps(w)) < 30 * n and w.strongest(1).edge_count() == n
