"""Defines the algorithms that a Graph and a Weighted share. In a Graph, each edge weighs 1."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from . import _core
from ._arrays import is_series
from ._input import Column, Vertex, flattened, numbered, one_or_many, real, whole
from ._results import Communities
from ._vertex_map import VertexMap

OnProgress = Callable[[int, int], object] | None


def classes_of(partition: Any) -> tuple[Column, list[int]]:
    """Returns the members and starts of classes, given as lists or as the class of each vertex."""
    def is_class(part: object) -> bool:
        return isinstance(part, Iterable) and not isinstance(part, (str, tuple))

    if isinstance(partition, Mapping) or is_series(partition) and not all(map(is_class, partition)):
        entries = list(partition.items())
        classes: dict[int, list[Vertex]] = {}
        for (v, _), number in zip(entries, numbered([key for _, key in entries], "class").tolist()):
            classes.setdefault(number, []).append(v)
        partition = classes.values()
    return flattened(partition)


def rank_options(damping: float, tolerance: float, steps: int) -> tuple[float, float, int]:
    return real(damping, "damping"), real(tolerance, "tolerance"), whole(steps, "max_iterations")


class ByWeight:
    __slots__ = ()

    def _weights(self, is_kept: bool = False) -> _core.WeightedHandle:
        """Returns the weights. With `is_kept`, the graph keeps them and their tables for sampling.
        """
        raise NotImplementedError

    def _pagerank(self, *arguments: Any) -> tuple[Column, Any]:
        raise NotImplementedError

    def pagerank(
        self, *, damping: float = 0.85, tolerance: float = 1e-10, max_iterations: int = 1000
    ) -> VertexMap:
        """Returns the PageRank of each vertex, for a walk that follows edges by their weight.

        The walk follows an edge with the chance `damping`, and otherwise jumps to any vertex. The
        iteration ends once a step changes the ranks by at most `tolerance` in all.
        Cost: one product with `adjacency_operator()` for each step.

        >>> alga.circuit(["a", "b"]).pagerank()
        VertexMap({'a': 0.5, 'b': 0.5})
        """
        return VertexMap(*self._pagerank(None, *rank_options(damping, tolerance, max_iterations)))

    def personalised_pagerank(
        self,
        shares: Any,
        *,
        damping: float = 0.85,
        tolerance: float = 1e-10,
        max_iterations: int = 1000,
    ) -> VertexMap:
        """Returns the PageRank of each vertex, for a walk that jumps only to the given vertices.

        `shares` is one vertex, a list of them, or a mapping or Series that gives each its share of
        the jumps. The walk also jumps so from a vertex without successors.
        Cost: that of `pagerank`.

        >>> round(alga.circuit(["a", "b"]).personalised_pagerank("a", damping=0.5)["a"], 3)
        0.667
        """
        pairs = shares.items() if hasattr(shares, "items") else \
            ((v, 1) for v in one_or_many(shares))
        jumps = [(v, real(share, "a share")) for v, share in pairs]
        return VertexMap(*self._pagerank(jumps, *rank_options(damping, tolerance, max_iterations)))

    def communities(
        self, *, resolution: float = 1, seed: int = _core.default_seed,
        on_progress: OnProgress = None,
    ) -> Communities:
        """Finds a partition of high modularity by the Leiden method, without expanding the edges.

        A higher `resolution` gives more and smaller communities, and the same `seed` gives the same
        answer. `on_progress(done, total)` is called for each round.
        Cost: for each round, linear in the listed edges and the memberships.

        >>> alga.from_groups([[1, 2, 3], [4, 5, 6], [3, 4]]).communities().classes
        [[1, 2, 3], [4, 5, 6]]
        """
        options = real(resolution, "resolution"), whole(seed, "seed"), on_progress
        return Communities(*_core.communities(self._weights(), *options))

    def modularity(self, classes: Any, *, resolution: float = 1) -> float:
        """Returns the modularity of a partition of the vertices, as NetworkX defines it.

        `classes` lists the vertices of each class, or is a mapping or Series that gives each vertex
        its class. Cost: about one product with `adjacency_operator()`.

        >>> alga.from_groups([[1, 2], [3, 4]]).modularity([[1, 2], [3, 4]])
        0.5
        """
        members, starts = classes_of(classes)
        return _core.modularity(self._weights(), members, starts, real(resolution, "resolution"))

    def sample_successors(
        self, v: Vertex, count: int, *, seed: int = _core.default_seed
    ) -> list[Vertex]:
        """Draws `count` successors of `v` independently, with chances in proportion to the weights.

        The list is empty if `v` has no edge of positive weight. The same `seed` gives the same
        draws. Cost: the first draw builds tables as large as the graph's stored form. After that a
        draw takes O(log n), or a few comparisons of two vertices' groups, whatever the degree.

        >>> alga.edge(1, 2).sample_successors(1, 3)
        [2, 2, 2]
        """
        _core.require_memory(whole(count, "count"), 64, "a sample of", "vertices")
        return _core.sample_successors(self._weights(is_kept=True), v, count, whole(seed, "seed"))

    def random_walks(
        self, starts: Any, steps: int, *, seed: int = _core.default_seed
    ) -> list[list[Vertex]]:
        """Returns a random walk from one vertex, or from each of a list, which may repeat.

        A walk holds its start and `steps` more vertices, or fewer if it meets a vertex without
        successors. The same `seed` gives the same walks.
        Cost: one draw of `sample_successors` for each step.

        >>> alga.path([1, 2, 3]).random_walks([1, 2], 5)
        [[1, 2, 3], [2, 3]]
        """
        firsts, steps = one_or_many(starts), whole(steps, "steps")
        _core.require_memory(min(len(firsts) * steps, 2**64 - 1), 48, "walks of", "steps")
        return _core.random_walks(self._weights(is_kept=True), firsts, steps, whole(seed, "seed"))
