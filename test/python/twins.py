"""Random graphs, each built once by alga and once by NetworkX."""

import itertools
from typing import NamedTuple

import networkx as nx
from hypothesis import strategies as st

import alga

LABELS = {
    "int": [-2**63, -3, 0, 1, 2, 7, 2**40, 2**63 - 1],
    "str": ["", "\0", "A", "a", "a\0b", "b", "\xe9", "\U0001f600"],
    "tuple": [(), (-1,), (0,), (0, "a"), (0, "b"), (1, ""), (1, "", ()), (2, "x", (1, 2))],
}


class Twins(NamedTuple):
    graph: alga.Graph
    model: nx.DiGraph


def model_of(vertices, edges):
    model = nx.DiGraph()
    model.add_nodes_from(sorted(vertices))
    model.add_edges_from(sorted(edges))
    return model


def assert_same(graph, model):
    assert graph.vertex_list() == sorted(model)
    assert list(graph.edge_list()) == sorted(model.edges)


def simple(model):
    """As the solvers see it."""
    undirected = model.to_undirected()
    undirected.remove_edges_from(list(nx.selfloop_edges(model)))
    return undirected


def complement_of(vertices, pairs):
    edges = set(itertools.permutations(vertices, 2)) - set(pairs)
    return Twins(alga.from_complement(vertices, pairs), model_of(vertices, edges))


def sharing(groups):
    edges = {pair for group in groups for pair in itertools.permutations(set(group), 2)}
    return Twins(alga.from_groups(groups), model_of(set().union(*groups), edges))


def overlaid(a, b):
    return Twins(a.graph + b.graph, nx.compose(a.model, b.model))


def connected(a, b):
    model = nx.compose(a.model, b.model)
    model.add_edges_from(itertools.product(a.model, b.model))
    return Twins(a.graph * b.graph, model)


def twins_on(labels):
    vertex = st.sampled_from(labels)
    pairs = st.lists(st.tuples(vertex, vertex), max_size=12)
    leaves = st.one_of(
        vertex.map(lambda v: Twins(alga.vertex(v), model_of([v], []))),
        pairs.map(lambda p: Twins(alga.from_edges(p), model_of([], p))),
        pairs.map(lambda p: complement_of(sorted(set().union(*p)), p)),
        st.lists(st.lists(vertex, max_size=4), max_size=3).map(sharing),
    )
    return st.recursive(
        leaves, lambda t: st.builds(overlaid, t, t) | st.builds(connected, t, t), max_leaves=4
    )


twins = st.one_of([twins_on(labels) for labels in LABELS.values()])
triples = st.one_of([st.tuples(*[twins_on(labels)] * 3) for labels in LABELS.values()])
