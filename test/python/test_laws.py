"""Builders, folds, edits and queries against NetworkX."""

import datetime
import itertools
import math

import networkx as nx
import numpy as np
from hypothesis import given
from hypothesis import strategies as st

import alga
from twins import assert_same, model_of, triples, twins


@given(triples)
def test_the_algebra(three):
    x, y, z = (t.graph for t in three)
    assert x + y == y + x and hash(x + y) == hash(y + x)
    assert x * (y + z) == x * y + x * z
    assert x * y * z == x * y + x * z + y * z
    assert (x + alga.Graph()).identical(x) and (alga.empty() * x).identical(x)
    assert (x == y) == nx.utils.graphs_equal(three[0].model, three[1].model)
    assert (x < y) + (y < x) + (x == y) == 1
    assert alga.overlays([x, y, z]) == x + y + z and alga.connects(iter([x, y, z])) == x * y * z


@given(twins)
def test_queries(t):
    g, model = t
    assert_same(g, model)
    assert (len(g), g.edge_count(), bool(g)) == (len(model), len(model.edges), bool(model))
    assert g.self_loop_count() == nx.number_of_selfloops(model)
    assert g.out_degrees() == dict(model.out_degree) and g.in_degrees() == dict(model.in_degree)
    assert g.to_adjacency_map() == {v: sorted(model[v]) for v in model}
    assert list(g.anti_edge_list()) == sorted(nx.non_edges(model))
    assert len(g.anti_edge_list()) == len(list(nx.non_edges(model)))
    for u in g:
        assert u in g
        assert (g.successors(u), g.out_degree(u)) == (sorted(model[u]), model.out_degree(u))
        assert (g.predecessors(u), g.in_degree(u)) == (sorted(model.pred[u]), model.in_degree(u))
        assert g.non_successors(u) == sorted(set(model) - {u, *model[u]})
        assert g.non_predecessors(u) == sorted(set(model) - {u, *model.pred[u]})
        assert [v for v in g if g.has_edge(u, v)] == sorted(model[u])


@given(twins)
def test_folds(t):
    g, model = t
    labels = sorted(model)
    kept = labels[::2]
    assert_same(g.transpose(), model.reverse())
    assert_same(g.complement(), nx.complement(model))
    assert_same(g.transitive_closure(), nx.transitive_closure(model, reflexive=False))
    assert_same(g.symmetric_closure(), nx.compose(model, model.reverse()))
    assert_same(g.simplify(), model)
    mask = np.arange(len(g)) % 2 == 0
    for part in g.induce(kept.__contains__), g.induce(mask), g.subgraph(kept):
        assert_same(part, model.subgraph(kept))
    images = {v: i // 2 for i, v in enumerate(labels)}
    for merged in g.map(images), g.map(images.get), g.map(np.arange(len(g)) // 2):
        assert_same(merged, nx.relabel_nodes(model, images))
    assert g.fold(alga.empty(), alga.vertex, alga.overlay, alga.connect).identical(g)
    assert g.flat_map(alga.vertex) == g
    assert_same(g.box(alga.edge(0, 1)), nx.cartesian_product(model, nx.DiGraph([(0, 1)])))


@given(triples)
def test_set_operations(three):
    (g, a), (h, b), _ = three
    assert_same(g & h, model_of(a.nodes & b.nodes, a.edges & b.edges))
    assert_same(g - h, model_of(a, a.edges - b.edges))
    assert g.is_subgraph_of(h) == (a.nodes <= b.nodes and a.edges <= b.edges)
    paths = {(u, w) for u, v in a.edges if v in b for w in b[v]}
    assert set(g.compose(h).edge_list()) == paths


@given(twins, st.data())
def test_edits_leave_old_versions_alone(t, data):
    versions = [t]
    for _ in range(6):
        g, model = versions[-1][0], versions[-1][1].copy()
        if not model:
            break
        u, v = (data.draw(st.sampled_from(sorted(model))) for _ in range(2))
        step = data.draw(st.sampled_from(["add", "remove", "drop", "rejoin"]))
        if step == "add":
            g += alga.edge(u, v)
            model.add_edge(u, v)
        elif step == "remove":
            g = g.remove_edge(u, v)
            model.remove_edges_from([(u, v)])
        else:
            g = g.remove_vertex(u)
            model.remove_node(u)
        if step == "rejoin" and u != v:
            g = g.join_vertex(u, [v])
            model.add_edges_from([e for w in model if w != v for e in [(u, w), (w, u)]])
            model.add_node(u)
        versions.append((g, model))
    for g, model in versions:
        assert_same(g, model)


@given(st.lists(st.tuples(st.integers(0, 9), st.integers(0, 4)), max_size=10))
def test_intervals_with_any_ends(spans):
    ends = [(begin, begin + length) for begin, length in spans]
    meeting = [(i, j) for (i, a), (j, b) in itertools.permutations(enumerate(ends), 2)
               if max(a[0], b[0]) < min(a[1], b[1])]
    for image in [int, lambda x: 2**70 + x, lambda x: datetime.date(2020, 1, 1 + x),
                  lambda x: x / 2 if x else -math.inf]:
        g = alga.from_intervals([(image(begin), image(end)) for begin, end in ends])
        assert_same(g, model_of(range(len(ends)), meeting))


@given(st.lists(st.tuples(st.integers(0, 6), st.integers(0, 3)), max_size=15))
def test_memberships_are_the_projection(pairs):
    sides = nx.Graph((member, ("group", group)) for member, group in pairs)
    members = {member for member, _ in pairs}
    weighted = nx.bipartite.weighted_projected_graph(sides, members) if pairs else sides
    assert_same(alga.from_memberships(pairs), weighted.to_directed())
    totals = alga.aggregate_memberships(pairs, lambda v: 10**v)
    assert totals == {u: sum(10**v * e["weight"] for v, e in weighted[u].items()) for u in members}


def test_families():
    assert_same(alga.path(list("abc")), nx.path_graph("abc", nx.DiGraph))
    assert_same(alga.circuit(range(5)), nx.cycle_graph(5, nx.DiGraph))
    assert_same(alga.complete_graph(range(5)), nx.complete_graph(5, nx.DiGraph))
    assert_same(alga.mesh(range(3), range(4)).symmetric_closure(),
                nx.grid_2d_graph(3, 4).to_directed())
    assert_same(alga.complete_multipartite([[0], [1, 2], [3, 4]]),
                nx.complete_multipartite_graph(1, 2, 2).to_directed())
    assert alga.de_bruijn(2, ["0", "1"]).edge_count() == 8
    assert alga.tree(1, lambda v: [v + 1] * (v < 5000)) == alga.path(range(1, 5001))
