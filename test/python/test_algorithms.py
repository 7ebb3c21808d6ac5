"""Algorithms against NetworkX, graphlib and SciPy, and the way to and from other libraries."""

import graphlib
import io
import warnings

import networkx as nx
import numpy as np
import pytest
import scipy.sparse
from hypothesis import given
from scipy.sparse.csgraph import maximum_bipartite_matching
from scipy.sparse.linalg import eigsh

import alga
from twins import assert_same, model_of, simple, twins


def parts(sets):
    return sorted(map(sorted, sets))


@pytest.mark.filterwarnings("ignore:this complement lacks")
@given(twins)
def test_searches(t):
    g, model = t
    assert g.connected_components() == parts(nx.weakly_connected_components(model))
    assert g.strongly_connected_components() == parts(nx.strongly_connected_components(model))
    assert g.triangle_count() == sum(nx.triangles(simple(model)).values()) // 3
    assert bool(g.topological_sort()) == nx.is_directed_acyclic_graph(model)
    assert g.undirected_edge_count() == model.to_undirected().number_of_edges()
    assert g.is_symmetric() == (set(model.edges) == set(model.reverse().edges))
    for row, u in zip(g.all_pairs_distances(), g):
        lengths = nx.shortest_path_length(model, u)
        assert g.distances(u) == lengths and g.reachable(u) == sorted(lengths)
        assert row.tolist() == [lengths.get(v, -1) for v in g]
        met = [v for _, v in nx.bfs_edges(model, u, sort_neighbors=sorted)]
        assert [visit.vertex for visit in g.breadth_first_forest(u)] == [u, *met]
        for v in g:
            least = min(nx.all_shortest_paths(model, u, v)) if v in lengths else None
            assert g.shortest_path(u, v) == least


@pytest.mark.filterwarnings("ignore:this complement lacks")
@given(twins)
def test_colourings_and_cliques(t):
    g, model = t.graph, simple(t.model)
    order = sorted(model, reverse=True)
    assert g.greedy_colouring(order).colours() == nx.greedy_color(model, lambda *_: order)
    for found in g.largest_first_colouring(), g.dsatur_colouring(), g.colouring(effort=1e5):
        colours = found.colours()
        assert list(colours) == sorted(model)
        assert all(colours[u] != colours[v] for u, v in model.edges)
    apart = nx.complement(model)
    for found, among in (g.large_clique(), model), (g.large_independent_set(), apart):
        assert len(found) == max(map(len, nx.find_cliques(among)), default=0)
        assert not list(nx.non_edges(among.subgraph(found)))
    for part in g.clique_cover(effort=1e5):
        assert not list(nx.non_edges(model.subgraph(part)))


@pytest.mark.parametrize("solver", [
    "large_clique", "large_independent_set", "colouring", "clique_cover", "dsatur_colouring",
    "largest_first_colouring", "triangle_count",
])
def test_a_solver_warns_of_a_complement_that_parts_a_pair_one_way(solver):
    people, rivals = ["Ann", "Bo", "Cy"], [("Ann", "Bo")]
    g = alga.from_complement(people, rivals)
    for slip in (g, g.map(str.lower), alga.vertex("Dee") + g, alga.from_edges(rivals).complement(),
                 alga.read_graph(io.StringIO("Ann Bo"), complement=True)):
        with pytest.warns(alga.Note, match="symmetric=True"):
            getattr(slip, solver)()
    with warnings.catch_warnings(action="error"):
        for meant in (alga.from_complement(people, rivals, symmetric=True), g.symmetric_closure(),
                      g.remove_edge("Bo", "Ann"), alga.path(people)):
            getattr(meant, solver)()


def test_the_options_of_a_search():
    g = alga.path(list("abcd"))
    assert len(g.colouring(preset={"a": 0, "d": 0})) == 3
    colours = g.colouring(preset=[("a", 4)], forbidden={"b": range(3), "c": 0}).colours()
    assert (colours["a"], colours["b"]) == (4, 3) and colours["c"] not in (0, 3, colours["d"])
    with pytest.raises(alga.InvalidArgument, match='"a".*"b"'):
        g.colouring(preset={"a": 1, "b": 1})
    with pytest.raises(alga.UnknownVertex):
        g.colouring(preset={7: 1})
    with pytest.raises(TypeError, match="integers"):
        g.colouring(preset={"a": "red"})
    hard = alga.from_networkx(nx.gnp_random_graph(200, 0.5, seed=1))
    for search, target, is_falling in (hard.colouring, 28, True), (hard.large_clique, 10, False):
        seen = []
        found = search(effort=1e18, target=target, on_progress=seen.append)
        sizes = [progress.size for progress in seen]
        assert sizes == sorted(sizes, reverse=is_falling) and sizes[-1] == len(found)
        assert len(found) <= target if is_falling else len(found) >= target


@given(twins)
def test_compress_and_its_blocks(t):
    g = t.graph.compress(effort=2)
    assert_same(g, t.model)
    assert g.node_count() <= t.graph.node_count()
    cliques, bicliques = g.block_cover()
    edges = {(u, v) for clique in cliques for u in clique for v in clique if u != v}
    for left, right, both_ways in bicliques:
        edges |= {(u, v) for u in left for v in right}
        edges |= {(v, u) for u in left for v in right if both_ways}
    assert edges == set(t.model.edges)


@given(twins)
def test_pagerank_and_aggregates(t):
    g, model = t
    ranks = nx.pagerank(model, tol=1e-14, max_iter=999)
    assert dict(g.pagerank()) == pytest.approx(ranks, abs=1e-9)
    value = {v: 3**i for i, v in enumerate(g)}
    assert g.aggregate_successors(value) == {u: sum(map(value.get, model[u])) for u in g}
    assert g.aggregate_predecessors(value, "max") == {
        u: max(map(value.get, model.pred[u])) for u in g if model.pred[u]}


@given(twins)
def test_schedules(t):
    model = model_of(t.model, [(u, v) for u, v in t.model.edges if u < v])
    g = t.graph & alga.clique(sorted(model))
    assert g.levels() == [sorted(level) for level in nx.topological_generations(model)]
    assert g.topological_sort().order == list(nx.lexicographical_topological_sort(model))
    assert_same(g.transitive_reduction(), nx.transitive_reduction(model))
    some = list(model)[::2]
    assert g.ancestors(some) == sorted(set().union(*(nx.ancestors(model, v) for v in some)))
    assert g.descendants(some) == sorted(set().union(*(nx.descendants(model, v) for v in some)))
    if model:
        assert g.critical_path(lambda v: 2).length == 2 * len(nx.dag_longest_path(model))
    queue, sorter = alga.ReadyQueue(g), graphlib.TopologicalSorter(model.pred)
    sorter.prepare()
    running = []
    while sorter.is_active():
        ready = sorted(sorter.get_ready())
        assert queue and queue.take_all() == ready
        running += ready
        sorter.done(running[-1])
        queue.mark_done(running.pop())
    assert not queue


@pytest.mark.parametrize("seed", range(10))
def test_matching(seed):
    allowed = np.random.default_rng(seed).random((30, 25)) < 0.02 * (seed + 1)
    g = alga.biclique_except(range(30), range(30, 55), np.argwhere(~allowed) + [0, 30])
    found = g.maximum_matching()
    most = (maximum_bipartite_matching(scipy.sparse.csr_matrix(allowed)) >= 0).sum()
    assert len(found) == len(found.cover) == most == len(set().union(*found.pairs)) // 2
    assert all(allowed[u, v - 30] for u, v in found)


@given(twins)
def test_other_libraries(t):
    g, model = t
    assert_same(g, g.to_networkx())
    assert alga.from_networkx(model) == g == alga.from_igraph(g.to_igraph())
    both = g.symmetric_closure()
    assert alga.from_networkx(model.to_undirected()) == both
    assert alga.from_igraph(both.to_igraph(directed=False)) == both
    if model:
        matrix = nx.to_numpy_array(model, sorted(model))
        assert (g.to_scipy().toarray() == matrix).all()
        assert alga.from_scipy(scipy.sparse.coo_matrix(matrix), sorted(model)) == g
        assert (g.to_linear_operator() @ np.eye(len(g)) == matrix).all()
        assert (g.to_linear_operator().T @ np.eye(len(g)) == matrix.T).all()


def test_a_million_vertices_are_never_expanded():
    n = 10**6
    g = alga.from_complement(n, np.arange(n).reshape(-1, 2), symmetric=True)
    assert g.edge_count() == n * (n - 2)
    assert eigsh(g.to_linear_operator(), k=1, ncv=4)[0] == pytest.approx([n - 2], abs=1e-3)
    assert repr(g) == "<alga.Graph of 1000000 vertices>" and g._repr_svg_() is None
    for expand in g.to_networkx, g.to_igraph, g.to_scipy, lambda: np.asarray(g.edge_list()):
        with pytest.raises(alga.TooLarge, match=str(n * (n - 2))):
            expand()
