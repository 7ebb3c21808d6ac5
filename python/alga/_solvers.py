"""Gives Graph its colourings and cliques, which ignore direction and self-loops."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from . import _core
from ._errors import InvalidArgument, note
from ._handle import HasHandle
from ._input import Vertex, column, real, whole
from ._results import Colouring, SearchProgress, VertexSet

Stop = Callable[[], bool] | None
OnProgress = Callable[[SearchProgress], object] | None


def search_options(
    effort: float | None, seed: int, time_limit: float | None, should_stop: Stop,
    target: int | None, on_progress: OnProgress,
) -> tuple[Any, ...]:
    if effort is not None and math.isnan(real(effort, "effort")):
        raise InvalidArgument("effort cannot be NaN; give a number of steps, such as 1e9")
    steps = None if effort is None else whole(int(min(effort, 2**64 - 1)), "effort")
    goal = None if target is None else whole(target, "target")
    tell = None if on_progress is None else lambda *now: on_progress(SearchProgress(*now))
    seconds = None if time_limit is None else real(time_limit, "time_limit")
    return steps, whole(seed, "seed"), seconds, should_stop, goal, tell


def colour_pairs(rules: Any, name: str) -> list[tuple[Vertex, int]]:
    """Lists (vertex, colour) pairs, from a mapping, a Series or pairs."""
    if rules is None:
        return []
    pairs = []
    for v, given in rules.items() if hasattr(rules, "items") else rules:
        is_many = name == "forbidden" and isinstance(given, Iterable) and not isinstance(given, str)
        for colour in given if is_many else [given]:
            if not hasattr(colour, "__index__"):
                raise TypeError(f"{name} gives {v!r} the colour {colour!r}; colours are integers "
                                "from 0, so number them, and leave out the vertices without one")
            pairs.append((v, whole(colour, f"a {name} colour")))
    return pairs


class Solvers(HasHandle):
    __slots__ = ()

    def _undirected(self) -> _core.Handle:
        """Returns the handle, and warns if a complement lacks some edge in one direction only."""
        if self._is_complement and not _core.is_symmetric(self._handle):
            note("this complement lacks some edges in one direction only, and the edge that is "
                 "left still joins their two ends here; to part them, pass symmetric=True to "
                 "from_complement or from_edges, or undirected=True to read_graph; to keep them "
                 "joined, take symmetric_closure() first")
        return self._handle

    def triangle_count(self) -> int:
        """Returns the number of triangles, with direction and self-loops ignored.

        Cost: near-linear in `node_count()` for intervals and a few large groups. Otherwise it is
        O(k^1.5), where k is the number of edges or of missing edges, whichever is less.

        >>> alga.from_complement(1000).triangle_count()
        166167000
        """
        return _core.triangle_count(self._undirected())

    def greedy_colouring(self, order: Iterable[Vertex]) -> Colouring:
        """Gives each vertex of `order` in turn the lowest colour that no neighbour has.

        Cost: near-linear in `node_count()` for most graphs, and at worst quadratic in the vertices.

        >>> alga.path([1, 2, 3]).greedy_colouring([3, 2, 1]).classes
        [[1, 3], [2]]
        """
        return Colouring(*_core.greedy_colouring(self._undirected(), column(order)))

    def largest_first_colouring(self) -> Colouring:
        """Colours the vertices greedily, in order of falling degree.

        Cost: that of `out_degrees` and `greedy_colouring`.

        >>> len(alga.from_complement(1000, [(0, 1)], symmetric=True).largest_first_colouring())
        999
        """
        return Colouring(*_core.largest_first_colouring(self._undirected()))

    def dsatur_colouring(self) -> Colouring:
        """Colours greedily, always taking next the vertex whose neighbours have the most colours.

        Cost: near-linear if the graph is sparse or nearly complete, and at worst quadratic.

        >>> len(alga.circuit(range(5)).dsatur_colouring())
        3
        """
        return Colouring(*_core.dsatur_colouring(self._undirected()))

    def colouring(
        self,
        *,
        effort: float | None = None,
        seed: int = _core.default_seed,
        time_limit: float | None = None,
        should_stop: Stop = None,
        target: int | None = None,
        on_progress: OnProgress = None,
        preset: Mapping[Vertex, int] | None = None,
        forbidden: Mapping[Vertex, int | Iterable[int]] | None = None,
    ) -> Colouring:
        """Searches for a colouring with few colours, and finds the fewest for `from_intervals`.

        `effort` says how long to keep improving the first answer, and 1e9 is about a second. The
        same effort and `seed` give the same answer. The search returns its best answer so far after
        `time_limit` seconds, or once `should_stop()` is true. Without an effort, it may use all of
        the time limit. It also ends once `target` colours are reached or proved too few.
        `on_progress` is called with a `SearchProgress` at each improvement.

        `preset` gives some vertices their colours, counted from 0, and `forbidden` lists for some
        vertices the colours that they may not have. Rules that conflict raise InvalidArgument.
        Cost: one greedy first answer, and then the time that `effort` allows, by default a few
        seconds.

        >>> len(alga.from_intervals([(0, 2), (1, 3), (2, 4)]).colouring())
        2
        >>> len(alga.path([0, 1, 2, 3]).colouring(preset={0: 0, 3: 0}))
        3
        """
        options = search_options(effort, seed, time_limit, should_stop, target, on_progress)
        rules = colour_pairs(preset, "preset"), colour_pairs(forbidden, "forbidden")
        return Colouring(*_core.colouring(self._undirected(), options, *rules))

    def clique_cover(
        self,
        *,
        effort: float | None = None,
        seed: int = _core.default_seed,
        time_limit: float | None = None,
        should_stop: Stop = None,
        target: int | None = None,
        on_progress: OnProgress = None,
    ) -> Colouring:
        """Searches for few cliques that together hold all the vertices.

        The options are those of `colouring`, and the search ends once it needs only `target`
        cliques. Cost: one greedy first answer, and then the time that `effort` allows, by default a
        few seconds.

        >>> sorted(alga.from_groups([[1, 2], [3]]).clique_cover())
        [[1, 2], [3]]
        """
        options = search_options(effort, seed, time_limit, should_stop, target, on_progress)
        return Colouring(*_core.clique_cover(self._undirected(), options))

    def large_clique(
        self,
        *,
        effort: float | None = None,
        seed: int = _core.default_seed,
        time_limit: float | None = None,
        should_stop: Stop = None,
        target: int | None = None,
        on_progress: OnProgress = None,
    ) -> VertexSet:
        """Searches for a large set of vertices that are all adjacent.

        The options are those of `colouring`, and the search ends once it has `target` vertices.
        Cost: one greedy first answer, and then the time that `effort` allows, by default a few
        seconds.

        >>> alga.from_groups([[1, 2], [2, 3, 4]]).large_clique().vertices
        [2, 3, 4]
        """
        options = search_options(effort, seed, time_limit, should_stop, target, on_progress)
        return VertexSet(*_core.large_clique(self._undirected(), options))

    def large_independent_set(
        self,
        *,
        effort: float | None = None,
        seed: int = _core.default_seed,
        time_limit: float | None = None,
        should_stop: Stop = None,
        target: int | None = None,
        on_progress: OnProgress = None,
    ) -> VertexSet:
        """Searches for a large set of vertices with no edge between any two.

        The options are those of `colouring`, and the search ends once it has `target` vertices.
        Cost: one greedy first answer, and then the time that `effort` allows, by default a few
        seconds.

        >>> len(alga.circuit(range(7)).large_independent_set())
        3
        """
        options = search_options(effort, seed, time_limit, should_stop, target, on_progress)
        return VertexSet(*_core.large_independent_set(self._undirected(), options))
