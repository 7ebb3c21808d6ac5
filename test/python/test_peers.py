"""The ways to and from NetworkX, igraph and SciPy."""

import pickle
import tracemalloc

import networkx as nx
import numpy as np
import pytest
import scipy.sparse
from scipy.sparse import csgraph, linalg

import alga

pytestmark = pytest.mark.filterwarnings("error::alga.Note")

GROUPS = np.random.default_rng(1).integers(30, size=(25, 4))
UNDIRECTED = alga.from_groups(GROUPS).map(lambda v: f"v{v}")
DIRECTED = UNDIRECTED.remove_edges(list(UNDIRECTED.edge_list())[::3]) + alga.edge("v1", "v1")


def edges_of(graph):
    return sorted(graph.edges(data=True))


ON_ANY = [
    nx.betweenness_centrality, nx.closeness_centrality, nx.eigenvector_centrality, nx.pagerank,
    nx.clustering, nx.density, nx.number_of_selfloops, nx.average_neighbor_degree,
    nx.edge_connectivity, nx.degree_assortativity_coefficient, edges_of,
    lambda g: dict(nx.all_pairs_dijkstra_path_length(g)),
    lambda g: list(nx.dfs_edges(g, "v1")),
    lambda g: edges_of(nx.ego_graph(g, "v1")),
    lambda g: edges_of(g.subgraph(["v1", "v2", "v3", "v4", "x"])),
    lambda g: edges_of(g.to_undirected()),
    lambda g: dict(g.degree(["v1", "x"], weight="weight")),
    lambda g: nx.to_numpy_array(g).tolist(),
    lambda g: edges_of(pickle.loads(pickle.dumps(g))),
]
ON_DIRECTED = [
    nx.reciprocity, nx.in_degree_centrality, lambda g: edges_of(g.reverse()),
    lambda g: list(nx.strongly_connected_components(g)),
]
ON_UNDIRECTED = [
    nx.core_number, nx.triangles, nx.diameter, nx.greedy_color, nx.is_chordal,
    lambda g: sorted(map(sorted, nx.find_cliques(g))), lambda g: len(nx.max_weight_matching(g)),
    lambda g: set(nx.articulation_points(g)), lambda g: edges_of(nx.minimum_spanning_tree(g)),
    lambda g: nx.community.louvain_communities(g, seed=1),
]


@pytest.mark.parametrize("directed, algorithm", [
    *((True, f) for f in ON_ANY + ON_DIRECTED), *((False, f) for f in ON_ANY + ON_UNDIRECTED),
])
def test_networkx_answers_on_a_view_as_on_the_expanded_graph(directed, algorithm):
    g = DIRECTED if directed else UNDIRECTED
    view, expanded = g.as_networkx(directed=directed), g.to_networkx(directed=directed)
    assert algorithm(view) == algorithm(expanded)


def test_a_view_stores_no_edge_and_cannot_be_changed():
    n = 10**5
    g = alga.from_complement(n, [(0, 1)])
    tracemalloc.start()
    view = g.as_networkx()
    assert len(view) == n and view.out_degree(0) == n - 2 and view.has_edge(1, 0)
    assert not view.has_edge(0, 1) and not view.has_edge(0, 0.5) and [0] not in view
    assert tracemalloc.get_traced_memory()[1] < n
    tracemalloc.stop()
    with pytest.raises(nx.NetworkXError):
        view.add_edge(0, 1)
    for attributes in view[1][0], view.nodes[0]:
        with pytest.raises(TypeError, match="read-only"):
            attributes["colour"] = "red"
    with pytest.raises(alga.InvalidArgument, match="one way"):
        g.as_networkx(directed=False)
    copy = DIRECTED.as_networkx().copy()
    copy.edges["v1", "v1"]["weight"] = 2


def test_igraph_finds_a_vertex_by_its_name():
    g = alga.path([2, 1, 7])
    peer = g.to_igraph()
    assert [v["vertex"] for v in peer.vs.find("2").successors()] == [1]
    assert peer.vs["name"] == ["1", "2", "7"] and alga.from_igraph(peer) == g
    peer.vs["name"] = ["a", "b", "c"]
    assert alga.from_igraph(peer) == alga.path(["b", "a", "c"])


def test_weights_are_not_dropped_in_silence():
    g = alga.path([0, 1, 2])
    peers = g.to_networkx(), g.to_igraph(), g.to_scipy()
    builders = alga.from_networkx, alga.from_igraph, alga.from_scipy
    assert [build(peer) for build, peer in zip(builders, peers)] == [g] * 3
    peers[0][0][1]["weight"], peers[1].es["weight"], peers[2].data[0] = 5, [5, 1], 5
    for build, peer in zip(builders, peers):
        with pytest.warns(alga.Note, match="weights=True"):
            assert build(peer) == g
        assert build(peer, weights=False) == g
        assert build(peer, weights=True) == alga.from_weighted_edges([(0, 1, 5), (1, 2, 1)])


def test_scipy_gets_indices_of_32_bits():
    matrix = DIRECTED.to_scipy()
    assert matrix.indices.dtype == matrix.indptr.dtype == np.int32
    assert np.array_equal(csgraph.shortest_path(matrix), DIRECTED.all_pairs_distances())


@pytest.mark.parametrize("form", [lambda a: a, alga.DenseOperator.to_linear_operator])
def test_scipys_solvers_take_an_operator_that_has_travelled(form):
    for g in UNDIRECTED, DIRECTED:
        a = pickle.loads(pickle.dumps(form(g.adjacency_operator())))
        dense, b = g.to_scipy().toarray(), np.arange(len(g), dtype=float)
        largest = np.linalg.eigvals(dense).real.max()
        assert linalg.eigs(a, k=1)[0] == pytest.approx([largest])
        assert linalg.svds(a, k=1)[1] == pytest.approx([np.linalg.norm(dense, 2)])
        solved = linalg.gmres(a, dense @ b, restart=40, atol=0)[0]
        assert dense @ solved == pytest.approx(dense @ b, abs=1e-2)
        assert dense @ linalg.lsqr(a, dense @ b)[0] == pytest.approx(dense @ b, abs=0.1)
        if g.is_symmetric():
            assert linalg.eigsh(a, k=1)[0] == pytest.approx([largest])
    wide = form(alga.DenseOperator(3, 5, [(0, 1)]))
    assert linalg.svds(wide, k=1)[1] == pytest.approx(
        linalg.svds(scipy.sparse.csr_array(wide @ np.eye(5)), k=1)[1])
