"""The jobs of rivals.py. Each class is a job, and each method a tool's way from array to answer."""

import itertools
from typing import Any

import igraph as ig
import networkx as nx
import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.csgraph import maximum_bipartite_matching

import alga as al

Array = NDArray[Any]


def size(pairs: Array) -> int:
    return int(pairs.max()) + 1


def networkx_complement(pairs: Array) -> Any:
    missing = nx.empty_graph(size(pairs))
    missing.add_edges_from(pairs.tolist())
    return nx.complement(missing)


def igraph_projection(memberships: Array) -> Any:
    members, groups = memberships.max(axis=0) + 1
    sides = ig.Graph.Bipartite([0] * members + [1] * groups, (memberships + [0, members]).tolist())
    return sides.bipartite_projection(multiplicity=False, which=0)


def scipy_projection(memberships: Array) -> Any:
    """With ones on the diagonal."""
    b = sparse.csr_matrix((np.ones(len(memberships), bool), memberships.T))
    return b @ b.T


def anti_neighbours(pairs: Array) -> list[set[int]]:
    lists: list[set[int]] = [set() for _ in range(size(pairs))]
    for u, v in pairs.tolist():
        lists[u].add(v)
        lists[v].add(u)
    return lists


class Colour:
    """Largest-first on the complement."""

    is_exact = True

    @staticmethod
    def alga(pairs: Array) -> int:
        return len(al.from_complement(size(pairs), pairs, symmetric=True).largest_first_colouring())

    @staticmethod
    def networkx(pairs: Array) -> int:
        return len(set(nx.greedy_color(networkx_complement(pairs)).values()))

    @staticmethod
    def igraph(pairs: Array) -> int:
        """It has no colouring in Python, so this loop reads its rows."""
        graph = ig.Graph(size(pairs), pairs.tolist()).simplify().complementer(loops=False)
        colours = np.full(size(pairs), -1)
        for v in np.argsort(-np.array(graph.degree()), kind="stable"):
            taken = np.zeros(len(colours) + 1, bool)
            taken[colours[graph.neighbors(v)]] = True
            colours[v] = taken.argmin()
        return int(colours.max()) + 1

    @staticmethod
    def loop(pairs: Array) -> int:
        lists = anti_neighbours(pairs)
        classes: list[set[int]] = []
        colours: dict[int, int] = {}
        for v in sorted(range(len(lists)), key=lambda v: len(lists[v])):
            fitting = (colours[w] for w in lists[v]
                       if w in colours and classes[colours[w]] <= lists[v])
            colours[v] = min(fitting, default=len(classes))
            if colours[v] == len(classes):
                classes.append(set())
            classes[colours[v]].add(v)
        return len(classes)


class Rank:
    """The highest PageRank among members that are linked by shared groups."""

    is_exact = True

    @staticmethod
    def alga(memberships: Array) -> float:
        return float(np.max(al.from_memberships(memberships).pagerank()))

    @staticmethod
    def networkx(memberships: Array) -> float:
        n = size(memberships[:, 0])
        graph = nx.bipartite.projected_graph(nx.Graph((memberships + [0, n]).tolist()), range(n))
        return float(max(nx.pagerank(graph, tol=1e-10 / n, max_iter=1000).values()))

    @staticmethod
    def igraph(memberships: Array) -> float:
        return float(max(igraph_projection(memberships).pagerank()))


class Count:
    """The pairs that share a group."""

    is_exact = True

    @staticmethod
    def alga(memberships: Array) -> int:
        return al.from_memberships(memberships).edge_count() // 2

    @staticmethod
    def igraph(memberships: Array) -> int:
        return int(igraph_projection(memberships).ecount())

    @staticmethod
    def scipy(memberships: Array) -> int:
        product = scipy_projection(memberships)
        return int(product.nnz - product.diagonal().sum()) // 2

    @staticmethod
    def loop(memberships: Array) -> int:
        """On Python's integers as bit sets."""
        members, groups = memberships.max(axis=0) + 1
        sets, rows = [0] * groups, [0] * members
        pairs = memberships.tolist()
        for member, group in pairs:
            sets[group] |= 1 << member
        for member, group in pairs:
            rows[member] |= sets[group]
        return int(sum(row.bit_count() - 1 for row in rows if row)) // 2


def conflicts_of(strings: Array, i: int) -> Array:
    acts = strings[i] != 0
    others = strings[:, acts]
    return np.flatnonzero(((others != 0) & (others != strings[i, acts])).any(axis=1))


class Pauli:
    """Largest-first on rows of 0 to 3 for I, X, Y and Z, as in examples/pauli.cpp."""

    is_exact = True

    @staticmethod
    def alga(strings: Array) -> int:
        graph = al.vertices(range(len(strings)))
        for letters in strings.T:
            graph += al.complete_multipartite(np.flatnonzero(letters == p) for p in (1, 2, 3))
        return len(graph.largest_first_colouring())

    @staticmethod
    def networkx(strings: Array) -> int:
        graph = nx.empty_graph(len(strings))
        for i in range(len(strings)):
            row = conflicts_of(strings, i)
            graph.add_edges_from((i, j) for j in row[row < i].tolist())
        return len(set(nx.greedy_color(graph).values()))

    @staticmethod
    def loop(strings: Array) -> int:
        """Keeps each group's basis, and so needs no edge."""
        degrees = np.array([len(conflicts_of(strings, i)) for i in range(len(strings))])
        bases, count = np.zeros_like(strings), 0
        for string in strings[np.argsort(-degrees, kind="stable")]:
            acts = string != 0
            known = bases[:count + 1, acts]
            first = int(((known == 0) | (known == string[acts])).all(axis=1).argmax())
            bases[first] |= string
            count = max(count, first + 1)
        return count


class Clique:
    """A large clique of the complement. igraph's search is exact, and the others are not."""

    is_exact = False

    @staticmethod
    def alga(pairs: Array) -> int:
        return len(al.from_complement(size(pairs), pairs, symmetric=True).large_clique())

    @staticmethod
    def networkx(pairs: Array) -> int:
        return len(nx.approximation.max_clique(networkx_complement(pairs)))

    @staticmethod
    def igraph(pairs: Array) -> int:
        missing = ig.Graph(size(pairs), pairs.tolist()).simplify()
        return int(missing.complementer(loops=False).clique_number())

    @staticmethod
    def loop(pairs: Array) -> int:
        lists = anti_neighbours(pairs)
        chosen: set[int] = set()
        for v in sorted(range(len(lists)), key=lambda v: len(lists[v])):
            if lists[v].isdisjoint(chosen):
                chosen.add(v)
        return len(chosen)


def allowed(forbidden: Array) -> Array:
    matrix = np.ones((size(forbidden),) * 2, bool)
    matrix[tuple(forbidden.T)] = False
    return matrix


class Match:
    """A largest assignment without the forbidden pairs."""

    is_exact = True

    @staticmethod
    def alga(pairs: Array) -> int:
        n = size(pairs)
        return len(al.biclique_except(range(n), range(n, 2 * n), pairs + [0, n]).maximum_matching())

    @staticmethod
    def networkx(pairs: Array) -> int:
        n = size(pairs)
        graph = nx.Graph((np.argwhere(allowed(pairs)) + [0, n]).tolist())
        return len(nx.bipartite.hopcroft_karp_matching(graph, range(n))) // 2

    @staticmethod
    def igraph(pairs: Array) -> int:
        return len(ig.Graph.Incidence(allowed(pairs).tolist()).maximum_bipartite_matching())

    @staticmethod
    def scipy(pairs: Array) -> int:
        return int((maximum_bipartite_matching(sparse.csr_matrix(allowed(pairs))) >= 0).sum())


class Levels:
    """Each row is a stage, whose tasks wait for all of the row before."""

    is_exact = True

    @staticmethod
    def alga(stages: Array) -> int:
        return len(al.overlays(map(al.biclique, stages, stages[1:])).levels())

    @staticmethod
    def networkx(stages: Array) -> int:
        graph = nx.DiGraph()
        for before, after in itertools.pairwise(stages.tolist()):
            graph.add_edges_from(itertools.product(before, after))
        return len(list(nx.topological_generations(graph)))
